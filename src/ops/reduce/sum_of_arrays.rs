//! The sum of an iterator of arrays.

use crate::array::{Array, ArrayLike, ArrayView};
use crate::shape::Shape;
use crate::shape::rules::FixedLengths;
use crate::storage::Storable;
use core::iter::Sum;
use num_traits::Zero;

/// Adds up arrays of one fixed shape in order, element by element, as `+` does. They may be of any kind.
///
/// ```
/// use rankwise::prelude::*;
///
/// let total: Array<i32, Shape![2]> = (1..=3).map(|x| array![x, x * x]).sum();
/// assert_eq!(total, array![6, 14]);
/// ```
impl<T: Clone + Zero, S: Shape + FixedLengths, A: ArrayLike<T, Shape = S>> Sum<A> for Array<T, S> {
    #[inline]
    fn sum<I: Iterator<Item = A>>(arrays: I) -> Self {
        let () = Storable::<T, S>::CHECK;
        let mut total = Self::zeros(S::default());
        for array in arrays {
            total.zip_mut_with(&ArrayView::of(&array), |sum, term: &T| {
                *sum = core::mem::replace(sum, T::zero()) + term.clone()
            });
        }
        total
    }
}
