//! Prints the shape of a `.npy` file, statistics of each column, and a histogram.
//!
//! ```text
//! cargo run --release --features npy --example describe -- FILE.npy [COLUMN]
//! ```
//!
//! The columns are the positions of the last axis, and a vector is one column. The histogram covers the
//! whole array unless a column is given.

use rankwise::npy::{self, Header};
use rankwise::prelude::*;
use rankwise::stats::{Accumulator, BinStrategy, Bins};
use std::error::Error;
use std::ffi::OsString;
use std::fs::File;
use std::io::{self, Write};
use std::path::Path;
use std::process::ExitCode;

type Result<T> = std::result::Result<T, Box<dyn Error>>;

const USAGE: &str = "usage: describe FILE.npy [COLUMN]";
const MOST_COLUMNS: usize = 40;
const BAR_WIDTH: usize = 50;

fn main() -> ExitCode {
    let arguments: Vec<OsString> = std::env::args_os().skip(1).collect();
    let outcome = match &arguments[..] {
        [path] => describe(path.as_ref(), None),
        [path, column] => match column.to_string_lossy().parse() {
            Ok(column) => describe(path.as_ref(), Some(column)),
            Err(_) => Err(USAGE.into()),
        },
        _ => Err(USAGE.into()),
    };
    outcome.map(|()| ExitCode::SUCCESS).unwrap_or_else(|error| {
        eprintln!("{error}");
        ExitCode::FAILURE
    })
}

fn describe(path: &Path, chosen: Option<usize>) -> Result<()> {
    let header = File::open(path).map_err(npy::Error::from).and_then(Header::read);
    let header = header.map_err(|error| format!("{}: {error}", path.display()))?;
    let array = load_as_f64(path, &header)?;
    let out = &mut io::stdout().lock();
    writeln!(out, "shape {:?}, dtype {}", header.shape(), header.dtype())?;
    if array.is_empty() {
        return Ok(());
    }

    let columns = if let [_, .., last] = *array.shape() { last } else { 1 };
    let table = array.to_shape((array.len() / columns, columns))?;
    let (shown, values) = match chosen {
        None => (0..columns.min(MOST_COLUMNS), finite(table.iter())),
        Some(column) if column < columns => (column..column + 1, finite(table.column(column).iter())),
        Some(column) => {
            return Err(format!("there is no column {column}: the last is {}", columns - 1).into());
        }
    };

    let titles = ["finite", "NaN or inf", "mean", "std", "min", "median", "max"];
    writeln!(out, "\ncolumn{}", titles.map(|title| format!("{title:>12}")).concat())?;
    for column in shown.clone() {
        let values = finite(table.column(column).iter());
        let summary = Accumulator::from_array(&values);
        let figures = [summary.mean(), summary.std(1.0), summary.min(), values.median(), summary.max()];
        let figures = figures.map(|figure| cell(figure.unwrap_or(f64::NAN))).concat();
        writeln!(out, "{column:>6}{:>12}{:>12}{figures}", values.len(), table.nrows() - values.len())?;
    }
    if chosen.is_none() && shown.len() < columns {
        writeln!(out, "and {} more columns", columns - shown.len())?;
    }
    if values.is_empty() { Ok(()) } else { print_histogram(out, &values) }
}

/// Converts any real element type. Integers past 2⁵³ are rounded.
fn load_as_f64(path: &Path, header: &Header) -> Result<ArrayD<f64>> {
    macro_rules! convert {
        ($($element:ty)*) => {$(
            if header.holds::<$element>() {
                return Ok(npy::load::<$element, _>(path)?.mapv(|element| element as f64));
            }
        )*};
    }
    convert!(f32 i8 i16 i32 i64 u8 u16 u32 u64);
    if header.holds::<bool>() {
        return Ok(npy::load::<bool, _>(path)?.mapv(f64::from));
    }
    Ok(npy::load(path)?)
}

fn finite<'a>(values: impl Iterator<Item = &'a f64>) -> Array1<f64> {
    values.copied().filter(|value| value.is_finite()).collect()
}

fn cell(value: f64) -> String {
    if value == 0.0 || (1e-2..1e5).contains(&value.abs()) {
        format!("{value:>12.4}")
    } else {
        format!("{value:>12.3e}")
    }
}

fn print_histogram(out: &mut impl Write, values: &Array1<f64>) -> Result<()> {
    let bins = Bins::automatic(values, BinStrategy::Sturges)?;
    let counts = values.histogram(&bins)?;
    let tallest = counts.max()?;
    writeln!(out, "\n{:>12}{:>12}{:>12}", "from", "to", "count")?;
    for ((low, high), count) in bins.edges().zip(bins.edges().skip(1)).zip(&counts) {
        let bar = "#".repeat((count * BAR_WIDTH).div_ceil(tallest));
        writeln!(out, "{}{}{count:>12} {bar}", cell(low), cell(high))?;
    }
    Ok(())
}
