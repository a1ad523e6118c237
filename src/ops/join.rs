//! Joining arrays along a new axis, or along one that they have.
#![forbid(unsafe_code)]

use super::pieces::Block;
use crate::array::{Array, ArrayBase, ArrayLike, ArrayView};
use crate::layout::{check_count, count};
use crate::shape::rules::{AxisOf, InsertAxis};
use crate::shape::{
    AxisArg, Detail, Dyn, ErrorKind, Extent, Fixed, OrPanic, Shape, ShapeError, checked_shape,
};
use crate::storage::{Owned, rearrange, try_rearrange};

/// Shorter runs are faster written part by part than in the order of the result.
const LONG_RUN: usize = 16;

/// Arrays of one type, to be joined: a Rust array, a slice or a `Vec` of them, or a reference to one. This
/// trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a list of arrays",
    note = "pass a Rust array, a slice or a `Vec` of arrays, of views or of references to arrays",
    note = "to join arrays of different types, use `stack!` or `concatenate!`"
)]
pub trait ArrayList<T>: Listing<T> {
    /// The shape type of each array.
    type Shape: Shape;
    /// The number of arrays.
    type Count: Extent;
}

pub trait Listing<T> {
    type Part: ArrayLike<T>;

    fn parts(&self) -> &[Self::Part];
}

macro_rules! lists {
    ($([$($generics:tt)*] $list:ty => $count:ty;)*) => {$(
        impl<T, A: ArrayLike<T>, $($generics)*> Listing<T> for $list {
            type Part = A;

            #[inline(always)]
            fn parts(&self) -> &[A] {
                &self[..]
            }
        }

        #[diagnostic::do_not_recommend]
        impl<T, A: ArrayLike<T>, $($generics)*> ArrayList<T> for $list {
            type Shape = A::Shape;
            type Count = $count;
        }
    )*};
}

lists! {
    [const N: usize] [A; N] => Fixed<N>;
    [const N: usize] &[A; N] => Fixed<N>;
    [] &[A] => Dyn;
}

#[cfg(feature = "alloc")]
lists! {
    [] alloc::vec::Vec<A> => Dyn;
    [] &alloc::vec::Vec<A> => Dyn;
}

/// Joins arrays of one shape along a new axis at `position`, into a row-major array.
///
/// From `[array; N]` and an `Ax::<K>`, the new axis is `Fixed<N>`. For arrays of different types there is
/// [`stack!`](crate::stack!).
///
/// ```
/// use rankwise::prelude::*;
///
/// let (x, y) = (array![1, 2, 3], array![4, 5, 6]);
/// let points: Array<i32, Shape![3, 2]> = stack(Ax::<1>, [x, y])?;
/// assert_eq!(points, array![[1, 4], [2, 5], [3, 6]]);
/// # Ok::<(), rankwise::ShapeError>(())
/// ```
///
/// # Errors
/// If there are no arrays, their shapes differ, `position` is past their rank, or the size overflows.
#[inline]
#[doc(alias = "stack_new_axis", alias = "column_stack", alias = "dstack")]
pub fn stack<T: Clone, S: Shape, N: Extent, Out: Shape>(
    position: impl InsertAxis<S, Inserted<N> = Out>,
    arrays: impl ArrayList<T, Shape = S, Count = N>,
) -> Result<Array<T, Out>, ShapeError> {
    stack_views(position.index(), arrays.parts().iter().map(ArrayView::of))
}

/// Joins arrays end to end along `axis`, into a row-major array.
///
/// For arrays of different types, such as different fixed lengths, and for a fixed result, there is
/// [`concatenate!`](crate::concatenate!).
///
/// ```
/// use rankwise::prelude::*;
///
/// let batches = [2, 5].map(|count| Array::<f32, _>::ones(shape![count, 3]));
/// let all: Array<f32, Shape![_, 3]> = concatenate(Ax::<0>, &batches)?;
/// assert_eq!(all.shape(), [7, 3]);
/// # Ok::<(), rankwise::ShapeError>(())
/// ```
///
/// # Errors
/// If there are no arrays, the axis is out of range, another axis differs, or the size overflows.
#[inline]
#[doc(alias = "concat", alias = "hstack", alias = "vstack")]
pub fn concatenate<T: Clone, S: Shape, Out: Shape>(
    axis: impl AxisOf<S, Replaced<Dyn> = Out>,
    arrays: impl ArrayList<T, Shape = S>,
) -> Result<Array<T, Out>, ShapeError> {
    concatenate_views(axis, arrays.parts().iter().map(ArrayView::of))
}

