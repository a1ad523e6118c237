//! The elements of an array in row-major order.

use super::producer::{Cursor, ElementCursor, Producer, Reference};
use crate::array::{Array, ArrayBase, ArrayView, ArrayViewMut};
use crate::layout::{Layout, Offsets, Region};
use crate::shape::{Order, Shape};
use crate::storage::{Data, DataMut, IntoIter};
use core::fmt;
use core::iter::FusedIterator;
use core::ops::Range;

/// References `R` to the elements of an array, in row-major order: an [`Iter`] or an [`IterMut`].
#[must_use = "iterators are lazy"]
pub struct Elements<R, S: Shape> {
    cursor: ElementCursor<R>,
    offsets: Walk<S>,
}

/// What [`iter`](ArrayBase::iter) returns.
pub type Iter<'a, T, S> = Elements<&'a T, S>;
/// What [`iter_mut`](ArrayBase::iter_mut) returns.
pub type IterMut<'a, T, S> = Elements<&'a mut T, S>;

/// The optimiser splits a loop on this choice, which leaves a plain counted loop for a contiguous array.
#[derive(Clone)]
enum Walk<S: Shape> {
    Run(Range<isize>),
    Strided(Offsets<S::Lens>),
}

macro_rules! either {
    ($walk:expr, $offsets:ident => $body:expr) => {
        match $walk {
            Walk::Run($offsets) => $body,
            Walk::Strided($offsets) => $body,
        }
    };
}

impl<R: Reference, S: Shape> Elements<R, S> {
    #[inline(always)]
    fn new((cursor, layout): (ElementCursor<R>, Layout<S::Lens>)) -> Self {
        let offsets = if layout.is_contiguous(Order::RowMajor) {
            Walk::Run(0..layout.count() as isize)
        } else {
            Walk::Strided(Offsets::new(*Region::whole(layout).merged().layout()))
        };
        Self { cursor, offsets }
    }

    /// The first `count` elements, and the rest.
    #[cfg(feature = "rayon")]
    pub(crate) fn split_at(self, count: usize) -> (Self, Self) {
        assert!(count <= self.len(), "cannot split {} elements at {count}", self.len());
        let (head, tail) = match self.offsets {
            Walk::Run(Range { start, end }) => {
                (Walk::Run(start..start + count as isize), Walk::Run(start + count as isize..end))
            }
            Walk::Strided(offsets) => {
                let (head, tail) = offsets.split_at(count);
                (Walk::Strided(head), Walk::Strided(tail))
            }
        };
        // SAFETY: the offset is zero, and the two halves have different offsets left.
        let twin = unsafe { self.cursor.split_off(0, 0, 0) };
        (Self { cursor: self.cursor, offsets: head }, Self { cursor: twin, offsets: tail })
    }

    /// # Safety
    /// `offset` has just left `self.offsets`.
    #[inline(always)]
    unsafe fn item(&self, offset: Option<isize>) -> Option<R> {
        // SAFETY: the offsets are those of the cursor's layout, and each leaves once.
        offset.map(|offset| unsafe { self.cursor.item(offset, &[]) })
    }
}

/// Writes an iterator method that takes an offset, by the method of the same name, and gives its item.
macro_rules! take {
    ($($method:ident($($count:ident)?))*) => {$(
        #[inline(always)]
        fn $method(&mut self $(, $count: usize)?) -> Option<R> {
            let offset = either!(&mut self.offsets, offsets => offsets.$method($($count)?));
            // SAFETY: the offset has just left.
            unsafe { self.item(offset) }
        }
    )*};
}

impl<R: Reference, S: Shape> Iterator for Elements<R, S> {
    type Item = R;

    take!(nth(count));

    /// Written out, because a debug build inlines neither `Range::next` nor `Option::map`.
    #[inline(always)]
    fn next(&mut self) -> Option<R> {
        let offset = match &mut self.offsets {
            Walk::Run(run) if run.start < run.end => {
                let offset = run.start;
                run.start = offset + 1;
                offset
            }
            Walk::Run(_) => return None,
            Walk::Strided(offsets) => offsets.next()?,
        };
        // SAFETY: the offsets are those of the cursor's layout, and each leaves once.
        Some(unsafe { self.cursor.item(offset, &[]) })
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        either!(&self.offsets, offsets => offsets.size_hint())
    }

