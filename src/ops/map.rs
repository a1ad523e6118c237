//! A closure over every element.
//!
//! A debug build pays for each layer of `Zip` at every element, so there the commonest loops run on slices.

use crate::array::{Array, ArrayBase, ArrayLike, ArrayView};
use crate::iter::{ElementCursor, Zip};
use crate::shape::rules::BroadcastFrom;
use crate::shape::{OrPanic, Shape, ShapeError, is_inline};
use crate::storage::{Data, DataMut, Owned, Storable, may_transpose};

/// # Mapping and assigning
///
/// Closures are called in the order that suits the memory, which is row-major for a row-major array.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A new array of what `f` returns for a reference to each element.
    ///
    /// The result is row-major, unless the array is column-major without gaps: then so is the result, if it is
    /// on the heap and its elements need no dropping.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    #[must_use]
    pub fn map<'a, U>(&'a self, mut f: impl FnMut(&'a T) -> U) -> Array<U, S>
    where
        T: 'a,
    {
        let () = Storable::<U, S>::CHECK;
        if const { cfg!(debug_assertions) && !is_inline::<S>() }
            && let Some(run) = self.as_slice()
        {
            return ArrayBase::new(Owned::build(self.raw_dim(), |filler| {
                filler.extend_with(
                    run.len(),
                    #[inline(always)]
                    |position| f(&run[position]),
                );
            }));
        }
        Zip::from(self).map_collect(f)
    }

    /// A new array of what `f` returns for a mutable reference to each element.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    #[must_use]
    pub fn map_mut<'a, U>(&'a mut self, f: impl FnMut(&'a mut T) -> U) -> Array<U, S>
    where
        T: 'a,
        D: DataMut,
    {
        let () = Storable::<U, S>::CHECK;
        Zip::from(self).map_collect(f)
    }

    /// A new array of what `f` returns for each element by value.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1, 2], [3, 4]].mapv(|x| x > 2), array![[false, false], [true, true]]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    #[must_use]
    #[doc(alias = "vectorize")]
    pub fn mapv<U>(&self, mut f: impl FnMut(T) -> U) -> Array<U, S>
    where
        T: Clone,
    {
        let () = Storable::<U, S>::CHECK;
        self.map(
            #[inline(always)]
            move |element| f(element.clone()),
        )
    }

    /// [`mapv_inplace`](Self::mapv_inplace) that takes and returns the array.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[must_use]
    pub fn mapv_into(mut self, f: impl FnMut(T) -> T) -> Self
    where
        T: Clone,
        D: DataMut,
    {
        self.mapv_inplace(f);
        self
    }

    /// Calls `f` with a mutable reference to each element.
    #[inline(always)]
    pub fn map_inplace<'a>(&'a mut self, mut f: impl FnMut(&'a mut T))
    where
        T: 'a,
        D: DataMut,
    {
        if const { cfg!(debug_assertions) } && self.is_standard_layout() {
            let mut rest = self.as_slice_mut().unwrap_or_default();
            while let [element, others @ ..] = rest {
                f(element);
                rest = others;
            }
            return;
        }
        Zip::from(self).for_each(f);
    }

    /// Replaces each element with what `f` returns for it.
    #[inline(always)]
    pub fn mapv_inplace(&mut self, mut f: impl FnMut(T) -> T)
    where
        T: Clone,
        D: DataMut,
    {
        self.map_inplace(
            #[inline(always)]
            move |element| *element = f(element.clone()),
        );
    }

    /// Calls `f` with a reference to each element.
    #[inline(always)]
    pub fn for_each<'a>(&'a self, f: impl FnMut(&'a T))
    where
        T: 'a,
    {
        Zip::from(self).for_each(f);
    }

    /// Folds the elements into one value. For row-major order on any layout, use `iter().fold(..)`.
    #[inline(always)]
    pub fn fold<'a, Acc>(&'a self, initial: Acc, f: impl FnMut(Acc, &'a T) -> Acc) -> Acc
    where
        T: 'a,
    {
        Zip::from(self).fold(initial, f)
    }

    /// Sets every element to `value`.
    #[inline(always)]
    pub fn fill(&mut self, value: T)
    where
        T: Clone,
        D: DataMut,
    {
        self.map_inplace(
            #[inline(always)]
            move |element| element.clone_from(&value),
        );
    }

    /// Sets the elements to those of `source`, which is broadcast to this shape.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = Array2::zeros((2, 3));
    /// a.slice_mut(s![.., 1..]).assign(&[7, 8]);
    /// assert_eq!(a, array![[0, 7, 8], [0, 7, 8]]);
    /// ```
    ///
    /// # Panics
    /// If `source` does not stretch to this shape.
    #[inline(always)]
    #[track_caller]
    #[doc(alias = "copyto")]
    pub fn assign<S2: Shape>(&mut self, source: impl ArrayLike<T, Shape = S2>)
    where
        T: Clone,
        S: BroadcastFrom<S2>,
        D: DataMut,
    {
        self.try_assign(source).or_panic();
    }

    /// [`assign`](Self::assign) that returns its error.
    #[inline(always)]
    pub fn try_assign<S2: Shape>(&mut self, source: impl ArrayLike<T, Shape = S2>) -> Result<(), ShapeError>
    where
        T: Clone,
        S: BroadcastFrom<S2>,
        D: DataMut,
    {
        let source = ArrayView::of(&source);
        if const { may_transpose::<T, S>() } && self.view_mut().data.assign_crosswise(source.data) {
            return Ok(());
        }
        self.update("assign", source, T::clone_from)
    }

    /// Calls `f` with each element, mutably, and the matching one of `other`, broadcast to this shape.
    ///
    /// # Panics
    /// If `other` does not stretch to this shape.
    #[inline(always)]
    #[track_caller]
    pub fn zip_mut_with<U, S2: Shape>(
        &mut self,
        other: &ArrayBase<U, impl Data<Elem = U, Shape = S2>>,
        f: impl FnMut(&mut T, &U),
    ) where
        S: BroadcastFrom<S2>,
        D: DataMut,
    {
        self.update("zip_mut_with", other.view(), f).or_panic();
    }

    /// `zip_mut_with` on behalf of `operation`, with no compile-time rule.
    #[inline(always)]
    pub(crate) fn update<U, S2: Shape>(
        &mut self,
        operation: &'static str,
        other: ArrayView<'_, U, S2>,
        mut f: impl FnMut(&mut T, &U),
    ) -> Result<(), ShapeError>
    where
        D: DataMut,
    {
        if const { cfg!(debug_assertions) }
            && self.shape() == other.shape()
            && let (Some(mut left), Some(mut right)) = (self.as_slice_mut(), other.to_slice())
        {
            while let ([mine, my_others @ ..], [theirs, their_others @ ..]) = (left, right) {
                f(mine, theirs);
                (left, right) = (my_others, their_others);
            }
            return Ok(());
        }
        Zip::from(self).and_stretched(operation, other)?.for_each(f);
        Ok(())
    }

    /// A new array of what `f` returns for the matching elements of both, broadcast to their common shape.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn combine<U, V, S2: Shape, Out: Shape>(
        &self,
        operation: &'static str,
        other: ArrayView<'_, U, S2>,
        f: impl FnMut(&T, &U) -> V,
    ) -> Result<Array<V, Out>, ShapeError> {
        Ok(self.paired(operation, other)?.map_collect(f))
    }

    /// The elements of both arrays, broadcast to their common shape.
    #[inline(always)]
    #[allow(clippy::type_complexity)]
    pub(crate) fn paired<'a, 'b, U, S2: Shape, Out: Shape>(
        &'a self,
        operation: &'static str,
        other: ArrayView<'b, U, S2>,
    ) -> Result<Zip<(ElementCursor<&'a T>, ElementCursor<&'b U>), Out, 2>, ShapeError> {
        let shape: Out = if const { S::COUNT.is_some() && S2::COUNT.is_some() && Out::COUNT.is_some() } {
            Out::default()
        } else {
            crate::layout::common_shape(operation, self.raw_dim().lens(), other.raw_dim().lens())?
        };
        Zip::from(self.view().stretched(operation, shape)?).and_stretched(operation, other)
    }
}
