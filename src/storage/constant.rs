//! Inline arrays that are made at compile time.

use super::Owned;
use crate::shape::{Shape, is_inline};
use core::mem::MaybeUninit;

impl<T: Copy, S: Shape> Owned<T, S> {
    /// An inline array of `fill`, with `diagonal` along the diagonal if it is given and `S` is a matrix.
    pub(crate) const fn constant(fill: T, diagonal: Option<T>) -> Self {
        let (true, Some(count)) = (is_inline::<S>(), S::COUNT) else {
            panic!("only an inline array is a constant")
        };
        let mut array = MaybeUninit::<Self>::uninit();
        // SAFETY: an inline array is exactly `count` elements in a row, and `MaybeUninit` needs no initialising.
        let slots: &mut [MaybeUninit<T>] =
            unsafe { core::slice::from_raw_parts_mut(array.as_mut_ptr().cast(), count) };
        if count > 0 {
            slots[0] = MaybeUninit::new(fill);
        }
        // Doubling keeps a large array within the steps that rustc allows a constant.
        let mut filled = 1;
        while filled < count {
            let (done, rest) = slots.split_at_mut(filled);
            let len = if filled < rest.len() { filled } else { rest.len() };
            rest.split_at_mut(len).0.copy_from_slice(done.split_at(len).0);
            filled += len;
        }
        if let (Some(diagonal), &[Some(rows), Some(columns)]) = (diagonal, S::KNOWN) {
            let mut position = 0;
            while position < rows && position < columns {
                slots[position * columns + position] = MaybeUninit::new(diagonal);
                position += 1;
            }
        }
        // SAFETY: each of the `count` elements was written.
        unsafe { array.assume_init() }
    }
}
