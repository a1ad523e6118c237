//! Arithmetic, weighted and harmonic means. Each is one pass, and is repeated in other units only if
//! that pass overflowed or underflowed.
#![forbid(unsafe_code)]

use crate::apart::apart;
use crate::kernels::number::{Integer, float, is_in_range, scale_for, unscale};
use crate::kernels::reduction::axis::{Family, Reduction, Sweep};
use crate::kernels::strided::{Operands, Panel, Places};
use crate::kernels::sum::batches::push_totals;
use crate::kernels::sum::bounds::{among_ratios, among_terms, among_values, reach};
use crate::kernels::sum::float::{float_mean, frame_for_adding};
use crate::kernels::sum::integers::Undefined;
use crate::kernels::sum::terms::{Frame, Terms};
use crate::kernels::sum::total::{pairwise, sum, totals_by_rows};
use crate::same_type::return_if_float;
use crate::storage::Filler;
use core::cell::Cell;
use core::ops::{Div, Mul};
use num_traits::{Float, One, Zero};

/// A statistic that is worked out from one set of sums.
pub(crate) trait OnePass<T: Float, const I: usize, const K: usize>: Terms<T, I, K> {
    /// `sums` are those of `operands`, unscaled.
    fn finish(self, operands: Operands<'_, T, I>, sums: [T; K]) -> T;

    #[inline(always)]
    fn of_all(self, operands: Operands<'_, T, I>) -> T {
        self.finish(operands, operands.sums(self, Frame::origin()))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct InOnePass<P, const K: usize>(pub(crate) P);

impl<T: Float, P: OnePass<T, I, K>, const I: usize, const K: usize> Reduction<T, I> for InOnePass<P, K> {
    type Output = T;

    #[inline(always)]
    fn family() -> Family {
        Family::Sums
    }

    #[inline(always)]
    fn initial(self, _: Option<&T>) -> T {
        T::zero()
    }

    #[inline(always)]
    fn reduce(self, operands: Operands<'_, T, I>) -> T {
        self.0.of_all(operands)
    }

    #[inline]
    fn reduce_columns(self, sweep: Sweep, panel: Panel<'_, T, I>, places: Places, out: &mut [T]) {
        panel.sums_by_rows(
            sweep,
            self.0,
            |_| T::zero(),
            move |column, sums| {
                out[places.of(column)] = self.0.finish(panel.column(column).into(), sums);
            },
        );
    }
}

/// The mean of at least one element.
#[inline(always)]
pub(crate) fn mean<T: Clone + Zero + One + Div<Output = T>>(operands: Operands<'_, T>) -> T {
    return_if_float!(T, |same| same.back(float_mean(operands.cast(same))));
    match Integer::check() {
        Some(integer) => integer_mean(operands, &integer),
        None => sum(operands) / count_as(operands.len()),
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Mean;

impl<T: Clone + Zero + One + Div<Output = T>> Reduction<T> for Mean {
    type Output = T;

    #[inline(always)]
    fn family() -> Family {
        return_if_float!(T, |_same| Family::Totals);
        Family::Lanes
    }

    #[inline(always)]
    fn initial(self, _: Option<&T>) -> T {
        T::zero()
    }

    #[inline(always)]
    fn reduce(self, operands: Operands<'_, T>) -> T {
        mean(operands)
    }

    #[inline]
    fn reduce_columns(self, sweep: Sweep, panel: Panel<'_, T>, places: Places, out: &mut [T]) {
        return_if_float!(T, |same| totals_by_rows(
            sweep,
            (panel.cast(same), true),
            places,
            same.slice_mut(out)
        ));
    }

    #[inline]
    fn push_batches(self, panel: Panel<'_, T>, results: &mut Filler<'_, T>) {
        return_if_float!(T, |same| apart!(push_totals((panel.cast(same), true), results.cast(same))));
    }
}

/// Builds `count` by doubling, so that the type needs no conversion from integers.
fn count_as<T: Clone + Zero + One>(count: usize) -> T {
    (0..usize::BITS - count.leading_zeros()).rev().fold(T::zero(), |high, bit| {
        let doubled = high.clone() + high;
        if count >> bit & 1 == 1 { doubled + T::one() } else { doubled }
    })
}

#[inline]
fn integer_mean<T: Zero>(operands: Operands<'_, T>, integer: &Integer<T>) -> T {
    let count = operands.len().max(1) as u128;
    let (floor, remainder) = if size_of::<T>() <= 4 && count <= u32::MAX.into() {
        let total = operands.fold(0, |total, [value]| total + integer.key(value) as u64);
        ((total / count as u64).into(), (total % count as u64).into())
    } else if size_of::<T>() <= 8 {
        let total = operands.fold(0, |total, [value]| total + integer.key(value));
        (total / count, total % count)
    } else {
        let (quotients, remainders) = operands.fold((0, 0), |(quotients, remainders), [value]| {
            (quotients + integer.key(value) / count, remainders + integer.key(value) % count)
        });
        (quotients + remainders / count, remainders % count)
    };
    let negative = floor < integer.key(&T::zero());
    integer.value(floor + u128::from(negative && remainder != 0))
}

#[inline(always)]
pub(crate) fn weighted_sum<T>(operands: Operands<'_, T, 2>) -> Result<T, Undefined>
where
    T: Clone + Zero + Mul<Output = T>,
{
    return_if_float!(T, |same| Ok(same.back(WeightedSum.of_all(operands.cast(same)))));
    match Integer::check() {
        Some(integer) => integer.weighted_sum(operands),
        None => Ok(pairwise(operands, &|[value, weight]| value.clone() * weight.clone())),
    }
}

/// Weights that add up to zero are an error in a type that has no NaN to say so.
#[inline(always)]
pub(crate) fn weighted_mean<T>(operands: Operands<'_, T, 2>) -> Result<T, Undefined>
where
    T: Clone + Zero + Mul<Output = T> + Div<Output = T>,
{
    return_if_float!(T, |same| Ok(same.back(WeightedMean.of_all(operands.cast(same)))));
    if let Some(integer) = Integer::check() {
        return integer.weighted_mean(operands);
    }
    let weights = pairwise(operands, &|[_, weight]| weight.clone());
    if weights.is_zero() { Err(Undefined::NoWeight) } else { Ok(weighted_sum(operands)? / weights) }
}

/// A weighted sum or, if `MEAN`, mean, which `F` works out for one lane. The first failure is left in the cell.
#[derive(Clone, Copy)]
pub(crate) struct WeightedTotal<'a, F, const MEAN: bool>(
    pub(crate) F,
    pub(crate) &'a Cell<Result<(), Undefined>>,
);

impl<T: Zero, F, const MEAN: bool> Reduction<T, 2> for WeightedTotal<'_, F, MEAN>
where
    F: Fn(Operands<'_, T, 2>) -> Result<T, Undefined> + Copy,
{
    type Output = T;

    #[inline]
    fn family() -> Family {
        return_if_float!(T, |_same| Family::Sums);
        Family::Lanes
    }

    #[inline]
    fn initial(self, _: Option<&T>) -> T {
        T::zero()
    }

    #[inline(always)]
    fn reduce(self, pairs: Operands<'_, T, 2>) -> T {
        self.0(pairs).unwrap_or_else(|cause| {
            self.1.set(self.1.get().and(Err(cause)));
            T::zero()
        })
    }

    #[inline]
    fn reduce_columns(self, sweep: Sweep, panel: Panel<'_, T, 2>, places: Places, out: &mut [T]) {
        return_if_float!(T, |same| if const { MEAN } {
            InOnePass(WeightedMean).reduce_columns(sweep, panel.cast(same), places, same.slice_mut(out))
        } else {
            InOnePass(WeightedSum).reduce_columns(sweep, panel.cast(same), places, same.slice_mut(out))
        });
    }
}

/// The most that rounding, of the terms and of their sum, adds to a sum whose terms have this total magnitude.
/// A divisor that is no larger may stand for zero.
#[inline(always)]
fn noise<T: Float>(magnitude: T) -> T {
    magnitude * (T::epsilon() * float(8))
}

/// The [`noise`] in the sum of `weights`.
#[inline(always)]
pub(crate) fn weight_noise<T: Float>(weights: Operands<'_, T>) -> T {
    let [magnitude] = weights.sums(WeightMagnitudes, Frame::origin());
    if magnitude.is_finite() { noise(magnitude) } else { apart!(rescaled_noise((weights,))) }
}

#[cold]
fn rescaled_noise<T: Float>((weights,): (Operands<'_, T>,)) -> T {
    weights.sums(WeightMagnitudes, Frame::scaled(noise(T::one())))[0]
}

#[derive(Clone, Copy)]
struct WeightMagnitudes;

impl<T: Float> Terms<T, 1, 1> for WeightMagnitudes {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value]: [T; 1]) -> [T; 1] {
        [value.abs() * frame.scale]
    }
}

/// Whether `of` is positive for some elements and negative for others.
#[cold]
fn has_both_signs<T: Float, const I: usize>(operands: Operands<'_, T, I>, of: impl Fn([&T; I]) -> T) -> bool {
    let step = |(positive, negative), values| {
        (positive | (of(values) > T::zero()), negative | (of(values) < T::zero()))
    };
    operands.fold((false, false), step) == (true, true)
}

/// The larger of `largest` and the magnitude of `value`, if that is finite.
#[inline(always)]
pub(crate) fn widen<T: Float>(largest: T, value: T) -> T {
    if value.abs() > largest && value.is_finite() { value.abs() } else { largest }
}

/// The sums of [`WeightedMean`], in units in which no value or weight exceeds 1.
#[cold]
fn rescaled_products<T: Float>((operands,): (Operands<'_, T, 2>,)) -> ([T; 3], Frame<T>) {
    let (value, weight) =
        operands.fold((T::zero(), T::zero()), |(a, b), [&x, &w]| (widen(a, x), widen(b, w)));
    let frame = Frame { weight_scale: scale_for(weight), ..Frame::scaled(scale_for(value)) };
    (operands.sums(WeightedMean, frame), frame)
}

#[derive(Clone, Copy)]
struct WeightedSum;

impl<T: Float> Terms<T, 2, 1> for WeightedSum {
    #[inline(always)]
    fn of(self, frame: Frame<T>, values: [T; 2]) -> [T; 1] {
        [WeightedMean.of(frame, values)[0]]
    }
}

impl<T: Float> OnePass<T, 2, 1> for WeightedSum {
    #[inline(always)]
    fn finish(self, operands: Operands<'_, T, 2>, [products]: [T; 1]) -> T {
        if products.is_finite() {
            return products;
        }
        let ([products, ..], frame) = apart!(rescaled_products((operands,)));
        unscale(products, frame.scale, frame.weight_scale)
    }
}

/// Sums the products, the weights, and the magnitudes of the weights.
#[derive(Clone, Copy)]
struct WeightedMean;

impl<T: Float> Terms<T, 2, 3> for WeightedMean {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value, weight]: [T; 2]) -> [T; 3] {
        let weight = weight * frame.weight_scale;
        [value * frame.scale * weight, weight, weight.abs()]
    }
}

impl<T: Float> OnePass<T, 2, 3> for WeightedMean {
    #[inline(always)]
    fn finish(self, operands: Operands<'_, T, 2>, sums: [T; 3]) -> T {
        let in_range = is_in_range(sums[0]) && sums[2].is_finite();
        let ([products, weights, magnitude], frame) =
            if in_range { (sums, Frame::origin()) } else { apart!(rescaled_products((operands,))) };
        if weights.abs() <= noise(magnitude) {
            return T::nan();
        }
        let mean = products / weights / frame.scale;
        let first_weight = operands.first().map_or(T::zero(), |[_, weight]| *weight * frame.weight_scale);
        // Weights that cancel magnify the error.
        let leverage = (magnitude / first_weight * (magnitude / weights)).abs();
        let counted = |[&value, weight]: [&T; 2]| if weight.is_zero() { T::nan() } else { value };
        let bounded = among_terms(operands, mean, reach(leverage), counted);
        if bounded == mean || !apart!(may_extrapolate((operands, bounded))) { bounded } else { mean }
    }
}

/// Whether weights of both signs can take the mean beyond `nearest`, since not all values are that.
#[cold]
fn may_extrapolate<T: Float>((pairs, nearest): (Operands<'_, T, 2>, T)) -> bool {
    has_both_signs(pairs, |[_, &weight]| weight)
        && pairs.fold(false, |varied, [&value, weight]| varied | (value != nearest && !weight.is_zero()))
}

/// The sum of the values that are not NaN, or their mean, which is NaN if there are none.
#[derive(Clone, Copy)]
pub(crate) struct SkippingNan {
    pub(crate) mean: bool,
}

impl<T: Float> Terms<T, 1, 2> for SkippingNan {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value]: [T; 1]) -> [T; 2] {
        let or_zero = |term| if value.is_nan() { T::zero() } else { term };
        [or_zero(value * frame.scale), or_zero(T::one())]
    }
}

impl<T: Float> OnePass<T, 1, 2> for SkippingNan {
    #[inline(always)]
    fn finish(self, operands: Operands<'_, T>, [sum, count]: [T; 2]) -> T {
        let divisor = if self.mean { count } else { T::one() };
        let quotient = if sum.is_finite() {
            sum / divisor
        } else {
            let frame = frame_for_adding(operands.len());
            operands.sums(self, frame)[0] / divisor / frame.scale
        };
        if self.mean { among_values(operands, quotient) } else { quotient }
    }
}

/// Sums the reciprocals and their magnitudes.
#[derive(Clone, Copy)]
pub(crate) struct HarmonicMean;

impl<T: Float> Terms<T, 1, 2> for HarmonicMean {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value]: [T; 1]) -> [T; 2] {
        let reciprocal = (value * frame.scale).recip();
        [reciprocal, reciprocal.abs()]
    }
}

impl<T: Float> OnePass<T, 1, 2> for HarmonicMean {
    #[inline]
    fn finish(self, operands: Operands<'_, T>, mut sums: [T; 2]) -> T {
        let mut frame = Frame::origin();
        if !is_in_range(sums[1]) {
            let nearer = |least: T, [&value]: [&T; 1]| {
                if value.abs() < least || value.is_nan() { value.abs() } else { least }
            };
            let least = operands.fold(T::infinity(), nearer);
            if least.is_infinite() {
                return sum(operands);
            } else if least.is_zero() || least.is_nan() {
                return least;
            }
            frame = Frame::scaled(scale_for(least));
            sums = operands.sums(self, frame);
        }
        let [reciprocals, magnitude] = sums;
        if reciprocals.abs() <= noise(magnitude) {
            return T::nan();
        }
        let mean = float::<T>(operands.len()) / reciprocals / frame.scale;
        let bounded = among_ratios(operands, mean);
        if bounded == mean || !has_both_signs(operands, |[&value]| value) { bounded } else { mean }
    }
}
