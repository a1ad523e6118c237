//! Sums and moments of data in which NaN marks a missing value.

use super::EmptyInput;
use super::input::Input;
use crate::apart::apart;
use crate::kernels::moments::central::{Moments, SquaresSkippingNan, moments};
use crate::kernels::moments::columns::Spread;
use crate::kernels::moments::means::{InOnePass, OnePass, SkippingNan};
use crate::kernels::number::is_nan;
use crate::kernels::strided::Operands;
use crate::shape::OrPanic;
use crate::shape::rules::AxisOf;
use crate::storage::Storable;
use crate::{Array, ArrayBase, ArrayViewMut, ArrayViewMut1, Axis, Data, DataMut, Extent, Rank, Shape};
use num_traits::Float;

/// Sums, moments and folds that leave out every NaN. This trait is sealed.
///
/// [`ExtremaExt`](super::ExtremaExt) and [`QuantileExt`](super::QuantileExt) have `_skipnan` forms too.
/// None of them takes `None` as a missing value: map an array of `Option`s to NaN first.
///
/// ```
/// use rankwise::prelude::*;
///
/// let a = array![[1.0, f64::NAN], [3.0, 8.0]];
/// assert_eq!(a.mean_skipnan()?, 4.0);
/// assert_eq!(a.mean_axis_skipnan(Ax::<0>)?, array![2.0, 8.0]);
/// # Ok::<(), rankwise::stats::EmptyInput>(())
/// ```
pub trait MaybeNanExt<T: Float, S: Shape>: Input<T, S> {
    /// The sum of the numbers, or zero if there are none.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![1.0, f64::NAN, 5.0];
    /// assert_eq!(a.sum_skipnan(), 6.0);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "nansum")]
    fn sum_skipnan(&self) -> T {
        SkippingNan { mean: false }.of_all(self.input().operands())
    }

    /// [`sum_skipnan`](Self::sum_skipnan) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, f64::NAN], [5.0, 8.0]];
    /// assert_eq!(a.sum_axis_skipnan(Ax::<0>), array![6.0, 8.0]);
    /// ```
    ///
    /// # Panics
    /// If the axis is out of range.
    #[inline]
    #[track_caller]
    #[must_use]
    fn sum_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(&self, axis: A) -> Array<T, Out> {
        let () = Storable::<T, Out>::CHECK;
        let axis = axis.within("sum_axis_skipnan", self.input().shape()).or_panic();
        self.input().reduce_axis(axis, InOnePass(SkippingNan { mean: false }))
    }

    /// The mean of the numbers.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![1.0, f64::NAN, 5.0];
    /// assert_eq!(a.mean_skipnan(), Ok(3.0));
    /// ```
    ///
    /// # Errors
    /// If no element is a number.
    #[inline]
    #[doc(alias = "nanmean")]
    fn mean_skipnan(&self) -> Result<T, EmptyInput> {
        let values = self.input().operands();
        let mean = SkippingNan { mean: true }.of_all(values);
        if mean.is_nan() && has_no_number(values) { Err(EmptyInput) } else { Ok(mean) }
    }

