//! Linear interpolation in a table.

use super::order::search::count_leading;
use crate::array::{Array, ArrayBase, ArrayLike, ArrayView};
use crate::kernels::number::half;
use crate::shape::rules::Knots;
use crate::shape::{Detail, ErrorKind, Rank, Shape, ShapeError};
use crate::storage::{Data, Storable};
use num_traits::Float;

const OPERATION: &str = "interp";

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// At each element, the value of the function that has the values `fp` at the places `xp`, and is
    /// straight between them. Outside `xp` it has the value of the nearer end, and at NaN it is NaN.
    ///
    /// A place may be repeated to make a jump, and then has the last of its values. Each call reads all of
    /// `xp` to check its order, so evaluate many places in one call.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let (volts, degrees) = ([0.0, 1.0, 3.0], [-10.0, 20.0, 40.0]);
    /// assert_eq!(array![0.5, 2.0, 9.0].interp(volts, degrees)?, array![5.0, 30.0, 40.0]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If `xp` and `fp` are not vectors of one length, or are empty, or if `xp` falls somewhere or has a NaN.
    #[inline]
    #[doc(alias = "interpolate", alias = "lerp")]
    pub fn interp<Places: Shape + Knots<Values>, Values: Shape>(
        &self,
        xp: impl ArrayLike<T, Shape = Places>,
        fp: impl ArrayLike<T, Shape = Values>,
    ) -> Result<Array<T, S>, ShapeError>
    where
        T: Float,
    {
        let () = Storable::<T, S>::CHECK;
        let mut table = Table::new(ArrayView::of(&xp), ArrayView::of(&fp))?;
        Ok(self.mapv(move |x| table.at(x)))
    }

    /// [`interp`](Self::interp) with the value `left` before the first place, and `right` after the last.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let resampled = array![-1.0, 0.5, 2.0].interp_or([0.0, 1.0], [4.0, 6.0], 0.0, 9.0)?;
    /// assert_eq!(resampled, array![0.0, 5.0, 9.0]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If `xp` and `fp` are not vectors of one length, or are empty, or if `xp` falls somewhere or has a NaN.
    #[inline]
    pub fn interp_or<Places: Shape + Knots<Values>, Values: Shape>(
        &self,
        xp: impl ArrayLike<T, Shape = Places>,
        fp: impl ArrayLike<T, Shape = Values>,
        left: T,
        right: T,
    ) -> Result<Array<T, S>, ShapeError>
    where
        T: Float,
    {
        let () = Storable::<T, S>::CHECK;
        let mut table = Table { left, right, ..Table::new(ArrayView::of(&xp), ArrayView::of(&fp))? };
        Ok(self.mapv(move |x| table.at(x)))
    }
}

/// At least one place, none of them NaN and none less than the one before, and as many values.
struct Table<'a, T> {
    places: ArrayView<'a, T, Rank<1>>,
    values: ArrayView<'a, T, Rank<1>>,
    left: T,
    right: T,
    /// The piece that was used last. Places that come in order seldom need a search.
    recent: Segment<T>,
}

/// The straight line between two neighbouring places.
#[derive(Clone, Copy)]
struct Segment<T> {
    x: [T; 2],
    y: [T; 2],
    /// NaN if it is not as accurate as its inputs.
    slope: T,
}

impl<'a, T: Float> Table<'a, T> {
    fn new(xp: ArrayView<'a, T, impl Shape>, fp: ArrayView<'a, T, impl Shape>) -> Result<Self, ShapeError> {
        if xp.ndim() != 1 || xp.shape() != fp.shape() {
            let template = "`xp` and `fp` must be vectors of one length, and have the shapes {} and {}";
            return Err(ShapeError::shapes(OPERATION, template, xp.shape(), fp.shape()));
        }
        Self::of_vectors(xp.retyped(OPERATION), fp.retyped(OPERATION))
    }

    fn of_vectors(
        places: ArrayView<'a, T, Rank<1>>,
        values: ArrayView<'a, T, Rank<1>>,
    ) -> Result<Self, ShapeError> {
        let refuse = |template, at| ShapeError::new(ErrorKind::InvalidArgument, OPERATION, template, at);
        let Some(last) = places.len().checked_sub(1) else { return Err(refuse("`xp` is empty", &[])) };
        let mut before = T::neg_infinity();
        let is_misplaced = |&place: &T| place.is_nan() || place < core::mem::replace(&mut before, place);
        if let Some(at) = places.iter().position(is_misplaced) {
            let template = "`xp` must rise, and its element {} is NaN or less than the one before it";
            return Err(refuse(template, &[Detail::Count(at)]));
        }
        let recent = Segment { x: [T::nan(); 2], y: [T::nan(); 2], slope: T::nan() };
        Ok(Self { places, values, left: values[0], right: values[last], recent })
    }

    #[inline]
    fn at(&mut self, x: T) -> T {
        if !((self.recent.x[0] <= x) & (x < self.recent.x[1])) {
            let (places, values) = (self.places, self.values);
            match count_leading(places, |&place| place <= x) {
                0 => return if x.is_nan() { x } else { self.left },
                all if all == places.len() => {
                    return if x == places[all - 1] { values[all - 1] } else { self.right };
                }
                next => {
                    self.recent =
                        Segment::new([places[next - 1], places[next]], [values[next - 1], values[next]])
                }
            }
        }
        self.recent.at(x)
    }
}

impl<T: Float> Segment<T> {
    #[inline]
    fn new(x: [T; 2], y: [T; 2]) -> Self {
        let slope = (y[1] - y[0]) / (x[1] - x[0]);
        Self { x, y, slope: if slope.is_normal() || y[0] == y[1] { slope } else { T::nan() } }
    }

    #[inline]
    fn at(self, x: T) -> T {
        let value = self.slope * (x - self.x[0]) + self.y[0];
        if value.is_finite() { value } else { self.without_slope(x) }
    }

    /// For infinite ends, and for differences or slopes that are out of range.
    #[cold]
    fn without_slope(self, x: T) -> T {
        let Self { x: [x0, x1], y: [y0, y1], .. } = self;
        if x == x0 || y0 == y1 {
            return y0;
        }
        if !(y0.is_finite() && y1.is_finite()) {
            return y0 + y1;
        }
        let scale = if (x1 - x0).is_finite() { T::one() } else { half() };
        let width = x1 * scale - x0 * scale;
        let share =
            if x0.is_infinite() && x1.is_finite() { T::one() } else { (x * scale - x0 * scale) / width };
        y0 * (T::one() - share) + y1 * share
    }
}
