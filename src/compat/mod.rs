//! ndarray's paths and names, so that a program written for it runs on this crate.
//!
//! ```
//! use rankwise::compat as ndarray;
//!
//! use ndarray::prelude::*;
//!
//! fn halved<D: Dimension>(a: &Array<f64, D>) -> Array<f64, D> {
//!     a.slice_axis(Axis(0), ndarray::Slice::new(0, None, 2)).to_owned()
//! }
//!
//! let mut a: Array2<f64> = array![[1.0, 2.0], [3.0, 4.0]];
//! a.push_row(Array::zeros(2).view())?;
//! assert_eq!(halved(&a).mean(), Some(0.75));
//! assert_eq!(Array::<u8, Ix2>::zeros((2, 3).f()).strides(), [1, 2]);
//! # Ok::<(), ndarray::ShapeError>(())
//! ```
//!
//! The arrays are the crate's own, with every length known at run time, so they pass to typed code with no
//! conversion. `mean`, `var`, `std` and their `_axis` forms come from a trait, so a file that imports by name
//! starts with `use rankwise::compat::{self as ndarray, prelude::*};`.
//!
//! `Array::default(shape)` is [`from_default`](crate::ArrayBase::from_default) here, and a signature with
//! `ArrayBase<S, D>` or `ArrayRef` needs an edit. [Migrating](crate::manual::migrating) shows it, and lists what
//! else differs.
#![forbid(unsafe_code)]

mod bounds;
mod builder;
mod dimension;
pub(crate) mod literal;
mod numeric;
pub(crate) mod slicing;

pub use bounds::{AsArray, LinalgScalar, NdFloat, NdProducer, ScalarOperand};
pub use builder::{IntoDimension, Shape, ShapeBuilder, StrideShape};
pub use dimension::{Dim, DimMax, Dimension, Ix, Ix0, Ix1, Ix2, Ix3, Ix4, Ix5, Ix6, IxDyn, Ixs, RemoveAxis};
pub use literal::{geomspace, linspace, logspace, range};
pub use numeric::{NumericExt, OptionLike};
pub use slicing::{SliceInfo, SliceInfoElem};

#[doc(inline)]
pub use crate::{__compat_array as array, __compat_s as s};

#[cfg(target_has_atomic = "ptr")]
#[doc(no_inline)]
pub use crate::{ArcArray, ArcArray1, ArcArray2, rcarr1, rcarr2, rcarr3};
#[doc(no_inline)]
pub use crate::{
    Array, Array0, Array1, Array2, Array3, Array4, Array5, Array6, ArrayBase, ArrayD, ArrayIndex as NdIndex,
    ArrayView, ArrayView0, ArrayView1, ArrayView2, ArrayView3, ArrayView4, ArrayView5, ArrayView6,
    ArrayViewD, ArrayViewMut, ArrayViewMut0, ArrayViewMut1, ArrayViewMut2, ArrayViewMut3, ArrayViewMut4,
    ArrayViewMut5, ArrayViewMut6, ArrayViewMutD, Axis, AxisDescription, CowArray, Data, DataMut, DataOwned,
    ErrorKind, FoldWhile, IntoShape as ShapeArg, MeshIndex, NewAxis, Order, ShapeError, Slice, Zip, arr0,
    arr1, arr2, arr3, aview_mut1, aview_mut2, aview0, aview1, aview2, azip, concatenate, indices, indices_of,
    meshgrid, stack,
};
#[doc(no_inline)]
pub use {crate::rules::SliceArg, NdProducer as IntoNdProducer};

#[cfg(feature = "rayon")]
#[doc(no_inline)]
pub use crate::par_azip;

/// What `use ndarray::prelude::*` brings.
pub mod prelude {
    #[cfg(target_has_atomic = "ptr")]
    #[doc(no_inline)]
    pub use super::ArcArray;
    #[doc(no_inline)]
    pub use super::{
        Array, Array0, Array1, Array2, Array3, Array4, Array5, Array6, ArrayBase, ArrayD, ArrayView,
        ArrayView0, ArrayView1, ArrayView2, ArrayView3, ArrayView4, ArrayView5, ArrayView6, ArrayViewD,
        ArrayViewMut, ArrayViewMut0, ArrayViewMut1, ArrayViewMut2, ArrayViewMut3, ArrayViewMut4,
        ArrayViewMut5, ArrayViewMut6, ArrayViewMutD, AsArray, Axis, CowArray, Dim, Dimension, Ix0, Ix1, Ix2,
        Ix3, Ix4, Ix5, Ix6, IxDyn, NdFloat, NewAxis, OptionLike as _, ShapeBuilder, arr0, arr1, arr2, array,
        aview_mut1, aview0, aview1, aview2, azip, s,
    };
    // Both traits have `mean`. Under one name, an explicit import of the other hides this one.
    #[doc(hidden)]
    pub use super::NumericExt as SummaryStatisticsExt;
}

/// Products that are functions.
pub mod linalg {
    #[doc(no_inline)]
    pub use crate::linalg::{general_mat_mul, general_mat_vec_mul, kron};
}

/// The types of the iterators, for signatures.
pub mod iter {
    use super::{ArrayView, ArrayViewMut, Ix1};
    use crate::iter::{AxisChunks, Subviews};
    #[doc(no_inline)]
    pub use crate::iter::{IndexedIter, IndexedIterMut, Indices, IntoIter, Iter, IterMut};

    /// What `lanes`, `rows` and `columns` give. `D` is the shape of the other axes.
    pub type Lanes<'a, A, D> = Subviews<ArrayView<'a, A, Ix1>, D>;
    /// What `lanes_mut`, `rows_mut` and `columns_mut` give.
    pub type LanesMut<'a, A, D> = Subviews<ArrayViewMut<'a, A, Ix1>, D>;
    /// What `axis_iter` and `outer_iter` give. `D` is the shape of an item.
    pub type AxisIter<'a, A, D> = Subviews<ArrayView<'a, A, D>, Ix1>;
    /// What `axis_iter_mut` and `outer_iter_mut` give.
    pub type AxisIterMut<'a, A, D> = Subviews<ArrayViewMut<'a, A, D>, Ix1>;
    /// What `axis_chunks_iter` gives.
    pub type AxisChunksIter<'a, A, D> = AxisChunks<ArrayView<'a, A, D>>;
    /// What `axis_chunks_iter_mut` gives.
    pub type AxisChunksIterMut<'a, A, D> = AxisChunks<ArrayViewMut<'a, A, D>>;
    /// What `windows` gives.
    pub type Windows<'a, A, D> = Subviews<ArrayView<'a, A, D>, D>;
    /// What `exact_chunks` gives.
    pub type ExactChunks<'a, A, D> = Subviews<ArrayView<'a, A, D>, D>;
    /// What `exact_chunks_mut` gives.
    pub type ExactChunksMut<'a, A, D> = Subviews<ArrayViewMut<'a, A, D>, D>;
    #[doc(no_inline)]
    pub use {Lanes as LanesIter, LanesMut as LanesIterMut};
}

/// Work on several threads.
#[cfg(feature = "rayon")]
pub mod parallel {
    #[doc(no_inline)]
    pub use crate::{par_azip, parallel::Parallel};

    /// rayon's traits for iterators, and `par_azip!`.
    pub mod prelude {
        #[doc(no_inline)]
        pub use crate::par_azip;
        #[doc(no_inline)]
        pub use rayon::iter::{
            IndexedParallelIterator, IntoParallelIterator, IntoParallelRefIterator,
            IntoParallelRefMutIterator, ParallelIterator,
        };
    }
}
