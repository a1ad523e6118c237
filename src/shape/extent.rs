//! What a type says about the length of one axis.

use super::Sealed;
use super::build_error::AxisLabel;
use super::home::{HeapHome, Home};
use super::rules::{FitsExtent, SameExtent, StretchExtent, StretchesFrom};
use core::fmt::Debug;
use core::hash::Hash;

/// A length known at compile time. Written as a number in [`Shape!`](crate::Shape!).
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Fixed<const N: usize>;

/// A length known at compile time that keeps its array on the heap. Written `box N`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Boxed<const N: usize>;

/// The length 1 of an inserted or reduced axis. Written `unit`.
///
/// It matches `Fixed<1>`, and also broadcasts to lengths that are generic or very large.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Unit;

/// A length known at run time. Written `_`.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Dyn;

/// The length of one axis as a type: [`Fixed`], [`Boxed`], [`Unit`], [`Dyn`] or [`Tagged`](crate::Tagged). This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not the length of an axis",
    note = "an extent is `Fixed<N>`, `Boxed<N>`, `Unit`, `Dyn` or `Tagged<Name>`; a type parameter needs the bound `Extent`"
)]
pub trait Extent:
    Sealed
    + Copy
    + Eq
    + Hash
    + Debug
    + Default
    + Send
    + Sync
    + Unpin
    + 'static
    + SameExtent<Self, Output = Self>
    + SameExtent<Dyn, Output = Self>
    + StretchExtent<Self, Output = Self>
    + StretchExtent<Unit, Output = Self>
    + StretchExtent<Dyn, Output = Dyn>
    + StretchesFrom<Self>
    + StretchesFrom<Unit>
    + StretchesFrom<Dyn>
    + FitsExtent<Self>
    + FitsExtent<Dyn>
{
    /// The length, if it is known at compile time.
    const LEN: Option<usize>;

    /// [`Boxed`] in place of [`Fixed`], and any other extent as it is.
    #[doc(hidden)]
    type AsBoxed: Extent;

    #[doc(hidden)]
    const LABEL: Option<AxisLabel> = None;

    /// Where an array lives that has this axis in front of the axes that live in `Inner`.
    #[doc(hidden)]
    type Around<Inner: Home>: Home;
}

impl<const N: usize> Sealed for Fixed<N> {}
impl<const N: usize> Extent for Fixed<N> {
    const LEN: Option<usize> = Some(N);
    type AsBoxed = Boxed<N>;
    type Around<Inner: Home> = Inner::Times<N>;
}

impl<const N: usize> Sealed for Boxed<N> {}
impl<const N: usize> Extent for Boxed<N> {
    const LEN: Option<usize> = Some(N);
    type AsBoxed = Boxed<N>;
    type Around<Inner: Home> = HeapHome;
}

impl Sealed for Unit {}
impl Extent for Unit {
    const LEN: Option<usize> = Some(1);
    type AsBoxed = Self;
    type Around<Inner: Home> = Inner::Times<1>;
}

impl Sealed for Dyn {}
impl Extent for Dyn {
    const LEN: Option<usize> = None;
    type AsBoxed = Self;
    type Around<Inner: Home> = HeapHome;
}
