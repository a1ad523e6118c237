//! Walking several producers in lock step.

mod examples;
mod extend;
mod in_place;
mod run;

pub use extend::AssignElem;

use super::indices::IndexCursor;
use super::producer::{Cursor, Producer};
use crate::layout::{Layout, Visit, copy_strides, count};
use crate::shape::{
    Lens, OrPanic, Order, Shape, ShapeError, StridesOf, checked_shape, each_axis, is_inline, same_lens,
};
use crate::storage::{Owned, traverse};
use core::convert::Infallible;
use core::marker::PhantomData;
use core::mem::needs_drop;
use core::ops::ControlFlow::{self, Continue};

/// Walks up to six [`Producer`]s of one shape, and their indices if asked, in one fused loop.
///
/// ```
/// use rankwise::prelude::*;
///
/// let (a, b) = (array![[1, 2], [3, 4]], array![[10, 20], [30, 40]]);
/// let mut c = Array::zeros((2, 2));
/// Zip::from(&mut c).and(&a).and(b.t()).for_each(|c, &a, &b| *c = a + b);
/// assert_eq!(c, array![[11, 32], [23, 44]]);
/// ```
///
/// The order follows the memory: it is row-major if all the producers are, or if one gives indices.
///
/// | To | Call |
/// |---|---|
/// | start | [`from`](Self::from), [`indexed`](Self::indexed) |
/// | add a producer | [`and`](#method.and), [`and_broadcast`](#method.and_broadcast), [`try_and`](#method.try_and) |
/// | loop | [`for_each`](#method.for_each) |
/// | get an array | [`map_collect`](#method.map_collect), [`map_assign_into`](#method.map_assign_into) |
/// | get one value | [`fold`](#method.fold), [`fold_while`](#method.fold_while), [`all`](#method.all), [`any`](#method.any) |
/// | use threads | [`split`](Self::split); with the feature `rayon`, `par_for_each` and its kin |
///
/// This page repeats each method for every number of producers. The links lead to the one with an example.
///
/// # Nothing is flattened
///
/// A producer has a shape, and an equal count is not enough. The lanes along axis 0 of a 2×2×3 array are a
/// 2×3 producer, so they do not zip with the six subviews of a vector:
///
/// ```compile_fail,E0277
/// # use rankwise::prelude::*;
/// let a = array![[[0, 1, 2], [3, 4, 5]], [[6, 7, 8], [9, 10, 11]]];
/// let mut totals = array![0, 0, 0, 0, 0, 0];
/// // error: cannot zip `Rank<2>` with `Rank<1>`
/// Zip::from(a.lanes(Axis(0))).and(totals.axis_iter_mut(Axis(0)));
/// ```
///
/// Nor does 2×3 zip with 3×2:
///
/// ```compile_fail,E0277
/// # use rankwise::prelude::*;
/// // error: cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
/// Zip::from(&array![[1, 2, 3], [4, 5, 6]]).and(&array![[1, 2], [3, 4], [5, 6]]);
/// ```
///
/// Say which pairing you mean, with a reshape or a transpose:
///
/// ```
/// # use rankwise::prelude::*;
/// let a = array![[[0, 1, 2], [3, 4, 5]], [[6, 7, 8], [9, 10, 11]]];
/// let mut totals = array![0, 0, 0, 0, 0, 0];
/// Zip::from(a.reshape::<Shape![2, 6]>().lanes(Axis(0)))
///     .and(totals.axis_iter_mut(Axis(0)))
///     .for_each(|lane, mut total| total[()] = lane[0] + lane[1]);
/// assert_eq!(totals, array![6, 8, 10, 12, 14, 16]);
///
/// let (wide, tall) = (array![[1, 2, 3], [4, 5, 6]], array![[1, 4], [2, 5], [3, 6]]);
/// assert!(Zip::from(&wide).and(tall.t()).all(|x, y| x == y));
/// ```
#[derive(Clone)]
#[must_use = "a zip does nothing until it is run"]
pub struct Zip<Parts, S: Shape, const N: usize> {
    /// A tuple of `N` cursors. With `shape`, each of `strides` is the layout of one.
    parts: Parts,
    shape: S,
    strides: [StridesOf<S>; N],
}

