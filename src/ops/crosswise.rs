//! Arithmetic between a large row-major array and a transposed one.
//!
//! A transposed copy has a kernel of its own. Making a band of one in the result, and then combining two plain
//! runs, is faster than one strided pass over three operands.

use super::pieces::Block;
use crate::array::{Array, ArrayBase, ArrayView};
use crate::layout::crowds_the_cache;
use crate::shape::{Shape, is_inline};
use crate::storage::{Owned, transposes_fast};
use core::mem::needs_drop;

/// Smaller arrays stay in the cache whatever their strides.
const CROWDING: usize = 1 << 16;

/// The traversal keeps up with the rows of a narrower array.
const NARROWEST: usize = 32;

/// So much of the result is still in the cache when it has been copied.
const BAND_BYTES: usize = 1 << 20;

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
    let (&[.., height, width], &[.., down, across]) = (transposed.shape(), transposed.strides()) else {
        return None;
    };
    let count = transposed.len();
    let has_kernel = down == 1 && height.min(width) >= NARROWEST && transposes_fast::<T>(count);
    let crowded = count >= CROWDING && crowds_the_cache(across.unsigned_abs());
    if (has_kernel || crowded) && straight.shape() == transposed.shape() { straight.to_slice() } else { None }
}

/// A new array of what `f` makes of each element of `run` and the matching one of `transposed`, for a pair that
/// `run_beside` accepted.
#[inline(never)]
pub(super) fn combine<T: Clone, S: Shape, Out: Shape>(
    shape: Out,
    run: &[T],
    transposed: ArrayView<'_, T, S>,
    f: impl Fn(T, T) -> T,
) -> Array<T, Out> {
    let transposed: ArrayView<'_, T, S::Loose> = transposed.retyped("combine");
    let (height, layer) = (transposed.shape()[0], run.len() / transposed.shape()[0]);
    // Whole cache lines of the transposed operand, whatever the element.
    let band = (BAND_BYTES / size_of::<T>().max(1) / layer + 1).next_multiple_of(64);
    ArrayBase::new(Owned::build(shape, |filler| {
        for top in (0..height).step_by(band) {
            filler.push_view(transposed.narrowed(0, top..height.min(top + band), layer).data);
            for (slot, element) in filler.written()[top * layer..].iter_mut().zip(&run[top * layer..]) {
                *slot = f(element.clone(), slot.clone());
            }
        }
    }))
}
