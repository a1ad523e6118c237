//! Logarithms and the inverse hyperbolic functions. For x = (1 + f) · 2ᵏ, ln x = k ln 2 + 2 atanh(s), where
//! s = f / (2 + f).
#![forbid(unsafe_code)]

use super::coefficients::LN_FOR_POWERS;
use super::driver::Formula;
use super::format::{
    Format, Series, Two, constant, fma, fma_with_error, nothing, polynomial, product, quotient, sum,
};
use core::f64::consts::{LOG2_E, LOG10_E};

/// Chebyshev interpolant of (2 atanh(s) / s − 2) / s² in s², for |s| ≤ 3 − √8.
const LN: Series = Series {
    single: &[0.23330964, 0.28550804, 0.40000123, 0.6666667],
    double: &[
        0.1461703754879165,
        0.1533167403016786,
        0.18182890556695602,
        0.2222221111514416,
        0.2857142862609589,
        0.3999999999989924,
        0.666666666666667,
    ],
};

/// `f` and `k`.
#[inline(always)]
fn reduced<F: Format>(x: F, subnormal: bool) -> Two<F> {
    let (m, k) = x.split(subnormal);
    (m - F::ONE, k)
}

#[inline(always)]
fn ratio<F: Format>(f: F) -> F {
    f / (f + F::of(2.0))
}

/// 2s = f − f²/2 + s·f²/2, so ln(1 + f) = f − f²/2 + s · tail. The error of `s` reaches only the last term.
#[inline(always)]
fn tail<F: Format>(f: F, s: F) -> F {
    fma(s * s, LN.at(s * s), f * F::HALF * f)
}

/// Adds k ln 2.
#[inline(always)]
fn with_doublings<F: Format>(k: F, (high, low): Two<F>) -> Two<F> {
    let total = fma(k, F::LN_2_HIGH, high);
    (total, fma(k, F::LN_2_HIGH, -total) + high + fma(k, F::LN_2_LOW, low))
}

/// ln(1 + f) + `extra`, to three more bits than one float holds.
#[inline(always)]
fn near_one<F: Format>(f: F, s: F, extra: F) -> Two<F> {
    let (high, low) = fma_with_error(-(f * F::HALF), f, f);
    (high, fma(s, tail(f, s), low + extra))
}

/// `value`, unless `x` has no finite logarithm. Then that is multiplied by `factor`.
#[inline(always)]
fn or_special<F: Format>(value: F, x: F, factor: F) -> F {
    let special = if x < F::ZERO { F::nan() } else { x };
    let special = if x == F::ZERO { F::neg_infinity() } else { special };
    if (x > F::ZERO) & (x < F::infinity()) { value } else { special * factor }
}

/// `s` to twice the precision, for m = 1 + f.
#[inline(always)]
pub(super) fn precise_ratio(m: f64) -> Two<f64> {
    quotient((m - 1.0, nothing()), sum(1.0, m))
}

/// The logarithm to 65 bits, which a power needs since its exponent magnifies the error.
#[inline(always)]
pub(super) fn precise_ln((s, s_low): Two<f64>, k: f64) -> Two<f64> {
    const TWO_THIRDS: Two<f64> = (2.0 / 3.0, f64::EPSILON / 6.0);
    let square = product(s, s);
    let (cube, series) = (product(square.0, s), polynomial(LN_FOR_POWERS, square.0));
    let (factor, factor_low) = fma_with_error(square.0, series, TWO_THIRDS.0);
    let factor_low = factor_low + fma(square.1, series, TWO_THIRDS.1);
    let (high, low) = fma_with_error(cube.0, factor, s + s);
    let slope = fma(fma(square.0, 2.06, 2.0), square.0, 2.0);
    let low = fma(cube.0, factor_low, fma(fma(square.1, s, cube.1), factor, fma(s_low, slope, low)));
    with_doublings(k, (high, low))
}

#[derive(Clone, Copy)]
pub(super) struct Ln;

impl Ln {
    #[inline(always)]
    fn of_parts<F: Format>((f, k): Two<F>, s: F) -> F {
        let correction = fma(-(f * F::HALF), f, fma(s, tail(f, s), k * F::LN_2_LOW));
        fma(k, F::LN_2_HIGH, f + correction)
    }
}

