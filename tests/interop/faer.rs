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
