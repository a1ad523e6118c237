//! One result for each element: closures, operators, comparisons and maths.

#[cfg(any(feature = "approx", feature = "approx-07"))]
mod approx;
pub(crate) mod binary;
mod equality;
mod examples;
pub(crate) mod operand;

// In the order of `ArrayBase`'s page. The blank lines keep rustfmt from sorting them.
mod map;

mod assign_to;
pub(crate) mod astype;
pub(crate) mod operators;
mod scaled_add;

mod maths;

mod binary_maths;
mod compare;
mod mask;
