//! The stream under an archive that is being written.
//!
//! `zip` finishes an archive when it is dropped, and prints to stderr if that fails. So it is never told of a
//! failure: it goes on writing to nowhere, and the error waits for `NpzWriter` to return it.

use std::io::{self, Seek, SeekFrom, Write};
use std::sync::{Arc, Mutex, PoisonError};

/// The first error of a stream, until it is taken.
#[derive(Clone, Default)]
pub(super) struct Failure(Arc<Mutex<Option<io::Error>>>);

impl Failure {
    pub(super) fn take(&self) -> io::Result<()> {
        self.0.lock().unwrap_or_else(PoisonError::into_inner).take().map_or(Ok(()), Err)
    }
}

pub(super) struct Sink<W> {
    pub(super) writer: W,
    failure: Failure,
    failed: bool,
    position: u64,
    end: u64,
}

impl<W> Sink<W> {
    pub(super) fn new(writer: W, position: u64, failure: Failure) -> Self {
        Self { writer, failure, failed: false, position, end: position }
    }

    fn attempt<Out>(&mut self, action: impl FnOnce(&mut W) -> io::Result<Out>) -> Option<Out> {
        if self.failed {
            return None;
        }
        let outcome = action(&mut self.writer);
        self.failed = outcome.is_err();
        outcome
            .map_err(|error| *self.failure.0.lock().unwrap_or_else(PoisonError::into_inner) = Some(error))
            .ok()
    }
}

impl<W: Write> Write for Sink<W> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        self.attempt(|writer| writer.write_all(bytes));
        self.position += bytes.len() as u64;
        self.end = self.end.max(self.position);
        Ok(bytes.len())
    }

    fn flush(&mut self) -> io::Result<()> {
        self.attempt(W::flush);
        Ok(())
    }
}

impl<W: Seek> Seek for Sink<W> {
    fn seek(&mut self, to: SeekFrom) -> io::Result<u64> {
        self.position = self.attempt(|writer| writer.seek(to)).unwrap_or(match to {
            SeekFrom::Start(position) => position,
            SeekFrom::Current(offset) => self.position.saturating_add_signed(offset),
            SeekFrom::End(offset) => self.end.saturating_add_signed(offset),
        });
        Ok(self.position)
    }
}

/// Writes to an entry of an archive, and stops soon after the stream under it fails.
pub(super) struct Watched<'a>(pub(super) &'a mut dyn Write, pub(super) &'a Failure);

impl Write for Watched<'_> {
    fn write(&mut self, bytes: &[u8]) -> io::Result<usize> {
        const STEP_BYTES: usize = 1 << 20;
        let written = self.0.write(&bytes[..bytes.len().min(STEP_BYTES)]);
        self.1.take().and(written)
    }

    fn flush(&mut self) -> io::Result<()> {
        self.0.flush()
    }
}
