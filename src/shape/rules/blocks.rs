//! A matrix of blocks: the heights agree along a row, and fixed lengths add up.

use super::SameExtent;
use crate::shape::known::{Computed, Known, Plus};
use crate::shape::{Boxed, Dyn, Extent, Fixed, Tagged, Unit};

/// A block of this height can stand beside one of height `Next`.
#[diagnostic::on_unimplemented(
    message = "cannot put a block of height `{Next}` beside one of height `{Self}`",
    note = "the blocks in one row of `from_blocks!` need the same number of rows"
)]
pub trait BlockHeights<Next> {
    type Output: Extent;
}

#[diagnostic::do_not_recommend]
impl<A: SameExtent<B, Output: Extent>, B> BlockHeights<B> for A {
    type Output = A::Output;
}

/// A row of blocks of this width can stand above one of width `Next`.
#[diagnostic::on_unimplemented(
    message = "cannot put a row of blocks of width `{Next}` under one of width `{Self}`",
    note = "the widths of the blocks must add up to the same length in each row of `from_blocks!`"
)]
pub trait BlockWidths<Next> {
    type Output: Extent;
}

#[diagnostic::do_not_recommend]
impl<A: SameExtent<B, Output: Extent>, B> BlockWidths<B> for A {
    type Output = A::Output;
}

/// These extents, in nested pairs that start from `()`, have a sum that the types can work out.
#[diagnostic::on_unimplemented(
    message = "cannot add up the lengths of these blocks",
    note = "the sum knows `_`, lengths up to 2048, and products of 2, 3, 5 and 7",
    note = "for generic lengths, start from `zeros(shape![const R, const C])` and `assign` to each `block_mut`"
)]
pub trait SumOf {
    type Output: Extent;
}

#[diagnostic::do_not_recommend]
impl<Parts: AddUp<Output: Extent>> SumOf for Parts {
    type Output = Parts::Output;
}

pub trait AddUp {
    type Output;
}

/// One block keeps its extent, whatever that is.
impl<A> AddUp for ((), A) {
    type Output = A;
}

impl<Rest, A, B> AddUp for ((Rest, A), B)
where
    (Rest, A): AddUp<Output: AddExtent<B>>,
{
    type Output = <<(Rest, A) as AddUp>::Output as AddExtent<B>>::Output;
}

/// A sum with a `box` in it stays on the heap.
pub trait AddExtent<Rhs> {
    type Output;
}

impl<E> AddExtent<E> for Dyn {
    type Output = Dyn;
}

extent_pairs! { AddExtent:
    [] Unit, Dyn => Dyn;
    [] Unit, Unit => Fixed<2>;
    [N] Fixed<N>, Dyn => Dyn;
    [N] Boxed<N>, Dyn => Dyn;
}

impl<E, Name> AddExtent<E> for Tagged<Name> {
    type Output = Dyn;
}

named_pairs! { AddExtent:
    [] Unit, Tagged<Name> => Dyn;
    [N] Fixed<N>, Tagged<Name> => Dyn;
    [N] Boxed<N>, Tagged<Name> => Dyn;
}

pub trait KnownSum<Rhs> {
    type Output: Extent;
}

impl<A: Known<Number: Plus<B::Number, Output: Computed<Extent = Sum>>>, B: Known, Sum: Extent> KnownSum<B>
    for A
{
    type Output = Sum;
}

macro_rules! sums {
    ($([$($len:ident)*] $left:ty, $right:ty => $kind:ident;)*) => {$(
        impl<Sum: Extent, $(const $len: usize),*> AddExtent<$right> for $left
        where
            Self: KnownSum<$right, Output = Sum>,
        {
            type Output = sums!(@$kind Sum);
        }
    )*};
    (@Fixed $sum:ident) => { $sum };
    (@Boxed $sum:ident) => { $sum::AsBoxed };
}

sums! {
    [M] Fixed<M>, Unit => Fixed;
    [M] Boxed<M>, Unit => Boxed;
    [N] Unit, Fixed<N> => Fixed;
    [N] Unit, Boxed<N> => Boxed;
    [M N] Fixed<M>, Fixed<N> => Fixed;
    [M N] Fixed<M>, Boxed<N> => Boxed;
    [M N] Boxed<M>, Fixed<N> => Boxed;
    [M N] Boxed<M>, Boxed<N> => Boxed;
}

/// The same sum as a constant, which also knows the lengths that are too large for a type.
pub trait Summed {
    const LEN: Option<usize>;
}

impl Summed for () {
    const LEN: Option<usize> = Some(0);
}

impl<Rest: Summed, E: Extent> Summed for (Rest, E) {
    const LEN: Option<usize> = match (Rest::LEN, E::LEN) {
        (Some(rest), Some(len)) => Some(rest.saturating_add(len)),
        _ => None,
    };
}
