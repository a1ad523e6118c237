//! What the build decides about a contraction, from its pattern and its fixed lengths.
#![forbid(unsafe_code)]

use super::order::{IndexSet, Network, Pairing};
use crate::shape::pattern::einsum::EinsumPattern;
use crate::shape::pattern::{KnownLens, MAX_INDICES};
use crate::shape::rules::indices::Extents;
use crate::storage::MAX_INLINE_BYTES;
use core::marker::PhantomData;
use num_traits::Zero;

/// Up to this many terms with fixed lengths, nested loops beat planning and calling kernels.
const MOST_IN_LOOPS: usize = 256;

/// The same for each position of one run-time index of the result, as in a stack of 4×4 products.
const MOST_IN_A_STACK: usize = 64;

pub(super) const fn suits_loops(known: &KnownLens, kept: usize, count: usize, operands: usize) -> bool {
    let (mut terms, mut open, mut slot) = (1_usize, 0, 0);
    while slot < count {
        match known[slot] {
            Some(len) => terms = terms.saturating_mul(len),
            None if slot < kept => open += 1,
            None => return false,
        }
        slot += 1;
    }
    match open {
        0 => terms <= MOST_IN_LOOPS,
        1 => count > 1 && terms <= MOST_IN_A_STACK && operands <= 3,
        _ => false,
    }
}

const fn index_sets<P: EinsumPattern, const N: usize>() -> [IndexSet; N] {
    let (mut sets, mut operand) = ([0; N], 0);
    while operand < N {
        let mut axis = 0;
        while axis < P::OPERANDS[operand].len() {
            sets[operand] |= 1 << P::OPERANDS[operand][axis].slot;
            axis += 1;
        }
        operand += 1;
    }
    sets
}

pub(super) const fn sums_within_an_operand<P: EinsumPattern, const N: usize>(rank: usize) -> bool {
    let network = Network { operands: &index_sets::<P, N>(), result: (1 << rank) - 1, lens: &[] };
    let mut operand = 0;
    while operand < N && network.is_ready(1 << operand) {
        operand += 1;
    }
    operand < N
}

/// What the build can plan, if it knows every length.
pub(super) struct Ahead {
    pub(super) order: Option<Pairing>,
    /// The elements of working space, if they fit on the stack.
    pub(super) on_stack: Option<usize>,
}

/// A contraction of `N` operands into a result of rank `R`.
pub(super) struct Plan<T, P, Lens, const N: usize, const R: usize>(PhantomData<(T, P, Lens)>);

impl<T, P: EinsumPattern, Lens: Extents, const N: usize, const R: usize> Plan<T, P, Lens, N, R> {
    pub(super) const AHEAD: &'static Ahead = &Self::ahead();

    const fn ahead() -> Ahead {
        let (mut lens, mut slot) = ([0; MAX_INDICES], 0);
        while slot < Lens::COUNT {
            let Some(len) = Lens::KNOWN[slot] else { return Ahead { order: None, on_stack: None } };
            lens[slot] = len;
            slot += 1;
        }
        let network = Network { operands: &index_sets::<P, N>(), result: (1 << R) - 1, lens: &lens };
        let order = network.cheapest_order();
        let needed = network.working_space(&order, network.whole());
        let fits = needed <= MOST_ON_STACK && needed.saturating_mul(size_of::<T>()) <= MAX_INLINE_BYTES;
        Ahead { order: Some(order), on_stack: if fits { Some(needed) } else { None } }
    }
}

/// The limit in elements, for those of no size.
const MOST_ON_STACK: usize = MAX_INLINE_BYTES;

type Work<'w, T> = &'w mut dyn FnMut(&mut [T]);

/// A function that lends at least `needed` zeros from its stack. The length of a Rust array cannot be computed
/// from generic lengths, so it is the next power of two.
pub(super) const fn stack_space<T: Zero>(needed: Option<usize>) -> fn(Work<'_, T>) {
    #[inline(never)]
    fn lend<T: Zero, const LEN: usize>(work: Work<'_, T>) {
        work(&mut core::array::from_fn::<T, LEN, _>(|_| T::zero()));
    }

    let needed = if let Some(needed) = needed { needed } else { 0 };
    macro_rules! smallest_of {
        ($($len:literal)*) => { $(if needed <= $len { lend::<T, $len> } else)* { lend::<T, MOST_ON_STACK> } };
    }
    smallest_of!(0 4 8 16 32 64 128 256 512 1024 2048 4096 8192 16384 32768 65536)
}
