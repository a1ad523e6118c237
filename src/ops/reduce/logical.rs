//! Finding and counting the elements that are true, or not zero.

use crate::array::{Array, ArrayBase};
use crate::iter::Zip;
use crate::kernels::reduction::folds::{CountNonzero, Seek, is_nonzero};
use crate::shape::rules::AxisOf;
use crate::shape::{Positions, Rank, Shape};
use crate::storage::{Data, Owned, Storable};

/// # Truth
///
/// An element counts as true, or nonzero, if it differs from its type's default. So `false`, `0` and
/// `-0.0` do not, and NaN does. An `_axis` form gives an array without that axis.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// Whether some element is true. It is false for an empty array, and stops early.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![1, 2, 3];
    /// assert!(a.greater(2).any() && !a.greater(3).any());
    /// ```
    #[inline]
    #[must_use]
    pub fn any(&self) -> bool
    where
        T: Default + PartialEq,
    {
        self.reduce_all(Seek::<true>)
    }

    /// Whether every element is true. It is true for an empty array, and stops early.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![1, 2, 3];
    /// assert!(a.greater(0).all() && !a.greater(1).all());
    /// ```
    #[inline]
    #[must_use]
    pub fn all(&self) -> bool
    where
        T: Default + PartialEq,
    {
        self.reduce_all(Seek::<false>)
    }

    /// The number of true elements.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1, 2, 3], [4, 5, 6]].greater(2).count_nonzero(), 4);
    /// ```
    #[inline]
    #[must_use]
    pub fn count_nonzero(&self) -> usize
    where
        T: Default + PartialEq,
    {
        self.reduce_all(CountNonzero)
    }

    /// [`any`](Self::any) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[0, 4, 0], [3, 1, 0]].any_axis(Ax::<0>), array![true, true, false]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn any_axis<Out: Shape>(&self, axis: impl AxisOf<S, Removed = Out>) -> Array<bool, Out>
    where
        T: Default + PartialEq,
    {
        let () = Storable::<bool, Out>::CHECK;
        self.reduce_axis(self.axis_index("any_axis", axis), Seek::<true>)
    }

    /// [`all`](Self::all) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[0, 4, 0], [3, 1, 0]].all_axis(Ax::<0>), array![false, true, false]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn all_axis<Out: Shape>(&self, axis: impl AxisOf<S, Removed = Out>) -> Array<bool, Out>
    where
        T: Default + PartialEq,
    {
        let () = Storable::<bool, Out>::CHECK;
        self.reduce_axis(self.axis_index("all_axis", axis), Seek::<false>)
    }

    /// [`count_nonzero`](Self::count_nonzero) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[0, 4, 0], [3, 1, 0]].count_nonzero_axis(Ax::<1>), array![1, 2]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn count_nonzero_axis<Out: Shape>(&self, axis: impl AxisOf<S, Removed = Out>) -> Array<usize, Out>
    where
        T: Default + PartialEq,
    {
        let () = Storable::<usize, Out>::CHECK;
        self.reduce_axis(self.axis_index("count_nonzero_axis", axis), CountNonzero)
    }

    /// The positions of the true elements in row-major order, with one row for each axis. Its shape is
    /// `Shape![_, _]`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[0, 4, 0], [3, 0, 1]];
    /// assert_eq!(a.nonzero(), array![[0, 1, 1], [1, 0, 2]]);
    /// assert_eq!(a.argwhere(), array![(0, 1), (1, 0), (1, 2)]);
    /// ```
    #[track_caller]
    #[must_use]
    pub fn nonzero(&self) -> Array<usize, Rank<2>>
    where
        T: Default + PartialEq,
    {
        let mut positions = Array::zeros((self.ndim(), self.count_nonzero()));
        let mut columns = positions.columns_mut();
        self.for_each_nonzero(|index| {
            if let Some(mut column) = columns.next() {
                index.with_positions(|index| column.iter_mut().zip(index).for_each(|(slot, at)| *slot = *at));
            }
        });
        positions
    }

    /// The index of each true element, in row-major order. For a vector, they suit [`select`](Self::select).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[0, 4, 0], [3, 0, 1]].argwhere(), array![(0, 1), (1, 0), (1, 2)]);
    /// ```
    #[track_caller]
    #[must_use]
    #[doc(alias = "flatnonzero")]
    pub fn argwhere(&self) -> Array<S::Index, Rank<1>>
    where
        T: Default + PartialEq,
    {
        let () = Storable::<S::Index, Rank<1>>::CHECK;
        let shape = Rank::<1>::from_raw([self.count_nonzero()]);
        ArrayBase::new(Owned::build(shape, |filler| self.for_each_nonzero(|index| filler.push(index))))
    }

    #[inline]
    fn for_each_nonzero(&self, mut found: impl FnMut(S::Index))
    where
        T: Default + PartialEq,
    {
        Zip::indexed(self).for_each(|index, element| {
            if is_nonzero(element) {
                found(index);
            }
        });
    }
}
