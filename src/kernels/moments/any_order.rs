//! Central moments whose orders are chosen at run time.
#![forbid(unsafe_code)]

use super::central::{Moments, Powers, moments, unit_frame};
use super::columns::column_moments;
use crate::apart::apart;
use crate::kernels::strided::{Operands, Panel};
use crate::kernels::sum::terms::{Frame, Terms};
use crate::storage::Strided;
use core::ops::RangeInclusive;
use num_traits::Float;

/// Gives `emit` each of `orders` with its moment.
#[inline]
pub(crate) fn central_moments<T: Float>(
    operands: Operands<'_, T>,
    orders: RangeInclusive<u16>,
    emit: impl FnMut(usize, T),
) {
    match orders.end() {
        0..=2 => read(operands, &moments(operands, Powers::<2>), orders, emit),
        3..=4 => read(operands, &moments(operands, Powers::<4>), orders, emit),
        _ => read(operands, &moments(operands, Powers::<8>), orders, emit),
    }
}

/// Gives `emit` the place of a lane, an order and its moment, for every lane along `axis` and each of `orders`.
#[inline]
pub(crate) fn central_moments_along<T: Float>(
    source: Strided<'_, T>,
    axis: usize,
    orders: RangeInclusive<u16>,
    mut emit: impl FnMut(usize, usize, T),
) {
    source.for_each_panel(axis, |panel, places| {
        let emit = |column, order, moment| emit(places.of(column), order, moment);
        match orders.end() {
            0..=2 => read_columns::<T, 2>(panel, orders.clone(), emit),
            3..=4 => read_columns::<T, 4>(panel, orders.clone(), emit),
            _ => read_columns::<T, 8>(panel, orders.clone(), emit),
        }
    });
}

fn read_columns<T: Float, const K: usize>(
    panel: Panel<'_, T>,
    orders: RangeInclusive<u16>,
    mut emit: impl FnMut(usize, usize, T),
) {
    column_moments(panel, Powers::<K>, |column, found| {
        read(panel.column(column).into(), &found, orders.clone(), |order, moment| {
            emit(column, order, moment)
        });
    });
}

#[inline]
fn read<T: Float, const K: usize>(
    operands: Operands<'_, T>,
    found: &Moments<T, K>,
    orders: RangeInclusive<u16>,
    mut emit: impl FnMut(usize, T),
) {
    let sums = found.central_sums();
    for order in orders {
        let moment = match usize::from(order) {
            0 => T::one(),
            known if known <= K => found.unscaled(sums[known - 1] / found.weight, order),
            _ => high_moment(operands, *found, order),
        };
        emit(order.into(), moment);
    }
}

/// One power of the deviation from the mean, which lies `residual` beyond the frame's shift.
#[derive(Clone, Copy)]
struct Power<T> {
    order: u16,
    residual: T,
}

impl<T: Float> Terms<T, 1, 1> for Power<T> {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value]: [T; 1]) -> [T; 1] {
        [num_traits::pow(frame.deviation(value) - self.residual, self.order.into())]
    }
}

/// A moment of an order beyond those that were `found`, in a pass of its own.
fn high_moment<T: Float, const K: usize>(
    operands: Operands<'_, T>,
    mut found: Moments<T, K>,
    order: u16,
) -> T {
    let sum_in =
        |found: &Moments<T, K>| operands.sums(Power { order, residual: found.residual }, found.frame)[0];
    let mut sum = sum_in(&found);
    if !sum.is_finite() {
        let scale = apart!(unit_frame((operands,))).scale;
        let change = scale / found.frame.scale;
        found.frame = Frame { shift: found.frame.shift * change, ..Frame::scaled(scale) };
        found.residual = found.residual * change;
        sum = sum_in(&found);
    }
    found.unscaled(sum / found.weight, order)
}
