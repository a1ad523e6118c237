//! The one loop that applies a formula to runs of floats.

use core::mem::MaybeUninit;

use num_traits::zero;

use super::Loop;
use super::format::{Format, Two};
use crate::dispatch::{Isa, vectorized};

/// Few enough elements to stay in the first-level cache from one step to the next.
const PIECE: usize = 256;

/// A piece is a multiple of this, which fills the widest vector.
const VECTOR: usize = 16;

/// What is left over goes in groups of this many.
const GROUP: usize = 4;

/// A function without branches or tables, as a chain of three steps. In a loop of its own, each is short enough for
/// the processor to overlap many elements; the whole chain is not.
///
/// A function of one argument ignores the second.
pub(crate) trait Formula: Copy {
    /// Whether `rare` is right for every argument, and gives an ordinary one the bits that the steps do.
    const RARE_TAKES_ALL: bool = false;

    #[inline(always)]
    fn first<F: Format>(self, arguments: Two<F>) -> Two<F> {
        arguments
    }

    #[inline(always)]
    fn second<F: Format>(self, _arguments: Two<F>, first: Two<F>) -> Two<F> {
        first
    }

    fn last<F: Format>(self, arguments: Two<F>, first: Two<F>, second: Two<F>) -> F;

    /// Negative for arguments that are not for the steps.
    #[inline(always)]
    fn flag<F: Format>(self, _arguments: Two<F>) -> F::Flag {
        F::flag(false)
    }

    /// The result for arguments that are flagged.
    #[inline(always)]
    fn rare<F: Format>(self, _arguments: Two<F>) -> F {
        unreachable!("nothing is flagged")
    }

    #[inline(always)]
    fn steps<F: Format>(self, arguments: Two<F>) -> F {
        let first = self.first(arguments);
        self.last(arguments, first, self.second(arguments, first))
    }
}

// SAFETY: the pieces and the rest cover `output`. Each is written, or left to `mend` with `RARE_TAKES_ALL`. The
// selected instruction set never changes, so once it has FMA, no call below skips its work.
unsafe impl<F: Format, K: Formula> Loop<F> for K {
    #[inline]
    fn run(self, xs: &[F], ys: &[F], output: &mut [MaybeUninit<F>]) -> bool {
        if !Isa::selected().has_fma() {
            return false;
        }
        let mut start = 0;
        while start < output.len() {
            let left = output.len() - start;
            let end = start + if left < VECTOR { left } else { left.min(PIECE) / VECTOR * VECTOR };
            let (xs, ys, output) = (&xs[start..end], &ys[start..end], &mut output[start..end]);
            let slots = &mut *output;
            let flagged = if left < VECTOR {
                vectorized(
                    #[inline(always)]
                    move |isa| isa.has_fma() && write_groups(self, xs, ys, slots),
                )
            } else {
                vectorized(
                    #[inline(always)]
                    move |isa| isa.has_fma() && write_piece(self, xs, ys, slots),
                )
            };
            if flagged {
                vectorized(
                    #[inline(always)]
                    move |isa| {
                        isa.has_fma().then(
                            #[inline(always)]
                            || mend(self, xs, ys, output),
                        )
                    },
                );
            }
            start = end;
        }
        true
    }
}

// The loops count by hand, since an iterator costs a debug build several calls for each element.

/// For up to `PIECE` elements, in whole vectors. Returns whether any is flagged.
#[inline(always)]
fn write_piece<F: Format, K: Formula>(formula: K, xs: &[F], ys: &[F], output: &mut [MaybeUninit<F>]) -> bool {
    let len = output.len().min(PIECE) / VECTOR * VECTOR;
    let (xs, ys, output) = (&xs[..len], &ys[..len], &mut output[..len]);
    // They are four variables, so that the compiler drops those that a formula does not read.
    let room = || [const { MaybeUninit::<F>::uninit() }; PIECE];
    let (mut a, mut b, mut c, mut d) = (room(), room(), room(), room());
    let (mut flags, mut i) = (zero::<F::Flag>(), 0);
    while i < len {
        flags = flags | formula.flag((xs[i], ys[i]));
        let first = formula.first((xs[i], ys[i]));
        (a[i], b[i]) = (MaybeUninit::new(first.0), MaybeUninit::new(first.1));
        i += 1;
    }
    if K::RARE_TAKES_ALL && flags < zero() {
        return true;
    }
    i = 0;
    while i < len {
        // SAFETY: the first loop wrote them.
        let second = formula.second((xs[i], ys[i]), unsafe { (a[i].assume_init(), b[i].assume_init()) });
        (c[i], d[i]) = (MaybeUninit::new(second.0), MaybeUninit::new(second.1));
        i += 1;
    }
    i = 0;
    while i < len {
        // SAFETY: the two loops wrote them.
        let (first, second) =
            unsafe { ((a[i].assume_init(), b[i].assume_init()), (c[i].assume_init(), d[i].assume_init())) };
        output[i] = MaybeUninit::new(formula.last((xs[i], ys[i]), first, second));
        i += 1;
    }
    flags < zero()
}

/// For a few elements. The last group is filled up with copies. Returns whether any is flagged.
#[inline(always)]
fn write_groups<F: Format, K: Formula>(
    formula: K,
    xs: &[F],
    ys: &[F],
    output: &mut [MaybeUninit<F>],
) -> bool {
    let (xs, ys) = (&xs[..output.len()], &ys[..output.len()]);
    let (mut flags, mut start) = (zero::<F::Flag>(), 0);
    while start < output.len() {
        let last = output.len() - 1;
        let places = [start, (start + 1).min(last), (start + 2).min(last), (start + 3).min(last)];
        let (mut group, mut others) = ([F::ZERO; GROUP], [F::ZERO; GROUP]);
        for i in 0..GROUP {
            (group[i], others[i]) = (xs[places[i]], ys[places[i]]);
        }
        for i in 0..GROUP {
            flags = flags | formula.flag((group[i], others[i]));
            group[i] = formula.steps((group[i], others[i]));
        }
        for i in 0..GROUP {
            output[places[i]] = MaybeUninit::new(group[i]);
        }
        start += GROUP;
    }
    flags < zero()
}

#[inline(always)]
fn mend<F: Format, K: Formula>(formula: K, xs: &[F], ys: &[F], output: &mut [MaybeUninit<F>]) {
    for ((&x, &y), slot) in xs.iter().zip(ys).zip(output) {
        if K::RARE_TAKES_ALL || formula.flag((x, y)) < zero() {
            slot.write(formula.rare((x, y)));
        }
    }
}
