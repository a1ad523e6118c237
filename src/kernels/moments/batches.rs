//! Moments of many short lanes, vectorised from one lane to the next. Each lane gets the bits that it would
//! get alone.
#![forbid(unsafe_code)]

use super::central::{Centred, Moments, first_shift, order_of, settle, weighs_estimate, weighted_shift};
use crate::apart::apart;
use crate::dispatch::with_wide_vectors;
use crate::kernels::strided::Panel;
use crate::kernels::sum::order::BLOCK;
use crate::kernels::sum::terms::{Frame, Terms};
use num_traits::Float;

/// The number of lanes worked on together.
const CHUNK: usize = 32;

/// The columns of a chunk side by side, and the outcome of one pass over them.
#[repr(C, align(64))]
struct Batch<T, const K: usize> {
    rows: [[T; CHUNK]; BLOCK],
    shifts: [T; CHUNK],
    sums: [[T; CHUNK]; K],
    residuals: [T; CHUNK],
    settled: [bool; CHUNK],
}

/// [`column_moments`](super::columns::column_moments) of a panel that has many short columns.
#[inline(never)]
pub(super) fn short_column_moments<T: Float, const I: usize, const K: usize>(
    (panel, mut emit): (Panel<'_, T, I>, impl FnMut(usize, Moments<T, K>)),
    terms: impl Centred<T, I, K>,
) {
    let zeros = [T::zero(); CHUNK];
    let mut chunk = Batch {
        rows: [zeros; BLOCK],
        shifts: zeros,
        sums: [zeros; K],
        residuals: zeros,
        settled: [false; CHUNK],
    };
    for start in (0..panel.width()).step_by(CHUNK) {
        let columns = panel.columns(start, CHUNK);
        chunk.load(&columns, terms);
        for lane in 0..columns.width().min(CHUNK) {
            if chunk.settled[lane] {
                let found = chunk.moments(lane, order_of(terms), panel.len());
                emit(start + lane, Moments { residual: chunk.residuals[lane], ..found });
            } else {
                emit(start + lane, apart!(settle((columns.column(lane),), terms)));
            }
        }
    }
}

#[allow(clippy::needless_range_loop)]
impl<T: Float, const K: usize> Batch<T, K> {
    /// Lanes beyond the width of `columns` keep old values, whose results nobody reads.
    #[inline(never)]
    fn load<const I: usize>(&mut self, columns: &Panel<'_, T, I>, terms: impl Centred<T, I, K>) {
        for (index, row) in self.rows.iter_mut().take(columns.len()).enumerate() {
            row.iter_mut().zip(columns.row(index).iter()).for_each(|(slot, [&value])| *slot = value);
        }
        with_wide_vectors(
            true,
            self,
            #[inline(always)]
            |chunk| chunk.make_pass(*columns, terms),
        );
    }

    #[inline(always)]
    fn make_pass<const I: usize>(&mut self, columns: Panel<'_, T, I>, terms: impl Centred<T, I, K>) {
        let (order, len) = (order_of(terms), columns.len());
        if weighs_estimate::<I>(len) {
            self.shifts = [T::zero(); CHUNK];
            self.add_up(columns, terms);
            for lane in 0..CHUNK {
                self.shifts[lane] = weighted_shift([self.sums[0][lane], self.sums[K - 1][lane]]);
            }
        } else {
            let mut sums = [T::zero(); CHUNK];
            for row in self.rows.iter().take(len) {
                for lane in 0..CHUNK {
                    sums[lane] = sums[lane] + row[lane];
                }
            }
            for lane in 0..CHUNK {
                self.shifts[lane] = first_shift(sums[lane], len);
            }
        }
        self.add_up(columns, terms);
        for lane in 0..CHUNK {
            let found = self.moments(lane, order, len);
            self.residuals[lane] = found.residual;
            self.settled[lane] = found.is_settled(order);
        }
    }

    #[inline(always)]
    fn add_up<const I: usize>(&mut self, columns: Panel<'_, T, I>, terms: impl Terms<T, I, K>) {
        self.sums = [[T::zero(); CHUNK]; K];
        for (row, shared) in self.rows.iter().zip(columns.column(0).iter()) {
            let mut values = [*shared[I - 1]; I];
            for lane in 0..CHUNK {
                values[0] = row[lane];
                let terms = terms.of(Frame::at(self.shifts[lane]), values);
                for k in 0..K {
                    self.sums[k][lane] = self.sums[k][lane] + terms[k];
                }
            }
        }
    }

    #[inline(always)]
    fn moments(&self, lane: usize, order: usize, len: usize) -> Moments<T, K> {
        let mut sums = [T::zero(); K];
        for k in 0..K {
            sums[k] = self.sums[k][lane];
        }
        Moments::new(Frame::at(self.shifts[lane]), sums, order, len)
    }
}
