//! Trading elements `[T; N]` for a last axis of length `N`, and back.
#![forbid(unsafe_code)]

use super::{Array, ArrayBase, ArrayView, ArrayViewMut};
use crate::shape::rules::{Pack, PushAxis};
use crate::shape::{Fixed, Shape, ShapeError};
use crate::storage::{Data, IntoIter, Owned, View, ViewMut};

/// An element that is `N` of `Part`: a Rust array, or a tuple of up to 12 values of one type. This trait
/// is sealed.
#[diagnostic::on_unimplemented(
    message = "cannot unpack elements of type `{Self}`",
    note = "`unpack` turns elements `[T; N]` or `(T, T, ..)` into a last axis",
    note = "for a `Pod` struct, use `unpack_as::<T, N>()`; for an axis of length 1, `insert_axis`"
)]
pub trait Unpack<Part, const N: usize>: Sized {
    #[doc(hidden)]
    fn into_arrays<S: Shape>(elements: Owned<Self, S>) -> Owned<[Part; N], S>;

    #[doc(hidden)]
    const SEAL: super::like::Seal;
}

/// An element whose parts can be borrowed in place, which only a Rust array promises.
#[diagnostic::on_unimplemented(
    message = "cannot unpack a view of elements of type `{Self}`",
    note = "a view unpacks elements `[T; N]` into a last axis",
    note = "a tuple's layout is not guaranteed, so it unpacks only from an owned array; for a `Pod` struct, use `unpack_as`"
)]
pub trait UnpackInPlace<Part, const N: usize>: Sized {
    fn arrays<'a, S: Shape>(elements: View<'a, Self, S>) -> View<'a, [Part; N], S>;
    fn arrays_mut<'a, S: Shape>(elements: ViewMut<'a, Self, S>) -> ViewMut<'a, [Part; N], S>;
}

#[diagnostic::do_not_recommend]
impl<T, const N: usize> Unpack<T, N> for [T; N] {
    const SEAL: super::like::Seal = super::like::Seal;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn into_arrays<S: Shape>(elements: Owned<Self, S>) -> Owned<Self, S> {
        elements
    }
}

#[diagnostic::do_not_recommend]
impl<T, const N: usize> UnpackInPlace<T, N> for [T; N] {
    #[inline]
    fn arrays<'a, S: Shape>(elements: View<'a, Self, S>) -> View<'a, Self, S> {
        elements
    }

    #[inline]
    fn arrays_mut<'a, S: Shape>(elements: ViewMut<'a, Self, S>) -> ViewMut<'a, Self, S> {
        elements
    }
}

macro_rules! tuples {
    ($($len:literal ($($part:ident)*))*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T> Unpack<T, $len> for ($($part,)*) {
            const SEAL: super::like::Seal = super::like::Seal;

            #[inline]
            fn into_arrays<S: Shape>(elements: Owned<Self, S>) -> Owned<[T; $len], S> {
                converted(elements)
            }
        }
    )*};
}

tuples! {
    1 (T) 2 (T T) 3 (T T T) 4 (T T T T) 5 (T T T T T) 6 (T T T T T T) 7 (T T T T T T T) 8 (T T T T T T T T)
    9 (T T T T T T T T T) 10 (T T T T T T T T T T) 11 (T T T T T T T T T T T) 12 (T T T T T T T T T T T T)
}

#[inline]
fn converted<T, U: From<T>, S: Shape>(elements: Owned<T, S>) -> Owned<U, S> {
    let shape = S::from_raw(elements.region().layout().raw_lens());
    Owned::build(shape, |filler| IntoIter::new(elements).for_each(|element| filler.push(element.into())))
}

/// # Packing and unpacking
///
/// These trade elements `[T; N]` for a last axis of the fixed length `N`, and back. The other lengths stay.
impl<T, S: Shape> Array<T, S> {
    /// Turns elements `[Part; N]` into a last axis of length `N`. A heap array keeps its buffer, whatever
    /// its strides. Tuples work too, and are moved.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let pairs = Array::from_vec(vec![[1, 2], [3, 4], [5, 6]]);
    /// let table: Array<i32, Shape![_, 2]> = pairs.unpack();
    /// assert_eq!(table.column(1), array![2, 4, 6]);
    /// assert_eq!(table.pack()[2], [5, 6]);
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn unpack<Part, const N: usize, Out: Shape>(self) -> Array<Part, Out>
    where
        T: Unpack<Part, N>,
        S: PushAxis<Fixed<N>, Output = Out>,
    {
        ArrayBase::new(T::into_arrays(self.data).unpack())
    }

    /// Turns a last axis `Fixed<N>` into elements `[T; N]`. The elements move only if they do not already
    /// lie in whole runs of `N`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let rows: Array<[i32; 3], Shape![2]> = array![[1, 2, 3], [4, 5, 6]].pack();
    /// assert_eq!(rows[1], [4, 5, 6]);
    /// ```
    #[inline]
    #[must_use]
    pub fn pack<const N: usize, Out: Shape>(self) -> Array<[T; N], Out>
    where
        S: Pack<Last = Fixed<N>, Output = Out>,
    {
        ArrayBase::new(self.data.pack())
    }
}

macro_rules! views {
    ($($view:ident $arrays:ident)*) => {$(
        impl<'a, T, S: Shape> $view<'a, T, S> {
            /// Turns elements `[Part; N]` into a last axis of length `N`, for any strides.
            ///
            /// ```
            /// use rankwise::prelude::*;
            ///
            /// let pixels = [[1, 2, 3], [4, 5, 6]];
            /// let channels: ArrayView<i32, Shape![2, 3]> = ArrayView::from_array(&pixels).unpack();
            /// assert_eq!(channels.column(0), array![1, 4]);
            /// ```
            #[inline]
            #[track_caller]
            #[must_use]
            pub fn unpack<Part, const N: usize, Out: Shape>(self) -> $view<'a, Part, Out>
            where
                T: UnpackInPlace<Part, N>,
                S: PushAxis<Fixed<N>, Output = Out>,
            {
                ArrayBase::new(T::$arrays(self.data).unpack())
            }

            /// Turns a last axis `Fixed<N>` into elements `[T; N]`.
            ///
            /// ```
            /// use rankwise::prelude::*;
            ///
            /// let a = array![[1, 2, 3], [4, 5, 6]];
            /// assert_eq!(a.view().pack()?[1], [4, 5, 6]);
            /// assert!(a.t().pack().is_err());
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// Unless the last axis has stride 1 and the other strides are multiples of `N`.
            #[inline]
            pub fn pack<const N: usize, Out: Shape>(self) -> Result<$view<'a, [T; N], Out>, ShapeError>
            where
                S: Pack<Last = Fixed<N>, Output = Out>,
            {
                self.data.pack().map(ArrayBase::new)
            }
        }
    )*};
}
views!(ArrayView arrays ArrayViewMut arrays_mut);
