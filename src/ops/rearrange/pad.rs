//! Adding a border.

use super::assemble::{Piece, assemble};
use crate::array::{Array, ArrayBase};
use crate::shape::rules::{AxisOf, PadWidths};
use crate::shape::{Detail, Dyn, ErrorKind, Shape, ShapeError};
use crate::storage::{Data, Storable};

/// What [`pad`](ArrayBase::pad) puts in the border. The examples pad `1 2 3` by two on each side.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum PadMode<T> {
    /// This value: `0 0 | 1 2 3 | 0 0`.
    Constant(T),
    /// The nearest element: `1 1 | 1 2 3 | 3 3`.
    Edge,
    /// The mirror image about the nearest element: `3 2 | 1 2 3 | 2 1`.
    Reflect,
    /// The mirror image about the end, which repeats the nearest element: `2 1 | 1 2 3 | 3 2`.
    Symmetric,
    /// The elements at the other end: `2 3 | 1 2 3 | 1 2`.
    Wrap,
}

impl<T> PadMode<T> {
    /// What lies at `position`, counted from the first element of an axis of length `len`.
    #[inline]
    fn piece(&self, position: isize, len: usize) -> Piece<'_, T> {
        // Each pattern repeats, and a mirror's period can be more than `isize::MAX`.
        let phase = |period: usize| match position.unsigned_abs() % period {
            back if position < 0 && back > 0 => period - back,
            phase => phase,
        };
        Piece::at(match self {
            Self::Constant(value) => return Piece::Constant(value),
            Self::Edge => position.clamp(0, len as isize - 1) as usize,
            Self::Reflect => (len - 1) - phase((2 * len - 2).max(1)).abs_diff(len - 1),
            Self::Symmetric => {
                let phase = phase(2 * len);
                phase.min(2 * len - 1 - phase)
            }
            Self::Wrap => phase(len),
        })
    }
}

/// # Padding
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A copy with a border on every axis, which may be wider than the array. Every length becomes `_`;
    /// [`pad_axis`](Self::pad_axis) keeps the lengths and names of the other axes.
    ///
    /// `widths` is one number for all sides, one pair `(before, after)` for all axes, or an array or a
    /// slice with a pair for each axis.
    ///
    /// ```
    /// use rankwise::{PadMode, prelude::*};
    ///
    /// assert_eq!(array![1, 2, 3].pad(2, PadMode::Reflect)?, array![3, 2, 1, 2, 3, 2, 1]);
    /// assert_eq!(
    ///     array![[1, 2]].pad([(1, 0), (0, 1)], PadMode::Constant(0))?,
    ///     array![[0, 0, 0], [1, 2, 0]]
    /// );
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If there is not one pair for each axis, the size overflows `isize`, or an axis of length 0 is to be
    /// padded with anything but a constant.
    pub fn pad(&self, widths: impl PadWidths<S>, mode: PadMode<T>) -> Result<Array<T, S::Loose>, ShapeError>
    where
        T: Clone,
    {
        let () = Storable::<T, S::Loose>::CHECK;
        if let Some(pairs) = widths.pairs().filter(|&pairs| pairs != self.ndim()) {
            let details = [Detail::Shape(self.shape()), Detail::Count(pairs)];
            let template = "shape {} needs a pair of widths for each axis, but got {}";
            return Err(ShapeError::new(ErrorKind::IncompatibleShape, "pad", template, &details));
        }
        self.padded("pad", |axis| widths.of_axis(axis), &mode)
    }

    /// [`pad`](Self::pad) of one axis by `(before, after)`, which keeps the other lengths in the type.
    ///
    /// ```
    /// use rankwise::{PadMode, prelude::*};
    ///
    /// let wider: Array<i32, Shape![2, _]> =
    ///     array![[1, 2], [4, 5]].pad_axis(Ax::<1>, (0, 1), PadMode::Edge)?;
    /// assert_eq!(wider, array![[1, 2, 2], [4, 5, 5]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the axis is out of range, and as for `pad`.
    pub fn pad_axis<Out: Shape>(
        &self,
        axis: impl AxisOf<S, Replaced<Dyn> = Out>,
        widths: (usize, usize),
        mode: PadMode<T>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone,
    {
        let () = Storable::<T, Out>::CHECK;
        let chosen = axis.within("pad_axis", self.shape())?;
        self.padded("pad_axis", |axis| if axis == chosen { widths } else { (0, 0) }, &mode)
    }

    fn padded<Out: Shape>(
        &self,
        operation: &'static str,
        widths: impl Fn(usize) -> (usize, usize),
        mode: &PadMode<T>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone,
    {
        let (mut lens, mut changed) = (self.raw_dim().to_raw(), 0);
        for (axis, len) in lens.as_mut().iter_mut().enumerate().filter(|&(axis, _)| widths(axis) != (0, 0)) {
            if *len == 0 && !matches!(mode, PadMode::Constant(_)) {
                let details = [Detail::Count(axis), Detail::Shape(self.shape())];
                let template = "axis {} of shape {} is empty, so only a constant can pad it";
                return Err(ShapeError::new(ErrorKind::InvalidArgument, operation, template, &details));
            }
            let (before, after) = widths(axis);
            (*len, changed) = (len.saturating_add(before).saturating_add(after), axis + 1);
        }
        assemble(operation, self.view(), lens, 0..changed, |axis| {
            let ((before, after), len) = (widths(axis), self.shape()[axis]);
            let border = move |position| mode.piece(position, len);
            let (before, after) = (-(before as isize)..0, len as isize..(len + after) as isize);
            before.map(border).chain([Piece::Copied(0..len)]).chain(after.map(border))
        })
    }
}
