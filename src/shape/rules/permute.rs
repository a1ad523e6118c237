//! Reordering the axes at compile time, and merging, adding or dropping them in place.

use super::AxisOf;
use crate::shape::index::HasRank;
use crate::shape::{Ax, Dyn, DynRank, Rank};

/// This is a tuple of [`Ax`] that names each axis of shape `S` exactly once. This trait is sealed.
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
    const AXES: &'static [usize];
}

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
    ($first:ident $($rest:ident)*) => { (Ax<$first>, list!($($rest)*)) };
}

macro_rules! permutations {
    ($($rank:literal [$($axis:ident)*])*) => {$(
        impl<$(const $axis: usize),*> AxisTuple for ($(Ax<$axis>,)*) {
            const AXES: &'static [usize] = &[$($axis),*];
        }

        #[diagnostic::do_not_recommend]
        impl<S: HasRank<$rank>, $(const $axis: usize),*> Permutation<S> for ($(Ax<$axis>,)*)
        where
            $(Ax<$axis>: AxisOf<S> + AxisOf<Rank<$rank>>,)*
            list!($($axis)*): Distinct,
        {
            type Output = Rank<$rank, $(<Ax<$axis> as AxisOf<S>>::Extent),*>;
        }
    )*};
}

permutations! {
    0 [] 1 [A] 2 [A B] 3 [A B C] 4 [A B C D] 5 [A B C D E] 6 [A B C D E F] 7 [A B C D E F G] 8 [A B C D E F G H]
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
