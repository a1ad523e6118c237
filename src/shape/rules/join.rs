//! Stacking and concatenating.

use super::reshape::True;
use super::{Appendable, AxisOf, Compare};
use crate::shape::{Boxed, Dyn, Fixed, Shape, Unit};
use core::ops::Add;
use typenum::{Const, IsEqual, Sum, ToUInt, U, U1};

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
    note = "the length after `=>` must be the sum of the parts' fixed lengths along an axis `Ax::<K>`",
    note = "the proof knows literal lengths up to 1024; for others, leave out `=>` and use `into_dimensionality`"
)]
pub trait AddsUpTo<Total> {}

#[diagnostic::do_not_recommend]
impl<Parts: Summed<Sum: IsEqual<Total::Sum, Output: True>>, Total: Summed> AddsUpTo<Total> for Parts {}

pub trait Summed {
    type Sum;
}

impl Summed for Unit {
    type Sum = U1;
}

impl<const N: usize> Summed for Fixed<N>
where
    Const<N>: ToUInt,
{
    type Sum = U<N>;
}

impl<const N: usize> Summed for Boxed<N>
where
    Const<N>: ToUInt,
{
    type Sum = U<N>;
}

impl<A: Summed<Sum: Add<B::Sum>>, B: Summed> Summed for (A, B) {
    type Sum = Sum<A::Sum, B::Sum>;
}
