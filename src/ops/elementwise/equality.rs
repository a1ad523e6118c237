//! `==` and `Hash`, by shape and elements, whatever the layout.

use crate::array::ArrayBase;
use crate::dispatch::with_wide_vectors;
use crate::iter::Zip;
use crate::shape::Shape;
use crate::shape::rules::Equate;
use crate::storage::Data;
use crate::tuning::WIDE_RUN;
use core::hash::{Hash, Hasher};

impl<T, D: Data<Elem = T>> ArrayBase<T, D> {
    /// Whether the shapes are equal, and `test` holds for each pair of elements.
    #[inline(always)]
    pub(crate) fn matches<U>(
        &self,
        other: &ArrayBase<U, impl Data<Elem = U>>,
        mut test: impl FnMut(&T, &U) -> bool,
    ) -> bool {
        if const { !matches!(<D::Shape as Shape>::COUNT, Some(..=64)) }
            && self.shape() == other.shape()
            && self.strides() == other.strides()
            && let (Some(left), Some(right)) = (self.as_slice_memory_order(), other.as_slice_memory_order())
        {
            // Stopping only between chunks lets each be compared in vector registers.
            let chunks = left.chunks(256).zip(right.chunks(256));
            return with_wide_vectors(
                left.len() >= WIDE_RUN,
                &mut test,
                #[inline(always)]
                move |test| {
                    for (left, right) in chunks {
                        if !left.iter().zip(right).fold(true, |all, (l, r)| all & test(l, r)) {
                            return false;
                        }
                    }
                    true
                },
            );
        }
        Zip::from(self).and_as::<_, D::Shape>(other).is_ok_and(|pairs| pairs.all(test))
    }
}

/// It compiles for any two shapes that could be equal.
impl<T: PartialEq<U>, U, D, D2: Data<Elem = U>> PartialEq<ArrayBase<U, D2>> for ArrayBase<T, D>
where
    D: Data<Elem = T, Shape: Equate<D2::Shape>>,
{
    #[inline]
    fn eq(&self, other: &ArrayBase<U, D2>) -> bool {
        self.matches(other, T::eq)
    }
}

impl<T: PartialEq<U>, U, D, D2: Data<Elem = U>> PartialEq<&ArrayBase<U, D2>> for ArrayBase<T, D>
where
    D: Data<Elem = T, Shape: Equate<D2::Shape>>,
{
    #[inline]
    fn eq(&self, other: &&ArrayBase<U, D2>) -> bool {
        self.matches(other, T::eq)
    }
}

impl<T: PartialEq<U>, U, D, D2: Data<Elem = U>> PartialEq<ArrayBase<U, D2>> for &ArrayBase<T, D>
where
    D: Data<Elem = T, Shape: Equate<D2::Shape>>,
{
    #[inline]
    fn eq(&self, other: &ArrayBase<U, D2>) -> bool {
        self.matches(other, T::eq)
    }
}

impl<T: Eq, D: Data<Elem = T>> Eq for ArrayBase<T, D> {}

impl<T: Hash, D: Data<Elem = T>> Hash for ArrayBase<T, D> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.shape().hash(state);
        self.iter().for_each(|element| element.hash(state));
    }
}
