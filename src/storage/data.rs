//! What the kinds of storage have in common.

use super::{Heap, LensOf, Owned, RawView, View};
use crate::layout::Region;
use crate::shape::{Detail, ErrorKind, OrPanic, Order, Sealed, Shape, ShapeError, checked_shape};
use core::ptr::NonNull;

/// The storage of an [`ArrayBase`](crate::ArrayBase). This trait is sealed.
///
/// A function that only reads is simpler with an [`ArrayView`](crate::ArrayView) or an
/// [`AsView`](crate::AsView) argument than with this bound.
///
/// ```
/// use rankwise::{ArrayBase, Data, prelude::*};
///
/// fn total(a: &ArrayBase<i32, impl Data<Elem = i32>>) -> i32 {
///     a.sum()
/// }
///
/// let a = array![[1, 2, 3], [4, 5, 6]];
/// assert_eq!((total(&a), total(&a.row(0))), (21, 6));
/// ```
pub trait Data: Sealed + Sized {
    /// The type of the elements.
    type Elem;
    /// The type of the shape.
    type Shape: Shape;
    /// The same kind of storage with another shape.
    type With<S2: Shape>: Data<Elem = Self::Elem, Shape = S2>;

    /// Whether the type alone says that the elements lie in row-major order without gaps.
    #[doc(hidden)]
    const ROW_MAJOR: bool = false;

    /// The shape of the owned array that this may hold directly, or an empty one if there is none.
    #[doc(hidden)]
    type HeldShape: Shape;

    /// Whether `into_heap` can succeed.
    #[doc(hidden)]
    const MAY_OWN: bool = true;

    /// The element at index zero, the lengths and the strides. The pointer is only for reading.
    #[doc(hidden)]
    fn parts(&self) -> (NonNull<Self::Elem>, &[usize], &[isize]);

    /// The pointer is only for reading.
    #[doc(hidden)]
    fn raw(&self) -> RawView<Self::Elem, LensOf<Self>>;

    /// The elements' positions, in the terms that `narrow` takes.
    #[doc(hidden)]
    fn region(&self) -> Region<'static, LensOf<Self>>;

    /// # Safety
    /// `region` is some of the positions of `self.region()`, none of them twice, and its lengths fit `Out`.
    #[doc(hidden)]
    unsafe fn narrow<Out: Shape>(self, region: Region<'static, Out::Lens>) -> Self::With<Out>;

    /// # Safety
    /// `region` is some of the positions of `self.region()`, none of them twice, and its lengths fit the shape.
    #[doc(hidden)]
    unsafe fn narrow_in_place(&mut self, region: Region<'static, LensOf<Self>>);

    /// Moves the elements, in `order`, into `shape`, which has as many. `None` if they are not ours to move.
    #[doc(hidden)]
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn repack<Out: Shape>(self, _shape: Out, _order: Order) -> Option<Self::With<Out>> {
        None
    }

    /// The heap buffer, if there is one and nobody else uses it.
    #[doc(hidden)]
    #[inline]
    fn into_heap(self) -> Result<Heap<Self::Elem, LensOf<Self>>, Self> {
        Err(self)
    }

    #[doc(hidden)]
    #[inline]
    fn into_owned(self) -> Owned<Self::Elem, Self::Shape>
    where
        Self::Elem: Clone,
    {
        match self.into_heap() {
            Ok(heap) => Owned::from_heap(heap),
            Err(borrowed) => Owned::cloned(View::of(&borrowed)),
        }
    }
}

/// Storage whose elements can be changed. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "cannot change the elements of a read-only view",
    note = "`view`, `slice`, `t` and `broadcast` only read; use `view_mut` or `slice_mut` on the array",
    note = "a broadcast repeats its elements, so it is never mutable; `to_owned` makes a copy that is"
)]
///
/// ```
/// use rankwise::{ArrayBase, DataMut, prelude::*};
///
/// fn clear(a: &mut ArrayBase<i32, impl DataMut<Elem = i32>>) {
///     a.fill(0);
/// }
///
/// let mut a = array![[1, 2, 3], [4, 5, 6]];
/// clear(&mut a.row_mut(0));
/// assert_eq!(a, array![[0, 0, 0], [4, 5, 6]]);
/// ```
pub trait DataMut: Data {
    /// Makes the elements ours alone, which may change the strides.
    #[doc(hidden)]
    fn raw_mut(&mut self) -> RawView<Self::Elem, LensOf<Self>>;

    /// As `parts`, after making the elements ours alone.
    #[doc(hidden)]
    fn parts_mut(&mut self) -> (NonNull<Self::Elem>, &[usize], &[isize]);
}

/// Storage that can own new elements. This trait is sealed.
pub trait DataOwned: Data {
    #[doc(hidden)]
    fn from_owned(owned: Owned<Self::Elem, Self::Shape>) -> Self;
}

/// Storage that borrows its elements: that of a view or a mutable view. This trait is sealed.
pub trait DataView: Data {
    /// The same borrow with another shape.
    type Part<S2: Shape>: DataView<Elem = Self::Elem, Shape = S2>;

    /// # Safety
    /// The pointer is aligned, and the lengths fit the shape. Each index reaches an initialised element of one
    /// allocation, which may be used as `Self` allows for its lifetime. If that is mutably, no two reach the same.
    #[doc(hidden)]
    unsafe fn from_raw(raw: RawView<Self::Elem, LensOf<Self>>) -> Self;

    /// The pointer carries the whole borrow, for writing too if the view is mutable.
    #[doc(hidden)]
    fn into_raw(self) -> RawView<Self::Elem, LensOf<Self>>;
}

