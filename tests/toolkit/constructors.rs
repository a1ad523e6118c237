use crate::support::*;
use approx::assert_relative_eq;
use rankwise::prelude::*;
use rankwise::{Extent, MeshIndex, Rank, meshgrid};

#[test]
fn sequences_match_ndarray() {
    for_seeds(200, |rng| {
        let (start, end, len) = (rng.f64() * 8.0 - 4.0, rng.f64() * 8.0 - 4.0, rng.usize(..9));
        let close = |ours: Array1<f64>, theirs: ndarray::Array1<f64>| {
            assert_relative_eq!(
                ours,
                Array::from_vec(theirs.to_vec()),
                epsilon = 1e-14,
                max_relative = 1e-13
            );
        };
        close(Array::linspace(start, end, len), ndarray::Array::linspace(start, end, len));
        for base in [10.0, -2.0] {
            close(Array::logspace(base, start, end, len), ndarray::Array::logspace(base, start, end, len));
        }
        match (Array::geomspace(start, end, len), ndarray::Array::geomspace(start, end, len)) {
            (Some(ours), Some(theirs)) => close(ours, theirs),
            (ours, theirs) => assert!(ours.is_none() && theirs.is_none()),
        }
        let step = (rng.f64() + 0.1).copysign(end - start);
        assert_same(&Array::range(start, end, step), &ndarray::Array::range(start, end, step));
    });
}

#[test]
fn sequences_end_exactly_where_asked() {
    for len in 2..200 {
        assert_eq!(Array::linspace(0.1_f64, 0.7, len).last(), Some(&0.7));
        let ratios = Array1::geomspace(-0.3_f32, -700.0, len).unwrap();
        assert_eq!((ratios[0], ratios[len - 1]), (-0.3, -700.0));
    }
    assert_eq!(Array::linspace(3.0, 9.0, 1), array![3.0]);
    assert_eq!(Array::geomspace(1.0, 256.0, shape![5]), Some(array![1.0, 4.0, 16.0, 64.0, 256.0]));
}

#[test]
fn linspace_survives_extreme_ends() {
    let (max, tiny) = (f64::MAX, f64::from_bits(1));
    assert_eq!(Array::linspace(-max, max, 3), array![-max, 0.0, max]);
    let widest = Array::linspace(-max, max, 101);
    assert!(widest.windows(2).all(|pair| pair[0] < pair[1] && pair[1].is_finite()));
    assert_eq!(Array::linspace(0.0, 2.0 * tiny, 9)[4], tiny);
    assert_eq!(Array::linspace(0.1, 0.1, 7), array![0.1; 7]);
    assert!(Array1::geomspace(f64::NAN, 1.0, 3).is_none());
}

#[test]
fn range_that_points_away_is_empty_and_one_without_a_length_panics() {
    assert!(Array::range(0.0, 3.0, -1.0).is_empty());
    assert!(Array::range(2.0, 2.0, 1.0).is_empty());
    assert_eq!(Array::range(0.0, 1.0, f64::INFINITY), array![0.0]);
    assert_eq!(panic_message(|| Array::range(0.0, 1.0, 0.0)), "range: the step is zero");
    for end in [f64::NAN, f64::INFINITY] {
        assert!(panic_message(|| Array::range(0.0, end, 1.0)).ends_with("is NaN or too large"));
    }
}

#[test]
fn diagonal_matrices_match_ndarray() {
    for_seeds(40, |rng| {
        let len = rng.usize(..5);
        let diagonal = random_pair(rng, &[len]).0.into_dimensionality::<Rank<1>>().unwrap();
        let theirs = ndarray::Array1::from_vec(diagonal.to_vec());
        assert_same(&Array::from_diag(&diagonal), &ndarray::Array2::from_diag(&theirs));
        assert_same(&Array::<i64, _>::eye(len), &ndarray::Array2::eye(len));
        assert_same(&Array::from_diag_elem((len, Order::F), 7), &ndarray::Array2::from_diag_elem(len, 7));
    });
}

#[test]
fn identity_has_the_type_of_its_size() {
    fn like<N: Extent>(vector: ArrayView<'_, f32, Rank<1, N>>) -> Array<f32, Rank<2, N, N>> {
        Array::eye(vector.raw_dim())
    }
    let inline: Array<f32, Shape![2, 2]> = like(array![5.0, 6.0].view());
    assert_eq!(inline, array![[1.0, 0.0], [0.0, 1.0]]);
    let rows = 3;
    let tall: Array<u8, Shape![_, 2]> = Array::eye(shape![rows, 2]);
    assert_eq!(tall, array![[1, 0], [0, 1], [0, 0]]);
}

#[test]
fn grids_match_ndarray() {
    let (x, y, z) = (array![1, 2, 3, 4], vec![5, 6, 7], [8, 9]);
    let x = x.slice(s![..;-1]);
    let theirs = (ndarray::array![4, 3, 2, 1], ndarray::arr1(&y), ndarray::arr1(&z));
    for (ours, indexing) in [(MeshIndex::XY, ndarray::MeshIndex::XY), (MeshIndex::IJ, ndarray::MeshIndex::IJ)]
    {
        let (a, b, c) = meshgrid((&x, &y, &z), ours);
        let expected = ndarray::meshgrid((&theirs.0, &theirs.1, &theirs.2), indexing);
        assert_same(&a, &expected.0);
        assert_same(&b, &expected.1);
        assert_same(&c, &expected.2);
    }
    assert_eq!(meshgrid((&x, &y[..0]), MeshIndex::XY).0.shape(), [0, 4]);
}

#[test]
fn free_constructors_match_ndarray() {
    let mut rows = [[1, 2, 3], [4, 5, 6]];
    assert_same(&arr0(1), &ndarray::arr0(1));
    assert_same(&aview0(&1), &ndarray::arr0(1));
    assert_same(&rankwise::rcarr1(&rows[0]), &ndarray::arr1(&rows[0]));
    assert_same(&rankwise::rcarr2(&rows), &ndarray::arr2(&rows));
    assert_same(&rankwise::rcarr3(&[rows; 4]), &ndarray::arr3(&[rows; 4]));
    assert_eq!(arr2(&[[0; 0]; 3]).shape(), [3, 0]);
    rankwise::aview_mut2(&mut rows).column_mut(1).fill(0);
    aview_mut1(&mut rows[1])[2] = 9;
    assert_eq!(aview1(rows.as_flattened()), array![1, 0, 3, 4, 0, 9]);
}
