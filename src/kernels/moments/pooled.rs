//! The variance of a lane, from the moments of its parts.
#![forbid(unsafe_code)]

use super::central::{Moments, Powers, moments};
use super::columns::column_moments;
use crate::kernels::reduction::axis::{Family, Reduction, Sweep};
use crate::kernels::strided::{Line, Operands, Panel, Places};
use crate::kernels::sum::running::Running;
use crate::kernels::sum::terms::Frame;
use num_traits::Float;

/// The sums that a variance is read from.
#[derive(Clone, Copy)]
pub(crate) struct SecondMoments;

impl<T: Float> Reduction<T> for SecondMoments {
    type Output = Moments<T, 2>;

    fn family() -> Family {
        Family::Moments
    }

    fn initial(self, _: Option<&T>) -> Moments<T, 2> {
        Moments::new(Frame::origin(), [T::zero(); 2], 2, 1)
    }

    fn reduce(self, operands: Operands<'_, T>) -> Moments<T, 2> {
        moments(operands, Powers::<2>)
    }

    fn reduce_columns(self, _: Sweep, panel: Panel<'_, T>, places: Places, out: &mut [Moments<T, 2>]) {
        column_moments(panel, Powers::<2>, |column, found| out[places.of(column)] = found);
    }
}

/// The moments of `lane`, given those of `parts` that cover it. It is read again only if they do not suffice.
pub(crate) fn pooled<T: Float>(lane: Line<'_, T>, parts: &[Moments<T, 2>]) -> Moments<T, 2> {
    if let Some(spoiled) = parts.iter().find(|part| part.sums[1].is_nan()) {
        return *spoiled;
    }
    if parts.iter().all(|part| part.frame.scale == T::one()) {
        let first = parts[0].frame;
        if parts.iter().all(|part| part.sums[1].is_zero() && part.frame.shift == first.shift) {
            return Moments::new(first, [T::zero(); 2], 2, lane.len());
        }
        // The two passes of `central`, with a part in the place of a value.
        let about = |shift: T| {
            let (mut deviations, mut squares) = (Running::new(), Running::new());
            for part in parts {
                let deviation = (part.frame.shift - shift) + part.residual;
                deviations.add(part.weight * deviation);
                squares.add(part.squares() + part.weight * deviation * deviation);
            }
            Moments::new(Frame::at(shift), [deviations.value(), squares.value()], 2, lane.len())
        };
        let found = about(first.shift + about(first.shift).residual);
        if found.is_settled(2) {
            return found;
        }
    }
    SecondMoments.reduce(lane.into())
}
