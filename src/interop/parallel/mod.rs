//! Work on several threads, through rayon.
//!
//! | Call | Gives |
//! |---|---|
//! | `par_iter`, `par_iter_mut`, `into_par_iter` on a view | the elements, in row-major order |
//! | `into_par_iter` on `rows()`, `axis_iter(..)`, `axis_chunks_iter(..)` and the like | the views, in order |
//! | `into_par_iter` on a [`Zip`] | tuples of items, in no particular order |
//! | [`Zip::par_for_each`], [`Zip::par_map_collect`], [`Zip::par_fold`], [`par_azip!`](crate::par_azip!) | fused loops |
//! | [`par_mapv_inplace`](ArrayBase::par_mapv_inplace), [`par_summary`](ArrayBase::par_summary) | whole-array work |
//! | [`par_dot`](ArrayBase::par_dot), [`par_matmul`](ArrayBase::par_matmul) | products |
//! | [`par_sum_axis`](ArrayBase::par_sum_axis), and the same for `product`, `mean`, `var`, `std`, `min`, `max`, `argmin`, `argmax`, `median`, `quantile`, `fold` and `map` | a result for each lane |
//!
//! The iterator methods are rayon's, so they need its prelude:
//!
//! ```
//! use rankwise::prelude::*;
//! use rayon::prelude::*;
//!
//! let a = array![[1, 2, 3], [4, 5, 6]];
//! let sums: Vec<i32> = a.rows().into_par_iter().map(|row| row.sum()).collect();
//! assert_eq!(sums, [6, 15]);
//! ```
//!
//! # Rounding
//! Products and reductions along an axis are cut by the lengths, the strides and the element type, and the pieces are
//! joined in a fixed order. So a result has the same bits for any number of threads, and on every run.
//!
//! | Call | Compared with the serial method |
//! |---|---|
//! | `argmin`, `argmax`, `median`, `quantile`, `fold` and `map` along an axis | the same |
//! | `min` and `max` | the same, except for which zero or which NaN stands for a lane that has several |
//! | `sum`, `product`, `mean`, `var` and `std` | the same bits if lanes are shorter than 512, or there are at least 2048 |
//! | `par_matmul` | the same bits for a stack of at least 16 products |
//!
//! Otherwise the terms may be grouped differently, and floats can differ in their last bits. Sums are still added as a
//! tree or with compensation, and an overflow on the way spoils no sum, mean or variance along an axis. Integers are
//! equal, but where overflow is checked, it is other partial results that must fit.
//!
//! A part of a float product can overflow or underflow where the serial order would not, and the result is then
//! infinite or zero.

mod examples;
mod lanes;
mod product;
mod reduce;

use crate::array::{Array, ArrayBase, ArrayView, ArrayViewMut};
use crate::iter::{
    AnyView, AssignElem, AxisChunks, Cursor, Cursors, Elements, Producer, Reference, Subviews, Zip,
};
use crate::shape::rules::{AxisOf, ZipWith};
use crate::shape::{Dyn, OrPanic, Shape};
use crate::stats::Accumulator;
use crate::storage::{Data, DataMut, Owned, Storable, split};
use core::mem::needs_drop;
use core::ops::ControlFlow::{Break, Continue};
use examples::example;
use num_traits::Float;
use rayon::iter::plumbing::{self, Consumer, Folder, ProducerCallback, UnindexedConsumer, UnindexedProducer};
use rayon::iter::{IndexedParallelIterator, IntoParallelIterator, ParallelIterator};

/// The parallel form of one of this crate's iterators. It keeps their order and knows its length, so it
/// has `zip`, `enumerate` and `with_min_len`.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Parallel<I>(I);

/// The parallel form of a [`Zip`]. Its items are tuples, in no particular order.
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct ParallelZip<Parts, S: Shape, const N: usize>(Zip<Parts, S::Loose, N>);

mod private {
    /// An iterator that can be cut in two.
    pub trait Divisible: DoubleEndedIterator<Item: Send> + ExactSizeIterator + Send + Sized {
        fn divide(self, count: usize) -> (Self, Self);
    }
}
use private::Divisible;

