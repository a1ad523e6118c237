//! Arrays whose elements are written later, and moving elements into them.

use super::{Array, ArrayBase, ArrayViewMut};
use crate::shape::rules::Compare;
use crate::shape::{IntoShape, OrPanic, Order, Shape, ShapeError, is_inline};
use crate::storage::{Owned, Storable};
use core::mem::MaybeUninit;

/// # Uninitialised elements
///
/// For a result that is written in parts, and whose elements have no cheap default. The shape type is that of
/// the `shape` argument.
impl<T, S: Shape> Array<T, S> {
    /// An array of uninitialised elements. Write each one, then call `assume_init`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = Array1::<i32>::uninit(3);
    /// array![1, 2, 3].assign_to(&mut a);
    /// // SAFETY: `assign_to` has written every element.
    /// assert_eq!(unsafe { a.assume_init() }, array![1, 2, 3]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "empty")]
    pub fn uninit(shape: impl IntoShape<S>) -> Array<MaybeUninit<T>, S> {
        let () = Storable::<MaybeUninit<T>, S>::CHECK;
        let (shape, order) = Order::with_shape("uninit", shape).or_panic();
        let owned = Owned::uninit(shape);
        ArrayBase::new(if const { is_inline::<S>() } { owned } else { owned.laid_out(order) })
    }

    /// [`uninit`](Self::uninit), after `write` has had a view of it.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = Array1::<i32>::build_uninit(3, |slots| array![1, 2, 3].assign_to(slots));
    /// // SAFETY: `assign_to` has written every element.
    /// assert_eq!(unsafe { a.assume_init() }, array![1, 2, 3]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn build_uninit(
        shape: impl IntoShape<S>,
        write: impl FnOnce(ArrayViewMut<'_, MaybeUninit<T>, S>),
    ) -> Array<MaybeUninit<T>, S> {
        let () = Storable::<MaybeUninit<T>, S>::CHECK;
        let mut array = Self::uninit(shape);
        write(array.view_mut());
        array
    }

    /// Moves the elements over those of `destination`, which are dropped.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// array![7, 8, 9].move_into(a.row_mut(0));
    /// assert_eq!(a, array![[7, 8, 9], [4, 5, 6]]);
    /// ```
    ///
    /// # Panics
    /// If the shapes differ.
    #[track_caller]
    pub fn move_into<'a, S2: Shape>(self, destination: impl Into<ArrayViewMut<'a, T, S2>>)
    where
        T: 'a,
        S: Compare<S2>,
    {
        self.move_each("move_into", destination.into(), |slot, element| *slot = element);
    }

    /// Moves the elements into `destination`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut words = Array1::<String>::uninit(3);
    /// array![String::from("a")].move_into_uninit(words.slice_mut(s![..1]));
    /// array![String::from("b"), String::from("c")].move_into_uninit(words.slice_mut(s![1..]));
    /// // SAFETY: the two slices cover the array.
    /// assert_eq!(unsafe { words.assume_init() }, array!["a", "b", "c"]);
    /// ```
    ///
    /// # Panics
    /// If the shapes differ.
    #[track_caller]
    pub fn move_into_uninit<'a, S2: Shape>(self, destination: impl Into<ArrayViewMut<'a, MaybeUninit<T>, S2>>)
    where
        T: 'a,
        S: Compare<S2>,
    {
        self.move_each("move_into_uninit", destination.into(), |slot, element| {
            *slot = MaybeUninit::new(element)
        });
    }

    #[track_caller]
    fn move_each<Slot, S2: Shape>(
        self,
        operation: &'static str,
        slots: ArrayViewMut<'_, Slot, S2>,
        put: impl Fn(&mut Slot, T),
    ) {
        if self.shape() != slots.shape() {
            crate::shape::fail(&ShapeError::shapes(
                operation,
                "cannot move shape {} into {}",
                self.shape(),
                slots.shape(),
            ));
        }
        let mut elements = crate::storage::IntoIter::new(self.data);
        slots.data.for_each(crate::layout::Visit::RowMajor, |slot| {
            elements.next().into_iter().for_each(|next| put(slot, next))
        });
    }
}

impl<T, S: Shape> Array<MaybeUninit<T>, S> {
    /// The array of the initialised elements.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = Array1::<i32>::uninit(3);
    /// for (slot, value) in a.iter_mut().zip(1..) {
    ///     slot.write(value);
    /// }
    /// // SAFETY: the loop has written every element.
    /// assert_eq!(unsafe { a.assume_init() }, array![1, 2, 3]);
    /// ```
    ///
    /// # Safety
    /// Every element is initialised. Any that were sliced away need not be, and are not dropped.
    #[inline]
    #[must_use]
    pub unsafe fn assume_init(self) -> Array<T, S> {
        // SAFETY: the layouts are the same, no element is hidden, and the caller vouches for the rest.
        ArrayBase::new(unsafe { self.data.without_hidden().reinterpret() })
    }
}
