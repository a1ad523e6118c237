//! Means, variance and moments.

use super::input::{Input, check_ddof, first_orders, nonempty};
use super::{EmptyInput, MultiInputError};
use crate::kernels::moments::any_order::{central_moments, central_moments_along};
use crate::kernels::moments::central::{Moments, Powers};
use crate::kernels::moments::columns::{FromMoments, Spread};
use crate::kernels::moments::logarithm::geometric_mean;
use crate::kernels::moments::means::{self, HarmonicMean, InOnePass, Mean, WeightedTotal, weight_noise};
use crate::kernels::reduction::axis::Reduction;
use crate::kernels::strided::Operands;
use crate::kernels::sum::integers::Undefined;
use crate::shape::rules::{AxisOf, Weights, WeightsAlong};
use crate::storage::Storable;
use crate::{Array, ArrayBase, ArrayLike, ArrayView, AxisArg, Data, Shape};
use core::cell::Cell;
use core::ops::{Div, Mul};
use num_traits::{Float, One, Zero};

/// Means, variance and moments of an array, and their weighted forms.
///
/// Only a result that is a heap array or a `Vec` allocates. Overflow or underflow on the way does not
/// spoil a result that is representable. NaN propagates; [`MaybeNanExt`](super::MaybeNanExt) skips it.
/// This trait is sealed.
///
/// An `_axis` form gives an array without that axis. With `Ax::<K>` or a name, the other lengths stay in its
/// type.
///
/// # Errors
/// `EmptyInput` if the array, or the axis of an `_axis` form, is empty. `ShapeMismatch` if there is not
/// one weight for each element, or for each position along the axis. `Overflow` if a weighted sum or mean of
/// integers does not fit their type.
///
/// # Panics
/// The `_axis` forms panic if the axis is out of range.
pub trait SummaryStatisticsExt<T, S: Shape>: Input<T, S> {
    /// The arithmetic mean. That of floats lies between the least and the greatest, so the mean of equal
    /// values is that value. That of integers is truncated towards zero, and never overflows.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1.0, 2.0, 6.0].mean()?, 3.0);
    /// assert_eq!(array![255_u8, 254].mean()?, 254);
    /// # Ok::<(), rankwise::stats::EmptyInput>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    fn mean(&self) -> Result<T, EmptyInput>
    where
        T: Clone + Zero + One + Div<Output = T>,
    {
        self.input().statistic(Mean)
    }

