//! The loops for run-time lengths: one tight inner loop over each block of a plan.

use super::{WIDE_RUN, stepped};
use crate::kernels::dispatch::vectorized;
use crate::layout::{Block, Blocks, Visit, count, is_contiguous};
use crate::shape::{Lens, Order};
use core::ops::ControlFlow::{self, Continue};

#[inline]
pub(super) fn try_fold_planned<L: Lens, const N: usize, Acc, Stop>(
    lens: L,
    strides: [L::Strides; N],
    visit: Visit,
    mut acc: Acc,
    mut step: impl FnMut(Acc, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    if is_flat(&lens, &strides) {
        return unit_rows(&flat_block(count(lens.as_ref())), acc, &mut step);
    }
    for block in Blocks::new(lens, strides, visit) {
        acc = if block.columns >= 8 && block.column_steps == [1; N] {
            unit_rows(&block, acc, &mut step)?
        } else {
            rows(&block, block.column_steps, acc, &mut step)?
        };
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

#[inline(always)]
pub(super) fn flat_block<const N: usize>(columns: usize) -> Block<N> {
    Block { start: [0; N], rows: 1, columns, row_steps: [0; N], column_steps: [1; N] }
}

/// A block whose rows are runs in every operand, which the compiler can vectorise.
#[inline]
pub(super) fn unit_rows<const N: usize, Acc, Stop>(
    block: &Block<N>,
    acc: Acc,
    step: &mut impl FnMut(Acc, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    // A debug build would compile the copies and gain nothing from them.
    if cfg!(debug_assertions) || block.columns < WIDE_RUN {
        rows(block, [1; N], acc, step)
    } else {
        vectorized(
            #[inline(always)]
            move |_| rows(block, [1; N], acc, step),
        )
    }
}

#[inline(always)]
fn rows<const N: usize, Acc, Stop>(
    block: &Block<N>,
    column_steps: [isize; N],
    mut acc: Acc,
    step: &mut impl FnMut(Acc, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    // `while` and `match`, because a debug build does not inline ranges or `?`.
    let Block { start, rows, columns, row_steps, .. } = *block;
    let mut row = 0;
    while row < rows {
        let (start, mut column) = (stepped(start, row_steps, row), 0);
        while column < columns {
            match step(acc, stepped(start, column_steps, column)) {
                Continue(next) => acc = next,
                stop => return stop,
            }
            column += 1;
        }
        row += 1;
    }
    Continue(acc)
}
