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
    //^ ?
    rearrange!(table[t, (h, d)] => [h, t, d], h = const HEADS, d = 2);
    //^ ?
    try_rearrange!(table[t, c] => [(c, t) = const HEADS]);
    //^ ?
    rearrange!(table[t, (h, d)] => [h = 2, (t, d) = 8], h = 2);
    //^ ?
    rearrange!(table[t, c] => [(c, t)]);
    //^ ?

    let long = Vector::<u8, 400>::ZEROS;
    einsum!(long[i], long[j] => [i, j]);
    //^ ?
    einsum!((table.slice(s![1.., ..]))[t, c] => [c]);
    einsum!((table.slice(s![1.., ..]))[t, c] => [t]);
    //^ ?

    let named = table.slice(s![1.., ..]).named::<Shape![dyn Time, 6]>();
    named.index_axis(Ax::<1>, 0).reshape_const::<Shape![dyn Batch, 1]>();
    //^ ?
}
