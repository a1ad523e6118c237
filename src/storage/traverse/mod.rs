//! The one traversal engine. It hands the offsets of `N` operands to a closure, index by index.
//!
//! It is safe code, but unsafe code relies on it to visit each index exactly once.
#![forbid(unsafe_code)]

mod planned;

use crate::layout::{Visit, count, is_contiguous};
use crate::shape::{Lens, Order, Shape, each_axis, is_inline};
use core::ops::ControlFlow::{self, Continue};
use planned::{is_flat, run, try_fold_planned};

/// Shorter runs do not pay for choosing an instruction set.
const WIDE_RUN: usize = 64;

/// Folds over the offsets of every index of `shape`, until `step` breaks.
#[inline(always)]
pub(crate) fn try_fold<S: Shape, const N: usize, Acc, Stop>(
    shape: S,
    strides: [<S::Lens as Lens>::Strides; N],
    visit: Visit,
    acc: Acc,
    mut step: impl FnMut(Acc, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    let lens = shape.to_raw();
    // Where nothing may unroll, one loop is smaller and faster than one for each axis.
    if const { is_inline::<S>() && !cfg!(feature = "std") && !matches!(S::RANK, Some(..=1)) }
        && all_row_major(&lens, &strides)
    {
        let mut acc = acc;
        for place in 0..count(lens.as_ref()) {
            acc = step(acc, stepped([0; N], const { [1; N] }, place))?;
        }
        return Continue(acc);
    }
    // Loops with constant bounds unroll. On a small target they also keep the planner out of the binary.
    if const { is_inline::<S>() && (!cfg!(feature = "std") || matches!(S::COUNT, Some(..=WIDE_RUN))) } {
        try_fold_indexed(
            lens,
            strides,
            acc,
            #[inline(always)]
            move |acc, offsets, _| step(acc, offsets),
        )
    } else if const { is_inline::<S>() } {
        if is_flat(&lens, &strides) {
            run([0; N], count(lens.as_ref()), acc, &mut step)
        } else {
            try_fold_indexed(
                lens,
                strides,
                acc,
                #[inline(always)]
                move |acc, offsets, _| step(acc, offsets),
            )
        }
    } else {
        try_fold_planned(lens, strides, visit, acc, step)
    }
}

/// Calls `step` with the offsets of every index of `shape`.
#[inline(always)]
pub(crate) fn for_each<S: Shape, const N: usize>(
    shape: S,
    strides: [<S::Lens as Lens>::Strides; N],
    visit: Visit,
    mut step: impl FnMut([isize; N]),
) {
    let Continue(()) = try_fold::<S, N, (), core::convert::Infallible>(
        shape,
        strides,
        visit,
        (),
        #[inline(always)]
        move |(), offsets| {
            step(offsets);
            Continue(())
        },
    );
}

/// Visits in row-major order, and passes the index as well.
#[inline(always)]
pub(crate) fn try_fold_indexed<L: Lens, const N: usize, Acc, Stop>(
    lens: L,
    strides: [L::Strides; N],
    mut acc: Acc,
    mut step: impl FnMut(Acc, [isize; N], &L) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    let mut index = lens.origin();
    let Some((&columns, outer)) = lens.as_ref().split_last() else { return step(acc, [0; N], &index) };
    let last = outer.len();
    let rows = if columns == 0 { 0 } else { count(outer) };
    let column_steps = along::<L, N>(&strides, last);
    for row in 0..rows {
        let (mut start, mut rest) = ([0; N], row);
        each_axis!(for from_last in 0..last {
            let axis = last - 1 - from_last;
            let len = outer[axis].max(1);
            let at = if axis == 0 { rest } else { rest % len };
            rest /= len;
            index.as_mut()[axis] = at;
            start = stepped(start, along::<L, N>(&strides, axis), at);
        });
        for column in 0..columns {
            index.as_mut()[last] = column;
            acc = step(acc, stepped(start, column_steps, column), &index)?;
        }
    }
    Continue(acc)
}

/// Whether the offsets of every operand count up from zero.
#[inline(always)]
pub(crate) fn all_row_major<L: Lens, const N: usize>(lens: &L, strides: &[L::Strides; N]) -> bool {
    let mut all = true;
    each_axis!(for operand in 0..N {
        all &= is_contiguous(lens.as_ref(), strides[operand].as_ref(), Order::RowMajor);
    });
    all
}

/// Each operand's stride on `axis`.
#[inline(always)]
fn along<L: Lens, const N: usize>(strides: &[L::Strides; N], axis: usize) -> [isize; N] {
    let mut steps = [0; N];
    each_axis!(for operand in 0..N {
        steps[operand] = strides[operand].as_ref()[axis];
    });
    steps
}

#[inline(always)]
fn stepped<const N: usize>(mut offsets: [isize; N], steps: [isize; N], count: usize) -> [isize; N] {
    each_axis!(for operand in 0..N {
        offsets[operand] += steps[operand] * count as isize;
    });
    offsets
}

/// [`for_each`] for a caller that has lengths but no shape type.
#[inline]
pub(crate) fn for_each_of_rank<L: Lens, const N: usize>(
    lens: L,
    strides: [L::Strides; N],
    visit: Visit,
    mut step: impl FnMut([isize; N]),
) {
    let mut step = move |(), offsets| {
        step(offsets);
        Continue::<core::convert::Infallible, ()>(())
    };
    let Continue(()) = if cfg!(feature = "alloc") {
        try_fold_planned(lens, strides, visit, (), step)
    } else {
        try_fold_indexed(lens, strides, (), |(), offsets, _| step((), offsets))
    };
}
