//! Linear algebra: a square matrix has one length twice, and a right side has as many rows as its matrix.

use super::{Later, SameExtent};
use crate::shape::{Dyn, DynRank, Rank};

/// This shape could be a square matrix.
#[diagnostic::on_unimplemented(
    message = "this method needs a square matrix, and `{Self}` cannot be one",
    note = "it needs two axes of one length; `loosen` two axes that have different names",
    note = "for any other matrix there are `lstsq`, `pinv`, `qr` and `svd`; for a stack, `det_each` and `inv_each`"
)]
pub trait Square {
    /// The length of each side.
    type Side;
    /// The shape, with all that either axis knows on both.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<M: SameExtent<N>, N> Square for Rank<2, M, N> {
    type Side = M::Output;
    type Output = Rank<2, M::Output, M::Output>;
}

#[diagnostic::do_not_recommend]
impl Square for DynRank {
    type Side = Dyn;
    type Output = DynRank;
}

/// This shape could be a matrix.
#[diagnostic::on_unimplemented(
    message = "cannot decompose `{Self}`: it is not a matrix",
    note = "`qr`, `svd` and `pinv` need two axes",
    note = "make a vector a column with `insert_axis`, or take the matrices of a stack from `outer_iter`"
)]
pub trait Decompose {
    /// The number of rows.
    type Rows;
    /// The number of columns.
    type Columns;
}

#[diagnostic::do_not_recommend]
impl<M, N> Decompose for Rank<2, M, N> {
    type Rows = M;
    type Columns = N;
}

#[diagnostic::do_not_recommend]
impl Decompose for DynRank {
    type Rows = Dyn;
    type Columns = Dyn;
}

/// A square matrix of this shape can have a right side of shape `Rhs`.
#[diagnostic::on_unimplemented(
    message = "cannot solve a matrix of shape `{Self}` for a right side of shape `{Rhs}`",
    label = "the right side has shape `{Rhs}`",
    note = "the matrix must be square, and the right side a vector or a matrix with as many rows",
    note = "use `lstsq` for a matrix that is not square, and `solve_each` for a stack"
)]
pub trait Solve<Rhs> {
    /// The length of each side of the matrix.
    type Side;
    /// The shape of the solution.
    type Output;
}

type SideOf<Left, Right> = <<Right as Later<Left>>::Same as Square>::Side;

#[diagnostic::do_not_recommend]
impl<Left, Right: Later<Left, Same: Square>> Solve<Right> for Left
where
    SideOf<Left, Right>: RowsOf<Right>,
{
    type Side = SideOf<Left, Right>;
    type Output = <SideOf<Left, Right> as RowsOf<Right>>::With<<SideOf<Left, Right> as RowsOf<Right>>::Rows>;
}

/// A matrix of this shape can be fitted to a right side of shape `Rhs`.
#[diagnostic::on_unimplemented(
    message = "cannot fit a matrix of shape `{Self}` to a right side of shape `{Rhs}`",
    label = "the right side has shape `{Rhs}`",
    note = "`lstsq` needs a matrix with a row for each observation, and a vector or a matrix with as many rows",
    note = "transpose one side with `t()`, or make a vector a column with `insert_axis`"
)]
pub trait LeastSquares<Rhs> {
    /// The number of rows of the matrix.
    type Rows;
    /// The number of its columns.
    type Columns;
    /// The shape of the solution.
    type Output;
}

type RowsIn<Left, Right> = <<Right as Later<Left>>::Same as Decompose>::Rows;

#[diagnostic::do_not_recommend]
impl<Left, Right: Later<Left, Same: Decompose>> LeastSquares<Right> for Left
where
    RowsIn<Left, Right>: RowsOf<Right>,
{
    type Rows = <RowsIn<Left, Right> as RowsOf<Right>>::Rows;
    type Columns = <Right::Same as Decompose>::Columns;
    type Output = <RowsIn<Left, Right> as RowsOf<Right>>::With<<Right::Same as Decompose>::Columns>;
}

/// A vector or a matrix of shape `S` could have this many rows.
pub trait RowsOf<S> {
    /// All that is known of that number.
    type Rows;
    /// `S` with `E` rows.
    type With<E>;
}

