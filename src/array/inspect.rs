//! Questions about an array's shape and memory.
#![forbid(unsafe_code)]

use super::{ArrayBase, ArrayView, ArrayViewMut};
use crate::layout::{count, is_contiguous};
use crate::shape::rules::{AxisOf, Matrix};
use crate::shape::{AxisArg, OrPanic, Order, Shape};
use crate::storage::{Data, DataMut, rearrange};

/// # Shape and memory
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The length of each axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.shape(), [2, 3]);
    /// ```
    #[inline]
    #[must_use]
    pub fn shape(&self) -> &[usize] {
        self.data.parts().1
    }

    /// The shape as a value of its own type, to pass to a constructor or to `broadcast`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let mask: Array<bool, Shape![2, 3]> = Array::from_elem(a.raw_dim(), true);
    /// assert_eq!(mask.shape(), a.shape());
    /// ```
    #[inline]
    #[must_use]
    pub fn raw_dim(&self) -> S {
        S::from_raw(self.data.raw().layout.raw_lens())
    }

    /// The lengths in a form to destructure: `let (rows, columns) = a.dim()`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let (rows, columns) = Array2::<u8>::zeros((480, 640)).dim();
    /// assert_eq!((rows, columns), (480, 640));
    /// ```
    #[inline]
    #[must_use]
    pub fn dim(&self) -> S::Index {
        S::index_from(self.raw_dim().to_raw())
    }

    /// The number of axes.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(ArrayD::<f32>::zeros(vec![4, 1, 5]).ndim(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub fn ndim(&self) -> usize {
        self.shape().len()
    }

    /// The number of elements.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Array2::<f32>::zeros((4, 5)).len(), 20);
    /// ```
    #[inline(always)]
    #[must_use]
    #[doc(alias = "size")]
    pub fn len(&self) -> usize {
        match S::COUNT {
            Some(count) => count,
            None => count(self.shape()),
        }
    }

    /// Whether some axis has length 0.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(Array2::<f32>::zeros((4, 0)).is_empty());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_empty(&self) -> bool {
        self.len() == 0
    }

    /// The length of one axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!((a.len_of(Axis(0)), a.len_of(Axis::LAST)), (2, 3));
    /// ```
    ///
    /// # Panics
    /// If the axis is out of range.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn len_of(&self, axis: impl AxisOf<S>) -> usize {
        self.shape()[self.axis_index("len_of", axis)]
    }

    /// The number of rows of a matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.nrows(), 2);
    /// ```
    #[inline]
    #[must_use]
    pub fn nrows(&self) -> usize
    where
        S: Matrix,
    {
        self.shape()[0]
    }

    /// The number of columns of a matrix.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.ncols(), 3);
    /// ```
    #[inline]
    #[must_use]
    pub fn ncols(&self) -> usize
    where
        S: Matrix,
    {
        self.shape()[1]
    }

    /// Whether a matrix has as many rows as columns.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert!(!a.is_square() && a.dot(a.t()).is_square());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_square(&self) -> bool
    where
        S: Matrix,
    {
        self.nrows() == self.ncols()
    }

    /// The distance between neighbours on each axis, in elements. An empty array's strides are zero.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.strides(), [3, 1]);
    /// assert_eq!(a.slice(s![..;-1, ..;2]).strides(), [-3, 2]);
    /// ```
    #[inline]
    #[must_use]
    pub fn strides(&self) -> &[isize] {
        self.data.parts().2
    }

    /// The distance between neighbours on one axis, in elements.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.t().stride_of(Axis(1)), 3);
    /// ```
    ///
    /// # Panics
    /// If the axis is out of range.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn stride_of(&self, axis: impl AxisOf<S>) -> isize {
        self.strides()[self.axis_index("stride_of", axis)]
    }

    /// Whether the elements lie in row-major order without gaps.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert!(a.is_standard_layout() && !a.t().is_standard_layout());
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "c_contiguous")]
    pub fn is_standard_layout(&self) -> bool {
        is_contiguous(self.shape(), self.strides(), Order::RowMajor)
    }

    /// The address of the element at index zero.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![1, 2, 3];
    /// assert_eq!(a.slice(s![..;-1]).as_ptr(), &raw const a[2]);
    /// ```
    #[inline]
    #[must_use]
    pub fn as_ptr(&self) -> *const T {
        self.data.parts().0.as_ptr()
    }

    /// The address of the element at index zero, for writing. A `CowArray` or an `ArcArray` may copy its
    /// elements first, so read the strides after this call.
    ///
    /// An inline array is its elements, so each mutable borrow of it covers them all: a second call, like any
    /// other method that takes `&mut self`, invalidates the first pointer, and so does a move. Take one
    /// pointer and derive the others from it, or take them all from one `view_mut()`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3];
    /// // SAFETY: the array is row-major, and has three elements.
    /// unsafe { a.as_mut_ptr().add(2).write(9) };
    /// assert_eq!(a, array![1, 2, 9]);
    /// ```
    #[inline]
    #[must_use]
    pub fn as_mut_ptr(&mut self) -> *mut T
    where
        D: DataMut,
    {
        self.data.parts_mut().0.as_ptr()
    }

    /// The elements as a slice, if they lie in row-major order without gaps.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.row(1).as_slice(), Some(&[4, 5, 6][..]));
    /// assert_eq!(a.column(1).as_slice(), None);
    /// ```
    #[inline]
    #[must_use]
    pub fn as_slice(&self) -> Option<&[T]> {
        if const { S::RANK.is_none() } {
            crate::storage::View::slice_of(&self.data)
        } else {
            self.view().to_slice()
        }
    }

    /// The elements as a mutable slice, if they lie in row-major order without gaps.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.as_slice_mut().unwrap().rotate_left(1);
    /// assert_eq!(a, array![[2, 3, 4], [5, 6, 1]]);
    /// ```
    #[inline]
    #[must_use]
    pub fn as_slice_mut(&mut self) -> Option<&mut [T]>
    where
        D: DataMut,
    {
        if const { S::RANK.is_none() } {
            crate::storage::ViewMut::slice_of(&mut self.data)
        } else {
            self.view_mut().into_slice()
        }
    }

    /// The elements as they lie in memory, if there are no gaps or repeats.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.t().as_slice_memory_order(), Some(&[1, 2, 3, 4, 5, 6][..]));
    /// ```
    #[inline]
    #[must_use]
    pub fn as_slice_memory_order(&self) -> Option<&[T]> {
        self.view().to_slice_memory_order()
    }

    /// The elements as they lie in memory, mutably, if there are no gaps.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = Array2::zeros(((2, 2), Order::F));
    /// a.as_slice_memory_order_mut().unwrap().copy_from_slice(&[1, 2, 3, 4]);
    /// assert_eq!(a, array![[1, 3], [2, 4]]);
    /// ```
    #[inline]
    #[must_use]
    pub fn as_slice_memory_order_mut(&mut self) -> Option<&mut [T]>
    where
        D: DataMut,
    {
        self.view_mut().into_slice_memory_order()
    }

    /// The same elements with the axes sorted by stride and merged, so that the last axis is the longest
    /// run in memory. Merged axes keep length 1.
    #[inline]
    pub(crate) fn into_memory_order(self) -> ArrayBase<T, D::With<S::Loose>> {
        ArrayBase::new(rearrange("memory order", self.data, |region| Ok(region.memory_order().merged())))
    }

    /// The position of `axis`. It panics on behalf of `operation` if that is out of range.
    #[inline]
    #[track_caller]
    pub(crate) fn axis_index(&self, operation: &'static str, axis: impl AxisArg) -> usize {
        axis.within(operation, self.shape()).or_panic()
    }
}

