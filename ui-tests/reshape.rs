//! Shapes that an array cannot be given.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

fn other_count(a: Wide) {
    a.reshape::<Shape![4, 2]>();
    //^ cannot reshape `Rank<2, Fixed<2>, Fixed<3>>` into `Rank<2, Fixed<4>, Fixed<2>>`
}

fn in_the_middle_of_a_chain(a: Wide) {
    let b = a
        .t()
        .reshape::<Shape![4, 2]>()
    //^ cannot reshape `Rank<2, Fixed<3>, Fixed<2>>` into `Rank<2, Fixed<4>, Fixed<2>>`
        .mapv(f64::sqrt);
    println!("{}", b.row(0));
}

fn target_from_the_declared_type(a: Wide) {
    let b: Array<f64, Shape![5]> = a.into_reshaped();
    //^ cannot reshape `Rank<2, Fixed<2>, Fixed<3>>` into `Rank<1, Fixed<5>>`
}

fn batch(a: Array<f32, Shape![_, 28, 28]>) {
    a.reshape::<Shape![_, 783]>();
    //^ cannot reshape `Rank<3, Dyn, Fixed<28>, Fixed<28>>` into `Rank<2, Dyn, Fixed<783>>`
}

fn two_inferred_lengths(a: Cube) {
    a.reshape::<Shape![_, _]>();
    //^ cannot reshape `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` into `Rank<2>`
}

fn run_time_count(a: Array2<f64>) {
    a.reshape::<Shape![2, 3]>();
    //^ cannot reshape `Rank<2>` into `Rank<2, Fixed<2>, Fixed<3>>`
}

fn run_time_rank(a: ArrayD<f64>) {
    a.reshape::<Shape![_, 3]>();
    //^ cannot reshape `DynRank` into `Rank<2, Dyn, Fixed<3>>`
}

fn inferred_beside_zero(a: Wide) {
    a.reshape::<Shape![_, 0]>();
    //^ cannot reshape `Rank<2, Fixed<2>, Fixed<3>>` into `Rank<2, Dyn, Fixed<0>>`
}

fn frame_of_another_width(a: Frame) {
    a.reshape::<Shape![box [540, 2, 950, 2]]>();
    //^ cannot reshape `Rank<2, Boxed<1080>, Fixed<1920>>` into `Rank<4, Boxed<540>, Boxed<2>, Boxed<950>, Boxed<2>>`
}

fn heads_of_another_width(a: Array<f32, Shape![_, _, 768]>) {
    a.reshape::<Shape![_, _, 12, 32]>();
    //^ cannot reshape `Rank<3, Dyn, Dyn, Fixed<768>>` into `Rank<4, Dyn, Dyn, Fixed<12>, Fixed<32>>`
}

fn heads_merged_without_the_permutation(a: Array<f32, Shape![_, 12, _, 64]>) {
    a.into_reshaped::<Shape![_, _, 768]>();
    //^ cannot reshape `Rank<4, Dyn, Fixed<12>, Dyn, Fixed<64>>` into `Rank<3, Dyn, Dyn, Fixed<768>>`
}

fn more_run_time_axes_than_the_source(a: Array<f32, Shape![_, 768]>) {
    a.reshape::<Shape![_, _, 768]>();
    //^ cannot reshape `Rank<2, Dyn, Fixed<768>>` into `Rank<3, Dyn, Dyn, Fixed<768>>`
}

fn several_axes_from_a_run_time_rank(a: ArrayD<f64>) {
    a.reshape::<Shape![_, _]>();
    //^ cannot reshape `DynRank` into `Rank<2>`
}

fn generic_lengths<const N: usize>(a: Array<f64, Shape![N, 2]>) {
    a.reshape::<Shape![N, 3]>();
    //^ cannot reshape `Rank<2, Fixed<N>, Fixed<2>>` into `Rank<2, Fixed<N>, Fixed<3>>`
}

