//! Views of equal parts of an array. Lanes, subviews along an axis, chunks and windows are all this.

use super::producer::{Cursor, Producer, Repeatable, SealedProducer};
use crate::array::{ArrayBase, ArrayView};
use crate::layout::{Layout, Offsets, Partition, Uncut};
use crate::shape::{OrPanic, Shape, ShapeError, checked_shape, same_lens};
use crate::storage::{Data, DataView, LensOf, RawView};
use core::fmt;
use core::iter::FusedIterator;
use core::marker::PhantomData;

/// A view or a mutable view.
pub trait AnyView {
    type Data: DataView;

    fn wrap(data: Self::Data) -> Self;
}

impl<T, D: DataView<Elem = T>> AnyView for ArrayBase<T, D> {
    type Data = D;

    #[inline]
    fn wrap(data: D) -> Self {
        Self::new(data)
    }
}

/// Gives the view `V` that starts at each offset.
pub struct SubviewCursor<V: AnyView> {
    first: RawView<<V::Data as Data>::Elem, LensOf<V::Data>>,
    borrow: PhantomData<V>,
}

// SAFETY: it stands for views `V`, and gives no other access.
unsafe impl<V: AnyView + Send> Send for SubviewCursor<V> {}
// SAFETY: as above.
unsafe impl<V: AnyView + Sync> Sync for SubviewCursor<V> {}

impl<V: AnyView + Copy> Clone for SubviewCursor<V> {
    #[inline]
    fn clone(&self) -> Self {
        Self { first: self.first, borrow: PhantomData }
    }
}

#[diagnostic::do_not_recommend]
impl<T, S: Shape> Repeatable for SubviewCursor<ArrayView<'_, T, S>> {}

impl<V: AnyView> Cursor for SubviewCursor<V> {
    type Item = V;

    #[inline]
    unsafe fn item(&self, offset: isize, _: &[usize]) -> V {
        // SAFETY: the offset starts a part of the borrowed view. Mutable parts are disjoint and come once.
        V::wrap(unsafe { V::Data::from_raw(self.split_off(offset, 0, 0).first) })
    }

    #[inline(always)]
    unsafe fn split_off(&self, offset: isize, _: usize, _: usize) -> Self {
        // SAFETY: the offset is that of an element, or zero if there are no parts or they are empty.
        let ptr = unsafe { self.first.ptr.offset(offset) };
        Self { first: RawView { ptr, ..self.first }, borrow: PhantomData }
    }
}

/// Views `V` of equal parts of an array, one for each index of the shape `S`.
///
/// It is an iterator, in row-major order, and a [`Producer`] of shape `S`. Zipping it after items were
/// taken panics, unless `S` is one run-time axis.
#[must_use = "iterators are lazy"]
#[doc(alias = "Lanes", alias = "AxisIter", alias = "Windows", alias = "ExactChunks")]
pub struct Subviews<V: AnyView, S: Shape> {
    cursor: SubviewCursor<V>,
    offsets: Offsets<S::Lens>,
}

impl<T, D: DataView<Elem = T>, S: Shape> Subviews<ArrayBase<T, D>, S> {
    /// The parts that `cut` makes of the layout of `whole`.
    #[inline(always)]
    #[track_caller]
    pub(crate) fn cut<Whole: DataView<Elem = T, Part<D::Shape> = D>>(
        operation: &'static str,
        whole: ArrayBase<T, Whole>,
        cut: impl for<'id> FnOnce(
            Uncut<'id, LensOf<Whole>>,
        ) -> Result<Partition<'id, S::Lens, LensOf<D>>, ShapeError>,
    ) -> Self {
        let RawView { ptr, layout } = whole.data.into_raw();
        let (outer, inner) = cut(Uncut::new(layout)).or_panic().into_layouts();
        debug_assert!(layout.holds_parts(&outer, &inner, false));
        // SAFETY: the brand proves it a partition of the view's layout, whose parts are disjoint and within it.
        unsafe { Self::from_raw(operation, RawView { ptr, layout: inner }, outer) }
    }

    /// # Safety
    /// `first`, moved by any offset of `outer`, reaches initialised elements of one allocation, which may be
    /// used as `D` allows for its lifetime. Mutable parts do not overlap.
    #[inline(always)]
    #[track_caller]
    pub(super) unsafe fn from_raw(
        operation: &'static str,
        first: RawView<T, LensOf<D>>,
        outer: Layout<S::Lens>,
    ) -> Self {
        checked_shape::<D::Shape>(operation, first.layout.lens()).or_panic();
        checked_shape::<S>(operation, outer.lens()).or_panic();
        Self { cursor: SubviewCursor { first, borrow: PhantomData }, offsets: Offsets::new(outer) }
    }
}

