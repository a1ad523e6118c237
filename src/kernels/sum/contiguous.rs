//! The vector loops for contiguous lines. They reach the bits that [`ways`](super::order) defines.
#![forbid(unsafe_code)]

use super::compensated::{CacheLines, CompensatedWays, add_ways, halve};
use super::order::{BLOCK, FEW_WAYS, LONG};
use super::terms::{Frame, Terms};
use crate::dispatch::{Isa, vectorized};
use crate::kernels::strided::panel::CHUNK;
use crate::shape::each_axis;
use num_traits::Float;

/// The length from which it pays to load whole cache lines.
const WORTH_ALIGNING: usize = 1536;

/// The sums of slices that are not `SHORT`. If they are `LONG`, the frame must be unscaled.
#[inline(always)]
pub(super) fn slice_sums<T: Float, const I: usize, const K: usize>(
    slices: [&[T]; I],
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [T; K] {
    let (first, last) = (slices[0], slices[I - 1]);
    if first.len() < LONG {
        add_few_ways([T::zero(); K], first, last, terms, frame)
    } else if const { K == 1 } {
        long_slice_sums::<T, I, K, { 2 * CHUNK }>(first, last, terms, frame.shift)
    } else {
        long_slice_sums::<T, I, K, CHUNK>(first, last, terms, frame.shift)
    }
}

/// The arguments fit in registers. Copying them through memory would make each lane of a table wait for the
/// one before.
#[inline(never)]
fn long_slice_sums<T: Float, const I: usize, const K: usize, const L: usize>(
    first: &[T],
    last: &[T],
    terms: impl Terms<T, I, K>,
    shift: T,
) -> [T; K] {
    vectorized(
        #[inline(always)]
        move |isa| {
            let last = if I == 1 { first } else { &last[..first.len()] };
            let straddles = isa != Isa::PORTABLE && !first.as_ptr().addr().is_multiple_of(isa.vector_bytes());
            let ways: [[T; L]; K] =
                if const { I == 1 && K == 1 } && straddles && first.len() >= WORTH_ALIGNING {
                    aligned_sums(first, terms, shift)
                } else {
                    way_sums(first, last, terms, shift)
                };
            add_rest(ways, first, last, terms, shift)
        },
    )
}

/// The sum of a slice that is not `SHORT`, for a caller that has chosen the instruction set.
#[inline(always)]
pub(super) fn inlined_sum<T: Float>(values: &[T], terms: impl Terms<T, 1, 1>) -> T {
    if values.len() < LONG {
        return add_few_ways([T::zero()], values, values, terms, Frame::origin())[0];
    }
    let ways: [[T; 2 * CHUNK]; 1] = way_sums(values, values, terms, T::zero());
    add_rest(ways, values, values, terms, T::zero())[0]
}

/// [`inlined_sum`] of the `len` elements from `start` on, reading a little to both sides, if there is room.
#[inline(always)]
pub(super) fn inlined_sum_within<T: Float>(
    table: &[T],
    start: usize,
    len: usize,
    terms: impl Terms<T, 1, 1>,
) -> Option<T> {
    const L: usize = 2 * CHUNK;
    let values = table.get(start..start + len)?;
    let first = (start + lead(values)).checked_sub(L)?;
    let [head, whole @ .., last] = table.get(first..first + (len / L + 1) * L)?.as_chunks::<L>().0 else {
        return None;
    };
    let ways = shifted_sums((head, whole, last), lead(values), terms, T::zero());
    Some(add_rest(ways, values, values, terms, T::zero())[0])
}

/// The sums of the ways of the whole rows.
#[inline(always)]
fn way_sums<T: Float, const I: usize, const K: usize, const L: usize>(
    first: &[T],
    last: &[T],
    terms: impl Terms<T, I, K>,
    shift: T,
) -> [[T; L]; K] {
    let (first, last) = (first.as_chunks::<L>().0, last.as_chunks::<L>().0);
    let CacheLines(totals) = &mut CacheLines(CompensatedWays::<T, L, K>::new());
    for top in (0..first.len()).step_by(BLOCK) {
        let end = first.len().min(top + BLOCK);
        let block = row_sums([[T::zero(); L]; K], &first[top..end], &last[top..end], terms, Frame::at(shift));
        totals.add_block(block, top == 0, end == first.len());
    }
    totals.sums
}

/// Adds up the ways, and then what is left of the slices after their whole rows.
#[inline(always)]
fn add_rest<T: Float, const I: usize, const K: usize, const L: usize>(
    ways: [[T; L]; K],
    first: &[T],
    last: &[T],
    terms: impl Terms<T, I, K>,
    shift: T,
) -> [T; K] {
    let total = if const { size_of::<T>() == 4 } {
        add_trees::<T, K, L, 16>(ways)
    } else {
        add_trees::<T, K, L, 8>(ways)
    };
    add_few_ways(total, first.as_chunks::<L>().1, last.as_chunks::<L>().1, terms, Frame::at(shift))
}

/// [`add_ways`] of each sum, where `V` lanes fill the widest register.
#[inline(always)]
#[allow(clippy::needless_range_loop)]
fn add_trees<T: Float, const K: usize, const L: usize, const V: usize>(mut ways: [[T; L]; K]) -> [T; K] {
    let mut registers = CacheLines([[T::zero(); V]; K]);
    for k in 0..K {
        if L > V {
            halve(&mut ways[k], L / 2);
        }
        if L > 2 * V {
            halve(&mut ways[k], L / 4);
        }
        registers.0[k].copy_from_slice(&ways[k][..V]);
    }
    // Seeing the rest of the tree, the compiler would choose narrower vectors for the loop before it.
    let (CacheLines(registers), mut totals) = (core::hint::black_box(&registers), [T::zero(); K]);
    for k in 0..K {
        totals[k] = add_ways(registers[k]);
    }
    totals
}

/// Adds the sums of slices that are not `LONG`. No way has more than a block, so none needs compensation.
#[inline(always)]
fn add_few_ways<T: Float, const I: usize, const K: usize>(
    mut total: [T; K],
    first: &[T],
    last: &[T],
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [T; K] {
    let ((first_rows, first), (last_rows, last)) =
        (first.as_chunks::<FEW_WAYS>(), last.as_chunks::<FEW_WAYS>());
    let few = row_sums([[T::zero(); FEW_WAYS]; K], first_rows, last_rows, terms, frame);
    let one = row_sums([[T::zero(); 1]; K], first.as_chunks().0, last.as_chunks().0, terms, frame);
    each_axis!(for k in 0..K {
        total[k] = total[k] + add_ways(few[k]) + one[k][0];
    });
    total
}

/// The number of elements before the first cache line that starts within `values`.
#[inline(always)]
fn lead<T>(values: &[T]) -> usize {
    values.as_ptr().addr().wrapping_neg() % 64 / size_of::<T>().max(4)
}

/// [`shifted_sums`] of the whole rows of `values`, which has no neighbours that may be read.
#[inline(always)]
fn aligned_sums<T: Float, const I: usize, const K: usize, const L: usize>(
    values: &[T],
    terms: impl Terms<T, I, K>,
    shift: T,
) -> [[T; L]; K] {
    let (values, early) = (&values[..values.len() / L * L], lead(values));
    let whole = values[early..][..values.len() - L].as_chunks::<L>().0;
    let mut ends = [T::zero(); L];
    ends[..L - early].copy_from_slice(&values[values.len() - (L - early)..]);
    ends[L - early..].copy_from_slice(&values[..early]);
    shifted_sums((&ends, whole, &ends), early, terms, shift)
}

/// [`way_sums`], rotated, from rows that start `early` elements late, so that no load straddles two cache lines.
///
/// Such a row ends with the first ways of the next, so the one at the end of a block is split between two
/// blocks. Of `head` only that end counts, and of `last` all but that. Rotating the ways does not change
/// [`add_ways`].
#[inline(always)]
#[allow(clippy::needless_range_loop)]
fn shifted_sums<T: Float, const I: usize, const K: usize, const L: usize>(
    (head, whole, last): (&[T; L], &[[T; L]], &[T; L]),
    early: usize,
    terms: impl Terms<T, I, K>,
    shift: T,
) -> [[T; L]; K] {
    let (mut block, mut totals) = ([[T::zero(); L]; K], CompensatedWays::<T, L, K>::new());
    let mut carried = split_row(head, early, &mut block, terms, shift);
    let rows = whole.len() + 1;
    for top in (0..rows).step_by(BLOCK) {
        let end = rows.min(top + BLOCK);
        block = row_sums(carried, &whole[top..end - 1], &whole[top..end - 1], terms, Frame::at(shift));
        carried = split_row(whole.get(end - 1).unwrap_or(last), early, &mut block, terms, shift);
        totals.add_block(block, top == 0, end == rows);
    }
    totals.sums
}

/// Adds the terms of `row` to `block`, except for the last `early`, which it returns.
#[inline(always)]
#[allow(clippy::needless_range_loop)]
fn split_row<T: Float, const I: usize, const K: usize, const L: usize>(
    row: &[T; L],
    early: usize,
    block: &mut [[T; L]; K],
    terms: impl Terms<T, I, K>,
    shift: T,
) -> [[T; L]; K] {
    let mut carried = [[T::zero(); L]; K];
    for lane in 0..L {
        // The first test is constant, and spares all registers but one their masks.
        let is_early = (L - lane) * size_of::<T>() <= 64 && L - lane <= early;
        let terms = terms.of(Frame::at(shift), [row[lane]; I]);
        for k in 0..K {
            block[k][lane] = block[k][lane] + if is_early { T::zero() } else { terms[k] };
            carried[k][lane] = if is_early { terms[k] } else { T::zero() };
        }
    }
    carried
}

/// Adds the rows of the first and the last operand to the plain sums of `L` ways.
#[inline(always)]
fn row_sums<T: Float, const I: usize, const K: usize, const L: usize>(
    mut sums: [[T; L]; K],
    first: &[[T; L]],
    last: &[[T; L]],
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [[T; L]; K] {
    for (first, last) in first.iter().zip(last) {
        // Unrolled, the loop of a lone sum reads a table's rows more slowly.
        if L > CHUNK {
            core::hint::black_box(());
        }
        // Not ranges, which a debug build would call.
        let mut lane = 0;
        while lane < L {
            let mut values = [last[lane]; I];
            values[0] = first[lane];
            let (terms, mut k) = (terms.of(frame, values), 0);
            while k < K {
                sums[k][lane] = sums[k][lane] + terms[k];
                k += 1;
            }
            lane += 1;
        }
    }
    sums
}
