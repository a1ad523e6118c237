//! Plain sums, of any type that can be added.
#![forbid(unsafe_code)]

use super::batches::push_totals;
use super::float::{checked_mean, float_quotient, rescaled_quotient};
use super::order::{BLOCK, SHORT};
use super::terms::PlainValues;
use crate::apart::apart;
use crate::dispatch::vectorized;
use crate::kernels::number::{Integer, float};
use crate::kernels::reduction::axis::{Family, Reduction, Sweep, fold_rows};
use crate::kernels::strided::{Line, Operands, Panel, Places, VECTORS};
use crate::same_type::return_if_float;
use crate::storage::Filler;
use num_traits::{Float, Zero};

#[inline(always)]
pub(crate) fn sum<T: Clone + Zero>(operands: Operands<'_, T>) -> T {
    return_if_float!(T, |same| same.back(float_quotient(operands.cast(same), 1.0)));
    if Integer::<T>::check().is_some() {
        let mut total = T::zero();
        let short = operands.for_each_short_line(
            SHORT,
            #[inline(always)]
            |line| total = total.clone() + integer_sum(line),
        );
        if short.is_none() {
            operands.for_each_line(
                #[inline(always)]
                |line| total = total.clone() + integer_sum(line),
            );
        }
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
        fold_rows(panel, 0..panel.len(), (places, out), |sum, value| *sum = sum.clone() + value.clone());
    }

    #[inline]
    fn push_batches(self, panel: Panel<'_, T>, results: &mut Filler<'_, T>) {
        return_if_float!(T, |same| apart!(push_totals((panel.cast(same), false), results.cast(same))));
    }
}

/// The sum of each column, or with `mean` its mean, for a sweep of `Groups` or `Tiles`.
#[inline]
pub(crate) fn totals_by_rows<T: Float>(
    sweep: Sweep,
    (panel, mean): (Panel<'_, T>, bool),
    places: Places,
    out: &mut [T],
) {
    let count: T = float(panel.len());
    panel.sums_by_rows(
        sweep,
        PlainValues,
        |_| T::zero(),
        move |column, [sum]| {
            out[places.of(column)] = match panel.column(column) {
                lane if mean => checked_mean(lane, sum / count),
                _ if sum.is_finite() => sum,
                lane => apart!(rescaled_quotient((lane, T::one()))),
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
