//! The build errors that keep an owned array off a missing heap, and from overflowing the stack.
#![forbid(unsafe_code)]

use crate::shape::build_error::BuildError;
use crate::shape::{Shape, is_inline};
use core::marker::PhantomData;

const MAX_INLINE_BYTES: usize = 128 << 10;

/// Write `let () = Storable::<T, S>::CHECK` wherever an owned array comes into being.
///
/// rustc reports a failed constant once, at the call of the outermost function that names it. So the public
/// functions that people make large arrays with name it too, and the error shows the user's line.
pub(crate) struct Storable<T, S>(PhantomData<(T, S)>);

impl<T, S: Shape> Storable<T, S> {
    pub(crate) const CHECK: () = assert_storable::<T, S>();
}

#[track_caller]
const fn assert_storable<T, S: Shape>() {
    if is_inline::<S>() {
        let Some(count) = S::COUNT else { panic!("this shape has more than `isize::MAX` elements") };
        let bytes = count.saturating_mul(size_of::<T>());
        if bytes > MAX_INLINE_BYTES {
            BuildError::raise(
                "an inline array of # elements takes # bytes, over the limit of # for the stack; \
                 write `box` before one of its lengths, as in `Shape![box 1080, 1920]`, to put it on the heap",
                &[count, bytes, MAX_INLINE_BYTES],
            );
        }
    } else if !cfg!(feature = "alloc") {
        panic!(
            "this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; \
             keep every length fixed (choose axes with `Ax::<K>`), or write into a view with `Zip` or `assign`"
        );
    }
}
