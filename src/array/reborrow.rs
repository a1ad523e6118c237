//! One kind of borrow as another.
#![forbid(unsafe_code)]

use super::{ArrayBase, ArrayView, ArrayViewMut};
use crate::shape::Shape;
use crate::shape::rules::Scalar;
use crate::storage::{Data, DataMut};
use core::cell::Cell;

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A shared view through which the elements can be set, so that overlapping parts can be written.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3, 4];
    /// for pair in a.cell_view().windows(2) {
    ///     pair[1].set(pair[0].get() + pair[1].get());
    /// }
    /// assert_eq!(a, array![1, 3, 6, 10]);
    /// ```
    #[inline]
    #[must_use]
    pub fn cell_view(&mut self) -> ArrayView<'_, Cell<T>, S>
    where
        D: DataMut,
    {
        self.view_mut().into_cell_view()
    }
}

impl<'a, T, S: Shape> ArrayViewMut<'a, T, S> {
    /// [`cell_view`](Self::cell_view) for the view's whole lifetime.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// let cells = a.row_mut(0).into_cell_view();
    /// cells[0].swap(&cells[2]);
    /// assert_eq!(a, array![[3, 2, 1], [4, 5, 6]]);
    /// ```
    #[inline]
    #[must_use]
    pub fn into_cell_view(self) -> ArrayView<'a, Cell<T>, S> {
        ArrayBase::new(self.data.into_cells())
    }
}

macro_rules! views {
    ($($view:ident $element:ty;)*) => {$(
        impl<'a, T, S: Shape> $view<'a, T, S> {
            /// The view with a shorter lifetime. Views are covariant, so the compiler also does this unasked.
            ///
            /// ```
            /// use rankwise::prelude::*;
            ///
            /// let a = array![1, 2, 3];
            /// let view: ArrayView<'static, i32, Shape![3]> = ArrayView::from_array(&[4, 5, 6]);
            /// let both = [a.view(), view.reborrow()];
            /// assert_eq!(both[0].dot(both[1]), 32);
            /// ```
            #[inline]
            #[must_use]
            pub fn reborrow<'b>(self) -> $view<'b, T, S>
            where
                'a: 'b,
            {
                self
            }

            /// The only element of a view of rank 0, for the view's whole lifetime.
            ///
            /// ```
            /// use rankwise::prelude::*;
            ///
            /// let a = array![1, 2, 3];
            /// assert_eq!(a.index_axis(Ax::<0>, 1).into_scalar(), &2);
            /// ```
            #[inline]
            #[must_use]
            pub fn into_scalar(self) -> $element
            where
                S: Scalar,
            {
                let Some(element) = self.data.into_element(&[]) else { unreachable!("rank 0 has one element") };
                element
            }
        }
    )*};
}

views! {
    ArrayView &'a T;
    ArrayViewMut &'a mut T;
}
