//! Central moments by the corrected two-pass method (Pébay, Terriberry, Kolla and Bennett, 2016).
//!
//! The first pass estimates the mean. The second sums powers of the deviations from that estimate, and
//! the first of those sums says how to correct the others. The second pass is repeated about a better
//! estimate if the correction is large, and in other units if a power overflowed or underflowed.
#![forbid(unsafe_code)]

use super::means::widen;
use crate::apart::apart;
use crate::kernels::number::{float, half, scale_for, tiny};
use crate::kernels::strided::{Line, Operands, VECTORS};
use crate::kernels::sum::order::BLOCK;
use crate::kernels::sum::terms::{Common, Frame, PlainValues, Terms};
use crate::shape::each_axis;
use num_traits::Float;

/// Enough to change units once and then reach the float nearest to the mean.
pub(super) const MOST_PASSES: usize = 6;

/// The variance of a long contiguous line estimates its mean from this many values.
const SAMPLE: usize = 32;

/// Terms whose first `ORDER` sums are of the powers of the deviation, from the first power up. A
/// further sum is the total weight.
pub(crate) trait Centred<T, const I: usize, const K: usize>: Terms<T, I, K> {
    const ORDER: usize;
}

#[derive(Clone, Copy)]
pub(crate) struct Powers<const K: usize>;

impl<T: Float, const K: usize> Terms<T, 1, K> for Powers<K> {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value]: [T; 1]) -> [T; K] {
        let (mut powers, higher) = ([frame.deviation(value); K], K - 1);
        each_axis!(for k in 0..higher {
            powers[k + 1] = powers[k.div_ceil(2)] * powers[k / 2];
        });
        powers
    }

    #[inline(always)]
    fn as_common(self) -> Option<Common<T>> {
        (K == 2).then_some(Common::Squares)
    }
}

impl<T: Float, const K: usize> Centred<T, 1, K> for Powers<K> {
    const ORDER: usize = K;
}

#[derive(Clone, Copy)]
pub(crate) struct WeightedSquares;

impl<T: Float> Terms<T, 2, 3> for WeightedSquares {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value, weight]: [T; 2]) -> [T; 3] {
        let (deviation, weight) = (frame.deviation(value), weight * frame.weight_scale);
        [weight * deviation, weight * deviation * deviation, weight]
    }
}

impl<T: Float> Centred<T, 2, 3> for WeightedSquares {
    const ORDER: usize = 2;
}

#[derive(Clone, Copy)]
pub(crate) struct SquaresSkippingNan;

impl<T: Float> Terms<T, 1, 3> for SquaresSkippingNan {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value]: [T; 1]) -> [T; 3] {
        let or_zero = |term| if value.is_nan() { T::zero() } else { term };
        let deviation = or_zero(frame.deviation(value));
        [deviation, deviation * deviation, or_zero(T::one())]
    }
}

impl<T: Float> Centred<T, 1, 3> for SquaresSkippingNan {
    const ORDER: usize = 2;
}

/// The sums of one pass, in the units of `frame`.
#[derive(Clone, Copy)]
pub(crate) struct Moments<T, const K: usize> {
    pub(crate) frame: Frame<T>,
    /// The count, or the total weight.
    pub(crate) weight: T,
    /// The mean less `frame.shift`.
    pub(crate) residual: T,
    pub(crate) sums: [T; K],
}

impl<T: Float, const K: usize> Moments<T, K> {
    #[inline(always)]
    pub(crate) fn new(frame: Frame<T>, sums: [T; K], order: usize, len: usize) -> Self {
        let weight = if order < K { sums[K - 1] } else { float(len) };
        Self { frame, weight, residual: sums[0] / weight, sums }
    }

    #[inline(always)]
    pub(crate) fn is_in_range(&self, order: usize) -> bool {
        let squares = self.sums[1].abs();
        if K == 2 {
            // The deviations cannot overflow unless their squares do.
            return squares <= T::max_value() && squares >= tiny::<T>() * self.weight;
        }
        let square = squares / self.weight.abs();
        // Zero times a number is zero, unless that is not finite.
        let mut probe = if order == K { T::zero() } else { square * T::zero() };
        each_axis!(for k in 0..K {
            probe = probe + self.sums[k] * T::zero();
        });
        let highest = (1..order.div_ceil(2)).fold(square, |power, _| power * square);
        probe.is_zero() & (highest >= tiny()) & (order == K || squares >= tiny())
    }

    /// Whether the correction takes away more than a quarter of the squares.
    #[inline(always)]
    fn is_far_off(&self) -> bool {
        (self.residual * self.sums[0]).abs() > self.sums[1].abs() * (half::<T>() * half())
    }

    /// A shift nearer the mean, if this one is far off.
    #[inline(always)]
    pub(super) fn better_shift(&self) -> Option<T> {
        let shift = self.frame.shift + self.residual;
        (self.is_far_off() && shift != self.frame.shift && shift.is_finite()).then_some(shift)
    }

