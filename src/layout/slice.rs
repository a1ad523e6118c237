//! Keeping part of an axis.

use super::Region;
use crate::shape::{Detail, ErrorKind, Lens, ShapeError, Slice, SliceElem};

impl<'id, L: Lens> Region<'id, L> {
    /// Keeps `len` positions of an axis from `start` on.
    #[inline(always)]
    pub(crate) fn narrow_axis(
        mut self,
        operation: &'static str,
        axis: usize,
        start: usize,
        len: usize,
    ) -> Result<Self, ShapeError> {
        let (axis_len, stride) = self.axis(axis);
        if start > axis_len || len > axis_len - start {
            let range = [Detail::Count(start), Detail::Count(start.saturating_add(len))];
            return Err(range_out_of_bounds(operation, range, axis, self.lens()));
        }
        self.offset = self.offset.wrapping_add((start as isize).wrapping_mul(stride));
        self.set_axis(axis, len, stride);
        Ok(self.settled())
    }

    /// Keeps one position of an axis, which gets length 1.
    #[inline(always)]
    pub(crate) fn collapse_axis(
        mut self,
        operation: &'static str,
        axis: usize,
        index: usize,
    ) -> Result<Self, ShapeError> {
        let (len, stride) = self.axis(axis);
        if index >= len {
            return Err(index_out_of_bounds(operation, Detail::Count(index), axis, self.lens()));
        }
        self.offset += index as isize * stride;
        self.set_axis(axis, 1, stride);
        Ok(self)
    }

    #[inline]
    pub(crate) fn slice_axis(
        mut self,
        operation: &'static str,
        axis: usize,
        slice: Slice,
    ) -> Result<Self, ShapeError> {
        let lens = self.layout.lens;
        self.cut(operation, axis, slice, lens.as_ref())?;
        Ok(self.settled())
    }

    /// Applies one entry to each axis. An index leaves length 1, and `NewAxis` is passed over.
    #[inline(always)]
    pub(crate) fn slice_collapse(
        mut self,
        operation: &'static str,
        elems: &[SliceElem],
    ) -> Result<Self, ShapeError> {
        let lens = self.layout.lens;
        let lens = lens.as_ref();
        let entries = elems.iter().filter(|elem| **elem != SliceElem::NewAxis);
        if entries.clone().count() != lens.len() {
            let details = [Detail::Count(entries.count()), Detail::Shape(lens)];
            let template = "got {} indices or ranges, but shape {} needs one for each axis";
            return Err(ShapeError::new(ErrorKind::IncompatibleShape, operation, template, &details));
        }
        for (axis, elem) in entries.enumerate() {
            match *elem {
                SliceElem::Slice(slice) => self.cut(operation, axis, slice, lens)?,
                SliceElem::Index(index) => match position(index, lens[axis]).filter(|&at| at < lens[axis]) {
                    Some(at) => self = self.collapse_axis(operation, axis, at)?,
                    None => return Err(index_out_of_bounds(operation, Detail::Signed(index), axis, lens)),
                },
                SliceElem::NewAxis => {}
            }
        }
        Ok(self.settled())
    }

    #[inline(always)]
    pub(crate) fn slice<To: Lens>(
        self,
        operation: &'static str,
        elems: &[SliceElem],
    ) -> Result<Region<'id, To>, ShapeError> {
        let collapsed = self.slice_collapse(operation, elems)?;
        let rank = elems.iter().filter(|elem| !matches!(elem, SliceElem::Index(_))).count();
        let (mut elems, mut taken) = (elems.iter(), 0);
        collapsed.rebuilt(operation, rank, |_| {
            loop {
                match elems.next() {
                    Some(SliceElem::Index(_)) => taken += 1,
                    Some(SliceElem::Slice(_)) => {
                        taken += 1;
                        break collapsed.axis(taken - 1);
                    }
                    Some(SliceElem::NewAxis) | None => break (1, 0),
                }
            }
        })
    }

    /// Leaves the region unsettled. `lens` is the shape to report.
    #[inline(always)]
    fn cut(
        &mut self,
        operation: &'static str,
        axis: usize,
        slice: Slice,
        lens: &[usize],
    ) -> Result<(), ShapeError> {
        let (len, stride) = self.axis(axis);
        let end = slice.end.unwrap_or(len as isize);
        let (Some(first), Some(after)) = (position(slice.start, len), position(end, len)) else {
            return Err(range_out_of_bounds(
                operation,
                [Detail::Signed(slice.start), Detail::Signed(end)],
                axis,
                lens,
            ));
        };
        if slice.step == 0 {
            let details = [Detail::Count(axis), Detail::Shape(lens)];
            let template = "the step is zero on axis {} of shape {}";
            return Err(ShapeError::new(ErrorKind::InvalidArgument, operation, template, &details));
        }
        let kept = after.saturating_sub(first).div_ceil(slice.step.unsigned_abs());
        if kept > 0 {
            self.offset += (if slice.step > 0 { first } else { after - 1 }) as isize * stride;
        }
        // A step that is never taken may be too large to multiply by.
        self.set_axis(axis, kept, if kept > 1 { stride * slice.step } else { stride });
        Ok(())
    }
}

/// A position from 0 to `len` inclusive. A negative one counts from the end.
#[inline(always)]
fn position(signed: isize, len: usize) -> Option<usize> {
    if signed < 0 { len.checked_add_signed(signed) } else { Some(signed as usize).filter(|&at| at <= len) }
}

#[cold]
fn index_out_of_bounds(
    operation: &'static str,
    index: Detail<'_>,
    axis: usize,
    lens: &[usize],
) -> ShapeError {
    let template = "index {} is out of bounds for axis {} of shape {}";
    ShapeError::new(
        ErrorKind::OutOfBounds,
        operation,
        template,
        &[index, Detail::Count(axis), Detail::Shape(lens)],
    )
}

#[cold]
fn range_out_of_bounds(
    operation: &'static str,
    range: [Detail<'_>; 2],
    axis: usize,
    lens: &[usize],
) -> ShapeError {
    let details = [range[0], range[1], Detail::Count(axis), Detail::Shape(lens)];
    ShapeError::new(
        ErrorKind::OutOfBounds,
        operation,
        "range {}..{} is out of bounds for axis {} of shape {}",
        &details,
    )
}