#[inline]
pub(super) fn stack_views<'a, T: Clone + 'a, S: Shape, Out: Shape>(
    position: usize,
    parts: impl Iterator<Item = ArrayView<'a, T, S>> + Clone,
) -> Result<Array<T, Out>, ShapeError> {
    const OPERATION: &str = "stack";
    let first = parts.clone().next().ok_or_else(|| no_arrays(OPERATION))?;
    if let Some(other) = parts.clone().find(|part| part.shape() != first.shape()) {
        return Err(cannot_stack(first.shape(), other.shape()));
    }
    let with_axis = move |part: ArrayView<'a, T, S>| {
        try_rearrange::<_, Out::Loose>(OPERATION, part.data, |region| region.insert_axis(OPERATION, position))
            .map(ArrayBase::new)
    };
    let first = with_axis(first)?;
    join(OPERATION, position, first.raw_dim(), parts.map(move |part| with_axis(part).or_panic()))
}

#[inline]
pub(super) fn concatenate_views<'a, T: Clone + 'a, S: Shape, Out: Shape>(
    axis: impl AxisArg,
    parts: impl Iterator<Item = ArrayView<'a, T, S>> + Clone,
) -> Result<Array<T, Out>, ShapeError> {
    const OPERATION: &str = "concatenate";
    let first = parts.clone().next().ok_or_else(|| no_arrays(OPERATION))?;
    let (lens, axis) = (first.shape(), axis.within(OPERATION, first.shape())?);
    let fits = |other: &[usize]| {
        other.len() == lens.len() && (0..lens.len()).all(|at| at == axis || other[at] == lens[at])
    };
    if let Some(other) = parts.clone().find(|part| !fits(part.shape())) {
        return Err(cannot_concatenate(lens, other.shape(), axis));
    }
    join(OPERATION, axis, checked_shape(OPERATION, lens)?, parts.map(|part| part.retyped(OPERATION)))
}

/// The parts have the shape `first`, except along `axis`.
#[inline]
fn join<'a, T: Clone + 'a, Out: Shape>(
    operation: &'static str,
    axis: usize,
    first: Out::Loose,
    parts: impl Iterator<Item = ArrayView<'a, T, Out::Loose>> + Clone,
) -> Result<Array<T, Out>, ShapeError> {
    let mut lens = first.to_raw();
    lens.as_mut()[axis] = parts.clone().fold(0, |len: usize, part| len.saturating_add(part.shape()[axis]));
    let lens = lens.as_ref();
    check_count(operation, lens, size_of::<T>())?;
    let shape = checked_shape::<Out>(operation, lens)?;
    let Some(any) = parts.clone().find_map(|part| part.into_iter().next()) else {
        return Ok(ArrayBase::new(Owned::build(shape, |_| {})));
    };
    let (rounds, layer) = (count(&lens[..axis]), count(&lens[axis + 1..]));
    let is_scattered = |part: ArrayView<'a, T, Out::Loose>| {
        !part.is_standard_layout() || (rounds > 1 && part.shape()[axis] * layer < LONG_RUN)
    };
    // Writing each element twice is cheap only if it owns nothing.
    if const { !core::mem::needs_drop::<T>() } && parts.clone().any(is_scattered) {
        let (mut result, mut start) = (Array::from_elem(shape, any.clone()), 0);
        for part in parts {
            let len = part.shape()[axis];
            let place = rearrange::<_, Out::Loose>(operation, result.view_mut().data, |region| {
                region.narrow_axis(operation, axis, start, len)
            });
            ArrayBase::new(place).update(operation, part, T::clone_from)?;
            start += len;
        }
        return Ok(result);
    }
    Ok(ArrayBase::new(Owned::build(shape, |filler| {
        for round in 0..rounds {
            parts.clone().for_each(|part| match part.to_slice() {
                Some(elements) => {
                    elements.narrowed(0, round..round + 1, part.shape()[axis] * layer).push_to(filler)
                }
                None => block_at(part, axis, round).push_to(filler),
            });
        }
    })))
}

/// The elements at one index of the axes before `axis`, which is counted in row-major order.
#[inline]
fn block_at<T: Clone, S: Shape>(
    mut view: ArrayView<'_, T, S>,
    axis: usize,
    mut index: usize,
) -> ArrayView<'_, T, S> {
    for outer in (0..axis).rev() {
        let len = view.shape()[outer];
        view = view.narrowed(outer, index % len..index % len + 1, 0);
        index /= len;
    }
    view
}

#[cold]
fn no_arrays(operation: &'static str) -> ShapeError {
    ShapeError::new(ErrorKind::InvalidArgument, operation, "there must be at least one array", &[])
}

#[cold]
pub(super) fn cannot_stack(first: &[usize], other: &[usize]) -> ShapeError {
    ShapeError::shapes("stack", "cannot stack shape {} with {}", first, other)
}

#[cold]
pub(super) fn cannot_concatenate(first: &[usize], other: &[usize], axis: usize) -> ShapeError {
    let details = [Detail::Shape(first), Detail::Shape(other), Detail::Count(axis)];
    let template = "cannot join shape {} and {} along axis {}";
    ShapeError::new(ErrorKind::IncompatibleShape, "concatenate", template, &details)
}
