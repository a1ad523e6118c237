//! The values that name one element.

use super::{DynIndex, DynRank, Rank, Shape};

/// One position for each axis. Only this crate can name it, which seals [`ArrayIndex`].
pub trait Positions: Copy {
    fn with_positions<R>(&self, read: impl FnOnce(&[usize]) -> R) -> R;
}

/// The position of an element in an array of shape `S`. This trait is sealed.
///
/// `i`, `(i, j)` and `[i, j]` must have one entry per axis. The length of a `&[usize]` is checked at run
/// time, and so is any index into an array of [`DynRank`].
#[diagnostic::on_unimplemented(
    message = "cannot index `{S}` with `{Self}`",
    note = "an index has one `usize` for each axis: `a[i]`, `a[[i, j]]`, `a[[i, j, k]]`",
    note = "to take a row or a range, use `index_axis` or `slice(s![..])`"
)]
#[doc(alias = "NdIndex")]
pub trait ArrayIndex<S>: Positions {}

/// The shape can have `R` axes.
pub trait HasRank<const R: usize> {}
impl<const R: usize, A, B, C, D, E, F, G, H> HasRank<R> for Rank<R, A, B, C, D, E, F, G, H> {}
impl<const R: usize> HasRank<R> for DynRank {}

impl Positions for usize {
    #[inline(always)]
    fn with_positions<Out>(&self, read: impl FnOnce(&[usize]) -> Out) -> Out {
        read(&[*self])
    }
}

// Outside the macro below, because rustc quotes this impl as a hint.
#[diagnostic::do_not_recommend]
impl<S: HasRank<1>> ArrayIndex<S> for usize {}

macro_rules! indices {
    ($([$($generics:tt)*] $index:ty: $bound:path, |$pattern:pat_param| $positions:expr;)*) => {$(
        impl<$($generics)*> Positions for $index {
            #[inline(always)]
            fn with_positions<Out>(&self, read: impl FnOnce(&[usize]) -> Out) -> Out {
                let $pattern = self;
                read($positions)
            }
        }

        #[diagnostic::do_not_recommend]
        impl<S: $bound, $($generics)*> ArrayIndex<S> for $index {}
    )*};
}

indices! {
    [] (): HasRank<0>, |()| &[];
    [] (usize,): HasRank<1>, |&(a,)| &[a];
    [] (usize, usize): HasRank<2>, |&(a, b)| &[a, b];
    [] (usize, usize, usize): HasRank<3>, |&(a, b, c)| &[a, b, c];
    [] (usize, usize, usize, usize): HasRank<4>, |&index| &<[usize; 4]>::from(index);
    [] (usize, usize, usize, usize, usize): HasRank<5>, |&index| &<[usize; 5]>::from(index);
    [] (usize, usize, usize, usize, usize, usize): HasRank<6>, |&index| &<[usize; 6]>::from(index);
    [] (usize, usize, usize, usize, usize, usize, usize): HasRank<7>, |&index| &<[usize; 7]>::from(index);
    [] (usize, usize, usize, usize, usize, usize, usize, usize): HasRank<8>, |&index| &<[usize; 8]>::from(index);
    [const R: usize] [usize; R]: HasRank<R>, |index| index;
    [] &[usize]: Shape, |index| index;
    [] DynIndex: Shape, |index| index;
    [] &DynIndex: Shape, |index| index;
}
