//! How often each small whole number occurs.

use super::Number;
use super::tally::tally;
use crate::layout::check_count;
use crate::shape::rules::Weights;
use crate::shape::{Detail, is_inline};
use crate::storage::Storable;
use crate::{
    Array, ArrayBase, ArrayLike, ArrayView, Data, ErrorKind, Extent, IntoShape, Order, Rank, Shape,
    ShapeError, Zip,
};
use num_traits::PrimInt;

/// # Counting whole numbers
///
/// Position k of the result is for the elements that equal k, in an array of any shape. `len` is a number or a
/// shape. A number is NumPy's `minlength`: the result is longer if the greatest element needs that. A fixed or
/// named length, as in `shape![256]`, is the length of the result, and a fixed one needs no allocator.
impl<T: PrimInt, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The number of elements that equal 0, 1, 2 and so on.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let labels = array![1, 3, 1, 0];
    /// assert_eq!(labels.bincount(0)?, array![1, 2, 0, 1]);
    /// let inline: Array<usize, Shape![5]> = labels.bincount(shape![5])?;
    /// assert_eq!(inline, array![1, 2, 0, 1, 0]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If an element is negative, lies beyond a fixed or named `len`, or is too large for any array.
    #[inline]
    pub fn bincount<E: Extent>(
        &self,
        len: impl IntoShape<Rank<1, E>>,
    ) -> Result<Array<usize, Rank<1, E>>, ShapeError> {
        let () = Storable::<usize, Rank<1, E>>::CHECK;
        let mut result = Array::filled(self.bins_for::<usize, E>("bincount", len)?, 0);
        let counts = result.fresh_elements();
        self.for_each(move |&value| counts[bin_of(value)] += 1);
        Ok(result)
    }

    /// The total weight of the elements that equal 0, 1, 2 and so on. There is one weight for each element,
    /// of any number type. Float totals are compensated, and integers overflow as `+` does.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let (shops, sales) = (array![1, 2, 1], array![9.5, 4.0, 0.5]);
    /// assert_eq!(shops.weighted_bincount(&sales, 0)?, array![0.0, 10.0, 4.0]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If the shapes differ, or an element is negative, lies beyond a fixed or named `len`, or is too large
    /// for any array.
    #[inline]
    pub fn weighted_bincount<W: Number, S2: Shape, E: Extent>(
        &self,
        weights: impl ArrayLike<W, Shape = S2>,
        len: impl IntoShape<Rank<1, E>>,
    ) -> Result<Array<W, Rank<1, E>>, ShapeError>
    where
        S: Weights<S2>,
    {
        let () = Storable::<W, Rank<1, E>>::CHECK;
        const OPERATION: &str = "weighted_bincount";
        let weights = self.element_weights(OPERATION, ArrayView::of(&weights))?;
        let mut result = Array::filled(self.bins_for::<W, E>(OPERATION, len)?, W::zero());
        tally(result.fresh_elements().iter_mut(), !is_inline::<Rank<1, E>>(), |mut totals| {
            Zip::from(self).and(weights).for_each(move |&value, &weight| totals.add(bin_of(value), weight));
        });
        Ok(result)
    }

    /// The shape of a result of `U` that has a position for every element.
    #[inline]
    fn bins_for<U, E: Extent>(
        &self,
        operation: &'static str,
        len: impl IntoShape<Rank<1, E>>,
    ) -> Result<Rank<1, E>, ShapeError> {
        let [len] = Order::with_shape(operation, len)?.0.to_raw();
        let (least, most) =
            self.fold((T::zero(), T::zero()), |(least, most), &value| (least.min(value), most.max(value)));
        let refuse =
            |template, details| Err(ShapeError::new(ErrorKind::OutOfBounds, operation, template, details));
        if least < T::zero() {
            let details = [Detail::Signed(least.to_isize().unwrap_or(isize::MIN))];
            return refuse("cannot count the negative value {}", &details);
        }
        let needed = if self.is_empty() { 0 } else { bin_of(most).saturating_add(1) };
        if needed > len && (E::LEN.is_some() || E::LABEL.is_some()) {
            let details = [Detail::Count(bin_of(most)), Detail::Count(len)];
            return refuse("cannot count the value {} in a result of length {}", &details);
        }
        check_count(operation, &[len.max(needed)], size_of::<U>())?;
        Ok(Rank::<1, E>::from_raw([len.max(needed)]))
    }
}

#[inline]
fn bin_of<T: PrimInt>(value: T) -> usize {
    value.to_usize().unwrap_or(usize::MAX)
}
