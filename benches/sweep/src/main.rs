//! Times every operation beside ndarray and NumPy, and prints a Markdown table. See `README.md`.

mod measure;
mod numpy;
mod ours;
mod table;

use harness::{Case, Row};
use std::process::ExitCode;

const USAGE: &str = "\
usage: sweep [OPTION]... [FILTER]...

Runs the rows whose family, expression, type and case contain every word of some FILTER, or all rows.

  --all        every type on every case; otherwise the types take turns, except in the cache
  --rounds N   rounds to take the best of (default 7)
  --calls N    only call rankwise, N times per row, for a profiler";

#[derive(Default)]
struct Options {
    filters: Vec<String>,
    all: bool,
    rounds: Option<u64>,
    calls: Option<u64>,
}

impl Options {
    fn parse(mut arguments: impl Iterator<Item = String>) -> Option<Self> {
        let mut options = Self::default();
        while let Some(argument) = arguments.next() {
            match argument.as_str() {
                "--all" => options.all = true,
                "--rounds" => options.rounds = Some(arguments.next()?.parse().ok()?),
                "--calls" => options.calls = Some(arguments.next()?.parse().ok()?),
                _ if argument.starts_with("--") => return None,
                _ => options.filters.push(argument),
            }
        }
        Some(options)
    }

    fn select<'a>(&self, rows: &'a [Row]) -> Vec<(&'a Row, Case)> {
        let mut selected = vec![];
        for types in rows.chunk_by(|a, b| a.name == b.name) {
            // By the name, so that a new row does not change the turns of the others.
            let first_turn: usize =
                types[0].name.bytes().filter(u8::is_ascii_alphanumeric).map(usize::from).sum();
            for (turn, &case) in (first_turn..).zip(types[0].cases) {
                let has_turn = |index: usize| self.all || case == Case::Cached || index == turn % types.len();
                let rows = types
                    .iter()
                    .enumerate()
                    .filter(|&(index, row)| has_turn(index) && self.matches(row, case));
                selected.extend(rows.map(|(_, row)| (row, case)));
            }
        }
        selected
    }

    fn matches(&self, row: &Row, case: Case) -> bool {
        let label = format!("{} {} {} {case:?}", row.family, row.name, row.element);
        self.filters.is_empty()
            || self.filters.iter().any(|filter| filter.split(' ').all(|word| label.contains(word)))
    }
}

fn run() -> Result<(), String> {
    let options = Options::parse(std::env::args().skip(1)).ok_or(USAGE)?;
    let (ours, twins) = (ours::rows(), twin::rows());
    let selected = options.select(&ours);
    if selected.is_empty() {
        return Err("no row matches".to_owned());
    }
    if let Some(calls) = options.calls {
        for (row, case) in selected {
            let time = (row.prepare)(case).map(|mut runner| (runner.time)(calls));
            println!("{} {} {case:?}: {:?}", row.name, row.element, time.unwrap_or_default());
        }
        return Ok(());
    }
    let numpy = numpy::NumPy::start().ok_or("Python cannot import NumPy; set PYTHON to one that can")?;
    let (mut table, mut disagreements) = (table::Table::default(), vec![]);
    for (row, case) in selected {
        let twin = twins.iter().find(|twin| (twin.name, twin.element) == (row.name, row.element));
        let mut runners = [
            (row.prepare)(case),
            twin.and_then(|twin| (twin.prepare)(case)),
            (!row.numpy.is_empty()).then(|| numpy.prepare(row, case)),
        ];
        if let [Some(ours), peers @ ..] = &runners {
            for (peer, name) in peers.iter().zip(["ndarray", "NumPy"]) {
                let found = peer
                    .as_ref()
                    .and_then(|peer| measure::disagreement(row.element, &ours.result, &peer.result));
                disagreements.extend(
                    found.map(|found| format!("{} {} {case:?}: {name} has {found}", row.name, row.element)),
                );
            }
        }
        table.add(row, case, measure::best_times(&mut runners, options.rounds.unwrap_or(7)));
    }
    table.finish();
    if disagreements.is_empty() { Ok(()) } else { Err(disagreements.join("\n")) }
}

fn main() -> ExitCode {
    run().inspect_err(|message| eprintln!("{message}")).map_or(ExitCode::FAILURE, |()| ExitCode::SUCCESS)
}
