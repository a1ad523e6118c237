//! Products and truth, which keep one running value for each lane.
#![forbid(unsafe_code)]

use super::axis::{Family, Reduction, Sweep, fold_rows};
use crate::kernels::strided::{Operands, Panel, Places};
use core::ops::Mul;
use num_traits::One;

/// The number of partial products of a contiguous run. The bits of a product depend on it.
const PARTIAL_PRODUCTS: usize = 8;

/// Independent partial products keep the multiplier busy, and can share a vector register.
#[inline]
pub(crate) fn product_of_run<T: Clone + Mul<Output = T> + One>(factors: &[T]) -> T {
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
        fold_rows(panel, 0..panel.len(), (places, out), |product, factor, _| {
            *product = times(product.clone(), factor)
        });
    }
}

#[inline]
pub(crate) fn is_nonzero<T: Default + PartialEq>(element: &T) -> bool {
    *element != T::default()
}

/// A fold over whether each element is true: its first value, and its step.
#[derive(Clone, Copy)]
pub(crate) struct TruthFold<B, F>(pub(crate) B, pub(crate) F);

impl<T: Default + PartialEq, B: Copy, F: Fn(B, bool) -> B + Copy> Reduction<T> for TruthFold<B, F> {
    type Output = B;

    fn family() -> Family {
        Family::Folds
    }

    fn initial(self, _: Option<&T>) -> B {
        self.0
    }

    #[inline]
    fn reduce(self, operands: Operands<'_, T>) -> B {
        operands.fold(self.0, |tally, [element]| self.1(tally, is_nonzero(element)))
    }

    fn reduce_columns(self, _: Sweep, panel: Panel<'_, T>, places: Places, out: &mut [B]) {
        fold_rows(panel, 0..panel.len(), (places, out), |tally, element, _| {
            *tally = self.1(*tally, is_nonzero(element))
        });
    }
}
