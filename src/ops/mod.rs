//! Operators, element-wise maths, reductions and products, built on `Zip` and the kernels.
#![forbid(unsafe_code)]

mod along_axis;
#[cfg(any(feature = "approx", feature = "approx-07"))]
mod approx;
mod arithmetic;
mod astype;
mod compare;
mod crosswise;
mod cumulative;
pub(crate) mod einsum;
mod equality;
pub(crate) mod from_blocks;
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
mod repeated_row;
mod reuse;
mod solvers;
mod sort;
mod sum;
mod sum_of_arrays;
mod transfer;
mod triangle;
mod truth;

pub(crate) use arithmetic::scalar_on_the_left;
pub use astype::AsType;
pub use join::{ArrayList, concatenate, stack};
pub use operand::{Operand, OperandFor};
pub use pad::PadMode;
