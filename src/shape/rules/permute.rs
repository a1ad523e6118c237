//! Reordering the axes at compile time, and merging, adding or dropping them in place.

use super::AxisOf;
use crate::shape::index::HasRank;
use crate::shape::{Ax, AxisArg, Dyn, DynRank, LastAxis, NamedAxis, Rank};

/// This is a tuple of [`Ax`], [`Axis::LAST`](crate::Axis::LAST) and named axes that names each axis of shape `S` exactly once. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "cannot permute the axes of `{S}` by `{Self}`",
    note = "pass a tuple that names each axis exactly once, as in `(Ax::<2>, Ax::<0>, Ax::<1>)`",
    note = "for an order chosen at run time, or a generic shape, use `permuted_axes`"
)]
pub trait Permutation<S>: AxisTuple {
    /// The shape with its axes in that order.
    type Output;
}

/// Only this crate can name it, which seals [`Permutation`].
pub trait AxisTuple {
    fn positions(self) -> impl AsRef<[usize]>;
}

/// This axis has a position that is known at compile time, in a shape of rank `R`.
pub trait Placed<const R: usize> {
    type At;
}

impl<const R: usize, const K: usize> Placed<R> for Ax<K> {
    type At = Self;
}

impl<const R: usize, Name, At> Placed<R> for NamedAxis<Name, At> {
    type At = At;
}

macro_rules! last_positions {
    ($($rank:literal $last:literal)*) => {$(
        impl Placed<$rank> for LastAxis {
            type At = Ax<$last>;
        }
    )*};
}
last_positions!(1 0 2 1 3 2 4 3 5 4 6 5 7 6 8 7);

pub trait Differs<Other> {}

macro_rules! differs {
    () => {};
    ($first:literal $($rest:literal)*) => {
        $(
            impl Differs<Ax<$rest>> for Ax<$first> {}
            impl Differs<Ax<$first>> for Ax<$rest> {}
        )*
        differs!($($rest)*);
    };
}
differs!(0 1 2 3 4 5 6 7);

pub trait NotIn<List> {}
impl<A> NotIn<()> for A {}
impl<A: Differs<B> + NotIn<Bs>, B, Bs> NotIn<(B, Bs)> for A {}

pub trait Distinct {}
impl Distinct for () {}
impl<A: NotIn<As>, As: Distinct> Distinct for (A, As) {}

macro_rules! list {
    () => { () };
    ($first:ty, $($rest:ty,)*) => { ($first, list!($($rest,)*)) };
}

macro_rules! permutations {
    ($($rank:literal [$($axis:ident $field:tt)*])*) => {$(
        impl<$($axis: AxisArg),*> AxisTuple for ($($axis,)*) {
            #[inline]
            fn positions(self) -> impl AsRef<[usize]> {
                let positions: [usize; $rank] = [$(self.$field.index_in($rank)),*];
                positions
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: HasRank<$rank>, $($axis),*> Permutation<S> for ($($axis,)*)
        where
            $($axis: AxisOf<S> + Placed<$rank, At: AxisOf<Rank<$rank>>>,)*
            list!($($axis::At,)*): Distinct,
        {
            type Output = Rank<$rank, $($axis::Extent),*>;
        }
    )*};
}

permutations! {
    0 []
    1 [A 0]
    2 [A 0 B 1]
    3 [A 0 B 1 C 2]
    4 [A 0 B 1 C 2 D 3]
    5 [A 0 B 1 C 2 D 3 E 4]
    6 [A 0 B 1 C 2 D 3 E 4 F 5]
    7 [A 0 B 1 C 2 D 3 E 4 F 5 G 6]
    8 [A 0 B 1 C 2 D 3 E 4 F 5 G 6 H 7]
}

/// An array of this shape can gain or lose an axis without a change of type.
#[diagnostic::on_unimplemented(
    message = "cannot change the rank of `{Self}` in place",
    note = "the rank is part of the array's type, unless its shape is `DynRank`",
    note = "use `insert_axis` or `index_axis_move`, which return a new type, or call `into_dyn` first"
)]
pub trait AnyRank {}

#[diagnostic::do_not_recommend]
impl AnyRank for DynRank {}

/// This pair of extents, of two axes of shape `S`, can change their lengths in place.
#[diagnostic::on_unimplemented(
    message = "cannot merge these axes of `{S}` in place: the type fixes a length",
    note = "merging changes both lengths, so both axes must be `_`",
    note = "`reshape` merges axes of any kind, and gives the result a new type"
)]
pub trait Merges<S> {}

#[diagnostic::do_not_recommend]
impl<S> Merges<S> for (Dyn, Dyn) {}

/// No axis has this extent. If only one impl could apply, rustc would assume it and report a type mismatch.
pub enum NoExtent {}

#[diagnostic::do_not_recommend]
impl<S> Merges<S> for (Dyn, NoExtent) {}

#[diagnostic::do_not_recommend]
impl<S> Merges<S> for (NoExtent, Dyn) {}
