//! `.npz`: a zip archive with one `.npy` file for each array.

use super::body::{self, Supply};
use super::{Element, Error, ErrorKind, Header};
use crate::array::{Array, ArrayLike, ArrayView, ArrayViewD};
use crate::interop::excerpt::excerpt;
use crate::interop::replace::Replacement;
use crate::shape::Shape;
use crate::storage::Storable;
use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, BufReader, Read, Seek, Write};
use std::path::Path;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{fmt, format};
use zip::result::ZipError;
use zip::write::SimpleFileOptions;
use zip::{CompressionMethod, ZipArchive, ZipWriter};

const EXTENSION: &str = ".npy";

/// Reads the arrays of an archive from `numpy.savez` or `numpy.savez_compressed`, one at a time.
///
/// ```no_run
/// use rankwise::{npy::NpzReader, prelude::*};
///
/// let mut archive = NpzReader::open("digits.npz")?;
/// let images = archive.read::<u8, Shape![_, 28, 28]>("images")?;
/// let labels: Array1<i64> = archive.read("labels")?;
/// # Ok::<(), rankwise::npy::Error>(())
/// ```
pub struct NpzReader<R = File> {
    zip: ZipArchive<BufReader<R>>,
    /// One for each entry of `zip`.
    names: Vec<String>,
}

impl NpzReader {
    /// Opens the archive at `path`.
    ///
    /// # Errors
    /// If the file cannot be read, or is not a zip archive.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        File::open(path)
            .map_err(Error::from)
            .and_then(Self::new)
            .map_err(|error| error.within(&path.display()))
    }
}

impl<R: Read + Seek> NpzReader<R> {
    /// Opens the archive in a stream, which needs no buffering.
    ///
    /// # Errors
    /// If the stream fails, or is not a zip archive.
    pub fn new(reader: R) -> Result<Self, Error> {
        let zip = ZipArchive::new(BufReader::new(reader)).map_err(from_zip)?;
        let names = zip.file_names().map(|name| {
            name.map(|name| name.strip_suffix(EXTENSION).unwrap_or(&name).to_string()).map_err(from_zip)
        });
        Ok(Self { names: names.collect::<Result<_, _>>()?, zip })
    }

    /// The names of the arrays, in the archive's order and without `.npy`.
    #[doc(alias = "files")]
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// The header of one array, without reading its elements.
    ///
    /// # Errors
    /// If there is no such array, or as for [`Header::read`].
    pub fn header(&mut self, name: &str) -> Result<Header, Error> {
        self.with_entry(name, |entry, _| Header::read(entry))
    }

    /// Reads one array, and verifies its checksum.
    ///
    /// # Errors
    /// If there is no such array, if the archive is damaged, or as for [`load`](super::load).
    #[doc(alias = "by_name")]
    pub fn read<T: Element, S: Shape>(&mut self, name: &str) -> Result<Array<T, S>, Error> {
        let () = Storable::<T, S>::CHECK;
        self.with_entry(name, |entry, size| {
            let array = body::read_array(entry, Supply::AtMost(size))?;
            // The checksum is compared at the end of the entry.
            io::copy(entry, &mut io::sink())?;
            Ok(array)
        })
    }

    fn with_entry<Out>(
        &mut self,
        name: &str,
        read: impl FnOnce(&mut dyn Read, u64) -> Result<Out, Error>,
    ) -> Result<Out, Error> {
        let index = self.zip.index_for_name(&format!("{name}{EXTENSION}"));
        let index =
            index.or_else(|| self.zip.index_for_name(name)).ok_or_else(|| missing(name, &self.names))?;
        let outcome = self.zip.by_index(index).map_err(from_zip).and_then(|mut entry| {
            let size = entry.size();
            read(&mut entry, size).map_err(blame_archive)
        });
        outcome.map_err(|error| error.within(&format_args!("array `{name}`")))
    }
}

impl<R> fmt::Debug for NpzReader<R> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NpzReader").field("names", &self.names).finish_non_exhaustive()
    }
}

