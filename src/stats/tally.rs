//! Totals of weights by bin, which do not drift.

use super::Number;
use crate::kernels::strided::VECTORS;

/// The number of bins whose running totals fit on the stack. More take the heap, or several passes.
const ON_THE_STACK: usize = if VECTORS { 512 } else { 32 };

/// A sum with Kahan's compensation. For integers the excess stays zero.
#[derive(Clone, Copy)]
struct BinTotal<W> {
    sum: W,
    excess: W,
}

/// The running totals of some consecutive bins.
pub(super) struct Tally<'a, W> {
    first: usize,
    totals: &'a mut [BinTotal<W>],
}

impl<W: Number> Tally<'_, W> {
    /// Passes over a bin that is not one of these.
    #[inline]
    pub(super) fn add(&mut self, bin: usize, weight: W) {
        if let Some(total) = self.totals.get_mut(bin.wrapping_sub(self.first)) {
            let term = weight - total.excess;
            let sum = total.sum + term;
            let excess = (sum - total.sum) - term;
            // An infinite sum must not turn into NaN at the next term.
            *total =
                BinTotal { sum, excess: if (excess * W::zero()).is_zero() { excess } else { W::zero() } };
        }
    }
}

/// Adds to each of `bins` the weights that `count` gives it. `count` may be called more than once, and
/// the result does not depend on how often.
#[cfg_attr(not(feature = "alloc"), allow(unused_variables))]
pub(super) fn tally<'a, W: Number + 'a>(
    mut bins: impl ExactSizeIterator<Item = &'a mut W>,
    may_allocate: bool,
    mut count: impl FnMut(Tally<'_, W>),
) {
    let (len, zero) = (bins.len(), BinTotal { sum: W::zero(), excess: W::zero() });
    let mut in_passes = |room: &mut [BinTotal<W>]| {
        for first in (0..len).step_by(room.len()) {
            room.fill(zero);
            count(Tally { first, totals: room });
            room.iter().zip(&mut bins).for_each(|(total, bin)| *bin = *bin + total.sum);
        }
    };
    #[cfg(feature = "alloc")]
    if may_allocate && len > ON_THE_STACK {
        return in_passes(&mut alloc::vec![zero; len]);
    }
    in_passes(&mut [zero; ON_THE_STACK][..len.clamp(1, ON_THE_STACK)]);
}
