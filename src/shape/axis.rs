//! The ways to choose an axis by its position.

use super::{Detail, ErrorKind, Sealed, ShapeError};
use crate::apart::apart;

/// An axis chosen at run time. The result of an operation keeps a known rank, with run-time lengths.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Axis(pub usize);

impl Axis {
    /// The last axis of any shape. Like an [`Ax`], it keeps the other lengths, and it needs no bound in code
    /// that is generic over the shape. As the position of a new axis, it is the end.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::EmptyInput};
    ///
    /// fn below_peak<S: Shape>(x: &Array<f64, S>) -> Result<Array<f64, S>, EmptyInput> {
    ///     Ok(x - x.over(Axis::LAST).keepdims().max()?)
    /// }
    ///
    /// assert_eq!(below_peak(&array![[1.0, 3.0], [5.0, 4.0]])?, array![[-2.0, 0.0], [0.0, -1.0]]);
    /// # Ok::<(), EmptyInput>(())
    /// ```
    ///
    /// An array of rank 0 has no last axis, which is found at run time, as it is for `Axis(0)`.
    pub const LAST: LastAxis = LastAxis;

    /// The position of the axis, counted from 0.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Axis(2).index(), 2);
    /// ```
    #[inline]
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

/// The type of [`Axis::LAST`].
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub struct LastAxis;

/// [`Axis`], [`Ax`], [`Axis::LAST`] or the `axis()` of a name. This trait is sealed.
pub trait AxisArg: Sealed + Copy + Send + Sync + 'static {
    /// The position of the axis, counted from 0. [`Axis::LAST`] has none without a rank, and gives
    /// `usize::MAX`.
    ///
    /// ```
    /// use rankwise::{Ax, AxisArg};
    ///
    /// assert_eq!(Ax::<1>.index(), 1);
    /// ```
    fn index(self) -> usize;

    /// The position of the axis among `rank` axes. It may be out of range.
    ///
    /// ```
    /// use rankwise::{AxisArg, prelude::*};
    ///
    /// assert_eq!((Axis::LAST.index_in(4), Ax::<1>.index_in(4)), (3, 1));
    /// ```
    #[inline]
    #[must_use]
    fn index_in(self, rank: usize) -> usize {
        let _ = rank;
        self.index()
    }

    /// The position, once it is known to be an axis of an array with these lengths.
    #[doc(hidden)]
    #[inline(always)]
    fn within(self, operation: &'static str, lens: &[usize]) -> Result<usize, ShapeError> {
        if self.index() < lens.len() {
            Ok(self.index())
        } else {
            Err(apart!(no_such_axis(operation, self.index(), lens)))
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
    #[inline]
    fn index(self) -> usize {
        self.0
    }
}

impl<const K: usize> Sealed for Ax<K> {}
impl<const K: usize> AxisArg for Ax<K> {
    #[inline]
    fn index(self) -> usize {
        K
    }
}

impl Sealed for LastAxis {}
impl AxisArg for LastAxis {
    #[inline]
    fn index(self) -> usize {
        usize::MAX
    }

    #[inline]
    fn index_in(self, rank: usize) -> usize {
        rank.wrapping_sub(1)
    }

    #[inline(always)]
    fn within(self, operation: &'static str, lens: &[usize]) -> Result<usize, ShapeError> {
        let template = "shape [] has no last axis";
        lens.len()
            .checked_sub(1)
            .ok_or_else(|| ShapeError::new(ErrorKind::OutOfBounds, operation, template, &[]))
    }
}
