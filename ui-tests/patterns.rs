//! Mistakes in `einsum!` and `rearrange!`.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

axis_names! { Batch, Time }

type Tokens = Array<f64, Shape![dyn Batch, dyn Time, 768]>;
type Heads = Array<f64, Shape![dyn Batch, 12, dyn Time, 64]>;

fn main() {}

fn lengths_that_differ(a: Wide) {
    einsum!(a[i, k], a[k, j] => [i, j]).sum();
    //^ the index `lengths_that_differ::k` is `Fixed<3>` in one place and `Fixed<2>` in another
}

fn two_indices_that_differ(a: Wide, b: Tall) {
    let total: f64 = einsum!(a[i, j], b[i, j] => []);
    //^ the index `two_indices_that_differ::i` is `Fixed<2>` in one place and `Fixed<3>` in another
}

fn names_that_differ(x: Tokens) {
    try_einsum!(x[b, t, d], x[t, b, d] => [b, t]).unwrap().t();
    //^ the index `names_that_differ::t` is `Tagged<Time>` in one place and `Tagged<Batch>` in another
}

fn diagonal_of_a_wide_matrix(a: Wide) {
    einsum!(a[i, i] => [i]);
    //^ the index `diagonal_of_a_wide_matrix::i` is `Fixed<2>` in one place and `Fixed<3>` in another
}

fn nothing_is_broadcast(a: Wide, v: Two) {
    einsum!(a[i, j], (v.insert_axis(Ax::<1>))[i, j] => [i]);
    //^ the index `nothing_is_broadcast::j` is `Fixed<3>` in one place and `Unit` in another
}

fn too_few_indices(x: Tokens, v: Three) {
    einsum!(x[b, t], v[t] => [b]).sum();
    //^ the pattern gives 2 indices to an array of shape `Rank<3, Tagged<Batch>, Tagged<Time>, Fixed<768>>`
}

fn too_many_indices(a: Wide, v: Three) {
    einsum!(a[i, j], v[j, k] => [i, k]).sum();
    //^ the pattern gives 2 indices to an array of shape `Rank<1, Fixed<3>>`
}

fn generic_shape<S: Shape>(a: Array<f64, S>) {
    einsum!(a[i, j] => [j, i]);
    //^ the pattern gives 2 indices to an array of shape `S`
}

fn unknown_index_of_the_result(a: Wide) {
    let b: Tall = einsum!(a[i, j] => [j, z]);
    //^ einsum!: the result has the index `z`, but no operand does
}

fn repeated_index_of_the_result(v: Three) {
    einsum!(v[i] => [i, i]).sum();
    //^ einsum!: the index `i` stands twice in the result
}

fn other_element_type(a: Wide, v: Array<f32, Shape![3]>) {
    einsum!(a[i, j], v[j] => [i]).sum();
    //^ `ArrayBase<f32, rankwise::data::Owned<f32, Rank<1, Fixed<3>>>>` is not an array of `f64`
}

fn nine_operands(v: Three) {
    einsum!(v[i], v[i], v[i], v[i], v[i], v[i], v[i], v[i], v[i] => [i]);
    //^ einsum!: it takes at most 8 operands, not 9
}

fn operand_without_parentheses(a: Wide) {
    einsum!(a.t()[i, j] => [i]);
    //^ write `einsum!(a[i, k], b[k, j] => [i, j])`; an operand that is not a plain name goes in parentheses
}

fn dropped_index(x: Tokens) {
    let y: CowArray<f64, Shape![dyn Batch, 768]> = rearrange!(x[b, t, d] => [b, t]);
    //^ rearrange!: the result drops the index `d`; to sum over it, use `einsum!`
}

fn unknown_index(x: Tokens) {
    rearrange!(x[b, t, d] => [b, t, e]).sum();
    //^ rearrange!: the result has the index `e`, but the input does not
}

fn index_twice_in_the_input(a: Square) {
    rearrange!(a[i, i] => [i]).sum();
    //^ rearrange!: the index `i` stands twice in the input; for a diagonal, use `einsum!`
}

fn index_twice_in_the_result(a: Square) {
    rearrange!(a[i, j] => [(i, j), j]).sum();
    //^ rearrange!: the index `j` stands twice in the result
}

fn too_few_axes(x: Tokens) {
    rearrange!(x[t, (h, d)] => [h, t, d], h = 12).sum();
    //^ the pattern gives 2 indices to an array of shape `Rank<3, Tagged<Batch>, Tagged<Time>, Fixed<768>>`
}

fn split_that_does_not_multiply_up(x: Tokens) {
    rearrange!(x[b, t, (h, d)] => [b, h, t, d], h = 12, d = 60).sum();
    //^ cannot split an axis of length `Fixed<768>` into `(split_that_does_not_multiply_up::h, split_that_does_not_multiply_up::d)`, whose lengths multiply to 720
}

fn split_with_no_length(x: Tokens) {
    rearrange!(x[b, t, (h, d)] => [b, h, t, d]).sum();
    //^ rearrange!: a split may leave out one length, so state that of `h` or `d`, as in `h = 2`
}

fn length_of_an_unknown_index(x: Tokens) {
    rearrange!(x[b, t, (h, d)] => [b, h, t, d], h = 12, e = 64).sum();
    //^ rearrange!: the length of `e` is stated, but the input has no such index
}

fn length_stated_twice(x: Tokens) {
    rearrange!(x[b, t, (h, d)] => [b, h, t, d], h = 12, h = 12).sum();
    //^ rearrange!: the length of `h` is stated twice
}

fn stated_length_of_a_whole_axis(x: Tokens) {
    rearrange!(x[b, t, d] => [t, b, d], d = 512).sum();
    //^ the index `stated_length_of_a_whole_axis::d` is `Fixed<512>` in one place and `Fixed<768>` in another
}

fn merge_into_another_length(heads: Heads) {
    rearrange!(heads[b, h, t, d] => [b, t, (h, d) = 760]).sum();
    //^ cannot merge `(merge_into_another_length::h, merge_into_another_length::d)` into an axis of length `Fixed<760>`
}

fn merge_of_a_length_that_is_not_known(a: Array<f64, Shape![box 2053, 2]>) {
    rearrange!(a[i, j] => [(i, j) = box 4106]).sum();
    //^ cannot merge `(merge_of_a_length_that_is_not_known::i, merge_of_a_length_that_is_not_known::j)` into an axis of length `Boxed<4106>`
}

fn heads_merged_without_the_permutation(heads: Heads, x: Tokens) {
    (x + rearrange!(heads[b, t, h, d] => [b, t, (h, d) = 768])).sum();
    //^ cannot broadcast `Rank<3, Tagged<Batch>, Tagged<Time>, Fixed<768>>` with `Rank<3, Tagged<Batch>, Fixed<12>, Fixed<768>>`
}
