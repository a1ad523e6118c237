//! Flipping, rolling, tiling and repeating.

use super::assemble::{Piece, assemble};
use crate::array::{Array, ArrayBase, ArrayView};
use crate::ops::elementwise::operand::OperandFor;
use crate::shape::rules::{AxisOf, Tiles};
use crate::shape::{Dyn, IntoShape, Lens, OrPanic, Order, Rank, Shape, ShapeError};
use crate::storage::{Data, Storable, rearrange};

/// # Rearranging and repeating
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A view with the positions along `axis` in the opposite order. The shape type stays.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1, 2], [3, 4]].flip(Ax::<1>), array![[2, 1], [4, 3]]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "flipud", alias = "fliplr")]
    pub fn flip(&self, axis: impl AxisOf<S>) -> ArrayView<'_, T, S> {
        let axis = self.axis_index("flip", axis);
        ArrayBase::new(rearrange("flip", self.view().data, |region| Ok(region.invert_axis(axis))))
    }

    /// A copy with each element `shift` positions further along `axis`. What passes one end comes in at the
    /// other. The shape type stays.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1, 2, 3, 4].roll(1, Ax::<0>), array![4, 1, 2, 3]);
    /// assert_eq!(array![1, 2, 3, 4].roll(-5, Ax::<0>), array![2, 3, 4, 1]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "circshift")]
    pub fn roll(&self, shift: isize, axis: impl AxisOf<S>) -> Array<T, S>
    where
        T: Clone,
    {
        let () = Storable::<T, S>::CHECK;
        let axis = self.axis_index("roll", axis);
        let len = self.shape()[axis];
        let cut = len - shift.checked_rem_euclid(len as isize).unwrap_or(0) as usize;
        self.view()
            .reassembled("roll", axis, len, || [cut..len, 0..cut].into_iter().map(Piece::Copied))
            .or_panic()
    }

    /// The whole array, laid side by side as often along each axis as `repetitions` says. If their ranks
    /// differ, the lower one gets leading ones. Every length becomes `_`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1, 2].tile(2), array![1, 2, 1, 2]);
    /// assert_eq!(array![1, 2].tile((2, 1)), array![[1, 2], [1, 2]]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[track_caller]
    #[must_use]
    #[doc(alias = "repmat")]
    pub fn tile<Counts: Shape + Tiles<S, Output = Out>, Out: Shape>(
        &self,
        repetitions: impl IntoShape<Counts>,
    ) -> Array<T, Out>
    where
        T: Clone,
    {
        let () = Storable::<T, Out>::CHECK;
        const OPERATION: &str = "tile";
        let (counts, _) = Order::with_shape(OPERATION, repetitions).or_panic();
        let rank = self.ndim().max(counts.ndim());
        let with_leading_ones = |short: &[usize]| {
            let mut lens = Out::Lens::zeros(rank).expect("`Tiles` gives the higher rank");
            let (ones, own) = lens.as_mut().split_at_mut(rank - short.len());
            ones.fill(1);
            own.copy_from_slice(short);
            Out::Loose::from_raw(lens)
        };
        let (tile, counts) = (with_leading_ones(self.shape()), with_leading_ones(counts.lens()));
        let mut lens = tile.to_raw();
        lens.as_mut()
            .iter_mut()
            .zip(counts.lens())
            .for_each(|(len, &count)| *len = len.saturating_mul(count));
        let changed = counts.lens().iter().rposition(|&count| count != 1).map_or(0, |last| last + 1);
        let pieces = |axis| core::iter::repeat_n(0..tile[axis], counts[axis]).map(Piece::Copied);
        assemble(OPERATION, self.view().stretched(OPERATION, tile).or_panic(), lens, 0..changed, pieces)
            .or_panic()
    }

    /// A copy in which each position along `axis` comes `times` times in a row. `times` is one number, or a
    /// vector with one for each position. That length becomes `_`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1, 2].repeat(2, Ax::<0>)?, array![1, 1, 2, 2]);
    /// assert_eq!(array![1, 2, 3].repeat([2, 0, 1], Ax::<0>)?, array![1, 1, 3]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If the axis is out of range, `times` does not stretch to its length, or the size overflows `isize`.
    #[doc(alias = "repeat_interleave")]
    pub fn repeat<E, Out: Shape>(
        &self,
        times: impl OperandFor<usize, Rank<1, E>>,
        axis: impl AxisOf<S, Extent = E, Replaced<Dyn> = Out>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone,
    {
        let () = Storable::<T, Out>::CHECK;
        const OPERATION: &str = "repeat";
        let (axis, given) = (axis.within(OPERATION, self.shape())?, times.values());
        let times = given.stretched(OPERATION, Rank::<1>::from_raw([self.shape()[axis]])).map_err(|_| {
            let template = "axis {} of shape {} does not take counts of shape {}";
            self.misfit_along(OPERATION, template, axis, given.shape())
        })?;
        let len = match given.only_value() {
            Some(each) => each.saturating_mul(times.len()),
            None => times.fold(0_usize, |len, &count| len.saturating_add(count)),
        };
        let counts = times.strided().lane(0, 0);
        self.view().reassembled(OPERATION, axis, len, || {
            counts.iter().enumerate().map(|(at, [&count])| Piece::Repeated(at, count))
        })
    }
}
