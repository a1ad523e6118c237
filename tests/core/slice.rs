use crate::support::*;
use rankwise::prelude::*;
use rankwise::{ErrorKind, Slice, SliceElem};

#[test]
fn slice_keeps_what_the_type_can_know() {
    let a = Array::from_shape_fn(shape![2, 3, 4], |(i, j, k)| 100 * i + 10 * j + k);
    let part: ArrayView<usize, Shape![2, unit, _]> = a.slice(s![.., -1, NewAxis, 1..=2]);
    assert_eq!(part, array![[[21, 22]], [[121, 122]]]);
    let from_dynamic: ArrayView1<usize> = a.view().into_dyn().slice_move(s![1, ..=-1, 0]);
    assert_eq!(from_dynamic, array![100, 110, 120]);
}

#[test]
fn random_slices_match_ndarray() {
    for_seeds(2000, |rng| {
        let rank = rng.usize(..5);
        let lens = random_lens(rng, rank);
        let (ours, theirs) = random_pair(rng, &lens);
        let (mut our_elems, mut their_elems) = (Vec::new(), Vec::new());
        for len in lens.iter().map(|&len| len as isize) {
            if rng.u8(..6) == 0 {
                our_elems.push(SliceElem::NewAxis);
                their_elems.push(ndarray::SliceInfoElem::NewAxis);
            }
            if len > 0 && rng.u8(..4) == 0 {
                let index = rng.isize(-len..len);
                our_elems.push(SliceElem::Index(index));
                their_elems.push(ndarray::SliceInfoElem::Index(index));
            } else {
                let (start, end) = (rng.isize(-len..=len), rng.bool().then(|| rng.isize(-len..=len)));
                let step = [1, 1, 2, 3, -1, -2, -7][rng.usize(..7)];
                our_elems.push(SliceElem::Slice(Slice::new(start, end, step)));
                their_elems.push(ndarray::SliceInfoElem::Slice { start, end, step });
            }
        }
        let expected = theirs.slice(&their_elems[..]);
        assert_same(&ours.slice(&our_elems), &expected);
        assert_same(&ours.slice_move(our_elems), &expected);
    });
}

#[test]
fn empty_range_with_negative_step_is_empty() {
    assert_eq!(Array2::<u8>::zeros((5, 5)).slice(s![0..0;-1, ..]).shape(), [0, 5]);
}

#[test]
fn extreme_positions_and_steps_are_refused_or_harmless() {
    let a = array![1, 2, 3];
    assert_eq!(a.try_slice(s![usize::MAX]).unwrap_err().kind(), ErrorKind::OutOfBounds);
    assert_eq!(a.try_slice(s![..=usize::MAX]).unwrap_err().kind(), ErrorKind::OutOfBounds);
    assert_eq!(a.try_slice(s![isize::MIN..]).unwrap_err().kind(), ErrorKind::OutOfBounds);
    assert_eq!(a.try_slice(s![..;0]).unwrap_err().kind(), ErrorKind::InvalidArgument);
    assert_eq!(a.slice(s![..;isize::MIN]), array![3]);
    assert_eq!(a.slice(s![..;usize::MAX]), array![1]);
    assert_eq!(a.get(usize::MAX), None);
}

#[test]
fn panics_name_the_operation_and_the_shape() {
    let mut a = array![[1, 2, 3], [4, 5, 6]];
    assert_eq!(panic_message(|| a[[2, 0]]), "index: [2, 0] is out of bounds for shape [2, 3]");
    assert_eq!(
        panic_message(|| a.slice(s![.., 1..4])),
        "slice: range 1..4 is out of bounds for axis 1 of shape [2, 3]"
    );
    assert_eq!(
        panic_message(|| a.index_axis(Axis(2), 0)),
        "index_axis: axis 2 is out of range for shape [2, 3]"
    );
    assert_eq!(
        panic_message(|| a.swap_axes(0, 1)),
        "swap_axes: the shape would become [3, 2], but the type fixes [2, 3]"
    );
    assert!(panic_message(|| a.permuted_axes([1, 1])).contains("exactly once"));
    assert_eq!(a, array![[1, 2, 3], [4, 5, 6]]);
}

#[test]
fn axis_operations_match_ndarray() {
    for_seeds(500, |rng| {
        let lens = random_lens(rng, 4);
        let (mut ours, mut theirs) = random_pair(rng, &lens);
        let (axis, mut order) = (rng.usize(..4), [0, 1, 2, 3]);
        rng.shuffle(&mut order);
        ours.invert_axis(Axis(axis));
        theirs.invert_axis(ndarray::Axis(axis));
        ours.swap_axes(axis, order[0]);
        theirs.swap_axes(axis, order[0]);
        assert_same(&ours.t(), &theirs.t());
        assert_eq!((ours.first(), ours.last()), (theirs.first(), theirs.last()));
        assert_same(
            &ours.permuted_axes(order).insert_axis(Axis(axis + 1)),
            &theirs.permuted_axes(&order[..]).insert_axis(ndarray::Axis(axis + 1)),
        );
    });
}
