//! Copying one part of an array onto another, which it may overlap.

use crate::array::scratch::Scratch;
use crate::array::{ArrayBase, ArrayView, ArrayViewMut};
use crate::iter::Zip;
use crate::kernels::strided::VECTORS;
use crate::layout::check_disjoint;
use crate::shape::const_slice::Within;
use crate::shape::rules::{BroadcastFrom, SliceArg};
use crate::shape::{Axis, Detail, Dyn, ErrorKind, OrPanic, Shape, ShapeError, SliceElem};
use crate::storage::{Data, DataMut, rearrange, try_rearrange};
use core::cell::Cell;

const OPERATION: &str = "copy_within";

/// The most bytes that a shift reads before it writes them: a few vector registers.
const BATCH_BYTES: usize = 128;

/// The number of elements in such a batch, if they are small enough.
const BATCH: usize = 16;

/// # Copying within an array
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// Copies the slice `source` onto the slice `destination`, to whose shape it is broadcast. That is NumPy's
    /// `a[destination] = a[source]`, with the arguments in the order of `copy_within` on a Rust slice.
    ///
    /// The two may overlap: the result is as if all of `source` were read first. Parts that are apart, or
    /// that differ only in where they start, are copied in place. Any other overlap, such as a reversal, goes
    /// through a copy of `source`, which is on the stack if it or the array has an inline shape.
    ///
    /// For elements that are not `Copy`, use [`multi_slice_mut`](Self::multi_slice_mut) and `assign`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut p = array![[1, 2, 3], [4, 5, 6]];
    /// p.copy_within(s![.., -2], s![.., -1]); // p[:, -1] = p[:, -2]
    /// assert_eq!(p, array![[1, 2, 2], [4, 5, 5]]);
    /// p.copy_within(s![.., ..-1], s![.., 1..]); // p[:, 1:] = p[:, :-1]
    /// assert_eq!(p, array![[1, 1, 2], [4, 4, 5]]);
    /// ```
    ///
    /// # Panics
    /// If [`slice`](Self::slice) would panic on either, or `source` does not stretch to `destination`. Without
    /// the `alloc` feature, also if the copy of `source` would need the heap.
    #[inline]
    #[track_caller]
    #[doc(alias = "assign_within", alias = "memmove", alias = "shift")]
    pub fn copy_within<From: Shape, To: Shape + BroadcastFrom<From>>(
        &mut self,
        source: impl SliceArg<S, Output = From>,
        destination: impl SliceArg<S, Output = To>,
    ) where
        T: Copy,
        D: DataMut,
    {
        Within::<_, S>::CHECK.of(&source);
        Within::<_, S>::CHECK.of(&destination);
        copy_part::<T, S, From, To>(self.view_mut(), source.elems(), destination.elems()).or_panic();
    }

    /// [`copy_within`](Self::copy_within) that returns its error, and has then changed nothing.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(array![1, 2, 3].try_copy_within(s![..2], s![..]).is_err());
    /// ```
    ///
    /// # Errors
    /// If a slice is out of bounds or has a step of zero, or `source` does not stretch to `destination`.
    /// Without the `alloc` feature, also if the copy of `source` would need the heap.
    #[inline]
    pub fn try_copy_within<From: Shape, To: Shape + BroadcastFrom<From>>(
        &mut self,
        source: impl SliceArg<S, Output = From>,
        destination: impl SliceArg<S, Output = To>,
    ) -> Result<(), ShapeError>
    where
        T: Copy,
        D: DataMut,
    {
        Within::<_, S>::CHECK.of(&source);
        Within::<_, S>::CHECK.of(&destination);
        copy_part::<T, S, From, To>(self.view_mut(), source.elems(), destination.elems())
    }
}

#[inline]
fn part<'a, T, S: Shape, Out: Shape>(
    whole: ArrayView<'a, T, S>,
    entries: &[SliceElem],
) -> Result<ArrayView<'a, T, Out>, ShapeError> {
    try_rearrange(OPERATION, whole.data, |region| region.slice(OPERATION, entries)).map(ArrayBase::new)
}

