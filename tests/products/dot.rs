use crate::support::{assert_same, for_seeds, panic_message, scrambled, twin};
use fastrand::Rng;
use ndarray::{Ix1, Ix2, LinalgScalar};
use rankwise::ErrorKind;
use rankwise::linalg::{general_mat_mul, general_mat_vec_mul, try_general_mat_mul, try_general_mat_vec_mul};
use rankwise::prelude::*;
use std::fmt::Debug;

/// Small integers keep float arithmetic exact, so results can be compared with `==`.
trait Number: LinalgScalar + From<i8> + PartialEq + Debug {}
impl<T: LinalgScalar + From<i8> + PartialEq + Debug> Number for T {}

fn length(rng: &mut Rng) -> usize {
    if rng.u8(..3) == 0 { rng.usize(..4) } else { rng.usize(..40) }
}

fn matrix<T: Number>(rng: &mut Rng, rows: usize, columns: usize) -> (Array2<T>, ndarray::Array2<T>) {
    let ours = scrambled(rng, &[rows, columns], |rng| T::from(rng.i8(-9..=9)));
    let theirs = twin(&ours).into_dimensionality::<Ix2>().unwrap();
    (ours.into_dimensionality().unwrap(), theirs)
}

fn vector<T: Number>(rng: &mut Rng, len: usize) -> (Array1<T>, ndarray::Array1<T>) {
    let ours = scrambled(rng, &[len], |rng| T::from(rng.i8(-9..=9)));
    let theirs = twin(&ours).into_dimensionality::<Ix1>().unwrap();
    (ours.into_dimensionality().unwrap(), theirs)
}

fn assert_products_match<T: Number>(rng: &mut Rng) {
    let (m, k, n) = (length(rng), length(rng), length(rng));
    let ((a, their_a), (b, their_b)) = (matrix::<T>(rng, m, k), matrix::<T>(rng, k, n));
    let ((x, their_x), (z, their_z)) = (vector::<T>(rng, k), vector::<T>(rng, k));
    assert_same(&a.dot(&b), &their_a.dot(&their_b));
    assert_same(&a.dot(&x), &their_a.dot(&their_x));
    assert_same(&x.dot(&b), &their_x.dot(&their_b));
    assert_eq!(x.dot(&z), their_x.dot(&their_z));

    let (rows, their_rows) = (x.broadcast((m, k)).unwrap(), their_x.broadcast((m, k)).unwrap());
    assert_same(&rows.dot(&b), &their_rows.dot(&their_b));
    assert_same(&a.dot(rows.t()), &their_a.dot(&their_rows.t()));

    let (alpha, beta) = (T::from(rng.i8(-2..3)), T::from(rng.i8(-1..3)));
    let (mut c, mut their_c) = matrix::<T>(rng, m, n);
    general_mat_mul(alpha, &a, &b, beta, &mut c);
    ndarray::linalg::general_mat_mul(alpha, &their_a, &their_b, beta, &mut their_c);
    assert_same(&c, &their_c);

    let (mut y, mut their_y) = vector::<T>(rng, m);
    general_mat_vec_mul(alpha, &a, &x, beta, &mut y.view_mut());
    ndarray::linalg::general_mat_vec_mul(alpha, &their_a, &their_x, beta, &mut their_y);
    assert_same(&y, &their_y);
}

#[test]
fn f64_products_match_ndarray_on_any_layout() {
    for_seeds(300, assert_products_match::<f64>);
}

#[test]
fn f32_products_match_ndarray_on_any_layout() {
    for_seeds(150, assert_products_match::<f32>);
}

#[test]
fn integer_products_match_ndarray_on_any_layout() {
    for_seeds(150, assert_products_match::<i32>);
}

#[test]
fn large_product_matches_the_integer_one_on_any_layout() {
    for_seeds(3, |rng| {
        let ((a, their_a), (b, their_b)) = (matrix::<f64>(rng, 530, 3), matrix::<f64>(rng, 3, 510));
        let exact = their_a.mapv(|x| x as i32).dot(&their_b.mapv(|x| x as i32));
        assert_eq!(a.dot(&b).to_vec(), exact.iter().map(|&x| f64::from(x)).collect::<Vec<_>>());
    });
}

#[test]
fn products_too_large_for_the_cache_match_their_closed_form() {
    for (rows, inner, columns) in [(3, 270, 2001), (515, 32, 513)] {
        let a = Array::from_shape_fn((rows, inner), |(row, _)| (row + 1) as f64);
        let b = Array::from_shape_fn((inner, columns), |(step, column)| (step + column) as f64);
        let element = |(row, column)| ((row + 1) * (inner * (inner - 1) / 2 + inner * column)) as f64;
        assert!(a.dot(&b) == Array::from_shape_fn((rows, columns), element));
    }
}

