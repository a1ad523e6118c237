//! One result for each element: closures, operators, comparisons and maths.

#[cfg(any(feature = "approx", feature = "approx-07"))]
mod approx;
mod assign_to;
pub(crate) mod astype;
pub(crate) mod binary;
mod binary_maths;
mod compare;
mod equality;
mod map;
mod mask;
mod maths;
pub(crate) mod operand;
pub(crate) mod operators;
mod scaled_add;
