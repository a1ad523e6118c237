//! Runs the code of the README and of `docs/` as doctests.

#[doc = include_str!("../README.md")]
mod readme {}

#[doc = include_str!("../docs/errors.md")]
mod errors {}

#[doc = include_str!("../docs/embedded.md")]
mod embedded {}

#[doc = include_str!("../docs/shapes.md")]
mod shapes {}

#[doc = include_str!("../docs/axes.md")]
mod axes {}

#[doc = include_str!("../docs/linalg.md")]
mod linalg {}

#[doc = include_str!("../docs/statistics.md")]
mod statistics {}

#[doc = include_str!("../docs/migrating.md")]
mod migrating {}

#[cfg(all(feature = "npy", feature = "serde", feature = "rayon", feature = "rand", feature = "num-complex"))]
#[cfg(all(feature = "csv", feature = "ndarray", feature = "nalgebra", feature = "faer"))]
#[doc = include_str!("../docs/interop.md")]
mod interop {}
