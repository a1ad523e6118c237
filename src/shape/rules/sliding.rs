//! The shape of all the windows that slide along some axes.

use super::AxisOf;
use crate::shape::known::{Computed, Known, Minus, Plus};
use crate::shape::{AxisArg, Boxed, Dyn, Extent, Fixed, Rank, Shape, ShapeError, Tagged, Unit};
use typenum::U1;

/// A window of shape `Window` can slide along these axes of shape `S`: one axis, or a tuple of two or three.
#[diagnostic::on_unimplemented(
    message = "cannot slide a window of shape `{Window}` along `{Self}` of `{S}`",
    note = "pass one axis or a tuple of up to three, and a window with one length for each, which fits that axis",
    note = "for a length that is generic, or over 2048 with a prime factor over 7, name the axis as `Axis(k)`"
)]
pub trait SlideAlong<S, Window>: WindowAxes {
    /// `S` with the number of windows on each of these axes, and then the lengths of the window.
    type Output: Shape;
}

/// Only this crate can name it, which seals [`SlideAlong`].
pub trait WindowAxes: Copy {
    fn positions(self, operation: &'static str, lens: &[usize]) -> Result<impl AsRef<[usize]>, ShapeError>;
}

impl<A: AxisArg> WindowAxes for A {
    #[inline]
    fn positions(self, operation: &'static str, lens: &[usize]) -> Result<impl AsRef<[usize]>, ShapeError> {
        Ok([self.within(operation, lens)?])
    }
}

impl<A: AxisArg, B: AxisArg> WindowAxes for (A, B) {
    #[inline]
    fn positions(self, operation: &'static str, lens: &[usize]) -> Result<impl AsRef<[usize]>, ShapeError> {
        Ok([self.0.within(operation, lens)?, self.1.within(operation, lens)?])
    }
}

impl<A: AxisArg, B: AxisArg, C: AxisArg> WindowAxes for (A, B, C) {
    #[inline]
    fn positions(self, operation: &'static str, lens: &[usize]) -> Result<impl AsRef<[usize]>, ShapeError> {
        Ok([
            self.0.within(operation, lens)?,
            self.1.within(operation, lens)?,
            self.2.within(operation, lens)?,
        ])
    }
}

type Then<S, E> = <S as Shape>::LastAdded<E>;

#[diagnostic::do_not_recommend]
impl<S, A: Shortens<S, U, Output = Out>, U: Extent, Out: Shape> SlideAlong<S, Rank<1, U>> for A {
    type Output = Then<Out, U>;
}

#[diagnostic::do_not_recommend]
impl<S, A, B, U: Extent, V: Extent, First, Out: Shape> SlideAlong<S, Rank<2, U, V>> for (A, B)
where
    A: Shortens<S, U, Output = First>,
    B: Shortens<First, V, Output = Out>,
{
    type Output = Then<Then<Out, U>, V>;
}

#[diagnostic::do_not_recommend]
impl<S, A, B, C, U: Extent, V: Extent, W: Extent, First, Second, Out: Shape> SlideAlong<S, Rank<3, U, V, W>>
    for (A, B, C)
where
    A: Shortens<S, U, Output = First>,
    B: Shortens<First, V, Output = Second>,
    C: Shortens<Second, W, Output = Out>,
{
    type Output = Then<Then<Then<Out, U>, V>, W>;
}

/// `S` with this axis as long as the number of windows of length `Window` on it.
pub trait Shortens<S, Window>: AxisArg {
    type Output: Shape;
}

// Each result is a parameter that a bound fixes. As a projection, its failure would bypass the message above.
impl<
    S,
    A: AxisOf<S, Extent = Len, Replaced<Count> = Out>,
    Window: Starts<Len, Count = Count>,
    Len,
    Count: Extent,
    Out: Shape,
> Shortens<S, Window> for A
{
    type Output = Out;
}

/// The number of windows of this length on an axis of length `Len`.
pub trait Starts<Len> {
    type Count: Extent;
}

impl<Len> Starts<Len> for Dyn {
    type Count = Dyn;
}

impl<Len, Name> Starts<Len> for Tagged<Name> {
    type Count = Dyn;
}

impl<Len: HasRoomFor<Self, Count = Count>, Count: Extent> Starts<Len> for Unit {
    type Count = Count;
}

impl<Len: HasRoomFor<Self, Count = Count>, Count: Extent, const N: usize> Starts<Len> for Fixed<N> {
    type Count = Count;
}

impl<Len: HasRoomFor<Self, Count = Count>, Count: Extent, const N: usize> Starts<Len> for Boxed<N> {
    type Count = Count;
}

/// [`Starts`] for a window of fixed length. A computed length stays on the heap if its axis was.
pub trait HasRoomFor<Window> {
    type Count: Extent;
}

impl<Window> HasRoomFor<Window> for Dyn {
    type Count = Dyn;
}

impl<Window, Name> HasRoomFor<Window> for Tagged<Name> {
    type Count = Dyn;
}

impl<Window: KnownStarts<Self, Count = Count>, Count: Extent> HasRoomFor<Window> for Unit {
    type Count = Count;
}

impl<Window: KnownStarts<Self, Count = Count>, Count: Extent, const N: usize> HasRoomFor<Window>
    for Fixed<N>
{
    type Count = Count;
}

impl<Window: KnownStarts<Self, Count = Count>, Count: Extent, const N: usize> HasRoomFor<Window>
    for Boxed<N>
{
    type Count = Count::AsBoxed;
}

pub trait KnownStarts<Len> {
    type Count: Extent;
}

impl<Window: Known<Number = Size>, Size, Len, Count: Extent> KnownStarts<Len> for Window
where
    Len: Known<Number: Minus<Size, Output: Plus<U1, Output: Computed<Extent = Count>>>>,
{
    type Count = Count;
}
