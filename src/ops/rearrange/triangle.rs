//! The elements on one side of a diagonal.

use crate::array::{Array, ArrayBase};
use crate::shape::{Axis, Dyn, Shape};
use crate::storage::{Data, Storable};
use num_traits::Zero;

/// # Triangles
///
/// These work on the matrices of the last two axes, and copy an array of lower rank unchanged. Diagonal 0
/// is the main one, and positive ones lie above it. The shape type stays.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A copy with zeros below diagonal `k`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.triu(0), array![[1, 2, 3], [0, 5, 6]]);
    /// assert_eq!(a.tril(1), array![[1, 2, 0], [4, 5, 6]]);
    /// ```
    #[inline]
    #[must_use]
    pub fn triu(&self, k: isize) -> Array<T, S>
    where
        T: Clone + Zero,
    {
        let () = Storable::<T, S>::CHECK;
        self.zeroed(|row, _| (0, row.saturating_add_signed(k)))
    }

    /// A copy with zeros above diagonal `k`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.tril(0), array![[1, 0, 0], [4, 5, 0]]);
    /// assert_eq!(a.tril(-1), array![[0, 0, 0], [4, 0, 0]]);
    /// ```
    #[inline]
    #[must_use]
    pub fn tril(&self, k: isize) -> Array<T, S>
    where
        T: Clone + Zero,
    {
        let () = Storable::<T, S>::CHECK;
        self.zeroed(|row, columns| ((row + 1).saturating_add_signed(k), columns))
    }

    /// A copy with zeros in the range of columns that `range` gives for each row and the row's length.
    #[inline]
    fn zeroed(&self, range: impl Fn(usize, usize) -> (usize, usize)) -> Array<T, S>
    where
        T: Clone + Zero,
    {
        let mut copy = self.to_owned();
        if let &[.., rows, columns @ 1..=usize::MAX] = self.shape() {
            let lanes = copy.view_mut().cut_lanes::<Dyn, S::Smaller>("triangle", Axis(self.ndim() - 1));
            for (lane, row) in lanes.zip((0..rows).cycle()) {
                let (start, end) = range(row, columns);
                lane.slice_axis_move(Axis(0), start.min(columns)..end.min(columns)).fill(T::zero());
            }
        }
        copy
    }
}
