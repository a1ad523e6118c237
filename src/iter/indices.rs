//! The indices of a shape, as an iterator and as a producer.

use super::producer::{Cursor, Producer, SealedProducer};
use crate::array::ArrayBase;
use crate::layout::{Layout, Offsets};
use crate::shape::{IntoShape, Lens, OrPanic, Order, Shape};
use crate::storage::Data;
use core::iter::FusedIterator;

/// Every index of a shape, in row-major order. It is also a [`Producer`] until its first item is taken.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Indices<S: Shape>(Offsets<S::Lens>);

/// Every index of `shape`.
///
/// ```
/// use rankwise::indices;
///
/// assert!(indices((2, 2)).eq([(0, 0), (0, 1), (1, 0), (1, 1)]));
/// ```
///
/// # Panics
/// If there are more than `isize::MAX`.
#[inline]
#[track_caller]
#[doc(alias = "ndindex")]
pub fn indices<S: Shape>(shape: impl IntoShape<S>) -> Indices<S> {
    let (shape, _) = Order::with_shape("indices", shape).or_panic();
    Indices(Offsets::new(Layout::contiguous("indices", shape.to_raw(), Order::RowMajor).or_panic()))
}

/// Every index of `array`. It does not borrow the array.
///
/// ```
/// use rankwise::{indices_of, prelude::*};
///
/// let mut a = array![[1, 2, 3], [4, 5, 6]];
/// for (i, j) in indices_of(&a) {
///     a[[i, j]] = (10 * i + j) as i32;
/// }
/// assert_eq!(a, array![[0, 1, 2], [10, 11, 12]]);
/// ```
#[inline]
pub fn indices_of<T, D: Data<Elem = T>>(array: &ArrayBase<T, D>) -> Indices<D::Shape> {
    indices(array.raw_dim())
}

impl<S: Shape> Iterator for Indices<S> {
    type Item = S::Index;

    #[inline(always)]
    fn next(&mut self) -> Option<S::Index> {
        let index = self.0.front_index();
        self.0.next().map(|_| S::index_from(index))
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.0.size_hint()
    }
}

impl<S: Shape> DoubleEndedIterator for Indices<S> {
    #[inline]
    fn next_back(&mut self) -> Option<S::Index> {
        let index = self.0.back_index()?;
        self.0.next_back().map(|_| S::index_from(index))
    }
}

impl<S: Shape> ExactSizeIterator for Indices<S> {}
impl<S: Shape> FusedIterator for Indices<S> {}

/// Adds the traversal's index to the index at which its part starts.
#[derive(Clone)]
pub struct IndexCursor<S: Shape>(S::Lens);

impl<S: Shape> IndexCursor<S> {
    #[inline(always)]
    pub(super) fn from_origin(lens: &S::Lens) -> Self {
        Self(lens.origin())
    }
}

impl<S: Shape> Cursor for IndexCursor<S> {
    type Item = S::Index;
    const INDEXED: bool = true;

    #[inline(always)]
    unsafe fn item(&self, _: isize, index: &[usize]) -> S::Index {
        let mut sum = self.0;
        sum.as_mut().iter_mut().zip(index).for_each(|(start, position)| *start += position);
        S::index_from(sum)
    }

    #[inline]
    unsafe fn split_off(&self, _: isize, axis: usize, start: usize) -> Self {
        let mut origin = self.0;
        origin.as_mut()[axis] += start;
        Self(origin)
    }
}

// SAFETY: the lengths are those of `S`, and an index borrows nothing.
unsafe impl<S: Shape> SealedProducer for Indices<S> {}

#[diagnostic::do_not_recommend]
impl<S: Shape> Producer for Indices<S> {
    type Item = S::Index;
    type Shape = S;
    type Cursor = IndexCursor<S>;

    #[inline(always)]
    fn into_cursor(self) -> (IndexCursor<S>, Layout<S::Lens>) {
        let (_, layout) = super::subviews::remainder::<S>(&self.0);
        (IndexCursor(self.0.front_index()), layout)
    }
}
