//! The least and the greatest element, and where they are.
#![forbid(unsafe_code)]

use crate::dispatch::with_wide_vectors;
use crate::kernels::number::is_nan;
use crate::kernels::reduction::axis::{Family, Reduction, Sweep, fold_rows};
use crate::kernels::strided::{Line, Operands, Panel, Places, VECTORS};
use crate::same_type::is_primitive;
use crate::shape::each_axis;
use core::cell::Cell;
use core::ops::Range;

const LEVELS: usize = 5;
const LANES: usize = 1 << LEVELS;

/// The number of elements between looks at the best so far. Only one such piece is read twice.
const PIECE: usize = 2048;

/// The number of columns whose best values and positions are kept on the stack.
const SIDE_BY_SIDE: usize = 128;

/// The rows between looks at which columns have improved.
const BLOCK_OF_ROWS: usize = 16;

/// Seeks the greatest element if `MAX`, or else the least. A NaN beats every number, unless `SKIP_NAN`,
/// when it loses to every number.
#[derive(Clone, Copy)]
pub(crate) struct Extreme<const MAX: bool, const SKIP_NAN: bool>;

pub(crate) const MIN: Extreme<false, false> = Extreme;
pub(crate) const MAX: Extreme<true, false> = Extreme;
pub(crate) const MIN_NUMBER: Extreme<false, true> = Extreme;
pub(crate) const MAX_NUMBER: Extreme<true, true> = Extreme;

impl<const MAX: bool, const SKIP_NAN: bool> Extreme<MAX, SKIP_NAN> {
    #[inline(always)]
    fn is_beyond<T: PartialOrd>(value: &T, best: &T) -> bool {
        if MAX { value > best } else { value < best }
    }

    #[inline(always)]
    pub(crate) fn beats<T: PartialOrd>(self, value: &T, best: &T) -> bool {
        let (winner, loser) = if SKIP_NAN { (best, value) } else { (value, best) };
        Self::is_beyond(value, best) | (is_nan(winner) & !is_nan(loser))
    }

    /// `None` only if there are no elements.
    #[inline(always)]
    pub(crate) fn of_all<T: PartialOrd + Clone>(self, operands: Operands<'_, T>) -> Option<T> {
        let mut best: Option<T> = None;
        operands.for_each_line(|line| {
            let found = match line.rising().as_slices() {
                Some([values]) if Self::suits_vectors(values) => Some(self.of_long_slice(values)),
                _ if VECTORS && is_primitive::<T>() && !SKIP_NAN => {
                    line.iter().map(|[value]| value.clone()).reduce(|best, value| Self::further(value, best))
                }
                _ => self.scan(line).map(|(_, value)| value.clone()),
            };
            if found.as_ref().is_some_and(|found| best.as_ref().is_none_or(|best| self.beats(found, best))) {
                best = found;
            }
        });
        best
    }

