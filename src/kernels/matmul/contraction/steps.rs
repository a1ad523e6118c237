//! One step of a contraction: the product of two terms, or the sum of one.
//!
//! Nothing is copied. The longest runs of indices become the rows, the columns and the inner axis of a matrix
//! product, and any that are left over become loops around it.

use super::order::IndexSet;
use super::term::{MergedIndices, Term, for_each_position, slots};
use crate::kernels::matmul::choose::Route;
use crate::kernels::matmul::{Factors, Method, RawMatrix};
use crate::kernels::reduction::axis::reduce_panel;
use crate::kernels::strided::{Operands, VECTORS};
use crate::kernels::sum::total::{Sum, sum};
use crate::same_type::{is_primitive, return_if_float};
use crate::shape::pattern::MAX_INDICES;
use crate::storage::Strided;
use crate::tuning::STRIP;
use core::mem::needs_drop;
use core::ops::Mul;
use num_traits::Zero;

/// Columns' dot products add this many rows apart from the total, and up to this many such blocks, so as not to drift.
const DEPTH: usize = 128;

/// An index of length 1 asks for no loop, and would only break runs.
fn longer_than_one(indices: IndexSet, lens: &[usize]) -> IndexSet {
    slots(indices).filter(|&slot| lens[slot] > 1).fold(0, |all, slot| all | 1 << slot)
}

/// Sets `target` to `left · right`, summed over the indices that it lacks.
///
/// # Safety
/// No length is zero. `left` and `right` are readable. `target` is writable as distinct elements that overlap
/// neither, and is initialised if `T` needs dropping. Each index of a factor is one of the other's or of
/// `target`'s, and each index of `target` is a factor's.
pub(super) unsafe fn multiply<T: Clone + Zero + Mul<Output = T>>(
    left: &Term<T>,
    right: &Term<T>,
    target: &Term<T>,
    lens: &[usize],
    method: Method,
) {
    let strides = [&left.strides, &right.strides, &target.strides];
    let kept = longer_than_one(target.indices, lens);
    let summed = longer_than_one(left.indices & !target.indices, lens);
    let at = |[a, b, c]: [isize; 3]| {
        [left.origin.wrapping_offset(a), right.origin.wrapping_offset(b), target.origin.wrapping_offset(c)]
    };
    if summed == 0 {
        let run = MergedIndices::from(target.fastest_first(kept).next(), kept, strides, lens);
        // SAFETY: the position and the run together are positions of all three terms.
        return for_each_position(kept ^ run.indices, strides, lens, |offsets| unsafe {
            multiply_along(at(offsets), run)
        });
    }
    let [rows, inner, columns] = [kept & !right.indices, summed, kept & !left.indices]
        .map(|among| MergedIndices::longest(among, strides, lens));
    let stacked = kept & !rows.indices & !columns.indices;
    let stack = MergedIndices::longest(stacked, strides, lens);
    for_each_position(stacked ^ stack.indices, strides, lens, |outer| {
        let mut adds = false;
        for_each_position(summed ^ inner.indices, strides, lens, |more| {
            if VECTORS
                && rows.len * columns.len == 1
                && stack.steps == [1; 3]
                && stack.len >= STRIP
                && inner.len <= DEPTH * DEPTH
                && is_primitive::<T>()
            {
                // SAFETY: the position, `inner` and `stack` together are positions of the terms. A primitive needs no
                // dropping, and the first round has written what the later ones add to.
                unsafe {
                    dots_side_by_side(
                        at([0, 1, 2].map(|term| outer[term] + more[term])),
                        inner,
                        stack.len,
                        adds,
                    )
                };
                return adds = true;
            }
            for step in 0..stack.len as isize {
                let [a, b, c] = at([0, 1, 2].map(|term| outer[term] + more[term] + step * stack.steps[term]));
                let grid = |origin, down: MergedIndices, across: MergedIndices, term: usize| RawMatrix {
                    origin,
                    row_stride: down.steps[term],
                    column_stride: across.steps[term],
                };
                let (a, b, c) =
                    (grid(a, rows, inner, 0), grid(b, inner, columns, 1), grid(c, rows, columns, 2));
                let factors = Factors { rows: rows.len, inner: inner.len, columns: columns.len, a, b };
                // SAFETY: the grids are positions of the terms, and the first round over the summed indices
                // has written what the later ones add to.
                unsafe { factors.store(c, adds, method) };
            }
            adds = true;
        });
    });
}

