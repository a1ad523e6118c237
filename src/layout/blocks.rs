//! Plans a traversal of several layouts with the same lengths: order the axes by stride, merge them,
//! and tile where the operands disagree. The plan is a sequence of two-dimensional blocks.

use crate::shape::Lens;

/// The order in which a traversal may visit the elements.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Visit {
    /// Whatever suits the memory.
    AnyOrder,
    RowMajor,
}

/// `rows` times `columns` positions of `N` operands.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Block<const N: usize> {
    pub(crate) start: [isize; N],
    pub(crate) rows: usize,
    pub(crate) columns: usize,
    pub(crate) row_steps: [isize; N],
    pub(crate) column_steps: [isize; N],
    /// Go down a strip of `STRIP` columns before the next, and not along each row.
    pub(crate) by_strips: bool,
}

/// As many cache lines as one set of a common L1 cache holds.
pub(crate) const STRIP: usize = 8;

/// Positions this many elements apart all fall into a few sets of the cache.
#[inline(always)]
pub(crate) fn crowds_the_cache(step: usize) -> bool {
    step != 0 && step.is_multiple_of(128)
}

/// Up to this many elements, planning costs more than any order can.
const UNPLANNED: usize = 256;

impl<const N: usize> Block<N> {
    /// A small matrix or any vector as one block in row-major order.
    #[inline(always)]
    pub(crate) fn unplanned<L: Lens>(lens: &L, strides: &[L::Strides; N]) -> Option<Self> {
        let (rows, columns) = match *lens.as_ref() {
            [columns @ 1..=usize::MAX] => (1, columns),
            [rows, columns @ 1..=UNPLANNED] if rows * columns <= UNPLANNED => (rows, columns),
            _ => return None,
        };
        Some(Self::whole(rows, columns, strides))
    }

    /// A matrix of any size as one block, for a caller that chooses the order.
    #[inline(always)]
    pub(crate) fn of_matrix<L: Lens>(lens: &L, strides: &[L::Strides; N]) -> Option<Self> {
        let &[rows, columns] = lens.as_ref() else { return None };
        Some(Self::whole(rows, columns, strides))
    }

    #[inline(always)]
    fn whole(rows: usize, columns: usize, strides: &[impl AsRef<[isize]>; N]) -> Self {
        let mut block =
            Self { start: [0; N], rows, columns, row_steps: [0; N], column_steps: [0; N], by_strips: false };
        for (operand, strides) in strides.iter().enumerate() {
            block.row_steps[operand] = strides.as_ref()[0];
            block.column_steps[operand] = strides.as_ref()[strides.as_ref().len() - 1];
        }
        block
    }
}

/// Covers every index exactly once.
pub(crate) struct Blocks<L: Lens, const N: usize> {
    /// The merged axes, fastest first. Those from `rank` on are unused.
    lens: L,
    strides: [L::Strides; N],
    rank: usize,
    /// Where the next block starts on each merged axis.
    index: L,
    /// The most columns and rows in a block.
    tile: [usize; 2],
    by_strips: bool,
    done: bool,
}

impl<L: Lens, const N: usize> Blocks<L, N> {
    pub(crate) fn new(lens: L, strides: [L::Strides; N], visit: Visit) -> Self {
        let (rank, done) = (lens.as_ref().len(), lens.as_ref().contains(&0));
        let mut plan =
            Self { lens, strides, rank, index: lens.origin(), tile: [usize::MAX; 2], by_strips: false, done };
        (0..rank / 2).for_each(|axis| plan.swap(axis, rank - 1 - axis));
        if visit == Visit::AnyOrder {
            plan.sort();
        }
        plan.merge();
        if visit == Visit::AnyOrder {
            plan.choose_tile();
        }
        plan
    }

    /// For a caller that tiles by itself.
    pub(crate) fn untiled(self) -> Self {
        Self { tile: [usize::MAX; 2], ..self }
    }

    #[inline(always)]
    fn len(&self, axis: usize) -> usize {
        if axis < self.rank { self.lens.as_ref()[axis] } else { 1 }
    }

    #[inline(always)]
    fn steps(&self, axis: usize) -> [isize; N] {
        let mut steps = [0; N];
        if axis < self.rank {
            for (step, strides) in steps.iter_mut().zip(&self.strides) {
                *step = strides.as_ref()[axis];
            }
        }
        steps
    }

