//! Elements of one numeric type as another.

use super::element::{Dtype, Stored};
use num_traits::Float;
use std::fmt;
use std::vec::Vec;

/// Holds any element of a file exactly.
#[derive(Clone, Copy)]
pub enum Number {
    Signed(i64),
    Unsigned(u64),
    Real(f64),
    Complex(f64, f64),
}

#[inline]
pub(super) fn to_integer<T: TryFrom<i64> + TryFrom<u64>>(number: Number) -> Option<T> {
    const TWO_TO_63: f64 = (1_u64 << 63) as f64;
    match number {
        Number::Signed(value) => value.try_into().ok(),
        Number::Unsigned(value) => value.try_into().ok(),
        Number::Real(value) | Number::Complex(value, 0.0)
            if (TWO_TO_63..2.0 * TWO_TO_63).contains(&value) =>
        {
            (value as u64).try_into().ok()
        }
        Number::Real(value) | Number::Complex(value, 0.0)
            if value < TWO_TO_63 && value as i64 as f64 == value =>
        {
            (value as i64).try_into().ok()
        }
        _ => None,
    }
}

#[inline]
pub(super) fn to_float<T: Float>(number: Number) -> Option<T> {
    match number {
        Number::Signed(value) => T::from(value),
        Number::Unsigned(value) => T::from(value),
        Number::Real(value) | Number::Complex(value, 0.0) => {
            T::from(value).filter(|rounded| rounded.is_finite() == value.is_finite())
        }
        Number::Complex(..) => None,
    }
}

#[cfg(feature = "num-complex")]
#[inline]
pub(super) fn to_complex<T: Float>(number: Number) -> Option<num_complex::Complex<T>> {
    let (re, im) = match number {
        Number::Complex(re, im) => (Number::Real(re), im),
        real => (real, 0.0),
    };
    Some(num_complex::Complex::new(to_float(re)?, to_float(Number::Real(im))?))
}

impl fmt::Display for Number {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::Signed(value) => write!(f, "{value}"),
            Self::Unsigned(value) => write!(f, "{value}"),
            Self::Real(value) => write!(f, "{value:?}"),
            Self::Complex(re, im) => write!(f, "{re:?}{im:+?}i"),
        }
    }
}

/// Appends the elements in `bytes`, which are in the machine's order, up to the first that `T` cannot hold.
pub(super) fn convert<T: Stored>(from: Dtype, bytes: &[u8], out: &mut Vec<T>) -> Result<(), Number> {
    macro_rules! from {
        ($raw:ty, $number:expr) => {
            for raw in bytes.as_chunks::<{ size_of::<$raw>() }>().0 {
                let number = $number(bytemuck::pod_read_unaligned::<$raw>(raw));
                out.push(T::from_number(number).ok_or(number)?);
            }
        };
    }
    match (from.letter, from.size) {
        ('b', 1) => from!(u8, |byte| Number::Unsigned(u64::from(byte != 0))),
        ('i', 1) => from!(i8, |value| Number::Signed(i64::from(value))),
        ('i', 2) => from!(i16, |value| Number::Signed(i64::from(value))),
        ('i', 4) => from!(i32, |value| Number::Signed(i64::from(value))),
        ('i', 8) => from!(i64, Number::Signed),
        ('u', 1) => from!(u8, |value| Number::Unsigned(u64::from(value))),
        ('u', 2) => from!(u16, |value| Number::Unsigned(u64::from(value))),
        ('u', 4) => from!(u32, |value| Number::Unsigned(u64::from(value))),
        ('u', 8) => from!(u64, Number::Unsigned),
        ('f', 2) => from!(u16, |bits| Number::Real(from_half(bits))),
        ('f', 4) => from!(f32, |value| Number::Real(f64::from(value))),
        ('f', 8) => from!(f64, Number::Real),
        ('c', 8) => from!([f32; 2], |[re, im]: [f32; 2]| Number::Complex(re.into(), im.into())),
        ('c', 16) => from!([f64; 2], |[re, im]: [f64; 2]| Number::Complex(re, im)),
        _ => unreachable!("`is_convertible` lists the same types"),
    }
    Ok(())
}

/// A `float16` has a sign, five bits of exponent with a bias of 15, and ten of fraction.
#[inline]
fn from_half(bits: u16) -> f64 {
    let (exponent, fraction) = (u64::from(bits >> 10 & 0x1f), u64::from(bits & 0x3ff));
    let magnitude = match exponent {
        0 => fraction as f64 / f64::from(1 << 24),
        0x1f => f64::from_bits(0x7ff << 52 | fraction << 42),
        _ => f64::from_bits((exponent + 1023 - 15) << 52 | fraction << 42),
    };
    if bits >> 15 == 1 { -magnitude } else { magnitude }
}
