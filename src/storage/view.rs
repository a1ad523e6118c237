//! Borrowed elements.

use super::{Data, DataMut, DataView, RawView, traverse};
use crate::layout::{Access, Layout, Region, Visit, offset_of, wrong_count};
use crate::shape::{Fixed, Order, Rank, Sealed, Shape, ShapeError, checked_shape};
use core::marker::PhantomData;
use core::ptr::NonNull;

/// The storage of an [`ArrayView`](crate::ArrayView).
pub struct View<'a, T, S: Shape> {
    raw: RawView<T, S::Lens>,
    borrow: PhantomData<&'a T>,
}

/// The storage of an [`ArrayViewMut`](crate::ArrayViewMut).
pub struct ViewMut<'a, T, S: Shape> {
    raw: RawView<T, S::Lens>,
    borrow: PhantomData<&'a mut T>,
}

// SAFETY: it gives the access of a `&[T]`.
unsafe impl<T: Sync, S: Shape> Send for View<'_, T, S> {}
// SAFETY: it gives the access of a `&[T]`.
unsafe impl<T: Sync, S: Shape> Sync for View<'_, T, S> {}
// SAFETY: it gives the access of a `&mut [T]`.
unsafe impl<T: Send, S: Shape> Send for ViewMut<'_, T, S> {}
// SAFETY: it gives the access of a `&mut [T]`.
unsafe impl<T: Sync, S: Shape> Sync for ViewMut<'_, T, S> {}

impl<T, S: Shape> Clone for View<'_, T, S> {
    #[inline(always)]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, S: Shape> Copy for View<'_, T, S> {}

macro_rules! views {
    ($($view:ident, $access:expr, $as:ident, $($mut:ident)?;)*) => {$(
        impl<T, S: Shape> Sealed for $view<'_, T, S> {}

        impl<'a, T, S: Shape> Data for $view<'a, T, S> {
            type Elem = T;
            type Shape = S;
            type With<S2: Shape> = $view<'a, T, S2>;
            type HeldShape = Rank<1, Fixed<0>>;

            const MAY_OWN: bool = false;

            #[inline(always)]
            fn parts(&self) -> (NonNull<T>, &[usize], &[isize]) {
                let lens = if const { S::COUNT.is_some() } { S::INLINE_LAYOUT.0.as_ref() } else { self.raw.layout.lens() };
                (self.raw.ptr, lens, self.raw.layout.strides())
            }

            #[inline(always)]
            fn raw(&self) -> RawView<T, S::Lens> {
                RawView { ptr: self.raw.ptr, layout: self.raw.layout.known_as::<S>() }
            }

            #[inline(always)]
            fn region(&self) -> Region<'static, S::Lens> {
                self.raw().region()
            }

            #[inline(always)]
            unsafe fn narrow<Out: Shape>(self, region: Region<'static, Out::Lens>) -> $view<'a, T, Out> {
                // SAFETY: the caller passes some of our own positions, repeating none that we do not, with
                // lengths that fit `Out`. The borrow moves on.
                unsafe { $view::from_raw(RawView::new(self.raw.ptr, region)) }
            }

            #[inline(always)]
            unsafe fn narrow_in_place(&mut self, region: Region<'static, S::Lens>) {
                // SAFETY: the caller passes some of our own positions, so the offset stays in the allocation.
                self.raw = unsafe { RawView::new(self.raw.ptr, region) };
            }
        }

        impl<'a, T, S: Shape> DataView for $view<'a, T, S> {
            type Part<S2: Shape> = $view<'a, T, S2>;

            #[inline(always)]
            unsafe fn from_raw(raw: RawView<T, S::Lens>) -> Self {
                Self { raw, borrow: PhantomData }
            }

            #[inline(always)]
            fn into_raw(self) -> RawView<T, S::Lens> {
                self.raw()
            }
        }

        impl<'a, T, S: Shape> $view<'a, T, S> {
            /// All of `elements`, which must be as many as `shape` holds.
            #[inline]
            pub(crate) fn over(
                operation: &'static str,
                elements: &'a $($mut)? [T],
                shape: S,
                order: Order,
            ) -> Result<Self, ShapeError> {
                let layout = Layout::contiguous(operation, shape.to_raw(), order)?;
                if layout.count() != elements.len() {
                    return Err(wrong_count(operation, elements.len(), layout.lens()));
                }
                // SAFETY: a contiguous layout reaches each element of a slice of its count once.
                Ok(unsafe { Self::from_raw(RawView { ptr: NonNull::from(elements).cast(), layout }) })
            }

            pub(crate) fn strided(
                operation: &'static str,
                elements: &'a $($mut)? [T],
                shape: S,
                strides: &[isize],
            ) -> Result<Self, ShapeError> {
                let region = Region::strided(operation, shape.to_raw(), strides, elements.len(), $access)?;
                // SAFETY: the region was checked against the slice, and for aliasing if it is mutable.
                Ok(unsafe { Self::from_raw(RawView::new(NonNull::from(elements).cast(), region)) })
            }

            /// The elements, if they lie in row-major order without gaps.
            #[inline(always)]
            pub(crate) fn into_slice(self) -> Result<&'a $($mut)? [T], Self> {
                let RawView { ptr, layout } = self.raw();
                if !layout.is_contiguous(Order::RowMajor) {
                    return Err(self);
                }
                // SAFETY: the positions are exactly 0 to `count`, and the borrow moves into the slice.
                Ok(unsafe { NonNull::slice_from_raw_parts(ptr, layout.count()).$as() })
            }

            #[inline(always)]
            pub(crate) fn for_each(self, visit: Visit, mut step: impl FnMut(&'a $($mut)? T)) {
                let RawView { ptr, layout } = self.raw();
                traverse::for_each(
                    S::from_raw(layout.raw_lens()),
                    [layout.raw_strides()],
                    visit,
                    // SAFETY: the traversal gives the offset of each index once, and the borrow moves on.
                    #[inline(always)]
                    move |[offset]| step(unsafe { ptr.offset(offset).$as() }),
                );
            }

            #[inline(always)]
            pub(crate) fn into_element(self, index: &[usize]) -> Option<&'a $($mut)? T> {
                let (ptr, lens, strides) = self.parts();
                // SAFETY: the index is in bounds, and the borrow moves into the reference.
                offset_of(lens, strides, index).map(|offset| unsafe { ptr.offset(offset).$as() })
            }
        }
    )*};
}

