//! Sums and means of floats, and what to do when a plain sum overflows or strays.
#![forbid(unsafe_code)]

use super::bounds::{among_values, is_among, reach};
use super::terms::{Frame, PlainValues};
use crate::apart::apart;
use crate::kernels::number::{float, half};
use crate::kernels::strided::{Line, Operands, VECTORS};
use num_traits::Float;

/// The sum over `divisor`, even if the sum itself is too large to represent.
#[inline(always)]
pub(crate) fn float_quotient<T: Float>(operands: Operands<'_, T>, divisor: T) -> T {
    if let Some(line) = operands.as_line().filter(|line| line.is_compact()) {
        return line.compact_quotient(divisor);
    }
    let [sum] = operands.sums(PlainValues, Frame::origin());
    match operands.as_line() {
        _ if sum.is_finite() => sum / divisor,
        Some(line) => apart!(rescaled_quotient((line, divisor))),
        None => apart!(rescaled_quotient((operands, divisor))),
    }
}

#[cold]
#[inline(never)]
pub(super) fn rescaled_quotient<'a, T: Float + 'a>(
    (operands, divisor): (impl Into<Operands<'a, T>>, T),
) -> T {
    let operands = operands.into();
    let frame = frame_for_adding(operands.len());
    operands.sums(PlainValues, frame)[0] / divisor / frame.scale
}

/// Units in which `count` finite values cannot overflow.
#[inline]
pub(crate) fn frame_for_adding<T: Float>(count: usize) -> Frame<T> {
    Frame::scaled(half::<T>() * half() / float(1 << (count | 1).ilog2()))
}

/// The mean of at least one element.
#[inline(always)]
pub(crate) fn float_mean<T: Float>(operands: Operands<'_, T>) -> T {
    let count = float(operands.len());
    if let Some(line) = operands.as_line().filter(|line| line.is_compact()) {
        return line.compact_mean();
    }
    let mean = operands.sums(PlainValues, Frame::origin())[0] / count;
    match operands.as_line() {
        Some(line) => checked_mean(line, mean),
        None if VECTORS && operands.first().is_some_and(|[&first]| is_among(mean, first, reach(count))) => {
            mean
        }
        None => apart!(corrected_mean((operands, mean))),
    }
}

/// The mean of `line`, given its plain sum over its length.
#[inline(always)]
pub(crate) fn checked_mean<T: Float>(line: Line<'_, T>, mean: T) -> T {
    match line.iter().next() {
        Some([&first]) if is_among(mean, first, reach(float(line.len()))) => mean,
        _ => apart!(corrected_mean((line, mean))),
    }
}

#[cold]
#[inline(never)]
fn corrected_mean<'a, T: Float + 'a>((source, mean): (impl Into<Operands<'a, T>> + Copy, T)) -> T {
    let values = source.into();
    among_values(
        values,
        if mean.is_finite() { mean } else { apart!(rescaled_quotient((source, float(values.len())))) },
    )
}
