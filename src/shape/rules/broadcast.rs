//! NumPy's broadcasting: axes are matched from the last one back, and a length of 1 stretches.

use crate::shape::known::NotOne;
use crate::shape::list::{Listed, Unlist};
use crate::shape::{Boxed, Dyn, DynRank, Fixed, Tagged, Unit};

/// These shapes stretch to a common one, as the operands of `+` do.
#[diagnostic::on_unimplemented(
    message = "cannot broadcast `{Self}` with `{Rhs}`",
    label = "the shapes do not line up",
    note = "axes are matched from the last one back; each pair must be equal, or one of the two must be 1",
    note = "line them up with `keepdims` or `insert_axis`, whose `unit` stretches to lengths that a `Fixed<1>` cannot",
    note = "in generic code, reduce over `Axis::LAST`, or add the bound `{Self}: Broadcast<{Rhs}, Output = Out>`"
)]
pub trait Broadcast<Rhs> {
    /// The common shape.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<Left: Listed, Right: Listed> Broadcast<Right> for Left
where
    Left::List: StretchList<Right::List, Output: Unlist>,
{
    type Output = <<Left::List as StretchList<Right::List>>::Output as Unlist>::Shape;
}

/// `Rhs` stretches to this shape, which stays as it is, as in `+=` and `assign`.
#[diagnostic::on_unimplemented(
    message = "cannot broadcast `{Rhs}` to `{Self}`",
    label = "the shapes do not line up",
    note = "only the right side stretches: from the last axis back, each of its lengths must match or be 1",
    note = "line it up with `keepdims` or `insert_axis`, whose `unit` stretches to lengths that a `Fixed<1>` cannot",
    note = "in generic code, reduce over `Axis::LAST`, or add the bound `{Self}: BroadcastFrom<{Rhs}>`"
)]
pub trait BroadcastFrom<Rhs> {}

#[diagnostic::do_not_recommend]
impl<Left: Listed, Right: Listed> BroadcastFrom<Right> for Left where Left::List: ListFrom<Right::List> {}

pub trait StretchList<Rhs> {
    type Output;
}

impl<List> StretchList<List> for () {
    type Output = List;
}

impl<List> StretchList<List> for DynRank {
    type Output = DynRank;
}

impl<A, As> StretchList<()> for (A, As) {
    type Output = (A, As);
}

impl<A, As> StretchList<DynRank> for (A, As) {
    type Output = DynRank;
}

impl<A: StretchExtent<B>, As: StretchList<Bs>, B, Bs> StretchList<(B, Bs)> for (A, As) {
    type Output = (A::Output, As::Output);
}

pub trait StretchExtent<Rhs> {
    type Output;
}

impl<E> StretchExtent<E> for Unit {
    type Output = E;
}

// A known length may be 1 and stretch, so beside `Dyn` the result is known only at run time.
impl<E> StretchExtent<E> for Dyn {
    type Output = Dyn;
}

extent_pairs! { StretchExtent:
    [N] Fixed<N>, Dyn => Dyn;
    [N] Fixed<N>, Unit => Fixed<N>;
    [N] Fixed<N>, Fixed<N> => Fixed<N>;
    [N] Fixed<N>, Boxed<N> => Boxed<N>;
    [N] Boxed<N>, Dyn => Dyn;
    [N] Boxed<N>, Unit => Boxed<N>;
    [N] Boxed<N>, Fixed<N> => Boxed<N>;
    [N] Boxed<N>, Boxed<N> => Boxed<N>;
}

named_pairs! { StretchExtent:
    [] Tagged<Name>, Tagged<Name> => Tagged<Name>;
    [] Tagged<Name>, Dyn => Dyn;
    [] Tagged<Name>, Unit => Tagged<Name>;
    [] Tagged<Name>, Fixed<1> => Tagged<Name>;
    [] Tagged<Name>, Boxed<1> => Tagged<Name>;
    [] Fixed<1>, Tagged<Name> => Tagged<Name>;
    [] Boxed<1>, Tagged<Name> => Tagged<Name>;
}

pub trait ListFrom<Rhs> {}
impl<List> ListFrom<List> for DynRank {}
impl ListFrom<()> for () {}
impl ListFrom<DynRank> for () {}
impl<A, As> ListFrom<()> for (A, As) {}
impl<A, As> ListFrom<DynRank> for (A, As) {}
impl<A: StretchesFrom<B>, As: ListFrom<Bs>, B, Bs> ListFrom<(B, Bs)> for (A, As) {}

pub trait StretchesFrom<Rhs> {}
impl<E> StretchesFrom<E> for Dyn {}

extent_pairs! { StretchesFrom:
    [] Unit, Unit;
    [] Unit, Dyn;
    [] Unit, Fixed<1>;
    [] Unit, Boxed<1>;
    [N] Fixed<N>, Unit;
    [N] Fixed<N>, Dyn;
    [N] Fixed<N>, Fixed<N>;
    [N] Fixed<N>, Boxed<N>;
    [N] Boxed<N>, Unit;
    [N] Boxed<N>, Dyn;
    [N] Boxed<N>, Fixed<N>;
    [N] Boxed<N>, Boxed<N>;
}

named_pairs! { StretchesFrom:
    [] Tagged<Name>, Tagged<Name>;
    [] Tagged<Name>, Dyn;
    [] Tagged<Name>, Unit;
    [] Tagged<Name>, Fixed<1>;
    [] Tagged<Name>, Boxed<1>;
}

/// Coherence accepts these beside the pairs of equal lengths because it can see that 1 is not `NotOne`.
macro_rules! stretch_ones {
    ($($one:ident, $other:ident => $output:ident;)*) => {$(
        impl<const N: usize> StretchExtent<$other<N>> for $one<1> where Fixed<N>: NotOne {
            type Output = $output<N>;
        }

        impl<const N: usize> StretchExtent<$one<1>> for $other<N> where Fixed<N>: NotOne {
            type Output = $output<N>;
        }

        impl<const N: usize> StretchesFrom<$one<1>> for $other<N> where Fixed<N>: NotOne {}
    )*};
}

stretch_ones! {
    Fixed, Fixed => Fixed;
    Fixed, Boxed => Boxed;
    Boxed, Fixed => Boxed;
    Boxed, Boxed => Boxed;
}
