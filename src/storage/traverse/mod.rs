//! The traversal. It hands the offsets of `N` operands to a closure, index by index.
//!
//! Unsafe code relies on it to visit each index exactly once.

pub(super) mod erased;
pub(super) mod kernel;
mod loops;
mod staging;

pub(crate) use loops::Context;
pub(super) use loops::{run, walk};

use crate::apart::apart;
use crate::layout::{
    Dimension, Plane, Visit, Visitor, count, for_each_plane, is_contiguous, stepped, unravel,
};
use crate::shape::{Lens, Order, Shape, StridesOf, each_axis, is_inline};
use crate::tuning::UNROLLED;
use core::convert::Infallible;
use core::ops::ControlFlow::{self, Continue};

/// A matrix of up to this many elements is not planned. The order of a fold, and so its bits, depend on it.
const IN_ROW_MAJOR_ORDER: usize = 256;

impl Context for () {
    const REPEATABLE: [Option<usize>; 2] = [None; 2];
}

/// Folds over the offsets of every index of `shape`, until `step` breaks.
#[inline(always)]
pub(crate) fn try_fold<S: Shape, const N: usize, C: Context, Acc, Stop>(
    shape: S,
    strides: [StridesOf<S>; N],
    visit: Visit,
    (context, mut acc): (C, Acc),
    mut step: impl FnMut(Acc, C, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    let lens = shape.to_raw();
    if const { !is_inline::<S>() } {
        if all_row_major(&lens, &strides) {
            return run([0; N], count(lens.as_ref()), (context, acc), &mut step);
        }
        if let Some(plane) = Plane::unplanned(
            lens.as_ref().len(),
            |axis| dimension(&lens, &strides, axis),
            IN_ROW_MAJOR_ORDER + 1,
        ) {
            return apart!(walk(&plane, context, acc, &mut step));
        }
        // A vector that is left is empty.
        return if const { matches!(S::RANK, Some(1)) } {
            Continue(acc)
        } else {
            apart!(try_fold_tiles(&lens, &strides, visit, (context, acc), &mut step))
        };
    }
    // Where nothing may unroll, one loop is smaller and faster than one for each axis.
    if const { !cfg!(feature = "std") && !matches!(S::RANK, Some(..=1)) } && all_row_major(&lens, &strides) {
        for place in 0..count(lens.as_ref()) {
            acc = step(acc, context, stepped([0; N], const { [1; N] }, place))?;
        }
        return Continue(acc);
    }
    if const { is_inline::<S>() && cfg!(feature = "std") && !matches!(S::COUNT, Some(..=UNROLLED)) }
        && all_row_major(&lens, &strides)
    {
        return run([0; N], count(lens.as_ref()), (context, acc), &mut step);
    }
    // Loops with constant bounds unroll. On a small target they also keep the planner out of the binary.
    try_fold_indexed(
        lens,
        strides,
        acc,
        #[inline(always)]
        move |acc, offsets, _| step(acc, context, offsets),
    )
}

#[inline(never)]
fn try_fold_tiles<L: Lens, const N: usize, C: Context, Acc, Stop>(
    lens: &L,
    strides: &[L::Strides; N],
    visit: Visit,
    (context, acc): (C, Acc),
    step: &mut impl FnMut(Acc, C, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    let mut outcome = Some(Continue(acc));
    for_each_tile(lens, strides, visit, &mut |tile| {
        if let Some(Continue(acc)) = outcome.take() {
            outcome = Some(apart!(walk(tile, context, acc, step)));
        }
        matches!(outcome, Some(Continue(_)))
    });
    outcome.expect("the plan ends with the tile that breaks")
}

fn for_each_tile<L: Lens, const N: usize>(
    lens: &L,
    strides: &[L::Strides; N],
    visit: Visit,
    visitor: Visitor<'_, N>,
) {
    let axis = |axis: usize| dimension(lens, strides, axis);
    for_each_plane(lens.as_ref().len(), axis, visit, &mut |plane| plane.for_each_tile(visitor));
}

/// Calls `step` with the offsets of every index of `shape`.
#[inline(always)]
pub(crate) fn for_each<S: Shape, const N: usize>(
    shape: S,
    strides: [StridesOf<S>; N],
    visit: Visit,
    mut step: impl FnMut([isize; N]),
) {
    let Continue(()) = try_fold::<S, N, (), (), Infallible>(
        shape,
        strides,
        visit,
        ((), ()),
        #[inline(always)]
        move |(), (), offsets| {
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
        let mut start = [0; N];
        unravel(outer, row, &mut index.as_mut()[..last]);
        each_axis!(for axis in 0..last {
            start = stepped(start, along::<L, N>(&strides, axis), index.as_ref()[axis]);
        });
        for column in 0..columns {
            index.as_mut()[last] = column;
            acc = step(acc, stepped(start, column_steps, column), &index)?;
        }
    }
    Continue(acc)
}

/// Whether the offsets of every operand count up from zero.
#[cfg_attr(feature = "std", inline)]
#[cfg_attr(not(feature = "std"), inline(always))]
pub(crate) fn all_row_major<L: Lens, const N: usize>(lens: &L, strides: &[L::Strides; N]) -> bool {
    let mut all = true;
    each_axis!(for operand in 0..N {
        all &= is_contiguous(lens.as_ref(), strides[operand].as_ref(), Order::RowMajor);
    });
    all
}

/// The order for a new array: column-major if some operand is, and none is row-major.
#[inline]
pub(crate) fn preferred_order<L: Lens, const N: usize>(lens: &L, strides: &[L::Strides; N]) -> Order {
    let any = |order| strides.iter().any(|strides| is_contiguous(lens.as_ref(), strides.as_ref(), order));
    if lens.as_ref().len() > 1 && !any(Order::RowMajor) && any(Order::ColumnMajor) {
        Order::ColumnMajor
    } else {
        Order::RowMajor
    }
}

#[inline]
fn dimension<L: Lens, const N: usize>(lens: &L, strides: &[L::Strides; N], axis: usize) -> Dimension<N> {
    Dimension { len: lens.as_ref()[axis], steps: along::<L, N>(strides, axis) }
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

/// [`for_each`] for a caller that has lengths but no shape type.
#[inline]
pub(crate) fn for_each_of_rank<L: Lens, const N: usize>(
    lens: L,
    strides: [L::Strides; N],
    mut step: impl FnMut([isize; N]),
) {
    let mut step = move |(), (), offsets| {
        step(offsets);
        Continue::<Infallible, ()>(())
    };
    let Continue(()) = if cfg!(feature = "alloc") {
        apart!(try_fold_tiles(&lens, &strides, Visit::AnyOrder, ((), ()), &mut step))
    } else {
        try_fold_indexed(lens, strides, (), |(), offsets, _| step((), (), offsets))
    };
}
