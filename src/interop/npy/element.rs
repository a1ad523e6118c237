//! The element types that Rust and NumPy share, and NumPy's codes for them.

#[cfg(feature = "num-complex")]
use super::convert::to_complex;
use super::convert::{Number, to_float, to_integer};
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

    /// `None` if the bytes are misaligned, or are no valid elements.
    fn borrow_from(bytes: &[u8]) -> Option<&[Self]>;

    /// Floats round. `None` if the number is out of range, or has a part that this type lacks.
    fn from_number(number: Number) -> Option<Self>;
}

/// A kind of number, by NumPy's letter for it, and its size in bytes.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Dtype {
    pub(super) letter: char,
    pub(super) size: usize,
}

impl Dtype {
    /// Reads a code such as `<f8`, `<d` or `float64`, and tells whether its bytes must be swapped.
    pub(super) fn parse(code: &str) -> Option<(Self, bool)> {
        let foreign = code.starts_with(if cfg!(target_endian = "little") { '>' } else { '<' });
        let bare = code.strip_prefix(['<', '>', '|', '=']).unwrap_or(code);
        let dtype = Self::from_alias(bare).or_else(|| Self::from_size(bare))?;
        Some((dtype, foreign && dtype.size > 1))
    }

    /// A letter and a number of bytes, or a family and a number of bits.
    fn from_size(code: &str) -> Option<Self> {
        let (family, digits) = code.split_at(code.find(|symbol: char| symbol.is_ascii_digit())?);
        let (letter, number) = (family.chars().next()?, digits.parse::<u16>().ok().map(usize::from)?);
        match family {
            "b" | "i" | "u" | "f" | "c" => Some(Self { letter, size: number }),
            "int" | "uint" | "float" | "complex" if number % 8 == 0 => {
                Some(Self { letter, size: number / 8 })
            }
            _ => None,
        }
    }

    /// The names and letters of C's and Python's types, whose sizes are this machine's, as in NumPy.
    fn from_alias(alias: &str) -> Option<Self> {
        let (long, pointer) = (size_of::<core::ffi::c_long>(), size_of::<usize>());
        let (letter, size) = match alias {
            "?" | "bool" | "bool_" => ('b', 1),
            "b" | "byte" => ('i', 1),
            "B" | "ubyte" => ('u', 1),
            "h" | "short" => ('i', 2),
            "H" | "ushort" => ('u', 2),
            "i" | "intc" => ('i', 4),
            "I" | "uintc" => ('u', 4),
            "l" | "long" => ('i', long),
            "L" | "ulong" => ('u', long),
            "q" | "longlong" => ('i', 8),
            "Q" | "ulonglong" => ('u', 8),
            "n" | "p" | "int" | "int_" | "intp" => ('i', pointer),
            "N" | "P" | "uint" | "uintp" => ('u', pointer),
            "e" | "half" => ('f', 2),
            "f" | "single" => ('f', 4),
            "d" | "double" | "float" => ('f', 8),
            "F" | "csingle" => ('c', 8),
            "D" | "cdouble" | "complex" => ('c', 16),
            _ => return None,
        };
        Some(Self { letter, size })
    }

    /// Whether `load_as` can read it. The bits of a `longdouble` depend on the machine that wrote it.
    pub(super) fn is_convertible(self) -> bool {
        matches!(
            (self.letter, self.size),
            ('b', 1) | ('i' | 'u', 1 | 2 | 4 | 8) | ('f', 2 | 4 | 8) | ('c', 8 | 16)
        )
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
    ($($letter:literal, $convert:ident: $($number:ty),*;)*) => {$($(
        impl Element for $number {}

        impl Stored for $number {
            const DTYPE: Dtype = Dtype { letter: $letter, size: size_of::<Self>() };
            type Raw = Self;

            #[inline]
            fn from_raw(raw: Vec<Self>) -> Vec<Self> {
                raw
            }

            #[inline]
            fn borrow_from(bytes: &[u8]) -> Option<&[Self]> {
                bytemuck::try_cast_slice(bytes).ok()
            }

            #[inline]
            fn from_number(number: Number) -> Option<Self> {
                $convert(number)
            }
        }
    )*)*};
}

numbers! {
    'i', to_integer: i8, i16, i32, i64, isize;
    'u', to_integer: u8, u16, u32, u64, usize;
    'f', to_float: f32, f64;
}

#[cfg(feature = "num-complex")]
numbers! {
    'c', to_complex: num_complex::Complex<f32>, num_complex::Complex<f64>;
}

impl Element for bool {}

impl Stored for bool {
    const DTYPE: Dtype = Dtype { letter: 'b', size: 1 };
    type Raw = u8;

    /// As in NumPy, any byte but zero is true.
    fn from_raw(raw: Vec<u8>) -> Vec<Self> {
        raw.into_iter().map(|byte| byte != 0).collect()
    }

    fn borrow_from(bytes: &[u8]) -> Option<&[Self]> {
        bytemuck::checked::try_cast_slice(bytes).ok()
    }

    #[inline]
    fn from_number(number: Number) -> Option<Self> {
        to_integer::<u8>(number).filter(|&bit| bit <= 1).map(|bit| bit == 1)
    }
}
