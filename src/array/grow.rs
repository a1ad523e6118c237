//! Adding to an owned array along one axis.
#![forbid(unsafe_code)]

use super::{Array, ArrayLike, ArrayView};
use crate::layout::cannot_grow;
use crate::shape::rules::{Appendable, AxisOf, Grows, Matrix};
use crate::shape::{Dyn, Rank, Shape, ShapeError};
use crate::storage::try_rearrange;

/// # Growing
///
/// These work on any layout. The first call may lay the array out anew, with the growing axis outermost;
/// more growth along that axis then costs amortised time in what is added. After an error, or a `clone`
/// that panics, the array has the elements that it had.
///
/// The shape type stays, so the axis that grows is `_` or named.
impl<T, S: Shape> Array<T, S> {
    /// Adds a row to a matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut points = Array::<f64, Shape![_, 2]>::default();
    /// points.push_row(&[1.0, 2.0])?;
    /// points.push_row(&array![3.0, 4.0])?;
    /// assert_eq!(points, array![[1.0, 2.0], [3.0, 4.0]]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If `row` does not have one element for each column, or the size would overflow.
    #[inline]
    pub fn push_row<M: Grows<S>, N, S2>(
        &mut self,
        row: impl ArrayLike<T, Shape = S2>,
    ) -> Result<(), ShapeError>
    where
        T: Clone,
        S: Matrix<Rows = M, Columns = N>,
        Rank<1, N>: Appendable<S2>,
    {
        self.push_part("push_row", 0, &row)
    }

    /// Adds a column to a matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr2(&[[1, 2], [4, 5]]);
    /// a.push_column(&[3, 6])?;
    /// assert_eq!(a, array![[1, 2, 3], [4, 5, 6]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `column` does not have one element for each row, or the size would overflow.
    #[inline]
    pub fn push_column<M, N: Grows<S>, S2>(
        &mut self,
        column: impl ArrayLike<T, Shape = S2>,
    ) -> Result<(), ShapeError>
    where
        T: Clone,
        S: Matrix<Rows = M, Columns = N>,
        Rank<1, M>: Appendable<S2>,
    {
        self.push_part("push_column", 1, &column)
    }

    /// Adds one position to `axis`. `part` has the array's shape without that axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = Array::<i32, Shape![_, 3]>::default();
    /// a.push(Ax::<0>, &[1, 2, 3])?;
    /// a.push(Ax::<0>, &[4, 5, 6])?;
    /// assert_eq!(a, array![[1, 2, 3], [4, 5, 6]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the other lengths differ, the size would overflow, or an `Axis(k)` is out of range or has a fixed
    /// length.
    #[inline]
    pub fn push<E: Grows<S>, Part: Appendable<S2>, S2>(
        &mut self,
        axis: impl AxisOf<S, Extent = E, Removed = Part>,
        part: impl ArrayLike<T, Shape = S2>,
    ) -> Result<(), ShapeError>
    where
        T: Clone,
    {
        self.push_part("push", axis.within("push", self.shape())?, &part)
    }

    /// Adds all of `part` to the end of `axis`. It has the array's rank, and its lengths on other axes.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr1(&[1]);
    /// a.append(Axis(0), &[2, 3])?;
    /// assert_eq!(a, array![1, 2, 3]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the other lengths differ, the size would overflow, or an `Axis(k)` is out of range or has a fixed
    /// length.
    #[inline]
    pub fn append<E: Grows<S>, Part: Appendable<S2>, S2: Shape>(
        &mut self,
        axis: impl AxisOf<S, Extent = E, Replaced<Dyn> = Part>,
        part: impl ArrayLike<T, Shape = S2>,
    ) -> Result<(), ShapeError>
    where
        T: Clone,
    {
        let (axis, part) = (axis.within("append", self.shape())?, ArrayView::of(&part));
        let same_rank = part
            .try_retyped("append")
            .map_err(|_| cannot_grow("append", self.shape(), axis, part.shape()))?;
        self.data.append("append", axis, same_rank.data)
    }

    /// Makes room for `additional` more positions along `axis`.
    ///
    /// Like growth itself, it lays the array out with `axis` outermost and the other axes in row-major order.
    /// So it can change the strides, even if `additional` is zero.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr1(&[1]);
    /// a.reserve(Axis(0), 2)?;
    /// let buffer = a.as_ptr();
    /// a.append(Axis(0), &[2, 3])?;
    /// assert_eq!(a.as_ptr(), buffer);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the size would overflow, or an `Axis(k)` is out of range or has a fixed length.
    pub fn reserve<E: Grows<S>>(
        &mut self,
        axis: impl AxisOf<S, Extent = E>,
        additional: usize,
    ) -> Result<(), ShapeError> {
        self.data.reserve("reserve", axis.within("reserve", self.shape())?, additional)
    }

    /// Makes room for `additional` more rows of a matrix, which becomes row-major.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// a.reserve_rows(100)?;
    /// assert_eq!(a.shape(), [2, 3]);
    /// assert!(a.reserve_rows(usize::MAX).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the size would overflow.
    pub fn reserve_rows<M: Grows<S>>(&mut self, additional: usize) -> Result<(), ShapeError>
    where
        S: Matrix<Rows = M>,
    {
        self.data.reserve("reserve_rows", 0, additional)
    }

    /// Makes room for `additional` more columns of a matrix, which becomes column-major.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// a.reserve_columns(100)?;
    /// assert_eq!(a.strides(), [1, 2]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the size would overflow.
    pub fn reserve_columns<N: Grows<S>>(&mut self, additional: usize) -> Result<(), ShapeError>
    where
        S: Matrix<Columns = N>,
    {
        self.data.reserve("reserve_columns", 1, additional)
    }

    #[inline(always)]
    pub(super) fn push_part(
        &mut self,
        operation: &'static str,
        axis: usize,
        part: &impl ArrayLike<T>,
    ) -> Result<(), ShapeError>
    where
        T: Clone,
    {
        let part = ArrayView::of(part);
        let fits = part.ndim() + 1 == self.ndim()
            && (0..part.ndim())
                .all(|other| part.shape()[other] == self.shape()[other + usize::from(other >= axis)]);
        if !fits {
            return Err(cannot_grow(operation, self.shape(), axis, part.shape()));
        }
        if part.to_slice().is_some_and(|run| self.data.push_in_place(axis, run)) {
            return Ok(());
        }
        self.push_anew(operation, axis, part)
    }

    #[inline(never)]
    fn push_anew<S2: Shape>(
        &mut self,
        operation: &'static str,
        axis: usize,
        part: ArrayView<'_, T, S2>,
    ) -> Result<(), ShapeError>
    where
        T: Clone,
    {
        let with_axis = try_rearrange(operation, part.data, |region| region.insert_axis(operation, axis))?;
        self.data.append(operation, axis, with_axis)
    }
}
