//! The bounds that generic code written for ndarray asks for.

use super::{ArrayView, Dimension, Ix1};
use crate::iter::Producer;
use core::fmt::{Debug, Display, LowerExp, UpperExp};
use core::ops::{AddAssign, Div, DivAssign, MulAssign, RemAssign, Sub, SubAssign};
use num_traits::{Float, One, Zero};

/// A number that can stand beside an array in an operator.
///
/// No operator here asks for it: one value of the element type always can.
pub trait ScalarOperand: Clone + 'static {}

macro_rules! scalars {
    ($($scalar:ty)*) => { $(impl ScalarOperand for $scalar {})* };
}
scalars!(bool f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
#[cfg(feature = "num-complex")]
scalars!(num_complex::Complex<f32> num_complex::Complex<f64>);

/// A number with the four operations, which is enough for `dot` and the other products.
pub trait LinalgScalar: Copy + Zero + One + Sub<Output = Self> + Div<Output = Self> + 'static {}

impl<T: Copy + Zero + One + Sub<Output = T> + Div<Output = T> + 'static> LinalgScalar for T {}

/// `f32` or `f64`.
///
/// ```
/// use rankwise::compat::prelude::*;
///
/// fn normalise<F: NdFloat>(v: &mut Array1<F>) {
///     *v /= v.dot(&*v).sqrt();
/// }
///
/// let mut v = array![3.0_f32, 4.0];
/// normalise(&mut v);
/// assert_eq!(v, array![0.6, 0.8]);
/// ```
pub trait NdFloat:
    Float
    + AddAssign
    + SubAssign
    + MulAssign
    + DivAssign
    + RemAssign
    + LinalgScalar
    + ScalarOperand
    + Debug
    + Display
    + LowerExp
    + UpperExp
    + Send
    + Sync
{
}

impl NdFloat for f32 {}
impl NdFloat for f64 {}

/// An argument that `into` turns into a view.
pub trait AsArray<'a, A: 'a, D: Dimension = Ix1>: Into<ArrayView<'a, A, D>> {}

impl<'a, A: 'a, D: Dimension, V: Into<ArrayView<'a, A, D>>> AsArray<'a, A, D> for V {}

/// A [`Producer`], with its shape under the name `Dim`.
pub trait NdProducer: Producer<Shape = <Self as NdProducer>::Dim> {
    /// The shape of the indices.
    type Dim: Dimension;
}

#[diagnostic::do_not_recommend]
impl<P: Producer<Shape: Dimension>> NdProducer for P {
    type Dim = P::Shape;
}
