//! The least and the greatest element, and where they are.

use super::EmptyInput;
use super::input::Input;
use crate::iter::Zip;
use crate::kernels::number::is_nan;
use crate::kernels::order::extrema::{Extreme, MAX, MAX_NUMBER, MIN, MIN_NUMBER, PositionOfExtreme};
use crate::kernels::strided::{Line, VECTORS};
use crate::layout::unravel;
use crate::same_type::is_primitive;
use crate::shape::rules::AxisOf;
use crate::shape::{Axis, Dyn, is_inline};
use crate::storage::Storable;
use crate::{Array, ArrayBase, Data, Shape};
use core::cell::Cell;

/// The least and the greatest element of an array, and their indices. This trait is sealed.
///
/// As in NumPy, a NaN is both the least and the greatest element, unless a `_skipnan` form leaves it
/// out. Of equal elements, the index is that of the first in row-major order, whatever the layout.
///
/// Only an element that differs from itself counts as NaN. So `_skipnan` does not leave out the `None` of an
/// `Option`, which is less than every `Some`. Map it to NaN first, or use `iter().flatten()`.
///
/// An `_axis` form gives an array without that axis. With `Ax::<K>` or a name, the other lengths stay in its
/// type.
///
/// ```
/// use rankwise::prelude::*;
///
/// let a = array![[3.0, f64::NAN], [-2.0, 7.0]];
/// assert!(a.min()?.is_nan());
/// assert_eq!(a.min_skipnan()?, -2.0);
/// assert_eq!(a.argmax_skipnan()?, (1, 1));
/// assert_eq!(a.max_axis_skipnan(Ax::<1>)?, array![3.0, 7.0]);
/// # Ok::<(), rankwise::stats::EmptyInput>(())
/// ```
///
/// # Errors
/// `EmptyInput` if the array, or the axis of an `_axis` form, is empty, or if skipping NaN leaves nothing.
/// But `min_axis_skipnan` and `max_axis_skipnan` give NaN for a lane that has no number.
///
/// # Panics
/// The `_axis` forms panic if the axis is out of range.
pub trait ExtremaExt<T: Clone + PartialOrd, S: Shape>: Input<T, S> {
    /// The least element.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, 2.0, 6.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.min()?, 2.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    #[doc(alias = "amin")]
    fn min(&self) -> Result<T, EmptyInput> {
        self.input().extreme(MIN)
    }

    /// The least element, in each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, 2.0, 6.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.min_axis(Ax::<1>)?, array![2.0, 3.0]);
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
    fn min_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let () = Storable::<T, Out>::CHECK;
        let axis = self.input().nonempty_axis("min_axis", axis)?;
        Ok(self.input().extreme_axis(axis, MIN))
    }

    /// The index of the least element.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, 2.0, 6.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.argmin()?, (0, 1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    fn argmin(&self) -> Result<S::Index, EmptyInput> {
        self.input().index_of_extreme(MIN)
    }

    /// The position of the least element, in each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, 2.0, 6.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.argmin_axis(Ax::<1>)?, array![1, 0]);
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
    fn argmin_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<usize, Out>, EmptyInput> {
        let () = Storable::<usize, Out>::CHECK;
        let axis = self.input().nonempty_axis("argmin_axis", axis)?;
        self.input().positions_of_extreme(axis, MIN)
    }

    /// The least element that is not NaN.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, f64::NAN, 6.0], [3.0, 7.0, f64::NAN]];
    /// assert_eq!(a.min_skipnan()?, 3.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty, or has only NaN.
    #[inline]
    #[doc(alias = "nanmin")]
    fn min_skipnan(&self) -> Result<T, EmptyInput> {
        self.input().extreme(MIN_NUMBER)
    }

    /// The least element that is not NaN, in each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, f64::NAN, 6.0], [3.0, 7.0, f64::NAN]];
    /// assert_eq!(a.min_axis_skipnan(Ax::<1>)?, array![4.0, 3.0]);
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
    fn min_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let () = Storable::<T, Out>::CHECK;
        let axis = self.input().nonempty_axis("min_axis_skipnan", axis)?;
        Ok(self.input().extreme_axis(axis, MIN_NUMBER))
    }

    /// The index of the least element that is not NaN.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, f64::NAN, 6.0], [3.0, 7.0, f64::NAN]];
    /// assert_eq!(a.argmin_skipnan()?, (1, 0));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty, or has only NaN.
    #[inline]
    #[doc(alias = "nanargmin")]
    fn argmin_skipnan(&self) -> Result<S::Index, EmptyInput> {
        self.input().index_of_extreme(MIN_NUMBER)
    }

    /// The position of the least element that is not NaN, in each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, f64::NAN, 6.0], [3.0, 7.0, f64::NAN]];
    /// assert_eq!(a.argmin_axis_skipnan(Ax::<1>)?, array![0, 0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0, or a lane has only NaN.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn argmin_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<usize, Out>, EmptyInput> {
        let () = Storable::<usize, Out>::CHECK;
        let axis = self.input().nonempty_axis("argmin_axis_skipnan", axis)?;
        self.input().positions_of_extreme(axis, MIN_NUMBER)
    }

    /// The greatest element.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, 2.0, 6.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.max()?, 7.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    #[doc(alias = "amax")]
    fn max(&self) -> Result<T, EmptyInput> {
        self.input().extreme(MAX)
    }

    /// The greatest element, in each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, 2.0, 6.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.max_axis(Ax::<1>)?, array![6.0, 7.0]);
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
    fn max_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let () = Storable::<T, Out>::CHECK;
        let axis = self.input().nonempty_axis("max_axis", axis)?;
        Ok(self.input().extreme_axis(axis, MAX))
    }

    /// The index of the greatest element.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, 2.0, 6.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.argmax()?, (1, 1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    fn argmax(&self) -> Result<S::Index, EmptyInput> {
        self.input().index_of_extreme(MAX)
    }

    /// The position of the greatest element, in each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, 2.0, 6.0], [3.0, 7.0, 5.0]];
    /// assert_eq!(a.argmax_axis(Ax::<1>)?, array![2, 1]);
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
    fn argmax_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<usize, Out>, EmptyInput> {
        let () = Storable::<usize, Out>::CHECK;
        let axis = self.input().nonempty_axis("argmax_axis", axis)?;
        self.input().positions_of_extreme(axis, MAX)
    }

    /// The greatest element that is not NaN.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, f64::NAN, 6.0], [3.0, 7.0, f64::NAN]];
    /// assert_eq!(a.max_skipnan()?, 7.0);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty, or has only NaN.
    #[inline]
    #[doc(alias = "nanmax")]
    fn max_skipnan(&self) -> Result<T, EmptyInput> {
        self.input().extreme(MAX_NUMBER)
    }

    /// The greatest element that is not NaN, in each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, f64::NAN, 6.0], [3.0, 7.0, f64::NAN]];
    /// assert_eq!(a.max_axis_skipnan(Ax::<1>)?, array![6.0, 7.0]);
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
    fn max_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput> {
        let () = Storable::<T, Out>::CHECK;
        let axis = self.input().nonempty_axis("max_axis_skipnan", axis)?;
        Ok(self.input().extreme_axis(axis, MAX_NUMBER))
    }

    /// The index of the greatest element that is not NaN.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, f64::NAN, 6.0], [3.0, 7.0, f64::NAN]];
    /// assert_eq!(a.argmax_skipnan()?, (1, 1));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty, or has only NaN.
    #[inline]
    #[doc(alias = "nanargmax")]
    fn argmax_skipnan(&self) -> Result<S::Index, EmptyInput> {
        self.input().index_of_extreme(MAX_NUMBER)
    }

    /// The position of the greatest element that is not NaN, in each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[4.0, f64::NAN, 6.0], [3.0, 7.0, f64::NAN]];
    /// assert_eq!(a.argmax_axis_skipnan(Ax::<1>)?, array![2, 1]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0, or a lane has only NaN.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn argmax_axis_skipnan<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<usize, Out>, EmptyInput> {
        let () = Storable::<usize, Out>::CHECK;
        let axis = self.input().nonempty_axis("argmax_axis_skipnan", axis)?;
        self.input().positions_of_extreme(axis, MAX_NUMBER)
    }
}

