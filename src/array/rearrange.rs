//! Describing the axes, and permuting, merging and slicing several of them at once.
#![forbid(unsafe_code)]

use super::{ArrayBase, ArrayView, ArrayViewMut};
use crate::layout::Region;
use crate::shape::named::check_names_stay;
use crate::shape::rules::{AnyRank, AxisOf, Merges, Permutation};
use crate::shape::{Axis, AxisArg, Lens, OrPanic, Shape, ShapeError, Slice};
use crate::storage::{Data, DataMut, StorableAs, rearrange, rearrange_in_place};
use core::iter::FusedIterator;

/// One axis of an array, as [`axes`](ArrayBase::axes) gives it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct AxisDescription {
    /// Which axis it is.
    pub axis: Axis,
    /// Its length.
    pub len: usize,
    /// The distance between neighbours on it, in elements.
    pub stride: isize,
}

#[inline]
fn describe(lens: &[usize], strides: &[isize], axis: usize) -> AxisDescription {
    AxisDescription { axis: Axis(axis), len: lens[axis], stride: strides[axis] }
}

/// # Several axes
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The length and the stride of each axis. The iterator has a copy of them, so the array can change meanwhile.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert!(a.t().axes().map(|axis| (axis.len, axis.stride)).eq([(3, 1), (2, 3)]));
    /// ```
    #[inline]
    pub fn axes(
        &self,
    ) -> impl DoubleEndedIterator<Item = AxisDescription> + ExactSizeIterator + FusedIterator + Clone + use<T, S, D>
    {
        let region = self.data.region();
        (0..self.ndim()).map(move |axis| describe(region.lens(), region.strides(), axis))
    }

    /// The axis with the longest stride among those with more than one position, or else axis 0.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.max_stride_axis(), Axis(0));
    /// assert_eq!(a.t().max_stride_axis(), Axis(1));
    /// ```
    ///
    /// # Panics
    /// If the rank is 0.
    #[track_caller]
    #[must_use]
    pub fn max_stride_axis(&self) -> Axis {
        let first = Axis(self.axis_index("max_stride_axis", Axis(0)));
        let slowest = self.axes().filter(|axis| axis.len > 1).max_by_key(|axis| axis.stride.unsigned_abs());
        slowest.map_or(first, |slowest| slowest.axis)
    }

    /// [`permuted_axes`](Self::permuted_axes) for an order known at compile time. Each length keeps its
    /// type, and an order that repeats or misses an axis does not compile.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let (height, width) = (4, 6);
    /// let pixels = Array::<u8, _>::zeros(shape![height, width, 3]);
    /// let planes: ArrayView<u8, Shape![3, _, _]> =
    ///     pixels.view().permuted((Ax::<2>, Ax::<0>, Ax::<1>));
    /// assert_eq!(planes.shape(), [3, 4, 6]);
    /// ```
    ///
    /// # Panics
    /// If the array has a dynamic rank that is not the length of `axes`.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "moveaxis", alias = "transpose")]
    pub fn permuted<Axes: Permutation<S, Output = Out>, Out: Shape>(
        self,
        axes: Axes,
    ) -> ArrayBase<T, D::With<Out>> {
        let () = StorableAs::<D, Out>::CHECK;
        let axes = axes.positions();
        ArrayBase::new(rearrange("permuted", self.data, |region| {
            region.permute_axes("permuted", axes.as_ref())
        }))
    }

    /// Folds the axis `take` into the axis `into`, which runs faster, if the strides allow it.
    ///
    /// If it returns `true`, `into` has the product of the lengths, and `take` has length 1, or 0 if that
    /// product is. If it returns `false`, nothing has changed.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = Array3::<f64>::zeros((2, 3, 4));
    /// assert!(!a.merge_axes(Axis(1), Axis(0)));
    /// assert!(a.merge_axes(Axis(0), Axis(1)));
    /// assert_eq!(a.shape(), [1, 6, 4]);
    /// ```
    ///
    /// # Panics
    /// If the merge would change a length that the type fixes, or join axes whose names differ. Also if an
    /// axis is out of range.
    #[track_caller]
    pub fn merge_axes<Take, Into>(
        &mut self,
        take: impl AxisOf<S, Extent = Take>,
        into: impl AxisOf<S, Extent = Into>,
    ) -> bool
    where
        (Take, Into): Merges<S>,
    {
        const OPERATION: &str = "merge_axes";
        let (take, into) = (self.axis_index(OPERATION, take), self.axis_index(OPERATION, into));
        check_names_stay::<S>(OPERATION, |axis| if axis == into { take } else { axis }).or_panic();
        let merges = self.data.region().merge_axes(take, into).is_some();
        if merges {
            rearrange_in_place(OPERATION, &mut self.data, |region| {
                Ok(region.merge_axes(take, into).unwrap_or(region))
            })
            .or_panic();
        }
        merges
    }

    /// [`insert_axis`](Self::insert_axis) in place, for an array of dynamic rank.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3].into_dyn();
    /// a.insert_axis_inplace(Axis(0));
    /// assert_eq!(a.shape(), [1, 3]);
    /// ```
    ///
    /// # Panics
    /// If `position` is more than the rank, or the rank is already the highest.
    #[track_caller]
    pub fn insert_axis_inplace(&mut self, position: impl AxisArg)
    where
        S: AnyRank,
    {
        const OPERATION: &str = "insert_axis_inplace";
        let position = position.index_in(self.ndim() + 1);
        rearrange_in_place(OPERATION, &mut self.data, |region| region.insert_axis(OPERATION, position))
            .or_panic();
    }

    /// [`index_axis_move`](Self::index_axis_move) in place, for an array of dynamic rank.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]].into_dyn();
    /// a.index_axis_inplace(Axis(0), 1);
    /// assert_eq!(a, array![4, 5, 6]);
    /// ```
    ///
    /// # Panics
    /// If `index` is out of bounds. Also if `axis` is out of range.
    #[track_caller]
    pub fn index_axis_inplace(&mut self, axis: impl AxisArg, index: usize)
    where
        S: AnyRank,
    {
        const OPERATION: &str = "index_axis_inplace";
        let axis = self.axis_index(OPERATION, axis);
        rearrange_in_place(OPERATION, &mut self.data, |region| region.index_axis(OPERATION, axis, index))
            .or_panic();
    }

    /// A view of the range that `range` gives for each axis. It suits code that is generic over the rank.
    /// Every length becomes `_`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6], [7, 8, 9]];
    /// assert_eq!(a.slice_each_axis(|axis| 1..axis.len - 1), array![[5]]);
    /// ```
    ///
    /// # Panics
    /// If a range is out of bounds or a step is zero.
    #[must_use]
    #[track_caller]
    pub fn slice_each_axis<R: Into<Slice>>(
        &self,
        range: impl FnMut(AxisDescription) -> R,
    ) -> ArrayView<'_, T, S::Loose> {
        ArrayBase::new(rearrange("slice_each_axis", self.view().data, |region| slice_each(region, range)))
    }

    /// [`slice_each_axis`](Self::slice_each_axis), mutably.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.slice_each_axis_mut(|_| 1..).fill(0);
    /// assert_eq!(a, array![[1, 2, 3], [4, 0, 0]]);
    /// ```
    ///
    /// # Panics
    /// If a range is out of bounds or a step is zero.
    #[must_use]
    #[track_caller]
    pub fn slice_each_axis_mut<R: Into<Slice>>(
        &mut self,
        range: impl FnMut(AxisDescription) -> R,
    ) -> ArrayViewMut<'_, T, S::Loose>
    where
        D: DataMut,
    {
        ArrayBase::new(rearrange("slice_each_axis", self.view_mut().data, |region| slice_each(region, range)))
    }

    /// [`slice_each_axis`](Self::slice_each_axis) in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// a.slice_each_axis_inplace(|axis| ..axis.len - 1);
    /// assert_eq!(a, arr2(&[[1, 2]]));
    /// ```
    ///
    /// # Panics
    /// If a range is out of bounds, a step is zero, or a length that the type fixes would change.
    #[track_caller]
    pub fn slice_each_axis_inplace<R: Into<Slice>>(&mut self, range: impl FnMut(AxisDescription) -> R) {
        rearrange_in_place("slice_each_axis", &mut self.data, |region| slice_each(region, range)).or_panic();
    }
}

fn slice_each<L: Lens, R: Into<Slice>>(
    whole: Region<'_, L>,
    mut range: impl FnMut(AxisDescription) -> R,
) -> Result<Region<'_, L>, ShapeError> {
    (0..whole.lens().len()).try_fold(whole, |part, axis| {
        let slice = range(describe(whole.lens(), whole.strides(), axis)).into();
        // Tried on the whole first, so that an error names the shape that the caller knows.
        whole.slice_axis("slice_each_axis", axis, slice)?;
        part.slice_axis("slice_each_axis", axis, slice)
    })
}
