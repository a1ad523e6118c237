//! Conversions and divisions whose plain form does not vectorise. Each gives exactly what `as`, `/` or `%` does.

use crate::kernels::strided::VECTORS;
use crate::same_type::Same;

/// `as` from a float to an integer.
pub(crate) trait Truncate<I> {
    fn truncated(self) -> I;
}

macro_rules! narrow_targets {
    ($($integer:ty)*) => {$(
        narrow_targets!(f32 => $integer);
        narrow_targets!(f64 => $integer);
    )*};
    ($float:ty => $integer:ty) => {
        impl Truncate<$integer> for $float {
            #[inline(always)]
            fn truncated(self) -> $integer {
                // Only x86 lacks a conversion that saturates.
                if !cfg!(target_arch = "x86_64") {
                    return self as $integer;
                }
                const MAX_IS_EXACT: bool = <$integer>::MAX as $float as i64 == <$integer>::MAX as i64;
                const HIGH: $float =
                    if MAX_IS_EXACT { <$integer>::MAX as $float } else { (<$integer>::MAX as $float).next_down() };
                const LOW: $float = <$integer>::MIN as $float;
                let number = if self.is_nan() { 0.0 } else { self };
                let raised = if number > LOW { number } else { LOW };
                // SAFETY: it is from `LOW` to `HIGH`, both of which the type holds.
                let within = unsafe { (if raised < HIGH { raised } else { HIGH }).to_int_unchecked::<$integer>() };
                within | if !MAX_IS_EXACT && self > HIGH { <$integer>::MAX } else { 0 }
            }
        }
    };
}
narrow_targets!(i8 i16 i32 u8 u16 u32);

macro_rules! wide_targets {
    ($($integer:ty)*) => {$(
        impl Truncate<$integer> for f64 {
            #[inline(always)]
            fn truncated(self) -> $integer {
                self as $integer
            }
        }

        impl Truncate<$integer> for f32 {
            #[inline(always)]
            fn truncated(self) -> $integer {
                self as $integer
            }
        }
    )*};
}
wide_targets!(i64 i128 isize u64 u128 usize);

/// Divides many integers of up to 32 bits by one, through a product of floats.
///
/// The reciprocal is a little too large, so that a whole quotient is reached. Any other is at least `1 / divisor`
/// short of the next, which is more than that adds.
#[derive(Clone, Copy)]
pub(crate) struct Divisor<T> {
    value: T,
    reciprocal: f64,
}

macro_rules! with_integer {
    ($T:ty, |$same:ident, $Integer:ident, $Float:ident| $body:expr) => {
        with_integer!($T, $same, $Integer, $Float, $body; i8 f32, u8 f32, i16 f32, u16 f32, i32 f64, u32 f64)
    };
    ($T:ty, $same:ident, $Integer:ident, $Float:ident, $body:expr; $($integer:ident $float:ident),*) => {$(
        if const { VECTORS && size_of::<$T>() == size_of::<$integer>() }
            && let Some($same) = Same::<$T, $integer>::check()
        {
            #[allow(dead_code)]
            type $Integer = $integer;
            type $Float = $float;
            return $body;
        }
    )*};
}

impl<T: Clone> Divisor<T> {
    /// `None` for other types, and for a divisor that could make a division panic.
    #[inline]
    pub(crate) fn new(value: &T) -> Option<Self> {
        with_integer!(T, |same, Integer, Float| {
            let divisor = f64::from(same.value(value.clone()));
            #[allow(clippy::useless_conversion)] // `Float` is `f32` for the narrow integers.
            let reciprocal = (1.0 + 4.0 * f64::from(Float::EPSILON)) / divisor;
            (divisor.abs() > 1.0).then(|| Self { value: value.clone(), reciprocal })
        });
        None
    }

    /// The quotient, or with `REMAINDER` what is left.
    #[inline(always)]
    pub(crate) fn divide<const REMAINDER: bool>(&self, dividend: T) -> T {
        with_integer!(T, |same, Integer, Float| {
            let (dividend, divisor) = (same.value(dividend), same.value(self.value.clone()));
            // SAFETY: the divisor is at least 2 in magnitude, so the product is at most about half of a dividend.
            let quotient =
                unsafe { (Float::from(dividend) * self.reciprocal as Float).to_int_unchecked::<Integer>() };
            same.back(if REMAINDER {
                dividend.wrapping_sub(quotient.wrapping_mul(divisor))
            } else {
                quotient
            })
        });
        unreachable!("only an integer is a divisor")
    }
}
