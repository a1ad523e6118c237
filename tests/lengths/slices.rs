use crate::meter::allocations;
use crate::support::counting;
use crate::support::panic_message;
use rankwise::prelude::*;
use rankwise::{Extent, Rank, Vector};

const START: usize = 2;
const END: usize = 5;
const BACK: isize = -2;

/// Slices ten numbers under each kind of extent, given the type of the result for each and the numbers kept.
macro_rules! check {
    ([$($entry:tt)*] => [$($fixed:tt)*] [$($boxed:tt)*] [$($open:tt)*] $expected:expr) => {{
        let (ten, expected): (_, &[i32]) = (counting(shape![10]), &$expected);
        let fixed: ArrayView<i32, Shape![$($fixed)*]> = ten.slice(s![const $($entry)*]);
        let boxed: ArrayView<i32, Shape![$($boxed)*]> = ten.boxed().slice_move(s![const $($entry)*]);
        let open: ArrayView<i32, Shape![$($open)*]> = ten.view().loosen::<Shape![_]>().slice_move(s![const $($entry)*]);
        assert_eq!([fixed.to_vec(), boxed.to_vec(), open.to_vec()], [expected; 3]);
    }};
}

#[test]
fn a_stated_range_has_a_fixed_length_on_any_axis() {
    check!([0..3] => [3] [3] [3] [0, 1, 2]);
    check!([2..=5] => [4] [4] [4] [2, 3, 4, 5]);
    check!([..2] => [2] [2] [2] [0, 1]);
    check!([..=0] => [1] [1] [1] [0]);
    check!([0..8;3] => [3] [3] [3] [0, 3, 6]);
    check!([1..6;-2] => [3] [3] [3] [5, 3, 1]);
    check!([10..10] => [0] [0] [0] []);
    check!([-3..] => [3] [3] [3] [7, 8, 9]);
    check!([-4..=-3] => [2] [2] [2] [6, 7]);
    check!([-2..=-1] => [2] [2] [2] [8, 9]);
    check!([START..END] => [3] [3] [3] [2, 3, 4]);
    check!([0..START] => [2] [2] [2] [0, 1]);
    check!([..END;START] => [3] [3] [3] [0, 2, 4]);
    check!([{ START + 1 }..{ 2 * START }] => [1] [1] [1] [3]);
    check!([END - 1..self::END + 1] => [2] [2] [2] [4, 5]);
}

#[test]
fn any_other_range_has_a_fixed_length_if_its_axis_has() {
    check!([1..-1] => [8] [box 8] [_] [1, 2, 3, 4, 5, 6, 7, 8]);
    check!([7..] => [3] [box 3] [_] [7, 8, 9]);
    check!([10..] => [0] [box 0] [_] []);
    check!([..-8] => [2] [box 2] [_] [0, 1]);
    check!([..=-9] => [2] [box 2] [_] [0, 1]);
    check!([END..BACK] => [3] [box 3] [_] [5, 6, 7]);
    check!([..(BACK);4] => [2] [box 2] [_] [0, 4]);
    check!([..;3] => [4] [box 4] [_] [0, 3, 6, 9]);
    check!([1..;-4] => [3] [box 3] [_] [9, 5, 1]);
    check!([-7..5] => [2] [box 2] [_] [3, 4]);
    check!([..;-1] => [10] [box 10] [_] [9, 8, 7, 6, 5, 4, 3, 2, 1, 0]);
}

#[test]
fn a_const_index_drops_its_axis() {
    check!([7] => [] [] [] [7]);
    check!([-10] => [] [] [] [0]);
    check!([START] => [] [] [] [2]);
    check!([{ END + 4 }] => [] [] [] [9]);
}

#[test]
fn a_computed_length_is_fixed_up_to_2048() {
    let second = counting(shape![box 44100]);
    let tail: ArrayView<i32, Shape![box 2048]> = second.slice(s![const 42052..]);
    let longer: ArrayView<i32, Shape![_]> = second.slice(s![const 42051..]);
    let coarse: ArrayView<i32, Shape![box 441]> = second.slice(s![const ..;100]);
    let stated: ArrayView<i32, Shape![30011]> = second.slice(s![const 1..30012]);
    assert_eq!((tail[0], longer.len(), coarse[440], stated[30010]), (42052, 2049, 44000, 30011));
}

#[test]
fn const_entries_mix_with_the_others_in_every_method() {
    let (mut cube, row) = (counting(shape![3, 4, 5]), 1);
    let part: ArrayView<i32, Shape![unit, _, 2]> = cube.slice(s![const -1, NewAxis, row..3, const 1..-2,]);
    assert_eq!(part, array![[[46, 47], [51, 52]]]);
    let inner = s![const 1..-1, const 1..-1, 0];
    assert_eq!(cube.slice(inner), array![[25, 30]]);
    assert_eq!(cube.view().into_dyn().try_slice(&inner).unwrap(), array![[25, 30]]);

    let (mut left, right) = cube.multi_slice_mut((s![0, .., const ..2], s![0, .., const 3..]));
    left += &right;
    let owned: Array<i32, Shape![2]> = cube.slice_move(s![const 0, const 3, const ..2]);
    assert_eq!(owned, array![15 + 18, 16 + 19]);
}

#[test]
fn generic_code_needs_no_bound() {
    fn head<const N: usize, const K: usize>(x: Vector<i32, N>) -> (Vector<i32, K>, i32) {
        (x.slice(s![const ..;-1]).slice(s![const 0..K]).to_owned(), x.slice(s![const K]).sum())
    }
    fn ends<N: Extent>(x: ArrayView<i32, Rank<1, N>>) -> Vector<i32, 2> {
        x.slice(s![const ..2]) + x.slice(s![const -2..])
    }
    assert_eq!(head(array![1, 2, 3]), (array![3, 2], 3));
    assert_eq!(ends(aview1(&[1, 2, 30, 40])), array![31, 42]);
}

#[test]
fn a_stencil_on_a_fixed_grid_does_not_allocate() {
    let u = array![1, 4, 9, 16, 25];
    let second = || u.slice(s![const 2..]) - u.slice(s![const 1..-1]) * 2 + u.slice(s![const ..-2]);
    assert_eq!((second(), allocations(second)), (array![2, 2, 2], 0));
}

#[test]
fn a_run_time_axis_is_checked_at_run_time() {
    let short = Array1::<i32>::zeros(2);
    let message = panic_message(|| short.slice(s![const 0..3]));
    assert_eq!(message, "slice: range 0..3 is out of bounds for axis 0 of shape [2]");
    assert!(short.try_slice(s![const -3..]).is_err());
}