impl<'a, T, S: Shape> ArrayView<'a, T, S> {
    /// [`as_slice`](Self::as_slice) for the view's whole lifetime.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let row = a.row(1).to_slice();
    /// assert_eq!(row, Some(&[4, 5, 6][..]));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_slice(&self) -> Option<&'a [T]> {
        self.data.into_slice().ok()
    }

    /// [`as_slice_memory_order`](Self::as_slice_memory_order) for the view's whole lifetime.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let row = a.slice(s![1, ..;-1]).to_slice_memory_order();
    /// assert_eq!(row, Some(&[4, 5, 6][..]));
    /// ```
    #[inline]
    #[must_use]
    pub fn to_slice_memory_order(&self) -> Option<&'a [T]> {
        self.to_slice().or_else(|| self.into_memory_order().to_slice())
    }
}

impl<'a, T, S: Shape> ArrayViewMut<'a, T, S> {
    /// [`as_slice_mut`](Self::as_slice_mut) for the view's whole lifetime.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// let row = a.row_mut(0).into_slice().unwrap();
    /// row.reverse();
    /// assert_eq!(a.row(0), array![3, 2, 1]);
    /// ```
    #[inline]
    #[must_use]
    pub fn into_slice(self) -> Option<&'a mut [T]> {
        self.data.into_slice().ok()
    }

    /// [`as_slice_memory_order_mut`](Self::as_slice_memory_order_mut) for the view's whole lifetime.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// let row = a.slice_mut(s![0, ..;-1]).into_slice_memory_order().unwrap();
    /// row[0] = 9;
    /// assert_eq!(a.row(0), array![9, 2, 3]);
    /// ```
    #[inline]
    #[must_use]
    pub fn into_slice_memory_order(self) -> Option<&'a mut [T]> {
        self.data.into_slice().map_or_else(|data| Self::new(data).into_memory_order().into_slice(), Some)
    }
}