/// What a step of [`Zip::fold_while`] returns.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[must_use]
pub enum FoldWhile<T> {
    /// Go on with this value.
    Continue(T),
    /// Stop with this value.
    Done(T),
}

impl<T> FoldWhile<T> {
    /// The value, whichever way the fold ended.
    ///
    /// ```
    /// use rankwise::FoldWhile;
    ///
    /// assert_eq!(FoldWhile::Done(3).into_inner(), FoldWhile::Continue(3).into_inner());
    /// ```
    #[must_use]
    pub fn into_inner(self) -> T {
        let (Self::Continue(value) | Self::Done(value)) = self;
        value
    }

    /// Whether the fold stopped early.
    ///
    /// ```
    /// use rankwise::FoldWhile;
    ///
    /// assert!(FoldWhile::Done(3).is_done() && !FoldWhile::Continue(3).is_done());
    /// ```
    #[must_use]
    pub fn is_done(&self) -> bool {
        matches!(self, Self::Done(_))
    }
}

/// A tuple of cursors.
pub trait Cursors: Sized {
    type Items;
    const COUNT: usize;
    const INDEXED: bool;
    /// A bit for each cursor that a broadcast can repeat.
    const REPEATABLE: u32;

    /// # Safety
    /// `offsets` starts with one for each cursor: that of `index` in the cursor's layout. No index is passed
    /// twice, unless every cursor is `Repeatable`.
    unsafe fn items<const M: usize>(&self, offsets: [isize; M], index: &[usize]) -> Self::Items;

    /// # Safety
    /// For each cursor, `offsets` has the offset of position `start` of `axis`, or zero if the part from
    /// there on is empty. The old and the new cursors never give the same item.
    unsafe fn split_off(&self, offsets: &[isize], axis: usize, start: usize) -> Self;
}

/// Tells the traversal which producers to expect a repeated value from: the last two that can be broadcast.
struct Broadcasts<Parts, S>(PhantomData<(Parts, S)>);

impl<Parts, S> Clone for Broadcasts<Parts, S> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<Parts, S> Copy for Broadcasts<Parts, S> {}

impl<Parts: Cursors, S: Shape> traverse::Context for Broadcasts<Parts, S> {
    const REPEATABLE: [Option<usize>; 2] = {
        // A lone producer is seldom a broadcast, and nor is a vector.
        let mut left = if matches!(S::RANK, Some(..2)) || Parts::COUNT == 1 { 0 } else { Parts::REPEATABLE };
        let (mut last, mut found) = ([None; 2], 0);
        while left != 0 && found < 2 {
            last[found] = Some(left.ilog2() as usize);
            (left, found) = (left ^ 1 << left.ilog2(), found + 1);
        }
        last
    };
}

impl<A: Cursor, S: Shape> Zip<(A,), S, 1> {
    /// Starts with one producer.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3];
    /// Zip::from(&mut a).and(&[10, 20, 30]).for_each(|x, y| *x += y);
    /// assert_eq!(a, array![11, 22, 33]);
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn from(producer: impl Producer<Cursor = A, Shape = S>) -> Self {
        let (cursor, layout) = producer.into_cursor();
        Self { parts: (cursor,), shape: S::from_raw(layout.raw_lens()), strides: [layout.raw_strides()] }
    }
}

impl<A: Cursor, S: Shape> Zip<(IndexCursor<S>, A), S, 2> {
    /// Starts with the indices of a producer, and the producer.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// Zip::indexed(&mut a).for_each(|(i, j), x| *x *= i32::from(i == j));
    /// assert_eq!(a, array![[1, 0, 0], [0, 5, 0]]);
    /// ```
    #[inline(always)]
    #[track_caller]
    pub fn indexed(producer: impl Producer<Cursor = A, Shape = S>) -> Self {
        let Zip { parts: (cursor,), shape, strides: [strides] } = Zip::from(producer);
        let lens = shape.to_raw();
        Self {
            parts: (IndexCursor::from_origin(&lens), cursor),
            shape,
            strides: [lens.zero_strides(), strides],
        }
    }
}