impl<V: AnyView, S: Shape> Subviews<V, S> {
    /// The first `count` views, and the rest.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let (head, tail) = a.axis_iter(Axis(1)).split_at(1);
    /// assert_eq!((head.len(), tail.len()), (1, 2));
    /// ```
    ///
    /// # Panics
    /// If there are fewer than `count`.
    #[inline]
    #[track_caller]
    pub fn split_at(self, count: usize) -> (Self, Self) {
        assert!(count <= self.len(), "split_at: cannot split {} views at {count}", self.len());
        let (head, tail) = self.offsets.split_at(count);
        // SAFETY: the offset is zero, and the two halves have different offsets left.
        let twin = unsafe { self.cursor.split_off(0, 0, 0) };
        (Self { cursor: self.cursor, offsets: head }, Self { cursor: twin, offsets: tail })
    }
}

macro_rules! take {
    ($($method:ident($($count:ident)?))*) => {$(
        #[inline]
        fn $method(&mut self $(, $count: usize)?) -> Option<V> {
            // SAFETY: the offsets are those of the cursor's layout, and each leaves once.
            self.offsets.$method($($count)?).map(|offset| unsafe { self.cursor.item(offset, &[]) })
        }
    )*};
}

impl<V: AnyView, S: Shape> Iterator for Subviews<V, S> {
    type Item = V;

    take!(next() nth(count));

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.offsets.size_hint()
    }

    #[inline]
    fn fold<Acc, F: FnMut(Acc, V) -> Acc>(self, acc: Acc, mut step: F) -> Acc {
        let Self { cursor, offsets } = self;
        // SAFETY: the offsets are those of the cursor's layout, and each comes once.
        offsets.fold(acc, move |acc, offset| step(acc, unsafe { cursor.item(offset, &[]) }))
    }
}

impl<V: AnyView, S: Shape> DoubleEndedIterator for Subviews<V, S> {
    take!(next_back() nth_back(count));
}

impl<V: AnyView, S: Shape> ExactSizeIterator for Subviews<V, S> {}
impl<V: AnyView, S: Shape> FusedIterator for Subviews<V, S> {}

impl<V: AnyView + Copy, S: Shape> Clone for Subviews<V, S> {
    #[inline]
    fn clone(&self) -> Self {
        Self { cursor: self.cursor.clone(), offsets: self.offsets }
    }
}

impl<V: AnyView, S: Shape> fmt::Debug for Subviews<V, S> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Subviews")
            .field("len", &self.len())
            .field("each", &self.cursor.first.layout.lens())
            .finish()
    }
}

// SAFETY: the layout has the offsets of the parts that are left, from the first of them.
unsafe impl<V: AnyView, S: Shape> SealedProducer for Subviews<V, S> {}

#[diagnostic::do_not_recommend]
impl<V: AnyView, S: Shape> Producer for Subviews<V, S> {
    type Item = V;
    type Shape = S;
    type Cursor = SubviewCursor<V>;

    #[inline(always)]
    fn into_cursor(self) -> (SubviewCursor<V>, Layout<S::Lens>) {
        let (offset, layout) = remainder::<S>(&self.offsets);
        // SAFETY: the offset is zero or the next one, and the original cursor is given up.
        (unsafe { self.cursor.split_off(offset, 0, 0) }, layout)
    }
}

/// What is left of an iterator, as the first offset and a layout that fits `S`.
#[inline(always)]
#[track_caller]
pub(super) fn remainder<S: Shape>(offsets: &Offsets<S::Lens>) -> (isize, Layout<S::Lens>) {
    match offsets.remainder() {
        Some((offset, layout)) if same_lens::<S>(S::from_raw(layout.raw_lens()).lens(), layout.lens()) => {
            (offset, layout)
        }
        _ => panic!("zip: items were taken from this iterator, so what is left does not have its shape"),
    }
}
