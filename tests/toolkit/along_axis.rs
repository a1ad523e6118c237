use crate::support::*;
use rankwise::prelude::*;
use std::mem::MaybeUninit;
use std::num::Wrapping;
use std::rc::Rc;

/// It depends on the order, so a lane taken backwards shows.
fn mix(acc: &i64, x: &i64) -> i64 {
    3 * acc - x
}

#[test]
fn closures_along_an_axis_match_ndarray() {
    for_seeds(500, |rng| {
        let rank = rng.usize(1..5);
        let lens = random_lens(rng, rank);
        let (mut ours, mut theirs) = random_pair(rng, &lens);
        let axis = rng.usize(..rank);
        let (axis, along) = (Axis(axis), ndarray::Axis(axis));
        let folded = theirs.fold_axis(along, 1, mix);
        assert_same(&ours.fold_axis(axis, 1, mix), &folded);
        assert_same(&ours.map_axis(axis, |lane| lane.iter().fold(1, |acc, x| mix(&acc, x))), &folded);
        assert_same(&ours.product_axis(axis), &theirs.product_axis(along));
        assert_same(
            &ours.map_axis_mut(axis, |mut lane| lane.last_mut().map(std::mem::take)),
            &theirs.map_axis_mut(along, |mut lane| lane.last_mut().map(std::mem::take)),
        );
        ours.accumulate_axis_inplace(axis, |before, x| *x = mix(before, x));
        theirs.accumulate_axis_inplace(along, |before, x| *x = mix(before, x));
        assert_same(&ours, &theirs);

        let len = lens[axis.0];
        for order in 0..len {
            assert_same(&ours.diff(order, axis), &theirs.diff(order, along));
        }
        assert_eq!(ours.diff(len + rng.usize(..2), axis).len_of(axis), 0);
        if len > 0 {
            let index = rng.usize(..len);
            ours.remove_index(axis, index);
            theirs.remove_index(along, index);
            assert_same(&ours, &theirs);
        }
    });
}

#[test]
fn product_takes_every_element_once() {
    for_seeds(300, |rng| {
        let rank = rng.usize(..4);
        let lens = random_lens(rng, rank);
        let odd = scrambled(rng, &lens, |rng| Wrapping(rng.u64(..) | 1));
        assert_eq!(odd.product(), twin(&odd).iter().product());
    });
    for_seeds(40, |rng| {
        let odd = scrambled(rng, &[3, 37], |rng| Wrapping(rng.u64(..) | 1));
        let expected = twin(&odd).map_axis(ndarray::Axis(1), |lane| lane.iter().product());
        assert_same(&odd.product_axis(Axis(1)), &expected);
    });
    let row = array![2, 3];
    let repeated = row.broadcast((3, 2)).unwrap();
    assert_eq!(repeated.product(), 216);
    assert_eq!(repeated.product_axis(Ax::<0>), array![8, 27]);
    assert_eq!(repeated.diff(1, Ax::<1>), array![[1], [1], [1]]);
}

#[test]
fn mapping_over_an_empty_axis_gives_one_result_for_each_empty_lane() {
    assert_eq!(Array2::<u8>::zeros((0, 2)).map_axis(Axis(0), |lane| lane.len() + 7), array![7, 7]);
}

#[test]
fn results_keep_the_other_lengths() {
    let points = Array::<i32, Shape![_, 3]>::from(vec![[1, 2, 3], [4, 6, 8]]);
    let _: Array<i32, Shape![3]> = points.product_axis(Ax::<0>);
    let steps: Array<i32, Shape![_, 3]> = points.diff(1, Ax::<0>);
    assert_eq!(steps, array![[3, 4, 5]]);
    let copies = points.map_axis(Ax::<1>, |point| <[i32; 3]>::from(point.to_owned()));
    assert_eq!(copies.to_vec(), [[1, 2, 3], [4, 6, 8]]);
}

#[test]
fn refused_removal_leaves_the_array_alone() {
    let mut a = array![[1, 2], [3, 4]];
    assert_eq!(
        panic_message(|| a.remove_index(Axis(0), 0)),
        "remove_index: the shape would become [1, 2], but the type fixes [2, 2]"
    );
    assert_eq!(
        panic_message(|| a.remove_index(Axis(1), 2)),
        "remove_index: index 2 is out of bounds for axis 1 of shape [2, 2]"
    );
    assert_eq!(a, array![[1, 2], [3, 4]]);
}

#[test]
fn removal_spares_other_owners_and_drops_each_element_once() {
    let token = Rc::new(());
    let original = ArcArray::from_shape_fn((3, 2), |index| (index, token.clone()));
    let mut shorter = original.clone();
    shorter.remove_index(Axis(0), 0);
    assert_eq!((original[[0, 1]].0, shorter[[0, 1]].0), ((0, 1), (1, 1)));
    drop((original, shorter.into_owned().into_vec()));
    assert_eq!(Rc::strong_count(&token), 1);
}

#[test]
fn triangles_zero_by_index() {
    for_seeds(400, |rng| {
        let rank = rng.usize(..5);
        let lens = random_lens(rng, rank);
        let (ours, theirs) = random_pair(rng, &lens);
        let k = [rng.isize(-6..7), 0, isize::MIN, isize::MAX][rng.usize(..6).saturating_sub(2)];
        let kept = |keep: fn(i128, i128) -> bool| {
            ndarray::ArrayD::from_shape_fn(&lens[..], |at| {
                let shown = rank < 2 || keep(at[rank - 1] as i128 - at[rank - 2] as i128, k as i128);
                if shown { theirs[at] } else { 0 }
            })
        };
        assert_same(&ours.triu(k), &kept(|diagonal, k| diagonal >= k));
        assert_same(&ours.tril(k), &kept(|diagonal, k| diagonal <= k));
    });
}

#[test]
fn elements_are_assigned_to_any_kind_of_slot() {
    let source = array![[1, 2, 3], [4, 5, 6]];
    let mut plain = Array2::zeros((3, 2));
    source.t().assign_to(&mut plain);
    assert_eq!(plain, source.t());
    source.column(2).assign_to(plain.cell_view().row(0));
    assert_eq!(plain.row(0), array![3, 6]);
    let mut fresh = [MaybeUninit::uninit(); 3];
    source.row(1).assign_to(&mut fresh);
    // SAFETY: all three were just written.
    assert_eq!(fresh.map(|slot| unsafe { slot.assume_init() }), [4, 5, 6]);
    assert!(panic_message(|| source.assign_to(&mut plain)).starts_with("assign_to: cannot"));
}

#[test]
fn mapping_into_the_same_type_keeps_the_buffer() {
    let words = Array::from(vec![String::from("a"), String::from("bc")]);
    let address = words.as_ptr();
    let longer = words.mapv_into_any(|word| word + "!");
    assert_eq!((longer.as_ptr(), &*longer[1]), (address, "bc!"));
    assert_eq!(longer.mapv_into_any(|word| word.len()), array![2, 3]);
}
