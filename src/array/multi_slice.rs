//! Several mutable slices of one array at the same time.
#![forbid(unsafe_code)]

use super::like::Seal;
use super::{ArrayBase, ArrayViewMut};
use crate::shape::const_slice::{Outside, Slices, Within, first_of};
use crate::shape::rules::SliceArg;
use crate::shape::{OrPanic, Shape};
use crate::storage::{Data, DataMut};

const OPERATION: &str = "multi_slice";

/// A tuple of up to six [`s!`](crate::s!), each of which slices shape `S`. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "cannot take these slices of `{S}`",
    note = "pass a tuple of one to six `s![..]`, each with exactly one index or range for each axis",
    note = "write `..` for an axis to keep; for one axis of a generic shape, use `split_at`"
)]
pub trait MultiSliceArg<'a, T, S: Shape>: Slices<S> {
    /// A tuple of mutable views.
    type Output;

    #[doc(hidden)]
    #[track_caller]
    fn cut(&self, whole: ArrayViewMut<'a, T, S>) -> Self::Output;

    #[doc(hidden)]
    const SEAL: Seal;
}

macro_rules! tuples {
    ($([$($entries:ident $claim:ident $position:tt)*])*) => {$(
        impl<S, $($entries: Slices<S>),*> Slices<S> for ($($entries,)*) {
            const FIRST_OUTSIDE: Option<Outside> = first_of(&[$($entries::FIRST_OUTSIDE),*]);
        }

        #[diagnostic::do_not_recommend]
        impl<'a, T: 'a, S: Shape, $($entries: SliceArg<S, Output: Shape>),*> MultiSliceArg<'a, T, S> for ($($entries,)*) {
            type Output = ($(ArrayViewMut<'a, T, $entries::Output>,)*);
            const SEAL: Seal = Seal;

            fn cut(&self, whole: ArrayViewMut<'a, T, S>) -> Self::Output {
                let [$($claim),*] = whole.data.divide(OPERATION, [$(self.$position.elems()),*]).or_panic();
                ($(ArrayBase::new($claim.into_view(OPERATION)),)*)
            }
        }
    )*};
}

tuples! {
    [A a 0]
    [A a 0 B b 1]
    [A a 0 B b 1 C c 2]
    [A a 0 B b 1 C c 2 D d 3]
    [A a 0 B b 1 C c 2 D d 3 E e 4]
    [A a 0 B b 1 C c 2 D d 3 E e 4 F f 5]
}

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A mutable view for each [`s!`](crate::s!) of a tuple. They may interleave, but not overlap.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![1, 2, 3, 4, 5, 6];
    /// let (mut even, mut odd) = a.multi_slice_mut((s![..;2], s![1..;2]));
    /// Zip::from(&mut even).and(&mut odd).for_each(std::mem::swap);
    /// assert_eq!(a, array![2, 1, 4, 3, 6, 5]);
    /// ```
    ///
    /// # Panics
    /// If two slices share an element, or [`slice`](Self::slice) would panic on one.
    #[must_use]
    #[track_caller]
    pub fn multi_slice_mut<'a, Views>(
        &'a mut self,
        slices: impl MultiSliceArg<'a, T, S, Output = Views>,
    ) -> Views
    where
        T: 'a,
        D: DataMut,
    {
        Within::<_, S>::CHECK.of(&slices);
        slices.cut(self.view_mut())
    }
}

impl<'a, T, S: Shape> ArrayViewMut<'a, T, S> {
    /// [`multi_slice_mut`](Self::multi_slice_mut) for the view's whole lifetime.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// let (mut head, tail) = a.row_mut(0).multi_slice_move((s![..1], s![1..]));
    /// head[0] = tail.sum();
    /// assert_eq!(a, array![[5, 2, 3], [4, 5, 6]]);
    /// ```
    ///
    /// # Panics
    /// If two slices share an element, or [`slice`](Self::slice) would panic on one.
    #[must_use]
    #[track_caller]
    pub fn multi_slice_move<Views>(self, slices: impl MultiSliceArg<'a, T, S, Output = Views>) -> Views {
        Within::<_, S>::CHECK.of(&slices);
        slices.cut(self)
    }
}
