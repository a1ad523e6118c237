//! The one planner. It orders and merges the axes of `N` operands, and covers their indices with planes.
//!
//! It knows neither shapes nor closures, so a program compiles it once for each number of operands.

use super::plane::{Dimension, Plane, Visitor, stepped};
use crate::shape::DynRank;
use crate::tuning::{CROWDED_STEP, STRIP};

/// The order in which the indices may be visited.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Visit {
    RowMajor,
    /// Whatever suits the memory of most operands.
    AnyOrder,
    /// By rising stride of the first operand.
    ByFirstOperand,
    /// The same, towards rising addresses and in long lines. The bits of a sum depend on this order.
    InLongLines,
}

/// `InLongLines` swaps a shorter axis for a longer one. The bits of a sum depend on it.
pub(crate) const LONG_LINE: usize = 8;

/// Ranks up to this are planned without clearing room for the highest.
const COMMON_RANK: usize = 4;

/// Covers each index of `rank` axes exactly once, until `visitor` returns `false`. `axis` is asked for each of
/// them, from the last to the first.
#[inline]
pub(crate) fn for_each_plane<const N: usize>(
    rank: usize,
    mut axis: impl FnMut(usize) -> Dimension<N>,
    visit: Visit,
    visitor: Visitor<'_, N>,
) {
    let (mut few, mut many);
    let unit = Dimension { len: 1, steps: [1; N] };
    let dimensions: &mut [Dimension<N>] = if rank <= COMMON_RANK {
        few = [unit; COMMON_RANK];
        &mut few
    } else {
        many = [unit; DynRank::MAX_RANK];
        &mut many
    };
    for (dimension, index) in dimensions.iter_mut().zip((0..rank).rev()) {
        *dimension = axis(index);
    }
    plan(dimensions, rank, visit, visitor);
}

/// The first `rank` of `all` are the axes, last one first. There are at least two, and the others have length 1.
fn plan<const N: usize>(all: &mut [Dimension<N>], rank: usize, visit: Visit, visitor: Visitor<'_, N>) {
    let (mut start, mut kept) = ([0_isize; N], 0);
    for next in 0..rank {
        let mut dimension = all[next];
        if dimension.len == 0 {
            return;
        }
        if visit == Visit::InLongLines && dimension.steps[0] < 0 {
            start = stepped(start, dimension.steps, dimension.len - 1);
            dimension.steps = stepped([0; N], dimension.steps, usize::MAX);
        }
        if dimension.len > 1 {
            // The sort is stable, so operands that are all row-major are visited in row-major order.
            let mut place = kept;
            while place > 0 && dimension.belongs_inside(all[place - 1], visit) {
                all[place] = all[place - 1];
                place -= 1;
            }
            (all[place], kept) = (dimension, kept + 1);
        }
    }
    let rank = merge(&mut all[..kept]);
    for unused in all.iter_mut().take(2).skip(rank) {
        *unused = Dimension { len: 1, steps: [1; N] };
    }
    let all = &mut all[..rank.max(2)];
    // A short line costs more to start than a poor stride does.
    if visit == Visit::InLongLines && all[0].len < LONG_LINE && all[1].len > all[0].len {
        all.swap(0, 1);
    }
    let tile = if visit == Visit::AnyOrder { choose_tile(all) } else { None };
    visit_planes(Plane { tile, ..Plane::new(start, all[1], all[0]) }, &all[2..], visitor);
}

impl<const N: usize> Dimension<N> {
    fn belongs_inside(self, inner: Self, visit: Visit) -> bool {
        match visit {
            Visit::RowMajor => false,
            // Each operand votes for the axis on which it steps less, unless it is broadcast along one of them.
            // On a tie, a very short axis gives way to a long one.
            Visit::AnyOrder => {
                let (mut lead, mut voters) = (0, 0);
                for operand in 0..N {
                    let (own, other) =
                        (self.steps[operand].unsigned_abs(), inner.steps[operand].unsigned_abs());
                    if own != 0 && other != 0 {
                        (lead, voters) = (lead + other.cmp(&own) as isize, voters + 1);
                    }
                }
                lead > 0 || (lead == 0 && voters > 1 && inner.len <= STRIP / 2 && self.len > STRIP)
            }
            // A broadcast axis goes outermost, where it does not break up the others.
            _ => self.steps[0].unsigned_abs().wrapping_sub(1) < inner.steps[0].unsigned_abs().wrapping_sub(1),
        }
    }
}

/// Joins each axis to the one inside it if every operand continues there, and returns how many are left.
fn merge<const N: usize>(all: &mut [Dimension<N>]) -> usize {
    let mut last = 0;
    for next in 1..all.len() {
        let (inner, outer) = (all[last], all[next]);
        let continues = |k: usize| inner.steps[k].checked_mul(inner.len as isize) == Some(outer.steps[k]);
        if (0..N).all(continues) {
            all[last].len *= outer.len;
        } else {
            last += 1;
            all[last] = outer;
        }
    }
    all.len().min(last + 1)
}

/// An operand whose own inner axis is another one uses a cache line per column, and needs them all again on the
/// next row. That axis becomes the rows, and tiles keep the lines in the cache.
fn choose_tile<const N: usize>(all: &mut [Dimension<N>]) -> Option<[usize; 2]> {
    if all[0].len <= 4 * STRIP {
        return None;
    }
    for operand in 0..N {
        let column_step = all[0].steps[operand].unsigned_abs();
        let (mut fastest, mut least) = (0, column_step);
        for (axis, dimension) in all.iter().enumerate() {
            let step = dimension.steps[operand].unsigned_abs();
            if dimension.len > 1 && step != 0 && step < least {
                (fastest, least) = (axis, step);
            }
        }
        if fastest > 0 {
            all.swap(1, fastest);
            return Some(match column_step {
                // Strips are tall for a copy, and low when more operands compete for the cache.
                step if step.is_multiple_of(CROWDED_STEP) => [if N <= 2 { 128 } else { STRIP }, STRIP],
                step if step <= 2 * STRIP => [usize::MAX, 256],
                _ => [usize::MAX, 1024],
            });
        }
    }
    None
}

fn visit_planes<const N: usize>(
    mut plane: Plane<N>,
    outer: &[Dimension<N>],
    visitor: Visitor<'_, N>,
) -> bool {
    let [inner @ .., outermost] = outer else { return visitor(&plane) };
    for _ in 0..outermost.len {
        if !visit_planes(plane, inner, visitor) {
            return false;
        }
        plane.start = stepped(plane.start, outermost.steps, 1);
    }
    true
}