macro_rules! iterators {
    ($([$($generics:tt)*] $iterator:ty;)*) => {$(
        impl<$($generics)*> Divisible for $iterator {
            fn divide(self, count: usize) -> (Self, Self) {
                self.split_at(count)
            }
        }

        impl<$($generics)*> IntoParallelIterator for $iterator {
            type Item = <Self as Iterator>::Item;
            type Iter = Parallel<Self>;

            fn into_par_iter(self) -> Parallel<Self> {
                Parallel(self)
            }
        }
    )*};
}

iterators! {
    [R: Reference + Send, S: Shape] Elements<R, S>;
    [V: AnyView + Send, S: Shape] Subviews<V, S>;
    [V: AnyView + Send] AxisChunks<V>;
}

macro_rules! arrays {
    ($([$($generics:tt)*] $array:ty => $item:ty;)*) => {$(
        impl<'a, $($generics)*, S: Shape> IntoParallelIterator for $array {
            type Item = $item;
            type Iter = Parallel<Elements<$item, S>>;

            fn into_par_iter(self) -> Self::Iter {
                Parallel(self.into_iter())
            }
        }
    )*};
}

arrays! {
    [T: Sync, D: Data<Elem = T, Shape = S>] &'a ArrayBase<T, D> => &'a T;
    [T: Send, D: DataMut<Elem = T, Shape = S>] &'a mut ArrayBase<T, D> => &'a mut T;
    [T: Sync] ArrayView<'a, T, S> => &'a T;
    [T: Send] ArrayViewMut<'a, T, S> => &'a mut T;
}

impl<I: Divisible> ParallelIterator for Parallel<I> {
    type Item = I::Item;

    fn drive_unindexed<C: UnindexedConsumer<I::Item>>(self, consumer: C) -> C::Result {
        plumbing::bridge(self, consumer)
    }

    fn opt_len(&self) -> Option<usize> {
        Some(self.0.len())
    }
}

impl<I: Divisible> IndexedParallelIterator for Parallel<I> {
    fn len(&self) -> usize {
        self.0.len()
    }

    fn drive<C: Consumer<I::Item>>(self, consumer: C) -> C::Result {
        plumbing::bridge(self, consumer)
    }

    fn with_producer<Callback: ProducerCallback<I::Item>>(self, callback: Callback) -> Callback::Output {
        callback.callback(Share(self.0))
    }
}

/// The part of the work that one thread has. It keeps rayon's plumbing off the public types.
struct Share<Work>(Work);

impl<I: Divisible> plumbing::Producer for Share<I> {
    type Item = I::Item;
    type IntoIter = I;

    fn into_iter(self) -> I {
        self.0
    }

    fn split_at(self, count: usize) -> (Self, Self) {
        let (head, tail) = self.0.divide(count);
        (Self(head), Self(tail))
    }
}

/// Parts of `zip` that cover it once, so that each can run as one fused loop.
fn shares<Parts: Cursors + Send, S: Shape, const N: usize>(
    zip: Zip<Parts, S, N>,
) -> impl ParallelIterator<Item = Zip<Parts, S::Loose, N>> {
    rayon::iter::split(zip.loosened(), halves)
}

fn halves<Parts: Cursors, S: Shape<Loose = S>, const N: usize>(
    zip: Zip<Parts, S, N>,
) -> (Zip<Parts, S, N>, Option<Zip<Parts, S, N>>) {
    if zip.size() < 2 {
        return (zip, None);
    }
    let (head, tail) = zip.split();
    (head, Some(tail))
}

impl<Parts: Cursors<Items: Send> + Send, S: Shape, const N: usize> IntoParallelIterator for Zip<Parts, S, N> {
    type Item = Parts::Items;
    type Iter = ParallelZip<Parts, S, N>;

    fn into_par_iter(self) -> Self::Iter {
        ParallelZip(self.loosened())
    }
}

impl<Parts: Cursors<Items: Send> + Send, S: Shape, const N: usize> ParallelIterator
    for ParallelZip<Parts, S, N>
{
    type Item = Parts::Items;

    fn drive_unindexed<C: UnindexedConsumer<Self::Item>>(self, consumer: C) -> C::Result {
        plumbing::bridge_unindexed(Share(self.0), consumer)
    }
}

