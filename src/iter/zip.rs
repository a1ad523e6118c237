//! Walking several producers in lock step.

use super::indices::IndexCursor;
use super::producer::{Cursor, Producer, Repeatable};
use crate::array::{Array, ArrayBase};
use crate::layout::{Layout, Visit, copy_strides, count, is_contiguous};
use crate::shape::rules::{BroadcastFrom, ZipWith};
use crate::shape::{
    Lens, OrPanic, Order, Shape, ShapeError, StridesOf, checked_shape, each_axis, is_inline, same_lens,
};
use crate::storage::{Owned, traverse};
use core::convert::Infallible;
use core::mem::{MaybeUninit, needs_drop};
use core::ops::ControlFlow::{self, Break, Continue};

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
    pub fn into_inner(self) -> T {
        let (Self::Continue(value) | Self::Done(value)) = self;
        value
    }

    /// Whether the fold stopped early.
    pub fn is_done(&self) -> bool {
        matches!(self, Self::Done(_))
    }
}

/// A tuple of cursors.
pub trait Cursors: Sized {
    type Items;
    const INDEXED: bool;

    /// # Safety
    /// As for [`Cursor::item`], with an offset for each cursor. More offsets are ignored.
    unsafe fn items<const M: usize>(&self, offsets: [isize; M], index: &[usize]) -> Self::Items;

    /// # Safety
    /// As for [`Cursor::split_off`], with an offset for each cursor.
    unsafe fn split_off(&self, offsets: &[isize], axis: usize, start: usize) -> Self;
}

impl<A: Cursor, S: Shape> Zip<(A,), S, 1> {
    /// Starts with one producer.
    #[inline(always)]
    #[track_caller]
    pub fn from(producer: impl Producer<Cursor = A, Shape = S>) -> Self {
        let (cursor, layout) = producer.into_cursor();
        Self { parts: (cursor,), shape: S::from_raw(layout.raw_lens()), strides: [layout.raw_strides()] }
    }
}

impl<A: Cursor, S: Shape> Zip<(IndexCursor<S>, A), S, 2> {
    /// Starts with the indices of a producer, and the producer.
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
    #[inline]
    pub fn size(&self) -> usize {
        count(self.shape.lens())
    }

    /// The shape that the producers share.
    #[inline]
    pub fn raw_dim(&self) -> S {
        self.shape
    }

    /// Cuts the work in two along its slowest axis, for example for two threads.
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
        let mut strides = [copy_strides(&lens, added); M];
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
                acc,
                #[inline(always)]
                move |acc, offsets| {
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
        let (order, layout) = if const { is_inline::<S>() } {
            (Order::RowMajor, Layout::inline::<S>())
        } else {
            let order = if const { Parts::INDEXED } { Order::RowMajor } else { self.preferred_order() };
            (order, Layout::contiguous("map", shape.to_raw(), order).or_panic())
        };
        let mut strides = [layout.raw_strides(); M];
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
        let any = |order| {
            self.strides.iter().any(|strides| is_contiguous(self.shape.lens(), strides.as_ref(), order))
        };
        if !any(Order::RowMajor) && any(Order::ColumnMajor) { Order::ColumnMajor } else { Order::RowMajor }
    }
}

impl<Parts, S: Shape, const N: usize> core::fmt::Debug for Zip<Parts, S, N> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_struct("Zip").field("producers", &N).field("shape", &self.shape).finish_non_exhaustive()
    }
}

/// A place that [`Zip::map_assign_into`] can write a `T` to: `&mut T`, `&mut MaybeUninit<T>` or `&Cell<T>`.
#[diagnostic::on_unimplemented(
    message = "cannot write the results through `{Self}`",
    note = "the destination is `&mut array` or a mutable view, with the element type that the closure returns"
)]
pub trait AssignElem<T> {
    fn assign_elem(self, value: T);
}

#[diagnostic::do_not_recommend]
impl<T> AssignElem<T> for &mut T {
    #[inline(always)]
    fn assign_elem(self, value: T) {
        *self = value;
    }
}

#[diagnostic::do_not_recommend]
impl<T> AssignElem<T> for &mut MaybeUninit<T> {
    #[inline(always)]
    fn assign_elem(self, value: T) {
        self.write(value);
    }
}

