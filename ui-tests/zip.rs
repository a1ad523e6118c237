//! Producers whose shapes differ.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

fn same_count(a: Wide, b: Tall) {
    Zip::from(&a).and(&b).for_each(|x, y| println!("{}", x + y));
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn views(mut a: Wide, b: Wide) {
    Zip::from(a.view_mut()).and(b.t()).for_each(|x, y| *x = y.sqrt());
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn on_the_heap(a: Frame, b: Frame) {
    Zip::from(&a).and(b.t()).for_each(|_, _| ());
    //^ cannot zip `Rank<2, Boxed<1080>, Fixed<1920>>` with `Rank<2, Fixed<1920>, Boxed<1080>>`
}

fn shared_and_cow(a: ArcArray<f64, Shape![2, 3]>, b: CowArray<f64, Shape![3, 2]>) {
    Zip::from(&a).and(&b).for_each(|_, _| ());
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn run_time_lengths_of_another_rank(a: Array2<f64>, b: Array1<f64>) {
    Zip::from(&a).and(&b).for_each(|_, _| ());
    //^ cannot zip `Rank<2>` with `Rank<1>`
}

fn known_length_is_remembered(a: Array2<f64>, b: Wide, c: Tall) {
    Zip::from(&a).and(&b).and(&c).for_each(|_, _, _| ());
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn in_the_middle_of_a_chain(a: Wide, b: Tall) {
    let c = Zip::from(&a)
        .and(&b)
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
        .and(&a)
        .map_collect(|x, y, z| x + y + z);
    println!("{}", c.t().row(0));
}

fn generic_lengths<const M: usize, const N: usize>(a: Array<f64, Shape![M, N]>) {
    Zip::from(&a).and(a.t()).for_each(|_, _| ());
    //^ cannot zip `Rank<2, Fixed<M>, Fixed<N>>` with `Rank<2, Fixed<N>, Fixed<M>>`
}

fn two_generic_shapes<S: Shape, S2: Shape>(a: Array<f64, S>, b: Array<f64, S2>) {
    Zip::from(&a).and(&b).for_each(|_, _| ());
    //^ cannot zip `S` with `S2`
}

fn literals() {
    Zip::from(&array![1, 2, 3]).and(&array![1.0, 2.0]).for_each(|_, _| ());
    //^ cannot zip `Rank<1, Fixed<3>>` with `Rank<1, Fixed<2>>`
}

fn rust_array(a: Three) {
    Zip::from(&a).and(&[1, 2]).for_each(|_, _| ());
    //^ cannot zip `Rank<1, Fixed<3>>` with `Rank<1, Fixed<2>>`
}

fn lanes_with_a_flat_producer(a: Cube, b: Array<f64, Shape![12]>) {
    Zip::from(a.lanes(Axis(0))).and(b.axis_iter(Axis(0))).for_each(|_, _| ());
    //^ cannot zip `Rank<2>` with `Rank<1>`
}

fn rows_with_columns(a: Wide) {
    Zip::from(a.rows()).and(a.columns()).for_each(|row, column| println!("{row} {column}"));
    //^ cannot zip `Rank<1, Fixed<2>>` with `Rank<1, Fixed<3>>`
}

fn indexed(a: Wide, b: Tall) {
    Zip::indexed(&a).and(&b).for_each(|(i, j), _, _| ());
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn indices(a: Wide) {
    Zip::from(&a).and(rankwise::indices(6)).for_each(|_, _| ());
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<1>`
}

fn try_and(a: Wide, b: Tall) {
    Zip::from(&a).try_and(&b).unwrap().for_each(|_, _| ());
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn and_broadcast(a: Wide, b: Two) {
    Zip::from(&a).and_broadcast(&b).for_each(|_, _| ());
    //^ cannot broadcast `Rank<1, Fixed<2>>` to `Rank<2, Fixed<2>, Fixed<3>>`
}

fn try_and_broadcast(a: Three, b: Wide) {
    Zip::from(&a).try_and_broadcast(&b).unwrap().for_each(|_, _| ());
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` to `Rank<1, Fixed<3>>`
}

fn broadcast_of_a_mutable_producer(a: Wide, mut b: Three) {
    Zip::from(&a).and_broadcast(&mut b).for_each(|x, y| *y += x);
    //^ cannot broadcast a mutable producer
}

fn map_assign_into(a: Wide, mut b: Tall) {
    Zip::from(&a).map_assign_into(&mut b, |x| x + 1.0);
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn map_assign_into_a_shared_borrow(a: Wide, b: Wide) {
    Zip::from(&a).map_assign_into(&b, |x| x + 1.0);
    //^ cannot write the results through `&f64`
}

fn azip(a: Wide, b: Tall) {
    azip!((x in &a, y in &b) println!("{x} {y}"));
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn azip_with_indices(mut a: Wide, b: Tall) {
    azip!((index (i, j), x in &mut a, &y in &b) *x = y);
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn plain_iterator(a: Wide) {
    Zip::from(&a).and(a.iter()).for_each(|_, _| ());
    //^ cannot zip `Elements<&f64, Rank<2, Fixed<2>, Fixed<3>>>`: it is not a producer
}

fn plain_iterator_first(a: Wide) {
    Zip::from(a.iter()).and(&a).for_each(|_, _| ());
    //^ cannot zip `Elements<&f64, Rank<2, Fixed<2>, Fixed<3>>>`: it is not a producer
}

fn owned_array(a: Wide, b: Wide) {
    Zip::from(&a).and(b).for_each(|_, _| ());
    //^ cannot zip `ArrayBase<f64, rankwise::data::Owned<f64, Rank<2, Fixed<2>, Fixed<3>>>>`: it is not a producer
}

fn zip_mut_with(mut a: Wide, b: Tall) {
    a.zip_mut_with(&b, |x, y| *x += y);
    //^ cannot broadcast `Rank<2, Fixed<3>, Fixed<2>>` to `Rank<2, Fixed<2>, Fixed<3>>`
}
