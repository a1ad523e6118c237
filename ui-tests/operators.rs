//! Operands that do not broadcast.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

fn borrowed(a: Wide, b: Tall) {
    let c = &a + &b;
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn owned(a: Wide, b: Tall) {
    let c = a - b;
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn owned_and_borrowed(a: Wide, b: Tall) {
    let c = a * &b;
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn borrowed_and_owned(a: Wide, b: Tall) {
    let c = &a / b;
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn views(a: Wide) {
    let c = a.view() % a.t();
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn on_the_heap(a: Frame) {
    let c = &a + &a.t();
    //^ cannot broadcast `Rank<2, Boxed<1080>, Fixed<1920>>` with `Rank<2, Fixed<1920>, Boxed<1080>>`
}

fn mixed_shape(a: Points, b: Two) {
    let c = &a + &b;
    //^ cannot broadcast `Rank<2, Dyn, Fixed<3>>` with `Rank<1, Fixed<2>>`
}

fn literals() {
    let c = array![1.0, 2.0, 3.0] + array![1.0, 2.0];
    //^ cannot broadcast `Rank<1, Fixed<3>>` with `Rank<1, Fixed<2>>`
}

fn bit_and(a: Array<u8, Shape![2]>, b: Array<u8, Shape![3]>) {
    let c = a & b;
    //^ cannot broadcast `Rank<1, Fixed<2>>` with `Rank<1, Fixed<3>>`
}

fn bit_or(a: Array<u8, Shape![2]>, b: Array<u8, Shape![3]>) {
    let c = a | b;
    //^ cannot broadcast `Rank<1, Fixed<2>>` with `Rank<1, Fixed<3>>`
}

fn bit_xor(a: Array<u8, Shape![2]>, b: Array<u8, Shape![3]>) {
    let c = a ^ b;
    //^ cannot broadcast `Rank<1, Fixed<2>>` with `Rank<1, Fixed<3>>`
}

fn shift_left(a: Array<u8, Shape![2]>, b: Array<u8, Shape![3]>) {
    let c = a << b;
    //^ cannot broadcast `Rank<1, Fixed<2>>` with `Rank<1, Fixed<3>>`
}

fn shift_right(a: Array<u8, Shape![2]>, b: Array<u8, Shape![3]>) {
    let c = a >> b;
    //^ cannot broadcast `Rank<1, Fixed<2>>` with `Rank<1, Fixed<3>>`
}

fn in_the_middle_of_an_expression(a: Wide, b: Tall) {
    let c = ((&a * 2.0 + &b) * &a - 1.0).mapv(f64::sqrt);
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
    println!("{}", c.row(0));
}

fn with_the_result_declared(a: Wide, b: Tall) -> Wide {
    &a + &b
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn generic_lengths<const M: usize, const N: usize>(a: Array<f64, Shape![M, N]>, b: Array<f64, Shape![M]>) {
    let c = &a + &b;
    //^ cannot broadcast `Rank<2, Fixed<M>, Fixed<N>>` with `Rank<1, Fixed<M>>`
}

fn two_generic_shapes<S: Shape, S2: Shape>(a: Array<f64, S>, b: Array<f64, S2>) {
    let c = &a + &b;
    //^ cannot broadcast `S` with `S2`
}

fn generic_elements<T: Copy + std::ops::Add<Output = T>>(a: Array<T, Shape![2]>, b: Array<T, Shape![3]>) {
    let c = &a + &b;
    //^ cannot broadcast `Rank<1, Fixed<2>>` with `Rank<1, Fixed<3>>`
}

fn one_against_a_length_past_the_table(a: Array<f64, Shape![1]>, b: Array<f64, Shape![2053]>) {
    let c = &a + &b;
    //^ cannot broadcast `Rank<1, Fixed<1>>` with `Rank<1, Fixed<2053>>`
}

fn high_rank(a: Array<f64, Shape![16, 128, 128, 3]>, b: Array<f64, Shape![16, 3, 128, 128]>) {
    let c = &a + &b;
    //^ cannot broadcast `Rank<4, Fixed<16>, Fixed<128>, Fixed<128>, Fixed<3>>` with `Rank<4, Fixed<16>, Fixed<3>, Fixed<128>, Fixed<128>>`
}

fn left_side_would_stretch(mut a: Three, b: Wide) {
    a += &b;
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` to `Rank<1, Fixed<3>>`
}

fn assigning_an_owned_array(mut a: Wide, b: Tall) {
    a -= b;
    //^ cannot broadcast `Rank<2, Fixed<3>, Fixed<2>>` to `Rank<2, Fixed<2>, Fixed<3>>`
}

fn assigning_to_a_view(mut a: ArrayViewMut<f64, Shape![2, 3]>, b: Two) {
    a *= b.view();
    //^ cannot broadcast `Rank<1, Fixed<2>>` to `Rank<2, Fixed<2>, Fixed<3>>`
}

fn assigning_on_the_heap(mut a: Frame, b: Three) {
    a /= &b;
    //^ cannot broadcast `Rank<1, Fixed<3>>` to `Rank<2, Boxed<1080>, Fixed<1920>>`
}

fn assigning_with_generic_lengths<const N: usize>(mut a: Array<f64, Shape![N]>, b: Three) {
    a += &b;
    //^ cannot broadcast `Rank<1, Fixed<3>>` to `Rank<1, Fixed<N>>`
}

fn try_add(a: Wide, b: Tall) {
    let c = a.try_add(&b).unwrap().mapv(f64::abs);
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn try_mul_by_a_rust_array(a: Wide) {
    let c = a.try_mul(&[1.0, 2.0]);
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<1, Fixed<2>>`
}

fn try_add_assign(mut a: Three, b: Wide) {
    a.try_add_assign(&b);
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` to `Rank<1, Fixed<3>>`
}

fn assign(mut a: Wide, b: Tall) {
    a.assign(&b);
    //^ cannot broadcast `Rank<2, Fixed<3>, Fixed<2>>` to `Rank<2, Fixed<2>, Fixed<3>>`
}

fn assign_to_a_row(mut a: Wide) {
    a.row_mut(0).assign(&[1.0, 2.0]);
    //^ cannot broadcast `Rank<1, Fixed<2>>` to `Rank<1, Fixed<3>>`
}

fn try_assign(mut a: Points, b: Two) {
    a.try_assign(&b);
    //^ cannot broadcast `Rank<1, Fixed<2>>` to `Rank<2, Dyn, Fixed<3>>`
}

fn assign_other_elements(mut a: Wide, b: Array<f32, Shape![2, 3]>) {
    a.assign(&b);
    //^ `&ArrayBase<f32, rankwise::data::Owned<f32, Rank<2, Fixed<2>, Fixed<3>>>>` is not an array of `f64`
}

fn equal(a: Wide, b: Tall) {
    let same = a == b;
    //^ cannot compare `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`: they can never be equal
}

fn not_equal_to_a_borrow(a: Wide, b: Three) {
    let differ = a != &b;
    //^ cannot compare `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<1, Fixed<3>>`: they can never be equal
}

fn borrow_equal_to_a_view(a: Wide) {
    let same = &a == a.t();
    //^ cannot compare `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`: they can never be equal
}

fn two_borrows(a: Wide, b: Tall) {
    let same = &a == &b;
    //^ cannot compare `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`: they can never be equal
}

fn assert_eq(a: Array2<f64>) {
    assert_eq!(a, array![1.0, 2.0]);
    //^ cannot compare `Rank<2>` with `Rank<1, Fixed<2>>`: they can never be equal
}

fn assert_abs_diff_eq(a: Wide, b: Tall) {
    approx::assert_abs_diff_eq!(a, b);
    //^ cannot compare `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`: they can never be equal
}

fn assert_relative_eq(a: Wide, b: Tall) {
    approx::assert_relative_eq!(a, b, epsilon = 1e-9);
    //^ cannot compare `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`: they can never be equal
}

fn assign_to(a: Wide, mut b: Tall) {
    a.assign_to(&mut b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}
