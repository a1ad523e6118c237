//! Without `alloc`, the methods that always need the heap keep their names, so that a call is answered with
//! the alternative and not with "no method named". Nothing meets their bounds.
#![forbid(unsafe_code)]

use crate::array::ArrayBase;
use crate::shape::ShapeError;
use crate::stats::EmptyInput;
use crate::storage::Data;

macro_rules! refusals {
    ($($bound:ident: $message:tt, $note:tt { $(fn $name:ident $arguments:tt -> $result:ty;)* })*) => {$(
        #[diagnostic::on_unimplemented(message = $message, note = $note)]
        pub trait $bound {
            fn never() -> !;
        }

        impl<T, D: Data<Elem = T>> ArrayBase<T, D> {$(
            #[doc(hidden)]
            pub fn $name $arguments -> $result
            where
                D: $bound,
            {
                D::never()
            }
        )*}
    )*};
}

refusals! {
    VecNeedsAlloc: "a `Vec` needs the heap, and the `alloc` feature is off",
    "read the elements with `as_slice` or `iter`, or copy them into a view with `assign`" {
        fn to_vec(&self) -> [T; 0];
        fn into_vec(self) -> [T; 0];
        fn into_raw_vec(self) -> [T; 0];
        fn into_raw_vec_and_offset(self) -> ([T; 0], Option<usize>);
    }

    NewVectorNeedsAlloc: "an array of any number of elements needs the heap, and the `alloc` feature is off",
    "give a fixed shape to `from_shape_iter` or `linspace`, `stack` a Rust array of rows, or view a slice with `ArrayView::from_shape`" {
        fn from_vec(_: impl Sized) -> Self;
        fn from_rows(_: impl Sized) -> Result<Self, ShapeError>;
        fn from_shape_vec(_: impl Sized, _: impl Sized) -> Result<Self, ShapeError>;
        fn from_shape_strides_vec(_: impl Sized, _: impl Sized, _: impl Sized) -> Result<Self, ShapeError>;
        fn range(_: T, _: T, _: T) -> Self;
    }

    GrowingNeedsAlloc: "growing an array needs the heap, and the `alloc` feature is off",
    "make a fixed array of the largest size, write into it with `row_mut` and `assign`, and `slice` the part in use" {
        fn push_row(&mut self, _: impl Sized) -> Result<(), ShapeError>;
        fn push_column(&mut self, _: impl Sized) -> Result<(), ShapeError>;
        fn push(&mut self, _: impl Sized, _: impl Sized) -> Result<(), ShapeError>;
        fn append(&mut self, _: impl Sized, _: impl Sized) -> Result<(), ShapeError>;
        fn reserve(&mut self, _: impl Sized, _: usize) -> Result<(), ShapeError>;
        fn reserve_rows(&mut self, _: usize) -> Result<(), ShapeError>;
        fn reserve_columns(&mut self, _: usize) -> Result<(), ShapeError>;
    }

    SharingNeedsAlloc: "an `ArcArray` needs the heap, and the `alloc` feature is off",
    "share a `view` of the array, which may be a `static`" {
        fn to_shared(&self) -> Self;
        fn into_shared(self) -> Self;
    }

    UniqueNeedsAlloc: "the number of distinct values is known only at run time, so they need the heap, and the `alloc` feature is off",
    "use `bincount` with a fixed length, or `sort_axis` and then `chunk_by` on the slice" {
        fn unique(&self) -> Self;
        fn unique_counts(&self) -> (Self, Self);
    }

    MomentsNeedAlloc: "a run-time number of moments needs the heap, and the `alloc` feature is off",
    "use `central_moments_array::<N>()` or `central_moments_array_axis`" {
        fn central_moments(&self, _: u16) -> Result<[T; 0], EmptyInput>;
        fn central_moments_axis(&self, _: impl Sized, _: u16) -> Result<Self, EmptyInput>;
    }
}
