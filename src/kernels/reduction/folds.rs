//! Products and truth, which keep one running value for each lane.
#![forbid(unsafe_code)]

use super::axis::{Family, Reduction, Sweep, fold_rows};
use crate::dispatch::with_wide_vectors;
use crate::kernels::number::Integer;
use crate::kernels::strided::{Operands, Panel, Places};
use crate::tuning::WIDE_RUN;
use core::ops::Mul;
use num_traits::One;

/// The number of partial products of a contiguous run. The bits of a product depend on it.
const PARTIAL_PRODUCTS: usize = 8;

/// Independent partial products keep the multiplier busy, and can share a vector register.
#[inline]
pub(crate) fn product_of_run<T: Clone + Mul<Output = T> + One>(factors: &[T]) -> T {
    if !cfg!(debug_assertions) && Integer::<T>::check().is_some() && factors.len() >= WIDE_RUN {
        // The compiler may regroup a product of integers, and so fills its widest vectors.
        return with_wide_vectors(
            true,
            &mut (),
            #[inline(always)]
            |()| factors.iter().fold(T::one(), times),
        );
    }
    let (runs, rest) = factors.as_chunks::<PARTIAL_PRODUCTS>();
    let mut partial: [T; PARTIAL_PRODUCTS] = core::array::from_fn(|_| T::one());
    for run in runs {
        partial.iter_mut().zip(run).for_each(|(product, factor)| *product = times(product.clone(), factor));
    }
    partial.iter().chain(rest).fold(T::one(), times)
}

#[inline]
pub(crate) fn times<T: Clone + Mul<Output = T>>(product: T, factor: &T) -> T {
    product * factor.clone()
}

#[derive(Clone, Copy)]
pub(crate) struct LaneProduct;

impl<T: Clone + Mul<Output = T> + One> Reduction<T> for LaneProduct {
    type Output = T;

    fn family() -> Family {
        Family::Folds
    }

    fn initial(self, _: Option<&T>) -> T {
        T::one()
    }

    #[inline]
    fn reduce(self, operands: Operands<'_, T>) -> T {
        let lane = operands.as_line().expect("a whole array has a product of its own");
        match lane.rising().as_slices() {
            Some([run]) if run.len() >= 2 * PARTIAL_PRODUCTS => product_of_run(run),
            _ => lane.iter().fold(T::one(), |product, [factor]| times(product, factor)),
        }
    }

    fn reduce_columns(self, _: Sweep, panel: Panel<'_, T>, places: Places, out: &mut [T]) {
        fold_rows(panel, 0..panel.len(), (places, out), |product, factor| {
            *product = times(product.clone(), factor)
        });
    }
}

/// Folds each lane from its start to its end, from a clone of the value.
#[cfg(feature = "rayon")]
pub(crate) struct InOrder<'a, U, F>(pub(crate) &'a U, pub(crate) &'a F);

#[cfg(feature = "rayon")]
impl<U, F> Clone for InOrder<'_, U, F> {
    fn clone(&self) -> Self {
        *self
    }
}

#[cfg(feature = "rayon")]
impl<U, F> Copy for InOrder<'_, U, F> {}

#[cfg(feature = "rayon")]
impl<T, U: Clone, F: Fn(&U, &T) -> U> Reduction<T> for InOrder<'_, U, F> {
    type Output = U;

    fn family() -> Family {
        Family::Folds
    }

    fn initial(self, _: Option<&T>) -> U {
        self.0.clone()
    }

    #[inline]
    fn reduce(self, operands: Operands<'_, T>) -> U {
        let lane = operands.as_line().expect("it is a lane");
        lane.iter().fold(self.0.clone(), |folded, [element]| self.1(&folded, element))
    }

    fn reduce_columns(self, _: Sweep, panel: Panel<'_, T>, places: Places, out: &mut [U]) {
        fold_rows(panel, 0..panel.len(), (places, out), |folded, element| *folded = self.1(folded, element));
    }
}

#[inline]
pub(crate) fn is_nonzero<T: Default + PartialEq>(element: &T) -> bool {
    *element != T::default()
}

#[derive(Clone, Copy)]
pub(crate) struct CountNonzero;

impl<T: Default + PartialEq> Reduction<T> for CountNonzero {
    type Output = usize;

    fn family() -> Family {
        Family::Folds
    }

    fn initial(self, _: Option<&T>) -> usize {
        0
    }

    #[inline]
    fn reduce(self, operands: Operands<'_, T>) -> usize {
        operands.count(|[element]| is_nonzero(element))
    }

    fn reduce_columns(self, _: Sweep, panel: Panel<'_, T>, places: Places, out: &mut [usize]) {
        fold_rows(panel, 0..panel.len(), (places, out), |count, element| {
            *count += usize::from(is_nonzero(element))
        });
    }
}

/// Gives `TRUTH` as soon as an element has it, and otherwise the opposite: `any`, or `all`.
#[derive(Clone, Copy)]
pub(crate) struct Seek<const TRUTH: bool>;

impl<T: Default + PartialEq, const TRUTH: bool> Reduction<T> for Seek<TRUTH> {
    type Output = bool;

    fn family() -> Family {
        Family::Folds
    }

    fn initial(self, _: Option<&T>) -> bool {
        !TRUTH
    }

    #[inline]
    fn reduce(self, operands: Operands<'_, T>) -> bool {
        operands.any(|[element]| is_nonzero(element) == TRUTH) == TRUTH
    }

    fn reduce_columns(self, _: Sweep, panel: Panel<'_, T>, places: Places, out: &mut [bool]) {
        let mut rows = 0..0;
        // Doubling the rows between looks at the results keeps the looks cheap.
        while rows.end < panel.len() && (0..panel.width()).any(|column| out[places.of(column)] != TRUTH) {
            rows = rows.end..panel.len().min(2 * rows.end + 16);
            fold_rows(panel, rows.clone(), (places, out), |result, element| {
                *result = if TRUTH { *result | is_nonzero(element) } else { *result & is_nonzero(element) };
            });
        }
    }
}
