//! Finding an axis by its name, and giving names to axes.

use super::{AxisOf, InsertAxis};
use crate::shape::list::Listed;
use crate::shape::{Ax, AxisName, Boxed, Dyn, DynRank, Extent, Fixed, NamedAxis, Rank, Tagged, Unit};
use typenum::{B0, B1};

#[diagnostic::do_not_recommend]
impl<S: HoldsOnce<Name, At>, Name: AxisName, At: AxisOf<S> + Default> AxisOf<S> for NamedAxis<Name, At> {
    type Extent = At::Extent;
    type Removed = At::Removed;
    type Replaced<E: Extent> = At::Replaced<E>;
}

/// The new axis goes in front of the named one.
#[diagnostic::do_not_recommend]
impl<S: HoldsOnce<Name, At>, Name: AxisName, At: InsertAxis<S> + Default> InsertAxis<S>
    for NamedAxis<Name, At>
{
    type Inserted<E: Extent> = At::Inserted<E>;
}

/// Exactly one axis of this shape has the name, and it is at `At`.
pub trait HoldsOnce<Name, At> {}

impl<S: PositionOf<Name, At: Is<At> + AxisOf<S, Extent: Is<Tagged<Name>>>>, Name, At> HoldsOnce<Name, At>
    for S
{
}

pub trait Is<T> {}
impl<T> Is<T> for T {}

pub trait PositionOf<Name> {
    type At;
}

macro_rules! position {
    ($($extent:ident)*) => {
        impl<const R: usize, Name, At, $($extent: IsNamed<Name>),*> PositionOf<Name> for Rank<R, $($extent),*>
        where
            ($($extent::Answer,)*): OnlyYes<At = At>,
        {
            type At = At;
        }
    };
}
position!(A B C D E F G H);

pub trait OnlyYes {
    type At;
}

macro_rules! only_yes {
    ($($at:literal $answers:ty)*) => {$(
        impl OnlyYes for $answers {
            type At = Ax<$at>;
        }
    )*};
}

only_yes! {
    0 (B1, B0, B0, B0, B0, B0, B0, B0)
    1 (B0, B1, B0, B0, B0, B0, B0, B0)
    2 (B0, B0, B1, B0, B0, B0, B0, B0)
    3 (B0, B0, B0, B1, B0, B0, B0, B0)
    4 (B0, B0, B0, B0, B1, B0, B0, B0)
    5 (B0, B0, B0, B0, B0, B1, B0, B0)
    6 (B0, B0, B0, B0, B0, B0, B1, B0)
    7 (B0, B0, B0, B0, B0, B0, B0, B1)
}

pub trait IsNamed<Name> {
    type Answer;
}

macro_rules! unnamed {
    ($([$($len:ident)?] $extent:ty;)*) => {$(
        impl<Name, $(const $len: usize)?> IsNamed<Name> for $extent {
            type Answer = B0;
        }
    )*};
}
unnamed! { [] Dyn; [] Unit; [N] Fixed<N>; [N] Boxed<N>; }

impl<Own: AxisName<Key: SameKey<Name::Key>>, Name: AxisName> IsNamed<Name> for Tagged<Own> {
    type Answer = <Own::Key as SameKey<Name::Key>>::Answer;
}

/// One octal digit of the key of a name.
#[derive(Debug)]
pub struct Digit<const VALUE: u32>;

pub trait SameKey<Other> {
    type Answer;
}

impl SameKey<()> for () {
    type Answer = B1;
}

impl<const VALUE: u32, As: SameKey<Bs>, Bs> SameKey<(Digit<VALUE>, Bs)> for (Digit<VALUE>, As) {
    type Answer = As::Answer;
}

macro_rules! different_digits {
    () => {};
    ($first:literal $($other:literal)*) => {
        $(
            impl<As, Bs> SameKey<(Digit<$other>, Bs)> for (Digit<$first>, As) {
                type Answer = B0;
            }

            impl<As, Bs> SameKey<(Digit<$first>, Bs)> for (Digit<$other>, As) {
                type Answer = B0;
            }
        )*
        different_digits!($($other)*);
    };
}
different_digits!(0 1 2 3 4 5 6 7);

/// `To` is this shape with names on some of its `_` axes.
#[diagnostic::on_unimplemented(
    message = "cannot name the axes of `{Self}` as `{To}`",
    note = "`named` gives names to `_` axes, and keeps the rank and every other axis as it is",
    note = "`loosen` forgets a name or a length first; from `DynRank`, use `into_dimensionality`"
)]
pub trait Naming<To> {}

#[diagnostic::do_not_recommend]
impl<From: Listed<List: TakesNames<To::List>>, To: Listed> Naming<To> for From {}

pub trait TakesNames<To> {}
impl TakesNames<()> for () {}
impl TakesNames<DynRank> for DynRank {}
impl<A: TakesName<B>, As: TakesNames<Bs>, B, Bs> TakesNames<(B, Bs)> for (A, As) {}

pub trait TakesName<To> {}
impl<E> TakesName<E> for E {}
impl<Name> TakesName<Tagged<Name>> for Dyn {}
