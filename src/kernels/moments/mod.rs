//! Means, moments and norms, all made of the sums in [`sum`](super::sum). None allocates.

pub(crate) mod any_order;
mod batches;
pub(crate) mod central;
pub(crate) mod columns;
mod compact;
pub(crate) mod logarithm;
pub(crate) mod means;
pub(crate) mod norms;
pub(crate) mod pairs;
#[cfg(feature = "rayon")]
pub(crate) mod pooled;
