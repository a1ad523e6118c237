use crate::meter::allocations;
use crate::support::counting;
use crate::support::{assert_same, for_seeds, random_lens, random_pair};
use rankwise::prelude::*;
use rankwise::{Matrix, Vector};

#[test]
fn the_constants_are_what_the_constructors_give() {
    fn check<const R: usize, const C: usize>() {
        assert_eq!(Matrix::<f32, R, C>::ZEROS, Array2::zeros((R, C)));
        assert_eq!(Matrix::<u8, R, C>::ONES, Array2::ones((R, C)));
        assert_eq!(Matrix::<i64, R, C>::EYE, Array2::from_shape_fn((R, C), |(i, j)| i64::from(i == j)));
    }
    check::<0, 3>();
    check::<1, 1>();
    check::<3, 7>();
    check::<5, 2>();
    static LARGEST: Vector<u8, 131072> = Vector::ONES;
    assert!(LARGEST.iter().all(|&one| one == 1));
    assert_eq!(Array::<f64, Shape![]>::ONES, arr0(1.0));
    assert_eq!(Array::<f64, Shape![2, unit, 3]>::ZEROS.shape(), [2, 1, 3]);
}

#[test]
fn rows_are_stacked_along_a_new_first_axis() {
    for_seeds(100, |rng| {
        let rank = rng.usize(..4);
        let lens = random_lens(rng, rank);
        let (ours, theirs): (Vec<_>, Vec<_>) = (0..rng.usize(1..5)).map(|_| random_pair(rng, &lens)).unzip();
        let views: Vec<_> = theirs.iter().map(|row| row.view()).collect();
        let table = Array::from_rows(&ours).unwrap();
        assert_same(&table, &ndarray::stack(ndarray::Axis(0), &views).unwrap());
        assert!(table.is_standard_layout());
    });
    let columns = Array::from_rows(counting(shape![2, 3]).columns()).unwrap();
    let _: &Array<i32, Shape![_, 2]> = &columns;
    assert_eq!(columns, array![[0, 3], [1, 4], [2, 5]]);
    assert_eq!(Array::from_rows([[1.5, 2.5]]).unwrap(), array![[1.5, 2.5]]);
}

#[test]
fn rows_that_differ_or_are_missing_are_an_error() {
    let error = Array2::from_rows([vec![1, 2], vec![3, 4], vec![5]]).unwrap_err();
    assert_eq!(error.to_string(), "from_rows: row 2 has shape [1], but the first has [2]");
    assert!(Array::from_rows(Vec::<Array1<u8>>::new()).is_err());
    assert_eq!(Array::from_rows(Vec::<Vector<u8, 3>>::new()).unwrap().shape(), [0, 3]);
}

#[test]
fn arrays_of_one_fixed_shape_add_up() {
    fn total<const N: usize>(parts: &[Vector<i32, N>]) -> Vector<i32, N> {
        parts.iter().sum()
    }
    let parts = [array![1, 2], array![30, 40]];
    assert_eq!((total(&parts), total::<2>(&[])), (array![31, 42], array![0, 0]));
    assert_eq!(allocations(|| total(&parts)), 0);
    assert_eq!(counting(shape![box [2, 3]]).columns().sum::<Array<i32, _>>(), array![3, 12]);
}
