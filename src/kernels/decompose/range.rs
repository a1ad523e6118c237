//! Keeps tiny and huge numbers from underflowing or overflowing on the way to a result that would not.
//!
//! Numbers are *moderate* between `1 / step()` and `step()`, so that a product of three is still a normal
//! number. Others are multiplied by a power of the step, which changes no digit.
#![forbid(unsafe_code)]

use super::block::dot;
use super::vectors::{largest, multiply};
use super::{LinalgErrorKind, Outcome};
use crate::kernels::number::tiny;
use num_traits::Float;

/// 2 to the power `SINGLE` for `f32`, and to the power `DOUBLE` for `f64`.
#[inline(always)]
pub(super) fn power_of_two<T: Float, const SINGLE: i32, const DOUBLE: i32>() -> T {
    let power = if const { size_of::<T>() >= 8 } {
        T::from(f64::from_bits(((1023 + DOUBLE) as u64) << 52))
    } else if const { size_of::<T>() >= 4 } {
        T::from(f32::from_bits(((127 + SINGLE) as u32) << 23))
    } else {
        // Half precision has an eighth of the exponents.
        T::from(f32::from_bits(((127 + SINGLE / 8) as u32) << 23))
    };
    power.unwrap_or_else(T::one)
}

#[inline(always)]
fn step<T: Float>() -> T {
    power_of_two::<T, 32, 256>()
}

#[inline(always)]
pub(super) fn is_moderate<T: Float>(magnitude: T) -> bool {
    (magnitude >= step::<T>().recip()) & (magnitude <= step())
}

#[inline(always)]
pub(super) fn is_moderate_square<T: Float>(square: T) -> bool {
    let limit = step::<T>() * step();
    (square >= limit.recip()) & (square <= limit)
}

/// What to do with a matrix that has both huge and tiny elements.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Tiny {
    /// Leave the huge ones huge.
    Keep,
    /// Let the tiny ones underflow.
    Lose,
}

/// Makes the largest magnitude moderate, and returns the power of the step that it multiplied by.
#[inline]
pub(super) fn moderate<T: Float>(values: &mut [T], policy: Tiny) -> Outcome<i32> {
    if is_moderate_square(dot(values, values)) { Ok(0) } else { moderate_slowly(values, policy) }
}

#[cold]
fn moderate_slowly<T: Float>(values: &mut [T], policy: Tiny) -> Outcome<i32> {
    let (mut most, mut least, mut steps) = (T::zero(), T::infinity(), 0);
    for value in &*values {
        let size = value.abs();
        if !size.is_finite() {
            return Err(LinalgErrorKind::NotFinite);
        }
        most = if size > most { size } else { most };
        least = if size < least && size > T::zero() { size } else { least };
    }
    while most > T::zero() && most < step::<T>().recip() {
        (most, steps) = (most * step(), steps + 1);
    }
    while most > step() && (policy == Tiny::Lose || least / step() >= tiny()) {
        (most, least, steps) = (most / step(), least / step(), steps - 1);
    }
    rescale(values, steps);
    Ok(steps)
}

/// Multiplies by the step to the power `steps`.
#[inline]
pub(crate) fn rescale<T: Float>(values: &mut [T], steps: i32) {
    for _ in 0..steps.unsigned_abs() {
        multiply(values, if steps > 0 { step() } else { step::<T>().recip() });
    }
}

#[inline]
pub(super) fn rescaled<T: Float>(mut value: T, steps: i32) -> T {
    rescale(core::slice::from_mut(&mut value), steps);
    value
}

/// [`rescale`] for a result, which must come out finite.
#[inline]
pub(crate) fn restore<T: Float>(values: &mut [T], steps: i32) -> Outcome {
    rescale(values, steps);
    let is_finite = dot(values, values).is_finite() || values.iter().all(|value| value.is_finite());
    if is_finite { Ok(()) } else { Err(LinalgErrorKind::Overflow) }
}

/// Multiplies by the square root of what [`rescale`] would.
pub(super) fn rescale_root<T: Float>(values: &mut [T], steps: i32) {
    let root = power_of_two::<T, 16, 128>();
    for _ in 0..steps.unsigned_abs() {
        multiply(values, if steps > 0 { root } else { root.recip() });
    }
}

/// The Euclidean length.
#[inline]
pub(super) fn length<T: Float>(values: &[T]) -> T {
    let square = dot(values, values);
    if is_moderate_square(square) { square.sqrt() } else { length_by_ratios(values) }
}

#[cold]
fn length_by_ratios<T: Float>(values: &[T]) -> T {
    let most = largest(values);
    if most == T::zero() {
        return most;
    }
    most * values.iter().fold(T::zero(), |sum, &value| sum + (value / most) * (value / most)).sqrt()
}

/// A product of any number of finite factors: `value` times the step to the power `steps`.
#[derive(Clone, Copy)]
pub(crate) struct ScaledProduct<T> {
    value: T,
    steps: i64,
}

impl<T: Float> ScaledProduct<T> {
    #[inline]
    pub(crate) fn new(value: T, steps: i64) -> Self {
        Self { value, steps }.moderated()
    }

    #[inline]
    fn moderated(mut self) -> Self {
        while !is_moderate(self.value.abs()) && self.value != T::zero() && self.value.is_finite() {
            self = if self.value.abs() > T::one() {
                Self { value: self.value / step(), steps: self.steps + 1 }
            } else {
                Self { value: self.value * step(), steps: self.steps - 1 }
            };
        }
        self
    }

    #[inline]
    pub(super) fn times(self, factor: T) -> Self {
        if is_moderate((self.value * factor).abs()) {
            return Self { value: self.value * factor, ..self };
        }
        let factor = Self::new(factor, self.steps);
        Self::new(self.value * factor.value, factor.steps)
    }

    #[inline]
    pub(crate) fn value(self) -> Outcome<T> {
        if self.steps == 0 {
            return Ok(self.value);
        }
        // That many steps cross the whole range of the type.
        let value = rescaled(self.value, self.steps.clamp(-8, 8) as i32);
        if value.is_finite() { Ok(value) } else { Err(LinalgErrorKind::Overflow) }
    }

    /// The sign, which is zero for zero, and the logarithm of the magnitude.
    pub(crate) fn sign_and_ln(self) -> (T, T) {
        if self.value == T::zero() {
            return (T::zero(), T::neg_infinity());
        }
        let steps = T::from(self.steps).unwrap_or_else(T::nan);
        (self.value.signum(), self.value.abs().ln() + steps * step::<T>().ln())
    }
}
