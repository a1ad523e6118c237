//! typenum's arithmetic, behind traits that always come to an answer.
//!
//! When a length is not in the table, its number stays open. Given an open *argument*, rustc searches
//! typenum's impls bit by bit, for hours. Given an open `Self`, it waits, and reports the first error. So
//! each operation here looks at its argument as `Self`, through `Bits`, before typenum sees it.

use core::ops::{Add, Mul, Sub};
use typenum::{B0, B1, Cmp, Equal, Greater, Len, Less, U0, U1, U66, UInt, UTerm};

/// Gives back `T` once `Self` is a number.
pub trait Bits<T> {
    type Then;
}

impl<T> Bits<T> for UTerm {
    type Then = T;
}

impl<High, Low, T> Bits<T> for UInt<High, Low> {
    type Then = T;
}

/// Holds for an ordering that is `Less`, and then gives back `T`.
pub trait IsLess<T> {
    type Then;
}

impl<T> IsLess<T> for Less {
    type Then = T;
}

/// Holds for an ordering that is not `Less`, and then gives back `T`.
pub trait AtLeast<T> {
    type Then;
}

impl<T> AtLeast<T> for Equal {
    type Then = T;
}

impl<T> AtLeast<T> for Greater {
    type Then = T;
}

/// A bound `Output = Equal` would give a different error, which prints typenum's types.
pub trait IsEqual {}
impl IsEqual for Equal {}

pub trait Equals<Rhs> {}
impl<A, B: Bits<A, Then: Cmp<B, Output: IsEqual>>> Equals<B> for A {}

pub trait Plus<Rhs> {
    type Output;
}

impl<A, B: Bits<A, Then: Add<B, Output = Sum>>, Sum> Plus<B> for A {
    type Output = Sum;
}

/// It does not hold if the difference would be negative.
pub trait Minus<Rhs> {
    type Output;
}

impl<A, B, Difference> Minus<B> for A
where
    B: Bits<A, Then: Cmp<B, Output: AtLeast<A, Then: Sub<B, Output = Difference>>>>,
{
    type Output = Difference;
}

/// It does not hold for a product far too large for an array, whose bits would exhaust rustc's recursion.
pub trait Times<Rhs> {
    type Output;
}

impl<A: Len, B: Len, Product> Times<B> for A
where
    A::Output: Plus<B::Output, Output: Cmp<U66, Output: IsLess<A, Then: Mul<B, Output = Product>>>>,
{
    type Output = Product;
}

/// `Self` is not zero, and leaves no remainder.
pub trait Divides<Dividend> {}

impl<High, Low, Dividend> Divides<Dividend> for UInt<High, Low> where
    Dividend: LongDivision<Self, Remainder: Equals<U0>>
{
}

/// The quotient, rounded up.
pub trait RoundedUp<Divisor> {
    type Output;
}

impl<A, B, Quotient> RoundedUp<B> for A
where
    B: Minus<U1, Output: Plus<A, Output: LongDivision<B, Quotient = Quotient>>>,
{
    type Output = Quotient;
}

/// One subtraction for each bit. typenum's own `Rem` takes seconds on the count of a video frame.
pub trait LongDivision<Divisor> {
    type Quotient;
    type Remainder;
}

impl<Divisor> LongDivision<Divisor> for UTerm {
    type Quotient = U0;
    type Remainder = U0;
}

impl<High, Low, Divisor, Quotient, Left, Step, Bit, Remainder> LongDivision<Divisor> for UInt<High, Low>
where
    High: LongDivision<Divisor, Quotient = Quotient, Remainder: Append<Low, Output = Left>>,
    Left: Cmp<Divisor, Output = Step>,
    Step: TakeAway<Left, Divisor, Bit = Bit, Remainder = Remainder>,
    Quotient: Append<Bit>,
{
    type Quotient = Quotient::Output;
    type Remainder = Remainder;
}

/// Implemented on how `Left` compares with the divisor.
pub trait TakeAway<Left, Divisor> {
    type Bit;
    type Remainder;
}

impl<Left, Divisor> TakeAway<Left, Divisor> for Less {
    type Bit = B0;
    type Remainder = Left;
}

impl<Left, Divisor> TakeAway<Left, Divisor> for Equal {
    type Bit = B1;
    type Remainder = U0;
}

impl<Left: Sub<Divisor>, Divisor> TakeAway<Left, Divisor> for Greater {
    type Bit = B1;
    type Remainder = Left::Output;
}

/// Twice the number, plus a bit.
pub trait Append<Bit> {
    type Output;
}

impl Append<B0> for UTerm {
    type Output = UTerm;
}

impl Append<B1> for UTerm {
    type Output = UInt<UTerm, B1>;
}

impl<High, Low, Bit> Append<Bit> for UInt<High, Low> {
    type Output = UInt<Self, Bit>;
}
