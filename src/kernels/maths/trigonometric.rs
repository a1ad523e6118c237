//! `sin`, `cos` and `tan`, from the sine and cosine of r, where |x| = k π/2 + r.
#![forbid(unsafe_code)]

use super::coefficients::{COS, SIN};
use super::driver::Formula;
use super::format::{Format, Two, by_format, fma, fma_with_error, quotient, sum};
use core::f64::consts::{FRAC_2_PI, FRAC_PI_2};

/// A number whose last two bits are those of `k + shift`, and `k`.
#[inline(always)]
fn quarter_turns<F: Format>(x: F, shift: f64) -> Two<F> {
    // `ROUNDER` is one short of a multiple of four.
    let rounder = F::ROUNDER + F::of(1.0 + shift);
    let rounded = fma(x.abs(), F::of(FRAC_2_PI), rounder);
    (rounded, rounded - rounder)
}

/// `r` to twice the precision. It can be 2⁻⁶¹ for an `f64`, so π/2 is in three parts.
#[inline(always)]
fn remainder<F: Format>(x: F, k: F) -> Two<F> {
    let second: F = by_format(-4.371138828673793e-8, 6.123233995736766e-17);
    let third: F = by_format(-1.7151245100058819e-15, -1.4973849048591698e-33);
    let exact = fma(-k, F::of(FRAC_PI_2), x.abs());
    let r = exact - k * second;
    (r, fma(-k, third, fma(-k, second, exact - r)))
}

/// The sine and the cosine of `r`, each as two terms.
#[inline(always)]
fn sine_and_cosine<F: Format>((r, low): Two<F>) -> (Two<F>, Two<F>) {
    let square = r * r;
    let (parabola, lost) = fma_with_error(-(r * F::HALF), r, F::ONE);
    let sine = fma(square * r, SIN.at(square), low * parabola);
    ((r, sine), (parabola, fma(square * square, COS.at(square), fma(-r, low, lost))))
}

/// Larger angles need more digits of π, and go to the platform's `f64` function.
#[inline(always)]
fn flag_huge<F: Format>(x: F) -> F::Flag {
    F::flag(x.abs() > by_format(262_144.0, 1e12))
}

/// `sin` if `ODD`, and otherwise `cos`, which is a quarter turn ahead.
#[derive(Clone, Copy)]
pub(crate) struct Wave<const ODD: bool>;

impl<const ODD: bool> Wave<ODD> {
    const SHIFT: f64 = if ODD { 0.0 } else { 1.0 };
}

impl<const ODD: bool> Formula for Wave<ODD> {
    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        remainder(x, quarter_turns(x, Self::SHIFT).1)
    }

    #[inline(always)]
    fn last<F: Format>(self, (x, _): Two<F>, r: Two<F>, _: Two<F>) -> F {
        let ((turns, _), (sine, cosine)) = (quarter_turns(x, Self::SHIFT), sine_and_cosine(r));
        let (sine, cosine) = (sine.0 + sine.1, cosine.0 + cosine.1);
        let value = if turns.bit_as_sign(0).is_sign_negative() { cosine } else { sine };
        let sign = turns.bit_as_sign(1);
        value.flipped_by(if ODD { sign.flipped_by(x) } else { sign })
    }

    #[inline(always)]
    fn flag<F: Format>(self, (x, _): Two<F>) -> F::Flag {
        flag_huge(x)
    }

    #[inline(always)]
    fn rare<F: Format>(self, (x, _): Two<F>) -> F {
        F::of(if ODD { num_traits::Float::sin(x.wide()) } else { num_traits::Float::cos(x.wide()) })
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Tan;

impl Formula for Tan {
    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        remainder(x, quarter_turns(x, 0.0).1)
    }

    /// The second terms of the sine and of the cosine.
    #[inline(always)]
    fn second<F: Format>(self, _: Two<F>, r: Two<F>) -> Two<F> {
        let (sine, cosine) = sine_and_cosine(r);
        (sine.1, cosine.1)
    }

    #[inline(always)]
    fn last<F: Format>(self, (x, _): Two<F>, r: Two<F>, rests: Two<F>) -> F {
        let (sine, cosine) = sine_and_cosine(r);
        let (sine, cosine) = (sum(sine.0, rests.0), sum(cosine.0, rests.1));
        let sign = quarter_turns(x, 0.0).0.bit_as_sign(0);
        let (above, below) = if sign.is_sign_negative() { (cosine, sine) } else { (sine, cosine) };
        let (high, low) = quotient(above, below);
        (high + low).flipped_by(sign.flipped_by(x))
    }

    #[inline(always)]
    fn flag<F: Format>(self, (x, _): Two<F>) -> F::Flag {
        flag_huge(x)
    }

    #[inline(always)]
    fn rare<F: Format>(self, (x, _): Two<F>) -> F {
        F::of(num_traits::Float::tan(x.wide()))
    }
}
