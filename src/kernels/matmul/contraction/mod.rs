//! Sums of products over any indices: the work behind `einsum!`.
//!
//! A small contraction with fixed lengths is plain nested loops. Any other multiplies its operands two at a
//! time on the matrix kernels, in the cheapest order.

mod nest;
mod order;
mod pairwise;
mod plan;
mod steps;
mod term;
#[cfg(test)]
mod tests;

pub(crate) use nest::Nest;

use super::Method;
use crate::shape::pattern::einsum::{EinsumPattern, Occurrence};
use crate::shape::rules::indices::{Extents, Leading};
use crate::shape::{Detail, ErrorKind, Shape, ShapeError, checked_shape, each_axis, is_inline};
use crate::storage::{Data, DataMut, Owned, View};
use core::marker::PhantomData;
use core::mem::needs_drop;
use core::ops::Mul;
use num_traits::Zero;
use order::{IndexSet, Network};
use pairwise::{Pairwise, SumStep};
use plan::{Plan, stack_space, suits_loops, sums_within_an_operand};
use term::Term;

const OPERATION: &str = "einsum";

/// `N` operands with `K` indices among them. Each operand that has been added is readable at every position
/// within `lens`.
pub struct Contraction<'a, T, const N: usize, const K: usize> {
    origins: [*mut T; N],
    indices: [IndexSet; N],
    /// By slot, and then by operand.
    strides: [[isize; N]; K],
    lens: [usize; K],
    added: usize,
    borrow: PhantomData<&'a T>,
}

impl<'a, T, const N: usize, const K: usize> Contraction<'a, T, N, K> {
    #[inline(always)]
    pub(crate) fn new() -> Self {
        let origins = [core::ptr::null_mut(); N];
        Self { origins, indices: [0; N], strides: [[0; N]; K], lens: [1; K], added: 0, borrow: PhantomData }
    }

    /// Adds the next operand, which has one of `occurrences` for each axis.
    #[inline(always)]
    pub(crate) fn with<S: Shape>(
        mut self,
        view: View<'a, T, S>,
        occurrences: &[Occurrence],
    ) -> Result<Self, ShapeError> {
        let (raw, operand, rank) = (view.raw(), self.added, occurrences.len());
        let (lens, strides) = (raw.layout.lens(), raw.layout.strides());
        if lens.len() != rank {
            let details = [Detail::Count(operand + 1), Detail::Shape(lens), Detail::Count(rank)];
            let template = "operand {} has shape {}, but the pattern gives it {} indices";
            return Err(ShapeError::new(ErrorKind::IncompatibleShape, OPERATION, template, &details));
        }
        each_axis!(for axis in 0..rank {
            let Occurrence { slot, clash } = occurrences[axis];
            if let Some(earlier) = self.first_with(slot)
                && self.lens[slot] != lens[axis]
            {
                return Err(different_lengths(
                    clash,
                    [self.lens[slot], earlier + 1, lens[axis], operand + 1],
                ));
            }
            self.lens[slot] = lens[axis];
            self.indices[operand] |= 1 << slot;
            // An index that stands twice walks a diagonal.
            self.strides[slot][operand] = self.strides[slot][operand].wrapping_add(strides[axis]);
        });
        self.origins[operand] = raw.ptr.as_ptr();
        self.added += 1;
        Ok(self)
    }

    #[inline(always)]
    fn first_with(&self, slot: usize) -> Option<usize> {
        each_axis!(for operand in 0..N {
            if self.indices[operand] >> slot & 1 == 1 {
                return Some(operand);
            }
        });
        None
    }
}

#[cold]
fn different_lengths(template: &'static str, numbers: [usize; 4]) -> ShapeError {
    ShapeError::new(ErrorKind::IncompatibleShape, OPERATION, template, &numbers.map(Detail::Count))
}

