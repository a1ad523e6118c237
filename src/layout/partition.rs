//! Cutting a layout into equal parts that share no position.

use super::{Layout, Region};
use crate::shape::{Lens, ShapeError};

/// Each offset of `outer` is the start of one part with the layout `inner`.
///
/// If the parts are empty, all strides are zero, so that no start leaves the buffer.
#[derive(Clone, Copy)]
pub(crate) struct Partition<Outer: Lens, Inner: Lens> {
    pub(super) outer: Layout<Outer>,
    pub(super) inner: Layout<Inner>,
}

impl<Outer: Lens, Inner: Lens> Partition<Outer, Inner> {
    #[inline(always)]
    pub(crate) fn into_layouts(self) -> (Layout<Outer>, Layout<Inner>) {
        (self.outer, self.inner)
    }

    /// The same positions, with the parts running across the ones of `self`.
    #[inline(always)]
    pub(crate) fn crosswise(self) -> Partition<Inner, Outer> {
        Partition { outer: self.inner, inner: self.outer }
    }
}

impl<L: Lens> Layout<L> {
    /// The one-dimensional lanes that run along `axis`.
    #[inline(always)]
    pub(crate) fn lanes<Outer: Lens>(
        self,
        operation: &'static str,
        axis: usize,
    ) -> Result<Partition<Outer, [usize; 1]>, ShapeError> {
        let whole = Region::whole(self);
        let (len, stride) = whole.axis(axis);
        let inner = Layout { lens: [len], strides: [stride] };
        Ok(Partition { outer: whole.without_axis(operation, axis)?.layout, inner })
    }
}
