//! Checks the entries of a row against each other, then times them in turn.

use std::time::Duration;

use contenders::{BATCH, Element, Entry, Library, Row};

/// Long enough for the clock, and short enough that some samples escape every interruption.
const SAMPLE: Duration = Duration::from_millis(2);

/// Compares each entry with the first.
pub fn check_agreement(row: &Row, entries: &[Entry]) -> Result<(), String> {
    let [first, others @ ..] = entries else { return Err("no entries".to_owned()) };
    if others.is_empty() {
        return Err(format!("only {:?} has an entry", first.library));
    }
    // Several peers add in one running sum, whose error grows with the number of terms.
    let terms = row.lengths.iter().copied().max().unwrap_or(1) as f64;
    let tolerance = match row.element {
        Element::F32 => (terms * f64::from(f32::EPSILON) / 16.0).max(1e-5),
        Element::F64 => 1e-10,
    };
    // Relative to the inputs, which are near 1, where the result cancels to less.
    let close = |a: f64, b: f64| (a - b).abs() <= tolerance * a.abs().max(0.1);
    for other in others {
        let libraries = format!("{:?} and {:?}", first.library, other.library);
        let (ours, theirs) = (&first.result, &other.result);
        if ours.len() != theirs.len() {
            return Err(format!("{libraries} give {} and {} elements", ours.len(), theirs.len()));
        }
        if let Some(at) = ours.iter().zip(theirs).position(|(&a, &b)| !close(a, b)) {
            return Err(format!("{libraries} disagree at element {at}: {} and {}", ours[at], theirs[at]));
        }
    }
    Ok(())
}

fn calls_per_sample(entry: &mut Entry) -> u64 {
    let mut calls = 1;
    // Measured twice, so that one interruption does not leave the samples too short.
    while (entry.time)(calls) < SAMPLE || (entry.time)(calls) < SAMPLE {
        calls *= 2;
    }
    calls
}

/// The best seconds per operation of each entry. A round gives every entry one sample, so a slow spell of
/// the machine falls on all alike.
pub fn best_times(row: &Row, entries: &mut [Entry], rounds: u64) -> Vec<(Library, f64)> {
    let calls: Vec<u64> = entries.iter_mut().map(calls_per_sample).collect();
    let operations = if row.is_batched() { BATCH as f64 } else { 1.0 };
    let mut best: Vec<_> = entries.iter().map(|entry| (entry.library, f64::INFINITY)).collect();
    for round in 0..rounds as usize {
        for turn in 0..entries.len() {
            let index = (round + turn) % entries.len();
            let seconds = (entries[index].time)(calls[index]).as_secs_f64() / calls[index] as f64;
            best[index].1 = best[index].1.min(seconds / operations);
        }
    }
    best
}
