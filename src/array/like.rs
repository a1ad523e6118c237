//! What a function can take as an array argument.
#![forbid(unsafe_code)]

use super::{ArrayBase, ArrayView};
use crate::shape::rules::{HasItems, Items, Loosen};
use crate::shape::{Dyn, Fixed, OrPanic, Order, Rank, Shape};
use crate::storage::{Data, View};

/// An array, a view, a slice, a `Vec` or a nested Rust array of `T`, or a reference to one.
///
/// The library's methods take this where they need a second array, and keep its shape type. For a function
/// that asks for one particular shape, use [`AsView`]. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not an array of `{T}`",
    note = "pass a reference to an array, a view, a slice or a nested Rust array with the same element type",
    note = "to change the element type, use `mapv` or `astype`"
)]
///
/// ```
/// use rankwise::{ArrayLike, prelude::*};
///
/// fn doubled<S: Shape>(values: impl ArrayLike<i32, Shape = S>) -> Array<i32, S> {
///     ArrayView::of(&values) * 2
/// }
///
/// let fixed: Array<i32, Shape![3]> = doubled([1, 2, 3]);
/// let on_heap: Array<i32, Shape![_]> = doubled(vec![1, 2, 3]);
/// assert_eq!(fixed, on_heap);
/// ```
pub trait ArrayLike<T>: HasItems<T, Self::Shape> {
    /// All that the type says about the shape.
    type Shape: Shape;

    #[doc(hidden)]
    fn borrow_elements(&self) -> View<'_, T, Self::Shape>;

    #[doc(hidden)]
    const SEAL: Seal;
}

/// Only this crate can name it, so only this crate can implement the traits here.
pub struct Seal;

impl<'a, T, S: Shape> ArrayView<'a, T, S> {
    /// A view of any array argument, with the argument's own shape type.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let view: ArrayView<i32, Shape![2, 2]> = ArrayView::of(&[[1, 2], [3, 4]]);
    /// assert_eq!(view.row(1), array![3, 4]);
    /// ```
    #[inline]
    #[must_use]
    pub fn of(array: &'a (impl ArrayLike<T, Shape = S> + ?Sized)) -> Self {
        Self::new(array.borrow_elements())
    }
}

/// An argument whose shape provably fits `S`: any [`ArrayLike`]. This trait is sealed.
///
/// ```
/// use rankwise::prelude::*;
///
/// fn first_x(points: impl AsView<f64, Shape![_, 3]>) -> f64 {
///     points.as_view()[[0, 0]]
/// }
///
/// assert_eq!(first_x(&array![[1.0, 2.0, 3.0]]), 1.0);
/// assert_eq!(first_x(&vec![[4.0, 5.0, 6.0]; 10]), 4.0);
/// ```
#[diagnostic::on_unimplemented(
    message = "cannot pass `{Self}` as an array of `{T}` with shape `{S}`",
    label = "this does not fit",
    note = "the argument needs that element type and rank, and its type must know each length that `{S}` fixes",
    note = "a length stays fixed through `s![const ..]`, `shape![const N]`, `square_diag` and `concatenate![.. => N]`",
    note = "to check a length at run time, pass `view().into_dimensionality()?`"
)]
#[doc(alias = "AsArray")]
pub trait AsView<T, S: Shape> {
    /// A view with the shape type `S`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let view: ArrayView<i32, Shape![_]> = [1, 2, 3].as_view();
    /// assert_eq!(view, array![1, 2, 3]);
    /// ```
    fn as_view(&self) -> ArrayView<'_, T, S>;

    #[doc(hidden)]
    const SEAL: Seal;
}

#[diagnostic::do_not_recommend]
impl<T, S: Shape, A: ArrayLike<T, Shape: Loosen<S>> + ?Sized> AsView<T, S> for A {
    const SEAL: Seal = Seal;

    #[inline]
    fn as_view(&self) -> ArrayView<'_, T, S> {
        ArrayView::of(self).loosen()
    }
}

impl<T, D, Vector, S> Items<T, Vector, S> for ArrayBase<T, D> {
    type Checked = S;
}

impl<T, D, S: Shape> HasItems<T, S> for ArrayBase<T, D> {
    type Itself = Self;
}

// Outside the macro below, because rustc quotes this impl as a hint.
#[diagnostic::do_not_recommend]
impl<T, D: Data<Elem = T>> ArrayLike<T> for ArrayBase<T, D> {
    type Shape = D::Shape;
    const SEAL: Seal = Seal;

    #[inline]
    fn borrow_elements(&self) -> View<'_, T, D::Shape> {
        View::of(&self.data)
    }
}

macro_rules! array_likes {
    ($([$($generics:tt)*] $array:ty => $shape:ty, |$this:ident| $view:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T, $($generics)*> ArrayLike<T> for $array {
            type Shape = $shape;
            const SEAL: Seal = Seal;

            #[inline]
            fn borrow_elements(&self) -> View<'_, T, $shape> {
                let $this = self;
                $view
            }
        }
    )*};
}

/// Views the elements of nested Rust arrays. `first` is the outer length, and `S` has the others.
#[inline]
fn nested<T, S: Shape<Lens = [usize; R]>, const R: usize>(first: usize, elements: &[T]) -> View<'_, T, S> {
    View::over("view", elements, S::from_raw([first; R]), Order::RowMajor).or_panic()
}

array_likes! {
    [A: ArrayLike<T> + ?Sized] &A => A::Shape, |array| (**array).borrow_elements();
    [A: ArrayLike<T> + ?Sized] &mut A => A::Shape, |array| (**array).borrow_elements();
    [] [T] => Rank<1>, |slice| nested(slice.len(), slice);
    [const A: usize] [[T; A]] => Rank<2, Dyn, Fixed<A>>, |slice| nested(slice.len(), slice.as_flattened());
    [const A: usize, const B: usize] [[[T; B]; A]] => Rank<3, Dyn, Fixed<A>, Fixed<B>>,
        |slice| nested(slice.len(), slice.as_flattened().as_flattened());
    [const A: usize] [T; A] => Rank<1, Fixed<A>>, |array| nested(A, array);
    [const A: usize, const B: usize] [[T; B]; A] => Rank<2, Fixed<A>, Fixed<B>>,
        |array| nested(A, array.as_flattened());
    [const A: usize, const B: usize, const C: usize] [[[T; C]; B]; A] => Rank<3, Fixed<A>, Fixed<B>, Fixed<C>>,
        |array| nested(A, array.as_flattened().as_flattened());
    [const A: usize, const B: usize, const C: usize, const D: usize]
        [[[[T; D]; C]; B]; A] => Rank<4, Fixed<A>, Fixed<B>, Fixed<C>, Fixed<D>>,
        |array| nested(A, array.as_flattened().as_flattened().as_flattened());
}

#[cfg(feature = "alloc")]
array_likes! {
    [] alloc::vec::Vec<T> => Rank<1>, |vec| nested(vec.len(), vec);
    [const A: usize] alloc::vec::Vec<[T; A]> => Rank<2, Dyn, Fixed<A>>, |vec| nested(vec.len(), vec.as_flattened());
    [const A: usize, const B: usize] alloc::vec::Vec<[[T; B]; A]> => Rank<3, Dyn, Fixed<A>, Fixed<B>>,
        |vec| nested(vec.len(), vec.as_flattened().as_flattened());
}
