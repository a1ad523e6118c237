//! Computes statistics of hard inputs with rankwise and with ndarray and ndarray-stats.
//!
//! For each row of the table it writes one line of text and then the input as little-endian `f64`.
//! `table.py` reads that, and adds NumPy's result and the exact one.

use ndarray_stats::{CorrelationExt as _, SummaryStatisticsExt as _};
use rankwise::prelude::*;
use std::io::{self, Write};

/// Writes a row for `$values`, arranged in `$columns` columns and named `$a` in both expressions.
macro_rules! row {
    ($statistic:literal, $input:literal, $values:expr, $columns:literal, |$a:ident| $ours:expr, $theirs:expr) => {{
        let values = &$values[..];
        let shape = (values.len() / $columns, $columns);
        let $a = ArrayView::from_shape(shape, values).expect("the values fill the columns");
        let ours = $ours;
        let $a = ndarray::ArrayView::from_shape(shape, values).expect("the values fill the columns");
        let results = [ours, $theirs].map(f64::from);
        let mut out = io::BufWriter::new(io::stdout().lock());
        let (bits, (rows, columns)) = (8 * size_of_val(&values[0]), shape);
        writeln!(out, "{}|{}|{bits}|{rows}|{columns}|{:e}|{:e}", $statistic, $input, results[0], results[1])?;
        values.iter().try_for_each(|&value| out.write_all(&f64::from(value).to_le_bytes()))?;
        out.flush()?;
    }};
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let mut rng = fastrand::Rng::with_seed(1);
    let tenths = vec![0.1_f32; 1 << 25];
    let unit: Vec<f32> = (0..3_000_000).map(|_| rng.f32()).collect();
    let mut draw = |value: fn(f64) -> f64| (0..100_000).map(|_| value(rng.f64())).collect::<Vec<_>>();
    let wide = draw(|u| (40.0 * u - 20.0).exp());
    let offset = draw(|u| 1e9 + u * u);
    let huge = draw(|u| 1e200 * u);
    let (down, our_down) = (ndarray::Axis(0), Axis(0));

    row!("mean", "2²⁵ copies of 0.1", tenths, 1, |a| a.mean()?, a.mean().ok_or("empty")?);
    row!("column sum", "2²⁴ × 2 copies of 0.1", tenths, 2, |a| a.sum_axis(our_down)[0], a.sum_axis(down)[0]);
    row!(
        "column variance",
        "10⁶ × 3, from 0 to 1",
        unit,
        3,
        |a| a.var_axis(our_down, 0.0)?[0],
        a.var_axis(down, 0.0)[0]
    );
    row!("sum", "10⁵, from e⁻²⁰ to e²⁰", wide, 1, |a| a.sum(), a.sum());
    row!("variance", "10⁵, offset by 10⁹", offset, 1, |a| a.var(0.0)?, a.var(0.0));
    row!("skewness", "10⁵, offset by 10⁹", offset, 1, |a| a.skewness()?, a.skewness()?);
    row!("kurtosis", "10⁵, offset by 10⁹", offset, 1, |a| a.kurtosis()?, a.kurtosis()?);
    row!(
        "covariance",
        "50,000 × 2, offset by 10⁹",
        offset,
        2,
        |a| a.t().cov(0.0)?[[0, 1]],
        a.t().cov(0.0)?[[0, 1]]
    );
    row!("deviation", "10⁵, up to 10²⁰⁰", huge, 1, |a| a.std(0.0)?, a.std(0.0));
    row!("geometric mean", "10⁵, up to 10²⁰⁰", huge, 1, |a| a.geometric_mean()?, a.geometric_mean()?);
    Ok(())
}
