//! Mistakes among constants that no bound can catch without shutting out generic code.
#![allow(unused)]

use rankwise::prelude::*;
use rankwise::{Matrix, Vector};

fn main() {
    let mut table = Matrix::<u8, 4, 6>::ZEROS;
    let open = table.slice(s![1.., ..]);

    table.reshape_const::<Shape![5, 5]>();
    //^ cannot reshape [4, 6] into [5, 5]: the first has 24 elements, and the second 25
    table.into_reshaped_const::<Shape![2053]>();
    //^ cannot reshape [4, 6] into [2053]: the first has 24 elements, and the second 2053
    open.row(0).reshape_const::<Shape![_, 4]>();
    //^ cannot reshape [6] into [_, 4]: the fixed lengths hold 6 elements, which is no multiple of 4
    table.reshape_const::<Shape![_, _]>();
    //^ cannot reshape [4, 6] into [_, _]: the target needs one `_`, or as many run-time axes as the source; to check the count at run time, use `to_shape` or `into_shape`
    halves::<5, 2>(Vector::ZEROS);

    open.slice(s![const 0..9, const 0..6]);
    open.slice(s![.., const 0..7]);
    //^ the `const` range 0..7 lies outside axis 1, which has length 6
    open.try_slice(s![NewAxis, .., const -7..]);
    //^ the `const` range -7.. lies outside axis 1, which has length 6
    open.slice_move(s![.., const 6]);
    //^ the `const` index 6 lies outside axis 1, which has length 6
    table.slice_mut(s![const -5, const 9]);
    //^ the `const` index -5 lies outside axis 0, which has length 4
    table.multi_slice_mut((s![.., const ..3], s![.., const 3..=6]));
    //^ the `const` range 3..7 lies outside axis 1, which has length 6
    first::<2, 3>(Vector::ZEROS);

    table.block_axis(Ax::<0>, 0, shape![5]);
    //^ a block of length 5 can never fit an axis of length 4; make it smaller, or use `try_block_axis` for an error value
    table.block_axis_mut(Axis::LAST, 0, shape![7]);
    //^ a block of length 7 can never fit an axis of length 6; make it smaller, or use `try_block_axis` for an error value
}

fn halves<const N: usize, const HALF: usize>(samples: Vector<u8, N>) {
    samples.reshape_const::<Shape![2, HALF]>();
    //^ cannot reshape [5] into [2, 2]: the first has 5 elements, and the second 4
}

fn first<const N: usize, const K: usize>(samples: Vector<u8, N>) {
    samples.slice(s![const ..K]);
    //^ the `const` range 0..3 lies outside axis 0, which has length 2
}
