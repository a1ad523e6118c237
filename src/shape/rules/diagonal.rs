//! The shapes of sequences, diagonals and diagonal matrices.

use super::SameExtent;
use crate::shape::{Extent, Rank};

/// A sequence with this length is a vector of shape `S`.
#[diagnostic::on_unimplemented(
    message = "cannot build an array of shape `{S}` from a sequence of shape `{Self}`",
    note = "`linspace`, `range`, `from_vec`, `collect` and their kin give a vector, with the type of their one length",
    note = "build the vector and then call `into_shape`, or use `from_shape_vec` or `from_shape_iter`"
)]
pub trait Sequence<S> {}

#[diagnostic::do_not_recommend]
impl<N: Extent> Sequence<Self> for Rank<1, N> {}

/// This is the shape of the diagonal of the square matrix `Matrix`.
#[diagnostic::on_unimplemented(
    message = "cannot build a matrix of shape `{Matrix}` from a diagonal of shape `{Self}`",
    note = "the diagonal is a vector, and both axes of the matrix get the type of its length",
    note = "write `Array::from_diag` to infer the shape, and `loosen` the result if need be"
)]
pub trait DiagonalOf<Matrix> {}

#[diagnostic::do_not_recommend]
impl<N: Extent> DiagonalOf<Rank<2, N, N>> for Rank<1, N> {}

/// This shape, as one side or as both, gives the size of the matrix `Matrix`.
#[diagnostic::on_unimplemented(
    message = "cannot build an identity matrix of shape `{Matrix}` from the size `{Self}`",
    note = "the size is one side or both, and the matrix gets the types of those lengths",
    note = "write `eye(n)` for run-time lengths, and `eye(shape![3])` or `eye(shape![const N])` for fixed ones"
)]
pub trait SizeOf<Matrix> {}

#[diagnostic::do_not_recommend]
impl<N: Extent> SizeOf<Rank<2, N, N>> for Rank<1, N> {}

#[diagnostic::do_not_recommend]
impl<M: Extent, N: Extent> SizeOf<Rank<2, M, N>> for Rank<2, M, N> {}

/// This shape is a matrix that could be square.
#[diagnostic::on_unimplemented(
    message = "`square_diag` needs a square matrix, and `{Self}` is not one",
    note = "the diagonal keeps a known length only if there are two axes and both have it",
    note = "`diag` takes any shape, and gives a run-time length"
)]
pub trait SquareDiagonal {
    /// The length of each side.
    type Len;
}

#[diagnostic::do_not_recommend]
impl<M: SameExtent<N>, N> SquareDiagonal for Rank<2, M, N> {
    type Len = M::Output;
}
