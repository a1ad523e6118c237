//! Coordinate vectors as coordinate grids.
#![forbid(unsafe_code)]

use super::like::Seal;
use super::{ArrayLike, ArrayView};
use crate::shape::rules::Loosen;
use crate::shape::{OrPanic, Rank, Shape};

/// Which axis of a [`meshgrid`] each vector runs along.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum MeshIndex {
    /// As in a plot: the first vector runs along axis 1, the second along axis 0, and the others in order.
    XY,
    /// As in a matrix: vector `k` runs along axis `k`.
    IJ,
}

/// A tuple of two to six references to vectors of `T`. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "cannot make a grid: each array must be a vector",
    note = "`meshgrid` takes a tuple of two to six references to vectors with one element type, as in `(&x, &y)`",
    note = "use `flatten` on an array of another rank"
)]
pub trait Meshgrid<T> {
    /// A tuple of as many views, each with that rank.
    type Output;

    #[doc(hidden)]
    #[track_caller]
    fn grids(self, indexing: MeshIndex) -> Self::Output;

    #[doc(hidden)]
    const SEAL: Seal;
}

/// One view for each vector, which repeats it across the grid that they span together. Nothing is copied.
/// Each has one run-time length for each vector.
///
/// ```
/// use rankwise::{MeshIndex, meshgrid, prelude::*};
///
/// let (x, y) = meshgrid((&[1, 2, 3], &[10, 20]), MeshIndex::XY);
/// assert_eq!(&x + &y, array![[11, 12, 13], [21, 22, 23]]);
/// ```
///
/// # Panics
/// If the grid has more than `isize::MAX` points.
#[must_use]
#[track_caller]
pub fn meshgrid<T, Grids>(vectors: impl Meshgrid<T, Output = Grids>, indexing: MeshIndex) -> Grids {
    vectors.grids(indexing)
}

/// The grid of vector `number`, where `lens` has the length of each vector.
#[track_caller]
fn grid<'a, T, S: Shape<Lens = [usize; R]>, const R: usize>(
    vector: ArrayView<'a, T, Rank<1>>,
    number: usize,
    mut lens: [usize; R],
    indexing: MeshIndex,
) -> ArrayView<'a, T, S> {
    lens.swap(number, R - 1);
    let mut grid = vector.stretched("meshgrid", S::from_raw(lens)).or_panic();
    grid.swap_axes(number, R - 1);
    if indexing == MeshIndex::XY {
        grid.swap_axes(0, 1);
    }
    grid
}

macro_rules! grid_of {
    ($vector:ident $rank:literal) => { ArrayView<'a, T, Rank<$rank>> };
}

macro_rules! tuples {
    ($($rank:literal [$($vector:ident $number:tt)*])*) => {$(
        #[diagnostic::do_not_recommend]
        impl<'a, T: 'a, $($vector: ArrayLike<T, Shape: Loosen<Rank<1>>> + ?Sized),*> Meshgrid<T> for ($(&'a $vector,)*) {
            type Output = ($(grid_of!($vector $rank),)*);
            const SEAL: Seal = Seal;

            fn grids(self, indexing: MeshIndex) -> Self::Output {
                let vectors = [$(ArrayView::of(self.$number).loosen::<Rank<1>>()),*];
                let lens = vectors.map(|vector| vector.len());
                ($(grid(vectors[$number], $number, lens, indexing),)*)
            }
        }
    )*};
}

tuples! {
    2 [A 0 B 1]
    3 [A 0 B 1 C 2]
    4 [A 0 B 1 C 2 D 3]
    5 [A 0 B 1 C 2 D 3 E 4]
    6 [A 0 B 1 C 2 D 3 E 4 F 5]
}
