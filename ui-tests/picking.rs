//! Masks, indices and comparisons that do not match the array.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

type Mask = Array<bool, Shape![3, 2]>;

fn equal(a: Wide, b: Tall) {
    a.equal(&b).all();
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn not_equal(a: Wide) {
    a.not_equal(a.t());
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn less(a: Points) {
    a.less(&[1.0, 2.0]);
    //^ cannot broadcast `Rank<2, Dyn, Fixed<3>>` with `Rank<1, Fixed<2>>`
}

fn less_equal(a: Frame, b: Three) {
    a.less_equal(b);
    //^ cannot broadcast `Rank<2, Boxed<1080>, Fixed<1920>>` with `Rank<1, Fixed<3>>`
}

fn greater<const N: usize>(a: Array<f64, Shape![N]>, b: Three) {
    a.greater(&b);
    //^ cannot broadcast `Rank<1, Fixed<N>>` with `Rank<1, Fixed<3>>`
}

fn greater_equal(a: Wide, b: Tall) {
    a.greater_equal(&b);
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn try_less(a: Wide, b: Tall) {
    a.try_less(&b);
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn less_than_other_elements(a: Wide) {
    a.less(1_i32);
    //^ `i32` is neither one `f64` nor an array of them
}

fn where_by_another_mask(a: Wide, mask: Mask) {
    a.where_(&mask, 0.0).unwrap().sum();
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn where_with_other_values(a: Tall, mask: Mask, b: Wide) {
    a.where_(&mask, &b);
    //^ cannot broadcast `Rank<2, Fixed<3>, Fixed<2>>` with `Rank<2, Fixed<2>, Fixed<3>>`
}

fn extract(a: Wide, mask: Mask) {
    a.extract(&mask);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn putmask(mut a: Wide, mask: Mask) {
    a.putmask(&mask, 0.0);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn putmask_of_other_values(mut a: Tall, mask: Mask, b: Three) {
    a.putmask(&mask, &b);
    //^ cannot broadcast `Rank<1, Fixed<3>>` to `Rank<2, Fixed<3>, Fixed<2>>`
}

fn place(mut a: Wide, mask: Mask) {
    a.place(&mask, &[1.0]);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn select_from_a_missing_axis(a: Wide) {
    a.select(Ax::<2>, &[0, 1]).sum();
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn select_by_a_matrix(a: Wide, indices: Array2<usize>) {
    a.select(Ax::<0>, &indices).sum();
    //^ cannot select by indices of shape `Rank<2>`
}

fn select_by_nested_rust_arrays(a: Wide) {
    a.select(Ax::<0>, &[[0_usize, 1], [1, 0]]).sum();
    //^ cannot select by `&[[usize; 2]; 2]`: it is not a list of `usize`
}

fn select_by_signed_positions(a: Wide, indices: Vec<i32>) {
    a.select(Ax::<0>, &indices).sum();
    //^ cannot select by `&Vec<i32>`: it is not a list of `usize`
}

fn order_statistic_of_a_matrix(mut a: Array2<i32>) {
    use rankwise::stats::Sort1dExt;
    a.get_from_sorted_mut(0);
    //^ cannot order an array of shape `Rank<2>` as a whole: it is not a vector
}

fn try_select(a: Wide, indices: Array2<usize>) {
    a.try_select(Axis(0), &indices);
    //^ cannot select by indices of shape `Rank<2>`
}

fn compress(a: Wide) {
    a.compress(&[true, false], Ax::<1>);
    //^ cannot compress an axis of length `Fixed<3>` by a mask of shape `Rank<1, Fixed<2>>`
}

fn compress_a_missing_axis(a: Wide) {
    a.compress(&[true, false], Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn take_along_axis(a: Wide, indices: Array<usize, Shape![3, 1]>) {
    a.take_along_axis(&indices, Ax::<1>).unwrap().sum();
    //^ cannot take from `Rank<2, Fixed<2>, Fixed<3>>` along `rankwise::Ax<1>` by indices of shape `Rank<2, Fixed<3>, Fixed<1>>`
}

fn take_along_axis_by_a_vector(a: Wide) {
    a.take_along_axis(&[0, 1], Axis(1));
    //^ cannot take from `Rank<2, Fixed<2>, Fixed<3>>` along `rankwise::Axis` by indices of shape `Rank<1, Fixed<2>>`
}
