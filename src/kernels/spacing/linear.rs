//! Values with equal differences.

use super::rounding::{Ieee, rounded};
use crate::kernels::double::{Double, halves, two_sum, two_to};
use crate::kernels::number::{float, half};
use crate::kernels::strided::VECTORS;

/// The float nearest to the point `steps / gaps` of the way between two finite numbers.
#[inline]
pub(crate) fn nearest_between<T: Ieee>(start: T, end: T, steps: usize, gaps: usize) -> T {
    if are_plain(start, end, gaps) {
        by_division(start, end, steps, gaps)
    } else {
        in_integers(start, end, steps, gaps)
    }
}

/// Whether the ends are whole or half numbers, so small that only the last step of [`by_division`] rounds.
#[inline(always)]
fn are_plain<T: Ieee>(start: T, end: T, gaps: usize) -> bool {
    // From here up, floats are half a unit apart.
    let limit = half::<T>() / T::epsilon();
    let is_round = |value: T| (value.abs() + limit) - limit == value.abs();
    (start.abs() + end.abs() + T::one()) * float(gaps) < limit && is_round(start) && is_round(end)
}

#[inline(always)]
fn by_division<T: Ieee>(start: T, end: T, steps: usize, gaps: usize) -> T {
    let signed = |count: usize| T::from(count as isize).unwrap_or_else(T::nan);
    (start * signed(gaps) + (end - start) * signed(steps)) / signed(gaps)
}

fn in_integers<T: Ieee>(start: T, end: T, steps: usize, gaps: usize) -> T {
    // Each term fills 126 bits, of which at least the last 9 are zeros.
    let term = |value: T, weight: usize| {
        let (mantissa, exponent, sign) = value.integer_decode();
        let product = u128::from(mantissa) * weight as u128;
        let shift = product.leading_zeros() - 2;
        let exponent = if product == 0 { i32::MIN / 2 } else { i32::from(exponent) - shift as i32 };
        (exponent, product << shift, sign)
    };
    let (first, second) = (term(start, gaps - steps), term(end, steps));
    let ((exponent, large, sign), small) = if first > second { (first, second) } else { (second, first) };
    // A last bit of 1 stands for whatever is cut off, and keeps the value off a tie.
    let distance = (exponent - small.0) as u32;
    let aligned = small.1.unbounded_shr(distance);
    let aligned = aligned | u128::from(aligned.unbounded_shl(distance) != small.1);
    let sum = if sign == small.2 { large + aligned } else { large - aligned };
    if sum == 0 {
        return T::zero();
    }
    let (shift, gaps) = (sum.leading_zeros() - 1, gaps as u128);
    let quotient = (sum << shift) / gaps;
    let magnitude: T =
        rounded(quotient | u128::from(quotient * gaps != sum << shift), exponent - shift as i32);
    if sign < 0 { -magnitude } else { magnitude }
}

/// [`nearest_between`] for many points, most of which a few float operations settle.
#[derive(Clone, Copy)]
pub(crate) struct Linear<T> {
    start: T,
    end: T,
    gaps: usize,
    plain: bool,
    /// `None` where floats are slower than integers, or cannot be trusted.
    estimate: Option<Estimate>,
}

#[derive(Clone, Copy)]
struct Estimate {
    /// The first 26 bits of the step, whose multiples are exact, and the rest.
    step: (f64, f64),
    /// More than the error of an estimate.
    doubt: f64,
}

impl<T: Ieee> Linear<T> {
    /// For finite ends, and at least one gap.
    #[inline]
    pub(crate) fn new(start: T, end: T, gaps: usize) -> Self {
        let plain = are_plain(start, end, gaps);
        let estimate =
            if VECTORS && !plain && gaps < 1 << 26 { Self::estimate(start, end, gaps) } else { None };
        Self { start, end, gaps, plain, estimate }
    }

    fn estimate(start: T, end: T, gaps: usize) -> Option<Estimate> {
        let size = start.abs().into() + end.abs().into();
        let step = Double::from(end.into()).minus(start.into()).over(gaps as f64);
        let (high, low) = halves(step.high);
        // An `f32` is rounded to `f64` on its way.
        let doubt = size * two_to(if T::DIGITS < 53 { -50 } else { -74 });
        (two_to(-800)..two_to(800))
            .contains(&size)
            .then_some(Estimate { step: (high, low + step.low), doubt })
    }

    #[inline]
    pub(crate) fn at(self, steps: usize) -> T {
        if self.plain {
            return by_division(self.start, self.end, steps, self.gaps);
        }
        if let Some(Estimate { step: (high, low), doubt }) = self.estimate {
            let count = f64::from(steps as i32);
            let (sum, error) = two_sum(self.start.into(), count * high);
            let rest = error + count * low;
            let (least, most) = (T::narrowed(sum + (rest - doubt)), T::narrowed(sum + (rest + doubt)));
            if least == most {
                return most;
            }
        }
        in_integers(self.start, self.end, steps, self.gaps)
    }
}
