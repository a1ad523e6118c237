//! Turning cells into elements, while the decimal mark may still be unknown.

use super::cell::{self, Mark, Short, quote};
use super::decode::text;
use super::element::Unfit;
use super::{Element, Error, ErrorKind};
use std::format;
use std::string::String;
use std::vec::Vec;

/// A cell's line, and its position in the row.
pub(super) type Place = (u64, usize);

/// What must happen if one of the marks turns out to be the decimal one.
#[derive(Default)]
struct IfDecimal {
    /// One bit for each element, set where `1.200` was stored as 1200.
    too_large: Vec<u64>,
    /// The first cell that the element type then cannot hold.
    error: Option<Error>,
    /// The first cell with this mark that can be read in both ways.
    first: Option<(Place, String)>,
}

impl IfDecimal {
    #[inline]
    fn note(&mut self, index: usize) {
        if self.too_large.len() <= index / 64 {
            self.too_large.resize(index / 64 + 1, 0);
        }
        self.too_large[index / 64] |= 1 << (index % 64);
    }
}

pub(super) struct Values<'a, T> {
    elements: Vec<T>,
    missing: &'a [String],
    decimal: Option<Mark>,
    /// The cell that showed the decimal mark, unless an option gave it.
    evidence: Option<(u64, String)>,
    if_decimal: [IfDecimal; 2],
    plain: [String; 2],
}

impl<'a, T: Element> Values<'a, T> {
    pub(super) fn new(decimal: Option<Mark>, missing: &'a [String]) -> Self {
        let (if_decimal, plain) = Default::default();
        Self { elements: Vec::new(), missing, decimal, evidence: None, if_decimal, plain }
    }

    /// Adds a row to be filled in, and returns the index of its first element.
    #[inline]
    pub(super) fn add_row(&mut self, len: usize) -> Result<usize, Error> {
        let start = self.elements.len();
        if self.elements.capacity() - start < len {
            self.elements.try_reserve_exact(len.max(start / 8).max(256)).map_err(|_| {
                Error::new(ErrorKind::TooLarge, format!("no memory for more than {start} elements"))
            })?;
        }
        self.elements.resize(start + len, T::default());
        Ok(start)
    }

    /// Returns `Ok(false)` if the cell is no number in any notation.
    #[inline]
    pub(super) fn set(&mut self, index: usize, cell: &[u8], place: Place) -> Result<bool, Error> {
        match self.read_quickly(index, cell) {
            Some(value) => self.elements[index] = value,
            None => return self.set_any(index, cell, place),
        }
        Ok(true)
    }

    /// What `set_any` would store, for the cells that make up nearly every file.
    #[inline]
    fn read_quickly(&mut self, index: usize, cell: &[u8]) -> Option<T> {
        if self.missing.iter().any(|text| text.as_bytes() == cell) {
            return None;
        }
        if let Some(Short { negative, digits, mark, places, is_doubtful }) = Short::scan(cell) {
            match mark {
                Some(mark) if self.decimal != Some(mark) => {
                    // A float holds both readings, so only the first such cell has anything to report.
                    let (pending, is_float) = (&mut self.if_decimal[mark as usize], T::MISSING.is_some());
                    let defers = is_doubtful && is_float && pending.first.is_some();
                    return T::from_digits(negative, digits, 0)
                        .filter(|_| defers)
                        .inspect(|_| pending.note(index));
                }
                _ => {
                    if let Some(value) = T::from_digits(negative, digits, places) {
                        return Some(value);
                    }
                }
            }
        }
        let is_plain = self.decimal == Some(Mark::Point) || !cell.contains(&b'.');
        str::from_utf8(cell).ok().filter(|_| is_plain).and_then(T::from_common)
    }