    /// [`mean`](Self::mean) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// let means: Array<f64, Shape![2]> = a.mean_axis(Ax::<1>)?;
    /// assert_eq!(means, array![3.0, 5.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn mean_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(&self, axis: A) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Clone + Zero + One + Div<Output = T>,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("mean_axis", axis, Mean)
    }

    /// The variance, Σ(x − μ)² / (n − `ddof`), or NaN unless `ddof` is less than n.
    ///
    /// `ddof` is 0 for a whole population, and 1 for the unbiased estimate from a sample. A negative one is used
    /// as it is, and makes the divisor greater than n.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1.0, 2.0, 6.0].var(1.0)?, 7.0);
    /// # Ok::<(), rankwise::stats::EmptyInput>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    #[doc(alias = "variance")]
    fn var(&self, ddof: T) -> Result<T, EmptyInput>
    where
        T: Float,
    {
        self.input().statistic(Spread::Variance.of(Powers::<2>, ddof))
    }

    /// [`var`](Self::var) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.var_axis(Ax::<1>, 1.0)?, array![7.0, 4.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn var_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
        ddof: T,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("var_axis", axis, Spread::Variance.of(Powers::<2>, ddof))
    }

    /// The standard deviation: the square root of [`var`](Self::var), even if that is not representable.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![3.0, 5.0, 7.0].std(1.0)?, 2.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    fn std(&self, ddof: T) -> Result<T, EmptyInput>
    where
        T: Float,
    {
        self.input().statistic(Spread::Deviation.of(Powers::<2>, ddof))
    }

    /// [`std`](Self::std) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 3.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.std_axis(Ax::<1>, 1.0)?, array![1.0, 2.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn std_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
        ddof: T,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("std_axis", axis, Spread::Deviation.of(Powers::<2>, ddof))
    }

    /// The skewness, μ₃ / σ³, with no correction for bias. NaN if all elements are equal.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![2.0, 4.0, 4.0, 4.0, 5.0, 5.0, 7.0, 9.0];
    /// assert_eq!(a.skewness()?, 5.25 / 8.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    #[doc(alias = "skew")]
    fn skewness(&self) -> Result<T, EmptyInput>
    where
        T: Float,
    {
        self.input().statistic(FromMoments(Powers::<3>, Moments::skewness))
    }

    /// [`skewness`](Self::skewness) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// let skewness = a.skewness_axis(Ax::<1>)?;
    /// assert!(skewness[0] > 0.0 && skewness[1] == 0.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn skewness_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("skewness_axis", axis, FromMoments(Powers::<3>, Moments::skewness))
    }

    /// Pearson's kurtosis, μ₄ / σ⁴, which is 3 for a normal distribution. NaN if all elements are equal.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![2.0, 4.0, 4.0, 4.0, 5.0, 5.0, 7.0, 9.0];
    /// assert_eq!(a.kurtosis()?, 44.5 / 16.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    fn kurtosis(&self) -> Result<T, EmptyInput>
    where
        T: Float,
    {
        self.input().statistic(FromMoments(Powers::<4>, Moments::kurtosis))
    }

    /// [`kurtosis`](Self::kurtosis) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert!((a.kurtosis_axis(Ax::<1>)? - 1.5).norm_max() < 1e-14);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn kurtosis_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("kurtosis_axis", axis, FromMoments(Powers::<4>, Moments::kurtosis))
    }

    /// The harmonic mean, n / Σ(1 / x). It is 0 if an element is 0, and NaN if reciprocals of both signs cancel.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1.0, 4.0, 4.0].harmonic_mean()?, 2.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    #[doc(alias = "hmean")]
    fn harmonic_mean(&self) -> Result<T, EmptyInput>
    where
        T: Float,
    {
        self.input().statistic(InOnePass(HarmonicMean))
    }

    /// [`harmonic_mean`](Self::harmonic_mean) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 4.0, 4.0], [2.0, 8.0, 8.0]];
    /// assert_eq!(a.harmonic_mean_axis(Ax::<1>)?, array![2.0, 4.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn harmonic_mean_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("harmonic_mean_axis", axis, InOnePass(HarmonicMean))
    }

    /// The geometric mean, the n-th root of the product. It is NaN if an element is negative.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1.0, 2.0, 4.0].geometric_mean()?, 2.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    #[doc(alias = "gmean")]
    fn geometric_mean(&self) -> Result<T, EmptyInput>
    where
        T: Float,
    {
        Ok(geometric_mean(self.input().values()?))
    }

    /// [`geometric_mean`](Self::geometric_mean) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 4.0], [1.0, 8.0, 8.0]];
    /// assert_eq!(a.geometric_mean_axis(Ax::<1>)?, array![2.0, 4.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn geometric_mean_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        let axis = self.input().nonempty_axis("geometric_mean_axis", axis)?;
        Ok(self.input().each_lane(axis, |lane| geometric_mean(lane.into())))
    }

    /// The central moment of this order, Σ(x − μ)ᵖ / n.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1.0, 2.0, 6.0].central_moment(3)?, 6.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    #[doc(alias = "moment")]
    fn central_moment(&self, order: u16) -> Result<T, EmptyInput>
    where
        T: Float,
    {
        let mut result = T::zero();
        central_moments(self.input().values()?, order..=order, |_, moment| result = moment);
        Ok(result)
    }

    /// [`central_moment`](Self::central_moment) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.central_moment_axis(Ax::<1>, 3)?, array![6.0, 0.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn central_moment_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
        order: u16,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        let axis = self.input().nonempty_axis("central_moment_axis", axis)?;
        let mut result = self.input().reduce_places(axis, |_| T::zero());
        let out = result.fresh_elements();
        central_moments_along(self.input().strided(), axis, order..=order, |place, _, moment| {
            out[place] = moment
        });
        Ok(result)
    }

    /// The central moments of orders 0 to `order`. Those up to 8 take two passes in all, and each higher
    /// one takes a pass of its own.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![2.0, 4.0, 4.0, 4.0, 5.0, 5.0, 7.0, 9.0];
    /// assert_eq!(a.central_moments(4)?, [1.0, 0.0, 4.0, 5.25, 44.5]);
    /// assert_eq!(a.central_moments_array::<3>()?, [1.0, 0.0, 4.0]);
    /// # Ok::<(), rankwise::stats::EmptyInput>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[cfg(feature = "alloc")]
    fn central_moments(&self, order: u16) -> Result<alloc::vec::Vec<T>, EmptyInput>
    where
        T: Float,
    {
        let values = self.input().values()?;
        let mut result = alloc::vec![T::zero(); usize::from(order) + 1];
        central_moments(values, 0..=order, |order, moment| result[order] = moment);
        Ok(result)
    }

    /// [`central_moments`](Self::central_moments) of each lane. The orders take the place of `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// let moments: Array<f64, Shape![2, _]> = a.central_moments_axis(Ax::<1>, 3)?;
    /// assert_eq!((moments.ncols(), moments[[0, 3]]), (4, 6.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[cfg(feature = "alloc")]
    #[track_caller]
    fn central_moments_axis<A: AxisOf<S, Replaced<crate::Dyn> = Out>, Out: Shape>(
        &self,
        axis: A,
        order: u16,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        let axis = self.input().nonempty_axis("central_moments_axis", axis)?;
        let (shape, count) = (self.input().raw_dim(), usize::from(order) + 1);
        let (replaced, mut result) = super::input::ReplacedAxis::make(shape, axis, count, T::zero());
        let out = result.fresh_elements();
        central_moments_along(self.input().strided(), axis, 0..=order, |place, order, moment| {
            out[replaced.of(place, order)] = moment
        });
        Ok(result)
    }

    /// The first `N` central moments, of orders 0 to `N - 1`, with no allocation.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![2.0, 4.0, 4.0, 4.0, 5.0, 5.0, 7.0, 9.0];
    /// assert_eq!(a.central_moments_array::<3>()?, [1.0, 0.0, 4.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    fn central_moments_array<const N: usize>(&self) -> Result<[T; N], EmptyInput>
    where
        T: Float,
    {
        let mut result = [T::zero(); N];
        central_moments(self.input().values()?, first_orders::<N>(), |order, moment| result[order] = moment);
        Ok(result)
    }

    /// [`central_moments_array`](Self::central_moments_array) of each lane along `axis`.
    ///
    /// Call it as `central_moments_array_axis::<N, _>(axis)`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.central_moments_array_axis::<3, _>(Ax::<0>)?[1], [1.0, 0.0, 2.25]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn central_moments_array_axis<const N: usize, Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
    ) -> Result<Array<[T; N], Out>, EmptyInput>
    where
        T: Float,
    {
        let () = Storable::<[T; N], Out>::CHECK;
        let axis = self.input().nonempty_axis("central_moments_array_axis", axis)?;
        let mut result = self.input().reduce_places(axis, |_| [T::zero(); N]);
        let out = result.fresh_elements();
        central_moments_along(self.input().strided(), axis, first_orders::<N>(), |place, order, moment| {
            out[place][order] = moment
        });
        Ok(result)
    }

    /// Σwx. It is zero, and not an error, if the arrays are empty.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1.0, 2.0, 6.0].weighted_sum(&[2.0, 1.0, 1.0])?, 10.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the shapes differ, or an integer result does not fit `T`.
    #[inline]
    fn weighted_sum<S2: Shape>(&self, weights: impl ArrayLike<T, Shape = S2>) -> Result<T, MultiInputError>
    where
        T: Clone + Zero + Mul<Output = T>,
        S: Weights<S2>,
    {
        let weights = ArrayView::of(&weights);
        let pairs = self.input().pairs("weighted_sum", &weights)?;
        means::weighted_sum(pairs).map_err(|cause| MultiInputError::undefined::<T>("weighted_sum", cause))
    }

    /// [`weighted_sum`](Self::weighted_sum) of each lane along `axis`, with one weight for each position.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.weighted_sum_axis(Ax::<1>, &[2.0, 1.0, 1.0])?, array![10.0, 18.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there is not one weight for each position, or an integer result does not fit `T`.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn weighted_sum_axis<
        A: AxisOf<S, Removed = Out, Extent = E>,
        E: WeightsAlong<S2>,
        S2: Shape,
        Out: Shape,
    >(
        &self,
        axis: A,
        weights: impl ArrayLike<T, Shape = S2>,
    ) -> Result<Array<T, Out>, MultiInputError>
    where
        T: Clone + Zero + Mul<Output = T>,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input().weighted_total_axis::<_, _, false>(
            "weighted_sum_axis",
            axis,
            ArrayView::of(&weights),
            means::weighted_sum,
        )
    }

    /// Σwx / Σw. If the weights add up to zero it is NaN for `f32` and `f64`, and otherwise `EmptyInput`.
    /// For floats, so is a total that rounding could have left of zero, as with 0.1, 0.2 and −0.3.
    ///
    /// That of integers is exact, and then truncated towards zero.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1.0, 5.0].weighted_mean(&[3.0, 1.0])?, 2.0);
    /// # Ok::<(), rankwise::stats::MultiInputError>(())
    /// ```
    ///
    /// # Errors
    /// If the shapes differ or the array is empty. Also if an integer result does not fit `T`.
    #[inline]
    #[doc(alias = "average")]
    fn weighted_mean<S2: Shape>(&self, weights: impl ArrayLike<T, Shape = S2>) -> Result<T, MultiInputError>
    where
        T: Clone + Zero + Mul<Output = T> + Div<Output = T>,
        S: Weights<S2>,
    {
        let weights = ArrayView::of(&weights);
        let pairs = self.input().pairs("weighted_mean", &weights)?;
        means::weighted_mean(nonempty(pairs)?)
            .map_err(|cause| MultiInputError::undefined::<T>("weighted_mean", cause))
    }

    /// [`weighted_mean`](Self::weighted_mean) of each lane along `axis`, with one weight for each position.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.weighted_mean_axis(Ax::<1>, &[2.0, 1.0, 1.0])?, array![2.5, 4.5]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0, or there is not one weight for each position. Also if an integer result does
    /// not fit `T`.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn weighted_mean_axis<
        A: AxisOf<S, Removed = Out, Extent = E>,
        E: WeightsAlong<S2>,
        S2: Shape,
        Out: Shape,
    >(
        &self,
        axis: A,
        weights: impl ArrayLike<T, Shape = S2>,
    ) -> Result<Array<T, Out>, MultiInputError>
    where
        T: Clone + Zero + Mul<Output = T> + Div<Output = T>,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input().weighted_total_axis::<_, _, true>(
            "weighted_mean_axis",
            axis,
            ArrayView::of(&weights),
            means::weighted_mean,
        )
    }

    /// Σw(x − μ)² / (Σw − `ddof`), where μ is the weighted mean. NaN unless the divisor exceeds 8ε Σ|w|,
    /// which rounding alone could make it: weights that are meant to add up to 1 give NaN with a `ddof` of 1.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// // As for the values 1, 1, 2 and 6.
    /// assert_eq!(array![1.0, 2.0, 6.0].weighted_var(&[2.0, 1.0, 1.0], 0.0)?, 4.25);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the shapes differ or the array is empty.
    ///
    /// # Panics
    /// If `ddof` is not from 0 to 1.
    #[inline]
    #[track_caller]
    fn weighted_var<S2: Shape>(
        &self,
        weights: impl ArrayLike<T, Shape = S2>,
        ddof: T,
    ) -> Result<T, MultiInputError>
    where
        T: Float,
        S: Weights<S2>,
    {
        self.input().weighted_spread("weighted_var", ArrayView::of(&weights), (Spread::Variance, ddof))
    }

    /// [`weighted_var`](Self::weighted_var) of each lane along `axis`, with one weight for each position.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.weighted_var_axis(Ax::<1>, &[2.0, 1.0, 1.0], 0.0)?, array![4.25, 2.75]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0, or there is not one weight for each position.
    ///
    /// # Panics
    /// If `axis` is out of range, or `ddof` is not from 0 to 1.
    #[inline]
    #[track_caller]
    fn weighted_var_axis<
        A: AxisOf<S, Removed = Out, Extent = E>,
        E: WeightsAlong<S2>,
        S2: Shape,
        Out: Shape,
    >(
        &self,
        axis: A,
        weights: impl ArrayLike<T, Shape = S2>,
        ddof: T,
    ) -> Result<Array<T, Out>, MultiInputError>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input().weighted_spread_axis(
            "weighted_var_axis",
            axis,
            ArrayView::of(&weights),
            (Spread::Variance, ddof),
        )
    }

    /// The square root of [`weighted_var`](Self::weighted_var).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1.0, 2.0, 6.0].weighted_std(&[1.0, 0.0, 1.0], 0.0)?, 2.5);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the shapes differ or the array is empty.
    ///
    /// # Panics
    /// If `ddof` is not from 0 to 1.
    #[inline]
    #[track_caller]
    fn weighted_std<S2: Shape>(
        &self,
        weights: impl ArrayLike<T, Shape = S2>,
        ddof: T,
    ) -> Result<T, MultiInputError>
    where
        T: Float,
        S: Weights<S2>,
    {
        self.input().weighted_spread("weighted_std", ArrayView::of(&weights), (Spread::Deviation, ddof))
    }

    /// [`weighted_std`](Self::weighted_std) of each lane along `axis`, with one weight for each position.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.weighted_std_axis(Ax::<1>, &[1.0, 0.0, 1.0], 0.0)?, array![2.5, 2.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0, or there is not one weight for each position.
    ///
    /// # Panics
    /// If `axis` is out of range, or `ddof` is not from 0 to 1.
    #[inline]
    #[track_caller]
    fn weighted_std_axis<
        A: AxisOf<S, Removed = Out, Extent = E>,
        E: WeightsAlong<S2>,
        S2: Shape,
        Out: Shape,
    >(
        &self,
        axis: A,
        weights: impl ArrayLike<T, Shape = S2>,
        ddof: T,
    ) -> Result<Array<T, Out>, MultiInputError>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input().weighted_spread_axis(
            "weighted_std_axis",
            axis,
            ArrayView::of(&weights),
            (Spread::Deviation, ddof),
        )
    }
}

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> SummaryStatisticsExt<T, S> for ArrayBase<T, D> {}

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    #[inline]
    #[track_caller]
    fn weighted_total_axis<S2: Shape, Out: Shape, const MEAN: bool>(
        &self,
        operation: &'static str,
        axis: impl AxisArg,
        weights: ArrayView<'_, T, S2>,
        of_lane: impl Fn(Operands<'_, T, 2>) -> Result<T, Undefined> + Copy,
    ) -> Result<Array<T, Out>, MultiInputError>
    where
        T: Zero,
    {
        let (along, outcome) = (self.axis_weights(operation, axis, &weights)?, Cell::new(Ok(())));
        if MEAN {
            nonempty(along.1.into())?;
        }
        let result = self.reduce_weighted_axis(along, WeightedTotal::<_, MEAN>(of_lane, &outcome));
        outcome.get().map(|()| result).map_err(|cause| MultiInputError::undefined::<T>(operation, cause))
    }

    #[inline(always)]
    #[track_caller]
    fn weighted_spread<S2: Shape>(
        &self,
        operation: &'static str,
        weights: ArrayView<'_, T, S2>,
        (spread, ddof): (Spread, T),
    ) -> Result<T, MultiInputError>
    where
        T: Float,
    {
        check_ddof(operation, ddof);
        let pairs = nonempty(self.pairs(operation, &weights)?)?;
        Ok(spread.weighted(ddof, weight_noise(weights.operands())).reduce(pairs))
    }

    #[inline]
    #[track_caller]
    fn weighted_spread_axis<S2: Shape, Out: Shape>(
        &self,
        operation: &'static str,
        axis: impl AxisArg,
        weights: ArrayView<'_, T, S2>,
        (spread, ddof): (Spread, T),
    ) -> Result<Array<T, Out>, MultiInputError>
    where
        T: Float,
    {
        check_ddof(operation, ddof);
        let along = self.axis_weights(operation, axis, &weights)?;
        Ok(self.reduce_weighted_axis(along, spread.weighted(ddof, weight_noise(nonempty(along.1.into())?))))
    }
}
