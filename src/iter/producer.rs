//! What `Zip` needs from each thing that it walks.

use crate::array::{ArrayBase, ArrayView, ArrayViewMut};
use crate::layout::Layout;
use crate::shape::{Rank, Shape};
use crate::storage::{Data, DataMut, DataView};
use core::marker::PhantomData;
use core::ptr::NonNull;

/// A collection with a shape, and an item at each of its indices. This trait is sealed.
///
/// | Producer | Item | Shape |
/// |---|---|---|
/// | `&array`, a view | `&T` | the array's |
/// | `&mut array`, a mutable view | `&mut T` | the array's |
/// | `&[T]`, `&[T; N]`, `&Vec<T>`, and `&mut` of those | `&T`, `&mut T` | one axis |
/// | `lanes(axis)`, `rows()`, `columns()` | a vector view | the array's, without that axis |
/// | `axis_iter(axis)`, `outer_iter()` | a view without that axis | that axis alone |
/// | [`indices(shape)`](super::indices) | an index | `shape` |
#[diagnostic::on_unimplemented(
    message = "cannot zip `{Self}`: it is not a producer",
    note = "pass `&array`, `&mut array`, a view, a slice, or the likes of `rows()` and `axis_iter(..)`",
    note = "`iter()` and other plain iterators have no shape; `&mut` needs an array that can be written to"
)]
#[doc(alias = "NdProducer", alias = "IntoNdProducer")]
pub trait Producer: SealedProducer {
    /// What the closure gets at each index.
    type Item;
    /// The shape of the indices.
    type Shape: Shape;

    #[doc(hidden)]
    type Cursor: Cursor<Item = Self::Item>;

    /// The cursor, and the layout whose offsets it takes.
    #[doc(hidden)]
    #[track_caller]
    fn into_cursor(self) -> (Self::Cursor, Layout<<Self::Shape as Shape>::Lens>);
}

/// Seals [`Producer`]: no other crate can name it, and no safe code can implement it.
///
/// # Safety
/// The lengths of the layout that `into_cursor` returns fit the producer's shape, and its cursor can give
/// an item for the offset of each index. No two of those items share a mutable element.
pub unsafe trait SealedProducer {}

/// Turns the offsets of a producer's layout into its items. It holds the producer's borrow.
pub trait Cursor: Sized {
    type Item;

    /// Whether `item` reads its `index`, which makes the traversal keep one.
    const INDEXED: bool = false;

    /// Whether the items are `&T`.
    const SHARED_ELEMENTS: bool = false;

    /// # Safety
    /// `offset` is that of an index of the layout, and is not passed twice unless the cursor is
    /// `Repeatable`.
    unsafe fn item(&self, offset: isize, index: &[usize]) -> Self::Item;

    /// A second cursor for the part from position `start` of `axis` on, which lies at `offset`.
    ///
    /// # Safety
    /// That part is not empty or `offset` is zero, and the two cursors never give the same item.
    unsafe fn split_off(&self, offset: isize, axis: usize, start: usize) -> Self;
}

/// A cursor whose items only read, so that a broadcast may give one many times.
#[diagnostic::on_unimplemented(
    message = "cannot broadcast a mutable producer",
    note = "a broadcast gives the same element many times, so it can only be read",
    note = "make the mutable array the larger one, and broadcast the other"
)]
pub trait Repeatable {}

/// A reference that can be made from a pointer: `&T` or `&mut T`.
pub trait Reference {
    type Target;
    const SHARED: bool;

    /// # Safety
    /// The pointer is valid for this kind of reference and its lifetime.
    unsafe fn from_ptr(ptr: NonNull<Self::Target>) -> Self;
}

impl<T> Reference for &T {
    type Target = T;
    const SHARED: bool = true;

    #[inline(always)]
    unsafe fn from_ptr(ptr: NonNull<T>) -> Self {
        // SAFETY: the caller's promise.
        unsafe { ptr.as_ref() }
    }
}

impl<T> Reference for &mut T {
    type Target = T;
    const SHARED: bool = false;

    #[inline(always)]
    unsafe fn from_ptr(mut ptr: NonNull<T>) -> Self {
        // SAFETY: the caller's promise.
        unsafe { ptr.as_mut() }
    }
}

