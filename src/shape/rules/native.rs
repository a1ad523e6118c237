//! The shapes that Rust's own arrays, slices and vectors convert to.

use super::Loosen;

/// Nested Rust arrays of this shape always fit the shape `To`.
#[diagnostic::on_unimplemented(
    message = "cannot make an array of shape `{To}` from elements of shape `{Self}`",
    note = "`from` keeps the rank and the lengths, and the source's type must know each length that the target fixes",
    note = "a length stays fixed through `s![const ..]`, `shape![const N]`, `square_diag` and `concatenate![.. => N]`",
    note = "to check a length at run time, use `into_dimensionality`; to change it, `reshape`"
)]
pub trait Fills<To> {}

#[diagnostic::do_not_recommend]
impl<From: Loosen<To>, To> Fills<To> for From {}
