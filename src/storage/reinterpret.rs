//! The same memory as another element type.

use super::buffer::Buffer;
use super::limits::Storable;
use super::{Data, DataView, Heap, Owned, RawView, View, ViewMut};
use crate::layout::{Region, too_large};
use crate::shape::build_error::{Blank, BuildError};
use crate::shape::{Detail, ErrorKind, OrPanic, Shape, ShapeError, checked_shape, fail, is_inline};
use bytemuck::Pod;
use core::mem::ManuallyDrop;
use core::ptr::NonNull;

/// # Safety
/// The buffer's bytes are valid as `len` of `U`, and its allocation is that of `capacity` of them.
#[inline(always)]
unsafe fn rebuffer<T, U>(buffer: Buffer<T>, len: usize, capacity: usize) -> Buffer<U> {
    let mut buffer = ManuallyDrop::new(buffer);
    // SAFETY: the caller vouches for the layout, and the original is not dropped.
    unsafe { Buffer::from_raw_parts(buffer.as_mut_ptr().cast(), len, capacity) }
}

impl<T, S: Shape> Owned<T, S> {
    #[inline]
    fn expect_heap(self) -> Heap<T, S::Lens> {
        let Ok(heap) = self.into_heap() else { unreachable!("inline arrays take another path") };
        heap
    }

    /// # Safety
    /// Both are inline, and the bytes of the one are a valid value of the other.
    #[cfg_attr(not(debug_assertions), inline(always))]
    unsafe fn reinterpret_inline<U, Out: Shape>(self) -> Owned<U, Out> {
        let () = Storable::<U, Out>::CHECK;
        assert!(is_inline::<Out>() && size_of::<Self>() == size_of::<Owned<U, Out>>());
        // SAFETY: the caller vouches for the bytes, and the original is not dropped.
        unsafe { NonNull::from(&*self.undropped()).cast().read_unaligned() }
    }

    /// # Safety
    /// `U` has the size of `T`, and on the heap its alignment. Each element, hidden ones too, is a valid `U`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    pub(crate) unsafe fn reinterpret<U>(self) -> Owned<U, S> {
        // SAFETY: the caller vouches for the elements and the layout.
        unsafe {
            if const { is_inline::<S>() } {
                return self.reinterpret_inline();
            }
            let Heap { buffer, region } = self.expect_heap();
            let (len, capacity) = (buffer.len(), buffer.capacity());
            Owned::from_heap(Heap { buffer: rebuffer(buffer, len, capacity), region })
        }
    }

    /// The same array without hidden elements, which `assume_init` must not take for initialised.
    #[inline]
    pub(crate) fn without_hidden(self) -> Self {
        let hides = self.heap().is_some_and(|heap| heap.buffer.len() != heap.region.layout().count());
        if hides { self.moved_to_new_buffer() } else { self }
    }

    /// A heap buffer is reused if the alignments are equal, since it must be freed as it was allocated.
    #[inline]
    pub(crate) fn cast<U: Pod>(self) -> Owned<U, S>
    where
        T: Pod,
    {
        let () = Castable::<T, U>::SIZE;
        if const { is_inline::<S>() || align_of::<T>() == align_of::<U>() } {
            // SAFETY: the sizes and, on the heap, the alignments are equal, and any bytes are a `Pod`.
            return unsafe { self.reinterpret() };
        }
        let view = View::of(&self);
        Owned::build(view.shape(), |filler| {
            view.for_each(crate::layout::Visit::RowMajor, |&element| filler.push(bytemuck::cast(element)));
        })
    }

    /// Turns the last axis, whose length is `N`, into the elements.
    #[inline]
    pub(crate) fn pack<const N: usize, Out: Shape>(self) -> Owned<[T; N], Out> {
        assert!(self.region().lens().last() == Some(&N));
        if const { is_inline::<S>() } {
            checked_shape::<Out>("pack", &self.region().lens()[..self.region().lens().len() - 1]).or_panic();
            // SAFETY: the nested arrays are the same but for their type.
            return unsafe { self.reinterpret_inline() };
        }
        let packed = |owned: &Self| {
            let whole = |heap: &Heap<T, S::Lens>| {
                N > 0
                    && heap.buffer.len().is_multiple_of(N)
                    && (size_of::<T>() == 0 || heap.buffer.capacity().is_multiple_of(N))
            };
            owned
                .region()
                .pack::<Out::Lens>("pack")
                .or_panic()
                .filter(|_| N == 0 || owned.heap().is_none_or(whole))
        };
        let this = if packed(&self).is_some() { self } else { self.moved_to_new_buffer() };
        let Some(region) = packed(&this) else { unreachable!("a new buffer is exactly whole rows") };
        let shape = checked_shape::<Out>("pack", region.lens()).or_panic();
        if N == 0 {
            // SAFETY: a `MaybeUninit` has the layout of its content, and a `[T; 0]` has nothing to initialise.
            return unsafe { Owned::<core::mem::MaybeUninit<[T; N]>, Out>::uninit(shape).reinterpret() };
        }
        let buffer = this.expect_heap().buffer;
        let (len, capacity) = (buffer.len() / N, buffer.capacity() / N);
        // SAFETY: `N` adjacent elements are a `[T; N]`, and the buffer and its allocation are whole runs.
        Owned::from_heap(Heap { buffer: unsafe { rebuffer(buffer, len, capacity) }, region })
    }
}

