//! The methods that add a producer to a zip, for each number of producers.
#![forbid(unsafe_code)]

use super::Zip;
use super::examples::example;
use crate::iter::producer::{Cursor, Producer, Repeatable};
use crate::shape::rules::{BroadcastFrom, ZipWith};
use crate::shape::{OrPanic, Shape, ShapeError};
use core::mem::MaybeUninit;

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

macro_rules! extenders {
    ($($count:literal $more:literal [$($part:ident $item:ident)*])*) => {$(
        #[allow(clippy::type_complexity)]
        impl<$($part: Cursor,)* S: Shape> Zip<($($part,)*), S, $count> {
            /// Adds a producer of the same shape. A length that either type knows is in the type of the result.
            #[doc = example!([$($part)*] and)]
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
            #[doc = example!([$($part)*] try_and)]
            ///
            /// # Errors
            /// If a length that is known only at run time differs.
            #[inline(always)]
            #[track_caller]
            pub fn try_and<P: Producer, Out: Shape>(self, producer: P) -> Result<Zip<($($part,)* P::Cursor), Out, $more>, ShapeError>
            where
                S: ZipWith<P::Shape, Output = Out>,
            {
                self.and_as(producer)
            }

            /// Adds a producer that only reads, stretched to the shape so far by NumPy's rule.
            #[doc = example!([$($part)*] and_broadcast)]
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
            #[doc = example!([$($part)*] try_and_broadcast)]
            ///
            /// # Errors
            /// If a length that is known only at run time does not stretch.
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
            #[doc = example!([$($part)*] map_assign_into)]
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
