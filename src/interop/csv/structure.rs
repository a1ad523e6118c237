//! Finding the table in a file: its separator, its header, its first row and its columns.

use super::cell::quote;
use super::lines::Lines;
use super::records::{Cells, Records, SPACES};
use super::sample::{Row, Sample, no_table};
use super::{Column, Error, ErrorKind, Options, names};
use crate::interop::excerpt::excerpt;
use std::format;
use std::string::String;
use std::vec::Vec;

/// Cuts nothing in a file whose every line is one number.
const ONE_COLUMN: u8 = b';';

pub(super) struct Structure {
    pub(super) separator: u8,
    /// The line that has the names.
    pub(super) header_line: Option<u64>,
    /// The line of the first row of data.
    pub(super) first_line: u64,
    /// The last line of the header or the titles.
    last_above: u64,
    /// The number of the file's columns, without the empty ones at the end.
    pub(super) width: usize,
    /// Whether the first row of data ends with a separator.
    pub(super) is_padded: bool,
    /// One for each of the file's columns, or none.
    pub(super) names: Vec<String>,
    /// The file's position of each of the array's columns, unless it takes them all.
    pub(super) chosen: Option<Vec<usize>>,
}

impl Structure {
    /// Leaves `lines` before the first row of data. `columns` is the number that the array's type asks for.
    pub(super) fn find(
        lines: &mut Lines<'_>,
        options: &Options,
        columns: Option<usize>,
    ) -> Result<Self, Error> {
        while lines.number() < options.skip_lines && lines.advance()? {}
        let declared = declared_separator(lines)?;
        let structure = match options.separator_byte()?.or(declared) {
            Some(separator) => {
                let sample = Sample::take(lines, separator, options, None)?;
                Self::of(sample, lines, options)?
            }
            None => {
                let sample = Sample::best(lines, options)?;
                let sample = settle_split_numbers(sample, lines, options, columns)?;
                Self::of(sample, lines, options)?
            }
        };
        go_before(lines, structure.last_above + 1)?;
        lines.release();
        Ok(structure)
    }

    fn of(mut sample: Sample, lines: &mut Lines<'_>, options: &Options) -> Result<Self, Error> {
        let separator = sample.separator;
        let wanted = options.columns.as_deref().unwrap_or_default();
        let mut positions: Vec<usize> = wanted.iter().filter_map(Column::position).collect();
        positions.sort_unstable();
        let by_name = positions.len() < wanted.len();
        // Text in the other columns must not make a row of data look like a header.
        if !by_name && !positions.is_empty() && sample.rows.iter().any(|row| row.cells > positions[0]) {
            sample = Sample::take(lines, separator, options, Some(&positions))?;
        }
        let rows = &sample.rows[..];
        let typical = sample.typical().or(rows.first()).ok_or_else(no_table)?;

        let (header, start) = match options.header_rows {
            Some(0) => (None, 0),
            Some(count) => (Some(0), count),
            None => match by_name.then(|| row_with_names(&sample, lines, wanted)).transpose()?.flatten() {
                Some(header) => (Some(header), header + 1),
                None => guess_header(&sample, lines)?,
            },
        };
        let data = rows.get(start..).unwrap_or_default();
        let last_above = rows[..rows.len() - data.len()].last().map_or(0, |row| row.last_line);
        let first_line = data.first().map_or(last_above + 1, |row| row.line);
        let lead = header.map_or(data.first().unwrap_or(typical), |header| &rows[header]);
        let reaches =
            data.iter().map(|row| row.used).chain(positions.iter().map(|last| last.saturating_add(1)));
        let mut width = reaches.filter(|&reach| reach <= lead.cells).fold(lead.used.max(1), usize::max);

        let (mut header_line, mut names) = (header.map(|header| rows[header].line), Vec::new());
        if let Some(line) = header_line {
            names = names_on(lines, line, separator, typical.cells)?;
            if separator == SPACES {
                width = names.len();
            }
            names.truncate(width);
        } else if let Some(line) = lead.comment_line.filter(|_| options.header_rows.is_none()) {
            let words = names_on(lines, line, separator, width)?;
            if words.len() == width && words.iter().any(|word| word.contains(char::is_alphabetic)) {
                (header_line, names) = (Some(line), words);
            }
        }
        let choose =
            |columns: &Vec<Column>| columns.iter().map(|column| locate(column, &names, width)).collect();
        let chosen = options.columns.as_ref().map(choose).transpose()?;
        let is_padded = data.first().is_some_and(|row| row.cells > width);
        Ok(Self { separator, header_line, first_line, last_above, width, is_padded, names, chosen })
    }
}

