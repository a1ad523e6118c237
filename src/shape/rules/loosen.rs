//! Forgetting what is known about a shape, which cannot fail.

use crate::shape::list::Listed;
use crate::shape::{Boxed, Dyn, DynRank, Fixed, Tagged, Unit};

/// Every array of this shape also has the shape `To`.
#[diagnostic::on_unimplemented(
    message = "cannot loosen `{Self}` to `{To}`",
    note = "`loosen` may forget a length, a name or the rank, but it cannot add or change one; `named` adds a name",
    note = "a length stays fixed through `s![const ..]`, `shape![const N]`, `square_diag` and `concatenate![.. => N]`",
    note = "to check a length at run time, use `into_dimensionality`; to change it, `reshape`"
)]
pub trait Loosen<To> {}

#[diagnostic::do_not_recommend]
impl<From: Listed, To: Listed> Loosen<To> for From where From::List: FitsList<To::List> {}

pub trait FitsList<To> {}
impl<List> FitsList<DynRank> for List {}
impl FitsList<()> for () {}
impl<A: FitsExtent<B>, As: FitsList<Bs>, B, Bs> FitsList<(B, Bs)> for (A, As) {}

pub trait FitsExtent<To> {}

extent_pairs! { FitsExtent:
    [] Dyn, Dyn;
    [] Unit, Dyn;
    [] Unit, Unit;
    [] Unit, Fixed<1>;
    [] Unit, Boxed<1>;
    [] Fixed<1>, Unit;
    [] Boxed<1>, Unit;
    [N] Fixed<N>, Dyn;
    [N] Fixed<N>, Fixed<N>;
    [N] Fixed<N>, Boxed<N>;
    [N] Boxed<N>, Dyn;
    [N] Boxed<N>, Fixed<N>;
    [N] Boxed<N>, Boxed<N>;
}

named_pairs! { FitsExtent:
    [] Tagged<Name>, Tagged<Name>;
    [] Tagged<Name>, Dyn;
}
