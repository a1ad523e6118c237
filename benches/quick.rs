//! A few headline rows beside ndarray and ndarray-stats, for `cargo bench`. The whole table is in `peers/`.

use std::hint::black_box;
use std::time::{Duration, Instant};

use rankwise::prelude::*;

const ROUNDS: usize = 30;

fn seconds_per_call(calls: u32, run: &mut dyn FnMut() -> f64) -> f64 {
    let start = Instant::now();
    for _ in 0..calls {
        black_box(run());
    }
    start.elapsed().as_secs_f64() / f64::from(calls)
}

/// Checks that the two agree, times them in turn, and prints the best of each.
fn compare(row: &str, peer: &str, ours: &mut dyn FnMut() -> f64, theirs: &mut dyn FnMut() -> f64) {
    let (our_result, their_result) = (ours(), theirs());
    assert!((our_result / their_result - 1.0).abs() < 1e-10, "{row}: {our_result} against {their_result}");

    let calls = (0.002 / seconds_per_call(3, theirs)).clamp(1.0, 1e5) as u32;
    let (mut our_time, mut their_time) = (f64::INFINITY, f64::INFINITY);
    for _ in 0..ROUNDS {
        our_time = our_time.min(seconds_per_call(calls, ours));
        their_time = their_time.min(seconds_per_call(calls, theirs));
    }
    let ratio = their_time / our_time;
    let [our_time, their_time] = [our_time, their_time].map(Duration::from_secs_f64);
    println!("| {row} | {our_time:.1?} | {peer} | {their_time:.1?} | {ratio:.2} |");
}

/// The same random values in both libraries.
fn inputs(seed: u64, len: usize) -> (Array1<f64>, ndarray::Array1<f64>) {
    let mut rng = fastrand::Rng::with_seed(seed);
    let values: Vec<f64> = (0..len).map(|_| rng.f64()).collect();
    (Array::from_vec(values.clone()), ndarray::Array::from_vec(values))
}

fn main() {
    println!("| Row | rankwise | Peer | Its time | Ratio |\n|---|--:|---|--:|--:|");

    let ((a, their_a), (b, their_b)) = (inputs(1, 4096), inputs(2, 4096));
    compare("sum, 4K", "ndarray", &mut || black_box(&a).sum(), &mut || black_box(&their_a).sum());

    let (sample, their_sample) = inputs(3, 256 << 10);
    compare("kurtosis, 256K", "ndarray-stats", &mut || black_box(&sample).kurtosis().unwrap(), &mut || {
        ndarray_stats::SummaryStatisticsExt::kurtosis(&**black_box(&their_sample)).unwrap()
    });

    let (mut c, mut their_c) = inputs(4, 4096);
    let mut add = || {
        Zip::from(&mut c).and(black_box(&a)).and(&b).for_each(|c, a, b| *c = a + b);
        black_box(&c)[4095]
    };
    let mut their_add = || {
        ndarray::Zip::from(&mut their_c)
            .and(black_box(&their_a))
            .and(&their_b)
            .for_each(|c, a, b| *c = a + b);
        black_box(&their_c)[4095]
    };
    compare("add into an existing array, 4K", "ndarray", &mut add, &mut their_add);
}
