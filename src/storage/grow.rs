//! Growing a heap array along one axis.

use super::heap::clone_to;
use super::relocate::Donor;
use super::{Data, Heap, Owned, View};
use crate::layout::{Layout, Region, cannot_grow, check_count, too_large};
use crate::shape::{Detail, ErrorKind, Lens, Order, Shape, ShapeError};
use core::mem::needs_drop;

impl<T, S: Shape> Owned<T, S> {
    /// Makes room for `additional` more positions along `axis`, which is in range.
    pub(crate) fn reserve(
        &mut self,
        operation: &'static str,
        axis: usize,
        additional: usize,
    ) -> Result<(), ShapeError> {
        self.growing(operation, axis)?.reserve(operation, axis, additional).map(drop)
    }

    /// Clones `part` onto the end of `axis`, which is in range. An error or a panic changes no element.
    #[inline]
    pub(crate) fn append(
        &mut self,
        operation: &'static str,
        axis: usize,
        part: View<'_, T, S::Loose>,
    ) -> Result<(), ShapeError>
    where
        T: Clone,
    {
        let heap = self.growing(operation, axis)?;
        let (lens, added) = (heap.region.lens(), part.region());
        let fits = |other: usize| other == axis || lens[other] == added.lens()[other];
        if lens.len() != added.lens().len() || !(0..lens.len()).all(fits) {
            return Err(cannot_grow(operation, lens, axis, added.lens()));
        }
        let grown = heap.reserve(operation, axis, added.lens()[axis])?;
        // SAFETY: the region is the view's own, and a loose shape takes any lengths. `reserve` left room
        // after the last element, and with `axis` outermost the new elements follow in just this order.
        unsafe {
            let part = part.narrow::<S::Loose>(added.move_axis(axis, 0));
            clone_to(part, heap.base_mut().add(heap.buffer.len()), Order::RowMajor);
            heap.buffer.set_len(grown.layout().count());
        }
        heap.region = grown;
        Ok(())
    }

    /// The common case of a loop of pushes: adds one position to `axis`, if the array is already laid out
    /// for that and has room. `run` must be that position's elements in row-major order.
    #[inline(always)]
    pub(crate) fn push_in_place(&mut self, axis: usize, run: &[T]) -> bool
    where
        T: Clone,
    {
        // After a panicking `clone`, the buffer would keep part of the run, which only a drop could notice.
        if const { needs_drop::<T>() || size_of::<T>() == 0 } || matches!(S::KNOWN.get(axis), Some(Some(_))) {
            return false;
        }
        let Some(heap) = self.heap_mut() else { return false };
        let (len, capacity) = (heap.buffer.len(), heap.buffer.capacity());
        if !heap.region.ends_with_outermost(axis, run.len(), len) || capacity - len < run.len() {
            return false;
        }
        heap.buffer.extend_from_slice(run);
        heap.region.lengthen(axis);
        true
    }

    #[inline]
    fn growing(&mut self, operation: &'static str, axis: usize) -> Result<&mut Heap<T, S::Lens>, ShapeError> {
        let fixed = matches!(S::KNOWN.get(axis), Some(Some(_)));
        self.heap_mut().filter(|_| !fixed).ok_or_else(|| {
            let details = [Detail::Count(axis), Detail::Pattern(S::KNOWN)];
            ShapeError::new(
                ErrorKind::FixedAxis,
                operation,
                "cannot grow axis {}, which the type fixes in {}",
                &details,
            )
        })
    }
}

impl<T, L: Lens> Heap<T, L> {
    /// Lays the buffer out with `axis` outermost, makes room, and returns the region that would fill it.
    #[inline]
    fn reserve(
        &mut self,
        operation: &'static str,
        axis: usize,
        additional: usize,
    ) -> Result<Region<'static, L>, ShapeError> {
        let mut lens = self.region.layout().raw_lens();
        let len = &mut lens.as_mut()[axis];
        *len = len.checked_add(additional).ok_or_else(|| too_large(operation, self.region.lens()))?;
        check_count(operation, lens.as_ref(), size_of::<T>())?;
        let grown = Layout::contiguous(operation, lens, Order::RowMajor)?.with_outermost(axis);
        if !self.is_exactly(&self.region.move_axis(axis, 0)) {
            self.lay_out_along(axis, grown.layout().count());
        }
        if grown.layout().count() > self.buffer.capacity() {
            self.buffer.reserve(grown.layout().count() - self.buffer.len());
            super::buffer::prefer_huge_pages(&self.buffer);
        }
        Ok(grown)
    }

    #[cold]
    fn lay_out_along(&mut self, axis: usize, capacity: usize) {
        let (old, count) = (self.region.move_axis(axis, 0), self.region.layout().count());
        let new = Self {
            buffer: super::buffer::allocate(capacity),
            region: self.region.layout().with_outermost(axis),
        };
        let donor = Donor::from_heap(core::mem::replace(self, new));
        // SAFETY: the new buffer has room for the visible elements, and nothing panics before they are
        // in it. The hidden ones go last, so the array is whole if one of their drops panics.
        unsafe {
            donor.move_to(old, self.base_mut(), Order::RowMajor);
            self.buffer.set_len(count);
            donor.drop_all_but(old);
        }
    }
}
