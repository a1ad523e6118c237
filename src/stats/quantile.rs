//! Medians and quantiles.

use super::input::{Input, ReplacedAxis};
use super::interpolation::{Interpolation, Number, Quantile};
use super::order::{Median, Nan, OneQuantile, Query, Several, Wanted, WorkingCopy};
use super::weighted_quantile::{Weighted, WeightedLanes};
use super::{EmptyInput, QuantileError, WeightedQuantileError};
use crate::array::scratch::Scratch;
use crate::kernels::strided::Line;
use crate::shape::OrPanic;
use crate::shape::rules::{AxisOf, Probabilities, Weights, WeightsAlong};
use crate::storage::Storable;
use crate::{Array, ArrayBase, ArrayLike, ArrayView, AxisArg, Data, DataMut, Extent, Rank, Shape};

/// Medians and quantiles of floats and integers. Without weights they take linear time for every input. This trait is sealed.
///
/// The parts of a method's name say what it does:
///
/// | Part | Meaning |
/// |---|---|
/// | `_axis` | One result for each lane along an axis. |
/// | `_skipnan` | Leaves out NaN. The other forms give NaN if there is one. |
/// | `_mut` | Reorders the array (or each lane) in place. The other forms reorder a copy of the array (or of one lane at a time), which is inline if its lengths are fixed. |
///
/// A quantile is a `q` from 0 to 1, interpolated linearly, or a pair of `q` and an [`Interpolation`].
/// It never falls as `q` rises. Between a number and an infinity it is that infinity, and between −∞ and ∞ it
/// is NaN.
///
/// ```
/// use rankwise::{prelude::*, stats::Interpolation};
///
/// let mut a = array![40.0, 10.0, 30.0, 20.0];
/// assert_eq!(a.median()?, 25.0);
/// assert_eq!(a.quantile(0.25)?, 17.5);
/// assert_eq!(a.quantile((0.25, Interpolation::Lower))?, 10.0);
/// assert_eq!(a.quantiles_mut(&[0.0, 0.75], Interpolation::Linear)?, array![10.0, 32.5]);
/// # Ok::<(), rankwise::stats::QuantileError>(())
/// ```
///
/// # Errors
/// `InvalidQuantile` if a `q` is not from 0 to 1. `EmptyInput` if the array, or the axis of an `_axis`
/// form, is empty, or if skipping NaN leaves nothing of a whole array; a lane with no number gives NaN.
/// A call that fails leaves the array as it was.
///
/// # Panics
/// The `_axis` forms panic if the axis is out of range.
pub trait QuantileExt<T: Number, S: Shape>: Input<T, S> {
    /// The middle element, or the midpoint of the two middle ones, which for integers is rounded down.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![6.0, 1.0, 2.0];
    /// assert_eq!(a.median()?, 2.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    fn median(&self) -> Result<T, EmptyInput> {
        let () = WorkingCopy::<S>::CHECK;
        self.input().one_in_copy(Query(Median, Nan::Propagate))
    }

    /// [`median`](Self::median), in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![6.0, 1.0, 2.0];
    /// assert_eq!(a.median_mut()?, 2.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    fn median_mut(&mut self) -> Result<T, EmptyInput>
    where
        Self::Data: DataMut,
    {
        self.input_mut().one_in_place(Query(Median, Nan::Propagate))
    }

    /// [`median`](Self::median), skipping NaN.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![6.0, f64::NAN, 2.0];
    /// assert_eq!(a.median_skipnan()?, 4.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty or has only NaN.
    #[inline]
    #[doc(alias = "nanmedian")]
    fn median_skipnan(&self) -> Result<T, EmptyInput> {
        let () = WorkingCopy::<S>::CHECK;
        self.input().one_in_copy(Query(Median, Nan::Skip))
    }

    /// [`median`](Self::median), skipping NaN, in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![6.0, f64::NAN, 2.0];
    /// assert_eq!(a.median_skipnan_mut()?, 4.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty or has only NaN.
    #[inline]
    fn median_skipnan_mut(&mut self) -> Result<T, EmptyInput>
    where
        Self::Data: DataMut,
    {
        self.input_mut().one_in_place(Query(Median, Nan::Skip))
    }

    /// [`median`](Self::median) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[6.0, 1.0, 2.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.median_axis(Ax::<1>)?, array![2.0, 5.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn median_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let () = Storable::<T, Out>::CHECK;
        let () = WorkingCopy::<Rank<1, A::Extent>>::CHECK;
        self.input().one_in_copied_lanes::<A::Extent, _>("median_axis", axis, Query(Median, Nan::Propagate))
    }

    /// [`median`](Self::median) of each lane along `axis`, in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[6.0, 1.0, 2.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.median_axis_mut(Ax::<1>)?, array![2.0, 5.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn median_axis_mut<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &mut self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        Self::Data: DataMut,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input_mut().one_in_lanes("median_axis_mut", axis, Query(Median, Nan::Propagate))
    }

    /// [`median`](Self::median) of each lane along `axis`, skipping NaN.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[6.0, f64::NAN, 2.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.median_axis_skipnan(Ax::<1>)?, array![4.0, 5.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0. A lane with only NaN gives NaN.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn median_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let () = Storable::<T, Out>::CHECK;
        let () = WorkingCopy::<Rank<1, A::Extent>>::CHECK;
        self.input().one_in_copied_lanes::<A::Extent, _>(
            "median_axis_skipnan",
            axis,
            Query(Median, Nan::Skip),
        )
    }

    /// [`median`](Self::median) of each lane along `axis`, skipping NaN, in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[6.0, f64::NAN, 2.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.median_axis_skipnan_mut(Ax::<1>)?, array![4.0, 5.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0. A lane with only NaN gives NaN.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn median_axis_skipnan_mut<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &mut self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        Self::Data: DataMut,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input_mut().one_in_lanes("median_axis_skipnan_mut", axis, Query(Median, Nan::Skip))
    }

    /// The value at position q(n − 1) among the sorted elements.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Interpolation};
    ///
    /// let a = array![6.0, 1.0, 2.0];
    /// assert_eq!(a.quantile(0.25)?, 1.5);
    /// assert_eq!(a.quantile((0.25, Interpolation::Higher))?, 2.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `q` is not from 0 to 1, or the array is empty.
    #[inline]
    #[doc(alias = "percentile")]
    fn quantile(&self, q: impl Into<Quantile>) -> Result<T, QuantileError> {
        let () = WorkingCopy::<S>::CHECK;
        Ok(self.input().one_in_copy(Query(OneQuantile::new(q.into())?, Nan::Propagate))?)
    }

    /// [`quantile`](Self::quantile), in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![6.0, 1.0, 2.0];
    /// assert_eq!(a.quantile_mut(0.25)?, 1.5);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `q` is not from 0 to 1, or the array is empty.
    #[inline]
    fn quantile_mut(&mut self, q: impl Into<Quantile>) -> Result<T, QuantileError>
    where
        Self::Data: DataMut,
    {
        Ok(self.input_mut().one_in_place(Query(OneQuantile::new(q.into())?, Nan::Propagate))?)
    }

    /// [`quantile`](Self::quantile), skipping NaN.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![6.0, f64::NAN, 2.0];
    /// assert_eq!(a.quantile_skipnan(0.25)?, 3.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `q` is not from 0 to 1, or the array is empty or has only NaN.
    #[inline]
    #[doc(alias = "nanquantile")]
    fn quantile_skipnan(&self, q: impl Into<Quantile>) -> Result<T, QuantileError> {
        let () = WorkingCopy::<S>::CHECK;
        Ok(self.input().one_in_copy(Query(OneQuantile::new(q.into())?, Nan::Skip))?)
    }

    /// [`quantile`](Self::quantile), skipping NaN, in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![6.0, f64::NAN, 2.0];
    /// assert_eq!(a.quantile_skipnan_mut(0.25)?, 3.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `q` is not from 0 to 1, or the array is empty or has only NaN.
    #[inline]
    fn quantile_skipnan_mut(&mut self, q: impl Into<Quantile>) -> Result<T, QuantileError>
    where
        Self::Data: DataMut,
    {
        Ok(self.input_mut().one_in_place(Query(OneQuantile::new(q.into())?, Nan::Skip))?)
    }

    /// [`quantile`](Self::quantile) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[6.0, 1.0, 2.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.quantile_axis(Ax::<1>, 0.25)?, array![1.5, 4.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `q` is not from 0 to 1, or `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn quantile_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
        q: impl Into<Quantile>,
    ) -> Result<Array<T, Out>, QuantileError> {
        let () = Storable::<T, Out>::CHECK;
        let () = WorkingCopy::<Rank<1, A::Extent>>::CHECK;
        Ok(self.input().one_in_copied_lanes::<A::Extent, _>(
            "quantile_axis",
            axis,
            Query(OneQuantile::new(q.into())?, Nan::Propagate),
        )?)
    }

    /// [`quantile`](Self::quantile) of each lane along `axis`, in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[6.0, 1.0, 2.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.quantile_axis_mut(Ax::<1>, 0.25)?, array![1.5, 4.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `q` is not from 0 to 1, or `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn quantile_axis_mut<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &mut self,
        axis: A,
        q: impl Into<Quantile>,
    ) -> Result<Array<T, Out>, QuantileError>
    where
        Self::Data: DataMut,
    {
        let () = Storable::<T, Out>::CHECK;
        Ok(self.input_mut().one_in_lanes(
            "quantile_axis_mut",
            axis,
            Query(OneQuantile::new(q.into())?, Nan::Propagate),
        )?)
    }

    /// [`quantile`](Self::quantile) of each lane along `axis`, skipping NaN.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[6.0, f64::NAN, 2.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.quantile_axis_skipnan(Ax::<1>, 0.25)?, array![3.0, 4.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `q` is not from 0 to 1, or `axis` has length 0. A lane with only NaN gives NaN.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn quantile_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
        q: impl Into<Quantile>,
    ) -> Result<Array<T, Out>, QuantileError> {
        let () = Storable::<T, Out>::CHECK;
        let () = WorkingCopy::<Rank<1, A::Extent>>::CHECK;
        Ok(self.input().one_in_copied_lanes::<A::Extent, _>(
            "quantile_axis_skipnan",
            axis,
            Query(OneQuantile::new(q.into())?, Nan::Skip),
        )?)
    }

    /// [`quantile`](Self::quantile) of each lane along `axis`, skipping NaN, in place.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[6.0, f64::NAN, 2.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.quantile_axis_skipnan_mut(Ax::<1>, 0.25)?, array![3.0, 4.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `q` is not from 0 to 1, or `axis` has length 0. A lane with only NaN gives NaN.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn quantile_axis_skipnan_mut<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &mut self,
        axis: A,
        q: impl Into<Quantile>,
    ) -> Result<Array<T, Out>, QuantileError>
    where
        Self::Data: DataMut,
    {
        let () = Storable::<T, Out>::CHECK;
        Ok(self.input_mut().one_in_lanes(
            "quantile_axis_skipnan_mut",
            axis,
            Query(OneQuantile::new(q.into())?, Nan::Skip),
        )?)
    }

    /// The quantile for each of `qs`, which may come in any order. For k of them, the time is in proportion
    /// to n·min(k, log n).
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Interpolation::Linear};
    ///
    /// let a = array![6.0, 1.0, 2.0];
    /// assert_eq!(a.quantiles(&[0.25, 0.75], Linear)?, array![1.5, 4.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If one of `qs` is not from 0 to 1, or the array is empty.
    #[inline]
    fn quantiles<E: Extent>(
        &self,
        qs: impl ArrayLike<f64, Shape: Probabilities<Count = E>>,
        interpolation: Interpolation,
    ) -> Result<Array<T, Rank<1, E>>, QuantileError> {
        let () = Storable::<T, Rank<1, E>>::CHECK;
        let () = WorkingCopy::<S>::CHECK;
        several(ArrayView::of(&qs), (interpolation, Nan::Propagate), |query, emit| {
            self.input().select_in_copy(query, emit)
        })
    }

    /// [`quantiles`](Self::quantiles), in place.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Interpolation::Linear};
    ///
    /// let mut a = array![6.0, 1.0, 2.0];
    /// assert_eq!(a.quantiles_mut(&[0.25, 0.75], Linear)?, array![1.5, 4.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If one of `qs` is not from 0 to 1, or the array is empty.
    #[inline]
    fn quantiles_mut<E: Extent>(
        &mut self,
        qs: impl ArrayLike<f64, Shape: Probabilities<Count = E>>,
        interpolation: Interpolation,
    ) -> Result<Array<T, Rank<1, E>>, QuantileError>
    where
        Self::Data: DataMut,
    {
        let () = Storable::<T, Rank<1, E>>::CHECK;
        several(ArrayView::of(&qs), (interpolation, Nan::Propagate), |query, emit| {
            self.input_mut().select_in_place(query, emit)
        })
    }

    /// [`quantiles`](Self::quantiles), skipping NaN.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Interpolation::Linear};
    ///
    /// let a = array![6.0, f64::NAN, 2.0];
    /// assert_eq!(a.quantiles_skipnan(&[0.25, 0.75], Linear)?, array![3.0, 5.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If one of `qs` is not from 0 to 1, or the array is empty or has only NaN.
    #[inline]
    fn quantiles_skipnan<E: Extent>(
        &self,
        qs: impl ArrayLike<f64, Shape: Probabilities<Count = E>>,
        interpolation: Interpolation,
    ) -> Result<Array<T, Rank<1, E>>, QuantileError> {
        let () = Storable::<T, Rank<1, E>>::CHECK;
        let () = WorkingCopy::<S>::CHECK;
        several(ArrayView::of(&qs), (interpolation, Nan::Skip), |query, emit| {
            self.input().select_in_copy(query, emit)
        })
    }

    /// [`quantiles`](Self::quantiles), skipping NaN, in place.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Interpolation::Linear};
    ///
    /// let mut a = array![6.0, f64::NAN, 2.0];
    /// assert_eq!(a.quantiles_skipnan_mut(&[0.25, 0.75], Linear)?, array![3.0, 5.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If one of `qs` is not from 0 to 1, or the array is empty or has only NaN.
    #[inline]
    fn quantiles_skipnan_mut<E: Extent>(
        &mut self,
        qs: impl ArrayLike<f64, Shape: Probabilities<Count = E>>,
        interpolation: Interpolation,
    ) -> Result<Array<T, Rank<1, E>>, QuantileError>
    where
        Self::Data: DataMut,
    {
        let () = Storable::<T, Rank<1, E>>::CHECK;
        several(ArrayView::of(&qs), (interpolation, Nan::Skip), |query, emit| {
            self.input_mut().select_in_place(query, emit)
        })
    }

    /// [`quantiles`](Self::quantiles) of each lane along `axis`.
    /// The quantiles take the place of that axis.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Interpolation::Linear};
    ///
    /// let a = array![[6.0, 1.0, 2.0], [3.0, 7.0, 5.0]];
    /// let quartiles = a.quantiles_axis(Ax::<1>, &[0.25, 0.75], Linear)?;
    /// assert_eq!(quartiles, array![[1.5, 4.0], [4.0, 6.0]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If one of `qs` is not from 0 to 1, or `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn quantiles_axis<A: AxisOf<S, Replaced<E> = Out>, E: Extent, Out: Shape>(
        &self,
        axis: A,
        qs: impl ArrayLike<f64, Shape: Probabilities<Count = E>>,
        interpolation: Interpolation,
    ) -> Result<Array<T, Out>, QuantileError> {
        let () = Storable::<T, Out>::CHECK;
        let () = WorkingCopy::<Rank<1, A::Extent>>::CHECK;
        let along = ("quantiles_axis", self.input().raw_dim(), axis);
        several_along(along, ArrayView::of(&qs), (interpolation, Nan::Propagate), |axis, query, emit| {
            self.input().select_in_copied_lanes::<A::Extent>(axis, query, emit)
        })
    }

    /// [`quantiles`](Self::quantiles) of each lane along `axis`, in place.
    /// The quantiles take the place of that axis.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Interpolation::Linear};
    ///
    /// let mut a = array![[6.0, 1.0, 2.0], [3.0, 7.0, 5.0]];
    /// let quartiles = a.quantiles_axis_mut(Ax::<1>, &[0.25, 0.75], Linear)?;
    /// assert_eq!(quartiles, array![[1.5, 4.0], [4.0, 6.0]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If one of `qs` is not from 0 to 1, or `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn quantiles_axis_mut<A: AxisOf<S, Replaced<E> = Out>, E: Extent, Out: Shape>(
        &mut self,
        axis: A,
        qs: impl ArrayLike<f64, Shape: Probabilities<Count = E>>,
        interpolation: Interpolation,
    ) -> Result<Array<T, Out>, QuantileError>
    where
        Self::Data: DataMut,
    {
        let () = Storable::<T, Out>::CHECK;
        let along = ("quantiles_axis_mut", self.input().raw_dim(), axis);
        several_along(along, ArrayView::of(&qs), (interpolation, Nan::Propagate), |axis, query, emit| {
            self.input_mut().select_in_lanes(axis, query, emit)
        })
    }

    /// [`quantiles`](Self::quantiles) of each lane along `axis`, skipping NaN.
    /// The quantiles take the place of that axis.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Interpolation::Linear};
    ///
    /// let a = array![[6.0, f64::NAN, 2.0], [3.0, 7.0, 5.0]];
    /// let quartiles = a.quantiles_axis_skipnan(Ax::<1>, &[0.25, 0.75], Linear)?;
    /// assert_eq!(quartiles, array![[3.0, 5.0], [4.0, 6.0]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If one of `qs` is not from 0 to 1, or `axis` has length 0. A lane with only NaN gives NaN.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn quantiles_axis_skipnan<A: AxisOf<S, Replaced<E> = Out>, E: Extent, Out: Shape>(
        &self,
        axis: A,
        qs: impl ArrayLike<f64, Shape: Probabilities<Count = E>>,
        interpolation: Interpolation,
    ) -> Result<Array<T, Out>, QuantileError> {
        let () = Storable::<T, Out>::CHECK;
        let () = WorkingCopy::<Rank<1, A::Extent>>::CHECK;
        let along = ("quantiles_axis_skipnan", self.input().raw_dim(), axis);
        several_along(along, ArrayView::of(&qs), (interpolation, Nan::Skip), |axis, query, emit| {
            self.input().select_in_copied_lanes::<A::Extent>(axis, query, emit)
        })
    }

    /// [`quantiles`](Self::quantiles) of each lane along `axis`, skipping NaN, in place.
    /// The quantiles take the place of that axis.
    ///
    /// ```
    /// use rankwise::{prelude::*, stats::Interpolation::Linear};
    ///
    /// let mut a = array![[6.0, f64::NAN, 2.0], [3.0, 7.0, 5.0]];
    /// let quartiles = a.quantiles_axis_skipnan_mut(Ax::<1>, &[0.25, 0.75], Linear)?;
    /// assert_eq!(quartiles, array![[3.0, 5.0], [4.0, 6.0]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If one of `qs` is not from 0 to 1, or `axis` has length 0. A lane with only NaN gives NaN.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn quantiles_axis_skipnan_mut<A: AxisOf<S, Replaced<E> = Out>, E: Extent, Out: Shape>(
        &mut self,
        axis: A,
        qs: impl ArrayLike<f64, Shape: Probabilities<Count = E>>,
        interpolation: Interpolation,
    ) -> Result<Array<T, Out>, QuantileError>
    where
        Self::Data: DataMut,
    {
        let () = Storable::<T, Out>::CHECK;
        let along = ("quantiles_axis_skipnan_mut", self.input().raw_dim(), axis);
        several_along(along, ArrayView::of(&qs), (interpolation, Nan::Skip), |axis, query, emit| {
            self.input_mut().select_in_lanes(axis, query, emit)
        })
    }

    /// The least element at which the weights, added in the order of the elements' values, reach the share `q`
    /// of their total. This is NumPy's `quantile` with `weights` and `method="inverted_cdf"`.
    ///
    /// There is one weight for each element, of any number type, and a whole weight counts like that many
    /// copies. The result is never between two elements, and never one whose weight is zero. It is NaN if any
    /// element is. This sorts a copy of the elements, and adds the weights as `f64`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let (incomes, households) = (array![30.0, 10.0, 20.0], array![1, 5, 2]);
    /// assert_eq!(incomes.weighted_quantile(&households, 0.5)?, 10.0);
    /// assert_eq!(incomes.weighted_quantile(&households, 0.75)?, 20.0);
    /// # Ok::<(), rankwise::stats::WeightedQuantileError>(())
    /// ```
    ///
    /// # Errors
    /// If `q` is not from 0 to 1, the shapes differ, the array is empty, a weight is negative or not finite, or
    /// all are zero.
    #[inline]
    #[doc(alias = "weighted_median", alias = "inverted_cdf")]
    fn weighted_quantile<W: Number, S2: Shape>(
        &self,
        weights: impl ArrayLike<W, Shape = S2>,
        q: f64,
    ) -> Result<T, WeightedQuantileError>
    where
        S: Weights<S2>,
    {
        let () = Scratch::<Weighted<T>, S>::CHECK;
        let mut result = [T::zero()];
        self.input().select_by_weight(
            "weighted_quantile",
            ArrayView::of(&weights),
            Line::new(&[q]),
            &mut result,
        )?;
        Ok(result[0])
    }

    /// The [`weighted_quantile`](Self::weighted_quantile) for each of `qs`, from one sort, with the same errors.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![30, 10, 20].weighted_quantiles([1, 0, 3], [0.0, 0.9])?, array![20, 30]);
    /// # Ok::<(), rankwise::stats::WeightedQuantileError>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`weighted_quantile`](Self::weighted_quantile).
    #[inline]
    fn weighted_quantiles<W: Number, S2: Shape, E: Extent>(
        &self,
        weights: impl ArrayLike<W, Shape = S2>,
        qs: impl ArrayLike<f64, Shape: Probabilities<Count = E>>,
    ) -> Result<Array<T, Rank<1, E>>, WeightedQuantileError>
    where
        S: Weights<S2>,
    {
        let () = Storable::<T, Rank<1, E>>::CHECK;
        let () = Scratch::<Weighted<T>, S>::CHECK;
        let (weights, qs) = (ArrayView::of(&weights), ArrayView::of(&qs));
        let mut result = Array::filled(Rank::<1, E>::from_raw([qs.len()]), T::zero());
        self.input().select_by_weight(
            "weighted_quantiles",
            weights,
            qs.strided().lane(0, 0),
            result.fresh_elements(),
        )?;
        Ok(result)
    }

    /// [`weighted_quantile`](Self::weighted_quantile) of each lane along `axis`, with one weight for each
    /// position, and the same errors.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let table = array![[1, 60], [2, 50], [3, 40]];
    /// assert_eq!(table.weighted_quantile_axis(Ax::<0>, [0.1, 0.2, 0.7], 0.5)?, array![3, 40]);
    /// # Ok::<(), rankwise::stats::WeightedQuantileError>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`weighted_quantile`](Self::weighted_quantile).
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn weighted_quantile_axis<E: Extent + WeightsAlong<S2>, W: Number, S2: Shape, Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out, Extent = E>,
        weights: impl ArrayLike<W, Shape = S2>,
        q: f64,
    ) -> Result<Array<T, Out>, WeightedQuantileError> {
        let () = Storable::<T, Out>::CHECK;
        let () = Scratch::<Weighted<T>, Rank<1, E>>::CHECK;
        let (weights, qs) = (ArrayView::of(&weights), Line::new(core::slice::from_ref(&q)));
        let lanes = WeightedLanes::new("weighted_quantile_axis", self.input(), axis, &weights, qs)?;
        let mut result = self.input().reduce_places(lanes.axis, |_| T::zero());
        let out = result.fresh_elements();
        lanes.select::<E>(|place, _, value| out[place] = value);
        Ok(result)
    }

    /// [`weighted_quantiles`](Self::weighted_quantiles) of each lane along `axis`, with one weight for each
    /// position, and the same errors. The quantiles take the place of that axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let table = array![[1, 60], [2, 50], [3, 40]];
    /// assert_eq!(
    ///     table.weighted_quantiles_axis(Ax::<0>, [1, 2, 7], [0.2, 0.8])?,
    ///     array![[2, 40], [3, 50]]
    /// );
    /// # Ok::<(), rankwise::stats::WeightedQuantileError>(())
    /// ```
    ///
    /// # Errors
    /// Those of [`weighted_quantile`](Self::weighted_quantile).
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn weighted_quantiles_axis<
        E: Extent + WeightsAlong<S2>,
        W: Number,
        S2: Shape,
        Count: Extent,
        Out: Shape,
    >(
        &self,
        axis: impl AxisOf<S, Replaced<Count> = Out, Extent = E>,
        weights: impl ArrayLike<W, Shape = S2>,
        qs: impl ArrayLike<f64, Shape: Probabilities<Count = Count>>,
    ) -> Result<Array<T, Out>, WeightedQuantileError> {
        let () = Storable::<T, Out>::CHECK;
        let () = Scratch::<Weighted<T>, Rank<1, E>>::CHECK;
        let (weights, qs) = (ArrayView::of(&weights), ArrayView::of(&qs));
        let lanes = WeightedLanes::new(
            "weighted_quantiles_axis",
            self.input(),
            axis,
            &weights,
            qs.strided().lane(0, 0),
        )?;
        let (replaced, mut result) =
            ReplacedAxis::make(self.input().raw_dim(), lanes.axis, qs.len(), T::zero());
        let out = result.fresh_elements();
        lanes.select::<E>(|place, index, value| out[replaced.of(place, index)] = value);
        Ok(result)
    }
}

