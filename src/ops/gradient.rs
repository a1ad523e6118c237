//! Derivatives estimated from neighbouring elements.

use super::elementwise::operand::Values;
use super::reduce::along_axis::lanes_are_quicker;
use crate::array::{Array, ArrayBase, ArrayView, ArrayViewMut};
use crate::iter::Zip;
use crate::shape::build_error::{Blank, BuildError};
use crate::shape::rules::{AxisOf, SpacedBy};
use crate::shape::{Axis, AxisArg, Detail, Dyn, ErrorKind, Extent, Rank, Shape, ShapeError};
use crate::storage::{Data, Storable};
use num_traits::Float;

const OPERATION: &str = "gradient";

/// How far apart the positions on an axis are: one `T`, or a vector of their coordinates. This trait is sealed.
///
/// It is implemented for the same types as [`Operand`](super::Operand).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither one `{T}` nor an array of them",
    label = "the elements are `{T}`",
    note = "pass the distance between neighbours, or a vector of coordinates, of the array's element type"
)]
pub trait Spacing<T>: Values<T> {}

impl<T, V: Values<T>> Spacing<T> for V {}

/// # Derivatives and interpolation
///
/// Each result has the shape type of the array.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The derivative along `axis`, in an array of the same shape. `spacing` is the distance between
    /// neighbours, or a vector of their coordinates.
    ///
    /// Inside, it is the slope of the parabola through an element and its two neighbours, which for equal
    /// distances is the central difference. At each end it is the slope to the one neighbour. A distance of
    /// zero gives an infinity or NaN.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let heights = array![0.0, 1.0, 16.0, 25.0];
    /// assert_eq!(heights.gradient(0.5, Ax::<0>)?, array![2.0, 16.0, 24.0, 18.0]);
    /// assert_eq!(heights.gradient([0.0, 1.0, 4.0, 5.0], Ax::<0>)?, array![1.0, 2.0, 8.0, 9.0]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` is out of range, has fewer than two positions, or does not have one for each coordinate. A
    /// fixed length below 2 is a build error.
    #[inline]
    #[doc(alias = "derivative")]
    pub fn gradient<E: Extent + SpacedBy<S2>, S2: Shape>(
        &self,
        spacing: impl Spacing<T, Shape = S2>,
        axis: impl AxisOf<S, Extent = E>,
    ) -> Result<Array<T, S>, ShapeError>
    where
        T: Float,
    {
        let () = Storable::<T, S>::CHECK;
        const { assert_has_neighbours(E::LEN) };
        self.differentiated(spacing.values(), axis, 1)
    }

    /// [`gradient`](Self::gradient) with NumPy's `edge_order`. With 2, each end has the slope of the parabola
    /// through it and the next two elements, and is as accurate as the inside.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let squares = array![0.0, 1.0, 4.0, 9.0];
    /// assert_eq!(squares.gradient_with_edge_order(1.0, Ax::<0>, 2)?, array![0.0, 2.0, 4.0, 6.0]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// Those of `gradient`, and if `edge_order` is not 1 or 2, or the axis has no more positions than that.
    #[inline]
    pub fn gradient_with_edge_order<E: Extent + SpacedBy<S2>, S2: Shape>(
        &self,
        spacing: impl Spacing<T, Shape = S2>,
        axis: impl AxisOf<S, Extent = E>,
        edge_order: usize,
    ) -> Result<Array<T, S>, ShapeError>
    where
        T: Float,
    {
        let () = Storable::<T, S>::CHECK;
        const { assert_has_neighbours(E::LEN) };
        self.differentiated(spacing.values(), axis, edge_order)
    }

    #[inline]
    fn differentiated(
        &self,
        spacing: ArrayView<'_, T, impl Shape>,
        axis: impl AxisArg,
        edge_order: usize,
    ) -> Result<Array<T, S>, ShapeError>
    where
        T: Float,
    {
        let axis = axis.within(OPERATION, self.shape())?;
        check(self.shape(), axis, spacing.shape(), edge_order)?;
        let spacing = match spacing.ndim() {
            0 => Abscissas::Even(spacing.retyped::<Rank<0>>(OPERATION)[()]),
            _ => Abscissas::of_coordinates(spacing.retyped(OPERATION)),
        };
        let mut result = Array::filled(self.raw_dim(), T::zero());
        if !self.is_empty() {
            let (values, slopes) = (self.view().retyped(OPERATION), result.view_mut().retyped(OPERATION));
            write_slopes::<T, S::Loose>(values, slopes, Axis(axis), spacing, edge_order);
        }
        Ok(result)
    }
}

#[track_caller]
const fn assert_has_neighbours(len: Option<usize>) {
    if let Some(len @ ..2) = len {
        BuildError::raise("a gradient needs at least 2 positions, and this axis has #", &[Blank::Count(len)]);
    }
}

