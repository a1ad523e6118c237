//! Sorting and searching.

// In the order of `ArrayBase`'s page. The blank lines keep rustfmt from sorting them.
pub(crate) mod sort;
pub(crate) mod top_k;

pub(crate) mod search;
#[cfg(feature = "alloc")]
mod unique;
