//! Distances and errors between two arrays.

use super::MultiInputError;
use super::input::{Input, nonempty};
use crate::kernels::double::{Double, Scaled};
use crate::kernels::moments::logarithm::ln;
use crate::kernels::number::{Integer, is_in_range, is_nan, scale_for};
use crate::kernels::strided::Operands;
use crate::kernels::sum::bounds::{among_terms, reach};
use crate::kernels::sum::integers::Undefined;
use crate::kernels::sum::terms::{Frame, Terms};
use crate::kernels::sum::total::pairwise;
use crate::same_type::{Same, return_if_float};
use crate::shape::rules::{AxisOf, Compare};
use crate::storage::Storable;
use crate::{Array, ArrayBase, ArrayLike, Data, Shape};
use num_traits::{Float, Num, ToPrimitive};

/// Declares a statistic of two arrays and its `_axis` form, from a function of their paired elements.
/// It takes one at a time, because an error quotes the whole call.
macro_rules! paired_statistic {
    (
        $(#[$attribute:meta])*
        fn $whole:ident, $axis:ident($($argument:ident: $type:ty)?) -> $output:ty where [$($bounds:tt)*] = $function:expr;
        $check:expr;
    ) => {
        $(#[$attribute])*
        #[doc = super::paired_examples::example!(of $whole)]
        ///
        /// # Errors
        /// If the shapes differ, the arrays are empty, or a result of type `T` does not fit that integer type.
        #[inline]
        fn $whole<S2: Shape>(
            &self,
            other: impl ArrayLike<T, Shape = S2>,
            $($argument: $type)?
        ) -> Result<$output, MultiInputError>
        where
            T: $($bounds)*,
            S: Compare<S2>,
        {
            let other = crate::ArrayView::of(&other);
            $function(nonempty(self.input().pairs(stringify!($whole), &other)?)?, $(&$argument)?)
                .map_err(|cause| MultiInputError::undefined::<T>(stringify!($whole), cause))
        }

        #[doc = concat!("[`", stringify!($whole), "`](Self::", stringify!($whole), ") of each pair of lanes along `axis`.")]
        #[doc = super::paired_examples::example!(of $axis)]
        ///
        /// # Errors
        /// If the shapes differ, `axis` has length 0, or a result of type `T` does not fit that integer type.
        ///
        /// # Panics
        /// If `axis` is out of range.
        #[inline]
        #[track_caller]
        fn $axis<A: AxisOf<S, Removed = Out>, S2: Shape, Out: Shape>(
            &self,
            axis: A,
            other: impl ArrayLike<T, Shape = S2>,
            $($argument: $type)?
        ) -> Result<Array<$output, Out>, MultiInputError>
        where
            T: $($bounds)*,
            S: Compare<S2>,
        {
            let () = $check;
            let other = crate::ArrayView::of(&other);
            self.input().paired_lanes(stringify!($axis), axis, &other, |pairs| $function(pairs, $(&$argument)?))
        }
    };
}
pub(super) use paired_statistic;

/// Distances and errors between two arrays of the same shape. This trait is sealed.
///
/// For integers, a result of type `T` is exact or an error, and an `f64` result cannot overflow. Unsigned
/// elements may differ in either direction. NaN propagates.
///
/// An `_axis` form gives an array without that axis. With `Ax::<K>` or a name, the other lengths stay in its
/// type.
///
/// ```
/// use rankwise::prelude::*;
///
/// let (a, b) = (array![1_u8, 200, 7], array![4_u8, 196, 7]);
/// assert_eq!(a.count_eq(&b)?, 1);
/// assert_eq!(a.l1_dist(&b)?, 7);
/// assert_eq!(a.l2_dist(&b)?, 5.0);
/// # Ok::<(), rankwise::stats::MultiInputError>(())
/// ```
///
/// # Errors
/// `ShapeMismatch` if the shapes differ. `EmptyInput` if the arrays, or the axis of an `_axis` form, are empty.
/// `Overflow` if a result of type `T` does not fit that integer type.
///
/// # Panics
/// The `_axis` forms panic if the axis is out of range.
pub trait DeviationExt<T, S: Shape>: Input<T, S> {
    paired_statistic! {
        /// The number of indices at which the elements are equal.
        fn count_eq, count_eq_axis() -> usize where [PartialEq] = count_equal;
        Storable::<usize, Out>::CHECK;
    }

    paired_statistic! {
        /// The number of indices at which the elements are not equal.
        fn count_neq, count_neq_axis() -> usize where [PartialEq] = count_unequal;
        Storable::<usize, Out>::CHECK;
    }

    paired_statistic! {
        /// The squared Euclidean distance, Σ(a − b)².
        fn sq_l2_dist, sq_l2_dist_axis() -> T where [Clone + Num + PartialOrd] = total::<T, true>;
        Storable::<T, Out>::CHECK;
    }

    paired_statistic! {
        /// The Euclidean distance, √Σ(a − b)².
        fn l2_dist, l2_dist_axis() -> f64 where [Clone + Num + PartialOrd + ToPrimitive] = euclidean;
        Storable::<f64, Out>::CHECK;
    }

    paired_statistic! {
        /// The taxicab distance, Σ|a − b|.
        fn l1_dist, l1_dist_axis() -> T where [Clone + Num + PartialOrd] = total::<T, false>;
        Storable::<T, Out>::CHECK;
    }

    paired_statistic! {
        /// The Chebyshev distance, the greatest |a − b|.
        fn linf_dist, linf_dist_axis() -> T where [Clone + Num + PartialOrd] = chebyshev;
        Storable::<T, Out>::CHECK;
    }

    paired_statistic! {
        /// The mean absolute error, Σ|a − b| / n.
        fn mean_abs_err, mean_abs_err_axis() -> f64 where [Clone + Num + PartialOrd + ToPrimitive] = mean::<T, false>;
        Storable::<f64, Out>::CHECK;
    }

    paired_statistic! {
        /// The mean squared error, Σ(a − b)² / n.
        fn mean_sq_err, mean_sq_err_axis() -> f64 where [Clone + Num + PartialOrd + ToPrimitive] = mean::<T, true>;
        Storable::<f64, Out>::CHECK;
    }

    paired_statistic! {
        /// The square root of [`mean_sq_err`](Self::mean_sq_err).
        #[doc(alias = "rmse")]
        fn root_mean_sq_err, root_mean_sq_err_axis() -> f64
            where [Clone + Num + PartialOrd + ToPrimitive] = root_mean_square;
        Storable::<f64, Out>::CHECK;
    }

    paired_statistic! {
        /// The peak signal-to-noise ratio in decibels, 10 log₁₀(`maxv`² / mean squared error), where `maxv`
        /// is the greatest value that an element could have. It is infinite for equal arrays.
        #[doc(alias = "psnr")]
        fn peak_signal_to_noise_ratio, peak_signal_to_noise_ratio_axis(maxv: T) -> f64
            where [Clone + Num + PartialOrd + ToPrimitive] = decibels; Storable::<f64, Out>::CHECK;
    }
}

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> DeviationExt<T, S> for ArrayBase<T, D> {}

fn count_equal<T: PartialEq>(pairs: Operands<'_, T, 2>) -> Result<usize, Undefined> {
    Ok(pairs.count(|[a, b]| a == b))
}

fn count_unequal<T: PartialEq>(pairs: Operands<'_, T, 2>) -> Result<usize, Undefined> {
    Ok(pairs.len() - count_equal(pairs)?)
}

#[inline]
fn gap<T: Clone + Num + PartialOrd>([a, b]: [&T; 2]) -> T {
    if a > b { a.clone() - b.clone() } else { b.clone() - a.clone() }
}

#[inline]
fn power<T: Clone + Num, const SQUARED: bool>(gap: T) -> T {
    if SQUARED { gap.clone() * gap } else { gap }
}

fn chebyshev<T: Clone + Num + PartialOrd>(pairs: Operands<'_, T, 2>) -> Result<T, Undefined> {
    Integer::check().map_or_else(|| Ok(greatest_gap(pairs)), |integer| integer.greatest_gap(pairs))
}

fn greatest_gap<T: Clone + Num + PartialOrd>(pairs: Operands<'_, T, 2>) -> T {
    let mut greatest = T::zero();
    pairs.for_each_line(|line| {
        for gap in line.iter().map(gap) {
            if gap > greatest || is_nan(&gap) {
                greatest = gap;
            }
        }
    });
    greatest
}

/// Scales down before subtracting and up after it, so that neither step overflows.
#[derive(Clone, Copy)]
struct Gaps<const SQUARED: bool>;

impl<T: Float, const SQUARED: bool> Terms<T, 2, 1> for Gaps<SQUARED> {
    #[inline]
    fn of(self, frame: Frame<T>, [a, b]: [T; 2]) -> [T; 1] {
        [power::<T, SQUARED>((a * frame.scale - b * frame.scale).abs() * frame.weight_scale)]
    }
}

/// The sum of the gaps or of their squares, with the scale that the gaps were multiplied by.
#[inline]
fn scaled_total<T: Float, const SQUARED: bool>(pairs: Operands<'_, T, 2>) -> (T, T) {
    let [sum] = pairs.sums(Gaps::<SQUARED>, Frame::origin());
    if is_in_range(sum) || sum.is_nan() {
        return (sum, T::one());
    }
    let scale = scale_for(greatest_gap(pairs));
    let frame = Frame { weight_scale: scale.max(T::one()), ..Frame::scaled(scale.min(T::one())) };
    (pairs.sums(Gaps::<SQUARED>, frame)[0], scale)
}

#[inline]
fn unscaled<T: Float, const SQUARED: bool>((value, scale): (T, T)) -> T {
    if SQUARED { value / scale / scale } else { value / scale }
}

#[inline]
fn total<T: Clone + Num + PartialOrd, const SQUARED: bool>(
    pairs: Operands<'_, T, 2>,
) -> Result<T, Undefined> {
    return_if_float!(T, |same| {
        Ok(same.back(unscaled::<_, SQUARED>(scaled_total::<_, SQUARED>(pairs.cast(same)))))
    });
    match Integer::check() {
        Some(integer) => integer.total_gap::<SQUARED>(pairs),
        None => Ok(pairwise(pairs, &|pair| power::<T, SQUARED>(gap(pair)))),
    }
}

#[inline]
fn widened(value: impl ToPrimitive) -> f64 {
    value.to_f64().unwrap_or(f64::NAN)
}

/// [`scaled_total`] as `f64`, for any type.
#[inline]
fn wide_total<T: Clone + Num + PartialOrd + ToPrimitive, const SQUARED: bool>(
    pairs: Operands<'_, T, 2>,
) -> (f64, f64) {
    return_if_float!(T, |same| {
        let (sum, scale) = scaled_total::<_, SQUARED>(pairs.cast(same));
        (widened(sum), widened(scale))
    });
    (pairwise(pairs, &|pair| power::<f64, SQUARED>(wide_gap(pair))), 1.0)
}

#[inline(always)]
fn wide_gap<T: Clone + Num + PartialOrd + ToPrimitive>([a, b]: [&T; 2]) -> f64 {
    return_if_float!(T, |same| (widened(same.value(a.clone())) - widened(same.value(b.clone()))).abs());
    match Integer::<T>::check() {
        Some(integer) => integer.key(a).abs_diff(integer.key(b)) as f64,
        None => widened(gap([a, b])),
    }
}

/// A `mean` of the gaps or of their squares, kept between the least and the greatest of them.
#[inline]
fn among_gaps<T: Clone + Num + PartialOrd + ToPrimitive, const SQUARED: bool>(
    pairs: Operands<'_, T, 2>,
    mean: f64,
) -> f64 {
    // The gaps of `f32` were added in that type.
    let coarseness =
        if Same::<T, f32>::check().is_some() { f64::from(f32::EPSILON) / f64::EPSILON } else { 1.0 };
    among_terms(pairs, mean, reach(pairs.len() as f64 * coarseness), |pair| {
        power::<f64, SQUARED>(wide_gap(pair))
    })
}

fn euclidean<T: Clone + Num + PartialOrd + ToPrimitive>(pairs: Operands<'_, T, 2>) -> Result<f64, Undefined> {
    let (sum, scale) = wide_total::<T, true>(pairs);
    Ok(Float::sqrt(sum) / scale)
}

fn mean<T: Clone + Num + PartialOrd + ToPrimitive, const SQUARED: bool>(
    pairs: Operands<'_, T, 2>,
) -> Result<f64, Undefined> {
    let (sum, scale) = wide_total::<T, SQUARED>(pairs);
    Ok(among_gaps::<T, SQUARED>(pairs, unscaled::<f64, SQUARED>((sum / pairs.len() as f64, scale))))
}

fn root_mean_square<T: Clone + Num + PartialOrd + ToPrimitive>(
    pairs: Operands<'_, T, 2>,
) -> Result<f64, Undefined> {
    let (sum, scale) = wide_total::<T, true>(pairs);
    Ok(among_gaps::<T, false>(pairs, Float::sqrt(sum / pairs.len() as f64) / scale))
}

/// Rounds only once after the sum of the squares.
fn decibels<T: Clone + Num + PartialOrd + ToPrimitive>(
    pairs: Operands<'_, T, 2>,
    peak: &T,
) -> Result<f64, Undefined> {
    let (peak, (sum, scale)) = (widened(peak.clone()).abs(), wide_total::<T, true>(pairs));
    if !(peak > 0.0 && peak.is_finite() && sum > 0.0 && sum.is_finite()) {
        return Ok(ln(peak) - ln(sum));
    }
    let peak = Scaled::new(peak).times(Scaled::new(scale));
    let ratio = peak.times(peak).times(Scaled::new(pairs.len() as f64)).over(Scaled::new(sum));
    Ok(ratio.ln_within(3).times(10.0).over(Double::LN_10).high)
}
