//! Checks the contenders of a row against each other, then times them in turn.

use harness::Runner;
use std::time::Duration;

/// Long enough for the clock, and short enough that some samples escape every interruption.
const SAMPLE: Duration = Duration::from_micros(500);

/// What a peer's result has that ours does not.
pub fn disagreement(element: &str, ours: &[f64], theirs: &[f64]) -> Option<String> {
    if ours.len() != theirs.len() {
        return Some(format!("{} elements for our {}", theirs.len(), ours.len()));
    }
    // The peers add up to a million terms in running sums. The inputs are near 1.
    let tolerance = if element == "f32" { 2e-3 } else { 1e-9 };
    let close = |a: f64, b: f64| {
        a == b || (a - b).abs() <= tolerance * a.abs().max(1.0) || (a.is_nan() && b.is_nan())
    };
    let at = ours.iter().zip(theirs).position(|(&a, &b)| !close(a, b))?;
    Some(format!("{} for our {} at element {at}", theirs[at], ours[at]))
}

/// The best seconds per call of each. A round gives each one sample, so a slow spell of the machine falls on all.
pub fn best_times<const N: usize>(runners: &mut [Option<Runner>; N], rounds: u64) -> [Option<f64>; N] {
    let calls = runners.each_mut().map(|runner| runner.as_mut().map_or(0, calls_per_sample));
    let mut best = [None; N];
    for _ in 0..rounds {
        for ((runner, calls), best) in runners.iter_mut().zip(calls).zip(&mut best) {
            let Some(runner) = runner else { continue };
            // Another contender has just emptied the cache.
            if calls > 1 {
                (runner.time)(1);
            }
            let seconds = (runner.time)(calls).as_secs_f64() / calls as f64;
            *best = Some(best.map_or(seconds, |best: f64| best.min(seconds)));
        }
    }
    best
}

fn calls_per_sample(runner: &mut Runner) -> u64 {
    let mut calls = 1;
    // Measured twice, so that one interruption does not leave the samples too short.
    while (runner.time)(calls) < SAMPLE || (runner.time)(calls) < SAMPLE {
        calls *= 2;
    }
    calls
}
