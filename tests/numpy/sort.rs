use crate::support::{assert_same, for_seeds, panic_message, scrambled, twin};
use crate::{for_arrays, model};
use rankwise::prelude::*;
use std::cmp::Ordering;
use std::panic::{AssertUnwindSafe, catch_unwind};

fn lanes_of(array: &crate::Twin, axis: usize) -> Vec<Vec<i64>> {
    array.lanes(ndarray::Axis(axis)).into_iter().map(|lane| lane.to_vec()).collect()
}

fn sorted<T: Ord>(mut values: Vec<T>) -> Vec<T> {
    values.sort();
    values
}

#[test]
fn each_lane_is_sorted_in_any_layout() {
    for_arrays(|rng, ours, theirs, axis| {
        let mut array = scrambled(rng, ours.shape(), |_| 0);
        array.assign(ours);
        array.sort_axis(Axis(axis));
        let mut expected: Vec<_> = lanes_of(theirs, axis).into_iter().map(sorted).collect();
        assert_eq!(lanes_of(&twin(&array), axis), expected);
        array.sort_axis_by(Axis(axis), |a, b| b.cmp(a));
        expected.iter_mut().for_each(|lane| lane.reverse());
        assert_eq!(lanes_of(&twin(&array), axis), expected);
    });
}

#[test]
fn argsort_is_stable() {
    for_arrays(|_, ours, theirs, axis| {
        let expected = model(theirs.shape(), |index| {
            let mut order: Vec<usize> = (0..theirs.shape()[axis]).collect();
            let rank = index[axis];
            order.sort_by_key(|&at| {
                index[axis] = at;
                theirs[&*index]
            });
            order[rank]
        });
        assert_same(&ours.argsort_axis(Axis(axis)), &expected);
    });
    let thirds = Array::from_shape_fn(300, |at| at % 3);
    assert!(thirds.argsort_axis(Ax::<0>).into_iter().eq((0..3).flat_map(|first| (first..300).step_by(3))));
}

#[test]
fn nan_goes_last_as_in_numpy() {
    let values = array![2.0, f64::NAN, -f64::INFINITY, 0.0, -f64::NAN, f64::INFINITY, -0.0, 2.0];
    assert_eq!(values.argsort_axis(Ax::<0>), array![2, 3, 6, 0, 7, 5, 1, 4]);

    let (mut run, mut fixed_column) = (values, stack![Ax::<1>, values, values]);
    let mut heap_column = fixed_column.loosen::<Shape![_, _]>();
    run.sort_axis(Ax::<0>);
    fixed_column.sort_axis(Ax::<0>);
    heap_column.sort_axis(Ax::<0>);
    for lane in [run.to_vec(), fixed_column.column(1).to_vec(), heap_column.column(1).to_vec()] {
        assert_eq!(
            format!("{:?}", lane.iter().map(|x| x + 0.0).collect::<Vec<_>>()),
            "[-inf, 0.0, 0.0, 2.0, 2.0, inf, NaN, NaN]"
        );
    }
    assert_eq!(values.partition(5, Ax::<0>)[5], f64::INFINITY);
    assert!(values.partition(6, Ax::<0>)[6].is_nan());
}

#[test]
fn columns_of_a_fixed_array_are_sorted_in_place() {
    for_seeds(50, |rng| {
        let mut array = Array::from_shape_simple_fn(shape![37, 2], || rng.i64(-9..=9));
        let expected: Vec<_> = lanes_of(&twin(&array), 0).into_iter().map(sorted).collect();
        array.sort_axis(Ax::<0>);
        assert_eq!(lanes_of(&twin(&array), 0), expected);
    });
}

#[test]
fn a_dishonest_or_panicking_ordering_loses_no_element() {
    for_seeds(40, |rng| {
        let original = Array::from_shape_fn(shape![40, 30], |(i, j)| format!("{i} {j}"));
        let (axis, mut fuse) = (Axis(rng.usize(..2)), if rng.bool() { rng.i32(1..3000) } else { -1 });
        let mut compare = |_: &String, _: &String| {
            fuse -= 1;
            assert!(fuse != 0, "the ordering gives up");
            [Ordering::Less, Ordering::Equal, Ordering::Greater][rng.usize(..3)]
        };
        let (mut fixed, mut heap) = (original.clone(), original.clone().into_dyn());
        let _ = catch_unwind(AssertUnwindSafe(|| fixed.sort_axis_by(axis, &mut compare)));
        let _ = catch_unwind(AssertUnwindSafe(|| heap.sort_axis_by(axis, &mut compare)));
        for array in [fixed.into_dyn(), heap] {
            for (after, before) in array.lanes(axis).zip(original.lanes(axis)) {
                assert_eq!(sorted(after.to_vec()), sorted(before.to_vec()));
            }
        }
        if let Ok(order) = catch_unwind(AssertUnwindSafe(|| original.argsort_axis_by(axis, &mut compare))) {
            assert!(order.lanes(axis).all(|lane| sorted(lane.to_vec()).into_iter().eq(0..lane.len())));
        }
    });
}

#[test]
fn partition_puts_the_kth_element_in_its_place() {
    for_arrays(|rng, ours, theirs, axis| {
        let kth = rng.usize(..ours.shape()[axis].max(1));
        let parted = twin(&ours.partition(kth, Axis(axis)));
        assert_eq!(parted.shape(), theirs.shape());
        for (lane, before) in lanes_of(&parted, axis).into_iter().zip(lanes_of(theirs, axis)) {
            assert!(lane.iter().enumerate().all(|(at, x)| if at < kth {
                *x <= lane[kth]
            } else {
                *x >= lane[kth]
            }));
            assert_eq!(sorted(lane), sorted(before));
        }
    });
    assert_eq!(
        panic_message(|| array![1, 2].partition(2, Ax::<0>)),
        "partition: index 2 is out of bounds for axis 0 of shape [2]"
    );
}
