//! Checks on strides that come from the user.

use super::{Layout, Region, check_count, copy_strides};
use crate::shape::{Detail, ErrorKind, Lens, ShapeError, each_axis};

/// Whether two indices may reach the same element.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Access {
    Shared,
    Unique,
}

impl<L: Lens> Region<'static, L> {
    /// The region whose lowest position is the start of a buffer of `buffer_len` elements.
    pub(crate) fn strided(
        operation: &'static str,
        lens: L,
        strides: &[isize],
        buffer_len: usize,
        access: Access,
    ) -> Result<Self, ShapeError> {
        let refuse = |kind, template| {
            let details = [Detail::Shape(lens.as_ref()), Detail::Strides(strides), Detail::Count(buffer_len)];
            Err(ShapeError::new(kind, operation, template, &details))
        };
        if strides.len() != lens.as_ref().len() {
            return refuse(
                ErrorKind::IncompatibleShape,
                "shape {} needs one stride for each axis, but got {}",
            );
        }
        check_count(operation, lens.as_ref(), 1)?;
        let mut region = Self::whole(Layout { lens, strides: copy_strides(&lens, strides) }).settled();
        if region.layout.is_empty() {
            return Ok(region);
        }
        if span(lens.as_ref(), strides) >= buffer_len.min(isize::MAX as usize) {
            return refuse(
                ErrorKind::OutOfBounds,
                "shape {} with strides {} reaches past a slice of {} elements",
            );
        }
        for axis in 0..strides.len() {
            let (len, stride) = region.axis(axis);
            if len == 1 && stride.unsigned_abs() > buffer_len.min(isize::MAX as usize) {
                // Never taken, so it may be anything. Later arithmetic must not overflow on it.
                region.set_axis(axis, 1, 0);
            } else if stride < 0 {
                region.offset -= (len - 1) as isize * stride;
            }
        }
        if access == Access::Unique && !region.is_nested() {
            let template = "shape {} with strides {} lets elements alias, which a mutable array must not";
            return refuse(ErrorKind::Aliasing, template);
        }
        Ok(region)
    }

    /// Whether each stride clears all that the smaller ones span. No position then comes twice, and
    /// `memory_order` visits them in rising order.
    pub(crate) fn is_nested(&self) -> bool {
        let sorted = self.memory_order();
        let mut spanned = 0;
        (0..self.layout.rank()).rev().map(|axis| sorted.axis(axis)).filter(|&(len, _)| len > 1).all(
            |(len, stride)| {
                let clears = stride > spanned;
                spanned += (len - 1) as isize * stride;
                clears
            },
        )
    }
}

/// The distance between the lowest and the highest position. It saturates.
#[inline(always)]
pub(super) fn span(lens: &[usize], strides: &[isize]) -> usize {
    let (mut span, rank) = (0_usize, lens.len());
    each_axis!(for axis in 0..rank {
        span = span.saturating_add(lens[axis].saturating_sub(1).saturating_mul(strides[axis].unsigned_abs()));
    });
    span
}
