//! Shape values and arguments that do not fit the type.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

fn zeros_of_another_rank() {
    Array2::<f64>::zeros((2, 3, 4)).t();
    //^ cannot use `({integer}, {integer}, {integer})` as the shape `Rank<2>`
}

fn ones_of_one_length() {
    Array2::<f64>::ones(3);
    //^ cannot use `{integer}` as the shape `Rank<2>`
}

fn run_time_lengths_for_a_fixed_shape() {
    Wide::zeros((2, 3));
    //^ cannot use `({integer}, {integer})` as the shape `Rank<2, Fixed<2>, Fixed<3>>`
}

fn other_fixed_lengths() {
    Wide::from_elem(shape![3, 2], 0.0);
    //^ cannot use `Rank<2, Fixed<3>, Fixed<2>>` as the shape `Rank<2, Fixed<2>, Fixed<3>>`
}

fn with_an_order() {
    Array3::<f64>::from_default(((2, 3), Order::F));
    //^ cannot use `(({integer}, {integer}), rankwise::Order)` as the shape `Rank<3>`
}

fn signed_lengths(n: i32) {
    Array2::<f64>::zeros((n, n));
    //^ cannot use `(i32, i32)` as the shape `Rank<2>`
}

fn from_shape_fn() {
    Array2::from_shape_fn([2, 3, 4], |(i, j)| i + j);
    //^ cannot use `[{integer}; 3]` as the shape `Rank<2>`
}

fn from_shape_simple_fn() {
    Array1::from_shape_simple_fn((2, 3), || 0);
    //^ cannot use `({integer}, {integer})` as the shape `Rank<1>`
}

fn from_shape_iter() {
    Array1::from_shape_iter((2, 3), 0..6);
    //^ cannot use `({integer}, {integer})` as the shape `Rank<1>`
}

fn from_shape_vec() {
    Array2::from_shape_vec(6, vec![0; 6]).unwrap();
    //^ cannot use `{integer}` as the shape `Rank<2>`
}

fn from_shape_strides_vec() {
    Array2::from_shape_strides_vec(6, [1], vec![0; 6]);
    //^ cannot use `{integer}` as the shape `Rank<2>`
}

fn uninit() {
    Array2::<f64>::uninit(6);
    //^ cannot use `{integer}` as the shape `Rank<2>`
}

fn view_from_shape(elements: &[f64]) {
    ArrayView2::from_shape(6, elements);
    //^ cannot use `{integer}` as the shape `Rank<2>`
}

fn view_from_shape_strides(elements: &[f64]) {
    ArrayView2::from_shape_strides(6, [1], elements);
    //^ cannot use `{integer}` as the shape `Rank<2>`
}

fn mutable_view_from_shape(elements: &mut [f64]) {
    ArrayViewMut2::from_shape(6, elements);
    //^ cannot use `{integer}` as the shape `Rank<2>`
}

fn to_shape_with_a_signed_length(a: Wide) {
    a.to_shape((-1_i32, 2));
    //^ cannot use `(i32, {integer})` as the shape `_`
}

