//! Reordering, adding and dropping axes.

use super::{Brand, Layout};
use crate::apart::apart;
use crate::shape::{Detail, DynRank, ErrorKind, Lens, ShapeError, each_axis, too_many_axes};

/// Some positions of a buffer: a layout, and the offset of its element at index zero.
///
/// `'id` is its [`Brand`]. A method that keeps it must return some of the positions that it was given, and
/// none of them twice. Whatever makes a region in another way exists only for `'static`.
///
/// Methods that take an axis panic if it is out of range, so callers check it first for a good message.
#[derive(Clone, Copy, Debug)]
pub struct Region<'id, L: Lens> {
    pub(super) offset: isize,
    pub(super) layout: Layout<L>,
    pub(super) brand: Brand<'id>,
}

impl<L: Lens> Region<'static, L> {
    #[inline(always)]
    pub(crate) fn whole(layout: Layout<L>) -> Self {
        Self { offset: 0, layout, brand: Brand::NONE }
    }
}

impl<'id, L: Lens> Region<'id, L> {
    #[inline(always)]
    pub(crate) fn offset(&self) -> isize {
        self.offset
    }

    #[inline(always)]
    pub(crate) fn layout(&self) -> &Layout<L> {
        &self.layout
    }

    #[inline(always)]
    pub(crate) fn lens(&self) -> &[usize] {
        self.layout.lens()
    }

    #[inline(always)]
    pub(crate) fn strides(&self) -> &[isize] {
        self.layout.strides()
    }

    /// An empty region stays at offset zero, so that no pointer leaves its buffer.
    #[inline(always)]
    pub(super) fn settled(self) -> Self {
        let offset = if self.layout.is_empty() { 0 } else { self.offset };
        Self { offset, layout: self.layout.settled(), brand: self.brand }
    }

