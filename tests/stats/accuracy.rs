//! The error bounds in docs/statistics.md, against exact arithmetic.

use crate::exact::Exact;
use crate::support::{assert_relative, assert_within, columns_of, hard_inputs, vector};
use rankwise::prelude::*;
use rankwise::{Array1, ArrayView1};

const EPS: f64 = f64::EPSILON;
const LENS: [usize; 6] = [2, 13, 40, 100, 700, 3001];

/// `values` as a contiguous, a reversed and a strided vector.
fn for_each_stride(values: &[f64], mut test: impl FnMut(ArrayView1<'_, f64>)) {
    test(vector(values).view());
    test(values.iter().rev().copied().collect::<Array1<f64>>().slice(s![..;-1]));
    test(columns_of(values, 2).column(1));
}

#[test]
fn sums_are_within_a_few_ulp_of_the_sum_of_magnitudes() {
    for (name, values) in LENS.into_iter().flat_map(hard_inputs) {
        let exact = Exact::new(values.iter().copied());
        let (sum, mean, bound) = (exact.sum(), exact.mean(), 2.0 * EPS * exact.magnitude());
        for_each_stride(&values, |view| {
            assert_within(view.sum(), sum, bound, name);
            assert_within(view.sum_as::<f64>(), sum, bound, name);
            assert_within(view.mean().unwrap(), mean, bound / values.len() as f64, name);
        });
        for width in [3, 17] {
            let table = columns_of(&values, width);
            assert_within(table.sum_axis(Axis(0))[width - 1], sum, bound, name);
            assert_within(table.sum_axis_as::<f64, _>(Axis(0))[width - 1], sum, bound, name);
            assert_within(
                table.slice(s![.., 1..]).sum(),
                sum * (width - 1) as f64,
                bound * width as f64,
                name,
            );
        }
    }
}

#[test]
fn variance_is_within_1e_14_whatever_the_offset() {
    for (name, values) in LENS.into_iter().flat_map(hard_inputs) {
        let (variance, _) = Exact::new(values.iter().copied()).moment(2);
        for_each_stride(&values, |view| {
            assert_relative(view.var(0.0).unwrap(), variance, 1e-14, name);
            assert_relative(view.std_skipnan(0.0).unwrap(), variance.sqrt(), 1e-14, name);
        });
        for width in [3, 17] {
            let table = columns_of(&values, width);
            assert_relative(table.var_axis(Axis(0), 0.0).unwrap()[width - 1], variance, 1e-14, name);
            assert_relative(table.slice(s![.., 1..]).var(0.0).unwrap(), variance, 1e-14, name);
        }
    }
}

#[test]
fn central_moments_are_within_1e_14_of_the_absolute_moment() {
    for (name, values) in [13, 100, 300].into_iter().flat_map(hard_inputs) {
        let (exact, array) = (Exact::new(values.iter().copied()), vector(&values));
        let all = array.central_moments(11).unwrap();
        let by_column = columns_of(&values, 17).central_moments_axis(Axis(0), 11).unwrap();
        for order in 0..=11 {
            let (moment, scale) = exact.moment(order.into());
            for found in
                [array.central_moment(order).unwrap(), all[usize::from(order)], by_column[[order.into(), 16]]]
            {
                assert_within(found, moment, 1e-14 * scale, &format!("{name}, order {order}"));
            }
        }
        let (variance, (third, scale)) = (exact.moment(2).0, exact.moment(3));
        assert_within(
            array.skewness().unwrap(),
            third / variance.powf(1.5),
            1e-14 * scale / variance.powf(1.5),
            name,
        );
        assert_relative(array.kurtosis().unwrap(), exact.moment(4).0 / variance / variance, 1e-14, name);
    }
}

#[test]
fn weighted_statistics_are_accurate_when_a_few_weights_dominate() {
    let mut rng = fastrand::Rng::with_seed(3);
    for (name, values) in [13, 100, 700].into_iter().flat_map(hard_inputs) {
        for spread in [1, 12] {
            let weights: Vec<f64> = values.iter().map(|_| rng.f64().powi(-spread)).collect();
            let exact_weights = Exact::new(weights.iter().copied());
            let (mean, variance) = Exact::new(values.iter().copied()).weighted(&exact_weights);
            let (scale, _) = Exact::new(values.iter().map(|value| value.abs())).weighted(&exact_weights);
            let (array, table, weights) = (vector(&values), columns_of(&values, 17), vector(&weights));
            assert_within(array.weighted_mean(&weights).unwrap(), mean, 4.0 * EPS * scale, name);
            assert_within(
                table.weighted_mean_axis(Axis(0), &weights).unwrap()[16],
                mean,
                4.0 * EPS * scale,
                name,
            );
            assert_relative(array.weighted_var(&weights, 0.0).unwrap(), variance, 1e-14, name);
            assert_relative(
                table.weighted_var_axis(Axis(0), &weights, 0.0).unwrap()[16],
                variance,
                1e-14,
                name,
            );
        }
    }
}

#[test]
fn long_f32_axes_keep_their_digits() {
    // The values are integers over 2^12, so integer sums are exact.
    let mut rng = fastrand::Rng::with_seed(4);
    let units: Vec<i64> = (0..200_000).map(|_| 4_000_000 + rng.i64(0..4096)).collect();
    let (n, sum) = (units.len() as i128, units.iter().map(|&unit| i128::from(unit)).sum::<i128>());
    let squares = units.iter().map(|&unit| i128::from(unit).pow(2)).sum::<i128>();
    let mean = sum as f64 / n as f64 / 4096.0;
    let variance = (n * squares - sum * sum) as f64 / (n as f64 * 4096.0).powi(2);
    let values: Vec<f32> = units.iter().map(|&unit| unit as f32 / 4096.0).collect();
    let eps = f64::from(f32::EPSILON);
    for width in [1, 3, 16] {
        let table = columns_of(&values, width);
        assert_relative(table.mean_axis(Axis(0)).unwrap()[0], mean, 2.0 * eps, "mean of a column");
        assert_relative(
            table.var_axis(Axis(0), 0.0).unwrap()[0],
            variance,
            4.0 * eps,
            "variance of a column",
        );
        assert_relative(table.column(0).mean().unwrap(), mean, 2.0 * eps, "mean of a strided vector");
    }
    let stream: rankwise::stats::Accumulator<f32> = values.into_iter().collect();
    assert_relative(stream.mean().unwrap(), mean, eps, "mean of a stream");
    assert_relative(stream.var(0.0).unwrap(), variance, 4.0 * eps, "variance of a stream");
}

#[test]
fn geometric_and_harmonic_means_are_within_a_few_ulp() {
    let mut rng = fastrand::Rng::with_seed(5);
    for (pairs, centre) in [(1, 3.0), (20, 7e200), (5000, 1.1e-250)] {
        let factors: Vec<f64> = (0..pairs).map(|_| (1.0 + rng.f64()) * 2_f64.powi(rng.i32(0..100))).collect();
        let values: Vec<f64> = factors.iter().flat_map(|factor| [centre * factor, centre / factor]).collect();
        let reciprocals = Exact::new(values.iter().map(|value| value.recip()));
        for_each_stride(&values, |view| {
            assert_relative(view.geometric_mean().unwrap(), centre, 3.0 * EPS, "geometric");
            assert_relative(view.harmonic_mean().unwrap(), reciprocals.mean().recip(), 4.0 * EPS, "harmonic");
        });
    }
    assert_relative(array![2.0_f32, 1e30, 4e-30].geometric_mean().unwrap(), 2.0, 3e-7, "f32");
}
