//! Arithmetic between a large row-major array and a transposed one.
//!
//! A transposed copy has a kernel of its own. Making one in the result, and then combining two plain runs,
//! is faster than one strided pass over three operands.

use crate::array::{Array, ArrayBase, ArrayView};
use crate::layout::crowds_the_cache;
use crate::shape::{Order, Shape, is_inline};
use crate::storage::{Owned, transposes_fast};
use core::mem::needs_drop;

/// Smaller arrays stay in the cache whatever their strides.
const CROWDING: usize = 1 << 16;

/// The traversal keeps up with the rows of a narrower array.
const NARROWEST: usize = 32;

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
