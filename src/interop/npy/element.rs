//! The element types that Rust and NumPy share, and NumPy's codes for them.

use crate::interop::excerpt::excerpt;
use bytemuck::{NoUninit, Pod};
use std::format;
use std::string::String;
use std::vec::Vec;

/// A type that a `.npy` file can hold. This trait is sealed.
///
/// | Rust | NumPy |
/// |---|---|
/// | `bool` | `bool` |
/// | `i8` to `i64`, `u8` to `u64` | `int8` to `int64`, `uint8` to `uint64` |
/// | `isize`, `usize` | the integer of the same width |
/// | `f32`, `f64` | `float32`, `float64` |
/// | `Complex<f32>`, `Complex<f64>`, with the feature `num-complex` | `complex64`, `complex128` |
#[diagnostic::on_unimplemented(
    message = "a `.npy` file cannot hold elements of type `{Self}`",
    note = "it holds `bool`, integers of up to 64 bits, `f32`, `f64`, and `Complex` with the feature `num-complex`"
)]
pub trait Element: Stored {}

/// How an element lies in a file.
pub trait Stored: NoUninit {
    const DTYPE: Dtype;

    /// A type of the same size for which any bytes are valid.
    type Raw: Pod;

    fn from_raw(raw: Vec<Self::Raw>) -> Vec<Self>;
}

/// A kind of number, by NumPy's letter for it, and its size in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dtype {
    letter: char,
    size: usize,
}

impl Dtype {
    /// Reads a code such as `<f8`, and tells whether its byte order is the opposite of the machine's.
    pub(super) fn parse(code: &str) -> Option<(Self, bool)> {
        let foreign = code.starts_with(if cfg!(target_endian = "little") { '>' } else { '<' });
        let mut rest = code.strip_prefix(['<', '>', '|', '=']).unwrap_or(code).chars();
        let letter = rest.next().filter(|letter| "biufc".contains(*letter))?;
        let size = rest.as_str().parse::<u8>().ok()?.into();
        Some((Self { letter, size }, foreign))
    }

    /// The code in the machine's byte order.
    pub(super) fn code(self) -> String {
        let native = if cfg!(target_endian = "little") { '<' } else { '>' };
        format!("{}{}{}", if self.size == 1 { '|' } else { native }, self.letter, self.size)
    }

    pub(super) fn name(self) -> String {
        let family = match self.letter {
            'b' if self.size == 1 => return "bool".into(),
            'b' => "bool",
            'i' => "int",
            'u' => "uint",
            'f' => "float",
            _ => "complex",
        };
        format!("{family}{}", self.size * 8)
    }

    /// Reverses the bytes of each number. A complex element is two numbers.
    pub(super) fn swap_bytes(self, bytes: &mut [u8]) {
        fn reverse_each<const N: usize>(bytes: &mut [u8]) {
            bytes.as_chunks_mut::<N>().0.iter_mut().for_each(|number| number.reverse());
        }
        match if self.letter == 'c' { self.size / 2 } else { self.size } {
            2 => reverse_each::<2>(bytes),
            4 => reverse_each::<4>(bytes),
            8 => reverse_each::<8>(bytes),
            _ => {}
        }
    }
}

/// Describes the elements of a file for a message, whether or not they can be read.
pub(super) fn describe(code: &str) -> String {
    let name = match (Dtype::parse(code), code.trim_start_matches(['<', '>', '|', '=']).chars().next()) {
        (Some((dtype, _)), _) => dtype.name(),
        (_, Some('O')) => "pickled Python objects".into(),
        (_, Some('U' | 'S')) => "strings".into(),
        (_, Some('M' | 'm')) => "dates or durations".into(),
        (_, Some('[' | '(')) => "structured records".into(),
        _ => "an unknown type".into(),
    };
    format!("{name} ({})", excerpt(code))
}

macro_rules! numbers {
    ($($letter:literal: $($number:ty),*;)*) => {$($(
        impl Element for $number {}

        impl Stored for $number {
            const DTYPE: Dtype = Dtype { letter: $letter, size: size_of::<Self>() };
            type Raw = Self;

            #[inline]
            fn from_raw(raw: Vec<Self>) -> Vec<Self> {
                raw
            }
        }
    )*)*};
}

numbers! {
    'i': i8, i16, i32, i64, isize;
    'u': u8, u16, u32, u64, usize;
    'f': f32, f64;
}

#[cfg(feature = "num-complex")]
numbers! {
    'c': num_complex::Complex<f32>, num_complex::Complex<f64>;
}

impl Element for bool {}

impl Stored for bool {
    const DTYPE: Dtype = Dtype { letter: 'b', size: 1 };
    type Raw = u8;

    /// As in NumPy, any byte but zero is true.
    fn from_raw(raw: Vec<u8>) -> Vec<Self> {
        raw.into_iter().map(|byte| byte != 0).collect()
    }
}