#[test]
fn empty_inner_axis_gives_zeros() {
    assert_eq!(Array2::<f64>::zeros((2, 0)).dot(Array2::zeros((0, 3))), Array2::zeros((2, 3)));
    assert_eq!(Array1::<f64>::zeros(0).dot(Array1::zeros(0)), 0.0);
}

#[test]
fn empty_product_with_a_huge_axis_ends_at_once() {
    let huge = isize::MAX as usize / 2;
    let (tall, nothing) = (Array2::<f64>::zeros((huge, 0)), Array2::<f64>::zeros((0, 0)));
    assert_eq!(tall.dot(&nothing).shape(), [huge, 0]);
    general_mat_mul(1.0, &tall, &nothing, 1.0, &mut tall.clone());
    assert_eq!(rankwise::linalg::kron(&tall, Array2::zeros((1, 1))).shape(), [huge, 0]);
}

#[test]
fn product_too_large_for_memory_is_refused() {
    let huge = isize::MAX as usize / 2;
    let tall = Array2::<f64>::zeros((huge, 0));
    assert!(panic_message(|| tall.dot(tall.t())).contains("too large"));
    assert_eq!(tall.try_dot(tall.t()).unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn zero_beta_ignores_nan_in_the_target() {
    for n in [2, 20] {
        let (ones, mut c) = (Array2::<f64>::ones((n, n)), Array2::from_elem((n, n), f64::NAN));
        general_mat_mul(1.0, &ones, &ones, 0.0, &mut c);
        assert_eq!(c, Array2::from_elem((n, n), n as f64));
    }
}

#[test]
fn infinity_and_nan_reach_only_their_own_row_and_column() {
    let (mut a, mut b) = (Array2::<f64>::ones((7, 11)), Array2::<f64>::ones((11, 13)));
    (a[[6, 10]], b[[0, 12]]) = (f64::INFINITY, f64::NAN);
    for ((row, column), &value) in a.dot(&b).indexed_iter() {
        match (row, column) {
            (_, 12) => assert!(value.is_nan()),
            (6, _) => assert_eq!(value, f64::INFINITY),
            _ => assert_eq!(value, 11.0),
        }
    }
}

#[test]
fn dynamic_rank_gives_dynamic_rank() {
    let (a, x) = (array![[1, 2], [3, 4]].into_dyn(), array![1, -1].into_dyn());
    assert_eq!(a.dot(&a), array![[7, 10], [15, 22]]);
    assert_eq!(a.dot(array![1, 1]), array![3, 7]);
    assert_eq!(array![1, 1].dot(&a), array![4, 6]);
    assert_eq!(x.dot(&x), ArrayD::from_elem(vec![], 2));
}

#[test]
fn mismatch_names_the_operation_and_the_shapes() {
    let a = Array2::<f64>::zeros((2, 3));
    assert_eq!(
        panic_message(|| a.dot(&a)),
        "dot: cannot multiply shape [2, 3] by [2, 3]: the inner lengths differ"
    );
    assert_eq!(a.try_dot([1.0, 2.0]).unwrap_err().kind(), ErrorKind::IncompatibleShape);
    assert_eq!(a.row(0).try_dot([1.0; 3]), Ok(0.0));
    let error = |lens: &[usize]| ArrayD::<f64>::zeros(lens).try_dot(&a).unwrap_err().to_string();
    assert_eq!(error(&[]), "dot: cannot multiply shape [] by [2, 3]: each side needs at least one axis");
    assert_eq!(
        error(&[1, 2, 2]),
        "dot: cannot multiply shape [1, 2, 2] by [2, 3]: for more than two axes, use `matmul`"
    );
}

#[test]
fn failed_update_leaves_the_target_as_it_was() {
    let ones = |lens| Array2::<f64>::ones(lens);
    for (b, lens) in [((2, 4), (2, 4)), ((3, 4), (3, 4)), ((3, 4), (2, 5))] {
        let mut c = ones(lens);
        assert!(try_general_mat_mul(1.0, ones((2, 3)), ones(b), 0.0, &mut c).is_err());
        assert_eq!(c, ones(lens));
    }
    let mut y = Array1::ones(3);
    let error = try_general_mat_vec_mul(1.0, ones((2, 3)), y.clone(), 0.0, &mut y).unwrap_err();
    assert_eq!(error.to_string(), "general_mat_vec_mul: cannot multiply shape [2, 3] by [3] into [3]");
    assert_eq!(y, array![1.0, 1.0, 1.0]);
}