impl<Parts: Cursors + Send, S: Shape<Loose = S>, const N: usize> UnindexedProducer
    for Share<Zip<Parts, S, N>>
{
    type Item = Parts::Items;

    fn split(self) -> (Self, Option<Self>) {
        let (head, tail) = halves(self.0);
        (Self(head), tail.map(Self))
    }

    fn fold_with<F: Folder<Self::Item>>(self, folder: F) -> F {
        let (Continue(folder) | Break(folder)) = self.0.try_fold_items(folder, |folder, items| {
            let folder = folder.consume(items);
            if folder.full() { Break(folder) } else { Continue(folder) }
        });
        folder
    }
}

macro_rules! runners {
    ($($count:literal [$($part:ident)*])*) => {$(
        impl<$($part: Cursor + Send,)* S: Shape> Zip<($($part,)*), S, $count> {
            /// Calls `step` with the items at each index, on several threads.
            #[doc = example!([$($part)*] par_for_each)]
            pub fn par_for_each(self, step: impl Fn($($part::Item),*) + Sync) {
                shares(self).for_each(|share| share.for_each(&step));
            }

            /// Folds parts of the zip from `identity()` on several threads, and joins them with `reduce`.
            ///
            /// The parts vary from run to run, and so does the rounding of a float sum. That of
            /// [`par_summary`](ArrayBase::par_summary) does not.
            #[doc = example!([$($part)*] par_fold)]
            pub fn par_fold<Acc: Send>(
                self,
                identity: impl Fn() -> Acc + Sync,
                fold: impl Fn(Acc, $($part::Item),*) -> Acc + Sync,
                reduce: impl Fn(Acc, Acc) -> Acc + Sync,
            ) -> Acc {
                shares(self).map(|share| share.fold(identity(), &fold)).reduce(&identity, &reduce)
            }
        }
    )*};
}

runners! {
    1 [A]
    2 [A B]
    3 [A B C]
    4 [A B C D]
    5 [A B C D E]
    6 [A B C D E F]
    7 [A B C D E F G]
}

macro_rules! collectors {
    ($($count:literal [$($part:ident $item:ident)*])*) => {$(
        impl<$($part: Cursor + Send,)* S: Shape> Zip<($($part,)*), S, $count> {
            /// A new array of what `element` returns at each index, computed on several threads.
            #[doc = example!([$($part)*] par_map_collect)]
            #[track_caller]
            #[must_use]
            pub fn par_map_collect<U: Send>(self, element: impl Fn($($part::Item),*) -> U + Sync) -> Array<U, S> {
                let () = Storable::<U, S>::CHECK;
                let shape = self.raw_dim();
                if const { needs_drop::<U>() } {
                    // After a panic, each slot knows whether it has something to drop.
                    let mut slots = Array::<Option<U>, S::Loose>::from_default(S::Loose::from_raw(shape.to_raw()));
                    self.par_write(&mut slots, |$($item),*| Some(element($($item),*)));
                    let elements = slots.into_iter().flatten();
                    return ArrayBase::new(Owned::build(shape, |filler| elements.for_each(|next| filler.push(next))));
                }
                let mut slots = Array::<U, S>::uninit((shape, self.preferred_order()));
                self.par_write::<U>(&mut slots, element);
                // SAFETY: the shares cover every index, and a panic in one of them does not get here.
                unsafe { slots.assume_init() }
            }

            /// [`map_assign_into`](Self::map_assign_into) on several threads.
            #[doc = example!([$($part)*] par_map_assign_into)]
            ///
            /// # Panics
            /// If a length that is known only at run time differs.
            #[track_caller]
            pub fn par_map_assign_into<U, P: Producer<Item: AssignElem<U>, Cursor: Send>>(
                self,
                destination: P,
                element: impl Fn($($part::Item),*) -> U + Sync,
            ) where
                S: ZipWith<P::Shape>,
            {
                self.par_write(destination, element);
            }

            #[track_caller]
            fn par_write<U>(
                self,
                destination: impl Producer<Item: AssignElem<U>, Cursor: Send>,
                element: impl Fn($($part::Item),*) -> U + Sync,
            ) {
                let zip = self.and_as::<_, S>(destination).or_panic();
                zip.par_for_each(|$($item,)* slot| slot.assign_elem(element($($item),*)));
            }
        }
    )*};
}

