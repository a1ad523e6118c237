//! The types that a cell can become.

use std::fmt::Debug;

/// A type that a text table can hold: `f32`, `f64`, or any primitive integer. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "a text table cannot hold elements of type `{Self}`",
    note = "it holds `f32`, `f64` and the primitive integers"
)]
pub trait Element: Parsed {}

/// How an element is read. `Debug` writes the shortest text that reads back.
pub trait Parsed: Copy + Debug + Default {
    const NAME: &'static str;
    const MISSING: Option<Self>;

    /// `digits` with a decimal mark before the last `places` of them, if that is quick to compute exactly.
    fn from_digits(negative: bool, digits: u64, places: usize) -> Option<Self>;

    /// A finite number that Rust's own parser takes.
    fn from_common(text: &str) -> Option<Self>;

    /// Any number from `cell::to_plain`, or what it is that this type cannot hold.
    fn from_plain(plain: &str) -> Result<Self, Unfit>;

    /// Turns 1200 into what the text `1.200` would have given.
    fn thousandth(self) -> Self;

    fn is_negative_nan(self) -> bool;
}

#[derive(Clone, Copy)]
pub enum Unfit {
    Missing,
    Fraction,
    Range,
}

macro_rules! floats {
    ($($float:ident)*) => {$(
        impl Element for $float {}

        impl Parsed for $float {
            const NAME: &'static str = stringify!($float);
            const MISSING: Option<Self> = Some(Self::NAN);

            /// Both operands are exact, even in `f32`, so the quotient is rounded once, as the parser would.
            #[inline]
            fn from_digits(negative: bool, digits: u64, places: usize) -> Option<Self> {
                const POWERS: [$float; 11] = [1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10];
                let power = POWERS.get(places).filter(|_| digits < 1 << Self::MANTISSA_DIGITS)?;
                let magnitude = digits as i64 as Self / power;
                Some(if negative { -magnitude } else { magnitude })
            }

            #[inline]
            fn from_common(text: &str) -> Option<Self> {
                text.parse().ok().filter(|value: &Self| value.is_finite())
            }

            #[inline]
            fn from_plain(plain: &str) -> Result<Self, Unfit> {
                let is_word = plain.ends_with(|symbol: char| symbol.is_ascii_alphabetic());
                plain.parse().ok().filter(|value: &Self| value.is_finite() || is_word).ok_or(Unfit::Range)
            }

            #[inline]
            fn thousandth(self) -> Self {
                self / 1000.0
            }

            #[inline]
            fn is_negative_nan(self) -> bool {
                self.is_nan() && self.is_sign_negative()
            }
        }
    )*};
}

macro_rules! integers {
    ($($integer:ident)*) => {$(
        impl Element for $integer {}

        impl Parsed for $integer {
            const NAME: &'static str = stringify!($integer);
            const MISSING: Option<Self> = None;

            #[inline]
            fn from_digits(negative: bool, digits: u64, places: usize) -> Option<Self> {
                let magnitude = i64::try_from(digits).ok().filter(|_| places == 0)?;
                (if negative { -magnitude } else { magnitude }).try_into().ok()
            }

            #[inline]
            fn from_common(text: &str) -> Option<Self> {
                text.parse().ok()
            }

            #[inline]
            fn from_plain(plain: &str) -> Result<Self, Unfit> {
                let magnitude = whole_magnitude(plain)?;
                let value = if plain.starts_with('-') {
                    0_i128.checked_sub_unsigned(magnitude).and_then(|value| value.try_into().ok())
                } else {
                    magnitude.try_into().ok()
                };
                value.ok_or(Unfit::Range)
            }

            #[inline]
            fn thousandth(self) -> Self {
                (self as i128 / 1000) as Self
            }

            #[inline]
            fn is_negative_nan(self) -> bool {
                false
            }
        }
    )*};
}

floats!(f32 f64);
integers!(i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

/// The exact magnitude of a number such as `12.0` or `-1.5e3`, which a float would round.
fn whole_magnitude(plain: &str) -> Result<u128, Unfit> {
    let unsigned = plain.trim_start_matches('-');
    if unsigned.starts_with(char::is_alphabetic) {
        return Err(if unsigned.eq_ignore_ascii_case("nan") { Unfit::Missing } else { Unfit::Range });
    }
    let (digits, exponent) = unsigned.split_once('e').unwrap_or((unsigned, "0"));
    let exponent = exponent.parse().unwrap_or(if exponent.starts_with('-') { i32::MIN } else { i32::MAX });
    let mut places = digits.find('.').unwrap_or(digits.len()) as i64 + i64::from(exponent);
    let mut magnitude = 0_u128;
    for digit in digits.bytes().filter(u8::is_ascii_digit).map(|digit| u128::from(digit - b'0')) {
        if places > 0 {
            magnitude =
                magnitude.checked_mul(10).and_then(|tens| tens.checked_add(digit)).ok_or(Unfit::Range)?;
            places -= 1;
        } else if digit != 0 {
            return Err(Unfit::Fraction);
        }
    }
    if magnitude == 0 {
        return Ok(0);
    }
    let scale = u32::try_from(places).ok().and_then(|places| 10_u128.checked_pow(places));
    scale.and_then(|scale| magnitude.checked_mul(scale)).ok_or(Unfit::Range)
}