    #[inline]
    fn count(self) -> usize {
        self.len()
    }

    #[inline]
    fn last(mut self) -> Option<R> {
        self.next_back()
    }

    #[inline]
    fn fold<Acc, F: FnMut(Acc, R) -> Acc>(self, mut acc: Acc, mut step: F) -> Acc {
        let Self { cursor, offsets } = self;
        // SAFETY: the offsets are those of the cursor's layout, and each comes once.
        unsafe {
            match offsets {
                Walk::Run(Range { mut start, end }) => {
                    while start < end {
                        acc = step(acc, cursor.item(start, &[]));
                        start += 1;
                    }
                    acc
                }
                Walk::Strided(offsets) => {
                    offsets.fold(acc, move |acc, offset| step(acc, cursor.item(offset, &[])))
                }
            }
        }
    }
}

impl<R: Reference, S: Shape> DoubleEndedIterator for Elements<R, S> {
    take!(next_back() nth_back(count));
}

impl<R: Reference, S: Shape> ExactSizeIterator for Elements<R, S> {}
impl<R: Reference, S: Shape> FusedIterator for Elements<R, S> {}

impl<T, S: Shape> Clone for Iter<'_, T, S> {
    #[inline]
    fn clone(&self) -> Self {
        Self { cursor: self.cursor.clone(), offsets: self.offsets.clone() }
    }
}

impl<R: Reference, S: Shape> fmt::Debug for Elements<R, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Elements").field("len", &self.len()).finish_non_exhaustive()
    }
}

/// References `R` with their indices, in row-major order: an [`IndexedIter`] or an [`IndexedIterMut`].
#[must_use = "iterators are lazy"]
pub struct Indexed<R, S: Shape> {
    cursor: ElementCursor<R>,
    offsets: Offsets<S::Lens>,
}

/// What [`indexed_iter`](ArrayBase::indexed_iter) returns.
pub type IndexedIter<'a, T, S> = Indexed<&'a T, S>;
/// What [`indexed_iter_mut`](ArrayBase::indexed_iter_mut) returns.
pub type IndexedIterMut<'a, T, S> = Indexed<&'a mut T, S>;

impl<R: Reference, S: Shape> Indexed<R, S> {
    #[inline(always)]
    fn new((cursor, layout): (ElementCursor<R>, Layout<S::Lens>)) -> Self {
        Self { cursor, offsets: Offsets::new(layout) }
    }
}

impl<R: Reference, S: Shape> Iterator for Indexed<R, S> {
    type Item = (S::Index, R);

    #[inline(always)]
    fn next(&mut self) -> Option<Self::Item> {
        let (index, offset) = (self.offsets.front_index(), self.offsets.next()?);
        // SAFETY: the offsets are those of the cursor's layout, and each leaves once.
        Some((S::index_from(index), unsafe { self.cursor.item(offset, &[]) }))
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.offsets.size_hint()
    }
}

impl<R: Reference, S: Shape> DoubleEndedIterator for Indexed<R, S> {
    #[inline]
    fn next_back(&mut self) -> Option<Self::Item> {
        let (index, offset) = (self.offsets.back_index()?, self.offsets.next_back()?);
        // SAFETY: the offsets are those of the cursor's layout, and each leaves once.
        Some((S::index_from(index), unsafe { self.cursor.item(offset, &[]) }))
    }
}

impl<R: Reference, S: Shape> ExactSizeIterator for Indexed<R, S> {}
impl<R: Reference, S: Shape> FusedIterator for Indexed<R, S> {}

impl<T, S: Shape> Clone for IndexedIter<'_, T, S> {
    fn clone(&self) -> Self {
        Self { cursor: self.cursor.clone(), offsets: self.offsets }
    }
}

impl<R: Reference, S: Shape> fmt::Debug for Indexed<R, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Indexed").field("len", &self.len()).finish_non_exhaustive()
    }
}

