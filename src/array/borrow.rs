//! Making views: of an array, of a slice, and by broadcasting.
#![forbid(unsafe_code)]

use super::{ArrayBase, ArrayView, ArrayViewMut};
use crate::shape::{Fixed, IntoShape, OrPanic, Order, Rank, Shape, ShapeError};
use crate::storage::{Data, DataMut, View, ViewMut};

/// # Views
///
/// A view borrows elements, from an array or from a slice, and copies nothing. It has the shape type of its
/// array, or of the `shape` argument.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A view of the whole array.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let view: ArrayView<i32, Shape![2, 3]> = a.view();
    /// assert_eq!(view.as_ptr(), a.as_ptr());
    /// ```
    #[inline]
    #[must_use]
    pub fn view(&self) -> ArrayView<'_, T, S> {
        ArrayBase::new(View::of(&self.data))
    }

    /// A mutable view of the whole array.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// fn clear<S: Shape>(mut a: ArrayViewMut<'_, i32, S>) {
    ///     a.fill(0);
    /// }
    ///
    /// let mut a = array![1, 2, 3];
    /// clear(a.view_mut());
    /// assert_eq!(a, array![0, 0, 0]);
    /// ```
    #[inline]
    #[must_use]
    pub fn view_mut(&mut self) -> ArrayViewMut<'_, T, S>
    where
        D: DataMut,
    {
        ArrayBase::new(ViewMut::of(&mut self.data))
    }

    /// A view that repeats the array to fill `shape`, by NumPy's rule: axes are matched from the last one
    /// back, and a length of 1 stretches. Nothing is copied. The result has the type of `shape`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let row = array![1, 2, 3];
    /// assert_eq!(row.broadcast((2, 3))?, array![[1, 2, 3], [1, 2, 3]]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If the array does not stretch to `shape`, or `shape` has more than `isize::MAX` elements. The check
    /// is at run time, so that generic code can call `broadcast(other.raw_dim())` with no bounds.
    #[inline]
    #[doc(alias = "broadcast_to")]
    pub fn broadcast<Out: Shape>(
        &self,
        shape: impl IntoShape<Out>,
    ) -> Result<ArrayView<'_, T, Out>, ShapeError> {
        self.view().stretched("broadcast", Order::with_shape("broadcast", shape)?.0)
    }
}

impl<'a, T, S: Shape> ArrayView<'a, T, S> {
    /// Views a slice as an array of `shape`, row-major unless `shape` comes with an [`Order`].
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let samples = [1, 2, 3, 4, 5, 6];
    /// let pairs = ArrayView::from_shape(shape![samples.len() / 2, 2], &samples)?;
    /// assert_eq!(pairs.column(1), array![2, 4, 6]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If the slice does not have exactly as many elements as `shape`.
    #[inline]
    pub fn from_shape<Lengths: IntoShape<S>>(shape: Lengths, elements: &'a [T]) -> Result<Self, ShapeError> {
        if const { Lengths::HAS_STRIDES }
            && let Some((shape, strides)) = shape.shape_and_strides()
        {
            return View::strided("from_shape", elements, shape, strides).map(Self::new);
        }
        let (shape, order) = Order::with_shape("from_shape", shape)?;
        View::over("from_shape", elements, shape, order).map(Self::new)
    }

    /// Views a slice with one stride for each axis, in elements. Strides may be zero or negative. The
    /// lowest address that they reach is the start of the slice, and its end may go unused.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let overlapping = ArrayView::from_shape_strides(shape![2, 3], [1, 1], &[1, 2, 3, 4])?;
    /// assert_eq!(overlapping, array![[1, 2, 3], [2, 3, 4]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the strides reach past the slice, or are not one for each axis.
    #[doc(alias = "as_strided")]
    pub fn from_shape_strides(
        shape: impl IntoShape<S>,
        strides: impl AsRef<[isize]>,
        elements: &'a [T],
    ) -> Result<Self, ShapeError> {
        let (shape, _) = Order::with_shape("from_shape_strides", shape)?;
        View::strided("from_shape_strides", elements, shape, strides.as_ref()).map(Self::new)
    }

