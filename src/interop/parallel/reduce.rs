//! Reductions along an axis on several threads.
#![forbid(unsafe_code)]

use super::lanes::{Effort, Lanes, Parts};
use crate::array::{Array, ArrayBase, ArrayView};
use crate::iter::Zip;
use crate::kernels::moments::central::Powers;
use crate::kernels::moments::columns::Spread;
use crate::kernels::moments::means::Mean;
use crate::kernels::moments::pooled::{SecondMoments, pooled};
use crate::kernels::number::float;
use crate::kernels::order::extrema::{Extreme, MAX, MIN, PositionOfExtreme};
use crate::kernels::reduction::axis::{Family, Reduction};
use crate::kernels::reduction::folds::{InOrder, LaneProduct};
use crate::kernels::strided::Line;
use crate::kernels::sum::float::{checked_mean, float_quotient};
use crate::kernels::sum::total::Sum;
use crate::same_type::{is_primitive, return_if_float};
use crate::shape::rules::AxisOf;
use crate::shape::{Axis, Extent, Rank, Shape};
use crate::stats::{
    EmptyInput, ExtremaExt, Number, Quantile, QuantileError, QuantileExt, SummaryStatisticsExt,
};
use crate::storage::{Data, Filler, Storable};
use core::cell::Cell;
use core::ops::{Div, Mul};
use core::slice::from_ref;
use num_traits::{Float, One, Zero};

const CHECKED: &str = "the arguments are valid, and the lanes are not empty";

