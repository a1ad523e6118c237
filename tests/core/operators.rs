use crate::support::*;
use approx::{assert_abs_diff_eq, assert_relative_ne, assert_ulps_eq};
use rankwise::prelude::*;

#[test]
fn broadcasting_matches_ndarray_for_every_kind_of_operand() {
    for_seeds(1000, |rng| {
        let lens = random_lens(rng, 4);
        let mut operand = || {
            let lens: Vec<usize> =
                lens[rng.usize(..=4)..].iter().map(|&len| if rng.u8(..3) == 0 { 1 } else { len }).collect();
            random_pair(rng, &lens)
        };
        let ((a, their_a), (b, their_b)) = (operand(), operand());
        let expected = &their_a - &their_b;
        assert_same(&(&a - &b), &expected);
        assert_same(&(a.clone() - &b), &expected);
        assert_same(&(&a - b.clone()), &expected);
        assert_same(&(a.view() - b.view()), &expected);
        assert_same(&(a - b), &expected);
    });
}

#[test]
fn short_row_broadcasts_over_a_long_array() {
    for columns in 1..=34 {
        let a = Array::from_shape_fn((2, 701, columns), |(i, j, k)| (i + 7 * j + 1000 * k) as i64);
        let row = Array::from_shape_fn(columns, |k| (k * k) as i64);
        let expected = Array::from_shape_fn(a.raw_dim(), |index| a[index] - row[index.2]);
        assert_eq!(&a - &row, expected);
        assert_eq!(a.clone() - row.view().insert_axis(Ax::<0>), expected);
        assert_eq!(-(&row - a.clone()), expected);
    }
    let column = array![[1], [2]].loosen::<Shape![_, _]>();
    assert_eq!((Array3::<i32>::zeros((600, 2, 2)) + column).index_axis(Axis(0), 599), array![[1, 1], [2, 2]]);
    assert!(Array2::<i64>::zeros((600, 2)).try_add_assign(vec![1, 2, 3]).is_err());
}

#[test]
fn large_transposed_operand_works_on_either_side() {
    let a = Array::from_shape_fn((256, 259), |(i, j)| (i * 1000 + j) as i64);
    let b = Array::from_shape_fn((259, 256), |(j, i)| (i * j) as i64);
    let expected = Array::from_shape_fn(a.raw_dim(), |(i, j)| a[[i, j]] - b[[j, i]]);
    assert_eq!(&a - b.t(), expected);
    assert_eq!(b.t() - &a, -expected);
}

#[test]
fn result_types_follow_the_rules() {
    let outer: Array<i32, Shape![2, 3]> = array![[10], [20]] + array![1, 2, 3];
    assert_eq!(outer, array![[11, 12, 13], [21, 22, 23]]);
    let mixed: Array<i32, Shape![2, _]> = outer * Array::from_vec(vec![2]);
    assert_eq!(mixed[[1, 2]], 46);
}

#[test]
fn scalars_go_on_either_side() {
    let a = array![1.0_f32, 2.0];
    assert_eq!(-(10.0 - &a / 2.0), array![-9.5, -9.0]);
    assert_eq!(!(1 << array![0_u8, 7]) & 0x81, array![0x80, 0x01]);
}

#[test]
fn owned_operand_lends_its_buffer() {
    let (a, row) = (Array2::<i32>::ones((4, 3)), array![1, 2, 3]);
    let address = a.as_ptr();
    let result = 2 * (row - (a + row)) * 3;
    assert_eq!((result.as_ptr(), result[[3, 2]]), (address, -6));
}

#[test]
fn rank_zero_with_an_empty_vector_is_empty() {
    let (scalar, empty) = (Array0::from_elem((), 1), Array1::<i32>::zeros(0));
    assert_eq!((&scalar + &empty).shape(), [0]);
    assert_eq!((empty + scalar).shape(), [0]);
}

#[test]
fn run_time_mismatch_names_both_shapes_and_changes_nothing() {
    let (mut a, b) = (Array2::<i32>::ones((1, 3)), Array2::<i32>::ones((2, 2)));
    assert_eq!(panic_message(|| &a + &b), "add: cannot broadcast shape [1, 3] with [2, 2]");
    let error = a.try_mul_assign(Array2::zeros((2, 3))).unwrap_err();
    assert_eq!(error.to_string(), "mul_assign: cannot stretch shape [2, 3] to [1, 3]");
    assert_eq!(a, array![[1, 1, 1]]);
}

#[test]
fn equality_and_hash_see_shape_and_elements_but_not_layout() {
    use std::hash::BuildHasher;
    let a = Array::from_shape_vec(((2, 2), Order::F), vec![1, 3, 2, 4]).unwrap();
    assert_eq!(a, array![[1, 2], [3, 4]]);
    assert_ne!(a.view().into_dyn(), array![1, 2, 3, 4]);
    let hasher = std::hash::RandomState::new();
    assert_eq!(hasher.hash_one(&a), hasher.hash_one(array![[1, 2], [3, 4]]));
}

#[test]
fn approximate_comparisons_work_across_shape_types() {
    let a = Array::from_vec(vec![0.1 + 0.2, 1.0]);
    assert_ulps_eq!(a, array![0.3, 1.0]);
    assert_abs_diff_eq!(a, array![0.31, 1.0], epsilon = 0.02);
    assert_relative_ne!(a, array![0.31, 1.0]);
    assert_relative_ne!(a, array![0.3]);
}
