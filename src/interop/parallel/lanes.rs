//! The one driver of reductions along an axis on several threads.
//!
//! A thread gets whole lanes if there are enough of them, and otherwise a part of every lane. The choice depends on the
//! lengths and strides, and never on the threads. The numbers here affect the bits of a lane that is cut.
#![forbid(unsafe_code)]

use crate::array::{Array, ArrayBase, ArrayView};
use crate::kernels::reduction::axis::{Family, Reduction};
use crate::kernels::strided::Line;
use crate::kernels::strided::panel::CHUNK;
use crate::kernels::sum::columns::TILE;
use crate::layout::count;
use crate::shape::{AxisArg, Shape};
use crate::storage::parallel::{Block, filled_vec};
use crate::storage::{Data, Filler, Owned, rearrange};
use alloc::vec::Vec;
use rayon::prelude::*;

/// The fewest elements whose sum repays waking a thread. (`parallel`, the small rows)
const FEWEST_SHARED: usize = 1 << 18;

/// The fewest elements of a piece. So many stay in the cache for both passes of a variance.
const PIECE: usize = 1 << 16;

/// Up to `2^EAGER_CUTS` pieces are made even if each then reads only a short stretch of a row.
const EAGER_CUTS: u32 = 3;

/// No block of whole lanes is halved more often, since `2^MOST_CUTS` are enough for any machine.
const MOST_CUTS: u32 = 8;

/// A shorter part of a lane does not repay keeping a result for it.
const SHORTEST_PART: usize = 256;

/// It bounds the memory that the results of the parts take.
const MOST_PARTS: usize = 1 << 12;

/// From this many lanes on, threads get whole ones even if they lie side by side.
const ENOUGH_LANES: usize = TILE << EAGER_CUTS;

/// The same for extrema, which read whole rows and not tiles, and are exact however they are cut.
const ENOUGH_EXACT_LANES: usize = 1 << 15;

/// What a reduction does with an element.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Effort {
    Sum,
    /// A closure, which reads whole rows if lanes lie side by side.
    Fold,
    Selection,
}

impl Effort {
    /// The time that it takes, as a multiple of that of a sum.
    fn weight(self) -> usize {
        match self {
            Self::Sum => 1,
            Self::Fold => 4,
            Self::Selection => 16,
        }
    }
}

/// Pushes a result for each lane of a view, in row-major order.
type Reducer<'r, T, L, U> = &'r (dyn Fn(ArrayView<'_, T, L>, &mut Filler<'_, U>) + Sync);

/// Gives the result of a lane from those of its parts.
type Joiner<'r, T, P, U> = &'r (dyn Fn(Parts<'_, T, P>) -> U + Sync);

/// A lane, and what was found in each of its parts.
pub(super) struct Parts<'a, T, P> {
    pub(super) lane: Line<'a, T>,
    pub(super) found: &'a [P],
}

impl<T, P> Parts<'_, T, P> {
    /// The position in the lane at which a part starts.
    pub(super) fn start(&self, part: usize) -> usize {
        part_start(self.lane.len(), self.found.len(), part)
    }
}

fn part_start(len: usize, parts: usize, part: usize) -> usize {
    part * (len / parts) + part.min(len % parts)
}

/// The lanes of an array that is large enough for several threads, and so not empty.
pub(super) struct Lanes<'a, T, L: Shape, Out> {
    view: ArrayView<'a, T, L>,
    pub(super) axis: usize,
    effort: Effort,
    shape: Out,
}

impl<T: Sync, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// `None` leaves the call to the serial method, and with it every error about the axis.
    pub(super) fn shared_lanes<Out: Shape>(
        &self,
        axis: impl AxisArg,
        effort: Effort,
    ) -> Option<Lanes<'_, T, S::Loose, Out>> {
        if self.len() < FEWEST_SHARED / effort.weight() {
            return None;
        }
        let axis = axis.within("lanes", self.shape()).ok()?;
        Some(Lanes { view: self.view().retyped("lanes"), axis, effort, shape: self.shape_of_lanes(axis) })
    }
}

