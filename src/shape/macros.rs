//! `Shape!` and `shape!`.

use super::Shape;

/// Writes a shape type.
///
/// | Entry | Extent | Meaning |
/// |---|---|---|
/// | `3`, `N`, `const N`, `{ 2 * 3 }` | [`Fixed`](crate::Fixed) | known at compile time |
/// | `_` | [`Dyn`](crate::Dyn) | known at run time |
/// | `box 1080` | [`Boxed`](crate::Boxed) | known at compile time, with the array on the heap |
/// | `unit` | [`Unit`](crate::Unit) | an inserted axis of length 1 |
///
/// ```
/// use rankwise::{Dyn, Fixed, Rank, prelude::*};
///
/// let points: Shape![_, 3] = Rank::<2, Dyn, Fixed<3>>::default();
/// assert_eq!(points.lens(), [0, 3]);
/// ```
#[macro_export]
macro_rules! Shape {
    ($($entries:tt)*) => { $crate::__shape_type!([] [0] $($entries)*) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __shape_type {
    ([$($done:ty,)*] [$($rank:tt)*]) => { $crate::Rank<{ $($rank)* }, $($done),*> };
    ([$($done:ty,)*] [$($rank:tt)*] _ $(, $($rest:tt)*)?) => {
        $crate::__shape_type!([$($done,)* $crate::Dyn,] [$($rank)* + 1] $($($rest)*)?)
    };
    ([$($done:ty,)*] [$($rank:tt)*] unit $(, $($rest:tt)*)?) => {
        $crate::__shape_type!([$($done,)* $crate::Unit,] [$($rank)* + 1] $($($rest)*)?)
    };
    ([$($done:ty,)*] [$($rank:tt)*] box $len:tt $(, $($rest:tt)*)?) => {
        $crate::__shape_type!([$($done,)* $crate::Boxed<$len>,] [$($rank)* + 1] $($($rest)*)?)
    };
    ([$($done:ty,)*] [$($rank:tt)*] box $len:expr $(, $($rest:tt)*)?) => {
        $crate::__shape_type!([$($done,)* $crate::Boxed<{ $len }>,] [$($rank)* + 1] $($($rest)*)?)
    };
    ([$($done:ty,)*] [$($rank:tt)*] const $($rest:tt)*) => {
        $crate::__shape_type!([$($done,)*] [$($rank)*] $($rest)*)
    };
    ([$($done:ty,)*] [$($rank:tt)*] $len:tt $(, $($rest:tt)*)?) => {
        $crate::__shape_type!([$($done,)* $crate::Fixed<$len>,] [$($rank)* + 1] $($($rest)*)?)
    };
    ([$($done:ty,)*] [$($rank:tt)*] $len:expr $(, $($rest:tt)*)?) => {
        $crate::__shape_type!([$($done,)* $crate::Fixed<{ $len }>,] [$($rank)* + 1] $($($rest)*)?)
    };
}

/// Writes a shape value, with as much in its type as is known at compile time.
///
/// A literal or `const N` is fixed, `box N` is fixed and on the heap, `unit` is [`Unit`](crate::Unit),
/// and any other expression is a run-time length.
///
/// ```
/// use rankwise::prelude::*;
///
/// let count = 10;
/// let points: Array<f64, Shape![_, 3]> = Array::zeros(shape![count, 3]);
/// assert_eq!(points.shape(), [10, 3]);
/// ```
#[macro_export]
macro_rules! shape {
    ($($entries:tt)*) => { $crate::__shape_value!([] [] $($entries)*) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __shape_value {
    ([$($entries:tt)*] [$($lens:expr,)*]) => {
        $crate::__private::shape_value::<$crate::Shape![$($entries)*]>([$($lens),*])
    };
    ([$($entries:tt)*] [$($lens:expr,)*] unit $(, $($rest:tt)*)?) => {
        $crate::__shape_value!([$($entries)* unit,] [$($lens,)* 1,] $($($rest)*)?)
    };
    ([$($entries:tt)*] [$($lens:expr,)*] box $len:tt $(, $($rest:tt)*)?) => {
        $crate::__shape_value!([$($entries)* box $len,] [$($lens,)* 0,] $($($rest)*)?)
    };
    ([$($entries:tt)*] [$($lens:expr,)*] box $len:expr $(, $($rest:tt)*)?) => {
        $crate::__shape_value!([$($entries)* box { $len },] [$($lens,)* 0,] $($($rest)*)?)
    };
    ([$($entries:tt)*] [$($lens:expr,)*] const $len:tt $(, $($rest:tt)*)?) => {
        $crate::__shape_value!([$($entries)* $len,] [$($lens,)* 0,] $($($rest)*)?)
    };
    ([$($entries:tt)*] [$($lens:expr,)*] const $len:expr $(, $($rest:tt)*)?) => {
        $crate::__shape_value!([$($entries)* { $len },] [$($lens,)* 0,] $($($rest)*)?)
    };
    ([$($entries:tt)*] [$($lens:expr,)*] $len:literal $(, $($rest:tt)*)?) => {
        $crate::__shape_value!([$($entries)* $len,] [$($lens,)* 0,] $($($rest)*)?)
    };
    ([$($entries:tt)*] [$($lens:expr,)*] $len:expr $(, $($rest:tt)*)?) => {
        $crate::__shape_value!([$($entries)* _,] [$($lens,)* $len,] $($($rest)*)?)
    };
}

/// What `shape!` expands to. It takes the fixed lengths from `S`, whatever `lens` has in their place.
#[inline(always)]
pub fn shape_value<S: Shape>(lens: S::Lens) -> S {
    S::from_raw(lens)
}
