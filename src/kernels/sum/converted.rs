//! Sums of elements that are converted to another primitive number as they are read.
//!
//! Floats are added as in [`ways`](super::order): in blocks, and the blocks with Kahan's compensation.
#![forbid(unsafe_code)]

use super::compensated::{Compensated, CompensatedWays, add_ways};
use super::float::frame_for_adding;
use super::order::{BLOCK, LONG};
use crate::apart::apart;
use crate::dispatch::with_wide_vectors;
use crate::kernels::reduction::axis::{Family, Reduction, Sweep, fold_rows};
use crate::kernels::strided::{Line, Operands, Panel, Places, VECTORS};
use crate::same_type::return_if_float;
use num_traits::{Float, Zero};

/// The number of ways of a long contiguous line.
const WAYS: usize = 16;

/// The number of columns whose float sums advance together.
const SIDE_BY_SIDE: usize = 256;

/// Fewer elements than this do not repay the choice of an instruction set.
const WORTH_DISPATCH: usize = 64;

#[inline]
fn converted_sum<T: Copy, U: Copy + Zero>(operands: Operands<'_, T>, convert: impl Fn(T) -> U) -> U {
    return_if_float!(U, |same| same.back(float_sum(operands, |value| same.value(convert(value)))));
    let mut total = U::zero();
    operands.for_each_line(|line| {
        total = match line.rising().as_slices() {
            Some([values]) if VECTORS => with_wide_vectors(
                values.len() >= WORTH_DISPATCH,
                &mut (),
                #[inline(always)]
                |()| values.iter().fold(total, |total, &value| total + convert(value)),
            ),
            _ => line.iter().fold(total, |total, [&value]| total + convert(value)),
        }
    });
    total
}

/// The sum of what `F` makes of each element.
#[derive(Clone, Copy)]
pub(crate) struct ConvertedSum<F>(pub(crate) F);

impl<T: Copy, U: Copy + Zero, F: Fn(T) -> U + Copy> Reduction<T> for ConvertedSum<F> {
    type Output = U;

    fn family() -> Family {
        Family::Folds
    }

    fn initial(self, _: Option<&T>) -> U {
        U::zero()
    }

    #[inline]
    fn reduce(self, operands: Operands<'_, T>) -> U {
        converted_sum(operands, self.0)
    }

    fn reduce_columns(self, _: Sweep, panel: Panel<'_, T>, places: Places, out: &mut [U]) {
        return_if_float!(U, |same| {
            float_sums_by_rows(panel, places, same.slice_mut(out), |value| same.value(self.0(value)))
        });
        fold_rows(panel, 0..panel.len(), (places, out), |sum, &value| *sum = *sum + self.0(value));
    }
}

#[inline]
fn float_sum<T: Copy, F: Float>(operands: Operands<'_, T>, convert: impl Fn(T) -> F) -> F {
    let sum = match operands.as_line() {
        Some(line) if line.len() <= BLOCK => block_sum(line, &convert),
        _ => compensated_sum(operands, &convert),
    };
    if sum.is_finite() { sum } else { apart!(rescaled_sum(operands, &convert)) }
}

/// The sum, even if a partial sum is too large to represent.
#[cold]
fn rescaled_sum<T: Copy, F: Float>(operands: Operands<'_, T>, convert: &dyn Fn(T) -> F) -> F {
    let scale = frame_for_adding::<F>(operands.len()).scale;
    compensated_sum(operands, |value| convert(value) * scale) / scale
}

fn compensated_sum<T: Copy, F: Float>(operands: Operands<'_, T>, term: impl Fn(T) -> F) -> F {
    let mut total = Compensated::new(F::zero());
    operands.for_each_line(|mut line| {
        if let Some([values]) = line.rising().as_slices().filter(|_| line.len() >= LONG) {
            let (rows, rest) = values.as_chunks();
            total.add(sum_of_ways(rows, &term));
            line = Line::new(rest);
        }
        while line.len() > 0 {
            total.add(block_sum(line.take(BLOCK), &term));
            line = line.skip(BLOCK);
        }
    });
    total.sum
}

#[inline]
fn block_sum<T: Copy, F: Float>(line: Line<'_, T>, term: impl Fn(T) -> F) -> F {
    line.iter().fold(F::zero(), |sum, [&value]| sum + term(value))
}

fn sum_of_ways<T: Copy, F: Float>(rows: &[[T; WAYS]], term: impl Fn(T) -> F) -> F {
    let mut totals = CompensatedWays::<F, WAYS, 1>::new();
    with_wide_vectors(
        true,
        &mut totals,
        #[inline(always)]
        |totals| {
            for block in rows.chunks(BLOCK) {
                let mut sums = [F::zero(); WAYS];
                for row in block {
                    for way in 0..WAYS {
                        sums[way] = sums[way] + term(row[way]);
                    }
                }
                totals.add_vectors([sums]);
            }
        },
    );
    add_ways(totals.sums[0])
}

/// [`float_sum`] of each column, with the same bits, for a panel that lies in rows.
fn float_sums_by_rows<T: Copy, F: Float>(
    panel: Panel<'_, T>,
    places: Places,
    out: &mut [F],
    convert: impl Fn(T) -> F + Copy,
) {
    let (mut sums, mut totals) = ([F::zero(); SIDE_BY_SIDE], [Compensated::new(F::zero()); SIDE_BY_SIDE]);
    for first in (0..panel.width()).step_by(SIDE_BY_SIDE) {
        let part = panel.columns(first, SIDE_BY_SIDE);
        let (sums, totals) = (&mut sums[..part.width()], &mut totals[..part.width()]);
        totals.fill(Compensated::new(F::zero()));
        for start in (0..part.len()).step_by(BLOCK) {
            sums.fill(F::zero());
            let rows = start..part.len().min(start + BLOCK);
            fold_rows(part, rows, (Places { first: 0, step: 1 }, sums), |sum, &value| {
                *sum = *sum + convert(value)
            });
            totals.iter_mut().zip(&*sums).for_each(|(total, &sum)| total.add(sum));
        }
        for (column, total) in totals.iter().enumerate() {
            out[places.of(first + column)] = if total.sum.is_finite() {
                total.sum
            } else {
                apart!(rescaled_sum(part.column(column).into(), &convert))
            };
        }
    }
}
