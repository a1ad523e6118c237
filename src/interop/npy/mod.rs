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
//! Versions 1 to 3 of the format are read, in C or Fortran order and in either byte order. Values are
//! never converted: the file must hold the [`Element`] type that is asked for, and [`Header`] tells which
//! that is.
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
mod element;
mod error;
mod header;
mod literal;

pub use archive::{NpzReader, NpzWriter};
pub use element::Element;
pub use error::{Error, ErrorKind};
pub use header::Header;

use crate::array::{Array, ArrayLike, ArrayView};
use crate::interop::replace::Replacement;
use crate::shape::Shape;
use crate::storage::Storable;
use body::Supply;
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
    let path = path.as_ref();
    let attempt = || {
        let mut file = File::open(path)?;
        let metadata = file.metadata()?;
        let supply = if metadata.is_file() { Supply::Exactly(metadata.len()) } else { Supply::Unknown };
        body::read_array(&mut file, supply)
    };
    attempt().map_err(|error| error.within(&path.display()))
}

/// Reads one array from a stream, and not a byte more, so that several can follow each other.
///
/// The buffer grows as the data arrives. The reader needs no buffering.
///
/// # Errors
/// As for [`load`].
pub fn read<T: Element, S: Shape>(mut reader: impl Read) -> Result<Array<T, S>, Error> {
    let () = Storable::<T, S>::CHECK;
    body::read_array(&mut reader, Supply::Unknown)
}

/// Writes an array to a `.npy` file at exactly `path`: no extension is added.
///
/// The data goes to a new file in the same directory, which takes the old one's place and permissions once
/// it is safely on the disk. Symbolic links are followed. A pipe or a device is written to directly.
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
/// # Errors
/// If the writer fails.
pub fn write<T: Element>(mut writer: impl Write, array: impl ArrayLike<T>) -> Result<(), Error> {
    body::write_array(&mut writer, ArrayView::of(&array).into_dyn())?;
    Ok(writer.flush()?)
}
