//! Functions of two elements that have no operator.

use super::binary::by_value;
use super::operand::Operand;
use crate::array::{Array, ArrayBase};
use crate::kernels::maths::inverse_trigonometric::Atan;
use crate::kernels::maths::{Vectorized, apply_in_place};
use crate::kernels::number::is_nan;
use crate::layout::common_shape;
use crate::shape::{OrPanic, Order, Shape, ShapeError};
use crate::storage::{Data, Owned, Storable};
use num_traits::Float;

#[inline]
fn larger_of<T: PartialOrd>(a: T, b: T) -> T {
    if (a > b) | is_nan(&a) { a } else { b }
}

#[inline]
fn smaller_of<T: PartialOrd>(a: T, b: T) -> T {
    if (a < b) | is_nan(&a) { a } else { b }
}

#[inline]
fn first<T: Copy>(&a: &T, _: &T) -> T {
    a
}

#[inline]
fn second<T: Copy>(_: &T, &b: &T) -> T {
    b
}

/// # Functions of two elements
///
/// Each takes one value, or an array that is broadcast as for `+`. Like the operators, they panic if lengths
/// that are known only at run time do not broadcast, and the `try_` forms return that error.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The greater of each element and `other`, or NaN if either is NaN. Of two equal values, such as 0 and
    /// −0, it takes `other`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[-1, 5], [7, 2]];
    /// assert_eq!(a.maximum(0), array![[0, 5], [7, 2]]);
    /// assert_eq!(a.maximum(&array![3, 4]), array![[3, 5], [7, 4]]);
    /// assert!(array![f64::NAN].maximum(0.0)[0].is_nan());
    /// ```
    ///
    /// # Panics
    /// If the shapes do not broadcast.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "relu")]
    pub fn maximum<Out: Shape>(&self, other: impl Operand<T, S, Output = Out>) -> Array<T, Out>
    where
        T: Clone + PartialOrd,
    {
        let () = Storable::<T, Out>::CHECK;
        self.try_maximum(other).or_panic()
    }

    /// The lesser of each element and `other`, or NaN if either is NaN. Of two equal values, such as 0 and
    /// −0, it takes `other`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1, 5], [7, 2]].minimum(&array![3, 4]), array![[1, 4], [3, 2]]);
    /// ```
    ///
    /// # Panics
    /// If the shapes do not broadcast.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn minimum<Out: Shape>(&self, other: impl Operand<T, S, Output = Out>) -> Array<T, Out>
    where
        T: Clone + PartialOrd,
    {
        let () = Storable::<T, Out>::CHECK;
        self.try_minimum(other).or_panic()
    }

    /// The angle, from −π to π, of each point whose y is the element and whose x is in `x`. It is as accurate
    /// as the [functions of one element](#element-wise-maths).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let (y, x) = (array![0.0_f64, 0.0, -2.0], array![1.0, -1.0, 0.0]);
    /// assert_eq!(y.atan2(&x).to_degrees(), array![0.0, 180.0, -90.0]);
    /// ```
    ///
    /// # Panics
    /// If the shapes do not broadcast.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "arctan2")]
    pub fn atan2<Out: Shape>(&self, x: impl Operand<T, S, Output = Out>) -> Array<T, Out>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        self.try_atan2(x).or_panic()
    }

    /// [`maximum`](Self::maximum) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(array![1, 2, 3].try_maximum(&[1, 2][..]).is_err());
    /// ```
    ///
    /// # Errors
    /// If the shapes do not broadcast.
    #[inline]
    pub fn try_maximum<Out: Shape>(
        &self,
        other: impl Operand<T, S, Output = Out>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone + PartialOrd,
    {
        let () = Storable::<T, Out>::CHECK;
        self.combine("maximum", other.values(), by_value(larger_of))
    }

    /// [`minimum`](Self::minimum) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(array![1, 2, 3].try_minimum(&[1, 2][..]).is_err());
    /// ```
    ///
    /// # Errors
    /// If the shapes do not broadcast.
    #[inline]
    pub fn try_minimum<Out: Shape>(
        &self,
        other: impl Operand<T, S, Output = Out>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone + PartialOrd,
    {
        let () = Storable::<T, Out>::CHECK;
        self.combine("minimum", other.values(), by_value(smaller_of))
    }

    /// [`atan2`](Self::atan2) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(array![1.0, 2.0, 3.0].try_atan2(&[1.0, 2.0][..]).is_err());
    /// ```
    ///
    /// # Errors
    /// If the shapes do not broadcast.
    #[inline]
    pub fn try_atan2<Out: Shape>(
        &self,
        x: impl Operand<T, S, Output = Out>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        let x = x.values();
        if const { !cfg!(feature = "std") } {
            return self.combine("atan2", x, by_value(T::atan2));
        }
        let kernel = Vectorized(Atan::<true>, T::atan2);
        if let (Some(ys), Some(xs)) = (self.as_slice(), x.as_slice())
            && self.shape() == x.shape()
        {
            let shape: Out = common_shape("atan2", self.shape(), x.shape())?;
            return Ok(ArrayBase::new(Owned::applied(shape, Order::RowMajor, &kernel, ys, xs)));
        }
        // Made from the same operands, the two copies have the same layout.
        let mut angles: Array<T, Out> = self.combine("atan2", x, first)?;
        let mut xs: Array<T, Out> = self.combine("atan2", x, second)?;
        apply_in_place(&kernel, angles.fresh_elements(), Some(xs.fresh_elements()));
        Ok(angles)
    }
}
