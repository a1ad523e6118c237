//! What can go wrong with a NumPy file.

use crate::shape::ShapeError;
use std::string::{String, ToString};
use std::{fmt, format, io};

/// What went wrong, for code that handles an [`Error`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// The file or the stream failed. [`Error::io_error`] has the cause.
    Io,
    /// The bytes are not a valid `.npy` file or `.npz` archive.
    Format,
    /// The data ends before all that its header promises.
    Truncated,
    /// The header passes a limit, or the array does not fit in memory.
    TooLarge,
    /// The elements have another type than the one asked for.
    ElementType,
    /// The shape does not fit the type asked for.
    Shape,
    /// An archive has no array of that name, or has one already.
    Name,
    /// An element does not fit the type that it is converted to.
    Value,
    /// The elements cannot be viewed where they lie: they are misaligned, or in the other byte order.
    Layout,
}

/// A failure to read or write a NumPy file. Its message says what was expected and what was found.
#[derive(Debug)]
pub struct Error {
    kind: ErrorKind,
    message: String,
    io: Option<io::Error>,
}

impl Error {
    #[cold]
    pub(super) fn new(kind: ErrorKind, message: String) -> Self {
        Self { kind, message, io: None }
    }

    pub(super) fn truncated(part: &str, expected: u64, found: u64) -> Self {
        Self::new(
            ErrorKind::Truncated,
            format!("cut off: expected {expected} bytes of {part}, found {found}"),
        )
    }

    pub(super) fn from_shape(error: ShapeError) -> Self {
        let too_large = matches!(error.kind(), crate::ErrorKind::Overflow | crate::ErrorKind::TooManyAxes);
        Self::new(if too_large { ErrorKind::TooLarge } else { ErrorKind::Shape }, error.to_string())
    }

    /// The same error, with the name of the file or of the archive's entry in front.
    pub(super) fn within(self, place: &dyn fmt::Display) -> Self {
        Self { message: format!("{place}: {}", self.message), ..self }
    }

    /// The kind of failure.
    ///
    /// ```
    /// use rankwise::{npy, prelude::*};
    ///
    /// let error = npy::read::<i32, Shape![_]>(&b"this is not an array"[..]).unwrap_err();
    /// assert_eq!(error.kind(), npy::ErrorKind::Format);
    /// ```
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }

    /// The cause of an [`ErrorKind::Io`]. The message includes it.
    ///
    /// ```
    /// use rankwise::{npy, prelude::*};
    ///
    /// let error = npy::load::<i32, Shape![_]>("no such file.npy").unwrap_err();
    /// assert_eq!(error.io_error().unwrap().kind(), std::io::ErrorKind::NotFound);
    /// ```
    #[must_use]
    pub fn io_error(&self) -> Option<&io::Error> {
        self.io.as_ref()
    }
}

impl From<io::Error> for Error {
    fn from(error: io::Error) -> Self {
        Self { kind: ErrorKind::Io, message: error.to_string(), io: Some(error) }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str(&self.message)
    }
}

impl core::error::Error for Error {}