impl<T, S: Shape, const N: usize> Owned<[T; N], S> {
    #[inline]
    #[track_caller]
    pub(crate) fn unpack<Out: Shape>(self) -> Owned<T, Out> {
        let region = self.region().unpack::<Out::Lens>("unpack", N).or_panic();
        checked_shape::<Out>("unpack", region.lens()).or_panic();
        if const { is_inline::<S>() } {
            // SAFETY: the nested arrays are the same but for their type.
            return unsafe { self.reinterpret_inline() };
        }
        let buffer = self.expect_heap().buffer;
        let Some(len) = buffer.len().checked_mul(N) else { fail(&too_large("unpack", &[buffer.len(), N])) };
        // Zero-sized elements have no allocation, and their buffer reports an endless capacity.
        let capacity = if size_of::<[T; N]>() == 0 { len } else { buffer.capacity() * N };
        // SAFETY: a `[T; N]` is `N` adjacent elements with their alignment.
        Owned::from_heap(Heap { buffer: unsafe { rebuffer(buffer, len, capacity) }, region })
    }
}

macro_rules! views {
    ($($view:ident)*) => {$(
        impl<'a, T, S: Shape, const N: usize> $view<'a, [T; N], S> {
            #[inline]
            #[track_caller]
            pub(crate) fn unpack<Out: Shape>(self) -> $view<'a, T, Out> {
                let region = self.region().unpack::<Out::Lens>("unpack", N).or_panic();
                checked_shape::<Out>("unpack", region.lens()).or_panic();
                // SAFETY: the region is the parts of exactly the elements that were borrowed.
                unsafe { $view::from_raw(RawView::new(self.into_raw().ptr.cast(), region)) }
            }
        }

        impl<'a, T, S: Shape> $view<'a, T, S> {
            #[inline]
            pub(crate) fn pack<const N: usize, Out: Shape>(self) -> Result<$view<'a, [T; N], Out>, ShapeError> {
                assert!(self.region().lens().last() == Some(&N));
                let region = packed_region::<S, Out>(self.region())?;
                // SAFETY: each new element is one lane of borrowed elements, which are adjacent.
                Ok(unsafe { $view::from_raw(RawView::new(self.into_raw().ptr.cast(), region)) })
            }

            #[inline]
            pub(crate) fn cast<U: Pod>(self) -> $view<'a, U, S>
            where
                T: Pod,
            {
                let () = Castable::<T, U>::SIZE;
                let () = Castable::<T, U>::ALIGNMENT;
                // SAFETY: the size is the same, the alignment is no stricter, and any bytes are a `Pod`.
                unsafe { $view::from_raw(self.into_raw().cast()) }
            }

            /// A cast to a type that may need more alignment than the elements are sure to have.
            #[inline]
            pub(crate) fn try_cast<U: Pod>(self, operation: &'static str) -> Result<$view<'a, U, S>, ShapeError>
            where
                T: Pod,
            {
                let () = Castable::<T, U>::SIZE;
                let mut raw = self.into_raw().cast::<U>();
                if raw.layout.is_empty() || size_of::<U>() == 0 {
                    raw.ptr = NonNull::dangling();
                } else if !raw.ptr.is_aligned() {
                    return Err(const { ShapeError::misaligned(align_of::<U>()) }.during(operation));
                }
                // SAFETY: the first element is aligned, and the others are whole sizes of `U` away.
                Ok(unsafe { $view::from_raw(raw) })
            }
        }
    )*};
}
views!(View ViewMut);

#[inline]
fn packed_region<S: Shape, Out: Shape>(
    region: Region<'static, S::Lens>,
) -> Result<Region<'static, Out::Lens>, ShapeError> {
    let Some(packed) = region.pack::<Out::Lens>("pack")? else {
        let details = [Detail::Shape(region.lens()), Detail::Strides(region.strides())];
        let template =
            "a view of shape {} with strides {} is not made of whole, adjacent runs of its last axis";
        return Err(ShapeError::new(ErrorKind::IncompatibleLayout, "pack", template, &details));
    };
    checked_shape::<Out>("pack", packed.lens())?;
    Ok(packed)
}

/// The build errors of a cast. As with [`Storable`], the public methods name them too.
pub(crate) struct Castable<T, U>(core::marker::PhantomData<(T, U)>);

impl<T, U> Castable<T, U> {
    pub(crate) const SIZE: () = assert_same_size::<T, U>();
    pub(crate) const ALIGNMENT: () = assert_aligned::<T, U>();
}

#[track_caller]
const fn assert_same_size<T, U>() {
    if size_of::<T>() != size_of::<U>() {
        BuildError::raise(
            "cannot cast elements of # bytes to a type of # bytes; the sizes must be equal \
             (`unpack_as` and `pack_as` trade one element for several)",
            &[Blank::Count(size_of::<T>()), Blank::Count(size_of::<U>())],
        );
    }
}

#[track_caller]
const fn assert_aligned<T, U>() {
    // A wrong size has its own error.
    if size_of::<T>() == size_of::<U>() && align_of::<T>() < align_of::<U>() {
        BuildError::raise(
            "cannot view elements aligned to # bytes as a type that needs #; \
             use `try_cast`, which checks the address, or cast an owned array",
            &[Blank::Count(align_of::<T>()), Blank::Count(align_of::<U>())],
        );
    }
}
