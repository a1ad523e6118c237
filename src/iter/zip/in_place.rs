//! Building a large inline result where it belongs, on a microcontroller.
//!
//! The compiler lets one call write straight to a result's place. After an inlined loop it copies the result
//! there, which takes twice the stack and links `memcpy`.

use super::Cursors;
use crate::shape::{Shape, each_axis, is_inline};
use crate::storage::Owned;
use core::ptr::NonNull;

/// Smaller results are copied with a few instructions.
pub(super) const fn is_worthwhile<U, S: Shape>() -> bool {
    cfg!(target_os = "none") && is_inline::<S>() && size_of::<Owned<U, S>>() >= 64
}

/// Writes `element` of the items at each offset. A panic leaks what was written.
///
/// # Safety
/// `S` is inline. The `N` cursors are row-major with that shape and take no index, and `start` has room for it.
#[inline(never)]
pub(super) unsafe fn write_all<S: Shape, const N: usize, Parts: Cursors, U>(
    start: NonNull<U>,
    parts: Parts,
    mut element: impl FnMut(Parts::Items) -> U,
) {
    for place in 0..S::COUNT.unwrap_or(0) {
        let mut offsets = [0; N];
        each_axis!(for part in 0..N {
            offsets[part] = place as isize;
        });
        // SAFETY: the offsets of a row-major layout are the places below its count, and each comes once.
        unsafe { start.add(place).write(element(parts.items(offsets, &[]))) };
    }
}
