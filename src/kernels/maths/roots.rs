//! `cbrt` and `hypot`: an estimate, and a step of Newton's method on its exact residual.
#![forbid(unsafe_code)]

use super::coefficients::INVERSE_CBRT;
use super::driver::Formula;
use super::format::{Format, Two, fma, fma_with_error, polynomial, product};

/// ∛x = 2ʲ ∛a, where |x| = a · 8ʲ.
#[derive(Clone, Copy)]
pub(crate) struct Cbrt;

impl Formula for Cbrt {
    /// The significand and the exponent.
    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        x.abs().split(x.abs() < F::min_positive_value())
    }

    /// `a`, and 1 / ∛a to more than half the precision.
    #[inline(always)]
    fn second<F: Format>(self, _: Two<F>, (m, k): Two<F>) -> Two<F> {
        let third = F::of(1.0 / 3.0);
        let i = fma(fma(k, third, F::ROUNDER) - F::ROUNDER, F::of(-3.0), k);
        // The parabola through 1 / ∛2ⁱ at −1, 0 and 1.
        let factor = fma(fma(i, F::of(0.02681078793948645), F::of(-0.2331102619553867)), i, F::ONE);
        let (a, y) = (m * (i + F::ROUNDER).power_of_two(), polynomial(INVERSE_CBRT, m) * factor);
        (a, if F::IS_SINGLE { y } else { fma(y * third, fma(-(a * y), y * y, F::ONE), y) })
    }

    #[inline(always)]
    fn last<F: Format>(self, (x, _): Two<F>, (_, k): Two<F>, (a, y): Two<F>) -> F {
        let (third, root) = (F::of(1.0 / 3.0), a * (y * y));
        let (square, square_low) = product(root, root);
        let root = fma(fma(-square_low, root, fma(-square, root, a)), y * y * third, root);
        let root = (root * fma(k, third, F::ROUNDER).power_of_two()).flipped_by(x);
        // Zeros, infinities and NaN are their own roots.
        if (x + x).abs() > x.abs() { root } else { x }
    }
}

/// With the other side, which must be a number of the format.
#[derive(Clone, Copy)]
pub(crate) struct Hypot(pub(crate) f64);

impl Hypot {
    /// The shorter side, and the longer.
    #[inline(always)]
    fn sides<F: Format>(self, x: F) -> Two<F> {
        let (x, other) = (x.abs(), F::of(self.0).abs());
        if x > other { (other, x) } else { (x, other) }
    }
}

impl Formula for Hypot {
    #[inline(always)]
    fn first<F: Format>(self, (x, _): Two<F>) -> Two<F> {
        let (short, long) = self.sides(x);
        let (square, square_low) = product(long, long);
        let (total, low) = fma_with_error(short, short, square);
        (total, low + square_low)
    }

    #[inline(always)]
    fn last<F: Format>(self, _: Two<F>, (total, low): Two<F>, _: Two<F>) -> F {
        let root = total.sqrt();
        fma(fma(-root, root, total) + low, (root + root).rough_reciprocal(), root)
    }

    #[inline(always)]
    fn flag<F: Format>(self, (x, _): Two<F>) -> F::Flag {
        self.sides(x).1.flag_outside(F::ONE / F::MODERATE, F::MODERATE)
    }

    #[inline(always)]
    fn rare<F: Format>(self, (x, _): Two<F>) -> F {
        F::of(num_traits::Float::hypot(x.wide(), self.0))
    }
}
