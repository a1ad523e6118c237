//! Writes new elements in order, and drops them again if it is not finished.

use super::heap::clone_to;
use super::{Data, View};
use crate::same_type::{Primitive, Same};
use crate::shape::{Order, Shape};
use core::marker::PhantomData;
use core::ptr::NonNull;

pub struct Filler<'a, T> {
    start: NonNull<T>,
    len: usize,
    capacity: usize,
    memory: PhantomData<&'a mut T>,
}

impl<'a, T> Filler<'a, T> {
    /// Lets `fill` write `capacity` elements from `start` on. If it fails or panics, none are left.
    ///
    /// # Safety
    /// `start` is valid for writes of `capacity` elements, and nothing else uses that memory meanwhile.
    #[inline(always)]
    pub(super) unsafe fn try_run<E>(
        start: NonNull<T>,
        capacity: usize,
        fill: impl FnOnce(&mut Filler<'_, T>) -> Result<(), E>,
    ) -> Result<(), E> {
        let mut filler = Filler { start, len: 0, capacity, memory: PhantomData };
        fill(&mut filler)?;
        assert!(filler.remaining() == 0, "too few elements for the shape");
        core::mem::forget(filler);
        Ok(())
    }

    /// # Safety
    /// `start` is valid for writes of `capacity` elements, and nothing else uses that memory meanwhile.
    #[inline(always)]
    pub(super) unsafe fn run(start: NonNull<T>, capacity: usize, fill: impl FnOnce(&mut Filler<'_, T>)) {
        // SAFETY: the caller's promise.
        let Ok(()) = unsafe {
            Self::try_run::<core::convert::Infallible>(start, capacity, |filler| {
                fill(filler);
                Ok(())
            })
        };
    }

    #[inline(always)]
    pub(crate) fn remaining(&self) -> usize {
        self.capacity - self.len
    }

    /// The elements so far.
    #[inline(always)]
    pub(crate) fn written(&mut self) -> &mut [T] {
        // SAFETY: the first `len` elements are initialised, and only this filler reaches them.
        unsafe { NonNull::slice_from_raw_parts(self.start, self.len).as_mut() }
    }

    #[inline(always)]
    pub(crate) fn cast<P: Primitive>(&mut self, _: Same<T, P>) -> &mut Filler<'a, P> {
        // SAFETY: `T` is `P`, so this is the same type.
        unsafe { NonNull::from(self).cast().as_mut() }
    }

    #[inline(always)]
    pub(crate) fn push(&mut self, value: T) {
        assert!(self.len < self.capacity, "too many elements for the shape");
        // SAFETY: just checked.
        unsafe { self.push_unchecked(value) }
    }

    /// # Safety
    /// `remaining()` is not zero.
    #[inline(always)]
    pub(crate) unsafe fn push_unchecked(&mut self, value: T) {
        // SAFETY: the caller promises that `len` is below the capacity.
        unsafe { self.start.add(self.len).write(value) };
        self.len += 1;
    }

    /// Pushes what `element` returns for each position below `count`.
    #[inline(always)]
    pub(crate) fn extend_with(&mut self, count: usize, mut element: impl FnMut(usize) -> T) {
        assert!(count <= self.remaining(), "too many elements for the shape");
        let (start, len, mut position) = (self.start, self.len, 0);
        while position < count {
            // SAFETY: the room was checked for all of them.
            unsafe { start.as_ptr().add(len + position).write(element(position)) };
            position += 1;
            // Only a drop needs the count to be current, and a store in the loop keeps it from vectorising.
            if const { core::mem::needs_drop::<T>() } {
                self.len = len + position;
            }
        }
        self.len = len + count;
    }

    /// Pushes clones of the elements of `view` in row-major order, reading them in the fastest order.
    pub(crate) fn push_view<S: Shape>(&mut self, view: View<'_, T, S>)
    where
        T: Clone,
    {
        let count = view.raw().layout.count();
        assert!(count <= self.remaining(), "too many elements for the shape");
        // SAFETY: the room was checked, and only this filler reaches it. A panic leaves none of the clones.
        unsafe { clone_to(view, self.start.add(self.len), Order::RowMajor) };
        self.len += count;
    }

    /// Pushes the first element of each run, then the second of each, and so on, as far as the first run goes.
    #[inline(never)]
    #[allow(clippy::needless_range_loop, reason = "it indexes each of the runs")]
    pub(crate) fn interleave<const K: usize>(&mut self, runs: [&[T]; K])
    where
        T: Clone,
    {
        let count = runs[0].len();
        assert!(count <= self.remaining() / K, "too many elements for the shape");
        let runs = runs.map(|run| &run[..count]);
        // SAFETY: `len` is within the capacity.
        let groups = unsafe { self.start.add(self.len) }.cast::<[T; K]>();
        for position in 0..count {
            let group = core::array::from_fn(|k| runs[k][position].clone());
            // SAFETY: the room was checked for all of them. A panic leaks those written so far.
            unsafe { groups.add(position).write(group) };
        }
        self.len += count * K;
    }

    /// Fills what is left.
    #[inline(always)]
    pub(crate) fn finish_with(&mut self, mut next: impl FnMut() -> T) {
        while self.len < self.capacity {
            let value = next();
            // SAFETY: the loop's condition.
            unsafe { self.push_unchecked(value) };
        }
    }
}

impl<T> Drop for Filler<'_, T> {
    #[inline]
    fn drop(&mut self) {
        // SAFETY: the first `len` elements were written, and nobody has taken them over.
        unsafe { NonNull::slice_from_raw_parts(self.start, self.len).drop_in_place() }
    }
}
