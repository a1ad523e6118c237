//! Running sums and products.

use crate::array::{Array, ArrayBase};
use crate::kernels::reduce::number::return_if_float;
use crate::kernels::reduce::running::running_sums;
use crate::shape::Shape;
use crate::shape::rules::AxisOf;
use crate::storage::{Data, Storable};
use core::ops::{Add, Mul};

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The running sums along `axis`.
    ///
    /// Those of `f32` and `f64` carry their rounding errors along, so they do not drift, have the same bits for
    /// every layout, and never fall at a term that is not negative. Other types are added in order, and integers
    /// overflow as `+` does.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.cumsum(Ax::<1>), array![[1, 3, 6], [4, 9, 15]]);
    /// assert_eq!(a.cumprod(Ax::<0>), array![[1, 2, 3], [4, 10, 18]]);
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "cumulative_sum")]
    pub fn cumsum(&self, axis: impl AxisOf<S>) -> Array<T, S>
    where
        T: Clone + Add<Output = T>,
    {
        let () = Storable::<T, S>::CHECK;
        return_if_float!(T, |same| {
            let axis = self.axis_index("cumsum", axis);
            let mut result = self.to_owned();
            let (len, stride) = (result.shape()[axis], result.strides()[axis]);
            if !result.is_empty() {
                running_sums(same.slice_mut(result.fresh_elements()), len, stride);
            }
            result
        });
        self.running("cumsum", axis, T::add)
    }

    /// The running products along `axis`, with the earlier factors on the left.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "cumulative_prod")]
    pub fn cumprod(&self, axis: impl AxisOf<S>) -> Array<T, S>
    where
        T: Clone + Mul<Output = T>,
    {
        let () = Storable::<T, S>::CHECK;
        self.running("cumprod", axis, T::mul)
    }

    #[inline]
    #[track_caller]
    fn running(&self, operation: &'static str, axis: impl AxisOf<S>, step: impl Fn(T, T) -> T) -> Array<T, S>
    where
        T: Clone,
    {
        self.axis_index(operation, axis);
        let mut result = self.to_owned();
        result
            .accumulate_axis_inplace(axis, |total, element| *element = step(total.clone(), element.clone()));
        result
    }
}
