//! Extrema, selection and sorting.

#[cfg(feature = "alloc")]
pub(crate) mod bracket;
pub(crate) mod extrema;
#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod first_extreme;
#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod keys;
pub(crate) mod locate;
pub(crate) mod select;
pub(crate) mod sort;
