//! What a shape can do as a value: count its elements, and, if its type fixes no length, change, index and add up.

use super::index::HasRank;
use super::{ArrayIndex, Detail, DynRank, ErrorKind, Positions, Rank, Shape, ShapeError, fail};
use core::ops::{Add, AddAssign, IndexMut, Mul, MulAssign, Sub, SubAssign};

/// The number of elements of `shape`. It panics if that overflows.
#[inline]
#[track_caller]
pub(crate) fn size(shape: &impl Shape) -> usize {
    let Some(size) = shape.size_checked() else {
        let template = "shape {} has too many elements to count";
        fail(&ShapeError::new(ErrorKind::Overflow, "size", template, &[Detail::Shape(shape.lens())]));
    };
    size
}

/// A shape whose type says nothing of its lengths, so that they can be any numbers, an index's too.
pub trait Unfixed:
    ArrayIndex<Self>
    + IndexMut<usize, Output = usize>
    + Add<Output = Self>
    + AddAssign
    + for<'a> AddAssign<&'a Self>
    + Sub<Output = Self>
    + SubAssign
    + for<'a> SubAssign<&'a Self>
    + Mul<Output = Self>
    + MulAssign
    + for<'a> MulAssign<&'a Self>
    + Mul<usize, Output = Self>
    + MulAssign<usize>
{
    #[doc(hidden)]
    fn lens_mut(&mut self) -> &mut [usize];
}

macro_rules! values {
    ($([$($generics:tt)*] $shape:ty;)*) => {$(
        impl<$($generics)*> $shape where Self: Shape {
            /// The number of elements that an array of this shape has.
            ///
            /// ```
            /// use rankwise::prelude::*;
            ///
            /// assert_eq!(shape![2, 3].size(), 6);
            /// assert_eq!(ArrayD::<f32>::zeros(vec![2, 3, 4]).raw_dim().size(), 24);
            /// ```
            ///
            /// # Panics
            /// If it overflows `usize`. [`size_checked`](Shape::size_checked) does not.
            #[inline]
            #[must_use]
            #[track_caller]
            pub fn size(&self) -> usize {
                size(self)
            }

            /// [`Shape::ndim`], with no need to import the trait.
            ///
            /// ```
            /// use rankwise::Array3;
            ///
            /// assert_eq!(Array3::<u8>::zeros((2, 3, 4)).raw_dim().ndim(), 3);
            /// ```
            #[inline]
            #[must_use]
            pub fn ndim(&self) -> usize {
                Shape::ndim(self)
            }

            /// [`Shape::size_checked`], with no need to import the trait.
            ///
            /// ```
            /// use rankwise::Array3;
            ///
            /// assert_eq!(Array3::<u8>::zeros((2, 3, 4)).raw_dim().size_checked(), Some(24));
            /// ```
            #[inline]
            #[must_use]
            pub fn size_checked(&self) -> Option<usize> {
                Shape::size_checked(self)
            }
        }

        /// The shape stands on the right. On the left it compares only with its own type, which lets Rust infer
        /// the other side.
        impl<const N: usize, $($generics)*> PartialEq<$shape> for [usize; N] where $shape: Shape + HasRank<N> {
            #[inline]
            fn eq(&self, shape: &$shape) -> bool {
                self == shape.lens()
            }
        }
    )*};
}

values! {
    [const R: usize, A, B, C, D, E, F, G, H] Rank<R, A, B, C, D, E, F, G, H>;
    [] DynRank;
}

/// Combines each of `numbers` with its counterpart. Unlike with integers, overflow panics in every build, since a
/// wrapped length would pass for a real one.
#[inline]
#[track_caller]
fn combine(
    operation: &'static str,
    numbers: &mut [usize],
    others: &[usize],
    apply: fn(usize, usize) -> Option<usize>,
) {
    if numbers.len() != others.len() {
        fail(&ShapeError::shapes(operation, "{} and {} differ in rank", numbers, others));
    }
    for (number, &other) in numbers.iter_mut().zip(others) {
        let Some(result) = apply(*number, other) else {
            let template = "the result for {} and {} does not fit `usize`";
            fail(&ShapeError::new(
                ErrorKind::Overflow,
                operation,
                template,
                &[*number, other].map(Detail::Count),
            ));
        };
        *number = result;
    }
}

/// An operator and its assigning forms. `$others` makes a shape of the right side.
macro_rules! operator {
    ([$($generics:tt)*] $shape:ty, $rhs:ty, $plain:ident $method:ident $assign:ident $update:ident $checked:ident, $others:expr) => {
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $assign<$rhs> for $shape {
            #[inline]
            #[track_caller]
            fn $update(&mut self, rhs: $rhs) {
                let mut others: Self = $others(*self, rhs);
                combine(stringify!($method), self.lens_mut(), others.lens_mut(), usize::$checked);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $assign<&$rhs> for $shape {
            #[inline]
            #[track_caller]
            fn $update(&mut self, rhs: &$rhs) {
                self.$update(*rhs);
            }
        }

        #[diagnostic::do_not_recommend]
        impl<$($generics)*> $plain<$rhs> for $shape {
            type Output = Self;

            #[inline]
            #[track_caller]
            fn $method(mut self, rhs: $rhs) -> Self {
                self.$update(rhs);
                self
            }
        }
    };
}

#[inline]
fn filled<S: Unfixed>(mut shape: S, number: usize) -> S {
    shape.lens_mut().fill(number);
    shape
}

macro_rules! unfixed {
    ($([$($generics:tt)*] $shape:ty: $indexed:path;)*) => {$(
        impl<$($generics)*> IndexMut<usize> for $shape {
            #[inline]
            #[track_caller]
            fn index_mut(&mut self, axis: usize) -> &mut usize {
                &mut self.lens_mut()[axis]
            }
        }

        operator!([$($generics)*] $shape, $shape, Add add AddAssign add_assign checked_add, |_, rhs| rhs);
        operator!([$($generics)*] $shape, $shape, Sub sub SubAssign sub_assign checked_sub, |_, rhs| rhs);
        operator!([$($generics)*] $shape, $shape, Mul mul MulAssign mul_assign checked_mul, |_, rhs| rhs);
        operator!([$($generics)*] $shape, usize, Mul mul MulAssign mul_assign checked_mul, filled);

        #[diagnostic::do_not_recommend]
        impl<S: $indexed, $($generics)*> ArrayIndex<S> for $shape {}

        #[diagnostic::do_not_recommend]
        impl<S: $indexed, $($generics)*> ArrayIndex<S> for &$shape {}

        impl<$($generics)*> Positions for &$shape {
            #[inline]
            fn with_positions<Out>(&self, read: impl FnOnce(&[usize]) -> Out) -> Out {
                (**self).with_positions(read)
            }
        }
    )*};
}

unfixed! {
    [const R: usize] Rank<R>: HasRank<R>;
    [] DynRank: Shape;
}
