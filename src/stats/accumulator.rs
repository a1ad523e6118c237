//! Moments and extrema of data that arrives in pieces.

use super::EmptyInput;
use crate::kernels::moments::central::{Powers, kurtosis, moments, skewness};
use crate::kernels::number::{float, scale_for};
use crate::kernels::order::extrema::{MAX, MIN};
use crate::kernels::strided::Operands;
use crate::kernels::sum::compensated::Compensated;
use crate::{ArrayLike, ArrayView, Shape};
use num_traits::Float;

/// The count, mean, variance, skewness, kurtosis and extrema of all the values it has been given.
///
/// It takes single values or whole arrays, and merges with another accumulator by Pébay's formulas. It
/// is `Copy` and needs no allocator. Its sums are compensated and kept in units of the data's range, so a
/// long stream, a large offset and extreme magnitudes cost no accuracy. NaN propagates.
///
/// Subnormal numbers are the exception. The running mean is rounded to a multiple of the least of them, so each
/// push or merge can put half of that into the mean and the deviation. The array methods have no such error.
///
/// The same calls in the same order give the same bits on every machine. For results that do not depend
/// on the number of threads, cut the data into pieces of a fixed size and merge them in a fixed order.
///
/// ```
/// use rankwise::{prelude::*, stats::Accumulator};
///
/// let mut here = Accumulator::new();
/// here.push(2.0);
/// here.push(4.0);
/// let there = Accumulator::from_array(&array![[4.0, 4.0, 5.0], [5.0, 7.0, 9.0]]);
///
/// here.merge(&there);
/// assert_eq!((here.count(), here.mean()?, here.max()?), (8, 5.0, 9.0));
/// assert_eq!(here.std(0.0)?, 2.0);
/// # Ok::<(), rankwise::stats::EmptyInput>(())
/// ```
///
/// # Errors
/// Every statistic but the count is `EmptyInput` until there is a value.
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias = "Welford", alias = "RunningStats")]
pub struct Accumulator<T> {
    count: u64,
    min: T,
    max: T,
    /// A power of two near 1 / (max − min).
    scale: T,
    /// This and the sums mean nothing once an extreme is not finite.
    mean: Compensated<T>,
    /// Of the second, third and fourth powers of the scaled deviations from the mean.
    sums: [Compensated<T>; 3],
}

/// The scale is left alone while the scaled range is within this factor of 1.
const SCALE_SLACK: usize = 1024;

impl<T: Float> Accumulator<T> {
    /// An accumulator with no values.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// let seen = Accumulator::<f64>::new();
    /// assert!(seen.count() == 0 && seen.mean().is_err());
    /// ```
    #[inline]
    #[must_use]
    pub fn new() -> Self {
        Self { count: 0, ..Self::single(T::zero()) }
    }