impl<T: Sync, L: Shape, Out: Shape> Lanes<'_, T, L, Out> {
    /// Gives `reduce` blocks of whole lanes.
    #[track_caller]
    pub(super) fn whole<U: Send>(&self, reduce: Reducer<'_, T, L, U>) -> Array<U, Out> {
        let (view, axis) = (self.view, self.axis);
        let cut = |lens: &[usize], level| self.next_cut(lens, level);
        ArrayBase::new(Owned::par_build(self.shape, &cut, &|Block { start, lens }, results| {
            let narrow =
                |view, kept| narrowed(view, kept + usize::from(kept >= axis), start[kept], lens[kept]);
            reduce((0..lens.len()).fold(view, narrow), results);
        }))
    }

    /// Where to halve a block of whole lanes that has the lengths `kept`, and that `level` cuts have made.
    fn next_cut(&self, kept: &[usize], level: u32) -> Option<(usize, usize)> {
        let (strides, axis, lanes) = (self.view.strides(), self.axis, count(kept));
        let cost = (lanes * self.view.shape()[axis]).saturating_mul(self.effort.weight());
        if level >= MOST_CUTS || cost < 2 * PIECE {
            return None;
        }
        let reach = |other: usize| strides[other + usize::from(other >= axis)].unsigned_abs();
        let slowest = (0..kept.len()).filter(|&other| kept[other] > 1).max_by_key(|&other| reach(other))?;
        let (len, splits_rows) = (kept[slowest], reach(slowest) < strides[axis].unsigned_abs());
        let half = if len >= 16 * CHUNK { (len + CHUNK) / 2 / CHUNK * CHUNK } else { len / 2 };
        // Each piece of a fold goes through all the rows again, however little of them it needs.
        let is_eager = level < if self.effort == Effort::Fold && lanes < TILE { 1 } else { EAGER_CUTS };
        (!splits_rows || lanes >= 2 * TILE || is_eager).then_some((slowest, half))
    }

    /// Gives `reduce` the same part of every lane at a time, and then `join` each lane.
    #[track_caller]
    pub(super) fn in_parts<P: Clone + Send + Sync, U: Send>(
        &self,
        reduce: Reducer<'_, T, L, P>,
        join: Joiner<'_, T, P, U>,
    ) -> Array<U, Out> {
        let (view, axis) = (self.view, self.axis);
        let (len, lanes) = (view.shape()[axis], count(self.shape.lens()));
        let most = (len / SHORTEST_PART).min(view.len() / PIECE).clamp(1, MOST_PARTS);
        // A power of two shares out evenly on most machines.
        let parts = 1 << most.ilog2();
        let of_part = |part| {
            let [start, end] = [part, part + 1].map(|part| part_start(len, parts, part));
            filled_vec(lanes, |results| reduce(narrowed(view, axis, start, end - start), results))
        };
        let of_lanes = |by_part: Vec<Vec<P>>| -> Vec<U> {
            let of_lane = |found: &mut Vec<P>, place: usize| {
                found.clear();
                found.extend(by_part.iter().map(|results| results[place].clone()));
                join(Parts { lane: view.strided().lane(axis, place), found })
            };
            (0..lanes).into_par_iter().map_init(Vec::new, of_lane).collect()
        };
        // One scope for both steps spares a caller outside the pool from going to sleep twice.
        let joined = rayon::scope(|_| of_lanes((0..parts).into_par_iter().map(of_part).collect()));
        ArrayBase::new(Owned::build(self.shape, |results| {
            joined.into_iter().for_each(|next| results.push(next))
        }))
    }

    /// Whether whole lanes would leave threads idle, or have each read too little of a row.
    pub(super) fn are_few(&self) -> bool {
        self.are_fewer_than(ENOUGH_LANES)
    }

    fn are_fewer_than(&self, enough: usize) -> bool {
        let (lens, strides, axis) = (self.view.shape(), self.view.strides(), self.axis);
        let is_slower =
            |&other: &usize| other != axis && strides[other].unsigned_abs() >= strides[axis].unsigned_abs();
        let tables: usize = (0..lens.len()).filter(is_slower).map(|other| lens[other]).product();
        lens[axis] >= 2 * SHORTEST_PART && tables < 1 << EAGER_CUTS && count(self.shape.lens()) < enough
    }

    /// The `reduction` of whole lanes.
    #[track_caller]
    pub(super) fn reduce<R: Reduction<T, Output: Send> + Sync>(&self, reduction: R) -> Array<R::Output, Out> {
        let axis = self.axis;
        self.whole(&|view, results| view.push_reduced(axis, reduction, results))
    }

    /// The `partial` reduction of each part, and then `join`.
    #[track_caller]
    pub(super) fn reduce_parts<R: Reduction<T, Output: Clone + Send + Sync> + Sync, U: Send>(
        &self,
        partial: R,
        join: Joiner<'_, T, R::Output, U>,
    ) -> Array<U, Out> {
        let axis = self.axis;
        self.in_parts(&|view, results| view.push_reduced(axis, partial, results), join)
    }

    /// A reduction that gives the result of a lane when it is applied to those of its parts. A lane is read again
    /// if `is_suspect` says so of these results.
    #[track_caller]
    pub(super) fn reduce_twice<R: Reduction<T, Output = T> + Sync>(
        &self,
        reduction: R,
        is_suspect: fn(&T, &[T]) -> bool,
    ) -> Array<T, Out>
    where
        T: Clone + Send,
    {
        if !self.are_few() {
            return self.reduce(reduction);
        }
        self.reduce_parts(reduction, &|Parts { lane, found }| {
            let joined = reduction.reduce(Line::new(found).into());
            if is_suspect(&joined, found) { reduction.reduce(lane.into()) } else { joined }
        })
    }

    /// The least or the greatest element.
    #[track_caller]
    pub(super) fn extreme<R: Reduction<T, Output = T> + Sync>(&self, sought: R) -> Array<T, Out>
    where
        T: Clone + Send,
    {
        // Only primitive numbers fold. Among others some may have no order, and then the best depends on the cuts.
        if R::family() == Family::Folds && self.are_fewer_than(ENOUGH_EXACT_LANES) {
            self.reduce_parts(sought, &|parts| sought.reduce(Line::new(parts.found).into()))
        } else {
            self.reduce(sought)
        }
    }
}

fn narrowed<T, L: Shape>(
    view: ArrayView<'_, T, L>,
    axis: usize,
    start: usize,
    len: usize,
) -> ArrayView<'_, T, L> {
    ArrayBase::new(rearrange("lanes", view.data, |region| region.narrow_axis("lanes", axis, start, len)))
}
