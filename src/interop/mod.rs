//! Other people's formats and crates, one optional feature to a file.

#[cfg(feature = "num-complex")]
mod complex;
#[cfg(any(feature = "ndarray", feature = "num-complex"))]
mod foreign;
#[cfg(feature = "ndarray")]
mod ndarray;
#[cfg(feature = "npy")]
pub mod npy;
#[cfg(feature = "rayon")]
pub mod parallel;
#[cfg(feature = "rand")]
mod rand;
#[cfg(feature = "serde")]
mod serde;
