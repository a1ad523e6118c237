//! A pointer with a layout: what every kind of storage comes down to.

use crate::layout::{Layout, Region};
use crate::shape::Lens;
use core::ptr::NonNull;

/// It promises nothing by itself. Its holder keeps the invariants of the storage layer.
pub struct RawView<T, L: Lens> {
    /// The element at index zero.
    pub(crate) ptr: NonNull<T>,
    pub(crate) layout: Layout<L>,
}

impl<T, L: Lens> Clone for RawView<T, L> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, L: Lens> Copy for RawView<T, L> {}

impl<T, L: Lens> RawView<T, L> {
    /// # Safety
    /// `region` is empty, or its positions from `base` on lie in the allocation that `base` points into.
    #[inline(always)]
    pub(crate) unsafe fn new(base: NonNull<T>, region: Region<'static, L>) -> Self {
        // SAFETY: an empty region has offset 0, and otherwise the offset is that of one of its positions.
        Self { ptr: unsafe { base.offset(region.offset()) }, layout: *region.layout() }
    }

    #[inline(always)]
    pub(crate) fn region(&self) -> Region<'static, L> {
        Region::whole(self.layout)
    }

    #[inline(always)]
    pub(crate) fn cast<U>(self) -> RawView<U, L> {
        RawView { ptr: self.ptr.cast(), layout: self.layout }
    }
}
