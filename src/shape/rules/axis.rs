//! Operations on one axis: which axes a shape has, and what is left when one goes or comes.

use super::SameExtent;
use crate::shape::{
    ArrayIndex, Ax, Axis, AxisArg, Dyn, DynRank, Extent, LastAxis, Rank, Shape, Tagged, Unit,
};

/// This names an axis of shape `S`. [`Axis`] always does, and is checked at run time.
#[diagnostic::on_unimplemented(
    message = "`{S}` has no axis `{Self}`",
    note = "an axis is `Ax::<K>` or `Axis(k)`, counted from 0 and below the rank; a generic shape takes `Axis(k)` or `Axis::LAST`",
    note = "`Name::axis()` needs that name exactly once in the shape; `named` gives one, and `Ax::<K>` picks one of two"
)]
pub trait AxisOf<S>: AxisArg {
    /// The length of the axis.
    type Extent: Extent;
    /// `S` without the axis.
    type Removed: Shape;
    /// `S` with the axis given the length `E`.
    type Replaced<E: Extent>: Shape;
}

/// A new axis can be put at this position of shape `S`.
#[diagnostic::on_unimplemented(
    message = "cannot insert an axis at `{Self}` into `{S}`",
    note = "the position is `Ax::<K>` or `Axis(k)`, from 0 up to the rank itself, or a name that stands exactly once",
    note = "fixed ranks end at 8; past that, or for a shape that is generic, use `Axis(k)` or `Axis::LAST`"
)]
pub trait InsertAxis<S>: AxisArg {
    /// `S` with a new axis of length `E`.
    type Inserted<E: Extent>: Shape;
}

/// An axis of this extent, in shape `S`, could have length 1.
#[diagnostic::on_unimplemented(
    message = "cannot squeeze an axis of length `{Self}` out of `{S}`",
    note = "only an axis of length 1 can be squeezed",
    note = "to take one position of a longer axis, use `index_axis`"
)]
pub trait Squeezable<S> {}

#[diagnostic::do_not_recommend]
impl<S, E: SameExtent<Unit>> Squeezable<S> for E {}

#[diagnostic::do_not_recommend]
impl<S, Name> Squeezable<S> for Tagged<Name> {}

/// This lists every axis of shape `S` in a new order: a Rust array, a tuple or a slice of `usize`.
#[diagnostic::on_unimplemented(
    message = "cannot permute the axes of `{S}` by `{Self}`",
    note = "the new order has one `usize` for each axis, as in `[2, 0, 1]` for rank 3",
    note = "for a shape that is generic, pass a `&[usize]`"
)]
pub trait AxisOrder<S>: ArrayIndex<S> {}

#[diagnostic::do_not_recommend]
impl<S, Axes: ArrayIndex<S>> AxisOrder<S> for Axes {}

#[diagnostic::do_not_recommend]
impl<S: Shape> AxisOf<S> for Axis {
    type Extent = Dyn;
    type Removed = S::Smaller;
    type Replaced<E: Extent> = S::Loose;
}

#[diagnostic::do_not_recommend]
impl<S: Shape> InsertAxis<S> for Axis {
    type Inserted<E: Extent> = S::Larger;
}

#[diagnostic::do_not_recommend]
impl<S: Shape> AxisOf<S> for LastAxis {
    type Extent = S::LastExtent;
    type Removed = S::LastRemoved;
    type Replaced<E: Extent> = S::LastReplaced<E>;
}

#[diagnostic::do_not_recommend]
impl<S: Shape> InsertAxis<S> for LastAxis {
    type Inserted<E: Extent> = S::LastAdded<E>;
}

#[diagnostic::do_not_recommend]
impl<const K: usize> AxisOf<DynRank> for Ax<K> {
    type Extent = Dyn;
    type Removed = DynRank;
    type Replaced<E: Extent> = DynRank;
}

#[diagnostic::do_not_recommend]
impl<const K: usize> InsertAxis<DynRank> for Ax<K> {
    type Inserted<E: Extent> = DynRank;
}

macro_rules! axes {
    ($($rank:literal $smaller:literal $axis:literal [$($before:ident)*] $this:ident [$($after:ident)*];)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($before: Extent,)* $this: Extent, $($after: Extent),*>
            AxisOf<Rank<$rank, $($before,)* $this, $($after),*>> for Ax<$axis>
        {
            type Extent = $this;
            type Removed = Rank<$smaller, $($before,)* $($after),*>;
            type Replaced<New: Extent> = Rank<$rank, $($before,)* New, $($after),*>;
        }

        #[diagnostic::do_not_recommend]
        impl<$($before: Extent,)* $($after: Extent),*> InsertAxis<Rank<$smaller, $($before,)* $($after),*>>
            for Ax<$axis>
        {
            type Inserted<New: Extent> = Rank<$rank, $($before,)* New, $($after),*>;
        }
    )*};
}

axes! {
    1 0 0 [] A [];
    2 1 0 [] A [B];
    2 1 1 [A] B [];
    3 2 0 [] A [B C];
    3 2 1 [A] B [C];
    3 2 2 [A B] C [];
    4 3 0 [] A [B C D];
    4 3 1 [A] B [C D];
    4 3 2 [A B] C [D];
    4 3 3 [A B C] D [];
    5 4 0 [] A [B C D E];
    5 4 1 [A] B [C D E];
    5 4 2 [A B] C [D E];
    5 4 3 [A B C] D [E];
    5 4 4 [A B C D] E [];
    6 5 0 [] A [B C D E F];
    6 5 1 [A] B [C D E F];
    6 5 2 [A B] C [D E F];
    6 5 3 [A B C] D [E F];
    6 5 4 [A B C D] E [F];
    6 5 5 [A B C D E] F [];
    7 6 0 [] A [B C D E F G];
    7 6 1 [A] B [C D E F G];
    7 6 2 [A B] C [D E F G];
    7 6 3 [A B C] D [E F G];
    7 6 4 [A B C D] E [F G];
    7 6 5 [A B C D E] F [G];
    7 6 6 [A B C D E F] G [];
    8 7 0 [] A [B C D E F G H];
    8 7 1 [A] B [C D E F G H];
    8 7 2 [A B] C [D E F G H];
    8 7 3 [A B C] D [E F G H];
    8 7 4 [A B C D] E [F G H];
    8 7 5 [A B C D E] F [G H];
    8 7 6 [A B C D E F] G [H];
    8 7 7 [A B C D E F G] H [];
}
