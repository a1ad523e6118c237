//! Norms of all the elements, and along an axis.

use crate::array::{Array, ArrayBase};
use crate::kernels::moments::means::InOnePass;
use crate::kernels::moments::norms::{LENGTH, greatest_magnitude, length, sum_of_magnitudes};
use crate::shape::rules::AxisOf;
use crate::shape::{OrPanic, Shape};
use crate::storage::{Data, Storable};
use num_traits::Float;

/// # Norms
///
/// They take the elements of any shape as one vector. The norm of no elements is 0, and a NaN gives NaN. Nothing
/// overflows or underflows unless the result does.
impl<T: Float, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The square root of the sum of the squares: the length of a vector, or the Frobenius norm of a matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![3.0, -4.0].norm(), 5.0);
    /// assert_eq!(array![[1e300, 0.0], [0.0, 0.0]].norm(), 1e300);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("norm_l2", "magnitude", "frobenius"))]
    pub fn norm(&self) -> T {
        length(self.operands())
    }

    /// The sum of the magnitudes. For a matrix, that is not NumPy's `norm(a, 1)`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![3.0, -4.0].norm_l1(), 7.0);
    /// ```
    #[inline]
    #[must_use]
    pub fn norm_l1(&self) -> T {
        sum_of_magnitudes(self.operands())
    }

    /// The greatest magnitude. For a matrix, that is not NumPy's `norm(a, inf)`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![3.0, -4.0].norm_max(), 4.0);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias("amax", "norm_inf"))]
    pub fn norm_max(&self) -> T {
        greatest_magnitude(self.operands())
    }

    /// The [`norm`](Self::norm) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[3.0, 4.0], [5.0, 12.0]].norm_axis(Ax::<1>), array![5.0, 13.0]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn norm_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(&self, axis: A) -> Array<T, Out> {
        let () = Storable::<T, Out>::CHECK;
        let axis = axis.within("norm_axis", self.shape()).or_panic();
        self.reduce_axis(axis, InOnePass(LENGTH))
    }
}
