//! Keeping part of an axis.

use super::Region;
use crate::apart::apart;
use crate::shape::{Detail, ErrorKind, Lens, ShapeError, Slice, SliceElem, each_axis};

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
        self.cut(axis, slice).ok_or_else(|| apart!(bad_slice(operation, slice, axis, lens.as_ref())))?;
        Ok(self.settled())
    }

    /// Applies one entry to each axis. An index leaves length 1, and `NewAxis` is passed over.
    #[inline(always)]
    pub(crate) fn slice_collapse(
        mut self,
        operation: &'static str,
        elems: &[SliceElem],
    ) -> Result<Self, ShapeError> {
        // The loop is small, so that it unrolls and the kinds of the entries fold away. A fault is found again.
        let (lens, count, mut axis, mut fits) = (self.layout.lens, elems.len(), 0, true);
        each_axis!(for entry in 0..count {
            fits &= match elems[entry] {
                SliceElem::NewAxis => true,
                _ if axis >= self.layout.rank() => false,
                SliceElem::Slice(slice) => self.cut(axis, slice).is_some(),
                SliceElem::Index(index) => self.pick(axis, index).is_some(),
            };
            axis += usize::from(!matches!(elems[entry], SliceElem::NewAxis));
        });
        if !fits || axis != self.layout.rank() {
            return Err(apart!(first_fault(operation, elems, lens.as_ref())));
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
        let (count, mut rank) = (elems.len(), 0);
        each_axis!(for entry in 0..count {
            rank += usize::from(!matches!(elems[entry], SliceElem::Index(_)));
        });
        let (mut sliced, mut from, mut to) = (collapsed.rebuilt::<To>(operation, rank, |_| (1, 0))?, 0, 0);
        each_axis!(for entry in 0..count {
            match elems[entry] {
                SliceElem::Index(_) => from += 1,
                SliceElem::NewAxis => to += 1,
                SliceElem::Slice(_) => {
                    let (len, stride) = collapsed.axis(from);
                    sliced.set_axis(to, len, stride);
                    (from, to) = (from + 1, to + 1);
                }
            }
        });
        Ok(sliced)
    }

    /// Leaves the region unsettled.
    #[inline(always)]
    fn cut(&mut self, axis: usize, slice: Slice) -> Option<()> {
        let (len, stride) = self.axis(axis);
        let (first, after) = ends(slice, len).filter(|_| slice.step != 0)?;
        let kept = after.saturating_sub(first).div_ceil(slice.step.unsigned_abs());
        if kept > 0 {
            self.offset += (if slice.step > 0 { first } else { after - 1 }) as isize * stride;
        }
        // A step that is never taken may be too large to multiply by.
        self.set_axis(axis, kept, if kept > 1 { stride * slice.step } else { stride });
        Some(())
    }

    #[inline(always)]
    fn pick(&mut self, axis: usize, index: isize) -> Option<()> {
        let (len, stride) = self.axis(axis);
        self.offset += position(index, len).filter(|&at| at < len)? as isize * stride;
        self.set_axis(axis, 1, stride);
        Some(())
    }
}

#[inline]
fn ends(slice: Slice, len: usize) -> Option<(usize, usize)> {
    Some((position(slice.start, len)?, position(slice.end.unwrap_or(len as isize), len)?))
}

#[cold]
fn bad_slice(operation: &'static str, slice: Slice, axis: usize, lens: &[usize]) -> ShapeError {
    if ends(slice, lens[axis]).is_none() {
        let range = [Detail::Signed(slice.start), Detail::Signed(slice.end.unwrap_or(lens[axis] as isize))];
        return range_out_of_bounds(operation, range, axis, lens);
    }
    let details = [Detail::Count(axis), Detail::Shape(lens)];
    ShapeError::new(
        ErrorKind::InvalidArgument,
        operation,
        "the step is zero on axis {} of shape {}",
        &details,
    )
}

/// The error of `elems`, which do not fit `lens`.
#[cold]
fn first_fault(operation: &'static str, elems: &[SliceElem], lens: &[usize]) -> ShapeError {
    let entries = elems.iter().filter(|elem| **elem != SliceElem::NewAxis);
    let count = entries.clone().count();
    let fault = entries.zip(lens).enumerate().find_map(|(axis, (elem, &len))| match *elem {
        SliceElem::Slice(slice) if slice.step == 0 || ends(slice, len).is_none() => {
            Some(apart!(bad_slice(operation, slice, axis, lens)))
        }
        SliceElem::Index(index) if position(index, len).is_none_or(|at| at == len) => {
            Some(index_out_of_bounds(operation, Detail::Signed(index), axis, lens))
        }
        _ => None,
    });
    fault.filter(|_| count == lens.len()).unwrap_or_else(|| {
        let template = "got {} indices or ranges, but shape {} needs one for each axis";
        ShapeError::new(
            ErrorKind::IncompatibleShape,
            operation,
            template,
            &[Detail::Count(count), Detail::Shape(lens)],
        )
    })
}

/// A position from 0 to `len` inclusive. A negative one counts from the end.
#[inline]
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
