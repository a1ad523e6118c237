//! Arithmetic on lengths and strides. No pointers and no elements, so all of it is safe code.
//!
//! The storage layer's soundness rests on two promises made here. Every [`Layout`] has a product of
//! non-zero lengths of at most `isize::MAX`, and has zero strides if it is empty. Every method that keeps a
//! [`Brand`] returns some of the positions that it was given, and none of them twice unless as [`Windows`].
#![forbid(unsafe_code)]

mod brand;
mod broadcast;
mod combine;
mod groups;
#[cfg(feature = "alloc")]
mod growth;
mod offsets;
mod overlap;
mod partition;
mod plan;
mod plane;
mod reach;
mod region;
mod reshape;
mod slice;
mod validate;
mod windows;

use crate::apart::apart;
use brand::Brand;
pub(crate) use broadcast::{common_shape, stretches};
#[cfg(feature = "alloc")]
pub(crate) use growth::cannot_grow;
pub(crate) use offsets::Offsets;
pub(crate) use overlap::check_disjoint;
pub(crate) use partition::{Partition, Uncut};
pub(crate) use plan::{LONG_LINE, Visit, for_each_plane};
pub(crate) use plane::{Dimension, Plane, Staging, Strategy, Visitor, stepped};
pub(crate) use reach::Reach;
pub(crate) use region::Region;
pub(crate) use reshape::wrong_count;
pub(crate) use validate::Access;
pub(crate) use windows::Windows;

use crate::shape::{Detail, ErrorKind, Lens, Order, Shape, ShapeError, each_axis};

/// Maps each index to an offset, in elements, from the element at index zero.
#[derive(Clone, Copy, Debug)]
pub struct Layout<L: Lens> {
    lens: L,
    strides: L::Strides,
}

impl<L: Lens> Layout<L> {
    /// The layout of an inline array.
    #[inline(always)]
    pub(crate) fn inline<S: Shape<Lens = L>>() -> Self {
        let (lens, strides) = const { *S::INLINE_LAYOUT };
        Self { lens, strides }
    }

    /// The layout without gaps, or an error if there would be too many elements.
    #[cfg_attr(any(feature = "std", debug_assertions), inline)]
    #[cfg_attr(not(any(feature = "std", debug_assertions)), inline(always))]
    pub(crate) fn contiguous(operation: &'static str, lens: L, order: Order) -> Result<Self, ShapeError> {
        check_count(operation, lens.as_ref(), 1)?;
        Ok(Self { lens, strides: lens.zero_strides() }.packed(order))
    }

    /// The same lengths, without gaps.
    #[cfg_attr(any(feature = "std", debug_assertions), inline)]
    #[cfg_attr(not(any(feature = "std", debug_assertions)), inline(always))]
    pub(crate) fn packed(mut self, order: Order) -> Self {
        let (mut stride, rank) = (isize::from(!self.is_empty()), self.rank());
        each_axis!(for step in 0..rank {
            let axis = nth_fastest(step, rank, order);
            self.strides.as_mut()[axis] = stride;
            stride *= self.lens()[axis] as isize;
        });
        self
    }

    /// The same layout, with the lengths that `S` knows as constants for the optimiser. It must fit `S`.
    #[inline(always)]
    pub(crate) fn known_as<S: Shape<Lens = L>>(self) -> Self {
        let lens = S::from_raw(self.lens).to_raw();
        debug_assert!(lens == self.lens);
        Self { lens, strides: self.strides }
    }

    /// [`contiguous`](Self::contiguous) with as few copies of the lengths as can be. Panics if they do not fit.
    #[inline]
    #[cfg(feature = "alloc")]
    pub(crate) fn row_major(given: &[usize]) -> Self {
        crate::shape::OrPanic::or_panic(check_count("new array", given, 1));
        let lens = L::zeros(given.len()).expect("the rank fits");
        let (mut layout, mut stride) =
            (Self { lens, strides: lens.zero_strides() }, isize::from(count(given) > 0));
        for (axis, &len) in given.iter().enumerate().rev() {
            (layout.lens.as_mut()[axis], layout.strides.as_mut()[axis]) = (len, stride);
            stride *= len as isize;
        }
        layout
    }

    #[inline(always)]
    pub(crate) fn lens(&self) -> &[usize] {
        self.lens.as_ref()
    }

    #[inline(always)]
    pub(crate) fn strides(&self) -> &[isize] {
        self.strides.as_ref()
    }

