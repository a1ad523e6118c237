//! Plain sums, of any type that can be added.
#![forbid(unsafe_code)]

use super::axis::{Family, Reduction, Sweep, fold_rows};
use super::bounds::{among_values, is_among, reach};
use super::lane_totals::push_totals;
use super::number::{Integer, float, half};
use super::sums::{Common, Frame, Terms};
use super::ways::BLOCK;
use super::{Line, Operands, Panel, Places, VECTORS};
use crate::dispatch::vectorized;
use crate::same_type::return_if_float;
use crate::storage::Filler;
use num_traits::{Float, Zero};

#[derive(Clone, Copy)]
pub(crate) struct Values;

impl<T: Float> Terms<T, 1, 1> for Values {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value]: [T; 1]) -> [T; 1] {
        [value * frame.scale]
    }

    #[inline(always)]
    fn as_common(self) -> Option<Common<T>> {
        Some(Common::Values)
    }
}

#[inline(always)]
pub(crate) fn sum<T: Clone + Zero>(operands: Operands<'_, T>) -> T {
    return_if_float!(T, |same| same.back(float_quotient(operands.cast(same), 1.0)));
    if Integer::<T>::check().is_some() {
        let mut total = T::zero();
        operands.for_each_line(
            #[inline(always)]
            |line| total = total.clone() + integer_sum(line),
        );
        return total;
    }
    pairwise(operands, &|[value]| value.clone())
}

#[derive(Clone, Copy)]
pub(crate) struct Sum;

impl<T: Clone + Zero> Reduction<T> for Sum {
    type Output = T;

    #[inline(always)]
    fn family() -> Family {
        return_if_float!(T, |_same| Family::Totals);
        if Integer::<T>::check().is_some() { Family::Folds } else { Family::Lanes }
    }

    #[inline(always)]
    fn initial(self, _: Option<&T>) -> T {
        T::zero()
    }

    #[inline(always)]
    fn reduce(self, operands: Operands<'_, T>) -> T {
        sum(operands)
    }

    #[inline]
    fn reduce_columns(self, sweep: Sweep, panel: Panel<'_, T>, places: Places, out: &mut [T]) {
        return_if_float!(T, |same| totals_by_rows(
            sweep,
            (panel.cast(same), false),
            places,
            same.slice_mut(out)
        ));
        fold_rows(panel, 0..panel.len(), (places, out), |sum, value, _| *sum = sum.clone() + value.clone());
    }

    #[inline]
    fn push_batches(self, panel: Panel<'_, T>, results: &mut Filler<'_, T>) {
        return_if_float!(T, |same| push_totals((panel.cast(same), false), results.cast(same)));
    }
}

/// The sum of each column, or with `mean` its mean, for a sweep of `Groups` or `Tiles`.
#[inline]
pub(super) fn totals_by_rows<T: Float>(
    sweep: Sweep,
    (panel, mean): (Panel<'_, T>, bool),
    places: Places,
    out: &mut [T],
) {
    let count: T = float(panel.len());
    panel.sums_by_rows(
        sweep,
        Values,
        |_| T::zero(),
        move |column, [sum]| {
            out[places.of(column)] = match panel.column(column) {
                lane if mean => checked_mean(lane, sum / count),
                _ if sum.is_finite() => sum,
                lane => rescaled_quotient((lane, T::one())),
            };
        },
    );
}

#[inline(always)]
fn integer_sum<T: Clone + Zero>(line: Line<'_, T>) -> T {
    match line.rising().as_slices() {
        Some([values]) if VECTORS && values.len() > 4 * BLOCK => vectorized(
            #[inline(always)]
            |_| values.iter().fold(T::zero(), |total, value| total + value.clone()),
        ),
        _ => line.iter().fold(T::zero(), |total, [value]| total + value.clone()),
    }
}

/// Adds up `term` of every element as a binary tree, which needs nothing of `B` but addition.
pub(crate) fn pairwise<T, B: Zero, const I: usize>(
    operands: Operands<'_, T, I>,
    term: &impl Fn([&T; I]) -> B,
) -> B {
    if let Some(line) = operands.as_line() {
        return pairwise_line(line, term);
    }
    // Level `k` holds the sum of 2^k lines, and carries like a digit of a binary counter.
    let mut levels: [Option<B>; usize::BITS as usize] = core::array::from_fn(|_| None);
    operands.for_each_line(|line| {
        let mut carry = pairwise_line(line, term);
        for level in &mut levels {
            match level.take() {
                Some(earlier) => carry = earlier + carry,
                None => return *level = Some(carry),
            }
        }
    });
    levels.into_iter().flatten().fold(B::zero(), |later, earlier| earlier + later)
}

fn pairwise_line<T, B: Zero, const I: usize>(line: Line<'_, T, I>, term: &impl Fn([&T; I]) -> B) -> B {
    if line.len() <= BLOCK {
        return line.iter().fold(B::zero(), |total, values| total + term(values));
    }
    let middle = line.len() / 2;
    pairwise_line(line.take(middle), term) + pairwise_line(line.skip(middle), term)
}

/// The sum over `divisor`, even if the sum itself is too large to represent.
#[inline(always)]
pub(crate) fn float_quotient<T: Float>(operands: Operands<'_, T>, divisor: T) -> T {
    if let Some(line) = operands.as_line().filter(|line| line.is_compact()) {
        return line.compact_quotient(divisor);
    }
    let [sum] = operands.sums(Values, Frame::origin());
    match operands.as_line() {
        _ if sum.is_finite() => sum / divisor,
        Some(line) => rescaled_quotient((line, divisor)),
        None => rescaled_quotient((operands, divisor)),
    }
}

#[cold]
#[inline(never)]
pub(super) fn rescaled_quotient<'a, T: Float + 'a>(
    (operands, divisor): (impl Into<Operands<'a, T>>, T),
) -> T {
    let operands = operands.into();
    let frame = frame_for_adding(operands.len());
    operands.sums(Values, frame)[0] / divisor / frame.scale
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
    let mean = operands.sums(Values, Frame::origin())[0] / count;
    match operands.as_line() {
        Some(line) => checked_mean(line, mean),
        None => corrected_mean((operands, mean)),
    }
}

/// The mean of `line`, given its plain sum over its length.
#[inline(always)]
pub(super) fn checked_mean<T: Float>(line: Line<'_, T>, mean: T) -> T {
    match line.iter().next() {
        Some([&first]) if is_among(mean, first, reach(float(line.len()))) => mean,
        _ => corrected_mean((line, mean)),
    }
}

#[cold]
#[inline(never)]
fn corrected_mean<'a, T: Float + 'a>((source, mean): (impl Into<Operands<'a, T>> + Copy, T)) -> T {
    let values = source.into();
    among_values(
        values,
        if mean.is_finite() { mean } else { rescaled_quotient((source, float(values.len()))) },
    )
}
