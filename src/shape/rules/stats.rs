//! The shapes that covariances, quantiles and histograms take.

use super::Compare;
use crate::shape::{Extent, Rank};

/// This is what is left of the matrix `S` without the axis of its observations.
#[diagnostic::on_unimplemented(
    message = "cannot take the covariance or correlation of `{S}`: it is not a matrix",
    note = "one axis has the variables and the other the observations",
    note = "`reshape` it to two axes; from `DynRank`, use `into_dimensionality`"
)]
pub trait Variables<S> {
    /// The number of variables.
    type Count: Extent;
}

#[diagnostic::do_not_recommend]
impl<S, V: Extent> Variables<S> for Rank<1, V> {
    type Count = V;
}

/// An array of this shape lists quantiles.
#[diagnostic::on_unimplemented(
    message = "cannot take quantiles at an array of shape `{Self}`",
    note = "the probabilities are a vector, such as `&[0.25, 0.5, 0.75]`; `flatten` any other array"
)]
pub trait Probabilities {
    /// The number of quantiles.
    type Count: Extent;
}

#[diagnostic::do_not_recommend]
impl<E: Extent> Probabilities for Rank<1, E> {
    type Count = E;
}

/// An array of shape `Rhs` can hold the counts of a histogram of this shape.
#[diagnostic::on_unimplemented(
    message = "cannot count a histogram of shape `{Self}` into `{Rhs}`",
    note = "the counts have one axis for each `Bins`, and one position on it for each bin"
)]
pub trait CountsInto<Rhs> {}

#[diagnostic::do_not_recommend]
impl<S: Compare<Rhs>, Rhs> CountsInto<Rhs> for S {}
