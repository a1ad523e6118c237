//! The everyday operations, compared with ndarray on seeded random shapes and layouts.

#[path = "../support/mod.rs"]
mod support;

mod along_axis;
mod borrows;
mod constructors;
mod conversions;
mod parts;
mod windows;
