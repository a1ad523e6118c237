//! Joining arrays along a new axis, or along one that they have.

use super::assemble::Source;
use crate::array::{Array, ArrayBase, ArrayLike, ArrayView, ArrayViewMut};
use crate::iter::Zip;
use crate::layout::{check_count, count};
use crate::shape::rules::{AxisOf, InsertAxis};
use crate::shape::{
    AxisArg, Detail, Dyn, ErrorKind, Extent, Fixed, Lens, OrPanic, Shape, ShapeError, checked_shape,
    is_inline,
};
use crate::storage::{Data, Filler, Owned, Storable, rearrange};
use core::mem::needs_drop;

/// Shorter runs are faster written part by part than in the order of the result.
const LONG_RUN: usize = 16;

/// Up to this many single columns are read side by side.
const MOST_COLUMNS: usize = 4;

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

            #[inline]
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
    let () = Storable::<T, Out>::CHECK;
    stack_views(position, &arrays.parts())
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
    let () = Storable::<T, Out>::CHECK;
    concatenate_views(axis, &arrays.parts())
}

/// The arrays to join. Unlike the standard iterators, `each` always inlines, which keeps fixed lengths
/// constant, so that a small join compiles to plain moves.
pub trait Parts<'a, T: 'a, S: Shape> {
    fn first(&self) -> Option<ArrayView<'a, T, S>>;

