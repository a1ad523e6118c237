//! Rounds an integer times a power of two to the nearest float.

use num_traits::Float;

/// `f32` or `f64`.
pub(crate) trait Ieee: Float + Into<f64> {
    const DIGITS: i32;
    /// The least subnormal number is 2 to this power.
    const LEAST_EXPONENT: i32;

    /// The positive float with these bits, or infinity if they lie beyond it.
    fn with_bits(bits: u64) -> Self;
    fn narrowed(value: f64) -> Self;
}

macro_rules! formats {
    ($($float:ident),*) => {$(
        impl Ieee for $float {
            const DIGITS: i32 = $float::MANTISSA_DIGITS as i32;
            const LEAST_EXPONENT: i32 = $float::MIN_EXP - $float::MANTISSA_DIGITS as i32;

            #[inline(always)]
            fn with_bits(bits: u64) -> Self {
                $float::from_bits(bits.min($float::INFINITY.to_bits().into()) as _)
            }

            #[inline(always)]
            fn narrowed(value: f64) -> Self {
                value as $float
            }
        }
    )*};
}
formats!(f32, f64);

/// The float nearest to `magnitude · 2^exponent`, or the even one of two. `magnitude` has 60 to 127 bits.
#[inline]
pub(super) fn rounded<T: Ieee>(magnitude: u128, exponent: i32) -> T {
    let last_place = (exponent + magnitude.ilog2() as i32 + 1 - T::DIGITS).max(T::LEAST_EXPONENT);
    let dropped = (last_place - exponent) as u32;
    if dropped >= u128::BITS {
        return T::zero();
    }
    let mantissa = (magnitude + (1 << (dropped - 1)) - 1 + (magnitude >> dropped & 1)) >> dropped;
    // The leading bit of a normal number carries into the field of the exponent.
    let field = (last_place - T::LEAST_EXPONENT).min(2047) as u64;
    T::with_bits((field << (T::DIGITS - 1)) + mantissa as u64)
}