/// Writes an archive for `numpy.load`, one array at a time.
///
/// ```
/// use rankwise::npy::{NpzReader, NpzWriter};
/// use rankwise::prelude::*;
///
/// let mut archive = NpzWriter::new(std::io::Cursor::new(Vec::new())).compressed();
/// archive.write("weights", &array![[0.5, 1.5], [2.5, 3.5]])?;
/// archive.write("mask", &array![true, false])?;
/// let stream = archive.finish()?;
///
/// assert_eq!(NpzReader::new(stream)?.read::<bool, Shape![2]>("mask")?, array![true, false]);
/// # Ok::<(), rankwise::npy::Error>(())
/// ```
#[must_use = "the archive is complete only after `finish`"]
#[doc(alias = "savez")]
pub struct NpzWriter<W: Write + Seek = File> {
    zip: ZipWriter<W>,
    method: CompressionMethod,
    names: BTreeSet<String>,
    /// Whether an array was left half written.
    broken: bool,
    replacement: Replacement,
}

impl NpzWriter {
    /// Starts an archive that [`finish`](Self::finish) puts at `path`, in the way of [`save`](super::save).
    /// Until then an existing file stays as it is.
    ///
    /// # Errors
    /// If the file or its directory cannot be written to.
    pub fn create(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let (file, replacement) =
            Replacement::begin(path).map_err(|error| Error::from(error).within(&path.display()))?;
        Ok(Self { replacement, ..Self::new(file) })
    }
}

impl<W: Write + Seek> NpzWriter<W> {
    /// Starts an archive in a stream.
    pub fn new(writer: W) -> Self {
        Self {
            zip: ZipWriter::new(writer),
            method: CompressionMethod::Stored,
            names: BTreeSet::new(),
            broken: false,
            replacement: Replacement::default(),
        }
    }

    /// Compresses the arrays that follow.
    #[doc(alias = "savez_compressed")]
    pub fn compressed(self) -> Self {
        Self { method: CompressionMethod::Deflated, ..self }
    }

    /// Adds an array.
    ///
    /// # Errors
    /// If the name is taken, which does the archive no harm, or if the stream fails.
    #[doc(alias = "add_array")]
    pub fn write<T: Element>(&mut self, name: &str, array: impl ArrayLike<T>) -> Result<(), Error> {
        if !self.names.insert(name.into()) {
            return Err(Error::new(ErrorKind::Name, format!("the archive already has an array `{name}`")));
        }
        let outcome = self.write_entry(name, ArrayView::of(&array).into_dyn());
        self.broken |= outcome.is_err();
        outcome.map_err(|error| error.within(&format_args!("array `{name}`")))
    }

    fn write_entry<T: Element>(&mut self, name: &str, array: ArrayViewD<'_, T>) -> Result<(), Error> {
        // Half of what a plain entry can hold, since compression can make data longer.
        let large = array.len().saturating_mul(size_of::<T>()) >= 1 << 31;
        let options = SimpleFileOptions::default().compression_method(self.method).large_file(large);
        self.zip.start_file(format!("{name}{EXTENSION}"), options).map_err(from_zip)?;
        Ok(body::write_array(&mut self.zip, array)?)
    }

    /// Completes the archive, and gives the stream back.
    ///
    /// # Errors
    /// If the stream fails, or failed in an earlier call.
    pub fn finish(self) -> Result<W, Error> {
        if self.broken {
            return Err(io::Error::other("cannot finish an archive after a write to it failed").into());
        }
        let mut writer = self.zip.finish().map_err(from_zip)?;
        writer.flush()?;
        self.replacement.commit()?;
        Ok(writer)
    }
}

impl<W: Write + Seek> fmt::Debug for NpzWriter<W> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("NpzWriter").field("names", &self.names).finish_non_exhaustive()
    }
}

fn missing(name: &str, names: &[String]) -> Error {
    let found = if names.is_empty() { "none at all".into() } else { excerpt(&names.join(", ")) };
    Error::new(ErrorKind::Name, format!("expected an array `{name}` in the archive, found {found}"))
}

fn from_zip(error: ZipError) -> Error {
    match error {
        ZipError::Io(error) => blame_archive(error.into()),
        other => Error::new(ErrorKind::Format, format!("not a valid .npz archive: {other}")),
    }
}

/// A wrong checksum and bad compressed data arrive as failures of the stream.
fn blame_archive(error: Error) -> Error {
    use io::ErrorKind::{InvalidData, InvalidInput, UnexpectedEof};
    let kind = match error.io_error().map(io::Error::kind) {
        Some(InvalidData | InvalidInput) => ErrorKind::Format,
        Some(UnexpectedEof) => ErrorKind::Truncated,
        _ => return error,
    };
    Error::new(kind, format!("the archive is damaged: {error}"))
}
