//! `asin`, `acos`, `atan` and `atan2`. Each is a multiple of π/4, plus a multiple of the inverse sine or tangent
//! of a number that is at most ½.
#![forbid(unsafe_code)]

use super::coefficients::{ASIN, ATAN};
use super::driver::Formula;
use super::format::{Format, Two, at_most, constant, fma, fma_with_error, nothing, product, quotient, sum};
use core::f64::consts::FRAC_PI_4;

/// `eighths · π/4 + factor · small`, for a factor that is a power of two.
#[inline(always)]
fn angle<F: Format>(eighths: F, factor: F, small: Two<F>) -> F {
    let eighth = constant::<F>((FRAC_PI_4, 3.061616997868383e-17));
    let (base, base_low) = product(eighths, eighth.0);
    let (high, low) = fma_with_error(factor, small.0, base);
    high + fma(factor, small.1, low + fma(eighths, eighth.1, base_low))
}

/// `asin` if `ODD`, and otherwise `acos`. Above ½, acos x = 2 asin √((1 − x) / 2).
#[derive(Clone, Copy)]
pub(crate) struct InverseWave<const ODD: bool>;

impl<const ODD: bool> Formula for InverseWave<ODD> {
    /// The reduced argument, and its square.
    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        let half_gap = fma(x.abs(), -F::HALF, F::HALF);
        let root = half_gap.sqrt();
        if x.abs() > F::HALF { (root, half_gap) } else { (x.abs(), x * x) }
    }

    #[inline(always)]
    fn second<F: Format>(self, (x, _): Two<F>, (t, square): Two<F>) -> Two<F> {
        let root_low = fma(-t, t, square) * (t + t).rough_reciprocal();
        (fma(t * square, ASIN.at(square), if x.abs() > F::HALF { root_low } else { F::ZERO }), t)
    }

    #[inline(always)]
    fn last<F: Format>(self, (x, _): Two<F>, (t, _): Two<F>, (rest, _): Two<F>) -> F {
        let (is_far, two) = (x.abs() > F::HALF, F::of(2.0));
        if ODD {
            let (eighths, factor) = if is_far { (two, -two) } else { (F::ZERO, F::ONE) };
            return angle(eighths, factor, (t, rest)).flipped_by(x);
        }
        let (eighths, factor) = if is_far { (two - two.flipped_by(x), two) } else { (two, -F::ONE) };
        angle(eighths, factor.flipped_by(x), (t, rest))
    }
}

/// The angle of the point whose y is the first argument. Its x is the second if `BINARY`, and otherwise 1.
#[derive(Clone, Copy)]
pub(crate) struct Atan<const BINARY: bool>;

impl<const BINARY: bool> Atan<BINARY> {
    /// The lesser and the greater of |y| and |x|, and whether the greater is |y|.
    #[inline(always)]
    fn sides<F: Format>((y, x): Two<F>) -> (F, F, bool) {
        let (y, x) = if BINARY { (y.abs(), x.abs()) } else { (at_most(y.abs(), F::of(1e18)), F::ONE) };
        if y > x { (x, y, true) } else { (y, x, false) }
    }
}

impl<const BINARY: bool> Formula for Atan<BINARY> {
    /// The tangent, after turning back by π/4 if it is above ½.
    #[inline(always)]
    fn first<F: Format>(self, arguments: Two<F>) -> Two<F> {
        let (short, long, _) = Self::sides(arguments);
        let (taken, given) = if short + short > long { (long, short) } else { (F::ZERO, F::ZERO) };
        quotient((short - taken, nothing()), sum(long, given))
    }

    #[inline(always)]
    fn second<F: Format>(self, _: Two<F>, (t, low): Two<F>) -> Two<F> {
        let square = t * t;
        (fma(t * square, ATAN.at(square), fma(-low, square, low)), t)
    }

    #[inline(always)]
    fn last<F: Format>(self, (y, x): Two<F>, (t, _): Two<F>, (rest, _): Two<F>) -> F {
        let (short, long, is_steep) = Self::sides((y, x));
        let eighths = if short + short > long { F::ONE } else { F::ZERO };
        let (eighths, factor) = if is_steep { (F::of(2.0) - eighths, -F::ONE) } else { (eighths, F::ONE) };
        let is_behind = BINARY && x.is_sign_negative();
        let (eighths, factor) = if is_behind { (F::of(4.0) - eighths, -factor) } else { (eighths, factor) };
        angle(eighths, factor, (t, rest)).flipped_by(y)
    }

    #[inline(always)]
    fn flag<F: Format>(self, arguments: Two<F>) -> F::Flag {
        let ((short, long, _), least) = (Self::sides(arguments), F::ONE / F::MODERATE);
        F::flag(BINARY & ((long > F::MODERATE) | (long < least) | (short < least) & (short > F::ZERO)))
    }

    #[inline(always)]
    fn rare<F: Format>(self, (y, x): Two<F>) -> F {
        F::of(num_traits::Float::atan2(y.wide(), x.wide()))
    }
}
