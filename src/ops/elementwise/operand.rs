//! Arguments that are either one value or an array of them.

use crate::array::{ArrayBase, ArrayLike, ArrayView};
use crate::shape::rules::{Broadcast, BroadcastFrom};
use crate::shape::{OrPanic, Rank, Shape};
use crate::storage::Data;

/// A `T`, or an array of `T` that broadcasts with the shape `S`. This trait is sealed.
///
/// An array is any [`ArrayBase`], a Rust array of `T`, a reference to one of those, or a `&[T]`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither one `{T}` nor an array of them",
    label = "the elements are `{T}`",
    note = "pass one value, a view, or a reference to an array with the same element type",
    note = "to change the element type, use `astype`; for nested Rust arrays or a `Vec`, `ArrayView::of`"
)]
pub trait Operand<T, S>: Values<T> {
    /// The common shape, which for a single value is `S`.
    type Output;
}

/// A `T`, or an array of `T` that stretches to the shape `S`. This trait is sealed.
///
/// It is implemented for the same types as [`Operand`].
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither one `{T}` nor an array of them",
    label = "the elements are `{T}`",
    note = "pass one value, a view, or a reference to an array with the same element type",
    note = "to change the element type, use `astype`; for nested Rust arrays or a `Vec`, `ArrayView::of`"
)]
pub trait OperandFor<T, S>: Values<T> {}

// rustc looks through these, so a mismatch of shapes gets the message of a broadcasting rule.
impl<T, S, V: Values<T, Kind: Meets<S>>> Operand<T, S> for V {
    type Output = <V::Kind as Meets<S>>::Output;
}

impl<T, S, V: Values<T, Kind: StretchesInto<S>>> OperandFor<T, S> for V {}

#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither one `{T}` nor an array of them",
    label = "the elements are `{T}`",
    note = "pass one value, a view, or a reference to an array with the same element type",
    note = "to change the element type, use `astype`; for nested Rust arrays or a `Vec`, `ArrayView::of`"
)]
pub trait Values<T> {
    type Shape: Shape;
    /// `OneValue` or `ManyValues`. The first needs no rule, so generic code needs no bound for it.
    type Kind;

    fn values(&self) -> ArrayView<'_, T, Self::Shape>;
}

pub struct OneValue;
pub struct ManyValues<S>(S);

pub trait Meets<S> {
    type Output;
}

impl<S> Meets<S> for OneValue {
    type Output = S;
}

impl<S: Broadcast<S2>, S2> Meets<S> for ManyValues<S2> {
    type Output = S::Output;
}

pub trait StretchesInto<S> {}
impl<S> StretchesInto<S> for OneValue {}
impl<S: BroadcastFrom<S2>, S2> StretchesInto<S> for ManyValues<S2> {}

#[diagnostic::do_not_recommend]
impl<T> Values<T> for T {
    type Shape = Rank<0>;
    type Kind = OneValue;

    #[inline]
    fn values(&self) -> ArrayView<'_, T, Rank<0>> {
        ArrayView::from_shape((), core::slice::from_ref(self)).or_panic()
    }
}

macro_rules! arrays {
    ($([$($generics:tt)*] $array:ty => $shape:ty;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<T, $($generics)*> Values<T> for $array {
            type Shape = $shape;
            type Kind = ManyValues<$shape>;

            #[inline]
            fn values(&self) -> ArrayView<'_, T, $shape> {
                ArrayBase::new(ArrayLike::<T>::borrow_elements(self))
            }
        }
    )*};
}

arrays! {
    [D: Data<Elem = T>] ArrayBase<T, D> => D::Shape;
    [D: Data<Elem = T>] &ArrayBase<T, D> => D::Shape;
    [const N: usize] [T; N] => Rank<1, crate::Fixed<N>>;
    [const N: usize] &[T; N] => Rank<1, crate::Fixed<N>>;
    [] &[T] => Rank<1>;
}

impl<'a, T, S: Shape> ArrayView<'a, T, S> {
    /// The element, if the type says that there are no axes. A loop is faster with it than with a
    /// broadcast.
    #[inline]
    pub(crate) fn only_value(self) -> Option<&'a T> {
        if const { matches!(S::RANK, Some(0)) } { self.data.into_element(&[]) } else { None }
    }
}
