//! Reductions over strided memory: sums, moments, extrema and selection. None of them allocates.
//!
//! A whole array becomes [`Operands`], which are read as one or more [`Line`]s. The lanes along an axis come
//! side by side in [`Panel`]s, so that a kernel can run across them when that suits the layout.
//!
//! The short cases are inlined, so that they unroll for a fixed shape. What is not inlined takes its large
//! arguments as one tuple: that is a copy, so the caller's own values can stay in registers. It takes
//! `impl Into<Operands>` where it is often given a line, so that the code for several lines is left out.

pub(crate) mod axis;
pub(crate) mod bounds;
#[cfg(feature = "alloc")]
pub(crate) mod bracket;
mod compact;
pub(crate) mod converted;
pub(crate) mod extrema;
pub(crate) mod folds;
pub(crate) mod integers;
mod lane_totals;
mod line;
pub(crate) mod logarithm;
pub(crate) mod means;
pub(crate) mod moments;
pub(crate) mod norms;
pub(crate) mod number;
pub(crate) mod orders;
mod panel;
pub(crate) mod running;
pub(crate) mod select;
mod short_moments;
mod slices;
pub(crate) mod sums;
mod tiles;
pub(crate) mod total;
mod walk;
mod ways;

pub(crate) use line::{Line, Operands};
pub(crate) use panel::{Panel, Places};

/// Whether the target has vector registers. Where it has none, compact scalar loops do the same
/// arithmetic in the same order.
pub(crate) const VECTORS: bool =
    cfg!(any(target_feature = "sse2", target_feature = "neon", target_feature = "simd128"));

#[cfg(test)]
mod tests;
