//! Sums down the columns of a panel while reading along its rows. Each column gets the bits that it
//! would get as a line of its own.
#![forbid(unsafe_code)]

use super::compensated::{CompensatedWays, add_each, add_ways};
use super::lines::block_sums;
use super::order::BLOCK;
use super::terms::{Frame, Terms};
use crate::apart::apart;
use crate::dispatch::vectorized;
use crate::kernels::reduction::axis::{Family, Sweep};
use crate::kernels::strided::Panel;
use crate::kernels::strided::panel::CHUNK;
use crate::tuning::FEWEST_SIDE_BY_SIDE;
use core::array::from_fn;
use num_traits::Float;

const CHUNKS: usize = 16;

/// The number of columns summed in one sweep down the rows.
pub(crate) const TILE: usize = CHUNKS * CHUNK;

/// The number of columns summed together in a panel that is too narrow for a tile.
const GROUP: usize = FEWEST_SIDE_BY_SIDE;

#[derive(Clone, Copy)]
#[repr(align(64))]
struct Chunk<T, const K: usize> {
    shifts: [T; CHUNK],
    totals: CompensatedWays<T, CHUNK, K>,
}

impl<T: Float, const I: usize> Panel<'_, T, I> {
    /// Gives `emit` each column's number and its sums about `shift(column)`.
    #[inline(always)]
    pub(crate) fn sums<const K: usize>(
        self,
        terms: impl Terms<T, I, K>,
        shift: impl Fn(usize) -> T,
        mut emit: impl FnMut(usize, [T; K]),
    ) {
        match self.sweep(Family::Sums) {
            Sweep::Lanes => (0..self.width())
                .for_each(|column| emit(column, self.column(column).sums(terms, Frame::at(shift(column))))),
            sweep => self.sums_by_rows(sweep, terms, shift, emit),
        }
    }

    /// [`sums`](Self::sums), for a sweep of `Groups` or `Tiles`.
    #[inline(always)]
    pub(crate) fn sums_by_rows<const K: usize>(
        self,
        sweep: Sweep,
        terms: impl Terms<T, I, K>,
        shift: impl Fn(usize) -> T,
        emit: impl FnMut(usize, [T; K]),
    ) {
        if sweep == Sweep::Tiles {
            apart!(tiled_sums((self, shift, emit), terms))
        } else {
            apart!(grouped_sums((self, shift, emit), terms))
        }
    }
}

#[inline(never)]
fn tiled_sums<T: Float, const I: usize, const K: usize>(
    (panel, shift, mut emit): (Panel<'_, T, I>, impl Fn(usize) -> T, impl FnMut(usize, [T; K])),
    terms: impl Terms<T, I, K>,
) {
    let width = panel.width();
    let blank = Chunk { shifts: [T::zero(); CHUNK], totals: CompensatedWays::new() };
    let mut chunks = [blank; CHUNKS];
    if let Some(folded) = panel.folded() {
        for place in 0..folded.width() {
            chunks[place / CHUNK].shifts[place % CHUNK] = shift(place % width);
        }
        add_tile(folded, 0, terms, &mut chunks[..width]);
        for column in 0..width {
            let at = |k: usize, place: usize| chunks[place / CHUNK].totals.sums[k][place % CHUNK];
            let body = from_fn(|k| add_ways::<T, CHUNK>(from_fn(|way| at(k, way * width + column))));
            let rest = panel.column(column).skip(folded.len() * CHUNK);
            emit(column, add_each(body, block_sums(rest, terms, Frame::at(shift(column)))));
        }
        return;
    }
    for start in (0..width).step_by(TILE) {
        let chunks = &mut chunks[..(width - start).div_ceil(CHUNK).min(CHUNKS)];
        for (index, chunk) in chunks.iter_mut().enumerate() {
            let first = first_column(start, index, width);
            *chunk = Chunk { shifts: from_fn(|lane| shift(first + lane)), ..blank };
        }
        add_tile(panel, start, terms, chunks);
        for (index, chunk) in chunks.iter().enumerate() {
            let first = first_column(start, index, width);
            for lane in start + index * CHUNK - first..CHUNK {
                emit(first + lane, from_fn(|k| chunk.totals.sums[k][lane]));
            }
        }
    }
}

#[inline(never)]
fn grouped_sums<T: Float, const I: usize, const K: usize>(
    (panel, shift, mut emit): (Panel<'_, T, I>, impl Fn(usize) -> T, impl FnMut(usize, [T; K])),
    terms: impl Terms<T, I, K>,
) {
    for start in (0..panel.width()).step_by(GROUP) {
        let first = start.min(panel.width() - GROUP);
        let (shifts, mut totals) =
            (from_fn(|lane| shift(first + lane)), CompensatedWays::<T, GROUP, K>::new());
        for top in (0..panel.len()).step_by(BLOCK) {
            totals.add_vectors(block_of_rows(panel.columns(first, GROUP), top, shifts, terms));
        }
        for lane in start - first..GROUP {
            emit(first + lane, from_fn(|k| totals.sums[k][lane]));
        }
    }
}

/// The last chunk overlaps the one before it, so that every chunk is full.
#[inline(always)]
fn first_column(tile_start: usize, chunk: usize, width: usize) -> usize {
    (tile_start + chunk * CHUNK).min(width - CHUNK)
}

#[inline(never)]
fn add_tile<T: Float, const I: usize, const K: usize>(
    panel: Panel<'_, T, I>,
    start: usize,
    terms: impl Terms<T, I, K>,
    chunks: &mut [Chunk<T, K>],
) {
    vectorized(
        #[inline(always)]
        move |_| {
            for top in (0..panel.len()).step_by(BLOCK) {
                for (index, chunk) in chunks.iter_mut().enumerate() {
                    let columns = panel.columns(first_column(start, index, panel.width()), CHUNK);
                    chunk.totals.add_vectors(block_of_rows(columns, top, chunk.shifts, terms));
                }
            }
        },
    );
}

/// The plain sums of the block from row `top` on, of a panel that is `L` wide.
#[inline(always)]
#[allow(clippy::needless_range_loop)]
fn block_of_rows<T: Float, const I: usize, const K: usize, const L: usize>(
    columns: Panel<'_, T, I>,
    top: usize,
    shifts: [T; L],
    terms: impl Terms<T, I, K>,
) -> [[T; L]; K] {
    let mut block = [[T::zero(); L]; K];
    for (row, shared) in columns.rows(top, BLOCK) {
        let row = &row[..L];
        for lane in 0..L {
            let mut values = [*shared[I - 1]; I];
            values[0] = row[lane];
            let terms = terms.of(Frame::at(shifts[lane]), values);
            for k in 0..K {
                block[k][lane] = block[k][lane] + terms[k];
            }
        }
    }
    block
}
