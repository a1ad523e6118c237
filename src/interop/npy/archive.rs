//! `.npz`: a zip archive with one `.npy` file for each array.

use super::body::{self, Policy, Supply};
use super::header::MAGIC;
use super::sink::{Failure, Sink, Watched};
use super::{Element, Error, ErrorKind, Header};
use crate::array::{Array, ArrayLike, ArrayView, ArrayViewD};
use crate::interop::excerpt::excerpt;
use crate::interop::replace::Replacement;
use crate::shape::Shape;
use crate::storage::Storable;
use std::collections::BTreeSet;
use std::fs::File;
use std::io::{self, BufRead, BufReader, Read, Seek, Write};
use std::path::Path;
use std::string::{String, ToString};
use std::vec::Vec;
use std::{fmt, format};
use zip::result::ZipError;
use zip::write::{SimpleFileOptions, StreamWriter};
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
    /// One for each entry of `zip` that is an array.
    names: Vec<String>,
}

impl NpzReader {
    /// Opens the archive at `path`.
    ///
    /// ```no_run
    /// use rankwise::{npy::NpzReader, prelude::*};
    ///
    /// let labels: Array1<i64> = NpzReader::open("digits.npz")?.read("labels")?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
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
    /// ```
    /// use rankwise::npy::{NpzReader, NpzWriter};
    /// use std::io::Cursor;
    ///
    /// let bytes = NpzWriter::new(Cursor::new(Vec::new())).finish()?.into_inner();
    /// assert_eq!(NpzReader::new(Cursor::new(bytes))?.names().len(), 0);
    /// assert!(NpzReader::new(Cursor::new(vec![0; 100])).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the stream fails, or is not a zip archive.
    pub fn new(reader: R) -> Result<Self, Error> {
        let mut reader = BufReader::new(reader);
        reader.stream_position().map_err(|error| {
            let message =
                format!("an archive is read from its end, so read a pipe into a `Cursor` first: {error}");
            io::Error::new(error.kind(), message)
        })?;
        let is_npy = reader.fill_buf().is_ok_and(|start| start.starts_with(MAGIC));
        let mut zip = ZipArchive::new(reader).map_err(|error| match is_npy {
            true => Error::new(
                ErrorKind::Format,
                "expected a .npz archive, found a .npy file; use `npy::load`".into(),
            ),
            false => from_zip(error),
        })?;
        let entries = zip.file_names().map(|name| name.map(|name| name.to_string()).map_err(from_zip));
        let mut names = Vec::new();
        for (index, entry) in entries.collect::<Result<Vec<_>, _>>()?.iter().enumerate() {
            let stem = entry.strip_suffix(EXTENSION);
            // macOS keeps a file's attributes under its name with `._` in front.
            let is_plain =
                stem.is_some() && !entry.rsplit('/').next().is_some_and(|file| file.starts_with("._"));
            if is_plain || starts_as_array(&mut zip, index) {
                names.push(stem.unwrap_or(entry).to_string());
            }
        }
        Ok(Self { zip, names })
    }

