//! N-dimensional arrays whose shapes the compiler checks, from microcontrollers to servers.
//!
//! This page is a tour. [`ArrayBase`] has an index of all the methods, and the [`manual`] a page for each
//! topic. If you know ndarray or NumPy, see also [Migrating](manual::migrating).
//!
//! # An array knows its shape
//!
//! An [`Array<T, S>`] has elements `T` and a shape `S`, written with [`Shape!`]. Each length is a number, or `_`
//! if it is known only at run time. With numbers only, the array is inline, like `[[T; 3]; 2]`.
//!
//! ```
//! use rankwise::prelude::*;
//!
//! let a: Array<i32, Shape![2, 3]> = array![[1, 2, 3], [4, 5, 6]]; // no allocation
//! assert_eq!(a[[1, 0]], 4);
//! assert_eq!(a * 2 - array![2, 4, 6], array![[0, 0, 0], [6, 6, 6]]); // broadcasts
//! assert_eq!(a.dot(a.t()), array![[14, 32], [32, 77]]);
//! // a.dot(a) does not compile: the inner lengths are 3 and 2.
//!
//! let count = 100;
//! let points = Array::<f64, _>::ones(shape![count, 3]);        // Shape![_, 3], on the heap
//! let images = Array2::<f64>::zeros((count, 784));             // Shape![_, _]
//! let frame = Array::<u8, _>::zeros(shape![box [1080, 1920]]); // fixed, and on the heap
//! ```
//!
//! # Views borrow a part
//!
//! An [`ArrayView`] is to an array what `&[T]` is to a `Vec`, and has the same methods. [`s!`] takes an index or
//! a range for each axis. A negative position counts from the end, and `const` keeps a length in the type.
//!
//! ```
//! use rankwise::prelude::*;
//!
//! let mut a = array![[1, 2, 3], [4, 5, 6]];
//! let right: ArrayView<i32, Shape![2, 2]> = a.slice(s![.., const 1..]);
//! assert_eq!(right, array![[2, 3], [5, 6]]);
//!
//! a.slice_mut(s![-1, ..;2]).fill(0);
//! assert_eq!(a, array![[1, 2, 3], [0, 5, 0]]);
//! ```
//!
//! # Results keep what is known
//!
//! An axis is [`Ax::<K>`](Ax), which keeps the other lengths in the type, or [`Axis(k)`](Axis), which is chosen at
//! run time. Operators are eager, so [`Zip`] is the way to fuse several steps into one loop.
//!
//! ```
//! use rankwise::prelude::*;
//!
//! let table = Array::from_shape_vec(shape![3, 2], vec![1.0, 10.0, 2.0, 30.0, 6.0, 20.0])?;
//! let mean: Array<f64, Shape![2]> = table.mean_axis(Ax::<0>)?;
//! assert_eq!(mean, array![3.0, 20.0]);
//!
//! let excess = Zip::from(&table).and_broadcast(&mean).map_collect(|x, m| (x - m).max(0.0));
//! assert_eq!(excess, array![[0.0, 0.0], [0.0, 10.0], [3.0, 0.0]]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! # A function says what it needs
//!
//! Take [`AsView`] for one shape in any kind of array, or a view with `S:` [`Shape`](trait@Shape) for any shape.
//! Check loaded data once, with [`into_dimensionality`](ArrayBase::into_dimensionality).
//!
//! ```
//! use rankwise::prelude::*;
//!
//! fn longest(vectors: impl AsView<f64, Shape![_, 2]>) -> f64 {
//!     vectors.as_view().norm_axis(Ax::<1>).max().unwrap_or(0.0)
//! }
//!
//! fn shares<S: Shape>(a: ArrayView<'_, f64, S>) -> Array<f64, S> {
//!     a / a.sum()
//! }
//!
//! let loaded = ArrayD::from_shape_vec(vec![2, 2], vec![3.0, 4.0, 1.0, 0.0])?; // any rank
//! assert_eq!(shares(loaded.view())[[0, 1]], 0.5);
//! assert_eq!(longest(loaded.into_dimensionality::<Shape![_, 2]>()?), 5.0);
//! # Ok::<(), rankwise::ShapeError>(())
//! ```
//!
//! # Names tell run-time lengths apart
//!
//! With [`axis_names!`], a forgotten transpose is a compile error even where two lengths happen to be equal.
//! [`einsum!`] and [`rearrange!`] check their indices against the shapes.
//!
//! ```
//! use rankwise::prelude::*;
//!
//! axis_names! { Day, Station }
//!
//! let rain = Array::from_elem(shape![dyn Day = 30, dyn Station = 30], 2.0);
//! let weights = Array::from_elem(shape![dyn Station = 30], 0.5);
//! let daily: Array<f64, Shape![dyn Day]> = einsum!(rain[d, s], weights[s] => [d]);
//! assert_eq!(daily, rain.sum_axis(Station::axis()) / 2.0);
//! // rain.t().dot(&weights) does not compile: it would pair days with stations.
//! ```
//!
//! # When something does not fit
//!
//! What the types can prove wrong is [one compile error](manual::errors) at your line. The rest is checked at run
//! time. Methods return a [`ShapeError`], while operators, indexing, `slice`, `dot` and `Zip` panic at your line,
//! and have a twin that does not, such as [`try_add`](ArrayBase::try_add) or [`get`](ArrayBase::get).
//!
//! # Further reading
//!
//! | To | See |
//! |---|---|
//! | write shapes and generic functions | [Shapes](manual::shapes) and [Axes](manual::axes) in the manual |
//! | join arrays | [`stack!`], [`concatenate!`], [`from_blocks!`] |
//! | solve, fit or decompose | [`linalg`] |
//! | compute statistics | [`stats`] |
//! | run with neither `std` nor an allocator | `default-features = false`, and [Embedded](manual::embedded) |
//! | read and write files | the features `csv`, `npy` and `serde`, in [Interop](manual::interop) |
//! | use threads, or other crates' types | `rayon` (`par_dot`, `par_sum_axis` and more), `ndarray`, `nalgebra`, `faer`, `num-complex` and `rand`, on the same page |
//! | run a program written for ndarray | [`compat`], and [Migrating](manual::migrating) |
//! | read whole programs | [Examples](manual::examples) |
#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// The layers, from the bottom up. Each uses only those before it.
mod apart;
mod dispatch;
mod same_type;
mod tuning;

