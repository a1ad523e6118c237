//! Copies numbers between layouts that are contiguous along different axes.
//!
//! The traversal knows only offsets, so it moves one element at a time and waits for each cache line. Where
//! there is a kernel that does better, this hands it the blocks of the plan.

#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod avx2;

use super::{Data, DataView, View, ViewMut};
use crate::dispatch::Isa;
use crate::layout::{Block, Blocks, Visit, copy_strides, count};
use crate::same_type::is_primitive;
use crate::shape::{Lens, Shape, is_inline};
use core::ptr::NonNull;

#[cfg(all(feature = "std", target_arch = "x86_64"))]
use avx2::copy_block;

/// Without vectors, no block is copied.
///
/// # Safety
/// None. It is `unsafe` only because the one for AVX2 is.
#[cfg(not(all(feature = "std", target_arch = "x86_64")))]
unsafe fn copy_block(_: usize, _: &Block<2>, _: *mut u8, _: *mut u8, _: bool) -> bool {
    false
}

/// Fewer elements do not repay a call.
const FEWEST: usize = 128;

/// Up to this size both sides stay in the cache, and prefetching only takes time.
const CACHED_BYTES: usize = 1 << 20;

/// Whether this is worth compiling for elements `T` and shape `S`.
pub(crate) const fn may_transpose<T, S: Shape>() -> bool {
    let word = matches!(size_of::<T>(), 1 | 2 | 4 | 8) && !core::mem::needs_drop::<T>();
    word && !matches!(S::RANK, Some(..2))
        && !is_inline::<S>()
        && cfg!(all(feature = "std", target_arch = "x86_64"))
}

/// Whether this machine has a kernel for so many elements `T`.
#[inline(always)]
pub(crate) fn transposes_fast<T>(count: usize) -> bool {
    count >= FEWEST && is_primitive::<T>() && Isa::selected() != Isa::PORTABLE
}

impl<T, S: Shape> ViewMut<'_, T, S> {
    /// Takes the values of `source` and returns `true`, if it has the same lengths and a layout that crosses.
    #[inline(always)]
    pub(crate) fn assign_crosswise<S2: Shape>(self, source: View<'_, T, S2>) -> bool {
        let (to, from) = (self.into_raw(), source.raw());
        let lens = to.layout.raw_lens();
        to.layout.lens() == from.layout.lens() && {
            let strides = [to.layout.raw_strides(), copy_strides(&lens, from.layout.strides())];
            // SAFETY: the layouts are those of the views, and nothing else reaches a mutable view's elements.
            unsafe { copy_crosswise(lens, strides, to.ptr, from.ptr) }
        }
    }
}

/// Copies every element and returns `true`, or else does nothing.
///
/// # Safety
/// With the first strides `to` is writable at every index, and with the second `from` is readable. No element
/// of `to` is reached twice, or is part of `from`.
#[inline(always)]
pub(super) unsafe fn copy_crosswise<T, L: Lens>(
    lens: L,
    strides: [L::Strides; 2],
    to: NonNull<T>,
    from: NonNull<T>,
) -> bool {
    // SAFETY: the caller's promise. A primitive has no padding, and its clone is a copy of its bits.
    transposes_fast::<T>(count(lens.as_ref()))
        && unsafe { copy_words(size_of::<T>(), lens, strides, to.as_ptr().cast(), from.as_ptr().cast()) }
}

/// # Safety
/// Counted in elements of `size` bytes, `to` is writable at every index with the first strides, and `from` is
/// readable with the second. No element of `to` is reached twice, or is part of `from`.
#[inline(never)]
unsafe fn copy_words<L: Lens>(
    size: usize,
    lens: L,
    strides: [L::Strides; 2],
    to: *mut u8,
    from: *mut u8,
) -> bool {
    let cached = count(lens.as_ref()).saturating_mul(size) <= CACHED_BYTES;
    if let Some(block) = Block::of_matrix(&lens, &strides) {
        // SAFETY: the block's positions are the indices in bounds.
        return unsafe { copy_block(size, &block, to, from, cached) };
    }
    // Blocks differ only in where they start, so either the first is refused or none is.
    Blocks::new(lens, strides, Visit::AnyOrder).untiled().all(|block| {
        // SAFETY: a block's positions are indices in bounds.
        unsafe { copy_block(size, &block, to, from, cached) }
    })
}
