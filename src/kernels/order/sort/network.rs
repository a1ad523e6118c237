//! Batcher's bitonic network, on a few vectors.
//!
//! Key number `i` of `R` vectors is lane `i / R` of vector `i % R`. Most stages then compare whole vectors, and
//! need no shuffle.

use crate::dispatch::in_avx2;
use crate::kernels::order::keys::{Key, Keys};

/// The most vectors that the network sorts.
pub(super) const MOST_VECTORS: usize = 16;

/// # Safety
/// The machine has AVX2, FMA and POPCNT.
#[inline(always)]
pub(super) unsafe fn sort_few<K: Key>(keys: &mut [K]) {
    // SAFETY: the caller's promise.
    unsafe {
        match keys.len().div_ceil(Keys::<K>::LANES) {
            0..=2 => sort_vectors::<K, 2>(keys),
            3..=4 => sort_vectors::<K, 4>(keys),
            5..=8 => sort_vectors::<K, 8>(keys),
            _ => sort_vectors::<K, MOST_VECTORS>(keys),
        }
    }
}

/// Panics unless `R` vectors hold the keys.
///
/// # Safety
/// The machine has AVX2, FMA and POPCNT.
#[inline(never)]
unsafe fn sort_vectors<K: Key, const R: usize>(keys: &mut [K]) {
    let lanes = Keys::<K>::LANES;
    assert!(keys.len() <= R * lanes);
    // SAFETY: the caller vouches for the instructions. Each whole vector is within `keys` or `rows`.
    unsafe {
        in_avx2(
            #[inline(always)]
            move || {
                let mut vectors = [Keys::splat(K::GREATEST); R];
                for (index, vector) in vectors.iter_mut().enumerate() {
                    *vector = vector.overwritten(&keys[keys.len().min(index * lanes)..]);
                }
                macro_rules! merges {
                    ($($size:literal: $($flip:literal)*;)*) => {$(
                        if const { $size <= R * Keys::<K>::LANES } {
                            $(vectors = stage::<K, R, $flip>(vectors);)*
                        }
                    )*};
                }
                merges! {
                    2: 1; 4: 3 1; 8: 7 2 1; 16: 15 4 2 1; 32: 31 8 4 2 1; 64: 63 16 8 4 2 1; 128: 127 32 16 8 4 2 1;
                }
                let mut rows = [[K::GREATEST; 8]; R];
                vectors.iter().zip(&mut rows).for_each(|(vector, row)| vector.store(row.as_mut_ptr()));
                let (whole, rest) = keys.as_chunks_mut::<R>();
                for (lane, column) in whole.iter_mut().take(lanes).enumerate() {
                    *column = core::array::from_fn(|row| rows[row][lane]);
                }
                rest.iter_mut().zip(&rows).for_each(|(key, row)| *key = row[whole.len() % 8]);
            },
        );
    }
}

/// Orders each key `i` with key `i ^ FLIP`.
#[inline(always)]
fn stage<K: Key, const R: usize, const FLIP: usize>(before: [Keys<K>; R]) -> [Keys<K>; R] {
    let mut after = before;
    let mut own = 0;
    while own < R {
        let other = own ^ (FLIP % R);
        if const { FLIP >= R } {
            after[own] = before[own].exchanged(before[other], FLIP / R);
        } else if own < other {
            [after[own], after[other]] = before[own].ordered(before[other]);
        }
        own += 1;
    }
    after
}
