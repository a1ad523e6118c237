//! `powf` and `powi`.
#![forbid(unsafe_code)]

use super::coefficients::{EXP2_FOR_SINGLE, LOG2_FOR_SINGLE};
use super::driver::Formula;
use super::exponential::{curvature, doublings, remainder, scaled};
use super::format::{Format, Two, at_least, at_most, fma, polynomial, product, sum};
use super::logarithm::{precise_ln, precise_ratio};
use super::rounding::one_step;
use num_traits::Float;

/// With the exponent. It chooses among the formulas below.
#[derive(Clone, Copy)]
pub(crate) struct Powf(pub(crate) f64);

one_step! {
    Square: |x| x * x;
    Reciprocal: |x| F::ONE / x;
    /// Unlike `sqrt`, a power of ½ is positive for −0 and for −∞.
    SquareRoot: |x| if x == F::neg_infinity() { -x } else { x.sqrt().abs() };
}

/// e to the power of `exponent · ln |x|`. An `f32` works in `f64`, and an `f64` in pairs of them.
#[derive(Clone, Copy)]
pub(super) struct Power {
    exponent: f64,
    /// The powers of −1, 0 and −0.
    of_minus_one: f64,
    of_zero: f64,
    of_minus_zero: f64,
}

impl Power {
    /// `None` for an exponent that is zero, huge or NaN.
    #[inline]
    pub(super) fn new(exponent: f64) -> Option<Self> {
        let whole = exponent as i64;
        let sign = if whole % 2 == 0 { 1.0 } else { -1.0 };
        let of_minus_one = if whole as f64 == exponent { sign } else { f64::NAN };
        let of_zero = if exponent > 0.0 { 0.0 } else { f64::INFINITY };
        let of_minus_zero = if of_minus_one < 0.0 { -of_zero } else { of_zero };
        (exponent != 0.0 && exponent.abs() < 1e18).then_some(Self {
            exponent,
            of_minus_one,
            of_zero,
            of_minus_zero,
        })
    }

    #[inline(always)]
    fn single(self, (s, k): Two<f64>) -> f64 {
        let log2 = fma(s, polynomial(LOG2_FOR_SINGLE, s * s), k);
        let power = at_most(at_least(log2 * self.exponent, -200.0), 200.0);
        let rounded = power + f64::ROUNDER;
        let r = power - (rounded - f64::ROUNDER);
        fma(r, polynomial(EXP2_FOR_SINGLE, r), 1.0) * rounded.power_of_two()
    }

    #[inline(always)]
    fn double(self, (ln, ln_low): Two<f64>) -> f64 {
        let (power, low) = product(ln, self.exponent);
        let low = if power.abs() < 750.0 { fma(ln_low, self.exponent, low) } else { 0.0 };
        let power = at_most(at_least(power, -750.0), 750.0);
        let r = remainder(power, low);
        let (high, low) = sum(1.0, r.0);
        scaled(high + (low + curvature(r)), doublings(power))
    }
}

impl Formula for Power {
    /// For an `f32`, the significand and the exponent. For an `f64`, the ratio of the logarithm's series.
    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        let (m, k) = x.abs().split(false);
        let (s, low) = precise_ratio(m.wide());
        if F::IS_SINGLE { (m, k) } else { (F::of(s), F::of(low)) }
    }

    /// For an `f64`, the logarithm.
    #[inline(always)]
    fn second<F: Format>(self, (x, _): Two<F>, (s, low): Two<F>) -> Two<F> {
        let (ln, low) = precise_ln((s.wide(), low.wide()), x.abs().split(false).1.wide());
        (F::of(ln), F::of(low))
    }

    #[inline(always)]
    fn last<F: Format>(self, (x, _): Two<F>, (m, k): Two<F>, (ln, low): Two<F>) -> F {
        let magnitude = F::of(if F::IS_SINGLE {
            self.single(((m.wide() - 1.0) / (m.wide() + 1.0), k.wide()))
        } else {
            self.double((ln.wide(), low.wide()))
        });
        let (factor, of_zero) = match x.is_sign_negative() {
            true => (F::of(self.of_minus_one), F::of(self.of_minus_zero)),
            false => (F::ONE, F::of(self.of_zero)),
        };
        if x == F::ZERO { of_zero } else { magnitude * factor }
    }

    #[inline(always)]
    fn flag<F: Format>(self, (x, _): Two<F>) -> F::Flag {
        x.abs().flag_outside(F::min_positive_value(), F::max_value()) & F::flag(x != F::ZERO)
    }

    #[inline(always)]
    fn rare<F: Format>(self, (x, _): Two<F>) -> F {
        F::of(Float::powf(x.wide(), self.exponent))
    }
}

/// With the exponent.
#[derive(Clone, Copy)]
pub(crate) struct Powi(pub(crate) i32);

impl Powi {
    /// By repeated squaring, from the lowest bit of the exponent.
    #[inline(always)]
    pub(super) fn of<F: Format, const N: usize>(self, mut squares: [F; N]) -> [F; N] {
        let (mut powers, mut bits) = ([F::ONE; N], self.0.unsigned_abs());
        loop {
            if bits & 1 == 1 {
                (0..N).for_each(|i| powers[i] = powers[i] * squares[i]);
            }
            bits >>= 1;
            if bits == 0 {
                break;
            }
            (0..N).for_each(|i| squares[i] = squares[i] * squares[i]);
        }
        if self.0 < 0 {
            (0..N).for_each(|i| powers[i] = F::ONE / powers[i]);
        }
        powers
    }
}
