//! The methods that run a zip, for each number of producers.

use super::examples::example;
use super::{Cursors, FoldWhile, Zip};
use crate::array::{Array, ArrayBase};
use crate::iter::producer::Cursor;
use crate::shape::Shape;
use crate::storage::Storable;
use core::convert::Infallible;
use core::ops::ControlFlow::{Break, Continue};

macro_rules! runners {
    ($($count:literal $more:literal [$($part:ident $item:ident $position:tt)*])*) => {$(
        impl<$($part: Cursor),*> Cursors for ($($part,)*) {
            type Items = ($($part::Item,)*);
            const COUNT: usize = $count;
            const INDEXED: bool = $($part::INDEXED)||*;
            const REPEATABLE: u32 = $(($part::SHARED_ELEMENTS as u32) << $position)|*;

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
            #[doc = example!([$($part)*] for_each)]
            #[inline(always)]
            pub fn for_each(self, mut step: impl FnMut($($part::Item),*)) {
                self.fold((), #[inline(always)] move |(), $($item),*| step($($item),*));
            }

            /// Folds the items at each index into one value.
            #[doc = example!([$($part)*] fold)]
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
            #[doc = example!([$($part)*] fold_while)]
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
            #[doc = example!([$($part)*] all)]
            #[inline(always)]
            pub fn all(self, mut test: impl FnMut($($part::Item),*) -> bool) -> bool {
                self.try_fold_items((), move |(), ($($item,)*)| if test($($item),*) { Continue(()) } else { Break(()) })
                    .is_continue()
            }

            /// Whether `test` holds at some index. It stops at the first where it does.
            #[doc = example!([$($part)*] any)]
            #[inline(always)]
            pub fn any(self, mut test: impl FnMut($($part::Item),*) -> bool) -> bool {
                !self.all(move |$($item),*| !test($($item),*))
            }

            /// A new array of what `element` returns at each index.
            #[doc = example!([$($part)*] map_collect)]
            #[cfg_attr(not(debug_assertions), inline(always))]
            #[track_caller]
            #[must_use]
            pub fn map_collect<U>(self, mut element: impl FnMut($($part::Item),*) -> U) -> Array<U, S> {
                let () = Storable::<U, S>::CHECK;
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