impl<Parts: Cursors, S: Shape, const N: usize> Zip<Parts, S, N> {
    /// The number of steps.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!((Zip::from(&a).size(), Zip::from(a.rows()).size()), (6, 2));
    /// ```
    #[inline]
    #[must_use]
    pub fn size(&self) -> usize {
        count(self.shape.lens())
    }

    /// The shape that the producers share.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(Zip::from(a.columns()).raw_dim(), shape![3]);
    /// ```
    #[inline]
    #[must_use]
    pub fn raw_dim(&self) -> S {
        self.shape
    }

    /// Cuts the work in two along its slowest axis, for example for two threads. Every length becomes `_`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// let (top, bottom) = Zip::from(&mut a).split();
    /// std::thread::scope(|scope| {
    ///     scope.spawn(|| top.for_each(|x| *x = 0));
    ///     bottom.for_each(|x| *x *= 10);
    /// });
    /// assert_eq!(a, array![[0, 0, 0], [40, 50, 60]]);
    /// ```
    ///
    /// # Panics
    /// If there are fewer than two steps.
    #[track_caller]
    #[allow(clippy::type_complexity)]
    pub fn split(self) -> (Zip<Parts, S::Loose, N>, Zip<Parts, S::Loose, N>) {
        assert!(self.size() > 1, "split: a zip of shape {:?} has fewer than two steps", self.shape);
        let reach =
            |axis: usize| self.strides.iter().map(|strides| strides.as_ref()[axis].unsigned_abs()).max();
        let axis =
            (0..self.shape.ndim()).rev().filter(|&axis| self.shape[axis] > 1).max_by_key(|&axis| reach(axis));
        let axis = axis.unwrap_or_default();
        let (mut head, mut tail, middle) = (self.shape.to_raw(), self.shape.to_raw(), self.shape[axis] / 2);
        head.as_mut()[axis] = middle;
        tail.as_mut()[axis] -= middle;
        let offsets = self.strides.map(|strides| strides.as_ref()[axis] * middle as isize);
        // SAFETY: neither half is empty, and they cover different positions of `axis`.
        let parts = unsafe { self.parts.split_off(&offsets, axis, middle) };
        let half = |parts, lens| Zip { parts, shape: S::Loose::from_raw(lens), strides: self.strides };
        (half(self.parts, head), half(parts, tail))
    }

    /// The zip with the shape type that its halves have.
    #[cfg(feature = "rayon")]
    pub(crate) fn loosened(self) -> Zip<Parts, S::Loose, N> {
        Zip { parts: self.parts, shape: S::Loose::from_raw(self.shape.to_raw()), strides: self.strides }
    }

    /// The zip with one more cursor, whose layout has our lengths. `M` is `N + 1`.
    #[inline(always)]
    fn extended<More, Out: Shape, const M: usize>(
        self,
        shape: Out,
        added: &[isize],
        extend: impl FnOnce(Parts) -> More,
    ) -> Zip<More, Out, M> {
        let lens = shape.to_raw();
        let mut strides = [Out::Lens::BLANK_STRIDES; M];
        strides[N] = copy_strides(&lens, added);
        each_axis!(for part in 0..N {
            strides[part] = copy_strides(&lens, self.strides[part].as_ref());
        });
        Zip { parts: extend(self.parts), shape, strides }
    }

    /// The shape that we have in common with a producer's layout.
    #[inline(always)]
    fn agreed<Out: Shape>(&self, layout: &Layout<impl Lens>) -> Result<Out, ShapeError> {
        let lens = self.shape.to_raw();
        if !same_lens::<S>(lens.as_ref(), layout.lens()) {
            return Err(ShapeError::shapes(
                "zip",
                "cannot zip shape {} with {}",
                lens.as_ref(),
                layout.lens(),
            ));
        }
        checked_shape("zip", layout.lens())
    }