mod shape;

mod layout;

mod storage;

mod kernels;

mod array;

pub mod iter;

mod ops;

pub mod stats;

mod interop;

#[cfg(feature = "alloc")]
pub mod compat;

#[cfg(not(feature = "alloc"))]
mod no_heap;

pub mod prelude;

pub use array::*;
#[cfg(feature = "num-complex")]
pub use interop::ComplexExt;
#[cfg(feature = "csv")]
pub use interop::csv;
#[cfg(feature = "npy")]
pub use interop::npy;
#[cfg(feature = "rayon")]
pub use interop::parallel;
#[doc(inline)]
pub use iter::{FoldWhile, Zip, indices, indices_of};
pub use ops::linalg;
pub use ops::{PadMode, Side, concatenate, stack};
pub use shape::{
    ArrayIndex, Ax, Axis, AxisArg, AxisName, Boxed, Dyn, DynIndex, DynRank, ErrorKind, Extent, Fixed,
    IntoShape, NewAxis, Order, Rank, Shape, ShapeError, Slice, SliceElem, Tagged, Unit, rules,
};
#[cfg(feature = "std")]
pub use storage::set_huge_pages;
pub use storage::{Data, DataMut, DataOwned, DataView};

/// What particular methods accept. These show in signatures and compiler messages, and need no import.
///
/// Every trait here is sealed.
pub mod args {
    pub use crate::array::meshgrid::Meshgrid;
    pub use crate::array::multi_slice::MultiSliceArg;
    pub use crate::array::unpack::Unpack;
    pub use crate::ops::{ArrayList, AsType, IndexArg, Operand, OperandFor, Sought, Spacing};
    pub use crate::shape::const_slice::ConstSliceSpec;
    pub use crate::shape::{LastAxis, NamedAxis, SliceSpec};
}

/// The storage types that the aliases of [`ArrayBase`] stand for. They show in compiler messages.
pub mod data {
    #[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
    pub use crate::storage::Shared;
    pub use crate::storage::{Cow, Owned, View, ViewMut};
}

/// What the macros expand to. It may change in any release.
#[doc(hidden)]
pub mod __private {
    pub use crate::array::literal::Literal;
    #[cfg(feature = "alloc")]
    pub use crate::compat::{literal::HeapLiteral, slicing::Loosened};
    pub use crate::ops::linalg::einsum::{Einsum, Sizes};
    pub use crate::ops::rearrange::from_blocks::{BlockRow, BlockRows};
    pub use crate::ops::rearrange::join_macros::{ByPosition, Concatenating, Stacking};
    pub use crate::ops::rearrange::pattern::{Lend, Literals, Rearranging, type_of};
    pub use crate::shape::const_slice::{
        ConstAt, ConstFirst, ConstIndex, ConstRange, Ends, Length, OPEN, after, const_slice_spec,
    };
    pub use crate::shape::named::axis_key;
    pub use crate::shape::pattern::einsum::{EinsumPattern, EinsumText, Occurrence};
    pub use crate::shape::pattern::rearrange::{Group, RearrangePattern, RearrangeText};
    pub use crate::shape::rules::indices::{Count, Index};
    pub use crate::shape::rules::named::Digit;
    pub use crate::shape::slice::{Entry, IndexEntry, slice_spec, stepped, then};
    pub use crate::shape::{BareName, ranks::*, shape_value};
}

#[cfg(any(doc, doctest))]
pub mod manual;
