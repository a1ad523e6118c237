//! The mistakes that only a build can find, without the `alloc` feature. Each type is reported once, so
//! each line has a type of its own.
#![allow(unused)]

use rankwise::prelude::*;

fn main() {
    let one = array![1_u8];

    Array::<u8, _>::zeros(shape![128, 1024]);
    Array::<f64, _>::zeros(shape![1080, 1920]);
    //^ an inline array of 2073600 elements takes 16588800 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [1080, 1920]`
    Array::<u8, Shape![131073]>::default();
    //^ an inline array of 131073 elements takes 131073 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [131073]`
    Array::from_shape_fn(shape![200, 200], |(i, j)| (i + j) as u32);
    //^ an inline array of 40000 elements takes 160000 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [200, 200]`
    one.broadcast(shape![1000, 1000]).unwrap().to_owned();
    //^ an inline array of 1000000 elements takes 1000000 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [1000, 1000]`
    Array::<u8, _>::ones(shape![300, 300]).mapv(f32::from);
    //^ an inline array of 90000 elements takes 360000 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [300, 300]`
    Array::<u8, _>::ones(shape![500, unit]) + Array::ones(shape![500]);
    //^ an inline array of 250000 elements takes 250000 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [500, 500]`
    Array::<u8, _>::ones(shape![600]).outer(&[1; 600]);
    //^ an inline array of 360000 elements takes 360000 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [600, 600]`

    Array2::<f32>::zeros((2, 3));
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
    Array::<f32, _>::zeros(shape![box 2, 3]);
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
    array![[1, 2], [3, 4]].sum_axis(Axis(0));
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
    one.slice(s![..1]).to_owned();
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`

    array![1.0_f32].cast::<f64>();
    //^ cannot cast elements of 4 bytes to a type of 8 bytes; the sizes must be equal (`unpack_as` and `pack_as` trade one element for several)
    array![1_u16].view().cast::<u64>();
    //^ cannot cast elements of 2 bytes to a type of 8 bytes; the sizes must be equal (`unpack_as` and `pack_as` trade one element for several)
    array![[0_u8; 4]].pack().view().cast::<u32>();
    //^ cannot view elements aligned to 1 bytes as a type that needs 4; use `try_cast`, which checks the address, or cast an owned array
    array![1_u8].view().try_cast::<u16>();
    //^ cannot cast elements of 1 bytes to a type of 2 bytes; the sizes must be equal (`unpack_as` and `pack_as` trade one element for several)
    array![1_u32].unpack_as::<u8, 3>();
    //^ cannot cast elements of 4 bytes to a type of 3 bytes; the sizes must be equal (`unpack_as` and `pack_as` trade one element for several)
    array![[1_u8, 2, 3]].pack_as::<u32>();
    //^ cannot cast elements of 3 bytes to a type of 4 bytes; the sizes must be equal (`unpack_as` and `pack_as` trade one element for several)
}
