//! Products and element-wise maths.

#[path = "../support/meter.rs"]
mod meter;
#[path = "../support/mod.rs"]
mod support;

mod allocation;
mod batched;
mod dot;
mod fixed;
mod long;
mod maths;
mod others;
