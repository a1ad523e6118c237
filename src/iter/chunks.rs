//! Chunks along one axis. The last may be shorter, which sets them apart from `Subviews`.

use super::producer::{Cursor, Producer, Repeatable, SealedProducer};
use super::subviews::AnyView;
use crate::array::{ArrayBase, ArrayView, ArrayViewMut};
use crate::layout::Layout;
use crate::shape::rules::AxisOf;
use crate::shape::{Dyn, OrPanic, Order, Rank, Shape};
use crate::storage::{Data, DataMut, DataView, LensOf, RawView};
use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;
use core::ops::Range;

/// Its offsets count chunks and not elements, so it knows the last one even where strides are zero.
pub struct ChunkCursor<V: AnyView> {
    whole: RawView<<V::Data as Data>::Elem, LensOf<V::Data>>,
    /// An axis whose length the type of `V` leaves open.
    axis: usize,
    size: usize,
    /// The number of the chunk at offset zero.
    first: usize,
    borrow: PhantomData<V>,
}

// SAFETY: it stands for views `V`, and gives no other access.
unsafe impl<V: AnyView + Send> Send for ChunkCursor<V> {}
// SAFETY: as above.
unsafe impl<V: AnyView + Sync> Sync for ChunkCursor<V> {}

impl<V: AnyView + Copy> Clone for ChunkCursor<V> {
    #[inline]
    fn clone(&self) -> Self {
        Self { ..*self }
    }
}

#[diagnostic::do_not_recommend]
impl<T, S: Shape> Repeatable for ChunkCursor<ArrayView<'_, T, S>> {}

impl<V: AnyView> Cursor for ChunkCursor<V> {
    type Item = V;

    #[inline(always)]
    unsafe fn item(&self, offset: isize, _: &[usize]) -> V {
        let start = (self.first + offset as usize) * self.size;
        let len = self.size.min(self.whole.layout.lens()[self.axis] - start);
        let chunk = self.whole.region().narrow_axis("axis_chunks_iter", self.axis, start, len).or_panic();
        // SAFETY: the chunk lies in the borrowed view and differs from it only in a run-time length.
        // Chunks with different numbers are disjoint, and a mutable one comes once.
        V::wrap(unsafe { V::Data::from_raw(RawView::new(self.whole.ptr, chunk)) })
    }

    #[inline]
    unsafe fn split_off(&self, offset: isize, _: usize, _: usize) -> Self {
        Self { first: self.first + offset as usize, ..*self }
    }
}

/// Views `V` of consecutive ranges of one axis, all of one length but for the last.
///
/// It is an iterator, and a [`Producer`] with one axis.
#[must_use = "iterators are lazy"]
#[doc(alias = "AxisChunksIter", alias = "AxisChunksIterMut")]
pub struct AxisChunks<V: AnyView> {
    cursor: ChunkCursor<V>,
    left: Range<usize>,
}

impl<V: AnyView> AxisChunks<V> {
    /// The first `count` chunks, and the rest.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![1, 2, 3];
    /// let (head, mut tail) = a.axis_chunks_iter(Ax::<0>, 2).split_at(1);
    /// assert_eq!((head.len(), tail.next().unwrap()[0]), (1, 3));
    /// ```
    ///
    /// # Panics
    /// If there are fewer than `count`.
    #[inline]
    #[track_caller]
    pub fn split_at(self, count: usize) -> (Self, Self) {
        assert!(count <= self.len(), "split_at: cannot split {} chunks at {count}", self.len());
        let middle = self.left.start + count;
        // SAFETY: the offset is zero, and the two halves have different chunks left.
        let twin = unsafe { self.cursor.split_off(0, 0, 0) };
        (
            Self { cursor: self.cursor, left: self.left.start..middle },
            Self { cursor: twin, left: middle..self.left.end },
        )
    }
}

macro_rules! take {
    ($($method:ident($($count:ident)?))*) => {$(
        #[inline]
        fn $method(&mut self $(, $count: usize)?) -> Option<V> {
            // SAFETY: the range holds numbers of chunks, and each leaves it once.
            self.left.$method($($count)?).map(|number| unsafe { self.cursor.item(number as isize, &[]) })
        }
    )*};
}

impl<V: AnyView> Iterator for AxisChunks<V> {
    type Item = V;

    take!(next() nth(count));

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.left.size_hint()
    }
}

impl<V: AnyView> DoubleEndedIterator for AxisChunks<V> {
    take!(next_back() nth_back(count));
}

