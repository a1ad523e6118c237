//! Trading the last axis for array elements, and back.

use crate::shape::list::{Listed, Unlist};
use crate::shape::{DynRank, Fixed};

/// This shape can take a new last axis of extent `E`.
#[diagnostic::on_unimplemented(
    message = "cannot add a last axis `{E}` to `{Self}`",
    note = "the shape must be spelled out, and fixed ranks end at 8",
    note = "call `into_dyn` first"
)]
pub trait PushAxis<E> {
    /// The shape with that axis.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<S: Listed, E> PushAxis<E> for S
where
    S::List: PushList<E, Output: Unlist>,
{
    type Output = <<S::List as PushList<E>>::Output as Unlist>::Shape;
}

pub trait PushList<E> {
    type Output;
}

impl<E> PushList<E> for () {
    type Output = (E, ());
}

impl<E, A, As> PushList<E> for (A, As) {
    type Output = (E, (A, As));
}

impl<E> PushList<E> for DynRank {
    type Output = DynRank;
}

/// The last axis of this shape is `Fixed`.
#[diagnostic::on_unimplemented(
    message = "cannot pack `{Self}`: it has no last axis of fixed length",
    note = "packing turns a last axis `Fixed<N>` into elements `[T; N]`",
    note = "fix that length first, as in `slice(s![.., const 0..3])` or `into_dimensionality::<Shape![_, 3]>()`"
)]
pub trait Pack {
    /// The last axis, `Fixed<N>`.
    type Last;
    /// The shape without it.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<S: Listed<List: PopList>> Pack for S {
    type Last = <S::List as PopList>::Last;
    type Output = <S::List as PopList>::Output;
}

pub trait PopList {
    type Last;
    type Output;
}

impl<const N: usize, Rest: Unlist> PopList for (Fixed<N>, Rest) {
    type Last = Fixed<N>;
    type Output = Rest::Shape;
}
