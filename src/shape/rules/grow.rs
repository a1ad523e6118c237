//! Only a run-time length can change.

use crate::shape::{Dyn, Tagged};

/// An axis of this extent, in shape `S`, can change its length in place.
#[diagnostic::on_unimplemented(
    message = "cannot change the length of the `{Self}` axis of `{S}`",
    note = "that length is part of the array's type; only a `_` or named axis can grow or shrink in place",
    note = "make it a run-time length first, as in `loosen::<Shape![_, 3]>()`"
)]
pub trait Grows<S> {}

#[diagnostic::do_not_recommend]
impl<S> Grows<S> for Dyn {}

#[diagnostic::do_not_recommend]
impl<S, Name> Grows<S> for Tagged<Name> {}
