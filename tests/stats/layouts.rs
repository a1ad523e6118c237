//! Every reduction gives what a naive loop does, on every layout and along every axis.

use crate::support::{assert_within, elements_of, for_each_layout, lanes_of, vector};
use rankwise::prelude::*;
use rankwise::{Array2, ArrayView3};

fn mean(values: &[f64]) -> f64 {
    values.iter().sum::<f64>() / values.len() as f64
}

fn mean_of(values: &[f64], term: impl Fn(f64) -> f64) -> f64 {
    values.iter().map(|&value| term(value)).sum::<f64>() / values.len() as f64
}

fn moment(values: &[f64], order: i32) -> f64 {
    // Taking away an element first makes the moments of equal values exactly zero.
    let centre = mean_of(values, |value| value - values[0]);
    mean_of(values, |value| (value - values[0] - centre).powi(order))
}

fn numbers(values: &[f64]) -> Vec<f64> {
    values.iter().copied().filter(|value| !value.is_nan()).collect()
}

/// NumPy's linear quantile.
fn quantile(values: &[f64], q: f64) -> f64 {
    let mut sorted = values.to_vec();
    sorted.sort_by(f64::total_cmp);
    if sorted.iter().all(|value| !value.is_nan()) && !sorted.is_empty() {
        let position = q * (sorted.len() - 1) as f64;
        let (low, high) = (sorted[position.floor() as usize], sorted[position.ceil() as usize]);
        return low + (high - low) * position.fract();
    }
    f64::NAN
}

