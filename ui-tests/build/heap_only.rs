//! Methods that always need the heap, without the `alloc` feature.
#![allow(unused)]

use rankwise::prelude::*;

fn main() {
    let mut table = array![[1.0, 2.0], [3.0, 4.0]];
    table.unique();
    //^ the number of distinct values is known only at run time, so they need the heap, and the `alloc` feature is off
    table.to_vec();
    //^ a `Vec` needs the heap, and the `alloc` feature is off
    Array1::range(0, 5, 1);
    //^ an array of any number of elements needs the heap, and the `alloc` feature is off
    table.push_row(&[5.0, 6.0]);
    //^ growing an array needs the heap, and the `alloc` feature is off
    table.to_shared();
    //^ an `ArcArray` needs the heap, and the `alloc` feature is off
    table.central_moments(3);
    //^ a run-time number of moments needs the heap, and the `alloc` feature is off
}
