//! Quantiles of values that count unequally: the inverse of their cumulative distribution.

use super::{Number, WeightedQuantileError};
use crate::array::scratch::Scratch;
use crate::kernels::number::is_nan;
use crate::kernels::order::sort::by_less;
use crate::kernels::strided::Line;
use crate::shape::OrPanic;
use crate::storage::Strided;
use crate::{ArrayBase, ArrayView, ArrayViewMut, AxisArg, Data, Extent, Rank, Shape, Zip};

/// A value and its weight.
pub(super) type Weighted<T> = (T, f64);

/// Weights times this cannot add up to infinity, however many there are.
const SHRINK: f64 = 1.0 / (1_u128 << 64) as f64;

#[inline]
fn check_probabilities(qs: Line<'_, f64>) -> Result<(), WeightedQuantileError> {
    match qs.iter().find(|[q]| !(0.0..=1.0).contains(*q)) {
        Some([&q]) => Err(WeightedQuantileError::InvalidQuantile(q)),
        None => Ok(()),
    }
}

/// Gives what to multiply the weights by, so that their sum is finite in any order.
fn check_weights<'a, W: Number + 'a>(
    weights: impl Iterator<Item = &'a W>,
) -> Result<f64, WeightedQuantileError> {
    let mut total = 0.0;
    for weight in weights.map(|&weight| as_f64(weight)) {
        if !(0.0..f64::INFINITY).contains(&weight) {
            return Err(WeightedQuantileError::InvalidWeight(weight));
        }
        total += weight;
    }
    if total == 0.0 {
        return Err(WeightedQuantileError::NoWeight);
    }
    Ok(if total < f64::MAX / 2.0 { 1.0 } else { SHRINK })
}

#[inline]
fn as_f64<W: Number>(weight: W) -> f64 {
    weight.to_f64().unwrap_or(f64::NAN)
}

/// Gives `emit` the number and the value of each quantile. The weights have been checked.
fn answer<T: Number>(pairs: &mut [Weighted<T>], qs: Line<'_, f64>, mut emit: impl FnMut(usize, T)) {
    if let Some(&(nan, _)) = pairs.iter().find(|pair| is_nan(&pair.0)) {
        return (0..qs.len()).for_each(|index| emit(index, nan));
    }
    pairs.sort_unstable_by(|a, b| by_less(&a.0, &b.0));
    // A plain running sum, as in NumPy, so that a `q` on a step of the distribution falls on the same side.
    let mut total = 0.0;
    for (_, weight) in pairs.iter_mut() {
        total += *weight;
        *weight = total;
    }
    for (index, [&q]) in qs.iter().enumerate() {
        // The last share is exactly 1, so some value is reached.
        emit(index, pairs[pairs.partition_point(|&(_, so_far)| so_far == 0.0 || so_far / total < q)].0);
    }
}

impl<T: Number, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// Writes the quantile for each of `qs` to `out`.
    pub(super) fn select_by_weight<W: Number>(
        &self,
        operation: &'static str,
        weights: ArrayView<'_, W, impl Shape>,
        qs: Line<'_, f64>,
        out: &mut [T],
    ) -> Result<(), WeightedQuantileError> {
        check_probabilities(qs)?;
        let weights = self.element_weights(operation, weights)?;
        self.values()?;
        let scale = check_weights(weights.iter())?;
        Scratch::<Weighted<T>, S>::with(self.len(), (T::zero(), 0.0), |pairs| {
            let slots = ArrayViewMut::from_shape(self.raw_dim(), &mut *pairs).or_panic();
            Zip::from(slots)
                .and(self)
                .and(weights)
                .for_each(|slot, &value, &weight| *slot = (value, as_f64(weight) * scale));
            answer(pairs, qs, |index, value| out[index] = value);
        });
        Ok(())
    }
}

/// The lanes of an array along one axis, with weights and probabilities that have been checked.
pub(super) struct WeightedLanes<'a, T, W> {
    array: Strided<'a, T>,
    pub(super) axis: usize,
    weights: Line<'a, W>,
    scale: f64,
    qs: Line<'a, f64>,
}

impl<'a, T: Number, W: Number> WeightedLanes<'a, T, W> {
    #[inline]
    #[track_caller]
    pub(super) fn new<S: Shape>(
        operation: &'static str,
        array: &'a ArrayBase<T, impl Data<Elem = T, Shape = S>>,
        axis: impl AxisArg,
        weights: &'a ArrayView<'_, W, impl Shape>,
        qs: Line<'a, f64>,
    ) -> Result<Self, WeightedQuantileError> {
        check_probabilities(qs)?;
        let (_, weights) = array.axis_weights(operation, axis, weights)?;
        let axis = array.nonempty_axis(operation, axis)?;
        let scale = check_weights(weights.iter().map(|[weight]| weight))?;
        Ok(Self { array: array.strided(), axis, weights, scale, qs })
    }

    /// Gives `emit` the place of a lane, and the number and the value of a quantile. `E` is the axis's extent.
    pub(super) fn select<E: Extent>(self, mut emit: impl FnMut(usize, usize, T)) {
        Scratch::<Weighted<T>, Rank<1, E>>::with(self.weights.len(), (T::zero(), 0.0), |pairs| {
            self.array.for_each_panel(self.axis, |panel, places| {
                for column in 0..panel.width() {
                    let lane = panel.column(column).iter().zip(self.weights.iter());
                    for (slot, ([&value], [&weight])) in pairs.iter_mut().zip(lane) {
                        *slot = (value, as_f64(weight) * self.scale);
                    }
                    answer(pairs, self.qs, |index, value| emit(places.of(column), index, value));
                }
            });
        });
    }
}
