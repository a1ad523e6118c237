//! The largest elements of each lane.

use crate::array::scratch::Scratch;
use crate::array::{Array, ArrayBase, ArrayView, ArrayViewMut};
use crate::kernels::number::is_nan;
use crate::kernels::order::sort::nan_last;
use crate::shape::build_error::{Blank, BuildError};
use crate::shape::rules::AxisOf;
use crate::shape::{
    Axis, Detail, Dyn, ErrorKind, Extent, Fixed, IntoShape, Order, Rank, Shape, ShapeError, checked_shape,
};
use crate::storage::{Data, Owned, assert_storable};
use core::cmp::Ordering;

const OPERATION: &str = "top_k";

/// The least room for candidates. With less, a small `k` would spend its time on choosing among them.
const FEWEST_CANDIDATES: usize = 32;

/// An element, and its position in its lane.
type Candidate<'a, T> = (&'a T, usize);

type Largest<T, S> = (Array<T, S>, Array<usize, S>);

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The `k` largest elements of each lane along `axis`, largest first, and their positions in the lane.
    /// They take the place of that axis. `k` is a number, or the likes of `shape![5]` for a fixed length.
    ///
    /// Equal elements keep their order. NaN counts as the largest, so the first position is that of `argmax`.
    /// A lane of n elements takes O(n + k log k).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let scores = array![[0.1, 0.7, 0.2], [0.4, 0.2, 0.4]];
    /// let (best, classes) = scores.top_k(shape![2], Ax::<1>)?;
    /// assert_eq!(best, array![[0.7, 0.2], [0.4, 0.4]]);
    /// assert_eq!(classes, array![[1, 2], [0, 2]]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` is out of range, or shorter than `k`. A fixed `k` above a fixed length is a build error.
    #[inline]
    #[allow(clippy::type_complexity)]
    #[doc(alias = "topk", alias = "nlargest", alias = "argpartition", alias = "largest")]
    pub fn top_k<K: Extent, E: Extent, Out: Shape>(
        &self,
        k: impl IntoShape<Rank<1, K>>,
        axis: impl AxisOf<S, Extent = E, Replaced<K> = Out>,
    ) -> Result<(Array<T, Out>, Array<usize, Out>), ShapeError>
    where
        T: Clone + PartialOrd,
    {
        let largest = const { checked_largest::<T, S::Loose, K, E, Out>() };
        let axis = axis.within(OPERATION, self.shape())?;
        let [k] = Order::with_shape(OPERATION, k)?.0.to_raw();
        if k > self.shape()[axis] {
            let details = [Detail::Count(k), Detail::Count(axis), Detail::Shape(self.shape())];
            let template = "cannot take {} elements from axis {} of shape {}";
            return Err(ShapeError::new(ErrorKind::OutOfBounds, OPERATION, template, &details));
        }
        let mut lens = self.raw_dim().to_raw();
        lens.as_mut()[axis] = k;
        Ok(largest(self.view().retyped(OPERATION), axis, checked_shape(OPERATION, lens.as_ref())?))
    }
}

/// [`largest`], after the checks at build time. The first that fails is the only error.
#[track_caller]
const fn checked_largest<T: Clone + PartialOrd, S: Shape, K: Extent, Len: Extent, Out: Shape>()
-> fn(ArrayView<'_, T, S>, usize, Out) -> Largest<T, Out> {
    if let (Some(k), Some(len)) = (K::LEN, Len::LEN)
        && k > len
    {
        BuildError::raise(
            "cannot take the # largest from an axis of length #",
            &[Blank::Count(k), Blank::Count(len)],
        );
    }
    assert_storable::<T, Out>();
    assert_storable::<usize, Out>();
    Scratch::<Candidate<'_, T>, Rank<2, Fixed<2>, K>>::assert();
    largest::<T, S, K, Out>
}

fn largest<T: Clone + PartialOrd, S: Shape, K: Extent, Out: Shape>(
    array: ArrayView<'_, T, S>,
    axis: usize,
    shape: Out,
) -> Largest<T, Out> {
    let mut positions = Array::filled(shape, 0);
    let Some(any) = array.first().filter(|_| !positions.is_empty()) else {
        return (ArrayBase::new(Owned::build(shape, |_| {})), positions);
    };
    let mut values = Array::filled(shape, any.clone());
    let mut fill = |room: &mut [_]| {
        let values = values.view_mut().cut_lanes::<Dyn, S::Smaller>(OPERATION, Axis(axis));
        let positions = positions.view_mut().cut_lanes::<Dyn, S::Smaller>(OPERATION, Axis(axis));
        let lanes = array.cut_lanes::<Dyn, S::Smaller>(OPERATION, Axis(axis));
        for ((lane, values), positions) in lanes.zip(values).zip(positions) {
            choose(lane, room, values, positions);
        }
    };
    match 2 * shape[axis] {
        ..=FEWEST_CANDIDATES => fill(&mut [(any, 0); FEWEST_CANDIDATES]),
        room => Scratch::<_, Rank<2, Fixed<2>, K>>::with(room, (any, 0), fill),
    }
    (values, positions)
}

/// Collects the elements that beat the last of the best so far. Whenever `room` is full, which is at least
/// twice as long as the results, only the best stay.
fn choose<'a, T: Clone + PartialOrd>(
    lane: ArrayView<'a, T, Rank<1>>,
    room: &mut [Candidate<'a, T>],
    mut values: ArrayViewMut<'_, T, Rank<1>>,
    mut positions: ArrayViewMut<'_, usize, Rank<1>>,
) {
    let (k, mut held, mut bar) = (values.len(), 0, None);
    lane.into_iter().enumerate().for_each(|(position, element)| {
        if bar.is_some_and(|bar| element <= bar || is_nan(bar)) {
            return;
        }
        room[held] = (element, position);
        held += 1;
        if held == room.len() {
            (held, bar) = (k, Some(room.select_nth_unstable_by(k - 1, best_first).1.0));
        }
    });
    room[..held].select_nth_unstable_by(k - 1, best_first);
    room[..k].sort_unstable_by(best_first);
    for (rank, &(element, position)) in room[..k].iter().enumerate() {
        values[rank].clone_from(element);
        positions[rank] = position;
    }
}

#[inline]
fn best_first<T: PartialOrd>(a: &Candidate<'_, T>, b: &Candidate<'_, T>) -> Ordering {
    nan_last(b.0, a.0).then(a.1.cmp(&b.1))
}
