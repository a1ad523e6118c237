//! N-dimensional arrays whose shapes the compiler checks, from microcontrollers to servers.
//!
//! ```
//! use rankwise::prelude::*;
//!
//! let a = array![[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]]; // Shape![2, 3], with no allocation
//! let b = a.reshape::<Shape![3, 2]>(); // the compiler checks the count
//! assert_eq!(a.dot(&b), array![[22.0, 28.0], [49.0, 64.0]]);
//!
//! let mut samples = Array::<f64, Shape![_, 3]>::default(); // any number of rows
//! samples.append(Ax::<0>, &a)?;
//! assert_eq!(samples.mean_axis(Ax::<0>)?, array![2.5, 3.5, 4.5]);
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```
//!
//! | To | See |
//! |---|---|
//! | find a method | [`ArrayBase`], which has those of [`Array`], [`ArrayView`] and the other kinds |
//! | write a shape | [`Shape!`] for a type and [`shape!`] for a value; [`Axis`] and [`Ax`] |
//! | tell run-time lengths apart | [`axis_names!`] |
//! | make or cut an array | [`array!`], [`s!`], [`stack!`], [`concatenate!`], [`from_blocks!`] |
//! | contract, split or merge axes by index | [`einsum!`], [`rearrange!`] |
//! | loop over several arrays | [`Zip`], [`azip!`] |
//! | take an array argument | [`AsView`], or [`ArrayView`] with `S:` [`Shape`](trait@Shape) |
//! | solve, fit or decompose | [`linalg`] |
//! | compute statistics | [`stats`] |
//!
//! What the types can prove wrong does not compile. The rest is checked at run time: methods return a
//! [`ShapeError`], while operators, indexing, `slice` and `Zip` panic at your line and have a twin that
//! does not, such as `try_add` or `get`.
//!
//! With `default-features = false` the crate needs neither `std` nor an allocator. The README lists the
//! features, and `docs/` in the repository has the manual.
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
    pub use crate::ops::{ArrayList, AsType, Operand, OperandFor, Sought, Spacing};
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

#[cfg(doctest)]
mod manual;
