//! Mistakes in patterns that only a build finds, without the `alloc` feature.
#![allow(unused)]

use rankwise::prelude::*;
use rankwise::{Matrix, Vector};

axis_names! { Batch, Time }

fn main() {
    const HEADS: usize = 5;
    let table = Matrix::<u8, 4, 6>::ZEROS;

    rearrange!(table[t, (h, d)] => [h, t, d], h = 2);
    rearrange!(table[t, (h, d)] => [h, t, d], h = 4);
    //^ rearrange!: the axis `(h, d)` has length 6, which does not fit the stated 4
    rearrange!(table[t, (h, d)] => [h, t, d], h = const HEADS, d = 2);
    //^ rearrange!: the axis `(h, d)` has length 6, which does not fit the stated 10
    try_rearrange!(table[t, c] => [(c, t) = const HEADS]);
    //^ rearrange!: the axis `(c, t)` would have length 24, not the stated 5
    rearrange!(table[t, (h, d)] => [h = 2, (t, d) = 8], h = 2);
    //^ rearrange!: the axis `(t, d)` would have length 12, not the stated 8
    rearrange!(table[t, c] => [(c, t)]);
    //^ merging axes into run-time lengths may copy them to the heap, and the `alloc` feature is off; state every length, as in `(h, d) = 768`, or use `permuted` and `into_shape`

    let long = Vector::<u8, 400>::ZEROS;
    einsum!(long[i], long[j] => [i, j]);
    //^ an inline array of 160000 elements takes 160000 bytes, over the limit of 131072 for the stack; to put it on the heap, call `boxed()` on an array that it comes from, or, where you write its shape, write `box [400, 400]`
    einsum!((table.slice(s![1.., ..]))[t, c] => [c]);
    einsum!((table.slice(s![1.., ..]))[t, c] => [t]);
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`

    let named = table.slice(s![1.., ..]).named::<Shape![dyn Time, 6]>();
    named.index_axis(Ax::<1>, 0).reshape_const::<Shape![dyn Batch, 1]>();
    //^ cannot reshape [dyn Time] into [dyn Batch, 1]: the axis `Time` would become `Batch`
}
