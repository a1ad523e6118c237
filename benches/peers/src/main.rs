//! Times rankwise beside its peers and prints a Markdown table. See `README.md`.

mod measure;
mod numpy;
mod table;

use std::process::ExitCode;

use contenders::{Element, Row};

// The same source, once for each float type.
#[path = "."]
mod single {
    type F = f32;
    pub mod ours;
    mod solvers;
}
#[path = "."]
#[allow(clippy::duplicate_mod)]
mod double {
    type F = f64;
    pub mod ours;
    mod solvers;
}

const USAGE: &str = "\
usage: rankwise-bench [OPTION]... [FILTER]...

Runs the rows whose name and size have every word of some FILTER, or all rows.

  --targets    only the rows that have a target
  --size MxN   run the rows with that many lengths at this size instead; may be repeated
  --rounds N   rounds to take the best of (default 15)
  --no-numpy   leave NumPy out
  --list       print the rows and run nothing
  --calls N    only call rankwise, N times per row, for a profiler";

#[derive(Default)]
struct Options {
    filters: Vec<String>,
    targets_only: bool,
    sizes: Vec<Vec<usize>>,
    rounds: Option<u64>,
    no_numpy: bool,
    list: bool,
    calls: Option<u64>,
}

impl Options {
    fn parse(mut arguments: impl Iterator<Item = String>) -> Result<Self, String> {
        let mut options = Self::default();
        while let Some(argument) = arguments.next() {
            let mut count = || match arguments.next().and_then(|text| text.parse().ok()) {
                None | Some(0) => Err(format!("{argument} needs a positive number")),
                count => Ok(count),
            };
            match argument.as_str() {
                "--targets" => options.targets_only = true,
                "--rounds" => options.rounds = count()?,
                "--size" => {
                    let text = arguments.next().unwrap_or_default();
                    let lengths = text.split('x').map(|len| len.parse().ok().filter(|&len| len > 2));
                    let lengths: Option<Vec<usize>> = lengths.collect();
                    options.sizes.push(lengths.ok_or("--size needs lengths of 3 or more, such as 40x50")?);
                }
                "--no-numpy" => options.no_numpy = true,
                "--list" => options.list = true,
                "--calls" => options.calls = count()?,
                _ if argument.starts_with('-') => return Err(USAGE.to_owned()),
                _ => options.filters.push(argument),
            }
        }
        Ok(options)
    }

    fn rows(&self) -> Vec<Row> {
        let selected = contenders::rows().into_iter().filter(|row| self.selects(row));
        if self.sizes.is_empty() {
            return selected.collect();
        }
        let mut rows = vec![];
        for row in selected.filter(Row::takes_any_size) {
            for lengths in self.sizes.iter().filter(|lengths| lengths.len() == row.lengths.len()) {
                let resized = Row { lengths: lengths.clone(), target: None, ..row };
                if !rows.contains(&resized) {
                    rows.push(resized);
                }
            }
        }
        rows
    }

    fn selects(&self, row: &Row) -> bool {
        let label = label(row);
        let words: Vec<_> = words(&label).collect();
        let matches = |filter: &String| self::words(filter).all(|word| words.contains(&word));
        (self.filters.is_empty() || self.filters.iter().any(matches))
            && (row.target.is_some() || !self.targets_only)
    }
}

fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split([' ', ',', '(', ')', ':']).filter(|word| !word.is_empty())
}

fn label(row: &Row) -> String {
    format!("{}, {}", row.name(), row.size())
}

fn ours(row: &Row) -> Vec<contenders::Entry> {
    match row.element {
        Element::F32 => single::ours::entries(row.op, &row.lengths),
        Element::F64 => double::ours::entries(row.op, &row.lengths),
    }
}

fn run() -> Result<(), String> {
    let options = Options::parse(std::env::args().skip(1))?;
    let rows = options.rows();
    if rows.is_empty() {
        return Err("no row matches; --list prints them all".to_owned());
    }
    if options.list {
        rows.iter().for_each(|row| println!("{}", label(row)));
        return Ok(());
    }
    if let Some(calls) = options.calls {
        for row in &rows {
            println!("{}: {:?}", label(row), (ours(row)[0].time)(calls));
        }
        return Ok(());
    }

    let numpy = if options.no_numpy { None } else { numpy::NumPy::start() };
    let mut table = table::Table::start(numpy.is_some());
    for row in &rows {
        let mut entries = ours(row);
        entries.extend(contenders::entries(row));
        entries.extend(numpy.as_ref().and_then(|numpy| numpy.entry(row)));
        if entries.len() == 1 {
            eprintln!("{}: skipped, since only NumPy has it", label(row));
            continue;
        }
        measure::check_agreement(row, &entries).map_err(|error| format!("{}: {error}", label(row)))?;
        table.print(row, &measure::best_times(row, &mut entries, options.rounds.unwrap_or(15)));
    }
    table.finish();
    Ok(())
}

fn main() -> ExitCode {
    match run() {
        Ok(()) => ExitCode::SUCCESS,
        Err(message) => {
            eprintln!("{message}");
            ExitCode::FAILURE
        }
    }
}
