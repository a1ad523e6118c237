//! The part of Python's syntax that a header uses. Nothing here recurses.

use super::{Error, ErrorKind};
use crate::interop::excerpt::excerpt;
use std::format;
use std::vec::Vec;

const MAX_NESTING: usize = 32;

/// The text that is still to be read.
pub(super) struct Scanner<'a>(pub(super) &'a str);

impl<'a> Scanner<'a> {
    pub(super) fn unexpected(&self, expected: &str) -> Error {
        let found = if self.is_finished() { "its end".into() } else { excerpt(self.0.trim_ascii_start()) };
        Error::new(ErrorKind::Format, format!("expected {expected} in the header, found {found}"))
    }

    pub(super) fn is_finished(&self) -> bool {
        self.0.trim_ascii_start().is_empty()
    }

    /// Moves past `token`, if it comes next.
    pub(super) fn take(&mut self, token: &str) -> bool {
        self.0 = self.0.trim_ascii_start();
        self.0.strip_prefix(token).map(|rest| self.0 = rest).is_some()
    }

    pub(super) fn expect(&mut self, token: &str) -> Result<(), Error> {
        if self.take(token) { Ok(()) } else { Err(self.unexpected(&format!("`{token}`"))) }
    }

    pub(super) fn boolean(&mut self) -> Result<bool, Error> {
        match self.take("True") {
            false if !self.take("False") => Err(self.unexpected("`True` or `False`")),
            value => Ok(value),
        }
    }

    /// What stands between two quotes, with any escapes as they are.
    pub(super) fn string(&mut self) -> Result<&'a str, Error> {
        let text = self.0.trim_ascii_start();
        // Python 2 marked Unicode strings.
        let text = text.strip_prefix(['u', 'U']).unwrap_or(text);
        let Some(quote @ (b'\'' | b'"')) = text.bytes().next() else {
            return Err(self.unexpected("a string"));
        };
        let mut escaped = false;
        for (position, byte) in text.bytes().enumerate().skip(1) {
            if byte == quote && !escaped {
                self.0 = &text[position + 1..];
                return Ok(&text[1..position]);
            }
            escaped = byte == b'\\' && !escaped;
        }
        Err(self.unexpected("a string with a closing quote"))
    }

    /// The contents of a string, or the whole text of a list or a tuple.
    pub(super) fn string_or_group(&mut self) -> Result<&'a str, Error> {
        self.0 = self.0.trim_ascii_start();
        let (start, mut depth) = (self.0, 0);
        if !start.starts_with(['[', '(']) {
            return self.string();
        }
        loop {
            let Some(symbol) = self.0.chars().next() else {
                return Err(self.unexpected("a closing bracket"));
            };
            match symbol {
                '\'' | '"' => {
                    self.string()?;
                    continue;
                }
                '[' | '(' | '{' => depth += 1,
                ']' | ')' | '}' => depth -= 1,
                _ => {}
            }
            self.0 = &self.0[symbol.len_utf8()..];
            if depth == 0 {
                return Ok(&start[..start.len() - self.0.len()]);
            } else if depth > MAX_NESTING {
                let message = format!("the header nests brackets deeper than the limit of {MAX_NESTING}");
                return Err(Error::new(ErrorKind::TooLarge, message));
            }
        }
    }

    /// A tuple of lengths.
    pub(super) fn lengths(&mut self) -> Result<Vec<usize>, Error> {
        self.expect("(")?;
        let mut lens = Vec::new();
        while !self.take(")") {
            lens.push(self.length()?);
            // `(3)` is a number, so the first comma is not optional.
            if lens.len() > 1 && self.take(")") {
                break;
            }
            self.expect(",")?;
        }
        Ok(lens)
    }

    fn length(&mut self) -> Result<usize, Error> {
        let text = self.0.trim_ascii_start();
        let (digits, rest) = text.split_at(text.bytes().take_while(u8::is_ascii_digit).count());
        if digits.is_empty() {
            return Err(self.unexpected("a length of 0 or more"));
        }
        // Python 2 marked long integers.
        self.0 = rest.strip_prefix('L').unwrap_or(rest);
        digits.parse().map_err(|_| {
            Error::new(ErrorKind::TooLarge, format!("the length {} overflows `usize`", excerpt(digits)))
        })
    }
}
