//! Prints the results as a Markdown table, a row at a time.

use contenders::{Library, Op, Row};

/// The libraries that a target is measured against.
const PEERS: [(Library, &str); 6] = [
    (Library::Ndarray, "ndarray"),
    (Library::NdarrayStats, "ndarray-stats"),
    (Library::Mdarray, "mdarray"),
    (Library::Nalgebra, "nalgebra"),
    (Library::Faer, "faer"),
    (Library::Baseline, "baseline"),
];

/// No row should be slower than this against ndarray and ndarray-stats.
const NDARRAY_FLOOR: f64 = 0.9;

/// What a decomposition should reach against faer when it goes there.
const FAER_TARGET: f64 = 0.9;

pub struct Table {
    columns: Vec<(Library, &'static str)>,
    rows: usize,
    short: usize,
    /// The sum over the rows of the logarithm of the ratio, with NumPy among the peers.
    logarithms: f64,
}

impl Table {
    pub fn start(with_numpy: bool) -> Self {
        let mut columns = vec![(Library::Rankwise, "rankwise")];
        columns.extend(PEERS);
        columns.extend(with_numpy.then_some((Library::NumPy, "NumPy")));
        let names: Vec<_> = columns.iter().map(|column| column.1).collect();
        println!("| Row | Size | {} | Fastest peer | Ratio | Target | Short of |", names.join(" | "));
        println!("|---|---|{}---|--:|--:|---|", "--:|".repeat(names.len()));
        Self { columns, rows: 0, short: 0, logarithms: 0.0 }
    }

    pub fn print(&mut self, row: &Row, times: &[(Library, f64)]) {
        let time =
            |library| times.iter().filter(|time| time.0 == library).map(|time| time.1).reduce(f64::min);
        let ours = time(Library::Rankwise).expect("rankwise enters every row");
        // A large decomposition is measured against faer only if it may use faer.
        let (rival, target) = match row.op {
            Op::Linalg(_) if cfg!(feature = "faer") => (Some(Library::Faer), row.target.map(|_| FAER_TARGET)),
            Op::Linalg(_) => (Some(Library::Nalgebra), row.target),
            _ => (None, row.target),
        };
        let peers = PEERS.iter().filter(|peer| rival.is_none_or(|rival| peer.0 == rival));
        let ratios = peers.filter_map(|&(library, name)| Some((time(library)? / ours, name)));
        let fastest = ratios.clone().min_by(|a, b| a.0.total_cmp(&b.0));
        let (ratio, fastest) = fastest
            .or(time(Library::NumPy).map(|time| (time / ours, "NumPy")))
            .expect("a peer enters every row");

        let mut short_of = vec![];
        if target.is_some_and(|target| ratio < target) {
            short_of.push("target");
        }
        let numpy = time(Library::NumPy).map(|time| (time / ours, "NumPy"));
        let (ratio, fastest) = numpy.filter(|numpy| numpy.0 < ratio).unwrap_or((ratio, fastest));
        self.logarithms += ratio.ln();
        short_of.extend(
            ratios.filter(|peer| peer.1.starts_with("ndarray") && peer.0 < NDARRAY_FLOOR).map(|peer| peer.1),
        );
        self.rows += 1;
        self.short += usize::from(!short_of.is_empty());

        let cells: Vec<_> =
            self.columns.iter().map(|column| time(column.0).map(duration).unwrap_or_default()).collect();
        let target = target.map(|target| format!("{target:.2}")).unwrap_or_default();
        let (name, size, cells, short_of) = (row.name(), row.size(), cells.join(" | "), short_of.join(", "));
        println!("| {name} | {size} | {cells} | {fastest} | {ratio:.2} | {target} | {short_of} |");
    }

    pub fn finish(self) {
        println!("\nThe geometric mean of the ratios is {:.2}.", (self.logarithms / self.rows as f64).exp());
        println!(
            "\n{} of {} rows fall short of their target or of {NDARRAY_FLOOR} × ndarray.",
            self.short, self.rows
        );
    }
}

/// Three significant digits and a unit.
fn duration(seconds: f64) -> String {
    let (value, unit) = match seconds {
        ..1e-6 => (seconds * 1e9, "ns"),
        ..1e-3 => (seconds * 1e6, "µs"),
        _ => (seconds * 1e3, "ms"),
    };
    let decimals = usize::from(value < 100.0) + usize::from(value < 10.0);
    format!("{value:.decimals$} {unit}")
}
