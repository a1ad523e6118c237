//! Shapes whose type knows every length.

use crate::shape::list::Listed;
use crate::shape::{Boxed, Fixed, Unit};

/// Every length of this shape is fixed, with or without `box`.
#[diagnostic::on_unimplemented(
    message = "cannot add up arrays of shape `{Self}`: the type does not fix every length",
    note = "the sum of no arrays would have no shape",
    note = "start from `Array::zeros(shape)` and use `fold`, or use `reduce`"
)]
pub trait FixedLengths {}

#[diagnostic::do_not_recommend]
impl<S: Listed<List: AllFixed>> FixedLengths for S {}

pub trait AllFixed {}
impl AllFixed for () {}
impl AllFixed for Unit {}
impl<const N: usize> AllFixed for Fixed<N> {}
impl<const N: usize> AllFixed for Boxed<N> {}
impl<A: AllFixed, As: AllFixed> AllFixed for (A, As) {}