fn go_before(lines: &mut Lines<'_>, line: u64) -> Result<(), Error> {
    lines.rewind();
    while lines.number() + 1 < line && lines.advance()? {}
    Ok(())
}

/// Takes Excel's `sep=;` if that comes next, and marks the start of what follows.
fn declared_separator(lines: &mut Lines<'_>) -> Result<Option<u8>, Error> {
    lines.mark();
    if lines.advance()?
        && let [b's', b'e', b'p', b'=', separator] = *lines.line()
        && Options::can_separate(separator)
    {
        lines.mark();
        return Ok(Some(separator));
    }
    Ok(None)
}

/// `1,5` under a single name is one number under a header, or two under a title.
fn settle_split_numbers(
    sample: Sample,
    lines: &mut Lines<'_>,
    options: &Options,
    columns: Option<usize>,
) -> Result<Sample, Error> {
    let above = sample.rows.iter().take_while(|row| row.is_words()).count();
    let (titles, data) = sample.rows.split_at(above);
    let Some(split) = data.iter().find(|row| row.cells > 1) else { return Ok(sample) };
    let has_one_name = titles.last().is_some_and(|row| row.cells == 1) && !data[0].follows_gap;
    if !has_one_name || !data.iter().all(|row| row.cells == 1 || row.is_split_number) {
        return Ok(sample);
    }
    match columns.filter(|_| options.columns.is_none()) {
        Some(1) => Sample::take(lines, ONE_COLUMN, options, None),
        _ if options.header_rows.is_some_and(|count| count > 0) => {
            Sample::take(lines, ONE_COLUMN, options, None)
        }
        Some(_) => Ok(sample),
        None => {
            go_before(lines, split.line + 1)?;
            let message = format!(
                "{} is one number under a header, or {} under a title; set `Options::header(true)` or \
                 `Options::separator({:?})`",
                quote(lines.line()),
                split.cells,
                char::from(sample.separator),
            );
            Err(Error::in_cell(ErrorKind::Ambiguous, split.line, 0, &message))
        }
    }
}

/// The first row that has every name asked for.
fn row_with_names(sample: &Sample, lines: &mut Lines<'_>, wanted: &[Column]) -> Result<Option<usize>, Error> {
    let width = sample.typical().map_or(0, |row| row.cells);
    // Names that are numbers can be a header, but not below other numbers.
    let end = sample.rows.iter().position(Row::is_values).map_or(sample.rows.len(), |first| first + 1);
    lines.rewind();
    for (index, row) in sample.rows[..end].iter().enumerate() {
        let names = names_on(lines, row.line, sample.separator, width)?;
        let is_title = row.filled == 1 && width > 2 || row.cells == 1 && width > 1;
        if !is_title
            && wanted.iter().filter_map(Column::name).all(|name| !names::positions(&names, name).is_empty())
        {
            return Ok(Some(index));
        }
    }
    Ok(None)
}

