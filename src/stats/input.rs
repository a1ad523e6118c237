//! Checks the inputs of a statistic, and hands them to the kernels.

use super::{EmptyInput, MultiInputError};
use crate::kernels::reduction::axis::Reduction;
use crate::kernels::strided::{Line, Operands};
use crate::kernels::sum::integers::Undefined;
use crate::shape::OrPanic;
use crate::{Array, ArrayBase, ArrayView, AxisArg, Data, Shape, ShapeError};
use num_traits::Float;

/// An array. Only this crate can name the trait, which seals those built on it.
pub trait Input<T, S: Shape> {
    #[doc(hidden)]
    type Data: Data<Elem = T, Shape = S>;

    #[doc(hidden)]
    fn input(&self) -> &ArrayBase<T, Self::Data>;

    #[doc(hidden)]
    fn input_mut(&mut self) -> &mut ArrayBase<T, Self::Data>;
}

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> Input<T, S> for ArrayBase<T, D> {
    type Data = D;

    #[inline]
    fn input(&self) -> &Self {
        self
    }

    #[inline]
    fn input_mut(&mut self) -> &mut Self {
        self
    }
}

#[inline]
pub(super) fn nonempty<T, const I: usize>(
    operands: Operands<'_, T, I>,
) -> Result<Operands<'_, T, I>, EmptyInput> {
    if operands.len() == 0 { Err(EmptyInput) } else { Ok(operands) }
}

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    #[inline]
    pub(super) fn values(&self) -> Result<Operands<'_, T>, EmptyInput> {
        nonempty(self.operands())
    }

    #[inline]
    #[track_caller]
    pub(super) fn nonempty_axis(
        &self,
        operation: &'static str,
        axis: impl AxisArg,
    ) -> Result<usize, EmptyInput> {
        let axis = axis.within(operation, self.shape()).or_panic();
        if self.shape()[axis] == 0 { Err(EmptyInput) } else { Ok(axis) }
    }

    /// The `reduction` of all elements, of which there must be some.
    #[inline]
    pub(super) fn statistic<R: Reduction<T>>(&self, reduction: R) -> Result<R::Output, EmptyInput> {
        if self.is_empty() { Err(EmptyInput) } else { Ok(self.reduce_all(reduction)) }
    }

    /// The `reduction` of each lane along `axis`, which must not be empty.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(super) fn statistic_axis<R: Reduction<T>, Out: Shape>(
        &self,
        operation: &'static str,
        axis: impl AxisArg,
        reduction: R,
    ) -> Result<Array<R::Output, Out>, EmptyInput> {
        Ok(self.reduce_axis(self.nonempty_axis(operation, axis)?, reduction))
    }

    #[inline(always)]
    fn same_shape(&self, operation: &'static str, other: &[usize]) -> Result<(), ShapeError> {
        if self.shape().iter().eq(other) {
            return Ok(());
        }
        Err(ShapeError::shapes(operation, "shapes {} and {} differ", self.shape(), other))
    }

    /// The elements of both arrays, paired by index.
    #[inline(always)]
    pub(super) fn pairs<'a, S2: Shape>(
        &'a self,
        operation: &'static str,
        other: &'a ArrayView<'_, T, S2>,
    ) -> Result<Operands<'a, T, 2>, ShapeError> {
        self.same_shape(operation, other.shape())?;
        Ok(match (self.as_slice(), other.as_slice()) {
            (Some(left), Some(right)) => Line::new(left).zip(Line::new(right)).into(),
            _ => Operands::new([self.strided(), other.strided()]),
        })
    }

    /// `statistic` of each pair of lanes along `axis`.
    #[inline]
    #[track_caller]
    pub(super) fn paired_lanes<S2: Shape, B, Out: Shape>(
        &self,
        operation: &'static str,
        axis: impl AxisArg,
        other: &ArrayView<'_, T, S2>,
        statistic: impl Fn(Operands<'_, T, 2>) -> Result<B, Undefined>,
    ) -> Result<Array<B, Out>, MultiInputError> {
        self.same_shape(operation, other.shape())?;
        let axis = self.nonempty_axis(operation, axis)?;
        let (left, right) = (self.strided(), other.strided());
        let pair_at = |place| left.lane(axis, place).zip(right.lane(axis, place));
        self.try_reduce_places(axis, |place| statistic(pair_at(place).into()))
            .map_err(|cause| MultiInputError::undefined::<T>(operation, cause))
    }

    /// `weights` with this array's shape type, once it is known to have the same lengths.
    #[inline]
    pub(super) fn element_weights<'a, W>(
        &self,
        operation: &'static str,
        weights: ArrayView<'a, W, impl Shape>,
    ) -> Result<ArrayView<'a, W, S>, ShapeError> {
        self.same_shape(operation, weights.shape())?;
        Ok(weights.retyped(operation))
    }

    /// The position of `axis`, and `weights` as a line, once it is known to be as long as that axis.
    #[inline(always)]
    #[track_caller]
    pub(super) fn axis_weights<'a, W, S2: Shape>(
        &self,
        operation: &'static str,
        axis: impl AxisArg,
        weights: &'a ArrayView<'_, W, S2>,
    ) -> Result<(usize, Line<'a, W>), ShapeError> {
        let axis = axis.within(operation, self.shape()).or_panic();
        let wanted = [self.shape()[axis]];
        if *weights.shape() != wanted {
            let template = "the axis takes weights of shape {}, not {}";
            return Err(ShapeError::shapes(operation, template, &wanted, weights.shape()));
        }
        Ok((axis, weights.strided().lane(0, 0)))
    }

    /// `statistic` of each lane along `axis`.
    #[inline]
    pub(super) fn each_lane<'a, B, Out: Shape>(
        &'a self,
        axis: usize,
        mut statistic: impl FnMut(Line<'a, T>) -> B,
    ) -> Array<B, Out> {
        let strided = self.strided();
        self.reduce_places(axis, |place| statistic(strided.lane(axis, place)))
    }
}

/// Addresses a row-major result in which the reduced axis has been given a new length.
#[derive(Clone, Copy)]
pub(super) struct ReplacedAxis {
    len: usize,
    /// The number of elements in the axes after it.
    inner: usize,
}

impl ReplacedAxis {
    /// An array of `fill` with the lengths of `shape`, except that `axis` has length `len`.
    #[inline]
    #[track_caller]
    pub(super) fn make<T: Clone, Out: Shape>(
        shape: impl Shape,
        axis: usize,
        len: usize,
        fill: T,
    ) -> (Self, Array<T, Out>) {
        let mut lens = shape.to_raw();
        lens.as_mut()[axis] = len;
        let inner = lens.as_ref()[axis + 1..].iter().product();
        (Self { len, inner }, Array::filled(Out::from_lens(lens.as_ref()).or_panic(), fill))
    }

    /// Where result number `index` of the lane at `place` goes.
    #[inline]
    pub(super) fn of(self, place: usize, index: usize) -> usize {
        (place / self.inner * self.len + index) * self.inner + place % self.inner
    }
}

#[inline]
#[track_caller]
pub(super) fn check_ddof<T: Float>(operation: &str, ddof: T) {
    assert!(ddof >= T::zero() && ddof <= T::one(), "{operation}: `ddof` must be from 0 to 1");
}

#[inline]
pub(super) fn first_orders<const N: usize>() -> core::ops::RangeInclusive<u16> {
    const { assert!(N >= 1 && N <= 1 << 16, "the number of central moments must be from 1 to 65536") };
    0..=(N - 1) as u16
}
