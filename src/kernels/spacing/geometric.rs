//! Values with equal ratios. They are worked out to about 90 bits, so one that a float can hold is exact.

use super::rounding::{Ieee, rounded};
use crate::kernels::double::{Double, Scaled, two_to};
use num_traits::Float;

/// After so many multiplications a value is worked out afresh, so that their errors do not add up.
const RUN: usize = 1024;

/// The bits after the point that a mantissa keeps. Without its noise, a tie such as 10²³ is seen to be one.
const PLACES: i32 = 82;

/// Logarithms beyond this would overflow the exponent of a run. No float's comes near it.
const LARGEST_LOGARITHM: f64 = 1e5;

/// Positive values whose logarithms are evenly spaced.
pub(crate) struct Geometric {
    first_logarithm: Double,
    step: Double,
    ratio: Scaled,
    value: Scaled,
    position: usize,
}

impl Geometric {
    /// From one positive number to another, if both are finite.
    pub(crate) fn between<T: Ieee>(start: T, end: T, gaps: usize) -> Option<Self> {
        if !start.is_finite() || !end.is_finite() {
            return None;
        }
        let [first, last] = [start, end].map(|value| Scaled::new(value.into()).ln());
        // Most powers of ten are not floats. Taken as what they stand for, they have the others between them.
        let (first, last) = decade(start, first).zip(decade(end, last)).unwrap_or((first, last));
        Self::new(first, last, gaps)
    }

    /// The powers of `base` from one exponent to another, unless it is not positive or a number is extreme.
    pub(crate) fn powers<T: Ieee>([base, start, end]: [T; 3], gaps: usize) -> Option<Self> {
        let [base, start, end]: [f64; 3] = [base.into(), start.into(), end.into()];
        if !(base > 0.0 && base.is_finite()) {
            return None;
        }
        let logarithm = Scaled::new(base).ln();
        Self::new(logarithm.times(start), logarithm.times(end), gaps)
    }

    fn new(first: Double, last: Double, gaps: usize) -> Option<Self> {
        (first.high.abs() < LARGEST_LOGARITHM && last.high.abs() < LARGEST_LOGARITHM).then(|| {
            let step = last.minus(first).over(gaps.max(1) as f64);
            Self {
                first_logarithm: first,
                step,
                ratio: Scaled::exp(step),
                value: Scaled::new(1.0),
                position: 0,
            }
        })
    }

    /// The value at the next position, of `gaps + 1`.
    #[inline]
    pub(crate) fn advance<T: Ieee>(&mut self) -> T {
        self.value = if self.position.is_multiple_of(RUN) {
            Scaled::exp(self.first_logarithm.plus(self.step.times(self.position as f64)))
        } else {
            self.value.times(self.ratio)
        };
        self.position += 1;
        nearest(self.value)
    }
}

/// The logarithm of the power of ten that rounds to `value`, if one does.
fn decade<T: Ieee>(value: T, logarithm: Double) -> Option<Double> {
    let exact = Double::LN_10.times(Float::round(logarithm.high / Double::LN_10.high));
    let near = exact.minus(logarithm).high.abs() <= T::epsilon().into();
    (near && nearest::<T>(Scaled::exp(exact)) == value).then_some(exact)
}

#[inline]
fn nearest<T: Ieee>(Scaled { mantissa: Double { high, low }, exponent }: Scaled) -> T {
    let high = i128::from((high * two_to(60)) as i64) << (PLACES - 60);
    let low = ((low * two_to(PLACES + 2)) as i64 + 2) >> 2;
    rounded((high + i128::from(low)) as u128, exponent - PLACES)
}