#[diagnostic::do_not_recommend]
impl<T> AssignElem<T> for &core::cell::Cell<T> {
    #[inline(always)]
    fn assign_elem(self, value: T) {
        self.set(value);
    }
}

macro_rules! runners {
    ($($count:literal $more:literal [$($part:ident $item:ident $position:tt)*])*) => {$(
        impl<$($part: Cursor),*> Cursors for ($($part,)*) {
            type Items = ($($part::Item,)*);
            const INDEXED: bool = $($part::INDEXED)||*;

            #[inline(always)]
            unsafe fn items<const M: usize>(&self, offsets: [isize; M], index: &[usize]) -> Self::Items {
                // SAFETY: the caller's promise, for each cursor.
                unsafe { ($(self.$position.item(offsets[$position], index),)*) }
            }

            #[inline]
            unsafe fn split_off(&self, offsets: &[isize], axis: usize, start: usize) -> Self {
                // SAFETY: the caller's promise, for each cursor.
                unsafe { ($(self.$position.split_off(offsets[$position], axis, start),)*) }
            }
        }

        impl<$($part: Cursor,)* S: Shape> Zip<($($part,)*), S, $count> {
            /// Calls `step` with the items at each index.
            #[inline(always)]
            pub fn for_each(self, mut step: impl FnMut($($part::Item),*)) {
                self.fold((), #[inline(always)] move |(), $($item),*| step($($item),*));
            }

            /// Folds the items at each index into one value.
            #[inline(always)]
            pub fn fold<Acc>(self, initial: Acc, mut step: impl FnMut(Acc, $($part::Item),*) -> Acc) -> Acc {
                let Continue(acc) = self.try_fold_items(
                    initial,
                    #[inline(always)]
                    move |acc, ($($item,)*)| Continue::<Infallible, Acc>(step(acc, $($item),*)),
                );
                acc
            }

            /// Folds until `step` returns [`FoldWhile::Done`].
            #[inline]
            pub fn fold_while<Acc>(
                self,
                initial: Acc,
                mut step: impl FnMut(Acc, $($part::Item),*) -> FoldWhile<Acc>,
            ) -> FoldWhile<Acc> {
                let outcome = self.try_fold_items(initial, move |acc, ($($item,)*)| match step(acc, $($item),*) {
                    FoldWhile::Continue(acc) => Continue(acc),
                    FoldWhile::Done(acc) => Break(acc),
                });
                match outcome {
                    Continue(acc) => FoldWhile::Continue(acc),
                    Break(acc) => FoldWhile::Done(acc),
                }
            }

            /// Whether `test` holds at every index. It stops at the first where it does not.
            #[inline(always)]
            pub fn all(self, mut test: impl FnMut($($part::Item),*) -> bool) -> bool {
                self.try_fold_items((), move |(), ($($item,)*)| if test($($item),*) { Continue(()) } else { Break(()) })
                    .is_continue()
            }

            /// Whether `test` holds at some index. It stops at the first where it does.
            #[inline(always)]
            pub fn any(self, mut test: impl FnMut($($part::Item),*) -> bool) -> bool {
                !self.all(move |$($item),*| !test($($item),*))
            }

            /// A new array of what `element` returns at each index.
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[track_caller]
            #[must_use]
            pub fn map_collect<U>(self, mut element: impl FnMut($($part::Item),*) -> U) -> Array<U, S> {
                ArrayBase::new(self.collect::<U, $more>(#[inline(always)] move |($($item,)*)| element($($item),*)))
            }
        }
    )*};
}

runners! {
    1 2 [A a 0]
    2 3 [A a 0 B b 1]
    3 4 [A a 0 B b 1 C c 2]
    4 5 [A a 0 B b 1 C c 2 D d 3]
    5 6 [A a 0 B b 1 C c 2 D d 3 E e 4]
    6 7 [A a 0 B b 1 C c 2 D d 3 E e 4 F f 5]
    7 8 [A a 0 B b 1 C c 2 D d 3 E e 4 F f 5 G g 6]
}

macro_rules! extenders {
    ($($count:literal $more:literal [$($part:ident $item:ident)*])*) => {$(
        #[allow(clippy::type_complexity)]
        impl<$($part: Cursor,)* S: Shape> Zip<($($part,)*), S, $count> {
            /// Adds a producer of the same shape.
            ///
            /// # Panics
            /// If a length that is known only at run time differs.
            #[inline(always)]
            #[track_caller]
            pub fn and<P: Producer, Out: Shape>(self, producer: P) -> Zip<($($part,)* P::Cursor), Out, $more>
            where
                S: ZipWith<P::Shape, Output = Out>,
            {
                self.and_as(producer).or_panic()
            }

            /// [`and`](Self::and) that returns its error.
            #[inline(always)]
            #[track_caller]
            pub fn try_and<P: Producer, Out: Shape>(self, producer: P) -> Result<Zip<($($part,)* P::Cursor), Out, $more>, ShapeError>
            where
                S: ZipWith<P::Shape, Output = Out>,
            {
                self.and_as(producer)
            }

            /// Adds a producer that only reads, stretched to the shape so far by NumPy's rule.
            ///
            /// # Panics
            /// If a length that is known only at run time does not stretch.
            #[inline(always)]
            #[track_caller]
            pub fn and_broadcast<P: Producer<Cursor: Repeatable>>(self, producer: P) -> Zip<($($part,)* P::Cursor), S, $more>
            where
                S: BroadcastFrom<P::Shape>,
            {
                self.and_stretched("and_broadcast", producer).or_panic()
            }

            /// [`and_broadcast`](Self::and_broadcast) that returns its error.
            #[inline(always)]
            #[track_caller]
            pub fn try_and_broadcast<P: Producer<Cursor: Repeatable>>(self, producer: P) -> Result<Zip<($($part,)* P::Cursor), S, $more>, ShapeError>
            where
                S: BroadcastFrom<P::Shape>,
            {
                self.and_stretched("and_broadcast", producer)
            }

            /// Writes what `element` returns at each index into `destination`, whose items are `&mut U`,
            /// `&mut MaybeUninit<U>` or `&Cell<U>`.
            ///
            /// # Panics
            /// If a length that is known only at run time differs.
            #[inline(always)]
            #[track_caller]
            pub fn map_assign_into<U, P: Producer<Item: AssignElem<U>>>(
                self,
                destination: P,
                mut element: impl FnMut($($part::Item),*) -> U,
            ) where
                S: ZipWith<P::Shape>,
            {
                self.and_as::<_, S>(destination).or_panic().for_each(move |$($item,)* slot| slot.assign_elem(element($($item),*)));
            }

            /// `try_and` with no compile-time rule.
            #[inline(always)]
            #[track_caller]
            pub(crate) fn and_as<Next, Out: Shape>(
                self,
                producer: impl Producer<Cursor = Next>,
            ) -> Result<Zip<($($part,)* Next), Out, $more>, ShapeError> {
                let (next, layout) = producer.into_cursor();
                let shape = self.agreed(&layout)?;
                Ok(self.extended(shape, layout.strides(), #[inline(always)] |($($item,)*)| ($($item,)* next)))
            }

            /// `try_and_broadcast` with no compile-time rule.
            #[inline(always)]
            #[track_caller]
            pub(crate) fn and_stretched<Next: Repeatable>(
                self,
                operation: &'static str,
                producer: impl Producer<Cursor = Next>,
            ) -> Result<Zip<($($part,)* Next), S, $more>, ShapeError> {
                let (shape, (next, layout)) = (self.shape, producer.into_cursor());
                let layout = layout.broadcast(operation, shape.to_raw())?;
                Ok(self.extended(shape, layout.strides(), #[inline(always)] |($($item,)*)| ($($item,)* next)))
            }
        }
    )*};
}

// One call for each arity, because an error quotes the whole call.
extenders!(1 2 [A a]);
extenders!(2 3 [A a B b]);
extenders!(3 4 [A a B b C c]);
extenders!(4 5 [A a B b C c D d]);
extenders!(5 6 [A a B b C c D d E e]);
extenders!(6 7 [A a B b C c D d E e F f]);
