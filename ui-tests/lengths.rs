//! Mistakes with `const` slices, blocks, the last axis, constants, rows and sums.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;
use rankwise::{Extent, Matrix, Rank, Vector};

fn main() {}

fn crop_one_short(frame: Frame, mean: ArrayView<f64, Shape![224, 224]>) {
    (frame.slice(s![const 0..223, const 0..224]) - mean).sum();
    //^ cannot broadcast `Rank<2, Fixed<223>, Fixed<224>>` with `Rank<2, Fixed<224>, Fixed<224>>`
}

fn stencil_one_off(u: Vector<f64, 64>) {
    u.slice(s![const 2..]) - u.slice(s![const ..-1]);
    //^ cannot broadcast `Rank<1, Fixed<62>>` with `Rank<1, Fixed<63>>`
}

fn trimmed_by_more_than_the_axis(a: Wide) {
    a.slice(s![.., const 2..-2]).t();
    //^ cannot slice `Rank<2, Fixed<2>, Fixed<3>>` with these `const` entries
}

fn start_past_the_axis(mut a: Wide) {
    a.slice_mut(s![const 3.., ..]).fill(0.0);
    //^ cannot slice `Rank<2, Fixed<2>, Fixed<3>>` with these `const` entries
}

fn trimmed_generic_length<const N: usize>(a: Vector<f64, N>) {
    a.slice(s![const 1..-1]).sum();
    //^ cannot slice `Rank<1, Fixed<N>>` with these `const` entries
}

fn trimmed_generic_extent<N: Extent>(a: Array<f64, Rank<1, N>>) {
    a.slice(s![const 1..]);
    //^ cannot slice `Rank<1, N>` with these `const` entries
}

fn too_few_const_entries(a: Wide) {
    a.slice(s![const 0..2]).t();
    //^ cannot slice `Rank<2, Fixed<2>, Fixed<3>>` with these `const` entries
}

fn too_many_const_entries(a: Three) {
    a.slice(s![const 1.., const 0]);
    //^ cannot slice `Rank<1, Fixed<3>>` with these `const` entries
}

fn backwards_range(a: Three) {
    a.slice(s![const 2..0;-1]).sum();
    //^ the `const` range 2..0 ends before it starts; to walk it backwards, write `0..2;-1`
}

fn step_of_zero(a: Three) {
    a.slice(s![const 0..2;0]).sum();
    //^ the step of a `const` range is zero
}

fn run_time_start(a: Three, start: usize) {
    a.slice(s![const start..3]).sum();
    //^ E0435
}

fn block_of_a_missing_axis(a: Wide) {
    a.block_axis(Ax::<2>, 0, shape![2]).t();
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn block_of_two_lengths(mut a: Wide) {
    a.block_axis_mut(Ax::<0>, 0, shape![2, 2]).t();
    //^ cannot use `Rank<2, Fixed<2>, Fixed<2>>` as the shape `Rank<1, _>`
}

fn blocks_of_two_heights(a: Wide, b: Tall) {
    from_blocks![[a, b]].t();
    //^ cannot put a block of height `Fixed<3>` beside one of height `Fixed<2>`
}

fn rows_of_two_widths(a: Wide, b: Tall, c: Square) {
    from_blocks![[a, a], [b, c]].t();
    //^ cannot put a row of blocks of width `Fixed<5>` under one of width `Fixed<6>`
}

fn vector_as_a_block(a: Wide, b: Two) {
    from_blocks![[a, b]].t();
    //^ this method needs a matrix, and `Rank<1, Fixed<2>>` is not one
}

fn blocks_of_generic_lengths<const N: usize>(a: Matrix<f64, N, N>) {
    from_blocks![[a, a], [a, a]].t();
    //^ cannot add up the lengths of these blocks
}

fn last_axis_without_keepdims(a: Wide) {
    a - a.sum_axis(Axis::LAST);
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<1, Fixed<2>>`
}

fn last_axis_without_keepdims_in_generic_code<S: Shape>(a: ArrayView<f64, S>) {
    a - a.sum_axis(Axis::LAST);
    //^ cannot broadcast `S` with `<S as rankwise::Shape>::LastRemoved`
}

fn two_generic_shapes<S: Shape, S2: Shape>(mut a: Array<f64, S>, b: ArrayView<f64, S2>) {
    a += b;
    //^ cannot broadcast `S2` to `S`
}

fn last_axis_twice(a: Wide) {
    a.over((Ax::<1>, Axis::LAST)).sum();
    //^ cannot reduce `Rank<2, Fixed<2>, Fixed<3>>` over `(rankwise::Ax<1>, LastAxis)`
}

fn last_axis_twice_in_a_permutation(a: Wide) {
    a.permuted((Axis::LAST, Ax::<1>));
    //^ cannot permute the axes of `Rank<2, Fixed<2>, Fixed<3>>` by `(LastAxis, rankwise::Ax<1>)`
}

fn constant_of_a_run_time_shape() {
    let a: Points = Array::ZEROS;
    //^ `ArrayBase<f64, rankwise::data::Owned<f64, Rank<2, Dyn, Fixed<3>>>>` cannot be a constant: it lives on the heap
}

fn constant_on_the_heap() {
    let a = Frame::ONES;
    //^ E0599
}

fn identity_on_the_heap() {
    let a = Array2::<f64>::EYE;
    //^ E0599
}

fn rows_of_another_length(rows: Vec<Two>) {
    Points::from_rows(rows);
    //^ cannot make an array of shape `Rank<2, Dyn, Fixed<3>>` from rows of shape `Rank<1, Fixed<2>>`
}

fn sum_of_a_run_time_shape(parts: Vec<Points>) {
    parts.iter().sum::<Points>();
    //^ cannot add up arrays of shape `Rank<2, Dyn, Fixed<3>>`: the type does not fix every length
}

fn wrong_product_is_one_error(x: Array<f32, Shape![4, 9]>, weights: Array<f32, Shape![5, 9]>) {
    x.dot(weights) + weights.column(0);
    //^ cannot take the dot product of `Rank<2, Fixed<4>, Fixed<9>>` and `Rank<2, Fixed<5>, Fixed<9>>`
}

fn wrong_stack_of_products_is_one_error(x: Array<f32, Shape![2, 4, 9]>, weights: Array<f32, Shape![5, 9]>) {
    x.matmul(weights) + weights.column(0);
    //^ cannot `matmul` `Rank<3, Fixed<2>, Fixed<4>, Fixed<9>>` by `Rank<2, Fixed<5>, Fixed<9>>`
}

fn transposed_generic_block_is_one_error<const N: usize>(joints: Array<f32, Shape![3, N]>) {
    from_blocks![[joints], [joints.t()]];
    //^ cannot put a row of blocks of width `Fixed<3>` under one of width `Fixed<N>`
}

#[deny(deprecated)]
fn constant_without_const() {
    const ROWS: usize = 1080;
    shape![box [ROWS, 3]];
    //^ use of deprecated associated function `rankwise::__private::BareName::<true>::len`: a bare name is a run-time length; write `const N` to fix it, or `(N)` to mean that
}
