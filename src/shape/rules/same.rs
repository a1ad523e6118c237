//! Equal shapes: the same rank and the same lengths. A known length or a name wins over `Dyn`.

use crate::shape::list::{Listed, Unlist};
use crate::shape::{Boxed, Dyn, DynRank, Fixed, Rank, Tagged, Unit};

/// The rule is one, but each use has a trait of its own so that the error can name the operation.
macro_rules! same_shape_rules {
    ($($(#[$attribute:meta])* $rule:ident;)*) => {$(
        $(#[$attribute])*
        pub trait $rule<Rhs> {
            /// The shape with all that either side knows.
            type Output;
        }

        #[diagnostic::do_not_recommend]
        impl<Left: Listed, Right: Listed> $rule<Right> for Left
        where
            Left::List: SameList<Right::List, Output: Unlist>,
        {
            type Output = <<Left::List as SameList<Right::List>>::Output as Unlist>::Shape;
        }
    )*};
}

same_shape_rules! {
    /// Producers of these shapes can be zipped.
    #[diagnostic::on_unimplemented(
        message = "cannot zip `{Self}` with `{Rhs}`",
        label = "the argument has shape `{Rhs}`",
        note = "both need the same rank and the same length on every axis; nothing is flattened implicitly",
        note = "transpose or `reshape` one side, or repeat it with `and_broadcast`"
    )]
    ZipWith;

    /// An array of shape `Rhs` has one weight for each element.
    #[diagnostic::on_unimplemented(
        message = "cannot weight `{Self}` by `{Rhs}`",
        label = "the weights have shape `{Rhs}`",
        note = "there must be one weight for each element: the same rank, and the same length on every axis",
        note = "for one weight per position along an axis, use the `_axis` form"
    )]
    Weights;

    /// Arrays of these shapes can be paired element by element.
    #[diagnostic::on_unimplemented(
        message = "cannot pair the elements of `{Self}` with those of `{Rhs}`",
        label = "the argument has shape `{Rhs}`",
        note = "both need the same rank and the same length on every axis",
        note = "transpose, `reshape` or `broadcast` one side first"
    )]
    Compare;

    /// Arrays of these shapes could be equal.
    #[diagnostic::on_unimplemented(
        message = "cannot compare `{Self}` with `{Rhs}`: they can never be equal",
        label = "the shapes differ",
        note = "equal arrays have the same rank and the same length on every axis",
        note = "to compare only the elements, use `a.iter().eq(&b)`; to compare a named axis with a fixed one, `loosen` it"
    )]
    Equate;

    /// An array of this shape could turn out to have the shape `Rhs`.
    #[diagnostic::on_unimplemented(
        message = "cannot convert `{Self}` into `{Rhs}`: it could never succeed",
        note = "a conversion changes only the type, so the rank and the known lengths must agree",
        note = "to change the lengths, use `reshape` or `into_shape`; to forget a name first, `loosen`"
    )]
    Convert;

    /// An array that has room for a part of this shape can grow by one of shape `Rhs`.
    #[diagnostic::on_unimplemented(
        message = "cannot grow the array by `{Rhs}`: it takes `{Self}`",
        label = "the argument has shape `{Rhs}`",
        note = "every axis but the growing one must have the array's length",
        note = "`push` takes a part of one rank lower, and `append` one of the same rank"
    )]
    Appendable;
}

/// An array of shape `Rhs` has one weight for each position along an axis of this extent.
#[diagnostic::on_unimplemented(
    message = "cannot weight an axis of length `{Self}` by `{Rhs}`",
    label = "the weights have shape `{Rhs}`",
    note = "the weights must be a vector as long as the axis that is reduced",
    note = "check the axis, or use the form without `_axis` for one weight per element"
)]
pub trait WeightsAlong<Rhs> {}

#[diagnostic::do_not_recommend]
impl<E, Rhs> WeightsAlong<Rhs> for E where Rank<1, E>: Weights<Rhs> {}

pub trait SameList<Rhs> {
    type Output;
}

impl SameList<()> for () {
    type Output = ();
}

impl<A: SameExtent<B>, As: SameList<Bs>, B, Bs> SameList<(B, Bs)> for (A, As) {
    type Output = (A::Output, As::Output);
}

impl<List> SameList<List> for DynRank {
    type Output = List;
}

impl SameList<DynRank> for () {
    type Output = ();
}

impl<A, As> SameList<DynRank> for (A, As) {
    type Output = (A, As);
}

pub trait SameExtent<Rhs> {
    type Output;
}

impl<E> SameExtent<E> for Dyn {
    type Output = E;
}

extent_pairs! { SameExtent:
    [] Unit, Unit => Unit;
    [] Unit, Dyn => Unit;
    [] Unit, Fixed<1> => Fixed<1>;
    [] Unit, Boxed<1> => Boxed<1>;
    [] Fixed<1>, Unit => Fixed<1>;
    [] Boxed<1>, Unit => Boxed<1>;
    [N] Fixed<N>, Fixed<N> => Fixed<N>;
    [N] Fixed<N>, Boxed<N> => Boxed<N>;
    [N] Fixed<N>, Dyn => Fixed<N>;
    [N] Boxed<N>, Fixed<N> => Boxed<N>;
    [N] Boxed<N>, Boxed<N> => Boxed<N>;
    [N] Boxed<N>, Dyn => Boxed<N>;
}

named_pairs! { SameExtent:
    [] Tagged<Name>, Tagged<Name> => Tagged<Name>;
    [] Tagged<Name>, Dyn => Tagged<Name>;
}
