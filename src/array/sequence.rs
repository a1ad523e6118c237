//! Vectors of evenly spaced numbers.
#![forbid(unsafe_code)]

use super::ArrayBase;
use crate::shape::rules::Sequence;
use crate::shape::{IntoShape, OrPanic, Order, Shape, checked_shape};
use crate::storage::{DataOwned, Owned, Storable};
use num_traits::Float;

/// # Evenly spaced values
///
/// `len` is a number for a run-time length, or the likes of `shape![4]` for a fixed one.
impl<T, S: Shape, D: DataOwned<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// `len` values with equal differences. The first is `start`, and the last is exactly `end`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Array::linspace(0.0, 1.0, 5), array![0.0, 0.25, 0.5, 0.75, 1.0]);
    /// let inline: Array<f32, Shape![3]> = Array::linspace(2.0, 1.0, shape![3]);
    /// assert_eq!(inline, array![2.0, 1.5, 1.0]);
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn linspace<Len: Shape + Sequence<S>>(start: T, end: T, len: impl IntoShape<Len>) -> Self
    where
        T: Float,
    {
        let () = Storable::<T, S>::CHECK;
        let (shape, _) = Order::with_shape("linspace", len).or_panic();
        Self::tabulated(shape, evenly(start, end, shape[0]))
    }

    /// `len` powers of `base`, with exponents spaced evenly from `start` to `end`. A negative `base` gives
    /// the negated powers of its magnitude.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Array::logspace(2.0, 0.0, 3.0, 4), array![1.0, 2.0, 4.0, 8.0]);
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn logspace<Len: Shape + Sequence<S>>(base: T, start: T, end: T, len: impl IntoShape<Len>) -> Self
    where
        T: Float,
    {
        let () = Storable::<T, S>::CHECK;
        let (shape, _) = Order::with_shape("logspace", len).or_panic();
        let exponent = evenly(start, end, shape[0]);
        Self::tabulated(shape, |position| base.signum() * base.abs().powf(exponent(position)))
    }

    /// `len` values with equal ratios. The first is exactly `start`, and the last exactly `end`.
    ///
    /// It is `None` if an end is zero or NaN, or the signs differ.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn geomspace<Len: Shape + Sequence<S>>(start: T, end: T, len: impl IntoShape<Len>) -> Option<Self>
    where
        T: Float,
    {
        let () = Storable::<T, S>::CHECK;
        let (shape, _) = Order::with_shape("geomspace", len).or_panic();
        let zero = T::zero();
        if !(start > zero && end > zero || start < zero && end < zero) {
            return None;
        }
        let exponent = evenly(start.abs().log2(), end.abs().log2(), shape[0]);
        Some(Self::tabulated(shape, |position| match position {
            0 => start,
            _ if position == shape[0] - 1 => end,
            _ => start.signum() * exponent(position).exp2(),
        }))
    }

    #[inline]
    #[track_caller]
    fn tabulated(len: impl Shape, value: impl Fn(usize) -> T) -> Self {
        let shape = checked_shape::<S>("sequence", len.lens()).or_panic();
        Self::owning(Owned::build(shape, |filler| {
            (0..shape[0]).for_each(|position| filler.push(value(position)));
        }))
    }
}

#[cfg(feature = "alloc")]
impl<T, S: Shape, D: DataOwned<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The values `start`, `start + step` and so on: `(end - start) / step` of them, rounded up, or none if
    /// that is negative.
    ///
    /// Rounding can add a value at about `end`, so prefer [`linspace`](Self::linspace) for a step that is
    /// not exact. For integers, collect a Rust range.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Array::range(0.0, 2.0, 0.5), array![0.0, 0.5, 1.0, 1.5]);
    /// assert_eq!(Array::from_iter(0..3), array![0, 1, 2]);
    /// ```
    ///
    /// # Panics
    /// If `step` is zero, an argument is NaN, or the values are too many.
    #[track_caller]
    #[must_use]
    #[doc(alias = "arange")]
    pub fn range(start: T, end: T, step: T) -> Self
    where
        T: Float,
        crate::Rank<1>: Sequence<S>,
    {
        assert!(step != T::zero(), "range: the step is zero");
        let steps = ((end - start) / step).ceil();
        // A step that dwarfs the distance rounds the quotient to zero, but `start` is still in the range.
        let least = usize::from(if step > T::zero() { start < end } else { start > end });
        let Some(len) = (if steps <= T::zero() { Some(least) } else { steps.to_usize() }) else {
            panic!("range: the number of values, `(end - start) / step`, is NaN or too large")
        };
        Self::tabulated(crate::Rank::<1>::from_raw([len]), |position| match position {
            0 => start,
            _ => start + step * float(position),
        })
    }
}

/// The value at each of `len` positions from `start` to `end`.
#[inline]
fn evenly<T: Float>(start: T, end: T, len: usize) -> impl Fn(usize) -> T {
    let gaps: T = float(len.saturating_sub(1));
    let step = (end - start) / gaps;
    move |position| match position {
        0 => start,
        _ if position == len - 1 || start == end => end,
        _ if step.is_normal() => start + step * float(position),
        _ => {
            // The distance overflowed, or the step lost its precision.
            let fraction = float::<T>(position) / gaps;
            start * (T::one() - fraction) + end * fraction
        }
    }
}

#[inline(always)]
fn float<T: Float>(count: usize) -> T {
    T::from(count).unwrap_or_else(T::infinity)
}
