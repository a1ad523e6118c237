//! One element at a time.

use super::{ArrayBase, ArrayView, ArrayViewMut};
use crate::shape::{ArrayIndex, Detail, ErrorKind, Lens, Shape, ShapeError, fail};
use crate::storage::{Data, DataMut, View, ViewMut};
use core::ops::{Index, IndexMut};

/// # Single elements
///
/// An index has one `usize` for each axis: `i`, `[i, j]` or `(i, j)`. Another number of them does not
/// compile, unless the rank is dynamic. `a[[i, j]]` is the form that panics out of bounds.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The element at `index`, or `None` if it is out of bounds.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.get([1, 0]), Some(&4));
    /// assert_eq!(a.get([2, 0]), None);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn get(&self, index: impl ArrayIndex<S>) -> Option<&T> {
        index.with_positions(
            #[inline(always)]
            |positions| View::element_of(&self.data, positions),
        )
    }

    /// The element at `index`, mutably, or `None` if it is out of bounds.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// if let Some(element) = a.get_mut([1, 0]) {
    ///     *element = 0;
    /// }
    /// assert_eq!(a, array![[1, 2, 3], [0, 5, 6]]);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn get_mut(&mut self, index: impl ArrayIndex<S>) -> Option<&mut T>
    where
        D: DataMut,
    {
        index.with_positions(
            #[inline(always)]
            |positions| ViewMut::element_of(&mut self.data, positions),
        )
    }

    /// The element at `index`, with no bounds check.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// // SAFETY: the shape is 2 × 3.
    /// assert_eq!(unsafe { *a.uget([1, 2]) }, 6);
    /// ```
    ///
    /// # Safety
    /// The index is in bounds.
    #[inline(always)]
    #[must_use]
    #[doc(alias = "get_unchecked")]
    pub unsafe fn uget(&self, index: impl ArrayIndex<S>) -> &T {
        // SAFETY: the caller promises that there is such an element.
        unsafe { self.get(index).unwrap_unchecked() }
    }

    /// The element at `index`, mutably, with no bounds check.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3];
    /// // SAFETY: the length is 3.
    /// unsafe { *a.uget_mut(2) = 0 };
    /// assert_eq!(a, array![1, 2, 0]);
    /// ```
    ///
    /// # Safety
    /// The index is in bounds.
    #[inline(always)]
    #[must_use]
    #[doc(alias = "get_unchecked_mut")]
    pub unsafe fn uget_mut(&mut self, index: impl ArrayIndex<S>) -> &mut T
    where
        D: DataMut,
    {
        // SAFETY: the caller promises that there is such an element.
        unsafe { self.get_mut(index).unwrap_unchecked() }
    }

    /// The first element in row-major order, unless the array is empty.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.first(), Some(&1));
    /// assert_eq!(a.slice(s![..0, ..]).first(), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn first(&self) -> Option<&T> {
        View::element_of(&self.data, self.raw_dim().to_raw().origin().as_ref())
    }

    /// The first element in row-major order, mutably, unless the array is empty.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3];
    /// *a.first_mut().unwrap() = 0;
    /// assert_eq!(a, array![0, 2, 3]);
    /// ```
    #[inline]
    #[must_use]
    pub fn first_mut(&mut self) -> Option<&mut T>
    where
        D: DataMut,
    {
        let origin = self.raw_dim().to_raw().origin();
        ViewMut::element_of(&mut self.data, origin.as_ref())
    }

    /// The last element in row-major order, unless the array is empty.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1, 2, 3], [4, 5, 6]].last(), Some(&6));
    /// ```
    #[inline]
    #[must_use]
    pub fn last(&self) -> Option<&T> {
        View::element_of(&self.data, self.last_index().as_ref())
    }

    /// The last element in row-major order, mutably, unless the array is empty.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3];
    /// *a.last_mut().unwrap() = 0;
    /// assert_eq!(a, array![1, 2, 0]);
    /// ```
    #[inline]
    #[must_use]
    pub fn last_mut(&mut self) -> Option<&mut T>
    where
        D: DataMut,
    {
        let index = self.last_index();
        ViewMut::element_of(&mut self.data, index.as_ref())
    }

    /// Swaps two elements.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.swap([0, 0], [1, 2]);
    /// assert_eq!(a, array![[6, 2, 3], [4, 5, 1]]);
    /// ```
    ///
    /// # Panics
    /// If an index is out of bounds.
    #[inline]
    #[track_caller]
    pub fn swap<I: ArrayIndex<S>>(&mut self, first: I, second: I)
    where
        D: DataMut,
    {
        let (start, lens, strides) = self.data.parts_mut();
        let offset_of =
            |index: &I| index.with_positions(|positions| crate::layout::offset_of(lens, strides, positions));
        match (offset_of(&first), offset_of(&second)) {
            // SAFETY: both are in bounds and borrowed mutably, and `swap` allows them to be the same.
            (Some(first), Some(second)) => unsafe { start.offset(first).swap(start.offset(second)) },
            (None, _) => out_of_bounds((first, self.raw_dim())),
            (_, None) => out_of_bounds((second, self.raw_dim())),
        }
    }

    #[inline]
    fn last_index(&self) -> S::Lens {
        let mut index = self.raw_dim().to_raw();
        index.as_mut().iter_mut().for_each(|len| *len = len.wrapping_sub(1));
        index
    }
}

