//! Quicksort and quickselect that partition a vector at a time, in place.

use super::by_less;
use super::network::{MOST_VECTORS, sort_few};
use crate::dispatch::{has_avx2, in_avx2};
use crate::kernels::order::keys::{Key, Keys};
use core::ops::Range;

/// The vectors that are read from one end together. The choice of the end cannot be predicted.
const GROUP: usize = 4;

/// Puts the keys whose ranks are in `wanted` in their places. Panics unless [`has_avx2`].
pub(super) fn place<K: Key>(keys: &mut [K], wanted: Range<usize>) {
    assert!(has_avx2());
    // SAFETY: just checked.
    unsafe { place_within(keys, wanted, 2 * (keys.len() | 1).ilog2()) }
}

/// After `rounds` of partitioning the pivots must have been bad, and the standard sort takes over.
///
/// # Safety
/// The machine has AVX2, FMA and POPCNT.
unsafe fn place_within<K: Key>(mut keys: &mut [K], mut wanted: Range<usize>, mut rounds: u32) {
    while keys.len() > 1 && wanted.start < wanted.end.min(keys.len()) {
        // SAFETY: the caller's promise.
        unsafe {
            if keys.len() <= MOST_VECTORS * Keys::<K>::LANES {
                return sort_few(keys);
            } else if rounds == 0 {
                return keys.sort_unstable_by(by_less);
            }
            rounds -= 1;
            let pivot = sampled_median(keys);
            let mut done = partition::<K, false>(keys, pivot);
            if done == 0 {
                // The pivot is the least key, and there may be many like it.
                done = partition::<K, true>(keys, pivot);
            } else {
                place_within(&mut keys[..done], wanted.clone(), rounds);
            }
            (keys, wanted) =
                (&mut keys[done..], wanted.start.saturating_sub(done)..wanted.end.saturating_sub(done));
        }
    }
}

/// # Safety
/// The machine has AVX2, FMA and POPCNT.
#[inline(always)]
unsafe fn sampled_median<K: Key>(keys: &[K]) -> K {
    let count = if keys.len() < 4096 { 2 * Keys::<K>::LANES } else { 32 };
    // An odd step does not fall in with the columns of a table whose width is a power of two.
    let (mut sample, step) = ([keys[0]; 32], (keys.len() / count - 1) | 1);
    sample[..count].iter_mut().enumerate().for_each(|(index, key)| *key = keys[index * step + step / 2]);
    // SAFETY: the caller's promise.
    unsafe { sort_few(&mut sample[..count]) };
    sample[count / 2]
}

/// Moves the keys below `pivot`, or with `OR_EQUAL` not above it, to the front, and counts them. Panics if there
/// are too few for two groups and a vector.
///
/// # Safety
/// The machine has AVX2, FMA and POPCNT.
#[inline(never)]
unsafe fn partition<K: Key, const OR_EQUAL: bool>(keys: &mut [K], pivot: K) -> usize {
    let (lanes, len) = (Keys::<K>::LANES, keys.len() - keys.len() % Keys::<K>::LANES);
    assert!(len >= 2 * GROUP * lanes);
    let start = keys.as_mut_ptr();
    // SAFETY: the caller vouches for the instructions. Keys are read within `unread`, and written to the gaps
    // between that and `open`. A group from each end is held back, so the gaps add up to two groups. Reading from the
    // side of the smaller gap leaves each with room for all that was read. At the end they are one gap, of as many
    // vectors as are still held.
    let mut front = unsafe {
        in_avx2(
            #[inline(always)]
            move || {
                let (pivot, mut open) = (Keys::splat(pivot), 0..len);
                macro_rules! group {
                    ($at:expr) => {{
                        let first = start.add($at);
                        let group: [Keys<K>; GROUP] = [
                            Keys::load(first),
                            Keys::load(first.add(lanes)),
                            Keys::load(first.add(2 * lanes)),
                            Keys::load(first.add(3 * lanes)),
                        ];
                        group
                    }};
                }
                macro_rules! deal {
                    ($vectors:expr) => {
                        for vector in $vectors {
                            let (vector, count) = vector.parted::<OR_EQUAL>(pivot);
                            vector.store(start.add(open.start));
                            vector.store(start.add(open.end - lanes));
                            open = open.start + count..open.end - lanes + count;
                        }
                    };
                }
                let held = [group!(0), group!(len - GROUP * lanes)];
                let mut unread = GROUP * lanes..len - GROUP * lanes;
                let mut take = |count: usize, open: &Range<usize>| {
                    let from_front = unread.start - open.start <= open.end - unread.end;
                    let at = if from_front { unread.start } else { unread.end - count };
                    unread = if from_front { at + count..unread.end } else { unread.start..at };
                    at
                };
                for _ in 0..len / lanes % GROUP {
                    deal!([Keys::load(start.add(take(lanes, &open)))]);
                }
                for _ in 2..len / lanes / GROUP {
                    deal!(group!(take(GROUP * lanes, &open)));
                }
                deal!(held[0]);
                deal!(held[1]);
                open.start
            },
        )
    };
    for index in len..keys.len() {
        let goes_first = if OR_EQUAL { keys[index] <= pivot } else { keys[index] < pivot };
        keys.swap(front, index);
        front += usize::from(goes_first);
    }
    front
}
