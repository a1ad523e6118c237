//! The first and the last axis, for the methods that take no axis argument.

use crate::shape::{Dyn, DynRank, Rank};

/// This shape has a first and a last axis.
#[diagnostic::on_unimplemented(
    message = "cannot take the rows, columns or outer subviews of `{Self}`",
    note = "they run along the first or the last axis, so the shape must be spelled out and have one",
    note = "for a shape that is generic, use `lanes(Axis(k))` or `axis_iter(Axis(k))`"
)]
pub trait EndAxes {
    /// The length of the first axis.
    type First;
    /// The shape without it.
    type WithoutFirst;
    /// The length of the last axis.
    type Last;
    /// The shape without it.
    type WithoutLast;
}

#[diagnostic::do_not_recommend]
impl EndAxes for DynRank {
    type First = Dyn;
    type WithoutFirst = DynRank;
    type Last = Dyn;
    type WithoutLast = DynRank;
}

macro_rules! ends {
    ($($rank:literal $smaller:literal [$($all:ident)*] $first:ident [$($tail:ident)*] $last:ident [$($head:ident)*];)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($all),*> EndAxes for Rank<$rank, $($all),*> {
            type First = $first;
            type WithoutFirst = Rank<$smaller, $($tail),*>;
            type Last = $last;
            type WithoutLast = Rank<$smaller, $($head),*>;
        }
    )*};
}

ends! {
    1 0 [A] A [] A [];
    2 1 [A B] A [B] B [A];
    3 2 [A B C] A [B C] C [A B];
    4 3 [A B C D] A [B C D] D [A B C];
    5 4 [A B C D E] A [B C D E] E [A B C D];
    6 5 [A B C D E F] A [B C D E F] F [A B C D E];
    7 6 [A B C D E F G] A [B C D E F G] G [A B C D E F];
    8 7 [A B C D E F G H] A [B C D E F G H] H [A B C D E F G];
}