    /// The first place at which the extreme occurs, and the element there.
    #[inline(always)]
    pub(crate) fn locate<'a, T: PartialOrd + Clone>(self, line: Line<'a, T>) -> Option<(usize, &'a T)> {
        #[cfg(all(feature = "std", target_arch = "x86_64"))]
        if let Some([values]) = line.as_slices().filter(|_| line.len() <= PIECE / 2)
            && let Some(place) = super::first_extreme::first_extreme::<T, MAX>(values)
        {
            return Some((place, &values[place]));
        }
        match line.as_slices() {
            Some([values]) if Self::suits_vectors(values) => self.locate_in_long_slice(values),
            _ if VECTORS && is_primitive::<T>() => {
                Self::locate_among_numbers(line).or_else(|| self.scan(line))
            }
            _ => self.scan(line),
        }
    }

    /// The smallest loop. For a primitive, only NaN is neither beyond the best nor within it.
    #[inline(always)]
    pub(crate) fn of_primitives<T: PartialOrd + Clone>(self, line: Line<'_, T>) -> Option<T> {
        let mut best = line.iter().next()?[0].clone();
        for [value] in line.iter() {
            let within = if MAX { *value <= best } else { *value >= best };
            if !(within || (SKIP_NAN && is_nan(value))) {
                best = value.clone();
                if is_nan(&best) {
                    break;
                }
            }
        }
        Some(best)
    }

    #[inline(always)]
    fn suits_vectors<T>(values: &[T]) -> bool {
        VECTORS && is_primitive::<T>() && values.len() >= 2 * LANES
    }

    #[inline(always)]
    fn scan<'a, T: PartialOrd>(self, line: Line<'a, T>) -> Option<(usize, &'a T)> {
        let elements = line.iter().map(|[value]| value).enumerate();
        elements.reduce(|best, next| if self.beats(next.1, best.1) { next } else { best })
    }

    /// `locate` for primitive numbers, unless one is NaN. Each step waits for only one comparison.
    #[inline(always)]
    fn locate_among_numbers<T: PartialOrd + Clone>(line: Line<'_, T>) -> Option<(usize, &T)> {
        let (mut place, mut best) = (0, line.iter().next()?[0].clone());
        for (index, [value]) in line.iter().enumerate().skip(1) {
            value.partial_cmp(&best)?;
            (place, best) =
                if Self::is_beyond(value, &best) { (index, value.clone()) } else { (place, best) };
        }
        Some((place, line.at(place)))
    }

    #[inline(never)]
    fn locate_in_long_slice<T: PartialOrd + Clone>(self, values: &[T]) -> Option<(usize, &T)> {
        // The last piece reaches back, so that none is too short for the vector loop.
        let starts = (0..values.len()).step_by(PIECE).map(|start| start.min(values.len() - LANES));
        let piece = |start: usize| &values[start..values.len().min(start + PIECE)];
        let extremes = starts.map(|start| (start, self.of_long_slice(piece(start))));
        let (start, best) =
            extremes.reduce(|best, next| if self.beats(&next.1, &best.1) { next } else { best })?;
        let piece = piece(start);
        let place = start
            + with_wide_vectors(
                true,
                &mut (),
                #[inline(always)]
                |_| {
                    // Apart, so that the loop below needs one comparison.
                    if is_nan(&best) {
                        return piece.iter().position(is_nan).unwrap_or(0);
                    }
                    let mut first = 0;
                    loop {
                        // The last row reaches back. Testing a whole row without stopping vectorises.
                        first = first.min(piece.len() - LANES);
                        let row = piece[first..][..LANES].iter().zip(0_u32..);
                        let hits =
                            row.fold(0, |hits, (value, lane)| hits | u32::from(*value == best) << lane);
                        if hits != 0 || first + LANES == piece.len() {
                            return first + hits.trailing_zeros() as usize;
                        }
                        first += LANES;
                    }
                },
            );
        Some((place, values.get(place)?))
    }

    /// For at least `LANES` primitive numbers.
    #[inline(never)]
    #[allow(clippy::needless_range_loop)]
    fn of_long_slice<T: PartialOrd + Clone>(self, values: &[T]) -> T {
        let Some(seed) = values.iter().find(|value| !SKIP_NAN || !is_nan(*value)) else {
            return values[0].clone();
        };
        // Meeting a value twice does no harm, so the rows between the two ends can start on a cache line.
        let ends = [&values[..LANES], &values[values.len() - LANES..]];
        let middle = &values[values.as_ptr().align_offset(64) % LANES..];
        // With 512 bits, a row would be too few registers to hide the latency of a float comparison.
        with_wide_vectors(
            true,
            &mut (),
            #[inline(always)]
            move |_| {
                let mut bests: [T; LANES] = core::array::from_fn(|_| seed.clone());
                for part in [ends[0], middle, ends[1]] {
                    for row in part.as_chunks::<LANES>().0 {
                        // A build for AVX-512 would otherwise vectorise integers across the rows, with slow gathers.
                        core::hint::black_box(());
                        for lane in 0..LANES {
                            bests[lane] = Self::further(row[lane].clone(), bests[lane].clone());
                        }
                    }
                }
                // Seeing the tree, the compiler would choose narrower vectors for the loop.
                let mut bests = core::hint::black_box(bests);
                each_axis!(for level in 0..LEVELS {
                    let half = LANES >> (level + 1);
                    for lane in 0..half {
                        bests[lane] = Self::further(bests[lane + half].clone(), bests[lane].clone());
                    }
                });
                bests[0].clone()
            },
        )
    }

    fn fold_rows<T: PartialOrd + Clone>(
        self,
        panel: Panel<'_, T>,
        rows: Range<usize>,
        places: Places,
        bests: &mut [T],
    ) {
        fold_rows(panel, rows, (places, bests), |best, value| {
            let (value, held) = (value.clone(), best.clone());
            *best = Self::further(value.clone(), if SKIP_NAN && is_nan(&held) { value } else { held });
        });
    }

    /// The better of two primitive numbers, without a branch. If `SKIP_NAN`, `best` must not be NaN.
    #[inline(always)]
    fn further<T: PartialOrd + Clone>(value: T, best: T) -> T {
        let beyond = if Self::is_beyond(&value, &best) { value.clone() } else { best };
        if !SKIP_NAN && is_nan(&value) { value } else { beyond }
    }
}

