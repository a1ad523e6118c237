use crate::support::*;
use rankwise::prelude::*;

#[test]
fn iterators_run_in_row_major_order_from_both_ends() {
    for_seeds(1000, |rng| {
        let rank = rng.usize(..5);
        let lens = random_lens(rng, rank);
        let (ours, theirs) = random_pair(rng, &lens);
        let flat: Vec<i64> = theirs.iter().copied().collect();
        let (mut iter, mut model) = (ours.iter(), flat.iter());
        for _ in 0..rng.usize(..6) {
            let skip = rng.usize(..3);
            match rng.u8(..4) {
                0 => assert_eq!(iter.next(), model.next()),
                1 => assert_eq!(iter.next_back(), model.next_back()),
                2 => assert_eq!(iter.nth(skip), model.nth(skip)),
                _ => assert_eq!(iter.nth_back(skip), model.nth_back(skip)),
            }
            assert_eq!(iter.len(), model.len());
        }
        let mut folded = Vec::new();
        iter.for_each(|&element| folded.push(element));
        assert_eq!(folded, model.as_slice());
        assert!(ours.indexed_iter().all(|(index, element)| theirs[&index[..]] == *element));
        assert!(ours.indexed_iter().rev().map(|(index, _)| &ours[index]).eq(flat.iter().rev()));
        assert_eq!(ours.into_iter().collect::<Vec<_>>(), flat);
    });
}

#[test]
fn lanes_and_subviews_match_ndarray() {
    for_seeds(500, |rng| {
        let lens = random_lens(rng, 3);
        let (ours, theirs) = random_pair(rng, &lens);
        let axis = rng.usize(..3);
        let lanes: Vec<_> = theirs.lanes(ndarray::Axis(axis)).into_iter().collect();
        assert_eq!(ours.lanes(Axis(axis)).len(), lanes.len());
        ours.lanes(Axis(axis)).zip(lanes).for_each(|(ours, theirs)| assert_same(&ours, &theirs));
        assert_eq!(ours.axis_iter(Axis(axis)).len(), lens[axis]);
        for (ours, theirs) in
            ours.axis_iter(Axis(axis)).rev().zip(theirs.axis_iter(ndarray::Axis(axis)).rev())
        {
            assert_same(&ours, &theirs);
        }
    });
}

#[test]
fn columns_of_an_empty_view_are_empty_views() {
    let a = Array2::<u8>::zeros((4, 3));
    let lens: Vec<usize> = a.slice(s![..0, ..]).columns().map(|column| column.len()).collect();
    assert_eq!(lens, [0, 0, 0]);
}

#[test]
fn mutable_rows_keep_their_length_and_can_all_be_held() {
    let mut a = array![[1, 2], [3, 4], [5, 6]];
    let mut rows: Vec<ArrayViewMut<i32, Shape![2]>> = a.rows_mut().collect();
    rows.iter_mut().for_each(|row| row.swap(0, 1));
    assert_eq!(a, array![[2, 1], [4, 3], [6, 5]]);
}
