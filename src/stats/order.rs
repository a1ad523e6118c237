//! Puts just enough of an array in order to read quantiles from it.

use super::interpolation::{Interpolation, Number, Quantile, RankPosition, checked_bits};
use super::{EmptyInput, QuantileError};
use crate::kernels::number::is_nan;
#[cfg(feature = "alloc")]
use crate::kernels::order::bracket::bracket;
use crate::kernels::order::select::{Swappable, partition, select, select_least};
use crate::kernels::strided::Line;
#[cfg(feature = "alloc")]
use crate::storage::Storable;
use crate::{Array, ArrayBase, ArrayViewMut, Axis, Data, DataMut, Extent, Rank, Shape};
use core::ops::Range;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum Nan {
    Propagate,
    Skip,
}

/// Quantiles that are known to be valid. Each kind is a type, so that a median links only what it needs.
pub(super) trait Wanted: Copy {
    fn count(self) -> usize {
        1
    }

    /// Where the quantile lies among `len` values, if it is the only one.
    #[cfg(feature = "alloc")]
    fn sole_position(self, len: usize) -> Option<RankPosition>;

    /// Gives `emit` the number and value of each quantile of the first `len` slots, which hold numbers.
    fn read<T: Number>(
        self,
        slots: &mut (impl Swappable<T> + ?Sized),
        len: usize,
        emit: &mut impl FnMut(usize, T),
    );
}

#[derive(Clone, Copy)]
pub(super) struct Median;

impl Wanted for Median {
    #[cfg(feature = "alloc")]
    fn sole_position(self, len: usize) -> Option<RankPosition> {
        Some(RankPosition::median(len))
    }

    #[inline]
    fn read<T: Number>(
        self,
        slots: &mut (impl Swappable<T> + ?Sized),
        len: usize,
        emit: &mut impl FnMut(usize, T),
    ) {
        emit(0, find(slots, len, RankPosition::median(len)));
    }
}

#[derive(Clone, Copy)]
pub(super) struct OneQuantile {
    bits: u64,
    interpolation: Interpolation,
}

impl OneQuantile {
    #[inline]
    pub(super) fn new(Quantile { q, interpolation }: Quantile) -> Result<Self, QuantileError> {
        Ok(Self { bits: checked_bits(q).ok_or(QuantileError::InvalidQuantile(q))?, interpolation })
    }
}

impl Wanted for OneQuantile {
    #[cfg(feature = "alloc")]
    fn sole_position(self, len: usize) -> Option<RankPosition> {
        Some(RankPosition::new(self.bits, self.interpolation, len))
    }

    #[inline]
    fn read<T: Number>(
        self,
        slots: &mut (impl Swappable<T> + ?Sized),
        len: usize,
        emit: &mut impl FnMut(usize, T),
    ) {
        emit(0, find(slots, len, RankPosition::new(self.bits, self.interpolation, len)));
    }
}

#[derive(Clone, Copy)]
pub(super) struct Several<'a> {
    qs: Line<'a, f64>,
    interpolation: Interpolation,
}

impl<'a> Several<'a> {
    #[inline]
    pub(super) fn new(qs: Line<'a, f64>, interpolation: Interpolation) -> Result<Self, QuantileError> {
        match qs.iter().find(|&[&q]| checked_bits(q).is_none()) {
            Some([&q]) => Err(QuantileError::InvalidQuantile(q)),
            None => Ok(Self { qs, interpolation }),
        }
    }

    #[inline]
    fn bits(self) -> impl Iterator<Item = u64> {
        self.qs.iter().filter_map(|[&q]| checked_bits(q))
    }

    #[inline]
    fn positions(self, len: usize) -> impl Iterator<Item = RankPosition> {
        self.bits().map(move |bits| RankPosition::new(bits, self.interpolation, len))
    }

    /// Places the middle quantile, which splits the range for the others. What they need outside `range`
    /// is in place already.
    fn place_sorted<T: Number>(
        self,
        slots: &mut (impl Swappable<T> + ?Sized),
        range: Range<usize>,
        len: usize,
    ) {
        let middle = self.qs.len() / 2;
        let part = |qs| Self { qs, ..self };
        if let Some(position) = part(self.qs.skip(middle)).positions(len).next() {
            place(slots, range.clone(), position);
            part(self.qs.take(middle)).place_sorted(slots, range.start..range.end.min(position.below), len);
            part(self.qs.skip(middle + 1)).place_sorted(
                slots,
                range.start.max(position.above() + 1)..range.end,
                len,
            );
        }
    }
}

