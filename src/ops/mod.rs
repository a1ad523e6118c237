//! Operators, element-wise maths, reductions and products, built on `Zip` and the kernels.

mod along_axis;
#[cfg(feature = "approx")]
mod approx;
mod arithmetic;
mod equality;
pub mod linalg;
mod map;
mod maths;
mod product;
mod sum;
mod transfer;
mod triangle;
