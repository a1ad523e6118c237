//! N-dimensional arrays with shapes that the compiler checks.
#![no_std]

#[cfg(feature = "alloc")]
extern crate alloc;
#[cfg(any(feature = "std", test))]
extern crate std;

// The layers, from the bottom up. Each uses only those before it.
mod shape;

mod layout;

mod storage;

#[allow(dead_code)]
mod kernels;

mod array;

pub mod iter;

mod ops;

pub mod stats;

mod interop;

pub mod prelude;

pub use array::*;
#[cfg(feature = "npy")]
pub use interop::npy;
#[cfg(feature = "rayon")]
pub use interop::parallel;
pub use iter::{FoldWhile, Zip, indices, indices_of};
pub use ops::linalg;
pub use ops::{ArrayList, AsType, Operand, OperandFor, PadMode, concatenate, stack};
pub use shape::{
    ArrayIndex, Ax, Axis, AxisArg, Boxed, Dyn, DynIndex, DynRank, ErrorKind, Extent, Fixed, IntoShape,
    NewAxis, Order, Rank, Shape, ShapeError, Slice, SliceElem, SliceSpec, Unit, rules,
};
pub use storage::{Data, DataMut, DataOwned, DataView};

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
    pub use crate::ops::join_macros::{Concatenating, Stacking};
    pub use crate::shape::shape_value;
    pub use crate::shape::slice::{Entry, IndexEntry, slice_spec, stepped, then};
}