    #[inline(never)]
    fn set_any(&mut self, index: usize, cell: &[u8], place: Place) -> Result<bool, Error> {
        let text = &*text(cell);
        let unfit = |unfit| unfit_error::<T>(unfit, cell, place);
        if cell::is_missing(text, self.missing) {
            self.elements[index] = T::MISSING.ok_or_else(|| unfit(Unfit::Missing))?;
            return Ok(true);
        }
        let [with_point, with_comma] = &mut self.plain;
        if let Some(decimal) = self.decimal {
            if cell::to_plain(text, decimal, with_point) {
                self.elements[index] = T::from_plain(with_point).map_err(unfit)?;
                return Ok(true);
            }
            let has_other_mark = cell::to_plain(text, decimal.other(), with_point);
            return if has_other_mark { Err(self.wrong_mark(decimal, cell, place)) } else { Ok(false) };
        }
        match (cell::to_plain(text, Mark::Point, with_point), cell::to_plain(text, Mark::Comma, with_comma)) {
            (false, false) => return Ok(false),
            (true, true) if with_point == with_comma => {
                self.elements[index] = T::from_plain(with_point).map_err(unfit)?;
            }
            (true, true) => self.defer(index, cell, place),
            (is_point, _) => {
                self.evidence = Some((place.0, quote(cell)));
                self.settle(if is_point { Mark::Point } else { Mark::Comma })?;
                return self.set_any(index, cell, place);
            }
        }
        Ok(true)
    }

    /// Stores a cell such as `1.200`, whose two readings are in `plain`, so that either can be had later.
    fn defer(&mut self, index: usize, cell: &[u8], place: Place) {
        let mark = if cell.contains(&b'.') { Mark::Point } else { Mark::Comma };
        let [small, large] = [mark, mark.other()].map(|decimal| {
            let value = T::from_plain(&self.plain[decimal as usize]);
            let error = &mut self.if_decimal[decimal as usize].error;
            value.map_err(|unfit| error.get_or_insert_with(|| unfit_error::<T>(unfit, cell, place))).ok()
        });
        self.elements[index] = large.or(small).unwrap_or_default();
        let pending = &mut self.if_decimal[mark as usize];
        pending.first.get_or_insert_with(|| (place, quote(cell)));
        if large.is_some() {
            pending.note(index);
        }
    }

    fn settle(&mut self, decimal: Mark) -> Result<(), Error> {
        self.decimal = Some(decimal);
        let mut both = std::mem::take(&mut self.if_decimal);
        let pending = &mut both[decimal as usize];
        for (elements, bits) in self.elements.chunks_mut(64).zip(&pending.too_large) {
            for (_, element) in elements.iter_mut().enumerate().filter(|(bit, _)| bits >> bit & 1 == 1) {
                *element = element.thousandth();
            }
        }
        pending.error.take().map_or(Ok(()), Err)
    }

    fn wrong_mark(&self, decimal: Mark, cell: &[u8], (line, position): Place) -> Error {
        let (cell, symbol) = (quote(cell), decimal.symbol());
        let source = match &self.evidence {
            Some((line, evidence)) => format!("{evidence} on line {line} has; a file must keep to one"),
            None => "`Options::decimal` gives".into(),
        };
        let message = format!("{cell} is not a number with the decimal mark `{symbol}`, which {source}");
        Error::in_cell(ErrorKind::Value, line, position, &message)
    }

    /// `commas_separate` is what makes the point decimal, if no cell has said otherwise.
    pub(super) fn finish(mut self, commas_separate: bool) -> Result<Vec<T>, Error> {
        let [point, comma] = &self.if_decimal;
        let doubts = [point.first.as_ref().filter(|_| !commas_separate), comma.first.as_ref()];
        if let Some(((line, position), cell)) = doubts.into_iter().flatten().min() {
            let message = format!(
                "the mark in {cell} may be decimal or set off thousands, and no other cell tells; set \
                 `Options::decimal('.')` or `Options::decimal(',')`"
            );
            return Err(Error::in_cell(ErrorKind::Ambiguous, *line, *position, &message));
        }
        self.settle(Mark::Point)?;
        self.elements.shrink_to_fit();
        Ok(self.elements)
    }
}

#[cold]
fn unfit_error<T: Element>(unfit: Unfit, cell: &[u8], (line, position): Place) -> Error {
    let (cell, name) = (if cell.is_empty() { "an empty cell".into() } else { quote(cell) }, T::NAME);
    let message = match unfit {
        Unfit::Missing => format!(
            "{cell} is a missing value, which `{name}` cannot hold; read floats to get NaN, or leave the column \
             out with `Options::columns`"
        ),
        Unfit::Fraction => format!("{cell} is not a whole number, which `{name}` needs; read floats"),
        Unfit::Range => format!("{cell} is outside the range of `{name}`"),
    };
    Error::in_cell(ErrorKind::Value, line, position, &message)
}
