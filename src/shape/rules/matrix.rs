//! Methods that need one particular rank.

use crate::shape::{Extent, Rank};

/// This shape has two axes.
#[diagnostic::on_unimplemented(
    message = "this method needs a matrix, and `{Self}` is not one",
    note = "rows and columns are the two axes of a shape of rank 2",
    note = "for any rank, use the method that takes an axis; from `DynRank`, use `into_dimensionality`"
)]
pub trait Matrix {
    /// The number of rows.
    type Rows: Extent;
    /// The number of columns.
    type Columns: Extent;
}

#[diagnostic::do_not_recommend]
impl<M: Extent, N: Extent> Matrix for Rank<2, M, N> {
    type Rows = M;
    type Columns = N;
}

/// This shape has no axes.
#[diagnostic::on_unimplemented(
    message = "cannot take `{Self}` as a scalar",
    note = "only an array of rank 0 is a scalar",
    note = "index the array to get one element, or reduce it with `sum` or the like"
)]
pub trait Scalar {}

#[diagnostic::do_not_recommend]
impl Scalar for Rank<0> {}
