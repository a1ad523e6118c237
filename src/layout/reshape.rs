//! New lengths over the same positions, and the trade between elements and a last axis.

use super::{Layout, Region, check_count, nth_fastest, too_large};
use crate::shape::{Detail, ErrorKind, Lens, Order, ShapeError};

impl<'id, L: Lens> Region<'id, L> {
    /// Refuses `lens` unless they hold as many elements as the region.
    #[cfg_attr(any(feature = "std", debug_assertions), inline)]
    #[cfg_attr(not(any(feature = "std", debug_assertions)), inline(always))]
    pub(crate) fn check_same_count(&self, operation: &'static str, lens: &[usize]) -> Result<(), ShapeError> {
        check_count(operation, lens, 1)?;
        if super::count(lens) == self.layout.count() {
            return Ok(());
        }
        let (from, to) = (self.layout.count(), super::count(lens));
        let details =
            [Detail::Shape(self.lens()), Detail::Count(from), Detail::Shape(lens), Detail::Count(to)];
        let template = "shape {} has {} elements, but shape {} has {}";
        Err(ShapeError::new(ErrorKind::IncompatibleShape, operation, template, &details))
    }

    /// The same positions, counted in `order`, under new lengths. `None` if strides cannot express that.
    #[cfg_attr(any(feature = "std", debug_assertions), inline)]
    #[cfg_attr(not(any(feature = "std", debug_assertions)), inline(always))]
    pub(crate) fn reshape<To: Lens>(
        self,
        operation: &'static str,
        lens: To,
        order: Order,
    ) -> Result<Option<Region<'id, To>>, ShapeError> {
        self.check_same_count(operation, lens.as_ref())?;
        let mut layout = Layout { lens, strides: lens.zero_strides() }.packed(order);
        let expressible = self.layout.is_contiguous(order)
            || restride(self.lens(), self.strides(), lens.as_ref(), layout.strides.as_mut(), order);
        Ok(expressible.then_some(Region { offset: self.offset, layout, brand: self.brand }))
    }
}

/// These count in another unit, so their results are no part of what they were given.
impl<L: Lens> Region<'static, L> {
    /// The region of the parts, when each element is `parts` of them: a new last axis.
    #[cfg_attr(any(feature = "std", debug_assertions), inline)]
    #[cfg_attr(not(any(feature = "std", debug_assertions)), inline(always))]
    pub(crate) fn unpack<To: Lens>(
        self,
        operation: &'static str,
        parts: usize,
    ) -> Result<Region<'static, To>, ShapeError> {
        let (rank, factor) = (self.layout.rank(), parts as isize);
        let mut unpacked: Region<'static, To> = self.rebuilt(operation, rank + 1, |axis| {
            if axis == rank {
                (parts, 1)
            } else {
                (self.lens()[axis], self.strides()[axis].wrapping_mul(factor))
            }
        })?;
        check_count(operation, unpacked.lens(), 1)?;
        // Only zero-sized parts can lie so far apart that their offsets overflow.
        let reach =
            super::validate::span(self.lens(), self.strides()).saturating_add(self.offset.unsigned_abs() + 1);
        if reach.saturating_mul(parts) > isize::MAX as usize {
            return Err(too_large(operation, unpacked.lens()));
        }
        unpacked.offset *= factor;
        Ok(unpacked.settled())
    }

    /// The inverse of `unpack`. `None` unless the last axis is a run, and the runs are a whole number of
    /// runs apart.
    #[inline]
    pub(crate) fn pack<To: Lens>(
        self,
        operation: &'static str,
    ) -> Result<Option<Region<'static, To>>, ShapeError> {
        let last = self.layout.rank() - 1;
        let (parts, part_stride) = self.axis(last);
        let mut packed: Region<'static, To> = self.without_axis(operation, last)?;
        if self.layout.is_empty() {
            // Elements with no parts take no room, but each needs a position of its own.
            return Ok(Some(Region::whole(packed.layout.packed(Order::RowMajor))));
        }
        let factor = parts as isize;
        let mut aligned = (parts == 1 || part_stride == 1) && self.offset % factor == 0;
        for axis in 0..last {
            let (len, stride) = packed.axis(axis);
            aligned &= len == 1 || stride % factor == 0;
            packed.set_axis(axis, len, stride / factor);
        }
        packed.offset /= factor;
        Ok(aligned.then_some(packed))
    }
}

/// Finds strides for `new_lens` over a non-empty layout with the same count.
fn restride(
    lens: &[usize],
    strides: &[isize],
    new_lens: &[usize],
    new_strides: &mut [isize],
    order: Order,
) -> bool {
    let mut old_axes =
        (0..lens.len()).map(|step| nth_fastest(step, lens.len(), order)).filter(|&axis| lens[axis] != 1);
    // What is left of the old axes taken so far: `run` positions that are `stride` apart.
    let (mut run, mut stride) = (1_usize, 0_isize);
    for step in 0..new_lens.len() {
        let new_axis = nth_fastest(step, new_lens.len(), order);
        let len = new_lens[new_axis];
        while !run.is_multiple_of(len) {
            let Some(axis) = old_axes.next() else { return false };
            if run == 1 {
                stride = strides[axis];
            } else if stride.checked_mul(run as isize) != Some(strides[axis]) {
                return false;
            }
            run *= lens[axis];
        }
        new_strides[new_axis] = stride;
        run /= len;
        stride = if run > 1 { stride * len as isize } else { 0 };
    }
    true
}

/// The error for `count` elements that do not fill `lens`.
#[cold]
pub(crate) fn wrong_count(operation: &'static str, count: usize, lens: &[usize]) -> ShapeError {
    let details = [Detail::Shape(lens), Detail::Count(super::count(lens)), Detail::Count(count)];
    ShapeError::new(
        ErrorKind::IncompatibleShape,
        operation,
        "shape {} needs {} elements, but got {}",
        &details,
    )
}