impl<V: AnyView> ExactSizeIterator for AxisChunks<V> {}
impl<V: AnyView> FusedIterator for AxisChunks<V> {}

impl<V: AnyView + Copy> Clone for AxisChunks<V> {
    #[inline]
    fn clone(&self) -> Self {
        Self { cursor: self.cursor.clone(), left: self.left.clone() }
    }
}

impl<V: AnyView> fmt::Debug for AxisChunks<V> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("AxisChunks")
            .field("len", &self.len())
            .field("axis", &self.cursor.axis)
            .field("size", &self.cursor.size)
            .finish()
    }
}

// SAFETY: the layout has one index for each chunk that is left, and chunks are disjoint.
unsafe impl<V: AnyView> SealedProducer for AxisChunks<V> {}

#[diagnostic::do_not_recommend]
impl<V: AnyView> Producer for AxisChunks<V> {
    type Item = V;
    type Shape = Rank<1>;
    type Cursor = ChunkCursor<V>;

    #[inline]
    fn into_cursor(self) -> (ChunkCursor<V>, Layout<[usize; 1]>) {
        let numbers = Layout::contiguous("zip", [self.len()], Order::RowMajor).or_panic();
        (ChunkCursor { first: self.left.start, ..self.cursor }, numbers)
    }
}

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// Consecutive views that are `size` long on `axis`, and whole on the other axes. The last one is shorter
    /// if `size` does not divide the axis. That length becomes `_`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let points = Array::<f32, _>::zeros(shape![5, 3]);
    /// assert!(points.axis_chunks_iter(Ax::<0>, 2).map(|batch| batch.nrows()).eq([2, 2, 1]));
    /// ```
    ///
    /// # Panics
    /// If `size` is zero. Also if `axis` is out of range.
    #[inline]
    #[track_caller]
    #[doc(alias = "array_split")]
    pub fn axis_chunks_iter<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Replaced<Dyn> = Out>,
        size: usize,
    ) -> AxisChunks<ArrayView<'_, T, Out>> {
        self.view().cut_chunks("axis_chunks_iter", axis, size)
    }

    /// The views of [`axis_chunks_iter`](Self::axis_chunks_iter), mutably.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// for (mut chunk, value) in a.axis_chunks_iter_mut(Ax::<1>, 2).zip([7, 8]) {
    ///     chunk.fill(value);
    /// }
    /// assert_eq!(a, array![[7, 7, 8], [7, 7, 8]]);
    /// ```
    ///
    /// # Panics
    /// If `size` is zero. Also if `axis` is out of range.
    #[inline]
    #[track_caller]
    pub fn axis_chunks_iter_mut<Out: Shape>(
        &mut self,
        axis: impl AxisOf<S, Replaced<Dyn> = Out>,
        size: usize,
    ) -> AxisChunks<ArrayViewMut<'_, T, Out>>
    where
        D: DataMut,
    {
        self.view_mut().cut_chunks("axis_chunks_iter_mut", axis, size)
    }
}

impl<T, S: Shape, D: DataView<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// [`axis_chunks_iter`](Self::axis_chunks_iter) for the whole lifetime of a view or a mutable view.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let mut pairs = a.row(1).into_axis_chunks_iter(Ax::<0>, 2); // outlives the view of the row
    /// assert_eq!(pairs.next().unwrap(), array![4, 5]);
    /// ```
    ///
    /// # Panics
    /// If `size` is zero. Also if `axis` is out of range.
    #[inline]
    #[track_caller]
    #[doc(alias = "into_axis_chunks_iter_mut")]
    pub fn into_axis_chunks_iter<Out: Shape>(
        self,
        axis: impl AxisOf<S, Replaced<Dyn> = Out>,
        size: usize,
    ) -> AxisChunks<ArrayBase<T, D::Part<Out>>> {
        self.cut_chunks("into_axis_chunks_iter", axis, size)
    }

    #[inline]
    #[track_caller]
    fn cut_chunks<Out: Shape>(
        self,
        operation: &'static str,
        axis: impl AxisOf<S, Replaced<Dyn> = Out>,
        size: usize,
    ) -> AxisChunks<ArrayBase<T, D::Part<Out>>> {
        let axis = self.axis_index(operation, axis);
        let raw = self.data.into_raw();
        let count = raw.layout.count_chunks(operation, axis, size).or_panic();
        let whole = RawView { ptr: raw.ptr, layout: *raw.region().retyped(operation).or_panic().layout() };
        AxisChunks {
            cursor: ChunkCursor { whole, axis, size, first: 0, borrow: PhantomData },
            left: 0..count,
        }
    }
}
