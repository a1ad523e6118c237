//! Blocks, windows, chunks and diagonals that the array cannot have.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

fn block(a: Wide) {
    a.block([0, 0], shape![2]).sum();
    //^ cannot cut parts of shape `Rank<1, Fixed<2>>` from `Rank<2, Fixed<2>, Fixed<3>>`
}

fn block_at_too_few_positions(a: Wide) {
    a.block([0], shape![2, 2]);
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `[usize; 1]`
}

fn block_mut(mut a: Cube) {
    a.block_mut([0, 0, 0], (2, 2)).fill(0.0);
    //^ cannot cut parts of shape `Rank<2>` from `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>`
}

fn try_block(a: Frame) {
    a.try_block([0, 0], 2);
    //^ cannot cut parts of shape `Rank<1>` from `Rank<2, Boxed<1080>, Fixed<1920>>`
}

fn try_block_mut(mut a: Wide) {
    a.try_block_mut([0, 0], [1, 1, 1]);
    //^ cannot cut parts of shape `Rank<3>` from `Rank<2, Fixed<2>, Fixed<3>>`
}

fn windows(a: Wide) {
    for window in a.windows(2) { window.sum(); }
    //^ cannot cut parts of shape `Rank<1>` from `Rank<2, Fixed<2>, Fixed<3>>`
}

fn windows_of_a_generic_shape<S: Shape>(a: Array<f64, S>) {
    a.windows((2, 2));
    //^ cannot cut parts of shape `Rank<2>` from `S`
}

fn windows_with_stride(a: Wide) {
    a.windows_with_stride((2, 2), 1);
    //^ cannot step through `Rank<2, Fixed<2>, Fixed<3>>` with the stride `usize`
}

fn axis_windows(a: Wide) {
    a.axis_windows(Ax::<2>, 2);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn axis_windows_of_two_lengths(a: Wide) {
    a.axis_windows(Ax::<1>, (2, 2));
    //^ cannot use `({integer}, {integer})` as the shape `Rank<1, _>`
}

fn axis_windows_with_stride(a: Wide) {
    a.axis_windows_with_stride(Ax::<2>, 2, 1);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn exact_chunks(a: Three) {
    a.exact_chunks(shape![1, 1]);
    //^ cannot cut parts of shape `Rank<2, Fixed<1>, Fixed<1>>` from `Rank<1, Fixed<3>>`
}

fn exact_chunks_mut(mut a: Wide) {
    a.exact_chunks_mut(1);
    //^ cannot cut parts of shape `Rank<1>` from `Rank<2, Fixed<2>, Fixed<3>>`
}

fn axis_chunks_iter(a: Wide) {
    a.axis_chunks_iter(Ax::<2>, 1);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn axis_chunks_iter_mut(mut a: Wide) {
    a.axis_chunks_iter_mut(Ax::<2>, 1);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn into_axis_chunks_iter(a: Wide) {
    a.view().into_axis_chunks_iter(Ax::<2>, 1);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn multi_slice_mut(mut a: Wide) {
    let (left, right) = a.multi_slice_mut((s![.., 0], s![1]));
    //^ cannot take these slices of `Rank<2, Fixed<2>, Fixed<3>>`
}

fn multi_slice_move(mut a: Wide) {
    a.view_mut().multi_slice_move((s![0], s![1]));
    //^ cannot take these slices of `Rank<2, Fixed<2>, Fixed<3>>`
}

fn square_diag(a: Wide) {
    a.square_diag().sum();
    //^ `square_diag` needs a square matrix, and `Rank<2, Fixed<2>, Fixed<3>>` is not one
}

fn square_diag_mut(mut a: Three) {
    a.square_diag_mut();
    //^ `square_diag` needs a square matrix, and `Rank<1, Fixed<3>>` is not one
}