    /// An accumulator of the elements of `values`. This is much faster than pushing them one by one.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Accumulator};
    ///
    /// let seen = Accumulator::from_array(&array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]]);
    /// assert_eq!((seen.count(), seen.mean()?), (6, 4.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn from_array<S: Shape>(values: impl ArrayLike<T, Shape = S>) -> Self {
        Self::from_operands(ArrayView::of(&values).operands())
    }

    /// Adds one value.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// let mut seen = Accumulator::new();
    /// seen.push(1.0);
    /// seen.push(4.0);
    /// assert_eq!(seen.mean()?, 2.5);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn push(&mut self, value: T) {
        self.merge(&Self::single(value));
    }

    /// Adds the elements of `values`.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// let mut seen = Accumulator::new();
    /// for batch in [[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]] {
    ///     seen.push_array(batch);
    /// }
    /// assert_eq!(seen.mean()?, 4.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn push_array<S: Shape>(&mut self, values: impl ArrayLike<T, Shape = S>) {
        self.merge(&Self::from_array(values));
    }

    /// Adds all the values that `other` has been given.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// let mut seen = Accumulator::from_array([1.0, 2.0, 6.0]);
    /// seen.merge(&Accumulator::from_array([3.0, 5.0, 7.0]));
    /// assert_eq!((seen.count(), seen.mean()?), (6, 4.0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    pub fn merge(&mut self, other: &Self) {
        *self = self.merged(*other);
    }

    /// The accumulator of the values of both, for use in a `fold` or `reduce`.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// let parts = [[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]].map(Accumulator::<f64>::from_array);
    /// assert_eq!(parts.into_iter().fold(Accumulator::new(), Accumulator::merged).mean()?, 4.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn merged(self, other: Self) -> Self {
        // Moving the mean of the larger part is the smaller and more accurate step.
        let (mut large, mut small) = if self.count >= other.count { (self, other) } else { (other, self) };
        if small.count == 0 {
            return large;
        }
        let (large_count, small_count) = (large.weight(), small.weight());
        large.count = large.count.saturating_add(small.count);
        large.min = if MIN.beats(&small.min, &large.min) { small.min } else { large.min };
        large.max = if MAX.beats(&small.max, &large.max) { small.max } else { large.max };
        if !large.is_finite() {
            return large;
        }
        let (range, slack) = (large.max - large.min, float::<T>(SCALE_SLACK));
        if range > T::zero() && (range * large.scale > slack || range * large.scale * slack < T::one()) {
            large.rescale(scale_for(range));
        }
        small.rescale(large.scale);

        let scale = large.scale;
        let delta = (small.mean.sum * scale - large.mean.sum * scale)
            - (small.mean.excess - large.mean.excess) * scale;
        let (a, b) = (large_count / large.weight(), small_count / large.weight());
        let ([a2, a3, _], [b2, b3, b4]) = (large.sums.map(|sum| sum.sum), small.sums.map(|sum| sum.sum));
        let (square, [three, four, six]) = (delta * delta, [3, 4, 6].map(float::<T>));
        let between = square * large_count * b;
        large.mean.add(delta * b / scale);
        large.sums[0].add(b2 + between);
        large.sums[1].add(b3 + delta * (between * (a - b) + three * (a * b2 - b * a2)));
        let fourth = square * (between * (a * a - a * b + b * b) + six * (a * a * b2 + b * b * a2));
        large.sums[2].add(b4 + fourth + four * delta * (a * b3 - b * a3));
        large
    }

    /// The number of values.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// assert_eq!(Accumulator::from_array([3.0, 5.0, 7.0]).count(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub fn count(&self) -> u64 {
        self.count
    }

    /// The least value.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// assert_eq!(Accumulator::from_array([3.0, 5.0, 7.0]).min()?, 3.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there is no value yet.
    #[inline]
    pub fn min(&self) -> Result<T, EmptyInput> {
        if self.count == 0 { Err(EmptyInput) } else { Ok(self.min) }
    }

    /// The greatest value.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// assert_eq!(Accumulator::from_array([3.0, 5.0, 7.0]).max()?, 7.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there is no value yet.
    #[inline]
    pub fn max(&self) -> Result<T, EmptyInput> {
        if self.count == 0 { Err(EmptyInput) } else { Ok(self.max) }
    }

    /// The arithmetic mean.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// assert_eq!(Accumulator::from_array([3.0, 5.0, 7.0]).mean()?, 5.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there is no value yet.
    #[inline]
    pub fn mean(&self) -> Result<T, EmptyInput> {
        let extremes = self.min()? + self.max;
        Ok(if self.is_finite() { num_traits::clamp(self.mean.sum, self.min, self.max) } else { extremes })
    }

    /// The variance, Σ(x − μ)² / (n − `ddof`), or NaN unless `ddof` is less than n.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// assert_eq!(Accumulator::from_array([3.0, 5.0, 7.0]).var(1.0)?, 4.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there is no value yet.
    #[inline]
    pub fn var(&self, ddof: T) -> Result<T, EmptyInput> {
        Ok(self.scaled_variance(ddof)? / self.scale / self.scale)
    }

    /// The standard deviation: the square root of [`var`](Self::var), even if that is not representable.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// assert_eq!(Accumulator::from_array([3.0, 5.0, 7.0]).std(1.0)?, 2.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there is no value yet.
    #[inline]
    pub fn std(&self, ddof: T) -> Result<T, EmptyInput> {
        Ok(self.scaled_variance(ddof)?.sqrt() / self.scale)
    }

    /// The skewness, μ₃ / σ³. NaN if all values are equal.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// assert_eq!(Accumulator::from_array([3.0, 5.0, 7.0]).skewness()?, 0.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there is no value yet.
    #[inline]
    pub fn skewness(&self) -> Result<T, EmptyInput> {
        Ok(skewness(self.weight(), self.squares()?, self.sums[1].sum))
    }

    /// Pearson's kurtosis, μ₄ / σ⁴. NaN if all values are equal.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// assert!((Accumulator::<f64>::from_array([3.0, 5.0, 7.0]).kurtosis()? - 1.5).abs() < 1e-14);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there is no value yet.
    #[inline]
    pub fn kurtosis(&self) -> Result<T, EmptyInput> {
        Ok(kurtosis(self.weight(), self.squares()?, self.sums[2].sum))
    }

    /// The whole state as a count and plain numbers, to store or send. The numbers are finite if every
    /// value was. [`from_parts`](Self::from_parts) restores it exactly.
    ///
    /// In order they are the minimum, the maximum, a scale s, and then four pairs (a, b), each standing for
    /// a − b: the mean, and Σ(s(x − μ))ᵖ for p = 2, 3 and 4.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// let (count, [min, max, ..]) = Accumulator::from_array([3.0, 5.0, 7.0]).to_parts();
    /// assert_eq!((count, min, max), (3, 3.0, 7.0));
    /// ```
    #[must_use]
    pub fn to_parts(&self) -> (u64, [T; 11]) {
        let (mean, [m2, m3, m4]) = (self.mean, self.sums);
        let Self { min, max, scale, .. } = *self;
        (
            self.count,
            [min, max, scale, mean.sum, mean.excess, m2.sum, m2.excess, m3.sum, m3.excess, m4.sum, m4.excess],
        )
    }

    /// The accumulator that [`to_parts`](Self::to_parts) described, or `None` if no values could lead to
    /// these parts: the extrema are reversed, the scale is not positive and finite, or the squares are negative.
    ///
    /// ```
    /// use rankwise::stats::Accumulator;
    ///
    /// let (count, parts) = Accumulator::from_array([3.0, 5.0, 7.0]).to_parts();
    /// assert_eq!(Accumulator::from_parts(count, parts).unwrap().var(1.0)?, 4.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    pub fn from_parts(count: u64, parts: [T; 11]) -> Option<Self> {
        let [min, max, scale, ..] = parts;
        let [mean, m2, m3, m4] = [3, 5, 7, 9].map(|at| Compensated { sum: parts[at], excess: parts[at + 1] });
        let impossible = min > max || scale <= T::zero() || !scale.is_finite() || m2.sum < T::zero();
        (!impossible).then_some(Self { count, min, max, scale, mean, sums: [m2, m3, m4] })
    }

    #[inline]
    fn single(value: T) -> Self {
        let (mean, sums) = (Compensated::new(value), [Compensated::new(T::zero()); 3]);
        Self { count: 1, min: value, max: value, scale: T::one(), mean, sums }
    }

    fn from_operands(values: Operands<'_, T>) -> Self {
        let (Some(min), Some(max)) = (MIN.of_all(values), MAX.of_all(values)) else { return Self::new() };
        let mut result = Self { count: values.len() as u64, max, ..Self::single(min) };
        if result.is_finite() && min < max {
            let found = moments(values, Powers::<4>);
            let [_, sums @ ..] = found.central_sums();
            (result.scale, result.sums) = (found.frame.scale, sums.map(Compensated::new));
            result.mean = Compensated::new(found.frame.shift / result.scale);
            result.mean.add(found.residual / result.scale);
        }
        result
    }

    #[inline]
    fn weight(&self) -> T {
        T::from(self.count).unwrap_or_else(T::infinity)
    }

    #[inline]
    fn is_finite(&self) -> bool {
        self.min.is_finite() && self.max.is_finite()
    }

    #[inline]
    fn rescale(&mut self, scale: T) {
        if scale != self.scale {
            let change = scale / self.scale;
            for (index, sum) in self.sums.iter_mut().enumerate() {
                for _ in 0..index + 2 {
                    *sum = Compensated { sum: sum.sum * change, excess: sum.excess * change };
                }
            }
            self.scale = scale;
        }
    }

    #[inline]
    fn squares(&self) -> Result<T, EmptyInput> {
        self.min().map(|_| if self.is_finite() { self.sums[0].sum } else { T::nan() })
    }

    #[inline]
    fn scaled_variance(&self, ddof: T) -> Result<T, EmptyInput> {
        let (squares, freedom) = (self.squares()?, self.weight() - ddof);
        Ok(if freedom > T::zero() { squares / freedom } else { T::nan() })
    }
}

impl<T: Float> Default for Accumulator<T> {
    fn default() -> Self {
        Self::new()
    }
}

impl<T: Float> Extend<T> for Accumulator<T> {
    fn extend<Values: IntoIterator<Item = T>>(&mut self, values: Values) {
        values.into_iter().for_each(|value| self.push(value));
    }
}

impl<T: Float> FromIterator<T> for Accumulator<T> {
    fn from_iter<Values: IntoIterator<Item = T>>(values: Values) -> Self {
        values.into_iter().map(Self::single).sum()
    }
}

/// Merges the accumulators in order.
impl<T: Float> core::iter::Sum for Accumulator<T> {
    fn sum<Parts: Iterator<Item = Self>>(parts: Parts) -> Self {
        parts.fold(Self::new(), Self::merged)
    }
}
