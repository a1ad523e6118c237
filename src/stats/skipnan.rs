//! Sums and moments of data in which NaN marks a missing value.

use super::EmptyInput;
use super::input::Input;
use crate::kernels::moments::central::{Moments, SquaresSkippingNan, moments};
use crate::kernels::moments::columns::Spread;
use crate::kernels::moments::means::{InOnePass, OnePass, SkippingNan};
use crate::kernels::number::is_nan;
use crate::kernels::strided::Operands;
use crate::shape::OrPanic;
use crate::shape::rules::AxisOf;
use crate::storage::Storable;
use crate::{Array, ArrayBase, Data, Shape};
use num_traits::Float;

/// Sums and moments that leave out every NaN. This trait is sealed.
///
/// [`ExtremaExt`](super::ExtremaExt) and [`QuantileExt`](super::QuantileExt) have `_skipnan` forms too.
/// None of them takes `None` as a missing value: map an array of `Option`s to NaN first.
///
/// ```
/// use rankwise::prelude::*;
///
/// let a = array![[1.0, f64::NAN], [3.0, 8.0]];
/// assert_eq!(a.mean_skipnan()?, 4.0);
/// assert_eq!(a.mean_axis_skipnan(Ax::<0>)?, array![2.0, 8.0]);
/// # Ok::<(), rankwise::stats::EmptyInput>(())
/// ```
///
/// # Errors
/// `EmptyInput` if no element is a number. An `_axis` form fails only if the axis is empty, and gives NaN
/// for a lane that has no number.
///
/// # Panics
/// The `_axis` forms panic if the axis is out of range.
pub trait MaybeNanExt<T: Float, S: Shape>: Input<T, S> {
    /// The sum of the numbers, or zero if there are none.
    #[inline]
    #[must_use]
    #[doc(alias = "nansum")]
    fn sum_skipnan(&self) -> T {
        SkippingNan { mean: false }.of_all(self.input().operands())
    }

    /// [`sum_skipnan`](Self::sum_skipnan) of each lane along `axis`.
    #[inline]
    #[track_caller]
    #[must_use]
    fn sum_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(&self, axis: A) -> Array<T, Out> {
        let () = Storable::<T, Out>::CHECK;
        let axis = axis.within("sum_axis_skipnan", self.input().shape()).or_panic();
        self.input().reduce_axis(axis, InOnePass(SkippingNan { mean: false }))
    }

    /// The mean of the numbers.
    #[inline]
    #[doc(alias = "nanmean")]
    fn mean_skipnan(&self) -> Result<T, EmptyInput> {
        let values = self.input().operands();
        let mean = SkippingNan { mean: true }.of_all(values);
        if mean.is_nan() && has_no_number(values) { Err(EmptyInput) } else { Ok(mean) }
    }

    /// [`mean_skipnan`](Self::mean_skipnan) of each lane along `axis`.
    #[inline]
    #[track_caller]
    fn mean_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("mean_axis_skipnan", axis, InOnePass(SkippingNan { mean: true }))
    }

    /// The variance of the n numbers, Σ(x − μ)² / (n − `ddof`), or NaN unless `ddof` is less than n.
    #[inline]
    #[doc(alias = "nanvar")]
    fn var_skipnan(&self, ddof: T) -> Result<T, EmptyInput> {
        Ok(moments_of_numbers(self.input().values()?)?.variance(ddof))
    }

    /// [`var_skipnan`](Self::var_skipnan) of each lane along `axis`.
    #[inline]
    #[track_caller]
    fn var_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
        ddof: T,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("var_axis_skipnan", axis, Spread::Variance.of(SquaresSkippingNan, ddof))
    }

    /// The square root of [`var_skipnan`](Self::var_skipnan).
    #[inline]
    #[doc(alias = "nanstd")]
    fn std_skipnan(&self, ddof: T) -> Result<T, EmptyInput> {
        Ok(moments_of_numbers(self.input().values()?)?.deviation(ddof))
    }

    /// [`std_skipnan`](Self::std_skipnan) of each lane along `axis`.
    #[inline]
    #[track_caller]
    fn std_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
        ddof: T,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("std_axis_skipnan", axis, Spread::Deviation.of(SquaresSkippingNan, ddof))
    }
}

impl<T: Float, S: Shape, D: Data<Elem = T, Shape = S>> MaybeNanExt<T, S> for ArrayBase<T, D> {}

fn has_no_number<T: Float>(values: Operands<'_, T>) -> bool {
    values.fold(true, |none, [value]| none & is_nan(value))
}

#[inline]
fn moments_of_numbers<T: Float>(values: Operands<'_, T>) -> Result<Moments<T, 3>, EmptyInput> {
    let found = moments(values, SquaresSkippingNan);
    if found.weight.is_zero() { Err(EmptyInput) } else { Ok(found) }
}
