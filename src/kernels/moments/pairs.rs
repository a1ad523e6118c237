//! The sums of the products of every two variables' deviations, tiled like a matrix product.
//!
//! Each sum has one way, whatever the layout: blocks of [`BLOCK`] products, added up with compensation. There is no
//! fused multiply-add, so every instruction set gives the bits of [`one_way_sums`](crate::kernels::sum::lines).

use crate::kernels::matmul::vector::{Lane, Register, with_widest_vector};
use crate::kernels::strided::Panel;
use crate::kernels::sum::order::BLOCK;
use num_traits::{Float, Zero};

/// The most variables on each side of the square of sums that one pass over the observations makes.
const SIDE: usize = 64;

/// The rows of a tile in registers. It is two vectors wide.
const ROWS: usize = 4;

/// Sums and their excesses for a square, and a block of deviations for each of its sides.
const fn room_for(side: usize) -> usize {
    2 * side * (side + BLOCK)
}

#[repr(align(64))]
struct Room<F, const LEN: usize>([F; LEN]);

/// Takes a row, a later column, and the sums of that row from that column on.
pub(crate) type Emit<'a, F> = &'a mut dyn FnMut(usize, usize, &[F]);

/// Gives `emit` Σ(x − `shift(row)`)(y − `shift(column)`) of the lanes at each `row < column`.
pub(crate) fn for_each_pair<F: Lane>(panel: Panel<'_, F>, shift: &dyn Fn(usize) -> F, emit: Emit<'_, F>) {
    // SAFETY: the macro picks an instruction set that the machine has.
    let mut work = |side: usize, room: &mut [F]| unsafe {
        with_widest_vector!(F, squares(panel, shift, emit, (side, room)))
    };
    match panel.width() {
        ..=16 => with_room::<F, { room_for(16) }>(16, &mut work),
        _ => with_room::<F, { room_for(SIDE) }>(SIDE, &mut work),
    }
}

#[inline(never)]
fn with_room<F: Float, const LEN: usize>(side: usize, work: &mut dyn FnMut(usize, &mut [F])) {
    work(side, &mut Room([F::zero(); LEN]).0);
}

/// # Safety
/// The machine has the instruction set of `V`.
unsafe fn squares<V: Register>(
    panel: Panel<'_, V::Elem>,
    shift: &dyn Fn(usize) -> V::Elem,
    emit: Emit<'_, V::Elem>,
    (side, room): (usize, &mut [V::Elem]),
) {
    let (totals, blocks) = room.split_at_mut(2 * side * side);
    let (left, right) = blocks.split_at_mut(side * BLOCK);
    let mut shifts = [[V::Elem::zero(); SIDE]; 2];
    for top in (0..panel.width()).step_by(side) {
        for first in (top..panel.width()).step_by(side) {
            let (rows, columns) = (panel.columns(top, side), panel.columns(first, side));
            (0..rows.width()).for_each(|row| shifts[0][row] = shift(top + row));
            (0..columns.width()).for_each(|column| shifts[1][column] = shift(first + column));
            totals.fill(Zero::zero());
            // SAFETY: the caller's promise.
            unsafe {
                V::enable(
                    #[inline(always)]
                    || {
                        for start in (0..panel.len()).step_by(BLOCK) {
                            let depth = BLOCK.min(panel.len() - start);
                            for (panel, shifts, block) in
                                [(columns, &shifts[1], &mut *right), (rows, &shifts[0], &mut *left)]
                                    .into_iter()
                                    .take(if top == first { 1 } else { 2 })
                            {
                                deviations(panel, start, shifts, (side, &mut block[..depth * side]));
                            }
                            let blocks = [if top == first { &*right } else { &*left }, &*right];
                            add_block::<V>(
                                blocks,
                                [rows.width(), depth, columns.width()],
                                top == first,
                                (side, totals),
                            );
                        }
                    },
                );
            }
            for row in 0..rows.width() {
                let column = (top + row + 1).saturating_sub(first).min(columns.width());
                emit(top + row, first + column, &totals[2 * row * side..][column..columns.width()]);
            }
        }
    }
}

/// Fills each row of `block`, which are `side` apart, with an observation less the `shifts`.
#[inline(always)]
fn deviations<F: Float>(panel: Panel<'_, F>, start: usize, shifts: &[F], (side, block): (usize, &mut [F])) {
    for (step, out) in block.chunks_exact_mut(side).enumerate() {
        let (row, out) = (panel.row(start + step), out.iter_mut().zip(shifts));
        match row.as_slices() {
            Some([values]) => out.zip(values).for_each(|((out, &shift), &value)| *out = value - shift),
            None => out.zip(row.iter()).for_each(|((out, &shift), [&value])| *out = value - shift),
        }
    }
}

