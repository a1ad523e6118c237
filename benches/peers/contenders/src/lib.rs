//! The benchmark's rows, and every peer's entry for each. Nothing here depends on rankwise, so a change to
//! it does not rebuild the peers' code.
// Each peer is called in its own idiom, in which `1..-1` is not empty and `&a + &b` copies nothing.
#![allow(clippy::op_ref, clippy::reversed_empty_ranges)]

mod entry;
mod rows;
mod solver;
mod tool;

pub use entry::{BATCH, Entry, Library, value};
pub use rows::{Element, Op, Row, rows};
pub use solver::Solver;
pub use tool::{Tool, pixels, rising};

// The same source, once for each float type.
#[path = "."]
mod single {
    type F = f32;
    pub mod peers;
}
#[path = "."]
#[allow(clippy::duplicate_mod)]
mod double {
    type F = f64;
    pub mod peers;
}

/// The peers' entries for `row`. A library with several idioms has an entry for each.
pub fn entries(row: &Row) -> Vec<Entry> {
    match row.element {
        Element::F32 => single::peers::entries(row),
        Element::F64 => double::peers::entries(row),
    }
}
