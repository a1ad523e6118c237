//! How an operator meets its operands: which one lends its buffer, and which loop runs.

use super::crosswise;
use super::repeated_row::{RepeatedRow, may_repeat};
use crate::array::{Array, ArrayBase, ArrayView};
use crate::layout::common_shape;
use crate::shape::{OrPanic, Shape, ShapeError, is_inline};
use crate::storage::{Data, DataMut, Owned};

// An inline operand has no buffer to lend. It leaves early, which spares a debug build copies of it.
impl<T: Clone, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The array as one of shape type `Out` with the same heap buffer, if it has one to itself.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn into_reusable<Out: Shape>(self) -> Result<Array<T, Out>, Self> {
        match self.data.into_heap() {
            Ok(heap) => Ok(ArrayBase::new(Owned::from_heap(heap.retyped()))),
            Err(data) => Err(Self::new(data)),
        }
    }

    /// [`into_reusable`](Self::into_reusable), if `other` would not stretch the array.
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn into_result_of<Out: Shape>(self, other: &[usize]) -> Result<Array<T, Out>, Self> {
        let keeps_shape =
            common_shape::<Out>("", self.shape(), other).is_ok_and(|shape| shape.lens() == self.shape());
        if keeps_shape { self.into_reusable() } else { Err(self) }
    }

    /// Calls `f` with each element, mutably, and the matching element of `other`.
    #[inline(always)]
    pub(super) fn update_values<S2: Shape>(
        &mut self,
        operation: &'static str,
        other: ArrayView<'_, T, S2>,
        f: impl Fn(&mut T, &T),
    ) -> Result<(), ShapeError>
    where
        D: DataMut,
    {
        if const { may_repeat::<T, S, S2>() }
            && self.is_standard_layout()
            && let Some(row) = RepeatedRow::new(other, self.shape())
            && let Some(elements) = self.as_slice_mut()
        {
            row.update(elements, f);
            return Ok(());
        }
        self.update(operation, other, f)
    }

    /// Replaces each element with `f` of it and the matching element of `other`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    fn updated<S2: Shape>(
        mut self,
        operation: &'static str,
        other: ArrayView<'_, T, S2>,
        f: impl Fn(T, T) -> T,
    ) -> Self
    where
        D: DataMut,
    {
        self.update_values(
            operation,
            other,
            #[inline(always)]
            move |mine, theirs| *mine = f(mine.clone(), theirs.clone()),
        )
        .or_panic();
        self
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(super) fn combine_values<S2: Shape, Out: Shape>(
        &self,
        operation: &'static str,
        other: ArrayView<'_, T, S2>,
        f: impl Fn(T, T) -> T,
    ) -> Array<T, Out> {
        let pairs = self.paired::<T, S2, Out>(operation, other).or_panic();
        if const { may_repeat::<T, Out, S2>() }
            && let Some(elements) = self.as_slice().filter(|elements| elements.len() == pairs.size())
            && let Some(row) = RepeatedRow::new(other, pairs.raw_dim().lens())
        {
            return row.combine(pairs.raw_dim(), elements, f);
        }
        if const { crosswise::may_cross::<T, S, S2>() } {
            if let Some(run) = crosswise::run_beside(self.view(), other) {
                return crosswise::combine(pairs.raw_dim(), run, other, f);
            }
            if let Some(run) = crosswise::run_beside(other, self.view()) {
                return crosswise::combine(pairs.raw_dim(), run, self.view(), |right, left| f(left, right));
            }
        }
        pairs.map_collect(
            #[inline(always)]
            move |left, right| f(left.clone(), right.clone()),
        )
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(super) fn combine_into_left<S2: Shape, Out: Shape>(
        self,
        operation: &'static str,
        right: ArrayView<'_, T, S2>,
        f: impl Fn(T, T) -> T,
    ) -> Array<T, Out> {
        if const { is_inline::<S>() || is_inline::<Out>() } {
            return self.view().combine_values(operation, right, f);
        }
        match self.into_result_of::<Out>(right.shape()) {
            Ok(left) => left.updated(operation, right, f),
            Err(left) => left.view().combine_values(operation, right, f),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(super) fn combine_into_right<S1: Shape, Out: Shape>(
        self,
        operation: &'static str,
        left: ArrayView<'_, T, S1>,
        f: impl Fn(T, T) -> T,
    ) -> Array<T, Out> {
        if const { is_inline::<S>() || is_inline::<Out>() } {
            return left.combine_values(operation, self.view(), f);
        }
        match self.into_result_of::<Out>(left.shape()) {
            Ok(right) => right.updated(
                operation,
                left,
                #[inline(always)]
                move |right, left| f(left, right),
            ),
            Err(right) => left.combine_values(operation, right.view(), f),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(super) fn combine_into_either<D2: Data<Elem = T>, Out: Shape>(
        self,
        operation: &'static str,
        right: ArrayBase<T, D2>,
        f: impl Fn(T, T) -> T,
    ) -> Array<T, Out> {
        if const { is_inline::<S>() || is_inline::<Out>() } {
            return right.combine_into_right(operation, self.view(), f);
        }
        match self.into_result_of::<Out>(right.shape()) {
            Ok(left) => left.updated(operation, right.view(), f),
            Err(left) => right.combine_into_right(operation, left.view(), f),
        }
    }

    /// `mapv`, in the array's own heap buffer if it has one to itself.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn mapv_reusing(self, f: impl Fn(T) -> T) -> Array<T, S> {
        if const { is_inline::<S>() } {
            return self.mapv(f);
        }
        match self.into_reusable::<S>() {
            Ok(owned) => owned.mapv_into(f),
            Err(other) => other.mapv(f),
        }
    }
}
