//! Loops over slices and strided memory. Nothing here knows about the array type.

pub(crate) mod decompose;
pub(crate) mod double;
pub(crate) mod exp_ln;
pub(crate) mod product;
pub(crate) mod reduce;
pub(crate) mod spacing;
