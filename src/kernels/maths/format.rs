//! What the formulas need to know about `f32` and `f64`, and the arithmetic that they share.
#![forbid(unsafe_code)]

use num_traits::{Float, PrimInt};

/// Two numbers. Often they stand for their sum, and the second holds what the first has no room for.
pub(super) type Two<F> = (F, F);

/// The constants and bit manipulation of one float format.
pub(crate) trait Format: Float + 'static {
    /// The signed integer of the same size.
    type Flag: PrimInt;

    const IS_SINGLE: bool = size_of::<Self>() == 4;
    const ZERO: Self;
    const HALF: Self;
    const ONE: Self;
    /// The leading bits of ln 2: few enough that multiplying by any exponent is exact.
    const LN_2_HIGH: Self;
    const LN_2_LOW: Self;
    /// From one over this up to this, a square and its rounding error are normal numbers.
    const MODERATE: Self;
    /// Adding this rounds to an integer, and leaves that integer as a biased exponent in the low bits.
    const ROUNDER: Self;

    /// The nearest number.
    fn of(value: f64) -> Self;

    fn wide(self) -> f64;

    /// Negative if `raised`. Flags combine by `|`, which vectorises better than `bool` does.
    fn flag(raised: bool) -> Self::Flag;

    /// Negative unless `self` is from `low` to `high`, neither of which is negative.
    fn flag_outside(self, low: Self, high: Self) -> Self::Flag;

    /// 2ᵏ, given `k + ROUNDER`.
    fn power_of_two(self) -> Self;

    /// A number whose sign is the given bit of this one.
    fn bit_as_sign(self, bit: u32) -> Self;

    /// Negated if the sign of `other` is negative.
    fn flipped_by(self, other: Self) -> Self;

    /// One over a moderate positive number, within 6%. It is finite for zero.
    fn rough_reciprocal(self) -> Self;

    /// Writes a positive finite number as `m · 2ᵏ` with `m` between √½ and √2, and returns `(m, k)`.
    fn split(self, subnormal: bool) -> Two<Self>;
}

macro_rules! bit_manipulation {
    ($float:ident, $bits:ty, $signed:ty) => {
        type Flag = $signed;

        const ZERO: Self = 0.0;
        const HALF: Self = 0.5;
        const ONE: Self = 1.0;
        const ROUNDER: Self =
            (((3 as $bits) << (Self::MANTISSA_DIGITS - 2)) + Self::MAX_EXP as $bits - 1) as Self;

        #[inline(always)]
        fn of(value: f64) -> Self {
            value as Self
        }

        #[inline(always)]
        fn wide(self) -> f64 {
            self as f64
        }

        #[inline(always)]
        fn flag(raised: bool) -> $signed {
            // With all bits set, two conditions would become a chain of selections, which does not vectorise.
            (raised as $signed) << (<$signed>::BITS - 1)
        }

        #[inline(always)]
        fn flag_outside(self, low: Self, high: Self) -> $signed {
            (self.to_bits().wrapping_sub(low.to_bits()) | high.to_bits().wrapping_sub(self.to_bits()))
                as $signed
        }

        #[inline(always)]
        fn power_of_two(self) -> Self {
            Self::from_bits(self.to_bits() << (Self::MANTISSA_DIGITS - 1))
        }

        #[inline(always)]
        fn bit_as_sign(self, bit: u32) -> Self {
            Self::from_bits(self.to_bits() << (<$bits>::BITS - 1 - bit))
        }

        #[inline(always)]
        fn flipped_by(self, other: Self) -> Self {
            Self::from_bits(self.to_bits() ^ other.to_bits() & !(<$bits>::MAX >> 1))
        }

        #[inline(always)]
        fn rough_reciprocal(self) -> Self {
            // The bits of a float are nearly its logarithm.
            Self::from_bits(
                const { $float::to_bits(1.0) + $float::to_bits(0.95) }.wrapping_sub(self.to_bits()),
            )
        }

        #[inline(always)]
        fn split(self, subnormal: bool) -> (Self, Self) {
            const FRACTION_BITS: u32 = $float::MANTISSA_DIGITS - 1;
            const FRACTION: $bits = (1 << FRACTION_BITS) - 1;
            const ROOT_HALF: $bits = core::$float::consts::FRAC_1_SQRT_2.to_bits();
            // Scales a subnormal into the normal range. Its own last bit is worth 1.
            const LARGE: $float = (FRACTION + 1) as $float;
            const BIAS: $float = LARGE + ($float::MAX_EXP - 1) as $float;

            let normal = self * if subnormal { LARGE } else { 1.0 };
            let bias = if subnormal { BIAS + FRACTION_BITS as Self } else { BIAS };
            // Carries into the exponent exactly when the significand is at least √2.
            let bits = normal.to_bits().wrapping_add($float::to_bits(1.0) - ROOT_HALF);
            let exponent = Self::from_bits(bits >> FRACTION_BITS | LARGE.to_bits()) - bias;
            (Self::from_bits((bits & FRACTION) + ROOT_HALF), exponent)
        }
    };
}

