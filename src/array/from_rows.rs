//! An array from an iterator of its rows.
#![forbid(unsafe_code)]

use super::{Array, ArrayLike, ArrayView};
use crate::shape::rules::RowOf;
use crate::shape::{Detail, ErrorKind, Lens, Shape, ShapeError, too_many_axes};

const OPERATION: &str = "from_rows";

impl<T: Clone, S: Shape> Array<T, S> {
    /// Stacks arrays of one shape along a new first axis, which has a run-time length. Each row is copied
    /// as it comes, so the rows need not all exist at once.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let powers: Array<i32, Shape![_, 3]> =
    ///     Array::from_rows((2..4).map(|x| array![1, x, x * x]))?;
    /// assert_eq!(powers, array![[1, 2, 4], [1, 3, 9]]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If two rows differ in shape, the size overflows, or there is no row and the type does not know
    /// the lengths of one.
    #[doc(alias = "vstack", alias = "collect")]
    pub fn from_rows<Row: Shape + RowOf<S>>(
        rows: impl IntoIterator<Item: ArrayLike<T, Shape = Row>>,
    ) -> Result<Self, ShapeError> {
        let mut rows = rows.into_iter().peekable();
        let row_shape = match rows.peek() {
            Some(first) => ArrayView::of(first).raw_dim(),
            None if Row::COUNT.is_some() => Row::default(),
            None => {
                let template = "there must be at least one row, since the type does not know its lengths";
                return Err(ShapeError::new(ErrorKind::InvalidArgument, OPERATION, template, &[]));
            }
        };
        let rank = row_shape.ndim() + 1;
        let mut lens = S::Lens::zeros(rank).ok_or_else(|| too_many_axes(OPERATION, rank))?;
        lens.as_mut()[1..].copy_from_slice(row_shape.lens());
        let mut table = Self::from_shape_vec(S::from_raw(lens), alloc::vec::Vec::new())?;
        for (number, row) in rows.enumerate() {
            let found = ArrayView::of(&row).raw_dim();
            if found != row_shape {
                let details =
                    [Detail::Count(number), Detail::Shape(found.lens()), Detail::Shape(row_shape.lens())];
                let template = "row {} has shape {}, but the first has {}";
                return Err(ShapeError::new(ErrorKind::IncompatibleShape, OPERATION, template, &details));
            }
            table.push_part(OPERATION, 0, &row)?;
        }
        Ok(table)
    }
}
