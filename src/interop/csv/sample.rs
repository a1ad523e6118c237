//! A look at the first rows, and the choice of the separator that makes most sense of them.

use super::cell::{self, Kind, Mark};
use super::lines::{Lines, MAX_LINE_BYTES};
use super::records::{Record, Records, SPACES};
use super::{Error, ErrorKind, Options};
use std::cmp::Reverse;
use std::vec::Vec;

/// The sample ends after this many rows, or after this many bytes and a few rows of what seems to be data.
const ROWS: usize = 1000;
const BYTES: usize = 16 << 10;
const FEW_ROWS: usize = 3;

/// A wrong separator finds no numbers. A line this long counts as data anyway, or a wide table would be held whole.
const LONG_LINE_BYTES: usize = 256;

/// So many cells of a row tell what it is.
const JUDGED_CELLS: usize = 1000;

/// A record that is neither empty nor a comment. The counts of kinds cover only the columns asked for.
#[derive(Default)]
pub(super) struct Row {
    pub(super) line: u64,
    pub(super) last_line: u64,
    pub(super) follows_gap: bool,
    /// The comment nearest above it, if there is one since the last row.
    pub(super) comment_line: Option<u64>,
    pub(super) cells: usize,
    /// The number of cells up to the last that is not empty.
    pub(super) used: usize,
    pub(super) filled: usize,
    pub(super) starts_empty: bool,
    pub(super) starts_with_word: bool,
    /// Whether it starts like `Samples:`.
    pub(super) starts_with_label: bool,
    pub(super) numbers: usize,
    pub(super) slips: usize,
    pub(super) words: usize,
    /// Whether the line has a comma or a space, and yet is one number: `1,5` or `1 200`.
    pub(super) is_split_number: bool,
    /// Whether the line has more spaces than a sentence would.
    pub(super) is_spaced_out: bool,
    /// Whether it starts with a word, in any column. This is set only if some columns are asked for.
    has_label: bool,
    /// Cells such as `5;2`, which another separator would cut.
    glued: usize,
}

impl Row {
    fn of(record: &Record<'_>, options: &Options, judged: Option<&[usize]>) -> Self {
        let mut row = Self { line: record.line, ..Self::default() };
        let (mut first, mut other_numbers, mut missing) = (true, 0, 0);
        for (position, cell) in record.cells.clone().enumerate() {
            row.cells += 1;
            if cell.is_empty() {
                row.starts_empty |= position == 0;
                continue;
            }
            (row.used, row.filled) = (position + 1, row.filled + 1);
            if !judged.map_or(row.filled <= JUDGED_CELLS, |judged| judged.binary_search(&position).is_ok()) {
                other_numbers +=
                    usize::from(row.filled <= JUDGED_CELLS && cell::kind(cell, &[]) == Kind::Number);
                continue;
            }
            let kind = cell::kind(cell, &options.missing);
            if std::mem::take(&mut first) {
                (row.starts_with_word, row.starts_with_label) = (kind == Kind::Word, cell.ends_with(b":"));
            }
            row.numbers += usize::from(kind == Kind::Number);
            missing += usize::from(kind == Kind::Missing);
            row.slips += usize::from(kind == Kind::Slip);
            row.words += usize::from(kind == Kind::Word);
            let is_glued = kind != Kind::Number
                && cell.iter().any(u8::is_ascii_digit)
                && cell.iter().any(|byte| b"\t;,| ".contains(byte));
            row.glued += usize::from(is_glued);
        }
        // A word among values is a slip, even if those are not asked for. A header may have an `NA` among its names.
        if row.words > 0 {
            row.numbers += other_numbers + if missing >= row.words { missing } else { 0 };
        }
        let leading = record.cells.clone().find(|cell| !cell.is_empty()).unwrap_or_default();
        row.has_label = judged.is_some() && cell::kind(leading, &options.missing) == Kind::Word;
        // A title does not reach the columns asked for.
        row.words += usize::from(first && row.has_label && row.cells == 1);
        let line = record.text.trim_ascii();
        row.is_spaced_out = line.windows(2).any(|pair| pair == b"  ") || record.text.starts_with(b" ");
        row.is_split_number = !record.is_quoted()
            && line.iter().any(|byte| b", ".contains(byte))
            && cell::kind(line, &[]) == Kind::Number;
        row
    }

    /// Nothing but numbers and missing values. Such a row is never skipped.
    pub(super) fn is_values(&self) -> bool {
        self.words == 0 && self.slips == 0
    }

    pub(super) fn is_words(&self) -> bool {
        self.words > 0 && self.numbers == 0
    }
}

pub(super) struct Sample {
    pub(super) separator: u8,
    pub(super) rows: Vec<Row>,
}

