//! What the user says about a file, and the ways to read and write with that.

use super::cell::Mark;
use super::reading::{Table, into_array};
use super::writing::Format;
use super::{Element, Error, ErrorKind};
use crate::array::{Array, ArrayLike, ArrayView};
use crate::interop::replace::Replacement;
use crate::shape::Shape;
use crate::storage::Storable;
use std::format;
use std::fs::File;
use std::io::{Read, Write};
use std::path::Path;
use std::string::String;
use std::vec::Vec;

/// A column of a file, for [`Options::columns`]. Numbers and strings convert to it.
///
/// ```
/// use rankwise::csv::{Column, Options};
///
/// let options = Options::new().columns([Column::from(0), Column::from("weight")]);
/// ```
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Column {
    /// Counted from 0.
    Position(usize),
    /// As in the header. Letter case matters only between names that differ in nothing else.
    Name(String),
}

impl Column {
    pub(super) fn position(&self) -> Option<usize> {
        if let Self::Position(position) = self { Some(*position) } else { None }
    }

    pub(super) fn name(&self) -> Option<&str> {
        if let Self::Name(name) = self { Some(name) } else { None }
    }
}

impl From<usize> for Column {
    fn from(position: usize) -> Self {
        Self::Position(position)
    }
}

impl From<&str> for Column {
    fn from(name: &str) -> Self {
        Self::Name(name.into())
    }
}

impl From<String> for Column {
    fn from(name: String) -> Self {
        Self::Name(name)
    }
}

impl<C: Clone + Into<Column>> From<&C> for Column {
    fn from(column: &C) -> Self {
        column.clone().into()
    }
}

/// How to read or write a table. What is not set is found from the file.
///
/// ```
/// use rankwise::{csv::Options, prelude::*};
///
/// let file = "city;area;people\nBern;51,6;134.000\nChur;54,3;38.000\n";
/// let options = Options::new().columns(["people", "area"]);
/// let (names, table) = options.read_with_names::<f64, Shape![_, 2]>(file.as_bytes())?;
/// assert_eq!(names, ["people", "area"]);
/// assert_eq!(table, array![[134_000.0, 51.6], [38_000.0, 54.3]]);
///
/// let mut text = Vec::new();
/// Options::new().separator('\t').names(names).write(&mut text, &table)?;
/// assert_eq!(text, b"people\tarea\n134000.0\t51.6\n38000.0\t54.3\n");
/// # Ok::<(), rankwise::csv::Error>(())
/// ```
#[derive(Clone, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Options {
    separator: Option<char>,
    pub(super) decimal: Option<char>,
    pub(super) header_rows: Option<usize>,
    pub(super) skip_lines: u64,
    pub(super) columns: Option<Vec<Column>>,
    pub(super) missing: Vec<String>,
    pub(super) names: Vec<String>,
}

