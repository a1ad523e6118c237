//! Sorting and partitioning the lanes along an axis.

use crate::array::{Array, ArrayBase, ArrayViewMut};
#[cfg(feature = "std")]
use crate::kernels::order::sort::positions::{has_keys, sorted_positions};
use crate::kernels::order::sort::{nan_last, place_rank, sort};
use crate::shape::rules::AxisOf;
use crate::shape::{AxisArg, Detail, Dyn, ErrorKind, Rank, Shape, ShapeError, fail};
use crate::storage::{Data, DataMut, Storable};
use core::cmp::Ordering;

/// # Sorting
///
/// Each lane along the axis is ordered by itself, in O(n log n). NaN, which is any value that is not
/// comparable with itself, goes last.
///
/// If the ordering is not consistent, the order of the result is unspecified and the call may panic. Even
/// then, or if the ordering itself panics, each lane keeps all of its elements.
///
/// A heap array or a view with run-time lengths may allocate room for one lane, if its lanes have gaps.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// Sorts each lane along `axis` in place, in rising order. Equal elements may change places.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[3.0, f64::NAN, 1.0], [2.0, 9.0, 0.0]];
    /// a.sort_axis(Ax::<1>);
    /// assert_eq!(a.slice(s![.., ..2]), array![[1.0, 3.0], [0.0, 2.0]]);
    /// assert!(a[[0, 2]].is_nan());
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    #[doc(alias = "sort")]
    pub fn sort_axis(&mut self, axis: impl AxisOf<S>)
    where
        T: Clone + PartialOrd,
        D: DataMut,
    {
        self.reorder_lanes("sort_axis", axis, nan_last, |run, _| _ = sort(run));
    }

    /// [`sort_axis`](Self::sort_axis) in the order of `compare`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.sort_axis_by(Ax::<1>, |x, y| y.cmp(x));
    /// assert_eq!(a, array![[3, 2, 1], [6, 5, 4]]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    pub fn sort_axis_by(&mut self, axis: impl AxisOf<S>, compare: impl FnMut(&T, &T) -> Ordering)
    where
        T: Clone,
        D: DataMut,
    {
        self.reorder_lanes("sort_axis_by", axis, compare, |run, compare| run.sort_unstable_by(compare));
    }

    /// For each lane along `axis`, the positions of its elements in rising order. Equal elements keep their
    /// order. [`take_along_axis`](Self::take_along_axis) applies the result. The shape type stays.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(
    ///     array![[30, 10, 20], [5, 5, 1]].argsort_axis(Ax::<1>),
    ///     array![[1, 2, 0], [2, 0, 1]]
    /// );
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    #[must_use]
    #[doc(alias = "argsort")]
    pub fn argsort_axis(&self, axis: impl AxisOf<S>) -> Array<usize, S>
    where
        T: PartialOrd,
    {
        let () = Storable::<usize, S>::CHECK;
        #[cfg(feature = "std")]
        if const { !crate::shape::is_inline::<S>() } && has_keys::<T>() {
            return self.positions_of_numbers(self.axis_index("argsort_axis", axis));
        }
        self.positions_in_order("argsort_axis", axis, nan_last)
    }

    /// [`argsort_axis`](Self::argsort_axis) in the order of `compare`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![20, 10, 30].argsort_axis_by(Ax::<0>, |x, y| y.cmp(x)), array![2, 0, 1]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    #[must_use]
    pub fn argsort_axis_by(
        &self,
        axis: impl AxisOf<S>,
        compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Array<usize, S> {
        let () = Storable::<usize, S>::CHECK;
        self.positions_in_order("argsort_axis_by", axis, compare)
    }

    /// A copy in which position `kth` of each lane along `axis` has the element that sorting would put
    /// there, with none greater before it and none less after it. It takes linear time, except for lanes
    /// with gaps when there is no allocator or the shape is fixed.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let parted = array![7, 1, 5, 2, 6].partition(2, Ax::<0>);
    /// assert_eq!(parted[2], 5);
    /// assert!(parted.slice(s![..2]).less(5).all());
    /// ```
    ///
    /// # Panics
    /// If the array has elements and the axis has no position `kth`. Also if `axis` is out of range.
    #[track_caller]
    #[must_use]
    pub fn partition(&self, kth: usize, axis: impl AxisOf<S>) -> Array<T, S>
    where
        T: Clone + PartialOrd,
    {
        let () = Storable::<T, S>::CHECK;
        let position = self.axis_index("partition", axis);
        if kth >= self.shape()[position] && !self.is_empty() {
            fail(&past_the_axis("partition", kth, position, self.shape()));
        }
        let mut result = self.to_owned();
        result.reorder_lanes("partition", axis, nan_last, |run, _| place_rank(run, kth));
        result
    }

    /// Runs `reorder` on each lane as a slice, or else sorts the lane by `compare`.
    #[track_caller]
    fn reorder_lanes<Compare: FnMut(&T, &T) -> Ordering>(
        &mut self,
        operation: &'static str,
        axis: impl AxisArg,
        mut compare: Compare,
        reorder: impl Fn(&mut [T], &mut Compare),
    ) where
        T: Clone,
        D: DataMut,
    {
        let is_empty = self.is_empty();
        let lanes = self.view_mut().cut_lanes::<Dyn, S::Smaller>(operation, axis);
        if !is_empty {
            let mut sorter = LaneSorter::for_shape::<S>();
            lanes.for_each(|lane| sorter.reorder(lane, &mut compare, &reorder));
        }
    }

    #[cfg(feature = "std")]
    fn positions_of_numbers(&self, axis: usize) -> Array<usize, S> {
        let (mut result, len) = (Array::zeros(self.raw_dim()), self.shape()[axis]);
        let step = crate::layout::count(&self.shape()[axis + 1..]);
        let (out, mut apart) =
            (result.fresh_elements(), alloc::vec![0; if step > 1 && !self.is_empty() { len } else { 0 }]);
        if !out.is_empty() {
            self.strided().for_each_panel(axis, |panel, places| {
                for column in 0..panel.width() {
                    let (lane, place) = (panel.column(column), places.of(column));
                    if step == 1 {
                        sorted_positions(lane, &mut out[place * len..][..len]);
                    } else {
                        sorted_positions(lane, &mut apart);
                        let slots = out[place / step * step * len + place % step..].iter_mut().step_by(step);
                        slots.zip(&apart).for_each(|(slot, &position)| *slot = position);
                    }
                }
            });
        }
        result
    }

    #[track_caller]
    fn positions_in_order(
        &self,
        operation: &'static str,
        axis: impl AxisArg,
        mut compare: impl FnMut(&T, &T) -> Ordering,
    ) -> Array<usize, S> {
        let lanes = self.view().cut_lanes::<Dyn, S::Smaller>(operation, axis);
        let mut result = Array::zeros(self.raw_dim());
        if self.is_empty() {
            return result;
        }
        let mut sorter = LaneSorter::for_shape::<S>();
        for (keys, mut order) in lanes.zip(result.view_mut().cut_lanes::<Dyn, S::Smaller>(operation, axis)) {
            order.iter_mut().enumerate().for_each(|(position, slot)| *slot = position);
            // Ties go by position, which makes the sort stable without a buffer.
            let mut by_key = |&a: &usize, &b: &usize| compare(&keys[a], &keys[b]).then(a.cmp(&b));
            sorter.reorder(order, &mut by_key, |run, by_key| run.sort_unstable_by(by_key));
        }
        result
    }
}