impl Formula for Ln {
    const RARE_TAKES_ALL: bool = true;

    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        (ratio(reduced(x, false).0), x)
    }

    #[inline(always)]
    fn last<F: Format>(self, (x, _): Two<F>, (s, _): Two<F>, _: Two<F>) -> F {
        Self::of_parts(reduced(x, false), s)
    }

    #[inline(always)]
    fn flag<F: Format>(self, (x, _): Two<F>) -> F::Flag {
        x.flag_outside(F::min_positive_value(), F::max_value())
    }

    #[inline(always)]
    fn rare<F: Format>(self, (x, _): Two<F>) -> F {
        let parts = reduced(x, x < F::min_positive_value());
        or_special(Self::of_parts(parts, ratio(parts.0)), x, F::ONE)
    }
}

/// The natural logarithm times a factor: one over that of the base.
#[derive(Clone, Copy)]
pub(crate) struct Log(Two<f64>);

impl Log {
    pub(crate) const BINARY: Self = Self((LOG2_E, 2.0355273740931033e-17));
    pub(crate) const DECIMAL: Self = Self((LOG10_E, 1.098319650216765e-17));

    /// It folds away for a literal.
    #[inline(always)]
    pub(crate) fn to_base(base: f64) -> Self {
        let (m, k) = base.split(base < f64::MIN_POSITIVE);
        let (high, low) = precise_ln(precise_ratio(m), k);
        let (high, low) = sum(high, low);
        let ln = or_special(high, base, 1.0);
        Self(if ln.is_normal() { quotient((1.0, 0.0), (high, low)) } else { (1.0 / ln, 0.0) })
    }

    #[inline(always)]
    fn times<F: Format>(self, (high, low): Two<F>) -> F {
        let factor = constant::<F>(self.0);
        // A base of 0, 1 or infinity has a factor that is zero or infinite.
        if !self.0.0.is_normal() {
            return (high + low) * factor.0;
        }
        fma(high, factor.0, fma(low, factor.0, high * factor.1))
    }
}

impl Formula for Log {
    const RARE_TAKES_ALL: bool = true;

    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        let (f, _) = reduced(x, false);
        (f, ratio(f))
    }

    #[inline(always)]
    fn second<F: Format>(self, _: Two<F>, (f, s): Two<F>) -> Two<F> {
        near_one(f, s, nothing())
    }

    #[inline(always)]
    fn last<F: Format>(self, (x, _): Two<F>, _: Two<F>, near_one: Two<F>) -> F {
        self.times(with_doublings(x.split(false).1, near_one))
    }

    #[inline(always)]
    fn flag<F: Format>(self, arguments: Two<F>) -> F::Flag {
        Ln.flag(arguments)
    }

    #[inline(always)]
    fn rare<F: Format>(self, (x, _): Two<F>) -> F {
        let (f, k) = reduced(x, x < F::min_positive_value());
        or_special(self.times(with_doublings(k, near_one(f, ratio(f), nothing()))), x, F::of(self.0.0))
    }
}

/// A function that is ln(1 + w), for a `w` that it works out to twice the precision.
pub(crate) trait Excess: Copy {
    fn excess<F: Format>(x: F) -> Two<F>;

    /// The result, given ln(1 + w).
    fn finish<F: Format>(x: F, ln: F) -> F;

    fn is_rare<F: Format>(x: F) -> bool;

    fn rare<F: Format>(x: F) -> F;
}

#[derive(Clone, Copy)]
pub(crate) struct LnOfOnePlus<E>(pub(crate) E);

/// `f`, what rounding left out of it, and `k`.
#[inline(always)]
fn reduced_excess<F: Format>((w, w_low): Two<F>) -> (F, F, F) {
    let k = (w + F::ONE).split(false).1;
    let scale = (F::ROUNDER - k).power_of_two();
    let (f, low) = fma_with_error(w, scale, scale - F::ONE);
    (f, fma(w_low, scale, low), k)
}

