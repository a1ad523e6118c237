//! Prints the shape of a text table or a `.npy` file, statistics of each column, and a histogram.
//!
//! ```text
//! cargo run --release --features csv,npy --example describe -- [OPTIONS] FILE [COLUMN]
//! ```
//!
//! `FILE` may be a pipe, and `-` is the standard input. The columns are the positions of the last axis, and a
//! vector is one column. The histogram covers the whole array unless a column is given, by its name or by its
//! position from 0. The options are those of `csv::Options`.

use rankwise::prelude::*;
use rankwise::stats::{Accumulator, BinStrategy, Bins};
use rankwise::{csv, npy};
use std::error::Error;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Read, Write};
use std::path::Path;
use std::process::ExitCode;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const USAGE: &str =
    "usage: describe [--separator CHAR] [--decimal CHAR] [--header true|false] [--header-rows N]
                [--skip-lines N] [--columns A,B,..] [--missing A,B,..] FILE|- [COLUMN]";
const MOST_COLUMNS: usize = 40;
const BAR_WIDTH: usize = 50;

fn main() -> ExitCode {
    match run(std::env::args_os().skip(1)) {
        // A reader such as `head` has seen enough.
        Err(error) if error.downcast_ref().map(io::Error::kind) != Some(io::ErrorKind::BrokenPipe) => {
            eprintln!("{error}");
            ExitCode::FAILURE
        }
        _ => ExitCode::SUCCESS,
    }
}

fn run(mut arguments: impl Iterator<Item = OsString>) -> Result<()> {
    let (mut options, mut operands) = (csv::Options::new(), Vec::new());
    while let Some(argument) = arguments.next() {
        match argument.to_str().and_then(|argument| argument.strip_prefix("--")) {
            Some(name) => {
                let value = arguments.next().ok_or(USAGE)?;
                options = set(options, name, &value.to_string_lossy()).ok_or(USAGE)?;
            }
            None => operands.push(argument),
        }
    }
    let (path, chosen) = match &operands[..] {
        [path] => (Path::new(path), None),
        [path, column] => (Path::new(path), Some(column.to_string_lossy())),
        _ => return Err(USAGE.into()),
    };
    let data = load(path, &options).map_err(|error| format!("{}: {error}", path.display()))?;
    describe(&mut io::stdout().lock(), &data, chosen.as_deref())
}

fn set(options: csv::Options, name: &str, value: &str) -> Option<csv::Options> {
    let column = |text: &str| text.parse().map_or_else(|_| text.into(), csv::Column::Position);
    Some(match name {
        "separator" => options.separator(value.replace("\\t", "\t").parse().ok()?),
        "decimal" => options.decimal(value.parse().ok()?),
        "header" => options.header(value.parse().ok()?),
        "header-rows" => options.header_rows(value.parse().ok()?),
        "skip-lines" => options.skip_lines(value.parse().ok()?),
        "columns" => options.columns(value.split(',').map(column)),
        "missing" => options.missing(value.split(',')),
        _ => return None,
    })
}

struct Data {
    /// Integers past 2⁵³ are rounded.
    array: ArrayD<f64>,
    names: Vec<String>,
    format: String,
}

/// Reads the file once, and tells its format by its first bytes, since a pipe has no extension.
fn load(path: &Path, options: &csv::Options) -> Result<Data> {
    let mut file: Box<dyn Read> =
        if path == Path::new("-") { Box::new(io::stdin()) } else { Box::new(File::open(path)?) };
    let mut start = Vec::new();
    file.by_ref().take(6).read_to_end(&mut start)?;
    let mut whole = start.chain(file);
    if start == b"\x93NUMPY" {
        let header = npy::Header::read(&mut whole)?;
        let format = format!("dtype {}", header.dtype());
        return Ok(Data { array: header.read_body_as(whole)?, names: Vec::new(), format });
    }
    let (names, array) = options.read_with_names(whole)?;
    Ok(Data { array, names, format: "text".into() })
}

