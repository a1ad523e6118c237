//! The two ways to name an axis.

use super::{Detail, ErrorKind, Sealed, ShapeError};

/// An axis chosen at run time. The result of an operation keeps a known rank, with run-time lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Axis(pub usize);

impl Axis {
    /// The position of the axis, counted from 0.
    #[inline(always)]
    #[must_use]
    pub const fn index(self) -> usize {
        self.0
    }
}

/// An axis chosen at compile time, written `Ax::<0>`. The result of an operation keeps every other
/// length, and an axis out of range does not compile.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
pub struct Ax<const K: usize>;

impl<const K: usize> From<Ax<K>> for Axis {
    fn from(_: Ax<K>) -> Self {
        Self(K)
    }
}

/// [`Axis`] or [`Ax`]. This trait is sealed.
pub trait AxisArg: Sealed + Copy + Send + Sync + 'static {
    /// The position of the axis, counted from 0.
    fn index(self) -> usize;

    /// The position, once it is known to be an axis of an array with these lengths.
    #[doc(hidden)]
    #[inline(always)]
    fn within(self, operation: &'static str, lens: &[usize]) -> Result<usize, ShapeError> {
        if self.index() < lens.len() {
            Ok(self.index())
        } else {
            Err(no_such_axis(operation, self.index(), lens))
        }
    }
}

#[cold]
fn no_such_axis(operation: &'static str, axis: usize, lens: &[usize]) -> ShapeError {
    let details = [Detail::Count(axis), Detail::Shape(lens)];
    ShapeError::new(ErrorKind::OutOfBounds, operation, "axis {} is out of range for shape {}", &details)
}

impl Sealed for Axis {}
impl AxisArg for Axis {
    #[inline(always)]
    fn index(self) -> usize {
        self.0
    }
}

impl<const K: usize> Sealed for Ax<K> {}
impl<const K: usize> AxisArg for Ax<K> {
    #[inline(always)]
    fn index(self) -> usize {
        K
    }
}
