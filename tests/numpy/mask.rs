use crate::support::{assert_same, random_pair, scrambled, twin};
use crate::{for_arrays, message, model};
use ndarray::Dimension;
use rankwise::prelude::*;

/// Lengths that stretch to `lens`.
fn narrower(rng: &mut fastrand::Rng, lens: &[usize]) -> Vec<usize> {
    lens[rng.usize(..=lens.len())..].iter().map(|&len| if rng.u8(..4) == 0 { 1 } else { len }).collect()
}

#[test]
fn comparisons_broadcast_both_ways() {
    for_arrays(|rng, ours, theirs, _| {
        let other = scrambled(&mut rng.fork(), &narrower(rng, ours.shape()), |rng| rng.i64(-9..=9));
        let wide = twin(&other).broadcast(theirs.shape()).unwrap().to_owned();
        let expected =
            |holds: fn(&i64, &i64) -> bool| model(theirs.shape(), |at| holds(&theirs[&*at], &wide[&*at]));
        assert_same(&ours.equal(&other), &expected(i64::eq));
        assert_same(&ours.not_equal(&other), &expected(i64::ne));
        assert_same(&ours.less(&other), &expected(i64::lt));
        assert_same(&ours.less_equal(&other), &expected(i64::le));
        assert_same(&ours.greater(&other), &expected(i64::gt));
        assert_same(&other.greater_equal(ours), &expected(i64::le));
        assert_same(&ours.greater(2), &theirs.mapv(|x| x > 2));
    });
}

#[test]
fn nan_is_only_not_equal() {
    let a = array![f64::NAN, 1.0];
    assert_eq!(a.equal(a), array![false, true]);
    assert_eq!(a.not_equal(a), array![true, false]);
    assert_eq!(a.less_equal(1.0) | a.greater_equal(1.0), array![false, true]);
}

#[test]
fn masks_keep_the_shape_type_and_need_no_bounds() {
    fn rectified<S: Shape>(x: ArrayView<f64, S>) -> Array<f64, S> {
        let mut kept = x.where_(x.greater(0.0), 0.0).unwrap();
        kept.putmask(x.equal(x) & x.greater(9.0), 9.0).unwrap();
        kept.putmask(x.less(-9.0), x).unwrap();
        assert_eq!(x.extract(x.greater(0.0)).unwrap().len(), x.greater(0.0).count_nonzero());
        kept
    }
    assert_eq!(rectified(array![-10.0, -1.0, 2.0, 11.0].view()), array![-10.0, 0.0, 2.0, 9.0]);

    let table: Array<bool, Shape![2, 3]> = array![[1], [2]].less([1, 2, 3]);
    assert_eq!(table, array![[false, true, true], [false, false, true]]);
    let picked: Array<i32, Shape![2, 2]> = array![1, 2].where_([true, false], array![[7], [8]]).unwrap();
    assert_eq!(picked, array![[1, 7], [1, 8]]);
    assert_eq!(array![[1, 2], [3, 4]].pack().equal([3, 4]), array![false, true]);
}

#[test]
fn where_picks_from_three_broadcast_arrays() {
    for_arrays(|rng, ours, theirs, _| {
        let mask = scrambled(&mut rng.fork(), &narrower(rng, ours.shape()), |rng| rng.bool());
        let (other, other_twin) = random_pair(&mut rng.fork(), &narrower(rng, ours.shape()));
        let (lens, mask_twin) = (theirs.shape(), twin(&mask));
        let (keep, wide) = (mask_twin.broadcast(lens).unwrap(), other_twin.broadcast(lens).unwrap());
        let expected = model(lens, |at| if keep[&*at] { theirs[&*at] } else { wide[&*at] });
        assert_same(&ours.where_(&mask, &other).unwrap(), &expected);
        assert_same(&other.where_(!&mask, ours).unwrap(), &expected);
        assert_same(
            &ours.where_(&mask, 77).unwrap(),
            &model(lens, |at| if keep[&*at] { theirs[&*at] } else { 77 }),
        );
    });
}

