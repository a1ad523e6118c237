//! What the elements add to a sum, and the units in which that is worked out.
#![forbid(unsafe_code)]

use num_traits::Float;

/// The origin and units in which terms are worked out. Scales are powers of two, so they add no error.
#[derive(Clone, Copy)]
pub(crate) struct Frame<T> {
    /// In scaled units.
    pub(crate) shift: T,
    pub(crate) scale: T,
    pub(crate) weight_scale: T,
}

impl<T: Float> Frame<T> {
    #[inline(always)]
    pub(crate) fn at(shift: T) -> Self {
        Self { shift, scale: T::one(), weight_scale: T::one() }
    }

    #[inline(always)]
    pub(crate) fn origin() -> Self {
        Self::at(T::zero())
    }

    #[inline(always)]
    pub(crate) fn scaled(scale: T) -> Self {
        Self { scale, ..Self::origin() }
    }

    #[inline(always)]
    pub(crate) fn is_unscaled(self) -> bool {
        self.scale == T::one() && self.weight_scale == T::one()
    }

    #[inline(always)]
    pub(crate) fn deviation(self, value: T) -> T {
        value * self.scale - self.shift
    }
}

/// The terms of means, variances and covariances.
pub(crate) enum Common<T> {
    /// The scaled value.
    Values,
    /// The deviation and its square.
    Squares,
    /// The product of the deviation and that of the second operand in this frame.
    Products(Frame<T>),
}

/// What one element of each of `I` operands adds to each of `K` sums.
pub(crate) trait Terms<T, const I: usize, const K: usize>: Copy {
    /// Implementations are `#[inline(always)]` and free of branches, so that they vectorise.
    fn of(self, frame: Frame<T>, values: [T; I]) -> [T; K];

    /// Which of the commonest terms these are, if any. A firmware has one loop for all of those.
    #[inline(always)]
    fn as_common(self) -> Option<Common<T>> {
        None
    }
}

#[derive(Clone, Copy)]
pub(crate) struct PlainValues;

impl<T: Float> Terms<T, 1, 1> for PlainValues {
    #[inline(always)]
    fn of(self, frame: Frame<T>, [value]: [T; 1]) -> [T; 1] {
        [value * frame.scale]
    }

    #[inline(always)]
    fn as_common(self) -> Option<Common<T>> {
        Some(Common::Values)
    }
}
