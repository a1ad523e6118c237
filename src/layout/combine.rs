//! Making one axis out of several.

use super::{Layout, Region};
use crate::shape::Lens;

impl<'id, L: Lens> Region<'id, L> {
    /// The positions whose index is the same on every axis.
    #[inline]
    pub(crate) fn diagonal(self) -> Region<'id, [usize; 1]> {
        let len = self.lens().iter().copied().min().unwrap_or(1);
        // Only strides that are really taken are sure to have a sum. If they nest, it is not zero.
        let stride = if len > 1 { self.strides().iter().sum() } else { 0 };
        Region { offset: self.offset, layout: Layout { lens: [len], strides: [stride] }, brand: self.brand }
    }

    /// The same positions with `take` folded into `into`, which runs faster, if one stride can do that.
    #[inline]
    pub(crate) fn merge_axes(mut self, take: usize, into: usize) -> Option<Self> {
        let ((take_len, take_stride), (into_len, into_stride)) = (self.axis(take), self.axis(into));
        let stride = if take_len <= 1 {
            into_stride
        } else if take == into {
            return None;
        } else if into_len <= 1 {
            take_stride
        } else if into_stride.checked_mul(into_len as isize) == Some(take_stride) {
            into_stride
        } else {
            return None;
        };
        let len = take_len * into_len;
        self.set_axis(take, len.min(1), 0);
        self.set_axis(into, len, stride);
        Some(self)
    }
}
