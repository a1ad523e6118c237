//! Floats and integers as exact fractions, for tests that are written once for every element type.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Float, Signed, Zero};
use std::fmt::Debug;

pub trait Real: Float + Debug + Into<f64> {
    /// Any finite float, with each exponent equally likely.
    fn any(rng: &mut fastrand::Rng) -> Self;
    fn of(value: f64) -> Self;
    fn neighbours(self) -> [Self; 2];
    fn is_even(self) -> bool;
}

macro_rules! reals {
    ($($float:ident $bits:ident),*) => {$(
        impl Real for $float {
            fn any(rng: &mut fastrand::Rng) -> Self {
                $float::from_bits(rng.$bits(..$float::INFINITY.to_bits())) * if rng.bool() { 1.0 } else { -1.0 }
            }

            fn of(value: f64) -> Self {
                value as $float
            }

            fn neighbours(self) -> [Self; 2] {
                [self.next_down(), self.next_up()]
            }

            fn is_even(self) -> bool {
                self.to_bits().is_multiple_of(2)
            }
        }
    )*};
}
reals!(f32 u32, f64 u64);

/// A round number, a short decimal, a number below 10, or one from anywhere in the range, near either end of it included.
pub fn varied<T: Real>(rng: &mut fastrand::Rng) -> T {
    match rng.u8(..10) {
        8.. => T::of(f64::from(rng.i32(-999..1000)) * 2_f64.powi(rng.i32(-2..12))),
        0..3 => T::of(f64::from(rng.i32(-99..100)) / 10.0),
        3..5 => T::of(rng.f64() * 20.0 - 10.0),
        5 => T::any(rng),
        6 => T::max_value() * T::of(rng.f64() * 2.0 - 1.0),
        _ => T::min_positive_value() * T::epsilon() * T::of(rng.i32(-999..1000).into()),
    }
}

pub fn exact(value: impl Into<f64>) -> BigRational {
    BigRational::from_float(value.into()).unwrap()
}

/// `value` in units of the least subnormal `f64`, which spares the time that reducing fractions takes.
pub fn units(value: impl Into<f64>) -> BigInt {
    let (mantissa, exponent, sign) = value.into().integer_decode();
    (BigInt::from(mantissa) * sign) << (exponent + 1075) >> 1
}

/// Whether no float is nearer than `found` to `numerator / denominator` [`units`], and a tie went to the even one.
pub fn is_nearest<T: Real>(found: T, numerator: &BigInt, denominator: usize) -> bool {
    let distance = |value: T| (units(value) * denominator - numerator).abs();
    found.neighbours().into_iter().filter(|other| other.is_finite()).all(|other| {
        let lead = distance(other) - distance(found);
        lead.is_positive() || lead.is_zero() && found.is_even()
    })
}