    /// The one loop. `strides` starts with ours, and `step` also gets the offsets of any others.
    #[inline(always)]
    fn drive<const M: usize, Acc, Stop>(
        self,
        strides: [StridesOf<S>; M],
        visit: Visit,
        acc: Acc,
        mut step: impl FnMut(Acc, Parts::Items, [isize; M]) -> ControlFlow<Stop, Acc>,
    ) -> ControlFlow<Stop, Acc> {
        let Self { parts, shape, .. } = self;
        if const { Parts::INDEXED } {
            traverse::try_fold_indexed(
                shape.to_raw(),
                strides,
                acc,
                #[inline(always)]
                move |acc, offsets, index| {
                    // SAFETY: the traversal visits each index of the cursors' layouts once.
                    step(acc, unsafe { parts.items(offsets, index.as_ref()) }, offsets)
                },
            )
        } else {
            traverse::try_fold(
                shape,
                strides,
                visit,
                (Broadcasts::<Parts, S>(PhantomData), acc),
                #[inline(always)]
                move |acc, _, offsets| {
                    // SAFETY: the traversal visits each index of the cursors' layouts once.
                    step(acc, unsafe { parts.items(offsets, &[]) }, offsets)
                },
            )
        }
    }

    #[inline(always)]
    pub(crate) fn try_fold_items<Acc, Stop>(
        self,
        acc: Acc,
        mut step: impl FnMut(Acc, Parts::Items) -> ControlFlow<Stop, Acc>,
    ) -> ControlFlow<Stop, Acc> {
        let strides = self.strides;
        self.drive(
            strides,
            Visit::AnyOrder,
            acc,
            #[inline(always)]
            move |acc, items, _| step(acc, items),
        )
    }

    /// `M` is `N + 1`: the result is one more operand.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    fn collect<U, const M: usize>(self, mut element: impl FnMut(Parts::Items) -> U) -> Owned<U, S> {
        let (shape, own_strides) = (self.shape, self.strides);
        if const { needs_drop::<U>() } {
            // In order, so that a panic knows which elements to drop.
            return Owned::build(shape, |filler| {
                let Continue(()) = self.drive(own_strides, Visit::RowMajor, (), |(), items, _| {
                    filler.push(element(items));
                    Continue::<Infallible>(())
                });
            });
        }
        if const { in_place::is_worthwhile::<U, S>() && !Parts::INDEXED }
            && traverse::all_row_major(&shape.to_raw(), &own_strides)
        {
            // SAFETY: the conditions are those of `write_all`, which writes every element.
            return unsafe {
                Owned::write(shape, |start| in_place::write_all::<S, N, _, _>(start, self.parts, element))
            };
        }
        let (order, layout) = if const { is_inline::<S>() } {
            (Order::RowMajor, Layout::inline::<S>())
        } else {
            let order = if const { Parts::INDEXED } { Order::RowMajor } else { self.preferred_order() };
            (order, Layout::contiguous("map", shape.to_raw(), order).or_panic())
        };
        let mut strides = [S::Lens::BLANK_STRIDES; M];
        strides[N] = layout.raw_strides();
        strides[..N].copy_from_slice(&own_strides);
        // SAFETY: the last offsets are those of a packed layout, and the traversal writes each once. After
        // a panic there is nothing to drop.
        unsafe {
            Owned::write_in(
                shape,
                order,
                #[inline(always)]
                |start| {
                    let Continue(()) = self.drive(
                        strides,
                        Visit::AnyOrder,
                        (),
                        #[inline(always)]
                        move |(), items, offsets| {
                            start.offset(offsets[N]).write(element(items));
                            Continue::<Infallible>(())
                        },
                    );
                },
            )
        }
    }

    /// Column-major if some producer is, and none is row-major.
    #[inline]
    pub(crate) fn preferred_order(&self) -> Order {
        traverse::preferred_order(&self.shape.to_raw(), &self.strides)
    }
}

impl<Parts, S: Shape, const N: usize> core::fmt::Debug for Zip<Parts, S, N> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Zip").field("producers", &N).field("shape", &self.shape).finish_non_exhaustive()
    }
}