fn move_into(a: Wide, mut b: Tall) {
    a.move_into(&mut b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn centre(points: impl AsView<f64, Shape![_, 3]>) {}

fn argument(b: Tall) {
    centre(&b);
    //^ cannot pass `&ArrayBase<f64, rankwise::data::Owned<f64, Rank<2, Fixed<3>, Fixed<2>>>>` as an array of `f64` with shape `Rank<2, Dyn, Fixed<3>>`
}

fn argument_view(a: Wide) {
    centre(a.t());
    //^ cannot pass `ArrayBase<f64, View<'_, f64, Rank<2, Fixed<3>, Fixed<2>>>>` as an array of `f64` with shape `Rank<2, Dyn, Fixed<3>>`
}

fn argument_with_run_time_lengths(a: Array2<f64>) {
    centre(&a);
    //^ cannot pass `&ArrayBase<f64, rankwise::data::Owned<f64, Rank<2>>>` as an array of `f64` with shape `Rank<2, Dyn, Fixed<3>>`
}

fn argument_on_the_heap(a: Frame) {
    centre(&a);
    //^ cannot pass `&ArrayBase<f64, rankwise::data::Owned<f64, Rank<2, Boxed<1080>, Fixed<1920>>>>` as an array of `f64` with shape `Rank<2, Dyn, Fixed<3>>`
}

fn argument_of_other_elements(a: Array<f32, Shape![2, 3]>) {
    centre(&a);
    //^ cannot pass `&ArrayBase<f32, rankwise::data::Owned<f32, Rank<2, Fixed<2>, Fixed<3>>>>` as an array of `f64` with shape `Rank<2, Dyn, Fixed<3>>`
}

fn argument_rust_array() {
    centre(&[[1.0, 2.0]]);
    //^ cannot pass `&[[f64; 2]; 1]` as an array of `f64` with shape `Rank<2, Dyn, Fixed<3>>`
}

fn argument_vec(points: Vec<[f64; 2]>) {
    centre(&points);
    //^ cannot pass `&Vec<[f64; 2]>` as an array of `f64` with shape `Rank<2, Dyn, Fixed<3>>`
}

fn argument_with_generic_lengths<const N: usize>(a: Array<f64, Shape![_, N]>) {
    centre(&a);
    //^ cannot pass `&ArrayBase<f64, rankwise::data::Owned<f64, Rank<2, Dyn, Fixed<N>>>>` as an array of `f64` with shape `Rank<2, Dyn, Fixed<3>>`
}

fn move_into_uninit(a: Wide) {
    a.move_into_uninit(&mut Tall::uninit(shape![3, 2]));
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn build_uninit() {
    Array2::<f64>::build_uninit(6, |_| ());
    //^ cannot use `{integer}` as the shape `Rank<2>`
}

fn from_shape_ptr(first: *const f64) {
    unsafe { ArrayView2::from_shape_ptr((2, 3, 4), first) };
    //^ cannot use `({integer}, {integer}, {integer})` as the shape `Rank<2>`
}

fn from_shape_strides_ptr(first: *mut f64) {
    unsafe { ArrayViewMut2::from_shape_strides_ptr((2, 3, 4), [1], first) };
    //^ cannot use `({integer}, {integer}, {integer})` as the shape `Rank<2>`
}

fn eye_of_a_run_time_size() {
    Square::eye(3);
    //^ cannot build an identity matrix of shape `Rank<2, Fixed<3>, Fixed<3>>` from the size `Rank<1>`
}

fn eye_of_rank_three() {
    Array3::<f64>::eye(3);
    //^ cannot build an identity matrix of shape `Rank<3>` from the size `Rank<1>`
}

fn from_diag_elem() {
    Square::from_diag_elem(shape![2], 1.0);
    //^ cannot build an identity matrix of shape `Rank<2, Fixed<3>, Fixed<3>>` from the size `Rank<1, Fixed<2>>`
}

fn from_diag(a: Two) {
    Square::from_diag(&a);
    //^ cannot build a matrix of shape `Rank<2, Fixed<3>, Fixed<3>>` from a diagonal of shape `Rank<1, Fixed<2>>`
}

fn from_diag_of_a_matrix(a: Wide) {
    Array::from_diag(&a).sum();
    //^ cannot build a matrix of shape `_` from a diagonal of shape `Rank<2, Fixed<2>, Fixed<3>>`
}

fn linspace() {
    Array::linspace(0.0, 1.0, (2, 3)).sum();
    //^ cannot build an array of shape `_` from a sequence of shape `Rank<2>`
}

fn logspace() {
    Array2::logspace(10.0, 0.0, 1.0, 5);
    //^ cannot build an array of shape `Rank<2>` from a sequence of shape `Rank<1>`
}

fn geomspace() {
    Three::geomspace(1.0, 8.0, shape![4]);
    //^ cannot build an array of shape `Rank<1, Fixed<3>>` from a sequence of shape `Rank<1, Fixed<4>>`
}

fn range() {
    Array2::range(0.0, 1.0, 0.1);
    //^ cannot build an array of shape `Rank<2>` from a sequence of shape `Rank<1>`
}

fn from_vec() {
    Array2::from_vec(vec![1.0]);
    //^ cannot build an array of shape `Rank<2>` from a sequence of shape `Rank<1>`
}

fn collect() {
    let a: Array2<u8> = (0..6).collect();
    //^ cannot build an array of shape `Rank<2>` from a sequence of shape `Rank<1>`
}

fn meshgrid(x: Three, y: Wide) {
    let (xs, ys) = rankwise::meshgrid((&x, &y), rankwise::MeshIndex::XY);
    //^ cannot make a grid: each array must be a vector
}

fn from_a_vec_of_rows(rows: Vec<[f64; 2]>) {
    let a: Points = rows.into();
    //^ cannot make an array of shape `Rank<2, Dyn, Fixed<3>>` from elements of shape `Rank<2, Dyn, Fixed<2>>`
}

fn nine_axes(a: Array<u8, Shape![1, 1, 1, 1, 1, 1, 1, 1, 1]>) {}
//^ a fixed rank has at most 8 axes; use `DynRank` for more
