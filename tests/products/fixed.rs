//! Fixed and mixed shapes, and code that is generic over them.

use rankwise::linalg::{general_mat_mul, general_mat_vec_mul, kron};
use rankwise::prelude::*;
use rankwise::{Extent, Rank};

fn numbered<S: Shape>(shape: S) -> Array<f64, S> {
    Array::from_shape_iter(shape, (0..shape.size_checked().unwrap()).map(|i| (i * 7 % 11) as f64 - 5.0))
        .unwrap()
}

fn assert_matches_the_definition<const M: usize, const K: usize, const N: usize>() {
    let (a, b) = (numbered(shape![const M, const K]), numbered(shape![const N, const K]));
    let expected = Array2::from_shape_fn((M, N), |(i, j)| (0..K).map(|k| a[[i, k]] * b[[j, k]]).sum::<f64>());
    let mut product: Array<f64, Shape![M, N]> = a.dot(b.t());
    assert_eq!(product, expected);
    let rows = Array::from_shape_fn(shape![const K, const N], |(k, j)| b[[j, k]]);
    assert_eq!(a.dot(rows), expected);
    assert_eq!(a.mapv(|x| x as f32).dot(rows.mapv(|x| x as f32)), expected.mapv(|x| x as f32));
    general_mat_mul(2.0, a, b.t().to_owned(), 1.0, &mut product);
    assert_eq!(product, expected * 3.0);
}

#[test]
fn inline_products_match_the_definition_on_both_sides_of_unrolling() {
    assert_matches_the_definition::<2, 0, 3>();
    assert_matches_the_definition::<3, 3, 3>();
    assert_matches_the_definition::<4, 4, 4>();
    assert_matches_the_definition::<3, 2, 8>();
    assert_matches_the_definition::<6, 6, 6>();
    assert_matches_the_definition::<7, 6, 6>();
    assert_matches_the_definition::<50, 50, 50>();
}

#[test]
fn result_keeps_the_outer_extents() {
    let points = numbered(shape![1 + 3, 3]);
    let gram: Array<f64, Shape![3, 3]> = points.t().dot(&points);
    assert_eq!(gram.trace(), points.iter().map(|x| x * x).sum::<f64>());
    let heights: Array<f64, Shape![_]> = points.dot([0.0, 0.0, 1.0]);
    assert_eq!(heights, points.column(2));
    let boxed: Array<f64, Shape![box 2, 3]> = Array::ones(shape![box 2, 4]).dot(&points);
    assert_eq!(boxed.row(1), Array1::from_shape_fn(3, |j| points.column(j).iter().sum::<f64>()));
}

fn use_every_product<M: Extent, N: Extent>(
    a: ArrayView<f64, Rank<2, M, N>>,
    x: ArrayView<f64, Rank<1, N>>,
) -> [f64; 5] {
    let mut y: Array<f64, Rank<1, M>> = a.dot(x);
    let mut gram: Array<f64, Rank<2, N, N>> = a.t().dot(a);
    general_mat_mul(1.0, a.t(), a, 1.0, &mut gram);
    general_mat_vec_mul(1.0, a, x, 1.0, &mut y);
    y.scaled_add(-1.0, a.matmul(x));
    let outer: Array<f64, Rank<2, M, N>> = y.outer(x);
    let loose = a.loosen::<Rank<2>>();
    [y.dot(&y), gram.trace(), outer.trace(), kron(a, &gram).trace(), a.dot(loose.t()).dot(loose).trace()]
}

fn transform_all<B: Extent, const N: usize>(
    stack: &Array<i32, Rank<3, B, rankwise::Fixed<N>, rankwise::Fixed<N>>>,
) -> Array<i32, Rank<3, B, rankwise::Fixed<N>, rankwise::Fixed<N>>> {
    stack.matmul(stack)
}

fn normals<N: Extent>(
    edges: ArrayView<i32, Rank<2, N, rankwise::Fixed<3>>>,
) -> Array<i32, Rank<2, N, rankwise::Fixed<3>>> {
    edges.cross(edges.cross([0, 0, 1]))
}

#[test]
fn generic_code_needs_no_bounds() {
    let (a, x) = (array![[1.0, 2.0], [3.0, 4.0]], array![1.0, 1.0]);
    let expected = [58.0, 60.0, 10.0, 300.0, 160.0];
    assert_eq!(use_every_product(a.view(), x.view()), expected);
    assert_eq!(use_every_product(a.view().loosen::<Rank<2>>(), x.view().loosen::<Rank<1>>()), expected);
    assert_eq!(transform_all(&array![[[1, 1], [0, 1]]]), array![[[1, 2], [0, 1]]]);
    assert_eq!(normals(array![[1, 0, 0]].view()), array![[0, 0, -1]]);
}
