//! The loop over the rows of data.

use super::cell::{self, Kind, quote};
use super::lines::Lines;
use super::records::{Record, Records};
use super::structure::Structure;
use super::values::Values;
use super::{Element, Error, ErrorKind, Options};
use crate::array::Array;
use crate::interop::excerpt::excerpt;
use crate::shape::{Shape, checked_shape};
use std::format;
use std::io::Read;
use std::string::{String, ToString};
use std::vec::Vec;

pub(super) struct Table<T> {
    pub(super) names: Vec<String>,
    pub(super) elements: Vec<T>,
    pub(super) lens: [usize; 2],
}

impl<T: Element> Table<T> {
    /// Reads a table for an array of shape `S`.
    pub(super) fn read_for<S: Shape>(reader: &mut dyn Read, options: &Options) -> Result<Self, Error> {
        let columns = match *S::KNOWN {
            [_] => Some(1),
            [_, columns] => columns,
            _ => None,
        };
        Self::read(reader, options, columns)
    }

    fn read(reader: &mut dyn Read, options: &Options, columns: Option<usize>) -> Result<Self, Error> {
        let mut values = Values::new(options.decimal_mark()?, &options.missing);
        let mut lines = Lines::new(reader)?;
        let structure = Structure::find(&mut lines, options, columns)?;
        let Structure { width, separator, .. } = structure;
        // The file's position and the array's column, in the order of the file.
        let mut targets: Vec<(usize, usize)> = structure.chosen.iter().flatten().copied().zip(0..).collect();
        targets.sort_unstable();
        let columns = structure.chosen.as_ref().map_or(width, Vec::len);

        let (mut records, mut rows) = (Records::new(separator), 0);
        while let Some(record) = records.next(&mut lines)? {
            if record.is_comment || record.is_empty() && !(width == 1 && record.is_lone_quotes()) {
                continue;
            }
            let start = values.add_row(columns)?;
            let (mut cells, mut targets) = (record.cells.clone(), targets.iter().peekable());
            let mut last: &[u8] = &[];
            for position in 0..width {
                last = cells.next().ok_or_else(|| wrong_length(&structure, &record))?;
                let mut set =
                    |column: usize| match values.set(start + column, last, (record.line, position))? {
                        true => Ok(()),
                        false => Err(not_a_number(&structure, &record, position, last)),
                    };
                if structure.chosen.is_none() {
                    set(position)?;
                }
                while let Some(&(_, column)) = targets.next_if(|target| target.0 == position) {
                    set(column)?;
                }
            }
            // Where rows end with a separator, a short one would pass for one whose last value is missing.
            let lacks_padding = structure.is_padded && last.is_empty() && cells.clone().next().is_none();
            if lacks_padding || cells.any(|cell| !cell.is_empty()) {
                return Err(wrong_length(&structure, &record));
            }
            rows += 1;
        }
        let elements = values.finish(separator == b',' && width > 1)?;
        let names = match &structure.chosen {
            Some(chosen) => {
                chosen.iter().filter_map(|&position| structure.names.get(position).cloned()).collect()
            }
            None => structure.names,
        };
        Ok(Self { names, elements, lens: [rows, columns] })
    }
}

pub(super) fn into_array<T, S: Shape>(elements: Vec<T>, lens: [usize; 2]) -> Result<Array<T, S>, Error> {
    let fitted: &[usize] = match (S::RANK, &lens) {
        (Some(0), [1, 1]) => &[],
        (Some(1), [len, 1] | [1, len]) => std::slice::from_ref(len),
        _ => &lens,
    };
    let shape: S =
        checked_shape("csv", fitted).map_err(|error| wrong_shape(error.to_string(), lens, S::KNOWN))?;
    Array::from_shape_vec(shape, elements).map_err(|error| Error::new(ErrorKind::Shape, error.to_string()))
}

fn wrong_shape(message: String, [_, columns]: [usize; 2], known: &[Option<usize>]) -> Error {
    let advice = match *known {
        [_] | [_, Some(1)] if columns == 2 => {
            "; choose with `Options::columns`, or set `Options::decimal(',')` if the commas are decimal"
        }
        [_] if columns > 1 => "; choose with `Options::columns`",
        [_, Some(wanted)] if columns > wanted => "; choose with `Options::columns`",
        _ => "",
    };
    Error::new(ErrorKind::Shape, message + advice)
}

/// What to do if the first row that was taken for data is none.
fn advice_on_first_row(structure: &Structure, line: u64) -> String {
    match structure.header_line {
        _ if line != structure.first_line => String::new(),
        Some(header) => format!(
            "; if line {header} is a title, set `Options::skip_lines({header})`, and if the header goes on here, \
             `Options::header_rows`"
        ),
        None => format!(
            "; if this line is a header, set `Options::header(true)`, and if it is a title, \
             `Options::skip_lines({line})`"
        ),
    }
}

#[cold]
fn not_a_number(structure: &Structure, record: &Record<'_>, position: usize, cell: &[u8]) -> Error {
    let name =
        structure.names.get(position).map_or(String::new(), |name| format!(" under {}", excerpt(name)));
    let advice = match cell::kind(cell, &[]) {
        Kind::Word => {
            "leave a column of text out with `Options::columns`, or add the word to `Options::missing`"
        }
        _ => "correct it, or leave the column out with `Options::columns`",
    };
    let first_row = advice_on_first_row(structure, record.line);
    let message = format!("{}{name} is not a number; {advice}{first_row}", quote(cell));
    Error::in_cell(ErrorKind::Value, record.line, position, &message)
}

#[cold]
fn wrong_length(structure: &Structure, record: &Record<'_>) -> Error {
    let Structure { width, separator, first_line, .. } = *structure;
    let extra = record.cells.clone().enumerate().skip(width).find(|(_, cell)| !cell.is_empty());
    let count = record.cells.clone().count();
    let found = if extra.is_none() && count == width { count - 1 } else { count };
    let model = structure.header_line.unwrap_or(first_line);
    let mut advice = advice_on_first_row(structure, record.line);
    if structure.is_padded && extra.is_some() {
        advice = "; if the last columns start empty, list all with `Options::columns`".into();
    } else if advice.is_empty() && structure.header_line.is_none() {
        advice = format!("; if line {model} is a title, set `Options::skip_lines({model})`");
    }
    let message = format!(
        "expected {width} cell{} as on line {model}, found {found} in {}; correct the row, or set \
         `Options::separator` if that is not {:?}{advice}",
        if width == 1 { "" } else { "s" },
        quote(record.text),
        char::from(separator),
    );
    Error::in_cell(ErrorKind::RowLength, record.line, extra.map_or(found, |(position, _)| position), &message)
}
