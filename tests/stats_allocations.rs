//! What statistics allocate, measured by an allocator that counts for each thread.
#![cfg(feature = "std")]

#[path = "support/meter.rs"]
mod meter;

use rankwise::prelude::*;
use rankwise::stats::{Accumulator, Bins, Interpolation};
use std::hint::black_box;

fn allocated<R>(work: impl FnOnce() -> R) -> (usize, usize) {
    let (_, usage) = meter::metered(work);
    (usage.calls, usage.bytes)
}

fn table() -> Array<f64, Shape![_, _]> {
    let table = Array::from_shape_fn((300, 40), |(row, column)| (1 + (row * 7 + column * 13) % 101) as f64);
    // Choosing the instruction set reads the environment, once.
    black_box(table.sum());
    table
}

#[test]
fn whole_array_statistics_allocate_nothing() {
    let (table, bins) = (table(), Bins::equal(3, 0.0..=200.0).unwrap());
    for a in [table.view(), table.t(), table.slice(s![..;-2, 1..])] {
        let means = || {
            (a.sum(), a.mean(), a.harmonic_mean(), a.geometric_mean(), a.weighted_mean(a), a.mean_skipnan())
        };
        let moments = || {
            (
                a.var(1.0),
                a.kurtosis(),
                a.central_moment(12),
                a.central_moments_array::<6>(),
                a.weighted_std(a, 0.0),
            )
        };
        let others = || {
            (a.min(), a.argmax(), a.l2_dist(a), a.entropy(), a.kl_divergence(a), Accumulator::from_array(a))
        };
        let counts = || a.histogram_into(&bins, &mut array![0, 0, 0]).unwrap();
        assert_eq!([allocated(means), allocated(moments), allocated(others), allocated(counts)], [(0, 0); 4]);
    }
}

#[test]
fn a_quantile_copies_once_or_not_at_all() {
    let mut a = table();
    assert_eq!(allocated(|| a.median()), (1, 8 * a.len()));
    assert_eq!(allocated(|| a.quantiles([0.9, 0.1], Interpolation::Linear)), (1, 8 * a.len()));
    assert_eq!(allocated(|| a.quantile_mut(0.3)), (0, 0));
    assert_eq!(allocated(|| a.slice_mut(s![..;2, 1..]).median_skipnan_mut()), (0, 0));
}

#[test]
fn an_axis_statistic_allocates_its_result() {
    let mut a = table();
    assert_eq!(allocated(|| a.sum_axis(Axis(0))), (1, 8 * 40));
    assert_eq!(allocated(|| a.var_axis(Axis(0), 1.0)), (1, 8 * 40));
    assert_eq!(allocated(|| a.median_axis_mut(Axis(0))), (1, 8 * 40));
    assert_eq!(allocated(|| a.median_axis(Axis(0))), (2, 8 * (40 + 300)));
}

#[test]
fn fixed_shapes_allocate_nothing() {
    let a = array![[1.0, 2.0], [4.0, 3.0], [0.0, 9.0]];
    assert_eq!(
        allocated(|| (
            a.median(),
            a.median_axis(Ax::<0>),
            a.std_axis(Ax::<0>, 1.0),
            a.cov_axis(Ax::<0>, 1.0)
        )),
        (0, 0)
    );
}
