//! Mistakes among constants that only a build finds, in arrays that need the heap.
#![allow(unused)]

use rankwise::prelude::*;

fn main() {
    let count = 2;
    Array::<u8, _>::zeros(shape![count, 12, count, 64]).reshape_const::<Shape![_, _, 768]>();
    //^ cannot reshape [_, 12, _, 64] into [_, _, 768]: each run of fixed lengths beside a run-time axis keeps its product, but 12 would become 1

    let (wide, narrower) = (Array::<u8, _>::zeros(shape![box [2, 1920]]), Array::zeros(shape![2, 1900]));
    from_blocks![[wide, wide], [wide, narrower]];
    //^ cannot put a row of blocks of width 3820 under one of width 3840
}
