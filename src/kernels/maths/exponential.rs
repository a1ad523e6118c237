//! `exp`, `exp2` and `exp_m1`: eˣ = 2ᵏ · eʳ, where x = k ln 2 + r.
#![forbid(unsafe_code)]

use super::coefficients::EXP2;
use super::driver::Formula;
use super::format::{Format, Series, Two, at_least, at_most, by_format, fma, fma_with_error, nothing, sum};
use core::f64::consts::LOG2_E;

/// Chebyshev interpolant of (eʳ − 1 − r) / r² for |r| ≤ ½ ln 2.
pub(super) const EXP: Series = Series {
    single: &[1.9891017e-4, 1.3933674e-3, 8.3333105e-3, 4.1666463e-2, 0.16666667, 0.5],
    double: &[
        2.0914707069612355e-9,
        2.510524515390137e-8,
        2.7557273594799413e-7,
        2.755725533255441e-6,
        2.480158732558584e-5,
        1.9841269874873975e-4,
        1.3888888888883737e-3,
        8.33333333332612e-3,
        4.166666666666667e-2,
        0.1666666666666667,
        0.5,
    ],
};

/// `k + ROUNDER`.
#[inline(always)]
pub(super) fn doublings<F: Format>(x: F) -> F {
    fma(x, F::of(LOG2_E), F::ROUNDER)
}

/// `r` for the argument `x + low`, as an exact part and a small one.
#[inline(always)]
fn parts<F: Format>(x: F, low: F) -> Two<F> {
    let k = doublings(x) - F::ROUNDER;
    (fma(k, -F::LN_2_HIGH, x), fma(k, -F::LN_2_LOW, low))
}

/// `r` for the argument `x + low`, and what rounding left out of it.
#[inline(always)]
pub(super) fn remainder<F: Format>(x: F, low: F) -> Two<F> {
    let (exact, small) = parts(x, low);
    sum(exact, small)
}

/// eʳ − 1 − r, for the result of [`remainder`].
#[inline(always)]
pub(super) fn curvature<F: Format>((r, low): Two<F>) -> F {
    fma(r * r, EXP.at(r), fma(low, r, low))
}

/// `value · 2ᵏ`, given `k + ROUNDER`. 2ᵏ may be out of range when the result is not, so it is applied in two halves.
#[inline(always)]
pub(super) fn scaled<F: Format>(value: F, rounded: F) -> F {
    let first_half = fma(rounded - F::ROUNDER, F::HALF, F::ROUNDER);
    let second_half = rounded - (first_half - F::ROUNDER);
    value * first_half.power_of_two() * second_half.power_of_two()
}

/// `k + ROUNDER` for a `k` of at most 64, beside which 1 is negligible, and the power of two that this leaves out.
#[inline(always)]
pub(super) fn capped<F: Format>(rounded: F) -> Two<F> {
    let capped = at_most(rounded, F::ROUNDER + F::of(64.0));
    (capped, (rounded - capped + F::ROUNDER).power_of_two())
}

#[derive(Clone, Copy)]
pub(super) struct Exp;

impl Exp {
    /// eʳ.
    #[inline(always)]
    fn reduced<F: Format>(x: F, series: F) -> F {
        let (exact, small) = parts(x, nothing());
        let r = exact + small;
        F::ONE + (exact + fma(r * r, series, small))
    }
}

impl Formula for Exp {
    const RARE_TAKES_ALL: bool = true;

    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        (remainder(x, nothing()).0, x)
    }

    #[inline(always)]
    fn second<F: Format>(self, _: Two<F>, (r, _): Two<F>) -> Two<F> {
        (EXP.at(r), r)
    }

    #[inline(always)]
    fn last<F: Format>(self, (x, _): Two<F>, _: Two<F>, (series, _): Two<F>) -> F {
        Self::reduced(x, series) * doublings(x).power_of_two()
    }

    /// Within these limits the result is a normal number.
    #[inline(always)]
    fn flag<F: Format>(self, (x, _): Two<F>) -> F::Flag {
        (x * x).flag_outside(F::ZERO, by_format(87.0 * 87.0, 708.0 * 708.0))
    }

    #[inline(always)]
    fn rare<F: Format>(self, (x, _): Two<F>) -> F {
        let x = at_most(at_least(x, by_format(-104.0, -746.0)), by_format(89.0, 710.0));
        scaled(Self::reduced(x, EXP.at(remainder(x, nothing()).0)), doublings(x))
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Exp2;

impl Formula for Exp2 {
    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        let x = at_most(at_least(x, by_format(-152.0, -1077.0)), by_format(129.0, 1025.0));
        let rounded = x + F::ROUNDER;
        (x - (rounded - F::ROUNDER), rounded)
    }

    #[inline(always)]
    fn last<F: Format>(self, _: Two<F>, (r, rounded): Two<F>, _: Two<F>) -> F {
        scaled(fma(r, EXP2.at(r), F::ONE), rounded)
    }
}

/// eˣ − 1 = (2ᵏ − 1) + 2ᵏ r + 2ᵏ (eʳ − 1 − r). The first two terms can cancel, so their sum is kept exact.
#[derive(Clone, Copy)]
pub(crate) struct ExpM1;

impl ExpM1 {
    #[inline(always)]
    fn limited<F: Format>(x: F) -> F {
        at_most(at_least(x, F::of(-40.0)), by_format(89.0, 710.0))
    }
}

impl Formula for ExpM1 {
    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        remainder(Self::limited(x), nothing())
    }

    #[inline(always)]
    fn second<F: Format>(self, (x, _): Two<F>, r: Two<F>) -> Two<F> {
        (curvature(r), doublings(Self::limited(x)))
    }

    #[inline(always)]
    fn last<F: Format>(self, (x, _): Two<F>, (r, _): Two<F>, (curvature, rounded): Two<F>) -> F {
        let (rounded, rest) = capped(rounded);
        let power = rounded.power_of_two();
        let (whole, lost) = sum(power, -F::ONE);
        let (high, low) = fma_with_error(power, r, whole);
        ((high + fma(power, curvature, low + lost)) * rest).copysign(x)
    }
}