    /// Calls `visit` with each part in order, and hands it back for the parts that follow.
    fn pass_along<F: FnMut(ArrayView<'a, T, S>)>(&self, visit: F) -> F;

    #[inline]
    fn each(&self, visit: impl FnMut(ArrayView<'a, T, S>)) {
        let _ = self.pass_along(visit);
    }
}

impl<'a, T: 'a, A: ArrayLike<T>> Parts<'a, T, A::Shape> for &'a [A] {
    #[inline]
    fn first(&self) -> Option<ArrayView<'a, T, A::Shape>> {
        Some(ArrayView::of(<[A]>::first(self)?))
    }

    #[inline(always)]
    fn pass_along<F: FnMut(ArrayView<'a, T, A::Shape>)>(&self, mut visit: F) -> F {
        for part in *self {
            visit(ArrayView::of(part));
        }
        visit
    }
}

/// The shape of the first part that `fits` refuses.
#[inline(always)]
fn misfit<'a, T: 'a, S: Shape>(parts: &impl Parts<'a, T, S>, fits: impl Fn(S) -> bool) -> Option<S> {
    let mut found = None;
    parts.each(
        #[inline(always)]
        |part| {
            if found.is_none() && !fits(part.raw_dim()) {
                found = Some(part.raw_dim());
            }
        },
    );
    found
}

#[inline(always)]
pub(super) fn stack_views<'a, T: Clone + 'a, S: Shape, Out: Shape>(
    position: impl AxisArg,
    parts: &impl Parts<'a, T, S>,
) -> Result<Array<T, Out>, ShapeError> {
    const OPERATION: &str = "stack";
    let first = parts.first().ok_or_else(|| no_arrays(OPERATION))?;
    if let Some(other) = misfit(
        parts,
        #[inline(always)]
        |shape| shape.to_raw() == first.raw_dim().to_raw(),
    ) {
        return Err(cannot_stack(first.raw_dim().lens(), other.lens()));
    }
    let position = position.index_in(first.ndim() + 1);
    let lens = first.data.region().insert_axis::<Out::Lens>(OPERATION, position)?.layout().raw_lens();
    join(
        OPERATION,
        position,
        lens,
        parts,
        #[inline(always)]
        |part| {
            ArrayBase::new(rearrange(
                OPERATION,
                part.data,
                #[inline(always)]
                |region| region.insert_axis(OPERATION, position),
            ))
        },
    )
}

#[inline(always)]
pub(super) fn concatenate_views<'a, T: Clone + 'a, S: Shape, Out: Shape>(
    axis: impl AxisArg,
    parts: &impl Parts<'a, T, S>,
) -> Result<Array<T, Out>, ShapeError> {
    const OPERATION: &str = "concatenate";
    let first = parts.first().ok_or_else(|| no_arrays(OPERATION))?.raw_dim();
    let axis = axis.within(OPERATION, first.lens())?;
    let other = misfit(
        parts,
        #[inline(always)]
        |shape| {
            shape.ndim() == first.ndim() && (0..first.ndim()).all(|at| at == axis || shape[at] == first[at])
        },
    );
    if let Some(other) = other {
        return Err(cannot_concatenate(first.lens(), other.lens(), axis));
    }
    let lens = checked_shape::<Out::Loose>(OPERATION, first.lens())?.to_raw();
    join(
        OPERATION,
        axis,
        lens,
        parts,
        #[inline(always)]
        |part| part.retyped(OPERATION),
    )
}

/// After `lift`, the parts have the lengths `lens`, except along `axis`.
#[inline(always)]
fn join<'a, T: Clone + 'a, S: Shape, Out: Shape>(
    operation: &'static str,
    axis: usize,
    mut lens: Out::Lens,
    parts: &impl Parts<'a, T, S>,
    lift: impl Fn(ArrayView<'a, T, S>) -> ArrayView<'a, T, Out::Loose>,
) -> Result<Array<T, Out>, ShapeError> {
    let (rounds, layer) = (count(&lens.as_ref()[..axis]), count(&lens.as_ref()[axis + 1..]));
    let (mut total, mut any, mut is_scattered) = (0_usize, None, false);
    parts.each(
        #[inline(always)]
        |part| {
            let part = lift(part);
            total = total.saturating_add(part.shape()[axis]);
            any = any.or(part.data.into_element(lens.origin().as_ref()));
            is_scattered |=
                !part.is_standard_layout() || (rounds > 1 && part.shape()[axis] * layer < LONG_RUN);
        },
    );
    lens.as_mut()[axis] = total;
    check_count(operation, lens.as_ref(), size_of::<T>())?;
    let shape = checked_shape::<Out>(operation, lens.as_ref())?;
    let Some(any) = any else { return Ok(ArrayBase::new(Owned::build(shape, |_| {}))) };

    if const { !needs_drop::<T>() && !is_inline::<Out>() } && layer == 1 && total <= MOST_COLUMNS {
        let (mut columns, mut found) = ([&[][..]; MOST_COLUMNS], 0);
        parts.each(|part| {
            if let Some(column) = part.to_slice().filter(|column| column.len() == rounds) {
                (columns[found], found) = (column, found + 1);
            }
        });
        if found == total && total > 1 {
            return Ok(ArrayBase::new(Owned::build(shape, |filler| interleave(&columns[..found], filler))));
        }
    }

    if const { !is_inline::<S>() && !needs_drop::<T>() } && is_scattered && rounds == 1 {
        return Ok(ArrayBase::new(Owned::build(shape, |filler| {
            parts.each(|part| filler.push_view(part.data))
        })));
    }

    // Writing each element twice is cheap only if it owns nothing.
    if const { !needs_drop::<T>() } && (const { is_inline::<Out>() } || is_scattered) {
        let (mut result, mut start) = (Array::from_elem(shape, any.clone()), 0);
        parts.each(
            #[inline(always)]
            |part| {
                let part = lift(part);
                overwrite(result.view_mut(), axis, start, part);
                start += part.shape()[axis];
            },
        );
        return Ok(result);
    }
    Ok(ArrayBase::new(Owned::build(shape, |filler| {
        for round in 0..rounds {
            parts.each(|part| {
                let part = lift(part);
                match part.to_slice() {
                    Some(run) => run.push_range(0, round..round + 1, part.shape()[axis] * layer, filler),
                    None => block_at(part, axis, round).push_to(filler),
                }
            });
        }
    })))
}

/// Pushes the rows of a table that has these columns.
fn interleave<T: Clone>(columns: &[&[T]], filler: &mut Filler<'_, T>) {
    match *columns {
        [a, b] => filler.interleave([a, b]),
        [a, b, c] => filler.interleave([a, b, c]),
        [a, b, c, d] => filler.interleave([a, b, c, d]),
        _ => unreachable!("there are two to four columns"),
    }
}

/// Writes `part` over the positions of `axis` from `start` on.
#[inline(always)]
fn overwrite<T: Clone, S: Shape>(
    whole: ArrayViewMut<'_, T, S>,
    axis: usize,
    start: usize,
    part: ArrayView<'_, T, S::Loose>,
) {
    let len = part.shape()[axis];
    let place: ArrayViewMut<'_, T, S::Loose> = ArrayBase::new(rearrange(
        "join",
        whole.data,
        #[inline(always)]
        |region| region.narrow_axis("join", axis, start, len),
    ));
    if const { is_inline::<S>() } {
        // An indexed zip plans nothing at run time, so it unrolls.
        Zip::indexed(place).and(part).for_each(
            #[inline(always)]
            |_, slot, element| slot.clone_from(element),
        );
    } else {
        place.data.assign(part.data).or_panic();
    }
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
