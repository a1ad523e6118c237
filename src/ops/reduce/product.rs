//! Products of all elements and along an axis.

use crate::array::{Array, ArrayBase};
use crate::kernels::reduction::folds::{LaneProduct, product_of_run, times};
use crate::shape::Shape;
use crate::shape::rules::AxisOf;
use crate::storage::{Data, Storable};
use core::ops::Mul;
use num_traits::One;

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The product of all the elements, in no fixed order. It is 1 if there are none.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1, 2, 3], [4, 5, 6]].product(), 720);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "prod")]
    pub fn product(&self) -> T
    where
        T: Clone + Mul<Output = T> + One,
    {
        self.as_slice_memory_order().map_or_else(|| self.fold(T::one(), times), product_of_run)
    }

    /// The product of each lane along `axis`, in no fixed order. That of an empty lane is 1.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1, 2, 3], [4, 5, 6]].product_axis(Ax::<1>), array![6, 120]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn product_axis<Out: Shape>(&self, axis: impl AxisOf<S, Removed = Out>) -> Array<T, Out>
    where
        T: Clone + Mul<Output = T> + One,
    {
        let () = Storable::<T, Out>::CHECK;
        self.reduce_axis(self.axis_index("product_axis", axis), LaneProduct)
    }
}
