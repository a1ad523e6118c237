use crate::support::{assert_same, for_seeds, random_lens, random_pair, scrambled, twin};
use ndarray as nd;
use rankwise::{ErrorKind, prelude::*};

#[test]
fn views_of_any_layout_cross_without_a_copy() {
    for_seeds(300, |rng| {
        let rank = rng.usize(..5);
        let lens = random_lens(rng, rank);
        let (mut ours, expected) = random_pair(rng, &lens);
        let theirs = nd::ArrayViewD::from(ours.view());
        let back = ArrayViewD::try_from(theirs.view()).unwrap();
        assert_eq!(theirs, expected);
        assert_same(&back, &expected);
        assert!(ours.is_empty() || [theirs.as_ptr(), back.as_ptr()] == [ours.as_ptr(); 2]);

        let mut theirs = nd::ArrayViewMutD::from(ours.view_mut());
        theirs += 1;
        ArrayViewMutD::try_from(theirs).unwrap().mapv_inplace(|element| 2 * element);
        assert_same(&ours, &((expected + 1) * 2));
    });
}

#[test]
fn owned_arrays_of_any_layout_keep_their_buffer() {
    for_seeds(300, |rng| {
        let rank = rng.usize(..5);
        let lens = random_lens(rng, rank);
        let mut same_rng = rng.clone();
        let ours = scrambled(rng, &lens, |rng| rng.u32(..).to_string());
        let (_, offset) = scrambled(&mut same_rng, &lens, |rng| rng.u32(..)).into_raw_vec_and_offset();
        let (expected, start) = (twin(&ours), offset.map(|offset| ours.as_ptr().wrapping_sub(offset)));

        let theirs = nd::ArrayD::from(ours);
        assert_eq!(theirs, expected);
        let back = ArrayD::try_from(theirs).unwrap();
        assert_same(&back, &expected);
        let (buffer, _) = back.into_raw_vec_and_offset();
        assert!(start.is_none_or(|start| start == buffer.as_ptr()));
    });
}

#[test]
fn an_array_that_ndarray_sliced_arrives_whole() {
    let theirs =
        nd::Array::from_shape_fn((4, 5), |(i, j)| format!("{i}{j}")).slice_move(nd::s![1..;-2, 2..4]);
    assert_eq!(Array2::from(theirs), array![["32", "33"], ["12", "13"]]);
    let mut empty = nd::Array2::<i32>::zeros((4, 5));
    assert_eq!(ArrayViewMut2::from(empty.slice_mut(nd::s![..;-1, 5..])).dim(), (4, 0));
}

#[test]
fn fixed_ranks_and_broadcasts_cross() {
    let fixed = array![[1, 2, 3], [4, 5, 6]];
    assert_eq!(nd::ArrayView2::from(fixed.t()), nd::array![[1, 4], [2, 5], [3, 6]]);
    assert_eq!(nd::Array2::from(fixed), nd::array![[1, 2, 3], [4, 5, 6]]);
    assert_eq!(Array0::from(nd::Array0::from(Array::from_elem((), 7))).into_scalar(), 7);

    let row = fixed.row(1);
    let repeated = nd::ArrayView2::from(row.broadcast((2, 3)).unwrap());
    assert_eq!(repeated.strides(), [0, 1]);
    let back = ArrayView::from(repeated).into_dimensionality::<Shape![_, 3]>().unwrap();
    assert_eq!(back, array![[4, 5, 6], [4, 5, 6]]);
}

#[test]
fn too_many_axes_are_an_error() {
    let theirs = nd::ArrayD::<i32>::zeros(vec![1; 33]);
    assert_eq!(ArrayViewD::try_from(theirs.view()).unwrap_err().kind(), ErrorKind::TooManyAxes);
    assert_eq!(ArrayD::try_from(theirs).unwrap_err().kind(), ErrorKind::TooManyAxes);
}

#[test]
fn the_fallible_export_takes_every_mutable_view_that_slicing_can_make() {
    for_seeds(300, |rng| {
        let rank = rng.usize(..5);
        let lens = random_lens(rng, rank);
        let (mut ours, expected) = random_pair(rng, &lens);
        assert_eq!(ours.view_mut().try_into_ndarray::<nd::IxDyn>().unwrap(), expected);
    });
}

#[test]
fn shared_views_cross_with_strides_that_overlap_or_interleave() {
    let buffer: Vec<i64> = (0..40).map(|n| n * n).collect();
    for strides in (0..81).map(|case| [case % 9 - 4, case / 9 - 4]) {
        let ours = ArrayView::from_shape_strides((4, 3), strides, &buffer).unwrap();
        let theirs = nd::ArrayView2::from(ours);
        assert_eq!(Array2::from(theirs.to_owned()), ours);
        assert_eq!(Array2::from(theirs.t().dot(&theirs)), ours.t().dot(ours));
        assert!(theirs.sum() == ours.sum() && theirs.flatten().iter().eq(ours.iter()));
    }
}
