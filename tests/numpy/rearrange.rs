use crate::support::{assert_same, panic_message};
use crate::{for_arrays, gathered, message, model};
use rankwise::{ErrorKind, PadMode, prelude::*};

#[test]
fn running_sums_and_products_follow_each_lane() {
    for_arrays(|_, ours, theirs, axis| {
        let sums = model(theirs.shape(), |index| {
            let term = |at| {
                let mut from = index.to_vec();
                from[axis] = at;
                theirs[&from[..]]
            };
            (0..=index[axis]).map(term).sum::<i64>()
        });
        assert_same(&ours.cumsum(Axis(axis)), &sums);
        assert_same(&ours.cumprod(Axis(axis)), &theirs.cumprod(ndarray::Axis(axis)));
    });
}

#[test]
fn flip_roll_and_repeat_move_whole_subviews() {
    for_arrays(|rng, ours, theirs, axis| {
        let len = ours.shape()[axis];
        let mut order: Vec<usize> = (0..len).rev().collect();
        assert_same(&ours.flip(Axis(axis)), &gathered(theirs, axis, &order));

        let shift = [rng.isize(-12..12), isize::MIN, isize::MAX][rng.usize(..3)];
        order = (0..len).map(|at| (at as i128 - shift as i128).rem_euclid(len as i128) as usize).collect();
        assert_same(&ours.roll(shift, Axis(axis)), &gathered(theirs, axis, &order));

        let (each, counts) = (rng.usize(..3), (0..len).map(|_| rng.usize(..3)).collect::<Vec<_>>());
        order = (0..len * each).map(|at| at / each).collect();
        assert_same(&ours.repeat(each, Axis(axis)).unwrap(), &gathered(theirs, axis, &order));
        order = (0..len).flat_map(|at| vec![at; counts[at]]).collect();
        assert_same(&ours.repeat(&counts[..], Axis(axis)).unwrap(), &gathered(theirs, axis, &order));
    });
}

#[test]
fn tile_repeats_the_whole_array_for_any_two_ranks() {
    for_arrays(|rng, ours, theirs, _| {
        let counts: Vec<usize> =
            (0..rng.usize(..=4)).map(|_| [0, 1, 1, 1, 2, 2, 3][rng.usize(..7)]).collect();
        let rank = counts.len().max(ours.ndim());
        let full = |short: &[usize]| [&vec![1; rank - short.len()], short].concat();
        let lens: Vec<usize> =
            full(ours.shape()).iter().zip(full(&counts)).map(|(len, count)| len * count).collect();
        let expected = model(&lens, |index| {
            let from: Vec<usize> =
                index[rank - ours.ndim()..].iter().zip(ours.shape()).map(|(at, len)| at % len).collect();
            theirs[&from[..]]
        });
        assert_same(&ours.tile(&counts), &expected);
    });
}

#[test]
fn tile_and_repeat_agree_with_numpy() {
    let square = array![[1, 2], [3, 4]];
    let (wide, deep): (Array2<i32>, Array3<i32>) = (square.tile(2), array![1, 2].tile((2, 1, 2)));
    assert_eq!(wide, array![[1, 2, 1, 2], [3, 4, 3, 4]]);
    assert_eq!(deep, array![[[1, 2, 1, 2]], [[1, 2, 1, 2]]]);
    assert_eq!(arr0(7).tile(2), array![7, 7]);
    let rows: Array<i32, Shape![_, 2]> = square.repeat([1, 2], Ax::<0>).unwrap();
    assert_eq!(rows, array![[1, 2], [3, 4], [3, 4]]);
}

#[test]
fn borders_wider_than_the_array_agree_with_numpy() {
    let cases = [
        (PadMode::Edge, [1, 1, 1, 1, 1, 1, 1, 1, 2, 3, 3, 3, 3, 3, 3], [1, 1, 1, 1, 2], [3, 3, 3, 3, 4]),
        (PadMode::Reflect, [2, 3, 2, 1, 2, 3, 2, 1, 2, 3, 2, 1, 2, 3, 2], [4, 3, 4, 3, 4], [4, 3, 4, 3, 4]),
        (PadMode::Symmetric, [1, 1, 2, 3, 3, 2, 1, 1, 2, 3, 3, 2, 1, 1, 2], [2, 2, 1, 1, 2], [2, 2, 1, 1, 2]),
        (PadMode::Wrap, [3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2, 3, 1, 2], [4, 3, 4, 3, 4], [4, 3, 4, 3, 4]),
    ];
    for (mode, line, first_row, last_row) in cases {
        assert_eq!(array![1, 2, 3].pad((7, 5), mode).unwrap().to_vec(), line);
        let square = array![[1, 2], [3, 4]].pad([(1, 2), (3, 0)], mode).unwrap();
        assert_eq!([square.row(0).to_vec(), square.row(4).to_vec()], [first_row, last_row]);
        assert_eq!(array![5].pad(2, mode).unwrap().to_vec(), [5; 5]);
    }
}

