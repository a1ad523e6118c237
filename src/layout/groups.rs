//! Grouping positions by some of their axes, as a reduction does.

use super::{Layout, Partition, Region, Uncut};
use crate::shape::{AxisSet, Lens, ShapeError};

impl<'id, L: Lens> Uncut<'id, L> {
    /// The lanes along `axis`, arranged with length 1 in its place so that they broadcast along it.
    #[inline(always)]
    pub(crate) fn lanes_keeping_axis(self, axis: usize) -> Partition<'id, L, [usize; 1]> {
        let mut outer = Region::whole(self.layout);
        let (len, stride) = outer.axis(axis);
        outer.set_axis(axis, 1, 0);
        Partition { outer: outer.layout, inner: Layout { lens: [len], strides: [stride] }, brand: self.brand }
    }

    /// One part for each index of the axes that are not `reduced`. Those have length 1 within a part.
    #[inline]
    pub(crate) fn groups<Outer: Lens>(
        self,
        operation: &'static str,
        reduced: AxisSet,
        keep: bool,
    ) -> Result<Partition<'id, Outer, L>, ShapeError> {
        let whole = Region::whole(self.layout);
        let outer = whole.around(operation, reduced, keep, None)?.layout;
        Ok(Partition { outer, inner: whole.first_group(reduced).layout, brand: self.brand })
    }
}

impl<'id, L: Lens> Region<'id, L> {
    /// The arrangement of [`Uncut::groups`], with each group as a lane along one more, last axis. It fails
    /// if no single stride steps through a group. A group of several axes is put in memory order.
    #[inline]
    pub(crate) fn groups_as_lanes<To: Lens>(self, reduced: AxisSet, keep: bool) -> Option<Region<'id, To>> {
        let group = self.first_group(reduced);
        let group = if reduced.len() > 1 { group.memory_order() } else { group }.merged();
        let (_, others) = group.lens().split_last()?;
        if others.iter().any(|&len| len != 1) {
            return None;
        }
        let lanes = self.around("", reduced, keep, Some(group.axis(others.len()))).ok()?;
        Some(Region { offset: group.offset, layout: lanes.layout, brand: self.brand })
    }

    #[inline]
    fn first_group(mut self, reduced: AxisSet) -> Self {
        for axis in 0..self.layout.rank() {
            if !reduced.contains(axis) {
                self.set_axis(axis, 1, 0);
            }
        }
        self
    }

    /// The other axes, with length 1 for the `reduced` ones if they `keep` their place, and then `last`.
    #[inline]
    fn around<To: Lens>(
        self,
        operation: &'static str,
        reduced: AxisSet,
        keep: bool,
        last: Option<(usize, isize)>,
    ) -> Result<Region<'id, To>, ShapeError> {
        let own = |axis| if reduced.contains(axis) { keep.then_some((1, 0)) } else { Some(self.axis(axis)) };
        let mut axes = (0..self.layout.rank()).filter_map(own).chain(last);
        self.rebuilt(operation, axes.clone().count(), |_| axes.next().unwrap_or((1, 0)))
    }
}
