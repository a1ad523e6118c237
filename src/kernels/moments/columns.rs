//! Moments of the columns of a panel, and the reductions that read them.
#![forbid(unsafe_code)]

use super::batches::short_column_moments;
use super::central::{
    Centred, MOST_PASSES, Moments, WeightedSquares, first_shift, moments, order_of, settle,
};
use crate::apart::apart;
use crate::kernels::reduction::axis::{Family, Reduction, Sweep};
use crate::kernels::strided::{Operands, Panel, Places};
use crate::kernels::sum::columns::TILE;
use crate::kernels::sum::terms::{Frame, PlainValues};
use num_traits::Float;

/// Gives `emit` the number and the [`moments`] of each column.
#[inline(always)]
pub(crate) fn column_moments<T: Float, const I: usize, const K: usize>(
    panel: Panel<'_, T, I>,
    terms: impl Centred<T, I, K>,
    mut emit: impl FnMut(usize, Moments<T, K>),
) {
    match panel.sweep(Family::Moments) {
        Sweep::Lanes => {
            for column in 0..panel.width() {
                emit(column, moments(panel.column(column).into(), terms));
            }
        }
        sweep => moments_side_by_side(sweep, panel, terms, emit),
    }
}

#[inline(always)]
fn moments_side_by_side<T: Float, const I: usize, const K: usize>(
    sweep: Sweep,
    panel: Panel<'_, T, I>,
    terms: impl Centred<T, I, K>,
    mut emit: impl FnMut(usize, Moments<T, K>),
) {
    match sweep {
        Sweep::Batches => apart!(short_column_moments((panel, emit), terms)),
        _ => apart!(tiled_moments((panel,), terms, &mut emit)),
    }
}

/// The statistic that `F` reads from the moments of the terms `C`.
#[derive(Clone, Copy)]
pub(crate) struct FromMoments<C, F, const K: usize>(pub(crate) C, pub(crate) F);

impl<T: Float, C, F, const I: usize, const K: usize> Reduction<T, I> for FromMoments<C, F, K>
where
    C: Centred<T, I, K>,
    F: Fn(Moments<T, K>) -> T + Copy,
{
    type Output = T;

    #[inline(always)]
    fn family() -> Family {
        Family::Moments
    }

    #[inline(always)]
    fn initial(self, _: Option<&T>) -> T {
        T::zero()
    }

    #[inline(always)]
    fn reduce(self, operands: Operands<'_, T, I>) -> T {
        self.1(moments(operands, self.0))
    }

    #[inline]
    fn reduce_columns(self, sweep: Sweep, panel: Panel<'_, T, I>, places: Places, out: &mut [T]) {
        moments_side_by_side(sweep, panel, self.0, move |column, found| {
            out[places.of(column)] = self.1(found)
        });
    }
}

/// Which measure of spread to read from the moments. One reduction serves both.
#[derive(Clone, Copy)]
pub(crate) enum Spread {
    Variance,
    Deviation,
}

impl Spread {
    #[inline(always)]
    pub(crate) fn read<T: Float, const K: usize>(self, found: Moments<T, K>, ddof: T) -> T {
        match self {
            Self::Variance => found.variance(ddof),
            Self::Deviation => found.deviation(ddof),
        }
    }

    #[inline(always)]
    pub(crate) fn of<T: Float, const K: usize>(
        self,
        terms: impl Centred<T, 1, K>,
        ddof: T,
    ) -> impl Reduction<T, Output = T> {
        FromMoments(
            terms,
            #[inline(always)]
            move |found: Moments<T, K>| self.read(found, ddof),
        )
    }

    /// `noise` is the size of the rounding error in the sum of the weights.
    #[inline(always)]
    pub(crate) fn weighted<T: Float>(self, ddof: T, noise: T) -> impl Reduction<T, 2, Output = T> {
        FromMoments(WeightedSquares, move |found: Moments<T, 3>| {
            self.read(found.beyond_noise(ddof, noise), ddof)
        })
    }
}

#[inline(never)]
fn tiled_moments<T: Float, const I: usize, const K: usize>(
    (panel,): (Panel<'_, T, I>,),
    terms: impl Centred<T, I, K>,
    emit: &mut dyn FnMut(usize, Moments<T, K>),
) {
    let (order, len) = (order_of(terms), panel.len());
    for start in (0..panel.width()).step_by(TILE) {
        let tile = panel.columns(start, TILE);
        let mut shifts = [T::zero(); TILE];
        tile.first_operand().sums(
            PlainValues,
            |_| T::zero(),
            |column, [sum]| shifts[column] = first_shift(sum, len),
        );
        let mut done = [false; TILE];
        for pass in 1..=MOST_PASSES {
            let used = shifts;
            let judge = |column: usize, sums| {
                if done[column] {
                    return;
                }
                let found = Moments::new(Frame::at(used[column]), sums, order, len);
                match (found.is_in_range(order), found.better_shift()) {
                    (true, Some(shift)) if pass < MOST_PASSES => return shifts[column] = shift,
                    (true, _) => emit(start + column, found),
                    (false, _) => emit(start + column, apart!(settle((tile.column(column),), terms))),
                }
                done[column] = true;
            };
            tile.sums(terms, |column| used[column], judge);
            if !done[..tile.width()].contains(&false) {
                break;
            }
        }
    }
}
