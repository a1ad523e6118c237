//! The lengths that the `const` entries of a slice leave.

use super::slice::{SliceArg, SliceElems, SliceList, SplitLast};
use crate::shape::const_slice::{
    CROSSED, ConstAt, ConstFirst, ConstIndex, ConstRange, ConstSliceSpec, EntriesOver, Length, Outside,
    STATED, Slices, TRIMMED, WHOLE,
};
use crate::shape::known::{Computed, Known, Minus, Plus, RoundedUp, Times};
use crate::shape::list::{Listed, Unlist};
use crate::shape::{Boxed, Dyn, Extent, Fixed, SliceElem, Tagged, Unit};
use core::marker::PhantomData;
use typenum::U2048;

impl<Kinds, const N: usize> SliceElems for ConstSliceSpec<Kinds, N> {
    #[inline]
    fn elems(&self) -> &[SliceElem] {
        self.as_ref()
    }
}

impl<S, Kinds: EntriesOver<S>, const N: usize> Slices<S> for ConstSliceSpec<Kinds, N> {
    const FIRST_OUTSIDE: Option<Outside> = Kinds::FIRST_OUTSIDE;
}

// rustc looks through this, so the message is the one below.
impl<S: ConstRanges<K>, K: EntriesOver<S>, const N: usize> SliceArg<S> for ConstSliceSpec<K, N> {
    type Output = S::Output;
}

#[diagnostic::on_unimplemented(
    message = "cannot slice `{Self}` with these `const` entries",
    label = "not one entry for each axis, or a range whose length cannot be worked out",
    note = "each axis needs one entry, and a range such as `const 1..-1` or `const 2..` must lie within its axis",
    note = "for a length that is generic, or over 2048 with a prime factor over 7, write `const 0..N` or use `block_axis`"
)]
pub trait ConstRanges<Kinds> {
    type Output;
}

#[diagnostic::do_not_recommend]
impl<S: Listed, Kinds: SliceList<S::List, Output: WorkOut<Output: Unlist>>> ConstRanges<Kinds> for S {
    type Output = <<Kinds::Output as WorkOut>::Output as Unlist>::Shape;
}

/// What a range of this `Length` leaves of the extent `E`.
pub struct Cut<Length, E>(PhantomData<(Length, E)>);

impl<List: SplitLast, Rest: SliceList<List::Rest>, const START: isize, const END: isize, Len> SliceList<List>
    for (ConstRange<START, END, Len>, Rest)
{
    type Output = (Cut<Len, List::Last>, Rest::Output);
}

impl<List: SplitLast, Rest: SliceList<List::Rest>, const N: usize> SliceList<List> for (ConstFirst<N>, Rest) {
    type Output = (Fixed<N>, Rest::Output);
}

impl<List: SplitLast, Rest: SliceList<List::Rest>, const K: isize> SliceList<List> for (ConstIndex<K>, Rest) {
    type Output = Rest::Output;
}

impl<List: SplitLast, Rest: SliceList<List::Rest>, const K: usize> SliceList<List> for (ConstAt<K>, Rest) {
    type Output = Rest::Output;
}

pub trait WorkOut {
    type Output;
}

impl WorkOut for () {
    type Output = ();
}

impl<A: WorkOut, As: WorkOut> WorkOut for (A, As) {
    type Output = (A::Output, As::Output);
}

impl<E: Extent> WorkOut for E {
    type Output = E;
}

impl<E, const LEN: usize, const STRIDE: usize> WorkOut for Cut<Length<STATED, 0, LEN, STRIDE>, E> {
    type Output = Fixed<LEN>;
}

impl<E> WorkOut for Cut<Length<WHOLE, 0, 0, 1>, E> {
    type Output = E;
}

macro_rules! relative {
    ($($kind:ident)*) => {$(
        impl<E, const HIGH: usize, const LOW: usize, const STRIDE: usize> WorkOut
            for Cut<Length<$kind, HIGH, LOW, STRIDE>, E>
        where
            E: Shortened<Length<$kind, HIGH, LOW, STRIDE>>,
        {
            type Output = E::Output;
        }
    )*};
}
relative!(TRIMMED CROSSED);

/// A computed length stays on the heap if its axis was.
pub trait Shortened<Length> {
    type Output;
}

impl<Length> Shortened<Length> for Dyn {
    type Output = Dyn;
}

impl<Length, Name> Shortened<Length> for Tagged<Name> {
    type Output = Dyn;
}

impl<Length: Leaves<Self>> Shortened<Length> for Unit {
    type Output = Length::Extent;
}

impl<Length: Leaves<Self>, const N: usize> Shortened<Length> for Fixed<N> {
    type Output = Length::Extent;
}

impl<Length: Leaves<Self>, const N: usize> Shortened<Length> for Boxed<N> {
    type Output = <Length::Extent as Extent>::AsBoxed;
}

pub trait Leaves<E> {
    type Extent: Extent;
}

impl<
    E: Known,
    Amount,
    Stride,
    Left: Extent,
    const KIND: u8,
    const HIGH: usize,
    const LOW: usize,
    const STRIDE: usize,
> Leaves<E> for Length<KIND, HIGH, LOW, STRIDE>
where
    Fixed<LOW>: Known,
    Fixed<HIGH>: Known<Number: Times<U2048, Output: Plus<<Fixed<LOW> as Known>::Number, Output = Amount>>>,
    Fixed<STRIDE>: Known<Number = Stride>,
    Span<KIND, E::Number, Amount>:
        CountedPositions<Count: RoundedUp<Stride, Output: Computed<Extent = Left>>>,
{
    type Extent = Left;
}

/// The positions from the start of a range to its end.
pub struct Span<const KIND: u8, Len, Amount>(PhantomData<(Len, Amount)>);

pub trait CountedPositions {
    type Count;
}

impl<Len: Minus<Amount>, Amount> CountedPositions for Span<TRIMMED, Len, Amount> {
    type Count = Len::Output;
}

impl<Len, Amount: Minus<Len>> CountedPositions for Span<CROSSED, Len, Amount> {
    type Count = Amount::Output;
}