/// # Along an axis, on several threads
///
/// Each has the result type, the errors and the panics of its serial form, and the same bits for any number of
/// threads. See [`parallel`](crate::parallel#rounding) for where those are the serial bits. A small array is reduced on
/// the calling thread.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// [`sum_axis`](Self::sum_axis) on several threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 5, 3], [4, 2, 6]];
    /// assert_eq!(a.par_sum_axis(Ax::<0>), array![5, 7, 9]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    #[must_use]
    pub fn par_sum_axis<Out: Shape>(&self, axis: impl AxisOf<S, Removed = Out>) -> Array<T, Out>
    where
        T: Clone + Zero + Send + Sync,
    {
        let () = Storable::<T, Out>::CHECK;
        match self.shared_lanes(axis, Effort::Sum) {
            Some(lanes) => lanes.reduce_twice(Sum, sum_may_have_overflowed),
            None => self.sum_axis(axis),
        }
    }

    /// [`product_axis`](Self::product_axis) on several threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 5, 3], [4, 2, 6]];
    /// assert_eq!(a.par_product_axis(Ax::<1>), array![15, 48]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    #[must_use]
    pub fn par_product_axis<Out: Shape>(&self, axis: impl AxisOf<S, Removed = Out>) -> Array<T, Out>
    where
        T: Clone + Mul<Output = T> + One + Send + Sync,
    {
        let () = Storable::<T, Out>::CHECK;
        match self.shared_lanes(axis, Effort::Sum) {
            Some(lanes) => lanes.reduce_twice(LaneProduct, product_may_have_overflowed),
            None => self.product_axis(axis),
        }
    }

    /// [`mean_axis`](SummaryStatisticsExt::mean_axis) on several threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.par_mean_axis(Ax::<1>)?, array![3.0, 5.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    pub fn par_mean_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Clone + Zero + One + Div<Output = T> + Send + Sync,
    {
        let () = Storable::<T, Out>::CHECK;
        match self.shared_lanes(axis, Effort::Sum) {
            Some(lanes) => Ok(lanes.mean()),
            None => self.mean_axis(axis),
        }
    }

    /// [`var_axis`](SummaryStatisticsExt::var_axis) on several threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.par_var_axis(Ax::<1>, 1.0)?, array![7.0, 4.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    pub fn par_var_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
        ddof: T,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Float + Send + Sync,
    {
        let () = Storable::<T, Out>::CHECK;
        match self.shared_lanes(axis, Effort::Sum) {
            Some(lanes) => Ok(lanes.spread(Spread::Variance, ddof)),
            None => self.var_axis(axis, ddof),
        }
    }

    /// [`std_axis`](SummaryStatisticsExt::std_axis) on several threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.par_std_axis(Ax::<0>, 0.0)?, array![1.0, 1.5, 0.5]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    pub fn par_std_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
        ddof: T,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Float + Send + Sync,
    {
        let () = Storable::<T, Out>::CHECK;
        match self.shared_lanes(axis, Effort::Sum) {
            Some(lanes) => Ok(lanes.spread(Spread::Deviation, ddof)),
            None => self.std_axis(axis, ddof),
        }
    }

    /// [`min_axis`](ExtremaExt::min_axis) on several threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 5, 3], [4, 2, 6]];
    /// assert_eq!(a.par_min_axis(Ax::<0>)?, array![1, 2, 3]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    pub fn par_min_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Clone + PartialOrd + Send + Sync,
    {
        let () = Storable::<T, Out>::CHECK;
        match self.shared_lanes(axis, Effort::Sum) {
            Some(lanes) => Ok(lanes.extreme(MIN)),
            None => self.min_axis(axis),
        }
    }

    /// [`argmin_axis`](ExtremaExt::argmin_axis) on several threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 5, 3], [4, 2, 6]];
    /// assert_eq!(a.par_argmin_axis(Ax::<0>)?, array![0, 1, 0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    pub fn par_argmin_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
    ) -> Result<Array<usize, Out>, EmptyInput>
    where
        T: Clone + PartialOrd + Send + Sync,
    {
        let () = Storable::<usize, Out>::CHECK;
        match self.shared_lanes(axis, Effort::Sum) {
            Some(lanes) => Ok(lanes.positions(MIN)),
            None => self.argmin_axis(axis),
        }
    }

    /// [`max_axis`](ExtremaExt::max_axis) on several threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 5, 3], [4, 2, 6]];
    /// assert_eq!(a.par_max_axis(Ax::<0>)?, array![4, 5, 6]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    pub fn par_max_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Clone + PartialOrd + Send + Sync,
    {
        let () = Storable::<T, Out>::CHECK;
        match self.shared_lanes(axis, Effort::Sum) {
            Some(lanes) => Ok(lanes.extreme(MAX)),
            None => self.max_axis(axis),
        }
    }

    /// [`argmax_axis`](ExtremaExt::argmax_axis) on several threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 5, 3], [4, 2, 6]];
    /// assert_eq!(a.par_argmax_axis(Ax::<0>)?, array![1, 0, 1]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    pub fn par_argmax_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
    ) -> Result<Array<usize, Out>, EmptyInput>
    where
        T: Clone + PartialOrd + Send + Sync,
    {
        let () = Storable::<usize, Out>::CHECK;
        match self.shared_lanes(axis, Effort::Sum) {
            Some(lanes) => Ok(lanes.positions(MAX)),
            None => self.argmax_axis(axis),
        }
    }

    /// [`median_axis`](QuantileExt::median_axis) on several threads. A lane is never shared between threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.par_median_axis(Ax::<1>)?, array![2.0, 5.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    pub fn par_median_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Number + Send + Sync,
    {
        let () = Storable::<T, Out>::CHECK;
        let Some(lanes) = self.shared_lanes(axis, Effort::Selection) else { return self.median_axis(axis) };
        let axis = Axis(lanes.axis);
        Ok(lanes.whole(&|view, results| push_all(view.median_axis(axis).expect(CHECKED), results)))
    }

    /// [`quantile_axis`](QuantileExt::quantile_axis) on several threads. A lane is never shared between threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1.0, 2.0, 6.0], [3.0, 5.0, 7.0]];
    /// assert_eq!(a.par_quantile_axis(Ax::<1>, 0.75)?, array![4.0, 6.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `q` is not from 0 to 1, or `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    pub fn par_quantile_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
        q: impl Into<Quantile>,
    ) -> Result<Array<T, Out>, QuantileError>
    where
        T: Number + Send + Sync,
    {
        let () = Storable::<T, Out>::CHECK;
        let q: Quantile = q.into();
        let Some(lanes) = self.shared_lanes(axis, Effort::Selection) else {
            return self.quantile_axis(axis, q);
        };
        // One element is enough to have `q` checked.
        ArrayView::from_array(&[T::zero()]).quantile(q)?;
        let axis = Axis(lanes.axis);
        Ok(lanes.whole(&|view, results| push_all(view.quantile_axis(axis, q).expect(CHECKED), results)))
    }

    /// [`fold_axis`](Self::fold_axis) on several threads. One thread folds a lane, from its start to its end.
    ///
    /// Down the columns of a narrow row-major table every thread reads all the rows, so only a slow `f` gains.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 5, 3], [4, 2, 6]];
    /// assert_eq!(a.par_fold_axis(Ax::<1>, 0, |n, digit| 10 * n + digit), array![153, 426]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    #[must_use]
    pub fn par_fold_axis<U: Clone + Send + Sync, Out: Shape>(
        &self,
        axis: impl AxisOf<S, Removed = Out>,
        initial: U,
        f: impl Fn(&U, &T) -> U + Sync,
    ) -> Array<U, Out>
    where
        T: Sync,
    {
        let () = Storable::<U, Out>::CHECK;
        let Some(lanes) = self.shared_lanes(axis, Effort::Fold) else {
            return self.fold_axis(axis, initial, f);
        };
        lanes.reduce(InOrder(&initial, &f))
    }

    /// [`map_axis`](Self::map_axis) on several threads. It uses them however small the array is,
    /// since `f` may take long.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 5, 3], [4, 2, 6]];
    /// assert_eq!(a.par_map_axis(Ax::<0>, |column| column[1] - column[0]), array![3, -3, 3]);
    /// ```
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[track_caller]
    #[must_use]
    pub fn par_map_axis<'a, U: Send, E: Extent, Out: Shape>(
        &'a self,
        axis: impl AxisOf<S, Extent = E, Removed = Out>,
        f: impl Fn(ArrayView<'a, T, Rank<1, E>>) -> U + Sync,
    ) -> Array<U, Out>
    where
        T: Sync + 'a,
    {
        let () = Storable::<U, Out>::CHECK;
        Zip::from(self.view().cut_lanes::<E, Out>("map_axis", axis)).par_map_collect(f)
    }
}

