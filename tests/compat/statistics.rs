//! The folds that skip NaN against ndarray-stats, and `Sort1dExt` against a sort.

use crate::support::{for_seeds, random_lens, scrambled, twin};
use ndarray_stats::MaybeNanExt as _;
use rankwise::prelude::*;
use rankwise::stats::Sort1dExt;
use std::panic::catch_unwind;

#[test]
fn folds_skip_nan_as_in_ndarray_stats() {
    for_seeds(200, |rng| {
        let rank = rng.usize(1..4);
        let (lens, axis) = (random_lens(rng, rank), rng.usize(..rank));
        let mut ours = scrambled(rng, &lens, |rng| if rng.bool() { f64::NAN } else { f64::from(rng.u8(..)) });
        let theirs = twin(&ours);

        let (sum, mut visited) = (theirs.fold_skipnan(0.0, |sum, x| sum + x.raw()), 0.0);
        ours.visit_skipnan(|x| visited += x);
        assert_eq!([ours.fold_skipnan(0.0, |sum, x| sum + x), visited], [sum; 2]);
        assert_eq!(
            ours.indexed_fold_skipnan(String::new(), |text, (at, x)| format!("{text}{} {x},", at[axis])),
            theirs.indexed_fold_skipnan(String::new(), |text, (at, x)| format!("{text}{} {x},", at[axis])),
        );

        let expected = theirs.fold_axis_skipnan(ndarray::Axis(axis), 1.0, |acc, x| 3.0 * acc + x.raw());
        assert_eq!(twin(&ours.fold_axis_skipnan(Axis(axis), 1.0, |acc, x| 3.0 * acc + x)), expected);
        // The second round finds the numbers that the first has moved.
        for _ in 0..2 {
            let folded =
                ours.map_axis_skipnan_mut(Axis(axis), |lane| lane.iter().fold(1.0, |acc, x| 3.0 * acc + x));
            assert_eq!(twin(&folded), expected);
        }
    });
}

#[test]
fn order_statistics_agree_with_a_sort() {
    for_seeds(300, |rng| {
        let (len, distinct) = (rng.usize(1..60), rng.u8(1..));
        let mut vector: Array1<u8> =
            scrambled(rng, &[len], |rng| rng.u8(..distinct)).into_dimensionality().unwrap();
        let mut sorted = vector.to_vec();
        sorted.sort_unstable();

        let (pivot, position) = (rng.usize(..len), rng.usize(..len));
        let value = vector[pivot];
        let at = vector.partition_mut(pivot);
        assert_eq!((vector[at], at), (value, sorted.partition_point(|&x| x < value)));
        assert!(vector.iter().enumerate().all(|(k, &x)| (x < value) == (k < at)));

        assert_eq!(vector.get_from_sorted_mut(position), sorted[position]);
        assert!(vector.iter().take(position).all(|&x| x <= sorted[position]));

        let positions: Vec<usize> = (0..rng.usize(..8)).map(|_| rng.usize(..len)).collect();
        let found = vector.get_many_from_sorted_mut(&positions);
        assert_eq!(found, positions.iter().map(|&at| (at, sorted[at])).collect());
        vector.sort_axis(Axis(0));
        assert_eq!(vector.to_vec(), sorted);
    });
}

#[test]
fn a_position_past_the_end_is_named() {
    let panic = catch_unwind(|| array![1, 2].get_from_sorted_mut(2)).unwrap_err();
    assert_eq!(
        panic.downcast_ref::<String>().unwrap(),
        "get_from_sorted_mut: position 2 is out of bounds for length 2"
    );
    assert!(catch_unwind(|| array![1, 2].partition_mut(2)).is_err());
    assert!(catch_unwind(|| array![1, 2].get_many_from_sorted_mut([0, 5])).is_err());
}
