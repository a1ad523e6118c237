//! Strided memory as the kernels of reductions see it.
//!
//! A whole array becomes [`Operands`], which are read as one or more [`Line`]s. The lanes along an axis come
//! side by side in [`Panel`]s, so that a kernel can run across them when that suits the layout.

mod cut;
pub(crate) mod line;
pub(crate) mod panel;

pub(crate) use line::{Line, Operands};
pub(crate) use panel::{Panel, Places};

/// Whether the target has vector registers. Where it has none, compact scalar loops do the same
/// arithmetic in the same order.
pub(crate) const VECTORS: bool =
    cfg!(any(target_feature = "sse2", target_feature = "neon", target_feature = "simd128"));
