//! Statistics in exact integer arithmetic, rounded once at the end.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Float, Signed, ToPrimitive};

/// Floats as integer multiples of 2^`exponent`.
pub struct Exact {
    values: Vec<BigInt>,
    exponent: i64,
}

fn rounded(numerator: BigInt, denominator: BigInt, exponent: i64) -> f64 {
    let ratio = BigRational::new_raw(numerator << exponent.max(0), denominator << (-exponent).max(0));
    ratio.to_f64().unwrap()
}

impl Exact {
    pub fn new(values: impl IntoIterator<Item = impl Into<f64>>) -> Self {
        let parts: Vec<_> = values.into_iter().map(|value| value.into().integer_decode()).collect();
        let exponent =
            parts.iter().filter(|part| part.0 != 0).map(|part| i64::from(part.1)).min().unwrap_or(0);
        let scaled = |&(mantissa, own, sign): &(u64, i16, i8)| {
            (BigInt::from(mantissa) * sign) << (i64::from(own) - exponent).max(0)
        };
        Self { values: parts.iter().map(scaled).collect(), exponent }
    }

    fn count(&self) -> BigInt {
        self.values.len().into()
    }

    pub fn sum(&self) -> f64 {
        rounded(self.values.iter().sum(), 1.into(), self.exponent)
    }

    pub fn magnitude(&self) -> f64 {
        rounded(self.values.iter().map(BigInt::abs).sum(), 1.into(), self.exponent)
    }

    pub fn mean(&self) -> f64 {
        rounded(self.values.iter().sum(), self.count(), self.exponent)
    }

    /// n(x − μ) for each value.
    fn deviations(&self) -> impl Iterator<Item = BigInt> {
        let sum: BigInt = self.values.iter().sum();
        self.values.iter().map(move |value| value * self.values.len() - &sum)
    }

    /// The central moment, and the same of the absolute deviations, which is the scale of its error.
    pub fn moment(&self, order: u32) -> (f64, f64) {
        let powers: Vec<BigInt> = self.deviations().map(|deviation| deviation.pow(order)).collect();
        let mean = |sum| rounded(sum, self.count().pow(order + 1), self.exponent * i64::from(order));
        (mean(powers.iter().sum()), mean(powers.iter().map(BigInt::abs).sum()))
    }

    /// With `ddof` 0.
    pub fn covariance(&self, other: &Self) -> f64 {
        let sum = self.deviations().zip(other.deviations()).map(|(x, y)| x * y).sum();
        rounded(sum, self.count().pow(3), self.exponent + other.exponent)
    }

    /// The weighted mean, and the weighted variance with `ddof` 0.
    pub fn weighted(&self, weights: &Self) -> (f64, f64) {
        let pairs = || self.values.iter().zip(&weights.values);
        let total: BigInt = weights.values.iter().sum();
        let products: BigInt = pairs().map(|(x, w)| x * w).sum();
        let squares = pairs().map(|(x, w)| w * (x * &total - &products).pow(2)).sum();
        (rounded(products, total.clone(), self.exponent), rounded(squares, total.pow(3), 2 * self.exponent))
    }
}
