//! Cutting a stream into numbered lines of bounded length. Its start can be read several times.

use super::decode::Decoder;
use super::{Error, ErrorKind};
use std::format;
use std::io::Read;
use std::ops::Range;
use std::vec::Vec;

pub(super) const MAX_LINE_BYTES: usize = 32 << 20;

pub(super) struct Lines<'a> {
    decoder: Decoder<'a>,
    more: bool,
    buffer: Vec<u8>,
    /// Where the next line starts, and the number of the one before it.
    next: (usize, u64),
    /// The value of `next` that `rewind` returns to.
    mark: Option<(usize, u64)>,
    current: Range<usize>,
}

impl<'a> Lines<'a> {
    pub(super) fn new(reader: &'a mut dyn Read) -> Result<Self, Error> {
        let decoder = Decoder::new(reader)?;
        Ok(Self { decoder, more: true, buffer: Vec::new(), next: (0, 0), mark: None, current: 0..0 })
    }

    /// The current line, without its end.
    pub(super) fn line(&self) -> &[u8] {
        &self.buffer[self.current.clone()]
    }

    pub(super) fn number(&self) -> u64 {
        self.next.1
    }

    /// Keeps all that follows, until `release`.
    pub(super) fn mark(&mut self) {
        self.mark = Some(self.next);
    }

    pub(super) fn rewind(&mut self) {
        self.next = self.mark.unwrap_or(self.next);
    }

    pub(super) fn release(&mut self) {
        self.mark = None;
    }

    pub(super) fn bytes_since_mark(&self) -> usize {
        self.mark.map_or(0, |(start, _)| self.next.0 - start)
    }

    /// Moves to the next line, if there is one.
    pub(super) fn advance(&mut self) -> Result<bool, Error> {
        let mut len = 0;
        loop {
            let (start, number) = (self.next.0, self.next.1 + 1);
            let rest = &self.buffer[start..];
            len += plain_len(&rest[len..]);
            if len > MAX_LINE_BYTES {
                let message = format!("the line is longer than the limit of {MAX_LINE_BYTES} bytes");
                return Err(Error::on_line(ErrorKind::TooLarge, number, &message));
            }
            let ending = match rest[len..] {
                [0, ..] => {
                    return Err(Error::on_line(
                        ErrorKind::Format,
                        number,
                        "expected text, found a zero byte",
                    ));
                }
                // The two bytes of a line end may lie in two chunks.
                [] | [b'\r'] if self.more => {
                    self.refill()?;
                    continue;
                }
                [] if len == 0 => return Ok(false),
                [] => 0,
                [b'\r', b'\n', ..] => 2,
                _ => 1,
            };
            (self.current, self.next) = (start..start + len, (start + len + ending, number));
            return Ok(true);
        }
    }

    fn refill(&mut self) -> Result<(), Error> {
        if self.mark.is_none() {
            self.buffer.drain(..self.next.0);
            (self.next.0, self.current) = (0, 0..0);
        }
        self.more = self.decoder.read_into(&mut self.buffer)?;
        Ok(())
    }
}

/// The number of bytes before the first line end or zero.
fn plain_len(bytes: &[u8]) -> usize {
    let is_end = |byte: u8| (byte == b'\n') | (byte == b'\r') | (byte == 0);
    // With no early exit inside a block, the test compiles to vector instructions.
    let is_plain = |block: &&[u8; 16]| !block.iter().fold(false, |found, &byte| found | is_end(byte));
    let skipped = 16 * bytes.as_chunks::<16>().0.iter().take_while(is_plain).count();
    skipped + bytes[skipped..].iter().take_while(|&&byte| !is_end(byte)).count()
}
