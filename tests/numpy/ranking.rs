use crate::support::{assert_same, for_seeds, panic_message, scrambled, twin};
use crate::{for_arrays, message, model};
use rankwise::{Side, prelude::*};
use std::collections::BTreeMap;

#[test]
fn distinct_values_are_those_of_a_map() {
    for_arrays(|_, ours, theirs, _| {
        let mut expected = BTreeMap::new();
        theirs.for_each(|&value| *expected.entry(value).or_insert(0) += 1);
        assert!(ours.unique().iter().eq(expected.keys()));
        let (values, counts) = ours.unique_counts();
        assert!(values.iter().eq(expected.keys()) && counts.iter().eq(expected.values()));
    });
}

#[test]
fn a_search_counts_the_lesser_elements() {
    for_arrays(|rng, ours, theirs, _| {
        let len = rng.usize(..12);
        let mut sorted = scrambled(rng, &[len], |rng| rng.i64(-8..=8));
        sorted.sort_axis(Axis(0));
        let below = |limit: i64| sorted.iter().filter(|&&element| element < limit).count();
        assert_same(&sorted.searchsorted(ours, Side::Left), &theirs.mapv(below));
        assert_same(&sorted.searchsorted(ours, Side::Right), &theirs.mapv(|value| below(value + 1)));
        assert_eq!(sorted.searchsorted(3, Side::Left), below(3));
    });
    let matrix = ArrayD::<i32>::zeros(vec![2, 2]);
    assert!(panic_message(|| matrix.searchsorted(0, Side::Left)).starts_with("searchsorted: shape [2, 2]"));
}

#[test]
fn the_largest_are_the_start_of_a_stable_falling_sort() {
    for_arrays(|rng, ours, theirs, axis| {
        let mut lens = theirs.shape().to_vec();
        let k = rng.usize(..=lens[axis]);
        lens[axis] = k;
        let expected = model(&lens, |index| {
            let rank = index[axis];
            let mut lane = Vec::from_iter((0..theirs.shape()[axis]).map(|at| {
                index[axis] = at;
                (theirs[&*index], at)
            }));
            lane.sort_by_key(|pair| -pair.0);
            lane[rank]
        });
        let (values, positions) = ours.top_k(k, Axis(axis)).unwrap();
        assert_same(&values, &expected.mapv(|pair| pair.0));
        assert_same(&positions, &expected.mapv(|pair| pair.1));
    });
    assert_eq!(
        message(array![1, 2].top_k(3, Ax::<0>)),
        "top_k: cannot take 3 elements from axis 0 of shape [2]"
    );
}

#[test]
fn long_lanes_keep_the_first_of_equals_and_put_nan_first() {
    for_seeds(200, |rng| {
        let (len, nans) = (rng.usize(1..400), rng.u8(..3) * 15);
        let mut lane =
            scrambled(rng, &[len], |rng| if rng.u8(..) < nans { f32::NAN } else { rng.u8(..40).into() });
        if rng.bool() {
            lane.sort_axis(Axis(0));
        }
        let (values, k) = (twin(&lane), rng.usize(1..=len.min(50)));
        let mut order: Vec<usize> = (0..len).collect();
        order.sort_by_key(|&at| if values[at].is_nan() { -99 } else { -values[at] as i32 });
        assert_eq!(lane.top_k(k, Axis(0)).unwrap().1.to_vec(), order[..k]);
    });
}
