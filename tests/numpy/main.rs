//! NumPy's everyday tools: sorting, masks, picking, joining, counting, windows and the like. Literal
//! expectations marked as NumPy's are from NumPy 2.4.

#[path = "../support/meter.rs"]
mod meter;
#[path = "../support/mod.rs"]
mod support;

mod copy_within;
mod elementwise;
mod join;
mod mask;
mod memory;
mod over;
mod pick;
mod ranking;
mod rearrange;
mod recorded;
mod sliding;
mod sort;
mod weights;

use fastrand::Rng;
use rankwise::prelude::*;

type Twin = ndarray::ArrayD<i64>;

/// Runs `case` on arrays of rank 1 to 4 in random layouts, some broadcast, each with its twin and an axis.
fn for_arrays(mut case: impl FnMut(&mut Rng, ArrayViewD<i64>, &Twin, usize)) {
    support::for_seeds(400, |rng| {
        let rank = rng.usize(1..=4);
        let lens = support::random_lens(rng, rank);
        let stored: Vec<usize> = lens.iter().map(|&len| if rng.u8(..10) == 0 { 1 } else { len }).collect();
        let array = support::scrambled(rng, &stored, |rng| rng.i64(-9..=9));
        let mut columns = ArrayD::zeros((&stored, Order::ColumnMajor));
        columns.assign(&array);
        let view = if rng.u8(..5) == 0 { &columns } else { &array }.broadcast(&lens).unwrap();
        let axis = rng.usize(..rank);
        case(rng, view, &support::twin(&view), axis);
    });
}

/// The array whose element at each index is what `element` returns for it.
fn model<T>(lens: &[usize], mut element: impl FnMut(&mut [usize]) -> T) -> ndarray::ArrayD<T> {
    use ndarray::Dimension;
    ndarray::ArrayD::from_shape_fn(lens, |mut index| element(index.slice_mut()))
}

/// `source` with position `k` of `axis` taken from position `from[k]`.
fn gathered(source: &Twin, axis: usize, from: &[usize]) -> Twin {
    let mut lens = source.shape().to_vec();
    lens[axis] = from.len();
    model(&lens, |index| {
        index[axis] = from[index[axis]];
        source[&*index]
    })
}

#[track_caller]
fn message<T>(result: Result<T, rankwise::ShapeError>) -> String {
    result.err().expect("an error").to_string()
}
