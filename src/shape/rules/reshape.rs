//! A reshape keeps the number of elements. typenum does the arithmetic.

use crate::shape::list::Listed;
use crate::shape::{Boxed, Dyn, DynRank, Fixed, Unit};
use core::ops::{Add, Mul, Rem};
use typenum::{B1, Const, IsEqual, NonZero, Prod, Sum, ToUInt, U, U0, U1, U2};

/// Every array of this shape can be given the shape `To`.
#[diagnostic::on_unimplemented(
    message = "cannot reshape `{Self}` into `{To}`",
    label = "the number of elements differs, or is not known",
    note = "the types must prove that the element counts agree; one `_` in the target is inferred",
    note = "the proof knows literal lengths up to 1024, and powers of 2 and of 10",
    note = "for other, generic or run-time lengths, use `to_shape` or `into_shape`"
)]
pub trait Reshape<To> {}

#[diagnostic::do_not_recommend]
impl<From: Listed<List: Counted>, To: Listed<List: Counted>> Reshape<To> for From where
    <To::List as Counted>::Open:
        Holds<<From::List as Counted>::Known, <From::List as Counted>::Open, <To::List as Counted>::Known>
{
}

pub trait Counted {
    /// The product of the compile-time lengths.
    type Known;
    /// The number of run-time lengths.
    type Open;
}

macro_rules! counted {
    ($([$($len:ident)?] $extent:ty => $known:ty, $open:ty;)*) => {$(
        impl<$(const $len: usize)?> Counted for $extent $(where Const<$len>: ToUInt)? {
            type Known = $known;
            type Open = $open;
        }
    )*};
}

counted! {
    [N] Fixed<N> => U<N>, U0;
    [N] Boxed<N> => U<N>, U0;
    [] Unit => U1, U0;
    [] Dyn => U1, U1;
    [] () => U1, U0;
    // More than one, so that it is a possible source but never a target.
    [] DynRank => U1, U2;
}

impl<A: Counted<Known: Mul<As::Known>, Open: Add<As::Open>>, As: Counted> Counted for (A, As) {
    type Known = Prod<A::Known, As::Known>;
    type Open = Sum<A::Open, As::Open>;
}

/// Implemented on the target's number of run-time lengths. None needs equal counts; one, divisibility.
pub trait Holds<FromKnown, FromOpen, ToKnown> {}
impl<From: IsEqual<To, Output: True>, To> Holds<From, U0, To> for U0 {}
impl<From: Rem<To, Output: IsEqual<U0, Output: True>>, Open, To: NonZero> Holds<From, Open, To> for U1 {}

/// A bound `Output = B1` would give a different error, which prints typenum's types.
pub trait True {}
impl True for B1 {}
