//! How far positions reach, for the debug assertions that check this layer's promises.

use super::{Layout, Region};
use crate::shape::Lens;

/// The lowest and the highest of some positions, and the number of indices that give them.
#[derive(Clone, Copy)]
pub(crate) struct Reach {
    lowest: isize,
    highest: isize,
    count: usize,
}

impl Reach {
    pub(crate) fn of(offset: isize, lens: &[usize], strides: &[isize]) -> Self {
        Self { lowest: offset, highest: offset, count: 1 }.repeated(lens, strides)
    }

    /// These positions, moved by each offset of a layout.
    fn repeated(mut self, lens: &[usize], strides: &[isize]) -> Self {
        // This runs only in debug builds, where an iterator would cost more than the rest.
        let mut axis = 0;
        while axis < lens.len() {
            if lens[axis] > 1 {
                let span = strides[axis].saturating_mul((lens[axis] - 1) as isize);
                let end = if span < 0 { &mut self.lowest } else { &mut self.highest };
                *end = end.saturating_add(span);
            }
            self.count = self.count.saturating_mul(lens[axis]);
            axis += 1;
        }
        self
    }

    /// Whether all of `part` lies between our ends.
    fn spans(self, part: Self) -> bool {
        part.count == 0 || self.count > 0 && self.lowest <= part.lowest && part.highest <= self.highest
    }

    /// Whether `part` could be some of these positions, none of them twice.
    pub(crate) fn holds(self, part: Self) -> bool {
        part.count <= self.count && self.spans(part)
    }
}

impl<L: Lens> Region<'_, L> {
    /// Whether `part` could have been derived from this region.
    pub(crate) fn holds<Part: Lens>(&self, part: &Region<'_, Part>) -> bool {
        let reach = Reach::of(part.offset, part.lens(), part.strides());
        Reach::of(self.offset, self.lens(), self.strides()).holds(reach)
            && (reach.count > 0 || part.offset == 0)
    }
}

impl<L: Lens> Layout<L> {
    /// Whether a part `inner` at each offset of `outer` could have been cut from this layout.
    pub(crate) fn holds_parts<Outer: Lens, Inner: Lens>(
        &self,
        outer: &Layout<Outer>,
        inner: &Layout<Inner>,
        may_overlap: bool,
    ) -> bool {
        let whole = Reach::of(0, self.lens(), self.strides());
        let starts = Reach::of(0, outer.lens(), outer.strides());
        let parts = starts.repeated(inner.lens(), inner.strides());
        match parts.count {
            // The pointer moves to the start of an empty part too.
            0 => starts.count == 0 || (starts.lowest, starts.highest) == (0, 0),
            _ if may_overlap => whole.spans(parts),
            _ => whole.holds(parts),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    fn region<const R: usize>(
        offset: isize,
        lens: [usize; R],
        strides: [isize; R],
    ) -> Region<'static, [usize; R]> {
        Region { offset, ..Region::whole(Layout { lens, strides }) }
    }

    #[test]
    fn a_region_holds_its_parts_and_nothing_beyond_them() {
        let whole = region(2, [2, 3], [3, 1]);
        assert!(whole.holds(&whole.invert_axis(0)) && whole.holds(&whole.diagonal()));
        assert!(whole.holds(&region(0, [0], [0])));
        assert!(!whole.holds(&region(3, [2, 3], [3, 1])), "past the end");
        assert!(!whole.holds(&region(4, [2], [-3])), "before the start");
        assert!(!whole.holds(&region(2, [7], [0])), "too many");
        assert!(!whole.holds(&region(9, [0], [0])), "an empty region that moves the pointer");
        assert!(!region(0, [0], [0]).holds(&region(0, [], [])), "something from nothing");
    }

    #[test]
    fn only_windows_may_overlap() {
        let line = |len, stride| Layout { lens: [len], strides: [stride] };
        assert!(line(6, 1).holds_parts(&line(2, 3), &line(3, 1), false));
        assert!(line(6, 1).holds_parts(&line(4, 1), &line(3, 1), true));
        assert!(!line(6, 1).holds_parts(&line(4, 1), &line(3, 1), false));
        assert!(!line(6, 1).holds_parts(&line(5, 1), &line(3, 1), true));
        assert!(!line(0, 0).holds_parts(&line(2, 1), &line(0, 0), false));
    }
}
