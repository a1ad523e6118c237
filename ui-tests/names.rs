//! Axes that are confused, though their lengths may be equal.
#![allow(unused)]

use rankwise::prelude::*;
use rankwise::{Extent, Rank, Tagged};

axis_names! { Batch, Time, Word }

type Tokens = Array<f32, Shape![dyn Batch, dyn Time, 8]>;
type Scores = Array<f32, Shape![dyn Batch, dyn Time, dyn Time]>;
type Table = Array<f32, Shape![dyn Batch, dyn Time]>;

fn main() {}

fn mean_without_keepdims(x: Tokens) {
    (&x - x.mean_axis(Time::axis()).unwrap()).sum();
    //^ cannot broadcast `Rank<3, Tagged<Batch>, Tagged<Time>, Fixed<8>>` with `Rank<2, Tagged<Batch>, Fixed<8>>`
}

fn forgotten_transpose(x: Tokens) {
    x.matmul(&x).sum();
    //^ cannot `matmul` `Rank<3, Tagged<Batch>, Tagged<Time>, Fixed<8>>` by `Rank<3, Tagged<Batch>, Tagged<Time>, Fixed<8>>`
}

fn swapped_in_place(mut a: Table, b: Table) {
    a += b.t();
    //^ cannot broadcast `Rank<2, Tagged<Time>, Tagged<Batch>>` to `Rank<2, Tagged<Batch>, Tagged<Time>>`
}

fn swapped_in_a_zip(a: Table) {
    Zip::from(&a).and(a.t()).size();
    //^ cannot zip `Rank<2, Tagged<Batch>, Tagged<Time>>` with `Rank<2, Tagged<Time>, Tagged<Batch>>`
}

fn name_against_a_fixed_length(a: Table) {
    (a + array![1.0, 2.0]).sum();
    //^ cannot broadcast `Rank<2, Tagged<Batch>, Tagged<Time>>` with `Rank<1, Fixed<2>>`
}

fn weights_of_the_other_axis(a: Table) {
    a.weighted_mean_axis(Time::axis(), a.column(0));
    //^ cannot weight an axis of length `Tagged<Time>` by `Rank<1, Tagged<Batch>>`
}

fn missing_name(x: Tokens) {
    x.sum_axis(Word::axis()).sum();
    //^ `Rank<3, Tagged<Batch>, Tagged<Time>, Fixed<8>>` has no axis `NamedAxis<Word, _>`
}

fn name_that_stands_twice(scores: Scores) {
    scores.max_axis(Time::axis()).unwrap().sum();
    //^ `Rank<3, Tagged<Batch>, Tagged<Time>, Tagged<Time>>` has no axis `NamedAxis<Time, _>`
}

fn name_of_a_run_time_rank(x: ArrayD<f32>) {
    x.len_of(Time::axis());
    //^ `DynRank` has no axis `NamedAxis<Time, _>`
}

fn name_beside_a_generic_extent<N: Extent>(x: Array<f32, Rank<2, Tagged<Time>, N>>) {
    x.sum_axis(Time::axis());
    //^ `Rank<2, Tagged<Time>, N>` has no axis `NamedAxis<Time, rankwise::Ax<0>>`
}

fn insert_at_a_missing_name(x: Tokens) {
    x.insert_axis(Word::axis()).sum();
    //^ cannot insert an axis at `NamedAxis<Word, _>` into `Rank<3, Tagged<Batch>, Tagged<Time>, Fixed<8>>`
}

fn over_a_missing_name(x: Tokens) {
    x.over(Word::axis()).sum();
    //^ `Rank<3, Tagged<Batch>, Tagged<Time>, Fixed<8>>` has no axis `NamedAxis<Word, _>`
}

fn over_one_axis_twice(x: Tokens) {
    x.over((Time::axis(), Ax::<1>)).sum();
    //^ cannot reduce `Rank<3, Tagged<Batch>, Tagged<Time>, Fixed<8>>` over `(NamedAxis<Time, _>, rankwise::Ax<1>)`
}

fn permutation_that_repeats_a_name(a: Table) {
    a.permuted((Time::axis(), Time::axis())).sum();
    //^ cannot permute the axes of `Rank<2, Tagged<Batch>, Tagged<Time>>` by `(NamedAxis<Time, rankwise::Ax<1>>, NamedAxis<Time, rankwise::Ax<1>>)`
}

fn joined_where_the_name_is_elsewhere(a: Table) {
    concatenate![Time::axis(), a, a.t()].sum();
    //^ cannot concatenate `Rank<2, Tagged<Batch>, Tagged<Time>>` and `Rank<2, Tagged<Time>, Tagged<Batch>>` along `rankwise::Ax<1>`
}

fn reshape_that_changes_a_named_length(x: Array<f32, Shape![dyn Batch, 768]>) {
    x.reshape::<Shape![dyn Batch, 12, 32]>();
    //^ cannot reshape `Rank<2, Tagged<Batch>, Fixed<768>>` into `Rank<3, Tagged<Batch>, Fixed<12>, Fixed<32>>`
}

fn reshape_that_swaps_names(x: Tokens) {
    x.reshape::<Shape![dyn Time, dyn Batch, 8]>();
    //^ cannot reshape `Rank<3, Tagged<Batch>, Tagged<Time>, Fixed<8>>` into `Rank<3, Tagged<Time>, Tagged<Batch>, Fixed<8>>`
}

fn renamed(a: Table) {
    a.named::<Shape![dyn Time, dyn Batch]>();
    //^ cannot name the axes of `Rank<2, Tagged<Batch>, Tagged<Time>>` as `Rank<2, Tagged<Time>, Tagged<Batch>>`
}

fn name_for_a_fixed_axis(x: Tokens) {
    x.named::<Shape![dyn Batch, dyn Time, dyn Word]>();
    //^ cannot name the axes of `Rank<3, Tagged<Batch>, Tagged<Time>, Fixed<8>>` as `Rank<3, Tagged<Batch>, Tagged<Time>, Tagged<Word>>`
}

fn loosen_adds_a_name(a: Array1<f32>) {
    a.loosen::<Shape![dyn Time]>();
    //^ cannot loosen `Rank<1>` to `Rank<1, Tagged<Time>>`
}
