//! Reductions over several axes, and those that keep their axes.

use super::{EmptyInput, ExtremaExt, Number, QuantileExt, SummaryStatisticsExt};
use crate::iter::{Subviews, Zip};
use crate::ops::AsType;
use crate::shape::rules::{AxesOf, AxisOf};
use crate::shape::{AxisSet, OrPanic, Positions, Sealed};
use crate::storage::{Owned, Storable, rearrange_if_possible};
use crate::{Array, ArrayBase, ArrayView, AxisArg, Data, Dyn, Extent, Shape};
use core::marker::PhantomData;
use core::ops::{Div, Mul};
use num_traits::{Float, One, Zero};

const OPERATION: &str = "over";

/// # Reducing over several axes
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// Chooses axes to reduce over: one, a tuple of up to four, or a `&[Axis]`. [`Over`] has the reductions.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let images = array![[[1.0, 10.0], [2.0, 20.0]], [[3.0, 30.0], [6.0, 60.0]]];
    /// assert_eq!(images.over((Ax::<0>, Ax::<1>)).mean()?, array![3.0, 30.0]);
    ///
    /// let table = array![[1.0, 3.0], [2.0, 2.0]];
    /// let totals: Array<f64, Shape![2, unit]> = table.over(Ax::<1>).keepdims().sum();
    /// assert_eq!(table / totals, array![[0.25, 0.75], [0.5, 0.5]]);
    /// # Ok::<(), rankwise::stats::EmptyInput>(())
    /// ```
    ///
    /// # Panics
    /// If an axis is out of range or is named twice.
    #[inline]
    #[track_caller]
    #[doc(alias = "keepdims", alias = "sum_axes", alias = "mean_axes", alias = "apply_over_axes")]
    pub fn over<Out: Shape, Kept: Shape>(
        &self,
        axes: impl AxesOf<S, Removed = Out, Kept = Kept>,
    ) -> Over<'_, T, S, Out, Kept> {
        let axes = axes.to_set(OPERATION, self.shape()).or_panic();
        Over { array: self.view(), axes, keep: false, results: PhantomData }
    }
}

/// An array of shape `S` and the axes to reduce it over, from [`over`](ArrayBase::over).
///
/// The elements that share an index on all other axes are a group, and each reduction gives one value for
/// each group, in an array of shape `Out`. It means what the method of that name means for a whole array,
/// is as accurate, and does not copy the array to bring a group together. [`map`](Self::map) and
/// [`try_map`](Self::try_map) apply any other reduction.
///
/// The statistics fail with [`EmptyInput`] if one of the axes has length 0. If one stride steps through a
/// group, as it does for a single axis, the cost is that of the `_axis` form. Otherwise the groups are
/// reduced one by one, which is slower when they interleave in memory.
#[must_use = "this only chooses the axes; call a reduction such as `sum`"]
pub struct Over<'a, T, S: Shape, Out, Kept> {
    array: ArrayView<'a, T, S>,
    axes: AxisSet,
    keep: bool,
    results: PhantomData<(Out, Kept)>,
}

