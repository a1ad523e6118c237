//! Making an array longer on every axis, by padding or tiling.

use super::Broadcast;
use crate::shape::index::HasRank;
use crate::shape::{DynRank, Rank, Shape};

/// How much to add before and after each axis of shape `S`.
///
/// `n` is for both ends of every axis, and `(before, after)` for every axis. An array or a slice of such
/// pairs has one for each axis.
#[diagnostic::on_unimplemented(
    message = "cannot pad `{S}` by `{Self}`",
    note = "the widths are a `usize`, one pair `(before, after)`, or an array of one pair for each axis",
    note = "for one axis use `pad_axis`; for a shape that is generic, a slice of pairs"
)]
pub trait PadWidths<S>: Widths {}

pub trait Widths: Copy {
    /// The number of pairs, unless one is for every axis.
    fn pairs(&self) -> Option<usize>;

    fn of_axis(&self, axis: usize) -> (usize, usize);
}

impl Widths for usize {
    #[inline]
    fn pairs(&self) -> Option<usize> {
        None
    }

    #[inline]
    fn of_axis(&self, _: usize) -> (usize, usize) {
        (*self, *self)
    }
}

// Outside the macro below, because rustc quotes this impl as a hint.
#[diagnostic::do_not_recommend]
impl<S: Shape> PadWidths<S> for usize {}

macro_rules! widths {
    ($([$($generics:tt)*] $widths:ty: $bound:path, |$this:ident, $axis:pat_param| $pairs:expr, $pair:expr;)*) => {$(
        impl<$($generics)*> Widths for $widths {
            #[inline]
            fn pairs(&self) -> Option<usize> {
                let $this = self;
                $pairs
            }

            #[inline]
            fn of_axis(&self, $axis: usize) -> (usize, usize) {
                let $this = self;
                $pair
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: $bound, $($generics)*> PadWidths<S> for $widths {}
    )*};
}

widths! {
    [] (usize, usize): Shape, |_pair, _| None, *_pair;
    [const R: usize] [(usize, usize); R]: HasRank<R>, |pairs, axis| Some(pairs.len()), pairs[axis];
    [] &[(usize, usize)]: Shape, |pairs, axis| Some(pairs.len()), pairs[axis];
}

/// Repetitions of this shape can tile an array of shape `S`.
#[diagnostic::on_unimplemented(
    message = "cannot tile `{S}` by repetitions of shape `{Self}`",
    note = "the result has the higher of the two ranks, so both must be spelled out",
    note = "for a shape that is generic, pass the repetitions as a `&[usize]`"
)]
pub trait Tiles<S> {
    /// The higher of the two ranks, with run-time lengths.
    type Output;
}

#[diagnostic::do_not_recommend]
impl<S> Tiles<S> for DynRank {
    type Output = DynRank;
}

#[diagnostic::do_not_recommend]
impl<S: Shape<Loose: Broadcast<Rank<R>, Output: Shape>>, const R: usize, A, B, C, D, E, F, G, H> Tiles<S>
    for Rank<R, A, B, C, D, E, F, G, H>
{
    type Output = <S::Loose as Broadcast<Rank<R>>>::Output;
}