/// Adds the products of two blocks to `totals`, in which each row of sums is followed by their excesses. What lies
/// beyond the lengths, or on the diagonal below it, may be added or not.
///
/// # Safety
/// The machine has the instruction set of `V`.
#[inline(always)]
unsafe fn add_block<V: Register>(
    [left, right]: [&[V::Elem]; 2],
    [rows, depth, columns]: [usize; 3],
    on_diagonal: bool,
    (side, totals): (usize, &mut [V::Elem]),
) {
    assert!(side.is_multiple_of(16) && rows.max(columns) <= side && (1..=BLOCK).contains(&depth));
    assert!(left.len().min(right.len()) >= BLOCK * side && totals.len() >= 2 * side * side);
    for row in (0..rows).step_by(ROWS) {
        let mut column = if on_diagonal { (row + 1) / V::LANES * V::LANES } else { 0 };
        while column < columns {
            // SAFETY: the caller vouches for the instructions. A tile and each of its vectors start below `side`, at a
            // multiple of their length, which divides 16. So they end within it.
            unsafe {
                let factors = [left.as_ptr().add(row), right.as_ptr().add(column)];
                let totals = totals.as_mut_ptr().add(2 * row * side + column);
                if column + V::LANES < columns {
                    add_tile::<V, 2>(factors, depth, (side, totals));
                } else {
                    add_tile::<V, 1>(factors, depth, (side, totals));
                }
            }
            column += 2 * V::LANES;
        }
    }
}

/// # Safety
/// The machine has the instruction set of `V`. In rows that are `side` apart, `left` is readable as `depth × ROWS`,
/// and `right` as `depth` rows of `VECTORS` vectors. `totals` is readable and writable as `2 * ROWS` such rows.
#[inline(always)]
#[allow(clippy::needless_range_loop, reason = "indices unroll at every optimisation level")]
unsafe fn add_tile<V: Register, const VECTORS: usize>(
    [left, right]: [*const V::Elem; 2],
    depth: usize,
    (side, totals): (usize, *mut V::Elem),
) {
    // SAFETY: the caller's promise.
    unsafe {
        let mut block = [[V::splat(Zero::zero()); VECTORS]; ROWS];
        for step in 0..depth {
            for row in 0..ROWS {
                let factor = V::splat(*left.add(step * side + row));
                for vector in 0..VECTORS {
                    let product = factor.mul(V::load(right.add(step * side + vector * V::LANES)));
                    block[row][vector] = block[row][vector].add(product);
                }
            }
        }
        for row in 0..ROWS {
            for vector in 0..VECTORS {
                let place = totals.add(2 * row * side + vector * V::LANES);
                let (sum, term) = (V::load(place), block[row][vector].sub(V::load(place.add(side))));
                let next = sum.add(term);
                next.store(place);
                next.sub(sum).sub(term).store(place.add(side));
            }
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::kernels::strided::Line;
    use crate::kernels::sum::lines::one_way_sums;
    use crate::kernels::sum::terms::{Frame, Terms};
    use std::vec::Vec;

    #[derive(Clone, Copy)]
    struct Products<F>(F);

    impl<F: Float> Terms<F, 2, 1> for Products<F> {
        fn of(self, frame: Frame<F>, [x, y]: [F; 2]) -> [F; 1] {
            [frame.deviation(x) * (y - self.0)]
        }
    }

    fn assert_defined_bits<F: Lane, Wide: Register<Elem = F>>() {
        let mut rng = fastrand::Rng::with_seed(7);
        for (len, width, by_rows) in
            [(1, 6, true), (50, 16, false), (33, 17, true), (17, 70, false), (3, 131, true)]
        {
            let values: Vec<F> = (0..len * width).map(|_| F::from(rng.f64()).unwrap()).collect();
            let (stride, step) = if by_rows { (width as isize, 1) } else { (1, len as isize) };
            // SAFETY: either way, the lanes are those of a matrix that fills `values`.
            let panel =
                unsafe { Panel::new(Line::from_parts([values.as_ptr()], [stride], len, 1), width, step) };
            let shift = |index: usize| values[index];
            let pairs = (0..width).flat_map(|row| (row + 1..width).map(move |column| (row, column)));
            let sum = |row, column| {
                one_way_sums(
                    panel.column(row).zip(panel.column(column)),
                    Products(shift(column)),
                    Frame::at(shift(row)),
                )
            };
            let expected: Vec<_> = pairs.map(|(row, column)| (row, column, sum(row, column)[0])).collect();
            let check = |run: &dyn Fn(Emit<'_, F>)| {
                let mut found = Vec::new();
                run(&mut |row, column, sum| {
                    found.extend((column..).zip(sum).map(|(column, &sum)| (row, column, sum)))
                });
                found.sort_by_key(|&(row, column, _)| (row, column));
                assert!(found == expected, "{len} x {width}");
            };
            crate::dispatch::for_each_isa(|_| check(&|emit| for_each_pair(panel, &shift, emit)));
            // SAFETY: an array needs no instruction set.
            check(&|emit| unsafe {
                squares::<Wide>(panel, &shift, emit, (SIDE, &mut std::vec![F::zero(); room_for(SIDE)]))
            });
        }
    }

    #[test]
    fn tiles_have_the_bits_of_one_way_on_every_instruction_set() {
        assert_defined_bits::<f32, [f32; 16]>();
        assert_defined_bits::<f64, [f64; 8]>();
    }
}
