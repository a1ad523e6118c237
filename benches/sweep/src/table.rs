//! The results, as Markdown.

use harness::{Case, Row};

/// A ratio below this is a loss, unless the difference is a fixed cost.
const LOSS: f64 = 0.9;
const FIXED_COST: f64 = 10e-9;

#[derive(Default)]
pub struct Table {
    /// The family and the ratio of each line, and whether it is a loss.
    lines: Vec<(&'static str, f64, bool)>,
}

impl Table {
    pub fn add(&mut self, row: &Row, case: Case, times: [Option<f64>; 3]) {
        let [Some(ours), peers @ ..] = times else { return };
        let Some(peer) = peers.into_iter().flatten().reduce(f64::min) else { return };
        if self.lines.is_empty() {
            println!(
                "| Row | Type | Case | rankwise | ndarray | NumPy | Ratio |\n|---|---|---|--:|--:|--:|--:|"
            );
        }
        let (ratio, cells) =
            (peer / ours, times.map(|time| time.map(duration).unwrap_or_default()).join(" | "));
        let lost = ratio < LOSS && ours - peer > FIXED_COST;
        let name = row.name.split_whitespace().collect::<Vec<_>>().join(" ").replace('|', "\\|");
        let mark = if lost { "**" } else { "" };
        println!("| `{name}` | {} | {case:?} | {cells} | {mark}{ratio:.2}{mark} |", row.element);
        self.lines.push((row.family, ratio, lost));
    }

    pub fn finish(self) {
        println!("\n| Family | Rows | Geometric mean | Losses |\n|---|--:|--:|--:|");
        let families = self.lines.chunk_by(|a, b| a.0 == b.0).map(|lines| (lines[0].0, lines));
        for (family, lines) in families.chain([("all", &self.lines[..])]) {
            let mean = (lines.iter().map(|line| line.1.ln()).sum::<f64>() / lines.len() as f64).exp();
            let losses = lines.iter().filter(|line| line.2).count();
            println!("| {family} | {} | {mean:.2} | {losses} |", lines.len());
        }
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
