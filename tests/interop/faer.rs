use crate::support::{for_seeds, random_lens, scrambled};
use faer::{Col, ColMut, ColRef, Mat, MatMut, MatRef, Row, RowRef};
use rankwise::prelude::*;

fn random_matrix(rng: &mut fastrand::Rng) -> Array2<f64> {
    let lens = random_lens(rng, 2);
    scrambled(rng, &lens, |rng| rng.i8(..).into()).into_dimensionality().unwrap()
}

fn by_index(theirs: MatRef<'_, f64>) -> Array2<f64> {
    Array::from_shape_fn(theirs.shape(), |index| theirs[index])
}

#[test]
fn views_of_any_layout_cross_without_a_copy() {
    for_seeds(300, |rng| {
        let mut ours = random_matrix(rng);
        let (old, theirs) = (ours.clone(), MatRef::from(ours.view()));
        let back = ArrayView2::from(theirs);
        assert!(by_index(theirs) == old && back == old);
        assert!(ours.is_empty() || [theirs.as_ptr(), back.as_ptr()] == [ours.as_ptr(); 2]);
        assert_eq!(by_index((theirs * theirs.transpose()).as_ref()), old.dot(old.t()));

        ArrayViewMut2::from(MatMut::from(ours.view_mut()).reverse_rows_mut()).assign(&old);
        assert_eq!(ours, old.slice(s![..;-1, ..]));
    });
}

#[test]
fn vectors_fixed_shapes_and_broadcasts_cross() {
    let mut a = array![[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]];
    let column = ColRef::from(a.slice(s![..;-1, 1]));
    assert!(column.iter().eq(&[5.0, 2.0]) && ArrayView1::from(column) == array![5.0, 2.0]);
    assert_eq!(ArrayView1::from(RowRef::from(a.row(1))), array![4.0, 5.0, 6.0]);
    let repeated = by_index(a.row(0).broadcast((2, 3)).unwrap().into());
    assert_eq!(repeated, array![[1.0, 2.0, 3.0], [1.0, 2.0, 3.0]]);
    assert_eq!(ArrayView2::from(MatRef::from_repeated_ref(&7.0, 1, 2)), array![[7.0, 7.0]]);

    ColMut::from(a.column_mut(2)).fill(0.0);
    assert_eq!(a, array![[1.0, 2.0, 0.0], [4.0, 5.0, 0.0]]);
}

#[test]
fn owned_arrays_cross_whatever_the_padding() {
    for_seeds(100, |rng| {
        let ours = random_matrix(rng);
        let expected = -&ours;
        let mut theirs = Mat::from(ours);
        ArrayViewMut2::from(&mut theirs).mapv_inplace(|element| -element);
        assert_eq!(by_index(theirs.as_ref()), expected);
        assert_eq!(Array2::from(theirs), expected);
    });
    assert_eq!(Array1::from(Col::from(array![1.0, 2.0])), array![1.0, 2.0]);
    assert_eq!(Array1::from(Row::from(array![1.0, 2.0])), array![1.0, 2.0]);
}

#[test]
fn shared_views_cross_with_strides_that_overlap_or_interleave() {
    let buffer: Vec<f64> = (0..200).map(f64::from).collect();
    for strides in (0..81).map(|case| [case % 9 - 4, case / 9 - 4]) {
        let ours = ArrayView::from_shape_strides((20, 18), strides, &buffer).unwrap();
        let theirs = MatRef::from(ours);
        assert_eq!(by_index(theirs.to_owned().as_ref()), ours);
        assert_eq!(by_index((theirs.transpose() * theirs).as_ref()), ours.t().dot(ours));
        assert_eq!(theirs.sum(), ours.sum());
    }
}

#[test]
fn a_mutable_view_is_refused_just_when_it_repeats_an_element() {
    for (rows, columns, gap) in (0..48).map(|case| (1 + case % 4, 1 + case / 4 % 4, case / 16)) {
        let mut buffer = [0.0; 40];
        // faer 0.24 swaps these strides.
        let theirs = MatMut::from_row_major_slice_with_stride_mut(&mut buffer, rows, columns, columns + gap);
        let places = Array::from_shape_fn((rows, columns), |(i, j)| theirs.as_ref().ptr_at(i, j));
        let distinct = places.iter().collect::<std::collections::HashSet<_>>().len() == places.len();
        let import = std::panic::AssertUnwindSafe(|| ArrayViewMut2::from(theirs).len());
        assert_eq!(std::panic::catch_unwind(import).is_ok(), distinct, "{rows} {columns} {gap}");
    }
}
