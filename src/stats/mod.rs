//! Statistics, as extension traits on every kind of array. The prelude has all but [`Sort1dExt`].
//!
//! | Trait or type | Gives |
//! |---|---|
//! | [`SummaryStatisticsExt`] | means, variance, moments, and their weighted forms |
//! | [`MaybeNanExt`] | sum, mean and variance that skip NaN |
//! | [`ExtremaExt`] | least and greatest elements, and where they are |
//! | [`QuantileExt`] | medians and quantiles, and weighted quantiles |
//! | [`Sort1dExt`] | what sorting would put at some positions; it needs an import of its own |
//! | [`CorrelationExt`] | covariance and Pearson correlation |
//! | [`HistogramExt`] | counts or weights in [`Bins`], in one or several dimensions |
//! | [`DeviationExt`] | distances and errors between two arrays |
//! | [`EntropyExt`] | entropy, cross entropy and Kullback–Leibler divergence |
//! | [`Over`] | any reduction over several axes, or with its axes kept |
//! | [`Accumulator`] | moments and extrema of a stream, which can be merged |
//!
//! ```
//! use rankwise::prelude::*;
//!
//! let a = array![[1.0, 2.0, 6.0], [3.0, 4.0, 8.0]];
//! assert_eq!(a.mean()?, 4.0);
//! assert_eq!(a.var_axis(Ax::<0>, 1.0)?, array![2.0, 2.0, 2.0]);
//! assert_eq!(a.median()?, 3.5);
//! assert_eq!(a.argmax()?, (1, 2));
//! # Ok::<(), rankwise::stats::EmptyInput>(())
//! ```
//!
//! An `_axis` form computes the statistic of each lane along an axis. It fails with `EmptyInput` if that
//! axis has length 0, and panics if there is no such axis.
//!
//! [The manual](crate::manual::statistics) has the definitions, the error bounds and the special cases.
#![forbid(unsafe_code)]

mod accumulator;
mod bincount;
mod bins;
mod correlation;
mod deviation;
mod entropy;
mod errors;
mod extrema;
mod histogram;
mod input;
mod interpolation;
mod order;
mod over;
mod paired_examples;
mod quantile;
mod ratio;
mod skipnan;
mod sort;
mod summary;
mod tally;
mod weighted_quantile;

pub use accumulator::Accumulator;
pub use bins::{BinStrategy, Bins};
pub use correlation::CorrelationExt;
pub use deviation::DeviationExt;
pub use entropy::EntropyExt;
pub use errors::{BinsError, EmptyInput, MultiInputError, QuantileError, WeightedQuantileError};
pub use extrema::ExtremaExt;
pub use histogram::{Binning, HistogramExt};
#[cfg(feature = "num-complex")]
pub(crate) use input::Input;
pub use interpolation::{Interpolation, Number, Quantile};
pub use over::Over;
pub use quantile::QuantileExt;
pub use skipnan::MaybeNanExt;
pub use sort::Sort1dExt;
pub use summary::SummaryStatisticsExt;
