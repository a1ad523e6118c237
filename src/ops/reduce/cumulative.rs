//! Running sums and products.

use crate::array::{Array, ArrayBase};
use crate::kernels::sum::running::running_sums;
use crate::same_type::return_if_float;
use crate::shape::Shape;
use crate::shape::rules::AxisOf;
use crate::storage::{Data, Storable};
use core::ops::{Add, Mul};

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The running sums along `axis`. The shape type stays.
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
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "cumulative_sum")]
    pub fn cumsum(&self, axis: impl AxisOf<S>) -> Array<T, S>
    where
        T: Clone + Add<Output = T>,
    {
        let () = Storable::<T, S>::CHECK;
        let mut result = self.to_owned();
        result.replace_with_running_sums("cumsum", axis);
        result
    }

    /// The running products along `axis`, with the earlier factors on the left. The shape type stays.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1, 2, 3], [4, 5, 6]].cumprod(Ax::<1>), array![[1, 2, 6], [4, 20, 120]]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "cumulative_prod")]
    pub fn cumprod(&self, axis: impl AxisOf<S>) -> Array<T, S>
    where
        T: Clone + Mul<Output = T>,
    {
        let () = Storable::<T, S>::CHECK;
        self.axis_index("cumprod", axis);
        let mut result = self.to_owned();
        result.accumulate_axis_inplace(axis, |total, element| *element = total.clone() * element.clone());
        result
    }
}

impl<T: Clone + Add<Output = T>, S: Shape> Array<T, S> {
    /// For an array that has just been made.
    #[inline]
    #[track_caller]
    pub(super) fn replace_with_running_sums(&mut self, operation: &'static str, axis: impl AxisOf<S>) {
        let index = self.axis_index(operation, axis);
        return_if_float!(T, |same| if !self.is_empty() {
            let (len, stride) = (self.shape()[index], self.strides()[index]);
            running_sums(same.slice_mut(self.fresh_elements()), len, stride);
        });
        self.accumulate_axis_inplace(axis, |total, element| *element = total.clone() + element.clone());
    }
}
