//! Writing a table that reads back as it was.

use super::cell::Mark;
use super::{Element, Error, ErrorKind, Options, names};
use crate::array::ArrayViewD;
use std::format;
use std::io::{self, Write};
use std::vec::Vec;

const CHUNK_BYTES: usize = 64 << 10;

/// The options, checked against an array before any file is touched.
pub(super) struct Format<'a> {
    separator: u8,
    decimal: Mark,
    columns: usize,
    names: &'a [std::string::String],
}

impl<'a> Format<'a> {
    pub(super) fn new(options: &'a Options, lens: &[usize]) -> Result<Self, Error> {
        let columns = match *lens {
            [] | [_] => 1,
            [rows, columns] if rows == 0 || columns > 0 => columns,
            _ => {
                let message =
                    format!("a table has one or two axes and a cell in each row, but the shape is {lens:?}");
                return Err(Error::new(ErrorKind::Shape, message));
            }
        };
        let decimal = options.decimal_mark()?.unwrap_or(Mark::Point);
        let separator = options.separator_byte()?.unwrap_or(if decimal == Mark::Comma { b';' } else { b',' });
        let names = &options.names[..];
        let message = if char::from(separator) == decimal.symbol() {
            "the comma cannot be written both as the separator and as the decimal mark".into()
        } else if !names.is_empty() && names.len() != columns {
            format!("`Options::names` has {} names for {columns} columns", names.len())
        } else if names.iter().any(|name| name.contains('\0')) {
            "a name in `Options::names` holds a zero byte, which text cannot".into()
        } else {
            return Ok(Self { separator, decimal, columns, names });
        };
        Err(Error::new(ErrorKind::Options, message))
    }

    pub(super) fn write<T: Element>(
        &self,
        writer: &mut dyn Write,
        array: ArrayViewD<'_, T>,
    ) -> io::Result<()> {
        let (mut text, mut column) = (self.header()?, 0);
        for &element in array.iter() {
            let start = text.len();
            write!(text, "{}{element:?}", if element.is_negative_nan() { "-" } else { "" })?;
            self.finish_number(&mut text, start);
            column = if column + 1 == self.columns { 0 } else { column + 1 };
            text.push(if column == 0 { b'\n' } else { self.separator });
            if text.len() >= CHUNK_BYTES {
                writer.write_all(&text)?;
                text.clear();
            }
        }
        writer.write_all(&text)?;
        writer.flush()
    }

    fn header(&self) -> io::Result<Vec<u8>> {
        if self.names.is_empty() {
            return Ok(Vec::new());
        }
        // A spreadsheet may cut at another separator than ours, and find a formula behind it. With one column,
        // a reader may cut at spaces.
        let cuts = |symbol: char| ",;\t|".contains(symbol) || self.columns == 1 && symbol.is_whitespace();
        let could_be_cut = self.names.iter().any(|name| name.contains(cuts));
        let style = if could_be_cut { csv::QuoteStyle::Always } else { csv::QuoteStyle::Necessary };
        let mut writer =
            csv::WriterBuilder::new().delimiter(self.separator).quote_style(style).from_writer(Vec::new());
        writer.write_record(self.names.iter().map(|name| names::escape(name)))?;
        writer.into_inner().map_err(csv::IntoInnerError::into_error)
    }

    /// Puts the decimal mark in. Where `1.125` could be taken for 1125, it becomes `1.1250`.
    fn finish_number(&self, text: &mut Vec<u8>, start: usize) {
        if self.separator == b',' && self.columns > 1 {
            return;
        }
        let Some(point) = text[start..].iter().position(|&byte| byte == b'.') else { return };
        text[start + point] = self.decimal.symbol() as u8;
        let whole = text[start..start + point].strip_prefix(b"-").unwrap_or(&text[start..start + point]);
        let fraction = &text[start + point + 1..];
        if whole.len() <= 3 && whole != b"0" && fraction.len() == 3 && fraction.iter().all(u8::is_ascii_digit)
        {
            text.push(b'0');
        }
    }
}
