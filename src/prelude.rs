//! What most programs need: `use rankwise::prelude::*`.
//!
//! `Rank` and the extents are left out on purpose. rustc prints the full path of a name that is imported
//! by a glob, and that would make shape errors hard to read.

#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
#[doc(no_inline)]
pub use crate::{ArcArray, ArcArray1, ArcArray2};
#[doc(no_inline)]
pub use crate::{
    Array, Array0, Array1, Array2, Array3, Array4, Array5, Array6, ArrayD, ArrayView, ArrayView0, ArrayView1,
    ArrayView2, ArrayView3, ArrayView4, ArrayView5, ArrayView6, ArrayViewD, ArrayViewMut, ArrayViewMut0,
    ArrayViewMut1, ArrayViewMut2, ArrayViewMut3, ArrayViewMut4, ArrayViewMut5, ArrayViewMut6, ArrayViewMutD,
    AsView, Ax, Axis, CowArray, NewAxis, Order, Shape, Zip, array, azip, s, shape,
};

#[doc(no_inline)]
pub use crate::stats::{
    CorrelationExt, DeviationExt, EntropyExt, ExtremaExt, HistogramExt, MaybeNanExt, QuantileExt,
    SummaryStatisticsExt,
};
#[doc(no_inline)]
pub use crate::{arr0, aview_mut1, aview0, aview1, aview2};
#[cfg(feature = "alloc")]
#[doc(no_inline)]
pub use crate::{arr1, arr2};
#[doc(no_inline)]
pub use crate::{axis_names, concatenate, einsum, from_blocks, rearrange, stack, try_einsum, try_rearrange};

#[cfg(feature = "rayon")]
#[doc(no_inline)]
pub use crate::par_azip;
