//! Borrowed elements with the shape's type taken away, so that what reads them is compiled once for all shapes.

use super::Data;
use core::marker::PhantomData;

/// The elements of an array of any rank.
pub(crate) struct Strided<'a, T> {
    start: *const T,
    lens: &'a [usize],
    strides: &'a [isize],
    borrow: PhantomData<&'a T>,
}

impl<T> Clone for Strided<'_, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Strided<'_, T> {}

impl<'a, T> Strided<'a, T> {
    /// Every storage promises that each index within its lengths is readable while it is borrowed.
    #[inline]
    pub(crate) fn of(data: &'a impl Data<Elem = T>) -> Self {
        let (start, lens, strides) = data.parts();
        Self { start: start.as_ptr(), lens, strides, borrow: PhantomData }
    }

    /// # Safety
    /// `lens` and `strides` have one entry for each of at most 32 axes. Each index within `lens` is readable from
    /// `start` for `'a`, and the product of `lens` is at most `isize::MAX`.
    #[inline]
    pub(crate) unsafe fn from_parts(start: *const T, lens: &'a [usize], strides: &'a [isize]) -> Self {
        Self { start, lens, strides, borrow: PhantomData }
    }

    #[inline]
    pub(crate) fn start(self) -> *const T {
        self.start
    }

    #[inline]
    pub(crate) fn lens(self) -> &'a [usize] {
        self.lens
    }

    #[inline]
    pub(crate) fn strides(self) -> &'a [isize] {
        self.strides
    }
}
