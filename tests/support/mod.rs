//! Seeded random arrays in random layouts, each beside an ndarray twin with the same elements.
#![allow(dead_code)]

use fastrand::Rng;
use rankwise::prelude::*;
use rankwise::{ArrayBase, Data, Slice};
use std::fmt::Debug;
use std::panic::{AssertUnwindSafe, catch_unwind};

/// Runs `case` with a generator for each of `count` fixed seeds, and names the seed that fails.
/// `RANKWISE_MOST_SEEDS` caps the count, for emulators.
pub fn for_seeds(count: u64, mut case: impl FnMut(&mut Rng)) {
    let most = std::env::var("RANKWISE_MOST_SEEDS").map_or(u64::MAX, |most| most.parse().unwrap());
    for seed in 0..count.min(most) {
        let outcome = catch_unwind(AssertUnwindSafe(|| case(&mut Rng::with_seed(seed))));
        assert!(outcome.is_ok(), "failed with seed {seed}");
    }
}

/// Lengths from 0 to 5, of which 0 is rare and 1 is common.
pub fn random_lens(rng: &mut Rng, rank: usize) -> Vec<usize> {
    (0..rank).map(|_| [0, 1, 1, 1, 2, 2, 2, 3, 3, 3, 4, 4, 5][rng.usize(..13)]).collect()
}

/// An owned array with permuted, reversed and stepped axes, and hidden elements around them.
pub fn scrambled<T>(rng: &mut Rng, lens: &[usize], mut element: impl FnMut(&mut Rng) -> T) -> ArrayD<T> {
    let plain = rng.u8(..4) == 0;
    let mut order: Vec<usize> = (0..lens.len()).collect();
    if !plain && rng.bool() {
        rng.shuffle(&mut order);
    }
    let mut pick = |choices: &[isize]| if plain { choices[0] } else { choices[rng.usize(..choices.len())] };
    let cuts: Vec<(isize, isize)> =
        lens.iter().map(|_| (pick(&[0, 0, 1]), pick(&[1, 1, 1, -1, 2, -2]))).collect();
    let padded: Vec<usize> =
        order.iter().map(|&axis| cuts[axis].0 as usize + lens[axis] * cuts[axis].1.unsigned_abs()).collect();
    let inverse: Vec<usize> =
        (0..lens.len()).map(|axis| order.iter().position(|&at| at == axis).unwrap()).collect();
    let mut array = ArrayD::from_shape_simple_fn(padded, || element(rng)).permuted_axes(&inverse[..]);
    for (axis, &(start, step)) in cuts.iter().enumerate() {
        array.slice_axis_inplace(Axis(axis), Slice::new(start, None, step));
    }
    assert_eq!(array.shape(), lens);
    array
}

/// A scrambled array of small integers, and its twin.
pub fn random_pair(rng: &mut Rng, lens: &[usize]) -> (ArrayD<i64>, ndarray::ArrayD<i64>) {
    let ours = scrambled(rng, lens, |rng| rng.i64(-99..=99));
    let theirs = twin(&ours);
    (ours, theirs)
}

/// The same elements in ndarray. It reads them by index, so it trusts none of our iterators.
pub fn twin<T: Clone, D: Data<Elem = T>>(array: &ArrayBase<T, D>) -> ndarray::ArrayD<T> {
    use ndarray::Dimension;
    ndarray::ArrayD::from_shape_fn(array.shape(), |index| array[index.slice()].clone())
}

#[track_caller]
pub fn assert_same<T: Clone + PartialEq + Debug, D: Data<Elem = T>, E: ndarray::Dimension>(
    ours: &ArrayBase<T, D>,
    theirs: &ndarray::ArrayRef<T, E>,
) {
    assert_eq!(twin(ours), theirs.view().into_dyn());
}

/// The message of the panic that `action` must raise.
#[track_caller]
pub fn panic_message<R>(action: impl FnOnce() -> R) -> String {
    let Err(payload) = catch_unwind(AssertUnwindSafe(action)) else { panic!("expected a panic") };
    payload
        .downcast::<String>()
        .map_or_else(|other| other.downcast::<&str>().unwrap().to_string(), |text| *text)
}

/// The numbers from 0 up, in row-major order.
pub fn counting<S: Shape>(shape: S) -> Array<i32, S> {
    let mut next = -1;
    Array::from_shape_simple_fn(shape, || {
        next += 1;
        next
    })
}