    /// The names of the arrays, in the archive's order and without `.npy`. Folders and other files are left out.
    ///
    /// ```no_run
    /// use rankwise::npy::NpzReader;
    ///
    /// for name in NpzReader::open("digits.npz")?.names() {
    ///     println!("{name}");
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "files")]
    pub fn names(&self) -> impl ExactSizeIterator<Item = &str> {
        self.names.iter().map(String::as_str)
    }

    /// The header of one array, without reading its elements.
    ///
    /// ```no_run
    /// use rankwise::npy::NpzReader;
    ///
    /// let header = NpzReader::open("digits.npz")?.header("images")?;
    /// println!("{:?} of {}", header.shape(), header.dtype());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there is no such array, or as for [`Header::read`].
    pub fn header(&mut self, name: &str) -> Result<Header, Error> {
        self.with_entry(name, |entry, _| Header::read(entry))
    }

    /// Reads one array, and verifies its checksum.
    ///
    /// ```
    /// use rankwise::{npy::{NpzReader, NpzWriter}, prelude::*};
    ///
    /// let mut writer = NpzWriter::new(std::io::Cursor::new(Vec::new()));
    /// writer.write("counts", &array![1, 2, 3])?;
    /// let mut archive = NpzReader::new(writer.finish()?)?;
    /// assert_eq!(archive.read::<i32, Shape![_]>("counts")?, array![1, 2, 3]);
    /// assert!(archive.read::<i32, Shape![_]>("weights").is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there is no such array, if the archive is damaged, or as for [`load`](super::load).
    #[doc(alias = "by_name")]
    pub fn read<T: Element, S: Shape>(&mut self, name: &str) -> Result<Array<T, S>, Error> {
        let () = Storable::<T, S>::CHECK;
        self.read_with(name, body::exact)
    }

    /// Like [`read`](Self::read), and converts as [`load_as`](super::load_as) does.
    ///
    /// ```no_run
    /// use rankwise::{npy::NpzReader, prelude::*};
    ///
    /// let images = NpzReader::open("digits.npz")?.read_as::<f32, Shape![_, 28, 28]>("images")?;
    /// # Ok::<(), rankwise::npy::Error>(())
    /// ```
    ///
    /// # Errors
    /// If there is no such array, if the archive is damaged, or as for [`load_as`](super::load_as).
    pub fn read_as<T: Element, S: Shape>(&mut self, name: &str) -> Result<Array<T, S>, Error> {
        let () = Storable::<T, S>::CHECK;
        self.read_with(name, body::converted)
    }

    fn read_with<T: Element, S: Shape>(
        &mut self,
        name: &str,
        policy: Policy<T>,
    ) -> Result<Array<T, S>, Error> {
        self.with_entry(name, |entry, size| {
            let array = body::read_array(entry, Supply::AtMost(size), policy)?;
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

fn starts_as_array<R: Read + Seek>(zip: &mut ZipArchive<R>, index: usize) -> bool {
    let mut start = [0; MAGIC.len()];
    zip.by_index(index).is_ok_and(|mut entry| entry.read_exact(&mut start).is_ok()) && start == MAGIC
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
    zip: Zip<W>,
    failure: Failure,
    method: CompressionMethod,
    names: BTreeSet<String>,
    /// Whether an array was left half written.
    broken: bool,
    replacement: Replacement,
}

enum Zip<W: Write + Seek> {
    /// Goes back to put each entry's size in front of it.
    Seeking(ZipWriter<Sink<W>>),
    /// Puts the size after the entry.
    Streaming(ZipWriter<StreamWriter<Sink<W>>>),
}

impl NpzWriter {
    /// Starts an archive that [`finish`](Self::finish) puts at `path`, in the way of [`save`](super::save).
    /// Until then an existing file stays as it is.
    ///
    /// ```no_run
    /// use rankwise::{npy::NpzWriter, prelude::*};
    ///
    /// let mut archive = NpzWriter::create("results.npz")?;
    /// archive.write("counts", &array![1, 2, 3])?;
    /// archive.finish()?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the file or its directory cannot be written to.
    pub fn create(path: impl AsRef<Path>) -> Result<Self, Error> {
        let path = path.as_ref();
        let (file, replacement) =
            Replacement::begin(path).map_err(|error| Error::from(error).within(&path.display()))?;
        // A descriptor that appends can seek, but its writes all go to the end.
        let may_seek = !replacement.is_direct();
        Ok(Self { replacement, ..Self::start(file, may_seek) })
    }
}

impl<W: Write + Seek> NpzWriter<W> {
    /// Starts an archive in a stream. One that fails to seek, such as a pipe, is written straight through.
    ///
    /// ```
    /// use rankwise::npy::NpzWriter;
    ///
    /// let bytes = NpzWriter::new(std::io::Cursor::new(Vec::new())).finish()?.into_inner();
    /// assert!(bytes.starts_with(b"PK")); // an empty zip archive
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new(writer: W) -> Self {
        Self::start(writer, true)
    }

    fn start(mut writer: W, may_seek: bool) -> Self {
        let failure = Failure::default();
        let zip = match writer.stream_position() {
            Ok(position) if may_seek => {
                Zip::Seeking(ZipWriter::new(Sink::new(writer, position, failure.clone())))
            }
            _ => Zip::Streaming(ZipWriter::new_stream(Sink::new(writer, 0, failure.clone()))),
        };
        Self {
            zip,
            failure,
            method: CompressionMethod::Stored,
            names: BTreeSet::new(),
            broken: false,
            replacement: Replacement::default(),
        }
    }

    /// Compresses the arrays that follow.
    ///
    /// ```
    /// use rankwise::{npy::NpzWriter, prelude::*};
    ///
    /// let mut archive = NpzWriter::new(std::io::Cursor::new(Vec::new())).compressed();
    /// archive.write("zeros", &Array1::<i32>::zeros(10_000))?;
    /// assert!(archive.finish()?.into_inner().len() < 1000);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "savez_compressed")]
    pub fn compressed(self) -> Self {
        Self { method: CompressionMethod::Deflated, ..self }
    }

    /// Adds an array.
    ///
    /// ```
    /// use rankwise::{npy::NpzWriter, prelude::*};
    ///
    /// let mut archive = NpzWriter::new(std::io::Cursor::new(Vec::new()));
    /// archive.write("counts", &array![1, 2, 3])?;
    /// assert!(archive.write("counts", &array![4, 5, 6]).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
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
        let name = format!("{name}{EXTENSION}");
        let entry: Result<&mut dyn Write, _> = match &mut self.zip {
            Zip::Seeking(zip) => zip.start_file(name, options).map(|()| zip as _),
            Zip::Streaming(zip) => zip.start_file(name, options).map(|()| zip as _),
        };
        Ok(body::write_array(&mut Watched(entry.map_err(from_zip)?, &self.failure), array)?)
    }

    /// Completes the archive, and gives the stream back.
    ///
    /// ```
    /// use rankwise::{npy::{NpzReader, NpzWriter}, prelude::*};
    ///
    /// let mut archive = NpzWriter::new(std::io::Cursor::new(Vec::new()));
    /// archive.write("counts", &array![1, 2, 3])?;
    /// assert!(NpzReader::new(archive.finish()?)?.names().eq(["counts"]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the stream fails, or failed in an earlier call.
    pub fn finish(self) -> Result<W, Error> {
        if self.broken {
            return Err(io::Error::other("cannot finish an archive after a write to it failed").into());
        }
        let sink = match self.zip {
            Zip::Seeking(zip) => zip.finish(),
            Zip::Streaming(zip) => zip.finish().map(StreamWriter::into_inner),
        };
        self.failure.take()?;
        let mut writer = sink.map_err(from_zip)?.writer;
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
        ZipError::CompressionMethodNotSupported(method) => unknown_method(method),
        ZipError::UnsupportedArchive(ZipError::PASSWORD_REQUIRED) => {
            Error::new(ErrorKind::Format, "the entry is encrypted; unpack the archive first".into())
        }
        other => Error::new(ErrorKind::Format, format!("not a valid .npz archive: {other}")),
    }
}

fn unknown_method(method: u16) -> Error {
    let found = match method {
        9 => "Deflate64".into(),
        12 => "bzip2".into(),
        14 => "LZMA".into(),
        93 => "Zstandard".into(),
        95 => "xz".into(),
        98 => "PPMd".into(),
        _ => format!("method {method}"),
    };
    let message = format!(
        "expected an entry that is stored or deflated, as NumPy writes them, found one compressed with \
                 {found}; unpack the archive, or zip it again with deflate"
    );
    Error::new(ErrorKind::Format, message)
}

/// A wrong checksum, an unknown method and bad compressed data arrive as failures of the stream.
fn blame_archive(error: Error) -> Error {
    use io::ErrorKind::{InvalidData, InvalidInput, UnexpectedEof};
    let cause = error.io_error().and_then(io::Error::get_ref).and_then(|cause| cause.downcast_ref());
    if let Some(&ZipError::CompressionMethodNotSupported(method)) = cause {
        return unknown_method(method);
    }
    let kind = match error.io_error().map(io::Error::kind) {
        Some(InvalidData | InvalidInput) => ErrorKind::Format,
        Some(UnexpectedEof) => ErrorKind::Truncated,
        _ => return error,
    };
    Error::new(kind, format!("the archive is damaged: {error}"))
}
