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

/// Takes the first offsets, the axis from one line to the next, and the axis along each.
pub(super) type LinesVisitor<'v, const N: usize> = &'v mut dyn FnMut([isize; N], Dimension<N>, Dimension<N>);

/// The outer and the inner axis that the plan would find for a window of a matrix, which has gaps between its lines.
#[inline(always)]
pub(super) fn window<const N: usize>(lens: &[usize], strides: [&[isize]; N]) -> Option<[Dimension<N>; 2]> {
    let (true, &[rows @ 2..=usize::MAX, columns @ 2..=usize::MAX]) = (super::VECTORS, lens) else {
        return None;
    };
    let down = Dimension { len: rows, steps: from_fn(|k| strides[k][0]) };
    let across = Dimension { len: columns, steps: from_fn(|k| strides[k][1]) };
    let [outer, inner] = if down.steps[0] < across.steps[0] { [across, down] } else { [down, across] };
    let span = inner.steps[0].checked_mul(inner.len as isize);
    let has_gaps = inner.steps[0] > 0 && span.is_some_and(|span| span < outer.steps[0]);
    has_gaps.then_some(if inner.len < LONG_LINE && outer.len > inner.len {
        [inner, outer]
    } else {
        [outer, inner]
    })
}

/// Covers a layout with lines.
pub(crate) fn for_each_line<const N: usize>(
    lens: &[usize],
    strides: [&[isize]; N],
    visit: LinesVisitor<'_, N>,
) {
    // The groups of `over` are often windows, with further axes of length 1.
    let mut long = (0..lens.len()).filter(|&axis| lens[axis] != 1);
    if let (true, Some(first), Some(second), None) = (super::VECTORS, long.next(), long.next(), long.next()) {
        let steps = strides.map(|strides| [strides[first], strides[second]]);
        if let Some([outer, inner]) = window(&[lens[first], lens[second]], from_fn(|k| &steps[k][..])) {
            return visit([0; N], outer, inner);
        }
    }
    let axis = |axis: usize| Dimension { len: lens[axis], steps: from_fn(|k| strides[k][axis]) };
    for_each_plane(lens.len(), axis, Visit::InLongLines, &mut |plane| {
        visit(plane.start, plane.rows, plane.columns);
        true
    });
}

/// Covers the axes other than `skipped` with lines, as offsets, steps and a length. The second operand is the
/// row-major place.
fn for_each_run_of_lanes(
    lens: &[usize],
    strides: &[isize],
    skipped: usize,
    visit: &mut dyn FnMut([isize; 2], [isize; 2], usize),
) {
    let mut places = 1;
    let axis = |axis: usize| {
        let (len, place_step) = (if axis == skipped { 1 } else { lens[axis] }, places as isize);
        places *= len;
        Dimension { len, steps: [strides[axis], place_step] }
    };
    for_each_plane(lens.len(), axis, Visit::ByFirstOperand, &mut |plane| {
        for row in 0..plane.rows.len {
            visit(stepped(plane.start, plane.rows.steps, row), plane.columns.steps, plane.columns.len);
        }
        true
    });
}
