//! Reducing over several axes at once.

use super::AxisOf;
use super::named::PositionOf;
use crate::shape::{Ax, Axis, AxisArg, AxisSet, DynRank, LastAxis, NamedAxis, Shape, ShapeError, Unit};

/// These name distinct axes of shape `S`: one axis, a tuple of up to four, or a `&[Axis]`.
#[diagnostic::on_unimplemented(
    message = "cannot reduce `{S}` over `{Self}`",
    note = "pass one axis or a tuple of up to four, all below the rank; `Ax::<K>` and `Axis::LAST` go in rising order, and a name must stand once in the shape",
    note = "for a shape that is generic, or more axes, use `Axis(k)` throughout, in a tuple or a `&[Axis]`"
)]
pub trait AxesOf<S>: Axes {
    /// `S` without the axes.
    type Removed: Shape;
    /// `S` with length 1 on each of them.
    type Kept: Shape;
}

pub trait Axes: Copy {
    fn to_set(self, operation: &'static str, lens: &[usize]) -> Result<AxisSet, ShapeError>;
}

impl<A: AxisArg> Axes for A {
    #[inline]
    fn to_set(self, operation: &'static str, lens: &[usize]) -> Result<AxisSet, ShapeError> {
        AxisSet::default().with(operation, self, lens)
    }
}

#[diagnostic::do_not_recommend]
impl<S, A: AxisOf<S>> AxesOf<S> for A {
    type Removed = A::Removed;
    type Kept = A::Replaced<Unit>;
}

impl Axes for &[Axis] {
    #[inline]
    fn to_set(self, operation: &'static str, lens: &[usize]) -> Result<AxisSet, ShapeError> {
        self.iter().try_fold(AxisSet::default(), |set, &axis| set.with(operation, axis, lens))
    }
}

#[diagnostic::do_not_recommend]
impl<S: Shape> AxesOf<S> for &[Axis] {
    type Removed = DynRank;
    type Kept = S::Loose;
}

/// The later axes go first, so that the earlier one keeps its number.
macro_rules! tuples {
    ($(($second:ident $($more:ident)*) $later:ty, [$($position:tt)*];)*) => {$(
        impl<A: AxisArg, $second: AxisArg, $($more: AxisArg),*> Axes for (A, $second, $($more),*) {
            #[inline]
            fn to_set(self, operation: &'static str, lens: &[usize]) -> Result<AxisSet, ShapeError> {
                let set = AxisSet::default();
                $(let set = set.with(operation, self.$position, lens)?;)*
                Ok(set)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S, A, $second: AxisArg, $($more: AxisArg),*> AxesOf<S> for (A, $second, $($more),*)
        where
            $later: AxesOf<S>,
            A: Before<$second> $(+ Before<$more>)* + Remains<<$later as AxesOf<S>>::Removed> + AxisOf<<$later as AxesOf<S>>::Kept>,
        {
            type Removed = <A as Remains<<$later as AxesOf<S>>::Removed>>::Rest;
            type Kept = <A as AxisOf<<$later as AxesOf<S>>::Kept>>::Replaced<Unit>;
        }
    )*};
}

tuples! {
    (B) B, [0 1];
    (B C) (B, C), [0 1 2];
    (B C D) (B, C, D), [0 1 2 3];
}

/// `AxisOf::Removed`, except that a name is looked for anew. That lets names come in any order.
pub trait Remains<S> {
    type Rest: Shape;
}

macro_rules! by_position {
    ($([$($generics:tt)*] $axis:ty;)*) => {$(
        impl<S, $($generics)*> Remains<S> for $axis where Self: AxisOf<S> {
            type Rest = <Self as AxisOf<S>>::Removed;
        }
    )*};
}
by_position! { [] Axis; [const K: usize] Ax<K>; }

impl<S: PositionOf<Name, At: AxisOf<S>>, Name, At> Remains<S> for NamedAxis<Name, At> {
    type Rest = <S::At as AxisOf<S>>::Removed;
}

pub trait Before<Next> {}
impl<Name, At, Next> Before<Next> for NamedAxis<Name, At> {}
impl<const K: usize, Name, At> Before<NamedAxis<Name, At>> for Ax<K> where Self: Before<At> {}
impl Before<Axis> for Axis {}
impl Before<LastAxis> for Axis {}
impl<const K: usize> Before<LastAxis> for Ax<K> {}

macro_rules! rising {
    () => {};
    ($first:literal $($later:literal)*) => {
        $(impl Before<Ax<$later>> for Ax<$first> {})*
        rising!($($later)*);
    };
}
rising!(0 1 2 3 4 5 6 7);
