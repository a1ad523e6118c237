//! Lengths, with an order or with strides.

use super::{Dimension, IxDyn};
use crate::shape::{ErrorKind, Lens, OrPanic, Request, StridesOf};
use crate::{DynIndex, IntoShape, Order, Rank, ShapeError};
use alloc::vec::Vec;

/// Lengths in any of the forms that a constructor takes. This trait is sealed.
pub trait IntoDimension: IntoShape<Self::Dim> + Sized {
    /// The shape that they give.
    type Dim: Dimension;

    /// The lengths as a shape.
    ///
    /// ```
    /// use rankwise::compat::{IntoDimension, Ix2};
    ///
    /// assert_eq!((2, 3).into_dimension(), Ix2(2, 3));
    /// ```
    ///
    /// # Panics
    /// If there are more than 32.
    #[must_use]
    #[track_caller]
    fn into_dimension(self) -> Self::Dim {
        Order::with_shape("into_dimension", self).or_panic().0
    }
}

impl<D: Dimension> IntoDimension for D {
    type Dim = D;
}

impl<const R: usize> IntoDimension for [usize; R]
where
    Rank<R>: Dimension,
{
    type Dim = Rank<R>;
}

macro_rules! lengths {
    ($($lengths:ty => $shape:ty;)*) => {$(
        impl IntoDimension for $lengths {
            type Dim = $shape;
        }
    )*};
}

lengths! {
    () => Rank<0>;
    usize => Rank<1>;
    (usize,) => Rank<1>;
    (usize, usize) => Rank<2>;
    (usize, usize, usize) => Rank<3>;
    (usize, usize, usize, usize) => Rank<4>;
    (usize, usize, usize, usize, usize) => Rank<5>;
    (usize, usize, usize, usize, usize, usize) => Rank<6>;
    &[usize] => IxDyn;
    Vec<usize> => IxDyn;
    DynIndex => IxDyn;
}

/// Lengths with an order, as [`ShapeBuilder::f`] gives them.
pub type Shape<D> = (D, Order);

/// Lengths, to which an order or strides can be added. This trait is sealed.
///
/// ```
/// use rankwise::compat::prelude::*;
///
/// let samples = [1, 2, 3, 4, 5, 6];
/// assert_eq!(ArrayView::from_shape((2, 3).f(), &samples)?, array![[1, 3, 5], [2, 4, 6]]);
/// assert_eq!(ArrayView::from_shape((2, 2).strides((3, 2)), &samples)?, array![[1, 3], [4, 6]]);
/// # Ok::<(), rankwise::ShapeError>(())
/// ```
///
/// # Panics
/// The methods panic if there are more than 32 lengths or strides.
pub trait ShapeBuilder: IntoShape<Self::Dim> + Sized {
    /// The shape that they give.
    type Dim: Dimension;

    /// The lengths, with the order that they have so far.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert!((2, 3).into_shape_with_order().1.is_row_major());
    /// ```
    #[must_use]
    #[track_caller]
    fn into_shape_with_order(self) -> Shape<Self::Dim> {
        Order::with_shape("into_shape_with_order", self).or_panic()
    }

    /// The lengths in column-major order.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(Array2::<u8>::zeros((2, 3).f()).strides(), [1, 2]);
    /// ```
    #[must_use]
    #[track_caller]
    fn f(self) -> Shape<Self::Dim> {
        self.set_f(true)
    }

    /// The lengths in column-major order if `column_major`, and otherwise in row-major order.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(Array2::<u8>::zeros((2, 3).set_f(false)).strides(), [3, 1]);
    /// ```
    #[must_use]
    #[track_caller]
    fn set_f(self, column_major: bool) -> Shape<Self::Dim> {
        (Order::with_shape("set_f", self).or_panic().0, if column_major { Order::F } else { Order::C })
    }

    /// The lengths with one stride for each axis, in elements. A negative one is cast to `usize`.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// let padded = vec![1, 2, 0, 3, 4, 0];
    /// assert_eq!(Array::from_shape_vec((2, 2).strides((3, 1)), padded)?, array![[1, 2], [3, 4]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[must_use]
    #[track_caller]
    fn strides(self, strides: impl IntoShape<Self::Dim>) -> StrideShape<Self::Dim> {
        let unsigned = crate::Shape::to_raw(Order::with_shape("strides", strides).or_panic().0);
        let mut strides = unsigned.zero_strides();
        for (slot, &stride) in strides.as_mut().iter_mut().zip(unsigned.as_ref()) {
            *slot = stride.cast_signed();
        }
        StrideShape { shape: Order::with_shape("strides", self).or_panic().0, strides }
    }
}

impl<Lengths: IntoDimension> ShapeBuilder for Lengths {
    type Dim = Lengths::Dim;
}

impl<D: Dimension> ShapeBuilder for Shape<D> {
    type Dim = D;
}

/// Lengths with strides, for `from_shape`, `from_shape_vec` and `from_shape_ptr`. Any other method refuses it.
#[derive(Clone, Copy, Debug)]
pub struct StrideShape<D: Dimension> {
    shape: D,
    strides: StridesOf<D>,
}

#[diagnostic::do_not_recommend]
impl<D: Dimension> IntoShape<D> for StrideShape<D> {
    const HAS_STRIDES: bool = true;

    fn shape_and_order(self, request: Request) -> Result<(D, Order), ShapeError> {
        let template = "only `from_shape`, `from_shape_vec` and `from_shape_ptr` take a shape with strides";
        Err(ShapeError::new(ErrorKind::InvalidArgument, request.0, template, &[]))
    }

    fn shape_and_strides(&self) -> Option<(D, &[isize])> {
        Some((self.shape, self.strides.as_ref()))
    }
}