impl<T: Clone + Zero + Mul<Output = T>, const N: usize, const K: usize> Contraction<'_, T, N, K> {
    /// The result, which has the first `R` slots. `Lens` is what the types know of each slot.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn evaluate<P: EinsumPattern, Lens, const R: usize>(
        mut self,
    ) -> Result<Owned<T, Lens::Shape>, ShapeError>
    where
        Lens: Extents + Leading<R, Kept: Nest, Summed: Nest>,
    {
        // The macro sees to all this, but the loops rely on it, and safe code can call what the macro calls.
        const { assert!(Lens::COUNT == K && N > 0 && P::OPERANDS.len() == N) };
        assert!(self.added == N);
        each_axis!(for slot in 0..K {
            assert!(self.first_with(slot).is_some());
            if let Some(len) = Lens::KNOWN[slot] {
                assert!(self.lens[slot] == len);
                // Now the optimiser knows it, whichever operand it came from.
                self.lens[slot] = len;
            }
        });
        let shape: Lens::Shape = checked_shape(OPERATION, &self.lens[..R])?;
        crate::layout::check_count(OPERATION, &self.lens[..R], size_of::<T>())?;
        Ok(if const { suits_loops(&Lens::KNOWN, R, K, N) } {
            self.in_loops::<Lens, R>(shape)
        } else {
            self.in_pairs::<P, Lens, R>(shape)
        })
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn in_loops<Lens, const R: usize>(&self, shape: Lens::Shape) -> Owned<T, Lens::Shape>
    where
        Lens: Leading<R, Kept: Nest, Summed: Nest>,
    {
        if const { needs_drop::<T>() } {
            return Owned::build(shape, |filler| self.for_each_sum::<Lens, R>(|sum| filler.push(sum)));
        }
        // SAFETY: `shape` has the first `R` lengths, so there is one sum for each of its elements, in order.
        unsafe {
            Owned::write(
                shape,
                #[inline(always)]
                |mut next| {
                    self.for_each_sum::<Lens, R>(
                        #[inline(always)]
                        |sum| {
                            next.write(sum);
                            next = next.add(1);
                        },
                    );
                },
            )
        }
    }

    /// Gives `emit` each element of the result, in row-major order.
    #[inline(always)]
    fn for_each_sum<Lens, const R: usize>(&self, mut emit: impl FnMut(T))
    where
        Lens: Leading<R, Kept: Nest, Summed: Nest>,
    {
        let (lens, strides) = (&self.lens, &self.strides);
        // SAFETY: the nests have one loop for each slot, so they pass only positions within the lengths.
        let element = |operand: usize, offsets: [isize; N]| unsafe {
            (*self.origins[operand].offset(offsets[operand])).clone()
        };
        let term = |offsets: [isize; N]| {
            (1..N).fold(element(0, offsets), |product, next| product * element(next, offsets))
        };
        // An empty result may have very many positions on its other axes.
        if crate::layout::count(&lens[..R]) == 0 {
            return;
        }
        Lens::Kept::for_each(
            lens,
            strides,
            [0; N],
            #[inline(always)]
            |start| {
                if const { K == R } {
                    return emit(term(start));
                }
                let mut sum = T::zero();
                Lens::Summed::for_each(
                    &lens[R..],
                    &strides[R..],
                    start,
                    #[inline(always)]
                    |offsets| {
                        sum = core::mem::replace(&mut sum, T::zero()) + term(offsets);
                    },
                );
                emit(sum);
            },
        );
    }

    #[inline]
    fn in_pairs<P: EinsumPattern, Lens, const R: usize>(&self, shape: Lens::Shape) -> Owned<T, Lens::Shape>
    where
        Lens: Extents + Leading<R, Kept: Nest, Summed: Nest>,
    {
        if self.lens.contains(&0) {
            return Owned::build(shape, |filler| filler.finish_with(T::zero));
        }
        let network = Network { operands: &self.indices, result: (1 << R) - 1, lens: &self.lens };
        let (ahead, planned) = (Plan::<T, P, Lens, N, R>::AHEAD, core::cell::OnceCell::new());
        let order = ahead.order.as_ref().unwrap_or_else(|| planned.get_or_init(|| network.cheapest_order()));
        let needed = network.working_space(order, network.whole());
        let on_heap = needed > ahead.on_stack.unwrap_or(0);
        #[cfg(not(feature = "alloc"))]
        if const { Plan::<T, P, Lens, N, R>::AHEAD.on_stack.is_none() } && on_heap {
            return self.in_loops::<Lens, R>(shape);
        }
        let mut operands = [const { Term::without_indices(core::ptr::null_mut()) }; N];
        for (operand, term) in operands.iter_mut().enumerate() {
            (term.origin, term.indices) = (self.origins[operand], self.indices[operand]);
            term.strides
                .iter_mut()
                .zip(&self.strides)
                .for_each(|(stride, by_operand)| *stride = by_operand[operand]);
        }
        let add_up: Option<SumStep<T>> =
            const { if sums_within_an_operand::<P, N>(R) { Some(steps::add_up) } else { None } };
        let method = Method::choose([None; 3], on_heap || !is_inline::<Lens::Shape>());
        let pairwise = Pairwise { operands: &operands, network, order, method, add_up };
        let on_stack = const { stack_space::<T>(Plan::<T, P, Lens, N, R>::AHEAD.on_stack) };
        let write = |target: *mut T| {
            // SAFETY: no length is zero, the operands are the borrowed views, and each slot is an operand's. Both
            // callers pass the memory of the new array, initialised if its elements need dropping.
            let run = &mut |space: &mut [T]| unsafe { pairwise.write(target, space) };
            #[cfg(feature = "alloc")]
            if on_heap {
                return run(&mut alloc::vec![T::zero(); needed]);
            }
            on_stack(run);
        };
        if const { needs_drop::<T>() } {
            let mut result = Owned::build(shape, |filler| filler.finish_with(T::zero));
            write(result.parts_mut().0.as_ptr());
            return result;
        }
        // SAFETY: `write` writes every element, and after a panic none needs dropping.
        unsafe { Owned::write(shape, |target| write(target.as_ptr())) }
    }
}
