//! A reshape keeps the number of elements.

use super::SameExtent;
use crate::shape::known::{Divides, Equals, Known, Times};
use crate::shape::list::Listed;
use crate::shape::{Boxed, Dyn, DynRank, Fixed, Tagged, Unit};
use typenum::U1;

/// Every array of this shape can be given the shape `To`.
#[diagnostic::on_unimplemented(
    message = "cannot reshape `{Self}` into `{To}`",
    label = "the number of elements differs, or is not known",
    note = "the types must prove that the counts agree: one `_` in the target is inferred, and several, or a name, carry over in order",
    note = "the proof knows lengths up to 2048 and products of 2, 3, 5 and 7; for others, or generic ones, use `reshape_const`",
    note = "a range keeps a fixed length as `s![const ..]`; to check the count at run time, use `to_shape` or `into_shape`"
)]
pub trait Reshape<To> {}

#[diagnostic::do_not_recommend]
impl<From: Listed<List: Runs>, To: Listed<List: Runs>> Reshape<To> for From where
    <To::List as Runs>::Output: Holds<<From::List as Runs>::Output>
{
}

/// A list with each run of fixed lengths multiplied out. The result is `(product, ())`, or, with a run-time
/// axis after the run, `(product, (axis, more))`.
pub trait Runs {
    type Output;
}

impl Runs for () {
    type Output = (U1, ());
}

impl Runs for DynRank {
    type Output = DynRank;
}

impl<A: Prepend<Later, Output = All>, As: Runs<Output = Later>, Later, All> Runs for (A, As) {
    type Output = All;
}

pub trait Prepend<Runs> {
    type Output;
}

impl<Runs> Prepend<Runs> for Unit {
    type Output = Runs;
}

impl<Runs> Prepend<Runs> for Dyn {
    type Output = (U1, (Self, Runs));
}

impl<Runs, Name> Prepend<Runs> for Tagged<Name> {
    type Output = (U1, (Self, Runs));
}

macro_rules! factors {
    ($($extent:ident)*) => {$(
        impl<const N: usize, Run, Rest, Product> Prepend<(Run, Rest)> for $extent<N>
        where
            Self: Known<Number: Times<Run, Output = Product>>,
        {
            type Output = (Product, Rest);
        }
    )*};
}
factors!(Fixed Boxed);

/// Implemented on the runs of the target.
pub trait Holds<From> {}

impl<Run, From> Holds<From> for (Run, ()) where Self: Carries<From> {}

// One `_` is inferred, so the fixed lengths only have to divide what is known of the count.
impl<Last, First, From: Total> Holds<From> for (Last, (Dyn, (First, ()))) where
    First: Times<Last, Output: Divides<From::Product>>
{
}

// A name goes only with its length.
impl<Last, Name, First, From> Holds<From> for (Last, (Tagged<Name>, (First, ()))) where Self: Carries<From> {}

impl<Last, A, Next, B, Rest, From> Holds<From> for (Last, (A, (Next, (B, Rest)))) where Self: Carries<From> {}

/// The same run-time axes, with equal products before, between and after them.
pub trait Carries<From> {}

impl<Run: Equals<Old>, Old> Carries<(Old, ())> for (Run, ()) {}

impl<Run: Equals<Old>, Axis: SameExtent<OldAxis>, Rest: Carries<OldRest>, Old, OldAxis, OldRest>
    Carries<(Old, (OldAxis, OldRest))> for (Run, (Axis, Rest))
{
}

/// The product of all the runs.
pub trait Total {
    type Product;
}

impl Total for DynRank {
    type Product = U1;
}

impl<Run> Total for (Run, ()) {
    type Product = Run;
}

impl<Run: Times<Rest::Product>, Axis, Rest: Total> Total for (Run, (Axis, Rest)) {
    type Product = Run::Output;
}
