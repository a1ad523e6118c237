//! Windows, chunks and blocks have the rank of the array that they are cut from.

use crate::shape::index::HasRank;
use crate::shape::{ArrayIndex, DynRank, Rank, Shape};

/// Windows, chunks or blocks of this shape can be cut from an array of shape `S`.
#[diagnostic::on_unimplemented(
    message = "cannot cut parts of shape `{Self}` from `{S}`",
    note = "a window, a chunk or a block needs one length for each axis of the array",
    note = "along one axis, use `axis_windows` or `axis_chunks_iter`; for a generic shape, pass a `&[usize]`"
)]
pub trait CutFrom<S> {
    /// The shape of each part.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<S: HasRank<R>, const R: usize, A, B, C, D, E, F, G, H> CutFrom<S> for Rank<R, A, B, C, D, E, F, G, H> {
    type Output = Self;
}

#[diagnostic::do_not_recommend]
impl<S: Shape> CutFrom<S> for DynRank {
    type Output = S::Loose;
}

/// This is a distance along each axis of shape `S`: a `usize`, or a tuple, a Rust array or a slice of them.
#[diagnostic::on_unimplemented(
    message = "cannot step through `{S}` with the stride `{Self}`",
    note = "a stride has one `usize` for each axis, as in `(2, 2)` for a matrix",
    note = "along one axis, use `axis_windows_with_stride`; for a generic shape, pass a `&[usize]`"
)]
pub trait StrideOf<S>: ArrayIndex<S> {}

#[diagnostic::do_not_recommend]
impl<S, Stride: ArrayIndex<S>> StrideOf<S> for Stride {}
