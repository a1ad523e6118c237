use crate::support::*;
use rankwise::ErrorKind;
use rankwise::prelude::*;
use std::cell::Cell;
use std::rc::Rc;

#[test]
fn appends_on_any_layout_match_ndarray() {
    for_seeds(1000, |rng| {
        let rank = rng.usize(1..5);
        let lens = random_lens(rng, rank);
        let mut ours = scrambled(rng, &lens, |rng| rng.u8(..).to_string());
        let mut theirs = twin(&ours);
        for _ in 0..3 {
            let (axis, mut lens) = (rng.usize(..rank), ours.shape().to_vec());
            lens[axis] = rng.usize(..3);
            let part = scrambled(rng, &lens, |rng| rng.u8(..).to_string());
            if lens[axis] == 1 {
                ours.push(Axis(axis), part.index_axis(Axis(axis), 0)).unwrap();
            } else {
                ours.append(Axis(axis), &part).unwrap();
            }
            theirs = ndarray::concatenate(ndarray::Axis(axis), &[theirs.view(), twin(&part).view()]).unwrap();
            assert_same(&ours, &theirs);
        }
    });
}

#[test]
fn plain_elements_are_pushed_in_place_along_changing_axes() {
    for_seeds(200, |rng| {
        let (mut ours, mut theirs) = random_pair(rng, &[2, 1, 2]);
        let mut axis = 0;
        for _ in 0..12 {
            axis = if rng.u8(..4) == 0 { rng.usize(..3) } else { axis };
            let mut lens = ours.shape().to_vec();
            lens.remove(axis);
            let (part, their_part) = random_pair(rng, &lens);
            ours.push(Axis(axis), part.as_standard_layout()).unwrap();
            theirs.push(ndarray::Axis(axis), their_part.view()).unwrap();
            if rng.u8(..8) == 0 {
                ours.invert_axis(Axis(2));
                theirs.invert_axis(ndarray::Axis(2));
            }
            assert_same(&ours, &theirs);
        }
    });
}

#[test]
fn reversed_row_can_be_appended_to() {
    let mut a = array![[0, 1, 2, 3]].loosen::<Shape![_, 4]>();
    a.invert_axis(Ax::<1>);
    a.push_row(&array![4, 5, 6, 7]).unwrap();
    assert_eq!(a, array![[3, 2, 1, 0], [4, 5, 6, 7]]);
}

#[test]
fn reserved_columns_are_pushed_without_moving() {
    let mut a = Array2::<usize>::zeros((3, 2));
    a.reserve_columns(100).unwrap();
    let address = a.as_ptr();
    (0..100).for_each(|n| a.push_column(&[n, n + 1, n + 2]).unwrap());
    assert_eq!((a.as_ptr(), a.dim(), a[[2, 101]]), (address, (3, 102), 101));
}

#[test]
fn bad_growth_is_an_error_and_changes_nothing() {
    let mut a = array![[1, 2]].loosen::<Shape![_, 2]>();
    let error = a.push_row(&vec![1, 2, 3]).unwrap_err();
    assert_eq!(error.to_string(), "push_row: cannot grow shape [1, 2] along axis 0 by shape [3]");
    assert_eq!(a.push(Axis(1), &[3]).unwrap_err().kind(), ErrorKind::FixedAxis);
    assert_eq!(a.push(Axis(2), &[3]).unwrap_err().kind(), ErrorKind::OutOfBounds);
    assert_eq!(a.append(Axis(0), ArrayD::zeros(vec![2])).unwrap_err().kind(), ErrorKind::IncompatibleShape);
    assert_eq!(a.reserve_rows(usize::MAX).unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!(array![[1]].append(Axis(0), &[[2]]).unwrap_err().kind(), ErrorKind::FixedAxis);
    assert_eq!(a, array![[1, 2]]);
}

#[test]
fn panicking_clone_leaves_the_array_as_it_was() {
    struct Fragile(u8, Rc<Cell<u8>>);
    impl Clone for Fragile {
        fn clone(&self) -> Self {
            self.1.set(self.1.get() + 1);
            assert!(self.1.get() < 3, "third clone");
            Self(self.0, self.1.clone())
        }
    }
    let clones = Rc::new(Cell::new(0));
    let make =
        |first: u8| Array::from_shape_fn((2, 2), |(i, j)| Fragile(first + (2 * i + j) as u8, clones.clone()));
    let (mut a, part) = (make(0), make(10));
    assert_eq!(panic_message(|| a.append(Axis(1), &part)), "third clone");
    assert_eq!(a.map(|element| element.0), array![[0, 1], [2, 3]]);
    assert_eq!(Rc::strong_count(&clones), 9);
    drop((a, part));
    assert_eq!(Rc::strong_count(&clones), 1);
}