    /// [`mean_skipnan`](Self::mean_skipnan) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, f64::NAN], [5.0, 8.0]];
    /// assert_eq!(a.mean_axis_skipnan(Ax::<1>), Ok(array![1.0, 6.5]));
    /// ```
    ///
    /// # Errors
    /// If the axis has length 0. A lane that has no number gives NaN.
    ///
    /// # Panics
    /// If the axis is out of range.
    #[inline]
    #[track_caller]
    fn mean_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("mean_axis_skipnan", axis, InOnePass(SkippingNan { mean: true }))
    }

    /// The variance of the n numbers, Σ(x − μ)² / (n − `ddof`), or NaN unless `ddof` is less than n.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![1.0, f64::NAN, 5.0];
    /// assert_eq!(a.var_skipnan(1.0), Ok(8.0));
    /// ```
    ///
    /// # Errors
    /// If no element is a number.
    #[inline]
    #[doc(alias = "nanvar")]
    fn var_skipnan(&self, ddof: T) -> Result<T, EmptyInput> {
        Ok(moments_of_numbers(self.input().values()?)?.variance(ddof))
    }

    /// [`var_skipnan`](Self::var_skipnan) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, f64::NAN], [5.0, 8.0]];
    /// assert_eq!(a.var_axis_skipnan(Ax::<0>, 0.0), Ok(array![4.0, 0.0]));
    /// ```
    ///
    /// # Errors
    /// If the axis has length 0. A lane that has no number gives NaN.
    ///
    /// # Panics
    /// If the axis is out of range.
    #[inline]
    #[track_caller]
    fn var_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
        ddof: T,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("var_axis_skipnan", axis, Spread::Variance.of(SquaresSkippingNan, ddof))
    }

    /// The square root of [`var_skipnan`](Self::var_skipnan).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![1.0, f64::NAN, 5.0];
    /// assert_eq!(a.std_skipnan(0.0), Ok(2.0));
    /// ```
    ///
    /// # Errors
    /// If no element is a number.
    #[inline]
    #[doc(alias = "nanstd")]
    fn std_skipnan(&self, ddof: T) -> Result<T, EmptyInput> {
        Ok(moments_of_numbers(self.input().values()?)?.deviation(ddof))
    }

    /// [`std_skipnan`](Self::std_skipnan) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, f64::NAN], [5.0, 8.0]];
    /// assert_eq!(a.std_axis_skipnan(Ax::<0>, 0.0), Ok(array![2.0, 0.0]));
    /// ```
    ///
    /// # Errors
    /// If the axis has length 0. A lane that has no number gives NaN.
    ///
    /// # Panics
    /// If the axis is out of range.
    #[inline]
    #[track_caller]
    fn std_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
        ddof: T,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("std_axis_skipnan", axis, Spread::Deviation.of(SquaresSkippingNan, ddof))
    }

    /// [`fold`](ArrayBase::fold) over the numbers, in an order that suits the memory.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![2.0, f64::NAN, 4.0].fold_skipnan(1.0, |product, x| product * x), 8.0);
    /// ```
    #[inline]
    fn fold_skipnan<'a, U>(&'a self, initial: U, mut f: impl FnMut(U, &'a T) -> U) -> U
    where
        T: 'a,
        Self::Data: 'a,
    {
        self.input().fold(initial, |folded, value| if value.is_nan() { folded } else { f(folded, value) })
    }

    /// Folds the numbers with their indices, in row-major order.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[f64::NAN, 2.0], [3.0, f64::NAN]];
    /// assert_eq!(a.indexed_fold_skipnan(None, |_, (index, _)| Some(index)), Some((1, 0)));
    /// ```
    #[inline]
    fn indexed_fold_skipnan<'a, U>(&'a self, initial: U, f: impl FnMut(U, (S::Index, &'a T)) -> U) -> U
    where
        T: 'a,
        Self::Data: 'a,
    {
        self.input().indexed_iter().filter(|(_, value)| !value.is_nan()).fold(initial, f)
    }

    /// Calls `f` with each number, in an order that suits the memory.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut present = 0;
    /// array![2.0, f64::NAN, 4.0].visit_skipnan(|_| present += 1);
    /// assert_eq!(present, 2);
    /// ```
    #[inline]
    fn visit_skipnan<'a>(&'a self, mut f: impl FnMut(&'a T))
    where
        T: 'a,
        Self::Data: 'a,
    {
        self.fold_skipnan((), |(), value| f(value));
    }

    /// [`fold_axis`](ArrayBase::fold_axis) over the numbers. A lane that has none gives `initial`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, f64::NAN], [3.0, 8.0]];
    /// assert_eq!(a.fold_axis_skipnan(Ax::<0>, 0, |count, _| count + 1), array![2, 1]);
    /// ```
    ///
    /// # Panics
    /// If the axis is out of range.
    #[inline]
    #[track_caller]
    #[must_use]
    fn fold_axis_skipnan<U: Clone, A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
        initial: U,
        mut f: impl FnMut(&U, &T) -> U,
    ) -> Array<U, Out> {
        let () = Storable::<U, Out>::CHECK;
        axis.within("fold_axis_skipnan", self.input().shape()).or_panic();
        let step = |folded: &U, value: &T| if value.is_nan() { folded.clone() } else { f(folded, value) };
        apart!(ArrayBase::fold_axis(self.input(), axis, initial, step))
    }

    /// What `f` makes of the numbers of each lane along `axis`. They are first moved to the front of their
    /// lane, in their order.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[f64::NAN, 2.0, 5.0], [3.0, f64::NAN, f64::NAN]];
    /// assert_eq!(a.map_axis_skipnan_mut(Ax::<1>, |numbers| numbers.to_vec()), array![vec![2.0, 5.0], vec![3.0]]);
    /// ```
    ///
    /// # Panics
    /// If the axis is out of range.
    #[inline]
    #[track_caller]
    fn map_axis_skipnan_mut<'a, U, A: AxisOf<S, Removed = Out>, Out: Shape>(
        &'a mut self,
        axis: A,
        mut f: impl FnMut(ArrayViewMut1<'a, T>) -> U,
    ) -> Array<U, Out>
    where
        T: 'a,
        Self::Data: DataMut + 'a,
    {
        let () = Storable::<U, Out>::CHECK;
        axis.within("map_axis_skipnan_mut", self.input().shape()).or_panic();
        let of_numbers = |lane| f(apart!(numbers_first(lane)));
        apart!(ArrayBase::map_axis_mut(self.input_mut(), axis, of_numbers))
    }
}

impl<T: Float, S: Shape, D: Data<Elem = T, Shape = S>> MaybeNanExt<T, S> for ArrayBase<T, D> {}

/// Moves the numbers to the front, and returns them.
fn numbers_first<T: Float, E: Extent>(mut lane: ArrayViewMut<'_, T, Rank<1, E>>) -> ArrayViewMut1<'_, T> {
    let mut count = 0;
    for position in 0..lane.len() {
        if !lane[position].is_nan() {
            lane.swap(count, position);
            count += 1;
        }
    }
    lane.slice_axis_move(Axis(0), ..count)
}

fn has_no_number<T: Float>(values: Operands<'_, T>) -> bool {
    values.fold(true, |none, [value]| none & is_nan(value))
}

#[inline]
fn moments_of_numbers<T: Float>(values: Operands<'_, T>) -> Result<Moments<T, 3>, EmptyInput> {
    let found = moments(values, SquaresSkippingNan);
    if found.weight.is_zero() { Err(EmptyInput) } else { Ok(found) }
}
