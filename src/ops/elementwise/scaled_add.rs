//! Adding a multiple of another array, in one pass.

use crate::array::{ArrayBase, ArrayLike, ArrayView};
use crate::shape::rules::BroadcastFrom;
use crate::shape::{OrPanic, Shape, ShapeError};
use crate::storage::{Data, DataMut};
use core::ops::{Add, Mul};

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// Adds `alpha * other` to this array. `other` is broadcast to this shape.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut position = array![1.0, 2.0];
    /// position.scaled_add(0.5, &[4.0, -2.0]);
    /// assert_eq!(position, array![3.0, 1.0]);
    /// ```
    ///
    /// # Panics
    /// If `other` does not stretch to this shape.
    #[inline]
    #[track_caller]
    #[doc(alias = "axpy")]
    pub fn scaled_add<S2: Shape>(&mut self, alpha: T, other: impl ArrayLike<T, Shape = S2>)
    where
        T: Clone + Add<Output = T> + Mul<Output = T>,
        S: BroadcastFrom<S2>,
        D: DataMut,
    {
        self.try_scaled_add(alpha, other).or_panic();
    }

    /// [`scaled_add`](Self::scaled_add) that returns its error, and then changes nothing.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = arr1(&[1, 2, 3]);
    /// assert!(a.try_scaled_add(10, &[1, 1]).is_err());
    /// a.try_scaled_add(10, &[1, 0, 1])?;
    /// assert_eq!(a, array![11, 2, 13]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `other` does not stretch to this shape.
    #[inline]
    pub fn try_scaled_add<S2: Shape>(
        &mut self,
        alpha: T,
        other: impl ArrayLike<T, Shape = S2>,
    ) -> Result<(), ShapeError>
    where
        T: Clone + Add<Output = T> + Mul<Output = T>,
        S: BroadcastFrom<S2>,
        D: DataMut,
    {
        self.update("scaled_add", ArrayView::of(&other), adding_times(alpha))
    }
}

#[inline(always)]
fn adding_times<T: Clone + Add<Output = T> + Mul<Output = T>>(alpha: T) -> impl Fn(&mut T, &T) {
    #[inline(always)]
    move |y, x| *y = y.clone() + alpha.clone() * x.clone()
}
