//! Extrema, selection and sorting.

#[cfg(feature = "alloc")]
pub(crate) mod bracket;
pub(crate) mod extrema;
pub(crate) mod locate;
pub(crate) mod select;
pub(crate) mod sort;