impl<T: Number, S: Shape, D: Data<Elem = T, Shape = S>> QuantileExt<T, S> for ArrayBase<T, D> {}

impl<T: Number, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    #[inline]
    fn one_in_copy(&self, query: Query<impl Wanted>) -> Result<T, EmptyInput> {
        let mut result = T::zero();
        self.select_in_copy(query, |_, value| result = value).map(|()| result)
    }

    #[inline]
    fn one_in_place(&mut self, query: Query<impl Wanted>) -> Result<T, EmptyInput>
    where
        D: DataMut,
    {
        let mut result = T::zero();
        self.select_in_place(query, |_, value| result = value).map(|()| result)
    }

    #[inline]
    #[track_caller]
    fn one_in_copied_lanes<E: Extent, Out: Shape>(
        &self,
        operation: &'static str,
        axis: impl AxisArg,
        query: Query<impl Wanted>,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let axis = self.nonempty_axis(operation, axis)?;
        let mut result = self.reduce_places(axis, |_| T::zero());
        let out = result.fresh_elements();
        self.select_in_copied_lanes::<E>(axis, query, |place, _, value| out[place] = value);
        Ok(result)
    }

    #[inline]
    #[track_caller]
    fn one_in_lanes<Out: Shape>(
        &mut self,
        operation: &'static str,
        axis: impl AxisArg,
        query: Query<impl Wanted>,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        D: DataMut,
    {
        let axis = self.nonempty_axis(operation, axis)?;
        let mut result = self.reduce_places(axis, |_| T::zero());
        let out = result.fresh_elements();
        self.select_in_lanes(axis, query, |place, _, value| out[place] = value);
        Ok(result)
    }
}

