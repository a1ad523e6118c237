//! `Shape!` and `shape!`.

use super::Shape;

/// Writes a shape type.
///
/// | Entry | Extent | Meaning |
/// |---|---|---|
/// | `3`, `N`, `const N`, `{ 2 * 3 }` | [`Fixed`](crate::Fixed) | known at compile time |
/// | `_` | [`Dyn`](crate::Dyn) | known at run time |
/// | `dyn Time` | [`Tagged`](crate::Tagged) | known at run time, with a name from [`axis_names!`](crate::axis_names!) |
/// | `box 1080` | [`Boxed`](crate::Boxed) | known at compile time, with the array on the heap |
/// | `unit` | [`Unit`](crate::Unit) | an inserted axis of length 1 |
///
/// `Shape![box [1080, 1920, 3]]` boxes every fixed length, so that no transpose or reduction of a large array
/// lands on the stack.
///
/// ```
/// use rankwise::{Dyn, Fixed, Rank, prelude::*};
///
/// let points: Shape![_, 3] = Rank::<2, Dyn, Fixed<3>>::default();
/// assert_eq!(points.lens(), [0, 3]);
/// ```
#[macro_export]
macro_rules! Shape {
    (box [$($entries:tt)*]) => { $crate::__shape_type!(Boxed [] $($entries)*) };
    ($($entries:tt)*) => { $crate::__shape_type!(Fixed [] $($entries)*) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __shape_type {
    ($fixed:ident []) => { $crate::__private::Rank0 };
    ($fixed:ident [$a:ty,]) => { $crate::__private::Rank1<$a> };
    ($fixed:ident [$a:ty, $b:ty,]) => { $crate::__private::Rank2<$a, $b> };
    ($fixed:ident [$a:ty, $b:ty, $c:ty,]) => { $crate::__private::Rank3<$a, $b, $c> };
    ($fixed:ident [$a:ty, $b:ty, $c:ty, $d:ty,]) => { $crate::__private::Rank4<$a, $b, $c, $d> };
    ($fixed:ident [$a:ty, $b:ty, $c:ty, $d:ty, $e:ty,]) => { $crate::__private::Rank5<$a, $b, $c, $d, $e> };
    ($fixed:ident [$a:ty, $b:ty, $c:ty, $d:ty, $e:ty, $f:ty,]) => { $crate::__private::Rank6<$a, $b, $c, $d, $e, $f> };
    ($fixed:ident [$a:ty, $b:ty, $c:ty, $d:ty, $e:ty, $f:ty, $g:ty,]) => { $crate::__private::Rank7<$a, $b, $c, $d, $e, $f, $g> };
    ($fixed:ident [$a:ty, $b:ty, $c:ty, $d:ty, $e:ty, $f:ty, $g:ty, $h:ty,]) => { $crate::__private::Rank8<$a, $b, $c, $d, $e, $f, $g, $h> };
    ($fixed:ident [$($done:ty,)*]) => { $crate::Rank<{ ::core::compile_error!("a fixed rank has at most 8 axes; use `DynRank` for more") }> };
    ($fixed:ident [$($done:ty,)*] _ $(, $($rest:tt)*)?) => {
        $crate::__shape_type!($fixed [$($done,)* $crate::Dyn,] $($($rest)*)?)
    };
    ($fixed:ident [$($done:ty,)*] dyn $name:ty $(, $($rest:tt)*)?) => {
        $crate::__shape_type!($fixed [$($done,)* $crate::Tagged<$name>,] $($($rest)*)?)
    };
    ($fixed:ident [$($done:ty,)*] unit $(, $($rest:tt)*)?) => {
        $crate::__shape_type!($fixed [$($done,)* $crate::Unit,] $($($rest)*)?)
    };
    ($fixed:ident [$($done:ty,)*] box $len:tt $(, $($rest:tt)*)?) => {
        $crate::__shape_type!($fixed [$($done,)* $crate::Boxed<$len>,] $($($rest)*)?)
    };
    ($fixed:ident [$($done:ty,)*] box $len:expr $(, $($rest:tt)*)?) => {
        $crate::__shape_type!($fixed [$($done,)* $crate::Boxed<{ $len }>,] $($($rest)*)?)
    };
    ($fixed:ident [$($done:ty,)*] const $($rest:tt)*) => {
        $crate::__shape_type!($fixed [$($done,)*] $($rest)*)
    };
    ($fixed:ident [$($done:ty,)*] $len:tt $(, $($rest:tt)*)?) => {
        $crate::__shape_type!($fixed [$($done,)* $crate::$fixed<$len>,] $($($rest)*)?)
    };
    ($fixed:ident [$($done:ty,)*] $len:expr $(, $($rest:tt)*)?) => {
        $crate::__shape_type!($fixed [$($done,)* $crate::$fixed<{ $len }>,] $($($rest)*)?)
    };
}

/// Writes a shape value, with as much in its type as is known at compile time.
///
/// A literal or `const N` is fixed, `box N` is fixed and on the heap, `unit` is [`Unit`](crate::Unit),
/// `dyn Time = n` has a name, and any other expression is a run-time length.
/// `shape![box [n, const C, 224, 224]]` boxes every fixed length. For a table that starts with no rows, use
/// `Array::<T, Shape![_, 3]>::default()`: the 0 of `shape![0, 3]` is fixed.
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
    (box [$($entries:tt)*]) => { $crate::__shape_value!(Boxed [] [] $($entries)*) };
    ($($entries:tt)*) => { $crate::__shape_value!(Fixed [] [] $($entries)*) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __shape_value {
    ($fixed:ident [$($entries:tt)*] [$($lens:expr,)*]) => {
        $crate::__private::shape_value::<$crate::__shape_type!($fixed [] $($entries)*)>([$($lens),*])
    };
    ($fixed:ident [$($entries:tt)*] [$($lens:expr,)*] dyn $name:ty = $len:expr $(, $($rest:tt)*)?) => {
        $crate::__shape_value!($fixed [$($entries)* dyn $name,] [$($lens,)* $len,] $($($rest)*)?)
    };
    ($fixed:ident [$($entries:tt)*] [$($lens:expr,)*] unit $(, $($rest:tt)*)?) => {
        $crate::__shape_value!($fixed [$($entries)* unit,] [$($lens,)* 1,] $($($rest)*)?)
    };
    ($fixed:ident [$($entries:tt)*] [$($lens:expr,)*] box $len:tt $(, $($rest:tt)*)?) => {
        $crate::__shape_value!($fixed [$($entries)* box $len,] [$($lens,)* 0,] $($($rest)*)?)
    };
    ($fixed:ident [$($entries:tt)*] [$($lens:expr,)*] box $len:expr $(, $($rest:tt)*)?) => {
        $crate::__shape_value!($fixed [$($entries)* box { $len },] [$($lens,)* 0,] $($($rest)*)?)
    };
    ($fixed:ident [$($entries:tt)*] [$($lens:expr,)*] const $len:tt $(, $($rest:tt)*)?) => {
        $crate::__shape_value!($fixed [$($entries)* $len,] [$($lens,)* 0,] $($($rest)*)?)
    };
    ($fixed:ident [$($entries:tt)*] [$($lens:expr,)*] const $len:expr $(, $($rest:tt)*)?) => {
        $crate::__shape_value!($fixed [$($entries)* { $len },] [$($lens,)* 0,] $($($rest)*)?)
    };
    (Boxed [$($entries:tt)*] [$($lens:expr,)*] $len:ident $(, $($rest:tt)*)?) => {
        $crate::__shape_value!(Boxed [$($entries)* _,] [
            $($lens,)*
            $crate::__private::BareName::<{ ::core::stringify!($len).as_bytes()[0].is_ascii_uppercase() }>::len($len),
        ] $($($rest)*)?)
    };
    ($fixed:ident [$($entries:tt)*] [$($lens:expr,)*] $len:literal $(, $($rest:tt)*)?) => {
        $crate::__shape_value!($fixed [$($entries)* $len,] [$($lens,)* 0,] $($($rest)*)?)
    };
    ($fixed:ident [$($entries:tt)*] [$($lens:expr,)*] $len:expr $(, $($rest:tt)*)?) => {
        $crate::__shape_value!($fixed [$($entries)* _,] [$($lens,)* $len,] $($($rest)*)?)
    };
}

/// Warns of `shape![box [ROWS, 3]]`, whose first length is not fixed as that of `Shape![box [ROWS, 3]]` is.
pub struct BareName<const CAPITAL: bool>;

#[allow(missing_docs)]
impl BareName<false> {
    #[inline]
    pub fn len(len: usize) -> usize {
        len
    }
}

#[allow(missing_docs)]
impl BareName<true> {
    #[deprecated = "a bare name is a run-time length; write `const N` to fix it, or `(N)` to mean that"]
    #[inline]
    pub fn len(len: usize) -> usize {
        len
    }
}

/// What `Shape!` expands to. A rank written in the user's crate would be one more constant to check there.
#[doc(hidden)]
pub mod ranks {
    use crate::Rank;

    pub type Rank0 = Rank<0>;
    pub type Rank1<A> = Rank<1, A>;
    pub type Rank2<A, B> = Rank<2, A, B>;
    pub type Rank3<A, B, C> = Rank<3, A, B, C>;
    pub type Rank4<A, B, C, D> = Rank<4, A, B, C, D>;
    pub type Rank5<A, B, C, D, E> = Rank<5, A, B, C, D, E>;
    pub type Rank6<A, B, C, D, E, F> = Rank<6, A, B, C, D, E, F>;
    pub type Rank7<A, B, C, D, E, F, G> = Rank<7, A, B, C, D, E, F, G>;
    pub type Rank8<A, B, C, D, E, F, G, H> = Rank<8, A, B, C, D, E, F, G, H>;
}

/// What `shape!` expands to. It takes the fixed lengths from `S`, whatever `lens` has in their place.
#[inline]
pub fn shape_value<S: Shape>(lens: S::Lens) -> S {
    S::from_raw(lens)
}
