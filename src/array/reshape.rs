//! The same elements under other lengths. A result depends on the order asked for, never on the layout.
#![forbid(unsafe_code)]

use super::{Array, ArrayBase, ArrayView, CowArray};
use crate::apart::apart;
use crate::layout::count;
use crate::shape::rules::Reshape;
use crate::shape::{
    Detail, DynRank, ErrorKind, IntoShape, Lens, OrPanic, Order, Rank, Reshaping, Shape, ShapeError, fail,
    is_inline,
};
use crate::storage::{
    Data, DataOwned, Recopy, Storable, StorableAs, View, rearrange_if_possible, restride_or_move,
};
use core::ops::{Bound, RangeBounds};

/// # Reshaping
///
/// Nothing is copied or moved whenever strides can express the result. Where a method takes a shape as a value,
/// the result has that value's type: `shape![2, 3]` gives fixed lengths, and `(2, 3)` run-time ones.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The elements in row-major order under the shape `To`. It compiles only if it cannot fail.
    ///
    /// One `_` in `To` is inferred. With more, this array has as many: they carry over in order, and the fixed
    /// lengths before, between and after them must have equal products.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let count = 10;
    /// let images = Array::<f32, _>::zeros(shape![count, 28, 28]);
    /// let rows = images.reshape::<Shape![_, 784]>();
    /// assert_eq!(rows.shape(), [10, 784]);
    /// assert!(rows.is_view());
    ///
    /// let tokens = Array::<f32, _>::zeros(shape![count, count + 1, 768]);
    /// assert_eq!(tokens.reshape::<Shape![_, _, 12, 64]>().shape(), [10, 11, 12, 64]);
    /// ```
    #[inline]
    #[must_use]
    pub fn reshape<To: Shape>(&self) -> CowArray<'_, T, To>
    where
        T: Clone,
        S: Reshape<To>,
    {
        let () = Recopy::<D, To>::CHECK;
        self.view_or_copy("reshape", self.reshape_target::<To>()).or_panic()
    }

    /// [`reshape`](Self::reshape) for any fixed lengths, generic ones included, with no bounds. A mistake is
    /// an error of `cargo build`, which `cargo check` does not see.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// fn pair_sums<const N: usize, const HALF: usize>(x: Array<i32, Shape![N]>) -> Array<i32, Shape![HALF]> {
    ///     x.reshape_const::<Shape![HALF, 2]>().sum_axis(Ax::<1>)
    /// }
    ///
    /// assert_eq!(pair_sums::<4, 2>(array![1, 2, 3, 4]), array![3, 7]);
    /// ```
    #[inline]
    #[must_use]
    pub fn reshape_const<To: Shape>(&self) -> CowArray<'_, T, To>
    where
        T: Clone,
    {
        let () = Reshaping::<S, To>::CHECK;
        let () = Recopy::<D, To>::CHECK;
        self.view_or_copy("reshape_const", self.reshape_target::<To>()).or_panic()
    }

    #[inline]
    fn reshape_target<To: Shape>(&self) -> To {
        Reshaping::<S, To>::target(self.shape(), self.len())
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
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a: Array<i32, Shape![2, 3]> = Array::from_iter(1..=6).into_shape(shape![2, 3])?;
    /// assert_eq!(a, array![[1, 2, 3], [4, 5, 6]]);
    /// assert!(a.t().into_shape(6).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `shape` has another number of elements, or if elements that are borrowed or shared would have to
    /// move. An owned array moves them.
    #[inline]
    pub fn into_shape<Out: Shape>(
        self,
        shape: impl IntoShape<Out>,
    ) -> Result<ArrayBase<T, D::With<Out>>, ShapeError> {
        let () = StorableAs::<D, Out>::CHECK;
        let (shape, order) = Order::with_shape("into_shape", shape)?;
        self.restrided_or_moved("into_shape", shape, order)
    }

    /// [`into_shape`](Self::into_shape), under ndarray's name.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1, 2, 3, 4].into_shape_with_order(((2, 2), Order::F))?, array![[1, 3], [2, 4]]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// Those of `into_shape`.
    #[inline]
    pub fn into_shape_with_order<Out: Shape>(
        self,
        shape: impl IntoShape<Out>,
    ) -> Result<ArrayBase<T, D::With<Out>>, ShapeError> {
        let () = StorableAs::<D, Out>::CHECK;
        let (shape, order) = Order::with_shape("into_shape_with_order", shape)?;
        self.restrided_or_moved("into_shape_with_order", shape, order)
    }

    /// [`into_shape`](Self::into_shape) that clones the elements of an `ArcArray` or a [`CowArray`] if they must
    /// move and are not its own.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let shared = arr2(&[[1, 2], [3, 4]]).into_shared();
    /// assert_eq!(shared.clone().reversed_axes().into_shape_clone(4)?, array![1, 3, 2, 4]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If `shape` has another number of elements.
    #[inline]
    pub fn into_shape_clone<Out: Shape>(
        self,
        shape: impl IntoShape<Out>,
    ) -> Result<ArrayBase<T, D::With<Out>>, ShapeError>
    where
        T: Clone,
        D::With<Out>: DataOwned,
    {
        let () = Storable::<T, Out>::CHECK;
        const OPERATION: &str = "into_shape_clone";
        let (shape, order) = Order::with_shape(OPERATION, shape)?;
        if self.data.region().reshape(OPERATION, shape.to_raw(), order)?.is_some() {
            return apart!(Self::restrided_or_moved(self, OPERATION, shape, order));
        }
        // With run-time lengths, a large view has room on the heap.
        let owned = apart!(ArrayBase::into_owned(apart!(Self::into_dyn(self))));
        Ok(ArrayBase::owning(apart!(Array::restrided_or_moved(owned, OPERATION, shape, order))?.data))
    }

    /// The elements in row-major order, as a vector.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.t().flatten(), array![1, 4, 2, 5, 3, 6]);
    /// ```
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.flatten_with_order(Order::F), array![1, 4, 2, 5, 3, 6]);
    /// ```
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
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[[1, 2], [3, 4]]];
    /// assert_eq!(a.flatten_axes_with_order(1.., Order::F), array![[1, 3, 2, 4]]);
    /// ```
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
        self.view().reshaped_view_or_copy::<D, Out, Request>(operation, request)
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