/// Sets each element of the third run to the product of those of the first two.
///
/// # Safety
/// The first two pointers are readable along `run`. The third is writable along it, as distinct elements that
/// overlap neither, and is initialised if `T` needs dropping.
#[inline]
unsafe fn multiply_along<T: Clone + Mul<Output = T>>([a, b, c]: [*mut T; 3], run: MergedIndices) {
    let with = |[to_a, to_b, to_c]: [isize; 3]| {
        for step in 0..run.len as isize {
            // SAFETY: the caller's promise. An assignment reads the old value only to drop it.
            unsafe {
                *c.offset(step * to_c) = (*a.offset(step * to_a)).clone() * (*b.offset(step * to_b)).clone()
            };
        }
    };
    // Constant steps let the loop vectorise.
    match run.steps {
        [1, 1, 1] => with([1, 1, 1]),
        [1, 0, 1] => with([1, 0, 1]),
        [0, 1, 1] => with([0, 1, 1]),
        steps => with(steps),
    }
}

/// Sets each of `width` adjacent elements to a dot product along `inner`, or adds that to it. It reads row by row.
///
/// # Safety
/// The first two pointers are readable as `width` adjacent elements at each step of `inner`. The third is writable as
/// `width` elements that overlap neither, and is initialised if `adds`. `T` needs no dropping.
#[inline(never)]
unsafe fn dots_side_by_side<T: Clone + Zero + Mul<Output = T>>(
    [a, b, c]: [*mut T; 3],
    inner: MergedIndices,
    width: usize,
    adds: bool,
) {
    const WIDTH: usize = 256;
    for first in (0..width).step_by(WIDTH) {
        for top in (0..inner.len).step_by(DEPTH) {
            let mut sums: [T; WIDTH] = core::array::from_fn(|_| T::zero());
            let sums = &mut sums[..WIDTH.min(width - first)];
            for row in top as isize..inner.len.min(top + DEPTH) as isize {
                // SAFETY: the caller's promise.
                let [left, right] = [(a, 0), (b, 1)].map(|(start, term)| unsafe {
                    core::slice::from_raw_parts(start.offset(row * inner.steps[term]).add(first), sums.len())
                });
                for (sum, (x, y)) in sums.iter_mut().zip(left.iter().zip(right)) {
                    *sum = sum.clone() + x.clone() * y.clone();
                }
            }
            for (column, sum) in (first..).zip(sums) {
                // SAFETY: the caller's promise, and the first rows have written what the later ones add to.
                unsafe {
                    let slot = c.add(column);
                    slot.write(if adds || top > 0 { (*slot).clone() + sum.clone() } else { sum.clone() });
                }
            }
        }
    }
}

impl<T: Clone + Zero + Mul<Output = T>> Factors<T> {
    /// Sets `c` to the product, or adds the product to it.
    ///
    /// # Safety
    /// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `c` is writable as `rows × columns`
    /// distinct elements that overlap neither, and is initialised if `adds` or if `T` needs dropping.
    #[inline]
    unsafe fn store(&self, c: RawMatrix<T>, adds: bool, method: Method) {
        let is_packed = (self.columns == 1 || c.column_stride == 1)
            && (self.rows == 1 || c.row_stride == self.columns as isize);
        // SAFETY: the caller's promise, and a `Same` proves the casts. The float kernels do not read `c` when
        // its factor is zero, and an assignment reads the old value only to drop it.
        unsafe {
            if is_packed && !adds && !needs_drop::<T>() {
                return self.write(c.origin, method);
            }
            if self.route(method) == Route::Floats {
                return_if_float!(T, |same| self.cast(same).update_floats(1.0, adds.into(), c.cast(), method));
            }
            for row in 0..self.rows {
                for column in 0..self.columns {
                    let (slot, value) = (c.at(row, column), self.element(row, column));
                    *slot = if adds { (*slot).clone() + value } else { value };
                }
            }
        }
    }
}

