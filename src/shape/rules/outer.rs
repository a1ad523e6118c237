//! The outer, cross and Kronecker products, and the trace.

use super::broadcast::StretchList;
use super::matrix::Matrix;
use super::product::Later;
use super::same::SameExtent;
use crate::shape::known::{Equals, Known, Times};
use crate::shape::list::{Listed, Unlist};
use crate::shape::{DynRank, Fixed, Rank};

/// This shape and `Rhs` are both vectors.
#[diagnostic::on_unimplemented(
    message = "cannot take the outer product of `{Self}` and `{Rhs}`",
    note = "both sides must be vectors; nothing is flattened implicitly",
    note = "`flatten` them first, or use `kron` for matrices; from `DynRank`, use `into_dimensionality`"
)]
pub trait Outer<Rhs> {
    /// A row for each element on the left, and a column for each on the right.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<Left, Right: OneAxis + Later<Left, Same: OneAxis>> Outer<Right> for Left {
    type Output = Rank<2, <Right::Same as OneAxis>::Len, Right::Len>;
}

pub trait OneAxis {
    type Len;
}

impl<N> OneAxis for Rank<1, N> {
    type Len = N;
}

/// This shape and `Rhs` hold 3-vectors along their last axes, and their other axes broadcast.
#[diagnostic::on_unimplemented(
    message = "cannot take the cross product of `{Self}` and `{Rhs}`",
    note = "the last axis of each side must have length 3, and the axes before it must broadcast",
    note = "if the vectors are columns, transpose with `t()`"
)]
pub trait Cross<Rhs> {
    /// The common shape.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<Left: Listed, Right: Listed> Cross<Right> for Left
where
    Right: Later<Left::List, Same: CrossList<Right::List, Output: Unlist>>,
{
    type Output = <<Right::Same as CrossList<Right::List>>::Output as Unlist>::Shape;
}

pub trait CrossList<Rhs> {
    type Output;
}

impl<A, As: StretchList<Bs>, B, Bs> CrossList<(B, Bs)> for (A, As)
where
    Fixed<3>: SameExtent<A, Output: SameExtent<B>>,
{
    type Output = (<<Fixed<3> as SameExtent<A>>::Output as SameExtent<B>>::Output, As::Output);
}

impl<A: SameExtent<Fixed<3>>, As> CrossList<DynRank> for (A, As) {
    type Output = DynRank;
}

impl<B: SameExtent<Fixed<3>>, Bs> CrossList<(B, Bs)> for DynRank {
    type Output = DynRank;
}

impl CrossList<DynRank> for DynRank {
    type Output = DynRank;
}

/// This shape is a matrix, and so has a trace.
#[diagnostic::on_unimplemented(
    message = "cannot take the trace of `{Self}`",
    note = "the trace is the sum of the diagonal of a matrix, which has rank 2",
    note = "pick one matrix with `index_axis`; from `DynRank`, use `into_dimensionality`"
)]
pub trait Trace {}

#[diagnostic::do_not_recommend]
impl<M, N> Trace for Rank<2, M, N> {}

/// This shape and `Rhs` are both matrices.
#[diagnostic::on_unimplemented(
    message = "cannot take the Kronecker product of `{Self}` and `{Rhs}`",
    note = "both sides must be matrices",
    note = "make a vector a row or a column with `insert_axis`; from `DynRank`, use `into_dimensionality`"
)]
pub trait Kron<Rhs> {}

#[diagnostic::do_not_recommend]
impl<Left, Right: Matrix + Later<Left, Same: Matrix>> Kron<Right> for Left {}

/// The Kronecker product of a matrix of shape `Lhs` and one of this shape has the shape `To`.
#[diagnostic::on_unimplemented(
    message = "the Kronecker product of `{Lhs}` and `{Self}` cannot have the shape `{To}`",
    note = "all three must be matrices of literal lengths, and those of the result the products of the others",
    note = "the proof knows lengths up to 2048 and products of 2, 3, 5 and 7; for other, generic or run-time lengths, use `linalg::kron`"
)]
pub trait KronAs<Lhs, To> {}

#[diagnostic::do_not_recommend]
impl<M, N, P, Q, Rows: ProductOf<M, P>, Columns: ProductOf<N, Q>>
    KronAs<Rank<2, M, N>, Rank<2, Rows, Columns>> for Rank<2, P, Q>
{
}

pub trait ProductOf<A, B> {}

impl<E: Known, A: Known<Number: Times<B::Number, Output: Equals<E::Number>>>, B: Known> ProductOf<A, B>
    for E
{
}