impl<'a, T: Clone, S: Shape> ArrayView<'a, T, S> {
    /// `to_shape` for the view's whole lifetime, on behalf of `operation`.
    #[inline]
    pub(crate) fn into_view_or_copy<Out: Shape>(
        self,
        operation: &'static str,
        shape: Out,
    ) -> Result<CowArray<'a, T, Out>, ShapeError> {
        self.reshaped_view_or_copy::<View<'a, T, S>, Out, Out>(operation, shape)
    }

    /// `Source` is the storage that the view was taken of, whose type may rule out a copy.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn reshaped_view_or_copy<Source: Data<Elem = T, Shape = S>, Out: Shape, Request: IntoShape<Out>>(
        self,
        operation: &'static str,
        request: Request,
    ) -> Result<CowArray<'a, T, Out>, ShapeError> {
        let (shape, order) = Order::with_shape(operation, request)?;
        let restrided = rearrange_if_possible::<_, _, Out>(
            operation,
            self.data,
            #[inline(always)]
            |region| region.reshape(operation, shape.to_raw(), order),
        );
        Ok(match restrided? {
            Some(view) => ArrayBase::new(view).into(),
            None => CowArray::owning(Recopy::<Source, Out>::copy::<Request>(self.data, shape, order)),
        })
    }
}

impl<T, S: Shape> Array<T, S> {
    /// [`reshape`](Self::reshape) for an owned array. It clones nothing.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1, 2, 3, 4].into_reshaped::<Shape![2, 2]>(), array![[1, 2], [3, 4]]);
    /// ```
    #[inline]
    #[must_use]
    pub fn into_reshaped<To: Shape>(self) -> Array<T, To>
    where
        S: Reshape<To>,
    {
        let () = Storable::<T, To>::CHECK;
        self.into_reshaped_const()
    }

    /// [`reshape_const`](Self::reshape_const) for an owned array. It clones nothing.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let samples = Array::<u8, _>::zeros(shape![box 2053, 2]);
    /// assert_eq!(samples.into_reshaped_const::<Shape![box 4106]>().shape(), [4106]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn into_reshaped_const<To: Shape>(self) -> Array<T, To> {
        let () = Reshaping::<S, To>::CHECK;
        let () = Storable::<T, To>::CHECK;
        let shape = self.reshape_target();
        if const { is_inline::<S>() } {
            return ArrayBase::new(self.data.moved_into(shape, Order::RowMajor));
        }
        self.restrided_or_moved("into_reshaped", shape, Order::RowMajor).or_panic()
    }

    /// [`flatten`](Self::flatten) for an owned array. It clones nothing.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let flat: Array1<i32> = arr2(&[[1, 2], [3, 4]]).into_flat();
    /// assert_eq!(flat, array![1, 2, 3, 4]);
    /// ```
    #[inline]
    #[must_use]
    pub fn into_flat(self) -> Array<T, Rank<1>> {
        let () = Storable::<T, Rank<1>>::CHECK;
        let shape = self.reshape_target();
        self.restrided_or_moved("into_flat", shape, Order::RowMajor).or_panic()
    }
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
