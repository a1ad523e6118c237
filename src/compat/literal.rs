//! `array!` with run-time lengths, and evenly spaced values as iterators.

use crate::apart::apart;
use crate::iter::IntoIter;
use crate::shape::OrPanic;
use crate::{Array, Array1, Rank};
use alloc::vec::Vec;
use num_traits::Float;

/// An array on the heap with these elements, and run-time lengths. Each level of brackets is an axis.
///
/// ```
/// use rankwise::compat::prelude::*;
///
/// let mut a: Array2<i32> = array![[1, 2], [3, 4]];
/// a = array![[5, 6, 7]];
/// assert_eq!(a.dim(), (1, 3));
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __compat_array {
    (@rank [$($rank:tt)*] [[$($first:tt)*] $(, $($rest:tt)*)?] $all:tt) => {
        $crate::__compat_array!(@rank [$($rank)* + 1] [$($first)*] $all)
    };
    (@rank [$($rank:tt)*] $innermost:tt $all:tt) => { $crate::__private::HeapLiteral::<{ $($rank)* }>::array($all) };
    ($($elements:tt)*) => { $crate::__compat_array!(@rank [1] [$($elements)*] [$($elements)*]) };
}

/// What `array!` expands to.
#[derive(Debug)]
pub struct HeapLiteral<const R: usize>;

macro_rules! literals {
    ($($rank:literal $nested:ty, [$($len:ident)*] $(.$flatten:ident())*;)*) => {$(
        impl HeapLiteral<$rank> {
            #[doc(hidden)]
            #[allow(clippy::type_complexity)]
            pub fn array<T, $(const $len: usize),*>(elements: $nested) -> Array<T, Rank<$rank>> {
                apart!(Array::from_shape_vec([$($len),*], Vec::from(elements)$(.$flatten())*)).or_panic()
            }
        }
    )*};
}

literals! {
    1 [T; A], [A];
    2 [[T; B]; A], [A B].into_flattened();
    3 [[[T; C]; B]; A], [A B C].into_flattened().into_flattened();
    4 [[[[T; D]; C]; B]; A], [A B C D].into_flattened().into_flattened().into_flattened();
    5 [[[[[T; E]; D]; C]; B]; A], [A B C D E].into_flattened().into_flattened().into_flattened().into_flattened();
    6 [[[[[[T; F]; E]; D]; C]; B]; A],
        [A B C D E F].into_flattened().into_flattened().into_flattened().into_flattened().into_flattened();
}

/// The elements of [`Array::linspace`], and its panics.
///
/// ```
/// assert!(rankwise::compat::linspace(0.0, 1.0, 3).eq([0.0, 0.5, 1.0]));
/// ```
#[track_caller]
pub fn linspace<F: Float>(start: F, end: F, count: usize) -> IntoIter<F, Rank<1>> {
    Array1::linspace(start, end, count).into_iter()
}

/// The elements of [`Array::range`], and its panics.
///
/// ```
/// use rankwise::compat;
///
/// assert!(compat::range(0.0, 1.0, 0.5).eq([0.0, 0.5]));
/// ```
#[track_caller]
pub fn range<F: Float>(start: F, end: F, step: F) -> IntoIter<F, Rank<1>> {
    Array1::range(start, end, step).into_iter()
}

/// The elements of [`Array::logspace`], and its panics.
///
/// ```
/// use rankwise::compat;
///
/// assert!(compat::logspace(2.0, 0.0, 2.0, 3).eq([1.0, 2.0, 4.0]));
/// ```
#[track_caller]
pub fn logspace<F: Float>(base: F, start: F, end: F, count: usize) -> IntoIter<F, Rank<1>> {
    Array1::logspace(base, start, end, count).into_iter()
}

/// The elements of [`Array::geomspace`], and its panics.
///
/// ```
/// use rankwise::compat;
///
/// assert_eq!(compat::geomspace(1.0, 8.0, 4).unwrap().last(), Some(8.0));
/// ```
#[track_caller]
#[must_use]
pub fn geomspace<F: Float>(start: F, end: F, count: usize) -> Option<IntoIter<F, Rank<1>>> {
    Array1::geomspace(start, end, count).map(Array1::into_iter)
}
