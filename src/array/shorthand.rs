//! ndarray's free constructors. They give its types, with run-time lengths; `array!` and `ArrayView::of`
//! are the forms that keep the lengths in the type.
#![forbid(unsafe_code)]

use super::literal::Literal;
use super::{Array0, ArrayView, ArrayView0, ArrayView1, ArrayView2, ArrayViewMut1, ArrayViewMut2};
use crate::shape::{OrPanic, Rank};
#[cfg(feature = "alloc")]
use {
    super::{Array1, Array2, Array3},
    alloc::vec::Vec,
};

/// An array of rank 0.
///
/// ```
/// use rankwise::prelude::*;
///
/// let a: Array0<i32> = arr0(7);
/// assert_eq!((a.ndim(), a[()]), (0, 7));
/// ```
#[inline]
#[must_use]
pub const fn arr0<T>(element: T) -> Array0<T> {
    Literal::<0>::array(element)
}

/// A copy of a slice, with a run-time length. [`array!`](crate::array!) gives a fixed one.
///
/// ```
/// use rankwise::prelude::*;
///
/// let a: Array1<i32> = arr1(&[1, 2, 3]);
/// assert_eq!(a, array![1, 2, 3]);
/// ```
#[cfg(feature = "alloc")]
#[must_use]
pub fn arr1<T: Clone>(elements: &[T]) -> Array1<T> {
    Array1::from_vec(Vec::from(elements))
}

/// A copy of some rows, with run-time lengths. [`array!`](crate::array!) gives fixed ones.
///
/// ```
/// use rankwise::prelude::*;
///
/// let mut a: Array2<i32> = arr2(&[[1, 2], [3, 4]]);
/// a.push_column(&[5, 6])?;
/// # Ok::<(), rankwise::ShapeError>(())
/// ```
#[cfg(feature = "alloc")]
#[must_use]
pub fn arr2<T: Clone, const N: usize>(rows: &[[T; N]]) -> Array2<T> {
    aview2(rows).to_owned()
}

/// A copy of some matrices, with run-time lengths. [`array!`](crate::array!) gives fixed ones.
///
/// ```
/// use rankwise::{arr3, prelude::*};
///
/// let a: Array3<i32> = arr3(&[[[1, 2, 3], [4, 5, 6]]]);
/// assert_eq!(a.shape(), [1, 2, 3]);
/// ```
#[cfg(feature = "alloc")]
#[must_use]
pub fn arr3<T: Clone, const M: usize, const N: usize>(planes: &[[[T; N]; M]]) -> Array3<T> {
    ArrayView::<T, Rank<3>>::from(planes).to_owned()
}

/// [`arr1`] with elements that clones share.
///
/// ```
/// use rankwise::rcarr1;
///
/// let a = rcarr1(&[1, 2, 3]);
/// assert_eq!(a.clone().as_ptr(), a.as_ptr());
/// ```
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
#[must_use]
pub fn rcarr1<T: Clone>(elements: &[T]) -> super::ArcArray1<T> {
    arr1(elements).into()
}

/// [`arr2`] with elements that clones share.
///
/// ```
/// use rankwise::rcarr2;
///
/// let a = rcarr2(&[[1, 2, 3], [4, 5, 6]]);
/// assert_eq!((a.shape(), a.clone().as_ptr()), (&[2, 3][..], a.as_ptr()));
/// ```
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
#[must_use]
pub fn rcarr2<T: Clone, const N: usize>(rows: &[[T; N]]) -> super::ArcArray2<T> {
    arr2(rows).into()
}

/// [`arr3`] with elements that clones share.
///
/// ```
/// use rankwise::rcarr3;
///
/// let a = rcarr3(&[[[1, 2, 3], [4, 5, 6]]]);
/// assert_eq!((a.shape(), a.clone().as_ptr()), (&[1, 2, 3][..], a.as_ptr()));
/// ```
#[cfg(all(feature = "alloc", target_has_atomic = "ptr"))]
#[must_use]
pub fn rcarr3<T: Clone, const M: usize, const N: usize>(
    planes: &[[[T; N]; M]],
) -> super::ArcArray<T, Rank<3>> {
    arr3(planes).into()
}

/// A view of rank 0.
///
/// ```
/// use rankwise::prelude::*;
///
/// assert_eq!(aview0(&7).broadcast(shape![3])?, array![7, 7, 7]);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[inline]
#[must_use]
pub fn aview0<T>(element: &T) -> ArrayView0<'_, T> {
    ArrayView::from_shape((), core::slice::from_ref(element)).or_panic()
}

/// A view of a slice.
///
/// ```
/// use rankwise::prelude::*;
///
/// let samples = vec![1, 2, 3];
/// assert_eq!(aview1(&samples).sum(), 6);
/// ```
#[inline]
#[must_use]
pub fn aview1<T>(elements: &[T]) -> ArrayView1<'_, T> {
    elements.into()
}

/// A view of some rows, with run-time lengths. [`ArrayView::of`] keeps `N` in the type.
///
/// ```
/// use rankwise::prelude::*;
///
/// let rows = vec![[1, 2, 3], [4, 5, 6]];
/// assert_eq!(aview2(&rows).column(1), array![2, 5]);
/// ```
#[inline]
#[must_use]
pub fn aview2<T, const N: usize>(rows: &[[T; N]]) -> ArrayView2<'_, T> {
    ArrayView::<T, Rank<2>>::from(rows)
}

/// A mutable view of a slice.
///
/// ```
/// use rankwise::prelude::*;
///
/// let mut samples = [1, 2, 3];
/// let mut view = aview_mut1(&mut samples);
/// view *= 2;
/// assert_eq!(samples, [2, 4, 6]);
/// ```
#[inline]
#[must_use]
pub fn aview_mut1<T>(elements: &mut [T]) -> ArrayViewMut1<'_, T> {
    elements.into()
}

/// A mutable view of some rows, with run-time lengths. `ArrayViewMut::from` can keep `N` in the type.
///
/// ```
/// use rankwise::aview_mut2;
///
/// let mut rows = [[1, 2, 3], [4, 5, 6]];
/// aview_mut2(&mut rows).column_mut(1).fill(0);
/// assert_eq!(rows, [[1, 0, 3], [4, 0, 6]]);
/// ```
#[inline]
#[must_use]
pub fn aview_mut2<T, const N: usize>(rows: &mut [[T; N]]) -> ArrayViewMut2<'_, T> {
    rows.into()
}