/// Bounces or wraps a position back into the axis, one length at a time.
fn source_of(mut at: isize, len: isize, mode: PadMode<i64>) -> Option<usize> {
    while !(0..len).contains(&at) {
        at = match mode {
            PadMode::Edge => at.clamp(0, len - 1),
            PadMode::Reflect if len == 1 => 0,
            PadMode::Reflect if at < 0 => -at,
            PadMode::Reflect => 2 * (len - 1) - at,
            PadMode::Symmetric if at < 0 => -1 - at,
            PadMode::Symmetric => 2 * len - 1 - at,
            PadMode::Wrap => at - len * at.signum(),
            _ => return None,
        };
    }
    Some(at as usize)
}

#[test]
fn pad_fills_every_border_in_any_layout() {
    for_arrays(|rng, ours, theirs, axis| {
        let modes =
            [PadMode::Constant(77), PadMode::Edge, PadMode::Reflect, PadMode::Symmetric, PadMode::Wrap];
        let (mode, only_one) = (modes[rng.usize(..5)], rng.bool());
        let widths: Vec<(usize, usize)> = (0..ours.ndim())
            .map(|at| if only_one && at != axis { (0, 0) } else { (rng.usize(..4), rng.usize(..3)) })
            .collect();
        let padded = if only_one {
            ours.pad_axis(Axis(axis), widths[axis], mode)
        } else {
            ours.pad(&widths[..], mode)
        };
        let axes = || ours.shape().iter().zip(&widths);
        if mode != modes[0] && axes().any(|(&len, &pair)| len == 0 && pair != (0, 0)) {
            return assert_eq!(padded.unwrap_err().kind(), ErrorKind::InvalidArgument);
        }
        let lens: Vec<usize> = axes().map(|(len, (before, after))| before + len + after).collect();
        let expected = model(&lens, |index| {
            let from = axes()
                .zip(index)
                .map(|((&len, pair), at)| source_of(*at as isize - pair.0 as isize, len as isize, mode));
            from.collect::<Option<Vec<usize>>>().map_or(77, |from| theirs[&from[..]])
        });
        assert_same(&padded.unwrap(), &expected);
    });
    let widened: Array<i32, Shape![1, _]> =
        array![[1, 2]].pad_axis(Ax::<1>, (0, 1), PadMode::Constant(9)).unwrap();
    assert_eq!(widened, array![[1, 2, 9]]);
    assert_eq!(arr0(1).pad(3, PadMode::Edge).unwrap(), arr0(1));
}

#[test]
fn impossible_sizes_and_widths_are_refused() {
    let a = Array2::<u8>::zeros((2, 3));
    assert_eq!(a.pad(usize::MAX, PadMode::Edge).unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!(a.repeat(1 << (usize::BITS - 1), Axis(0)).unwrap_err().kind(), ErrorKind::Overflow);
    assert_eq!(a.repeat([usize::MAX, 2], Axis(0)).unwrap_err().kind(), ErrorKind::Overflow);
    assert!(panic_message(|| a.tile((1 << (usize::BITS - 1), 1))).starts_with("tile: "));
    assert_eq!(
        message(a.pad(&[(1, 1)][..], PadMode::Edge)),
        "pad: shape [2, 3] needs a pair of widths for each axis, but got 1"
    );
    assert_eq!(
        message(a.slice(s![.., ..0]).pad(1, PadMode::Wrap)),
        "pad: axis 1 of shape [2, 0] is empty, so only a constant can pad it"
    );
    assert_eq!(
        message(a.repeat([1, 2], Axis(1))),
        "repeat: axis 1 of shape [2, 3] does not take counts of shape [2]"
    );
}
