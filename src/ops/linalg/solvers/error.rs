//! Why a solver or a decomposition failed.

use crate::kernels::decompose::LinalgErrorKind;
use crate::shape::ShapeError;
use core::fmt;

/// The error of a solver or a decomposition. It never allocates, and its message names the method and the cause.
///
/// ```
/// use rankwise::{linalg::LinalgErrorKind, prelude::*};
///
/// let error = array![[1.0, 2.0], [2.0, 4.0]].inv().unwrap_err();
/// assert_eq!(error.kind(), LinalgErrorKind::Singular);
/// assert_eq!(error.to_string(), "inv: the matrix is singular to working precision");
/// ```
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct LinalgError(Cause);

#[derive(Clone, Copy, PartialEq, Eq)]
enum Cause {
    Shape(ShapeError),
    Values { kind: LinalgErrorKind, operation: &'static str, position: Option<usize> },
}

impl LinalgError {
    #[inline]
    pub(super) fn new(operation: &'static str, kind: LinalgErrorKind) -> Self {
        Self(Cause::Values { kind, operation, position: None })
    }

    #[cold]
    pub(super) fn in_stack(operation: &'static str, kind: LinalgErrorKind, position: usize) -> Self {
        Self(Cause::Values { kind, operation, position: Some(position) })
    }

    /// The kind of failure.
    ///
    /// ```
    /// use rankwise::{linalg::LinalgErrorKind, prelude::*};
    ///
    /// let error = array![[1.0, 2.0], [3.0, f64::NAN]].det().unwrap_err();
    /// assert_eq!(error.kind(), LinalgErrorKind::NotFinite);
    /// ```
    #[inline]
    #[must_use]
    pub fn kind(&self) -> LinalgErrorKind {
        match self.0 {
            Cause::Shape(_) => LinalgErrorKind::IncompatibleShape,
            Cause::Values { kind, .. } => kind,
        }
    }

    /// Which matrix of a stack failed first, counted in row-major order.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[[2.0]], [[0.0]]].inv_each().unwrap_err().position(), Some(1));
    /// ```
    #[inline]
    #[must_use]
    pub fn position(&self) -> Option<usize> {
        match self.0 {
            Cause::Shape(_) => None,
            Cause::Values { position, .. } => position,
        }
    }
}

impl From<ShapeError> for LinalgError {
    #[inline]
    fn from(error: ShapeError) -> Self {
        Self(Cause::Shape(error))
    }
}

impl fmt::Display for LinalgError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        let (kind, operation, position) = match self.0 {
            Cause::Shape(error) => return error.fmt(f),
            Cause::Values { kind, operation, position } => (kind, operation, position),
        };
        let cause = match kind {
            LinalgErrorKind::IncompatibleShape => "the shapes do not fit",
            LinalgErrorKind::Singular => "the matrix is singular to working precision",
            LinalgErrorKind::NotPositiveDefinite => {
                "the matrix is not positive definite to working precision"
            }
            LinalgErrorKind::NotFinite => "an element of the input is not finite: it is NaN or infinite",
            LinalgErrorKind::Overflow if operation.starts_with("det") => {
                "the determinant overflows the element type; `slogdet` gives its logarithm"
            }
            LinalgErrorKind::Overflow => "the result overflows the element type",
            LinalgErrorKind::NoConvergence => "the iteration did not converge",
        };
        write!(f, "{operation}: {cause}")?;
        position.map_or(Ok(()), |position| write!(f, " (matrix {position} of the stack)"))
    }
}

impl fmt::Debug for LinalgError {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "LinalgError({:?}, \"{self}\")", self.kind())
    }
}

impl core::error::Error for LinalgError {}