fn describe(out: &mut impl Write, Data { array, names, format }: &Data, chosen: Option<&str>) -> Result<()> {
    writeln!(out, "shape {:?}, {format}", array.shape())?;
    if array.is_empty() {
        return Ok(());
    }
    let columns = if let [_, .., last] = *array.shape() { last } else { 1 };
    let table = array.to_shape((array.len() / columns, columns))?;
    let (shown, values) = match chosen {
        None => (0..columns.min(MOST_COLUMNS), finite(table.iter())),
        Some(chosen) => {
            let column = names.iter().position(|name| name == chosen).or(chosen.parse().ok());
            let column = column.filter(|&column| column < columns);
            let column = column.ok_or(format!("there is no column {chosen}: the last is {}", columns - 1))?;
            (column..column + 1, finite(table.column(column).iter()))
        }
    };

    let titles = ["column", "finite", "NaN or inf", "mean", "std", "min", "median", "max"];
    let mut lines = vec![titles.map(String::from).to_vec()];
    for column in shown.clone() {
        let values = finite(table.column(column).iter());
        let summary = Accumulator::from_array(&values);
        let figures = [summary.mean(), summary.std(1.0), summary.min(), values.median(), summary.max()];
        let [mean, std, min, median, max] = figures.map(|figure| figure.unwrap_or(f64::NAN));
        let name = names.get(column).filter(|name| !name.is_empty());
        let name = name.map_or(column.to_string(), |name| name.replace(char::is_control, " "));
        let mut line = vec![name, values.len().to_string(), (table.nrows() - values.len()).to_string()];
        line.extend([mean, std, min, median, max].map(|figure| digits(figure, std)));
        lines.push(line);
    }
    writeln!(out)?;
    aligned(&lines).try_for_each(|line| writeln!(out, "{line}"))?;
    if chosen.is_none() && shown.len() < columns {
        writeln!(out, "and {} more columns", columns - shown.len())?;
    }
    if values.is_empty() { Ok(()) } else { print_histogram(out, &values) }
}

fn finite<'a>(values: impl Iterator<Item = &'a f64>) -> Array1<f64> {
    values.copied().filter(|value| value.is_finite()).collect()
}

/// At least five significant digits, and as many more as show a thousandth of `spread`.
fn digits(value: f64, spread: f64) -> String {
    let magnitude = |value: f64| value.abs().log10().floor();
    let wanted = if spread > 0.0 { magnitude(value) - magnitude(spread) + 4.0 } else { 17.0 };
    let rounded = format!("{value:.*e}", wanted.clamp(5.0, 17.0) as usize - 1);
    let rounded = rounded.parse().ok().filter(|rounded: &f64| rounded.is_finite()).unwrap_or(value);
    if rounded == 0.0 || (1e-4..1e16).contains(&rounded.abs()) {
        format!("{rounded}")
    } else {
        format!("{rounded:e}")
    }
}

fn aligned(lines: &[Vec<String>]) -> impl Iterator<Item = String> {
    let width = |column: usize| lines.iter().map(|line| line[column].chars().count()).max().unwrap_or(0);
    let widths: Vec<usize> = (0..lines[0].len()).map(width).collect();
    lines.iter().map(move |line| {
        line.iter()
            .zip(&widths)
            .map(|(cell, &width)| format!("{cell:>width$}"))
            .collect::<Vec<_>>()
            .join("  ")
    })
}

fn print_histogram(out: &mut impl Write, values: &Array1<f64>) -> Result<()> {
    let bins = Bins::automatic(values, BinStrategy::Sturges)?;
    let counts = values.histogram(&bins)?;
    let tallest = counts.max()?;
    let mut lines = vec![["from", "to", "count"].map(String::from).to_vec()];
    for ((low, high), count) in bins.edges().zip(bins.edges().skip(1)).zip(&counts) {
        lines.push(vec![digits(low, high - low), digits(high, high - low), count.to_string()]);
    }
    writeln!(out)?;
    for (line, count) in aligned(&lines).zip([&0].into_iter().chain(&counts)) {
        writeln!(
            out,
            "{}",
            format!("{line} {}", "#".repeat((count * BAR_WIDTH).div_ceil(tallest))).trim_end()
        )?;
    }
    Ok(())
}
