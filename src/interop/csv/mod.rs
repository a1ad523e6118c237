//! Tables of numbers in text files, as spreadsheets, instruments and people write them.
//!
//! ```
//! use rankwise::{csv, prelude::*};
//!
//! let file = "Patients\n\nheight;weight\n1,5;60\n1,75;NA\n";
//! let table = csv::read::<f64, Shape![_, 2]>(file.as_bytes())?;
//! assert_eq!(table.column(0), array![1.5, 1.75]);
//! assert!(table[[1, 1]].is_nan());
//!
//! let error = csv::read::<f64, Shape![_, 2]>("1,2\n3,4o\n".as_bytes()).unwrap_err();
//! assert!(error.to_string().starts_with("line 2, column 2: `4o` is not a number"));
//! # Ok::<(), csv::Error>(())
//! ```
//!
//! # What is read with no options
//!
//! | Topic | Forms |
//! |---|---|
//! | Separator | comma, semicolon, tab, `\|` or aligned spaces, also at the end of a row; quotes and spaces around cells |
//! | Text | UTF-8, UTF-16, Latin-1 or Windows-1252; any line ends |
//! | Above the table | a header or none, title rows, and Excel's `sep=;`. A last comment with one name for each column is a header |
//! | Skipped anywhere | `#` comments, and rows whose cells are all empty |
//! | Numbers | a decimal point or comma; thousands set off by the other mark, a space or an apostrophe; exponents, `+`, `−`, `inf`. An integer may be written `12.0` or `1e3` |
//! | Missing | an empty cell, `NaN`, `NA`, `N/A`, `#N/A`, `<NA>`, `null`, `None`, `\N` and `?`: NaN for floats, and an error for integers |
//!
//! A header is a row with words and no number, so a first row with a slip in it is an error. The decimal mark
//! is that of the first number which can be read in only one way, wherever it stands. If there are only the
//! likes of `1.200` or `1,200`, that is an error, except that the point is decimal where commas separate
//! the columns. Each [`Error`] names the [`Options`] that settle it.
//!
//! # Limits
//!
//! A line may take 32 MiB and have 2,097,152 cells, and a cell may take 1 MiB. The text is streamed, and the
//! array grows by an eighth at a time.
#![forbid(unsafe_code)]

mod cell;
mod decode;
mod element;
mod error;
mod lines;
mod names;
mod options;
mod reading;
mod records;
mod sample;
mod structure;
mod values;
mod writing;

pub use element::Element;
pub use error::{Error, ErrorKind};
pub use options::{Column, Options};

use crate::array::{Array, ArrayLike};
use crate::shape::Shape;
use crate::storage::Storable;
use std::io::{Read, Write};
use std::path::Path;

/// Reads the table in a file. Rank 1 takes one column or one row, and `DynRank` gets two axes.
///
/// ```no_run
/// use rankwise::{csv, prelude::*};
///
/// let points = csv::load::<f64, Shape![_, 3]>("points.csv")?;
/// let counts: Array1<u32> = csv::load("counts.txt")?;
/// # Ok::<(), csv::Error>(())
/// ```
///
/// # Errors
/// If the file cannot be read, holds no table, is ambiguous or passes a [limit](self#limits); if a row has
/// the wrong length or a cell is not a `T`; or if the shape does not fit `S`.
#[doc(alias = "loadtxt", alias = "genfromtxt", alias = "read_csv")]
pub fn load<T: Element, S: Shape>(path: impl AsRef<Path>) -> Result<Array<T, S>, Error> {
    let () = Storable::<T, S>::CHECK;
    Options::new().load(path)
}

/// Reads the table in a stream, to its end. The reader needs no buffering.
///
/// ```
/// use rankwise::{csv, prelude::*};
///
/// let table: Array2<i32> = csv::read("  1  20\n300   4\n".as_bytes())?;
/// assert_eq!(table, array![[1, 20], [300, 4]]);
/// # Ok::<(), csv::Error>(())
/// ```
///
/// # Errors
/// As for [`load`].
pub fn read<T: Element, S: Shape>(reader: impl Read) -> Result<Array<T, S>, Error> {
    let () = Storable::<T, S>::CHECK;
    Options::new().read(reader)
}

/// Writes a matrix, or a vector as one column, with commas and no header. Each number reads back to the same
/// bits, except that a NaN keeps only its sign.
///
/// The text goes to a new file in the same directory, which takes the old one's place, owner and permissions
/// once it is safely on the disk. A pipe, a device or `/dev/stdout` is written to directly.
///
/// ```no_run
/// use rankwise::{csv, prelude::*};
///
/// csv::save("points.csv", &array![[0.1, 2.0], [3.0, 1e-9]])?;
/// # Ok::<(), csv::Error>(())
/// ```
///
/// # Errors
/// If the array has more than two axes, or rows but no columns, or if the file or its directory cannot be
/// written to. An existing file is then as it was.
#[doc(alias = "savetxt", alias = "to_csv")]
pub fn save<T: Element>(path: impl AsRef<Path>, array: impl ArrayLike<T>) -> Result<(), Error> {
    Options::new().save(path, array)
}

/// Writes the text of [`save`] to a stream. The writer needs no buffering, and is flushed.
///
/// ```
/// use rankwise::{csv, prelude::*};
///
/// let mut text = Vec::new();
/// csv::write(&mut text, &array![[0.1, 2.0], [3.0, 1e-9]])?;
/// assert_eq!(text, b"0.1,2.0\n3.0,1e-9\n");
/// # Ok::<(), csv::Error>(())
/// ```
///
/// # Errors
/// If the array is no table, as for [`save`], or if the writer fails.
pub fn write<T: Element>(writer: impl Write, array: impl ArrayLike<T>) -> Result<(), Error> {
    Options::new().write(writer, array)
}
