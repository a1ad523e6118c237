//! Cutting a layout into equal parts that share no position.

use super::{Brand, Layout, Region};
use crate::shape::{Lens, ShapeError};

/// The layout of a view that is to be cut into parts. They carry its [`Brand`].
#[derive(Clone, Copy)]
pub(crate) struct Uncut<'id, L: Lens> {
    pub(super) layout: Layout<L>,
    pub(super) brand: Brand<'id>,
}

impl<L: Lens> Uncut<'static, L> {
    #[inline]
    pub(crate) fn new(layout: Layout<L>) -> Self {
        Self { layout, brand: Brand::NONE }
    }
}

/// Each offset of `outer` is the start of one part with the layout `inner`.
///
/// If the parts are empty, all strides are zero, so that no start leaves the buffer.
#[derive(Clone, Copy)]
pub(crate) struct Partition<'id, Outer: Lens, Inner: Lens> {
    pub(super) outer: Layout<Outer>,
    pub(super) inner: Layout<Inner>,
    pub(super) brand: Brand<'id>,
}

impl<'id, Outer: Lens, Inner: Lens> Partition<'id, Outer, Inner> {
    #[inline]
    pub(crate) fn into_layouts(self) -> (Layout<Outer>, Layout<Inner>) {
        (self.outer, self.inner)
    }

    /// The same positions, with the parts running across the ones of `self`.
    #[inline]
    pub(crate) fn crosswise(self) -> Partition<'id, Inner, Outer> {
        Partition { outer: self.inner, inner: self.outer, brand: self.brand }
    }
}

impl<'id, L: Lens> Uncut<'id, L> {
    /// The one-dimensional lanes that run along `axis`.
    #[inline(always)]
    pub(crate) fn lanes<Outer: Lens>(
        self,
        operation: &'static str,
        axis: usize,
    ) -> Result<Partition<'id, Outer, [usize; 1]>, ShapeError> {
        let whole = Region::whole(self.layout);
        let (len, stride) = whole.axis(axis);
        let inner = Layout { lens: [len], strides: [stride] };
        Ok(Partition { outer: whole.without_axis(operation, axis)?.layout, inner, brand: self.brand })
    }
}
