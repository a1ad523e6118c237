use crate::support::panic_message;
use rankwise::prelude::*;
use rankwise::{Boxed, Dyn, DynRank, ErrorKind, Fixed, Rank, ShapeError, Unit};

#[test]
fn shape_macros_agree_on_every_kind_of_entry() {
    const THREE: usize = 3;
    let n = 7;
    let shape: Rank<5, Fixed<2>, Dyn, Fixed<3>, Boxed<1080>, Unit> =
        shape![2, n, const THREE, box 1080, unit];
    let same: Shape![2, _, THREE, box 1080, unit] = shape;
    assert_eq!(same.lens(), [2, 7, 3, 1080, 1]);
    let computed: Shape![_, { THREE * 2 }] = shape![n + 1, const THREE * 2];
    assert_eq!(computed.lens(), [8, 6]);
    assert_eq!(shape![].size_checked(), Some(1));
}

#[test]
fn every_shape_value_gives_its_rank() {
    assert_eq!(Array0::<u8>::zeros(()).len(), 1);
    assert_eq!(Array1::<u8>::zeros(4).dim(), 4);
    assert_eq!(Array2::<u8>::zeros([2, 3]).dim(), (2, 3));
    assert_eq!(Array::<u8, Rank<8>>::zeros((1, 2, 1, 2, 1, 2, 1, 2)).len(), 16);
    assert_eq!(ArrayD::<u8>::zeros(vec![1; 32]).ndim(), 32);
    assert_eq!(ArrayD::<u8>::zeros((&[2, 3][..], Order::F)).strides(), [1, 2]);
}

#[test]
fn rank_past_the_limit_is_an_error() {
    let error = ArrayD::from_shape_vec(vec![1; DynRank::MAX_RANK + 1], vec![0]).unwrap_err();
    assert_eq!(error.to_string(), "from_shape_vec: 33 axes are more than the limit of 32");
}

#[test]
fn column_major_order_counts_down_the_columns() {
    let expected = array![[1, 3, 5], [2, 4, 6]];
    assert_eq!(Array::from_shape_vec(((2, 3), Order::F), (1..=6).collect()).unwrap(), expected);
    assert_eq!(Array::from_shape_vec((shape![2, 3], Order::F), (1..=6).collect()).unwrap(), expected);
    assert_eq!(Array::from_shape_iter((shape![2, 3], Order::F), 1..=6).unwrap(), expected);
    assert_eq!(Array::from_shape_fn(((2, 3), Order::F), |(i, j)| 1 + i + 2 * j), expected);
    assert_eq!(Array::from_shape_fn((shape![2, 3], Order::F), |(i, j)| 1 + i + 2 * j), expected);
}

#[test]
fn empty_column_major_array_never_calls_the_closure() {
    let empty = Array2::<u8>::from_shape_fn(((0, 1), Order::F), |_| panic!("called"));
    assert_eq!(empty.shape(), [0, 1]);
}

#[test]
fn wrong_count_names_the_shape_and_both_counts() {
    let error = Array::from_shape_vec((2, 3), vec![0; 5]).unwrap_err();
    assert_eq!(error.to_string(), "from_shape_vec: shape [2, 3] needs 6 elements, but got 5");
    assert_eq!(error.kind(), ErrorKind::IncompatibleShape);
    assert!(ArrayView::from_shape((2, 3), &[0; 7]).is_err());
    assert!(Array::from_shape_iter((2, 3), 0..).unwrap_err().to_string().ends_with("but got more"));
    assert!(
        Array::from_shape_iter((2, 3), (0..9).filter(|n| n % 2 == 0))
            .unwrap_err()
            .to_string()
            .ends_with("got 5")
    );
}

#[test]
fn product_that_wraps_to_the_count_is_refused() {
    let error = Array::from_shape_vec((3, 7, 29, 36760123, 823996703), vec![0; 5]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::Overflow);
    assert!(error.to_string().contains("[3, 7, 29, 36760123, 823996703]"));
    assert!(ArrayView::<u8, _>::from_shape((0, usize::MAX, 2), &[]).is_err());
    assert!(panic_message(|| Array2::<u64>::zeros((usize::MAX / 8, 1))).contains("too large"));
}

#[test]
fn strides_may_be_negative_or_zero_in_a_shared_view() {
    let data = [0, 1, 2, 3, 4, 5];
    assert_eq!(ArrayView::from_shape_strides((2, 3), [-3, 1], &data).unwrap(), array![[3, 4, 5], [0, 1, 2]]);
    assert_eq!(ArrayView::from_shape_strides((2, 2), [0, -2], &data).unwrap(), array![[2, 0], [2, 0]]);
    assert_eq!(ArrayView::from_shape_strides((1, 2), [isize::MIN, 1], &data).unwrap(), array![[0, 1]]);
}

#[test]
fn strides_that_leave_the_slice_are_refused() {
    let error = ArrayView::from_shape_strides((2, 3), [4, 1], &[0; 6]).unwrap_err();
    assert_eq!(error.kind(), ErrorKind::OutOfBounds);
    assert!(
        error.to_string().ends_with("shape [2, 3] with strides [4, 1] reaches past a slice of 6 elements")
    );
    assert!(ArrayView::from_shape_strides((3, 3), [isize::MAX, isize::MIN], &[0; 6]).is_err());
    assert!(ArrayView::from_shape_strides((2, 3), [1], &[0; 6]).is_err());
}

#[test]
fn mutable_view_refuses_aliasing_unless_it_is_empty() {
    let mut data = [0; 6];
    let kind = |result: Result<ArrayViewMut2<i32>, ShapeError>| result.err().map(|error| error.kind());
    assert_eq!(kind(ArrayViewMut::from_shape_strides((1, 2), [0, 0], &mut data)), Some(ErrorKind::Aliasing));
    assert_eq!(kind(ArrayViewMut::from_shape_strides((2, 3), [2, 1], &mut data)), Some(ErrorKind::Aliasing));
    assert_eq!(kind(ArrayViewMut::from_shape_strides((1, 0), [0, 0], &mut data)), None);
    assert_eq!(kind(ArrayViewMut::from_shape_strides((2, 3), [-1, 2], &mut data)), None);
}

#[test]
fn run_time_broadcast_error_names_both_shapes() {
    let error = Array1::<u8>::zeros(3).broadcast((2, 5)).unwrap_err();
    assert_eq!(error.to_string(), "broadcast: cannot stretch shape [3] to [2, 5]");
    assert_eq!(array![1].broadcast((usize::MAX, 2)).unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn conversion_checks_what_the_type_adds() {
    let a = Array2::<u8>::zeros((4, 3));
    assert_eq!(a.view().into_dimensionality::<Shape![4, 3]>().unwrap().shape(), [4, 3]);
    let error = a.into_dyn().into_dimensionality::<Shape![_, 2]>().unwrap_err();
    assert_eq!(error.to_string(), "into_dimensionality: shape [4, 3] does not fit the type's [_, 2]");
}

#[test]
fn error_is_small_and_cuts_off_what_it_cannot_hold() {
    assert!(size_of::<ShapeError>() < 128);
    let error = ArrayD::from_shape_vec(vec![usize::MAX; 30], vec![0]).unwrap_err();
    assert!(error.to_string().ends_with("… is too large: its size overflows `isize`"), "{error}");
}
