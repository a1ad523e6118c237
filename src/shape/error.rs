//! The run-time shape error. It carries its numbers with it and never allocates.

use crate::apart::apart;
use core::fmt::{self, Write};

/// What went wrong, for code that handles a [`ShapeError`].
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum ErrorKind {
    /// Two shapes, or a shape and a number of elements, do not agree.
    IncompatibleShape,
    /// The shapes agree, but a view's strides or alignment cannot express the result.
    IncompatibleLayout,
    /// An index, a range, an axis or a stride goes past the end.
    OutOfBounds,
    /// The number of elements or of bytes is more than `isize::MAX`.
    Overflow,
    /// Two indices of a mutable array could reach the same element.
    Aliasing,
    /// The operation would change a length that the type fixes.
    FixedAxis,
    /// The rank is more than [`DynRank::MAX_RANK`](crate::DynRank::MAX_RANK).
    TooManyAxes,
    /// An argument makes no sense for any array, such as a step of zero.
    InvalidArgument,
}

/// A mistake in shapes, strides or indices that could only be found at run time.
///
/// Its message names the operation and the shapes:
///
/// ```
/// use rankwise::{ErrorKind, prelude::*};
///
/// let error = array![1, 2, 3].broadcast((2, 5)).unwrap_err();
/// assert_eq!(error.kind(), ErrorKind::IncompatibleShape);
/// assert_eq!(error.to_string(), "broadcast: cannot stretch shape [3] to [2, 5]");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct ShapeError {
    kind: ErrorKind,
    operation: &'static str,
    template: &'static str,
    details: Symbols,
}

/// A value for one `{}` of a message.
#[derive(Clone, Copy)]
pub(crate) enum Detail<'a> {
    Count(usize),
    Signed(isize),
    Shape(&'a [usize]),
    Strides(&'a [isize]),
    /// The lengths of a shape type, with `_` for a run-time one.
    Pattern(&'a [Option<usize>]),
}

impl ShapeError {
    #[cold]
    pub(crate) fn new(
        kind: ErrorKind,
        operation: &'static str,
        template: &'static str,
        details: &[Detail<'_>],
    ) -> Self {
        let mut symbols = Symbols { len: 0, packed: [0; CAPACITY / 2] };
        for &detail in details {
            apart!(Symbols::push_detail(&mut symbols, detail));
        }
        Self { kind, operation, template, details: symbols }
    }

    /// An [`IncompatibleShape`](ErrorKind::IncompatibleShape) whose message has two shapes.
    #[cold]
    pub(crate) fn shapes(
        operation: &'static str,
        template: &'static str,
        first: &[usize],
        second: &[usize],
    ) -> Self {
        let details = [Detail::Shape(first), Detail::Shape(second)];
        apart!(Self::new(ErrorKind::IncompatibleShape, operation, template, &details))
    }

    /// It can be a constant, so that a program that discards it links nothing to build it.
    pub(crate) const fn misaligned(alignment: usize) -> Self {
        let mut details = Symbols { len: 0, packed: [0; CAPACITY / 2] };
        details.push_count(alignment);
        details.push(END);
        let template = "the elements do not start on a multiple of {} bytes, as the new type needs";
        Self { kind: ErrorKind::IncompatibleLayout, operation: "", template, details }
    }

    /// The same error, reported under the name of the method that the user called.
    #[inline]
    pub(crate) fn during(self, operation: &'static str) -> Self {
        Self { operation, ..self }
    }

    /// An error that says only its kind, for a function of your own to return. It does not equal the
    /// library's errors of that kind: compare their [`kind`](Self::kind).
    ///
    /// ```
    /// use rankwise::{ErrorKind, ShapeError};
    ///
    /// let error = ShapeError::from_kind(ErrorKind::OutOfBounds);
    /// assert_eq!(error.to_string(), "shape error: an index is out of bounds");
    /// ```
    #[inline]
    #[must_use]
    pub const fn from_kind(kind: ErrorKind) -> Self {
        let template = match kind {
            ErrorKind::IncompatibleShape => "the shapes do not agree",
            ErrorKind::IncompatibleLayout => "the strides cannot express the result",
            ErrorKind::OutOfBounds => "an index is out of bounds",
            ErrorKind::Overflow => "there are too many elements",
            ErrorKind::Aliasing => "two indices could reach one element",
            ErrorKind::FixedAxis => "the type fixes a length that would change",
            ErrorKind::TooManyAxes => "there are too many axes",
            ErrorKind::InvalidArgument => "an argument is not valid",
        };
        Self {
            kind,
            operation: "shape error",
            template,
            details: Symbols { len: 0, packed: [0; CAPACITY / 2] },
        }
    }

    /// The kind of mistake.
    ///
    /// ```
    /// use rankwise::{ErrorKind, prelude::*};
    ///
    /// let error = array![1, 2].try_select(Axis(0), &[2]).unwrap_err();
    /// assert_eq!(error.kind(), ErrorKind::OutOfBounds);
    /// ```
    #[inline]
    #[must_use]
    pub fn kind(&self) -> ErrorKind {
        self.kind
    }
}

impl fmt::Display for ShapeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "{}: ", self.operation)?;
        let mut symbols = (0..usize::from(self.details.len)).map(|position| self.details.get(position));
        let mut pieces = self.template.split("{}");
        f.write_str(pieces.next().unwrap_or_default())?;
        for piece in pieces {
            loop {
                match symbols.next() {
                    Some(END) => break,
                    Some(COMMA) => f.write_str(", ")?,
                    Some(symbol) => f.write_char(char::from(ALPHABET[usize::from(symbol)]))?,
                    None => break f.write_char('…')?,
                }
            }
            f.write_str(piece)?;
        }
        Ok(())
    }
}

