//! Norms, solvers and decompositions.

#[path = "../support/meter.rs"]
mod meter;
#[path = "../support/mod.rs"]
mod support;

mod accuracy;
mod exact;
mod matrices;
mod nist;
mod norms;
mod shapes;
mod special;
