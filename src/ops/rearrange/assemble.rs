//! Builds a new array from ranges of an old one. Selecting, padding, rolling and tiling are all this.

use crate::array::{Array, ArrayBase, ArrayView};
use crate::layout::{check_count, count};
use crate::shape::{Lens, Order, Shape, ShapeError, checked_shape, is_inline};
use crate::storage::{Filler, Owned, rearrange};
use crate::tuning::WIDE_RUN;
use core::ops::Range;

/// The next positions along one axis of the result.
pub(crate) enum Piece<'a, T> {
    /// These positions of the same axis of the source.
    Copied(Range<usize>),
    /// One position, so many times.
    Repeated(usize, usize),
    /// One position, which holds this value throughout.
    Constant(&'a T),
}

impl<T> Piece<'_, T> {
    #[inline]
    pub(crate) fn at(position: usize) -> Self {
        Self::Copied(position..position + 1)
    }
}

/// The array of lengths `lens`. Each axis in `changed` is made of its `pieces`, and the others are those of
/// `source`. Like a plain copy, it is column-major on the heap if `source` is.
#[inline]
pub(super) fn assemble<'a, T: Clone + 'a, S: Shape, Out: Shape, Pieces: Iterator<Item = Piece<'a, T>>>(
    operation: &'static str,
    source: ArrayView<'_, T, S>,
    mut lens: S::Lens,
    mut changed: Range<usize>,
    pieces: impl Fn(usize) -> Pieces,
) -> Result<Array<T, Out>, ShapeError> {
    check_count(operation, lens.as_ref(), size_of::<T>())?;
    let shape = checked_shape::<Out>(operation, lens.as_ref())?;
    let (mut source, rank) = (source.retyped::<S::Loose>(operation), shape.ndim());
    // A column-major array is the row-major one of the axes in reverse.
    let is_mirrored = !is_inline::<Out>() && !source.is_standard_layout() && source.t().is_standard_layout();
    if is_mirrored {
        source.reverse_axes();
        lens.as_mut().reverse();
        changed = rank - changed.end..rank - changed.start;
    }
    let pieces = |axis: usize| pieces(if is_mirrored { rank - 1 - axis } else { axis });
    let plan = Assembly { source_lens: source.shape(), lens: lens.as_ref(), changed, pieces };
    let owned = Owned::build(shape, |filler| match source.to_slice() {
        _ if plan.lens.contains(&0) => {}
        _ if plan.changed.is_empty() => source.push_to(filler),
        Some(elements) => plan.write(elements, 0, filler),
        None => plan.write(source, 0, filler),
    });
    Ok(ArrayBase::new(if is_mirrored { owned.laid_out(Order::ColumnMajor) } else { owned }))
}

struct Assembly<'a, Pieces> {
    source_lens: &'a [usize],
    lens: &'a [usize],
    changed: Range<usize>,
    pieces: Pieces,
}

impl<'a, T: Clone + 'a, Pieces: Iterator<Item = Piece<'a, T>>, F: Fn(usize) -> Pieces> Assembly<'_, F> {
    /// `block` is the source at one index of the axes before `axis`.
    fn write(&self, block: impl Source<T>, axis: usize, filler: &mut Filler<'_, T>) {
        let last = self.changed.end - 1;
        let (layers, last_layers) = (self.layers(axis), self.layers(last));
        if axis == last {
            return self.write_last(block, last_layers, filler);
        }
        let descend = |positions: Range<usize>, filler: &mut Filler<'_, T>| {
            for inner in positions.map(|at| block.narrowed(axis, at..at + 1, layers.0)) {
                // The last level is in this loop, since a call would cost more than a short row.
                if axis + 1 == last {
                    self.write_last(inner, last_layers, filler);
                } else {
                    self.write(inner, axis + 1, filler);
                }
            }
        };
        if axis < self.changed.start {
            return descend(0..self.source_lens[axis], filler);
        }
        (self.pieces)(axis).for_each(|piece| match piece {
            Piece::Copied(positions) => descend(positions, filler),
            Piece::Repeated(at, times) => (0..times).for_each(|_| descend(at..at + 1, filler)),
            Piece::Constant(value) => (0..layers.1).for_each(|_| filler.push(value.clone())),
        });
    }

    /// [`write`](Self::write) for the last axis that changes, whose pieces are copied whole.
    #[inline(always)]
    fn write_last(&self, block: impl Source<T>, layers: (usize, usize), filler: &mut Filler<'_, T>) {
        let axis = self.changed.end - 1;
        for piece in (self.pieces)(axis) {
            match piece {
                Piece::Copied(positions) => block.push_range(axis, positions, layers.0, filler),
                Piece::Repeated(at, times) if layers.0 == 1 => {
                    let element = block.element(axis, at);
                    filler.extend_with(times, |_| element.clone());
                }
                Piece::Repeated(at, times) => {
                    (0..times).for_each(|_| block.push_range(axis, at..at + 1, layers.0, filler))
                }
                Piece::Constant(value) => (0..layers.1).for_each(|_| filler.push(value.clone())),
            }
        }
    }

    /// The number of elements at one position of `axis`, in the source and in the result.
    #[inline]
    fn layers(&self, axis: usize) -> (usize, usize) {
        (count(&self.source_lens[axis + 1..]), count(&self.lens[axis + 1..]))
    }
}

/// Elements in row-major order: a slice if they lie that way, and otherwise a view.
pub(super) trait Source<T>: Copy {
    /// Some positions of the first axis that is still whole. Each has `layer` elements.
    fn narrowed(self, axis: usize, positions: Range<usize>, layer: usize) -> Self;

    fn push_to(self, filler: &mut Filler<'_, T>);

    /// The one element at this position, of a block whose other axes have a length of 1.
    fn element(&self, axis: usize, position: usize) -> &T;

    #[inline]
    fn push_range(self, axis: usize, positions: Range<usize>, layer: usize, filler: &mut Filler<'_, T>) {
        self.narrowed(axis, positions, layer).push_to(filler);
    }
}

impl<T: Clone> Source<T> for &[T] {
    #[inline]
    fn element(&self, _: usize, position: usize) -> &T {
        &self[position]
    }

    #[inline]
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

impl<T: Clone, S: Shape> Source<T> for ArrayView<'_, T, S> {
    #[inline(always)]
    fn element(&self, axis: usize, position: usize) -> &T {
        let mut index = self.raw_dim().to_raw().origin();
        index.as_mut()[axis] = position;
        &self[index.as_ref()]
    }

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
            None if self.len() >= WIDE_RUN => filler.push_view(self.data),
            None => self.iter().for_each(|element| filler.push(element.clone())),
        }
    }

    #[inline(always)]
    fn push_range(self, axis: usize, positions: Range<usize>, layer: usize, filler: &mut Filler<'_, T>) {
        if layer == 1 && positions.len() == 1 {
            filler.push(self.element(axis, positions.start).clone());
        } else {
            self.narrowed(axis, positions, layer).push_to(filler);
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
