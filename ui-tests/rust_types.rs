//! Mistakes that Rust's own rules catch first: a declared type, or a standard conversion. The compiler
//! words these itself, so a mark gives only the code.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

fn declared_type() {
    let a: Points = Array::zeros(shape![4, 2]);
    //^ E0308
}

fn from_a_rust_array() {
    Wide::from([[1.0, 2.0], [3.0, 4.0]]);
    //^ E0277
}

fn view_from_a_rust_array() {
    ArrayView::<f64, Shape![1, 3]>::from(&[[1.0, 2.0]]);
    //^ E0277
}

fn into_a_rust_array(a: Wide) {
    let rows: [[f64; 2]; 3] = a.into();
    //^ E0277
}

fn declared_result(a: Wide, b: Tall) {
    let c: Square = a.dot(&b);
    //^ E0308
}

fn concrete_parameter(a: Wide) {
    declared_result(a, a);
    //^ E0308
}
