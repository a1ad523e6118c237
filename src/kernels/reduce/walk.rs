//! Cuts a strided layout into lines or panels, each as long as the strides allow.

use super::{Line, Panel, Places};
use crate::layout::Reach;
use crate::shape::DynRank;
use crate::storage::Data;
use core::array::from_fn;
use core::marker::PhantomData;

/// The elements of an array of any rank.
pub(crate) struct Strided<'a, T> {
    start: *const T,
    lens: &'a [usize],
    strides: &'a [isize],
    borrow: PhantomData<&'a T>,
}

impl<T> Clone for Strided<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Strided<'_, T> {}

impl<'a, T> Strided<'a, T> {
    /// Every storage promises that each index within its lengths is readable while it is borrowed.
    #[inline(always)]
    pub(crate) fn of(data: &'a impl Data<Elem = T>) -> Self {
        let (start, lens, strides) = data.parts();
        Self { start: start.as_ptr(), lens, strides, borrow: PhantomData }
    }

    /// # Safety
    /// `lens` and `strides` have one entry for each of at most [`DynRank::MAX_RANK`] axes. Each index within
    /// `lens` is readable from `start` for `'a`, and the product of `lens` is at most `isize::MAX`.
    #[inline(always)]
    pub(crate) unsafe fn from_parts(start: *const T, lens: &'a [usize], strides: &'a [isize]) -> Self {
        Self { start, lens, strides, borrow: PhantomData }
    }

    #[inline(always)]
    pub(super) fn start(self) -> *const T {
        self.start
    }

    #[inline(always)]
    pub(super) fn lens(self) -> &'a [usize] {
        self.lens
    }

    #[inline(always)]
    pub(super) fn strides(self) -> &'a [isize] {
        self.strides
    }

    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        crate::layout::count(self.lens)
    }

    /// The lane along `axis` that has this row-major place among the lanes. Panics if there are none.
    #[inline]
    pub(crate) fn lane(self, axis: usize, mut place: usize) -> Line<'a, T> {
        let mut start = self.start;
        for other in (0..self.lens.len()).rev().filter(|&other| other != axis) {
            start = start
                .wrapping_offset(((place % self.lens[other]) as isize).wrapping_mul(self.strides[other]));
            place /= self.lens[other];
        }
        // SAFETY: each remainder is an index in bounds, so the lane is one of the array's.
        unsafe { Line::from_parts([start], [self.strides[axis]], self.lens[axis], 1) }
    }

    /// Visits every lane along `axis` once, with its row-major place among the lanes.
    #[inline(always)]
    pub(crate) fn for_each_panel(self, axis: usize, mut visit: impl FnMut(Panel<'a, T>, Places)) {
        let (len, stride) = (self.lens[axis], self.strides[axis]);
        let panel = |offset: isize, width: usize, step: isize| {
            let starts = [self.start.wrapping_offset(offset)];
            debug_assert!(Reach::of(0, self.lens, self.strides).holds(Reach::of(
                offset,
                &[len, width],
                &[stride, step]
            )));
            // SAFETY: both callers below pass `width` indices of the other axes, so the lanes are the array's.
            unsafe { Panel::new(Line::from_parts(starts, [stride], len, 1), width, step) }
        };
        if self.lens.len() <= 2 {
            let other = axis ^ 1;
            let (width, step) = self.lens.get(other).map_or((1, 0), |&width| (width, self.strides[other]));
            return visit(panel(0, width, step), Places { first: 0, step: 1 });
        }
        for_each_run_of_lanes(
            self.lens,
            self.strides,
            axis,
            &mut |[offset, first], [step, place_step], width| {
                visit(
                    panel(offset, width, step),
                    Places { first: first as usize, step: place_step as usize },
                );
            },
        );
    }
}

type Visitor<'v, const N: usize> = &'v mut dyn FnMut([isize; N], [isize; N], usize);

/// A line shorter than this costs more to start than a poor stride does.
const SHORT: usize = 8;

/// The axes longer than 1, by rising stride of the first operand.
struct Plan<const N: usize> {
    axes: [(usize, [isize; N]); DynRank::MAX_RANK],
    rank: usize,
}

impl<const N: usize> Plan<N> {
    fn new() -> Self {
        Self { axes: [(0, [0; N]); DynRank::MAX_RANK], rank: 0 }
    }

    fn insert(&mut self, len: usize, strides: [isize; N]) {
        // A broadcast axis goes outermost, where it does not break up the others.
        let cost = |strides: [isize; N]| strides[0].unsigned_abs().wrapping_sub(1);
        if len > 1 {
            let mut place = self.rank;
            while place > 0 && cost(self.axes[place - 1].1) > cost(strides) {
                self.axes[place] = self.axes[place - 1];
                place -= 1;
            }
            self.axes[place] = (len, strides);
            self.rank += 1;
        }
    }

    fn merge(&mut self) {
        let mut last = 0;
        for next in 1..self.rank {
            let ((len, strides), outer) = (self.axes[last], self.axes[next]);
            if (0..N).all(|k| strides[k].checked_mul(len as isize) == Some(outer.1[k])) {
                self.axes[last].0 *= outer.0;
            } else {
                last += 1;
                self.axes[last] = outer;
            }
        }
        self.rank = self.rank.min(last + 1);
    }

    fn run(axes: &[(usize, [isize; N])], offsets: [isize; N], visit: Visitor<'_, N>) {
        match *axes {
            [] => visit(offsets, [1; N], 1),
            [(len, strides)] => visit(offsets, strides, len),
            [ref inner @ .., (len, strides)] => {
                for index in 0..len as isize {
                    Self::run(
                        inner,
                        from_fn(|k| offsets[k].wrapping_add(index.wrapping_mul(strides[k]))),
                        visit,
                    );
                }
            }
        }
    }
}

/// Covers a layout that is not empty with lines.
pub(super) fn for_each_line<const N: usize>(lens: &[usize], strides: [&[isize]; N], visit: Visitor<'_, N>) {
    let mut plan = Plan::new();
    let mut offsets = [0_isize; N];
    for (axis, &len) in lens.iter().enumerate().rev() {
        let mut strides: [isize; N] = from_fn(|k| strides[k][axis]);
        if strides[0] < 0 {
            for (offset, stride) in offsets.iter_mut().zip(&mut strides) {
                *offset = offset.wrapping_add(stride.wrapping_mul(len as isize - 1));
                *stride = stride.wrapping_neg();
            }
        }
        plan.insert(len, strides);
    }
    plan.merge();
    if plan.rank > 1 && plan.axes[0].0 < SHORT && plan.axes[1].0 > plan.axes[0].0 {
        plan.axes.swap(0, 1);
    }
    Plan::run(&plan.axes[..plan.rank], offsets, visit);
}

/// Covers the axes other than `skipped` with lines. The second operand is the row-major place.
fn for_each_run_of_lanes(lens: &[usize], strides: &[isize], skipped: usize, visit: Visitor<'_, 2>) {
    let mut plan = Plan::new();
    let mut places = 1;
    for axis in (0..lens.len()).rev().filter(|&axis| axis != skipped) {
        plan.insert(lens[axis], [strides[axis], places as isize]);
        places *= lens[axis];
    }
    if places > 0 {
        plan.merge();
        Plan::run(&plan.axes[..plan.rank], [0; 2], visit);
    }
}