/// # Iterating
///
/// Iterators run in row-major order. [`Zip`](crate::Zip), `map` and `for_each` follow the memory, and are
/// faster on other layouts.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// References to the elements.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert!(a.iter().eq(&[1, 2, 3, 4, 5, 6]));
    /// assert!(a.t().iter().eq(&[1, 4, 2, 5, 3, 6]));
    /// ```
    #[inline(always)]
    #[doc(alias = "flat")]
    pub fn iter(&self) -> Iter<'_, T, S> {
        Elements::new(self.into_cursor())
    }

    /// Mutable references to the elements.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3];
    /// for element in a.iter_mut() {
    ///     *element *= 10;
    /// }
    /// assert_eq!(a, array![10, 20, 30]);
    /// ```
    #[inline(always)]
    pub fn iter_mut(&mut self) -> IterMut<'_, T, S>
    where
        D: DataMut,
    {
        Elements::new(self.into_cursor())
    }

    /// Each index with a reference to its element.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.indexed_iter().find(|&(_, &x)| x > 3), Some(((1, 0), &4)));
    /// ```
    #[inline]
    #[doc(alias = "ndenumerate")]
    pub fn indexed_iter(&self) -> IndexedIter<'_, T, S> {
        Indexed::new(self.into_cursor())
    }

    /// Each index with a mutable reference to its element.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// for ((i, j), element) in a.indexed_iter_mut() {
    ///     if i == j {
    ///         *element = 0;
    ///     }
    /// }
    /// assert_eq!(a, array![[0, 2, 3], [4, 0, 6]]);
    /// ```
    #[inline]
    pub fn indexed_iter_mut(&mut self) -> IndexedIterMut<'_, T, S>
    where
        D: DataMut,
    {
        Indexed::new(self.into_cursor())
    }
}

macro_rules! into_iterators {
    ($([$($generics:tt)*] $array:ty => $item:ty;)*) => {$(
        impl<'a, T, S: Shape, $($generics)*> IntoIterator for $array {
            type Item = $item;
            type IntoIter = Elements<$item, S>;

            #[inline(always)]
            fn into_iter(self) -> Self::IntoIter {
                Elements::new(self.into_cursor())
            }
        }
    )*};
}

into_iterators! {
    [D: Data<Elem = T, Shape = S>] &'a ArrayBase<T, D> => &'a T;
    [D: DataMut<Elem = T, Shape = S>] &'a mut ArrayBase<T, D> => &'a mut T;
    [] ArrayView<'a, T, S> => &'a T;
    [] ArrayViewMut<'a, T, S> => &'a mut T;
}

impl<'a, T, S: Shape> ArrayView<'a, T, S> {
    /// [`indexed_iter`](Self::indexed_iter) for the view's whole lifetime.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let mut entries = a.row(1).into_indexed_iter(); // outlives the view of the row
    /// assert_eq!(entries.next(), Some((0, &4)));
    /// ```
    #[inline]
    pub fn into_indexed_iter(self) -> IndexedIter<'a, T, S> {
        Indexed::new(self.into_cursor())
    }
}

impl<'a, T, S: Shape> ArrayViewMut<'a, T, S> {
    /// [`indexed_iter_mut`](Self::indexed_iter_mut) for the view's whole lifetime.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// for (position, element) in a.row_mut(1).into_indexed_iter() {
    ///     *element = position as i32;
    /// }
    /// assert_eq!(a, array![[1, 2, 3], [0, 1, 2]]);
    /// ```
    #[inline]
    pub fn into_indexed_iter(self) -> IndexedIterMut<'a, T, S> {
        Indexed::new(self.into_cursor())
    }
}

impl<T, S: Shape> IntoIterator for Array<T, S> {
    type Item = T;
    type IntoIter = IntoIter<T, S>;

    #[inline]
    fn into_iter(self) -> IntoIter<T, S> {
        IntoIter::new(self.data)
    }
}

/// Clones the elements if they are borrowed.
impl<T: Clone, S: Shape> IntoIterator for crate::CowArray<'_, T, S> {
    type Item = T;
    type IntoIter = IntoIter<T, S>;

    fn into_iter(self) -> IntoIter<T, S> {
        self.into_owned().into_iter()
    }
}

/// Clones the elements if they are shared.
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
impl<T: Clone, S: Shape> IntoIterator for crate::ArcArray<T, S> {
    type Item = T;
    type IntoIter = IntoIter<T, S>;

    fn into_iter(self) -> IntoIter<T, S> {
        self.into_owned().into_iter()
    }
}
