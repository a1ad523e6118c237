//! Cutting lines into cells. A record is one line, or several if a quoted cell holds a line end.
//!
//! The `csv` crate takes apart the records that have quotes. It is given one at a time, because it has no
//! limits, keeps the spaces before a quote, and lets an open quote swallow the rest of a file.

use super::cell::{self, Kind};
use super::lines::{Lines, MAX_LINE_BYTES};
use super::{Error, ErrorKind};
use std::format;
use std::io::{self, Cursor, SeekFrom};
use std::vec::Vec;

const MAX_CELL_BYTES: usize = 1 << 20;
const MAX_CELLS: usize = 1 << 21;

/// The separator that stands for any run of spaces and tabs.
pub(super) const SPACES: u8 = b' ';

#[derive(Clone)]
pub(super) enum Cells<'a> {
    Separated(Option<&'a [u8]>, u8),
    Aligned(&'a [u8]),
    Quoted(csv::ByteRecordIter<'a>),
}

impl<'a> Cells<'a> {
    /// Takes no notice of quotes.
    pub(super) fn of(line: &'a [u8], separator: u8) -> Self {
        if separator == SPACES { Self::Aligned(line) } else { Self::Separated(Some(line), separator) }
    }
}

impl<'a> Iterator for Cells<'a> {
    type Item = &'a [u8];

    #[inline]
    fn next(&mut self) -> Option<&'a [u8]> {
        match self {
            Self::Separated(rest, separator) => {
                let line = (*rest)?;
                let len = line.iter().position(|byte| byte == separator).unwrap_or(line.len());
                *rest = line.get(len + 1..);
                Some(line[..len].trim_ascii())
            }
            Self::Aligned(rest) => {
                let line = rest.trim_ascii_start();
                let len = line.iter().position(u8::is_ascii_whitespace).unwrap_or(line.len());
                *rest = &line[len..];
                (len > 0).then(|| &line[..len])
            }
            Self::Quoted(cells) => cells.next().map(<[u8]>::trim_ascii),
        }
    }
}

pub(super) struct Record<'a> {
    /// The number of its first line.
    pub(super) line: u64,
    pub(super) text: &'a [u8],
    pub(super) is_comment: bool,
    pub(super) cells: Cells<'a>,
}

impl Record<'_> {
    pub(super) fn is_quoted(&self) -> bool {
        matches!(self.cells, Cells::Quoted(_))
    }

    /// `""` alone is a missing value in a table of one column, and an empty row anywhere else.
    pub(super) fn is_lone_quotes(&self) -> bool {
        self.text == b"\"\""
    }

    #[inline]
    pub(super) fn is_empty(&self) -> bool {
        let is_blank = |cell: &[u8]| {
            !cell.first().is_some_and(u8::is_ascii_graphic) && super::decode::text(cell).is_empty()
        };
        !self.text.first().is_some_and(u8::is_ascii_digit) && self.cells.clone().all(is_blank)
    }
}

#[derive(Clone, Copy, PartialEq)]
enum Place {
    BeforeCell,
    InPlainCell,
    InQuotes,
    AfterQuote,
}

pub(super) struct Records {
    separator: u8,
    /// Made at the first quote.
    parser: Option<csv::Reader<Cursor<Vec<u8>>>>,
    /// A record with quotes, in the strict form that `parser` reads.
    strict: Vec<u8>,
    cells: csv::ByteRecord,
}

impl Records {
    pub(super) fn new(separator: u8) -> Self {
        Self { separator, parser: None, strict: Vec::new(), cells: csv::ByteRecord::new() }
    }

