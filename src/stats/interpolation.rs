//! Where a quantile lies among sorted values, and the value there.
//!
//! `q` is taken apart into integers, so that a quantile of `f32` or of integers needs no `f64` arithmetic.

use super::ratio::Ratio;
use crate::kernels::number::{Integer, half};
use crate::same_type::return_if_float;
use num_traits::{Float, Num, clamp_max, clamp_min};

/// A type that has quantiles and histograms: every float and integer, and any `T: Float`.
pub trait Number: Copy + PartialOrd + Num + num_traits::NumCast {}

impl<T: Copy + PartialOrd + Num + num_traits::NumCast> Number for T {}

/// What a quantile is when it falls between two elements. The names and meanings are NumPy's.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[doc(alias = "Interpolate")]
pub enum Interpolation {
    /// The point that far along the line between them. Integers are rounded down, with a `q` such as 0.6 taken
    /// as the fraction that it stands for.
    #[default]
    Linear,
    /// The lesser.
    Lower,
    /// The greater.
    Higher,
    /// The nearer. A tie goes to the one at an even position.
    Nearest,
    /// Halfway between them. Integers are rounded down.
    Midpoint,
}

/// Which quantile to take. It converts from a `q`, which is interpolated linearly, and from
/// `(q, Interpolation)`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Quantile {
    pub(super) q: f64,
    pub(super) interpolation: Interpolation,
}

impl From<f64> for Quantile {
    #[inline]
    fn from(q: f64) -> Self {
        Self { q, interpolation: Interpolation::Linear }
    }
}

impl From<(f64, Interpolation)> for Quantile {
    #[inline]
    fn from((q, interpolation): (f64, Interpolation)) -> Self {
        Self { q, interpolation }
    }
}

/// The bits of `q`, which rise with it, if it is from 0 to 1.
#[inline]
pub(super) fn checked_bits(q: f64) -> Option<u64> {
    let bits = if q.to_bits() == (-0_f64).to_bits() { 0 } else { q.to_bits() };
    (bits <= 1_f64.to_bits()).then_some(bits)
}

/// `numerator / 2^places`.
#[derive(Clone, Copy)]
struct BinaryFloat {
    numerator: u64,
    places: u32,
}

impl BinaryFloat {
    const ZERO: Self = Self { numerator: 0, places: 1 };
    const HALF: Self = Self { numerator: 1, places: 1 };

    /// The product as `f64` would round it, so that 0.1 of 10 is 1 and not a little more. The product
    /// must be less than 2^53.
    #[inline]
    fn times(self, factor: u64) -> Self {
        let exact = self.numerator as u128 * factor as u128;
        let dropped = (u128::BITS - exact.leading_zeros()).saturating_sub(f64::MANTISSA_DIGITS);
        let odd = (exact >> dropped) & 1;
        let rounded = if dropped == 0 { exact } else { (exact + (1 << (dropped - 1)) - 1 + odd) >> dropped };
        Self { numerator: rounded as u64, places: self.places.saturating_sub(dropped) }
    }

    #[inline]
    fn whole(self) -> u64 {
        self.numerator.unbounded_shr(self.places)
    }

    #[inline]
    fn fraction(self) -> Self {
        Self { numerator: self.numerator - self.whole().unbounded_shl(self.places), ..self }
    }

    /// For a fraction that is not zero.
    #[inline]
    fn cmp_half(self) -> core::cmp::Ordering {
        self.numerator.cmp(&(1 << (self.places - 1).min(63)))
    }

    #[inline]
    fn to_float<T: Float>(self) -> T {
        (0..self.places).fold(T::from(self.numerator).unwrap_or_else(T::nan), |value, _| value * half())
    }
}

/// A point among sorted values: a fraction of the way from the one at `below` to the next.
#[derive(Clone, Copy)]
pub(super) struct RankPosition {
    pub(super) below: usize,
    fraction: BinaryFloat,
    /// For a linear quantile: its `q`, the last position, and `below` among all the values.
    exact: Option<(Ratio, u64, u64)>,
}

