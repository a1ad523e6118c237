//! The same elements under other lengths. A result depends on the order asked for, never on the layout.
#![forbid(unsafe_code)]

use super::{Array, ArrayBase, CowArray};
use crate::layout::count;
use crate::shape::rules::Reshape;
use crate::shape::{
    Detail, DynRank, ErrorKind, IntoShape, Lens, OrPanic, Order, Rank, Shape, ShapeError, fail, is_inline,
};
use crate::storage::{Data, Recopy, rearrange_if_possible, restride_or_move};
use core::ops::{Bound, RangeBounds};

/// # Reshaping
///
/// Nothing is copied or moved whenever strides can express the result.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The elements in row-major order under the shape `To`. It compiles only if it cannot fail.
    ///
    /// `To` may have one `_`, which is inferred.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let count = 10;
    /// let images = Array::<f32, _>::zeros(shape![count, 28, 28]);
    /// let rows = images.reshape::<Shape![_, 784]>();
    /// assert_eq!(rows.shape(), [10, 784]);
    /// assert!(rows.is_view());
    /// ```
    #[inline]
    #[must_use]
    pub fn reshape<To: Shape>(&self) -> CowArray<'_, T, To>
    where
        T: Clone,
        S: Reshape<To>,
    {
        let () = Recopy::<D, To>::CHECK;
        self.view_or_copy("reshape", inferred::<To>(self.len())).or_panic()
    }

    /// The elements under `shape`, counted in row-major order or in the [`Order`] that comes with it.
    /// [`is_view`](CowArray::is_view) tells whether they had to be copied.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![1, 2, 3, 4, 5, 6];
    /// assert_eq!(a.to_shape(((2, 3), Order::ColumnMajor))?, array![[1, 3, 5], [2, 4, 6]]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If `shape` has another number of elements.
    #[inline]
    pub fn to_shape<Out: Shape>(&self, shape: impl IntoShape<Out>) -> Result<CowArray<'_, T, Out>, ShapeError>
    where
        T: Clone,
    {
        let () = Recopy::<D, Out>::CHECK;
        self.view_or_copy("to_shape", shape)
    }

    /// [`to_shape`](Self::to_shape) that keeps the kind of array, and clones nothing.
    ///
    /// # Errors
    /// If `shape` has another number of elements, or if elements that are borrowed or shared would have to
    /// move. An owned array moves them.
    #[inline]
    #[doc(alias = "into_shape_with_order", alias = "into_shape_clone")]
    pub fn into_shape<Out: Shape>(
        self,
        shape: impl IntoShape<Out>,
    ) -> Result<ArrayBase<T, D::With<Out>>, ShapeError> {
        let (shape, order) = Order::with_shape("into_shape", shape)?;
        self.restrided_or_moved("into_shape", shape, order)
    }

    /// The elements in row-major order, as a vector.
    #[inline]
    #[must_use]
    #[doc(alias = "ravel")]
    pub fn flatten(&self) -> CowArray<'_, T, Rank<1>>
    where
        T: Clone,
    {
        let () = Recopy::<D, Rank<1>>::CHECK;
        self.view_or_copy("flatten", self.len()).or_panic()
    }

    /// The elements in `order`, as a vector.
    #[inline]
    #[must_use]
    pub fn flatten_with_order(&self, order: Order) -> CowArray<'_, T, Rank<1>>
    where
        T: Clone,
    {
        let () = Recopy::<D, Rank<1>>::CHECK;
        self.view_or_copy("flatten", (self.len(), order)).or_panic()
    }

    /// Merges a run of adjacent axes into one, in row-major order.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Array4::<f32>::zeros((2, 3, 4, 5)).flatten_axes(1..=2).shape(), [2, 12, 5]);
    /// ```
    ///
    /// # Panics
    /// If `axes` is empty or out of range.
    #[track_caller]
    #[must_use]
    pub fn flatten_axes(&self, axes: impl RangeBounds<usize>) -> CowArray<'_, T, DynRank>
    where
        T: Clone,
    {
        let () = Recopy::<D, DynRank>::CHECK;
        let shape = with_merged_axes(self.shape(), axes.start_bound().cloned(), axes.end_bound().cloned());
        self.view_or_copy("flatten_axes", shape).or_panic()
    }

    /// Merges a run of adjacent axes into one, in `order`.
    ///
    /// # Panics
    /// If `axes` is empty or out of range.
    #[track_caller]
    #[must_use]
    pub fn flatten_axes_with_order(
        &self,
        axes: impl RangeBounds<usize>,
        order: Order,
    ) -> CowArray<'_, T, DynRank>
    where
        T: Clone,
    {
        let () = Recopy::<D, DynRank>::CHECK;
        let shape = with_merged_axes(self.shape(), axes.start_bound().cloned(), axes.end_bound().cloned());
        self.view_or_copy("flatten_axes", (shape, order)).or_panic()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn view_or_copy<Out: Shape, Request: IntoShape<Out>>(
        &self,
        operation: &'static str,
        request: Request,
    ) -> Result<CowArray<'_, T, Out>, ShapeError>
    where
        T: Clone,
    {
        let (shape, order) = Order::with_shape(operation, request)?;
        let view = self.view().data;
        let restrided = rearrange_if_possible::<_, _, Out>(
            operation,
            view,
            #[inline(always)]
            |region| region.reshape(operation, shape.to_raw(), order),
        );
        Ok(match restrided? {
            Some(view) => ArrayBase::new(view).into(),
            None => CowArray::owning(Recopy::<D, Out>::copy::<Request>(view, shape, order)),
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn restrided_or_moved<Out: Shape>(
        self,
        operation: &'static str,
        shape: Out,
        order: Order,
    ) -> Result<ArrayBase<T, D::With<Out>>, ShapeError> {
        restride_or_move(operation, self.data, shape, order).map(ArrayBase::new)
    }
}

impl<T, S: Shape> Array<T, S> {
    /// [`reshape`](Self::reshape) for an owned array. It clones nothing.
    #[inline]
    #[must_use]
    pub fn into_reshaped<To: Shape>(self) -> Array<T, To>
    where
        S: Reshape<To>,
    {
        let shape = inferred(self.len());
        if const { is_inline::<S>() } {
            return ArrayBase::new(self.data.moved_into(shape, Order::RowMajor));
        }
        self.restrided_or_moved("into_reshaped", shape, Order::RowMajor).or_panic()
    }

    /// [`flatten`](Self::flatten) for an owned array. It clones nothing.
    #[inline]
    #[must_use]
    pub fn into_flat(self) -> Array<T, Rank<1>> {
        let shape = inferred(self.len());
        self.restrided_or_moved("into_flat", shape, Order::RowMajor).or_panic()
    }
}

/// The shape of `elements` elements, for a type of known rank with at most one run-time length.
#[inline(always)]
fn inferred<S: Shape>(elements: usize) -> S {
    let mut lens = S::default().to_raw();
    lens.as_mut().fill(1);
    let known = count(S::from_raw(lens).lens());
    lens.as_mut().fill(elements / known.max(1));
    S::from_raw(lens)
}

#[track_caller]
fn with_merged_axes(lens: &[usize], start: Bound<usize>, end: Bound<usize>) -> DynRank {
    let start = match start {
        Bound::Included(axis) => axis,
        Bound::Excluded(axis) => axis.saturating_add(1),
        Bound::Unbounded => 0,
    };
    let end = match end {
        Bound::Included(axis) => axis.saturating_add(1),
        Bound::Excluded(axis) => axis,
        Bound::Unbounded => lens.len(),
    };
    let merged = lens.get(start..end).filter(|run| !run.is_empty());
    let Some((run, mut result)) =
        merged.and_then(|run| Some((run, <DynRank as Shape>::Lens::zeros(lens.len() + 1 - run.len())?)))
    else {
        let details = [Detail::Count(start), Detail::Count(end), Detail::Shape(lens)];
        fail(&ShapeError::new(
            ErrorKind::OutOfBounds,
            "flatten_axes",
            "{}..{} is not a run of axes of shape {}",
            &details,
        ));
    };
    let new_lens = lens[..start].iter().copied().chain([count(run)]).chain(lens[end..].iter().copied());
    result.as_mut().iter_mut().zip(new_lens).for_each(|(slot, len)| *slot = len);
    DynRank::from_raw(result)
}
