//! Owned elements: inline if every length is fixed, and otherwise on the heap.

use super::heap::{clone_to, natural_order};
use super::limits::Storable;
use super::relocate::{Donor, permute_inline};
use super::{Data, DataMut, DataOwned, Filler, Heap, RawView, View};
use crate::layout::{Layout, Region, check_count};
use crate::shape::{Home, OrPanic, Order, Sealed, Shape, checked_shape, is_inline};
use core::mem::{ManuallyDrop, MaybeUninit};
use core::panic::{RefUnwindSafe, UnwindSafe};
use core::ptr::NonNull;

/// Nested Rust arrays if `S` is inline, and otherwise exactly a `Heap`.
pub(crate) type Repr<T, S> = <<S as Shape>::Home as Home>::Choose<T, Heap<T, <S as Shape>::Lens>>;

/// The storage of an [`Array`](crate::Array).
#[repr(transparent)]
pub struct Owned<T, S: Shape>(Repr<T, S>);

// These are written out so that code generic over `S` needs no bound on the representation.
// SAFETY: both representations own their elements, as a `Vec<T>` does.
unsafe impl<T: Send, S: Shape> Send for Owned<T, S> {}
// SAFETY: as above.
unsafe impl<T: Sync, S: Shape> Sync for Owned<T, S> {}
impl<T: Unpin, S: Shape> Unpin for Owned<T, S> {}
impl<T: UnwindSafe, S: Shape> UnwindSafe for Owned<T, S> {}
impl<T: RefUnwindSafe, S: Shape> RefUnwindSafe for Owned<T, S> {}

impl<T: Clone, S: Shape> Clone for Owned<T, S> {
    #[inline]
    fn clone(&self) -> Self {
        Self::cloned(View::of(self))
    }
}

impl<T: Copy, S: Shape> Copy for Owned<T, S> where Repr<T, S>: Copy {}

