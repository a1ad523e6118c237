//! Views from a pointer, views of cells, and several mutable views at once.

use super::{Data, DataView, RawView, View, ViewMut};
use crate::layout::{Access, Region, check_disjoint, too_large};
use crate::shape::{Lens, OrPanic, Shape, ShapeError, SliceElem, checked_shape};
use core::cell::Cell;
use core::marker::PhantomData;
use core::ptr::NonNull;

impl<T, L: Lens> RawView<T, L> {
    /// The elements around `first`. It panics if anything is amiss that shows without reading them.
    #[track_caller]
    pub(crate) fn around(
        operation: &'static str,
        first: *mut T,
        lens: L,
        strides: &[isize],
        access: Access,
    ) -> Self {
        let most = isize::MAX as usize / size_of::<T>().max(1);
        let region = Region::strided(operation, lens, strides, most, access).map_err(|error| {
            if error.kind() == crate::ErrorKind::OutOfBounds {
                too_large(operation, lens.as_ref())
            } else {
                error
            }
        });
        let layout = *region.or_panic().layout();
        let ptr = match NonNull::new(first).filter(|ptr| ptr.is_aligned()) {
            Some(ptr) => ptr,
            None if layout.is_empty() => NonNull::dangling(),
            None => panic!("{operation}: the pointer is null, or not aligned for the element type"),
        };
        Self { ptr, layout }
    }
}

/// The right to one slice of a mutable view, which no other claim overlaps.
pub struct Claim<'a, 'entries, T, S: Shape> {
    whole: RawView<T, S::Lens>,
    entries: &'entries [SliceElem],
    borrow: PhantomData<&'a mut T>,
}

impl<'a, T, S: Shape> ViewMut<'a, T, S> {
    #[inline]
    pub(crate) fn into_cells(self) -> View<'a, Cell<T>, S> {
        // SAFETY: a `Cell<T>` is laid out as a `T`, and the unique borrow, with its right to write, moves on.
        unsafe { View::from_raw(self.into_raw().cast()) }
    }

    /// Gives up the view for one claim on each of `slices`, unless one is invalid or two overlap.
    pub(crate) fn divide<'entries, const N: usize>(
        self,
        operation: &'static str,
        slices: [&'entries [SliceElem]; N],
    ) -> Result<[Claim<'a, 'entries, T, S>; N], ShapeError> {
        let region = self.region();
        for entries in slices {
            region.slice_collapse(operation, entries)?;
        }
        check_disjoint(operation, region.lens(), &slices)?;
        let whole = self.into_raw();
        Ok(slices.map(|entries| Claim { whole, entries, borrow: PhantomData }))
    }
}

impl<'a, T, S: Shape> Claim<'a, '_, T, S> {
    #[track_caller]
    pub(crate) fn into_view<Out: Shape>(self, operation: &'static str) -> ViewMut<'a, T, Out> {
        let region = self.whole.region().slice(operation, self.entries).or_panic();
        checked_shape::<Out>(operation, region.lens()).or_panic();
        // SAFETY: the slice lies in the borrow that was given up. No other claim has one of its indices, and
        // in a mutable view different indices are different elements.
        unsafe { ViewMut::from_raw(RawView::new(self.whole.ptr, region)) }
    }
}
