//! The optional features. Each module needs its own: `cargo test --all-features --test interop`.

#[path = "../support/meter.rs"]
mod meter;
#[path = "../support/mod.rs"]
mod support;

#[cfg(any(feature = "csv", feature = "npy", feature = "serde"))]
mod hostile;

mod approx;
#[cfg(feature = "num-complex")]
mod complex;
#[cfg(feature = "csv")]
mod csv_forms;
#[cfg(feature = "csv")]
mod csv_malformed;
#[cfg(feature = "csv")]
mod csv_write;
#[cfg(feature = "faer")]
mod faer;
#[cfg(feature = "nalgebra")]
mod nalgebra;
mod names;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "npy")]
mod npy;
#[cfg(feature = "npy")]
mod npy_convert;
#[cfg(feature = "npy")]
mod npy_malformed;
#[cfg(all(feature = "npy", unix))]
mod npy_save;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "rayon")]
mod rayon;
#[cfg(feature = "rayon")]
mod rayon_axis;
#[cfg(feature = "rayon")]
mod rayon_products;
#[cfg(feature = "serde")]
mod serde;