impl Format for f64 {
    const LN_2_HIGH: Self = 762_123_384_786.0 / (1_u64 << 40) as f64;
    const LN_2_LOW: Self = -1.7239444525614835e-13;
    const MODERATE: Self = 1e144;
    bit_manipulation!(f64, u64, i64);
}

impl Format for f32 {
    const LN_2_HIGH: Self = 22_713.0 / (1 << 15) as f32;
    const LN_2_LOW: Self = 1.4286068e-6;
    const MODERATE: Self = 1e15;
    bit_manipulation!(f32, u32, i32);
}

/// `a · b + c`, rounded once.
#[inline(always)]
pub(super) fn fma<F: Format>(a: F, b: F, c: F) -> F {
    a.mul_add(b, c)
}

/// `a · b + c`, and what rounding left out of it. The product must be the smaller term, unless `c` is zero.
#[inline(always)]
pub(super) fn fma_with_error<F: Format>(a: F, b: F, c: F) -> Two<F> {
    let sum = fma(a, b, c);
    (sum, fma(a, b, c - sum))
}

/// The rounded product, and exactly what rounding left out.
#[inline(always)]
pub(super) fn product<F: Format>(a: F, b: F) -> Two<F> {
    (a * b, fma(a, b, -(a * b)))
}

/// The rounded sum, and exactly what rounding left out.
#[inline(always)]
pub(super) fn sum<F: Format>(large: F, small: F) -> Two<F> {
    (large + small, (large - (large + small)) + small)
}

/// A quotient to twice the precision, with one division.
#[inline(always)]
pub(super) fn quotient<F: Format>(numerator: Two<F>, (high, low): Two<F>) -> Two<F> {
    let inverse = F::ONE / high;
    let rough = numerator.0 * inverse;
    (rough, fma(-rough, low, fma(-rough, high, numerator.0) + numerator.1) * inverse)
}

/// The low part of a number that has none. Adding it compiles to nothing, which is not so for +0.
#[inline(always)]
pub(super) fn nothing<F: Format>() -> F {
    -F::ZERO
}

/// A constant to twice the precision.
#[inline(always)]
pub(super) fn constant<F: Format>((high, low): Two<f64>) -> Two<F> {
    (F::of(high), F::of((high - F::of(high).wide()) + low))
}

/// The value for `f32` or that for `f64`.
#[inline(always)]
pub(super) fn by_format<F: Format>(single: f64, double: f64) -> F {
    F::of(if F::IS_SINGLE { single } else { double })
}

/// NaN stays NaN.
#[inline(always)]
pub(super) fn at_most<F: Format>(x: F, limit: F) -> F {
    if x > limit { limit } else { x }
}

/// NaN stays NaN.
#[inline(always)]
pub(super) fn at_least<F: Format>(x: F, limit: F) -> F {
    if x < limit { limit } else { x }
}

/// The coefficients of a polynomial for each format.
pub(super) struct Series {
    pub(super) single: &'static [f64],
    pub(super) double: &'static [f64],
}

impl Series {
    #[inline(always)]
    pub(super) fn at<F: Format>(self, x: F) -> F {
        polynomial(if F::IS_SINGLE { self.single } else { self.double }, x)
    }
}

/// For three coefficients or more, the highest power first. The high ones go in two chains that do not wait for
/// each other, and the lowest, whose rounding matters, in one.
#[inline(always)]
pub(super) fn polynomial<F: Format>(coefficients: &[f64], x: F) -> F {
    let (square, mut odd, mut even) = (x * x, F::of(coefficients[0]), F::of(coefficients[1]));
    let mut next = 2;
    while next + 2 < coefficients.len() {
        odd = fma(odd, square, F::of(coefficients[next]));
        even = fma(even, square, F::of(coefficients[next + 1]));
        next += 2;
    }
    let value = fma(fma(odd, x, even), x, F::of(coefficients[next]));
    if next + 1 < coefficients.len() { fma(value, x, F::of(coefficients[next + 1])) } else { value }
}
