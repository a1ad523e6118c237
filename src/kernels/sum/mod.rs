//! Sums. `order` defines the order of the additions, and the other files reach the same bits faster. None allocates.
//!
//! The short cases are inlined, so that they unroll for a fixed shape. What is not inlined takes its large
//! arguments as one tuple: that is a copy, so the caller's own values can stay in registers. It takes
//! `impl Into<Operands>` where it is often given a line, so that the code for several lines is left out.

pub(crate) mod batches;
pub(crate) mod bounds;
pub(crate) mod columns;
pub(crate) mod compensated;
mod contiguous;
pub(crate) mod converted;
pub(crate) mod float;
pub(crate) mod integers;
pub(crate) mod lines;
pub(crate) mod order;
pub(crate) mod running;
pub(crate) mod terms;
pub(crate) mod total;
