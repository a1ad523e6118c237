//! Sums in another type than that of the elements.

use crate::array::{Array, ArrayBase};
use crate::kernels::sum::converted::ConvertedSum;
use crate::ops::elementwise::astype::AsType;
use crate::shape::Shape;
use crate::shape::rules::AxisOf;
use crate::storage::{Data, Storable};
use num_traits::Zero;

/// # Sums in a wider type
///
/// These are NumPy's sums with a `dtype`. Each element is converted to `U` as [`astype`](Self::astype)
/// converts it, but as it is read, so no converted copy is made. Float sums are as accurate as those of
/// [`sum`](Self::sum), and integers overflow as `+` does in `U`.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The sum of all elements as a `U`, or zero if there are none.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let pixels = array![[200_u8, 100], [250, 50]];
    /// assert_eq!(pixels.sum_as::<u32>(), 600);
    /// assert_eq!(pixels.greater(99).sum_as::<f64>(), 3.0);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "dtype")]
    pub fn sum_as<U: Copy + Zero>(&self) -> U
    where
        T: AsType<U>,
    {
        self.reduce_all(ConvertedSum(T::convert))
    }

    /// The sum of each lane along `axis` as a `U`. The second type parameter is the result's shape, so write
    /// `_` for it. [`over`](Self::over) has `sum_as` for several axes.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let pixels = array![[200_u8, 100], [250, 50]];
    /// assert_eq!(pixels.sum_axis_as::<u32, _>(Ax::<0>), array![450, 150]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn sum_axis_as<U: Copy + Zero, Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
    ) -> Array<U, Out>
    where
        T: AsType<U>,
    {
        let () = Storable::<U, Out>::CHECK;
        let axis = self.axis_index("sum_axis_as", axis);
        self.reduce_axis(axis, ConvertedSum(T::convert))
    }

    /// The running sums along `axis` as `U`, added as [`cumsum`](Self::cumsum) adds them.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let pixels = array![[200_u8, 100], [250, 50]];
    /// let integral_image = pixels.cumsum_as::<u32>(Ax::<0>).cumsum(Ax::<1>);
    /// assert_eq!(integral_image, array![[200, 300], [450, 600]]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn cumsum_as<U: Copy + Zero>(&self, axis: impl AxisOf<S>) -> Array<U, S>
    where
        T: AsType<U>,
    {
        let () = Storable::<U, S>::CHECK;
        let mut result = self.astype::<U>();
        result.replace_with_running_sums("cumsum_as", axis);
        result
    }
}
