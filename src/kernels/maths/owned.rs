//! Lets a kernel write straight into a new array.

use super::Kernel;
use crate::layout::count;
use crate::shape::{Order, Shape};
use crate::storage::Owned;
use core::slice::from_raw_parts_mut;

impl<T: Copy, S: Shape> Owned<T, S> {
    /// An array of the function of `xs` and `ys`, which hold the arguments in `order`. An inline one must be row-major.
    #[inline(always)]
    #[track_caller]
    pub(crate) fn applied(shape: S, order: Order, kernel: &dyn Kernel<T>, xs: &[T], ys: &[T]) -> Self {
        // SAFETY: the kernel writes all of the new memory, and its elements need no dropping.
        unsafe {
            Self::write_in(shape, order, |start| {
                kernel.write(xs, ys, from_raw_parts_mut(start.as_ptr().cast(), count(shape.lens())));
            })
        }
    }
}
