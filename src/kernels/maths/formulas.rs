//! `exp` and `ln` of one number, without branches or tables. Each comes in steps too, for ordinary
//! arguments, and the steps give the same bits.
#![forbid(unsafe_code)]

use super::format::Format;

/// A function as a chain of steps. In a loop of its own, each is short enough for the processor to overlap
/// many elements; the whole chain is not.
pub(super) trait Steps {
    /// For any argument.
    fn whole<F: Format>(x: F) -> F;
    /// Negative if `x` is not one for the steps.
    fn flag<F: Format>(x: F) -> F::Flag;
    fn first<F: Format>(x: F) -> F;
    fn second<F: Format>(first: F) -> F;
    fn last<F: Format>(x: F, second: F) -> F;
}

/// For four coefficients or more. The high ones go in two chains that do not wait for each other, and the
/// lowest, whose rounding matters, in one.
#[inline(always)]
fn polynomial<F: Format>(coefficients: &[F], x: F) -> F {
    let (high, low) = coefficients.split_at((coefficients.len() - 1) / 2 * 2);
    let (square, mut odd, mut even) = (x * x, high[0], high[1]);
    for pair in high[2..].as_chunks::<2>().0 {
        (odd, even) = (odd.mul_add(square, pair[0]), even.mul_add(square, pair[1]));
    }
    let mut value = odd.mul_add(x, even);
    for &coefficient in low {
        value = value.mul_add(x, coefficient);
    }
    value
}

/// eˣ = 2ᵏ · eʳ, where x = k ln 2 + r.
pub(super) struct Exp;

impl Exp {
    /// `k + ROUNDER`, and the two parts of `r`.
    #[inline(always)]
    fn reduce<F: Format>(x: F) -> (F, F, F) {
        let rounded = x.mul_add(F::LOG2_E, F::ROUNDER);
        let k = rounded - F::ROUNDER;
        (rounded, k.mul_add(-F::LN_2_HIGH, x), k * -F::LN_2_LOW)
    }

    /// `k + ROUNDER`, and eʳ.
    #[inline(always)]
    fn factors<F: Format>(x: F, series: F) -> (F, F) {
        let (rounded, r_high, r_low) = Self::reduce(x);
        let r = r_high + r_low;
        (rounded, F::one() + (r_high + (r * r).mul_add(series, r_low)))
    }
}

impl Steps for Exp {
    #[inline(always)]
    fn whole<F: Format>(x: F) -> F {
        // NaN fails both comparisons and flows through to the result.
        let (lowest, highest) = F::EXP_RANGE;
        let x = if x < lowest { lowest } else { x };
        let x = if x > highest { highest } else { x };
        let (rounded, reduced) = Self::factors(x, Self::second(Self::first(x)));

        // 2ᵏ may be out of range when the result is not, so it is applied in two halves.
        let first_half = (rounded - F::ROUNDER).mul_add(F::HALF, F::ROUNDER);
        let second_half = rounded - (first_half - F::ROUNDER);
        reduced * first_half.power_of_two() * second_half.power_of_two()
    }

    #[inline(always)]
    fn flag<F: Format>(x: F) -> F::Flag {
        (x * x).flag_outside(F::zero(), F::EXP_ORDINARY * F::EXP_ORDINARY)
    }

    #[inline(always)]
    fn first<F: Format>(x: F) -> F {
        let (_, r_high, r_low) = Self::reduce(x);
        r_high + r_low
    }

    #[inline(always)]
    fn second<F: Format>(r: F) -> F {
        polynomial(F::EXP_SERIES, r)
    }

    #[inline(always)]
    fn last<F: Format>(x: F, series: F) -> F {
        let (rounded, reduced) = Self::factors(x, series);
        reduced * rounded.power_of_two()
    }
}

/// ln x = k ln 2 + ln m, and with m = 1 + f, ln m = 2 atanh(s) for s = f / (2 + f).
pub(super) struct Ln;

impl Ln {
    #[inline(always)]
    fn ratio<F: Format>(m: F) -> F {
        (m - F::one()) / (m + F::one())
    }

    #[inline(always)]
    fn of_parts<F: Format>((m, k): (F, F), s: F) -> F {
        let f = m - F::one();
        let (square, half_f) = (s * s, f * F::HALF);
        // 2s = f − f²/2 + s·f²/2. The first term is exact, and the error of `s` reaches only the last.
        let tail = square.mul_add(polynomial(F::LN_SERIES, square), half_f * f);
        let correction = (-half_f).mul_add(f, s.mul_add(tail, k * F::LN_2_LOW));
        k.mul_add(F::LN_2_HIGH, f + correction)
    }
}

impl Steps for Ln {
    #[inline(always)]
    fn whole<F: Format>(x: F) -> F {
        let parts = x.split(x < F::min_positive_value());
        let value = Self::of_parts(parts, Self::ratio(parts.0));
        let value = if x < F::infinity() { value } else { x };
        let value = if x < F::zero() { F::nan() } else { value };
        if x == F::zero() { F::neg_infinity() } else { value }
    }

    #[inline(always)]
    fn flag<F: Format>(x: F) -> F::Flag {
        x.flag_outside(F::min_positive_value(), F::max_value())
    }

    #[inline(always)]
    fn first<F: Format>(x: F) -> F {
        Self::ratio(x.split(false).0)
    }

    #[inline(always)]
    fn second<F: Format>(s: F) -> F {
        s
    }

    #[inline(always)]
    fn last<F: Format>(x: F, s: F) -> F {
        Self::of_parts(x.split(false), s)
    }
}