impl Options {
    /// Nothing set.
    ///
    /// ```
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let table: Array2<i32> = Options::new().read("1,2\n3,4\n".as_bytes())?;
    /// assert_eq!(table, array![[1, 2], [3, 4]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn new() -> Self {
        Self::default()
    }

    /// What stands between cells: a tab, or an ASCII sign that is no part of a number. `' '` reads any run of
    /// spaces and tabs as one.
    ///
    /// ```
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let table: Array2<i32> = Options::new().separator(':').read("1:2\n3:4\n".as_bytes())?;
    /// assert_eq!(table, array![[1, 2], [3, 4]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "delimiter", alias = "sep")]
    pub fn separator(self, separator: char) -> Self {
        Self { separator: Some(separator), ..self }
    }

    /// The decimal mark, `'.'` or `','`. The other may set off thousands. With `','`, columns are written with
    /// semicolons between them.
    ///
    /// ```
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let table: Array2<f64> = Options::new().decimal(',').read("1.200;1,200\n".as_bytes())?;
    /// assert_eq!(table, arr2(&[[1200.0, 1.2]]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "thousands")]
    pub fn decimal(self, mark: char) -> Self {
        Self { decimal: Some(mark), ..self }
    }

    /// Whether the first row has the names of the columns, whatever it looks like. No row is then taken for a
    /// title: pass over those with [`skip_lines`](Self::skip_lines).
    ///
    /// ```
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let table: Array2<i32> = Options::new().header(true).read("2023,2024\n5,7\n".as_bytes())?;
    /// assert_eq!(table, arr2(&[[5, 7]]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn header(self, present: bool) -> Self {
        self.header_rows(present.into())
    }

    /// Like [`header`](Self::header), for a header of several rows, such as names and units. The names are
    /// those of the first.
    ///
    /// ```
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let table: Array2<i32> =
    ///     Options::new().header_rows(2).read("time,load\ns,kg\n5,7\n".as_bytes())?;
    /// assert_eq!(table, arr2(&[[5, 7]]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn header_rows(self, count: usize) -> Self {
        Self { header_rows: Some(count), ..self }
    }

    /// Passes over the first lines of the file, whatever they hold.
    ///
    /// ```
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let table: Array2<i32> = Options::new().skip_lines(1).read("9,9,9\n5,7\n".as_bytes())?;
    /// assert_eq!(table, arr2(&[[5, 7]]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "skiprows")]
    pub fn skip_lines(self, count: usize) -> Self {
        Self { skip_lines: count as u64, ..self }
    }

    /// Reads only these columns, in this order, by name or by position from 0. The others may hold any text.
    ///
    /// ```
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let table: Array2<i32> =
    ///     Options::new().columns(["y", "x"]).read("name,x,y\nA,5,7\n".as_bytes())?;
    /// assert_eq!(table, arr2(&[[7, 5]]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "usecols")]
    pub fn columns(self, columns: impl IntoIterator<Item = impl Into<Column>>) -> Self {
        Self { columns: Some(columns.into_iter().map(Into::into).collect()), ..self }
    }

    /// More texts that stand for a missing value, such as `-` or `-999`.
    ///
    /// ```
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let table: Array2<f64> = Options::new().missing(["-999"]).read("1.5,-999\n".as_bytes())?;
    /// assert!(table[[0, 1]].is_nan());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[doc(alias = "na_values")]
    pub fn missing(self, texts: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { missing: texts.into_iter().map(|text| text.as_ref().trim().into()).collect(), ..self }
    }

    /// The header to write. A name that a spreadsheet would take for a formula or a value gets an apostrophe in
    /// front, which reading takes off again.
    ///
    /// ```
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let mut text = Vec::new();
    /// Options::new().names(["x", "y"]).write(&mut text, &array![[1, 2], [3, 4]])?;
    /// assert_eq!(text, b"x,y\n1,2\n3,4\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn names(self, names: impl IntoIterator<Item = impl AsRef<str>>) -> Self {
        Self { names: names.into_iter().map(|name| name.as_ref().into()).collect(), ..self }
    }

    /// [`load`](super::load) with these options.
    ///
    /// ```no_run
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let points = Options::new().columns(["x", "y"]).load::<f64, Shape![_, 2]>("survey.csv")?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for that function, or if an option is invalid or asks for a column that is not there.
    pub fn load<T: Element, S: Shape>(&self, path: impl AsRef<Path>) -> Result<Array<T, S>, Error> {
        let () = Storable::<T, S>::CHECK;
        let path = path.as_ref();
        File::open(path)
            .map_err(Error::from)
            .and_then(|file| self.read(file))
            .map_err(|error| error.within(&path.display()))
    }

    /// [`read`](super::read) with these options.
    ///
    /// ```
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let second: Array1<i32> = Options::new().columns([1]).read("1,2\n3,4\n".as_bytes())?;
    /// assert_eq!(second, array![2, 4]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for [`load`](Self::load).
    pub fn read<T: Element, S: Shape>(&self, mut reader: impl Read) -> Result<Array<T, S>, Error> {
        let () = Storable::<T, S>::CHECK;
        let table = Table::read_for::<S>(&mut reader, self)?;
        into_array(table.elements, table.lens)
    }

    /// Like [`load`](Self::load), and also gives the name of each column read, or none if there is no header.
    ///
    /// ```no_run
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let (names, table) = Options::new().load_with_names::<f64, Shape![_, _]>("survey.csv")?;
    /// for (name, column) in names.iter().zip(table.columns()) {
    ///     println!("{name}: {}", column.mean()?);
    /// }
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for [`load`](Self::load).
    pub fn load_with_names<T: Element, S: Shape>(
        &self,
        path: impl AsRef<Path>,
    ) -> Result<(Vec<String>, Array<T, S>), Error> {
        let () = Storable::<T, S>::CHECK;
        let path = path.as_ref();
        let outcome = File::open(path).map_err(Error::from).and_then(|file| self.read_with_names(file));
        outcome.map_err(|error| error.within(&path.display()))
    }

    /// [`load_with_names`](Self::load_with_names) from a stream.
    ///
    /// ```
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let (names, table) =
    ///     Options::new().read_with_names::<i32, Shape![_, _]>("x,y\n5,7\n".as_bytes())?;
    /// assert_eq!(names, ["x", "y"]);
    /// assert_eq!(table, arr2(&[[5, 7]]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for [`load`](Self::load).
    pub fn read_with_names<T: Element, S: Shape>(
        &self,
        mut reader: impl Read,
    ) -> Result<(Vec<String>, Array<T, S>), Error> {
        let () = Storable::<T, S>::CHECK;
        let table = Table::read_for::<S>(&mut reader, self)?;
        Ok((table.names, into_array(table.elements, table.lens)?))
    }

    /// [`save`](super::save) with this separator, decimal mark and [`names`](Self::names).
    ///
    /// ```no_run
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// Options::new().names(["x", "y"]).save("points.csv", &array![[1, 2], [3, 4]])?;
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for that function, or if an option is invalid or there is not one name for each column.
    pub fn save<T: Element>(&self, path: impl AsRef<Path>, array: impl ArrayLike<T>) -> Result<(), Error> {
        let (path, array) = (path.as_ref(), ArrayView::of(&array).into_dyn());
        let attempt = || {
            let format = Format::new(self, array.shape())?;
            let (mut file, replacement) = Replacement::begin(path)?;
            format.write(&mut file, array)?;
            Ok(replacement.commit()?)
        };
        attempt().map_err(|error: Error| error.within(&path.display()))
    }

    /// [`write`](super::write) with this separator, decimal mark and [`names`](Self::names).
    ///
    /// ```
    /// use rankwise::{csv::Options, prelude::*};
    ///
    /// let mut text = Vec::new();
    /// Options::new().decimal(',').write(&mut text, &array![[0.5, 1.5], [2.5, 3.5]])?;
    /// assert_eq!(text, b"0,5;1,5\n2,5;3,5\n");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for [`save`](Self::save).
    pub fn write<T: Element>(&self, mut writer: impl Write, array: impl ArrayLike<T>) -> Result<(), Error> {
        let array = ArrayView::of(&array).into_dyn();
        Ok(Format::new(self, array.shape())?.write(&mut writer, array)?)
    }

    pub(super) fn can_separate(byte: u8) -> bool {
        matches!(byte, b'\t' | b' ') || byte.is_ascii_punctuation() && !b"\"'#+-.".contains(&byte)
    }

    pub(super) fn separator_byte(&self) -> Result<Option<u8>, Error> {
        let check = |symbol: char| {
            u8::try_from(symbol).ok().filter(|&byte| Self::can_separate(byte)).ok_or_else(|| {
                let message = format!("`Options::separator` takes a tab, a space or an ASCII sign other than \"'#+-., not {symbol:?}");
                Error::new(ErrorKind::Options, message)
            })
        };
        self.separator.map(check).transpose()
    }

    pub(super) fn decimal_mark(&self) -> Result<Option<Mark>, Error> {
        let check = |symbol: char| {
            Mark::of(symbol).ok_or_else(|| {
                Error::new(ErrorKind::Options, format!("`Options::decimal` takes '.' or ',', not {symbol:?}"))
            })
        };
        self.decimal.map(check).transpose()
    }
}
