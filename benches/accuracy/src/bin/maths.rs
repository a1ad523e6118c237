//! Prints the largest error of each elementary function, in ulp.
//!
//! ```sh
//! cargo run --release --bin maths -- single 1 [NAME..]   # every f32; with 101, every 101st
//! python maths.py 20000 | cargo run --release --bin maths -- double
//! ```

#[path = "../../../../tests/core/maths/errors.rs"]
mod errors;

use errors::{BINARY, UNARY, double_error, worst_single};
use std::collections::BTreeMap;

fn singles(step: usize, names: &[String]) {
    let mut rng = fastrand::Rng::with_seed(1);
    for name in UNARY.iter().chain(BINARY).filter(|&name| names.is_empty() || names.iter().any(|n| n == name))
    {
        let (mut bits, mut worst) = ((0..=u32::MAX).step_by(step).peekable(), (0.0, 0.0, 0.0));
        while bits.peek().is_some() {
            // The reference would see a signalling NaN as a quiet one, and C's `pow(x, 0)` tells them apart.
            let quiet =
                |bits| f32::from_bits(if f32::from_bits(bits).is_nan() { bits | 1 << 22 } else { bits });
            let xs: Vec<f32> = bits.by_ref().take(1024).map(quiet).collect();
            let near = xs[0] * (4.0 * rng.f32() - 2.0);
            let largest_exponent = (180.0 * rng.f32() - 90.0) / xs[0].abs().ln();
            let y =
                [near, largest_exponent, f32::from_bits(rng.u32(..)), rng.i8(-9..9).into()][rng.usize(..4)];
            let (error, x) = worst_single(name, &xs, y);
            if error > worst.0 {
                worst = (error, x, y);
            }
        }
        let second = if BINARY.contains(name) { format!(", {:e}", worst.2) } else { String::new() };
        println!("{name} {:.3} at {:e}{second}", worst.0, worst.1);
    }
}

fn doubles() {
    let mut worst = BTreeMap::<String, (f64, String)>::new();
    for line in std::io::stdin().lines().map(Result::unwrap) {
        let (name, error) = double_error(&line);
        let entry = worst.entry(name.to_owned()).or_default();
        if error > entry.0 {
            *entry = (error, line);
        }
    }
    worst.values().for_each(|(error, line)| println!("{error:.3} {line}"));
}

fn main() {
    match &std::env::args().skip(1).collect::<Vec<_>>()[..] {
        [kind, step, names @ ..] if kind == "single" => singles(step.parse().expect("a whole step"), names),
        [kind] if kind == "double" => doubles(),
        _ => panic!("give `single STEP [NAME..]` or `double`"),
    }
}
