//! The intervals that a histogram counts in.

use super::{BinsError, ExtremaExt, Interpolation, Number, QuantileExt};
use crate::kernels::moments::central::{Powers, moments};
use crate::kernels::number::{Integer, float, half, is_nan};
use crate::kernels::order::locate::{BATCH, Measured, UNSURE, between_edges};
use crate::kernels::spacing::{Ieee, nearest_between};
use crate::kernels::strided::{Line, VECTORS};
use crate::same_type::return_if_float;
use crate::{ArrayLike, ArrayView, Shape};
use core::ops::RangeInclusive;
use num_traits::Float;

/// Adjacent intervals to count values in. Each holds its lower edge, and the last holds its upper edge
/// too, as in NumPy. Bins are `Copy` and need no allocator: they borrow their edges or compute them.
///
/// ```
/// use rankwise::stats::Bins;
///
/// let bins = Bins::equal(4, 0.0..=2.0)?;
/// assert!(bins.edges().eq([0.0, 0.5, 1.0, 1.5, 2.0]));
/// assert_eq!([0.5, 2.0, 2.1].map(|x| bins.index_of(x)), [Some(1), Some(3), None]);
/// # Ok::<(), rankwise::stats::BinsError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[doc(alias = "Edges")]
pub struct Bins<'a, T> {
    low: T,
    high: T,
    count: usize,
    /// Empty for equal bins.
    edges: &'a [T],
}

/// A rule for the number of equal bins that suits n values. The names and rules are NumPy's, except that
/// no rule gives more bins than there are values.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BinStrategy {
    /// `FreedmanDiaconis`, but no more than twice `Sqrt` and no fewer than `Sturges`.
    #[default]
    Auto,
    /// A width of twice the interquartile range over ∛n, which outliers do not disturb. One bin if the
    /// quartiles are equal.
    FreedmanDiaconis,
    /// 2∛n bins.
    Rice,
    /// A width of σ ∛(24√π / n), the best for normal data.
    Scott,
    /// √n bins.
    Sqrt,
    /// log₂ n + 1 bins.
    Sturges,
}

impl<'a, T: Number> Bins<'a, T> {
    /// The bins between these edges, which may be infinite at the ends.
    ///
    /// ```
    /// use rankwise::stats::Bins;
    ///
    /// let ages = Bins::from_edges(&[0.0, 18.0, 65.0, f64::INFINITY])?;
    /// assert_eq!((ages.len(), ages.index_of(70.0)), (3, Some(2)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If there are fewer than two edges, or one is not greater than the one before it.
    pub fn from_edges(edges: &'a [T]) -> Result<Self, BinsError> {
        let [low, .., high] = *edges else { return Err(BinsError::NoBins) };
        match (0..edges.len()).find(|&at| is_nan(&edges[at]) || (at > 0 && edges[at] <= edges[at - 1])) {
            Some(at) => Err(BinsError::UnsortedEdge(at)),
            None => Ok(Self { low, high, count: edges.len() - 1, edges }),
        }
    }

    /// `count` bins of equal width that cover `range`.
    ///
    /// Each edge of float bins is the float nearest to its exact place. The edges of integer bins are rounded up, so each bin holds the integers that its exact interval
    /// does. A bin whose edges come out equal stays empty, unless it is the last.
    ///
    /// ```
    /// use rankwise::stats::Bins;
    ///
    /// assert!(Bins::equal(4, 0.0..=2.0)?.edges().eq([0.0, 0.5, 1.0, 1.5, 2.0]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `count` is 0, or `range` is reversed or not finite.
    pub fn equal(count: usize, range: RangeInclusive<T>) -> Result<Self, BinsError> {
        let (low, high) = range.into_inner();
        if count == 0 {
            Err(BinsError::NoBins)
        } else if !is_finite(low) || !is_finite(high) {
            Err(BinsError::NotFinite)
        } else if low > high {
            Err(BinsError::ReversedRange)
        } else {
            Ok(Self { low, high, count, edges: &[] })
        }
    }

