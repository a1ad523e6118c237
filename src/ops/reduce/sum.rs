//! Sums of all elements and along an axis.

use crate::kernels::strided::Line;
use crate::kernels::sum::total::{Sum, sum};
use crate::shape::OrPanic;
use crate::shape::rules::AxisOf;
use crate::storage::Storable;
use crate::{Array, ArrayBase, ArrayViewMut, Data, Shape};
use core::mem::needs_drop;
use num_traits::Zero;

/// The most elements of a fixed shape that a sum copies together: a 7×7 window.
const GATHERED: usize = 49;

/// # Sums and products
///
/// An `_axis` form gives an array without that axis. With `Ax::<K>` or a name, the other lengths stay in its
/// type. The mean and the other statistics are in [`stats`](crate::stats).
impl<T: Clone + Zero, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The sum of all elements, or zero if there are none.
    ///
    /// The error of a float sum does not grow with the number of elements, and a partial sum that
    /// overflows does not spoil a total that is representable. Integers overflow as `+` does. Other types
    /// are added pairwise. The order of the additions depends on the layout, and not on the machine.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1, 2], [3, 4]].sum(), 10);
    /// assert_eq!(array![f64::MAX, f64::MAX, -f64::MAX].sum(), f64::MAX);
    /// ```
    #[inline]
    #[must_use]
    pub fn sum(&self) -> T {
        // A small window has gaps, and copying it costs far less than planning a walk over it.
        if const { matches!(S::COUNT, Some(..=GATHERED)) && size_of::<T>() <= 8 && !needs_drop::<T>() }
            && !self.is_standard_layout()
        {
            let mut gathered: [T; GATHERED] = core::array::from_fn(|_| T::zero());
            let gathered = &mut gathered[..self.len()];
            ArrayViewMut::from_shape(self.raw_dim(), gathered).or_panic().assign(self);
            return sum(Line::new(gathered).into());
        }
        self.reduce_all(Sum)
    }

    /// The sum of each lane along `axis`, as accurate as [`sum`](Self::sum) for every layout.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.sum_axis(Ax::<0>), array![5, 7, 9]);
    ///
    /// let known: Array<i32, Shape![2]> = a.sum_axis(Ax::<1>);
    /// let forgotten: Array<i32, Shape![_]> = a.sum_axis(Axis(1));
    /// assert_eq!(known, array![6, 15]);
    /// assert_eq!(known, forgotten);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn sum_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(&self, axis: A) -> Array<T, Out> {
        let () = Storable::<T, Out>::CHECK;
        let axis = axis.within("sum_axis", self.shape()).or_panic();
        self.reduce_axis(axis, Sum)
    }
}
