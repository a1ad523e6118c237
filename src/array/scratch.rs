//! Working room for an operation, on the stack where a fixed shape bounds it.
#![forbid(unsafe_code)]

use super::Array;
use crate::shape::{Shape, is_inline};
use crate::storage::Storable;
use core::marker::PhantomData;

/// Room for at most as many `T` as an array of shape `S` has elements.
pub(crate) struct Scratch<T, S>(PhantomData<(T, S)>);

type Lender<T> = fn(usize, T, &mut dyn FnMut(&mut [T]));

impl<T: Clone, S: Shape> Scratch<T, S> {
    pub(crate) const IS_INLINE: bool = is_inline::<S>() && !Storable::<T, S>::OVERSIZED;
    pub(crate) const EXISTS: bool = Self::IS_INLINE || cfg!(feature = "alloc");

    /// A public method that cannot do without the room names this, so that the error shows the user's line.
    pub(crate) const CHECK: () = Self::assert();

    /// A constant, so that the kind of room that is not used is not compiled, and raises no error.
    const LENDER: Lender<T> = if Self::IS_INLINE { Self::on_the_stack } else { on_the_heap };

    #[track_caller]
    pub(crate) const fn assert() {
        assert!(
            Self::EXISTS,
            "this works in a copy whose length is large, `box` or known only at run time, so it needs the heap, \
             and the `alloc` feature is off; keep the lengths small and fixed, and choose axes with `Ax::<K>`"
        );
    }

    /// What `work` makes of `len` clones of `fill`. Panics unless the room [`EXISTS`](Self::EXISTS).
    #[inline]
    pub(crate) fn with<R>(len: usize, fill: T, work: impl FnOnce(&mut [T]) -> R) -> R {
        let (mut work, mut result) = (Some(work), None);
        Self::LENDER(len, fill, &mut |room| result = work.take().map(|work| work(room)));
        result.expect("the caller checks that there is room")
    }

    fn on_the_stack(len: usize, fill: T, work: &mut dyn FnMut(&mut [T])) {
        work(&mut Array::filled(S::default(), fill).fresh_elements()[..len]);
    }
}

#[cfg(feature = "alloc")]
fn on_the_heap<T: Clone>(len: usize, fill: T, work: &mut dyn FnMut(&mut [T])) {
    work(&mut alloc::vec![fill; len]);
}

#[cfg(not(feature = "alloc"))]
fn on_the_heap<T>(_: usize, _: T, _: &mut dyn FnMut(&mut [T])) {}
