//! Reordering, reversing, adding and dropping axes.
#![forbid(unsafe_code)]

use super::{ArrayBase, ArrayView};
use crate::shape::named::check_names_stay;
use crate::shape::rules::{AxisOf, AxisOrder, InsertAxis, Squeezable};
use crate::shape::{Detail, DynRank, ErrorKind, OrPanic, Shape, ShapeError, Unit};
use crate::storage::{Data, StorableAs, rearrange, rearrange_in_place};

/// # Axes
///
/// These change only the strides, except on an inline array, which stays row-major and moves its elements.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A view with the axes in the opposite order: the transpose of a matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let transposed: ArrayView<i32, Shape![3, 2]> = a.t();
    /// assert_eq!(transposed, array![[1, 4], [2, 5], [3, 6]]);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "transpose")]
    pub fn t(&self) -> ArrayView<'_, T, S::Reversed> {
        self.view().reversed_axes()
    }

    /// The array with its axes in the opposite order.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = Array::<u8, _>::zeros(shape![2, 3, 4]);
    /// let reversed: Array<u8, Shape![4, 3, 2]> = a.reversed_axes();
    /// assert_eq!(reversed.shape(), [4, 3, 2]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn reversed_axes(self) -> ArrayBase<T, D::With<S::Reversed>> {
        ArrayBase::new(rearrange(
            "reversed_axes",
            self.data,
            #[inline(always)]
            |region| Ok(region.reverse_axes()),
        ))
    }

    /// Puts the axes in the opposite order, in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// a.reverse_axes();
    /// assert_eq!(a, array![[1, 4], [2, 5], [3, 6]]);
    /// ```
    ///
    /// # Panics
    /// If that would change a fixed length or the name of an axis.
    #[track_caller]
    pub fn reverse_axes(&mut self) {
        check_names_stay::<S>("reverse_axes", |axis| self.ndim() - 1 - axis).or_panic();
        rearrange_in_place("reverse_axes", &mut self.data, |region| Ok(region.reverse_axes())).or_panic();
    }

    /// The array whose axis `k` is axis `axes[k]` of this one. Every length becomes `_`, whereas
    /// [`permuted`](Self::permuted) keeps them in the type.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let planes = Array3::<u8>::zeros((3, 480, 640));
    /// assert_eq!(planes.permuted_axes([1, 2, 0]).shape(), [480, 640, 3]);
    /// ```
    ///
    /// # Panics
    /// Unless `axes` names each axis exactly once.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "permute_dims")]
    pub fn permuted_axes(self, axes: impl AxisOrder<S>) -> ArrayBase<T, D::With<S::Loose>> {
        let () = StorableAs::<D, S::Loose>::CHECK;
        const OPERATION: &str = "permuted_axes";
        ArrayBase::new(rearrange(OPERATION, self.data, |region| {
            axes.with_positions(|axes| region.permute_axes(OPERATION, axes))
        }))
    }

    /// [`permuted_axes`](Self::permuted_axes) in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = Array3::<u8>::zeros((3, 4, 5));
    /// a.permute_axes([1, 2, 0]);
    /// assert_eq!(a.shape(), [4, 5, 3]);
    /// ```
    ///
    /// # Panics
    /// Unless `axes` names each axis exactly once, or if it would change a fixed length or the name of an axis.
    #[track_caller]
    pub fn permute_axes(&mut self, axes: impl AxisOrder<S>) {
        const OPERATION: &str = "permute_axes";
        let source = |axis| axes.with_positions(|axes| axes.get(axis).copied().unwrap_or(axis));
        check_names_stay::<S>(OPERATION, source).or_panic();
        rearrange_in_place(OPERATION, &mut self.data, |region| {
            axes.with_positions(|axes| region.permute_axes(OPERATION, axes))
        })
        .or_panic();
    }

    /// Swaps two axes in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = Array3::<u8>::zeros((3, 4, 5));
    /// a.swap_axes(0, 2);
    /// assert_eq!(a.shape(), [5, 4, 3]);
    /// ```
    ///
    /// # Panics
    /// If an axis is out of range, or the swap would change a fixed length or the name of an axis.
    #[track_caller]
    #[doc(alias = "swapaxes")]
    pub fn swap_axes(&mut self, first: usize, second: usize) {
        let [first, second] = [
            self.axis_index("swap_axes", crate::Axis(first)),
            self.axis_index("swap_axes", crate::Axis(second)),
        ];
        check_names_stay::<S>("swap_axes", |axis| if axis == first { second } else { axis }).or_panic();
        rearrange_in_place("swap_axes", &mut self.data, |region| Ok(region.swap_axes(first, second)))
            .or_panic();
    }

    /// Reverses the order of the elements along an axis, in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.invert_axis(Axis(1));
    /// assert_eq!(a, array![[3, 2, 1], [6, 5, 4]]);
    /// ```
    ///
    /// # Panics
    /// If the axis is out of range.
    #[inline]
    #[track_caller]
    pub fn invert_axis(&mut self, axis: impl AxisOf<S>) {
        let axis = self.axis_index("invert_axis", axis);
        rearrange_in_place("invert_axis", &mut self.data, |region| Ok(region.invert_axis(axis))).or_panic();
    }

    /// The array with a new axis of length 1 at `position`, which may be the rank itself.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let column: Array<i32, Shape![2, unit]> = array![10, 20].insert_axis(Ax::<1>);
    /// assert_eq!(column + array![1, 2, 3], array![[11, 12, 13], [21, 22, 23]]);
    /// ```
    ///
    /// # Panics
    /// If `position` is more than the rank, or a dynamic rank is already 32.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    #[must_use]
    #[doc(alias = "expand_dims", alias = "unsqueeze")]
    pub fn insert_axis<Out: Shape>(
        self,
        position: impl InsertAxis<S, Inserted<Unit> = Out>,
    ) -> ArrayBase<T, D::With<Out>> {
        let () = StorableAs::<D, Out>::CHECK;
        let position = position.index_in(self.ndim() + 1);
        ArrayBase::new(rearrange("insert_axis", self.data, |region| {
            region.insert_axis("insert_axis", position)
        }))
    }

    /// The array at position 0 of an axis, without that axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let row: Array<i32, Shape![3]> = array![[1, 2, 3]].remove_axis(Ax::<0>);
    /// assert_eq!(row, array![1, 2, 3]);
    /// ```
    ///
    /// # Panics
    /// If the axis has length 0.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn remove_axis<Out: Shape>(self, axis: impl AxisOf<S, Removed = Out>) -> ArrayBase<T, D::With<Out>> {
        let () = StorableAs::<D, Out>::CHECK;
        let axis = self.axis_index("remove_axis", axis);
        self.subview("remove_axis", axis, 0)
    }

    /// The array without any of its axes of length 1.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let squeezed: ArrayD<u8> = Array4::zeros((1, 3, 1, 2)).squeeze();
    /// assert_eq!(squeezed.shape(), [3, 2]);
    /// ```
    #[must_use]
    pub fn squeeze(self) -> ArrayBase<T, D::With<DynRank>> {
        let () = StorableAs::<D, DynRank>::CHECK;
        ArrayBase::new(rearrange("squeeze", self.data, |region| region.squeeze("squeeze")))
    }

    /// The array without one axis of length 1.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = Array3::<u8>::zeros((1, 3, 1));
    /// assert_eq!(a.view().squeeze_axis(Axis(2))?.shape(), [1, 3]);
    /// assert!(a.squeeze_axis(Axis(1)).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the axis is out of range or has another length.
    #[inline]
    pub fn squeeze_axis<E: Squeezable<S>, Out: Shape>(
        self,
        axis: impl AxisOf<S, Extent = E, Removed = Out>,
    ) -> Result<ArrayBase<T, D::With<Out>>, ShapeError> {
        let () = StorableAs::<D, Out>::CHECK;
        let axis = axis.within("squeeze_axis", self.shape())?;
        if self.shape()[axis] != 1 {
            let details = [Detail::Count(axis), Detail::Shape(self.shape())];
            let template = "axis {} of shape {} does not have length 1";
            return Err(ShapeError::new(ErrorKind::IncompatibleShape, "squeeze_axis", template, &details));
        }
        Ok(self.subview("squeeze_axis", axis, 0))
    }
}
