//! Elements that several arrays own together, until one of them writes.

use super::heap::natural_order;
use super::{Data, DataMut, DataOwned, Heap, Owned, RawView, View};
use crate::layout::Region;
use crate::shape::{Fixed, Order, Rank, Sealed, Shape};
use alloc::sync::Arc;
use alloc::vec::Vec;
use core::ptr::NonNull;

/// The storage of an [`ArcArray`](crate::ArcArray).
pub struct Shared<T, S: Shape> {
    buffer: Arc<Vec<T>>,
    region: Region<'static, S::Lens>,
}

impl<T, S: Shape> Shared<T, S> {
    fn from_heap(Heap { buffer, region }: Heap<T, S::Lens>) -> Self {
        Self { buffer: Arc::new(buffer), region }
    }

    pub(crate) fn is_unique(&self) -> bool {
        Arc::strong_count(&self.buffer) == 1
    }
}

impl<T, S: Shape> Clone for Shared<T, S> {
    fn clone(&self) -> Self {
        Self { buffer: Arc::clone(&self.buffer), region: self.region }
    }
}

impl<T, S: Shape> Sealed for Shared<T, S> {}

impl<T, S: Shape> Data for Shared<T, S> {
    type Elem = T;
    type Shape = S;
    type With<S2: Shape> = Shared<T, S2>;
    type HeldShape = Rank<1, Fixed<0>>;

    #[inline(always)]
    fn parts(&self) -> (NonNull<T>, &[usize], &[isize]) {
        let base = self.buffer.as_ptr().cast_mut();
        // SAFETY: a buffer's pointer is never null, and the region lies in the buffer.
        let ptr = unsafe { NonNull::new_unchecked(base).offset(self.region.offset()) };
        (ptr, self.region.lens(), self.region.strides())
    }

    #[inline]
    fn raw(&self) -> RawView<T, S::Lens> {
        RawView { ptr: self.parts().0, layout: self.region.layout().known_as::<S>() }
    }

    #[inline]
    fn region(&self) -> Region<'static, S::Lens> {
        self.region
    }

    #[inline]
    unsafe fn narrow<Out: Shape>(self, region: Region<'static, Out::Lens>) -> Shared<T, Out> {
        Shared { buffer: self.buffer, region }
    }

    #[inline]
    unsafe fn narrow_in_place(&mut self, region: Region<'static, S::Lens>) {
        self.region = region;
    }

    fn repack<Out: Shape>(self, shape: Out, order: Order) -> Option<Shared<T, Out>> {
        let buffer = self.into_heap().ok()?.into_vec(match order {
            Order::RowMajor => |region| region,
            Order::ColumnMajor => |region| region.reverse_axes(),
        });
        Heap::from_vec("repack", buffer, shape.to_raw(), order).ok().map(Shared::from_heap)
    }

    fn into_heap(self) -> Result<Heap<T, S::Lens>, Self> {
        let region = self.region;
        Arc::try_unwrap(self.buffer)
            .map(|buffer| Heap { buffer, region })
            .map_err(|buffer| Self { buffer, region })
    }
}

#[diagnostic::do_not_recommend]
impl<T: Clone, S: Shape> DataMut for Shared<T, S> {
    #[inline]
    fn raw_mut(&mut self) -> RawView<T, S::Lens> {
        let ptr = self.parts_mut().0;
        RawView { ptr, layout: self.region.layout().known_as::<S>() }
    }

    #[inline]
    fn parts_mut(&mut self) -> (NonNull<T>, &[usize], &[isize]) {
        if Arc::get_mut(&mut self.buffer).is_none() {
            *self = Self::from_heap(Heap::cloned(View::of(self), natural_order(self.region.layout())));
        }
        let Some(buffer) = Arc::get_mut(&mut self.buffer) else { unreachable!("the buffer is new") };
        // SAFETY: a buffer's pointer is never null, and the region lies in the buffer. A slice on the way
        // would invalidate the pointers that `get_mut_ptr` gave before.
        let ptr = unsafe { NonNull::new_unchecked(buffer.as_mut_ptr()).offset(self.region.offset()) };
        (ptr, self.region.lens(), self.region.strides())
    }
}

impl<T, S: Shape> DataOwned for Shared<T, S> {
    fn from_owned(owned: Owned<T, S>) -> Self {
        Self::from_heap(owned.into_heap_always())
    }
}
