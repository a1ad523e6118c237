//! The everyday operations, compared with ndarray on seeded random shapes and layouts.

#[path = "../support/mod.rs"]
mod support;

mod along_axis;
mod borrows;
mod constructors;
mod conversions;
#[cfg(all(target_os = "linux", target_arch = "x86_64"))]
mod huge_pages;
mod layouts;
mod parts;
mod windows;