impl Wanted for Several<'_> {
    #[cfg(feature = "alloc")]
    fn sole_position(self, _: usize) -> Option<RankPosition> {
        None
    }

    fn count(self) -> usize {
        self.qs.len()
    }

    fn read<T: Number>(
        self,
        slots: &mut (impl Swappable<T> + ?Sized),
        len: usize,
        emit: &mut impl FnMut(usize, T),
    ) {
        if self.bits().is_sorted() {
            self.place_sorted(slots, 0..len, len);
        } else if self.count() > len.ilog2() as usize {
            sort(slots, 0..len);
        } else {
            return self
                .positions(len)
                .enumerate()
                .for_each(|(index, position)| emit(index, find(slots, len, position)));
        }
        for (index, position) in self.positions(len).enumerate() {
            emit(index, position.between(slots.get(position.below), slots.get(position.above())));
        }
    }
}

#[derive(Clone, Copy)]
pub(super) struct Query<W>(pub(super) W, pub(super) Nan);

impl<W: Wanted> Query<W> {
    /// Gives `emit` the number and value of each quantile. Fails if there is nothing but what it skips,
    /// and then emits NaN if there is any.
    #[inline]
    fn answer<T: Number>(
        self,
        slots: &mut (impl Swappable<T> + ?Sized),
        emit: &mut impl FnMut(usize, T),
    ) -> Result<(), EmptyInput> {
        let (Self(wanted, nan), all) = (self, slots.len());
        let len = (0..all).filter(|&index| !is_nan(&slots.get(index))).count();
        if len == 0 || (len < all && nan == Nan::Propagate) {
            let found = (0..all).map(|index| slots.get(index)).find(is_nan).ok_or(EmptyInput)?;
            (0..wanted.count()).for_each(|index| emit(index, found));
            return if nan == Nan::Skip { Err(EmptyInput) } else { Ok(()) };
        }
        if len < all {
            partition(slots, 0..all, |value| !is_nan(value));
        }
        wanted.read(slots, len, emit);
        Ok(())
    }

    /// [`answer`](Self::answer) from a copy of `values`, or of just those near the quantile.
    #[cfg(feature = "alloc")]
    fn answer_from_copy<T: Number>(
        self,
        values: &[T],
        emit: &mut impl FnMut(usize, T),
    ) -> Result<(), EmptyInput> {
        let mut copy = alloc::vec::Vec::with_capacity(values.len());
        if !values.is_empty()
            && let Some(position) = self.0.sole_position(values.len())
            && let Some(skipped) = bracket(values, position.below..=position.above(), &mut copy)
        {
            let len = copy.len();
            emit(0, find(&mut copy[..], len, position.without_first(skipped)));
            return Ok(());
        }
        crate::storage::prefer_huge_pages(&copy);
        copy.clear();
        copy.extend_from_slice(values);
        self.answer(&mut copy[..], emit)
    }
}

#[inline]
fn find<T: Number>(slots: &mut (impl Swappable<T> + ?Sized), len: usize, position: RankPosition) -> T {
    place(slots, 0..len, position);
    position.between(slots.get(position.below), slots.get(position.above()))
}

/// Puts the values that `position` needs where sorting would, as far as they lie in `range`.
fn place<T: Number>(slots: &mut (impl Swappable<T> + ?Sized), range: Range<usize>, position: RankPosition) {
    if range.contains(&position.below) {
        select(slots, range.clone(), position.below);
    }
    if position.above() > position.below && range.contains(&position.above()) {
        select_least(slots, position.above()..range.end);
    }
}

fn sort<T: Number>(slots: &mut (impl Swappable<T> + ?Sized), range: Range<usize>) {
    if range.len() > 1 {
        let middle = range.start + range.len() / 2;
        select(slots, range.clone(), middle);
        sort(slots, range.start..middle);
        sort(slots, middle + 1..range.end);
    }
}

/// A view that is not contiguous, numbered in row-major order.
struct Scattered<'a, T, S: Shape>(ArrayViewMut<'a, T, S>);

impl<T, S: Shape> Scattered<'_, T, S> {
    #[inline(always)]
    fn index(&self, mut place: usize) -> S::Index {
        let mut index = self.0.raw_dim().to_raw();
        if let [first, rest @ ..] = index.as_mut() {
            for position in rest.iter_mut().rev() {
                (*position, place) = (place % *position, place / *position);
            }
            *first = place;
        }
        S::index_from(index)
    }
}

impl<T: Copy, S: Shape> Swappable<T> for Scattered<'_, T, S> {
    #[inline]
    fn len(&self) -> usize {
        self.0.len()
    }

    #[inline]
    fn get(&self, place: usize) -> T {
        self.0[self.index(place)]
    }

    #[inline]
    fn set(&mut self, place: usize, value: T) {
        let index = self.index(place);
        self.0[index] = value;
    }
}

