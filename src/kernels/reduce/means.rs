//! Arithmetic, weighted and harmonic means. Each is one pass, and is repeated in other units only if
//! that pass overflowed or underflowed.
#![forbid(unsafe_code)]

use super::number::{Integer, float, is_in_range, return_if_float, scale_for, unscale};
use super::sums::{Frame, Terms};
use super::total::{float_mean, float_quotients, frame_for_adding, pairwise, sum};
use super::{Operands, Panel, Places};
use core::ops::{Div, Mul};
use num_traits::{Float, One, Zero};

/// A statistic that is worked out from one set of sums.
pub(crate) trait OnePass<T: Float, const I: usize, const K: usize>: Terms<T, I, K> {
    type Output;

    /// `sums` are those of `operands`, unscaled.
    fn finish(self, operands: Operands<'_, T, I>, sums: [T; K]) -> Self::Output;

    #[inline(always)]
    fn of_all(self, operands: Operands<'_, T, I>) -> Self::Output {
        self.finish(operands, operands.sums(self, Frame::origin()))
    }

    #[inline(always)]
    fn of_columns(self, panel: Panel<'_, T, I>, places: Places, out: &mut [Self::Output]) {
        panel.sums(
            self,
            |_| T::zero(),
            #[inline(always)]
            move |column, sums| out[places.of(column)] = self.finish(panel.column(column).into(), sums),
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

/// Writes the mean of each column to its place in `out`, which holds zeros.
#[inline(always)]
pub(crate) fn mean_columns<T>(panel: Panel<'_, T>, places: Places, out: &mut [T])
where
    T: Clone + Zero + One + Div<Output = T>,
{
    return_if_float!(T, |same| float_quotients(
        panel.cast(same),
        float(panel.len()),
        places,
        same.slice_mut(out)
    ));
    for column in 0..panel.width() {
        out[places.of(column)] = mean(panel.column(column).into());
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
pub(crate) fn weighted_sum<T: Clone + Zero + Mul<Output = T>>(operands: Operands<'_, T, 2>) -> T {
    return_if_float!(T, |same| same.back(WeightedSum.of_all(operands.cast(same))));
    pairwise(operands, &|[value, weight]| value.clone() * weight.clone())
}

#[inline(always)]
pub(crate) fn weighted_sum_columns<T>(panel: Panel<'_, T, 2>, places: Places, out: &mut [T])
where
    T: Clone + Zero + Mul<Output = T>,
{
    return_if_float!(T, |same| WeightedSum.of_columns(panel.cast(same), places, same.slice_mut(out)));
    for column in 0..panel.width() {
        out[places.of(column)] = weighted_sum(panel.column(column).into());
    }
}

/// `None` if the weights add up to zero in a type that has no NaN to say so.
#[inline(always)]
pub(crate) fn weighted_mean<T>(operands: Operands<'_, T, 2>) -> Option<T>
where
    T: Clone + Zero + Mul<Output = T> + Div<Output = T>,
{
    return_if_float!(T, |same| Some(same.back(WeightedMean.of_all(operands.cast(same)))));
    if let Some(integer) = Integer::<T>::check().filter(|_| size_of::<T>() <= 8) {
        let zero = integer.key(&T::zero()) as i128;
        let wide = |value| integer.key(value) as i128 - zero;
        let sums = operands.fold(Some((0_i128, 0)), |sums, [value, weight]| {
            let (products, weights) = sums?;
            Some((products.checked_add(wide(value).checked_mul(wide(weight))?)?, weights + wide(weight)))
        });
        if let Some((products, weights)) = sums {
            let key = products.checked_div(weights)?.wrapping_add(zero) as u128;
            // Negative weights can take the mean out of range, and then it overflows as the type does.
            if integer.key(&integer.value(key)) == key {
                return Some(integer.value(key));
            }
        }
    }
    let weights = pairwise(operands, &|[_, weight]| weight.clone());
    if weights.is_zero() { None } else { Some(weighted_sum(operands) / weights) }
}

#[inline(always)]
pub(crate) fn weighted_mean_columns<T>(panel: Panel<'_, T, 2>, places: Places, out: &mut [T]) -> Option<()>
where
    T: Clone + Zero + Mul<Output = T> + Div<Output = T>,
{
    return_if_float!(T, |same| {
        WeightedMean.of_columns(panel.cast(same), places, same.slice_mut(out));
        Some(())
    });
    for column in 0..panel.width() {
        out[places.of(column)] = weighted_mean(panel.column(column).into())?;
    }
    Some(())
}

/// The larger of `largest` and the magnitude of `value`, if that is finite.
#[inline(always)]
pub(crate) fn widen<T: Float>(largest: T, value: T) -> T {
    if value.abs() > largest && value.is_finite() { value.abs() } else { largest }
}

/// The sums of the products and of the weights, in units in which no value or weight exceeds 1.
#[cold]
fn rescaled_products<T: Float>((operands,): (Operands<'_, T, 2>,)) -> ([T; 2], Frame<T>) {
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
    type Output = T;

    #[inline(always)]
    fn finish(self, operands: Operands<'_, T, 2>, [products]: [T; 1]) -> T {
        if products.is_finite() {
            return products;
        }
        let ([products, _], frame) = rescaled_products((operands,));
        unscale(products, frame.scale, frame.weight_scale)
    }
}

#[derive(Clone, Copy)]
struct WeightedMean;

impl<T: Float> Terms<T, 2, 2> for WeightedMean {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value, weight]: [T; 2]) -> [T; 2] {
        let weight = weight * frame.weight_scale;
        [value * frame.scale * weight, weight]
    }
}

impl<T: Float> OnePass<T, 2, 2> for WeightedMean {
    type Output = T;

    #[inline(always)]
    fn finish(self, operands: Operands<'_, T, 2>, sums: [T; 2]) -> T {
        let in_range = is_in_range(sums[0]) && sums[1].is_finite();
        let ([products, weights], frame) =
            if in_range { (sums, Frame::origin()) } else { rescaled_products((operands,)) };
        if weights.is_zero() { T::nan() } else { products / weights / frame.scale }
    }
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
    type Output = T;

    #[inline(always)]
    fn finish(self, operands: Operands<'_, T>, [sum, count]: [T; 2]) -> T {
        let divisor = if self.mean { count } else { T::one() };
        if sum.is_finite() {
            return sum / divisor;
        }
        let frame = frame_for_adding(operands.len());
        operands.sums(self, frame)[0] / divisor / frame.scale
    }
}

#[derive(Clone, Copy)]
pub(crate) struct HarmonicMean;

impl<T: Float> Terms<T, 1, 1> for HarmonicMean {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value]: [T; 1]) -> [T; 1] {
        [(value * frame.scale).recip()]
    }
}

impl<T: Float> OnePass<T, 1, 1> for HarmonicMean {
    type Output = T;

    #[inline]
    fn finish(self, operands: Operands<'_, T>, [reciprocals]: [T; 1]) -> T {
        let count = float::<T>(operands.len());
        if is_in_range(reciprocals) {
            return count / reciprocals;
        }
        let nearer = |least: T, [&value]: [&T; 1]| {
            if value.abs() < least || value.is_nan() { value.abs() } else { least }
        };
        let least = operands.fold(T::infinity(), nearer);
        if least.is_zero() || !least.is_finite() {
            return least;
        }
        let frame = Frame::scaled(scale_for(least));
        count / operands.sums(self, frame)[0] / frame.scale
    }
}
