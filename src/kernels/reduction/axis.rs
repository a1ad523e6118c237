//! The one driver of reductions along an axis, and the one place that chooses how a panel is read.
#![forbid(unsafe_code)]

use crate::dispatch::with_wide_vectors;
use crate::kernels::strided::panel::CHUNK;
use crate::kernels::strided::{Line, Operands, Panel, Places, VECTORS};
use crate::kernels::sum::order::{BLOCK, SHORT};
use crate::storage::{Filler, Strided};
use crate::tuning::{FEWEST_IN_A_BATCH, FEWEST_SIDE_BY_SIDE, LONGEST_BATCHED_RUN, WORTH_A_TILE};

/// What a reduction can do with several lanes at once.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Family {
    /// Nothing: it takes one lane at a time.
    Lanes,
    /// It needs no compensation: extrema, their positions, products, truth, sums of integers.
    Folds,
    /// It makes compensated sums of terms.
    Sums,
    /// `Sums` of the values themselves.
    Totals,
    /// Several passes of `Sums`.
    Moments,
}

/// The way in which a panel is read. Each gives a lane the bits that it would get alone.
#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Sweep {
    /// One lane after another.
    Lanes,
    /// Many lanes too short to repay a call each, vectorised from one to the next.
    Batches,
    /// Row by row, into the results.
    Rows,
    /// Row by row, for a few columns whose sums stay in registers.
    Groups,
    /// Row by row, for as many columns as keep their sums in the first-level cache.
    Tiles,
}

impl<T, const I: usize> Panel<'_, T, I> {
    #[inline(always)]
    pub(crate) fn sweep(self, family: Family) -> Sweep {
        let (len, width) = (self.len(), self.width());
        if !VECTORS || width < 2 || family == Family::Lanes {
            return Sweep::Lanes;
        }
        let (in_rows, in_runs) = (self.lies_in_rows(), self.first_operand().column(0).has_stride(1));
        let (is_large, is_wide) = (len * width >= WORTH_A_TILE, width >= FEWEST_SIDE_BY_SIDE);
        match family {
            Family::Folds if is_wide && self.runs_across() => Sweep::Rows,
            Family::Folds => Sweep::Lanes,
            Family::Totals if len <= BLOCK && width >= 2 * FEWEST_IN_A_BATCH => Sweep::Batches,
            Family::Totals if self.has_runs() && width >= FEWEST_IN_A_BATCH / 2 => Sweep::Batches,
            Family::Moments if len <= (if in_runs { SHORT } else { BLOCK }) && width >= FEWEST_IN_A_BATCH => {
                Sweep::Batches
            }
            _ if self.is_narrow_table() && self.folded().is_some() => Sweep::Tiles,
            _ if self.is_narrow_table() || !in_rows => Sweep::Lanes,
            _ if is_large && width >= CHUNK => Sweep::Tiles,
            _ if is_wide && len > BLOCK && (is_large || family != Family::Moments) => Sweep::Groups,
            _ => Sweep::Lanes,
        }
    }

    /// Whether the columns are contiguous, and of middling length.
    #[inline(always)]
    pub(crate) fn has_runs(self) -> bool {
        self.first_operand().column(0).has_stride(1)
            && (SHORT + 1..=LONGEST_BATCHED_RUN).contains(&self.len())
    }
}

/// A statistic of `I` operands. Its type knows no shape, so it is compiled once for all of them.
pub(crate) trait Reduction<T, const I: usize = 1>: Copy {
    type Output;

    /// It may depend on what `T` turns out to be.
    fn family() -> Family;

    /// What a result holds until it is written, given the first element if there is one.
    fn initial(self, first: Option<&T>) -> Self::Output;

    /// The statistic of a lane, or of a whole array.
    fn reduce(self, operands: Operands<'_, T, I>) -> Self::Output;

    /// Writes the statistic of each column to its place, by a sweep of the family other than `Lanes`.
    #[inline(always)]
    fn reduce_columns(self, _: Sweep, _: Panel<'_, T, I>, _: Places, _: &mut [Self::Output]) {
        unreachable!("it takes one lane at a time")
    }

    /// `Batches` of `Totals`, which do not need their results filled first.
    #[inline(always)]
    fn push_batches(self, _: Panel<'_, T, I>, _: &mut Filler<'_, Self::Output>) {
        unreachable!("it is not a total")
    }
}

/// Fills `results` with the reduction of each lane along `axis`, in row-major order. A second operand is `weights`.
#[inline(always)]
pub(crate) fn reduce_lanes<T, R: Reduction<T, I>, const I: usize>(
    (source, axis, weights): (Strided<'_, T>, usize, Line<'_, T>),
    reduction: R,
    results: &mut Filler<'_, R::Output>,
) {
    source.for_each_panel(
        axis,
        #[inline(always)]
        |panel, places| {
            let (first, panel) = (panel.column(0).iter().next(), panel.paired::<I>(weights));
            if R::family() == Family::Totals
                && places.follow(results.written().len())
                && panel.sweep(Family::Totals) == Sweep::Batches
            {
                return reduction.push_batches(panel, results);
            }
            results.extend_with(results.remaining(), |_| reduction.initial(first.map(|[first]| first)));
            reduce_panel(reduction, panel, places, results.written());
        },
    );
}

/// Writes the reduction of each column to its place in `out`, which holds the initial value.
#[inline(always)]
pub(crate) fn reduce_panel<T, R: Reduction<T, I>, const I: usize>(
    reduction: R,
    panel: Panel<'_, T, I>,
    places: Places,
    out: &mut [R::Output],
) {
    match panel.sweep(if R::family() == Family::Totals { Family::Sums } else { R::family() }) {
        Sweep::Lanes => {
            for column in 0..panel.width() {
                out[places.of(column)] = reduction.reduce(panel.column(column).into());
            }
        }
        sweep => reduction.reduce_columns(sweep, panel, places, out),
    }
}

/// The `Rows` sweep: gives `step` each element of `rows`, with the result of its column.
#[inline]
pub(crate) fn fold_rows<T, B>(
    panel: Panel<'_, T>,
    rows: core::ops::Range<usize>,
    (places, mut out): (Places, &mut [B]),
    step: impl Fn(&mut B, &T),
) {
    if panel.lies_in_rows() && places.step == 1 {
        out = &mut out[places.first..][..panel.width()];
        return with_wide_vectors(
            true,
            &mut out,
            #[inline(always)]
            |out| {
                let (mut number, row) =
                    (rows.start, |number| panel.rows(number, 1).next().map_or(&[][..], |row| row.0));
                // Four rows at a time share the load and the store of a result.
                while number + 4 <= rows.end {
                    let [a, b, c, d] = [row(number), row(number + 1), row(number + 2), row(number + 3)];
                    for (result, ((a, b), (c, d))) in out.iter_mut().zip(a.iter().zip(b).zip(c.iter().zip(d)))
                    {
                        step(result, a);
                        step(result, b);
                        step(result, c);
                        step(result, d);
                    }
                    number += 4;
                }
                for number in number..rows.end {
                    out.iter_mut().zip(row(number)).for_each(|(result, value)| step(result, value));
                }
            },
        );
    }
    // The same, by reading a few elements of each column.
    for top in rows.clone().step_by(8) {
        for column in 0..panel.width() {
            let (result, part) =
                (&mut out[places.of(column)], panel.column(column).take(rows.end).skip(top).take(8));
            part.iter().for_each(|[value]| step(result, value));
        }
    }
}
