//! Solvers whose working copy has a run-time length, without the `alloc` feature.
#![allow(unused)]

use rankwise::prelude::*;

fn main() {
    let a = array![[1.0, 2.0], [3.0, 4.0]];
    let (rows, neither) = (a.slice(s![0.., ..]), a.slice(s![0.., 0..]));
    rows.inv();
    rows.solve(neither.column(0));
    neither.det();
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
    neither.solve(neither.column(0));
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
    rows.svd();
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
    rows.lstsq(a.column(0).loosen::<Shape![_]>());
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
}
