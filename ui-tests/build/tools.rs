//! Constants that do not suit NumPy's everyday tools, and what these cannot do without a heap.
#![allow(unused)]

use rankwise::prelude::*;
use rankwise::{Matrix, Side};

fn main() {
    let mut table = Matrix::<f32, 1, 6>::ZEROS;
    let open = table.slice(s![.., 1..]);

    table.top_k(shape![7], Ax::<1>);
    //^ cannot take the 7 largest from an axis of length 6
    table.gradient(1.0, Ax::<0>);
    //^ a gradient needs at least 2 positions, and this axis has 1
    open.sliding_window_view(shape![0], Ax::<1>);
    //^ a sliding window needs a length of at least 1 on each axis

    table.top_k(2, Ax::<1>);
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
    array![1, 2].bincount(0);
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
    open.weighted_quantile(open, 0.5);
    //^ this works in a copy whose length is large, `box` or known only at run time, so it needs the heap, and the `alloc` feature is off; keep the lengths small and fixed, and choose axes with `Ax::<K>`

    // These need no heap.
    open.top_k(shape![2], Ax::<1>);
    open.row(0).searchsorted(table, Side::Left);
    table.interp(open.row(0), open.row(0));
    open.sum_axis_as::<f64, _>(Ax::<1>);
    table.weighted_quantile_axis(Ax::<1>, [1; 6], 0.5);
    table.slice_mut(s![.., 1..]).copy_within(s![.., 1..], s![.., ..-1]);

    table.copy_within(s![.., 0], s![.., const 6]);
    //^ the `const` index 6 lies outside axis 1, which has length 6
}
