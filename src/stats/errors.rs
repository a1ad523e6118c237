//! Why a statistic could not be computed.

use crate::ShapeError;
use crate::kernels::sum::integers::Undefined;
use core::error::Error;
use core::fmt;

/// There are no values to compute the statistic from.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct EmptyInput;

/// The error of a statistic of two arrays.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum MultiInputError {
    /// There are no values to compute the statistic from.
    EmptyInput,
    /// The shapes do not agree. The message names both.
    ShapeMismatch(ShapeError),
    /// The exact result does not fit the integer type of the elements.
    #[non_exhaustive]
    Overflow {
        /// The method, such as `"sq_l2_dist"`.
        operation: &'static str,
        /// The type, such as `"u8"`.
        element: &'static str,
    },
}

impl MultiInputError {
    /// Whether this is [`EmptyInput`](Self::EmptyInput).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(arr1::<f64>(&[]).l1_dist(&arr1(&[])).unwrap_err().is_empty_input());
    /// ```
    #[must_use]
    pub fn is_empty_input(&self) -> bool {
        matches!(self, Self::EmptyInput)
    }

    /// Whether this is a [`ShapeMismatch`](Self::ShapeMismatch).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(arr1(&[1.0, 2.0]).l1_dist(&arr1(&[1.0])).unwrap_err().is_shape_mismatch());
    /// ```
    #[must_use]
    pub fn is_shape_mismatch(&self) -> bool {
        matches!(self, Self::ShapeMismatch(_))
    }

    /// Whether this is an [`Overflow`](Self::Overflow).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(array![0_u8].sq_l2_dist([16]).is_err_and(|error| error.is_overflow()));
    /// ```
    #[must_use]
    pub fn is_overflow(&self) -> bool {
        matches!(self, Self::Overflow { .. })
    }

    #[inline]
    pub(super) fn undefined<T>(operation: &'static str, cause: Undefined) -> Self {
        match cause {
            Undefined::NoWeight => Self::EmptyInput,
            Undefined::Overflow => Self::Overflow { operation, element: core::any::type_name::<T>() },
        }
    }
}

/// The error of a quantile.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum QuantileError {
    /// There are no values to take a quantile of.
    EmptyInput,
    /// This `q` is not from 0 to 1.
    InvalidQuantile(f64),
}

/// The error of a weighted quantile.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum WeightedQuantileError {
    /// There are no values to take a quantile of.
    EmptyInput,
    /// This `q` is not from 0 to 1.
    InvalidQuantile(f64),
    /// There is not one weight for each value. The message names both shapes.
    ShapeMismatch(ShapeError),
    /// This weight is negative, infinite or NaN.
    InvalidWeight(f64),
    /// Every weight is zero.
    NoWeight,
}

/// Why [`Bins`](super::Bins) could not be made.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[doc(alias = "BinsBuildError")]
pub enum BinsError {
    /// There are no values to choose bins for.
    EmptyInput,
    /// The number of bins is 0, or there are fewer than two edges.
    NoBins,
    /// The edge at this position is NaN, or not greater than the one before it.
    UnsortedEdge(usize),
    /// The range, or the data it is taken from, has a NaN or an infinity.
    NotFinite,
    /// The range ends before it starts.
    ReversedRange,
}

impl fmt::Display for EmptyInput {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.write_str("empty input: there are no values to compute the statistic from")
    }
}

impl fmt::Display for MultiInputError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::EmptyInput => EmptyInput.fmt(f),
            Self::ShapeMismatch(error) => error.fmt(f),
            Self::Overflow { operation, element } => {
                write!(
                    f,
                    "{operation}: overflow: the result does not fit `{element}`; convert to a wider type first"
                )
            }
        }
    }
}

impl fmt::Display for QuantileError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::EmptyInput => EmptyInput.fmt(f),
            Self::InvalidQuantile(q) => write!(f, "quantile {q} is not from 0 to 1"),
        }
    }
}

impl fmt::Display for WeightedQuantileError {
    #[inline]
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::EmptyInput => EmptyInput.fmt(f),
            Self::InvalidQuantile(q) => QuantileError::InvalidQuantile(q).fmt(f),
            Self::ShapeMismatch(error) => error.fmt(f),
            Self::InvalidWeight(weight) => write!(f, "the weight {weight:?} is negative, infinite or NaN"),
            Self::NoWeight => f.write_str("every weight is zero, so no value counts"),
        }
    }
}

impl fmt::Display for BinsError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match self {
            Self::EmptyInput => EmptyInput.fmt(f),
            Self::NoBins => f.write_str("a histogram needs at least one bin, which takes two edges"),
            Self::UnsortedEdge(index) => {
                write!(f, "bin edge {index} is NaN or not greater than the one before it")
            }
            Self::NotFinite => f.write_str("equal bins need a finite range, with no NaN or infinity"),
            Self::ReversedRange => f.write_str("the range of the bins ends before it starts"),
        }
    }
}

impl Error for EmptyInput {}

macro_rules! includes_empty_input {
    ($($error:ty),*) => {$(
        impl Error for $error {}

        impl From<EmptyInput> for $error {
            #[inline]
            fn from(_: EmptyInput) -> Self {
                Self::EmptyInput
            }
        }
    )*};
}
includes_empty_input!(MultiInputError, QuantileError, WeightedQuantileError, BinsError);

impl From<ShapeError> for MultiInputError {
    #[inline]
    fn from(error: ShapeError) -> Self {
        Self::ShapeMismatch(error)
    }
}

impl From<ShapeError> for WeightedQuantileError {
    #[inline]
    fn from(error: ShapeError) -> Self {
        Self::ShapeMismatch(error)
    }
}
