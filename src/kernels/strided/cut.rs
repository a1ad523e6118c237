//! Cuts a strided layout into lines or panels, each as long as the strides allow.

use super::{Line, Panel, Places};
use crate::layout::{Dimension, LONG_LINE, Reach, Visit, for_each_plane, stepped};
use crate::storage::Strided;
use core::array::from_fn;

impl<'a, T> Strided<'a, T> {
    /// The lane along `axis` that has this row-major place among the lanes. Panics if there are none.
    #[inline]
    pub(crate) fn lane(self, axis: usize, mut place: usize) -> Line<'a, T> {
        let (lens, strides, mut start) = (self.lens(), self.strides(), self.start());
        for other in (0..lens.len()).rev().filter(|&other| other != axis) {
            start = start.wrapping_offset(((place % lens[other]) as isize).wrapping_mul(strides[other]));
            place /= lens[other];
        }
        // SAFETY: each remainder is an index in bounds, so the lane is one of the array's.
        unsafe { Line::from_parts([start], [strides[axis]], lens[axis], 1) }
    }

    /// Visits every lane along `axis` once, with its row-major place among the lanes.
    #[inline(always)]
    pub(crate) fn for_each_panel(self, axis: usize, mut visit: impl FnMut(Panel<'a, T>, Places)) {
        let (lens, strides) = (self.lens(), self.strides());
        let (len, stride) = (lens[axis], strides[axis]);
        let panel = |offset: isize, width: usize, step: isize| {
            let starts = [self.start().wrapping_offset(offset)];
            debug_assert!(Reach::of(0, lens, strides).holds(Reach::of(
                offset,
                &[len, width],
                &[stride, step]
            )));
            // SAFETY: both callers below pass `width` indices of the other axes, so the lanes are the array's.
            unsafe { Panel::new(Line::from_parts(starts, [stride], len, 1), width, step) }
        };
        // A matrix is one panel, and needs no plan.
        if lens.len() <= 2 {
            let other = axis ^ 1;
            let (width, step) = lens.get(other).map_or((1, 0), |&width| (width, strides[other]));
            return visit(panel(0, width, step), Places { first: 0, step: 1 });
        }
        for_each_run_of_lanes(lens, strides, axis, &mut |[offset, first], [step, place_step], width| {
            visit(panel(offset, width, step), Places { first: first as usize, step: place_step as usize });
        });
    }
}

/// Takes the offsets, the steps and the length of a line.
type LineVisitor<'v, const N: usize> = &'v mut dyn FnMut([isize; N], [isize; N], usize);

#[inline]
fn for_each_row<const N: usize>(
    rank: usize,
    axis: impl FnMut(usize) -> Dimension<N>,
    order: Visit,
    visit: LineVisitor<'_, N>,
) {
    for_each_plane(rank, axis, order, &mut |plane| {
        for row in 0..plane.rows.len {
            visit(stepped(plane.start, plane.rows.steps, row), plane.columns.steps, plane.columns.len);
        }
        true
    });
}

/// Covers a layout with lines.
pub(crate) fn for_each_line<const N: usize>(
    lens: &[usize],
    strides: [&[isize]; N],
    visit: LineVisitor<'_, N>,
) {
    let axis = |axis: usize| Dimension { len: lens[axis], steps: from_fn(|k| strides[k][axis]) };
    // A window of a row-major matrix already is what the plan would make of it.
    if let (&[rows @ 2..=usize::MAX, columns @ 2..=usize::MAX], &[down, across @ 1..=isize::MAX]) =
        (lens, strides[0])
        && across.checked_mul(columns as isize).is_some_and(|span| span < down)
    {
        let (outer, inner) =
            if columns < LONG_LINE && rows > columns { (axis(1), axis(0)) } else { (axis(0), axis(1)) };
        return (0..outer.len)
            .for_each(|line| visit(stepped([0; N], outer.steps, line), inner.steps, inner.len));
    }
    for_each_row(lens.len(), axis, Visit::InLongLines, visit);
}

/// Covers the axes other than `skipped` with lines. The second operand is the row-major place.
fn for_each_run_of_lanes(lens: &[usize], strides: &[isize], skipped: usize, visit: LineVisitor<'_, 2>) {
    let mut places = 1;
    let axis = |axis: usize| {
        let (len, place_step) = (if axis == skipped { 1 } else { lens[axis] }, places as isize);
        places *= len;
        Dimension { len, steps: [strides[axis], place_step] }
    };
    for_each_row(lens.len(), axis, Visit::ByFirstOperand, visit);
}
