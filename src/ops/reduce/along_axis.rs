//! A closure along one axis: over each lane, each run of values, or each pair of neighbours.

use crate::array::{Array, ArrayBase, ArrayView, ArrayViewMut};
use crate::iter::Zip;
use crate::shape::rules::{AxisOf, Grows};
use crate::shape::{Axis, Detail, Dyn, ErrorKind, Extent, OrPanic, Rank, Shape, ShapeError, Slice, fail};
use crate::storage::{Data, DataMut, Storable, rearrange, rearrange_in_place};
use core::ops::Sub;

/// # Along an axis
///
/// A closure gets each lane from its start to its end. The order among the lanes suits the memory.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// An array, without `axis`, of what `f` returns for each lane along it. The lanes may be empty.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 5, 2], [7, 3, 4]];
    /// assert_eq!(a.map_axis(Ax::<0>, |column| column[1] - column[0]), array![6, -2, 2]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "apply_along_axis")]
    pub fn map_axis<'a, U, E: Extent, Out: Shape>(
        &'a self,
        axis: impl AxisOf<S, Extent = E, Removed = Out>,
        f: impl FnMut(ArrayView<'a, T, Rank<1, E>>) -> U,
    ) -> Array<U, Out>
    where
        T: 'a,
    {
        let () = Storable::<U, Out>::CHECK;
        Zip::from(self.view().cut_lanes::<E, Out>("map_axis", axis)).map_collect(f)
    }

    /// [`map_axis`](Self::map_axis) with mutable lanes.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// let firsts = a.map_axis_mut(Ax::<1>, |mut row| std::mem::take(&mut row[0]));
    /// assert_eq!(firsts, array![1, 4]);
    /// assert_eq!(a, array![[0, 2, 3], [0, 5, 6]]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    pub fn map_axis_mut<'a, U, E: Extent, Out: Shape>(
        &'a mut self,
        axis: impl AxisOf<S, Extent = E, Removed = Out>,
        f: impl FnMut(ArrayViewMut<'a, T, Rank<1, E>>) -> U,
    ) -> Array<U, Out>
    where
        T: 'a,
        D: DataMut,
    {
        let () = Storable::<U, Out>::CHECK;
        Zip::from(self.view_mut().cut_lanes::<E, Out>("map_axis_mut", axis)).map_collect(f)
    }

    /// An array, without `axis`, of each lane folded from a clone of `initial`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let digits = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(
    ///     digits.fold_axis(Ax::<1>, 0, |number, digit| 10 * number + digit),
    ///     array![123, 456]
    /// );
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "reduce")]
    pub fn fold_axis<U: Clone, E: Extent, Out: Shape>(
        &self,
        axis: impl AxisOf<S, Extent = E, Removed = Out>,
        initial: U,
        mut f: impl FnMut(&U, &T) -> U,
    ) -> Array<U, Out> {
        let () = Storable::<U, Out>::CHECK;
        let axis = Axis(self.axis_index("fold_axis", axis));
        let lanes = Zip::from(self.view().cut_lanes::<E, Out>("fold_axis", axis));
        if lanes_are_quicker(self.shape(), self.strides(), axis.0) {
            return lanes.map_collect(|lane| lane.into_iter().fold(initial.clone(), |acc, x| f(&acc, x)));
        }
        let mut folded = Array::from_elem(lanes.raw_dim(), initial);
        for subview in self.view().cut_across::<E, Out>("fold_axis", axis) {
            Zip::from(&mut folded).and(subview).for_each(|acc, x| *acc = f(acc, x));
        }
        folded
    }

    /// Calls `f` with each element along `axis` and, mutably, the next one, which the following call sees.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut highs = array![[3, 1, 4], [1, 5, 2]];
    /// highs.accumulate_axis_inplace(Ax::<1>, |&before, x| *x = before.max(*x));
    /// assert_eq!(highs, array![[3, 3, 4], [1, 5, 5]]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    #[doc(alias = "accumulate")]
    pub fn accumulate_axis_inplace(&mut self, axis: impl AxisOf<S>, mut f: impl FnMut(&T, &mut T))
    where
        D: DataMut,
    {
        let axis = self.axis_index("accumulate_axis_inplace", axis);
        for_neighbours(self.view_mut(), axis, 0, |before, element| f(before, element));
    }

    /// Takes position `index` out of `axis` in place, and moves the later ones down.
    ///
    /// The removed elements go to the end and are hidden: they are dropped with the buffer, and the owner
    /// of a mutable view still sees them there.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// a.remove_index(Axis(1), 1);
    /// assert_eq!(a, array![[1, 3], [4, 6]]);
    /// ```
    ///
    /// # Panics
    /// If `index` is out of bounds. With `Axis(k)`, also if the type fixes that length. Also if `axis` is out
    /// of range.
    #[track_caller]
    #[doc(alias = "delete")]
    pub fn remove_index<E: Grows<S>>(&mut self, axis: impl AxisOf<S, Extent = E>, index: usize)
    where
        D: DataMut,
    {
        const OPERATION: &str = "remove_index";
        let axis = self.axis_index(OPERATION, axis);
        let len = self.shape()[axis];
        if index >= len {
            let details = [Detail::Count(index), Detail::Count(axis), Detail::Shape(self.shape())];
            let template = "index {} is out of bounds for axis {} of shape {}";
            fail(&ShapeError::new(ErrorKind::OutOfBounds, OPERATION, template, &details));
        }
        // Tried on a view first, so that a refusal leaves the elements where they were.
        rearrange_in_place(OPERATION, &mut self.view().data, |region| {
            region.narrow_axis(OPERATION, axis, 0, len - 1)
        })
        .or_panic();
        for_neighbours(self.view_mut(), axis, index, core::mem::swap);
        rearrange_in_place(OPERATION, &mut self.data, |region| {
            region.narrow_axis(OPERATION, axis, 0, len - 1)
        })
        .or_panic();
    }

    /// The differences between neighbours along `axis`, taken `order` times. The axis gets shorter by
    /// `order`, down to 0. Each order is one pass and one new array. That length becomes `_`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let squares = array![1, 4, 9, 16];
    /// assert_eq!(squares.diff(1, Ax::<0>), array![3, 5, 7]);
    /// assert_eq!(squares.diff(2, Ax::<0>), array![2, 2]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    #[must_use]
    pub fn diff<Out: Shape>(&self, order: usize, axis: impl AxisOf<S, Replaced<Dyn> = Out>) -> Array<T, Out>
    where
        T: Clone + Sub<Output = T>,
    {
        let () = Storable::<T, Out>::CHECK;
        let axis = self.axis_index("diff", axis);
        let whole = self.view().retyped::<Out>("diff");
        match order.min(self.shape()[axis]) {
            0 => whole.to_owned(),
            order => (1..order).fold(differences(whole, axis), |last, _| differences(last.view(), axis)),
        }
    }
}

