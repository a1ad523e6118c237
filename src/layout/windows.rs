//! Equal boxes of positions: windows, which may overlap, chunks, which do not, and single blocks.

use super::{Layout, Partition, Region, check_count};
use crate::shape::{Detail, ErrorKind, Lens, ShapeError};

impl<L: Lens> Layout<L> {
    /// The starts of the windows with lengths `window` that are `steps` apart, and the layout of each.
    /// Every window lies within `self`.
    #[inline(always)]
    pub(crate) fn windows<Inner: Lens>(
        self,
        operation: &'static str,
        window: &[usize],
        steps: &[usize],
    ) -> Result<(Self, Layout<Inner>), ShapeError> {
        for (sizes, template) in [
            (window, "size {} must be at least 1 on each axis of shape {}"),
            (steps, "stride {} must be at least 1 on each axis of shape {}"),
        ] {
            check_rank(operation, sizes, self.lens())?;
            if sizes.contains(&0) {
                let details = [Detail::Shape(sizes), Detail::Shape(self.lens())];
                return Err(ShapeError::new(ErrorKind::InvalidArgument, operation, template, &details));
            }
        }
        check_count(operation, window, 1)?;
        let whole = Region::whole(self);
        let starts: Region<L> = whole
            .rebuilt(operation, self.rank(), |axis| starts(whole.axis(axis), window[axis], steps[axis]))?;
        let each = whole.rebuilt(operation, self.rank(), |axis| (window[axis], self.strides()[axis]))?;
        Ok((starts.layout.settled(), each.layout))
    }

    /// As `windows`, for windows that are `len` long on `axis` and whole on the others.
    #[inline(always)]
    pub(crate) fn axis_windows<Inner: Lens>(
        self,
        operation: &'static str,
        axis: usize,
        len: usize,
        step: usize,
    ) -> Result<(Layout<[usize; 1]>, Layout<Inner>), ShapeError> {
        check_size(operation, len, axis, self.lens())?;
        if step == 0 {
            let details = [Detail::Count(axis), Detail::Shape(self.lens())];
            let template = "the stride is zero on axis {} of shape {}";
            return Err(ShapeError::new(ErrorKind::InvalidArgument, operation, template, &details));
        }
        let mut each = Region::whole(self);
        let (count, stride) = starts(each.axis(axis), len, step);
        each.set_axis(axis, len, self.strides()[axis]);
        check_count(operation, each.lens(), 1)?;
        Ok((Layout { lens: [count], strides: [stride] }, each.retyped(operation)?.layout))
    }

    /// The windows that lie side by side. What is left over on each axis belongs to none.
    #[inline(always)]
    pub(crate) fn exact_chunks<Inner: Lens>(
        self,
        operation: &'static str,
        chunk: &[usize],
    ) -> Result<Partition<L, Inner>, ShapeError> {
        let (outer, inner) = self.windows(operation, chunk, chunk)?;
        Ok(Partition { outer, inner })
    }

    /// How many chunks of `size`, the last perhaps shorter, cover `axis`.
    #[inline]
    pub(crate) fn count_chunks(
        &self,
        operation: &'static str,
        axis: usize,
        size: usize,
    ) -> Result<usize, ShapeError> {
        check_size(operation, size, axis, self.lens())?;
        Ok(self.lens()[axis].div_ceil(size))
    }
}

impl<L: Lens> Region<L> {
    /// The box with lengths `block` whose first position is at index `origin`.
    #[inline(always)]
    pub(crate) fn block<To: Lens>(
        self,
        operation: &'static str,
        origin: &[usize],
        block: &[usize],
    ) -> Result<Region<To>, ShapeError> {
        check_rank(operation, origin, self.lens())?;
        check_rank(operation, block, self.lens())?;
        let mut part = self;
        for axis in 0..self.layout.rank() {
            let (len, stride) = self.axis(axis);
            if block[axis] > len || origin[axis] > len - block[axis] {
                let details = [Detail::Shape(block), Detail::Shape(origin), Detail::Shape(self.lens())];
                let template = "a block of shape {} at {} is out of bounds for shape {}";
                return Err(ShapeError::new(ErrorKind::OutOfBounds, operation, template, &details));
            }
            // Only an empty block starts past the last position, and settling discards its offset.
            part.offset = part.offset.wrapping_add((origin[axis] as isize).wrapping_mul(stride));
            part.set_axis(axis, block[axis], stride);
        }
        part.settled().retyped(operation)
    }
}

/// The number of windows on an axis, and the distance between their starts.
#[inline(always)]
fn starts((len, stride): (usize, isize), window: usize, step: usize) -> (usize, isize) {
    let count = len.checked_sub(window).map_or(0, |room| room / step + 1);
    // A step that is never taken may be too large to multiply by.
    (count, if count > 1 { stride * step as isize } else { 0 })
}

#[inline(always)]
fn check_rank(operation: &'static str, entries: &[usize], lens: &[usize]) -> Result<(), ShapeError> {
    if entries.len() == lens.len() {
        return Ok(());
    }
    Err(ShapeError::shapes(operation, "{} does not have one entry for each axis of shape {}", entries, lens))
}

#[inline(always)]
fn check_size(operation: &'static str, size: usize, axis: usize, lens: &[usize]) -> Result<(), ShapeError> {
    if size > 0 {
        return Ok(());
    }
    let details = [Detail::Count(axis), Detail::Shape(lens)];
    let template = "the size is zero on axis {} of shape {}";
    Err(ShapeError::new(ErrorKind::InvalidArgument, operation, template, &details))
}
