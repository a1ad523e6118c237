//! Stacking and concatenating.

use super::{Appendable, AxisOf, Compare};
use crate::shape::known::{Equals, Known, Plus};
use crate::shape::{Dyn, DynRank, Rank, Shape};

/// Arrays of these shapes can be stacked.
#[diagnostic::on_unimplemented(
    message = "cannot stack `{Self}` with `{Rhs}`",
    note = "stacked arrays need the same rank and the same length on every axis",
    note = "to join them along an axis that they already have, use `concatenate!`"
)]
pub trait Stack<Rhs> {
    /// The shape with all that either side knows.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<Left: Compare<Right, Output: Shape>, Right> Stack<Right> for Left {
    type Output = Left::Output;
}

/// Any number of arrays of this shape, along a new first axis, have the shape `Table`.
#[diagnostic::on_unimplemented(
    message = "cannot make an array of shape `{Table}` from rows of shape `{Self}`",
    note = "the result has a first axis `_`, and then the lengths of a row with the same types",
    note = "write `Array::from_rows` to infer the shape, and `loosen` the result; for a generic shape, use `stack`"
)]
pub trait RowOf<Table> {}

#[diagnostic::do_not_recommend]
impl RowOf<Self> for DynRank {}

macro_rules! rows {
    ($($rank:literal $larger:literal [$($extent:ident)*])*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($extent),*> RowOf<Rank<$larger, Dyn, $($extent),*>> for Rank<$rank, $($extent),*> {}
    )*};
}

rows! { 0 1 [] 1 2 [A] 2 3 [A B] 3 4 [A B C] 4 5 [A B C D] 5 6 [A B C D E] 6 7 [A B C D E F] 7 8 [A B C D E F G] }

/// Arrays of this shape and of `Right` can be joined along the axis `A`.
#[diagnostic::on_unimplemented(
    message = "cannot concatenate `{Self}` and `{Right}` along `{A}`",
    note = "both need the same rank, and the same length on every other axis",
    note = "give a part the axis with `insert_axis`, or join along a new one with `stack!`"
)]
pub trait Concatenate<Right, A> {
    /// The length of the axis in `Right`.
    type Added;
    /// The shape of the result, with a run-time length on the axis.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<A: AxisOf<Left> + AxisOf<Right>, Left, Right> Concatenate<Right, A> for Left
where
    Open<A, Left>: Appendable<Open<A, Right>, Output: Shape>,
{
    type Added = <A as AxisOf<Right>>::Extent;
    type Output = <Open<A, Left> as Appendable<Open<A, Right>>>::Output;
}

type Open<A, S> = <A as AxisOf<S>>::Replaced<Dyn>;

/// These extents, in nested pairs, add up to the extent `Total`.
#[diagnostic::on_unimplemented(
    message = "cannot concatenate the lengths `{Self}` into `{Total}`",
    note = "the length in `=> N` must be the sum of the parts' fixed lengths along an axis `Ax::<K>`",
    note = "the proof knows lengths up to 2048 and products of 2, 3, 5 and 7; for others, leave out `=> N` and use `into_dimensionality`"
)]
pub trait AddsUpTo<Total> {}

#[diagnostic::do_not_recommend]
impl<Parts: Known<Number: Equals<Total::Number>>, Total: Known> AddsUpTo<Total> for Parts {}

/// A pair of extents counts as their sum.
impl<A: Known<Number: Plus<B::Number, Output = Sum>>, B: Known, Sum> Known for (A, B) {
    type Number = Sum;
}