    #[inline(always)]
    fn swap(&mut self, first: usize, second: usize) {
        self.lens.as_mut().swap(first, second);
        for strides in &mut self.strides {
            strides.as_mut().swap(first, second);
        }
    }

    /// Stable, so that operands that are all row-major are visited in row-major order.
    fn sort(&mut self) {
        for axis in 1..self.rank {
            for later in (1..=axis).rev() {
                if !self.belongs_inside(later, later - 1) {
                    break;
                }
                self.swap(later - 1, later);
            }
        }
    }

    /// Each operand votes for the axis on which it steps less, unless it is broadcast along one of them.
    /// On a tie, a very short axis gives way to a long one.
    #[inline(always)]
    fn belongs_inside(&self, outer: usize, inner: usize) -> bool {
        if self.len(outer) == 1 || self.len(inner) == 1 {
            return self.len(outer) > 1;
        }
        let (mut lead, mut voters) = (0, 0);
        for (outer, inner) in self.steps(outer).into_iter().zip(self.steps(inner)) {
            if outer != 0 && inner != 0 {
                lead += inner.unsigned_abs().cmp(&outer.unsigned_abs()) as isize;
                voters += 1;
            }
        }
        lead > 0 || (lead == 0 && voters > 1 && self.len(inner) <= STRIP / 2 && self.len(outer) > STRIP)
    }

    fn merge(&mut self) {
        let mut kept = 0_usize;
        for axis in 0..self.rank {
            if self.len(axis) == 1 {
                continue;
            }
            let continues = |inner: usize| {
                let len = self.len(inner) as isize;
                self.steps(inner)
                    .iter()
                    .zip(self.steps(axis))
                    .all(|(step, next)| step.checked_mul(len) == Some(next))
            };
            if kept > 0 && continues(kept - 1) {
                self.lens.as_mut()[kept - 1] *= self.len(axis);
            } else {
                self.swap(kept, axis);
                kept += 1;
            }
        }
        self.rank = kept;
    }

    /// An operand whose own inner axis is another one uses a cache line per column, and needs them all
    /// again on the next row. Tiles keep them in the cache.
    fn choose_tile(&mut self) {
        if self.len(0) <= 4 * STRIP {
            return;
        }
        for (operand, column_step) in self.steps(0).map(isize::unsigned_abs).into_iter().enumerate() {
            let step_on = |axis: usize| self.strides[operand].as_ref()[axis].unsigned_abs();
            let fastest = (1..self.rank).filter(|&axis| step_on(axis) != 0).min_by_key(|&axis| step_on(axis));
            if let Some(axis) = fastest.filter(|&axis| step_on(axis) < column_step) {
                self.swap(1, axis);
                // Strips are tall for a copy, and low when more operands compete for the cache.
                self.by_strips = crowds_the_cache(column_step);
                self.tile = match self.by_strips {
                    true => [usize::MAX, if N <= 2 { 128 } else { STRIP }],
                    false if column_step <= 2 * STRIP => [256, usize::MAX],
                    false => [1024, usize::MAX],
                };
                return;
            }
        }
    }
}

impl<L: Lens, const N: usize> Iterator for Blocks<L, N> {
    type Item = Block<N>;

    fn next(&mut self) -> Option<Block<N>> {
        if self.done {
            return None;
        }
        let mut start = [0; N];
        let mut size = [1; 2];
        // The index counts up like an odometer. `done` is its carry.
        self.done = true;
        for axis in 0..self.rank {
            let (at, len) = (self.index.as_ref()[axis], self.len(axis));
            for (start, step) in start.iter_mut().zip(self.steps(axis)) {
                *start += at as isize * step;
            }
            let taken = self.tile.get(axis).map_or(1, |&most| most.min(len - at));
            if let Some(size) = size.get_mut(axis) {
                *size = taken;
            }
            if self.done {
                self.done = at + taken == len;
                self.index.as_mut()[axis] = if self.done { 0 } else { at + taken };
            }
        }
        Some(Block {
            start,
            columns: size[0],
            rows: size[1],
            column_steps: self.steps(0),
            row_steps: self.steps(1),
            by_strips: self.by_strips,
        })
    }
}
