//! The text at the start of a file, which says what follows.

use super::body::{self, Supply};
use super::element::{Dtype, describe};
use super::literal::Scanner;
use super::{Element, Error, ErrorKind};
use crate::array::Array;
use crate::interop::excerpt::excerpt;
use crate::layout::check_count;
use crate::shape::{DynRank, Order, Shape, checked_shape};
use crate::storage::Storable;
use std::format;
use std::io::Read;
use std::string::{String, ToString};
use std::vec::Vec;

pub(super) const MAGIC: &[u8] = b"\x93NUMPY";

/// The most that version 1 can express. Only records with thousands of fields need more.
const MAX_TEXT_BYTES: u64 = u16::MAX as u64;

/// The element type, the shape and the memory order of a `.npy` file.
///
/// ```
/// use rankwise::{npy, prelude::*};
///
/// let mut file = Vec::new();
/// npy::write(&mut file, &array![[1_u8, 2, 3]])?;
///
/// let header = npy::Header::read(&file[..])?;
/// assert_eq!((header.shape(), header.dtype()), (&[1, 3][..], "|u1"));
/// assert!(header.holds::<u8>() && !header.holds::<f32>());
/// # Ok::<(), npy::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Header {
    dtype: String,
    shape: DynRank,
    order: Order,
}

impl Header {
    /// Reads a header, and leaves the stream at the first element.
    ///
    /// ```
    /// use rankwise::{npy, prelude::*};
    ///
    /// let mut file = Vec::new();
    /// npy::write(&mut file, &array![1, 2, 3])?;
    /// let mut stream = &file[..];
    /// assert_eq!(npy::Header::read(&mut stream)?.shape(), [3]);
    /// assert_eq!(stream.len(), 12); // the elements are still to come
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the stream fails, or the header is malformed, cut off or over a [limit](super#untrusted-files).
    pub fn read(mut reader: impl Read) -> Result<Self, Error> {
        Self::read_counted(&mut reader).map(|(header, _)| header)
    }

    /// Like [`read`](Self::read), but gives `None` if the stream ends before the first byte.
    ///
    /// ```
    /// use rankwise::npy::Header;
    ///
    /// assert!(Header::read_next(std::io::empty())?.is_none());
    /// assert!(Header::read(std::io::empty()).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for [`read`](Self::read).
    pub fn read_next(mut reader: impl Read) -> Result<Option<Self>, Error> {
        let mut first = [0];
        if body::fill(&mut reader, &mut first)? == 0 {
            return Ok(None);
        }
        Self::read(first.chain(reader)).map(Some)
    }

    /// Reads the elements that follow this header in a stream.
    ///
    /// ```
    /// use rankwise::{npy, prelude::*};
    ///
    /// let mut file = Vec::new();
    /// npy::write(&mut file, &array![1_u8, 2])?;
    /// npy::write(&mut file, &array![0.5_f32])?;
    ///
    /// let mut stream = &file[..];
    /// while let Some(header) = npy::Header::read_next(&mut stream)? {
    ///     if header.holds::<u8>() {
    ///         assert_eq!(header.read_body::<u8, Shape![_]>(&mut stream)?, array![1, 2]);
    ///     } else {
    ///         assert_eq!(header.read_body_as::<f64, Shape![_]>(&mut stream)?, array![0.5]);
    ///     }
    /// }
    /// # Ok::<(), npy::Error>(())
    /// ```
    ///
    /// # Errors
    /// As for [`load`](super::load). After a wrong element type or shape, the stream is where it was.
    pub fn read_body<T: Element, S: Shape>(&self, mut reader: impl Read) -> Result<Array<T, S>, Error> {
        let () = Storable::<T, S>::CHECK;
        body::read_body(self, &mut reader, Supply::Unknown, body::exact)
    }

    /// Like [`read_body`](Self::read_body), and converts as [`load_as`](super::load_as) does.
    ///
    /// ```
    /// use rankwise::{npy, prelude::*};
    ///
    /// let mut file = Vec::new();
    /// npy::write(&mut file, &array![1, 2, 3])?;
    /// let mut stream = &file[..];
    /// let header = npy::Header::read(&mut stream)?;
    /// assert_eq!(header.read_body_as::<f64, Shape![_]>(&mut stream)?, array![1.0, 2.0, 3.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for [`load_as`](super::load_as).
    pub fn read_body_as<T: Element, S: Shape>(&self, mut reader: impl Read) -> Result<Array<T, S>, Error> {
        let () = Storable::<T, S>::CHECK;
        body::read_body(self, &mut reader, Supply::Unknown, body::converted)
    }

    /// The length of each axis.
    ///
    /// ```
    /// use rankwise::{npy, prelude::*};
    ///
    /// let mut file = Vec::new();
    /// npy::write(&mut file, &array![[1, 2, 3], [4, 5, 6]])?;
    /// assert_eq!(npy::Header::read(&file[..])?.shape(), [2, 3]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn shape(&self) -> &[usize] {
        self.shape.lens()
    }