/// Keeps the positions that `pick` returns, in its arrangement. Views and heap arrays move nothing.
///
/// Because it must work for every `'id`, `pick` can make its result only from its argument.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn try_rearrange<D: Data, Out: Shape>(
    operation: &'static str,
    data: D,
    pick: impl for<'id> FnOnce(Region<'id, LensOf<D>>) -> Result<Region<'id, Out::Lens>, ShapeError>,
) -> Result<D::With<Out>, ShapeError> {
    let region = pick(data.region())?;
    debug_assert!(data.region().holds(&region));
    checked_shape::<Out>(operation, region.lens())?;
    // SAFETY: the brand proves that the region comes from `data`'s own, and its lengths were just checked.
    Ok(unsafe { data.narrow(region) })
}

/// [`try_rearrange`] for a `pick` that may find no strides.
#[inline(always)]
pub(crate) fn rearrange_if_possible<'a, T, S: Shape, Out: Shape>(
    operation: &'static str,
    view: View<'a, T, S>,
    pick: impl for<'id> FnOnce(Region<'id, S::Lens>) -> Result<Option<Region<'id, Out::Lens>>, ShapeError>,
) -> Result<Option<View<'a, T, Out>>, ShapeError> {
    let Some(region) = pick(view.region())? else { return Ok(None) };
    // SAFETY: the brand proves that the region comes from the view's own.
    unsafe { checked_narrow(operation, view, region) }.map(Some)
}

/// The elements, counted in `order`, under new lengths. If strides cannot express that, the elements move,
/// provided that they are ours.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn restride_or_move<D: Data, Out: Shape>(
    operation: &'static str,
    data: D,
    shape: Out,
    order: Order,
) -> Result<D::With<Out>, ShapeError> {
    // The two ways are functions, so that a debug build has the copies of only one on its stack.
    match data.region().reshape(operation, shape.to_raw(), order)? {
        // SAFETY: `reshape` keeps the positions of `data`'s own region.
        Some(region) => unsafe { checked_narrow(operation, data, region) },
        None => moved(operation, data, shape, order),
    }
}

/// # Safety
/// `region` is some of the positions of `data.region()`, none of them twice.
#[cfg_attr(not(debug_assertions), inline(always))]
unsafe fn checked_narrow<D: Data, Out: Shape>(
    operation: &'static str,
    data: D,
    region: Region<'static, Out::Lens>,
) -> Result<D::With<Out>, ShapeError> {
    debug_assert!(data.region().holds(&region));
    checked_shape::<Out>(operation, region.lens())?;
    // SAFETY: the caller vouches for the positions, and the lengths were just checked.
    Ok(unsafe { data.narrow(region) })
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn moved<D: Data, Out: Shape>(
    operation: &'static str,
    data: D,
    shape: Out,
    order: Order,
) -> Result<D::With<Out>, ShapeError> {
    let old = data.region();
    data.repack(shape, order).ok_or_else(|| {
        let details =
            [Detail::Shape(old.lens()), Detail::Strides(old.strides()), Detail::Shape(shape.lens())];
        let template = "shape {} with strides {} cannot be viewed as {}; `to_shape` would copy it";
        ShapeError::new(ErrorKind::IncompatibleLayout, operation, template, &details)
    })
}

/// [`try_rearrange`] that panics. It spares an inline array the copy through a `Result`.
#[cfg_attr(not(debug_assertions), inline(always))]
#[track_caller]
pub(crate) fn rearrange<D: Data, Out: Shape>(
    operation: &'static str,
    data: D,
    pick: impl for<'id> FnOnce(Region<'id, LensOf<D>>) -> Result<Region<'id, Out::Lens>, ShapeError>,
) -> D::With<Out> {
    let region = pick(data.region()).or_panic();
    debug_assert!(data.region().holds(&region));
    checked_shape::<Out>(operation, region.lens()).or_panic();
    // SAFETY: the brand proves that the region comes from `data`'s own, and its lengths were just checked.
    unsafe { data.narrow(region) }
}

/// [`try_rearrange`] without a change of type. After an error, `data` is as it was.
#[inline]
pub(crate) fn rearrange_in_place<D: Data>(
    operation: &'static str,
    data: &mut D,
    pick: impl for<'id> FnOnce(Region<'id, LensOf<D>>) -> Result<Region<'id, LensOf<D>>, ShapeError>,
) -> Result<(), ShapeError> {
    let region = pick(data.region())?;
    debug_assert!(data.region().holds(&region));
    if checked_shape::<D::Shape>(operation, region.lens()).is_err() {
        let details = [Detail::Shape(region.lens()), Detail::Pattern(<D::Shape as Shape>::KNOWN)];
        let template = "the shape would become {}, but the type fixes {}";
        return Err(ShapeError::new(ErrorKind::FixedAxis, operation, template, &details));
    }
    // SAFETY: the brand proves that the region comes from `data`'s own, and its lengths were just checked.
    unsafe { data.narrow_in_place(region) };
    Ok(())
}

/// Cuts a borrow in two at position `index` of `axis`, which is in range.
#[inline]
#[track_caller]
pub(crate) fn split<D: DataView, Out: Shape>(
    view: D,
    axis: usize,
    index: usize,
) -> (D::Part<Out>, D::Part<Out>) {
    const OPERATION: &str = "split_at";
    let whole = view.into_raw();
    let part = |start: usize, len: usize| {
        let region = whole.region().narrow_axis(OPERATION, axis, start, len)?.retyped(OPERATION)?;
        checked_shape::<Out>(OPERATION, region.lens())?;
        // SAFETY: the region lies in the borrow that was given up, and the two calls cut disjoint ones.
        Ok(unsafe { D::Part::<Out>::from_raw(RawView::new(whole.ptr, region)) })
    };
    (part(0, index).or_panic(), part(index, whole.layout.lens()[axis] - index).or_panic())
}