impl<T: Clone + PartialOrd, S: Shape, D: Data<Elem = T, Shape = S>> ExtremaExt<T, S> for ArrayBase<T, D> {}

impl<T: Clone + PartialOrd, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    #[inline]
    fn extreme<const UP: bool, const SKIP: bool>(&self, sought: Extreme<UP, SKIP>) -> Result<T, EmptyInput> {
        self.statistic(sought).and_then(|best| if SKIP && is_nan(&best) { Err(EmptyInput) } else { Ok(best) })
    }

    #[cfg_attr(any(feature = "std", debug_assertions), inline)]
    #[cfg_attr(not(any(feature = "std", debug_assertions)), inline(always))]
    fn extreme_axis<const UP: bool, const SKIP: bool, Out: Shape>(
        &self,
        axis: usize,
        sought: Extreme<UP, SKIP>,
    ) -> Array<T, Out> {
        if const { !VECTORS && is_inline::<Out>() } && is_primitive::<T>() {
            let lanes = self.view().cut_lanes::<Dyn, Out>("extrema", Axis(axis));
            return Zip::from(lanes).map_collect(
                #[inline(always)]
                |lane| {
                    sought.of_primitives(lane.strided().lane(0, 0).rising()).expect("the axis is not empty")
                },
            );
        }
        self.reduce_axis(axis, sought)
    }

    #[inline]
    fn index_of_extreme<const UP: bool, const SKIP: bool>(
        &self,
        sought: Extreme<UP, SKIP>,
    ) -> Result<S::Index, EmptyInput> {
        let place = match self.as_slice() {
            Some(values) => sought
                .locate(Line::new(values))
                .filter(|(_, best)| !(SKIP && is_nan(*best)))
                .map(|found| found.0),
            // The value is found in memory order, which is fast, and then sought in row-major order.
            None => {
                let best = self.extreme(sought)?;
                self.iter().position(|value| *value == best || (is_nan(value) && is_nan(&best)))
            }
        }
        .ok_or(EmptyInput)?;
        let mut index = self.raw_dim().to_raw();
        unravel(self.shape(), place, index.as_mut());
        Ok(S::index_from(index))
    }

    #[inline]
    fn positions_of_extreme<const UP: bool, const SKIP: bool, Out: Shape>(
        &self,
        axis: usize,
        sought: Extreme<UP, SKIP>,
    ) -> Result<Array<usize, Out>, EmptyInput> {
        let complete = Cell::new(true);
        let positions = self.reduce_axis(axis, PositionOfExtreme(sought, &complete));
        if complete.get() { Ok(positions) } else { Err(EmptyInput) }
    }
}