#[test]
fn masks_read_and_write_in_row_major_order() {
    for_arrays(|rng, ours, theirs, _| {
        let mask = scrambled(rng, ours.shape(), |rng| rng.bool());
        let chosen = twin(&mask);
        let expected: Vec<i64> =
            theirs.iter().zip(&chosen).filter(|pair| *pair.1).map(|pair| *pair.0).collect();
        assert_eq!(ours.extract(&mask).unwrap().to_vec(), expected);

        let or = |other| model(theirs.shape(), |at| if chosen[&*at] { theirs[&*at] } else { other });
        let mut target = scrambled(rng, ours.shape(), |_| 50);
        target.place(&mask, &expected).unwrap();
        assert_same(&target, &or(50));
        target.putmask(!&mask, 60).unwrap();
        assert_same(&target, &or(60));
        target.putmask(!&mask, ours).unwrap();
        assert_same(&target, theirs);
    });
}

#[test]
fn a_wrong_mask_is_an_error_and_changes_nothing() {
    let mut a = Array2::<i32>::zeros((2, 3));
    let (all, tall, four) = (a.equal(0), Array2::from_elem((3, 2), true), Array1::<i32>::ones(4));
    assert_eq!(message(a.try_less(&four)), "less: cannot broadcast shape [2, 3] with [4]");
    assert_eq!(message(a.extract(&tall)), "extract: cannot mask shape [2, 3] with [3, 2]");
    assert_eq!(message(a.where_(&tall, 1)), "where_: cannot broadcast shape [2, 3] with [3, 2]");
    assert_eq!(message(a.putmask(&tall, 1)), "putmask: cannot mask shape [2, 3] with [3, 2]");
    assert_eq!(message(a.putmask(&all, &four)), "putmask: cannot stretch shape [4] to [2, 3]");
    assert_eq!(
        message(a.place(&all, &four)),
        "place: the mask picks 6 elements, but the values have shape [4]"
    );
    assert!(!a.any());
}

#[test]
fn true_elements_are_found_and_counted() {
    for_arrays(|_, ours, theirs, axis| {
        let found: Vec<Vec<usize>> =
            theirs.indexed_iter().filter(|(_, x)| **x != 0).map(|(at, _)| at.slice().to_vec()).collect();
        assert_eq!((ours.count_nonzero(), ours.any()), (found.len(), !found.is_empty()));
        assert_eq!(ours.all(), found.len() == theirs.len());
        assert_eq!(ours.argwhere().map(|at| at.to_vec()).to_vec(), found);
        assert_same(&ours.nonzero(), &model(&[ours.ndim(), found.len()], |at| found[at[1]][at[0]]));

        let (mask, len) = (ours.greater(0), ours.shape()[axis]);
        let counts = theirs.mapv(|x| usize::from(x > 0)).sum_axis(ndarray::Axis(axis));
        assert_same(&mask.count_nonzero_axis(Axis(axis)), &counts);
        assert_same(&mask.any_axis(Axis(axis)), &counts.mapv(|count| count > 0));
        assert_same(&mask.all_axis(Axis(axis)), &counts.mapv(|count| count == len));
    });
    for at in [0, 255, 256, 999] {
        let one = Array::from_shape_fn(1000, |position| position == at);
        assert!(one.any() && !(!one).all());
    }
    assert_eq!(array![0.0, -0.0, f64::NAN, 0.1].argwhere(), array![2, 3]);
    assert_eq!(arr0(3).nonzero().shape(), [0, 1]);
}

#[test]
fn astype_wraps_integers_as_numpy_does_and_saturates_floats() {
    assert_eq!(array![300, -1, 128].astype::<u8>(), array![44, 255, 128]);
    assert_eq!(array![300, -1, 128].astype::<i8>(), array![44, -1, -128]);
    assert_eq!(array![0.0, -0.0, f64::NAN, 0.1].astype::<bool>(), array![false, false, true, true]);
    assert_eq!(array![-2.9, f32::NAN, 1e9].astype::<i16>(), array![-2, 0, i16::MAX]);
    let weights: Array<f64, Shape![2, 1]> = array![[true, false]].t().astype();
    assert_eq!(weights, array![[1.0], [0.0]]);
}
