//! Encodings. UTF-16 is converted as it streams. Other bytes pass as they are, since separators and digits are
//! the same in UTF-8 and Latin-1, and each cell is decoded only if its text is needed.

use super::{Error, ErrorKind};
use std::borrow::Cow;
use std::format;
use std::io::{self, Read};
use std::vec::Vec;

const CHUNK_BYTES: u64 = 64 << 10;

/// Files that are often taken for text tables.
const SIGNATURES: [(&[u8], &str); 8] = [
    (b"\x93NUMPY", "a .npy file; use `npy::load`"),
    (b"PK\x03\x04", "a zip archive or an .xlsx workbook; unpack it, or save the sheet as CSV"),
    (b"\xd0\xcf\x11\xe0", "an .xls workbook; save the sheet as CSV"),
    (b"\x1f\x8b", "gzip data; give `csv::read` a reader that decompresses it"),
    (b"\x28\xb5\x2f\xfd", "zstd data; give `csv::read` a reader that decompresses it"),
    (b"\xfd7zXZ", "xz data; give `csv::read` a reader that decompresses it"),
    (b"\xff\xfe\0\0", "UTF-32; save it as UTF-8"),
    (b"\0\0\xfe\xff", "UTF-32; save it as UTF-8"),
];

type ToUnit = fn([u8; 2]) -> u16;

pub(super) struct Decoder<'a> {
    reader: &'a mut dyn Read,
    /// For UTF-16, how two bytes make a unit.
    unit: Option<ToUnit>,
    /// Bytes that were read but not passed on.
    held: Vec<u8>,
}

impl<'a> Decoder<'a> {
    pub(super) fn new(reader: &'a mut dyn Read) -> Result<Self, Error> {
        let mut held = Vec::new();
        (&mut *reader).take(64).read_to_end(&mut held)?;
        if let Some((_, found)) = SIGNATURES.iter().find(|(start, _)| held.starts_with(start)) {
            return Err(Error::new(ErrorKind::Format, format!("expected a text table, found {found}")));
        }
        // Without a mark, UTF-16 shows in the zero half of each digit and separator.
        let zeros = |half| held.iter().skip(half).step_by(2).filter(|&&byte| byte == 0).count();
        let (mark, unit): (usize, Option<ToUnit>) = match held[..] {
            [0xef, 0xbb, 0xbf, ..] => (3, None),
            [0xff, 0xfe, ..] => (2, Some(u16::from_le_bytes)),
            [0xfe, 0xff, ..] => (2, Some(u16::from_be_bytes)),
            _ if zeros(1) > zeros(0) + held.len() / 8 => (0, Some(u16::from_le_bytes)),
            _ if zeros(0) > zeros(1) + held.len() / 8 => (0, Some(u16::from_be_bytes)),
            _ => (0, None),
        };
        held.drain(..mark);
        Ok(Self { reader, unit, held })
    }

    /// Appends a chunk to `out`, and tells whether more may follow.
    pub(super) fn read_into(&mut self, out: &mut Vec<u8>) -> io::Result<bool> {
        let mut chunk = (&mut *self.reader).take(CHUNK_BYTES);
        let Some(unit) = self.unit else {
            out.append(&mut self.held);
            return Ok(chunk.read_to_end(out)? as u64 == CHUNK_BYTES);
        };
        let more = chunk.read_to_end(&mut self.held)? as u64 == CHUNK_BYTES;
        let mut pairs = self.held.as_chunks::<2>().0;
        // The first half of a surrogate pair waits for the second.
        if more && pairs.last().is_some_and(|&last| (0xd800..0xdc00).contains(&unit(last))) {
            pairs = &pairs[..pairs.len() - 1];
        }
        for symbol in char::decode_utf16(pairs.iter().map(|&pair| unit(pair))) {
            let symbol = symbol.unwrap_or(char::REPLACEMENT_CHARACTER);
            out.extend_from_slice(symbol.encode_utf8(&mut [0; 4]).as_bytes());
        }
        self.held.drain(..2 * pairs.len());
        if !more && !self.held.is_empty() {
            // Half a unit must spoil its cell, or a number that was cut off would pass.
            out.extend_from_slice("\u{fffd}".as_bytes());
        }
        Ok(more)
    }
}

/// The text of a cell, without the spaces around it. What is not UTF-8 is Windows-1252, which has all the
/// letters of Latin-1.
pub(super) fn text(cell: &[u8]) -> Cow<'_, str> {
    const FROM_0X80: &str = "€\u{81}‚ƒ„…†‡ˆ‰Š‹Œ\u{8d}Ž\u{8f}\u{90}‘’“”•–—˜™š›œ\u{9d}žŸ";
    let is_space = |symbol: char| symbol.is_whitespace() || symbol == '\u{feff}';
    if let Ok(text) = str::from_utf8(cell) {
        return text.trim_matches(is_space).into();
    }
    let symbol = |&byte: &u8| match byte {
        0x80..0xa0 => FROM_0X80.chars().nth(usize::from(byte - 0x80)).unwrap_or_default(),
        _ => char::from(byte),
    };
    let text: std::string::String = cell.iter().map(symbol).collect();
    Cow::Owned(text.trim_matches(is_space).into())
}
