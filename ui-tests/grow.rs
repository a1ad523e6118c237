//! Growing a fixed axis, or by a part that does not fit.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

fn row_of_another_length(mut a: Points, b: Two) {
    a.push_row(&b).unwrap();
    //^ cannot grow the array by `Rank<1, Fixed<2>>`: it takes `Rank<1, Fixed<3>>`
}

fn row_from_a_rust_array(mut a: Points) {
    a.push_row(&[1.0, 2.0]);
    //^ cannot grow the array by `Rank<1, Fixed<2>>`: it takes `Rank<1, Fixed<3>>`
}

fn row_of_another_rank(mut a: Points, b: Wide) {
    a.push_row(b.view());
    //^ cannot grow the array by `Rank<2, Fixed<2>, Fixed<3>>`: it takes `Rank<1, Fixed<3>>`
}

fn row_of_generic_length<const N: usize>(mut a: Array<f64, Shape![_, N]>, b: Three) {
    a.push_row(&b);
    //^ cannot grow the array by `Rank<1, Fixed<3>>`: it takes `Rank<1, Fixed<N>>`
}

fn row_onto_fixed_rows(mut a: Wide, b: Three) {
    a.push_row(&b);
    //^ cannot change the length of the `Fixed<2>` axis of `Rank<2, Fixed<2>, Fixed<3>>`
}

fn row_onto_boxed_rows(mut a: Frame, b: Array1<f64>) {
    a.push_row(&b);
    //^ cannot change the length of the `Boxed<1080>` axis of `Rank<2, Boxed<1080>, Fixed<1920>>`
}

fn row_onto_a_vector(mut a: Array1<f64>, b: Three) {
    a.push_row(&b);
    //^ this method needs a matrix, and `Rank<1>` is not one
}

fn column_onto_fixed_columns(mut a: Points, b: Three) {
    a.push_column(&b);
    //^ cannot change the length of the `Fixed<3>` axis of `Rank<2, Dyn, Fixed<3>>`
}

fn column_of_another_length(mut a: Array<f64, Shape![2, _]>, b: Three) {
    a.push_column(&b);
    //^ cannot grow the array by `Rank<1, Fixed<3>>`: it takes `Rank<1, Fixed<2>>`
}

fn push_onto_a_fixed_axis(mut a: Points, b: Three) {
    a.push(Ax::<1>, &b);
    //^ cannot change the length of the `Fixed<3>` axis of `Rank<2, Dyn, Fixed<3>>`
}

fn push_onto_a_missing_axis(mut a: Points, b: Three) {
    a.push(Ax::<2>, &b);
    //^ `Rank<2, Dyn, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn push_the_same_rank(mut a: Array2<f64>, b: Wide) {
    a.push(Axis(0), &b);
    //^ cannot grow the array by `Rank<2, Fixed<2>, Fixed<3>>`: it takes `Rank<1>`
}

fn append_other_lengths(mut a: Points, b: Tall) {
    a.append(Ax::<0>, &b);
    //^ cannot grow the array by `Rank<2, Fixed<3>, Fixed<2>>`: it takes `Rank<2, Dyn, Fixed<3>>`
}

fn append_a_lower_rank(mut a: Array2<f64>, b: Three) {
    a.append(Axis(0), &b);
    //^ cannot grow the array by `Rank<1, Fixed<3>>`: it takes `Rank<2>`
}

fn append_to_a_fixed_axis(mut a: Wide, b: Wide) {
    a.append(Ax::<0>, &b);
    //^ cannot change the length of the `Fixed<2>` axis of `Rank<2, Fixed<2>, Fixed<3>>`
}

fn reserve(mut a: Points) {
    a.reserve(Ax::<1>, 10);
    //^ cannot change the length of the `Fixed<3>` axis of `Rank<2, Dyn, Fixed<3>>`
}

fn reserve_rows(mut a: Wide) {
    a.reserve_rows(10);
    //^ cannot change the length of the `Fixed<2>` axis of `Rank<2, Fixed<2>, Fixed<3>>`
}

fn reserve_columns(mut a: Points) {
    a.reserve_columns(10);
    //^ cannot change the length of the `Fixed<3>` axis of `Rank<2, Dyn, Fixed<3>>`
}

fn shrink_a_fixed_axis(mut a: Points) {
    a.slice_axis_inplace(Ax::<1>, 1..);
    //^ cannot change the length of the `Fixed<3>` axis of `Rank<2, Dyn, Fixed<3>>`
}

fn collapse_a_fixed_axis(mut a: Wide) {
    a.collapse_axis(Ax::<0>, 1);
    //^ cannot change the length of the `Fixed<2>` axis of `Rank<2, Fixed<2>, Fixed<3>>`
}

fn remove_index(mut a: Points) {
    a.remove_index(Ax::<1>, 0);
    //^ cannot change the length of the `Fixed<3>` axis of `Rank<2, Dyn, Fixed<3>>`
}

fn merge_a_fixed_axis(mut a: Points) {
    a.merge_axes(Ax::<0>, Ax::<1>);
    //^ cannot merge these axes of `Rank<2, Dyn, Fixed<3>>` in place: the type fixes a length
}