impl RankPosition {
    /// For `len` values, at least one, and the [`checked_bits`] of a `q`.
    #[inline]
    pub(super) fn new(bits: u64, interpolation: Interpolation, len: usize) -> Self {
        let (exponent, mantissa) = ((bits >> 52) as u32, bits & ((1 << 52) - 1));
        let numerator = mantissa | (u64::from(exponent > 0) << 52);
        let spare = numerator.trailing_zeros().min(52);
        let q = BinaryFloat { numerator: numerator >> spare, places: 1075 - exponent.max(1) - spare };
        let point = q.times(len as u64 - 1);
        let (below, fraction) = (point.whole() as usize, point.fraction());
        let at = |above: bool| Self {
            below: below + usize::from(above),
            fraction: BinaryFloat::ZERO,
            exact: None,
        };
        match interpolation {
            _ if fraction.numerator == 0 => at(false),
            Interpolation::Linear => {
                let q = Ratio { mantissa: numerator, places: q.places + spare };
                Self { below, fraction, exact: Some((q, len as u64 - 1, below as u64)) }
            }
            Interpolation::Lower => at(false),
            Interpolation::Higher => at(true),
            Interpolation::Nearest => at(fraction.cmp_half().then((below % 2).cmp(&0)).is_gt()),
            Interpolation::Midpoint => Self { below, fraction: BinaryFloat::HALF, exact: None },
        }
    }

    /// For `len` values, at least one.
    #[inline]
    pub(super) fn median(len: usize) -> Self {
        Self {
            below: (len - 1) / 2,
            fraction: BinaryFloat { numerator: (len as u64 - 1) % 2, ..BinaryFloat::HALF },
            exact: None,
        }
    }

    /// The same point, once the least `count` values are left out.
    #[cfg(feature = "alloc")]
    #[inline]
    pub(super) fn without_first(self, count: usize) -> Self {
        Self { below: self.below - count, ..self }
    }

    /// The last position whose value is needed.
    #[inline]
    pub(super) fn above(self) -> usize {
        self.below + usize::from(self.fraction.numerator != 0)
    }

    /// The value, given those at `below` and `above`.
    #[inline]
    pub(super) fn between<T: Number>(self, low: T, high: T) -> T {
        if low == high {
            return low;
        }
        return_if_float!(T, |same| same.back(between_floats(
            same.value(low),
            same.value(high),
            self.fraction
        )));
        if let Some(integer) = Integer::<T>::check() {
            let (low, gap) = (integer.key(&low), integer.key(&high) - integer.key(&low));
            return integer
                .value(low + self.exact.map_or(gap / 2, |(q, last, below)| q.part_of(gap, last, below)));
        }
        let part = (high - low).to_f64().and_then(|gap| T::from(gap * self.fraction.to_float::<f64>()));
        part.map_or(low, |part| clamp_max(low + part, high))
    }
}

#[inline]
fn between_floats<T: Float>(low: T, high: T, fraction: BinaryFloat) -> T {
    if !low.is_finite() || !high.is_finite() {
        return low + high;
    }
    // Halving is exact for numbers this large, and keeps their sum and difference finite.
    let scale = if low.abs().max(high.abs()) > T::max_value() * half() { half() } else { T::one() };
    let (start, end) = (low * scale, high * scale);
    let middle = (start + end) * half();
    // Each half starts from its own end and stops at the middle, so the value never falls as the fraction rises.
    let value = match fraction.cmp_half() {
        core::cmp::Ordering::Less => clamp_max(start + (end - start) * fraction.to_float(), middle),
        core::cmp::Ordering::Equal => middle,
        core::cmp::Ordering::Greater => {
            let rest = BinaryFloat { numerator: (1 << fraction.places) - fraction.numerator, ..fraction };
            clamp_min(end - (end - start) * rest.to_float(), middle)
        }
    };
    // Halving may have rounded a subnormal end.
    clamp_max(clamp_min(value / scale, low), high)
}