    pub(super) fn next<'a>(&'a mut self, lines: &'a mut Lines<'_>) -> Result<Option<Record<'a>>, Error> {
        if !lines.advance()? {
            return Ok(None);
        }
        let line = lines.number();
        let is_comment = is_comment(lines.line(), self.separator);
        let (text, cells) = if !is_comment && lines.line().contains(&b'"') {
            self.gather(lines)?;
            self.parse().map_err(io::Error::from)?;
            (&self.strict[..], Cells::Quoted(self.cells.iter()))
        } else {
            (lines.line(), Cells::of(lines.line(), self.separator))
        };
        if text.len() > MAX_CELL_BYTES && !is_comment {
            for (position, cell) in cells.clone().enumerate() {
                check_limits(line, position, cell.len())?;
            }
        }
        Ok(Some(Record { line, text, is_comment, cells }))
    }

    fn strict_separator(&self) -> u8 {
        if self.separator == SPACES { b'\t' } else { self.separator }
    }

    /// Fills `strict` from the current line, and from as many more as its quotes span.
    fn gather(&mut self, lines: &mut Lines<'_>) -> Result<(), Error> {
        let (first_line, aligned, separator) =
            (lines.number(), self.separator == SPACES, self.strict_separator());
        let (mut place, mut position, mut start) = (Place::BeforeCell, 0, 0);
        self.strict.clear();
        loop {
            for &byte in lines.line() {
                let is_space = byte.is_ascii_whitespace();
                let separates =
                    if aligned { is_space && place != Place::BeforeCell } else { byte == separator };
                place = match place {
                    Place::InQuotes if byte == b'"' => Place::AfterQuote,
                    Place::InQuotes => Place::InQuotes,
                    _ if separates => {
                        check_limits(first_line, position, 0)?;
                        self.strict.push(separator);
                        (place, position, start) = (Place::BeforeCell, position + 1, self.strict.len());
                        continue;
                    }
                    Place::BeforeCell | Place::AfterQuote if is_space => continue,
                    Place::BeforeCell | Place::AfterQuote if byte == b'"' => Place::InQuotes,
                    Place::AfterQuote if lines.number() > first_line => {
                        return Err(open_quote(first_line, position, &self.strict[start..]));
                    }
                    Place::AfterQuote => {
                        // Behind a space the quotes are plain text, so that `"1"2` does not become 12.
                        self.strict.insert(start, b' ');
                        Place::InPlainCell
                    }
                    Place::BeforeCell | Place::InPlainCell => Place::InPlainCell,
                };
                self.strict.push(byte);
            }
            if place != Place::InQuotes {
                if aligned && place == Place::BeforeCell {
                    self.strict.pop();
                }
                return Ok(());
            }
            let too_long = self.strict.len() - start > MAX_CELL_BYTES || self.strict.len() > MAX_LINE_BYTES;
            if too_long || !lines.advance()? {
                return Err(open_quote(first_line, position, &self.strict[start..]));
            }
            self.strict.push(b'\n');
        }
    }

    fn parse(&mut self) -> csv::Result<()> {
        let separator = self.strict_separator();
        let parser = self.parser.get_or_insert_with(|| {
            let mut builder = csv::ReaderBuilder::new();
            // No line holds a carriage return, so the record ends with the input.
            builder.delimiter(separator).terminator(csv::Terminator::Any(b'\r'));
            builder.has_headers(false).flexible(true).from_reader(Cursor::new(Vec::new()))
        });
        parser.get_mut().get_mut().clone_from(&self.strict);
        parser.seek_raw(SeekFrom::Start(0), csv::Position::new())?;
        parser.read_byte_record(&mut self.cells).map(drop)
    }
}

fn check_limits(line: u64, position: usize, cell_bytes: usize) -> Result<(), Error> {
    let message = if position >= MAX_CELLS {
        format!("the row has more than the limit of {MAX_CELLS} cells")
    } else if cell_bytes > MAX_CELL_BYTES {
        format!("the cell is longer than the limit of {MAX_CELL_BYTES} bytes")
    } else {
        return Ok(());
    };
    Err(Error::in_cell(ErrorKind::TooLarge, line, position, &message))
}

fn open_quote(line: u64, position: usize, cell: &[u8]) -> Error {
    let first_line = cell.split(|&byte| byte == b'\n').next().unwrap_or_default();
    let message = format!("the quote that opens {} is not closed", cell::quote(first_line));
    Error::in_cell(ErrorKind::Format, line, position, &message)
}

/// A row of data can start with `#` too: with a spreadsheet's `#N/A`, or with a label such as `#12`.
fn is_comment(line: &[u8], separator: u8) -> bool {
    let [b'#', rest @ ..] = line.trim_ascii_start() else { return false };
    if rest.first().is_none_or(u8::is_ascii_whitespace) {
        return true;
    }
    let mut kinds = Cells::of(line, separator).map(|cell| cell::kind(cell, &[]));
    if kinds.next() != Some(Kind::Word) {
        return false;
    }
    let (numbers, words) = kinds.fold((0, 0), |(numbers, words), kind| {
        (numbers + usize::from(kind == Kind::Number), words + usize::from(kind == Kind::Word))
    });
    numbers == 0 || separator == SPACES && words > 0
}
