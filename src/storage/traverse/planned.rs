//! The loops for run-time lengths. Each closure is compiled into one loop for runs, a second copy of that
//! for wide vectors, and loops for long and for short strided lines.

use super::{WIDE_RUN, stepped};
use crate::dispatch::with_wide_vectors;
use crate::layout::{Block, Blocks, STRIP, Visit, count, is_contiguous};
use crate::shape::{Lens, Order};
use core::ops::ControlFlow::{self, Continue};

#[inline(always)]
pub(super) fn try_fold_planned<L: Lens, const N: usize, Acc, Stop>(
    lens: L,
    strides: [L::Strides; N],
    visit: Visit,
    mut acc: Acc,
    mut step: impl FnMut(Acc, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    if is_flat(&lens, &strides) {
        return run([0; N], count(lens.as_ref()), acc, &mut step);
    }
    if let Some(block) = Block::unplanned(&lens, &strides) {
        return walk(&block, acc, &mut step);
    }
    for block in Blocks::new(lens, strides, visit) {
        acc = walk(&block, acc, &mut step)?;
    }
    Continue(acc)
}

#[inline(always)]
pub(super) fn is_flat<L: Lens, const N: usize>(lens: &L, strides: &[L::Strides; N]) -> bool {
    let mut flat = true;
    for strides in strides {
        flat &= is_contiguous(lens.as_ref(), strides.as_ref(), Order::RowMajor);
    }
    flat
}

/// `len` adjacent positions of every operand, which the compiler can vectorise.
#[inline]
pub(super) fn run<const N: usize, Acc, Stop>(
    start: [isize; N],
    len: usize,
    acc: Acc,
    step: &mut impl FnMut(Acc, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    // A debug build would compile the second copy and gain nothing from it.
    if const { cfg!(debug_assertions) } {
        return line(start, [1; N], len, acc, step);
    }
    with_wide_vectors(
        len >= WIDE_RUN,
        step,
        #[inline(always)]
        move |step| line(start, [1; N], len, acc, step),
    )
}

#[inline(never)]
fn walk<const N: usize, Acc, Stop>(
    block: &Block<N>,
    mut acc: Acc,
    step: &mut impl FnMut(Acc, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    let Block { start, rows, columns, row_steps, column_steps, by_strips } = *block;
    if columns > STRIP && column_steps == [1; N] {
        for row in 0..rows {
            acc = run(stepped(start, row_steps, row), columns, acc, step)?;
        }
        return Continue(acc);
    }
    if columns > STRIP && !by_strips {
        for row in 0..rows {
            acc = line(stepped(start, row_steps, row), column_steps, columns, acc, step)?;
        }
        return Continue(acc);
    }
    // With a bound of `STRIP` the compiler unrolls each line, and does not pay for an attempt to vectorise it.
    for first in (0..columns).step_by(STRIP) {
        let (start, len) = (stepped(start, column_steps, first), (columns - first).min(STRIP));
        for row in 0..rows {
            acc = line(stepped(start, row_steps, row), column_steps, len, acc, step)?;
        }
    }
    Continue(acc)
}

#[inline(always)]
fn line<const N: usize, Acc, Stop>(
    start: [isize; N],
    steps: [isize; N],
    len: usize,
    mut acc: Acc,
    step: &mut impl FnMut(Acc, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    // `while` and `match`, because a debug build does not inline ranges or `?`. Nor does it fold `stepped`.
    let flat = cfg!(debug_assertions) && start == [0; N] && steps == [1; N];
    let mut position = 0;
    while position < len {
        match step(acc, if flat { [position as isize; N] } else { stepped(start, steps, position) }) {
            Continue(next) => acc = next,
            stop => return stop,
        }
        position += 1;
    }
    Continue(acc)
}