impl fmt::Debug for ShapeError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "ShapeError({:?}, \"{self}\")", self.kind)
    }
}

impl core::error::Error for ShapeError {}

/// Keeps the error under the 128 bytes at which clippy would warn about users' own `Result`s.
const CAPACITY: usize = 172;
const ALPHABET: &[u8; 16] = b"0123456789,-_[];";
const COMMA: u8 = 10;
const MINUS: u8 = 11;
const BLANK: u8 = 12;
const OPEN: u8 = 13;
const CLOSE: u8 = 14;
const END: u8 = 15;

/// The details as text, two symbols to a byte. What does not fit is cut off.
#[derive(Clone, Copy, PartialEq, Eq)]
struct Symbols {
    len: u8,
    packed: [u8; CAPACITY / 2],
}

impl Symbols {
    fn get(&self, position: usize) -> u8 {
        (self.packed[position / 2] >> (position % 2 * 4)) & 15
    }

    const fn push(&mut self, symbol: u8) {
        if (self.len as usize) < CAPACITY {
            self.packed[self.len as usize / 2] |= symbol << (self.len % 2 * 4);
            self.len += 1;
        }
    }

    const fn push_count(&mut self, count: usize) {
        if count >= 10 {
            self.push_count(count / 10);
        }
        self.push((count % 10) as u8);
    }

    fn push_signed(&mut self, number: isize) {
        if number < 0 {
            self.push(MINUS);
        }
        self.push_count(number.unsigned_abs());
    }

    fn push_list<T: Copy>(&mut self, items: &[T], push_item: fn(&mut Self, T)) {
        self.push(OPEN);
        for (position, &item) in items.iter().enumerate() {
            if position > 0 {
                self.push(COMMA);
            }
            push_item(self, item);
        }
        self.push(CLOSE);
    }

    fn push_detail(&mut self, detail: Detail<'_>) {
        match detail {
            Detail::Count(count) => self.push_count(count),
            Detail::Signed(number) => self.push_signed(number),
            Detail::Shape(lens) => self.push_list(lens, Self::push_count),
            Detail::Strides(strides) => self.push_list(strides, Self::push_signed),
            Detail::Pattern(known) => self.push_list(known, |symbols, len| match len {
                Some(len) => symbols.push_count(len),
                None => symbols.push(BLANK),
            }),
        }
        self.push(END);
    }
}

/// Panics at the user's line with the error's message.
#[cold]
#[inline(never)]
#[track_caller]
pub(crate) fn fail(error: &ShapeError) -> ! {
    panic!("{error}")
}

/// Turns a fallible operation into its panicking twin.
pub(crate) trait OrPanic<T> {
    #[track_caller]
    fn or_panic(self) -> T;
}

impl<T> OrPanic<T> for Result<T, ShapeError> {
    #[inline(always)]
    fn or_panic(self) -> T {
        match self {
            Ok(value) => value,
            Err(ref error) => fail(error),
        }
    }
}
