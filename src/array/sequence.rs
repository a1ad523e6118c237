//! Vectors of evenly spaced numbers.
#![forbid(unsafe_code)]

use super::ArrayBase;
use crate::kernels::number::float;
use crate::kernels::spacing::{Geometric, Linear};
use crate::same_type::return_if_float;
use crate::shape::rules::Sequence;
use crate::shape::{IntoShape, OrPanic, Order, Shape, checked_shape};
use crate::storage::{DataOwned, Owned, Storable};
use num_traits::{Float, clamp};

/// # Evenly spaced values
///
/// `len` is a number for a run-time length, or the likes of `shape![4]` for a fixed one.
impl<T, S: Shape, D: DataOwned<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// `len` values with equal differences. The first is `start`, and the last is exactly `end`. With a
    /// `len` of 1 there is only `start`. Each `f32` or `f64` is the one nearest to its exact place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Array::linspace(0.0, 1.0, 5), array![0.0, 0.25, 0.5, 0.75, 1.0]);
    /// assert_eq!(Array::linspace(0.0, 1.0, 11)[3], 0.3);
    /// let inline: Array<f32, Shape![3]> = Array::linspace(2.0, 1.0, shape![3]);
    /// assert_eq!(inline, array![2.0, 1.5, 1.0]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn linspace<Len: Shape + Sequence<S>>(start: T, end: T, len: impl IntoShape<Len>) -> Self
    where
        T: Float,
    {
        let () = Storable::<T, S>::CHECK;
        let (shape, _) = Order::with_shape("linspace", len).or_panic();
        let len = shape[0];
        if len > 2 && start.is_finite() && end.is_finite() {
            return_if_float!(T, |same| {
                let line = Linear::new(same.value(start), same.value(end), len - 1);
                Self::between(shape, start, end, |position| same.back(line.at(position)))
            });
        }
        Self::tabulated(shape, evenly(start, end, len))
    }

    /// `len` values with equal differences from `start` on, of which the next would be `end`. This is NumPy's
    /// `linspace` with `endpoint=False`. Each `f32` or `f64` is the one nearest to its exact place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(
    ///     Array::linspace_exclusive(0.0, 360.0, shape![4]),
    ///     array![0.0, 90.0, 180.0, 270.0]
    /// );
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "endpoint")]
    pub fn linspace_exclusive<Len: Shape + Sequence<S>>(start: T, end: T, len: impl IntoShape<Len>) -> Self
    where
        T: Float,
    {
        let () = Storable::<T, S>::CHECK;
        let (shape, _) = Order::with_shape("linspace_exclusive", len).or_panic();
        let len = shape[0];
        if len > 1 && start.is_finite() && end.is_finite() {
            return_if_float!(T, |same| {
                let line = Linear::new(same.value(start), same.value(end), len);
                Self::tabulated(
                    shape,
                    |position| if position == 0 { start } else { same.back(line.at(position)) },
                )
            });
        }
        Self::tabulated(shape, evenly(start, end, len.saturating_add(1)))
    }

    /// `len` powers of `base`, with exponents spaced evenly from `start` to `end`. A negative `base` gives
    /// the negated powers of its magnitude. An `f32` or `f64` is rounded once, from about 80 bits.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Array::logspace(2.0, 0.0, 3.0, 4), array![1.0, 2.0, 4.0, 8.0]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn logspace<Len: Shape + Sequence<S>>(base: T, start: T, end: T, len: impl IntoShape<Len>) -> Self
    where
        T: Float,
    {
        let () = Storable::<T, S>::CHECK;
        let (shape, _) = Order::with_shape("logspace", len).or_panic();
        let (exponent, gaps) = (evenly(start, end, shape[0]), shape[0].saturating_sub(1));
        let plain = |position| base.abs().powf(exponent(position));
        return_if_float!(T, |same| {
            let mut powers = Geometric::powers([base.abs(), start, end].map(|value| same.value(value)), gaps);
            Self::tabulated(shape, |position| {
                base.signum()
                    * powers.as_mut().map_or_else(|| plain(position), |powers| same.back(powers.advance()))
            })
        });
        Self::tabulated(shape, |position| base.signum() * plain(position))
    }

    /// `len` values with equal ratios. The first is exactly `start`, and the last exactly `end`. With a
    /// `len` of 1 there is only `start`. An `f32` or `f64` is rounded once, from about 80 bits. If both ends are the
    /// floats nearest to powers of ten, they stand for those powers.
    ///
    /// It is `None` if an end is zero or NaN, or the signs differ.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Array::geomspace(1.0, 1000.0, 4).unwrap(), array![1.0, 10.0, 100.0, 1000.0]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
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
        let (least, most) = (start.abs().min(end.abs()), start.abs().max(end.abs()));
        let plain = |position| exponent(position).exp2();
        let signed = |magnitude: T| start.signum() * clamp(magnitude, least, most);
        return_if_float!(T, |same| {
            let gaps = shape[0].saturating_sub(1);
            let mut values = Geometric::between(same.value(start.abs()), same.value(end.abs()), gaps);
            Some(Self::between(shape, start, end, |position| {
                signed(values.as_mut().map_or_else(|| plain(position), |values| same.back(values.advance())))
            }))
        });
        Some(Self::between(shape, start, end, |position| signed(plain(position))))
    }

    /// [`tabulated`](Self::tabulated), with exactly these ends.
    #[inline]
    #[track_caller]
    fn between(len: impl Shape, start: T, end: T, mut value: impl FnMut(usize) -> T) -> Self
    where
        T: Copy,
    {
        let count = len[0];
        Self::tabulated(len, |position| match (position, value(position)) {
            (0, _) => start,
            _ if position == count - 1 => end,
            (_, value) => value,
        })
    }

    /// Calls `value` with each position in order.
    #[inline]
    #[track_caller]
    fn tabulated(len: impl Shape, value: impl FnMut(usize) -> T) -> Self {
        let shape = checked_shape::<S>("sequence", len.lens()).or_panic();
        Self::owning(Owned::build(shape, |filler| {
            filler.extend_with(shape[0], value);
        }))
    }
}

