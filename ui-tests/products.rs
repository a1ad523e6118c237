//! Factors that cannot be multiplied.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

use rankwise::linalg;

fn matrices(a: Wide) {
    let c = a.dot(&a);
    //^ cannot take the dot product of `Rank<2, Fixed<2>, Fixed<3>>` and `Rank<2, Fixed<2>, Fixed<3>>`
}

fn matrix_and_vector(a: Points, x: Two) {
    let y = a.view().dot(x);
    //^ cannot take the dot product of `Rank<2, Dyn, Fixed<3>>` and `Rank<1, Fixed<2>>`
}

fn vector_and_matrix(a: Frame, x: Three) {
    let y = x.dot(&a);
    //^ cannot take the dot product of `Rank<1, Fixed<3>>` and `Rank<2, Boxed<1080>, Fixed<1920>>`
}

fn vectors(x: Two) {
    let length = x.dot(&[1.0, 2.0, 3.0]).sqrt();
    //^ cannot take the dot product of `Rank<1, Fixed<2>>` and `Rank<1, Fixed<3>>`
}

fn stack(a: Cube, b: Array2<f64>) {
    a.dot(&b);
    //^ cannot take the dot product of `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` and `Rank<2>`
}

fn literals() {
    array![[1, 2, 3]].dot(&array![[1, 2, 3]]).sum();
    //^ cannot take the dot product of `Rank<2, Fixed<1>, Fixed<3>>` and `Rank<2, Fixed<1>, Fixed<3>>`
}

fn in_the_middle_of_a_chain(a: Wide, b: Tall) {
    let c = a
        .dot(&b)
        .dot(&b)
    //^ cannot take the dot product of `Rank<2, Fixed<2>, Fixed<2>>` and `Rank<2, Fixed<3>, Fixed<2>>`
        .dot(&a)
        .sum_axis(Ax::<0>);
    println!("{}", &c * 2.0 + &c);
}

fn as_an_operand(a: Wide, b: Two) -> Two {
    &b + a.dot(&b) * 2.0
    //^ cannot take the dot product of `Rank<2, Fixed<2>, Fixed<3>>` and `Rank<1, Fixed<2>>`
}

fn generic_lengths<const M: usize, const N: usize>(a: Array<f64, Shape![M, N]>) {
    a.dot(&a).t();
    //^ cannot take the dot product of `Rank<2, Fixed<M>, Fixed<N>>` and `Rank<2, Fixed<M>, Fixed<N>>`
}

fn generic_extents<M: rankwise::Extent, N: rankwise::Extent>(a: Array<f64, rankwise::Rank<2, M, N>>) {
    a.dot(&a).t();
    //^ cannot take the dot product of `Rank<2, M, N>` and `Rank<2, M, N>`
}

fn generic_shape<S: Shape>(a: Array<f64, S>) {
    a.dot(&a);
    //^ cannot take the dot product of `S` and `S`
}

fn try_dot(a: Wide) {
    a.try_dot(&a).unwrap().t();
    //^ cannot take the dot product of `Rank<2, Fixed<2>, Fixed<3>>` and `Rank<2, Fixed<2>, Fixed<3>>`
}

fn matmul(a: Cube, b: Wide) {
    a.matmul(&b).t();
    //^ cannot `matmul` `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` by `Rank<2, Fixed<2>, Fixed<3>>`
}

fn matmul_of_other_stacks(a: Cube, b: Array<f64, Shape![5, 4, 2]>) {
    a.matmul(&b);
    //^ cannot `matmul` `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` by `Rank<3, Fixed<5>, Fixed<4>, Fixed<2>>`
}

fn try_matmul(a: Single, b: Wide) {
    a.try_matmul(&b);
    //^ cannot `matmul` `Rank<0>` by `Rank<2, Fixed<2>, Fixed<3>>`
}

fn outer(a: Wide, b: Three) {
    a.outer(&b).t();
    //^ cannot take the outer product of `Rank<2, Fixed<2>, Fixed<3>>` and `Rank<1, Fixed<3>>`
}

fn cross(a: Two, b: Three) {
    a.cross(&b).sum();
    //^ cannot take the cross product of `Rank<1, Fixed<2>>` and `Rank<1, Fixed<3>>`
}

fn try_cross(a: Points, b: Tall) {
    a.try_cross(&b);
    //^ cannot take the cross product of `Rank<2, Dyn, Fixed<3>>` and `Rank<2, Fixed<3>, Fixed<2>>`
}

fn trace(a: Three) {
    a.trace();
    //^ cannot take the trace of `Rank<1, Fixed<3>>`
}

fn kron(a: Wide, b: Three) {
    linalg::kron(&a, &b);
    //^ cannot take the Kronecker product of `Rank<2, Fixed<2>, Fixed<3>>` and `Rank<1, Fixed<3>>`
}

fn kron_as(a: Wide, b: Tall) {
    a.kron_as::<Shape![6, 5]>(&b);
    //^ the Kronecker product of `Rank<2, Fixed<2>, Fixed<3>>` and `Rank<2, Fixed<3>, Fixed<2>>` cannot have the shape `Rank<2, Fixed<6>, Fixed<5>>`
}

fn scaled_add(mut a: Wide, b: Tall) {
    a.scaled_add(2.0, &b);
    //^ cannot broadcast `Rank<2, Fixed<3>, Fixed<2>>` to `Rank<2, Fixed<2>, Fixed<3>>`
}

fn try_scaled_add(mut a: Three, b: Wide) {
    a.try_scaled_add(2.0, &b);
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` to `Rank<1, Fixed<3>>`
}

fn general_mat_mul(a: Wide, b: Tall, mut c: Square) {
    linalg::general_mat_mul(1.0, &a, &b, 0.0, &mut c);
    //^ `general_mat_mul` cannot multiply `Rank<2, Fixed<2>, Fixed<3>>` by `Rank<2, Fixed<3>, Fixed<2>>` into `Rank<2, Fixed<3>, Fixed<3>>`
}

fn try_general_mat_mul(a: Wide, mut c: Array2<f64>) {
    linalg::try_general_mat_mul(1.0, &a, &a, 0.0, &mut c);
    //^ `general_mat_mul` cannot multiply `Rank<2, Fixed<2>, Fixed<3>>` by `Rank<2, Fixed<2>, Fixed<3>>` into `Rank<2>`
}

fn general_mat_vec_mul(a: Wide, x: Two, mut y: Two) {
    linalg::general_mat_vec_mul(1.0, &a, &x, 0.0, &mut y);
    //^ `general_mat_vec_mul` cannot multiply `Rank<2, Fixed<2>, Fixed<3>>` by `Rank<1, Fixed<2>>` into `Rank<1, Fixed<2>>`
}

fn try_general_mat_vec_mul(a: Wide, x: Three, mut y: Wide) {
    linalg::try_general_mat_vec_mul(1.0, &a, &x, 0.0, &mut y);
    //^ `general_mat_vec_mul` cannot multiply `Rank<2, Fixed<2>, Fixed<3>>` by `Rank<1, Fixed<3>>` into `Rank<2, Fixed<2>, Fixed<3>>`
}
