//! Loading a `.npy` file and text tables beside NumPy, and the parallel loops beside the serial ones.
//!
//! ```text
//! cargo bench --features csv,npy,rayon --bench interop -- [npy] [csv] [rayon]
//! ```
//!
//! `PYTHON` names an interpreter that has NumPy. The default is the one that `.ci/numpy-check` sets up.

use rankwise::{csv, npy, prelude::*, stats::Accumulator};
use std::hint::black_box;
use std::path::Path;
use std::process::Command;
use std::time::Instant;

const ROUNDS: usize = 5;
const CALLS: usize = 5;

/// The time of one call, without that to drop the result.
fn seconds<R>(run: impl FnOnce() -> R) -> f64 {
    let start = Instant::now();
    let _result = black_box(run());
    start.elapsed().as_secs_f64()
}

fn best_seconds<R>(mut run: impl FnMut() -> R) -> f64 {
    (0..CALLS).map(|_| seconds(&mut run)).fold(f64::INFINITY, f64::min)
}

/// Times the two in turn, and returns the best of each.
fn in_turn(mut first: impl FnMut() -> f64, mut second: impl FnMut() -> f64) -> (f64, f64) {
    (0..ROUNDS).fold((f64::INFINITY, f64::INFINITY), |best, _| (best.0.min(first()), best.1.min(second())))
}

/// The shortest of `calls` runs of `load`, in which `path` is the file.
fn numpy_seconds(load: &str, path: &Path, calls: usize) -> f64 {
    let script = format!(
        "import sys, time, numpy
path = sys.argv[1]
def once():
    start = time.perf_counter()
    array = {load}
    return time.perf_counter() - start
print(min(once() for _ in range({calls})))"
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

    let (ours, theirs) = in_turn(|| best_seconds(load), || numpy_seconds("numpy.load(path)", &path, CALLS));
    println!("load 100 MB: {:.1} ms, NumPy {:.1} ms, ratio {:.2}", ours * 1e3, theirs * 1e3, ours / theirs);
    let convert = || npy::load_as::<f32, Shape![_, _]>(&path).unwrap();
    let theirs = "numpy.load(path).astype('float32')";
    let (ours, theirs) = in_turn(|| best_seconds(convert), || numpy_seconds(theirs, &path, CALLS));
    println!("as f32: {:.1} ms, NumPy {:.1} ms, ratio {:.2}", ours * 1e3, theirs * 1e3, ours / theirs);
    std::fs::remove_file(path).unwrap();
}

/// Loads 100 MB of rows of ten such cells, and a tenth of that.
fn table<T: csv::Element>(
    kind: &str,
    numpy_arguments: &str,
    separator: &str,
    cell: fn(&mut fastrand::Rng) -> String,
) {
    let rng = &mut fastrand::Rng::with_seed(1);
    let (mut tenth, mut rows) = (String::new(), 0);
    while tenth.len() < 10_000_000 {
        tenth += &([(); 10].map(|()| cell(rng)).join(separator) + "\n");
        rows += 1;
    }
    let [small, large] = [1, 10].map(|times| {
        let path = Path::new(env!("CARGO_TARGET_TMPDIR")).join(format!("bench-{times}.csv"));
        std::fs::write(&path, tenth.repeat(times)).unwrap();
        path
    });
    let load = |path: &Path| csv::load::<T, Shape![_, 10]>(path).unwrap();
    assert_eq!(load(&large).nrows(), 10 * rows);

    let (loadtxt, mut short) = (format!("numpy.loadtxt(path, {numpy_arguments})"), f64::INFINITY);
    let both_sizes = || {
        short = short.min(seconds(|| load(&small)));
        seconds(|| load(&large))
    };
    let (ours, theirs) = in_turn(both_sizes, || numpy_seconds(&loadtxt, &large, 1));
    println!(
        "csv 100 MB, {kind}: {:.0} ms, NumPy {:.0} ms, ratio {:.2}; {:.1} times as long as 10 MB",
        ours * 1e3,
        theirs * 1e3,
        ours / theirs,
        ours / short
    );
    [small, large].into_iter().try_for_each(std::fs::remove_file).unwrap();
}

fn tables() {
    table::<f64>("all digits", "delimiter=','", ",", |rng| (rng.f64() - 0.5).to_string());
    table::<f64>("three decimals", "delimiter=','", ",", |rng| format!("{:.3}", 1.0 + 99.0 * rng.f64()));
    table::<f64>("aligned", "", "", |rng| format!("{:12.4}", 1000.0 * rng.f64()));
    table::<f64>("quoted", "delimiter=',', quotechar='\"'", ",", |rng| format!("\"{:.4}\"", rng.f64()));
    table::<i64>("integers", "delimiter=',', dtype='int64'", ",", |rng| rng.u8(..).to_string());
}

fn speed_up<A, B>(name: &str, mut serial: impl FnMut() -> A, mut parallel: impl FnMut() -> B) {
    let (one, many) = in_turn(|| best_seconds(&mut serial), || best_seconds(&mut parallel));
    let (threads, gain) = (rayon::current_num_threads(), one / many);
    println!("{name}: {:.1} ms, on {threads} threads {:.1} ms, speed-up {gain:.2}", one * 1e3, many * 1e3);
}

fn zipping() {
    let x = Array::from_shape_fn((1000, 1000), |(i, j)| (i + j) as f64 / 1000.0);
    let (mut serial, mut parallel) = (Array::zeros(x.raw_dim()), Array::zeros(x.raw_dim()));
    let f = |x: f64| (x.sin() + x.cos()).exp().atan();
    let step = |out: &mut f64, &x: &f64| *out = f(x);
    speed_up(
        "for_each",
        || Zip::from(&mut serial).and(&x).for_each(step),
        || Zip::from(&mut parallel).and(&x).par_for_each(step),
    );
    speed_up(
        "map_assign_into",
        || Zip::from(&x).map_assign_into(&mut serial, |&x| f(x)),
        || Zip::from(&x).par_map_assign_into(&mut parallel, |&x| f(x)),
    );
    speed_up("mapv_inplace", || serial.mapv_inplace(f), || parallel.par_mapv_inplace(f));
    speed_up(
        "map_inplace",
        || serial.map_inplace(|x| *x = f(*x)),
        || parallel.par_map_inplace(|x| *x = f(*x)),
    );
    assert!(serial == parallel);
    speed_up("map_collect", || x.mapv(f), || Zip::from(&x).par_map_collect(|&x| f(x)));
    speed_up(
        "fold",
        || x.fold(0.0, |sum, &x| sum + f(x)),
        || Zip::from(&x).par_fold(|| 0.0, |sum, &x| sum + f(x), |a, b| a + b),
    );
    speed_up("summary", || Accumulator::from_array(&x), || x.par_summary());
    speed_up("summary_axis", || x.map_axis(Axis(1), Accumulator::from_array), || x.par_summary_axis(Axis(1)));
}

fn main() {
    let chosen: Vec<String> = std::env::args().skip(1).filter(|word| !word.starts_with('-')).collect();
    for (name, run) in [("npy", loading as fn()), ("csv", tables), ("rayon", zipping)] {
        if chosen.is_empty() || chosen.iter().any(|word| word == name) {
            run();
        }
    }
}