impl<M: SameExtent<M2>, M2> RowsOf<Rank<1, M2>> for M {
    type Rows = M::Output;
    type With<E> = Rank<1, E>;
}

impl<M: SameExtent<M2>, M2, K> RowsOf<Rank<2, M2, K>> for M {
    type Rows = M::Output;
    type With<E> = Rank<2, E, K>;
}

impl<M> RowsOf<DynRank> for M {
    type Rows = M;
    type With<E> = DynRank;
}

/// This shape could be a stack of square matrices.
#[diagnostic::on_unimplemented(
    message = "this method needs a stack of square matrices, and `{Self}` cannot be one",
    note = "the matrices are on the last two axes, which must have one length",
    note = "move them there with `permuted_axes`; `loosen` two axes that have different names"
)]
pub trait SquareStack {
    /// The length of each side.
    type Side;
    /// The axes before the matrices.
    type Stack;
    /// The shape, with all that either of the last two axes knows on both.
    type Output;
}

#[diagnostic::do_not_recommend]
impl SquareStack for DynRank {
    type Side = Dyn;
    type Stack = DynRank;
    type Output = DynRank;
}

/// A stack of square matrices of this shape can have right sides of shape `Rhs`.
#[diagnostic::on_unimplemented(
    message = "cannot solve a stack of shape `{Self}` for right sides of shape `{Rhs}`",
    label = "the right sides have shape `{Rhs}`",
    note = "a stack `[.., N, N]` takes `[.., N]` or `[.., N, K]`, with the same axes in front",
    note = "to use one right side for every matrix, `broadcast` it"
)]
pub trait SolveEach<Rhs> {
    /// The length of each side of a matrix.
    type Side;
    /// The shape of the solutions.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<Left, Right: Later<Left, Same: StackRanks<Right>>> SolveEach<Right> for Left {
    type Side = <Right::Same as StackRanks<Right>>::Side;
    type Output = <Right::Same as StackRanks<Right>>::Output;
}

pub trait StackRanks<Rhs> {
    type Side;
    type Output;
}

impl<Rhs> StackRanks<Rhs> for DynRank {
    type Side = Dyn;
    type Output = Rhs;
}

macro_rules! stacks {
    ($($rank:literal $vectors:literal $stack:literal [$($left:ident $right:ident),*];)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($left,)* M: SameExtent<N>, N> SquareStack for Rank<$rank, $($left,)* M, N> {
            type Side = M::Output;
            type Stack = Rank<$stack, $($left),*>;
            type Output = Rank<$rank, $($left,)* M::Output, M::Output>;
        }

        impl<$($left: SameExtent<$right>, $right,)* M: SameExtent<N, Output: SameExtent<R>>, N, R>
            StackRanks<Rank<$vectors, $($right,)* R>> for Rank<$rank, $($left,)* M, N>
        {
            type Side = M::Output;
            type Output = Rank<$vectors, $($left::Output,)* <M::Output as SameExtent<R>>::Output>;
        }

        impl<$($left: SameExtent<$right>, $right,)* M: SameExtent<N, Output: SameExtent<R>>, N, R, K>
            StackRanks<Rank<$rank, $($right,)* R, K>> for Rank<$rank, $($left,)* M, N>
        {
            type Side = M::Output;
            type Output = Rank<$rank, $($left::Output,)* <M::Output as SameExtent<R>>::Output, K>;
        }

        impl<$($left,)* M: SameExtent<N>, N> StackRanks<DynRank> for Rank<$rank, $($left,)* M, N> {
            type Side = M::Output;
            type Output = DynRank;
        }
    )*};
}

stacks! {
    2 1 0 [];
    3 2 1 [A A2];
    4 3 2 [A A2, B B2];
    5 4 3 [A A2, B B2, C C2];
    6 5 4 [A A2, B B2, C C2, D D2];
    7 6 5 [A A2, B B2, C C2, D D2, E E2];
    8 7 6 [A A2, B B2, C C2, D D2, E E2, F F2];
}
