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

/// Most of the time of filling a large new buffer goes to page faults, and huge pages have 512 times fewer.
#[inline]
pub(crate) fn prefer_huge_pages<T>(buffer: &Buffer<T>) {
    #[cfg(all(feature = "std", target_os = "linux", any(target_arch = "x86_64", target_arch = "aarch64")))]
    if size_of::<T>() * buffer.capacity() >= 4 << 20 {
        use core::ffi::{c_int, c_void};
        unsafe extern "C" {
            fn madvise(address: *mut c_void, len: usize, advice: c_int) -> c_int;
        }
        const MADV_HUGEPAGE: c_int = 14;
        let page = if cfg!(target_arch = "aarch64") { 1 << 16 } else { 1 << 12 };
        // The partial pages at both ends are included. Leaving them out would split the allocator's
        // mapping in three, and it could then not grow the buffer by remapping it.
        let start = buffer.as_ptr().cast_mut().cast::<c_void>();
        let lead = start.addr() % page;
        // SAFETY: the advice changes how pages are backed, never their contents or their access. If it
        // is refused, nothing happens.
        unsafe {
            madvise(start.wrapping_byte_sub(lead), lead + size_of::<T>() * buffer.capacity(), MADV_HUGEPAGE)
        };
    }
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
