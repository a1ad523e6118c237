//! Reading and writing where a mask is true.

use super::operand::{Operand, OperandFor};
use crate::array::{Array, ArrayBase, ArrayLike, ArrayView};
use crate::iter::Zip;
use crate::kernels::strided::Line;
use crate::layout::common_shape;
use crate::same_type::is_primitive;
use crate::shape::rules::{Broadcast, Compare};
use crate::shape::{Detail, ErrorKind, Rank, Shape, ShapeError};
use crate::storage::elementwise::shares_loops;
use crate::storage::{Data, DataMut, Owned, Storable};

/// # Masks
///
/// A mask is an array of `bool`, such as [`greater`](Self::greater) gives. After an error the array is as
/// it was. To pick whole rows by a mask, use [`compress`](Self::compress).
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// This array's element where `mask` is true, and that of `other` where it is not: NumPy's
    /// `where(mask, self, other)`. All three are broadcast, and `other` may be one value.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![-2.0, 3.0];
    /// assert_eq!(a.where_(a.greater(0.0), 0.0)?, array![0.0, 3.0]);
    /// assert_eq!(a.where_(a.greater(0.0), &a * 0.5)?, array![-1.0, 3.0]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If lengths that are known only at run time do not broadcast.
    #[inline]
    #[doc(alias = "where", alias = "if_else")]
    pub fn where_<S2: Shape, Both: Shape, Out: Shape>(
        &self,
        mask: impl ArrayLike<bool, Shape = S2>,
        other: impl Operand<T, Both, Output = Out>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone,
        S: Broadcast<S2, Output = Both>,
    {
        let () = Storable::<T, Out>::CHECK;
        const OPERATION: &str = "where_";
        let (mask, other) = (ArrayView::of(&mask), other.values());
        let both: Both = common_shape(OPERATION, self.shape(), mask.shape())?;
        let shape: Out = common_shape(OPERATION, both.lens(), other.shape())?;
        let (own, mask) = (self.view().stretched(OPERATION, shape)?, mask.stretched(OPERATION, shape)?);
        let other = other.stretched(OPERATION, shape)?;
        Ok(if const { shares_loops::<T, Out>() } {
            ArrayBase::new(Owned::chosen(own.data, mask.data, other.data, either))
        } else {
            Zip::from(own)
                .and_as::<_, Out>(mask)?
                .and_as::<_, Out>(other)?
                .map_collect(|own, &keep, other| either(own, keep, other))
        })
    }

    /// The elements where `mask` is true, in row-major order: NumPy's `a[mask]`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 5], [7, 2]];
    /// assert_eq!(a.extract(a.greater(4))?, array![5, 7]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If the mask has another shape.
    #[doc(alias = "masked_select", alias = "filter")]
    pub fn extract<S2: Shape>(
        &self,
        mask: impl ArrayLike<bool, Shape = S2>,
    ) -> Result<Array<T, Rank<1>>, ShapeError>
    where
        T: Clone,
        S: Compare<S2>,
    {
        let () = Storable::<T, Rank<1>>::CHECK;
        let mask = self.fitted_mask("extract", ArrayView::of(&mask))?;
        Ok(ArrayBase::new(Owned::build(Rank::<1>::from_raw([mask.count_nonzero()]), |filler| {
            let mut pick = |values: Line<'_, T>, mask: Line<'_, bool>| {
                mask.passing(|&keep| keep).for_each(|position| filler.push(values.at(position).clone()));
            };
            match self.as_slice().zip(mask.as_slice()) {
                Some((values, mask)) => pick(Line::new(values), Line::new(mask)),
                None => {
                    let (values, mask, last) = (self.strided(), mask.strided(), self.ndim() - 1);
                    (0..self.len() / self.shape()[last])
                        .for_each(|row| pick(values.lane(last, row), mask.lane(last, row)));
                }
            }
        })))
    }

    /// Where `mask` is true, sets the element to `values`, or to the one at the same index of `values`,
    /// which is broadcast to this shape.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, -5], [-7, 2]];
    /// a.putmask(a.less(0), 0)?;
    /// assert_eq!(a, array![[1, 0], [0, 2]]);
    /// a.putmask(a.equal(0), [10, 20])?;
    /// assert_eq!(a, array![[1, 20], [10, 2]]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If the mask has another shape, or `values` does not stretch to this one.
    #[inline]
    #[doc(alias = "masked_fill", alias = "assign_where")]
    pub fn putmask<S2: Shape>(
        &mut self,
        mask: impl ArrayLike<bool, Shape = S2>,
        values: impl OperandFor<T, S>,
    ) -> Result<(), ShapeError>
    where
        T: Clone,
        S: Compare<S2>,
        D: DataMut,
    {
        const OPERATION: &str = "putmask";
        let (mask, values) = (self.fitted_mask(OPERATION, ArrayView::of(&mask))?, values.values());
        let zip = Zip::from(self).and_as::<_, S>(mask)?;
        let put = |element: &mut T, &chosen: &bool, value: &T| {
            if is_primitive::<T>() {
                *element = either(value, chosen, element);
            } else if chosen {
                element.clone_from(value);
            }
        };
        match values.only_value() {
            Some(value) => zip.for_each(move |element, chosen| put(element, chosen, value)),
            None => zip.and_stretched(OPERATION, values)?.for_each(put),
        }
        Ok(())
    }

    /// Sets the elements where `mask` is true to the elements of `values`, one after the other, both in
    /// row-major order: NumPy's `a[mask] = values`, and the inverse of [`extract`](Self::extract).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 0], [0, 2]];
    /// a.place(a.equal(0), [8, 9])?;
    /// assert_eq!(a, array![[1, 8], [9, 2]]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If the mask has another shape, or there is not exactly one value for each place.
    #[doc(alias = "masked_scatter")]
    pub fn place<S2: Shape>(
        &mut self,
        mask: impl ArrayLike<bool, Shape = S2>,
        values: impl ArrayLike<T>,
    ) -> Result<(), ShapeError>
    where
        T: Clone,
        S: Compare<S2>,
        D: DataMut,
    {
        let (mask, values) = (self.fitted_mask("place", ArrayView::of(&mask))?, ArrayView::of(&values));
        let places = mask.count_nonzero();
        if places != values.len() {
            let details = [Detail::Count(places), Detail::Shape(values.shape())];
            let template = "the mask picks {} elements, but the values have shape {}";
            return Err(ShapeError::new(ErrorKind::IncompatibleShape, "place", template, &details));
        }
        let chosen = self.iter_mut().zip(mask).filter(|(_, chosen)| **chosen);
        chosen.zip(values).for_each(|((element, _), value)| element.clone_from(value));
        Ok(())
    }

    #[inline]
    fn fitted_mask<'a, S2: Shape>(
        &self,
        operation: &'static str,
        mask: ArrayView<'a, bool, S2>,
    ) -> Result<ArrayView<'a, bool, S>, ShapeError> {
        if self.shape() != mask.shape() {
            let template = "cannot mask shape {} with {}";
            return Err(ShapeError::shapes(operation, template, self.shape(), mask.shape()));
        }
        mask.try_retyped(operation)
    }
}

#[inline(always)]
fn either<T: Clone>(own: &T, keep: bool, other: &T) -> T {
    if const { !core::mem::needs_drop::<T>() && size_of::<T>() <= 8 } {
        // Reading both leaves no branch, which lets the loop run in vector registers.
        core::hint::select_unpredictable(keep, own.clone(), other.clone())
    } else if keep {
        own.clone()
    } else {
        other.clone()
    }
}
