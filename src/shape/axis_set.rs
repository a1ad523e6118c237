//! Several axes of one array.

use super::{AxisArg, Detail, ErrorKind, ShapeError};

/// One bit for each axis, which is enough for the highest rank.
#[derive(Clone, Copy, Debug, Default)]
pub struct AxisSet(u32);

const _: () = assert!(super::DynRank::MAX_RANK <= u32::BITS as usize);

impl AxisSet {
    /// The set with one more axis of an array that has these lengths.
    #[inline]
    pub(crate) fn with(
        self,
        operation: &'static str,
        axis: impl AxisArg,
        lens: &[usize],
    ) -> Result<Self, ShapeError> {
        let axis = axis.within(operation, lens)?;
        if self.contains(axis) {
            let details = [Detail::Count(axis), Detail::Shape(lens)];
            let template = "axis {} of shape {} is named twice";
            return Err(ShapeError::new(ErrorKind::InvalidArgument, operation, template, &details));
        }
        Ok(Self(self.0 | 1 << axis))
    }

    #[inline]
    pub(crate) fn contains(self, axis: usize) -> bool {
        self.0 >> axis & 1 == 1
    }

    #[inline]
    pub(crate) fn len(self) -> usize {
        self.0.count_ones() as usize
    }
}
