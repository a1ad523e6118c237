//! Loops over slices and strided memory. Nothing here knows about array types or shapes.

pub(crate) mod dispatch;

pub(crate) mod exp_ln;

pub(crate) mod product;

pub(crate) mod same_type;

pub(crate) mod reduce;
