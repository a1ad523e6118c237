//! Calls that would need the heap, without the `alloc` feature. Each type is reported once, so each line
//! has a type of its own.
#![allow(unused)]

use rankwise::prelude::*;

fn main() {
    let table = array![[1.0, 2.0], [3.0, 4.0]];
    table.flatten();
    table.t().flatten();
    //^ reshaping a view to run-time lengths may copy it to the heap, and the `alloc` feature is off; use `view().into_shape(..)`, which returns an error where it would have to copy, or a fixed shape
    table.to_shape((4, 1));
    table.t().to_shape((4, 1));
    //^ reshaping a view to run-time lengths may copy it to the heap, and the `alloc` feature is off; use `view().into_shape(..)`, which returns an error where it would have to copy, or a fixed shape

    table.median();
    table.slice(s![1.., ..]).median();
    //^ a median or quantile of a run-time or `box` length copies it to the heap, and the `alloc` feature is off; use the `_mut` form, such as `median_mut`, which reorders the elements in place
    table.slice(s![1.., ..]).quantile_axis(Ax::<0>, 0.25);
    //^ a median or quantile of a run-time or `box` length copies it to the heap, and the `alloc` feature is off; use the `_mut` form, such as `median_mut`, which reorders the elements in place

    table.slice(s![1.., ..]).dot(&table);
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
    aview1(&[1_u8]).mapv(u16::from);
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
    &aview1(&[1_i8]) + &aview1(&[2]);
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
    Array::<i64, rankwise::DynRank>::default();
    //^ this result has a run-time or `box` length, so it needs the heap, and the `alloc` feature is off; keep every length fixed (with `Ax::<K>`, `s![const ..]`, `shape![const N]`, `square_diag` or `=> N`), or write into a view with `Zip` or `assign`
}
