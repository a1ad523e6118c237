use crate::message;
use crate::support::{counting, for_seeds, panic_message, scrambled, twin};
use fastrand::Rng;
use rankwise::{Slice, SliceElem, prelude::*};

/// `count` positions of an axis of length `len`, with this step if it fits.
fn some_positions(rng: &mut Rng, len: usize, count: usize, step: isize) -> SliceElem {
    let step = if count.saturating_sub(1) * step.unsigned_abs() < len { step } else { step.signum() };
    let span = if count == 0 { 0 } else { (count - 1) * step.unsigned_abs() + 1 };
    let start = rng.usize(..=len - span);
    SliceElem::Slice(Slice::new(start as isize, Some((start + span) as isize), step))
}

#[test]
fn the_source_is_as_if_read_first() {
    for_seeds(3000, |rng| {
        let longest = [70, 70, 24, 6][rng.usize(..4)];
        let lens: Vec<usize> =
            (0..rng.usize(1..=2 + usize::from(longest == 6))).map(|_| rng.usize(1..longest)).collect();
        let mut array = scrambled(rng, &lens, |rng| rng.i32(..));
        let (mut source, mut destination, is_shift) = (vec![], vec![], rng.bool());
        for &len in &lens {
            if rng.u8(..8) == 0 {
                source.push(SliceElem::Index(rng.isize(-(len as isize)..len as isize)));
                destination.push(SliceElem::Index(rng.isize(..len as isize).rem_euclid(len as isize)));
                continue;
            }
            let count = rng.usize(..=len).max(rng.usize(..=len));
            let steps = [(); 2].map(|()| [1, 1, 1, -1, 2, -3][rng.usize(..6)]);
            let read = if !is_shift && rng.u8(..5) == 0 { 1 } else { count };
            source.push(some_positions(rng, len, read, steps[0]));
            destination.push(some_positions(rng, len, count, steps[usize::from(!is_shift)]));
        }
        let mut expected = array.to_owned();
        expected.slice_mut(&destination).assign(array.slice(&source));
        array.copy_within(&source, &destination);
        assert_eq!(twin(&array), twin(&expected));
    });
}

#[test]
fn rows_and_columns_cross_as_in_numpy() {
    let mut a = counting(shape![3, 3]);
    a.copy_within(s![0, ..], s![.., 1]);
    assert_eq!(a, array![[0, 0, 2], [3, 1, 5], [6, 2, 8]]);
    a.copy_within(s![.., 2, NewAxis], s![..;-1, const 1..]);
    assert_eq!(a, array![[0, 8, 8], [3, 5, 5], [6, 2, 2]]);
    a.copy_within(s![1, 0], s![1.., ..]);
    assert_eq!(a, array![[0, 8, 8], [3, 3, 3], [3, 3, 3]]);
}

#[test]
fn a_shared_array_is_copied_first_and_a_mistake_changes_nothing() {
    let original = array![1, 2, 3].into_shared();
    let mut a = original.clone();
    a.copy_within(s![..;-1], s![..]);
    assert_eq!(message(a.try_copy_within(s![..2], s![..])), "copy_within: cannot stretch shape [2] to [3]");
    assert!(
        panic_message(|| a.copy_within(s![0], s![3])).starts_with("copy_within: index 3 is out of bounds")
    );
    assert_eq!((original.to_vec(), a.to_vec()), (vec![1, 2, 3], vec![3, 2, 1]));
}
