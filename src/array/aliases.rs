//! Short names for fixed vectors and matrices, and ndarray's names for arrays with run-time lengths.
#![forbid(unsafe_code)]

use super::{Array, ArrayView, ArrayViewMut};
use crate::shape::{DynRank, Fixed, Rank};

/// An inline [`Array`] of `Shape![N]`. Unlike a `Shape!`, it can stand in a generic struct that has a `derive`.
///
/// ```
/// use rankwise::{Matrix, Vector};
///
/// #[derive(Clone, Debug)]
/// struct Estimate<const N: usize> {
///     mean: Vector<f32, N>,
///     covariance: Matrix<f32, N, N>,
/// }
///
/// let start = Estimate::<4> { mean: Vector::ZEROS, covariance: Matrix::EYE };
/// assert_eq!(start.covariance.dot(start.mean + 1.0).sum(), 4.0);
/// ```
pub type Vector<T, const N: usize> = Array<T, Rank<1, Fixed<N>>>;

/// An inline [`Array`] of `Shape![R, C]`. [`Vector`] has an example.
pub type Matrix<T, const R: usize, const C: usize> = Array<T, Rank<2, Fixed<R>, Fixed<C>>>;

macro_rules! aliases {
    ($($rank:literal $shape:ty: $array:ident $view:ident $view_mut:ident;)*) => {$(
        #[doc = concat!("An [`Array`] of ", $rank, ", with run-time lengths.")]
        pub type $array<T> = Array<T, $shape>;
        #[doc = concat!("An [`ArrayView`] of ", $rank, ", with run-time lengths.")]
        pub type $view<'a, T> = ArrayView<'a, T, $shape>;
        #[doc = concat!("An [`ArrayViewMut`] of ", $rank, ", with run-time lengths.")]
        pub type $view_mut<'a, T> = ArrayViewMut<'a, T, $shape>;
    )*};
}

aliases! {
    "rank 0" Rank<0>: Array0 ArrayView0 ArrayViewMut0;
    "rank 1" Rank<1>: Array1 ArrayView1 ArrayViewMut1;
    "rank 2" Rank<2>: Array2 ArrayView2 ArrayViewMut2;
    "rank 3" Rank<3>: Array3 ArrayView3 ArrayViewMut3;
    "rank 4" Rank<4>: Array4 ArrayView4 ArrayViewMut4;
    "rank 5" Rank<5>: Array5 ArrayView5 ArrayViewMut5;
    "rank 6" Rank<6>: Array6 ArrayView6 ArrayViewMut6;
    "dynamic rank" DynRank: ArrayD ArrayViewD ArrayViewMutD;
}

/// An [`ArcArray`](super::ArcArray) of rank 1, with a run-time length.
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub type ArcArray1<T> = super::ArcArray<T, Rank<1>>;

/// An [`ArcArray`](super::ArcArray) of rank 2, with run-time lengths.
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub type ArcArray2<T> = super::ArcArray<T, Rank<2>>;
