//! Keeps a mean between the least and the greatest of its terms, so that the mean of equal terms is that term.
//!
//! Rounding can take a mean outside only if nearly all terms lie within its error of it. One look at the first
//! term rules that out for most data, and otherwise a search ends at the first terms to either side.
#![forbid(unsafe_code)]

use crate::kernels::number::{float, half};
use crate::kernels::strided::Operands;
use num_traits::Float;

/// The most terms between looks at whether the search is over.
const LONGEST_PIECE: usize = 512;

/// The distance from the first term, as a share of the mean, beyond which it is among its terms. `leverage` is the total
/// weight over that of the first term, which without weights is the count.
#[inline(always)]
pub(crate) fn reach<T: Float>(leverage: T) -> T {
    leverage * (T::epsilon() * float(32))
}

/// Whether `mean` is plainly among its terms. A NaN is not, nor is an infinity that overflow made.
#[inline(always)]
pub(crate) fn is_among<T: Float>(mean: T, first: T, reach: T) -> bool {
    (mean - first).abs() > mean.abs() * reach || mean == first
}

/// `mean`, or the nearest term if all lie to one side of it. A term that is NaN is left out.
#[inline(always)]
pub(crate) fn among_terms<T, F: Float, const I: usize>(
    operands: Operands<'_, T, I>,
    mean: F,
    reach: F,
    term: impl Fn([&T; I]) -> F,
) -> F {
    let first = operands.first().map_or_else(F::nan, &term);
    if is_among(mean, first, reach) || mean.is_nan() { mean } else { search((operands, mean, first), term) }
}

/// [`among_terms`] of the elements themselves.
#[inline(always)]
pub(crate) fn among_values<T: Float>(values: Operands<'_, T>, mean: T) -> T {
    among_terms(values, mean, reach(float(values.len())), |[&value]| value)
}

/// [`among_values`] for a geometric or harmonic mean. There the bound holds for a share of the first term, which
/// is much the same only while it is small.
#[inline(always)]
pub(crate) fn among_ratios<T: Float>(values: Operands<'_, T>, mean: T) -> T {
    let reach = reach(float::<T>(values.len()));
    among_terms(values, mean, if reach < half() { reach + reach } else { T::infinity() }, |[&value]| value)
}

#[cold]
#[inline(never)]
fn search<T, F: Float, const I: usize>(
    (operands, mean, first): (Operands<'_, T, I>, F, F),
    term: impl Fn([&T; I]) -> F,
) -> F {
    let (mut below, mut above, mut varied) = (first <= mean, first >= mean, false);
    // The pieces double, since most searches end within a few terms.
    let mut len = 4;
    operands.for_each_line(|mut line| {
        while line.len() > 0 && !(below && above) {
            let piece = Operands::from(line.take(len));
            // Only constant data is searched to its end, and for that one comparison is enough.
            varied = varied || piece.fold(false, |varied, values| varied | (term(values) != first));
            if varied {
                (below, above) = piece.fold((below, above), |(below, above), values| {
                    let term = term(values);
                    (below | (term <= mean), above | (term >= mean))
                });
            }
            (line, len) = (line.skip(len), LONGEST_PIECE.min(2 * len));
        }
    });
    match (below, above) {
        (true, true) | (false, false) => mean,
        _ if !varied => first,
        _ => operands.fold(F::nan(), |nearest, values| {
            let term = term(values);
            if nearest.is_nan() || (if below { term > nearest } else { term < nearest }) {
                term
            } else {
                nearest
            }
        }),
    }
}
