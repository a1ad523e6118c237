//! Operators, element-wise maths, reductions and products, built on `Zip` and the kernels.
#![forbid(unsafe_code)]

mod along_axis;
#[cfg(any(feature = "approx", feature = "approx-07"))]
mod approx;
mod arithmetic;
mod astype;
pub(crate) mod binary;
mod binary_maths;
mod compare;
mod copy_within;
mod cumulative;
pub(crate) mod einsum;
mod equality;
pub(crate) mod from_blocks;
mod gradient;
mod interp;
mod join;
pub(crate) mod join_macros;
pub mod linalg;
mod map;
mod mask;
mod maths;
mod operand;
mod pad;
mod pick;
mod pieces;
mod product;
pub(crate) mod rearrange;
mod repeat;
mod search;
mod solvers;
mod sort;
mod sum;
mod sum_as;
mod sum_of_arrays;
mod top_k;
mod transfer;
mod triangle;
mod truth;
#[cfg(feature = "alloc")]
mod unique;

pub(crate) use arithmetic::scalar_on_the_left;
pub use astype::AsType;
pub use gradient::Spacing;
pub use join::{ArrayList, concatenate, stack};
pub use operand::{Operand, OperandFor};
pub use pad::PadMode;
pub use search::{Side, Sought};
pub(crate) use sort::by_less;
