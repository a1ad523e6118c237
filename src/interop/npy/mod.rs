//! NumPy's `.npy` files and `.npz` archives.
//!
//! ```
//! use rankwise::{npy, prelude::*};
//!
//! let mut file = Vec::new();
//! npy::write(&mut file, &array![[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]])?;
//!
//! let points = npy::read::<f64, Shape![_, 3]>(&file[..])?;
//! assert_eq!(points.row(1), array![4.0, 5.0, 6.0]);
//!
//! let error = npy::read::<i32, Shape![_, 3]>(&file[..]).unwrap_err();
//! assert!(error.to_string().starts_with("expected elements of type int32, found float64"));
//! # Ok::<(), npy::Error>(())
//! ```
//!
//! Versions 1 to 3 of the format are read, in C or Fortran order and in either byte order. [`load`] and
//! [`read`] never convert: the file must hold the [`Element`] type that is asked for, and [`Header`] tells
//! which that is. [`load_as`] and [`read_as`] take any numeric type, and [`view`] borrows the elements of a
//! mapped or embedded file.
//!
//! # Untrusted files
//!
//! Nothing is unpickled, so an array of objects is an error. A header may take 65,535 bytes, nest 32
//! brackets deep and have 32 axes. Memory is taken only for data that is really there. A compressed
//! archive can hold about a thousand times its own size, so look at [`NpzReader::header`] first if that
//! matters.
#![forbid(unsafe_code)]

mod archive;
mod body;
mod convert;
mod element;
mod error;
mod header;
mod literal;
mod sink;

pub use archive::{NpzReader, NpzWriter};
pub use element::Element;
pub use error::{Error, ErrorKind};
pub use header::Header;

use crate::array::{Array, ArrayLike, ArrayView};
use crate::interop::replace::Replacement;
use crate::shape::Shape;
use crate::storage::Storable;
use body::{Policy, Supply};
use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;

/// Reads the array in a `.npy` file. A heap array has the file's memory order.
///
/// ```no_run
/// use rankwise::{npy, prelude::*};
///
/// let points = npy::load::<f64, Shape![_, 3]>("points.npy")?;
/// let anything: ArrayD<u8> = npy::load("image.npy")?;
/// # Ok::<(), npy::Error>(())
/// ```
///
/// # Errors
/// If the file cannot be read, is malformed or cut off, holds another element type, or has a shape that
/// does not fit `S`.
#[doc(alias = "read_npy")]
pub fn load<T: Element, S: Shape>(path: impl AsRef<Path>) -> Result<Array<T, S>, Error> {
    let () = Storable::<T, S>::CHECK;
    load_with(path.as_ref(), body::exact)
}

/// Like [`load`], and converts from whichever numeric type the file holds, `float16` included.
///
/// A float `T` takes the nearest value. An integer or a `bool` takes only what it holds exactly.
///
/// ```no_run
/// use rankwise::{npy, prelude::*};
///
/// // The file may hold `int64`, `float32` or any other type of number.
/// let points = npy::load_as::<f64, Shape![_, 3]>("points.npy")?;
/// # Ok::<(), npy::Error>(())
/// ```
///
/// # Errors
/// As for [`load`], or if an element is beyond the range of `T`, or has a fraction or an imaginary part that `T`
/// lacks. `longdouble` is refused, because its bits depend on the machine that wrote it.
#[doc(alias = "astype")]
pub fn load_as<T: Element, S: Shape>(path: impl AsRef<Path>) -> Result<Array<T, S>, Error> {
    let () = Storable::<T, S>::CHECK;
    load_with(path.as_ref(), body::converted)
}

fn load_with<T: Element, S: Shape>(path: &Path, policy: Policy<T>) -> Result<Array<T, S>, Error> {
    let attempt = || {
        let mut file = File::open(path)?;
        let metadata = file.metadata()?;
        let supply = if metadata.is_file() { Supply::Exactly(metadata.len()) } else { Supply::Unknown };
        body::read_array(&mut file, supply, policy)
    };
    attempt().map_err(|error| error.within(&path.display()))
}

/// Reads one array from a stream, and not a byte more, so that several can follow each other.
/// [`read_next`] tells when they end.
///
/// The buffer grows as the data arrives. The reader needs no buffering.
///
/// ```
/// use rankwise::{npy, prelude::*};
///
/// let mut file = Vec::new();
/// npy::write(&mut file, &array![1, 2, 3])?;
/// assert_eq!(npy::read::<i32, Shape![_]>(&file[..])?, array![1, 2, 3]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// As for [`load`].
pub fn read<T: Element, S: Shape>(mut reader: impl Read) -> Result<Array<T, S>, Error> {
    let () = Storable::<T, S>::CHECK;
    body::read_array(&mut reader, Supply::Unknown, body::exact)
}