// One call for each arity, because an error quotes the whole call.
collectors!(1 [A a]);
collectors!(2 [A a B b]);
collectors!(3 [A a B b C c]);
collectors!(4 [A a B b C c D d]);
collectors!(5 [A a B b C c D d E e]);
collectors!(6 [A a B b C c D d E e F f]);

/// [`azip!`](crate::azip!) on several threads.
///
/// ```
/// use rankwise::prelude::*;
///
/// let a = array![[1.0_f64, 4.0], [9.0, 16.0]];
/// let mut roots = Array2::zeros((2, 2));
/// par_azip!((root in &mut roots, &a in &a) *root = a.sqrt());
/// assert_eq!(roots, array![[1.0, 2.0], [3.0, 4.0]]);
/// ```
///
/// # Panics
/// If a length that is known only at run time differs.
#[macro_export]
macro_rules! par_azip {
    ($($input:tt)*) => { $crate::__azip!(par_for_each $($input)*) };
}

/// # On several threads
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// [`map_inplace`](Self::map_inplace) on several threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2], [3, 4]];
    /// a.par_map_inplace(|x| *x *= 10);
    /// assert_eq!(a, array![[10, 20], [30, 40]]);
    /// ```
    pub fn par_map_inplace(&mut self, f: impl Fn(&mut T) + Sync)
    where
        T: Send,
        D: DataMut,
    {
        Zip::from(self).par_for_each(f);
    }

    /// [`mapv_inplace`](Self::mapv_inplace) on several threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1.0, 4.0, 9.0];
    /// a.par_mapv_inplace(f64::sqrt);
    /// assert_eq!(a, array![1.0, 2.0, 3.0]);
    /// ```
    pub fn par_mapv_inplace(&mut self, f: impl Fn(T) -> T + Sync)
    where
        T: Clone + Send,
        D: DataMut,
    {
        self.par_map_inplace(|element| *element = f(element.clone()));
    }

    /// The count, mean, variance, skewness, kurtosis and extrema, computed on several threads.
    ///
    /// The array is cut into pieces that depend only on its shape and strides, and these are merged in a
    /// fixed order. So the result has the same bits for any number of threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let summary = array![[2.0, 4.0, 4.0, 4.0], [5.0, 5.0, 7.0, 9.0]].par_summary();
    /// assert_eq!((summary.mean()?, summary.std(0.0)?, summary.max()?), (5.0, 2.0, 9.0));
    /// # Ok::<(), rankwise::stats::EmptyInput>(())
    /// ```
    #[must_use]
    pub fn par_summary(&self) -> Accumulator<T>
    where
        T: Float + Send + Sync,
    {
        summary(self.view().into_memory_order())
    }

    /// The [`par_summary`](Self::par_summary) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let rows = array![[1.0, 3.0], [4.0, 8.0]].par_summary_axis(Ax::<1>);
    /// assert_eq!((rows[0].mean()?, rows[1].max()?), (2.0, 8.0));
    /// # Ok::<(), rankwise::stats::EmptyInput>(())
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    #[must_use]
    pub fn par_summary_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
    ) -> Array<Accumulator<T>, Out>
    where
        T: Float + Send + Sync,
    {
        let () = Storable::<Accumulator<T>, Out>::CHECK;
        let lanes = self.view().cut_lanes::<Dyn, Out>("par_summary_axis", axis);
        Zip::from(lanes).par_map_collect(|lane| lane.par_summary())
    }
}

/// Halves the slowest axis of a view in memory order, until a piece is small enough.
fn summary<T: Float + Send + Sync, S: Shape>(view: ArrayView<'_, T, S>) -> Accumulator<T> {
    /// A piece stays in the cache for all the passes over it. Another size would round differently.
    const PIECE: usize = 1 << 15;
    let Some(axis) = view.shape().iter().position(|&len| len > 1).filter(|_| view.len() > PIECE) else {
        return Accumulator::from_array(view);
    };
    let (head, tail) = split::<_, S>(view.data, axis, view.shape()[axis] / 2);
    let (head, tail) = rayon::join(|| summary(ArrayBase::new(head)), || summary(ArrayBase::new(tail)));
    head.merged(tail)
}