type View<'a> = ArrayView3<'a, f64>;
type Statistic =
    (&'static str, fn(&[f64]) -> f64, fn(View<'_>) -> Option<f64>, fn(View<'_>, Axis) -> Array2<f64>);

/// The row for a method and its `_axis` form, with the same further arguments.
macro_rules! row {
    ($whole:ident, $axis:ident($($argument:expr)?), $model:expr) => {
        (stringify!($whole), $model, |a| a.$whole($($argument)?).ok(), |a, axis| a.$axis(axis, $($argument)?).unwrap())
    };
}

fn assert_statistics(statistics: &[Statistic], nan_in: u32) {
    let mut rng = fastrand::Rng::with_seed(6);
    let value = || if nan_in > 0 && rng.u32(..nan_in) == 0 { f64::NAN } else { 0.5 + rng.f64() };
    for_each_layout(value, |view| {
        let (elements, lanes) = (elements_of(view), [0, 1, 2].map(|axis| lanes_of(view, axis)));
        for &(name, model, whole, along) in statistics {
            let what = format!("{name} of {:?} with strides {:?}", view.shape(), view.strides());
            assert_within(whole(view).unwrap_or(f64::NAN), model(&elements), 1e-10, &what);
            for (axis, lanes) in lanes.iter().enumerate() {
                let found = along(view, Axis(axis));
                assert_eq!(found.len(), lanes.len(), "{what}");
                found
                    .iter()
                    .zip(lanes)
                    .for_each(|(&found, lane)| assert_within(found, model(lane), 1e-10, &what));
            }
        }
    });
}

#[test]
fn summary_statistics_hold_on_every_layout() {
    let statistics: [Statistic; 11] = [
        ("sum", |x| x.iter().sum(), |a| Some(a.sum()), |a, axis| a.sum_axis(axis)),
        row!(mean, mean_axis(), mean),
        row!(var, var_axis(1.0), |x| moment(x, 2) * x.len() as f64 / (x.len() - 1) as f64),
        row!(std, std_axis(0.0), |x| moment(x, 2).sqrt()),
        row!(skewness, skewness_axis(), |x| moment(x, 3) / moment(x, 2).powf(1.5)),
        row!(kurtosis, kurtosis_axis(), |x| moment(x, 4) / moment(x, 2).powi(2)),
        row!(central_moment, central_moment_axis(9), |x| moment(x, 9)),
        row!(harmonic_mean, harmonic_mean_axis(), |x| mean_of(x, f64::recip).recip()),
        row!(geometric_mean, geometric_mean_axis(), |x| mean_of(x, f64::ln).exp()),
        row!(entropy, entropy_axis(), |x| -x.iter().map(|p| p * p.ln()).sum::<f64>()),
        (
            "central_moments_array",
            |x| moment(x, 3),
            |a| Some(a.central_moments_array::<4>().ok()?[3]),
            |a, axis| a.central_moments_array_axis::<4, _>(axis).unwrap().map(|moments| moments[3]),
        ),
    ];
    assert_statistics(&statistics, 0);
}

#[test]
fn order_statistics_hold_on_every_layout_and_propagate_nan() {
    let statistics: [Statistic; 5] = [
        row!(min, min_axis(), |x| quantile(x, 0.0)),
        row!(max, max_axis(), |x| quantile(x, 1.0)),
        row!(median, median_axis(), |x| quantile(x, 0.5)),
        row!(quantile, quantile_axis(0.3), |x| quantile(x, 0.3)),
        row!(std, std_axis(0.0), |x| moment(x, 2).sqrt()),
    ];
    assert_statistics(&statistics, 0);
    assert_statistics(&statistics, 150);
}

#[test]
fn skipnan_forms_hold_on_every_layout() {
    let statistics: [Statistic; 8] = [
        ("sum", |x| numbers(x).iter().sum(), |a| Some(a.sum_skipnan()), |a, axis| a.sum_axis_skipnan(axis)),
        row!(mean_skipnan, mean_axis_skipnan(), |x| mean(&numbers(x))),
        row!(var_skipnan, var_axis_skipnan(0.0), |x| moment(&numbers(x), 2)),
        row!(std_skipnan, std_axis_skipnan(0.0), |x| moment(&numbers(x), 2).sqrt()),
        row!(min_skipnan, min_axis_skipnan(), |x| quantile(&numbers(x), 0.0)),
        row!(max_skipnan, max_axis_skipnan(), |x| quantile(&numbers(x), 1.0)),
        row!(median_skipnan, median_axis_skipnan(), |x| quantile(&numbers(x), 0.5)),
        row!(quantile_skipnan, quantile_axis_skipnan(0.9), |x| quantile(&numbers(x), 0.9)),
    ];
    assert_statistics(&statistics, 4);
}

#[test]
fn weights_are_paired_by_index_and_not_by_address() {
    let mut rng = fastrand::Rng::with_seed(7);
    let weight = |place: usize| (place * 7 % 5) as f64 + 0.25;
    let model = |values: &[f64]| {
        let sum_of = |term: &dyn Fn(f64) -> f64| {
            values.iter().enumerate().map(|(at, &x)| weight(at) * term(x)).sum::<f64>()
        };
        let (sum, total) = (sum_of(&|x| x), sum_of(&|_| 1.0));
        let squares = sum_of(&|x| (x - sum / total).powi(2));
        [sum, sum / total, squares / (total - 0.125), (squares / total).sqrt()]
    };
    let check = |found: [f64; 4], values: &[f64]| {
        found
            .into_iter()
            .zip(model(values))
            .for_each(|(found, expected)| assert_within(found, expected, 1e-10, "weighted"));
    };
    for_each_layout(
        || rng.f64(),
        |a| {
            let w = Array::from_shape_vec(a.raw_dim(), (0..a.len()).map(weight).collect()).unwrap();
            let found =
                [a.weighted_sum(&w), a.weighted_mean(&w), a.weighted_var(&w, 0.125), a.weighted_std(&w, 0.0)];
            check(found.map(Result::unwrap), &elements_of(a));
            for axis in [0, 1, 2].map(Axis) {
                let reversed = vector(&(0..a.shape()[axis.0]).rev().map(weight).collect::<Vec<_>>());
                let w = reversed.slice(s![..;-1]);
                let sums = (a.weighted_sum_axis(axis, w), a.weighted_mean_axis(axis, w));
                let found =
                    [sums.0, sums.1, a.weighted_var_axis(axis, w, 0.125), a.weighted_std_axis(axis, w, 0.0)]
                        .map(Result::unwrap);
                for (place, lane) in lanes_of(a, axis.0).iter().enumerate() {
                    check(found.each_ref().map(|found| found.as_slice().unwrap()[place]), lane);
                }
            }
        },
    );
}

#[test]
fn integer_sums_and_first_extremes_hold_on_every_layout() {
    let mut rng = fastrand::Rng::with_seed(8);
    let first = |values: &[i32], extreme: Option<&i32>| {
        values.iter().position(|value| Some(value) == extreme).unwrap()
    };
    for_each_layout(
        || rng.i32(-9..9),
        |a| {
            let (all, lens) = (elements_of(a), a.shape());
            let index =
                |place: usize| Ok((place / lens[2] / lens[1], place / lens[2] % lens[1], place % lens[2]));
            assert_eq!(a.sum(), all.iter().sum());
            assert_eq!(a.mean(), Ok(all.iter().sum::<i32>() / all.len() as i32));
            assert_eq!(a.argmin(), index(first(&all, all.iter().min())));
            assert_eq!(a.argmax(), index(first(&all, all.iter().max())));
            assert_eq!(a.into_dyn().sum(), all.iter().sum());
            for axis in [0, 1, 2].map(Axis) {
                let lanes = lanes_of(a, axis.0);
                let sums = || lanes.iter().map(|lane| lane.iter().sum::<i32>());
                assert!(a.sum_axis(axis).into_iter().eq(sums()));
                assert!(a.into_dyn().sum_axis(axis).into_iter().eq(sums()));
                assert!(
                    a.mean_axis(axis).unwrap().into_iter().eq(sums().map(|sum| sum / lens[axis.0] as i32))
                );
                assert!(
                    a.argmin_axis(axis)
                        .unwrap()
                        .into_iter()
                        .eq(lanes.iter().map(|lane| first(lane, lane.iter().min())))
                );
                assert!(
                    a.argmax_axis(axis)
                        .unwrap()
                        .into_iter()
                        .eq(lanes.iter().map(|lane| first(lane, lane.iter().max())))
                );
            }
        },
    );
}

#[test]
fn short_lanes_of_every_length_are_summed() {
    for len in 0..=18 {
        let table = Array::from_shape_fn((1100, len), |(row, column)| (row * 31 + column * column) as f32);
        let sums = || (0..1100).map(|row| (0..len).map(|column| table[[row, column]]).sum::<f32>());
        assert!(table.sum_axis(Axis(1)).into_iter().eq(sums()), "{len}");
        let rows = Array::from_shape_fn((len, 1100), |(column, row)| table[[row, column]]);
        assert!(rows.sum_axis(Axis(0)).into_iter().eq(sums()), "{len}");
        assert!(
            len == 0 || table.mean_axis(Axis(1)).unwrap().into_iter().eq(sums().map(|sum| sum / len as f32))
        );
    }
}