impl<T: Clone + Send + Sync, L: Shape, Out: Shape> Lanes<'_, T, L, Out> {
    #[track_caller]
    fn mean(&self) -> Array<T, Out>
    where
        T: Zero + One + Div<Output = T>,
    {
        // Only floats go by way of the total. That of integers could overflow.
        if <Mean as Reduction<T>>::family() != Family::Totals || !self.are_few() {
            return self.reduce(Mean);
        }
        self.reduce_parts(Sum, &|Parts { lane, found }| {
            return_if_float!(T, |same| {
                let mean = float_quotient(Line::new(same.slice(found)).into(), float(lane.len()));
                let is_spoiled = same.slice(found).iter().any(|part| part.is_nan());
                same.back(if is_spoiled { mean } else { checked_mean(lane.cast(same), mean) })
            });
            unreachable!("only floats are cut")
        })
    }

    #[track_caller]
    fn spread(&self, spread: Spread, ddof: T) -> Array<T, Out>
    where
        T: Float,
    {
        if self.are_few() {
            return self
                .reduce_parts(SecondMoments, &|parts| spread.read(pooled(parts.lane, parts.found), ddof));
        }
        let axis = self.axis;
        self.whole(&|view, results| view.push_reduced(axis, spread.of(Powers::<2>, ddof), results))
    }

    #[track_caller]
    fn positions<const UP: bool>(&self, sought: Extreme<UP, false>) -> Array<usize, Out>
    where
        T: PartialOrd,
    {
        let axis = self.axis;
        let locate = |view: ArrayView<'_, T, L>, results: &mut Filler<'_, usize>| {
            view.push_reduced(axis, PositionOfExtreme(sought, &Cell::new(true)), results);
        };
        // Among other types some elements may have no order, and then the best depends on the cuts.
        if !is_primitive::<T>() || !self.are_few() {
            return self.whole(&locate);
        }
        self.in_parts(&locate, &|parts| {
            let positions =
                parts.found.iter().enumerate().map(|(part, position)| parts.start(part) + position);
            let better =
                |best, next| if sought.beats(parts.lane.at(next), parts.lane.at(best)) { next } else { best };
            positions.reduce(better).expect(CHECKED)
        })
    }
}

/// A part can overflow where the whole lane does not. That never makes the part NaN.
fn sum_may_have_overflowed<T>(joined: &T, parts: &[T]) -> bool {
    return_if_float!(T, |same| {
        !same.slice(from_ref(joined))[0].is_finite() && !same.slice(parts).iter().any(|part| part.is_nan())
    });
    false
}

/// An infinite part would spoil a product that another has made zero.
fn product_may_have_overflowed<T>(joined: &T, _: &[T]) -> bool {
    return_if_float!(T, |same| same.slice(from_ref(joined))[0].is_nan());
    false
}

fn push_all<U: Clone, S: Shape>(elements: Array<U, S>, results: &mut Filler<'_, U>) {
    results.push_view(elements.view().data);
}