fn generic_shape<S: Shape>(a: Array<f64, S>) {
    a.reshape::<Shape![6]>();
    //^ cannot reshape `S` into `Rank<1, Fixed<6>>`
}

fn into_reshaped(a: Array<f64, Shape![box 512, 512]>) {
    a.into_reshaped::<Shape![box 256, 256]>();
    //^ cannot reshape `Rank<2, Boxed<512>, Fixed<512>>` into `Rank<2, Boxed<256>, Fixed<256>>`
}

fn loosen_adds_a_length(a: Array2<f64>) {
    a.loosen::<Shape![_, 3]>().t();
    //^ cannot loosen `Rank<2>` to `Rank<2, Dyn, Fixed<3>>`
}

fn loosen_changes_a_length(a: Wide) {
    let b: Array<f64, Shape![_, 2]> = a.loosen();
    //^ cannot loosen `Rank<2, Fixed<2>, Fixed<3>>` to `Rank<2, Dyn, Fixed<2>>`
}

fn loosen_changes_the_rank(a: Wide) {
    a.view().loosen::<Shape![_]>();
    //^ cannot loosen `Rank<2, Fixed<2>, Fixed<3>>` to `Rank<1>`
}

fn into_dimensionality(a: Points) {
    a.into_dimensionality::<Shape![_, 2]>().unwrap().t();
    //^ cannot convert `Rank<2, Dyn, Fixed<3>>` into `Rank<2, Dyn, Fixed<2>>`: it could never succeed
}

fn into_dimensionality_of_another_rank(a: Array2<f64>) {
    a.into_dimensionality::<Shape![_]>();
    //^ cannot convert `Rank<2>` into `Rank<1>`: it could never succeed
}

fn unpack_scalars(a: Wide) {
    a.unpack().t();
    //^ cannot unpack elements of type `f64`
}

fn unpack_literals() {
    array![1, 2].unpack();
    //^ cannot unpack elements of type `{integer}`
}

fn unpack_mixed_tuples(a: Array1<(f64, u8)>) {
    a.unpack();
    //^ cannot unpack elements of type `(f64, u8)`
}

fn unpack_a_view_of_tuples(a: Array1<(f64, f64)>) {
    a.view().unpack();
    //^ cannot unpack a view of elements of type `(f64, f64)`
}

fn unpack_a_mutable_view_of_scalars(mut a: Wide) {
    a.view_mut().unpack();
    //^ cannot unpack a view of elements of type `f64`
}

fn unpack_a_ninth_axis(a: Array<[f64; 2], rankwise::Rank<8>>) {
    a.unpack();
    //^ cannot add a last axis `Fixed<2>` to `Rank<8>`
}

fn unpack_as_a_ninth_axis(a: Array<u32, rankwise::Rank<8>>) {
    a.unpack_as::<u8, 4>().t();
    //^ cannot add a last axis of length 4 to `Rank<8>`
}

fn unpack_a_view_as_a_ninth_axis(a: ArrayView<u32, rankwise::Rank<8>>) {
    a.unpack_as::<u8, 4>();
    //^ cannot add a last axis of length 4 to `Rank<8>`
}

fn pack_a_run_time_axis(a: Array2<f64>) {
    a.pack().len();
    //^ cannot pack `Rank<2>`: it has no last axis of fixed length
}

fn pack_a_view(a: Points) {
    a.t().pack();
    //^ cannot pack `Rank<2, Fixed<3>>`: it has no last axis of fixed length
}

fn pack_no_axes(mut a: Single) {
    a.view_mut().pack();
    //^ cannot pack `Rank<0>`: it has no last axis of fixed length
}

fn pack_as(a: Array2<u8>) {
    a.pack_as::<u32>().len();
    //^ cannot pack `Rank<2>`: it has no last axis of fixed length
}

fn pack_a_view_as(a: ArrayView2<u8>) {
    a.pack_as::<u32>().unwrap();
    //^ cannot pack `Rank<2>`: it has no last axis of fixed length
}
