//! Lets the `exp` and `ln` kernels write straight into a new array.

use super::Function;
use crate::layout::count;
use crate::shape::Shape;
use crate::storage::Owned;
use core::slice::from_raw_parts_mut;
use num_traits::Float;

impl<T: Float, S: Shape> Owned<T, S> {
    /// A row-major array of `function` of each element of `input`, which must be as many as `shape` holds.
    #[inline(always)]
    pub(crate) fn applied(shape: S, function: Function, input: &[T]) -> Self {
        assert!(count(shape.lens()) == input.len());
        // SAFETY: the new memory is as long as `input`, so all of it is written, and floats need no dropping.
        unsafe {
            Self::write(shape, |start| {
                function.write(input, from_raw_parts_mut(start.as_ptr().cast(), input.len()));
            })
        }
    }
}
