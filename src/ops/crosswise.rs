//! Arithmetic between a large row-major array and a transposed one whose stride is a large power of two.
//!
//! Three operands at such strides evict each other from the cache. Transposing one into the result, and then
//! combining two plain runs, takes about half the time.

use crate::array::{Array, ArrayBase, ArrayView};
use crate::layout::crowds_the_cache;
use crate::shape::{Order, Shape, is_inline};
use crate::storage::Owned;
use core::mem::needs_drop;

/// Smaller arrays stay in the cache whatever their strides.
const SMALLEST: usize = 1 << 16;

/// Whether this is worth compiling for elements `T` and operands of shapes `A` and `B`.
pub(super) const fn may_cross<T, A: Shape, B: Shape>() -> bool {
    let matrices = !matches!(A::RANK, Some(..2)) && !matches!(B::RANK, Some(..2));
    matrices && !is_inline::<A>() && !is_inline::<B>() && !needs_drop::<T>() && cfg!(feature = "std")
}

/// The elements of `straight`, if it and `transposed` are such a pair.
#[inline(always)]
pub(super) fn run_beside<'a, T, A: Shape, B: Shape>(
    straight: ArrayView<'a, T, A>,
    transposed: ArrayView<'_, T, B>,
) -> Option<&'a [T]> {
    let crowded = transposed.strides().last().is_some_and(|stride| crowds_the_cache(stride.unsigned_abs()));
    if crowded && straight.len() >= SMALLEST && straight.shape() == transposed.shape() {
        straight.to_slice()
    } else {
        None
    }
}

/// A new array of what `f` makes of each element of `run` and the matching one of `transposed`.
#[inline(never)]
pub(super) fn combine<T: Clone, S: Shape, Out: Shape>(
    shape: Out,
    run: &[T],
    transposed: ArrayView<'_, T, S>,
    f: impl Fn(T, T) -> T,
) -> Array<T, Out> {
    let mut result: Array<T, Out> = ArrayBase::new(Owned::cloned_as(transposed.data, shape, Order::RowMajor));
    for (slot, element) in result.as_slice_mut().unwrap_or_default().iter_mut().zip(run) {
        *slot = f(element.clone(), slot.clone());
    }
    result
}
