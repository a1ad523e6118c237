//! Tools for damaged input: a measure of memory, and a seeded mutator.

use crate::meter::metered;
use fastrand::Rng;
use std::panic::{AssertUnwindSafe, catch_unwind};
use std::time::{Duration, Instant};

/// What `action` returns, and the most bytes that it asked to hold at once.
pub fn peak_bytes<R>(action: impl FnOnce() -> R) -> (R, usize) {
    let (result, usage) = metered(action);
    (result, usage.peak)
}

fn mutate(rng: &mut Rng, bytes: &mut Vec<u8>, samples: &[Vec<u8>], words: &[&[u8]]) {
    // Half of the changes go to the front, where the sizes are.
    let reach = if rng.bool() { bytes.len().min(80) } else { bytes.len() };
    let start = rng.usize(..=reach);
    let end = bytes.len().min(start + rng.usize(1..8));
    let word = words[rng.usize(..words.len())];
    match rng.u8(..12) {
        0 => bytes.truncate(start),
        1 => drop(bytes.drain(start..end)),
        2 => drop(bytes.splice(start..start, word.repeat(rng.usize(1..50)))),
        3 => drop(bytes.splice(start..end, word.iter().copied())),
        4 => {
            let other = &samples[rng.usize(..samples.len())];
            bytes.splice(start.., other[start.min(other.len())..].iter().copied());
        }
        5 => bytes[start..end].fill([0, 0x7f, 0xff][rng.usize(..3)]),
        6 | 7 => bytes[start..].iter_mut().zip(word).for_each(|(byte, new)| *byte = *new),
        8 | 9 => bytes[start..].iter_mut().take(1).for_each(|byte| *byte ^= 1 << rng.u8(..8)),
        _ => bytes[start..].iter_mut().take(1).for_each(|byte| *byte = rng.u8(..)),
    }
}

/// Gives `read` mutations of `samples`, for `RANKWISE_FUZZ_SECONDS` or else for a few thousand seeds. It must
/// not panic or hold more than `most_bytes`, and says whether it accepted the input.
pub fn fuzz(samples: &[Vec<u8>], words: &[&[u8]], most_bytes: usize, read: impl Fn(&[u8]) -> bool) {
    const QUICK_CASES: u64 = 3000;
    let seconds =
        std::env::var("RANKWISE_FUZZ_SECONDS").map_or(0, |text| text.parse().expect("whole seconds"));
    let deadline = Instant::now() + Duration::from_secs(seconds);
    let (mut seed, mut accepted) = (0, 0);
    while seed < QUICK_CASES || Instant::now() < deadline {
        let rng = &mut Rng::with_seed(seed);
        let mut bytes = samples[rng.usize(..samples.len())].clone();
        (0..rng.u8(1..4)).for_each(|_| mutate(rng, &mut bytes, samples, words));
        match peak_bytes(|| catch_unwind(AssertUnwindSafe(|| read(&bytes)))) {
            (Ok(valid), peak) if peak <= most_bytes => accepted += u64::from(valid),
            (_, peak) => panic!("seed {seed} failed, holding {peak} bytes: b\"{}\"", bytes.escape_ascii()),
        }
        seed += 1;
    }
    println!("{seed} cases, {accepted} accepted");
    assert!(0 < accepted && accepted < seed, "the mutations must give both valid and invalid input");
}
