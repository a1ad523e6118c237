//! A small array of dynamic rank as a plain vector. Its lengths and strides take 528 bytes, and each step that
//! handed them on would copy them.
#![forbid(unsafe_code)]

use super::{Array, ArrayBase, ArrayView};
use crate::shape::{OrPanic, Rank, Shape};
use crate::storage::{Data, Owned, View};
use crate::tuning::MOST_FLATTENED;

type Flat<'a, T> = ArrayView<'a, T, Rank<1>>;

/// Whether arrays of this shape are worth flattening.
pub(crate) const fn is_bulky<S: Shape>() -> bool {
    S::RANK.is_none()
}

impl<T, D: Data<Elem = T>> ArrayBase<T, D> {
    /// The elements, if they are few and row-major.
    #[inline]
    pub(crate) fn flat(&self) -> Option<Flat<'_, T>> {
        let elements = View::slice_of(&self.data).filter(|elements| elements.len() <= MOST_FLATTENED)?;
        Some(ArrayView::from_shape(elements.len(), elements).or_panic())
    }

    /// The same of two arrays, if they also have one shape.
    #[inline]
    pub(crate) fn flat_beside<'b, U>(
        &self,
        other: &'b ArrayBase<U, impl Data<Elem = U>>,
    ) -> Option<(Flat<'_, T>, Flat<'b, U>)> {
        if self.shape().iter().eq(other.shape()) { self.flat().zip(other.flat()) } else { None }
    }
}

impl<T, S: Shape> Array<T, S> {
    /// Gives a new vector the lengths of the array that it was computed from.
    #[inline]
    pub(crate) fn shaped(lens: &[usize], flat: Array<T, Rank<1>>) -> Self {
        Self::owning(Owned::unflattened(flat.data, lens))
    }
}