impl<T, S: Shape> Owned<T, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) const fn from_repr(repr: Repr<T, S>) -> Self {
        let () = Storable::<T, S>::CHECK;
        Self(repr)
    }

    #[inline(always)]
    pub(super) fn heap(&self) -> Option<&Heap<T, S::Lens>> {
        // SAFETY: unless it is inline, the representation is this type.
        if const { is_inline::<S>() } { None } else { Some(unsafe { NonNull::from(self).cast().as_ref() }) }
    }

    /// The caller must leave it with lengths that fit `S`.
    #[inline(always)]
    pub(super) fn heap_mut(&mut self) -> Option<&mut Heap<T, S::Lens>> {
        // SAFETY: unless it is inline, the representation is this type.
        if const { is_inline::<S>() } { None } else { Some(unsafe { NonNull::from(self).cast().as_mut() }) }
    }

    /// The elements in row-major order, if they are inline.
    #[inline(always)]
    pub(crate) fn inline_elements(&mut self) -> Option<&mut [T]> {
        let count = if const { is_inline::<S>() } { S::COUNT } else { None }?;
        // SAFETY: an inline representation is nested Rust arrays of exactly `count` elements.
        Some(unsafe { NonNull::slice_from_raw_parts(NonNull::from(self).cast(), count).as_mut() })
    }

    /// `ManuallyDrop::new` is always inlined, and would leave its copies in a debug build's deeper frames.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(super) fn undropped(self) -> ManuallyDrop<Self> {
        ManuallyDrop::new(self)
    }

    /// Takes over the buffer, or moves the elements out of it if `S` is inline.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn from_heap(heap: Heap<T, S::Lens>) -> Self {
        let () = Storable::<T, S>::CHECK;
        let shape = checked_shape::<S>("from_heap", heap.region.lens()).or_panic();
        if const { is_inline::<S>() } {
            let region = heap.region;
            // SAFETY: the region is the heap's own, and has the lengths of `shape`.
            unsafe { Donor::from_heap(heap).give(region, shape, Order::RowMajor) }
        } else {
            // SAFETY: the representation is this type, and the original is not dropped.
            unsafe { NonNull::from(&*ManuallyDrop::new(heap)).cast().read() }
        }
    }

    /// A row-major array whose memory `init` initialises. It panics if `shape` is too large.
    ///
    /// # Safety
    /// `init` initialises every element, or panics and leaves none to drop.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) unsafe fn write(shape: S, init: impl FnOnce(NonNull<T>)) -> Self {
        // SAFETY: the caller's promise.
        unsafe { Self::write_in(shape, Order::RowMajor, init) }
    }

    /// As [`write`](Self::write), with the memory in `order`. An inline array must ask for row-major.
    ///
    /// # Safety
    /// `init` initialises every element, or panics and leaves none to drop.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) unsafe fn write_in(shape: S, order: Order, init: impl FnOnce(NonNull<T>)) -> Self {
        let () = Storable::<T, S>::CHECK;
        if const { is_inline::<S>() } {
            let mut slot = MaybeUninit::<Self>::uninit();
            init(NonNull::from(&mut slot).cast());
            // SAFETY: nested arrays are their elements in row-major order, and those were all written.
            unsafe { slot.as_ptr().read() }
        } else {
            // SAFETY: the layout is contiguous, and the caller answers for `init`.
            Self::from_heap(unsafe { Heap::write(Self::new_layout(shape).packed(order), init) })
        }
    }

    #[inline]
    #[track_caller]
    pub(super) fn new_layout(shape: S) -> Layout<S::Lens> {
        check_count("new array", shape.lens(), size_of::<T>()).or_panic();
        Layout::contiguous("new array", shape.to_raw(), Order::RowMajor).or_panic()
    }

    /// A row-major array of what `fill` pushes, which must be exactly enough.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn build(shape: S, fill: impl FnOnce(&mut Filler<'_, T>)) -> Self {
        let count = crate::layout::count(shape.to_raw().as_ref());
        // SAFETY: the memory is for `count` elements, and a filler leaves all of them or none.
        unsafe { Self::write(shape, |start| Filler::run(start, count, fill)) }
    }

    /// [`build`](Self::build) that can fail, and then drops what was pushed.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn try_build<E>(
        shape: S,
        fill: impl FnOnce(&mut Filler<'_, T>) -> Result<(), E>,
    ) -> Result<Self, E> {
        // The way below would do too, but in a debug build it puts six more copies on the stack.
        if const { is_inline::<S>() } {
            let () = Storable::<T, S>::CHECK;
            let mut slot = MaybeUninit::<Self>::uninit();
            // SAFETY: nested arrays are one run of their elements, and a filler that succeeds has written all.
            unsafe {
                Filler::try_run(NonNull::from(&mut slot).cast(), Layout::inline::<S>().count(), fill)?;
                return Ok(slot.assume_init());
            }
        }
        let uninit = const {
            let () = Storable::<T, S>::CHECK;
            Owned::uninit as fn(S) -> Owned<MaybeUninit<T>, S>
        };
        let mut slots = uninit(shape);
        let RawView { ptr, layout } = slots.raw_mut();
        // SAFETY: the slots are one run of `count`, and a filler that succeeds has written all of them.
        unsafe {
            Filler::try_run(ptr.cast(), layout.count(), fill)?;
            Ok(slots.reinterpret())
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn repeated(shape: S, order: Order, value: T) -> Self
    where
        T: Clone,
    {
        #[cfg(feature = "alloc")]
        if const { !is_inline::<S>() } {
            return Self::from_heap(Heap::repeated(Self::new_layout(shape), order, value));
        }
        let _ = order;
        Self::build(shape, |filler| filler.finish_with(|| value.clone()))
    }

    /// A copy of `view`, which stays column-major on the heap if it is so now.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn cloned(view: View<'_, T, S>) -> Self
    where
        T: Clone,
    {
        let order =
            if const { is_inline::<S>() } { Order::RowMajor } else { natural_order(&view.raw().layout) };
        // SAFETY: the shape is the view's, and `clone_to` writes all the elements or none.
        unsafe { Self::write_in(view.shape(), order, |start| clone_to(view, start, order)) }
    }

    /// The elements of `view`, counted in `order`, as the memory of a row-major array of `shape`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn cloned_as<From: Shape>(view: View<'_, T, From>, shape: S, order: Order) -> Self
    where
        T: Clone,
    {
        assert!(crate::layout::count(shape.to_raw().as_ref()) == view.raw().layout.count());
        // SAFETY: the counts are equal, and `clone_to` writes all the elements or none.
        unsafe { Self::write(shape, |start| clone_to(view, start, order)) }
    }

    /// The elements, counted in `order`, as the memory of a row-major array of `shape`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn moved_into<Out: Shape>(self, shape: Out, order: Order) -> Owned<T, Out> {
        let region = self.region();
        region.check_same_count("reshape", shape.lens()).or_panic();
        // SAFETY: `self` is not used or dropped again, the region is its own, and the counts are equal.
        unsafe { Donor::from_owned(&mut self.undropped()).give(region, shape, order) }
    }

    /// Takes the memory of a newly built array to be in `order`. An inline array moves its elements.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) fn laid_out(mut self, order: Order) -> Self {
        if order != Order::RowMajor {
            let region = Region::whole(self.region().layout().packed(order));
            assert!(self.heap().is_none_or(|heap| heap.buffer.len() == region.layout().count()));
            // SAFETY: the buffer is exactly the visible elements, and so is any packed layout of them.
            unsafe { self.narrow_in_place(region) };
        }
        self
    }
}

