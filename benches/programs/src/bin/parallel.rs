//! Times each `par_` method beside its serial form.
//!
//! ```sh
//! cargo run --release --manifest-path benches/programs/Cargo.toml --features rayon --bin parallel -- [WORD..]
//! ```
//!
//! A word keeps the rows whose names contain it. The two forms take turns, and each has its best time. The controls do
//! two independent jobs on two plain threads, and so show the most that two cores of this machine can give.

use rankwise::prelude::*;
use std::hint::black_box;
use std::time::{Duration, Instant};

const ROUNDS: usize = 5;

/// A form is called for at least this long in each round, and at least twice.
const TURN: Duration = Duration::from_millis(40);

fn best<R>(action: &impl Fn() -> R) -> Duration {
    let (start, mut times) = (Instant::now(), Vec::new());
    while times.len() < 2 || start.elapsed() < TURN {
        let call = Instant::now();
        black_box(action());
        times.push(call.elapsed());
    }
    times.into_iter().min().unwrap()
}

fn row<R>(name: &str, serial: impl Fn() -> R, parallel: impl Fn() -> R) {
    let words: Vec<String> = std::env::args().skip(1).collect();
    if !words.is_empty() && !words.iter().any(|word| name.contains(word)) {
        return;
    }
    let rounds: Vec<_> = (0..ROUNDS).map(|_| [best(&serial), best(&parallel)]).collect();
    let [one, many] =
        [0, 1].map(|form| 1e3 * rounds.iter().map(|round| round[form]).min().unwrap().as_secs_f64());
    println!("| {name} | {one:.3} | {many:.3} | {:.2} |", one / many);
}

fn control<R: Send>(name: &str, first: impl Fn() -> R + Sync, second: impl Fn() -> R) {
    let together = || {
        std::thread::scope(|scope| {
            let (other, own) = (scope.spawn(&first), second());
            (other.join().unwrap(), own)
        })
    };
    row(&format!("control: {name}"), || (first(), second()), together);
}

/// Numbers from 0 to 1 in no order.
fn noise() -> impl FnMut() -> f64 {
    let mut state = 1_u64;
    move || {
        state = state.wrapping_mul(6_364_136_223_846_793_005).wrapping_add(1);
        (state >> 11) as f64 / (1_u64 << 53) as f64
    }
}

fn matrix(rows: usize, columns: usize) -> Array2<f64> {
    Array2::from_shape_simple_fn((rows, columns), noise())
}

fn controls() {
    let (a, b) = (matrix(1024, 1024), matrix(1024, 1024));
    control("two products", || a.dot(&b), || b.dot(&a));
    let (a, b) = (matrix(2000, 4096), matrix(2000, 4096));
    control("two sums from memory", || a.sum(), || b.sum());
}

fn products() {
    for (kind, rows, inner, columns) in [
        ("small", 100, 100, 100),
        ("small", 200, 200, 200),
        ("square", 512, 512, 512),
        ("square", 1024, 1024, 1024),
        ("square", 2048, 2048, 2048),
        ("tall", 100_000, 64, 64),
        ("wide", 64, 64, 100_000),
        ("deep", 64, 100_000, 64),
    ] {
        let (a, b) = (matrix(rows, inner), matrix(inner, columns));
        row(&format!("dot, {kind}, {rows}x{inner}x{columns}"), || a.dot(&b), || a.par_dot(&b));
    }
    for (rows, columns) in [(1500, 1500), (100_000, 100)] {
        let a = matrix(rows, columns);
        row(&format!("dot, own transpose, {rows}x{columns}"), || a.t().dot(&a), || a.t().par_dot(&a));
    }
    let a = matrix(4000, 4000);
    row("dot, matrix by vector, 4000", || a.dot(a.row(0)), || a.par_dot(a.row(0)));
    row("dot, vector by matrix, 4000", || a.row(0).dot(&a), || a.row(0).par_dot(&a));
    let a = matrix(2, 8_000_000);
    row("dot, two vectors, 8000000", || a.row(0).dot(a.row(1)), || a.row(0).par_dot(a.row(1)));
    let a = matrix(500, 500).mapv(|x| (100.0 * x) as i32);
    row("dot, i32, 500", || a.dot(&a), || a.par_dot(&a));

    for (count, len) in [(3, 700), (64, 128), (10_000, 16)] {
        let (a, b) = (Array3::from_shape_simple_fn((count, len, len), noise()), matrix(len, len));
        row(&format!("matmul, {count} of {len}x{len}"), || a.matmul(&a), || a.par_matmul(&a));
        row(&format!("matmul, {count} of {len}x{len} by one"), || a.matmul(&b), || a.par_matmul(&b));
    }
    let count = 200_000;
    let a = Array::<f64, Shape![_, 4, 4]>::from_shape_simple_fn(shape![count, 4, 4], noise());
    row("matmul, 200000 of fixed 4x4", || a.matmul(&a), || a.par_matmul(&a));
}

fn reductions() {
    let a = matrix(512, 512);
    row("sum, small, 512x512, axis 0", || a.sum_axis(Ax::<0>), || a.par_sum_axis(Ax::<0>));
    let (a, axis) = (matrix(4000, 4000), Ax::<1>);
    row("std, 4000x4000", || a.std_axis(axis, 0.0), || a.par_std_axis(axis, 0.0));
    row("min, 4000x4000", || a.min_axis(axis), || a.par_min_axis(axis));
    row("argmin, 4000x4000", || a.argmin_axis(axis), || a.par_argmin_axis(axis));
    row("quantile, 4000x4000", || a.quantile_axis(axis, 0.9), || a.par_quantile_axis(axis, 0.9));
    let (a, last) = (a * 1e-3 + 1.0, |lane: ArrayView1<f64>| lane.fold(0.0, |mean, x| 0.5 * (mean + x)));
    row("product, 4000x4000", || a.product_axis(axis), || a.par_product_axis(axis));
    row("map, 4000x4000", || a.map_axis(axis, last), || a.par_map_axis(axis, last));
    for (rows, columns) in [(4000, 4000), (4_000_000, 4), (160_000, 100)] {
        let a = matrix(rows, columns);
        for axis in [Axis(0), Axis(1)] {
            let name = |what: &str| format!("{what}, {rows}x{columns}, axis {}", axis.0);
            row(&name("sum"), || a.sum_axis(axis), || a.par_sum_axis(axis));
            row(&name("mean"), || a.mean_axis(axis), || a.par_mean_axis(axis));
            row(&name("var"), || a.var_axis(axis, 1.0), || a.par_var_axis(axis, 1.0));
            row(&name("max"), || a.max_axis(axis), || a.par_max_axis(axis));
            row(&name("argmax"), || a.argmax_axis(axis), || a.par_argmax_axis(axis));
            row(&name("median"), || a.median_axis(axis), || a.par_median_axis(axis));
            let step = |sum: &f64, x: &f64| 0.5 * sum + x;
            row(&name("fold"), || a.fold_axis(axis, 0.0, step), || a.par_fold_axis(axis, 0.0, step));
        }
    }
}

fn main() {
    println!("| Case | Serial, ms | Parallel, ms | Speed-up |\n|---|--:|--:|--:|");
    controls();
    products();
    reductions();
}
