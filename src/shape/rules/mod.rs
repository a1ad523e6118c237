//! The compile-time rules that relate shapes. Each trait owns the error message for one kind of mistake.
//!
//! Code that works on one shape needs none of them. Name one as a bound only to relate two different
//! generic shapes, as in `S: Broadcast<S2, Output = Out>`. They are implemented for every pair of shapes
//! that could agree, and what is left open is checked at run time.
//!
//! Use them only as bounds. Shapes and axes are sealed, so an impl in another crate has no effect on any array.

// A rule is one public trait with the message, over one blanket impl marked `do_not_recommend`, so that
// the list machinery behind it never shows. A signature takes the result as a fresh type parameter and
// not as a projection: after a mismatch, rustc then reports nothing else.

/// Implements a rule on pairs of extents of which one has the name `Name`.
macro_rules! named_pairs {
    ($rule:ident: $([$($len:ident)?] $left:ty, $right:ty $(=> $output:ty)?;)*) => {$(
        impl<Name, $(const $len: usize)?> $rule<$right> for $left {
            $(type Output = $output;)?
        }
    )*};
}

/// Implements a rule on pairs of extents.
macro_rules! extent_pairs {
    ($rule:ident: $([$($len:ident)?] $left:ty, $right:ty $(=> $output:ty)?;)*) => {$(
        impl<$(const $len: usize)?> $rule<$right> for $left {
            $(type Output = $output;)?
        }
    )*};
}

mod axis;
mod blocks;
mod broadcast;
mod const_slice;
mod diagonal;
mod ends;
mod extend;
mod fixed;
mod grow;
pub(crate) mod indices;
mod join;
mod lookup;
mod loosen;
mod matrix;
pub(crate) mod named;
mod native;
mod outer;
mod pack;
mod permute;
mod pick;
mod product;
mod reshape;
mod same;
mod several;
mod slice;
mod sliding;
mod solve;
mod stats;
mod window;

pub use axis::{AxisOf, AxisOrder, InsertAxis, Squeezable};
pub(crate) use blocks::{BlockHeights, BlockWidths, SumOf, Summed};
pub use broadcast::{Broadcast, BroadcastFrom};
pub(super) use broadcast::{StretchExtent, StretchesFrom};
pub use diagonal::{DiagonalOf, Sequence, SizeOf, SquareDiagonal};
pub use ends::EndAxes;
pub use extend::{PadWidths, Tiles};
pub use fixed::FixedLengths;
pub use grow::Grows;
pub use join::{AddsUpTo, Concatenate, RowOf, Stack};
pub use lookup::{Knots, Searchable, Sortable, SpacedBy};
pub(super) use loosen::FitsExtent;
pub use loosen::Loosen;
pub use matrix::{Matrix, Scalar};
pub use named::Naming;
pub(crate) use named::SameKey;
pub use native::Fills;
pub use outer::{Cross, Kron, KronAs, Outer, Trace};
pub use pack::{Pack, PushAxis};
pub use permute::{AnyRank, Merges, Permutation};
pub use pick::{Compress, IndexList, TakeAlong};
pub(crate) use pick::{HasItems, Items, MayBe, Never};
pub(crate) use product::Later;
pub use product::{Dot, HoldsMatMul, HoldsMatVecMul, MatMul};
pub use reshape::Reshape;
pub(super) use same::SameExtent;
pub use same::{Appendable, Compare, Convert, Equate, Weights, WeightsAlong, ZipWith};
pub use several::AxesOf;
pub use slice::SliceArg;
#[cfg(feature = "alloc")]
pub(crate) use slice::SliceElems;
pub use sliding::SlideAlong;
pub use solve::{Decompose, LeastSquares, Solve, SolveEach, Square, SquareStack};
pub use stats::{CountsInto, Probabilities, Variables};
pub use window::{CutFrom, StrideOf};