impl<E: Excess> Formula for LnOfOnePlus<E> {
    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        E::excess(x)
    }

    #[inline(always)]
    fn second<F: Format>(self, _: Two<F>, w: Two<F>) -> Two<F> {
        let (f, low, _) = reduced_excess(w);
        let s = ratio(f);
        // 1 / (1 + f) is about 1 − 2s + 2s².
        (s, low * fma(s + s, s - F::ONE, F::ONE))
    }

    #[inline(always)]
    fn last<F: Format>(self, (x, _): Two<F>, w: Two<F>, (s, extra): Two<F>) -> F {
        let (f, _, k) = reduced_excess(w);
        let (high, low) = with_doublings(k, near_one(f, s, extra));
        E::finish(x, high + low)
    }

    #[inline(always)]
    fn flag<F: Format>(self, (x, _): Two<F>) -> F::Flag {
        F::flag(E::is_rare(x))
    }

    #[inline(always)]
    fn rare<F: Format>(self, (x, _): Two<F>) -> F {
        E::rare(x)
    }
}

/// ln(x · 2ᵉ), for an `x` that is not subnormal.
#[inline(always)]
fn ln_doubled<F: Format>(x: F, e: F) -> F {
    let (f, k) = reduced(x, false);
    or_special(Ln::of_parts((f, k + e), ratio(f)), x, F::ONE)
}

#[derive(Clone, Copy)]
pub(crate) struct Ln1p;

impl Excess for Ln1p {
    #[inline(always)]
    fn excess<F: Format>(x: F) -> Two<F> {
        (x, nothing())
    }

    #[inline(always)]
    fn finish<F: Format>(x: F, ln: F) -> F {
        ln.copysign(x)
    }

    #[inline(always)]
    fn is_rare<F: Format>(x: F) -> bool {
        (x <= -F::ONE) | (x > F::MODERATE)
    }

    #[inline(always)]
    fn rare<F: Format>(x: F) -> F {
        ln_doubled(x + F::ONE, F::ZERO)
    }
}

/// w = |x| + √(x² + 1) − 1.
#[derive(Clone, Copy)]
pub(crate) struct Asinh;

impl Excess for Asinh {
    #[inline(always)]
    fn excess<F: Format>(x: F) -> Two<F> {
        let (square, square_low) = fma_with_error(x, x, F::ONE);
        let root = square.sqrt();
        let (high, low) = sum(x.abs(), root - F::ONE);
        (high, low + (fma(-root, root, square) + square_low) / (root + root))
    }

    #[inline(always)]
    fn finish<F: Format>(x: F, ln: F) -> F {
        ln.copysign(x)
    }

    #[inline(always)]
    fn is_rare<F: Format>(x: F) -> bool {
        x.abs() > F::MODERATE
    }

    #[inline(always)]
    fn rare<F: Format>(x: F) -> F {
        ln_doubled(x.abs(), F::ONE).copysign(x)
    }
}

/// w = √(x² − 1) + x − 1.
#[derive(Clone, Copy)]
pub(crate) struct Acosh;

impl Excess for Acosh {
    #[inline(always)]
    fn excess<F: Format>(x: F) -> Two<F> {
        let ((square, square_low), root) = (product(x, x), fma(x, x, -F::ONE).sqrt());
        let (high, low) = sum(root, x - F::ONE);
        let residual = fma(-root, root, square - F::ONE) + square_low;
        (high, fma(residual, (root + root).rough_reciprocal(), low))
    }

    #[inline(always)]
    fn finish<F: Format>(_: F, ln: F) -> F {
        ln
    }

    #[inline(always)]
    fn is_rare<F: Format>(x: F) -> bool {
        (x < F::ZERO) | (x > F::MODERATE)
    }

    #[inline(always)]
    fn rare<F: Format>(x: F) -> F {
        ln_doubled(x, F::ONE)
    }
}

/// Half of the logarithm, with w = 2|x| / (1 − |x|).
#[derive(Clone, Copy)]
pub(crate) struct Atanh;

impl Excess for Atanh {
    #[inline(always)]
    fn excess<F: Format>(x: F) -> Two<F> {
        quotient((x.abs() + x.abs(), nothing()), sum(F::ONE, -x.abs()))
    }

    #[inline(always)]
    fn finish<F: Format>(x: F, ln: F) -> F {
        ln * F::HALF.copysign(x)
    }

    #[inline(always)]
    fn is_rare<F: Format>(x: F) -> bool {
        x.abs() >= F::ONE
    }

    #[inline(always)]
    fn rare<F: Format>(x: F) -> F {
        if x.abs() == F::ONE { x * F::infinity() } else { F::nan() }
    }
}