views! {
    View, Access::Shared, as_ref, ;
    ViewMut, Access::Unique, as_mut, mut;
}

#[diagnostic::do_not_recommend]
impl<T, S: Shape> DataMut for ViewMut<'_, T, S> {
    #[inline(always)]
    fn raw_mut(&mut self) -> RawView<T, S::Lens> {
        self.raw()
    }

    #[inline(always)]
    fn parts_mut(&mut self) -> (NonNull<T>, &[usize], &[isize]) {
        self.parts()
    }
}

impl<'a, T, S: Shape> View<'a, T, S> {
    #[inline(always)]
    pub(crate) fn of<D: Data<Elem = T, Shape = S>>(data: &'a D) -> Self {
        // SAFETY: `data` keeps the invariants, and nothing writes to it while it is borrowed.
        unsafe { Self::from_raw(data.raw()) }
    }

    /// One element, without copying the layout as a view would.
    #[inline(always)]
    pub(crate) fn element_of<D: Data<Elem = T, Shape = S>>(data: &'a D, index: &[usize]) -> Option<&'a T> {
        let (ptr, lens, strides) = data.parts();
        // SAFETY: the index is in bounds, and nothing writes to `data` while it is borrowed.
        offset_of(lens, strides, index).map(|offset| unsafe { ptr.offset(offset).as_ref() })
    }

    /// All elements if they are row-major, without copying the layout as a view would.
    #[inline]
    pub(crate) fn slice_of<D: Data<Elem = T, Shape = S>>(data: &'a D) -> Option<&'a [T]> {
        // SAFETY: the slice is the elements, and nothing writes to `data` while it is borrowed.
        row_major(data.parts()).map(|elements| unsafe { elements.as_ref() })
    }

    #[inline(always)]
    pub(crate) fn shape(&self) -> S {
        S::from_raw(self.raw.layout.raw_lens())
    }

    #[inline(always)]
    pub(crate) fn broadcast<Out: Shape>(
        self,
        operation: &'static str,
        shape: Out,
    ) -> Result<View<'a, T, Out>, ShapeError> {
        let layout = self.raw().layout.broadcast(operation, shape.to_raw())?;
        // SAFETY: a broadcast reaches only positions of the original, and a shared view may repeat them.
        Ok(unsafe { View::from_raw(RawView { ptr: self.raw.ptr, layout }) })
    }

    /// The windows that have the lengths `window` on `axes`.
    #[inline]
    pub(crate) fn sliding<Out: Shape>(
        self,
        operation: &'static str,
        axes: &[usize],
        window: &[usize],
    ) -> Result<View<'a, T, Out>, ShapeError> {
        let layout: Layout<Out::Lens> = self.raw().layout.sliding(operation, axes, window)?;
        checked_shape::<Out>(operation, layout.lens())?;
        // SAFETY: windows reach only positions of the original, a shared view may repeat them, and the lengths
        // were just checked against the type.
        Ok(unsafe { View::from_raw(RawView { ptr: self.raw.ptr, layout }) })
    }
}

impl<'a, T, S: Shape> ViewMut<'a, T, S> {
    #[inline(always)]
    pub(crate) fn of<D: DataMut<Elem = T, Shape = S>>(data: &'a mut D) -> Self {
        // SAFETY: `raw_mut` leaves `data` the only user of distinct elements, and it stays borrowed.
        unsafe { Self::from_raw(data.raw_mut()) }
    }

    /// All elements if they are row-major, without copying the layout as a view would.
    #[inline]
    pub(crate) fn slice_of<D: DataMut<Elem = T, Shape = S>>(data: &'a mut D) -> Option<&'a mut [T]> {
        // SAFETY: the slice is the elements, of which `parts_mut` leaves `data` the only user, and it stays borrowed.
        row_major(data.parts_mut()).map(|mut elements| unsafe { elements.as_mut() })
    }

    /// One element, without copying the layout as a view would.
    #[inline(always)]
    pub(crate) fn element_of<D: DataMut<Elem = T, Shape = S>>(
        data: &'a mut D,
        index: &[usize],
    ) -> Option<&'a mut T> {
        let (ptr, lens, strides) = data.parts_mut();
        // SAFETY: the index is in bounds, and `data` stays borrowed mutably.
        offset_of(lens, strides, index).map(|offset| unsafe { ptr.offset(offset).as_mut() })
    }

    #[inline(always)]
    pub(crate) fn into_shared(self) -> View<'a, T, S> {
        // SAFETY: the unique borrow is given up for a shared one.
        unsafe { View::from_raw(self.raw) }
    }
}

#[inline]
fn row_major<T>(
    (start, lens, strides): (core::ptr::NonNull<T>, &[usize], &[isize]),
) -> Option<core::ptr::NonNull<[T]>> {
    let is_packed = crate::layout::is_contiguous(lens, strides, crate::shape::Order::RowMajor);
    is_packed.then(|| core::ptr::NonNull::slice_from_raw_parts(start, crate::layout::count(lens)))
}
