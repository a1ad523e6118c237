//! Elements in an allocation of their own.

use super::buffer::{Buffer, allocate};
use super::elementwise::{has_own_loops, write_clones};
use super::{Data, Filler, RawView, View, traverse};
use crate::layout::{Layout, Region, Visit};
use crate::shape::{Lens, Order, Shape};
use core::mem::needs_drop;
use core::ptr::NonNull;

/// Every element of `buffer` is initialised. `region` says which are visible; slicing in place hides the
/// others until the buffer is dropped or compacted.
pub struct Heap<T, L: Lens> {
    pub(super) buffer: Buffer<T>,
    pub(super) region: Region<'static, L>,
}

impl<T, L: Lens> Heap<T, L> {
    /// Room for a contiguous layout. It is no array until the elements are written and the buffer has its length.
    #[inline]
    pub(super) fn uninit(layout: Layout<L>) -> Self {
        Self { buffer: allocate(layout.count()), region: Region::whole(layout) }
    }

    /// # Safety
    /// `layout` has no gaps and positive strides, and `init` initialises all of its elements or none.
    #[inline(always)]
    pub(super) unsafe fn write(layout: Layout<L>, init: impl FnOnce(NonNull<T>)) -> Self {
        let mut heap = Self::uninit(layout);
        init(heap.base_mut());
        // SAFETY: `init` returned, so it wrote `count` elements.
        unsafe { heap.buffer.set_len(layout.count()) };
        heap
    }

    /// A copy of the elements of `view`.
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    pub(super) fn cloned<S: Shape<Lens = L>>(view: View<'_, T, S>, order: Order) -> Self
    where
        T: Clone,
    {
        let layout = view.raw().layout.packed(order);
        // SAFETY: the layout is packed, and `clone_to` writes all of it or nothing.
        unsafe { Self::write(layout, |start| clone_to(view, start, order)) }
    }

    /// The same array in another type of the same rank.
    #[inline(always)]
    pub(crate) fn retyped<To: Lens>(self) -> Heap<T, To> {
        Heap { region: crate::shape::OrPanic::or_panic(self.region.retyped("retype")), buffer: self.buffer }
    }

    #[inline(always)]
    pub(super) fn base(&self) -> NonNull<T> {
        // SAFETY: a buffer's pointer is never null.
        unsafe { NonNull::new_unchecked(self.buffer.as_ptr().cast_mut()) }
    }

    #[inline(always)]
    pub(super) fn base_mut(&mut self) -> NonNull<T> {
        // SAFETY: a buffer's pointer is never null.
        unsafe { NonNull::new_unchecked(self.buffer.as_mut_ptr()) }
    }

    #[inline(always)]
    pub(super) fn raw_mut(&mut self) -> RawView<T, L> {
        // SAFETY: the region lies in the buffer.
        unsafe { RawView::new(self.base_mut(), self.region) }
    }
}

#[cfg(feature = "alloc")]
impl<T, L: Lens> Heap<T, L> {
    /// Takes over all of `buffer`, which must hold as many elements as `lens`.
    pub(crate) fn from_vec(
        operation: &'static str,
        buffer: Buffer<T>,
        lens: L,
        order: Order,
    ) -> Result<Self, crate::ShapeError> {
        let layout = Layout::contiguous(operation, lens, order)?;
        if layout.count() != buffer.len() {
            return Err(crate::layout::wrong_count(operation, buffer.len(), layout.lens()));
        }
        Ok(Self { buffer, region: Region::whole(layout) })
    }

    pub(crate) fn from_strided_vec(
        operation: &'static str,
        buffer: Buffer<T>,
        lens: L,
        strides: &[isize],
    ) -> Result<Self, crate::ShapeError> {
        crate::layout::check_count(operation, &[buffer.len()], 1)?;
        let region = Region::strided(operation, lens, strides, buffer.len(), crate::layout::Access::Unique)?;
        Ok(Self { buffer, region })
    }

    /// Copies of `value`. For zeros of a primitive type, `vec!` gets untouched pages from the system.
    pub(crate) fn repeated(layout: Layout<L>, order: Order, value: T) -> Self
    where
        T: Clone,
    {
        let mut buffer;
        if crate::same_type::has_set_bit(&value) {
            // The advice on pages must come before they are written.
            buffer = super::buffer::allocate(layout.count());
            buffer.resize(layout.count(), value);
        } else {
            buffer = alloc::vec![value; layout.count()];
            super::buffer::prefer_huge_pages(&buffer);
        }
        Self { buffer, region: Region::whole(layout.packed(order)) }
    }

    /// The whole buffer with its hidden elements, and the position of the element at index zero.
    pub(crate) fn into_buffer(self) -> (Buffer<T>, usize) {
        (self.buffer, self.region.offset() as usize)
    }
}

/// The order for a copy of `layout` that reads and writes in the same sequence, if there is one.
#[inline(always)]
pub(super) fn natural_order<L: Lens>(layout: &Layout<L>) -> Order {
    if !layout.is_contiguous(Order::RowMajor) && layout.is_contiguous(Order::ColumnMajor) {
        Order::ColumnMajor
    } else {
        Order::RowMajor
    }
}

/// Clones the elements of `view`, counted in `order`, to `start` and on. A panic leaves none of them.
///
/// # Safety
/// `start` is valid for writes of as many elements as `view` has, and nothing else uses that memory
/// meanwhile.
#[inline(always)]
pub(super) unsafe fn clone_to<T: Clone, S: Shape>(view: View<'_, T, S>, start: NonNull<T>, order: Order) {
    let RawView { ptr, layout } = view.raw();
    if const { needs_drop::<T>() } {
        let region = Region::whole(layout);
        let region = if order == Order::ColumnMajor { region.reverse_axes() } else { region };
        // SAFETY: the region is the view's own, and a loose shape takes any lengths.
        let in_order = unsafe { view.narrow::<S::Loose>(region) };
        // SAFETY: the caller provides room for each element of the view.
        return unsafe {
            Filler::run(start, layout.count(), |filler| {
                in_order.for_each(Visit::RowMajor, |element| filler.push_unchecked(element.clone()));
            })
        };
    }
    if const { !has_own_loops::<S>() } {
        // SAFETY: a packed layout reaches each place of the caller's memory once.
        return unsafe { write_clones(RawView { ptr: start, layout: layout.packed(order) }, view.raw()) };
    }
    traverse::for_each(
        view.shape(),
        [layout.packed(order).raw_strides(), layout.raw_strides()],
        Visit::AnyOrder,
        // SAFETY: both offsets belong to an index in bounds. After a panic there is nothing to drop.
        #[inline(always)]
        move |[to, from]| unsafe { start.offset(to).write(ptr.offset(from).as_ref().clone()) },
    );
}
