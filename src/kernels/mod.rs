//! Loops over slices and strided memory. Nothing here knows about the array type.

pub(crate) mod convert;
pub(crate) mod decompose;
pub(crate) mod double;
pub(crate) mod maths;
pub(crate) mod matmul;
pub(crate) mod moments;
pub(crate) mod number;
pub(crate) mod order;
pub(crate) mod reduction;
pub(crate) mod spacing;
pub(crate) mod strided;
pub(crate) mod sum;
pub(crate) mod truth;