#[cfg(feature = "alloc")]
impl<T, S: Shape, D: DataOwned<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The values `start`, `start + step` and so on: `(end - start) / step` of them, rounded up, or none if
    /// that is negative.
    ///
    /// Each is `start + step * position` as floats work that out, but never beyond `end`. Rounding can add a value
    /// at about `end`, so prefer [`linspace`](Self::linspace) for a step that is not exact. For integers, collect a Rust range.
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
        // Halving is exact for ends so large that their distance overflows.
        let scale = if (end - start).is_finite() { T::one() } else { crate::kernels::number::half() };
        let steps = ((end * scale - start * scale) / step / scale).ceil();
        // A step that dwarfs the distance rounds the quotient to zero, but `start` is still in the range.
        let least = usize::from(if step > T::zero() { start < end } else { start > end });
        let Some(len) = (if steps <= T::zero() { Some(least) } else { steps.to_usize() }) else {
            panic!("range: the number of values, `(end - start) / step`, is NaN or too large")
        };
        let (least, most, unscale) = (start.min(end), start.max(end), scale.recip());
        let value = move |position: usize, count: T| {
            let value = (start * scale + step * scale * count) * unscale;
            // Two selections take half the time of `clamp` here.
            let value = if value < least { least } else { value };
            let value = if value > most { most } else { value };
            if position == 0 { start } else { value }
        };
        let shape = crate::Rank::<1>::from_raw([len]);
        if i32::try_from(len).is_ok() {
            // Only these integers convert a vector at a time.
            return Self::tabulated(shape, |position| {
                value(position, T::from(position as i32).unwrap_or_else(T::infinity))
            });
        }
        Self::tabulated(shape, |position| value(position, float(position)))
    }
}

/// The value at each of `len` positions from `start` to `end`, for any ends and any float type.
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
