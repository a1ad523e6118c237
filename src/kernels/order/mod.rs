//! Extrema and selection.

#[cfg(feature = "alloc")]
pub(crate) mod bracket;
pub(crate) mod extrema;
pub(crate) mod select;
