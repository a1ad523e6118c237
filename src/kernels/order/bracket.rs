//! Narrows the search for a rank to a few of the values, in one pass that moves only those (Floyd and
//! Rivest, 1975).
#![forbid(unsafe_code)]

use super::select::select;
use crate::kernels::number::is_nan;
use alloc::vec::Vec;
use core::ops::RangeInclusive;

/// Below this the sample is too coarse to leave much out.
const FEWEST: usize = 2048;

/// Values are gathered on the stack this many at a time.
const PIECE: usize = 256;

/// Leaves in `kept`, in any order, a run of the sorted `values` that includes `ranks`, and returns the rank
/// at which it starts. It fails on few values, a NaN or a rank near an end, or if the sample misleads.
///
/// `kept` never holds more elements than `values`.
pub(crate) fn bracket<T: Copy + PartialOrd>(
    values: &[T],
    ranks: RangeInclusive<usize>,
    kept: &mut Vec<T>,
) -> Option<usize> {
    if values.len() < FEWEST {
        return None;
    }
    let (low, high) = sampled_bounds(values, *ranks.start(), kept)?;
    kept.clear();
    let (mut below, mut above) = (0, 0);
    let mut gathered = [values[0]; PIECE];
    for piece in values.chunks(PIECE) {
        let mut count = 0;
        // Always writing is cheaper than a branch that cannot be predicted.
        for &value in piece {
            gathered[count % PIECE] = value;
            count += usize::from((value >= low) & (value <= high));
        }
        kept.extend_from_slice(&gathered[..count]);
        below += piece.iter().filter(|&&value| value < low).count();
        above += piece.iter().filter(|&&value| value > high).count();
    }
    let all_numbers = below + kept.len() + above == values.len();
    (all_numbers && below <= *ranks.start() && *ranks.end() < below + kept.len()).then_some(below)
}

/// Two of the values that very likely have `rank` between them.
fn sampled_bounds<T: Copy + PartialOrd>(values: &[T], rank: usize, sample: &mut Vec<T>) -> Option<(T, T)> {
    // An odd step does not fall in with the columns of a table whose width is a power of two.
    let step = (1 << (values.len().ilog2() / 3 + 1)) + 1;
    sample.clear();
    sample.extend(values.iter().step_by(step));
    // About three standard deviations of the rank's place in the sample.
    let (count, margin) = (sample.len(), sample.len().isqrt() * 3 / 2);
    let (first, last) = ((rank / step).checked_sub(margin)?, rank / step + margin);
    if last >= count || sample.iter().any(is_nan) {
        return None;
    }
    select(&mut sample[..], 0..count, first);
    select(&mut sample[..], first + 1..count, last);
    Some((sample[first], sample[last]))
}