/// Like [`read`], and converts as [`load_as`] does.
///
/// ```
/// use rankwise::{npy, prelude::*};
///
/// let mut file = Vec::new();
/// npy::write(&mut file, &array![1_i64, 300])?;
/// assert_eq!(npy::read_as::<f32, Shape![_]>(&file[..])?, array![1.0, 300.0]);
///
/// let error = npy::read_as::<u8, Shape![_]>(&file[..]).unwrap_err();
/// assert_eq!(error.to_string(), "the element at [1] is 300, which uint8 cannot hold");
/// # Ok::<(), npy::Error>(())
/// ```
///
/// # Errors
/// As for [`load_as`].
pub fn read_as<T: Element, S: Shape>(mut reader: impl Read) -> Result<Array<T, S>, Error> {
    let () = Storable::<T, S>::CHECK;
    body::read_array(&mut reader, Supply::Unknown, body::converted)
}

/// Like [`read`], but gives `None` if the stream ends where an array could start.
///
/// ```
/// use rankwise::{npy, prelude::*};
///
/// let mut file = Vec::new();
/// npy::write(&mut file, &array![1, 2])?;
/// npy::write(&mut file, &array![3])?;
///
/// let (mut stream, mut total) = (&file[..], 0);
/// while let Some(batch) = npy::read_next::<i32, Shape![_]>(&mut stream)? {
///     total += batch.sum();
/// }
/// assert_eq!(total, 6);
/// # Ok::<(), npy::Error>(())
/// ```
///
/// # Errors
/// As for [`load`].
pub fn read_next<T: Element, S: Shape>(mut reader: impl Read) -> Result<Option<Array<T, S>>, Error> {
    let () = Storable::<T, S>::CHECK;
    Header::read_next(&mut reader)?.map(|header| header.read_body(reader)).transpose()
}

/// Views the elements in the bytes of a `.npy` file, with no copy. Only those of `bool` are looked at, so a
/// mapped file may be larger than memory.
///
/// A mapped file is aligned. An embedded one needs a type that says so:
///
/// ```
/// use rankwise::{npy, prelude::*};
///
/// #[repr(align(8))]
/// struct Aligned<Bytes: ?Sized>(Bytes);
///
/// static FILE: &Aligned<[u8]> =
///     &Aligned(*include_bytes!(concat!(env!("CARGO_MANIFEST_DIR"), "/tests/data/npy/c_order.npy")));
///
/// let cube = npy::view::<f64, Shape![2, 3, 4]>(&FILE.0)?;
/// assert_eq!(cube[[1, 0, 0]], 3.0);
/// # Ok::<(), npy::Error>(())
/// ```
///
/// # Errors
/// As for [`load`], or [`ErrorKind::Layout`] if the elements are misaligned, in the other byte order, or `bool`s
/// other than 0 and 1. [`read`] takes all of those.
#[doc(alias = "mmap", alias = "memmap", alias = "view_npy")]
pub fn view<T: Element, S: Shape>(bytes: &[u8]) -> Result<ArrayView<'_, T, S>, Error> {
    body::view(bytes)
}

/// Writes an array to a `.npy` file at exactly `path`: no extension is added.
///
/// The data goes to a new file in the same directory, which takes the old one's place, owner, group and
/// permissions once it is safely on the disk. If this process may not give files to that owner, the finished file
/// is copied into the old one instead. Symbolic links are followed. A pipe, a device or `/dev/stdout` is written
/// to directly.
///
/// ```no_run
/// use rankwise::{npy, prelude::*};
///
/// npy::save("counts.npy", &array![1, 2, 3])?; // numpy.load("counts.npy") reads it
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the file or its directory cannot be written to. An existing file is then as it was.
#[doc(alias = "write_npy")]
pub fn save<T: Element>(path: impl AsRef<Path>, array: impl ArrayLike<T>) -> Result<(), Error> {
    let path = path.as_ref();
    let attempt = || {
        let (mut file, replacement) = Replacement::begin(path)?;
        body::write_array(&mut file, ArrayView::of(&array).into_dyn())?;
        replacement.commit()
    };
    attempt().map_err(|error| Error::from(error).within(&path.display()))
}

/// Writes an array to a stream, as NumPy would: in the machine's byte order, and in Fortran order only if
/// the array is column-major. The writer needs no buffering, and is flushed.
///
/// ```
/// use rankwise::{npy, prelude::*};
///
/// let mut file = Vec::new();
/// npy::write(&mut file, &array![1, 2, 3])?;
/// assert!(file.starts_with(b"\x93NUMPY") && file.ends_with(&3_i32.to_ne_bytes()));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
///
/// # Errors
/// If the writer fails.
pub fn write<T: Element>(mut writer: impl Write, array: impl ArrayLike<T>) -> Result<(), Error> {
    body::write_array(&mut writer, ArrayView::of(&array).into_dyn())?;
    Ok(writer.flush()?)
}
