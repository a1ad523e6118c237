//! Indices and slices with the wrong number of entries.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

fn too_many(a: Wide) {
    let x = a[[0, 1, 2]].sqrt();
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `[usize; 3]`
}

fn too_few(a: Wide) {
    let x = a[0];
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `usize`
}

fn usize_into_a_matrix(a: Array2<f64>, i: usize) {
    let x = a[i];
    //^ cannot index `Rank<2>` with `usize`
}

fn tuple(a: Cube) {
    let x = a[(0, 1)];
    //^ cannot index `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` with `(usize, usize)`
}

fn signed(a: Three, i: i32) {
    let x = a[i];
    //^ cannot index `Rank<1, Fixed<3>>` with `i32`
}

fn range(a: Three) {
    let x = &a[1..];
    //^ cannot index `Rank<1, Fixed<3>>` with `std::ops::RangeFrom<{integer}>`
}

fn writing(mut a: Frame) {
    a[[0, 1, 2]] = 1.0;
    //^ cannot index `Rank<2, Boxed<1080>, Fixed<1920>>` with `[usize; 3]`
}

fn view(a: Wide) {
    let x = a.row(0)[[0, 1]];
    //^ cannot index `Rank<1, Fixed<3>>` with `[usize; 2]`
}

fn generic_lengths<const N: usize>(a: Array<f64, Shape![N, N]>) {
    let x = a[[0]];
    //^ cannot index `Rank<2, Fixed<N>, Fixed<N>>` with `[usize; 1]`
}

fn generic_shape<S: Shape>(a: Array<f64, S>) {
    let x = a[[0, 1]];
    //^ cannot index `S` with `[usize; 2]`
}

fn get(a: Wide) {
    a.get([0, 1, 2]).copied();
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `[usize; 3]`
}

fn get_mut(mut a: Wide) {
    a.get_mut(0);
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `usize`
}

fn uget(a: Wide) {
    unsafe { a.uget([0]) };
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `[usize; 1]`
}

fn uget_mut(mut a: Wide) {
    unsafe { a.uget_mut([0]) };
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `[usize; 1]`
}

fn swap(mut a: Wide) {
    a.swap([0], [1]);
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `[usize; 1]`
}

fn into_element(a: Wide) {
    a.view().into_element([0]);
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `[usize; 1]`
}

fn into_element_mut(mut a: Wide) {
    a.view_mut().into_element([0]);
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `[usize; 1]`
}

fn slice_too_many(a: Wide) {
    a.slice(s![.., .., 0]).t().to_owned();
    //^ cannot slice `Rank<2, Fixed<2>, Fixed<3>>` with these entries
}

fn slice_too_few(a: Cube) {
    a.slice(s![1.., NewAxis, ..;2]);
    //^ cannot slice `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` with these entries
}

fn slice_with_a_bare_range(a: Three) {
    a.slice(1..);
    //^ cannot slice `Rank<1, Fixed<3>>` with these entries
}

fn slice_a_generic_shape<S: Shape>(a: Array<f64, S>) {
    a.slice(s![.., 0]);
    //^ cannot slice `S` with these entries
}

fn slice_mut(mut a: Frame) {
    a.slice_mut(s![0]).fill(0.0);
    //^ cannot slice `Rank<2, Boxed<1080>, Fixed<1920>>` with these entries
}

fn slice_move(a: Wide) {
    a.slice_move(s![..]);
    //^ cannot slice `Rank<2, Fixed<2>, Fixed<3>>` with these entries
}

fn try_slice(a: Wide) {
    a.try_slice(s![..]).unwrap().len();
    //^ cannot slice `Rank<2, Fixed<2>, Fixed<3>>` with these entries
}

fn try_slice_mut(mut a: Wide) {
    a.try_slice_mut(s![..]);
    //^ cannot slice `Rank<2, Fixed<2>, Fixed<3>>` with these entries
}

fn try_slice_move(a: Wide) {
    a.try_slice_move(s![..]);
    //^ cannot slice `Rank<2, Fixed<2>, Fixed<3>>` with these entries
}

fn slice_collapse(mut a: Array2<f64>) {
    a.slice_collapse(s![..]);
    //^ cannot slice `Rank<2>` with these entries
}

fn slice_at_a_float(a: Three) {
    a.slice(s![1.5]);
    //^ cannot slice with `{float}`
}

fn slice_with_a_range_of_u8(a: Three, end: u8) {
    a.slice(s![..end]);
    //^ cannot slice with `u8`
}

fn slice_with_a_float_step(a: Three) {
    a.slice(s![..;0.5]);
    //^ cannot slice with `{float}`
}

fn get_ptr(a: Wide) {
    a.get_ptr([0]);
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `[usize; 1]`
}

fn get_mut_ptr(mut a: Wide) {
    a.get_mut_ptr([0]);
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `[usize; 1]`
}

fn uswap(mut a: Wide) {
    unsafe { a.uswap(0, 1) };
    //^ cannot index `Rank<2, Fixed<2>, Fixed<3>>` with `usize`
}