/// Whether to finish one lane after another, and not to advance all of them a subview at a time.
#[inline]
pub(crate) fn lanes_are_quicker(lens: &[usize], strides: &[isize], axis: usize) -> bool {
    let reach = strides[axis].unsigned_abs();
    lens.iter().zip(strides).all(|(&len, stride)| len <= 1 || stride.unsigned_abs() >= reach)
}

/// Calls `f` with each pair of neighbours along `axis`, from position `start` on.
#[inline]
fn for_neighbours<T, S: Shape>(
    view: ArrayViewMut<'_, T, S>,
    axis: usize,
    start: usize,
    mut f: impl FnMut(&mut T, &mut T),
) {
    const OPERATION: &str = "accumulate";
    if view.is_empty() {
        return;
    }
    if lanes_are_quicker(view.shape(), view.strides(), axis) {
        for lane in view.cut_lanes::<Dyn, S::Smaller>(OPERATION, Axis(axis)) {
            lane.into_iter().skip(start).reduce(|before, element| {
                f(before, element);
                element
            });
        }
    } else {
        view.cut_across::<Dyn, S::Smaller>(OPERATION, Axis(axis)).skip(start).reduce(
            |before, mut subview| {
                Zip::from(before).and(&mut subview).for_each(&mut f);
                subview
            },
        );
    }
}

/// The first differences along `axis`, which is not empty and has a run-time length.
fn differences<T: Clone + Sub<Output = T>, S: Shape>(view: ArrayView<'_, T, S>, axis: usize) -> Array<T, S> {
    let part = |slice: Slice| {
        ArrayView::<T, S>::new(rearrange("diff", view.data, |region| region.slice_axis("diff", axis, slice)))
    };
    let (later, earlier) = (part(Slice::new(1, None, 1)), part(Slice::new(0, Some(-1), 1)));
    Zip::from(later).and(earlier).map_collect(|later, earlier| later.clone() - earlier.clone())
}
