//! The order in which the terms of a line are added. This is the definition: the vector loops only reach
//! the same bits faster. It is compiled once for each float type, however many statistics a program uses.
//!
//! A line is dealt out to a number of *ways* that depends only on its layout. Each way adds blocks of
//! [`BLOCK`] terms, and adds up the blocks with Kahan's compensation. The ways are then added as a binary
//! tree. The error does not grow with the length, and the state has a fixed size.
#![forbid(unsafe_code)]

use super::compensated::Compensated;
use crate::kernels::strided::panel::CHUNK;
use num_traits::Float;

pub(crate) const BLOCK: usize = 16;

/// A contiguous line of at most this length has one way.
pub(crate) const SHORT: usize = 8;

/// The number of ways of a contiguous line that is neither `SHORT` nor `LONG`.
pub(super) const FEW_WAYS: usize = 4;

pub(super) const LONG: usize = FEW_WAYS * BLOCK;

/// The most sums that one pass makes.
pub(super) const MOST_SUMS: usize = 8;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Adjacency {
    Contiguous,
    /// With the number of ways, which is a power of two.
    Strided(usize),
}

/// The terms of a line.
pub(super) trait Blocks<T> {
    /// Writes the plain sums of the terms at `count` places, given `[first, step, count]`.
    fn sum(&self, places: [usize; 3], sums: &mut [T; MOST_SUMS]);
}

/// Adds the sums of `len` terms to `totals`: as many whole rows as there are, then fewer ways for what is
/// left, and then one.
#[inline(never)]
pub(super) fn add_line<T: Float>(len: usize, spacing: Adjacency, blocks: &dyn Blocks<T>, totals: &mut [T]) {
    let mut ways = match spacing {
        // A lone sum needs more ways to hide the latency of an addition.
        Adjacency::Contiguous if len >= LONG && totals.len() == 1 => 2 * CHUNK,
        Adjacency::Contiguous if len >= LONG => CHUNK,
        Adjacency::Contiguous if len > SHORT => FEW_WAYS,
        Adjacency::Contiguous => 1,
        Adjacency::Strided(ways) => ways,
    };
    let mut first = 0;
    while first < len {
        let rows = (len - first) >> ways.trailing_zeros();
        add_ways([first, 1, rows], ways, blocks, totals);
        first += rows * ways;
        ways = if ways > FEW_WAYS && spacing == Adjacency::Contiguous { FEW_WAYS } else { 1 };
    }
}

/// Adds to `totals` the tree of `ways` ways that start `step` apart, with `rows` terms in each.
fn add_ways<T: Float>(
    [mut first, step, mut rows]: [usize; 3],
    ways: usize,
    blocks: &dyn Blocks<T>,
    totals: &mut [T],
) {
    let mut sums = [T::zero(); MOST_SUMS];
    let count = totals.len().min(MOST_SUMS);
    if ways > 1 {
        for start in [first, first + step] {
            add_ways([start, 2 * step, rows], ways / 2, blocks, &mut sums[..count]);
        }
    } else {
        let mut running = [Compensated::new(T::zero()); MOST_SUMS];
        while rows > 0 {
            let taken = rows.min(BLOCK);
            blocks.sum([first, step, taken], &mut sums);
            for (running, sum) in running.iter_mut().zip(&mut sums[..count]) {
                running.add(*sum);
                *sum = running.sum;
            }
            (first, rows) = (first + taken * step, rows - taken);
        }
    }
    totals.iter_mut().zip(&sums).for_each(|(total, &sum)| *total = *total + sum);
}
