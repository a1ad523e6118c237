//! What the types know of each index of an `einsum!` or a `rearrange!`: a list of extents, by slot.
#![allow(missing_docs)]

use super::{Later, SameExtent};
use crate::shape::known::{Equals, Known, Times};
use crate::shape::pattern::rearrange::UNSTATED;
use crate::shape::pattern::{KnownLens, MAX_INDICES};
use crate::shape::{Boxed, Dyn, DynRank, Extent, Fixed, Rank, Shape, Tagged, Unit};
use core::marker::PhantomData;
use typenum::U1;

/// An index. `Name` is an empty struct with its name, for messages.
pub struct Index<const SLOT: usize, Name>(pub PhantomData<Name>);

/// A number up to `MAX_INDICES` as a type.
pub struct Count<const N: usize>;

pub trait Counted {
    /// A list of that many `Dyn`.
    type Open;
    /// A shape with that many run-time axes.
    type Shape: Shape;
}

macro_rules! counts {
    ($open:ty;) => {};
    ($open:ty; $count:literal $shape:ty, $($later:tt)*) => {
        impl Counted for Count<$count> {
            type Open = $open;
            type Shape = $shape;
        }
        counts!((Dyn, $open); $($later)*);
    };
}

counts! { ();
    0 Rank<0>, 1 Rank<1>, 2 Rank<2>, 3 Rank<3>, 4 Rank<4>, 5 Rank<5>, 6 Rank<6>, 7 Rank<7>, 8 Rank<8>,
    9 DynRank, 10 DynRank, 11 DynRank, 12 DynRank, 13 DynRank, 14 DynRank, 15 DynRank, 16 DynRank,
    17 DynRank, 18 DynRank, 19 DynRank, 20 DynRank, 21 DynRank, 22 DynRank, 23 DynRank, 24 DynRank,
    25 DynRank, 26 DynRank, 27 DynRank, 28 DynRank, 29 DynRank, 30 DynRank, 31 DynRank, 32 DynRank,
}

/// A list of extents, in which the entry after as many as `Skipped` has can be read and replaced. Past its
/// end, a list goes on with `Dyn`.
pub trait After<Skipped> {
    type Extent;
    type With<E>;
}

impl<Skipped> After<Skipped> for ()
where
    (Dyn, ()): After<Skipped>,
{
    type Extent = Dyn;
    type With<E> = <(Dyn, ()) as After<Skipped>>::With<E>;
}

impl<A, As> After<()> for (A, As) {
    type Extent = A;
    type With<E> = (E, As);
}

impl<A, As: After<Skipped>, Skipped> After<(Dyn, Skipped)> for (A, As) {
    type Extent = As::Extent;
    type With<E> = (A, As::With<E>);
}

/// The list `Lens` can be read and replaced at this slot.
pub trait SlotIn<Lens> {
    type Extent;
    type With<E>;
}

impl<Lens: After<Skipped>, Skipped, const SLOT: usize> SlotIn<Lens> for Count<SLOT>
where
    Self: Counted<Open = Skipped>,
{
    type Extent = Lens::Extent;
    type With<E> = Lens::With<E>;
}

pub trait Extents {
    const COUNT: usize;
    const KNOWN: KnownLens;
}

impl Extents for () {
    const COUNT: usize = 0;
    const KNOWN: KnownLens = [None; MAX_INDICES];
}

impl<A: Extent, As: Extents> Extents for (A, As) {
    const COUNT: usize = As::COUNT + 1;
    const KNOWN: KnownLens = {
        let mut known = [A::LEN; MAX_INDICES];
        known.split_at_mut(1).1.copy_from_slice(As::KNOWN.split_at(MAX_INDICES - 1).0);
        known
    };
}

/// This shape has `R` axes.
#[diagnostic::on_unimplemented(
    message = "the pattern gives {R} indices to an array of shape `{Self}`",
    note = "each axis needs one index, or in `rearrange!` one group; for a shape that is generic, call `into_dyn` first"
)]
pub trait TakesIndices<const R: usize> {
    /// The extents, first axis first.
    type Axes;
}

#[diagnostic::do_not_recommend]
impl<const R: usize> TakesIndices<R> for DynRank
where
    Count<R>: Counted,
{
    type Axes = <Count<R> as Counted>::Open;
}

/// The first `R` slots, which are those of the result of an `einsum!`.
pub trait Leading<const R: usize> {
    type Shape: Shape;
    type Kept: Extents;
    type Summed: Extents;
}

macro_rules! list {
    ($tail:ty;) => { $tail };
    ($tail:ty; $first:ident $($rest:ident)*) => { ($first, list!($tail; $($rest)*)) };
}

