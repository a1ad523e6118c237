//! Inputs and comparisons that the tests share.

use rankwise::prelude::*;
use rankwise::{Array1, Array2, ArrayView3};

/// Seeded inputs on which simple formulas lose digits.
pub fn hard_inputs(len: usize) -> Vec<(&'static str, Vec<f64>)> {
    let mut rng = fastrand::Rng::with_seed(len as u64);
    let mut make =
        |name, value: fn(f64, usize) -> f64| (name, (0..len).map(|index| value(rng.f64(), index)).collect());
    vec![
        make("offset of 1e9", |u, _| 1e9 + u),
        make("a few ulp apart", |u, _| 1e15 + (u * 3.0).floor() / 8.0),
        make("wide range", |u, index| (u - 0.4) * 10_f64.powi((index * 7 % 31) as i32 - 15)),
        make("cancellation", |u, index| [1e12, -1e12][index % 2] + u),
        make("one outlier first", |u, index| if index == 0 { 1e7 } else { u }),
        make("trend", |u, index| 1e6 + index as f64 * 0.1 + u),
    ]
}

/// Checks that `found` is within `bound` of `expected`, or that both are the same NaN or infinity.
#[track_caller]
pub fn assert_within(found: impl Into<f64>, expected: f64, bound: f64, what: &str) {
    let found = found.into();
    let close = expected.is_finite() && (found - expected).abs() <= bound;
    let same = found == expected || (found.is_nan() && expected.is_nan());
    assert!(close || same, "{what}: {found:e} is not within {bound:e} of {expected:e}");
}

#[track_caller]
pub fn assert_relative(found: impl Into<f64>, expected: f64, tolerance: f64, what: &str) {
    assert_within(found, expected, tolerance * expected.abs(), what);
}

pub fn vector<T: Clone>(values: &[T]) -> Array1<T> {
    Array::from_vec(values.to_vec())
}

/// A table that has `values` in each of its columns.
pub fn columns_of<T: Clone>(values: &[T], width: usize) -> Array2<T> {
    Array::from_shape_fn((values.len(), width), |(row, _)| values[row].clone())
}

/// Calls `test` with views that are not empty, in every kind of layout.
pub fn for_each_layout<T>(mut value: impl FnMut() -> T, mut test: impl FnMut(ArrayView3<'_, T>)) {
    for lens in [(1, 1, 1), (2, 3, 4), (1, 70, 3), (2, 33, 19), (3, 1, 70), (1, 260, 2)] {
        let array = Array::from_shape_fn(lens, |_| value());
        test(array.view());
        test(array.t());
        test(array.view().permuted_axes([1, 0, 2]));
        test(array.slice(s![..;-1, ..;-1, ..;-1]));
        test(array.slice(s![.., ..;2, ..;-3]));
        test(array.slice(s![.., .., ..lens.2.div_ceil(2)]));
        test(array.slice(s![.., ..1, ..]).broadcast(lens).unwrap());
        test(array.slice(s![.., .., ..1]).broadcast(lens).unwrap());
    }
}

/// The lanes along `axis` in row-major order, read by plain indexing.
pub fn lanes_of<T: Clone>(view: ArrayView3<'_, T>, axis: usize) -> Vec<Vec<T>> {
    let lens = view.shape();
    let [outer, inner] = [[1, 2], [0, 2], [0, 1]][axis];
    let element = |place: usize, position| {
        let mut index = [position; 3];
        (index[outer], index[inner]) = (place / lens[inner], place % lens[inner]);
        view[index].clone()
    };
    (0..lens[outer] * lens[inner])
        .map(|place| (0..lens[axis]).map(|position| element(place, position)).collect())
        .collect()
}

pub fn elements_of<T: Clone>(view: ArrayView3<'_, T>) -> Vec<T> {
    lanes_of(view, 2).concat()
}
