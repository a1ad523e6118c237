//! The Euclidean length, the sum of the magnitudes and the greatest magnitude.
#![forbid(unsafe_code)]

use super::means::OnePass;
use crate::apart::apart;
use crate::kernels::number::{is_in_range, scale_for};
use crate::kernels::order::extrema::{MAX, MIN};
use crate::kernels::strided::Operands;
use crate::kernels::sum::terms::{Frame, Terms};
use num_traits::Float;

#[derive(Clone, Copy)]
pub(crate) struct Magnitudes<const SQUARED: bool>;

impl<T: Float, const SQUARED: bool> Terms<T, 1, 1> for Magnitudes<SQUARED> {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value]: [T; 1]) -> [T; 1] {
        let value = value * frame.scale;
        [if SQUARED { value * value } else { value.abs() }]
    }
}

#[inline]
pub(crate) fn sum_of_magnitudes<T: Float>(operands: Operands<'_, T>) -> T {
    operands.sums(Magnitudes::<false>, Frame::origin())[0]
}

#[inline]
pub(crate) fn greatest_magnitude<T: Float>(operands: Operands<'_, T>) -> T {
    let greatest = MAX.of_all(operands).map_or_else(T::zero, T::abs);
    let least = MIN.of_all(operands).map_or_else(T::zero, T::abs);
    if least > greatest { least } else { greatest }
}

pub(crate) const LENGTH: Magnitudes<true> = Magnitudes;

impl<T: Float> OnePass<T, 1, 1> for Magnitudes<true> {
    #[inline(always)]
    fn finish(self, operands: Operands<'_, T>, [squares]: [T; 1]) -> T {
        if is_in_range(squares) { squares.sqrt() } else { apart!(rescaled_length((operands,))) }
    }
}

#[inline(always)]
pub(crate) fn length<T: Float>(operands: Operands<'_, T>) -> T {
    LENGTH.of_all(operands)
}

#[cold]
#[inline(never)]
fn rescaled_length<T: Float>((operands,): (Operands<'_, T>,)) -> T {
    let greatest = greatest_magnitude(operands);
    if greatest == T::zero() || !greatest.is_finite() {
        return greatest;
    }
    let scale = scale_for(greatest);
    operands.sums(Magnitudes::<true>, Frame::scaled(scale))[0].sqrt() / scale
}