impl<'a, T, S: Shape> ArrayView<'a, T, S> {
    /// [`get`](Self::get) for the view's whole lifetime.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let element = a.row(1).into_element(2); // outlives the view of the row
    /// assert_eq!(element, Some(&6));
    /// ```
    #[inline(always)]
    #[must_use]
    #[doc(alias = "IndexLonger")]
    pub fn into_element(self, index: impl ArrayIndex<S>) -> Option<&'a T> {
        index.with_positions(|positions| self.data.into_element(positions))
    }
}

impl<'a, T, S: Shape> ArrayViewMut<'a, T, S> {
    /// [`get_mut`](Self::get_mut) for the view's whole lifetime.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// let element = a.row_mut(1).into_element(2).unwrap(); // outlives the view of the row
    /// *element = 0;
    /// assert_eq!(a, array![[1, 2, 3], [4, 5, 0]]);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn into_element(self, index: impl ArrayIndex<S>) -> Option<&'a mut T> {
        index.with_positions(|positions| self.data.into_element(positions))
    }
}

/// Panics if the index is out of bounds. [`get`](ArrayBase::get) does not.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>, I: ArrayIndex<S>> Index<I> for ArrayBase<T, D> {
    type Output = T;

    #[inline(always)]
    #[track_caller]
    fn index(&self, index: I) -> &T {
        match self.get(index) {
            Some(element) => element,
            None => out_of_bounds((index, self.raw_dim())),
        }
    }
}

/// Panics if the index is out of bounds. [`get_mut`](ArrayBase::get_mut) does not.
impl<T, S: Shape, D: DataMut<Elem = T, Shape = S>, I: ArrayIndex<S>> IndexMut<I> for ArrayBase<T, D> {
    #[inline(always)]
    #[track_caller]
    fn index_mut(&mut self, index: I) -> &mut T {
        let (start, lens, strides) = self.data.parts_mut();
        match index.with_positions(
            #[inline(always)]
            |positions| crate::layout::offset_of(lens, strides, positions),
        ) {
            // SAFETY: the index is in bounds, and the array stays borrowed mutably.
            Some(offset) => unsafe { start.offset(offset).as_mut() },
            None => out_of_bounds((index, self.raw_dim())),
        }
    }
}

/// Takes both by value, so that a hot loop need not keep them in memory.
/// The tuple is a copy, which lets the caller keep its index in registers and prove it in bounds.
#[cold]
#[inline(never)]
#[track_caller]
fn out_of_bounds<S: Shape>((index, shape): (impl ArrayIndex<S>, S)) -> ! {
    fail(&index.with_positions(|positions| {
        let details = [Detail::Shape(positions), Detail::Shape(shape.lens())];
        ShapeError::new(ErrorKind::OutOfBounds, "index", "{} is out of bounds for shape {}", &details)
    }))
}
