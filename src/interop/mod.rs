//! Other people's formats and crates, one optional feature to a file.

#[cfg(feature = "num-complex")]
mod complex;
#[cfg(feature = "csv")]
pub mod csv;
#[cfg(any(feature = "csv", feature = "npy"))]
mod excerpt;
#[cfg(feature = "faer")]
mod faer;
#[cfg(any(feature = "faer", feature = "nalgebra", feature = "ndarray", feature = "num-complex"))]
mod foreign;
#[cfg(feature = "nalgebra")]
mod nalgebra;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "npy")]
pub mod npy;
#[cfg(feature = "rayon")]
pub mod parallel;
#[cfg(feature = "rand")]
mod rand;
#[cfg(any(feature = "csv", feature = "npy"))]
mod replace;
#[cfg(feature = "serde")]
mod serde;

#[cfg(feature = "num-complex")]
pub use complex::ComplexExt;
