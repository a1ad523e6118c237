//! The lengths that `cargo check` can compute with, and the way between them and typenum's numbers.
//!
//! Stable Rust has no arithmetic on const generics in types, so a length goes through a table to become a
//! number, and through the same table to become a length again.

mod arithmetic;
mod table;
#[cfg(test)]
mod tests;

pub(super) use arithmetic::{Divides, Equals, Minus, Plus, RoundedUp, Times};

use super::{Boxed, Dyn, Extent, Fixed, Unit};
use arithmetic::LongDivision;
use core::marker::PhantomData;
use typenum::consts::*;
use typenum::{B0, Cmp, Equal, Greater, Less, UInt};

/// A known length other than 1. Coherence can see that 1 is left out, which lets a `Fixed<1>` stretch.
pub trait NotOne {
    /// How to work out the number. A recipe is much cheaper than the number for a build that never uses it.
    type Recipe;
}

/// An extent whose length is a number that typenum can compute with.
pub trait Known {
    type Number;
}

impl Known for Unit {
    type Number = U1;
}

impl Known for Fixed<1> {
    type Number = U1;
}

impl<const N: usize> Known for Fixed<N>
where
    Self: NotOne<Recipe: Recipe>,
{
    type Number = <<Self as NotOne>::Recipe as Recipe>::Number;
}

impl<const N: usize> Known for Boxed<N>
where
    Fixed<N>: Known,
{
    type Number = <Fixed<N> as Known>::Number;
}

pub trait Recipe {
    type Number;
}

/// `High` × 16 + `Low`.
pub struct Digits<High, Low>(PhantomData<(High, Low)>);
pub struct Product<A, B = U1, C = U1>(PhantomData<(A, B, C)>);
pub struct Twice<Half>(PhantomData<Half>);

impl<High, Low, Sum> Recipe for Digits<High, Low>
where
    U16: Times<High, Output: Plus<Low, Output = Sum>>,
{
    type Number = Sum;
}

impl<A, B, C: Times<B, Output: Times<A, Output = All>>, All> Recipe for Product<A, B, C> {
    type Number = All;
}

impl<Half: Recipe> Recipe for Twice<Half> {
    type Number = UInt<Half::Number, B0>;
}

/// The extent of a number that the library has worked out: `Fixed` up to 2,048, and `Dyn` above.
pub trait Computed {
    type Extent: Extent;
}

impl<Number: Cmp<U2048, Output: BelowTop<Number, Extent = E>>, E: Extent> Computed for Number {
    type Extent = E;
}

/// Implemented on how a number compares with the top of the table's unbroken part.
pub trait BelowTop<Number> {
    type Extent;
}

impl<Number, Low, E> BelowTop<Number> for Less
where
    Number: LongDivision<U16, Remainder = Low, Quotient: Row<Lens: Nth<Low, Extent = E>>>,
{
    type Extent = E;
}

impl<Number> BelowTop<Number> for Equal {
    type Extent = Fixed<2048>;
}

impl<Number> BelowTop<Number> for Greater {
    type Extent = Dyn;
}

/// The sixteen lengths that have this quotient by 16.
pub trait Row {
    type Lens;
}

pub trait Nth<Position> {
    type Extent;
}

macro_rules! positions {
    (@one [$($all:ident)*] $position:ident $chosen:ident) => {
        impl<$($all),*> Nth<$position> for ($($all,)*) {
            type Extent = $chosen;
        }
    };
    ($all:tt $($position:ident $chosen:ident)*) => { $(positions!(@one $all $position $chosen);)* };
}

positions! {
    [A B C D E F G H I J K L M N O P]
    U0 A U1 B U2 C U3 D U4 E U5 F U6 G U7 H U8 I U9 J U10 K U11 L U12 M U13 N U14 O U15 P
}
