//! Whether two slices of one array share an index.

use super::{Layout, Region};
use crate::shape::{Detail, ErrorKind, ShapeError, SliceElem};

/// Refuses `slices` of an array with these lengths unless no index is in two of them. Each has one entry
/// for each axis, besides any `NewAxis`.
pub(crate) fn check_disjoint(
    operation: &'static str,
    lens: &[usize],
    slices: &[&[SliceElem]],
) -> Result<(), ShapeError> {
    for (later, second) in slices.iter().enumerate() {
        for (earlier, first) in slices[..later].iter().enumerate() {
            let mut overlap = true;
            for ((&len, first), second) in lens.iter().zip(entries(first)).zip(entries(second)) {
                overlap &=
                    Progression::of(operation, len, first)?.meets(Progression::of(operation, len, second)?);
            }
            if overlap {
                let details = [Detail::Count(earlier), Detail::Count(later), Detail::Shape(lens)];
                let template = "slices {} and {} of shape {} overlap, which mutable views must not";
                return Err(ShapeError::new(ErrorKind::Aliasing, operation, template, &details));
            }
        }
    }
    Ok(())
}

fn entries(slice: &[SliceElem]) -> impl Iterator<Item = SliceElem> {
    slice.iter().copied().filter(|&entry| entry != SliceElem::NewAxis)
}

/// Evenly spaced positions of one axis, in rising order.
#[derive(Clone, Copy)]
struct Progression {
    first: usize,
    step: usize,
    count: usize,
}

impl Progression {
    fn of(operation: &'static str, len: usize, entry: SliceElem) -> Result<Self, ShapeError> {
        // With stride 1, offsets are positions.
        let axis = Region::whole(Layout { lens: [len], strides: [1] });
        let kept = axis.slice_collapse(operation, &[entry])?.memory_order();
        let (count, stride) = kept.axis(0);
        Ok(Self { first: kept.offset as usize, step: stride.unsigned_abs().max(1), count })
    }

    fn contains(self, position: usize) -> bool {
        let distance = position.checked_sub(self.first);
        distance
            .is_some_and(|distance| distance.is_multiple_of(self.step) && distance / self.step < self.count)
    }

    fn meets(self, other: Self) -> bool {
        let (coarse, fine) = if self.step >= other.step { (self, other) } else { (other, self) };
        let before = fine.first.saturating_sub(coarse.first).div_ceil(coarse.step);
        // The remainders by the finer step repeat after that many positions.
        (before..coarse.count).take(fine.step).any(|taken| fine.contains(coarse.first + taken * coarse.step))
    }
}
