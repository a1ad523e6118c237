use crate::support::{for_seeds, random_lens, scrambled};
use nalgebra::{
    DMatrix, DMatrixView, DMatrixViewMut, DVector, DVectorView, Matrix2x3, MatrixView, MatrixXx3,
};
use nalgebra::{Dyn, U1, U2, U3, Vector3};
use rankwise::{ErrorKind, prelude::*};

fn random_matrix(rng: &mut fastrand::Rng) -> (Array2<i64>, DMatrix<i64>) {
    let lens = random_lens(rng, 2);
    let ours: Array2<i64> = scrambled(rng, &lens, |rng| rng.i64(-99..99)).into_dimensionality().unwrap();
    let theirs = DMatrix::from_fn(lens[0], lens[1], |i, j| ours[[i, j]]);
    (ours, theirs)
}

#[test]
fn a_view_crosses_just_when_its_columns_are_runs_and_then_multiplies_rightly() {
    let mut crossed = 0;
    for_seeds(500, |rng| {
        let (mut ours, expected) = random_matrix(rng);
        let ((rows, columns), first) = (ours.dim(), ours.as_ptr());
        let runs = (rows < 2 || ours.strides()[0] == 1) && (columns < 2 || ours.strides()[1] > 0);
        match DMatrixView::try_from(ours.view()) {
            Err(error) => return assert!(error.kind() == ErrorKind::IncompatibleLayout && !runs),
            Ok(theirs) => {
                assert!(theirs.as_ptr() == first && theirs.iter().eq(expected.iter()));
                assert!(theirs.iter().rev().eq(expected.iter().rev()));
                assert_eq!(theirs * theirs.transpose(), &expected * expected.transpose());
            }
        }
        DMatrixViewMut::try_from(ours.view_mut()).unwrap().add_scalar_mut(1);
        assert!(ours.indexed_iter().all(|(index, &element)| element == expected[index] + 1));
        crossed += 1;
    });
    assert!(crossed > 100);
}

#[test]
fn a_row_major_array_is_viewed_through_its_transpose() {
    let a = array![[1, 2, 3], [4, 5, 6]];
    let error = MatrixView::<i32, U2, U3, U1, Dyn>::try_from(a.view()).unwrap_err().to_string();
    assert!(error.contains("shape [2, 3] has strides [3, 1]; view the transpose"), "{error}");

    let transpose: MatrixView<i32, U3, U2, U1, Dyn> = a.t().try_into().unwrap();
    assert_eq!(transpose.tr_mul(&Vector3::new(1, 10, 100)).as_slice(), [321, 654]);
    assert_eq!(DVectorView::try_from(a.row(1).loosen::<Shape![_]>()).unwrap().as_slice(), [4, 5, 6]);
    assert!(DMatrixView::try_from(a.broadcast((2, 3)).unwrap()).is_err());
    assert!(DVectorView::try_from(array![1].broadcast(3).unwrap()).is_err());
}

#[test]
fn their_matrices_and_strided_views_become_views_with_fixed_lengths() {
    let mut matrix = Matrix2x3::new(1, 2, 3, 4, 5, 6);
    let view: ArrayView<i32, Shape![2, 3]> = (&matrix).into();
    assert!(view == array![[1, 2, 3], [4, 5, 6]] && view.as_ptr() == matrix.as_ptr());
    assert_eq!(ArrayView::from(matrix.columns_with_step(0, 2, 1)), array![[1, 3], [4, 6]]);

    ArrayViewMut::from(matrix.row_mut(1)).fill(0);
    ArrayViewMut::from(&mut matrix).column_mut(0).fill(9);
    assert_eq!(matrix, Matrix2x3::new(9, 2, 3, 9, 0, 0));
    assert_eq!(ArrayView::<i32, Shape![2]>::from(matrix.column(1)), array![2, 0]);
    assert_eq!(ArrayView2::from(&DMatrix::<i32>::zeros(0, 3)).dim(), (0, 3));
}

#[test]
fn owned_arrays_of_any_layout_cross_and_column_major_ones_keep_their_buffer() {
    for_seeds(200, |rng| {
        let (ours, expected) = random_matrix(rng);
        let (copy, theirs) = (ours.clone(), DMatrix::from(ours));
        assert_eq!(theirs, expected);
        let buffer = theirs.as_ptr();
        let back = Array2::from(theirs);
        assert!(back == copy && back.as_ptr() == buffer);
        let again = DMatrix::from(back);
        assert!(again.is_empty() || again.as_ptr() == buffer);
    });
}

#[test]
fn owned_conversions_keep_fixed_lengths() {
    let a = array![[1, 2, 3], [4, 5, 6]];
    assert_eq!(Matrix2x3::from(a), Matrix2x3::new(1, 2, 3, 4, 5, 6));
    let back: Array<i32, Shape![2, 3]> = Matrix2x3::from(a).into();
    assert_eq!(back, a);
    let points: Array<i32, Shape![_, 3]> = MatrixXx3::from(a.loosen::<Shape![_, 3]>()).into();
    assert_eq!(points, a);

    let words = array![1, 2, 3].map(i32::to_string);
    assert_eq!(Array::<String, Shape![3]>::from(Vector3::from(words.clone())), words);
    assert_eq!(Array1::from(DVector::from(words.clone().loosen::<Shape![_]>())), words);
}
