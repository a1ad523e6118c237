//! Running sums of floats that do not drift.
#![forbid(unsafe_code)]

use crate::dispatch::with_wide_vectors;
use crate::kernels::double::two_sum;
use crate::kernels::strided::VECTORS;
use num_traits::Float;

/// The most terms between calls of [`Running::settle`].
const RUN: usize = 64;

/// The number of lanes that advance together when they lie side by side.
const SIDE_BY_SIDE: usize = if VECTORS { 512 } else { 1 };

/// Fewer lanes than this are faster one by one, a run at a time.
const FEWEST: usize = 8;

/// A plain sum, and the total of its rounding errors. Unlike Kahan's sum its value never falls when a term is
/// not negative, and each addition waits for only one other.
#[derive(Clone, Copy)]
pub(crate) struct Running<T> {
    sum: T,
    excess: T,
}

impl<T: Float> Running<T> {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        Self { sum: T::neg_zero(), excess: T::zero() }
    }

    #[inline(always)]
    pub(crate) fn add(&mut self, term: T) {
        let (sum, error) = two_sum(self.sum, term);
        *self = Self { sum, excess: self.excess - error };
    }

    /// An infinity leaves a NaN in the excess, which must not reach the value.
    #[inline(always)]
    pub(crate) fn value(self) -> T {
        self.sum - if self.excess.is_nan() { T::zero() } else { self.excess }
    }

    /// Moves the excess into the sum, before it grows enough to have errors of its own.
    #[inline(always)]
    pub(crate) fn settle(&mut self) {
        let excess = core::mem::replace(&mut self.excess, T::zero());
        self.add(if excess.is_nan() { T::zero() } else { -excess });
    }

    #[inline(always)]
    fn replace(&mut self, element: &mut T) {
        self.add(*element);
        *element = self.value();
    }
}

/// Replaces each element with the sum of its lane so far. `elements` is a dense array that is not empty, in
/// memory order, and its lanes have this length and stride.
pub(crate) fn running_sums<T: Float>(elements: &mut [T], len: usize, stride: isize) {
    let width = stride.unsigned_abs();
    if len < 2 {
        return;
    }
    for table in elements.chunks_exact_mut(len * width) {
        if stride < 0 {
            table.reverse();
        }
        match width {
            1 => along_lane(table),
            _ if VECTORS && width < FEWEST => down_narrow_table(table, width),
            _ => down_table(table, width),
        }
        if stride < 0 {
            table.reverse();
        }
    }
}

#[inline(always)]
fn along_lane<T: Float>(lane: &mut [T]) {
    let mut total = Running::new();
    if lane.len() <= RUN {
        return lane.iter_mut().for_each(|element| total.replace(element));
    }
    for run in lane.chunks_mut(RUN) {
        run.iter_mut().for_each(|element| total.replace(element));
        total.settle();
    }
}

fn down_narrow_table<T: Float>(table: &mut [T], width: usize) {
    let mut totals = [Running::new(); FEWEST];
    for run in table.chunks_mut(RUN * width) {
        for (column, kept) in totals[..width].iter_mut().enumerate() {
            let mut total = *kept;
            run[column..].iter_mut().step_by(width).for_each(|element| total.replace(element));
            total.settle();
            *kept = total;
        }
    }
}

#[inline(never)]
fn down_table<T: Float>(table: &mut [T], width: usize) {
    let (mut sums, mut excesses) = ([T::zero(); SIDE_BY_SIDE], [T::zero(); SIDE_BY_SIDE]);
    with_wide_vectors(
        true,
        &mut (),
        #[inline(always)]
        |()| {
            for first in (0..width).step_by(SIDE_BY_SIDE) {
                let count = SIDE_BY_SIDE.min(width - first);
                let (sums, excesses) = (&mut sums[..count], &mut excesses[..count]);
                sums.fill(T::neg_zero());
                excesses.fill(T::zero());
                for (index, row) in table.chunks_exact_mut(width).enumerate() {
                    update_each(sums, excesses, &mut row[first..], Running::replace);
                    if (index + 1).is_multiple_of(RUN) {
                        update_each(sums, excesses, &mut row[first..], |total, _| total.settle());
                    }
                }
            }
        },
    );
}

/// The two halves of each total lie apart, which suits vectors.
#[inline(always)]
fn update_each<T: Float>(
    sums: &mut [T],
    excesses: &mut [T],
    row: &mut [T],
    update: impl Fn(&mut Running<T>, &mut T),
) {
    for ((sum, excess), element) in sums.iter_mut().zip(excesses).zip(row) {
        let mut total = Running { sum: *sum, excess: *excess };
        update(&mut total, element);
        (*sum, *excess) = (total.sum, total.excess);
    }
}
