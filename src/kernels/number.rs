//! What generic reductions need to know about their element type.
#![forbid(unsafe_code)]

use crate::same_type::Same;
use core::marker::PhantomData;
use num_traits::{Float, NumCast};

/// Whether `value` has no place in the order of its type.
#[inline(always)]
#[allow(clippy::eq_op)]
pub(crate) fn is_nan<T: PartialOrd>(value: &T) -> bool {
    value != value
}

/// Proof that `T` is a primitive integer. Its *key* is its distance from `T::MIN`, so one piece of
/// unsigned arithmetic serves all twelve types.
pub(crate) struct Integer<T>(PhantomData<T>);

macro_rules! integers {
    ($($int:ty, $unsigned:ty;)*) => {
        impl<T> Integer<T> {
            #[inline(always)]
            pub(crate) fn check() -> Option<Self> {
                let is_one = $(const { size_of::<T>() == size_of::<$int>() } && Same::<T, $int>::check().is_some())||*;
                if is_one { Some(Self(PhantomData)) } else { None }
            }

            #[inline(always)]
            pub(crate) fn key(&self, value: &T) -> u128 {
                $(if const { size_of::<T>() == size_of::<$int>() } {
                    if let Some(same) = Same::<T, $int>::check() {
                        return same.slice(core::slice::from_ref(value))[0].abs_diff(<$int>::MIN) as u128;
                    }
                })*
                unreachable!()
            }

            #[inline(always)]
            pub(crate) fn value(&self, key: u128) -> T {
                $(if const { size_of::<T>() == size_of::<$int>() } {
                    if let Some(same) = Same::<T, $int>::check() {
                        return same.back((key as $unsigned).wrapping_add(<$int>::MIN as $unsigned) as $int);
                    }
                })*
                unreachable!()
            }
        }
    };
}
integers! {
    i8, u8; i16, u16; i32, u32; i64, u64; i128, u128; isize, usize;
    u8, u8; u16, u16; u32, u32; u64, u64; u128, u128; usize, usize;
}

#[inline(always)]
pub(crate) fn float<T: Float>(count: usize) -> T {
    <T as NumCast>::from(count).unwrap_or_else(T::infinity)
}

#[inline(always)]
pub(crate) fn half<T: Float>() -> T {
    T::one() / (T::one() + T::one())
}

/// A sum smaller than this may have lost digits to underflow in its terms.
#[inline(always)]
pub(crate) fn tiny<T: Float>() -> T {
    T::min_positive_value() / T::epsilon()
}

/// Whether `sum` has neither overflowed nor come near to underflow.
#[inline(always)]
pub(crate) fn is_in_range<T: Float>(sum: T) -> bool {
    sum.abs() >= tiny() && sum.abs() <= T::max_value()
}

/// The power of two that brings `magnitude` to between ½ and 1, or as near as a finite one can.
#[cfg_attr(not(target_os = "none"), inline(never))]
pub(crate) fn scale_for<T: Float>(magnitude: T) -> T {
    let mut scale = T::one();
    if magnitude > T::zero() {
        let magnitude = if magnitude < T::max_value() { magnitude } else { T::max_value() };
        loop {
            if magnitude * scale > T::one() {
                scale = scale * half();
            } else if magnitude * scale <= half() && scale < T::min_positive_value().recip() {
                scale = scale + scale;
            } else {
                break;
            }
        }
    }
    scale
}

/// `value / (a * b)` for two scales, whose product need not be representable.
#[inline]
pub(crate) fn unscale<T: Float>(value: T, a: T, b: T) -> T {
    if (a < T::one()) == (b < T::one()) { value / a / b } else { value / (a * b) }
}
