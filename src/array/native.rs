//! `From` and `TryFrom` between arrays and Rust's own arrays, slices and vectors.
#![forbid(unsafe_code)]

use super::literal::Literal;
use super::{Array, ArrayBase, ArrayView, ArrayViewMut, CowArray};
use crate::shape::rules::Fills;
use crate::shape::{Dyn, Extent, Fixed, OrPanic, Order, Rank, Shape, ShapeError, checked_shape};
use crate::storage::{Storable, View, ViewMut};

macro_rules! nested {
    () => { T };
    ($first:ident $($rest:ident)*) => { [nested!($($rest)*); $first] };
}

/// Calls a method once for each length.
macro_rules! per_axis {
    ($value:expr, $method:ident,) => { $value };
    ($value:expr, $method:ident, $first:ident $($rest:ident)*) => { per_axis!($value.$method(), $method, $($rest)*) };
}

/// Slices and nested Rust arrays as one kind of view.
macro_rules! views {
    ($view:ident $data:ident $flatten:ident [$($borrow:tt)*] $rank:literal [$($len:ident)*]) => {
        /// To any shape that the lengths fit. [`ArrayView::of`] infers the most precise one.
        impl<'a, T, S: Shape, const A: usize, $(const $len: usize),*> From<$($borrow)* nested!(A $($len)*)> for $view<'a, T, S>
        where
            Rank<$rank, Fixed<A>, $(Fixed<$len>),*>: Fills<S>,
        {
            #[inline]
            #[track_caller]
            fn from(elements: $($borrow)* nested!(A $($len)*)) -> Self {
                let shape = checked_shape("from", &[A, $($len),*]).or_panic();
                Self::new($data::over("from", per_axis!(elements, $flatten, $($len)*), shape, Order::RowMajor).or_panic())
            }
        }
    };
    (rows $view:ident $data:ident $flatten:ident [$($borrow:tt)*] $rank:literal [$($len:ident)*]) => {
        /// To any shape that the lengths fit. [`ArrayView::of`] infers the most precise one.
        impl<'a, T, S: Shape, $(const $len: usize),*> From<$($borrow)* [nested!($($len)*)]> for $view<'a, T, S>
        where
            Rank<$rank, Dyn, $(Fixed<$len>),*>: Fills<S>,
        {
            #[inline]
            #[track_caller]
            fn from(rows: $($borrow)* [nested!($($len)*)]) -> Self {
                let shape = checked_shape("from", &[rows.len(), $($len),*]).or_panic();
                Self::new($data::over("from", per_axis!(rows, $flatten, $($len)*), shape, Order::RowMajor).or_panic())
            }
        }
    };
}

macro_rules! ranks {
    ($($rank:literal [$($len:ident $extent:ident)*])*) => {$(
        /// To any shape that the lengths fit. [`array!`](crate::array!) infers the most precise one.
        impl<T, S: Shape, const A: usize, $(const $len: usize),*> From<nested!(A $($len)*)> for Array<T, S>
        where
            Rank<$rank, Fixed<A>, $(Fixed<$len>),*>: Fills<S>,
        {
            #[inline]
            fn from(elements: nested!(A $($len)*)) -> Self {
                let () = Storable::<T, S>::CHECK;
                Literal::<$rank>::array(elements).retyped("from")
            }
        }

        impl<T, const A: usize, $(const $len: usize),*> From<Array<T, Rank<$rank, Fixed<A>, $(Fixed<$len>),*>>>
            for nested!(A $($len)*)
        {
            #[inline]
            fn from(array: Array<T, Rank<$rank, Fixed<A>, $(Fixed<$len>),*>>) -> Self {
                per_axis!(array, pack, A $($len)*).into_scalar()
            }
        }

        /// Fails if a length differs.
        impl<T, $($extent: Extent,)* const A: usize, $(const $len: usize),*>
            TryFrom<Array<T, Rank<$rank, Dyn, $($extent),*>>> for nested!(A $($len)*)
        {
            type Error = ShapeError;

            #[inline]
            fn try_from(array: Array<T, Rank<$rank, Dyn, $($extent),*>>) -> Result<Self, ShapeError> {
                array.try_retyped::<Rank<$rank, Fixed<A>, $(Fixed<$len>),*>>("try_from").map(Self::from)
            }
        }
    )*};
}

ranks! { 1 [] 2 [B Second] 3 [B Second C Third] 4 [B Second C Third D Fourth] }

