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

use rankwise::prelude::*;

/// The numbers from 0 up, in row-major order.
fn counting<S: Shape>(shape: S) -> Array<i32, S> {
    let mut next = -1;
    Array::from_shape_simple_fn(shape, || {
        next += 1;
        next
    })
}