    /// Whether it is plain that [`settle`] would stop here.
    #[inline(always)]
    pub(super) fn is_settled(&self, order: usize) -> bool {
        self.is_in_range(order) & !self.is_far_off()
    }

    /// The sum of squared deviations from the mean, in scaled units.
    #[inline(always)]
    pub(crate) fn squares(&self) -> T {
        corrected_squares(self.sums[1], self.residual, self.sums[0])
    }

    /// Entry `k` is the sum of power `k + 1` of the deviations from the mean, in scaled units.
    #[inline(always)]
    pub(crate) fn central_sums(&self) -> [T; K] {
        // The binomial expansion, as repeated synthetic division.
        let mut sums = self.sums;
        for round in 0..K {
            for k in (round.max(1)..K).rev() {
                sums[k] = sums[k] - self.residual * sums[k - 1];
            }
            sums[0] = sums[0].abs() * T::zero();
        }
        sums
    }

    /// The same, with no variance unless its divisor exceeds the `noise` that rounding left in the weights.
    #[inline(always)]
    pub(crate) fn beyond_noise(self, ddof: T, noise: T) -> Self {
        let scale = self.frame.weight_scale;
        Self {
            weight: if self.weight - ddof * scale > noise * scale { self.weight } else { T::nan() },
            ..self
        }
    }

    #[inline(always)]
    fn scaled_variance(&self, ddof: T) -> T {
        let freedom = self.weight - ddof * self.frame.weight_scale;
        if freedom > T::zero() { self.squares() / freedom } else { T::nan() }
    }

    #[inline(always)]
    pub(crate) fn variance(&self, ddof: T) -> T {
        let (variance, scale) = (self.scaled_variance(ddof), self.frame.scale);
        if scale == T::one() { variance } else { variance / scale / scale }
    }

    #[inline(always)]
    pub(crate) fn deviation(&self, ddof: T) -> T {
        self.scaled_variance(ddof).sqrt() / self.frame.scale
    }

    /// For `K` of 3 or more.
    #[inline(always)]
    pub(crate) fn skewness(self) -> T {
        let sums = self.central_sums();
        skewness(self.weight, sums[1], sums[2])
    }

    /// For `K` of 4 or more.
    #[inline(always)]
    pub(crate) fn kurtosis(self) -> T {
        let sums = self.central_sums();
        kurtosis(self.weight, sums[1], sums[3])
    }

    #[inline(always)]
    pub(super) fn unscaled(&self, value: T, order: u16) -> T {
        if self.frame.scale == T::one() {
            value
        } else {
            (0..order).fold(value, |value, _| value / self.frame.scale)
        }
    }
}

#[cfg_attr(target_os = "none", inline(never))]
#[cfg_attr(not(target_os = "none"), inline(always))]
fn corrected_squares<T: Float>(raw_squares: T, residual: T, deviations: T) -> T {
    let squares = raw_squares - residual * deviations;
    // If the correction cancels everything, what is left is rounding error, and may be negative.
    if squares.abs() < raw_squares * (T::epsilon() * float(16)) { T::zero() } else { squares }
}

#[inline(always)]
pub(crate) fn skewness<T: Float>(count: T, squares: T, cubes: T) -> T {
    let variance = squares / count;
    cubes / count / variance / variance.sqrt()
}

#[inline(always)]
pub(crate) fn kurtosis<T: Float>(count: T, squares: T, fourth_powers: T) -> T {
    let variance = squares / count;
    fourth_powers / count / variance / variance
}

#[inline(always)]
pub(super) fn first_shift<T: Float>(sum: T, len: usize) -> T {
    if sum.is_finite() { sum / float(len) } else { T::zero() }
}

/// Whether the first pass is to take account of weights. Among few values they move the mean so far that the
/// second pass would often be repeated; among many, reading them twice costs more.
#[inline(always)]
pub(super) fn weighs_estimate<const I: usize>(len: usize) -> bool {
    I > 1 && len <= BLOCK
}

/// The weighted mean, from sums about zero.
#[inline(always)]
pub(super) fn weighted_shift<T: Float, const K: usize>(sums: [T; K]) -> T {
    let shift = sums[0] / sums[K - 1];
    if shift.is_finite() { shift } else { T::zero() }
}

/// The moments of at least one element.
#[inline(always)]
pub(crate) fn moments<T: Float, const I: usize, const K: usize>(
    operands: Operands<'_, T, I>,
    terms: impl Centred<T, I, K>,
) -> Moments<T, K> {
    let Some(line) = operands.as_line() else { return apart!(settle((operands,), terms)) };
    match short_moments(line, terms) {
        Some(found) => found,
        None if line.is_compact() => line.compact_moments(terms),
        None => apart!(settle((line,), terms)),
    }
}