views!(ArrayView View as_flattened [&'a] 2 [B]);
views!(ArrayView View as_flattened [&'a] 3 [B C]);
views!(ArrayView View as_flattened [&'a] 4 [B C D]);
views!(ArrayViewMut ViewMut as_flattened_mut [&'a mut] 2 [B]);
views!(ArrayViewMut ViewMut as_flattened_mut [&'a mut] 3 [B C]);
views!(ArrayViewMut ViewMut as_flattened_mut [&'a mut] 4 [B C D]);
views!(rows ArrayView View as_flattened [&'a] 2 [B]);
views!(rows ArrayView View as_flattened [&'a] 3 [B C]);
views!(rows ArrayViewMut ViewMut as_flattened_mut [&'a mut] 2 [B]);
views!(rows ArrayViewMut ViewMut as_flattened_mut [&'a mut] 3 [B C]);

macro_rules! slices {
    ($($view:ident $data:ident [$($borrow:tt)*])*) => {$(
        impl<'a, T> From<$($borrow)* [T]> for $view<'a, T, Rank<1>> {
            #[inline]
            #[track_caller]
            fn from(elements: $($borrow)* [T]) -> Self {
                let shape = Rank::from_raw([elements.len()]);
                Self::new($data::over("from", elements, shape, Order::RowMajor).or_panic())
            }
        }

        /// With a run-time length, so that `from(&[1, 2])` needs no annotation. [`ArrayView::of`] and
        /// `from_shape` can keep the length in the type.
        impl<'a, T, const N: usize> From<$($borrow)* [T; N]> for $view<'a, T, Rank<1>> {
            #[inline]
            #[track_caller]
            fn from(elements: $($borrow)* [T; N]) -> Self {
                <Self as From<$($borrow)* [T]>>::from(elements)
            }
        }

        /// Fails unless there are `N` elements.
        impl<'a, T, const N: usize> TryFrom<$($borrow)* [T]> for $view<'a, T, Rank<1, Fixed<N>>> {
            type Error = ShapeError;

            #[inline]
            fn try_from(elements: $($borrow)* [T]) -> Result<Self, ShapeError> {
                $data::over("try_from", elements, Rank::default(), Order::RowMajor).map(Self::new)
            }
        }

        #[cfg(feature = "alloc")]
        impl<'a, T> From<$($borrow)* alloc::vec::Vec<T>> for $view<'a, T, Rank<1>> {
            #[inline]
            #[track_caller]
            fn from(elements: $($borrow)* alloc::vec::Vec<T>) -> Self {
                <Self as From<$($borrow)* [T]>>::from(elements)
            }
        }
    )*};
}
slices!(ArrayView View [&'a] ArrayViewMut ViewMut [&'a mut]);

impl<'a, T> From<&&'a [T]> for ArrayView<'a, T, Rank<1>> {
    #[inline]
    #[track_caller]
    fn from(elements: &&'a [T]) -> Self {
        <Self as From<&'a [T]>>::from(elements)
    }
}

impl<'a, T> From<&'a [T]> for CowArray<'a, T, Rank<1>> {
    #[inline]
    #[track_caller]
    fn from(elements: &'a [T]) -> Self {
        ArrayView::<T, Rank<1>>::from(elements).into()
    }
}

/// Clones the elements. Fails unless there are `N`.
impl<T: Clone, const N: usize> TryFrom<&[T]> for Array<T, Rank<1, Fixed<N>>> {
    type Error = ShapeError;

    #[inline]
    fn try_from(elements: &[T]) -> Result<Self, ShapeError> {
        let () = Storable::<T, Rank<1, Fixed<N>>>::CHECK;
        ArrayView::<T, Rank<1, Fixed<N>>>::try_from(elements).map(ArrayBase::into_owned)
    }
}

#[cfg(feature = "alloc")]
mod heap {
    use super::{Array, ArrayBase, Dyn, Extent, Fills, Fixed, Rank, Shape, ShapeError, checked_shape};
    use crate::shape::{Boxed, Detail, ErrorKind};
    use crate::storage::{DataOwned, Owned, Storable};
    use alloc::boxed::Box;
    use alloc::vec::Vec;

    /// Keeps the buffer.
    impl<T, D: DataOwned<Elem = T, Shape = Rank<1>>> From<Vec<T>> for ArrayBase<T, D> {
        #[track_caller]
        fn from(elements: Vec<T>) -> Self {
            Self::from_vec(elements)
        }
    }

    /// Keeps the buffer.
    impl<T, D: DataOwned<Elem = T, Shape = Rank<1>>> From<Box<[T]>> for ArrayBase<T, D> {
        #[track_caller]
        fn from(elements: Box<[T]>) -> Self {
            Self::from_vec(elements.into_vec())
        }
    }

    /// Clones the elements.
    impl<T: Clone> From<&[T]> for Array<T, Rank<1>> {
        #[track_caller]
        fn from(elements: &[T]) -> Self {
            Self::from_vec(elements.to_vec())
        }
    }

    /// The same as [`into_vec`](ArrayBase::into_vec).
    impl<T, N: Extent> From<Array<T, Rank<1, N>>> for Vec<T> {
        fn from(vector: Array<T, Rank<1, N>>) -> Self {
            vector.into_vec()
        }
    }

    macro_rules! known_lengths {
        ($($extent:ident)*) => {$(
            /// Fails unless there are `N` elements.
            impl<T, const N: usize> TryFrom<Vec<T>> for Array<T, Rank<1, $extent<N>>> {
                type Error = ShapeError;

                fn try_from(elements: Vec<T>) -> Result<Self, ShapeError> {
                    let () = Storable::<T, Rank<1, $extent<N>>>::CHECK;
                    Self::from_shape_vec(Rank::default(), elements).map_err(|error| error.during("try_from"))
                }
            }
        )*};
    }
    known_lengths!(Fixed Boxed);

    macro_rules! rows {
        ($($rank:literal [$($len:ident)*])*) => {$(
            /// To any shape that the lengths fit. It keeps the buffer.
            impl<T, S: Shape, $(const $len: usize),*> From<Vec<nested!($($len)*)>> for Array<T, S>
            where
                Rank<$rank, Dyn, $(Fixed<$len>),*>: Fills<S>,
            {
                #[track_caller]
                fn from(rows: Vec<nested!($($len)*)>) -> Self {
                    per_axis!(Array::from_vec(rows), unpack, $($len)*).retyped("from")
                }
            }
        )*};
    }
    rows! { 2 [B] 3 [B C] 4 [B C D] }

    /// Fails if the rows differ in length, or a length differs from the type's. With no rows, a run-time
    /// number of columns is 0.
    impl<T, M: Extent, N: Extent> TryFrom<Vec<Vec<T>>> for Array<T, Rank<2, M, N>> {
        type Error = ShapeError;

        fn try_from(rows: Vec<Vec<T>>) -> Result<Self, ShapeError> {
            let () = Storable::<T, Rank<2, M, N>>::CHECK;
            let lens = [rows.len(), common_len::<N>(1, rows.iter().map(Vec::len))?];
            filled(&lens, rows.into_iter().flatten())
        }
    }

    /// Fails if the lengths at some depth differ from each other or from the type's. A run-time length
    /// that no `Vec` shows is 0.
    impl<T, L: Extent, M: Extent, N: Extent> TryFrom<Vec<Vec<Vec<T>>>> for Array<T, Rank<3, L, M, N>> {
        type Error = ShapeError;

        fn try_from(planes: Vec<Vec<Vec<T>>>) -> Result<Self, ShapeError> {
            let () = Storable::<T, Rank<3, L, M, N>>::CHECK;
            let rows = common_len::<M>(1, planes.iter().map(Vec::len))?;
            let lens = [planes.len(), rows, common_len::<N>(2, planes.iter().flatten().map(Vec::len))?];
            filled(&lens, planes.into_iter().flatten().flatten())
        }
    }

    /// The one length that all the vectors along `axis` have.
    fn common_len<E: Extent>(
        axis: usize,
        mut lens: impl Iterator<Item = usize>,
    ) -> Result<usize, ShapeError> {
        let Some(first) = lens.next() else { return Ok(E::LEN.unwrap_or(0)) };
        let Some((len, number)) = lens.zip(1..).find(|&(len, _)| len != first) else { return Ok(first) };
        let template = "the input is ragged on axis {}: vector {} has length {}, but the first has {}";
        let details = [axis, number, len, first].map(Detail::Count);
        Err(ShapeError::new(ErrorKind::IncompatibleShape, "try_from", template, &details))
    }

    fn filled<T, S: Shape>(
        lens: &[usize],
        elements: impl Iterator<Item = T>,
    ) -> Result<Array<T, S>, ShapeError> {
        let shape = checked_shape("try_from", lens)?;
        crate::layout::check_count("try_from", lens, size_of::<T>())?;
        Ok(ArrayBase::new(Owned::build(shape, |filler| elements.for_each(|element| filler.push(element)))))
    }
}