    /// Equal bins from the least of `values` to the greatest, as many as `strategy` says.
    ///
    /// Equal values get one bin. Each bin of integers holds equally many whole numbers, so there may be fewer
    /// bins than the rule says, and they may reach past the values. This makes one copy of `values`, and works in `f64`.
    ///
    /// ```
    /// use rankwise::stats::{BinStrategy, Bins};
    ///
    /// let bins = Bins::automatic([1.0, 2.0, 7.0], BinStrategy::Sqrt)?;
    /// assert!(bins.edges().eq([1.0, 4.0, 7.0]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `values` is empty, or has a NaN or an infinity.
    #[doc(alias = "histogram_bin_edges", alias = "GridBuilder")]
    pub fn automatic<S: Shape>(
        values: impl ArrayLike<T, Shape = S>,
        strategy: BinStrategy,
    ) -> Result<Self, BinsError> {
        let values = ArrayView::of(&values);
        let one = Self::equal(1, values.min()?..=values.max()?)?;
        if one.low == one.high {
            return Ok(one);
        }
        let range = distance(one.low, one.high);
        let (len, n) = (values.len(), values.len() as f64);
        let fractions = || values.map(|&value| distance(one.low, value).over(range));
        let freedman_diaconis = || {
            let quartiles = fractions().quantiles_mut(&[0.25, 0.75], Interpolation::Linear);
            let spread = quartiles.map_or(0.0, |quartiles| quartiles[1] - quartiles[0]);
            if spread > 0.0 { Float::cbrt(n) / (2.0 * spread) } else { f64::INFINITY }
        };
        let sturges = f64::from(len.next_power_of_two().ilog2() + 1);
        let count = match strategy {
            BinStrategy::Auto => freedman_diaconis().min(2.0 * Float::sqrt(n)).max(sturges),
            BinStrategy::FreedmanDiaconis => {
                Some(freedman_diaconis()).filter(|count| count.is_finite()).unwrap_or(1.0)
            }
            BinStrategy::Rice => 2.0 * Float::cbrt(n),
            BinStrategy::Scott => {
                let deviation = moments(fractions().operands(), Powers::<2>).deviation(0.0);
                Float::cbrt(n / (24.0 * Float::sqrt(core::f64::consts::PI))) / deviation
            }
            BinStrategy::Sqrt => Float::sqrt(n),
            BinStrategy::Sturges => sturges,
        };
        let count = (Float::ceil(count) as usize).clamp(1, len);
        Ok(Integer::check().map_or(Self { count, ..one }, |integer| one.in_whole_widths(count, &integer)))
    }

    /// At most `most` bins of one whole width that cover these, and fit the type.
    fn in_whole_widths(self, most: usize, integer: &Integer<T>) -> Self {
        let (low, top) = (integer.key(&self.low), integer.key(&integer.value(u128::MAX)));
        let range = integer.key(&self.high) - low;
        // A number of bins that is a power of two always fits.
        let fitted = (2..=most as u128).rev().find_map(|most| {
            let width = range / most + 1;
            let count = range / width + 1;
            let covered = ((count - 1) * width).checked_add(width - 1)?;
            let low = low.min(top.checked_sub(covered)?);
            Some(Self {
                low: integer.value(low),
                high: integer.value(low + covered),
                count: count as usize,
                ..self
            })
        });
        fitted.unwrap_or(self)
    }

    /// The number of bins, which is at least 1.
    ///
    /// ```
    /// use rankwise::stats::Bins;
    ///
    /// assert_eq!(Bins::from_edges(&[0.0, 1.0, 10.0])?.len(), 2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    #[must_use]
    #[allow(clippy::len_without_is_empty)]
    pub fn len(&self) -> usize {
        self.count
    }

