//! Stretching axes of length 1. The result may repeat positions, so it is only for reading.

use super::{Layout, check_count};
use crate::shape::{Lens, Shape, ShapeError, checked_shape, each_axis};

impl<L: Lens> Layout<L> {
    #[inline(always)]
    pub(crate) fn broadcast<To: Lens>(
        &self,
        operation: &'static str,
        lens: To,
    ) -> Result<Layout<To>, ShapeError> {
        let target = lens.as_ref();
        let refuse =
            || Err(ShapeError::shapes(operation, "cannot stretch shape {} to {}", self.lens(), target));
        let Some(added) = target.len().checked_sub(self.rank()) else { return refuse() };
        let (mut strides, rank) = (lens.zero_strides(), self.rank());
        each_axis!(for axis in 0..rank {
            if self.lens()[axis] == target[added + axis] {
                strides.as_mut()[added + axis] = self.strides()[axis];
            } else if self.lens()[axis] != 1 {
                return refuse();
            }
        });
        check_count(operation, target, 1)?;
        Ok(Layout { lens, strides }.settled())
    }
}

/// Whether an array of lengths `from` can be broadcast to `to`.
#[inline]
pub(crate) fn stretches(from: &[usize], to: &[usize]) -> bool {
    from.len() <= to.len()
        && from.iter().rev().zip(to.iter().rev()).all(|(from, to)| from == to || *from == 1)
}

/// The shape that both `left` and `right` stretch to.
#[inline]
pub(crate) fn common_shape<Out: Shape>(
    operation: &'static str,
    left: &[usize],
    right: &[usize],
) -> Result<Out, ShapeError> {
    let refuse = || Err(ShapeError::shapes(operation, "cannot broadcast shape {} with {}", left, right));
    let (long, short) = if left.len() >= right.len() { (left, right) } else { (right, left) };
    let Some(mut lens) = Out::Lens::from_slice(long) else { return refuse() };
    let (added, shared) = (long.len() - short.len(), short.len());
    each_axis!(for axis in 0..shared {
        let (len, other) = (&mut lens.as_mut()[added + axis], short[axis]);
        if *len == 1 {
            *len = other;
        } else if other != *len && other != 1 {
            return refuse();
        }
    });
    checked_shape(operation, lens.as_ref())
}