    /// `broadcast` for the view's whole lifetime, on behalf of `operation`.
    #[inline]
    pub(crate) fn stretched<Out: Shape>(
        self,
        operation: &'static str,
        shape: Out,
    ) -> Result<ArrayView<'a, T, Out>, ShapeError> {
        self.data.broadcast(operation, shape).map(ArrayBase::new)
    }
}

impl<'a, T, S: Shape> ArrayViewMut<'a, T, S> {
    /// Views a mutable slice as an array of `shape`, row-major unless `shape` comes with an [`Order`].
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut buffer = [0; 6];
    /// ArrayViewMut::from_shape(shape![2, 3], &mut buffer)?.column_mut(1).fill(7);
    /// assert_eq!(buffer, [0, 7, 0, 0, 7, 0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the slice does not have exactly as many elements as `shape`.
    #[inline]
    pub fn from_shape<Lengths: IntoShape<S>>(
        shape: Lengths,
        elements: &'a mut [T],
    ) -> Result<Self, ShapeError> {
        if const { Lengths::HAS_STRIDES }
            && let Some((shape, strides)) = shape.shape_and_strides()
        {
            return ViewMut::strided("from_shape", elements, shape, strides).map(Self::new);
        }
        let (shape, order) = Order::with_shape("from_shape", shape)?;
        ViewMut::over("from_shape", elements, shape, order).map(Self::new)
    }

    /// Views a mutable slice with one stride for each axis, in elements. Strides may be negative. The
    /// lowest address that they reach is the start of the slice, and its end may go unused.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut padded_rows = [0; 8];
    /// ArrayViewMut::from_shape_strides(shape![2, 3], [4, 1], &mut padded_rows)?.fill(7);
    /// assert_eq!(padded_rows, [7, 7, 7, 0, 7, 7, 7, 0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the strides reach past the slice, are not one for each axis, or could let two indices reach one
    /// element: each stride must be larger than the span of all the smaller ones.
    pub fn from_shape_strides(
        shape: impl IntoShape<S>,
        strides: impl AsRef<[isize]>,
        elements: &'a mut [T],
    ) -> Result<Self, ShapeError> {
        let (shape, _) = Order::with_shape("from_shape_strides", shape)?;
        ViewMut::strided("from_shape_strides", elements, shape, strides.as_ref()).map(Self::new)
    }

    /// Gives up writing, for a shared view with the same lifetime.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// let mut row = a.row_mut(0);
    /// row[0] = 0;
    /// let row: ArrayView<i32, Shape![3]> = row.into_view();
    /// assert_eq!(row, array![0, 2, 3]);
    /// ```
    #[inline]
    #[must_use]
    pub fn into_view(self) -> ArrayView<'a, T, S> {
        ArrayBase::new(self.data.into_shared())
    }
}

impl<'a, T, const N: usize> ArrayView<'a, T, Rank<1, Fixed<N>>> {
    /// Views a Rust array as `Shape![N]`. Its items stay the elements, whatever they are, so there is nothing
    /// to infer and `unpack` can follow.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let samples = [[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(ArrayView::from_array(&samples).unpack().sum_axis(Ax::<0>), array![5, 7, 9]);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn from_array(elements: &'a [T; N]) -> Self {
        Self::new(View::over("from_array", elements, Rank::default(), Order::RowMajor).or_panic())
    }
}

impl<'a, T, const N: usize> ArrayViewMut<'a, T, Rank<1, Fixed<N>>> {
    /// Views a Rust array mutably as `Shape![N]`. Its items stay the elements, whatever they are.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut samples = [[1, 2], [3, 4]];
    /// ArrayViewMut::from_array(&mut samples).unpack().column_mut(0).fill(0);
    /// assert_eq!(samples, [[0, 2], [0, 4]]);
    /// ```
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn from_array(elements: &'a mut [T; N]) -> Self {
        Self::new(ViewMut::over("from_array", elements, Rank::default(), Order::RowMajor).or_panic())
    }
}
