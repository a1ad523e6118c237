use crate::meter::allocations;
use crate::support::counting;
use crate::support::{assert_same, for_seeds, panic_message, random_lens, random_pair};
use rankwise::prelude::*;
use rankwise::{Matrix, Rank};

#[test]
fn a_block_of_one_axis_is_that_range() {
    for_seeds(100, |rng| {
        let lens = random_lens(rng, 3);
        let ((mut ours, theirs), axis, start) = (random_pair(rng, &lens), rng.usize(..3), rng.usize(..4));
        let found = ours.try_block_axis_mut(Axis(axis), start, shape![2]);
        assert_eq!(found.is_ok(), start + 2 <= lens[axis]);
        if let Ok(block) = found {
            assert_same(&block, &theirs.slice_axis(ndarray::Axis(axis), (start..start + 2).into()));
        }
    });
}

#[test]
fn a_block_of_one_axis_keeps_the_other_lengths() {
    fn window<const N: usize, const W: usize>(a: Matrix<i32, 2, N>, start: usize) -> Matrix<i32, 2, W> {
        a.block_axis(Axis::LAST, start, shape![const W]).to_owned()
    }
    let a = counting(shape![2, 4]);
    assert_eq!(window(a, 1), array![[1, 2], [5, 6]]);
    let message = panic_message(|| window::<4, 2>(a, 3));
    assert_eq!(message, "block_axis: range 3..5 is out of bounds for axis 1 of shape [2, 4]");
}

#[test]
fn blocks_are_joined_along_rows_and_then_down() {
    for_seeds(100, |rng| {
        let [top, bottom, left, right] = [(); 4].map(|()| rng.usize(..4));
        let split = rng.usize(..=left + right);
        let [a, b, c, d] =
            [[top, left], [top, right], [bottom, split], [bottom, left + right - split]].map(|lens| {
                let (ours, theirs) = random_pair(rng, &lens);
                (ours.into_dimensionality::<Rank<2>>().unwrap(), theirs)
            });
        let (across, down) = (ndarray::Axis(1), ndarray::Axis(0));
        let expected = ndarray::concatenate![
            down,
            ndarray::concatenate![across, a.1, b.1],
            ndarray::concatenate![across, c.1, d.1]
        ];
        assert_same(&from_blocks![[a.0, b.0], [c.0, d.0]], &expected);
    });
}

#[test]
fn fixed_lengths_add_up() {
    let (a, column, count) = (counting(shape![2, 2]), array![8, 9].insert_axis(Ax::<1>), 1);
    let inline = || -> Matrix<i32, 3, 4> { from_blocks![[a.t(), column, column], [array![[4, 5, 6, 7]]],] };
    assert_eq!((inline(), allocations(inline)), (array![[0, 2, 8, 8], [1, 3, 9, 9], [4, 5, 6, 7]], 0));

    let taller: Array<i32, Shape![_, 4]> = from_blocks![[a, a], [counting(shape![count, 4])]];
    let boxed: Array<i32, Shape![box 2, box 4]> = from_blocks![[a, a.boxed()]];
    let wide = counting(shape![box [1, 1920]]);
    let past_the_table: Array<i32, Shape![box 1, _]> = from_blocks![[wide, wide]];
    assert_eq!((taller.dim(), boxed.dim(), past_the_table.dim()), ((3, 4), (2, 4), (1, 3840)));
}

#[test]
fn run_time_blocks_that_do_not_fit_are_named() {
    let (a, b) = (Array2::<u8>::zeros((2, 3)), Array2::<u8>::zeros((3, 2)));
    let message = panic_message(|| from_blocks![[a, b]]);
    assert_eq!(message, "from_blocks: cannot put a block of height 3 beside one of height 2");
    let message = panic_message(|| from_blocks![[a, a], [b]]);
    assert_eq!(message, "from_blocks: cannot put a row of blocks of width 2 under one of width 6");
}
