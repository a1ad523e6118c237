//! Sums and means of many lanes, where a call for each would cost as much as its additions. The shortest are
//! vectorised from one lane to the next, and the result is not zeroed first.
#![forbid(unsafe_code)]

use super::bounds::{is_among, reach};
use super::contiguous::{inlined_sum, inlined_sum_within};
use super::float::{checked_mean, rescaled_quotient};
use super::lines::block_sums;
use super::order::{BLOCK, LONG};
use super::terms::{Frame, PlainValues};
use crate::apart::apart;
use crate::dispatch::{Isa, vectorized, with_wide_vectors};
use crate::kernels::number::float;
use crate::kernels::strided::Panel;
use crate::storage::Filler;
use num_traits::Float;

/// The number of columns whose sums stay in registers.
const CHUNK: usize = 32;

/// Few enough results to stay in the first-level cache until they are divided.
const PIECE: usize = 1024;

/// The number of lanes whose first values are copied side by side, to check their means as vectors.
const GATHERED: usize = 256;

/// The size of a lane from which it pays to load whole cache lines, where its neighbours may be read.
const ALIGNED_BYTES: usize = 6 << 10;

/// Pushes the sum of each column, or with `mean` its mean, for a sweep of `Batches`.
#[inline(never)]
pub(crate) fn push_totals<T: Float>((panel, mean): (Panel<'_, T>, bool), out: &mut Filler<'_, T>) {
    for first in (0..panel.width()).step_by(PIECE) {
        let (piece, done) = (panel.columns(first, PIECE), out.written().len());
        let finite = push_sums(piece, out);
        let sums = &mut out.written()[done..];
        if mean {
            divide_into_means(piece, sums);
        } else if !finite {
            for (column, sum) in sums.iter_mut().enumerate().filter(|(_, sum)| !sum.is_finite()) {
                *sum = apart!(rescaled_quotient((piece.column(column), T::one())));
            }
        }
    }
}

#[inline(always)]
fn divide_into_means<T: Float>(panel: Panel<'_, T>, sums: &mut [T]) {
    let (count, mut gathered): (T, _) = (float(panel.len()), [T::zero(); GATHERED]);
    for (start, sums) in (0..).step_by(GATHERED).zip(sums.chunks_mut(GATHERED)) {
        let columns = panel.columns(start, GATHERED);
        let [firsts] = columns.row(0).as_slices().unwrap_or_else(|| {
            gathered.iter_mut().zip(columns.row(0).iter()).for_each(|(slot, [&first])| *slot = first);
            [&gathered]
        });
        let plain = with_wide_vectors(
            true,
            &mut &mut *sums,
            #[inline(always)]
            |sums| {
                sums.iter_mut().zip(firsts).fold(true, |plain, (sum, &first)| {
                    *sum = *sum / count;
                    plain & is_among(*sum, first, reach(count))
                })
            },
        );
        if !plain {
            for (column, mean) in sums.iter_mut().enumerate() {
                *mean = checked_mean(columns.column(column), *mean);
            }
        }
    }
}

/// Returns whether all the sums are finite, as do the functions below.
#[inline(always)]
fn push_sums<T: Float>(panel: Panel<'_, T>, out: &mut Filler<'_, T>) -> bool {
    match (panel.as_adjacent_columns(), panel.len()) {
        (Some(values), 2) => push_groups::<T, 2>(values, out),
        // Only these two lengths gain from wider registers.
        (Some(values), 3) => vectorized(
            #[inline(always)]
            |_| push_groups::<T, 3>(values, out),
        ),
        (Some(values), 4) => vectorized(
            #[inline(always)]
            |_| push_groups::<T, 4>(values, out),
        ),
        (Some(values), 5) => push_groups::<T, 5>(values, out),
        (Some(values), 6) => push_groups::<T, 6>(values, out),
        (Some(values), 7) => push_groups::<T, 7>(values, out),
        (Some(values), 8) => push_groups::<T, 8>(values, out),
        (Some(values), len @ 9..LONG) => push_each(
            panel.width(),
            out,
            #[inline(always)]
            |column| inlined_sum(&values[column * len..][..len], PlainValues),
        ),
        _ if panel.has_runs() => vectorized(
            #[inline(always)]
            move |isa| push_runs(isa, panel, out),
        ),
        _ => {
            let chunked = if panel.lies_in_rows() { panel.width() / CHUNK * CHUNK } else { 0 };
            let finite = vectorized(
                #[inline(always)]
                |_| push_rows(panel.columns(0, chunked), out),
            );
            let rest = panel.columns(chunked, PIECE);
            finite
                & push_each(rest.width(), out, |column| {
                    block_sums(rest.column(column), PlainValues, Frame::origin())[0]
                })
        }
    }
}

#[inline(always)]
fn push_each<T: Float>(count: usize, out: &mut Filler<'_, T>, sum_at: impl Fn(usize) -> T) -> bool {
    let mut finite = true;
    out.extend_with(
        count,
        #[inline(always)]
        |place| {
            let sum = sum_at(place);
            finite &= sum.abs() < T::infinity();
            sum
        },
    );
    finite
}

#[inline(always)]
fn push_groups<T: Float, const N: usize>(values: &[T], out: &mut Filler<'_, T>) -> bool {
    let groups = values.as_chunks::<N>().0;
    push_each(
        groups.len(),
        out,
        #[inline(always)]
        |place| groups[place].iter().fold(T::zero(), |sum, &value| sum + value),
    )
}

#[inline(always)]
fn push_runs<T: Float>(isa: Isa, panel: Panel<'_, T>, out: &mut Filler<'_, T>) -> bool {
    let len = panel.len();
    let table =
        panel.as_adjacent_columns().filter(|_| isa != Isa::PORTABLE && len * size_of::<T>() >= ALIGNED_BYTES);
    push_each(
        panel.width(),
        out,
        #[inline(always)]
        |column| {
            if let Some(table) = table
                && let Some(sum) = inlined_sum_within(table, column * len, len, PlainValues)
            {
                return sum;
            }
            inlined_sum(panel.column(column).as_slices().unwrap_or_default()[0], PlainValues)
        },
    )
}

/// For contiguous rows of a whole number of chunks.
#[inline(always)]
#[allow(clippy::needless_range_loop)]
fn push_rows<T: Float>(panel: Panel<'_, T>, out: &mut Filler<'_, T>) -> bool {
    // Zero times a sum is zero, unless that is not finite.
    let mut probes = [T::zero(); CHUNK];
    for first in (0..panel.width()).step_by(CHUNK) {
        let mut sums = [T::zero(); CHUNK];
        for (row, _) in panel.columns(first, CHUNK).rows(0, BLOCK) {
            let row = &row[..CHUNK];
            for lane in 0..CHUNK {
                sums[lane] = sums[lane] + row[lane];
            }
        }
        for lane in 0..CHUNK {
            probes[lane] = probes[lane] + sums[lane] * T::zero();
        }
        out.extend_with(CHUNK, |lane| sums[lane]);
    }
    core::hint::black_box(probes).iter().fold(true, |finite, probe| finite & probe.is_zero())
}
