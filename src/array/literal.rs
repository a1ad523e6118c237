//! `array!`.
#![forbid(unsafe_code)]

use super::{Array, ArrayBase};
use crate::shape::{Fixed, Rank};
use crate::storage::{Owned, Storable};

/// An inline array with these elements, and every length fixed. It works in a `const`.
///
/// Each level of brackets is an axis, and `[x; N]` repeats as it does in a Rust array. For a run-time
/// shape, follow it with [`loosen`](crate::ArrayBase::loosen).
///
/// ```
/// use rankwise::prelude::*;
///
/// const ROTATE: Array<f64, Shape![2, 2]> = array![[0.0, -1.0], [1.0, 0.0]];
/// assert_eq!(size_of_val(&ROTATE), 32);
///
/// let growable: Array2<f64> = ROTATE.loosen();
/// assert_eq!(growable.dim(), (2, 2));
/// ```
#[macro_export]
macro_rules! array {
    ($($elements:tt)*) => { $crate::__array_rank!([1] [$($elements)*] [$($elements)*]) };
}

/// Counts the brackets around the first element.
#[doc(hidden)]
#[macro_export]
macro_rules! __array_rank {
    ([$($rank:tt)*] [[$($first:tt)*] $(, $($rest:tt)*)?] $all:tt) => {
        $crate::__array_rank!([$($rank)* + 1] [$($first)*] $all)
    };
    ([$($rank:tt)*] [[$($first:tt)*]; $len:expr] $all:tt) => {
        $crate::__array_rank!([$($rank)* + 1] [$($first)*] $all)
    };
    ([$($rank:tt)*] $innermost:tt $all:tt) => { $crate::__private::Literal::<{ $($rank)* }>::array($all) };
}

/// What `array!` expands to.
#[derive(Debug)]
pub struct Literal<const R: usize>;

macro_rules! nested {
    () => { T };
    ($first:ident $($rest:ident)*) => { [nested!($($rest)*); $first] };
}

macro_rules! literals {
    ($($rank:literal [$($len:ident)*])*) => {$(
        impl Literal<$rank> {
            #[doc(hidden)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[allow(clippy::type_complexity)]
            pub const fn array<T, $(const $len: usize),*>(
                elements: nested!($($len)*),
            ) -> Array<T, Rank<$rank, $(Fixed<$len>),*>> {
                let () = Storable::<T, Rank<$rank, $(Fixed<$len>),*>>::CHECK;
                ArrayBase::new(Owned::<T, Rank<$rank, $(Fixed<$len>),*>>::from_repr(elements))
            }
        }
    )*};
}

literals! {
    0 [] 1 [A] 2 [A B] 3 [A B C] 4 [A B C D] 5 [A B C D E] 6 [A B C D E F] 7 [A B C D E F G] 8 [A B C D E F G H]
}
