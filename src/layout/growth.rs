//! The layout that growth leaves: no gaps, the growing axis outermost, and the others in row-major order.

use super::{Layout, Region};
use crate::shape::{Detail, ErrorKind, Lens, Order, ShapeError};

impl<L: Lens> Layout<L> {
    /// The same lengths, laid out for growth along `axis`.
    #[inline]
    pub(crate) fn with_outermost(self, axis: usize) -> Region<'static, L> {
        Region::whole(Region::whole(self).move_axis(axis, 0).layout.packed(Order::RowMajor))
            .move_axis(0, axis)
    }
}

impl<L: Lens> Region<'static, L> {
    /// Whether this is all of a non-empty buffer, laid out for growth by `run` elements at a time.
    #[inline(always)]
    pub(crate) fn ends_with_outermost(&self, axis: usize, run: usize, buffer_len: usize) -> bool {
        let (lens, strides) = (self.lens(), self.strides());
        let (mut expected, mut laid_out) = (1_usize, true);
        for other in (0..lens.len()).rev() {
            if other != axis {
                laid_out &= lens[other] == 1 || strides[other] == expected as isize;
                expected *= lens[other];
            }
        }
        laid_out
            && expected == run
            && strides[axis] == run as isize
            && lens[axis] * run == buffer_len
            && buffer_len > 0
    }

    /// Takes in one more position of `axis`. Unlike every other method, it needs the buffer to have grown.
    #[inline]
    pub(crate) fn lengthen(&mut self, axis: usize) {
        self.layout.lens.as_mut()[axis] += 1;
    }
}

#[cold]
pub(crate) fn cannot_grow(
    operation: &'static str,
    lens: &[usize],
    axis: usize,
    part: &[usize],
) -> ShapeError {
    let details = [Detail::Shape(lens), Detail::Count(axis), Detail::Shape(part)];
    let template = "cannot grow shape {} along axis {} by shape {}";
    ShapeError::new(ErrorKind::IncompatibleShape, operation, template, &details)
}
