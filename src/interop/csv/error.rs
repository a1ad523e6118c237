//! What can go wrong with a text table.

use std::string::{String, ToString};
use std::{fmt, format, io};

/// What went wrong, for code that handles an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The file or the stream failed. [`Error::io_error`] has the cause.
    Io,
    /// The bytes are not text, hold no table, or leave a quote open.
    Format,
    /// The text can be read in two ways. The message names the option that chooses.
    Ambiguous,
    /// A row has more or fewer cells than the table has columns.
    RowLength,
    /// A cell is not a number, or not one that the element type can hold.
    Value,
    /// A line or a cell passes a limit, or the array does not fit in memory.
    TooLarge,
    /// The shape does not fit the type asked for, or an array to write is no table.
    Shape,
    /// An option is invalid, or asks for a column that the table lacks.
    Options,
}

/// A failure to read or write a table. Its message gives the place, the text there, and the way out.
///
/// ```
/// use rankwise::{csv, prelude::*};
///
/// let error = csv::read::<u8, Shape![_, 2]>("x,y\n1,256\n".as_bytes()).unwrap_err();
/// assert_eq!(
///     (error.kind(), error.line(), error.column()),
///     (csv::ErrorKind::Value, Some(2), Some(2))
/// );
/// ```
pub struct Error {
    kind: ErrorKind,
    message: String,
    line: Option<u64>,
    column: Option<usize>,
    io: Option<io::Error>,
}

impl Error {
    #[cold]
    pub(super) fn new(kind: ErrorKind, message: String) -> Self {
        Self { kind, message, line: None, column: None, io: None }
    }

    #[cold]
    pub(super) fn on_line(kind: ErrorKind, line: u64, message: &str) -> Self {
        Self { line: Some(line), ..Self::new(kind, format!("line {line}: {message}")) }
    }

    /// `position` counts from 0.
    #[cold]
    pub(super) fn in_cell(kind: ErrorKind, line: u64, position: usize, message: &str) -> Self {
        let column = position + 1;
        let message = format!("line {line}, column {column}: {message}");
        Self { line: Some(line), column: Some(column), ..Self::new(kind, message) }
    }

    /// The same error, with the name of the file in front.
    pub(super) fn within(self, file: &dyn fmt::Display) -> Self {
        Self { message: format!("{file}: {}", self.message), ..self }
    }

    /// The kind of failure.
    ///
    /// ```
    /// use rankwise::{csv, prelude::*};
    ///
    /// let error = csv::read::<i32, Shape![_, _]>("1,2\n3,4\n5\n".as_bytes()).unwrap_err();
    /// assert_eq!(error.kind(), csv::ErrorKind::RowLength);
    /// ```
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The line at fault, counted from 1 as in an editor.
    ///
    /// ```
    /// use rankwise::{csv, prelude::*};
    ///
    /// let error = csv::read::<i32, Shape![_, _]>("1,2\n3,4\n5,x\n".as_bytes()).unwrap_err();
    /// assert_eq!(error.line(), Some(3));
    /// ```
    #[must_use]
    pub fn line(&self) -> Option<u64> {
        self.line
    }

    /// The file's column at fault, counted from 1.
    ///
    /// ```
    /// use rankwise::{csv, prelude::*};
    ///
    /// let error = csv::read::<i32, Shape![_, _]>("1,2\n3,4\n5,x\n".as_bytes()).unwrap_err();
    /// assert_eq!(error.column(), Some(2));
    /// ```
    #[must_use]
    pub fn column(&self) -> Option<usize> {
        self.column
    }

    /// The cause of an [`ErrorKind::Io`]. The message includes it.
    ///
    /// ```
    /// use rankwise::{csv, prelude::*};
    ///
    /// let error = csv::load::<i32, Shape![_, _]>("no such file.csv").unwrap_err();
    /// assert_eq!(error.io_error().unwrap().kind(), std::io::ErrorKind::NotFound);
    /// ```
    #[must_use]
    pub fn io_error(&self) -> Option<&io::Error> {
        self.io.as_ref()
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        let message = error.to_string();
        Self { io: Some(error), ..Self::new(ErrorKind::Io, message) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

/// Shows the message, since this is what `unwrap` and a `?` in `main` print.
impl fmt::Debug for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{} ({:?})", self.message, self.kind)
    }
}

impl core::error::Error for Error {}