/// For lanes that are not empty.
impl<T: PartialOrd + Clone, const MAX: bool, const SKIP_NAN: bool> Reduction<T> for Extreme<MAX, SKIP_NAN> {
    type Output = T;

    #[inline]
    fn family() -> Family {
        if is_primitive::<T>() { Family::Folds } else { Family::Lanes }
    }

    #[inline]
    fn initial(self, first: Option<&T>) -> T {
        first.expect("the axis is not empty").clone()
    }

    #[inline(always)]
    fn reduce(self, operands: Operands<'_, T>) -> T {
        self.of_all(operands).expect("the axis is not empty")
    }

    fn reduce_columns(self, _: Sweep, panel: Panel<'_, T>, places: Places, out: &mut [T]) {
        panel.row(0).iter().enumerate().for_each(|(column, [first])| out[places.of(column)] = first.clone());
        self.fold_rows(panel, 1..panel.len(), places, out);
    }
}

/// The first position of an extreme in lanes that are not empty. It clears the cell if one has only NaN to skip.
#[derive(Clone, Copy)]
pub(crate) struct PositionOfExtreme<'a, E>(pub(crate) E, pub(crate) &'a Cell<bool>);

impl<T: PartialOrd + Clone, const MAX: bool, const SKIP_NAN: bool> Reduction<T>
    for PositionOfExtreme<'_, Extreme<MAX, SKIP_NAN>>
{
    type Output = usize;

    #[inline]
    fn family() -> Family {
        <Extreme<MAX, SKIP_NAN> as Reduction<T>>::family()
    }

    #[inline]
    fn initial(self, _: Option<&T>) -> usize {
        0
    }

    #[inline(always)]
    fn reduce(self, operands: Operands<'_, T>) -> usize {
        let (position, best) = operands.as_line().and_then(|lane| self.0.locate(lane)).expect("it is a lane");
        self.1.set(self.1.get() && !(SKIP_NAN && is_nan(best)));
        position
    }

    fn reduce_columns(self, _: Sweep, panel: Panel<'_, T>, places: Places, out: &mut [usize]) {
        for start in (0..panel.width()).step_by(SIDE_BY_SIDE) {
            let part = panel.columns(start, SIDE_BY_SIDE);
            let first = |column: usize| part.column(column.min(part.width() - 1)).at(0).clone();
            let (mut bests, mut found): ([T; SIDE_BY_SIDE], _) =
                (core::array::from_fn(first), [0; SIDE_BY_SIDE]);
            // The extremes of a block of rows vectorise. Only the block that has the best of a column is read again.
            for top in (1..part.len()).step_by(BLOCK_OF_ROWS) {
                let (rows, mut next) = (top..part.len().min(top + BLOCK_OF_ROWS), bests.clone());
                self.0.fold_rows(part, rows, Places { first: 0, step: 1 }, &mut next);
                for column in 0..part.width() {
                    found[column] =
                        if self.0.beats(&next[column], &bests[column]) { top } else { found[column] };
                }
                bests = next;
            }
            for (column, (best, top)) in bests.iter().zip(found).take(part.width()).enumerate() {
                self.1.set(self.1.get() && !(SKIP_NAN && is_nan(best)));
                let block = part.column(column).skip(top).take(if top == 0 { 1 } else { BLOCK_OF_ROWS });
                let is_best = |value: &T| (value == best) | (is_nan(value) & is_nan(best));
                out[places.of(start + column)] = top + block.passing(is_best).next().unwrap_or(0);
            }
        }
    }
}