/// The first pass or two of [`settle`] for a short line, if that is enough.
#[inline(always)]
fn short_moments<T: Float, const I: usize, const K: usize>(
    line: Line<'_, T, I>,
    terms: impl Centred<T, I, K>,
) -> Option<Moments<T, K>> {
    if !VECTORS || line.len() > BLOCK {
        return None;
    }
    let frame = Frame::at(if weighs_estimate::<I>(line.len()) {
        weighted_shift(line.sums(terms, Frame::origin()))
    } else {
        first_shift(line.first_operand().sums(PlainValues, Frame::origin())[0], line.len())
    });
    let order = order_of(terms);
    let mut found = Moments::new(frame, line.sums(terms, frame), order, line.len());
    // An estimate that met a NaN is no estimate, so skipping them often needs a second try.
    if order < K
        && I == 1
        && found.is_in_range(order)
        && let Some(shift) = found.better_shift()
    {
        found = Moments::new(Frame::at(shift), line.sums(terms, Frame::at(shift)), order, line.len());
    }
    if found.is_settled(order) { Some(found) } else { None }
}

#[inline(always)]
pub(super) fn order_of<T, C: Centred<T, I, K>, const I: usize, const K: usize>(_: C) -> usize {
    C::ORDER
}

#[inline(always)]
fn estimate_mean<T: Float>(mut values: Operands<'_, T>, roughly: bool) -> T {
    if let Some(line) =
        values.as_line().filter(|line| roughly && line.has_stride(1) && line.len() >= 8 * SAMPLE)
    {
        // An odd step does not fall in with the columns of a table whose width is a power of two.
        values = line.step_by((line.len() / SAMPLE) | 1).into();
    }
    first_shift(values.sums(PlainValues, Frame::origin())[0], values.len())
}

#[inline(never)]
pub(crate) fn settle<'a, T: Float + 'a, const I: usize, const K: usize>(
    (source,): (impl Into<Operands<'a, T, I>> + Copy,),
    terms: impl Centred<T, I, K>,
) -> Moments<T, K> {
    let operands = source.into();
    let estimate = if weighs_estimate::<I>(operands.len()) {
        weighted_shift(operands.sums(terms, Frame::origin()))
    } else {
        estimate_mean(operands.first_operand(), order_of(terms) == 2)
    };
    settle_from(
        (estimate, operands.len()),
        terms,
        #[inline(always)]
        |frame| operands.sums(terms, frame),
        #[inline(always)]
        || apart!(unit_frame((source,))),
    )
}

/// Repeats the second pass, from an estimate of the mean of `len` elements, until its sums are good.
#[inline(always)]
pub(super) fn settle_from<T: Float, const I: usize, const K: usize>(
    (estimate, len): (T, usize),
    terms: impl Centred<T, I, K>,
    sums: impl Fn(Frame<T>) -> [T; K],
    unit_frame: impl Fn() -> Frame<T>,
) -> Moments<T, K> {
    let (mut frame, order) = (Frame::at(estimate), order_of(terms));
    let (mut passes, mut rescaled) = (0, false);
    loop {
        let found = Moments::new(frame, sums(frame), order, len);
        passes += 1;
        if !rescaled && !found.is_in_range(order) {
            (frame, rescaled, passes) = (unit_frame(), true, 0);
        } else if let Some(shift) = found.better_shift().filter(|_| passes < MOST_PASSES) {
            frame.shift = shift;
        } else {
            return found;
        }
    }
}

/// A frame in which the values span about 1, and no weight exceeds 1. If a value is infinite, so is the shift or
/// it is NaN, which makes every sum of deviations NaN.
#[cold]
pub(super) fn unit_frame<'a, T: Float + 'a, const I: usize>(
    (source,): (impl Into<Operands<'a, T, I>>,),
) -> Frame<T> {
    source.into().fold(Extremes::new(), |span, values| span.with(values.map(|value| *value))).frame::<I>()
}

/// The least and the greatest value, and the largest weight.
#[derive(Clone, Copy)]
pub(super) struct Extremes<T> {
    low: T,
    high: T,
    weight: T,
}

impl<T: Float> Extremes<T> {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self { low: T::max_value(), high: T::min_value(), weight: T::zero() }
    }

    #[inline(always)]
    pub(super) fn with<const I: usize>(self, values: [T; I]) -> Self {
        let (Self { low, high, weight }, value) = (self, values[0]);
        Self {
            low: if value < low { value } else { low },
            high: if value > high { value } else { high },
            weight: if I > 1 { widen(weight, values[I - 1]) } else { weight },
        }
    }

    #[inline(always)]
    pub(crate) fn clamp(self, value: T) -> T {
        let raised = if value < self.low { self.low } else { value };
        if raised > self.high { self.high } else { raised }
    }

    #[inline(always)]
    pub(crate) fn frame<const I: usize>(self) -> Frame<T> {
        let scale = scale_for(self.high - self.low);
        Frame {
            shift: self.low * scale + self.high * T::zero(),
            scale,
            weight_scale: if I > 1 { scale_for(self.weight) } else { T::one() },
        }
    }
}