macro_rules! ranks {
    ($($rank:literal [$($extent:ident)*])*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($extent),*> TakesIndices<$rank> for Rank<$rank, $($extent),*> {
            type Axes = list!((); $($extent)*);
        }

        impl<$($extent: Extent,)* Rest: Extents> Leading<$rank> for list!(Rest; $($extent)*) {
            type Shape = Rank<$rank, $($extent),*>;
            type Kept = list!((); $($extent)*);
            type Summed = Rest;
        }
    )*};
}

ranks! {
    0 [] 1 [A] 2 [A B] 3 [A B C] 4 [A B C D] 5 [A B C D E] 6 [A B C D E F] 7 [A B C D E F G] 8 [A B C D E F G H]
}

/// An index that has had this extent so far can have the extent `New`.
#[diagnostic::on_unimplemented(
    message = "the index `{Name}` is `{Self}` in one place and `{New}` in another",
    note = "every axis with one index has the same length and the same name; nothing is broadcast"
)]
pub trait Agrees<New, Name> {
    type Output;
}

#[diagnostic::do_not_recommend]
impl<Old: SameExtent<New>, New, Name> Agrees<New, Name> for Old {
    type Output = Old::Output;
}

/// An axis of this extent could have `PRODUCT` elements.
#[diagnostic::on_unimplemented(
    message = "cannot split an axis of length `{Self}` into `{Names}`, whose lengths multiply to {PRODUCT}",
    note = "the stated lengths must multiply to that of the axis; for a generic axis, state one as `const N`"
)]
pub trait SplitsInto<Names, const PRODUCT: usize, const STATED: bool> {}

#[diagnostic::do_not_recommend]
impl<E, Names> SplitsInto<Names, UNSTATED, false> for E {}

#[diagnostic::do_not_recommend]
impl<E: CouldBe<PRODUCT>, Names, const PRODUCT: usize> SplitsInto<Names, PRODUCT, true> for E {}

pub trait CouldBe<const LEN: usize> {}
impl CouldBe<1> for Unit {}
impl<const LEN: usize> CouldBe<LEN> for Dyn {}
impl<const LEN: usize> CouldBe<LEN> for Fixed<LEN> {}
impl<const LEN: usize> CouldBe<LEN> for Boxed<LEN> {}
impl<const LEN: usize, Name> CouldBe<LEN> for Tagged<Name> {}

/// The indices `Group`, whose extents are in this list, could merge into an axis of the extent `Stated`.
/// Only a literal is proved here, so that generic lengths need no bound.
#[diagnostic::on_unimplemented(
    message = "cannot merge `{Names}` into an axis of length `{Stated}`",
    note = "their lengths must multiply to the stated one; if one is generic or not a known length, write `= const N`"
)]
pub trait MergesInto<Group, Names, Stated, const LITERAL: bool> {}

#[diagnostic::do_not_recommend]
impl<Lens, Group, Names, Stated> MergesInto<Group, Names, Stated, false> for Lens {}

#[diagnostic::do_not_recommend]
impl<Lens, Group, Names, Stated> MergesInto<Group, Names, Stated, true> for Lens where
    Stated: Later<Group, Same: ProductIn<Lens, Output: Totals<Stated>>>
{
}

/// The product of a list of slots: `Dyn`, or `Exactly` a number.
pub trait ProductIn<Lens> {
    type Output;
}

pub struct Exactly<Number>(PhantomData<Number>);

impl<Lens> ProductIn<Lens> for () {
    type Output = Exactly<U1>;
}

impl<Lens, Name, E, Rest: ProductIn<Lens, Output: MultipliedBy<E, Output = All>>, All, const SLOT: usize>
    ProductIn<Lens> for (Index<SLOT, Name>, Rest)
where
    Count<SLOT>: SlotIn<Lens, Extent = E>,
{
    type Output = All;
}

pub trait MultipliedBy<E> {
    type Output;
}

impl<E> MultipliedBy<E> for Dyn {
    type Output = Dyn;
}

impl<Number> MultipliedBy<Dyn> for Exactly<Number> {
    type Output = Dyn;
}

impl<Number, Name> MultipliedBy<Tagged<Name>> for Exactly<Number> {
    type Output = Dyn;
}

macro_rules! factors {
    ($([$($len:ident)?] $extent:ty;)*) => {$(
        impl<Number, Product, $(const $len: usize)?> MultipliedBy<$extent> for Exactly<Number>
        where
            $extent: Known<Number: Times<Number, Output = Product>>,
        {
            type Output = Exactly<Product>;
        }
    )*};
}
factors! { [N] Fixed<N>; [N] Boxed<N>; }

impl<Number> MultipliedBy<Unit> for Exactly<Number> {
    type Output = Self;
}

pub trait Totals<Stated> {}
impl<Stated> Totals<Stated> for Dyn {}
impl<Number: Equals<Stated::Number>, Stated: Known> Totals<Stated> for Exactly<Number> {}
