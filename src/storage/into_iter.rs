//! Moving the elements out of an owned array, one at a time.

use super::{Data, DataMut, Owned};
use crate::shape::{Order, Shape, is_inline};
use core::iter::FusedIterator;
use core::mem::MaybeUninit;
use core::ops::Range;
use core::ptr::NonNull;

/// The elements of an owned array by value, in row-major order.
#[must_use = "iterators are lazy"]
pub struct IntoIter<T, S: Shape> {
    /// Row-major and without hidden elements. The positions in `left` are still initialised.
    slots: Owned<MaybeUninit<T>, S>,
    left: Range<usize>,
}

impl<T, S: Shape> IntoIter<T, S> {
    #[inline]
    pub(crate) fn new(owned: Owned<T, S>) -> Self {
        let left = 0..owned.region().layout().count();
        // SAFETY: a `MaybeUninit<T>` has the layout of a `T`, and takes any value. The elements are
        // exactly the positions in `left`, so `drop` finds them all.
        let slots = unsafe {
            if const { is_inline::<S>() } { owned.reinterpret() } else { owned.compact().reinterpret() }
        };
        Self { slots, left }
    }

    /// # Safety
    /// `position` was just taken out of `left`.
    #[inline]
    unsafe fn take(&mut self, position: usize) -> T {
        // SAFETY: the element is initialised, and nothing reads or drops it again.
        unsafe { self.slots.parts().0.add(position).read().assume_init() }
    }
}

impl<T, S: Shape> Owned<T, S> {
    /// The same array in row-major order, with no hidden elements.
    #[inline]
    pub(super) fn compact(self) -> Self {
        let layout = *self.region().layout();
        let is_compact = |heap: &super::Heap<T, S::Lens>| {
            heap.buffer.len() == layout.count() && layout.is_contiguous(Order::RowMajor)
        };
        if self.heap().is_none_or(is_compact) { self } else { self.moved_to_new_buffer() }
    }

    #[inline]
    pub(super) fn moved_to_new_buffer(self) -> Self {
        let shape = S::from_raw(self.region().layout().raw_lens());
        self.moved_into(shape, Order::RowMajor)
    }
}

impl<T, S: Shape> Iterator for IntoIter<T, S> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        // SAFETY: the position has just left the range.
        self.left.next().map(|position| unsafe { self.take(position) })
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.left.size_hint()
    }
}

impl<T, S: Shape> DoubleEndedIterator for IntoIter<T, S> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        // SAFETY: the position has just left the range.
        self.left.next_back().map(|position| unsafe { self.take(position) })
    }
}

impl<T, S: Shape> ExactSizeIterator for IntoIter<T, S> {}
impl<T, S: Shape> FusedIterator for IntoIter<T, S> {}

impl<T, S: Shape> core::fmt::Debug for IntoIter<T, S> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("IntoIter").field("len", &self.len()).finish_non_exhaustive()
    }
}

impl<T, S: Shape> Drop for IntoIter<T, S> {
    fn drop(&mut self) {
        // SAFETY: exactly the positions in `left` are still initialised.
        unsafe {
            let start = self.slots.parts_mut().0.add(self.left.start).cast::<T>();
            NonNull::slice_from_raw_parts(start, self.left.len()).drop_in_place();
        }
    }
}