impl Sample {
    /// Reads from the mark of `lines`. `judged` has the sorted positions of the columns asked for.
    pub(super) fn take(
        lines: &mut Lines<'_>,
        separator: u8,
        options: &Options,
        judged: Option<&[usize]>,
    ) -> Result<Self, Error> {
        lines.rewind();
        let (mut records, mut rows) = (Records::new(separator), Vec::new());
        let (mut follows_gap, mut comment_line) = (false, None);
        let (mut has_numbers, mut data_rows, mut data_bytes) = (false, 0, 0);
        while rows.len() < ROWS
            && (data_rows < FEW_ROWS || data_bytes < BYTES)
            && lines.bytes_since_mark() < MAX_LINE_BYTES
        {
            let record = match records.next(lines) {
                Ok(Some(record)) => record,
                Err(error) if error.kind() == ErrorKind::Io || !has_numbers => return Err(error),
                // The error comes again in its turn, if this separator is chosen.
                Ok(None) | Err(_) => break,
            };
            if record.is_comment {
                comment_line = Some(record.line);
            } else if record.is_empty() {
                follows_gap = true;
            } else {
                let row = Row::of(&record, options, judged);
                has_numbers |= row.numbers > 0;
                if row.numbers > 0 || record.text.len() > LONG_LINE_BYTES {
                    (data_rows, data_bytes) = (data_rows + 1, data_bytes + record.text.len());
                }
                let row = Row { follows_gap, comment_line, last_line: lines.number(), ..row };
                (follows_gap, comment_line) = (false, None);
                rows.push(row);
            }
        }
        // `Results,,` is a label with missing values if the next row has a label too, and otherwise a title.
        let titles =
            rows.iter().take_while(|row| row.has_label && row.filled == 1 && row.numbers == 0).count();
        if rows.get(titles).is_some_and(|next| next.is_words() || !next.has_label) {
            rows[..titles].iter_mut().for_each(|title| title.words = 1);
        }
        Ok(Self { separator, rows })
    }

    /// The sample with the likeliest separator.
    pub(super) fn best(lines: &mut Lines<'_>, options: &Options) -> Result<Self, Error> {
        let decimal_comma = options.decimal.and_then(Mark::of) == Some(Mark::Comma);
        let mut best: Option<Self> = None;
        let mut failure = None;
        // Of two that fit equally, the earlier is less likely to be part of a number or a name.
        for separator in [b'\t', b';', b'|', b',', SPACES] {
            match Self::take(lines, separator, options, None) {
                Ok(sample)
                    if best
                        .as_ref()
                        .is_none_or(|best| sample.fit(decimal_comma) > best.fit(decimal_comma)) =>
                {
                    best = Some(sample);
                }
                Ok(_) => {}
                Err(error) if error.kind() == ErrorKind::Io => return Err(error),
                Err(error) => failure = Some(error),
            }
        }
        match (best, failure) {
            (Some(best), None) => Ok(best),
            (Some(best), _) if best.rows.iter().any(|row| row.numbers > 0) => Ok(best),
            (_, failure) => Err(failure.unwrap_or_else(no_table)),
        }
    }

    /// The row that shows how wide the table is: the first of values, or one of the commonest length.
    pub(super) fn typical(&self) -> Option<&Row> {
        self.rows.iter().find(|row| row.is_values()).or_else(|| {
            let mut rows: Vec<&Row> = self.rows.iter().filter(|row| !row.is_words()).collect();
            rows.sort_by_key(|row| row.cells);
            rows.chunk_by(|a, b| a.cells == b.cells).max_by_key(|alike| alike.len()).map(|alike| alike[0])
        })
    }

    /// Greater is better, and the first figure that differs decides.
    fn fit(&self, decimal_comma: bool) -> (usize, usize, Reverse<usize>, usize) {
        let count = |test: &dyn Fn(&Row) -> bool| self.rows.iter().filter(|row| test(row)).count();
        // `1,5` alone on a line is two cells, unless the user says that the comma is decimal.
        let is_miscut = |row: &Row| {
            row.is_split_number
                && if decimal_comma { row.cells > 1 && self.separator == b',' } else { row.cells == 1 }
        };
        let width = self.typical().map_or(0, |row| row.cells);
        (
            count(&|row| row.is_values() && !is_miscut(row)),
            count(&|row| width > 1 && row.cells == width && row.numbers > 0 && !is_miscut(row)),
            Reverse(self.rows.iter().filter(|row| width > 1 && !row.is_words()).map(|row| row.glued).sum()),
            count(&|row| width == 0 && row.cells > 1 && self.separator != SPACES),
        )
    }
}

pub(super) fn no_table() -> Error {
    Error::new(ErrorKind::Format, "expected a table, found no rows".into())
}
