//! Lengths that stay in the types. Each declared type is half of its test.

#[path = "../support/meter.rs"]
mod meter;
#[path = "../support/mod.rs"]
mod support;

mod blocks;
mod constructors;
mod last_axis;
mod reshape;
mod slices;
