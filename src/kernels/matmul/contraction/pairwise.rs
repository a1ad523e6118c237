//! A contraction as a tree of steps. It is compiled once for each element type.

use super::order::{Network, Pairing, Part};
use super::steps::{copy, multiply};
use super::term::Term;
use crate::kernels::matmul::Method;
use core::ops::Mul;
use num_traits::Zero;

/// The signature of [`add_up`](super::steps::add_up).
pub(super) type SumStep<T> = unsafe fn(&Term<T>, &Term<T>, &[usize]);

pub(super) struct Pairwise<'a, T> {
    pub(super) operands: &'a [Term<T>],
    pub(super) network: Network<'a>,
    pub(super) order: &'a Pairing,
    pub(super) method: Method,
    /// Only a pattern that sums within one operand has it, so that no other links the kernels of sums.
    pub(super) add_up: Option<SumStep<T>>,
}

impl<T: Clone + Zero + Mul<Output = T>> Pairwise<'_, T> {
    /// Writes the result in row-major order. It panics if `space` is less than the network asks for.
    ///
    /// # Safety
    /// No length is zero. The operands are readable, and have the indices that the network says, which include
    /// those of the result. `target` is writable as the result's elements, overlaps no operand, and is
    /// initialised if `T` needs dropping.
    #[inline(never)]
    pub(super) unsafe fn write(&self, target: *mut T, space: &mut [T]) {
        // SAFETY: the caller's promise, and the whole keeps just the indices of the result.
        unsafe { self.product(self.network.whole(), &mut Term::without_indices(target), space) };
    }

    /// Gives `target` a layout, and writes the product of the operands of `part` there.
    ///
    /// # Safety
    /// No length is zero. The operands are readable, and have the indices that the network says. `target` has no
    /// indices yet, and its origin is writable as one element for each position of those that `part` keeps. It
    /// overlaps neither an operand nor `space`, and is initialised if `T` needs dropping.
    unsafe fn product(&self, part: Part, target: &mut Term<T>, mut space: &mut [T]) {
        let (kept, lens, is_result) =
            (self.network.kept(part), self.network.lens, part == self.network.whole());
        if is_result {
            target.pack((0..kept.count_ones() as usize).rev(), lens);
        }
        if part.is_power_of_two() {
            let source = &self.operands[part.trailing_zeros() as usize];
            if !is_result {
                target.pack(source.fastest_first(kept), lens);
            }
            let step = if kept == source.indices {
                copy
            } else {
                self.add_up.expect("the pattern sums within an operand")
            };
            // SAFETY: the caller's promise, and the target has some of the source's indices, without gaps.
            return unsafe { step(source, target, lens) };
        }
        let (sides, [mut first, mut second]) = (self.order.sides(part), [None, None]);
        let [left, right] = [(sides.0, &mut first), (sides.1, &mut second)].map(|(side, slot)| {
            if self.network.is_ready(side) {
                return &self.operands[side.trailing_zeros() as usize];
            }
            let own;
            (own, space) =
                core::mem::take(&mut space).split_at_mut(self.network.size(self.network.kept(side)));
            let factor = slot.insert(Term::without_indices(own.as_mut_ptr()));
            // SAFETY: `own` is initialised, as large as the side's product, and apart from the rest of the space.
            unsafe { self.product(side, factor, space) };
            factor
        });
        // A stack of row-major matrices, whose rows and columns each merge as the factors' own do.
        if !is_result {
            let (columns, rows) =
                (right.fastest_first(kept & !left.indices), left.fastest_first(kept & !right.indices));
            target.pack(columns.chain(rows).chain(left.fastest_first(kept & right.indices)), lens);
        }
        // SAFETY: each factor is an operand or has just been written. It keeps only indices that the other or
        // the target has.
        unsafe { multiply(left, right, target, lens, self.method) };
    }
}
