//! An operand or an intermediate as the contraction sees it: an address, and a stride for each index.
#![forbid(unsafe_code)]

use super::order::IndexSet;
use crate::shape::pattern::MAX_INDICES;

/// It grants no access by itself. It is *readable* if every position within the lengths is.
pub(super) struct Term<T> {
    pub(super) origin: *mut T,
    /// By slot, and zero for an index that it lacks.
    pub(super) strides: [isize; MAX_INDICES],
    pub(super) indices: IndexSet,
}

impl<T> Term<T> {
    #[inline]
    pub(super) const fn without_indices(origin: *mut T) -> Self {
        Self { origin, strides: [0; MAX_INDICES], indices: 0 }
    }

    /// Lays it out without gaps, given its indices from the fastest to the slowest.
    pub(super) fn pack(&mut self, fastest_first: impl Iterator<Item = usize>, lens: &[usize]) {
        let mut stride = 1;
        for slot in fastest_first {
            self.strides[slot] = stride;
            self.indices |= 1 << slot;
            stride *= lens[slot] as isize;
        }
    }

    /// Those of `indices` that it has, from the shortest stride to the longest.
    pub(super) fn fastest_first(&self, indices: IndexSet) -> impl Iterator<Item = usize> {
        let mut left = indices & self.indices;
        core::iter::from_fn(move || {
            let slot = slots(left).min_by_key(|&slot| self.strides[slot].unsigned_abs())?;
            left ^= 1 << slot;
            Some(slot)
        })
    }
}

pub(super) fn slots(mut indices: IndexSet) -> impl Iterator<Item = usize> {
    core::iter::from_fn(move || {
        let slot = (indices != 0).then(|| indices.trailing_zeros() as usize)?;
        indices &= indices - 1;
        Some(slot)
    })
}

/// The strides of the left factor, the right factor and the target.
pub(super) type Strides<'a> = [&'a [isize; MAX_INDICES]; 3];

/// Indices that one stride steps through, in each of three terms.
#[derive(Clone, Copy)]
pub(super) struct MergedIndices {
    pub(super) indices: IndexSet,
    pub(super) len: usize,
    pub(super) steps: [isize; 3],
}

impl MergedIndices {
    const NONE: Self = Self { indices: 0, len: 1, steps: [0; 3] };

    /// The run that has `fastest`, and as many others of `among` as continue it.
    pub(super) fn from(
        fastest: Option<usize>,
        among: IndexSet,
        strides: Strides<'_>,
        lens: &[usize],
    ) -> Self {
        let Some(slot) = fastest else { return Self::NONE };
        let mut run = Self { indices: 1 << slot, len: lens[slot], steps: strides.map(|term| term[slot]) };
        while let Some(next) =
            slots(among & !run.indices).find(|&next| run.continues(strides.map(|term| term[next])))
        {
            run.indices |= 1 << next;
            run.len *= lens[next];
        }
        run
    }

    fn continues(&self, strides: [isize; 3]) -> bool {
        (0..3).all(|term| self.steps[term].checked_mul(self.len as isize) == Some(strides[term]))
    }

    pub(super) fn longest(among: IndexSet, strides: Strides<'_>, lens: &[usize]) -> Self {
        let runs = slots(among).map(|slot| Self::from(Some(slot), among, strides, lens));
        runs.max_by_key(|run| run.len).unwrap_or(Self::NONE)
    }
}

/// Calls `visit` with the three offsets of each position of `indices`, none of which has length 0. The
/// highest slot changes fastest.
#[inline]
pub(super) fn for_each_position(
    indices: IndexSet,
    strides: Strides<'_>,
    lens: &[usize],
    mut visit: impl FnMut([isize; 3]),
) {
    let (mut position, mut offsets) = ([0_usize; MAX_INDICES], [0_isize; 3]);
    'positions: loop {
        visit(offsets);
        let mut left = indices;
        while let Some(slot) = left.checked_ilog2().map(|slot| slot as usize) {
            let wraps = position[slot] + 1 == lens[slot];
            let distance = if wraps { -(position[slot] as isize) } else { 1 };
            position[slot] = position[slot].wrapping_add_signed(distance);
            for (offset, term) in offsets.iter_mut().zip(strides) {
                *offset += distance * term[slot];
            }
            if !wraps {
                continue 'positions;
            }
            left ^= 1 << slot;
        }
        return;
    }
}