/// Sets `target` to the elements of `source`, which has the same indices.
///
/// # Safety
/// No length is zero, and `source` is readable. `target` is writable as distinct elements that do not overlap
/// it, and is initialised if `T` needs dropping.
pub(super) unsafe fn copy<T: Clone>(source: &Term<T>, target: &Term<T>, lens: &[usize]) {
    let (strides, kept) =
        ([&source.strides, &source.strides, &target.strides], longer_than_one(target.indices, lens));
    let run = MergedIndices::from(target.fastest_first(kept).next(), kept, strides, lens);
    for_each_position(kept ^ run.indices, strides, lens, |[from, _, to]| {
        for step in 0..run.len as isize {
            // SAFETY: the position and the step together are a position of both terms. An assignment reads
            // the old value only to drop it.
            unsafe {
                *target.origin.offset(to + step * run.steps[2]) =
                    (*source.origin.offset(from + step * run.steps[0])).clone();
            }
        }
    });
}

/// Sets `target` to the sums of `source` over the indices that it lacks, as accurately as `sum` does.
///
/// # Safety
/// No length is zero, and `source` is readable. `target` is writable without gaps, has only indices of
/// `source`, does not overlap it, and is initialised if `T` needs dropping.
pub(super) unsafe fn add_up<T: Clone + Zero>(source: &Term<T>, target: &Term<T>, lens: &[usize]) {
    let strides = [&source.strides, &source.strides, &target.strides];
    let (kept, summed) =
        (longer_than_one(target.indices, lens), longer_than_one(source.indices & !target.indices, lens));
    let lane = MergedIndices::longest(summed, strides, lens);
    // A lane of the source for each element of the target, or else the summed axes alone.
    let in_lanes = lane.indices == summed;
    let (mut axis_lens, mut axis_strides, mut rank) =
        ([lane.len; MAX_INDICES + 1], [lane.steps[0]; MAX_INDICES + 1], 0);
    for slot in if in_lanes { target.fastest_first(kept) } else { source.fastest_first(summed) } {
        rank += 1;
        (axis_lens[MAX_INDICES - rank], axis_strides[MAX_INDICES - rank]) =
            (lens[slot], source.strides[slot]);
    }
    let axes = MAX_INDICES - rank..MAX_INDICES + usize::from(in_lanes);
    let (axis_lens, axis_strides) = (&axis_lens[axes.clone()], &axis_strides[axes]);
    if in_lanes {
        let count = crate::layout::count(&axis_lens[..rank]);
        // SAFETY: the axes are those of the source. The target is `count` elements in a row, in the order of
        // the lanes, and each is initialised before the slice is made.
        return unsafe {
            let source = Strided::from_parts(source.origin, axis_lens, axis_strides);
            (0..count).for_each(|place| *target.origin.add(place) = T::zero());
            let sums = core::slice::from_raw_parts_mut(target.origin, count);
            source.for_each_panel(rank, |panel, places| reduce_panel(Sum, panel, places, sums));
        };
    }
    for_each_position(kept, strides, lens, |[from, _, to]| {
        // SAFETY: the position and the summed axes together are positions of the source. An assignment reads
        // the old value only to drop it.
        unsafe {
            let group = Strided::from_parts(source.origin.offset(from), axis_lens, axis_strides);
            *target.origin.offset(to) = sum(Operands::new([group]));
        }
    });
}
