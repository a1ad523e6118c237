//! `sinh`, `cosh` and `tanh`. Their inverses are logarithms.
#![forbid(unsafe_code)]

use super::coefficients::{COSH, SINH, TANH};
use super::driver::Formula;
use super::exponential::{EXP, capped, doublings, remainder};
use super::format::{Format, Two, at_most, by_format, fma, fma_with_error, nothing, sum};

/// `sinh` if `ODD`, and otherwise `cosh`, by the addition theorem for |x| = k ln 2 + r.
#[derive(Clone, Copy)]
pub(crate) struct Hyperbolic<const ODD: bool>;

/// Beyond this the result is infinite.
#[inline(always)]
fn limited<F: Format>(x: F) -> F {
    at_most(x.abs(), by_format(90.0, 711.0))
}

impl<const ODD: bool> Formula for Hyperbolic<ODD> {
    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        remainder(limited(x), nothing())
    }

    /// cosh r − 1 and sinh r − r.
    #[inline(always)]
    fn second<F: Format>(self, _: Two<F>, (r, low): Two<F>) -> Two<F> {
        let square = r * r;
        (fma(square, COSH.at(square), r * low), fma(square * r, SINH.at(square), low))
    }

    #[inline(always)]
    fn last<F: Format>(self, (x, _): Two<F>, (r, _): Two<F>, (even, odd): Two<F>) -> F {
        let (rounded, rest) = capped(doublings(limited(x)));
        let up = (rounded - F::ONE).power_of_two();
        let down = (F::ROUNDER - F::ONE - (rounded - F::ROUNDER)).power_of_two();
        let down = if ODD { -down } else { down };
        // The function and its derivative at k ln 2.
        let (value, slope) = (sum(up, down), sum(up, -down));
        let (high, low) = fma_with_error(slope.0, r, value.0);
        let low = fma(value.0, even, fma(slope.0, odd, low + fma(slope.1, r, value.1)));
        let magnitude = (high + low) * rest;
        if ODD { magnitude.copysign(x) } else { magnitude }
    }
}

/// A polynomial up to 1, and from there 1 − 2 / (e²ˣ + 1), whose second term is too small to spoil the result.
#[derive(Clone, Copy)]
pub(crate) struct Tanh;

impl Formula for Tanh {
    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        let twice = at_most(x.abs() + x.abs(), F::of(40.0));
        let rounded = doublings(twice);
        let k = rounded - F::ROUNDER;
        (fma(k, -F::LN_2_LOW, fma(k, -F::LN_2_HIGH, twice)), rounded.power_of_two())
    }

    #[inline(always)]
    fn second<F: Format>(self, _: Two<F>, (r, power): Two<F>) -> Two<F> {
        (fma(power, fma(r * r, EXP.at(r), r), power + F::ONE), r)
    }

    #[inline(always)]
    fn last<F: Format>(self, (x, _): Two<F>, _: Two<F>, (denominator, _): Two<F>) -> F {
        let (a, square) = (x.abs(), x * x);
        let (near, far) = (fma(a, square * TANH.at(square), a), F::ONE - F::of(2.0) / denominator);
        if a < F::ONE { near } else { far }.flipped_by(x)
    }
}
