//! Raw pointers: views over foreign memory, and the addresses of elements.

use super::{ArrayBase, ArrayView, ArrayViewMut};
use crate::layout::{Access, Layout, offset_of};
use crate::shape::{ArrayIndex, IntoShape, OrPanic, Order, Shape};
use crate::storage::{Data, DataMut, DataView, RawView, View, ViewMut};

/// # Raw pointers
///
/// For memory that comes from C, or goes to it. [`as_ptr`](Self::as_ptr) and
/// [`strides`](Self::strides) describe an array to other code.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The address of the element at `index`, or `None` if it is out of bounds.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.get_ptr([1, 0]), Some(a.as_ptr().wrapping_add(3)));
    /// assert_eq!(a.get_ptr([2, 0]), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn get_ptr(&self, index: impl ArrayIndex<S>) -> Option<*const T> {
        let (first, lens, strides) = self.data.parts();
        let offset = index.with_positions(|positions| offset_of(lens, strides, positions))?;
        Some(first.as_ptr().wrapping_offset(offset).cast_const())
    }

    /// The address of the element at `index`, for writing, or `None` if it is out of bounds.
    ///
    /// On an inline array, a second call invalidates the first pointer, as with [`as_mut_ptr`](Self::as_mut_ptr).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3];
    /// let element = a.get_mut_ptr(1).unwrap();
    /// // SAFETY: the array has not been used or moved since.
    /// unsafe { element.write(0) };
    /// assert_eq!(a, array![1, 0, 3]);
    /// ```
    #[inline]
    #[must_use]
    pub fn get_mut_ptr(&mut self, index: impl ArrayIndex<S>) -> Option<*mut T>
    where
        D: DataMut,
    {
        let (first, lens, strides) = self.data.parts_mut();
        let offset = index.with_positions(|positions| offset_of(lens, strides, positions))?;
        Some(first.as_ptr().wrapping_offset(offset))
    }

    /// Swaps two elements, with no bounds check.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3];
    /// // SAFETY: the length is 3.
    /// unsafe { a.uswap(0, 2) };
    /// assert_eq!(a, array![3, 2, 1]);
    /// ```
    ///
    /// # Safety
    /// Both indices are in bounds.
    #[inline]
    pub unsafe fn uswap<I: ArrayIndex<S>>(&mut self, first: I, second: I)
    where
        D: DataMut,
    {
        let (start, lens, strides) = self.data.parts_mut();
        let [first, second] = [first, second]
            .map(|index| index.with_positions(|positions| offset_of(lens, strides, positions)));
        // SAFETY: the caller promises that both are in bounds, and `swap` allows them to be the same.
        unsafe { start.offset(first.unwrap_unchecked()).swap(start.offset(second.unwrap_unchecked())) }
    }
}

macro_rules! views {
    ($($view:ident $data:ident $pointer:ty, $access:expr, $promise:literal, $aliasing:literal;)*) => {$(
        impl<'a, T, S: Shape> $view<'a, T, S> {
            /// Views the elements from `first` on, row-major unless `shape` comes with an [`Order`].
            ///
            /// ```
            /// use rankwise::prelude::*;
            ///
            /// let buffer = [1, 2, 3, 4, 5, 6];
            /// // SAFETY: the buffer has six elements, outlives the view, and is not written to.
            /// let a = unsafe { ArrayView::from_shape_ptr(shape![2, 3], buffer.as_ptr()) };
            /// assert_eq!(a, array![[1, 2, 3], [4, 5, 6]]);
            /// ```
            ///
            /// # Safety
            /// As many initialised elements as `shape` has lie there, in one allocation that outlives `'a`. If
            /// `shape` has strides, from `compat`, they lie where those lead, and `first` may reach them all.
            #[doc = $promise]
            ///
            /// # Panics
            /// If the size overflows `isize`, or the array is not empty and `first` is null or misaligned.
            #[must_use]
            #[track_caller]
            pub unsafe fn from_shape_ptr<Lengths: IntoShape<S>>(shape: Lengths, first: $pointer) -> Self {
                if const { Lengths::HAS_STRIDES } && let Some((shape, strides)) = shape.shape_and_strides() {
                    // SAFETY: the caller vouches for every element that the strides reach.
                    return unsafe { Self::from_shape_strides_ptr(shape, strides, first) };
                }
                const OPERATION: &str = "from_shape_ptr";
                let (shape, order) = Order::with_shape(OPERATION, shape).or_panic();
                let layout = Layout::contiguous(OPERATION, shape.to_raw(), order).or_panic();
                let raw = RawView::around(OPERATION, first as *mut T, shape.to_raw(), layout.strides(), $access);
                // SAFETY: the caller vouches for the memory, and the layout and the pointer were checked.
                Self::new(unsafe { $data::from_raw(raw) })
            }

            /// Views the elements around `first`, with one stride for each axis, in elements.
            ///
            /// `first` is the element at index zero, as [`as_ptr`](Self::as_ptr) gives it, so a negative
            /// stride reaches addresses below it.
            ///
            /// ```
            /// use rankwise::prelude::*;
            ///
            /// let buffer = [1, 2, 3];
            /// // SAFETY: each index reaches the buffer, which outlives the view and is not written to.
            /// let a =
            ///     unsafe { ArrayView::from_shape_strides_ptr(shape![3], [-1], buffer.as_ptr().add(2)) };
            /// assert_eq!(a, array![3, 2, 1]);
            /// ```
            ///
            /// # Safety
            /// Every index reaches an initialised element, in one allocation that outlives `'a`, and `first`
            /// is derived from a pointer to all of them.
            #[doc = $promise]
            ///
            /// # Panics
            /// If the strides are not one for each axis, if the size overflows `isize`, or if the array is
            /// not empty and `first` is null or misaligned.
            #[must_use]
            #[doc = $aliasing]
            #[track_caller]
            pub unsafe fn from_shape_strides_ptr(
                shape: impl IntoShape<S>,
                strides: impl AsRef<[isize]>,
                first: $pointer,
            ) -> Self {
                const OPERATION: &str = "from_shape_strides_ptr";
                let (shape, _) = Order::with_shape(OPERATION, shape).or_panic();
                let raw = RawView::around(OPERATION, first as *mut T, shape.to_raw(), strides.as_ref(), $access);
                // SAFETY: the caller vouches for the memory, and the layout and the pointer were checked.
                Self::new(unsafe { $data::from_raw(raw) })
            }
        }
    )*};
}

views! {
    ArrayView View *const T, Access::Shared, "Nothing writes to them during `'a`.", "";
    ArrayViewMut ViewMut *mut T, Access::Unique, "Nothing else reads or writes them during `'a`.",
        "Also unless each stride is larger than the span of all the smaller ones, which rules out aliasing.";
}
