//! The shape that a slice leaves.

use crate::shape::const_slice::{Outside, Slices};
use crate::shape::list::{Listed, Unlist};
use crate::shape::slice::{All, At};
use crate::shape::{Dyn, DynRank, NewAxis, Shape, Slice, SliceElem, SliceSpec, Unit};

/// Only this crate can name it, which seals [`SliceArg`].
pub trait SliceElems {
    fn elems(&self) -> &[SliceElem];
}

/// This slices an array of shape `S`: the result of [`s!`](crate::s!), or a `&[SliceElem]` that is put
/// together at run time and gives `DynRank`. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "cannot slice `{S}` with these entries",
    label = "not one entry for each axis",
    note = "`s![..]` needs exactly one index or range for each axis, besides any `NewAxis`",
    note = "write `..` for an axis to keep; for one axis of a generic shape, use `slice_axis`"
)]
pub trait SliceArg<S>: SliceElems + Slices<S> {
    /// The shape of the slice.
    type Output;
}

impl<Kinds, const N: usize> SliceElems for SliceSpec<Kinds, N> {
    #[inline]
    fn elems(&self) -> &[SliceElem] {
        self.as_ref()
    }
}

impl<S, Kinds, const N: usize> Slices<S> for SliceSpec<Kinds, N> {}

#[diagnostic::do_not_recommend]
impl<S: Listed, Kinds, const N: usize> SliceArg<S> for SliceSpec<Kinds, N>
where
    Kinds: SliceList<S::List, Output: Unlist>,
{
    type Output = <Kinds::Output as Unlist>::Shape;
}

impl<Arg: SliceElems + ?Sized> SliceElems for &Arg {
    #[inline]
    fn elems(&self) -> &[SliceElem] {
        (**self).elems()
    }
}

impl<S, Arg: Slices<S> + ?Sized> Slices<S> for &Arg {
    const FIRST_OUTSIDE: Option<Outside> = Arg::FIRST_OUTSIDE;
}

#[diagnostic::do_not_recommend]
impl<S, Arg: SliceArg<S> + ?Sized> SliceArg<S> for &Arg {
    type Output = Arg::Output;
}

macro_rules! run_time_entries {
    ($([$($len:ident)?] $entries:ty;)*) => {$(
        impl<$(const $len: usize)?> SliceElems for $entries {
            #[inline]
            fn elems(&self) -> &[SliceElem] {
                self
            }
        }

        impl<S, $(const $len: usize)?> Slices<S> for $entries {}

        #[diagnostic::do_not_recommend]
        impl<S: Shape, $(const $len: usize)?> SliceArg<S> for $entries {
            type Output = DynRank;
        }
    )*};
}
run_time_entries! { [] [SliceElem]; [N] [SliceElem; N]; }
#[cfg(feature = "alloc")]
run_time_entries! { [] alloc::vec::Vec<SliceElem>; }

/// Splits off the last axis. `DynRank` has as many run-time axes as the entries ask for.
pub trait SplitLast {
    type Last;
    type Rest;
}

impl<A, As> SplitLast for (A, As) {
    type Last = A;
    type Rest = As;
}

impl SplitLast for DynRank {
    type Last = Dyn;
    type Rest = DynRank;
}

pub trait SliceList<List> {
    type Output;
}

impl SliceList<()> for () {
    type Output = ();
}

impl SliceList<DynRank> for () {
    type Output = ();
}

impl<List, Rest: SliceList<List>> SliceList<List> for (NewAxis, Rest) {
    type Output = (Unit, Rest::Output);
}

impl<List: SplitLast, Rest: SliceList<List::Rest>> SliceList<List> for (All, Rest) {
    type Output = (List::Last, Rest::Output);
}

impl<List: SplitLast, Rest: SliceList<List::Rest>> SliceList<List> for (Slice, Rest) {
    type Output = (Dyn, Rest::Output);
}

impl<List: SplitLast, Rest: SliceList<List::Rest>> SliceList<List> for (At, Rest) {
    type Output = Rest::Output;
}
