//! Loading a `.npy` file beside NumPy, and a parallel `Zip` beside a serial one.
//!
//! ```text
//! cargo bench --features npy,rayon --bench interop -- [npy] [rayon]
//! ```
//!
//! `PYTHON` names an interpreter that has NumPy. The default is the one that `.ci/numpy-check` sets up.

use rankwise::{npy, prelude::*};
use std::hint::black_box;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

const ROUNDS: usize = 5;
const CALLS: usize = 5;

/// The shortest of a few calls, without the time to drop the result.
fn best_seconds<R>(mut run: impl FnMut() -> R) -> f64 {
    let seconds = (0..CALLS).map(|_| {
        let start = Instant::now();
        let _result = black_box(run());
        start.elapsed().as_secs_f64()
    });
    seconds.fold(f64::INFINITY, f64::min)
}

/// Times the two in turn, and returns the best of each.
fn in_turn(mut first: impl FnMut() -> f64, mut second: impl FnMut() -> f64) -> (f64, f64) {
    (0..ROUNDS).fold((f64::INFINITY, f64::INFINITY), |best, _| (best.0.min(first()), best.1.min(second())))
}

fn numpy_seconds(path: &Path) -> f64 {
    let script = format!(
        "import sys, time, numpy
def once():
    start = time.perf_counter()
    array = numpy.load(sys.argv[1])
    return time.perf_counter() - start
print(min(once() for _ in range({CALLS})))"
    );
    let python = std::env::var_os("PYTHON").unwrap_or("target/numpy-venv/bin/python".into());
    let output = Command::new(python).args(["-c", &script]).arg(path).output();
    let output = output.expect("set PYTHON, or run .ci/numpy-check first");
    assert!(output.status.success(), "{}", String::from_utf8_lossy(&output.stderr));
    String::from_utf8_lossy(&output.stdout).trim().parse().unwrap()
}

fn loading() {
    let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join("bench.npy");
    let array = Array::from_shape_fn((12_500, 1000), |(i, j)| (i ^ j) as f64);
    npy::save(&path, &array).unwrap();
    let load = || npy::load::<f64, Shape![_, _]>(&path).unwrap();
    assert!(load() == array);

    let (ours, theirs) = in_turn(|| best_seconds(load), || numpy_seconds(&path));
    println!("load 100 MB: {:.1} ms, NumPy {:.1} ms, ratio {:.2}", ours * 1e3, theirs * 1e3, ours / theirs);
    std::fs::remove_file(path).unwrap();
}

fn zipping() {
    let x = Array::from_shape_fn((1000, 1000), |(i, j)| (i + j) as f64 / 1000.0);
    let (mut serial, mut parallel) = (Array::zeros(x.raw_dim()), Array::zeros(x.raw_dim()));
    let step = |out: &mut f64, &x: &f64| *out = (x.sin() + x.cos()).exp().atan();
    let (one, many) = in_turn(
        || best_seconds(|| Zip::from(&mut serial).and(&x).for_each(step)),
        || best_seconds(|| Zip::from(&mut parallel).and(&x).par_for_each(step)),
    );
    assert!(serial == parallel);
    let threads = rayon::current_num_threads();
    println!(
        "Zip: {:.1} ms, on {threads} threads {:.1} ms, speed-up {:.2}",
        one * 1e3,
        many * 1e3,
        one / many
    );
}

fn main() {
    let chosen: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, run) in [("npy", loading as fn()), ("rayon", zipping)] {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            run();
        }
    }
}
