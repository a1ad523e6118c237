//! LU, Cholesky, QR, eigenvalues, singular values and least squares, in place and without allocating.
//!
//! A matrix comes as a slice that holds one *column* after another, since that is the way in which these
//! methods sweep. Right sides and solutions are row-major. The caller provides all working space, so that it
//! can be inline.
//!
//! A const parameter `HEAP` says that the caller's matrix is on the heap. Only then may a product allocate, or
//! a large matrix go to faer.

/// Calls a function of `faer.rs` if there is that module and `$heap`. Otherwise it gives what says "not done".
macro_rules! by_faer {
    ($heap:ident, $function:ident $arguments:tt) => {{
        #[cfg(all(feature = "faer", feature = "std"))]
        let outcome = if const { $heap } { super::faer::$function $arguments } else { Default::default() };
        #[cfg(not(all(feature = "faer", feature = "std")))]
        let outcome = Default::default();
        outcome
    }};
}

mod block;
pub(crate) mod cholesky;
pub(crate) mod cofactors;
pub(crate) mod eigen;
#[cfg(all(feature = "faer", feature = "std"))]
mod faer;
mod householder;
pub(crate) mod least_squares;
pub(crate) mod lu;
mod noise;
pub(crate) mod qr;
pub(crate) mod range;
mod refine;
mod rotation;
pub(crate) mod small;
pub(crate) mod svd;
mod triangular;
mod vectors;

/// What went wrong, for code that handles a [`LinalgError`](crate::linalg::LinalgError).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
// As a byte, it would cut the floats that share a `Result` with it into pieces, which are slow to put together.
#[repr(usize)]
pub enum LinalgErrorKind {
    /// The matrix has the wrong shape for the method, or the right side does not fit it.
    IncompatibleShape,
    /// The matrix is singular, or rounding errors alone could make it so.
    Singular,
    /// The matrix is not positive definite, or rounding errors alone could make it so.
    NotPositiveDefinite,
    /// The matrix or the right side holds a NaN or an infinity.
    NotFinite,
    /// The result is too large for the element type.
    Overflow,
    /// An iteration reached its limit. No matrix is known to cause this.
    NoConvergence,
}

pub(crate) type Outcome<T = ()> = Result<T, LinalgErrorKind>;
