//! Time and peak memory at a usual size and at ten times that: `cargo bench --bench scaling`.

#[path = "../tests/support/meter.rs"]
mod meter;

use rankwise::prelude::*;
use std::hint::black_box;
use std::time::Instant;

type Table = Array<f64, Shape![_, 8]>;
type Operation = fn(&Table);

/// The best time in seconds, and the most bytes held beyond the input.
fn measure(table: &Table, operation: Operation) -> (f64, usize) {
    let seconds = (0..25).map(|_| {
        let start = Instant::now();
        operation(black_box(table));
        start.elapsed().as_secs_f64()
    });
    let (best, usage) = meter::metered(|| seconds.fold(f64::INFINITY, f64::min));
    (best, usage.peak)
}

fn keep<R>(result: R) {
    black_box(result);
}

fn main() {
    let mut rng = fastrand::Rng::with_seed(1);
    let tables = [32_768, 327_680].map(|rows| Table::from_shape_simple_fn(shape![rows, 8], || rng.f64()));
    let operations: [(&str, Operation); 11] = [
        ("`slice`, `t`", |a| keep(a.slice(s![1.., ..;2]).t())),
        ("`reshape`", |a| keep(a.reshape::<Shape![_, 2, 4]>())),
        ("`pack`, `unpack`", |a| keep(a.view().pack().map(|runs| runs.unpack()))),
        ("`sum`", |a| keep(a.sum())),
        ("`kurtosis`", |a| keep(a.kurtosis())),
        ("`median`", |a| keep(a.median())),
        ("`var_axis`, 8 results", |a| keep(a.var_axis(Axis(0), 1.0))),
        ("`var_axis`, one per row", |a| keep(a.var_axis(Axis(1), 1.0))),
        ("`a + b`", |a| keep(a + a)),
        ("`push_row` of every row", |a| {
            let mut grown = Table::default();
            a.rows().for_each(|row| grown.push_row(row).expect("the rows have one length"));
            keep(grown);
        }),
        ("the same on a plain `Vec`", |a| {
            let mut grown = Vec::new();
            a.rows().for_each(|row| grown.extend_from_slice(row.as_slice().expect("a row has no gaps")));
            keep(grown);
        }),
    ];
    println!(
        "| Operation | Bytes held, 2 MiB input | Bytes held, 20 MiB input | Time grows by |\n|---|--:|--:|--:|"
    );
    for (name, operation) in operations {
        let [(short, few), (long, many)] = tables.each_ref().map(|table| measure(table, operation));
        println!("| {name} | {few} | {many} | {:.1} |", long / short);
    }
}