    /// The order of the elements in the file.
    ///
    /// ```
    /// use rankwise::{npy, prelude::*};
    ///
    /// let mut file = Vec::new();
    /// npy::write(&mut file, array![[1, 2, 3], [4, 5, 6]].t())?;
    /// assert_eq!(npy::Header::read(&file[..])?.order(), Order::ColumnMajor);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn order(&self) -> Order {
        self.order
    }

    /// NumPy's code for the element type, such as `<f8`.
    ///
    /// ```
    /// use rankwise::{npy, prelude::*};
    ///
    /// let mut file = Vec::new();
    /// npy::write(&mut file, &array![true, false])?;
    /// assert_eq!(npy::Header::read(&file[..])?.dtype(), "|b1");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    #[doc(alias = "descr")]
    pub fn dtype(&self) -> &str {
        &self.dtype
    }

    /// Whether the elements can be read as `T`.
    ///
    /// ```
    /// use rankwise::{npy, prelude::*};
    ///
    /// let mut file = Vec::new();
    /// npy::write(&mut file, &array![1, 2, 3])?;
    /// let header = npy::Header::read(&file[..])?;
    /// assert!(header.holds::<i32>() && !header.holds::<i64>());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn holds<T: Element>(&self) -> bool {
        self.needs_swap(T::DTYPE).is_ok()
    }

    /// Whether the bytes must be swapped to give `expected`, or an error if the file holds another type.
    pub(super) fn needs_swap(&self, expected: Dtype) -> Result<bool, Error> {
        match Dtype::parse(&self.dtype) {
            Some((found, foreign)) if found == expected => Ok(foreign),
            found => {
                let advice = match found {
                    Some((found, _)) if found.is_convertible() => "; `load_as` and `read_as` convert them",
                    Some((found, _)) if found.size > 8 => "; have NumPy save them in 64 bits",
                    _ => "",
                };
                let (expected, found) = (expected.name(), describe(&self.dtype));
                let message = format!("expected elements of type {expected}, found {found}{advice}");
                Err(Error::new(ErrorKind::ElementType, message))
            }
        }
    }

    /// The header, and the number of bytes that it took.
    pub(super) fn read_counted(reader: &mut dyn Read) -> Result<(Self, u64), Error> {
        let major = read_version(reader)?;
        let width = if major == 1 { 2 } else { 4 };
        let little_endian = read_part(reader, "header length", width)?;
        let len = little_endian.iter().rev().fold(0, |len, &byte| len << 8 | u64::from(byte));
        if len > MAX_TEXT_BYTES {
            let message = format!("the header claims {len} bytes, over the limit of {MAX_TEXT_BYTES}");
            return Err(Error::new(ErrorKind::TooLarge, message));
        }
        let bytes = read_part(reader, "header", len)?;
        let text = if major == 3 {
            String::from_utf8(bytes).map_err(|error| {
                Error::new(ErrorKind::Format, format!("expected a header in UTF-8, found {error}"))
            })?
        } else {
            bytes.into_iter().map(char::from).collect()
        };
        Ok((Self::parse(&text)?, MAGIC.len() as u64 + 2 + width + len))
    }

    fn parse(text: &str) -> Result<Self, Error> {
        let mut scanner = Scanner(text);
        let (mut dtype, mut fortran, mut lens) = (None, None, None);
        scanner.expect("{")?;
        while !scanner.take("}") {
            let key = scanner.string()?;
            scanner.expect(":")?;
            match key {
                "descr" if dtype.is_none() => dtype = Some(scanner.string_or_group()?),
                "fortran_order" if fortran.is_none() => fortran = Some(scanner.boolean()?),
                "shape" if lens.is_none() => lens = Some(scanner.lengths()?),
                _ => return Err(wrong_keys(&format!("an extra {}", excerpt(key)))),
            }
            if scanner.take("}") {
                break;
            }
            scanner.expect(",")?;
        }
        if !scanner.is_finished() {
            return Err(scanner.unexpected("nothing after `}`"));
        }
        let dtype = dtype.ok_or_else(|| wrong_keys("no `descr`"))?.into();
        let fortran = fortran.ok_or_else(|| wrong_keys("no `fortran_order`"))?;
        let lens = lens.ok_or_else(|| wrong_keys("no `shape`"))?;
        let shape = checked_shape("npy", &lens).map_err(Error::from_shape)?;
        check_count("npy", &lens, 1).map_err(Error::from_shape)?;
        Ok(Self { dtype, shape, order: if fortran { Order::ColumnMajor } else { Order::RowMajor } })
    }
}

