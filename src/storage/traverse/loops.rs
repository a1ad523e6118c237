//! The loops over one plane. They are all that is compiled for each closure, so there are few of them.
#![forbid(unsafe_code)]

use crate::dispatch::with_wide_vectors;
use crate::layout::{Plane, Strategy, stepped};
use crate::tuning::STRIP;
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
    mut acc: Acc,
    step: &mut impl FnMut(Acc, C, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    // A debug build would compile the vector loops and gain nothing from them.
    if const { !cfg!(debug_assertions) } {
        if plane.strategy == Strategy::Runs {
            return runs::<N, 2, _, _, _>(plane, context, acc, step);
        }
        if let Strategy::RepeatedValue(operand) = plane.strategy {
            if const { C::REPEATABLE[0].is_some() } && Some(operand) == C::REPEATABLE[0] {
                return runs::<N, 0, _, _, _>(plane, context, acc, step);
            } else if const { C::REPEATABLE[1].is_some() } && Some(operand) == C::REPEATABLE[1] {
                return runs::<N, 1, _, _, _>(plane, context, acc, step);
            }
        }
    }
    // `while` and `match`, because a debug build does not inline ranges or `?`. Nor does it fold `stepped`.
    let is_flat = cfg!(debug_assertions) && plane.is_flat();
    let (mut start, mut rows, steps) = (plane.start, plane.rows.len, plane.columns.steps);
    while rows > 0 {
        let (mut offsets, mut column) = (start, 0);
        while column < plane.columns.len {
            // With this bound the compiler writes the loop out, and does not pay for an attempt to vectorise it.
            let (strip, mut done) = (STRIP.min(plane.columns.len - column), 0);
            while done < strip {
                match step(acc, context, offsets) {
                    Continue(next) => acc = next,
                    stop => return stop,
                }
                done += 1;
                offsets = if is_flat { [(column + done) as isize; N] } else { stepped(offsets, steps, 1) };
            }
            column += strip;
        }
        (start, rows) = (stepped(start, plane.rows.steps, 1), rows - 1);
    }
    Continue(acc)
}

/// Rows in which each operand steps by 1, except that entry `REPEATED` of `C::REPEATABLE`, if any, stays.
#[inline(always)]
pub(super) fn runs<const N: usize, const REPEATED: usize, C: Context, Acc, Stop>(
    plane: &Plane<N>,
    context: C,
    mut acc: Acc,
    step: &mut impl FnMut(Acc, C, [isize; N]) -> ControlFlow<Stop, Acc>,
) -> ControlFlow<Stop, Acc> {
    with_wide_vectors(
        true,
        step,
        #[inline(always)]
        move |step| {
            let steps = const { unit_steps::<N>(&C::REPEATABLE, REPEATED) };
            let (mut start, mut rows, row_steps, len) =
                (plane.start, plane.rows.len, plane.rows.steps, plane.columns.len);
            while rows > 0 {
                let mut column = 0;
                while column < len {
                    match step(acc, context, stepped(start, steps, column)) {
                        Continue(next) => acc = next,
                        stop => return stop,
                    }
                    column += 1;
                }
                (start, rows) = (stepped(start, row_steps, 1), rows - 1);
            }
            Continue(acc)
        },
    )
}

const fn unit_steps<const N: usize>(repeatable: &[Option<usize>; 2], entry: usize) -> [isize; N] {
    let mut steps = [1; N];
    if entry < 2
        && let Some(operand) = repeatable[entry]
    {
        steps[operand] = 0;
    }
    steps
}