/// The index of the header, and that of the first row of data. A doubtful row counts as data, where it is an
/// error that names the way out.
fn guess_header(sample: &Sample, lines: &mut Lines<'_>) -> Result<(Option<usize>, usize), Error> {
    let rows = &sample.rows[..];
    let Some(typical) = sample.typical() else {
        let widest = rows.iter().map(|row| row.filled).max();
        let header = rows.iter().position(|row| Some(row.filled) == widest).unwrap_or(0);
        return Ok((Some(header), header + 1));
    };
    // `Samples,100` may be a note above the header. No such thing can be said of these.
    let is_data = |row: &Row| {
        let is_like_data = !row.starts_with_word || row.filled > 2 && row.numbers > row.words;
        row.is_values() || row.numbers > 0 && row.cells == typical.cells && is_like_data
    };
    let end = rows.iter().position(is_data);
    let end = end.or_else(|| rows.iter().position(|row| row.line == typical.line)).unwrap_or(0);
    let above = &rows[..end];

    let aligned = sample.separator == SPACES;
    let alike = rows[end..].iter().filter(|row| row.cells == typical.cells);
    let width = alike.map(|row| row.used).fold(typical.used, usize::max);
    let mut full = Vec::new();
    for (index, row) in above.iter().enumerate().filter(|(_, row)| row.is_words()) {
        let names_each_column = if aligned {
            names_on(lines, row.line, SPACES, typical.cells)?.len() == typical.cells
        } else {
            row.filled + usize::from(row.starts_empty) >= width
        };
        if names_each_column {
            full.push(index);
        }
    }
    // A title can happen to have one word for each aligned column, but it is not aligned with them.
    if aligned && typical.is_spaced_out && full.last().is_some_and(|&last| rows[last].is_spaced_out) {
        full.retain(|&index| rows[index].is_spaced_out);
    }
    // Of several such rows with no empty one between them, all but the first could be spoilt data.
    let header = full.last().and_then(|&last| {
        let paragraph = above[..=last].iter().rposition(|row| row.follows_gap).unwrap_or(0);
        full.iter().copied().find(|&index| index >= paragraph)
    });
    // A header may leave names out, and one that is too short must be an error.
    let is_partial = |row: &Row| {
        !aligned && row.is_words() && row.filled > 1 && (row.cells == typical.cells || !rows[end].follows_gap)
    };
    if let Some(header) = header.or_else(|| above.iter().rposition(is_partial)) {
        return Ok((Some(header), header + 1));
    }
    let is_title = |row: &&Row| {
        let is_prose = row.starts_with_word && row.words > row.numbers && row.cells != typical.cells;
        row.is_words() || is_prose || row.starts_with_word && row.starts_with_label
    };
    let start = above.iter().take_while(is_title).count();
    refuse_numbered_columns(&rows[start], lines, sample.separator)?;
    Ok((None, start))
}

/// pandas heads a table that has no names with `,0,1,2`.
fn refuse_numbered_columns(first: &Row, lines: &mut Lines<'_>, separator: u8) -> Result<(), Error> {
    if !first.starts_empty || first.cells < 2 || first.numbers + 1 != first.cells {
        return Ok(());
    }
    let cells = names_on(lines, first.line, separator, first.cells)?;
    if !cells.iter().skip(1).enumerate().all(|(position, cell)| cell.parse() == Ok(position)) {
        return Ok(());
    }
    let message = format!(
        "{} is a row of data, or a header that numbers the columns; set `Options::header`",
        quote(lines.line())
    );
    Err(Error::in_cell(ErrorKind::Ambiguous, first.line, 0, &message))
}

/// The cells of a row or a comment, as names. Aligned names may hold single spaces, if that makes `width` of them.
fn names_on(lines: &mut Lines<'_>, line: u64, separator: u8, width: usize) -> Result<Vec<String>, Error> {
    if lines.number() >= line {
        lines.rewind();
    }
    while lines.number() + 1 < line && lines.advance()? {}
    let mut records = Records::new(separator);
    let Some(record) = records.next(lines)? else { return Ok(Vec::new()) };
    let (mut text, mut cells) = (record.text, record.cells.clone());
    if record.is_comment {
        text = text.trim_ascii_start();
        // `#` can be the name of the first column.
        if text.get(1) != Some(&separator) || Cells::of(text, separator).count() != width {
            text = &text[1..];
        }
        cells = Cells::of(text.trim_ascii_start(), separator);
    }
    let names: Vec<String> = cells.map(names::unescape).collect();
    if separator == SPACES && names.len() != width && !record.is_quoted() {
        let line = super::decode::text(text).replace('\t', "  ");
        let spaced = line.split("  ").filter(|name| !name.is_empty());
        if spaced.clone().count() == width {
            return Ok(spaced.map(|name| names::unescape(name.as_bytes())).collect());
        }
    }
    Ok(names)
}

fn locate(column: &Column, names: &[String], width: usize) -> Result<usize, Error> {
    let message = match column {
        Column::Position(position) if *position < width => return Ok(*position),
        Column::Position(position) => {
            format!("`Options::columns` asks for position {position}, but the last is {}", width - 1)
        }
        Column::Name(name) => match names::positions(names, name)[..] {
            [position] => return Ok(position),
            [] if names.is_empty() => format!("expected a column {}, found no header", excerpt(name)),
            [] => format!("expected a column {}, found {}", excerpt(name), excerpt(&names.join(", "))),
            [first, second, ..] => format!(
                "{} names the columns at positions {first} and {second}; give `Options::columns` a position",
                excerpt(name)
            ),
        },
    };
    Err(Error::new(ErrorKind::Options, message))
}
