//! Putting the elements, or what a closure makes of them, into memory that already exists.

use crate::array::{Array, ArrayBase};
use crate::iter::{AssignElem, Producer, Zip};
use crate::shape::rules::Compare;
use crate::shape::{OrPanic, Shape};
use crate::storage::{Data, Storable};
use core::any::{Any, TypeId};

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// Clones the elements into `destination`, whose items are `&mut T`, `&mut MaybeUninit<T>` or `&Cell<T>`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut column = [0; 2];
    /// array![[1, 2], [3, 4]].column(1).assign_to(&mut column);
    /// assert_eq!(column, [2, 4]);
    /// ```
    ///
    /// # Panics
    /// If a length that is known only at run time differs. Nothing is broadcast.
    #[inline]
    #[track_caller]
    pub fn assign_to<S2>(&self, destination: impl Producer<Item: AssignElem<T>, Shape = S2>)
    where
        T: Clone,
        S: Compare<S2>,
    {
        let pairs = Zip::from(self).and_as::<_, S>(destination).map_err(|error| error.during("assign_to"));
        pairs.or_panic().for_each(|element, slot| slot.assign_elem(element.clone()));
    }

    /// [`mapv`](Self::mapv) that consumes the array, and keeps an owned buffer if `U` is `T`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(arr1(&[1, 2, 3]).mapv_into_any(|x| x > 1), array![false, true, true]);
    /// ```
    #[inline]
    #[must_use]
    pub fn mapv_into_any<U: 'static>(self, f: impl FnMut(T) -> U) -> Array<U, S>
    where
        T: Clone + 'static,
    {
        let () = Storable::<U, S>::CHECK;
        // An array of `T` may be too large for the stack where one of a smaller `U` is not.
        let map = const {
            if size_of::<T>() == size_of::<U>() && !Storable::<T, S>::OVERSIZED {
                Self::mapv_into_same_size
            } else {
                |array: Self, f| array.mapv(f)
            }
        };
        map(self, f)
    }

    #[inline]
    fn mapv_into_same_size<U: 'static>(self, mut f: impl FnMut(T) -> U) -> Array<U, S>
    where
        T: Clone + 'static,
    {
        if TypeId::of::<T>() == TypeId::of::<U>() {
            unchanged(self.into_owned().mapv_into(|element| unchanged(f(element))))
        } else {
            self.mapv(f)
        }
    }
}

/// The value under another name for its type.
#[inline(always)]
fn unchanged<From: 'static, To: 'static>(value: From) -> To {
    let slot: &mut dyn Any = &mut Some(value);
    let Some(value) = slot.downcast_mut().and_then(Option::take) else {
        unreachable!("the types are the same")
    };
    value
}
