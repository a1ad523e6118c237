//! Vectors that stand for places on a line: a sorted list, a table to interpolate in, an axis's coordinates.

use super::Compare;
use crate::shape::{DynRank, Extent, Rank};

/// An array of this shape is a list that can be searched.
#[diagnostic::on_unimplemented(
    message = "cannot search an array of shape `{Self}`: it is not a vector",
    note = "`searchsorted` is called on the sorted vector, and takes the values to look for",
    note = "take one `row` or `column`, or `flatten` the array"
)]
pub trait Searchable {}

#[diagnostic::do_not_recommend]
impl<E: Extent> Searchable for Rank<1, E> {}

#[diagnostic::do_not_recommend]
impl Searchable for DynRank {}

/// An array of this shape is a list that has a sorted order.
#[diagnostic::on_unimplemented(
    message = "cannot order an array of shape `{Self}` as a whole: it is not a vector",
    note = "take one `row_mut` or `column_mut`, or use `partition` or `sort_axis` for every lane"
)]
pub trait Sortable {}

#[diagnostic::do_not_recommend]
impl<S: Searchable> Sortable for S {}

/// Places of this shape and values of shape `Values` make a table to interpolate in.
#[diagnostic::on_unimplemented(
    message = "cannot interpolate between places of shape `{Self}` and values of shape `{Values}`",
    note = "`xp` and `fp` are vectors of the same length",
    note = "`interp` is called on the places to evaluate at, which may have any shape"
)]
pub trait Knots<Values> {}

#[diagnostic::do_not_recommend]
impl<Places: Compare<Values, Output: Searchable>, Values> Knots<Values> for Places {}

/// An array of shape `Spacing` says how far apart the positions on an axis of this extent are.
#[diagnostic::on_unimplemented(
    message = "cannot space an axis of length `{Self}` by an array of shape `{Spacing}`",
    note = "the spacing is one distance, or a vector with one coordinate for each position along the axis"
)]
pub trait SpacedBy<Spacing> {}

#[diagnostic::do_not_recommend]
impl<E> SpacedBy<Rank<0>> for E {}

#[diagnostic::do_not_recommend]
impl<E> SpacedBy<DynRank> for E {}

#[diagnostic::do_not_recommend]
impl<E: super::SameExtent<Len>, Len> SpacedBy<Rank<1, Len>> for E {}