    /// A region of rank `rank` at the same offset, whose axes `axis_at` gives as length and stride.
    #[inline(always)]
    pub(super) fn rebuilt<To: Lens>(
        &self,
        operation: &'static str,
        rank: usize,
        mut axis_at: impl FnMut(usize) -> (usize, isize),
    ) -> Result<Region<'id, To>, ShapeError> {
        let Some(mut lens) = To::zeros(rank) else {
            return Err(apart!(wrong_rank(operation, rank, self.lens())));
        };
        let mut strides = lens.zero_strides();
        each_axis!(for axis in 0..rank {
            (lens.as_mut()[axis], strides.as_mut()[axis]) = axis_at(axis);
        });
        Ok(Region { offset: self.offset, layout: Layout { lens, strides }, brand: self.brand })
    }

    /// The length and the stride of an axis.
    #[inline(always)]
    pub(super) fn axis(&self, axis: usize) -> (usize, isize) {
        (self.lens()[axis], self.strides()[axis])
    }

    #[inline(always)]
    pub(super) fn set_axis(&mut self, axis: usize, len: usize, stride: isize) {
        self.layout.lens.as_mut()[axis] = len;
        self.layout.strides.as_mut()[axis] = stride;
    }

    /// The same region in another type of the same rank.
    #[inline(always)]
    pub(crate) fn retyped<To: Lens>(self, operation: &'static str) -> Result<Region<'id, To>, ShapeError> {
        self.rebuilt(operation, self.layout.rank(), |axis| self.axis(axis))
    }

    #[inline(always)]
    pub(crate) fn swap_axes(mut self, first: usize, second: usize) -> Self {
        let ((first_len, first_stride), (second_len, second_stride)) = (self.axis(first), self.axis(second));
        self.set_axis(first, second_len, second_stride);
        self.set_axis(second, first_len, first_stride);
        self
    }

    #[inline(always)]
    pub(crate) fn reverse_axes(mut self) -> Self {
        let rank = self.layout.rank();
        let pairs = rank / 2;
        each_axis!(for axis in 0..pairs {
            self = self.swap_axes(axis, rank - 1 - axis);
        });
        self
    }

    /// Moves one axis to `destination`, and keeps the order of the others.
    #[inline]
    #[cfg_attr(not(feature = "alloc"), allow(dead_code))]
    pub(crate) fn move_axis(mut self, mut axis: usize, destination: usize) -> Self {
        while axis != destination {
            let next = if axis < destination { axis + 1 } else { axis - 1 };
            self = self.swap_axes(axis, next);
            axis = next;
        }
        self
    }

    /// Axis `k` of the result is axis `axes[k]` of `self`.
    #[inline]
    pub(crate) fn permute_axes<To: Lens>(
        self,
        operation: &'static str,
        axes: &[usize],
    ) -> Result<Region<'id, To>, ShapeError> {
        let rank = self.layout.rank();
        if axes.len() != rank || !(0..rank).all(|axis| axes.contains(&axis)) {
            let details = [Detail::Shape(axes), Detail::Shape(self.lens())];
            let template = "{} does not name each axis of shape {} exactly once";
            return Err(ShapeError::new(ErrorKind::InvalidArgument, operation, template, &details));
        }
        self.rebuilt(operation, rank, |axis| self.axis(axes[axis]))
    }

    #[inline]
    pub(crate) fn invert_axis(mut self, axis: usize) -> Self {
        let (len, stride) = self.axis(axis);
        if len > 1 {
            self.offset += (len - 1) as isize * stride;
            self.set_axis(axis, len, -stride);
        }
        self
    }

    /// Adds an axis of length 1 at `position`, which may be the rank itself.
    #[inline(always)]
    pub(crate) fn insert_axis<To: Lens>(
        self,
        operation: &'static str,
        position: usize,
    ) -> Result<Region<'id, To>, ShapeError> {
        if position > self.layout.rank() {
            let details = [Detail::Count(position), Detail::Shape(self.lens())];
            let template = "cannot insert an axis at {} into shape {}";
            return Err(ShapeError::new(ErrorKind::OutOfBounds, operation, template, &details));
        }
        self.rebuilt(operation, self.layout.rank() + 1, |axis| {
            if axis == position { (1, 0) } else { self.axis(axis - usize::from(axis > position)) }
        })
    }

    /// Takes one position of an axis, and drops the axis.
    #[inline(always)]
    pub(crate) fn index_axis<To: Lens>(
        self,
        operation: &'static str,
        axis: usize,
        index: usize,
    ) -> Result<Region<'id, To>, ShapeError> {
        self.collapse_axis(operation, axis, index)?.without_axis(operation, axis)
    }

    /// Drops an axis. Unless that axis has an index 0, the result describes no real positions.
    #[inline(always)]
    pub(super) fn without_axis<To: Lens>(
        self,
        operation: &'static str,
        dropped: usize,
    ) -> Result<Region<'id, To>, ShapeError> {
        self.rebuilt(operation, self.layout.rank() - 1, |axis| self.axis(axis + usize::from(axis >= dropped)))
    }

    /// Drops every axis of length 1.
    pub(crate) fn squeeze<To: Lens>(self, operation: &'static str) -> Result<Region<'id, To>, ShapeError> {
        let mut kept = (0..self.layout.rank()).map(|axis| self.axis(axis)).filter(|&(len, _)| len != 1);
        self.rebuilt(operation, kept.clone().count(), |_| kept.next().unwrap_or_default())
    }

    /// The same positions with positive strides in falling order, so that row-major order is memory order.
    #[inline]
    pub(crate) fn memory_order(mut self) -> Self {
        // Axes of length 1 and repeated axes go outermost, where they break no run.
        let rank_of =
            |(len, stride): (usize, isize)| if len == 1 || stride == 0 { isize::MAX } else { stride };
        for axis in 0..self.layout.rank() {
            if self.strides()[axis] < 0 {
                self = self.invert_axis(axis);
            }
            for later in (1..=axis).rev() {
                if rank_of(self.axis(later - 1)) < rank_of(self.axis(later)) {
                    self = self.swap_axes(later - 1, later);
                }
            }
        }
        self
    }

    /// The same positions in the same row-major order, with as much as possible merged into the last
    /// axes. Axes that are merged away get length 1.
    #[inline]
    pub(crate) fn merged(mut self) -> Self {
        let mut target = self.layout.rank().saturating_sub(1);
        for axis in (0..target).rev() {
            let ((len, stride), (target_len, target_stride)) = (self.axis(axis), self.axis(target));
            self.set_axis(axis, 1, 0);
            if target_len == 1 {
                self.set_axis(target, len, stride);
            } else if len == 1 || target_stride.checked_mul(target_len as isize) == Some(stride) {
                self.set_axis(target, len * target_len, target_stride);
            } else {
                target -= 1;
                self.set_axis(target, len, stride);
            }
        }
        self
    }
}

#[cold]
fn wrong_rank(operation: &'static str, rank: usize, lens: &[usize]) -> ShapeError {
    if rank > DynRank::MAX_RANK {
        too_many_axes(operation, rank)
    } else {
        let details = [Detail::Shape(lens), Detail::Count(rank)];
        let template = "shape {} gives {} axes, which is not the rank of the result's type";
        ShapeError::new(ErrorKind::IncompatibleShape, operation, template, &details)
    }
}
