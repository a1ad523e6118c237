//! The public array, with one file of methods for each topic.

mod aliases;
mod axes;
mod block;
mod borrow;
mod cast;
mod constants;
mod construct;
mod convert;
mod diagonal;
mod format;
#[cfg(feature = "alloc")]
mod from_rows;
#[cfg(feature = "alloc")]
mod grow;
mod index;
mod inspect;
mod like;
pub(crate) mod literal;
pub(crate) mod meshgrid;
pub(crate) mod multi_slice;
mod native;
mod pointer;
mod rearrange;
mod reborrow;
mod reduce;
mod reshape;
pub(crate) mod scratch;
mod sequence;
mod shorthand;
mod slice;
mod sliding;
mod uninit;
pub(crate) mod unpack;

pub use aliases::*;
pub use like::{ArrayLike, AsView};
pub use meshgrid::{MeshIndex, meshgrid};
pub use rearrange::AxisDescription;
pub use shorthand::*;

use crate::storage::{Cow, Owned, View, ViewMut};
use core::marker::PhantomData;

/// An n-dimensional array of `T` in the storage `D`. Every method of every kind of array is here.
///
/// Write it through an alias, with a [`Shape`](trait@crate::Shape) `S`:
///
/// | Alias | Like | Elements |
/// |---|---|---|
/// | [`Array<T, S>`] | `[T; N]` or `Vec<T>` | owned: inline if every length is fixed, else on the heap |
/// | [`ArrayView<'a, T, S>`] | `&'a [T]` | borrowed, with any strides |
/// | [`ArrayViewMut<'a, T, S>`] | `&'a mut [T]` | borrowed mutably |
/// | [`CowArray<'a, T, S>`] | `Cow<'a, [T]>` | borrowed or owned |
/// | `ArcArray<T, S>` | `Arc<[T]>` | shared, and copied on the first write |
///
/// | To | See |
/// |---|---|
/// | make an array | [constructors](#constructors), [evenly spaced values](#evenly-spaced-values), [diagonal matrices](#diagonal-matrices), [growing](#growing) |
/// | inspect it | [`shape`](Self::shape), [`get`](Self::get), [`as_slice`](Self::as_slice) and the methods after each |
/// | view a part | [slicing](#slicing), [blocks](#blocks), [diagonals](#diagonals) |
/// | change its type or shape | [conversions](#conversions), [reshaping](#reshaping), [axes](#axes), [`unpack`](Self::unpack), [casts](#casts) |
/// | loop | [iterating](#iterating), [lanes and subviews](#lanes-and-subviews), [windows and chunks](#windows-and-chunks), [mapping and assigning](#mapping-and-assigning) |
/// | compute | [element-wise maths](#element-wise-maths), [products](#products), [`sum`](Self::sum), [along an axis](#along-an-axis), [`stats`](crate::stats) |
/// | select and reorder | [comparing](#comparing-element-by-element), [masks](#masks), [picking](#picking-along-an-axis), [sorting](#sorting), [repeating](#rearranging-and-repeating) |
///
/// A method that takes an axis panics if an [`Axis`](crate::Axis) is out of range.
#[repr(transparent)]
#[doc(alias = "ndarray", alias = "ArrayRef")]
pub struct ArrayBase<T, D> {
    pub(crate) data: D,
    // `T` is a parameter of its own so that `array + scalar` and `array + array` cannot overlap.
    element: PhantomData<fn() -> T>,
}

/// An array that owns its elements. Its methods are on [`ArrayBase`].
///
/// If every length of `S` is fixed, the array is inline: row-major, exactly the size of its elements, and
/// `Copy` if they are. An inline array of more than 128 KiB is a build error; write `box` in its shape, or
/// call [`boxed`](ArrayBase::boxed) on the array that it comes from.
pub type Array<T, S> = ArrayBase<T, Owned<T, S>>;

/// A shared borrow of elements, with any strides. It is `Copy`. Its methods are on [`ArrayBase`].
pub type ArrayView<'a, T, S> = ArrayBase<T, View<'a, T, S>>;

/// A mutable borrow of elements, with any strides. Its methods are on [`ArrayBase`].
///
/// It has its own lengths and strides. A function that swaps, inverts or slices the axes of such an argument
/// leaves those of the caller's array as they were.
pub type ArrayViewMut<'a, T, S> = ArrayBase<T, ViewMut<'a, T, S>>;

/// A view or an owned array. Writing to a view copies it first. Its methods are on [`ArrayBase`].
pub type CowArray<'a, T, S> = ArrayBase<T, Cow<'a, T, S>>;

/// An array whose clones share their elements until one is written to. Its methods are on [`ArrayBase`].
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
pub type ArcArray<T, S> = ArrayBase<T, crate::storage::Shared<T, S>>;

impl<T, D> ArrayBase<T, D> {
    #[inline]
    pub(crate) const fn new(data: D) -> Self {
        Self { data, element: PhantomData }
    }
}

impl<T, D> crate::shape::Sealed for ArrayBase<T, D> {}

impl<T, D: Clone> Clone for ArrayBase<T, D> {
    #[inline]
    fn clone(&self) -> Self {
        Self::new(self.data.clone())
    }
}

impl<T, D: Copy> Copy for ArrayBase<T, D> {}