    #[inline(always)]
    pub(crate) fn raw_lens(&self) -> L {
        self.lens
    }

    #[inline(always)]
    pub(crate) fn raw_strides(&self) -> L::Strides {
        self.strides
    }

    #[inline(always)]
    pub(crate) fn rank(&self) -> usize {
        self.lens().len()
    }

    #[inline(always)]
    pub(crate) fn count(&self) -> usize {
        count(self.lens())
    }

    #[inline(always)]
    pub(crate) fn is_empty(&self) -> bool {
        self.count() == 0
    }

    #[inline(always)]
    pub(crate) fn is_contiguous(&self, order: Order) -> bool {
        is_contiguous(self.lens(), self.strides(), order)
    }

    /// Restores the promise that an empty layout has zero strides.
    #[inline(always)]
    fn settled(mut self) -> Self {
        if self.is_empty() {
            self.strides = self.lens.zero_strides();
        }
        self
    }
}

/// The number of elements of a layout with these lengths.
#[inline(always)]
pub(crate) fn count(lens: &[usize]) -> usize {
    let (mut count, rank) = (1_usize, lens.len());
    each_axis!(for axis in 0..rank {
        count = count.wrapping_mul(lens[axis]);
    });
    count
}

/// `strides` in the type that goes with `lens`, which has the same rank.
#[inline(always)]
pub(crate) fn copy_strides<L: Lens>(lens: &L, strides: &[isize]) -> L::Strides {
    let mut copy = lens.zero_strides();
    copy.as_mut().copy_from_slice(strides);
    copy
}

/// Whether counting the elements in `order` gives the offsets 0, 1, 2 and so on.
#[inline(always)]
pub(crate) fn is_contiguous(lens: &[usize], strides: &[isize], order: Order) -> bool {
    let (mut expected, mut contiguous, rank) = (1_isize, true, lens.len());
    each_axis!(for step in 0..rank {
        let axis = nth_fastest(step, rank, order);
        contiguous &= (lens[axis] == 1) | (strides[axis] == expected);
        expected = expected.wrapping_mul(lens[axis] as isize);
    });
    contiguous | (expected == 0)
}

/// The offset of `index`, if it is in bounds.
#[inline(always)]
pub(crate) fn offset_of(lens: &[usize], strides: &[isize], index: &[usize]) -> Option<isize> {
    if index.len() != lens.len() {
        return None;
    }
    let (mut offset, rank) = (0_isize, index.len());
    each_axis!(for axis in 0..rank {
        if index[axis] >= lens[axis] {
            return None;
        }
        offset = offset.wrapping_add((index[axis] as isize).wrapping_mul(strides[axis]));
    });
    Some(offset)
}

/// Writes the index of a row-major `place`. Beyond the last place, only the first position is out of bounds.
#[inline(always)]
pub(crate) fn unravel(lens: &[usize], mut place: usize, index: &mut [usize]) {
    let rank = lens.len();
    each_axis!(for from_last in 0..rank {
        let axis = rank - 1 - from_last;
        let len = lens[axis].max(1);
        index[axis] = if axis == 0 { place } else { place % len };
        place /= len;
    });
}

/// Refuses lengths whose non-zero product, times `element_size`, is more than `isize::MAX`.
#[cfg_attr(any(feature = "std", debug_assertions), inline)]
#[cfg_attr(not(any(feature = "std", debug_assertions)), inline(always))]
pub(crate) fn check_count(
    operation: &'static str,
    lens: &[usize],
    element_size: usize,
) -> Result<(), ShapeError> {
    let (mut product, mut empty, rank) = (1_usize, false, lens.len());
    each_axis!(for axis in 0..rank {
        product = product.saturating_mul(lens[axis].max(1));
        empty |= lens[axis] == 0;
    });
    let size = product.saturating_mul(if empty { 1 } else { element_size.max(1) });
    if size <= isize::MAX as usize { Ok(()) } else { Err(apart!(too_large(operation, lens))) }
}

#[cold]
pub(crate) fn too_large(operation: &'static str, lens: &[usize]) -> ShapeError {
    let template = "shape {} is too large: its size overflows `isize`";
    ShapeError::new(ErrorKind::Overflow, operation, template, &[Detail::Shape(lens)])
}

/// The axis that changes `step` places slower than the fastest one.
#[inline(always)]
fn nth_fastest(step: usize, rank: usize, order: Order) -> usize {
    match order {
        Order::RowMajor => rank - 1 - step,
        Order::ColumnMajor => step,
    }
}