#[cfg(feature = "alloc")]
impl<T, S: Shape> Owned<T, S> {
    /// The buffer of a new vector, in row-major order under `lens`. Panics unless they fit it, and `S` is `DynRank`.
    #[inline]
    pub(crate) fn unflattened(flat: Owned<T, crate::Rank<1>>, lens: &[usize]) -> Self {
        let Ok(Heap { buffer, .. }) = flat.into_heap() else {
            unreachable!("a run-time length is on the heap")
        };
        assert!(S::RANK.is_none() && crate::layout::count(lens) == buffer.len());
        let heap =
            ManuallyDrop::new(Heap::<T, S::Lens> { buffer, region: Region::whole(Layout::row_major(lens)) });
        // SAFETY: a dynamic rank is on the heap, and takes any lengths. The region is the whole buffer.
        unsafe { NonNull::from(&*heap).cast().read() }
    }
}

impl<T, S: Shape> Owned<MaybeUninit<T>, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn uninit(shape: S) -> Self {
        // SAFETY: a `MaybeUninit` needs no initialising.
        unsafe { Self::write(shape, |_| ()) }
    }
}

impl<T, S: Shape> Sealed for Owned<T, S> {}

impl<T, S: Shape> Data for Owned<T, S> {
    type Elem = T;
    type Shape = S;
    type With<S2: Shape> = Owned<T, S2>;
    type HeldShape = S;

    const ROW_MAJOR: bool = is_inline::<S>();

    #[inline(always)]
    fn parts(&self) -> (NonNull<T>, &[usize], &[isize]) {
        // bytemuck can make an inline array without passing through a constructor.
        const {
            assert!(!is_inline::<S>() || S::COUNT.is_some(), "this shape has more than `isize::MAX` elements")
        };
        match self.heap() {
            // SAFETY: the region lies in the buffer.
            Some(heap) => (
                unsafe { heap.base().offset(heap.region.offset()) },
                heap.region.lens(),
                heap.region.strides(),
            ),
            None => (NonNull::from(self).cast(), S::INLINE_LAYOUT.0.as_ref(), S::INLINE_LAYOUT.1.as_ref()),
        }
    }

    #[inline(always)]
    fn raw(&self) -> RawView<T, S::Lens> {
        let layout = match self.heap() {
            Some(heap) => heap.region.layout().known_as::<S>(),
            None => Layout::inline::<S>(),
        };
        RawView { ptr: self.parts().0, layout }
    }

    #[inline(always)]
    fn region(&self) -> Region<'static, S::Lens> {
        match self.heap() {
            Some(heap) => heap.region,
            None => Region::whole(Layout::inline::<S>()),
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn narrow<Out: Shape>(self, region: Region<'static, Out::Lens>) -> Owned<T, Out> {
        let mut this = self.undropped();
        // SAFETY: `this` is not used or dropped again, and the caller passes some of its own positions.
        unsafe {
            if const { is_inline::<S>() } {
                let shape = Out::from_raw(region.layout().raw_lens());
                return Donor::from_owned(&mut this).give(region, shape, Order::RowMajor);
            }
            let Some(heap) = this.heap() else { unreachable!() };
            Owned::from_heap(Heap { buffer: core::ptr::read(&heap.buffer), region })
        }
    }

    #[inline(always)]
    unsafe fn narrow_in_place(&mut self, region: Region<'static, S::Lens>) {
        if const { is_inline::<S>() } {
            // SAFETY: the lengths stay, so the region is all of our positions in some order.
            unsafe { permute_inline(self, region) }
        } else if let Some(heap) = self.heap_mut() {
            heap.region = region;
        }
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn repack<Out: Shape>(self, shape: Out, order: Order) -> Option<Owned<T, Out>> {
        Some(self.moved_into(shape, order).laid_out(order))
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn into_heap(self) -> Result<Heap<T, S::Lens>, Self> {
        if const { is_inline::<S>() } {
            return Err(self);
        }
        // SAFETY: the representation is this type, and the original is not dropped.
        Ok(unsafe { NonNull::from(&*self.undropped()).cast().read() })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn into_owned(self) -> Self {
        self
    }
}

#[diagnostic::do_not_recommend]
impl<T, S: Shape> DataMut for Owned<T, S> {
    #[inline(always)]
    fn raw_mut(&mut self) -> RawView<T, S::Lens> {
        let layout = self.raw().layout;
        RawView { ptr: self.parts_mut().0, layout }
    }

    #[inline(always)]
    fn parts_mut(&mut self) -> (NonNull<T>, &[usize], &[isize]) {
        if const { is_inline::<S>() } {
            return (NonNull::from(self).cast(), S::INLINE_LAYOUT.0.as_ref(), S::INLINE_LAYOUT.1.as_ref());
        }
        let Some(heap) = self.heap_mut() else { unreachable!() };
        (heap.raw_mut().ptr, heap.region.lens(), heap.region.strides())
    }
}

impl<T, S: Shape> DataOwned for Owned<T, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn from_owned(owned: Self) -> Self {
        owned
    }
}
