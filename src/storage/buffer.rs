//! The allocation behind a heap array.

#[cfg(feature = "alloc")]
pub(super) use alloc::vec::Vec as Buffer;
#[cfg(not(feature = "alloc"))]
pub(super) use stand_in::Buffer;

/// An empty buffer with room for `capacity` elements.
#[inline]
pub(super) fn allocate<T>(capacity: usize) -> Buffer<T> {
    let buffer = Buffer::with_capacity(capacity);
    prefer_huge_pages(&buffer);
    buffer
}

/// Asks for huge pages under a large buffer, where the system has them and they are switched on.
#[inline]
pub(crate) fn prefer_huge_pages<T>(buffer: &Buffer<T>) {
    #[cfg(feature = "std")]
    super::huge_pages::advise(buffer.as_ptr().cast(), size_of::<T>() * buffer.capacity());
    let _ = buffer;
}

/// Without an allocator, building a heap array is a build error, so none of this ever runs. It lets the
/// types exist all the same, so that features only add.
#[cfg(not(feature = "alloc"))]
mod stand_in {
    pub(in crate::storage) struct Buffer<T>([T; 0]);

    impl<T> Buffer<T> {
        pub(in crate::storage) fn new() -> Self {
            Self([])
        }

        pub(in crate::storage) fn with_capacity(_: usize) -> Self {
            unreachable!()
        }

        pub(in crate::storage) fn capacity(&self) -> usize {
            0
        }

        /// # Safety
        /// None. It is `unsafe` only because `Vec`'s is.
        pub(in crate::storage) unsafe fn set_len(&mut self, _: usize) {}

        /// # Safety
        /// None. It is `unsafe` only because `Vec`'s is.
        pub(in crate::storage) unsafe fn from_raw_parts(_: *mut T, _: usize, _: usize) -> Self {
            unreachable!()
        }
    }

    impl<T> core::ops::Deref for Buffer<T> {
        type Target = [T];

        fn deref(&self) -> &[T] {
            &self.0
        }
    }

    impl<T> core::ops::DerefMut for Buffer<T> {
        fn deref_mut(&mut self) -> &mut [T] {
            &mut self.0
        }
    }
}
