//! Moving elements to new memory, and dropping the ones that are left behind.

use super::buffer::Buffer;
use super::{DataMut, Heap, Owned, traverse};
use crate::layout::{Offsets, Region};
use crate::shape::{Lens, Order, Shape};
use core::mem::{ManuallyDrop, MaybeUninit, needs_drop};
use core::ptr::NonNull;

/// Initialised elements that their owner has given up. Dropping it frees the memory, but no element.
pub(super) struct Donor<T> {
    base: NonNull<T>,
    len: usize,
    _memory: Buffer<T>,
}

impl<T> Donor<T> {
    #[inline(always)]
    pub(super) fn from_heap<L: Lens>(mut heap: Heap<T, L>) -> Self {
        let (base, len) = (heap.base_mut(), heap.buffer.len());
        // SAFETY: forgetting elements is always sound.
        unsafe { heap.buffer.set_len(0) };
        Self { base, len, _memory: heap.buffer }
    }

    /// # Safety
    /// `owned` outlives the donor, and is not used or dropped again.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) unsafe fn from_owned<S: Shape>(owned: &mut ManuallyDrop<Owned<T, S>>) -> Self {
        match owned.heap() {
            // SAFETY: the caller gives the array up.
            Some(heap) => Self::from_heap(unsafe { core::ptr::read(heap) }),
            None => {
                let raw = owned.raw_mut();
                Self { base: raw.ptr, len: raw.layout.count(), _memory: Buffer::new() }
            }
        }
    }

    /// Makes the elements of `region`, counted in `order`, the memory of a row-major array of `shape`.
    ///
    /// # Safety
    /// `region` was derived from the owner's, and has as many elements as `shape`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) unsafe fn give<L: Lens, Out: Shape>(
        self,
        region: Region<'static, L>,
        shape: Out,
        order: Order,
    ) -> Owned<T, Out> {
        // SAFETY: the new memory has room for the region, and `move_to` fills it without panicking.
        let owned = unsafe { Owned::write(shape, |start| self.move_to(region, start, order)) };
        // SAFETY: the region was moved out. If a `drop` panics, `owned` is dropped as usual.
        unsafe { self.drop_all_but(region) };
        owned
    }

    /// # Safety
    /// `region` was derived from the owner's, and `start` is other memory with room for it.
    #[inline(always)]
    pub(super) unsafe fn move_to<L: Lens>(
        &self,
        region: Region<'static, L>,
        start: NonNull<T>,
        order: Order,
    ) {
        let layout = region.layout();
        // SAFETY: the region's positions are initialised, and the packed ones lie in the caller's memory.
        unsafe {
            let from = self.base.offset(region.offset());
            if layout.is_contiguous(order) {
                from.copy_to_nonoverlapping(start, layout.count());
            } else {
                let strides = [layout.packed(order).raw_strides(), layout.raw_strides()];
                traverse::for_each_of_rank(layout.raw_lens(), strides, move |[to, at]| {
                    start.offset(to).write(from.offset(at).read());
                });
            }
        }
    }

    /// # Safety
    /// `region` was derived from the owner's, and exactly its elements were moved out.
    #[inline(always)]
    pub(super) unsafe fn drop_all_but<L: Lens>(self, region: Region<'static, L>) {
        if !needs_drop::<T>() || region.layout().count() == self.len {
            return;
        }
        // The strides of an owned array nest, so this visits the moved positions in rising order.
        let rising = region.memory_order();
        let moved = Offsets::new(*rising.layout()).map(|offset| (rising.offset() + offset) as usize);
        let mut next = 0;
        for position in moved.chain([self.len]) {
            assert!(next <= position);
            // SAFETY: the positions from `next` up to a moved one are initialised, and are passed once.
            unsafe { NonNull::slice_from_raw_parts(self.base.add(next), position - next).drop_in_place() };
            next = position + 1;
        }
    }
}

/// Moves the elements of an inline array so that it reads as `region` did.
///
/// # Safety
/// `S` is inline, and `region` is all of the array's positions.
#[inline]
pub(super) unsafe fn permute_inline<T, S: Shape>(owned: &mut Owned<T, S>, region: Region<'static, S::Lens>) {
    let mut copy = MaybeUninit::<Owned<T, S>>::uninit();
    let (scratch, target) = (NonNull::from(&mut copy).cast::<T>(), owned.raw_mut());
    let donor = Donor { base: scratch, len: target.layout.count(), _memory: Buffer::new() };
    // SAFETY: the bits go out and come back permuted. Nothing in between can panic or drop one.
    unsafe {
        target.ptr.copy_to_nonoverlapping(scratch, donor.len);
        donor.move_to(region, target.ptr, Order::RowMajor)
    };
}

#[cfg(feature = "alloc")]
impl<T, L: Lens> Heap<T, L> {
    /// Whether the buffer is exactly the elements of `region` in row-major order.
    #[inline]
    pub(super) fn is_exactly<L2: Lens>(&self, region: &Region<'static, L2>) -> bool {
        region.layout().count() == self.buffer.len() && region.layout().is_contiguous(Order::RowMajor)
    }

    /// The visible elements in the row-major order of what `arrange` makes of the region.
    pub(crate) fn into_vec(self, arrange: for<'id> fn(Region<'id, L>) -> Region<'id, L>) -> Buffer<T> {
        let region = arrange(self.region);
        debug_assert!(self.region.holds(&region));
        if self.is_exactly(&region) {
            return self.buffer;
        }
        let donor = Donor::from_heap(self);
        // SAFETY: the brand proves the region to be the heap's own. It moves into a packed layout of its lengths.
        unsafe {
            let layout = region.layout().packed(Order::RowMajor);
            let compact = Self::write(layout, |start| donor.move_to(region, start, Order::RowMajor));
            donor.drop_all_but(region);
            compact.buffer
        }
    }
}

#[cfg(feature = "alloc")]
impl<T, S: Shape> Owned<T, S> {
    /// The elements on the heap, where an inline array moves them first.
    pub(crate) fn into_heap_always(self) -> Heap<T, S::Lens> {
        use super::Data;
        self.into_heap().unwrap_or_else(|inline| {
            let (region, mut inline) = (inline.region(), ManuallyDrop::new(inline));
            // SAFETY: an inline array is packed, all of it is moved, and it is not dropped.
            unsafe {
                let donor = Donor::from_owned(&mut inline);
                Heap::write(*region.layout(), |start| donor.move_to(region, start, Order::RowMajor))
            }
        })
    }
}
