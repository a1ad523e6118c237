//! Picking positions along an axis: by a list of indices, by a mask, or lane by lane.

use super::{Appendable, AxisOf, Broadcast, Compare};
use crate::shape::{Ax, Axis, AxisArg, Dyn, DynRank, Extent, LastAxis, NamedAxis, Rank, Shape, Unit};

/// This is the shape of a list of indices.
#[diagnostic::on_unimplemented(
    message = "cannot select by indices of shape `{Self}`",
    note = "`select` takes a vector of positions along the axis",
    note = "`flatten` the indices, or use `take_along_axis` for different positions in each lane"
)]
pub trait IndexList: Shape<Vector = MayBe> {
    /// The number of indices.
    type Len: Extent;
}

#[diagnostic::do_not_recommend]
impl<E: Extent> IndexList for Rank<1, E> {
    type Len = E;
}

#[diagnostic::do_not_recommend]
impl IndexList for DynRank {
    type Len = Dyn;
}

/// The shape may be that of a vector.
pub struct MayBe;

/// The shape is not that of a vector.
pub struct Never;

/// If `Vector` is [`MayBe`], the items of a Rust array, a slice or a `Vec` are `T` and not rows of it.
/// Asking for that tells Rust what the items of `&[]` are.
pub trait Items<T, Vector, S> {
    /// `S` again. A shape that comes through here is unknown after a mistake, so no second error follows.
    type Checked;
}

/// The supertrait by which generic code knows that its array argument of shape `S` has [`Items`]. The bound is
/// on an associated type, so that such code need not say `S: Shape`.
pub trait HasItems<T, S> {
    #[doc(hidden)]
    type Itself: Items<T, S::Vector, S, Checked = S> + ?Sized
    where
        S: Shape;
}

impl<T, S: Shape, A: HasItems<T, S> + ?Sized> HasItems<T, S> for &A {
    type Itself = A::Itself;
}

impl<T, S: Shape, A: HasItems<T, S> + ?Sized> HasItems<T, S> for &mut A {
    type Itself = A::Itself;
}

macro_rules! lists {
    ($([$($generics:tt)*] $list:ty;)*) => {$(
        impl<Item, S, $($generics)*> Items<Item, MayBe, S> for $list {
            type Checked = S;
        }

        impl<T, Item, S, $($generics)*> Items<T, Never, S> for $list {
            type Checked = S;
        }

        impl<T, S: Shape, Item, $($generics)*> HasItems<T, S> for $list where Self: Items<T, S::Vector, S, Checked = S> {
            type Itself = Self;
        }
    )*};
}

lists! { [const N: usize] [Item; N]; [] [Item]; }
#[cfg(feature = "alloc")]
lists! { [] alloc::vec::Vec<Item>; }

/// A mask of shape `Mask` has one element for each position along an axis of this extent.
#[diagnostic::on_unimplemented(
    message = "cannot compress an axis of length `{Self}` by a mask of shape `{Mask}`",
    note = "the mask must be a vector as long as the axis",
    note = "check the axis, or use `extract` for a mask of the array's own shape"
)]
pub trait Compress<Mask> {}

#[diagnostic::do_not_recommend]
impl<E, Mask> Compress<Mask> for E where Rank<1, E>: Compare<Mask> {}

/// Indices of shape `Indices` can pick from the lanes along this axis of shape `S`.
#[diagnostic::on_unimplemented(
    message = "cannot take from `{S}` along `{Self}` by indices of shape `{Indices}`",
    note = "both need that axis and the same rank; on every other axis their lengths must match or be 1",
    note = "give the indices the axis with `insert_axis`, or use `select` for the same ones in every lane"
)]
pub trait TakeAlong<S, Indices>: AxisArg {
    /// The length of the indices along the axis, and the common lengths on the others.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<S: Shape<Loose: Appendable<Indices>>, Indices> TakeAlong<S, Indices> for Axis {
    type Output = S::Loose;
}

macro_rules! typed_axes {
    ($([$($generics:tt)*] $axis:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<S: Shape<Loose: Appendable<Indices>>, Indices, $($generics)*> TakeAlong<S, Indices> for $axis
        where
            Self: AxisOf<S, Replaced<Unit>: Broadcast<Indices, Output: Shape>>,
        {
            type Output = <<Self as AxisOf<S>>::Replaced<Unit> as Broadcast<Indices>>::Output;
        }
    )*};
}

typed_axes! {
    [const K: usize] Ax<K>;
    [] LastAxis;
    [Name, At] NamedAxis<Name, At>;
}