    /// The edges in order, one more than there are bins.
    ///
    /// ```
    /// use rankwise::stats::Bins;
    ///
    /// assert!(Bins::equal(2, 0.0..=1.0)?.edges().eq([0.0, 0.5, 1.0]));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn edges(&self) -> impl DoubleEndedIterator<Item = T> + use<'a, T> {
        let bins = *self;
        (0..=self.count).map(move |index| bins.edge(index))
    }

    /// The bin that holds `value`, or `None` if it is NaN or outside all of them.
    ///
    /// Takes constant time for equal bins, and otherwise a binary search.
    ///
    /// ```
    /// use rankwise::stats::Bins;
    ///
    /// let bins = Bins::equal(2, 0.0..=1.0)?;
    /// assert_eq!(
    ///     [0.0, 0.5, 1.0, 1.5].map(|x| bins.index_of(x)),
    ///     [Some(0), Some(1), Some(1), None]
    /// );
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    #[must_use]
    pub fn index_of(&self, value: T) -> Option<usize> {
        self.finder()(value)
    }

    /// [`index_of`](Self::index_of), with all that does not depend on the value worked out once.
    #[inline(always)]
    pub(super) fn finder(&self) -> impl Fn(T) -> Option<usize> + Copy + use<'a, T> {
        let (bins, last, ruler) = (*self, self.count - 1, self.ruler());
        #[inline(always)]
        move |value| {
            if !(value >= bins.low && value <= bins.high) {
                return None;
            }
            let index = if let [_, inner @ .., _] = bins.edges {
                Some(inner.partition_point(|&edge| edge <= value))
            } else if let Some(integer) = Integer::<T>::check() {
                // An edge is rounded up, so this quotient is exact.
                let from_low = |value| u64::try_from(integer.key(value) - integer.key(&bins.low)).ok();
                let scaled = from_low(&value).and_then(|distance| distance.checked_mul(bins.count as u64));
                scaled
                    .zip(from_low(&bins.high))
                    .and_then(|(scaled, range)| Some(scaled.checked_div(range)? as usize))
            } else {
                ruler.and_then(|ruler| bins.measured(ruler, value))
            };
            Some(index.unwrap_or_else(|| bins.searched(value)).min(last))
        }
    }

    /// Calls `found` with the position and the bin of each of `values` that has one, in order.
    #[inline]
    pub(super) fn for_each_bin(&self, values: Line<'_, T>, mut found: impl FnMut(usize, usize)) {
        let (find, mut start) = (self.finder(), 0);
        while VECTORS && values.len() - start >= BATCH && self.count < UNSURE as usize {
            let mut batch = [self.low; BATCH];
            match values.skip(start).take(BATCH).as_slices() {
                Some([run]) => batch.copy_from_slice(run),
                None => batch.iter_mut().zip(values.skip(start).iter()).for_each(|(to, [from])| *to = *from),
            }
            let Some(bins) = self.batch_of_bins(&batch) else { break };
            for (position, (bin, value)) in (start..).zip(bins.into_iter().zip(batch)) {
                if let Some(bin) = if bin == UNSURE { find(value) } else { Some(bin as usize) } {
                    found(position, bin);
                }
            }
            start += BATCH;
        }
        for (position, [&value]) in (start..).zip(values.skip(start).iter()) {
            if let Some(bin) = find(value) {
                found(position, bin);
            }
        }
    }

    fn batch_of_bins(&self, values: &[T; BATCH]) -> Option<[u32; BATCH]> {
        if !self.edges.is_empty() {
            return Some(between_edges(self.edges, values));
        }
        let ruler = self.ruler()?;
        return_if_float!(T, |same| Some(Measured::in_equal_bins(
            same.slice(values).first_chunk()?,
            same.value(self.low),
            ruler.map(|number| same.value(number)),
            self.count as u32
        )));
        None
    }

    /// For equal bins of floats: their number per unit, and the doubt in bins. That is the error of a value's place,
    /// and the distance from which an edge could round to the value.
    #[inline(always)]
    fn ruler(&self) -> Option<[T; 2]> {
        fn of<F: Ieee>(low: F, high: F, count: usize) -> Option<[F; 2]> {
            let density = float::<F>(count) / (high - low);
            let doubt =
                (low.abs() + high.abs() + F::min_positive_value()) * density * (F::epsilon() * float(8));
            (doubt < half() && density.is_normal()).then_some([density, doubt])
        }
        return_if_float!(T, |same| Some(
            of(same.value(self.low), same.value(self.high), self.count)?.map(|number| same.back(number))
        ));
        None
    }

    #[inline(always)]
    fn measured(&self, [density, doubt]: [T; 2], value: T) -> Option<usize> {
        let place = (value - self.low) * density;
        let (least, most) = ((place - doubt).to_i64()? as usize, (place + doubt).to_i64()? as usize);
        Some(if least == most || value < self.edge(most) { least } else { most })
    }

    #[inline(never)]
    fn searched(&self, value: T) -> usize {
        let (mut first, mut len) = (0, self.count);
        while len > 1 {
            let half = len / 2;
            first += if self.edge(first + half) <= value { half } else { 0 };
            len -= half;
        }
        first
    }

    #[inline]
    fn edge(&self, index: usize) -> T {
        if let Some(&edge) = self.edges.get(index) {
            return edge;
        }
        if let Some(integer) = Integer::<T>::check() {
            let (low, index, count) = (integer.key(&self.low), index as u128, self.count as u128);
            let range = integer.key(&self.high) - low;
            return integer.value(low + range / count * index + (range % count * index).div_ceil(count));
        }
        return_if_float!(T, |same| match index {
            0 => self.low,
            _ if index == self.count => self.high,
            _ => same.back(nearest_between(same.value(self.low), same.value(self.high), index, self.count)),
        });
        let (Some(steps), Some(count), true) = (T::from(index), T::from(self.count), index < self.count)
        else {
            return self.high;
        };
        let two = T::one() + T::one();
        let edge = match self.high - self.low {
            range if is_finite(range) => self.low + steps * (range / count),
            _ => (self.low / two + steps * ((self.high / two - self.low / two) / count)) * two,
        };
        if edge < self.high { edge } else { self.high }
    }
}

#[inline]
fn is_finite<T: Number>(value: T) -> bool {
    (value * T::zero()).is_zero()
}

/// The distance between two numbers, also halved for when the whole overflows.
#[derive(Clone, Copy)]
struct Distance {
    whole: f64,
    half: f64,
}

impl Distance {
    #[inline]
    fn over(self, range: Self) -> f64 {
        if range.whole.is_finite() { self.whole / range.whole } else { self.half / range.half }
    }
}

fn distance<T: Number>(low: T, high: T) -> Distance {
    let (low, high) = match Integer::<T>::check() {
        Some(integer) => (0.0, (integer.key(&high) - integer.key(&low)) as f64),
        None => (low.to_f64().unwrap_or(f64::NAN), high.to_f64().unwrap_or(f64::NAN)),
    };
    Distance { whole: high - low, half: high / 2.0 - low / 2.0 }
}
