//! Means and variances with ndarray's result types.

use crate::apart::apart;
use crate::shape::rules::AxisOf;
use crate::shape::{Detail, ErrorKind, Sealed, fail};
use crate::stats::SummaryStatisticsExt;
use crate::storage::Storable;
use crate::{Array, ArrayBase, Data, Shape, ShapeError};
use core::ops::Div;
use num_traits::{Float, One, Zero};

/// The statistics that ndarray has as methods, with its result types. This trait is sealed.
///
/// They are those of [`SummaryStatisticsExt`]. Importing that trait by name, beside this module's prelude,
/// puts it in the place of this one.
///
/// ```
/// use rankwise::compat::prelude::*;
///
/// let a = array![[1.0, 2.0], [3.0, 6.0]];
/// assert_eq!(a.mean(), Some(3.0));
/// assert_eq!(a.std_axis(Axis(0), 0.0), array![1.0, 2.0]);
/// ```
pub trait NumericExt<T, S: Shape>: Sealed {
    /// The mean, unless the array is empty.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(Array1::<f64>::zeros(0).mean(), None);
    /// ```
    #[must_use]
    fn mean(&self) -> Option<T>
    where
        T: Clone + Zero + One + Div<Output = T>;

    /// The mean of each lane along `axis`, unless that has length 0.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// let a = array![[1.0, 2.0], [3.0, 6.0]];
    /// assert_eq!(a.mean_axis(Axis(0)), Some(array![2.0, 4.0]));
    /// ```
    ///
    /// # Panics
    /// If the axis is out of range.
    #[must_use]
    #[track_caller]
    fn mean_axis<Out: Shape>(&self, axis: impl AxisOf<S, Removed = Out>) -> Option<Array<T, Out>>
    where
        T: Clone + Zero + One + Div<Output = T>;

    /// The variance, Σ(x − μ)² / (n − `ddof`), or NaN if `ddof` is n.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(array![1.0, 5.0].var(1.0), 8.0);
    /// ```
    ///
    /// # Panics
    /// If `ddof` is negative or more than the number of elements.
    #[must_use]
    #[track_caller]
    fn var(&self, ddof: T) -> T
    where
        T: Float;

    /// The square root of [`var`](Self::var).
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(array![1.0, 5.0].std(0.0), 2.0);
    /// ```
    ///
    /// # Panics
    /// If `ddof` is negative or more than the number of elements.
    #[must_use]
    #[track_caller]
    fn std(&self, ddof: T) -> T
    where
        T: Float;

    /// [`var`](Self::var) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// let a = array![[1.0, 2.0], [3.0, 6.0]];
    /// assert_eq!(a.var_axis(Axis(0), 1.0), array![2.0, 8.0]);
    /// ```
    ///
    /// # Panics
    /// If the axis is out of range, or `ddof` is negative or more than its length.
    #[must_use]
    #[track_caller]
    fn var_axis<Out: Shape>(&self, axis: impl AxisOf<S, Removed = Out>, ddof: T) -> Array<T, Out>
    where
        T: Float;

    /// [`std`](Self::std) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// let a = array![[1.0, 2.0], [3.0, 6.0]];
    /// assert_eq!(a.std_axis(Axis(1), 0.0), array![0.5, 1.5]);
    /// ```
    ///
    /// # Panics
    /// If the axis is out of range, or `ddof` is negative or more than its length.
    #[must_use]
    #[track_caller]
    fn std_axis<Out: Shape>(&self, axis: impl AxisOf<S, Removed = Out>, ddof: T) -> Array<T, Out>
    where
        T: Float;
}

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> NumericExt<T, S> for ArrayBase<T, D> {
    fn mean(&self) -> Option<T>
    where
        T: Clone + Zero + One + Div<Output = T>,
    {
        apart!(SummaryStatisticsExt::mean(self)).ok()
    }

    fn mean_axis<Out: Shape>(&self, axis: impl AxisOf<S, Removed = Out>) -> Option<Array<T, Out>>
    where
        T: Clone + Zero + One + Div<Output = T>,
    {
        let () = Storable::<T, Out>::CHECK;
        self.axis_index("mean_axis", axis);
        apart!(SummaryStatisticsExt::mean_axis(self, axis)).ok()
    }

    fn var(&self, ddof: T) -> T
    where
        T: Float,
    {
        check_ddof("var", ddof, self.len());
        apart!(SummaryStatisticsExt::var(self, ddof)).unwrap_or(T::nan())
    }

    fn std(&self, ddof: T) -> T
    where
        T: Float,
    {
        check_ddof("std", ddof, self.len());
        apart!(SummaryStatisticsExt::std(self, ddof)).unwrap_or(T::nan())
    }

    fn var_axis<Out: Shape>(&self, axis: impl AxisOf<S, Removed = Out>, ddof: T) -> Array<T, Out>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        check_ddof("var_axis", ddof, self.shape()[self.axis_index("var_axis", axis)]);
        apart!(SummaryStatisticsExt::var_axis(self, axis, ddof))
            .unwrap_or_else(|_| apart!(Self::map_axis(self, axis, |_| T::nan())))
    }

    fn std_axis<Out: Shape>(&self, axis: impl AxisOf<S, Removed = Out>, ddof: T) -> Array<T, Out>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        check_ddof("std_axis", ddof, self.shape()[self.axis_index("std_axis", axis)]);
        apart!(SummaryStatisticsExt::std_axis(self, axis, ddof))
            .unwrap_or_else(|_| apart!(Self::map_axis(self, axis, |_| T::nan())))
    }
}

#[track_caller]
fn check_ddof<T: Float>(operation: &'static str, ddof: T, count: usize) {
    if ddof < T::zero() || T::from(count).is_some_and(|count| ddof > count) {
        let template = "`ddof` is not between 0 and the number of elements, {}";
        fail(&ShapeError::new(ErrorKind::InvalidArgument, operation, template, &[Detail::Count(count)]));
    }
}

/// `Option`'s methods on the `Result` of `broadcast`, where ndarray has an `Option`.
/// This trait is sealed.
///
/// ```
/// use rankwise::compat::prelude::*;
///
/// assert!(array![1, 2].broadcast((2, 3)).is_none());
/// ```
pub trait OptionLike<T>: Broadcasted {
    /// Whether there is a value.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert!(array![1, 2].broadcast((3, 2)).is_some());
    /// ```
    #[must_use]
    fn is_some(&self) -> bool;

    /// Whether there is none.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert!(array![1, 2].broadcast(3).is_none());
    /// ```
    #[must_use]
    fn is_none(&self) -> bool;

    /// The value, or else `error`.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(array![1, 2].broadcast(3).ok_or("no fit"), Err("no fit"));
    /// ```
    fn ok_or<E>(self, error: E) -> Result<T, E>;

    /// The value, or else what `error` returns.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(array![1, 2].broadcast(3).ok_or_else(|| 3), Err(3));
    /// ```
    fn ok_or_else<E>(self, error: impl FnOnce() -> E) -> Result<T, E>;
}

/// Only this crate can name it, which seals [`OptionLike`].
pub trait Broadcasted {}

impl<T> Broadcasted for Result<T, ShapeError> {}

impl<T> OptionLike<T> for Result<T, ShapeError> {
    fn is_some(&self) -> bool {
        self.is_ok()
    }

    fn is_none(&self) -> bool {
        self.is_err()
    }

    fn ok_or<E>(self, error: E) -> Result<T, E> {
        self.or(Err(error))
    }

    fn ok_or_else<E>(self, error: impl FnOnce() -> E) -> Result<T, E> {
        self.map_err(|_| error())
    }
}
