//! Writing through a view that only reads.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

fn fill_a_broadcast(a: Three) {
    a.broadcast((2, 3)).unwrap().fill(0.0);
    //^ cannot change the elements of a read-only view
}

fn index_a_broadcast(a: Three) {
    let mut b = a.broadcast((2, 3)).unwrap();
    b[[0, 0]] = 1.0;
    //^ E0594
}

fn add_to_a_broadcast(a: Three) {
    let mut b = a.broadcast((2, 3)).unwrap();
    b += 1.0;
    //^ E0368
}

fn add_an_array_to_a_view(mut a: ArrayView2<f64>, b: Wide) {
    a += &b;
    //^ E0368
}

fn assign_to_a_slice(a: Wide, b: Three) {
    a.slice(s![0, ..]).assign(&b);
    //^ cannot change the elements of a read-only view
}

fn map_a_transpose_in_place(a: Wide) {
    a.t().mapv_inplace(f64::sqrt);
    //^ cannot change the elements of a read-only view
}

fn view_mut(mut a: ArrayView2<f64>) {
    a.view_mut();
    //^ cannot change the elements of a read-only view
}

fn slice_mut(mut a: ArrayView2<f64>) {
    a.slice_mut(s![0, ..]);
    //^ cannot change the elements of a read-only view
}

fn iter_mut(mut a: ArrayView2<f64>) {
    for x in a.iter_mut() {}
    //^ cannot change the elements of a read-only view
}

fn zip(mut a: ArrayView2<f64>) {
    Zip::from(&mut a).for_each(|x| *x = 0.0);
    //^ cannot zip `&mut ArrayBase<f64, View<'_, f64, Rank<2>>>`: it is not a producer
}