/// Gives references `R` to the elements of a view.
pub struct ElementCursor<R> {
    /// Untyped, which keeps the cursor covariant in `R`.
    start: NonNull<()>,
    borrow: PhantomData<R>,
}

// SAFETY: it stands for references `R`, and gives no other access.
unsafe impl<R: Send> Send for ElementCursor<R> {}
// SAFETY: as above.
unsafe impl<R: Sync> Sync for ElementCursor<R> {}

impl<T> Clone for ElementCursor<&T> {
    #[inline(always)]
    fn clone(&self) -> Self {
        Self { start: self.start, borrow: PhantomData }
    }
}

#[diagnostic::do_not_recommend]
impl<T> Repeatable for ElementCursor<&T> {}

impl<R: Reference> Cursor for ElementCursor<R> {
    type Item = R;
    const SHARED_ELEMENTS: bool = R::SHARED;

    #[inline(always)]
    unsafe fn item(&self, offset: isize, _: &[usize]) -> R {
        // SAFETY: the offset is that of an element of the borrowed view, and a mutable one comes once.
        unsafe { R::from_ptr(self.start.cast::<R::Target>().offset(offset)) }
    }

    #[inline(always)]
    unsafe fn split_off(&self, offset: isize, _: usize, _: usize) -> Self {
        // SAFETY: the offset is zero or that of an element.
        Self { start: unsafe { self.start.cast::<R::Target>().offset(offset) }.cast(), borrow: PhantomData }
    }
}

macro_rules! views {
    ($($view:ident => $item:ty;)*) => {$(
        // SAFETY: the pointer and the layout are the view's own.
        unsafe impl<T, S: Shape> SealedProducer for $view<'_, T, S> {}

        #[diagnostic::do_not_recommend]
        impl<'a, T, S: Shape> Producer for $view<'a, T, S> {
            type Item = $item;
            type Shape = S;
            type Cursor = ElementCursor<$item>;

            #[inline(always)]
            fn into_cursor(self) -> (Self::Cursor, Layout<S::Lens>) {
                let raw = self.data.into_raw();
                (ElementCursor { start: raw.ptr.cast(), borrow: PhantomData }, raw.layout)
            }
        }
    )*};
}

views! {
    ArrayView => &'a T;
    ArrayViewMut => &'a mut T;
}

macro_rules! borrows {
    ($([$($generics:tt)*] $borrow:ty => $item:ty, $shape:ty, |$this:ident| $view:expr;)*) => {$(
        // SAFETY: the cursor and the layout are those of a view.
        unsafe impl<'a, T, $($generics)*> SealedProducer for $borrow {}

        #[diagnostic::do_not_recommend]
        impl<'a, T, $($generics)*> Producer for $borrow {
            type Item = $item;
            type Shape = $shape;
            type Cursor = ElementCursor<$item>;

            #[inline(always)]
            fn into_cursor(self) -> (Self::Cursor, Layout<<$shape as Shape>::Lens>) {
                let $this = self;
                $view.into_cursor()
            }
        }
    )*};
}

#[inline(always)]
fn vector_mut<T, S: Shape<Lens = [usize; 1]>>(slice: &mut [T]) -> ArrayViewMut<'_, T, S> {
    crate::shape::OrPanic::or_panic(ArrayViewMut::from_shape(S::from_raw([slice.len()]), slice))
}

borrows! {
    [D: Data<Elem = T>] &'a ArrayBase<T, D> => &'a T, D::Shape, |array| array.view();
    [D: DataMut<Elem = T>] &'a mut ArrayBase<T, D> => &'a mut T, D::Shape, |array| array.view_mut();
    [] &'a [T] => &'a T, Rank<1>, |slice| ArrayView::<T, _>::of(slice);
    [] &'a mut [T] => &'a mut T, Rank<1>, |slice| vector_mut::<T, Rank<1>>(slice);
    [const N: usize] &'a [T; N] => &'a T, crate::Shape![N], |array| ArrayView::<T, _>::of(array);
    [const N: usize] &'a mut [T; N] => &'a mut T, crate::Shape![N], |array| vector_mut::<T, crate::Shape![N]>(array);
}

#[cfg(feature = "alloc")]
borrows! {
    [] &'a alloc::vec::Vec<T> => &'a T, Rank<1>, |vec| vec.as_slice();
    [] &'a mut alloc::vec::Vec<T> => &'a mut T, Rank<1>, |vec| vec.as_mut_slice();
}
