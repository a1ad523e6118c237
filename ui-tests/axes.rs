//! Axes and ranks that an array does not have.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

fn len_of(a: Wide) {
    a.len_of(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn stride_of(a: Array2<f64>) {
    a.stride_of(Ax::<2>);
    //^ `Rank<2>` has no axis `rankwise::Ax<2>`
}

fn bare_integer(a: Wide) {
    a.index_axis(0, 1);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `{integer}`
}

fn bare_usize(a: Wide, axis: usize) {
    a.len_of(axis);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `usize`
}

fn generic_shape<S: Shape>(a: Array<f64, S>) {
    a.index_axis(Ax::<0>, 1).to_owned();
    //^ `S` has no axis `rankwise::Ax<0>`
}

fn generic_lengths<const N: usize>(a: Array<f64, Shape![N]>) {
    a.index_axis(Ax::<1>, 1).to_owned();
    //^ `Rank<1, Fixed<N>>` has no axis `rankwise::Ax<1>`
}

fn invert_axis(mut a: Frame) {
    a.invert_axis(Ax::<2>);
    //^ `Rank<2, Boxed<1080>, Fixed<1920>>` has no axis `rankwise::Ax<2>`
}

fn insert_axis(a: Wide) {
    a.insert_axis(Ax::<3>).t();
    //^ cannot insert an axis at `rankwise::Ax<3>` into `Rank<2, Fixed<2>, Fixed<3>>`
}

fn insert_a_ninth_axis(a: Array<f64, rankwise::Rank<8>>) {
    a.insert_axis(Ax::<0>);
    //^ cannot insert an axis at `rankwise::Ax<0>` into `Rank<8>`
}

fn remove_axis(a: Single) {
    a.remove_axis(Ax::<0>);
    //^ `Rank<0>` has no axis `rankwise::Ax<0>`
}

fn squeeze_a_long_axis(a: Wide) {
    a.squeeze_axis(Ax::<1>).unwrap().t();
    //^ cannot squeeze an axis of length `Fixed<3>` out of `Rank<2, Fixed<2>, Fixed<3>>`
}

fn squeeze_a_missing_axis(a: Wide) {
    a.squeeze_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn permuted_axes(a: Cube) {
    a.permuted_axes([1, 0]).t();
    //^ cannot permute the axes of `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` by `[usize; 2]`
}

fn permute_axes(mut a: Array2<f64>) {
    a.permute_axes((2, 1, 0));
    //^ cannot permute the axes of `Rank<2>` by `(usize, usize, usize)`
}

fn index_axis(a: Wide) {
    let b = a
        .t()
        .index_axis(Ax::<2>, 0)
    //^ `Rank<2, Fixed<3>, Fixed<2>>` has no axis `rankwise::Ax<2>`
        .mapv(f64::sqrt);
    println!("{}", &b + &b);
}

fn index_axis_mut(mut a: Wide) {
    a.index_axis_mut(Ax::<2>, 0).fill(0.0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn index_axis_move(a: Wide) {
    a.index_axis_move(Ax::<2>, 0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn slice_axis(a: Wide) {
    a.slice_axis(Ax::<2>, 1..).t();
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn slice_axis_mut(mut a: Wide) {
    a.slice_axis_mut(Ax::<2>, 1..);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn slice_axis_move(a: Wide) {
    a.slice_axis_move(Ax::<2>, 1..);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn slice_axis_inplace(mut a: Points) {
    a.slice_axis_inplace(Ax::<2>, 1..);
    //^ `Rank<2, Dyn, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn collapse_axis(mut a: Points) {
    a.collapse_axis(Ax::<2>, 0);
    //^ `Rank<2, Dyn, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn split_at(a: Wide) {
    let (head, tail) = a.view().split_at(Ax::<2>, 1);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn split_at_mut(mut a: Wide) {
    let (head, tail) = a.view_mut().split_at(Ax::<2>, 1);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn lanes(a: Wide) {
    for lane in a.lanes(Ax::<2>) {}
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn lanes_mut(mut a: Wide) {
    for mut lane in a.lanes_mut(Ax::<2>) { lane.fill(0.0) }
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn axis_iter(a: Wide) {
    a.axis_iter(Ax::<2>).map(|part| part.len()).count();
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn axis_iter_mut(mut a: Wide) {
    a.axis_iter_mut(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn into_axis_iter(a: Wide) {
    a.view().into_axis_iter(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn rows(a: Single) {
    for row in a.rows() {}
    //^ cannot take the rows, columns or outer subviews of `Rank<0>`
}

fn rows_mut(mut a: Single) {
    a.rows_mut();
    //^ cannot take the rows, columns or outer subviews of `Rank<0>`
}

fn columns<S: Shape>(a: Array<f64, S>) {
    a.columns();
    //^ cannot take the rows, columns or outer subviews of `S`
}

fn columns_mut(mut a: Single) {
    a.columns_mut();
    //^ cannot take the rows, columns or outer subviews of `Rank<0>`
}

fn outer_iter(a: Single) {
    a.outer_iter();
    //^ cannot take the rows, columns or outer subviews of `Rank<0>`
}

fn outer_iter_mut(mut a: Single) {
    a.outer_iter_mut();
    //^ cannot take the rows, columns or outer subviews of `Rank<0>`
}

fn into_outer_iter(a: Single) {
    a.view().into_outer_iter();
    //^ cannot take the rows, columns or outer subviews of `Rank<0>`
}

fn row(a: Cube) {
    a.row(0).to_vec();
    //^ this method needs a matrix, and `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` is not one
}

fn row_mut(mut a: Three) {
    a.row_mut(0).fill(0.0);
    //^ this method needs a matrix, and `Rank<1, Fixed<3>>` is not one
}

fn column(a: ArrayD<f64>) {
    a.column(0);
    //^ this method needs a matrix, and `DynRank` is not one
}

fn column_mut(mut a: Cube) {
    a.column_mut(0);
    //^ this method needs a matrix, and `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` is not one
}

fn nrows(a: Three) {
    a.nrows();
    //^ this method needs a matrix, and `Rank<1, Fixed<3>>` is not one
}

fn ncols<S: Shape>(a: Array<f64, S>) {
    a.ncols();
    //^ this method needs a matrix, and `S` is not one
}

fn is_square(a: Cube) {
    a.is_square();
    //^ this method needs a matrix, and `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` is not one
}

fn into_scalar(a: Array<f64, Shape![1]>) {
    a.into_scalar();
    //^ cannot take `Rank<1, Fixed<1>>` as a scalar
}

fn permuted_twice(a: Wide) {
    a.permuted((Ax::<0>, Ax::<0>)).t();
    //^ cannot permute the axes of `Rank<2, Fixed<2>, Fixed<3>>` by `(rankwise::Ax<0>, rankwise::Ax<0>)`
}

fn permuted_too_few(a: Cube) {
    a.permuted((Ax::<1>, Ax::<0>));
    //^ cannot permute the axes of `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` by `(rankwise::Ax<1>, rankwise::Ax<0>)`
}

fn merge_axes(mut a: Array2<f64>) {
    a.merge_axes(Ax::<0>, Ax::<2>);
    //^ `Rank<2>` has no axis `rankwise::Ax<2>`
}

fn insert_axis_inplace(mut a: Array2<f64>) {
    a.insert_axis_inplace(Axis(0));
    //^ cannot change the rank of `Rank<2>` in place
}

fn index_axis_inplace(mut a: Wide) {
    a.index_axis_inplace(Axis(0), 0);
    //^ cannot change the rank of `Rank<2, Fixed<2>, Fixed<3>>` in place
}

fn view_into_scalar(a: Three) {
    a.view().into_scalar();
    //^ cannot take `Rank<1, Fixed<3>>` as a scalar
}

fn flip(a: Wide) {
    a.flip(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn roll(a: Wide) {
    a.roll(1, Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn sort_axis(mut a: Wide) {
    a.sort_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn sort_axis_by(mut a: Wide) {
    a.sort_axis_by(Ax::<2>, f64::total_cmp);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn argsort_axis(a: Wide) {
    a.argsort_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn argsort_axis_by(a: Wide) {
    a.argsort_axis_by(Ax::<2>, f64::total_cmp);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn partition(a: Wide) {
    a.partition(0, Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}
