//! The build errors that keep an owned array off a missing heap, and from overflowing the stack.
#![forbid(unsafe_code)]

use super::Data;
use crate::shape::build_error::{Blank, BuildError};
use crate::shape::{Shape, is_inline};
use core::marker::PhantomData;

pub(crate) const MAX_INLINE_BYTES: usize = 128 << 10;

/// Write `let () = Storable::<T, S>::CHECK` wherever an owned array comes into being.
///
/// rustc reports a failed constant once, at the call of the outermost function that names it. So the public
/// functions that return an array all name it too, and the error shows the user's line.
///
/// A working array of another type would be a second error. To prevent that, reach the function that makes it
/// through `const { let () = Storable::<T, S>::CHECK; function as fn(..) }`: a constant that fails instantiates
/// nothing.
pub(crate) struct Storable<T, S>(PhantomData<(T, S)>);

impl<T, S: Shape> Storable<T, S> {
    pub(crate) const CHECK: () = assert_storable::<T, S>();

    /// Whether the array would be inline, and too large for that.
    pub(crate) const OVERSIZED: bool = is_inline::<S>()
        && !matches!(S::COUNT, Some(count) if count.saturating_mul(size_of::<T>()) <= MAX_INLINE_BYTES);
}

/// The check for a method that keeps the kind of storage `D`, and gives it the shape `Out`.
pub(crate) type StorableAs<D, Out> = Storable<<D as Data>::Elem, <<D as Data>::With<Out> as Data>::HeldShape>;

#[track_caller]
pub(crate) const fn assert_fits_the_stack<T, S: Shape>() {
    if !is_inline::<S>() {
        return;
    }
    let Some(count) = S::COUNT else { panic!("this shape has more than `isize::MAX` elements") };
    let bytes = count.saturating_mul(size_of::<T>());
    if bytes > MAX_INLINE_BYTES {
        BuildError::raise(
            "an inline array of # elements takes # bytes, over the limit of # for the stack; to put it on the heap, \
             call `boxed()` on an array that it comes from, or, where you write its shape, write `box #`",
            &[Blank::Count(count), Blank::Count(bytes), Blank::Count(MAX_INLINE_BYTES), Blank::shape::<S>()],
        );
    }
}

#[track_caller]
pub(crate) const fn assert_storable<T, S: Shape>() {
    assert_fits_the_stack::<T, S>();
    assert!(
        is_inline::<S>() || cfg!(feature = "alloc"),
        "this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; \
         keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), \
         or write into a view with `Zip` or `assign`"
    );
}