#[cold]
pub(crate) fn past_the_axis(
    operation: &'static str,
    index: usize,
    axis: usize,
    lens: &[usize],
) -> ShapeError {
    let details = [Detail::Count(index), Detail::Count(axis), Detail::Shape(lens)];
    let template = "index {} is out of bounds for axis {} of shape {}";
    ShapeError::new(ErrorKind::OutOfBounds, operation, template, &details)
}

/// Orders lanes that may have gaps.
struct LaneSorter<T> {
    /// Room for one lane. Fixed shapes have none, since they never allocate.
    #[cfg(feature = "alloc")]
    buffer: Option<alloc::vec::Vec<T>>,
    element: core::marker::PhantomData<T>,
}

impl<T: Clone> LaneSorter<T> {
    #[cfg_attr(not(feature = "alloc"), allow(clippy::extra_unused_type_parameters))]
    fn for_shape<S: Shape>() -> Self {
        Self {
            #[cfg(feature = "alloc")]
            buffer: (!crate::shape::is_inline::<S>()).then(alloc::vec::Vec::new),
            element: core::marker::PhantomData,
        }
    }

    fn reorder<Compare: FnMut(&T, &T) -> Ordering>(
        &mut self,
        mut lane: ArrayViewMut<'_, T, Rank<1>>,
        compare: &mut Compare,
        reorder: impl Fn(&mut [T], &mut Compare),
    ) {
        if let Some(run) = lane.as_slice_mut() {
            return reorder(run, compare);
        }
        #[cfg(feature = "alloc")]
        if let Some(buffer) = &mut self.buffer {
            buffer.clear();
            buffer.extend(lane.iter().cloned());
            reorder(buffer, compare);
            // A swap cannot panic, so the lane is never left half written.
            return lane.iter_mut().zip(buffer).for_each(|(slot, element)| core::mem::swap(slot, element));
        }
        heapsort(lane, compare);
    }
}

fn heapsort<T>(mut lane: ArrayViewMut<'_, T, Rank<1>>, compare: &mut impl FnMut(&T, &T) -> Ordering) {
    let len = lane.len();
    let mut sink = |lane: &mut ArrayViewMut<'_, T, Rank<1>>, mut parent: usize, end: usize| {
        while parent < end / 2 {
            let left = 2 * parent + 1;
            let child = left + usize::from(left + 1 < end && compare(&lane[left], &lane[left + 1]).is_lt());
            if compare(&lane[parent], &lane[child]).is_ge() {
                break;
            }
            lane.swap(parent, child);
            parent = child;
        }
    };
    for parent in (0..len / 2).rev() {
        sink(&mut lane, parent, len);
    }
    for end in (1..len).rev() {
        lane.swap(0, end);
        sink(&mut lane, 0, end);
    }
}
