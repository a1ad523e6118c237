//! Numbers of about 104 bits, as the sum of two `f64`s (Dekker, 1971), for results that must round only once.
//! There is no fused multiply-add and no call to the platform, so every target gets the same bits.
#![forbid(unsafe_code)]

use num_traits::Float;

/// The rounded sum, and exactly what rounding left out (Knuth).
#[inline(always)]
pub(crate) fn two_sum<T: Float>(a: T, b: T) -> (T, T) {
    let sum = a + b;
    let part_of_b = sum - a;
    (sum, (a - (sum - part_of_b)) + (b - part_of_b))
}

/// The leading 26 bits and the rest, so that products of such halves are exact (Veltkamp).
#[inline(always)]
pub(super) fn halves(value: f64) -> (f64, f64) {
    let spread = value * f64::from((1 << 27) + 1);
    let high = spread - (spread - value);
    (high, value - high)
}

/// For an exponent in the normal range.
#[inline(always)]
pub(super) const fn two_to(exponent: i32) -> f64 {
    f64::from_bits(((exponent + 1023) as u64) << 52)
}

/// The number of terms of a series that reach the last bit of a [`Double`].
const TERMS: u32 = 23;

/// `high + low`, where `high` is the nearest `f64`. It must stay far from overflow and underflow.
#[derive(Clone, Copy)]
pub(crate) struct Double {
    pub(crate) high: f64,
    pub(super) low: f64,
}

impl From<f64> for Double {
    #[inline(always)]
    fn from(high: f64) -> Self {
        Self { high, low: 0.0 }
    }
}

impl Double {
    const LN_2: Self = Self { high: core::f64::consts::LN_2, low: 2.319_046_813_846_299_6e-17 };
    pub(crate) const LN_10: Self = Self { high: core::f64::consts::LN_10, low: -2.170_756_223_382_249_4e-16 };

    #[inline(always)]
    fn normalised(large: f64, small: f64) -> Self {
        let high = large + small;
        Self { high, low: small - (high - large) }
    }

    #[inline]
    pub(super) fn plus(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        let ((high, error), (low, rest)) = (two_sum(self.high, other.high), two_sum(self.low, other.low));
        let Self { high, low } = Self::normalised(high, error + low);
        Self::normalised(high, low + rest)
    }

    #[inline]
    pub(super) fn minus(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        self.plus(Self { high: -other.high, low: -other.low })
    }

    #[inline]
    pub(crate) fn times(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        let (product, (a, b), (c, d)) = (self.high * other.high, halves(self.high), halves(other.high));
        let error = a * c - product + a * d + b * c + b * d;
        Self::normalised(product, error + (self.high * other.low + self.low * other.high))
    }

    #[inline]
    pub(crate) fn over(self, other: impl Into<Self>) -> Self {
        let other = other.into();
        let quotient = self.high / other.high;
        Self::normalised(quotient, self.minus(other.times(quotient)).high / other.high)
    }
}

/// A positive number of any size: `mantissa · 2^exponent`, with the mantissa from about √½ to √2.
#[derive(Clone, Copy)]
pub(crate) struct Scaled {
    pub(super) mantissa: Double,
    pub(super) exponent: i32,
}

impl Scaled {
    /// For a positive finite number.
    pub(crate) fn new(value: f64) -> Self {
        let (mantissa, exponent, _) = value.integer_decode();
        let top = mantissa.ilog2() as i32;
        Self::normalised((mantissa as f64 * two_to(-top)).into(), i32::from(exponent) + top)
    }

    /// For a mantissa from about ½ to 2.
    #[inline]
    fn normalised(Double { high, low }: Double, exponent: i32) -> Self {
        use core::f64::consts::{FRAC_1_SQRT_2, SQRT_2};
        let carry = i32::from(high > SQRT_2) - i32::from(high < FRAC_1_SQRT_2);
        let factor = two_to(-carry);
        Self { mantissa: Double { high: high * factor, low: low * factor }, exponent: exponent + carry }
    }

    #[inline]
    pub(crate) fn times(self, other: Self) -> Self {
        Self::normalised(self.mantissa.times(other.mantissa), self.exponent + other.exponent)
    }

    pub(crate) fn over(self, other: Self) -> Self {
        Self::normalised(self.mantissa.over(other.mantissa), self.exponent - other.exponent)
    }

    /// e to a `power` of at most a million in magnitude, by Taylor's series.
    pub(super) fn exp(power: Double) -> Self {
        let exponent = Float::round(power.high / Double::LN_2.high);
        let rest = power.minus(Double::LN_2.times(exponent));
        let step = |sum: Double, k: u32| sum.times(rest.over(f64::from(k))).plus(1.0);
        Self { mantissa: (1..=TERMS).rev().fold(1.0.into(), step), exponent: exponent as i32 }
    }

    /// The natural logarithm, to the last bit of a [`Double`].
    pub(super) fn ln(self) -> Double {
        self.ln_within(TERMS / 2)
    }

    /// The natural logarithm, to about 53 + 5 · `wide_terms` bits: `ln m = 2 atanh((m − 1) / (m + 1))`, with the
    /// later terms of that series in plain `f64`.
    pub(crate) fn ln_within(self, wide_terms: u32) -> Double {
        let ratio = self.mantissa.minus(1.0).over(self.mantissa.plus(1.0));
        let (square, odd) = (ratio.times(ratio), |k: u32| f64::from(2 * k + 1));
        let tail = (wide_terms..wide_terms + 11).rev().fold(0.0, |sum, k| sum * square.high + 2.0 / odd(k));
        let step = |sum: Double, k: u32| sum.times(square).plus(Double::from(2.0).over(odd(k)));
        let series = (0..wide_terms).rev().fold(tail.into(), step);
        Double::LN_2.times(f64::from(self.exponent)).plus(series.times(ratio))
    }
}
