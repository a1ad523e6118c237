//! Where ported code meets typed code, and what the additions for porting must leave as it was.

use rankwise::compat::{self, ShapeBuilder};
use rankwise::prelude::*;
use rankwise::rules::IndexList;
use rankwise::{ArrayLike, DynRank, ErrorKind, Rank};

#[test]
fn only_a_constructor_over_memory_takes_strides() {
    let error = array![1, 2, 3, 4].to_shape((2, 2).strides((1, 2))).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::InvalidArgument);
    assert!(error.to_string().starts_with("to_shape: only `from_shape`"), "{error}");
    assert!(ArrayView::from_shape(vec![2, 2].strides(vec![1]), &[0; 4]).is_err());
}

#[test]
fn the_ported_macros_forget_fixed_lengths() {
    let fixed = array![[1, 2, 3], [4, 5, 6]];
    let part: ArrayView3<i32> = fixed.slice(compat::s![.., NewAxis, 1..]);
    assert_eq!(part, compat::array![[[2, 3]], [[5, 6]]]);
}

#[test]
fn a_run_time_slice_can_replace_every_axis() {
    use compat::{SliceInfo, SliceInfoElem};

    let mut entries = [[SliceInfoElem::Index(0); 32], [SliceInfoElem::NewAxis; 32]].concat();
    let longest = SliceInfo::<_, DynRank, DynRank>::try_from(&entries[..]).unwrap();
    let a = ArrayD::from_elem(vec![1; 32], 7);
    assert_eq!(a.slice(longest), a);
    entries.push(SliceInfoElem::NewAxis);
    let error = SliceInfo::<_, DynRank, DynRank>::try_from(entries).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::TooManyAxes);
}

#[test]
fn shapes_count_and_compare() {
    assert_eq!((shape![2, 3].size(), shape![box 4, 0].size(), Rank::<0>::default().size()), (6, 0, 1));
    assert!(std::panic::catch_unwind(|| compat::Ix2(usize::MAX, 2).size()).is_err());
    assert!([2, 3] == shape![2, 3] && [2, 4] != compat::Ix2(2, 3) && [2] != compat::IxDyn(&[2, 3]));
    // The right side is still inferred.
    assert!(compat::Ix2(2, 3) == Shape::from_lens(&[2, 3]).unwrap());
    assert!(compat::IxDyn(&[0]) == Default::default());
}

#[test]
fn arithmetic_on_shapes_never_wraps_or_drops_an_axis() {
    use compat::{Ix2, IxDyn};

    let message = |run: fn()| *std::panic::catch_unwind(run).unwrap_err().downcast::<String>().unwrap();
    assert_eq!(message(|| _ = Ix2(5, 1) - Ix2(1, 2)), "sub: the result for 1 and 2 does not fit `usize`");
    assert!(message(|| _ = Ix2(1, usize::MAX) + Ix2(1, 1)).starts_with("add: the result"));
    assert!(message(|| _ = Ix2(1, usize::MAX) * 2).starts_with("mul: the result"));
    assert_eq!(message(|| _ = IxDyn(&[2, 3]) + IxDyn(&[1])), "add: [2, 3] and [1] differ in rank");
}

#[test]
fn axes_leave_the_array_free() {
    let mut a = arr2(&[[1, 2], [3, 4]]);
    for axis in a.axes() {
        a.invert_axis(axis.axis);
    }
    assert_eq!(a, array![[4, 3], [2, 1]]);
}

#[test]
fn select_takes_an_empty_list_and_generic_ones() {
    fn by_shape<List: Shape + IndexList>(a: &Array1<i32>, list: impl ArrayLike<usize, Shape = List>) -> i32 {
        a.select(Axis(0), &list).sum() + a.select(Axis(0), list).sum()
    }
    fn by_type<A: ArrayLike<usize, Shape = DynRank>>(a: &Array1<i32>, list: A) -> i32 {
        a.select(Axis(0), list).sum()
    }
    fn unbounded<S>(_: impl ArrayLike<usize, Shape = S>) {}

    let none: Array<i32, Shape![0, 2]> = array![[1, 2]].select(Ax::<0>, &[]);
    assert!(none.is_empty());
    let a = arr1(&[10, 20, 30]);
    assert_eq!((by_shape(&a, [2, 0]), by_type(&a, array![1].into_dyn())), (80, 20));
    unbounded(array![0]);
}

mod with_both_traits {
    use rankwise::compat::prelude::*;
    use rankwise::stats::{EmptyInput, SummaryStatisticsExt};

    #[test]
    fn an_explicit_import_chooses_the_statistics_that_return_results() {
        assert_eq!((array![1.0, 3.0].mean(), Array1::<f64>::zeros(0).var(0.0)), (Ok(2.0), Err(EmptyInput)));
    }
}