/// The quantiles `qs`, which `select` finds and gives out by their number.
#[inline]
fn several<T: Number, E: Extent>(
    qs: ArrayView<'_, f64, impl Shape>,
    (interpolation, nan): (Interpolation, Nan),
    select: impl FnOnce(Query<Several<'_>>, &mut dyn FnMut(usize, T)) -> Result<(), EmptyInput>,
) -> Result<Array<T, Rank<1, E>>, QuantileError> {
    let query = Query(Several::new(qs.strided().lane(0, 0), interpolation)?, nan);
    let mut result = Array::filled(Rank::<1, E>::from_raw([qs.len()]), T::zero());
    let out = result.fresh_elements();
    select(query, &mut |index, value| out[index] = value)?;
    Ok(result)
}

/// [`several`] for each lane along an axis of `shape`. `select` also gives the place of the lane.
#[inline]
#[track_caller]
fn several_along<T: Number, Out: Shape>(
    (operation, shape, axis): (&'static str, impl Shape, impl AxisArg),
    qs: ArrayView<'_, f64, impl Shape>,
    (interpolation, nan): (Interpolation, Nan),
    select: impl FnOnce(usize, Query<Several<'_>>, &mut dyn FnMut(usize, usize, T)),
) -> Result<Array<T, Out>, QuantileError> {
    let query = Query(Several::new(qs.strided().lane(0, 0), interpolation)?, nan);
    let axis = axis.within(operation, shape.lens()).or_panic();
    if shape.lens()[axis] == 0 {
        return Err(EmptyInput.into());
    }
    let (replaced, mut result) = ReplacedAxis::make(shape, axis, qs.len(), T::zero());
    let out = result.fresh_elements();
    select(axis, query, &mut |place, index, value| out[replaced.of(place, index)] = value);
    Ok(result)
}
