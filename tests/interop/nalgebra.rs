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

#[test]
fn columns_that_overlap_are_refused_so_that_reshaping_stays_in_bounds() {
    let buffer: Vec<i32> = (0..40).collect();
    for (rows, columns, stride) in (0..150).map(|case| (case % 5, case / 5 % 5, case / 25)) {
        let view = ArrayView::from_shape_strides((rows, columns), [1, stride as isize], &buffer).unwrap();
        let overlap = rows > 0 && columns > 1 && stride < rows;
        match DMatrixView::try_from(view) {
            Err(error) => assert!(overlap && error.kind() == ErrorKind::IncompatibleLayout),
            Ok(theirs) => {
                let flat = theirs.reshape_generic(Dyn(rows * columns), U1);
                assert!(!overlap && flat.iter().max() <= view.iter().max());
            }
        }
        assert_eq!(ArrayView2::from(&DMatrix::from(view.to_owned())), view);
    }
    let fixed = ArrayView::from_shape_strides(shape![3, 3], [1, 1], &buffer[..5]).unwrap();
    let error = MatrixView::<i32, U3, U3, U1, Dyn>::try_from(fixed).unwrap_err().to_string();
    assert!(error.contains("the columns of shape [3, 3] with strides [1, 1] overlap"), "{error}");
}

/// The manual warns of this. If it fails, nalgebra has changed, and the warning can go.
#[test]
fn nalgebra_reshapes_the_gaps_between_columns_too() {
    let a = arr2(&[[1, 2, 0], [3, 4, 0]]);
    let block = a.slice(s![.., ..2]).reversed_axes();
    let theirs = DMatrixView::try_from(block).unwrap();
    assert_eq!(theirs.reshape_generic(Dyn(4), U1).as_slice(), [1, 2, 0, 3]);
    assert_eq!(theirs.clone_owned().reshape_generic(Dyn(4), U1).as_slice(), [1, 2, 3, 4]);
}

#[test]
#[cfg(all(feature = "ndarray", feature = "faer"))]
fn mutable_views_whose_axes_interleave_cross_to_faer_but_not_to_ndarray() {
    fn interleaved(buffer: &mut [i32]) -> ArrayViewMut2<'_, i32> {
        nalgebra::MatrixViewMut::from_slice_with_strides_generic(buffer, Dyn(3), Dyn(2), Dyn(2), Dyn(3))
            .into()
    }
    let mut buffer = [0, 1, 2, 3, 4, 5, 6, 7];
    let expected = array![[0, 3], [2, 5], [4, 7]];
    assert_eq!(ArrayView2::from(ndarray::ArrayView2::from(interleaved(&mut buffer).view())), expected);
    assert_eq!(ArrayViewMut2::from(faer::MatMut::from(interleaved(&mut buffer))), expected);
    assert!(DMatrixViewMut::try_from(interleaved(&mut buffer)).is_err());

    let error = interleaved(&mut buffer).try_into_ndarray::<ndarray::Ix2>().unwrap_err();
    assert_eq!(error.kind(), ErrorKind::IncompatibleLayout);
    assert!(error.to_string().contains("shape [3, 2] with strides [2, 3] interleave"), "{error}");
    let mut turned = interleaved(&mut buffer).reversed_axes().insert_axis(Axis(0)).into_dyn();
    turned.invert_axis(Axis(2));
    assert!(turned.try_into_ndarray::<ndarray::IxDyn>().is_err());
    let nested = interleaved(&mut buffer).slice_move(s![..2, ..]).try_into_ndarray::<ndarray::Ix2>();
    assert_eq!(nested.unwrap(), ndarray::array![[0, 3], [2, 5]]);

    let outcome =
        std::panic::catch_unwind(move || ndarray::ArrayViewMut2::from(interleaved(&mut buffer)).sum());
    let outcome = outcome.map_err(|panic| *panic.downcast::<String>().unwrap());
    assert_eq!(outcome, if cfg!(debug_assertions) { Err(error.to_string()) } else { Ok(21) });
}
