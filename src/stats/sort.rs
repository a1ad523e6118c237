//! Order statistics of a vector, found by moving its elements.

use super::input::Input;
use crate::apart::apart;
use crate::kernels::order::sort::place_with_vectors;
use crate::shape::rules::Sortable;
use crate::shape::{Detail, ErrorKind, OrPanic, fail};
use crate::{ArrayBase, ArrayViewMut1, Axis, Data, DataMut, Rank, Shape, ShapeError};
use core::cmp::Ordering;
#[cfg(feature = "alloc")]
use {crate::AsView, alloc::collections::BTreeMap, alloc::vec::Vec};

/// What a vector would hold at some positions if it were sorted. This trait is sealed, and not in the prelude.
///
/// Each method leaves the elements in another order. For floats, which are not `Ord`, there are
/// [`partition`](ArrayBase::partition) and [`QuantileExt`](super::QuantileExt).
///
/// ```
/// use rankwise::{prelude::*, stats::Sort1dExt};
///
/// let mut a = array![30, 10, 50, 20, 40];
/// assert_eq!(a.get_from_sorted_mut(1), 20);
/// assert_eq!(a.get_many_from_sorted_mut(&[4, 0])[&4], 50);
/// ```
pub trait Sort1dExt<T: Ord + Clone, S: Shape>: Input<T, S> {
    /// The element that sorting would put at `position`. It ends up there, with none greater before it and
    /// none less after it.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Sort1dExt};
    ///
    /// assert_eq!(array!["pear", "apple", "fig"].get_from_sorted_mut(1), "fig");
    /// ```
    ///
    /// # Panics
    /// If `position` is out of bounds, or an array of dynamic rank is not a vector.
    #[track_caller]
    fn get_from_sorted_mut(&mut self, position: usize) -> T
    where
        S: Sortable,
        Self::Data: DataMut,
    {
        let mut vector = self.input_mut().view_mut().try_retyped::<Rank<1>>("get_from_sorted_mut").or_panic();
        check_position("get_from_sorted_mut", position, vector.len());
        apart!(settle(&mut vector, 0, &[position]));
        vector[position].clone()
    }

    /// [`get_from_sorted_mut`](Self::get_from_sorted_mut) for each of `positions`, which are the keys.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Sort1dExt};
    ///
    /// let ends = array![30, 10, 50, 20].get_many_from_sorted_mut([3, 0]);
    /// assert_eq!(Vec::from_iter(ends), [(0, 10), (3, 50)]);
    /// ```
    ///
    /// # Panics
    /// If a position is out of bounds, or an array of dynamic rank is not a vector.
    #[cfg(feature = "alloc")]
    #[track_caller]
    fn get_many_from_sorted_mut(&mut self, positions: impl AsView<usize, Rank<1>>) -> BTreeMap<usize, T>
    where
        S: Sortable,
        Self::Data: DataMut,
    {
        let mut vector =
            self.input_mut().view_mut().try_retyped::<Rank<1>>("get_many_from_sorted_mut").or_panic();
        let mut positions: Vec<usize> = positions.as_view().to_vec();
        positions.sort_unstable();
        positions.dedup();
        if let Some(&last) = positions.last() {
            check_position("get_many_from_sorted_mut", last, vector.len());
        }
        apart!(settle(&mut vector, 0, &positions));
        positions.into_iter().map(|position| (position, vector[position].clone())).collect()
    }

    /// Moves the element at `pivot` behind all that are less and before the rest, and returns where it is.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Sort1dExt};
    ///
    /// let mut a = array![3, 1, 4, 5, 2];
    /// assert_eq!(a.partition_mut(2), 3);
    /// assert_eq!(a.slice(s![3..]), array![4, 5]);
    /// ```
    ///
    /// # Panics
    /// If `pivot` is out of bounds, or an array of dynamic rank is not a vector.
    #[track_caller]
    fn partition_mut(&mut self, pivot: usize) -> usize
    where
        S: Sortable,
        Self::Data: DataMut,
    {
        let mut vector = self.input_mut().view_mut().try_retyped::<Rank<1>>("partition_mut").or_panic();
        check_position("partition_mut", pivot, vector.len());
        vector.swap(0, pivot);
        let mut less = 0;
        for position in 1..vector.len() {
            if vector[position] < vector[0] {
                less += 1;
                vector.swap(less, position);
            }
        }
        vector.swap(0, less);
        less
    }
}

impl<T: Ord + Clone, S: Shape, D: Data<Elem = T, Shape = S>> Sort1dExt<T, S> for ArrayBase<T, D> {}

#[inline]
#[track_caller]
fn check_position(operation: &'static str, position: usize, len: usize) {
    if position >= len {
        let template = "position {} is out of bounds for length {}";
        fail(&ShapeError::new(
            ErrorKind::OutOfBounds,
            operation,
            template,
            &[position, len].map(Detail::Count),
        ));
    }
}

/// Puts the right element at each of `positions`, which rise, and count from `start` elements before `vector`.
fn settle<T: Ord>(vector: &mut ArrayViewMut1<'_, T>, start: usize, positions: &[usize]) {
    let (lower, [middle, upper @ ..]) = positions.split_at(positions.len() / 2) else { return };
    let position = middle - start;
    match vector.as_slice_mut() {
        Some(run) => {
            if !place_with_vectors(run, position..position + 1) {
                run.select_nth_unstable(position);
            }
        }
        None => select_strided(vector, position),
    }
    settle(&mut vector.slice_axis_mut(Axis(0), ..position), start, lower);
    settle(&mut vector.slice_axis_mut(Axis(0), position + 1..), middle + 1, upper);
}

/// Quickselect in three parts, so that equal elements cost nothing. The pivots are scattered, so that no
/// common order of the input is a slow one.
fn select_strided<T: Ord>(vector: &mut ArrayViewMut1<'_, T>, position: usize) {
    let (mut start, mut end, mut scatter) = (0, vector.len(), 0_u64);
    while end - start > 1 {
        scatter = scatter.wrapping_add(0x9e37_79b9_7f4a_7c15);
        vector.swap(start, start + ((u128::from(scatter) * (end - start) as u128) >> 64) as usize);
        // Those from `equal` up to `next` are equal to the pivot, and those from `greater` on are greater.
        let (mut equal, mut next, mut greater) = (start, start + 1, end);
        while next < greater {
            match vector[next].cmp(&vector[equal]) {
                Ordering::Less => {
                    vector.swap(next, equal);
                    (equal, next) = (equal + 1, next + 1);
                }
                Ordering::Equal => next += 1,
                Ordering::Greater => {
                    greater -= 1;
                    vector.swap(next, greater);
                }
            }
        }
        match position {
            _ if position < equal => end = equal,
            _ if position >= greater => start = greater,
            _ => return,
        }
    }
}
