//! The loops over one plane. They are all that is compiled for each closure, so there are few of them.
#![forbid(unsafe_code)]

use crate::dispatch::{CHOOSES_AT_RUN_TIME, has_wide_vectors, only_with_wide_vectors};
use crate::layout::{Dimension, Plane, Strategy, stepped};
use crate::tuning::{STRIP, WIDE_RUN};
use core::ops::ControlFlow::{self, Continue};

/// What a step needs beside its offsets. It is passed by value, so that it stays in registers.
pub(crate) trait Context: Copy {
    /// The operands that get a vector loop of their own for when they are broadcast along the rows.
    const REPEATABLE: [Option<usize>; 2];
}

/// Folds `step` over the offsets of `plane`, in row-major order.
#[inline(never)]
pub(in crate::storage) fn walk<const N: usize, C: Context, Acc, Stop>(
    plane: &Plane<N>,
    context: C,
    acc: Acc,
    step: &mut impl FnMut(Acc, C, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    let &Plane { start, ref rows, ref columns, strategy, .. } = plane;
    // A debug build would compile the other loops and gain nothing from them.
    if const { !cfg!(debug_assertions) } {
        match strategy {
            Strategy::Runs if has_wide_vectors() => {
                return wide_runs(start, *rows, columns.len, (context, acc), step);
            }
            Strategy::RepeatedValue(operand) if has_wide_vectors() => {
                if const { C::REPEATABLE[0].is_some() } && Some(operand) == C::REPEATABLE[0] {
                    return runs_beside::<N, 0, _, _, _>(plane, (context, acc), step);
                } else if const { C::REPEATABLE[1].is_some() } && Some(operand) == C::REPEATABLE[1] {
                    return runs_beside::<N, 1, _, _, _>(plane, (context, acc), step);
                }
            }
            Strategy::Strips => return strips(plane, (context, acc), step),
            _ => {}
        }
    }
    lines((start, *rows), columns.steps, columns.len, (context, acc), step)
}

/// With their bound the compiler writes the rows out, and does not pay for an attempt to vectorise them.
#[inline(never)]
fn strips<const N: usize, C: Context, Acc, Stop>(
    plane: &Plane<N>,
    state: (C, Acc),
    step: &mut impl FnMut(Acc, C, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    lines((plane.start, plane.rows), plane.columns.steps, plane.columns.len.min(STRIP), state, step)
}

/// `len` adjacent positions of every operand.
#[inline]
pub(in crate::storage) fn run<const N: usize, C: Context, Acc, Stop>(
    start: [isize; N],
    len: usize,
    state: (C, Acc),
    step: &mut impl FnMut(Acc, C, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    if const { !cfg!(debug_assertions) && CHOOSES_AT_RUN_TIME } && len >= WIDE_RUN && has_wide_vectors() {
        return wide_runs(start, Dimension { len: 1, steps: [0; N] }, len, state, step);
    }
    line(start, [1; N], len, state, step)
}

#[inline]
fn wide_runs<const N: usize, C: Context, Acc, Stop>(
    start: [isize; N],
    rows: Dimension<N>,
    len: usize,
    state: (C, Acc),
    step: &mut impl FnMut(Acc, C, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    only_with_wide_vectors(
        step,
        #[inline(always)]
        move |step| lines((start, rows), [1; N], len, state, step),
    )
}

/// Runs beside the operand in entry `ENTRY` of `C::REPEATABLE`, which has one value for each row.
#[inline(always)]
fn runs_beside<const N: usize, const ENTRY: usize, C: Context, Acc, Stop>(
    plane: &Plane<N>,
    state: (C, Acc),
    step: &mut impl FnMut(Acc, C, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    only_with_wide_vectors(
        step,
        #[inline(always)]
        move |step| {
            lines(
                (plane.start, plane.rows),
                const { steps_beside::<N>(C::REPEATABLE[ENTRY]) },
                plane.columns.len,
                state,
                step,
            )
        },
    )
}

const fn steps_beside<const N: usize>(repeated: Option<usize>) -> [isize; N] {
    let mut steps = [1; N];
    if let Some(operand) = repeated {
        steps[operand] = 0;
    }
    steps
}

#[inline(always)]
fn lines<const N: usize, C: Context, Acc, Stop>(
    (mut start, Dimension { len: mut rows, steps: row_steps }): ([isize; N], Dimension<N>),
    steps: [isize; N],
    len: usize,
    (context, mut acc): (C, Acc),
    step: &mut impl FnMut(Acc, C, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    while rows > 0 {
        match line(start, steps, len, (context, acc), step) {
            Continue(next) => acc = next,
            stop => return stop,
        }
        (start, rows) = (stepped(start, row_steps, 1), rows - 1);
    }
    Continue(acc)
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn line<const N: usize, C: Context, Acc, Stop>(
    start: [isize; N],
    steps: [isize; N],
    len: usize,
    (context, mut acc): (C, Acc),
    step: &mut impl FnMut(Acc, C, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    // `while` and `match`, because a debug build does not inline ranges or `?`. Nor does it fold `stepped`.
    let flat = cfg!(debug_assertions) && start == [0; N] && steps == [1; N];
    let mut position = 0;
    while position < len {
        match step(acc, context, if flat { [position as isize; N] } else { stepped(start, steps, position) })
        {
            Continue(next) => acc = next,
            stop => return stop,
        }
        position += 1;
    }
    Continue(acc)
}
