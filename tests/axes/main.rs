//! Named axes, `einsum!` and `rearrange!`. Each declared type is half of its test.

#[path = "../support/meter.rs"]
mod meter;
#[path = "../support/mod.rs"]
mod support;

mod einsum;
mod names;
mod rearrange;

use rankwise::prelude::*;

axis_names! {
    /// The examples.
    pub Batch,
    pub(crate) Time,
    Head,
}
