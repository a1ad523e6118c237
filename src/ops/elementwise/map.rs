//! A closure over every element.

use crate::array::{Array, ArrayBase, ArrayLike, ArrayView};
use crate::iter::Zip;
use crate::shape::rules::BroadcastFrom;
use crate::shape::{OrPanic, Shape, ShapeError, is_inline};
use crate::storage::elementwise::{has_own_loops, shares_loops};
use crate::storage::{Data, DataMut, Owned, Storable};

/// # Mapping and assigning
///
/// Closures are called in the order that suits the memory, which is row-major for a row-major array. A new
/// array has the shape type of this one.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A new array of what `f` returns for a reference to each element.
    ///
    /// The result is row-major, unless the array is column-major without gaps: then so is the result, if it is
    /// on the heap and its elements need no dropping.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let lengths: Array<usize, Shape![2]> = array!["one", "three"].map(|word| word.len());
    /// assert_eq!(lengths, array![3, 5]);
    /// ```
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    #[must_use]
    pub fn map<'a, U>(&'a self, f: impl FnMut(&'a T) -> U) -> Array<U, S>
    where
        T: 'a,
    {
        let () = Storable::<U, S>::CHECK;
        if const { !is_inline::<S>() && shares_loops::<U, S>() } {
            #[cfg(feature = "alloc")]
            if const { crate::array::flat::is_bulky::<S>() }
                && let Some(flat) = self.flat()
            {
                return Array::shaped(self.shape(), ArrayBase::new(Owned::mapped(flat.data, f)));
            }
            return ArrayBase::new(Owned::mapped(self.view().data, f));
        }
        Zip::from(self).map_collect(f)
    }

    /// A new array of what `f` returns for a mutable reference to each element.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3];
    /// assert_eq!(a.map_mut(std::mem::take), array![1, 2, 3]);
    /// assert_eq!(a, array![0, 0, 0]);
    /// ```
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
    pub fn mapv<U>(&self, f: impl FnMut(T) -> U) -> Array<U, S>
    where
        T: Clone,
    {
        let () = Storable::<U, S>::CHECK;
        self.map(of_clone(f))
    }

    /// [`mapv_inplace`](Self::mapv_inplace) that takes and returns the array.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(arr1(&[1, 2, 3]).mapv_into(|x| x * x), array![1, 4, 9]);
    /// ```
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3];
    /// a.map_inplace(|x| *x *= 10);
    /// assert_eq!(a, array![10, 20, 30]);
    /// ```
    #[inline(always)]
    pub fn map_inplace<'a>(&'a mut self, f: impl FnMut(&'a mut T))
    where
        T: 'a,
        D: DataMut,
    {
        if const { !is_inline::<S>() } {
            return self.view_mut().data.change_each(f);
        }
        Zip::from(self).for_each(f);
    }

    /// Replaces each element with what `f` returns for it.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, -2, 3];
    /// a.mapv_inplace(|x| x.max(0));
    /// assert_eq!(a, array![1, 0, 3]);
    /// ```
    #[inline(always)]
    pub fn mapv_inplace(&mut self, f: impl FnMut(T) -> T)
    where
        T: Clone,
        D: DataMut,
    {
        self.map_inplace(replacing(f));
    }

    /// Calls `f` with a reference to each element.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut odd = 0;
    /// array![1, 2, 3].for_each(|x| odd += x % 2);
    /// assert_eq!(odd, 2);
    /// ```
    #[inline(always)]
    pub fn for_each<'a>(&'a self, f: impl FnMut(&'a T))
    where
        T: 'a,
    {
        Zip::from(self).for_each(f);
    }

    /// Folds the elements into one value. For row-major order on any layout, use `iter().fold(..)`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1, 2, 3].fold(0, |sum, x| sum + x * x), 14);
    /// ```
    #[inline(always)]
    pub fn fold<'a, Acc>(&'a self, initial: Acc, f: impl FnMut(Acc, &'a T) -> Acc) -> Acc
    where
        T: 'a,
    {
        Zip::from(self).fold(initial, f)
    }

    /// Sets every element to `value`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.row_mut(1).fill(7);
    /// assert_eq!(a, array![[1, 2, 3], [7, 7, 7]]);
    /// ```
    #[inline(always)]
    pub fn fill(&mut self, value: T)
    where
        T: Clone,
        D: DataMut,
    {
        self.map_inplace(setting_to(value));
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// assert!(a.try_assign(&[7, 8]).is_err());
    /// a.try_assign(&[7, 8, 9])?;
    /// assert_eq!(a, array![[7, 8, 9], [7, 8, 9]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `source` does not stretch to this shape.
    #[inline(always)]
    pub fn try_assign<S2: Shape>(&mut self, source: impl ArrayLike<T, Shape = S2>) -> Result<(), ShapeError>
    where
        T: Clone,
        S: BroadcastFrom<S2>,
        D: DataMut,
    {
        let source = ArrayView::of(&source);
        if const { !has_own_loops::<S>() } {
            return self.view_mut().data.assign(source.data);
        }
        self.update("assign", source, T::clone_from)
    }

    /// Calls `f` with each element, mutably, and the matching one of `other`, broadcast to this shape.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.zip_mut_with(&array![true, false, true], |x, &keep| *x = if keep { *x } else { 0 });
    /// assert_eq!(a, array![[1, 0, 3], [4, 0, 6]]);
    /// ```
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
        if const { !is_inline::<S>() } {
            return self
                .view_mut()
                .data
                .update::<_, _, false>("zip_mut_with", other.view().data, f)
                .or_panic();
        }
        Zip::from(self).and_stretched("zip_mut_with", other).or_panic().for_each(f);
    }
}

// The types of these closures know nothing of the shapes, so all shapes share one loop for each.

#[inline(always)]
fn of_clone<T: Clone, U>(mut f: impl FnMut(T) -> U) -> impl FnMut(&T) -> U {
    #[inline(always)]
    move |element| f(element.clone())
}

#[inline(always)]
fn replacing<T: Clone>(mut f: impl FnMut(T) -> T) -> impl FnMut(&mut T) {
    #[inline(always)]
    move |element| *element = f(element.clone())
}

#[inline(always)]
fn setting_to<T: Clone>(value: T) -> impl FnMut(&mut T) {
    #[inline(always)]
    move |element| element.clone_from(&value)
}
