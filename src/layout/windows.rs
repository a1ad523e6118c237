//! Equal boxes of positions: windows, which may overlap, chunks, which do not, and single blocks.

use super::{Brand, Layout, Partition, Region, Uncut, check_count};
use crate::shape::{Detail, ErrorKind, Lens, ShapeError};

/// Each offset of `starts` is the start of one window with the layout `each`. Windows may overlap.
pub(crate) struct Windows<'id, Starts: Lens, Each: Lens> {
    starts: Layout<Starts>,
    each: Layout<Each>,
    brand: Brand<'id>,
}

impl<Starts: Lens, Each: Lens> Windows<'_, Starts, Each> {
    #[inline]
    pub(crate) fn into_layouts(self) -> (Layout<Starts>, Layout<Each>) {
        (self.starts, self.each)
    }
}

impl<'id, L: Lens> Uncut<'id, L> {
    /// The starts of the windows with lengths `window` that are `steps` apart, and the layout of each.
    /// Every window lies within `self`.
    #[inline(always)]
    pub(crate) fn windows<Inner: Lens>(
        self,
        operation: &'static str,
        window: &[usize],
        steps: &[usize],
    ) -> Result<Windows<'id, L, Inner>, ShapeError> {
        for (sizes, template) in [
            (window, "size {} must be at least 1 on each axis of shape {}"),
            (steps, "stride {} must be at least 1 on each axis of shape {}"),
        ] {
            check_rank(operation, sizes, self.layout.lens())?;
            if sizes.contains(&0) {
                let details = [Detail::Shape(sizes), Detail::Shape(self.layout.lens())];
                return Err(ShapeError::new(ErrorKind::InvalidArgument, operation, template, &details));
            }
        }
        check_count(operation, window, 1)?;
        let whole = Region::whole(self.layout);
        let starts: Region<'_, L> = whole.rebuilt(operation, self.layout.rank(), |axis| {
            starts(whole.axis(axis), window[axis], steps[axis])
        })?;
        let each = whole
            .rebuilt(operation, self.layout.rank(), |axis| (window[axis], self.layout.strides()[axis]))?;
        Ok(Windows { starts: starts.layout.settled(), each: each.layout, brand: self.brand })
    }

    /// As `windows`, for windows that are `len` long on `axis` and whole on the others.
    #[inline(always)]
    pub(crate) fn axis_windows<Inner: Lens>(
        self,
        operation: &'static str,
        axis: usize,
        len: usize,
        step: usize,
    ) -> Result<Windows<'id, [usize; 1], Inner>, ShapeError> {
        check_size(operation, len, axis, self.layout.lens())?;
        if step == 0 {
            let details = [Detail::Count(axis), Detail::Shape(self.layout.lens())];
            let template = "the stride is zero on axis {} of shape {}";
            return Err(ShapeError::new(ErrorKind::InvalidArgument, operation, template, &details));
        }
        let mut each = Region::whole(self.layout);
        let (count, stride) = starts(each.axis(axis), len, step);
        each.set_axis(axis, len, self.layout.strides()[axis]);
        check_count(operation, each.lens(), 1)?;
        let starts = Layout { lens: [count], strides: [stride] };
        Ok(Windows { starts, each: each.retyped(operation)?.layout, brand: self.brand })
    }

    /// The windows that lie side by side. What is left over on each axis belongs to none.
    #[inline]
    pub(crate) fn exact_chunks<Inner: Lens>(
        self,
        operation: &'static str,
        chunk: &[usize],
    ) -> Result<Partition<'id, L, Inner>, ShapeError> {
        let Windows { starts: outer, each: inner, brand } = self.windows(operation, chunk, chunk)?;
        Ok(Partition { outer, inner, brand })
    }
}

impl<L: Lens> Layout<L> {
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

    /// One new last axis for each of `axes`, which runs through a window of the matching length in `window`.
    /// The result reaches only positions of `self`, but repeats them, so it is only for reading.
    #[inline]
    pub(crate) fn sliding<To: Lens>(
        &self,
        operation: &'static str,
        axes: &[usize],
        window: &[usize],
    ) -> Result<Layout<To>, ShapeError> {
        let (whole, rank) = (Region::whole(*self), self.rank());
        let mut all: Region<'_, To> = whole.rebuilt(operation, rank + axes.len(), |axis| {
            if axis < rank { whole.axis(axis) } else { (1, 0) }
        })?;
        for (added, (&axis, &size)) in axes.iter().zip(window).enumerate() {
            check_size(operation, size, axis, self.lens())?;
            let (len, stride) = all.axis(axis);
            if size > len {
                let details = [Detail::Shape(window), Detail::Count(axis), Detail::Shape(self.lens())];
                let template = "a window of shape {} does not fit axis {} of shape {}";
                return Err(ShapeError::new(ErrorKind::OutOfBounds, operation, template, &details));
            }
            // The two indices add up to at most `len - 1`.
            all.set_axis(axis, len - size + 1, stride);
            all.set_axis(rank + added, size, stride);
        }
        check_count(operation, all.lens(), 1)?;
        Ok(all.layout.settled())
    }
}

impl<'id, L: Lens> Region<'id, L> {
    /// The box with lengths `block` whose first position is at index `origin`.
    #[inline(always)]
    pub(crate) fn block<To: Lens>(
        self,
        operation: &'static str,
        origin: &[usize],
        block: &[usize],
    ) -> Result<Region<'id, To>, ShapeError> {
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
