//! Storage follows from the shape: this is the type-level choice between inline and heap.

use core::marker::PhantomData;

/// Where the elements of an owned array live.
pub trait Home {
    const INLINE: bool;

    /// Nested Rust arrays of `T` if `INLINE`, and otherwise exactly `OnHeap`.
    type Choose<T, OnHeap>;

    /// The home after a fixed axis of length `N` is put in front.
    type Times<const N: usize>: Home;
}

pub struct HeapHome;

/// One inline element.
pub struct Single;

/// `N` of an inline `Inner`. Only inline homes name it, in their `Times`.
pub struct Repeated<const N: usize, Inner>(PhantomData<Inner>);

impl Home for HeapHome {
    const INLINE: bool = false;
    type Choose<T, OnHeap> = OnHeap;
    type Times<const N: usize> = HeapHome;
}

impl Home for Single {
    const INLINE: bool = true;
    type Choose<T, OnHeap> = T;
    type Times<const N: usize> = Repeated<N, Self>;
}

impl<const M: usize, Inner: Home> Home for Repeated<M, Inner> {
    const INLINE: bool = true;
    type Choose<T, OnHeap> = [Inner::Choose<T, ()>; M];
    type Times<const N: usize> = Repeated<N, Self>;
}
