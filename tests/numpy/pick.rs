use crate::support::{assert_same, panic_message, scrambled};
use crate::{for_arrays, gathered, message, model};
use rankwise::prelude::*;

#[test]
fn select_agrees_with_ndarray() {
    for_arrays(|rng, ours, theirs, axis| {
        let len = ours.shape()[axis];
        let count = rng.usize(..=2 * len);
        let indices = scrambled(rng, &[count], |rng| rng.usize(..len.max(1)));
        assert_same(
            &ours.select(Axis(axis), &indices),
            &theirs.select(ndarray::Axis(axis), &indices.to_vec()),
        );
    });
}

#[test]
fn compress_keeps_the_marked_subviews() {
    for_arrays(|rng, ours, theirs, axis| {
        let mask = scrambled(rng, &[ours.shape()[axis]], |rng| rng.bool());
        let kept: Vec<usize> = (0..mask.len()).filter(|&at| mask[at]).collect();
        assert_same(&ours.compress(&mask, Axis(axis)).unwrap(), &gathered(theirs, axis, &kept));
    });
}

#[test]
fn take_along_axis_picks_in_each_lane() {
    for_arrays(|rng, ours, theirs, axis| {
        let (len, mut lens) = (ours.shape()[axis], ours.shape().to_vec());
        lens.iter_mut().filter(|len| **len == 1).for_each(|len| *len = rng.usize(..3));
        lens[axis] = rng.usize(..=2 * len);
        let stored: Vec<usize> = (0..lens.len())
            .map(|at| if at != axis && ours.shape()[at] != 1 && rng.bool() { 1 } else { lens[at] })
            .collect();
        let indices = scrambled(rng, &stored, |rng| rng.usize(..len.max(1)));
        let within = |index: &[usize], lens: &[usize]| -> Vec<usize> {
            index.iter().zip(lens).map(|(&at, &len)| if len == 1 { 0 } else { at }).collect()
        };
        let expected = model(&lens, |index| {
            let mut from = within(index, theirs.shape());
            from[axis] = indices[&within(index, &stored)[..]];
            theirs[&from[..]]
        });
        assert_same(&ours.take_along_axis(&indices, Axis(axis)).unwrap(), &expected);
    });
}

#[test]
fn picking_keeps_what_the_types_know() {
    fn sorted<S: Shape>(a: ArrayView<i32, S>, axis: Axis) -> Array<i32, S::Loose> {
        a.take_along_axis(a.argsort_axis(axis), axis).unwrap()
    }
    fn peaks<S: Shape>(a: ArrayView<i32, S>, axis: Axis) -> Array<i32, S::Loose> {
        a.take_along_axis(a.over(axis).keepdims().argmax().unwrap(), axis).unwrap()
    }
    let a = array![[3, 1, 2], [4, 6, 5]];
    assert_eq!(sorted(a.view(), Axis(1)), array![[1, 2, 3], [4, 5, 6]]);
    assert_eq!(peaks(a.view(), Axis(1)), array![[3], [6]]);

    let taken: Array<i32, Shape![2, 2]> = a.take_along_axis(array![[2, 0]], Ax::<1>).unwrap();
    assert_eq!(taken, array![[2, 3], [5, 4]]);
    let rows: Array<i32, Shape![_, 3]> = a.select(Ax::<0>, a.column(0).greater(3).argwhere());
    assert_eq!(rows, array![[4, 6, 5]]);
    let loose: Array2<i32> = a.select(Axis(0), [1, 1]);
    assert_eq!(loose, array![[4, 6, 5], [4, 6, 5]]);
}

#[test]
fn bad_positions_are_named() {
    let a = Array2::<i32>::zeros((2, 3));
    assert_eq!(
        panic_message(|| a.select(Axis(1), [0, 3])),
        "select: index 3 is out of bounds for axis 1 of shape [2, 3]"
    );
    assert_eq!(message(a.try_select(Axis(2), [0])), "select: axis 2 is out of range for shape [2, 3]");
    assert_eq!(
        message(a.try_select(Axis(0), array![[0]].into_dyn())),
        "select: shape [1, 1] does not fit the type's [_]"
    );
    assert_eq!(
        message(a.compress([true, false], Axis(1))),
        "compress: axis 1 of shape [2, 3] does not take a mask of shape [2]"
    );
    assert_eq!(
        message(a.take_along_axis(array![[2, 0, 0]], Axis(0))),
        "take_along_axis: index 2 is out of bounds for axis 0 of shape [2, 3]"
    );
    assert_eq!(
        message(a.take_along_axis(array![[0, 0]], Axis(0))),
        "take_along_axis: axis 0 of shape [2, 3] does not take indices of shape [1, 2]"
    );
    assert_eq!(
        message(a.take_along_axis(array![0, 0, 0].into_dyn(), Axis(0))),
        "take_along_axis: axis 0 of shape [2, 3] does not take indices of shape [3]"
    );
}

#[test]
fn picking_nothing_visits_no_row_of_a_broadcast() {
    let (row, rows) = (arr1(&[1_u8, 2]), usize::MAX / 8);
    let endless = row.broadcast((rows, 2)).unwrap();
    assert_eq!(endless.select(Axis(1), &Vec::<usize>::new()).shape(), &[rows, 0]);
    assert_eq!(endless.compress(arr1(&[false, false]), Axis(1)).unwrap().shape(), &[rows, 0]);
}
