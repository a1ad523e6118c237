//! Sorting and searching.

pub(crate) mod search;
pub(crate) mod sort;
pub(crate) mod top_k;
#[cfg(feature = "alloc")]
mod unique;