/// Each reduction as its `_axis` form, if the groups are lanes, and otherwise as its plain form.
macro_rules! reductions {
    ($each:ident: $($(#[$doc:meta])* fn $name:ident, $along:ident($($argument:ident)?) -> $result:ty where [$($bound:tt)*], $check:expr;)*) => {$(
        $(#[$doc])*
        #[inline]
        #[track_caller]
        pub fn $name(self $(, $argument: T)?) -> $result
        where
            T: $($bound)*,
        {
            let () = $check;
            match self.as_lanes() {
                Some((lanes, axis)) => lanes.$along(axis $(, $argument)?),
                None => self.$each(|group| group.$name($($argument)?)),
            }
        }
    )*};
}

impl<'a, T, S: Shape, Out: Shape, Kept: Shape> Over<'a, T, S, Out, Kept> {
    /// Keeps each reduced axis in the result, with length 1, so that it broadcasts against the array. An
    /// `Ax::<K>` becomes [`Unit`](crate::Unit). Code that is generic over the shape calls `broadcast`:
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// type Outcome<T> = Result<T, Box<dyn std::error::Error>>;
    ///
    /// fn softmax<S: Shape>(x: ArrayView<f64, S>, axis: Axis) -> Outcome<Array<f64, S>> {
    ///     let peaks = x.over(axis).keepdims().max()?;
    ///     let weights = (x - peaks.broadcast(x.raw_dim())?).exp();
    ///     let totals = weights.over(axis).keepdims().sum();
    ///     Ok(weights / totals.broadcast(x.raw_dim())?)
    /// }
    ///
    /// assert_eq!(
    ///     softmax(array![[7.0, 7.0], [0.0, 900.0]].view(), Axis(1))?,
    ///     array![[0.5, 0.5], [0.0, 1.0]]
    /// );
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    #[doc(alias = "keepdim", alias = "keep_axis")]
    pub fn keepdims(self) -> Over<'a, T, S, Kept, Kept> {
        Over { array: self.array, axes: self.axes, keep: true, results: PhantomData }
    }

    /// What `reduce` returns for each group. A group has the array's rank, with length 1 on the other axes.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[[1, 9], [2, 8]], [[3, 7], [4, 6]]];
    /// assert_eq!(
    ///     a.over((Ax::<1>, Ax::<2>)).map(|group| group.greater(7).count_nonzero()),
    ///     array![2, 0]
    /// );
    /// assert_eq!(
    ///     a.over(Ax::<2>).keepdims().try_map(|lane| lane.quantile(1.0))?.shape(),
    ///     [2, 2, 1]
    /// );
    /// # Ok::<(), rankwise::stats::QuantileError>(())
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn map<U>(self, reduce: impl FnMut(ArrayView<'a, T, S::Loose>) -> U) -> Array<U, Out> {
        let () = Storable::<U, Out>::CHECK;
        Zip::from(self.groups()).map_collect(reduce)
    }

    /// [`map`](Self::map) for a reduction that can fail, such as any statistic.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.over(Ax::<1>).try_map(|row| row.quantile(0.25))?, array![1.5, 4.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// The first error in row-major order.
    #[inline]
    #[track_caller]
    pub fn try_map<U, E>(
        self,
        mut reduce: impl FnMut(ArrayView<'a, T, S::Loose>) -> Result<U, E>,
    ) -> Result<Array<U, Out>, E> {
        let () = Storable::<U, Out>::CHECK;
        let shape = Zip::from(self.groups()).raw_dim();
        let results = Owned::try_build(shape, |filler| {
            self.groups().try_for_each(|group| reduce(group).map(|value| filler.push(value)))
        });
        results.map(ArrayBase::new)
    }

    reductions! { map:
        /// The sum of each group.
        ///
        /// ```
        /// use rankwise::prelude::*;
        ///
        /// let a = array![[[1, 9], [2, 8]], [[7, 4], [3, 6]]];
        /// assert_eq!(a.over((Ax::<1>, Ax::<2>)).sum(), array![20, 20]);
        /// ```
        #[must_use]
        fn sum, sum_axis() -> Array<T, Out> where [Clone + Zero],
            Storable::<T, Out>::CHECK;
        /// The product of each group, in no fixed order.
        ///
        /// ```
        /// use rankwise::prelude::*;
        ///
        /// let a = array![[[1, 9], [2, 8]], [[7, 4], [3, 6]]];
        /// assert_eq!(a.over((Ax::<1>, Ax::<2>)).product(), array![144, 504]);
        /// ```
        #[must_use]
        fn product, product_axis() -> Array<T, Out> where [Clone + Mul<Output = T> + One],
            Storable::<T, Out>::CHECK;
        /// Whether some element of each group is true.
        ///
        /// ```
        /// use rankwise::prelude::*;
        ///
        /// let a = array![[[1, 9], [2, 8]], [[7, 4], [3, 6]]];
        /// assert_eq!(a.greater(8).over((Ax::<1>, Ax::<2>)).any(), array![true, false]);
        /// ```
        #[must_use]
        fn any, any_axis() -> Array<bool, Out> where [Default + PartialEq],
            Storable::<bool, Out>::CHECK;
        /// Whether every element of each group is true.
        ///
        /// ```
        /// use rankwise::prelude::*;
        ///
        /// let a = array![[[1, 9], [2, 8]], [[7, 4], [3, 6]]];
        /// assert_eq!(a.greater(2).over((Ax::<1>, Ax::<2>)).all(), array![false, true]);
        /// ```
        #[must_use]
        fn all, all_axis() -> Array<bool, Out> where [Default + PartialEq],
            Storable::<bool, Out>::CHECK;
        /// The number of true elements in each group.
        ///
        /// ```
        /// use rankwise::prelude::*;
        ///
        /// let a = array![[[1, 9], [2, 8]], [[7, 4], [3, 6]]];
        /// assert_eq!(a.greater(3).over((Ax::<1>, Ax::<2>)).count_nonzero(), array![2, 3]);
        /// ```
        #[must_use]
        fn count_nonzero, count_nonzero_axis() -> Array<usize, Out> where [Default + PartialEq],
            Storable::<usize, Out>::CHECK;
    }

    /// The sum of each group as a `U`, like [`sum_as`](ArrayBase::sum_as).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let image = array![[[200_u8, 1], [100, 2]], [[250, 3], [50, 4]]];
    /// assert_eq!(image.over((Ax::<0>, Ax::<1>)).sum_as::<u32>(), array![600, 10]);
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn sum_as<U: Copy + Zero>(self) -> Array<U, Out>
    where
        T: AsType<U>,
    {
        let () = Storable::<U, Out>::CHECK;
        match self.as_lanes() {
            Some((lanes, axis)) => lanes.sum_axis_as(axis),
            None => self.map(|group| group.sum_as()),
        }
    }

    reductions! { statistic:
        /// The mean of each group.
        ///
        /// ```
        /// use rankwise::prelude::*;
        ///
        /// let a = array![[[1.0, 1.0], [5.0, 5.0]], [[2.0, 8.0], [2.0, 8.0]]];
        /// assert_eq!(a.over((Ax::<1>, Ax::<2>)).mean()?, array![3.0, 5.0]);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        ///
        /// # Errors
        /// If one of the axes has length 0.
        fn mean, mean_axis() -> Result<Array<T, Out>, EmptyInput> where [Clone + Zero + One + Div<Output = T>],
            Storable::<T, Out>::CHECK;
        /// The variance of each group, with `ddof` fewer degrees of freedom than elements.
        ///
        /// ```
        /// use rankwise::prelude::*;
        ///
        /// let a = array![[[1.0, 1.0], [5.0, 5.0]], [[2.0, 8.0], [2.0, 8.0]]];
        /// assert_eq!(a.over((Ax::<1>, Ax::<2>)).var(0.0)?, array![4.0, 9.0]);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        ///
        /// # Errors
        /// If one of the axes has length 0.
        fn var, var_axis(ddof) -> Result<Array<T, Out>, EmptyInput> where [Float],
            Storable::<T, Out>::CHECK;
        /// The standard deviation of each group, with `ddof` fewer degrees of freedom than elements.
        ///
        /// ```
        /// use rankwise::prelude::*;
        ///
        /// let a = array![[[1.0, 1.0], [5.0, 5.0]], [[2.0, 8.0], [2.0, 8.0]]];
        /// assert_eq!(a.over((Ax::<1>, Ax::<2>)).std(0.0)?, array![2.0, 3.0]);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        ///
        /// # Errors
        /// If one of the axes has length 0.
        fn std, std_axis(ddof) -> Result<Array<T, Out>, EmptyInput> where [Float],
            Storable::<T, Out>::CHECK;
        /// The least element of each group.
        ///
        /// ```
        /// use rankwise::prelude::*;
        ///
        /// let a = array![[[1, 9], [2, 8]], [[7, 4], [3, 6]]];
        /// assert_eq!(a.over((Ax::<1>, Ax::<2>)).min()?, array![1, 3]);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        ///
        /// # Errors
        /// If one of the axes has length 0.
        fn min, min_axis() -> Result<Array<T, Out>, EmptyInput> where [Clone + PartialOrd],
            Storable::<T, Out>::CHECK;
        /// The greatest element of each group.
        ///
        /// ```
        /// use rankwise::prelude::*;
        ///
        /// let a = array![[[1, 9], [2, 8]], [[7, 4], [3, 6]]];
        /// assert_eq!(a.over((Ax::<1>, Ax::<2>)).max()?, array![9, 7]);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        ///
        /// # Errors
        /// If one of the axes has length 0.
        fn max, max_axis() -> Result<Array<T, Out>, EmptyInput> where [Clone + PartialOrd],
            Storable::<T, Out>::CHECK;
        /// The median of each group.
        ///
        /// ```
        /// use rankwise::prelude::*;
        ///
        /// let a = array![[[1, 9], [2, 8]], [[7, 4], [3, 6]]];
        /// assert_eq!(a.over((Ax::<1>, Ax::<2>)).median()?, array![5, 5]);
        /// # Ok::<(), Box<dyn std::error::Error>>(())
        /// ```
        ///
        /// # Errors
        /// If one of the axes has length 0.
        #[cfg(feature = "alloc")]
        fn median, median_axis() -> Result<Array<T, Out>, EmptyInput> where [Number],
            Storable::<T, Out>::CHECK;
    }

    /// The median of each group, found in an inline copy of the array.
    #[cfg(not(feature = "alloc"))]
    #[inline]
    #[track_caller]
    pub fn median(self) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Number,
    {
        let () = Storable::<T, Out>::CHECK;
        let mut copy = self.array.to_owned();
        let mut copies: Subviews<crate::ArrayViewMut<'_, T, S::Loose>, Out> =
            Subviews::cut(OPERATION, copy.view_mut(), |layout| {
                layout.groups(OPERATION, self.axes, self.keep)
            });
        self.statistic(|_| copies.next().ok_or(EmptyInput)?.median_mut())
    }

    /// The position of the least element in each group, counted in row-major order.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[[1, 9], [2, 8]], [[7, 4], [3, 6]]];
    /// assert_eq!(a.over((Ax::<1>, Ax::<2>)).argmin()?, array![0, 2]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If one of the axes has length 0.
    #[inline]
    #[track_caller]
    pub fn argmin(self) -> Result<Array<usize, Out>, EmptyInput>
    where
        T: Clone + PartialOrd,
    {
        let () = Storable::<usize, Out>::CHECK;
        match self.as_lanes().filter(|_| self.axes.len() == 1) {
            Some((lanes, axis)) => lanes.argmin_axis(axis),
            None => self.statistic(|group| group.argmin().map(|index| row_major(index, group.shape()))),
        }
    }

    /// The position of the greatest element in each group, counted in row-major order.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[[1, 9], [2, 8]], [[7, 4], [3, 6]]];
    /// assert_eq!(a.over((Ax::<1>, Ax::<2>)).argmax()?, array![1, 0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If one of the axes has length 0.
    #[inline]
    #[track_caller]
    pub fn argmax(self) -> Result<Array<usize, Out>, EmptyInput>
    where
        T: Clone + PartialOrd,
    {
        let () = Storable::<usize, Out>::CHECK;
        match self.as_lanes().filter(|_| self.axes.len() == 1) {
            Some((lanes, axis)) => lanes.argmax_axis(axis),
            None => self.statistic(|group| group.argmax().map(|index| row_major(index, group.shape()))),
        }
    }

    /// `try_map` that also fails for empty groups when there are none of them, as the `_axis` forms do.
    #[inline]
    #[track_caller]
    fn statistic<U>(
        self,
        reduce: impl FnMut(ArrayView<'a, T, S::Loose>) -> Result<U, EmptyInput>,
    ) -> Result<Array<U, Out>, EmptyInput> {
        let is_empty = |(axis, &len): (usize, &usize)| len == 0 && self.axes.contains(axis);
        if self.array.shape().iter().enumerate().any(is_empty) {
            Err(EmptyInput)
        } else {
            self.try_map(reduce)
        }
    }

    #[inline]
    fn groups(&self) -> Subviews<ArrayView<'a, T, S::Loose>, Out> {
        Subviews::cut(OPERATION, self.array, |layout| layout.groups(OPERATION, self.axes, self.keep))
    }

    /// The result's axes and then one along which the groups lie, if strides can express that.
    #[inline]
    #[allow(clippy::type_complexity)]
    fn as_lanes(&self) -> Option<(ArrayView<'a, T, Out::Larger>, GroupAxis<Out>)> {
        let lanes = rearrange_if_possible::<_, _, Out::Larger>(OPERATION, self.array.data, |region| {
            Ok(region.groups_as_lanes(self.axes, self.keep))
        });
        let lanes = ArrayBase::new(lanes.or_panic()?);
        Some((lanes, GroupAxis(lanes.ndim() - 1, PhantomData)))
    }
}

impl<T, S: Shape, Out, Kept> Clone for Over<'_, T, S, Out, Kept> {
    #[inline]
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, S: Shape, Out, Kept> Copy for Over<'_, T, S, Out, Kept> {}

impl<T, S: Shape, Out, Kept> core::fmt::Debug for Over<'_, T, S, Out, Kept> {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        let mut fields = f.debug_struct("Over");
        fields.field("shape", &self.array.shape()).field("keepdims", &self.keep).finish_non_exhaustive()
    }
}

#[inline]
fn row_major(index: impl Positions, lens: &[usize]) -> usize {
    index.with_positions(|index| index.iter().zip(lens).fold(0, |before, (at, len)| before * len + at))
}

/// The axis that [`Over::as_lanes`] adds. Reducing it gives `Out` itself, which may be inline.
#[derive(Clone, Copy)]
struct GroupAxis<Out>(usize, PhantomData<Out>);

impl<Out> Sealed for GroupAxis<Out> {}

impl<Out: Shape> AxisArg for GroupAxis<Out> {
    #[inline]
    fn index(self) -> usize {
        self.0
    }
}

#[diagnostic::do_not_recommend]
impl<Out: Shape> AxisOf<Out::Larger> for GroupAxis<Out> {
    type Extent = Dyn;
    type Removed = Out;
    type Replaced<E: Extent> = Out::Larger;
}