fn wrong_keys(found: &str) -> Error {
    let message =
        format!("expected the keys `descr`, `fortran_order` and `shape` in the header, found {found}");
    Error::new(ErrorKind::Format, message)
}

/// Checks the signature, and returns the major version.
fn read_version(reader: &mut dyn Read) -> Result<u8, Error> {
    let mut start = Vec::new();
    reader.take(8).read_to_end(&mut start)?;
    let message = match start.strip_prefix(MAGIC) {
        Some(&[major @ 1..=3, 0]) => return Ok(major),
        Some([major, minor]) => format!("expected format version 1.0, 2.0 or 3.0, found {major}.{minor}"),
        _ if start.iter().zip(MAGIC).all(|(found, expected)| found == expected) => {
            return Err(Error::truncated("signature", 8, start.len() as u64));
        }
        _ if start.starts_with(b"PK") => "expected a .npy file, found a zip archive; use `NpzReader`".into(),
        _ => {
            format!("expected a .npy file, which starts with `\\x93NUMPY`, found `{}`", start.escape_ascii())
        }
    };
    Err(Error::new(ErrorKind::Format, message))
}

fn read_part(reader: &mut dyn Read, part: &str, len: u64) -> Result<Vec<u8>, Error> {
    let mut bytes = Vec::with_capacity(len as usize);
    let found = reader.take(len).read_to_end(&mut bytes)? as u64;
    if found == len { Ok(bytes) } else { Err(Error::truncated(part, len, found)) }
}

/// The header that NumPy writes for such an array. With at most 32 axes, version 1 always has room.
pub(super) fn encode(dtype: Dtype, lens: &[usize], order: Order) -> Vec<u8> {
    const PREFIX_BYTES: usize = MAGIC.len() + 4;
    const ALIGNMENT: usize = 64;
    /// NumPy leaves room for the slowest axis to grow to this many digits in place.
    const GROWTH_DIGITS: usize = 21;

    let lens: Vec<String> = lens.iter().map(ToString::to_string).collect();
    let (fortran, slowest) =
        if order == Order::ColumnMajor { ("True", lens.last()) } else { ("False", lens.first()) };
    let (code, shape, comma) = (dtype.code(), lens.join(", "), if lens.len() == 1 { "," } else { "" });
    let text = format!("{{'descr': '{code}', 'fortran_order': {fortran}, 'shape': ({shape}{comma}), }}");
    let room = slowest.map_or(0, |digits| GROWTH_DIGITS - digits.len());
    let total = (PREFIX_BYTES + text.len() + room + 2).next_multiple_of(ALIGNMENT);
    let mut bytes =
        [MAGIC, &[1, 0], &((total - PREFIX_BYTES) as u16).to_le_bytes(), text.as_bytes()].concat();
    bytes.resize(total - 1, b' ');
    bytes.push(b'\n');
    bytes
}