fn copy_part<T: Copy, S: Shape, From: Shape, To: Shape>(
    whole: ArrayViewMut<'_, T, S>,
    source: &[SliceElem],
    destination: &[SliceElem],
) -> Result<(), ShapeError> {
    let cells = whole.into_cell_view();
    let (from, to) =
        (part::<_, S, From::Loose>(cells, source)?, part::<_, S, To::Loose>(cells, destination)?);
    let stretched = from.stretched(OPERATION, to.raw_dim())?;
    let Some(any) = stretched.first().map(Cell::get) else { return Ok(()) };
    if is_shifted(stretched, to) {
        shift(stretched, to);
    } else if check_disjoint(OPERATION, cells.shape(), &[source, destination]).is_ok() {
        Zip::from(to).and(stretched).for_each(|to, from| to.set(from.get()));
    } else if const { Scratch::<T, From>::IS_INLINE } {
        Scratch::<T, From>::with(from.len(), any, |room| copy_through(room, from, to))?;
    } else if const { Scratch::<T, S>::EXISTS } {
        Scratch::<T, S>::with(from.len(), any, |room| copy_through(room, from, to))?;
    } else {
        let template =
            "the parts overlap, and without the `alloc` feature there is no room for a copy of shape {}";
        let details = [Detail::Shape(from.shape())];
        return Err(ShapeError::new(ErrorKind::Aliasing, OPERATION, template, &details));
    }
    Ok(())
}

fn copy_through<T: Copy, From: Shape, To: Shape>(
    room: &mut [T],
    from: ArrayView<'_, Cell<T>, From>,
    to: ArrayView<'_, Cell<T>, To>,
) -> Result<(), ShapeError> {
    let mut copy = ArrayViewMut::from_shape(from.raw_dim(), room)?;
    Zip::from(&mut copy).and(from).for_each(|copy, from| *copy = from.get());
    Zip::from(to).and_stretched(OPERATION, copy.view())?.for_each(|to, &copy| to.set(copy));
    Ok(())
}

/// Whether all pairs of matching elements are the same distance apart in memory, and can be walked in the
/// order of their addresses.
fn is_shifted<T, S: Shape>(from: ArrayView<'_, T, S>, to: ArrayView<'_, T, S>) -> bool {
    let mut axes = to.shape().iter().zip(to.strides().iter().zip(from.strides()));
    axes.all(|(&len, (to, from))| len == 1 || to == from) && to.data.region().is_nested()
}

/// Starts at the end that the elements move towards, so that each is read before it is overwritten.
fn shift<'a, T: Copy, S: Shape>(from: ArrayView<'a, Cell<T>, S>, to: ArrayView<'a, Cell<T>, S>) {
    let Some(last) = to.ndim().checked_sub(1) else {
        return from.iter().zip(to).for_each(copy_one);
    };
    let lanes = |part: ArrayView<'a, Cell<T>, S>| {
        let rising = rearrange(OPERATION, part.data, |region| Ok(region.memory_order().merged()));
        ArrayView::<_, S>::new(rising).cut_lanes::<Dyn, S::Smaller>(OPERATION, Axis(last))
    };
    let batches = VECTORS && size_of::<T>() * BATCH <= BATCH_BYTES;
    if to.as_ptr() < from.as_ptr() {
        lanes(from).zip(lanes(to)).for_each(|(from, to)| match (from.as_slice(), to.as_slice()) {
            (Some(from), Some(to)) if batches => {
                let (from, to) = (from.as_chunks(), to.as_chunks());
                from.0.iter().zip(to.0).for_each(copy_batch);
                from.1.iter().zip(to.1).for_each(copy_one);
            }
            _ => (0..to.len()).for_each(|at| copy_one((&from[at], &to[at]))),
        });
    } else {
        lanes(from).rev().zip(lanes(to).rev()).for_each(|(from, to)| {
            match (from.as_slice(), to.as_slice()) {
                (Some(from), Some(to)) if batches => {
                    let (from, to) = (from.as_chunks(), to.as_chunks());
                    from.1.iter().zip(to.1).rev().for_each(copy_one);
                    from.0.iter().zip(to.0).rev().for_each(copy_batch);
                }
                _ => (0..to.len()).rev().for_each(|at| copy_one((&from[at], &to[at]))),
            }
        });
    }
}

#[inline]
fn copy_one<T: Copy>((from, to): (&Cell<T>, &Cell<T>)) {
    to.set(from.get());
}

#[inline]
fn copy_batch<T: Copy>((from, to): (&[Cell<T>; BATCH], &[Cell<T>; BATCH])) {
    let values: [T; BATCH] = core::array::from_fn(|at| from[at].get());
    to.iter().zip(values).for_each(|(to, value)| to.set(value));
}
