use crate::support::counting;
use crate::support::{for_seeds, panic_message, random_lens, random_pair};
use rankwise::prelude::*;
use rankwise::{Extent, Rank};

#[test]
fn it_is_the_axis_before_the_rank_in_every_kind_of_method() {
    for_seeds(100, |rng| {
        let rank = rng.usize(1..5);
        let lens = random_lens(rng, rank);
        let (a, _) = random_pair(rng, &lens);
        let (last, end) = (Axis(rank - 1), Axis(rank));
        assert_eq!(a.len_of(Axis::LAST), lens[rank - 1]);
        assert_eq!(a.sum_axis(Axis::LAST), a.sum_axis(last));
        assert_eq!(a.argmax_axis(Axis::LAST), a.argmax_axis(last));
        assert_eq!(a.median_axis(Axis::LAST), a.median_axis(last));
        assert_eq!(a.cumsum(Axis::LAST), a.cumsum(last));
        assert_eq!(a.flip(Axis::LAST), a.flip(last));
        assert_eq!(a.diff(1, Axis::LAST), a.diff(1, last));
        assert!(a.lanes(Axis::LAST).eq(a.lanes(last)));
        assert_eq!(a.view().insert_axis(Axis::LAST), a.view().insert_axis(end));
        assert_eq!(stack![Axis::LAST, a, a], stack![end, a, a]);
        assert_eq!(concatenate![Axis::LAST, a, a], concatenate![last, a, a]);
        let order = a.argsort_axis(Axis::LAST);
        assert_eq!(a.take_along_axis(&order, Axis::LAST), a.take_along_axis(&order, last));
        if rank > 1 {
            assert_eq!(a.over((Axis(0), Axis::LAST)).sum(), a.over((Axis(0), last)).sum());
        }
        let mut longer = a.clone();
        longer.insert_axis_inplace(Axis::LAST);
        assert_eq!(longer, a.insert_axis(end));
    });
}

#[test]
fn it_keeps_the_other_lengths() {
    let count = 2;
    let a = counting(shape![count, 3, 4]);
    let sums: Array<i32, Shape![_, 3]> = a.sum_axis(Axis::LAST);
    let kept: Array<i32, Shape![unit, 3, unit]> = a.over((Ax::<0>, Axis::LAST)).keepdims().sum();
    let pairs: Array<i32, Shape![_, 3, 2]> = stack![Axis::LAST, sums, sums];
    let turned: ArrayView<i32, Shape![4, _, 3]> = a.view().permuted((Axis::LAST, Ax::<0>, Ax::<1>));
    assert_eq!((pairs[[1, 2, 1]], kept[[0, 0, 0]], turned[[3, 0, 1]]), (86, 60, 7));
}

#[test]
fn a_reduction_over_it_broadcasts_back_in_generic_code() {
    fn gaps<S: Shape>(x: Array<i32, S>) -> Array<i32, S> {
        let peaks = x.over(Axis::LAST).keepdims().max().unwrap();
        let mut below: Array<i32, S> = &x - &peaks;
        assert_eq!(-&below, &peaks - &x);
        assert_eq!(x.equal(&peaks), below.equal(0));
        below -= below.over(Axis::LAST).keepdims().min().unwrap();
        below
    }
    fn by_extent<M: Extent, N: Extent>(x: Array<i32, Rank<2, M, N>>) -> Array<i32, Rank<1, M>> {
        gaps(x).sum_axis(Axis::LAST)
    }
    let (x, expected) = (array![[1, 4], [7, 5]], array![[0, 3], [2, 0]]);
    assert_eq!(gaps(x), expected);
    assert_eq!(gaps(x.into_dyn()), expected);
    assert_eq!(gaps(x.loosen::<Shape![box 2, _]>()), expected);
    assert_eq!(by_extent(x), array![3, 2]);
}

#[test]
fn rank_0_has_none() {
    assert_eq!(panic_message(|| arr0(1).sum_axis(Axis::LAST)), "sum_axis: shape [] has no last axis");
}
