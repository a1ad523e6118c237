//! Builds a new array from ranges of an old one. Selecting, padding, rolling and tiling are all this.
#![forbid(unsafe_code)]

use crate::array::{Array, ArrayBase, ArrayView};
use crate::layout::{check_count, count};
use crate::shape::{Shape, ShapeError, checked_shape};
use crate::storage::{Filler, Owned, rearrange};
use core::ops::Range;

/// The next positions along one axis of the result.
pub(super) enum Piece<'a, T> {
    /// These positions of the same axis of the source.
    Copied(Range<usize>),
    /// One position, which holds this value throughout.
    Constant(&'a T),
}

impl<T> Piece<'_, T> {
    #[inline(always)]
    pub(super) fn at(position: usize) -> Self {
        Self::Copied(position..position + 1)
    }
}

/// The row-major array of lengths `lens`. Each axis in `changed` is made of its `pieces`, and the others
/// are those of `source`.
#[inline]
pub(super) fn assemble<'a, T: Clone + 'a, S: Shape, Out: Shape, Pieces: Iterator<Item = Piece<'a, T>>>(
    operation: &'static str,
    source: ArrayView<'_, T, S>,
    lens: S::Lens,
    changed: Range<usize>,
    pieces: impl Fn(usize) -> Pieces,
) -> Result<Array<T, Out>, ShapeError> {
    let lens = lens.as_ref();
    check_count(operation, lens, size_of::<T>())?;
    let shape = checked_shape::<Out>(operation, lens)?;
    let plan = Plan { source_lens: source.shape(), lens, changed, pieces };
    Ok(ArrayBase::new(Owned::build(shape, |filler| match source.to_slice() {
        _ if lens.contains(&0) => {}
        Some(elements) => plan.write(elements, 0, filler),
        None => plan.write(source.retyped::<S::Loose>(operation), 0, filler),
    })))
}

struct Plan<'a, Pieces> {
    source_lens: &'a [usize],
    lens: &'a [usize],
    changed: Range<usize>,
    pieces: Pieces,
}

impl<'a, T: Clone + 'a, Pieces: Iterator<Item = Piece<'a, T>>, F: Fn(usize) -> Pieces> Plan<'_, F> {
    /// `block` is the source at one index of the axes before `axis`.
    fn write(&self, block: impl Block<T>, axis: usize, filler: &mut Filler<'_, T>) {
        if axis >= self.changed.end {
            return block.push_to(filler);
        }
        let layer = count(&self.source_lens[axis + 1..]);
        let descend = |positions: Range<usize>, filler: &mut Filler<'_, T>| {
            positions.for_each(|at| self.write(block.narrowed(axis, at..at + 1, layer), axis + 1, filler));
        };
        if axis < self.changed.start {
            return descend(0..self.source_lens[axis], filler);
        }
        let (is_last, new_layer) = (axis + 1 == self.changed.end, count(&self.lens[axis + 1..]));
        (self.pieces)(axis).for_each(
            #[inline(always)]
            |piece| match piece {
                Piece::Copied(positions) if is_last => block.narrowed(axis, positions, layer).push_to(filler),
                Piece::Copied(positions) => descend(positions, filler),
                Piece::Constant(value) => (0..new_layer).for_each(|_| filler.push(value.clone())),
            },
        );
    }
}

/// Elements in row-major order: a slice if they lie that way, and otherwise a view.
pub(super) trait Block<T>: Copy {
    /// Some positions of the first axis that is still whole. Each has `layer` elements.
    fn narrowed(self, axis: usize, positions: Range<usize>, layer: usize) -> Self;

    fn push_to(self, filler: &mut Filler<'_, T>);
}

impl<T: Clone> Block<T> for &[T] {
    #[inline(always)]
    fn narrowed(self, _: usize, positions: Range<usize>, layer: usize) -> Self {
        &self[positions.start * layer..positions.end * layer]
    }

    #[inline(always)]
    fn push_to(self, filler: &mut Filler<'_, T>) {
        match self {
            [only] => filler.push(only.clone()),
            _ => filler.push_clones(self),
        }
    }
}

impl<T: Clone, S: Shape> Block<T> for ArrayView<'_, T, S> {
    #[inline]
    fn narrowed(self, axis: usize, positions: Range<usize>, _: usize) -> Self {
        ArrayBase::new(rearrange("copy", self.data, |region| {
            region.narrow_axis("copy", axis, positions.start, positions.len())
        }))
    }

    #[inline]
    fn push_to(self, filler: &mut Filler<'_, T>) {
        match self.to_slice() {
            Some(elements) => elements.push_to(filler),
            None => self.iter().for_each(|element| filler.push(element.clone())),
        }
    }
}

impl<T: Clone, S: Shape> ArrayView<'_, T, S> {
    /// [`assemble`] for one axis, whose pieces have `len` positions in all.
    #[inline]
    pub(super) fn reassembled<'a, Out: Shape, Pieces: Iterator<Item = Piece<'a, T>>>(
        self,
        operation: &'static str,
        axis: usize,
        len: usize,
        pieces: impl Fn() -> Pieces,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: 'a,
    {
        let mut lens = self.raw_dim().to_raw();
        lens.as_mut()[axis] = len;
        assemble(operation, self, lens, axis..axis + 1, |_| pieces())
    }
}
