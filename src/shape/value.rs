//! What a shape can do as a value: count its elements, and, if its type fixes no length, change and index.

use super::index::HasRank;
use super::{ArrayIndex, Detail, DynRank, ErrorKind, Positions, Rank, Shape, ShapeError, fail};
use core::ops::IndexMut;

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
pub trait Unfixed: ArrayIndex<Self> + IndexMut<usize, Output = usize> {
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

macro_rules! unfixed {
    ($([$($generics:tt)*] $shape:ty: $indexed:path;)*) => {$(
        impl<$($generics)*> IndexMut<usize> for $shape {
            #[inline]
            #[track_caller]
            fn index_mut(&mut self, axis: usize) -> &mut usize {
                &mut self.lens_mut()[axis]
            }
        }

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
