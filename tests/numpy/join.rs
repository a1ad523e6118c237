use crate::message;
use crate::support::{assert_same, for_seeds, panic_message, random_lens, scrambled, twin};
use rankwise::{ErrorKind, prelude::*};

/// Joins integers, and strings, which are written in another order.
fn check(parts: &[ArrayD<i64>], axis: usize, is_stack: bool) {
    let twins: Vec<_> = parts.iter().map(twin).collect();
    let views: Vec<_> = twins.iter().map(|twin| twin.view()).collect();
    let rng = &mut fastrand::Rng::with_seed(axis as u64);
    let mut words: Vec<_> =
        parts.iter().map(|part| scrambled(rng, part.shape(), |_| String::new())).collect();
    words.iter_mut().zip(parts).for_each(|(words, part)| words.assign(part.map(i64::to_string)));
    let (numbers, words, expected) = if is_stack {
        (stack(Axis(axis), parts), stack(Axis(axis), &words), ndarray::stack(ndarray::Axis(axis), &views))
    } else {
        (
            concatenate(Axis(axis), parts),
            concatenate(Axis(axis), &words),
            ndarray::concatenate(ndarray::Axis(axis), &views),
        )
    };
    let (numbers, expected) = (numbers.unwrap(), expected.unwrap());
    assert!(numbers.is_standard_layout());
    assert_same(&numbers, &expected);
    assert_same(&words.unwrap(), &expected.map(i64::to_string));
}

#[test]
fn stack_agrees_with_ndarray() {
    for_seeds(300, |rng| {
        let rank = rng.usize(..=3);
        let lens = random_lens(rng, rank);
        let parts: Vec<_> = (0..rng.usize(1..4)).map(|_| scrambled(rng, &lens, |rng| rng.i64(..))).collect();
        check(&parts, rng.usize(..=rank), true);
    });
}

#[test]
fn concatenate_agrees_with_ndarray() {
    for_seeds(400, |rng| {
        let rank = rng.usize(1..=4);
        let (mut lens, axis) = (random_lens(rng, rank), rng.usize(..rank));
        let part = |_| {
            lens[axis] = [0, 1, 2, 3, 17][rng.usize(..5)];
            scrambled(rng, &lens, |rng| rng.i64(..))
        };
        let parts: Vec<_> = (0..1 + rank % 3).map(part).collect();
        check(&parts, axis, false);
    });
}

#[test]
fn stacking_keeps_every_known_length() {
    let (a, b) = (array![[1, 2, 3]], array![[4, 5, 6]]);
    let fixed: Array<i32, Shape![1, 3, 2]> = stack(Ax::<2>, [&a, &b]).unwrap();
    assert_eq!(fixed, array![[[1, 4], [2, 5], [3, 6]]]);
    let counted: Array<i32, Shape![_, 1, 3]> = stack(Ax::<0>, vec![a, b]).unwrap();
    let loose: Array3<i32> = stack(Axis(0), [a.view(), b.view()]).unwrap();
    assert_eq!(counted, loose);
    let merged: Array<i32, Shape![3, 1, 3]> = stack![Ax::<0>, a.into_dyn(), b, a.loosen::<Shape![_, _]>(),];
    assert_eq!(merged, array![[[1, 2, 3]], [[4, 5, 6]], [[1, 2, 3]]]);
    assert_eq!(stack![Ax::<0>, arr0(1), arr0(2)], array![1, 2]);
    assert_eq!(stack![Ax::<0>, array![1, 2].broadcast(shape![2, 2]).unwrap()], array![[[1, 2], [1, 2]]]);
}

#[test]
fn concatenating_keeps_every_known_length() {
    let (a, b) = (array![[1, 2], [3, 4]], array![[5, 6]]);
    let open: Array<i32, Shape![_, 2]> = concatenate![Ax::<0>, a.loosen::<Shape![_, _]>(), b];
    let boxed: Array<i32, Shape![box 3, 2]> = concatenate![Ax::<0>, a, b => box 3];
    let loose: Array2<i32> = concatenate![Axis(0), a, b,];
    assert_eq!(open, array![[1, 2], [3, 4], [5, 6]]);
    assert!(open == boxed && open == loose);
    let wide: Array<i32, Shape![2, 4]> =
        concatenate![Ax::<1>, b.t(), a, array![7, 8].insert_axis(Ax::<1>) => 4];
    assert_eq!(wide, array![[5, 1, 2, 7], [6, 3, 4, 8]]);
}

#[test]
fn generic_code_can_join() {
    fn both<S: Shape>(a: ArrayView<i32, S>) -> (Array<i32, S::Larger>, Array<i32, S::Loose>) {
        assert_eq!(stack![Axis(0), a, a], stack(Axis(0), [a, a]).unwrap());
        assert_eq!(concatenate![Axis(0), a, a, a], concatenate(Axis(0), [a; 3]).unwrap());
        (stack![Axis(0), a, -a], concatenate![Axis(0), a, -a])
    }
    fn homogeneous<const N: usize>(points: Array<i32, Shape![N, 2]>) -> Array<i32, Shape![N, 3]> {
        concatenate![Ax::<1>, points, Array::ones(shape![const N, 1]) => 3]
    }
    let (stacked, joined) = both(array![1, 2].view());
    assert_eq!(stacked, array![[1, 2], [-1, -2]]);
    assert_eq!(joined, array![1, 2, -1, -2]);
    assert_eq!(homogeneous(array![[4, 5], [6, 7]]), array![[4, 5, 1], [6, 7, 1]]);
}

#[test]
fn parts_that_do_not_fit_are_named() {
    let (a, b) = (Array2::<u8>::zeros((2, 3)), Array2::<u8>::zeros((2, 4)));
    assert_eq!(message(stack(Axis(0), [&a, &b])), "stack: cannot stack shape [2, 3] with [2, 4]");
    assert_eq!(message(stack(Axis(3), [&a])), "stack: cannot insert an axis at 3 into shape [2, 3]");
    assert_eq!(message(stack(Axis(0), &[&a][..0])), "stack: there must be at least one array");
    assert_eq!(message(concatenate(Axis(0), &[&a][..0])), "concatenate: there must be at least one array");
    assert_eq!(message(concatenate(Axis(2), [&a])), "concatenate: axis 2 is out of range for shape [2, 3]");
    assert_eq!(
        message(concatenate(Axis(0), [&a, &b])),
        "concatenate: cannot join shape [2, 3] and [2, 4] along axis 0"
    );
    let row = a.row(0).into_dyn();
    assert_eq!(panic_message(|| stack![Axis(0), a, row]), "stack: cannot stack shape [2, 3] with [3]");
    assert_eq!(
        panic_message(|| concatenate![Axis(0), a, row]),
        "concatenate: cannot join shape [2, 3] and [3] along axis 0"
    );
    let one = array![0_u8];
    let huge = one.broadcast(isize::MAX as usize).unwrap();
    assert_eq!(concatenate(Axis(0), [huge; 3]).unwrap_err().kind(), ErrorKind::Overflow);
}
