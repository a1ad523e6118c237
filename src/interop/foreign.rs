//! Views of memory that another crate's type describes.

use crate::array::ArrayBase;
use crate::layout::{Access, Region};
use crate::shape::{Shape, ShapeError, checked_shape};
use crate::storage::{DataView, RawView};
use core::ptr::NonNull;

/// The view whose element at index zero is at `first`. It fails if the lengths do not fit the shape type,
/// or multiply to more than `isize::MAX`.
///
/// # Safety
/// Each index reaches an initialised element of one allocation, which may be used as `D` allows for its
/// lifetime. If `D` is mutable, no two indices reach the same element.
pub(super) unsafe fn view_of<T, D: DataView<Elem = T>>(
    operation: &'static str,
    first: *const T,
    lens: &[usize],
    strides: &[isize],
) -> Result<ArrayBase<T, D>, ShapeError> {
    let lens = checked_shape::<D::Shape>(operation, lens)?.to_raw();
    let mut taken = crate::shape::Lens::zero_strides(&lens);
    // A stride that is never taken may be anything, and later arithmetic must not overflow on it.
    for ((slot, &stride), &len) in taken.as_mut().iter_mut().zip(strides).zip(lens.as_ref()) {
        *slot = if len > 1 { stride } else { 0 };
    }
    let layout = *Region::strided(operation, lens, taken.as_ref(), usize::MAX, Access::Shared)?.layout();
    // An empty view's pointer may be anything too.
    let ptr = NonNull::new(first.cast_mut()).filter(|_| !layout.is_empty()).unwrap_or(NonNull::dangling());
    // SAFETY: the lengths fit the type, the layout reaches the caller's elements, and the caller vouches
    // for those.
    Ok(ArrayBase::new(unsafe { D::from_raw(RawView { ptr, layout }) }))
}