#[inline]
fn check(lens: &[usize], axis: usize, spacing: &[usize], edge_order: usize) -> Result<(), ShapeError> {
    if !matches!(edge_order, 1 | 2) {
        let template = "the edge order must be 1 or 2, not {}";
        Err(ShapeError::new(ErrorKind::InvalidArgument, OPERATION, template, &[Detail::Count(edge_order)]))
    } else if lens[axis] <= edge_order {
        let details = [Detail::Count(edge_order + 1), Detail::Count(axis), Detail::Shape(lens)];
        let template = "it takes at least {} positions on axis {}, and the shape is {}";
        Err(ShapeError::new(ErrorKind::IncompatibleShape, OPERATION, template, &details))
    } else if !spacing.is_empty() && *spacing != [lens[axis]] {
        let template = "the axis takes coordinates of shape {}, not {}";
        Err(ShapeError::shapes(OPERATION, template, &[lens[axis]], spacing))
    } else {
        Ok(())
    }
}

#[derive(Clone, Copy)]
enum Abscissas<'a, T> {
    Even(T),
    Coordinates(ArrayView<'a, T, Rank<1>>),
}

impl<'a, T: Float> Abscissas<'a, T> {
    /// For at least two coordinates. Even ones give the same result as their distance does.
    fn of_coordinates(coordinates: ArrayView<'a, T, Rank<1>>) -> Self {
        let uneven = Self::Coordinates(coordinates);
        let first = uneven.after(0);
        if (1..coordinates.len() - 1).all(|at| uneven.after(at) == first) {
            Self::Even(first)
        } else {
            uneven
        }
    }

    /// The distance from a position to the next.
    #[inline]
    fn after(self, position: usize) -> T {
        match self {
            Self::Even(distance) => distance,
            Self::Coordinates(coordinates) => coordinates[position + 1] - coordinates[position],
        }
    }

    /// The slope at node 0, 1 or 2 of the parabola through the three values from position `first` on.
    /// It subtracts the values before it scales them, so a common offset adds no error.
    #[inline]
    fn parabola(self, first: usize, node: usize) -> impl Fn(T, T, T) -> T + Copy + use<T> {
        let (before, after) = (self.after(first), self.after(first + 1));
        let (early, late) = (before / (before + after), after / (before + after));
        let shares = [[T::one() + early, -early], [late, early], [-late, T::one() + late]][node];
        let weights = [shares[0] / before, shares[1] / after];
        move |a, b, c| (b - a) * weights[0] + (c - b) * weights[1]
    }
}

/// Both arrays have the same lengths, and elements. `axis` has more than `edge_order` positions.
fn write_slopes<T: Float, S: Shape<Loose = S>>(
    values: ArrayView<'_, T, S>,
    mut slopes: ArrayViewMut<'_, T, S>,
    axis: Axis,
    spacing: Abscissas<'_, T>,
    edge_order: usize,
) {
    let last = values.len_of(axis) - 1;
    let at = |position: usize| values.slice_axis(axis, position..position + 1);
    let by_parabola = |slopes: &mut ArrayViewMut<'_, T, S>, first: usize, node: usize| {
        let slope = spacing.parabola(first, node);
        Zip::from(slopes.slice_axis_mut(axis, first + node..first + node + 1))
            .and(at(first))
            .and(at(first + 1))
            .and(at(first + 2))
            .for_each(move |out, &a, &b, &c| *out = slope(a, b, c));
    };
    // Each slope is that between two values `reach` positions apart, of which the earliest is at `first`.
    let by_difference = |slopes: ArrayViewMut<'_, T, S>, first: usize, reach: usize, distance: T| {
        let count = slopes.len_of(axis);
        Zip::from(slopes)
            .and(values.slice_axis(axis, first..first + count))
            .and(values.slice_axis(axis, first + reach..first + reach + count))
            .for_each(move |out, &low, &high| *out = (high - low) / distance);
    };

    if edge_order == 1 {
        by_difference(slopes.slice_axis_mut(axis, ..1), 0, 1, spacing.after(0));
        by_difference(slopes.slice_axis_mut(axis, last..), last - 1, 1, spacing.after(last - 1));
    } else {
        by_parabola(&mut slopes, 0, 0);
        by_parabola(&mut slopes, last - 2, 2);
    }
    if let Abscissas::Even(distance) = spacing {
        by_difference(slopes.slice_axis_mut(axis, 1..last), 0, 2, distance + distance);
    } else if lanes_are_quicker(values.shape(), values.strides(), axis.0) {
        let lanes = values.cut_lanes::<Dyn, S::Smaller>(OPERATION, axis);
        for (lane, mut out) in lanes.zip(slopes.cut_lanes::<Dyn, S::Smaller>(OPERATION, axis)) {
            for at in 1..last {
                out[at] = spacing.parabola(at - 1, 1)(lane[at - 1], lane[at], lane[at + 1]);
            }
        }
    } else {
        (0..last - 1).for_each(|first| by_parabola(&mut slopes, first, 1));
    }
}