impl<T: Number, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    #[inline]
    pub(super) fn select_in_copy<W: Wanted, F: FnMut(usize, T)>(
        &self,
        request: Query<W>,
        emit: F,
    ) -> Result<(), EmptyInput> {
        // The user did not ask for the copy, so one that is too large for the stack goes to the heap. Only
        // the function that the constant picks is instantiated.
        #[cfg(feature = "alloc")]
        let select = const {
            if Storable::<T, S>::OVERSIZED {
                |array: &Self, request, emit| array.boxed().select_in_own_copy(request, emit)
            } else {
                Self::select_in_own_copy::<W, F>
            }
        };
        #[cfg(not(feature = "alloc"))]
        let select = Self::select_in_own_copy;
        select(self, request, emit)
    }

    #[inline]
    fn select_in_own_copy<W: Wanted, F: FnMut(usize, T)>(
        &self,
        request: Query<W>,
        mut emit: F,
    ) -> Result<(), EmptyInput> {
        #[cfg(feature = "alloc")]
        if const { !crate::shape::is_inline::<S>() }
            && let Some(values) = self.as_slice_memory_order()
        {
            return request.answer_from_copy(values, &mut emit);
        }
        #[cfg(feature = "alloc")]
        let copy_of = Self::to_owned;
        // Through the constant, so that its error is the only one.
        #[cfg(not(feature = "alloc"))]
        let copy_of = const {
            let () = WorkingCopy::<S>::CHECK;
            Self::to_owned as fn(&Self) -> Array<T, S>
        };
        request.answer(copy_of(self).fresh_elements(), &mut emit)
    }

    /// Gives `emit` the place of a lane, and the number and value of a quantile.
    #[inline]
    pub(super) fn select_in_copied_lanes<E: Extent>(
        &self,
        axis: usize,
        request: Query<impl Wanted>,
        emit: impl FnMut(usize, usize, T),
    ) {
        #[cfg(feature = "alloc")]
        let select = const {
            if Storable::<T, Rank<1, E>>::OVERSIZED {
                Self::select_in_lane_copies::<E::AsBoxed, _, _>
            } else {
                Self::select_in_lane_copies::<E, _, _>
            }
        };
        #[cfg(not(feature = "alloc"))]
        let select = Self::select_in_lane_copies::<E, _, _>;
        select(self, axis, request, emit);
    }

    #[inline]
    fn select_in_lane_copies<E: Extent, W: Wanted, F: FnMut(usize, usize, T)>(
        &self,
        axis: usize,
        request: Query<W>,
        mut emit: F,
    ) {
        if self.is_empty() {
            return;
        }
        #[cfg(feature = "alloc")]
        let filled = Array::filled;
        #[cfg(not(feature = "alloc"))]
        let filled = const {
            let () = WorkingCopy::<Rank<1, E>>::CHECK;
            Array::<T, Rank<1, E>>::filled as fn(Rank<1, E>, T) -> Array<T, Rank<1, E>>
        };
        let mut copy: Array<T, _> = filled(Rank::<1, E>::from_raw([self.shape()[axis]]), T::zero());
        let copy = copy.fresh_elements();
        self.strided().for_each_panel(axis, |panel, places| {
            for column in 0..panel.width() {
                copy.iter_mut().zip(panel.column(column).iter()).for_each(|(slot, [&value])| *slot = value);
                // A lane with no number has emitted NaN, which is its result.
                let _ = request.answer(&mut *copy, &mut |index, value| emit(places.of(column), index, value));
            }
        });
    }
}

impl<T: Number, S: Shape, D: DataMut<Elem = T, Shape = S>> ArrayBase<T, D> {
    #[inline]
    pub(super) fn select_in_place(
        &mut self,
        request: Query<impl Wanted>,
        mut emit: impl FnMut(usize, T),
    ) -> Result<(), EmptyInput> {
        match self.as_slice_memory_order_mut() {
            Some(values) => request.answer(values, &mut emit),
            None => request.answer(&mut Scattered(self.view_mut()), &mut emit),
        }
    }

    /// As [`select_in_copied_lanes`](Self::select_in_copied_lanes).
    #[inline]
    pub(super) fn select_in_lanes(
        &mut self,
        axis: usize,
        request: Query<impl Wanted>,
        mut emit: impl FnMut(usize, usize, T),
    ) {
        for (place, mut lane) in self.lanes_mut(Axis(axis)).enumerate() {
            // A lane with no number has emitted NaN, which is its result.
            let _ = lane.select_in_place(request, |index, value| emit(place, index, value));
        }
    }
}

/// The copy of shape `S` that a quantile of `&self` reorders. The public methods name the check, so that its
/// error shows the user's line.
pub(super) struct WorkingCopy<S>(core::marker::PhantomData<S>);

impl<S: Shape> WorkingCopy<S> {
    pub(super) const CHECK: () = assert_copyable(cfg!(feature = "alloc") || crate::shape::is_inline::<S>());
}

/// A function, so that the error does not quote the message a second time.
#[track_caller]
const fn assert_copyable(possible: bool) {
    assert!(
        possible,
        "a median or quantile of a run-time or `box` length copies it to the heap, and the `alloc` feature is \
         off; use the `_mut` form, such as `median_mut`, which reorders the elements in place"
    );
}
