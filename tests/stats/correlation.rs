//! Covariance and correlation.

use crate::exact::Exact;
use crate::support::{assert_relative, assert_within, hard_inputs};
use rankwise::prelude::*;
use rankwise::stats::EmptyInput;

#[test]
fn covariance_matches_exact_arithmetic_in_rows_and_in_columns() {
    for (variables, len) in [(3, 5), (6, 300), (20, 40)] {
        let series: Vec<Vec<f64>> =
            (len..len + 4).flat_map(hard_inputs).map(|(_, values)| values[..len].to_vec()).collect();
        let exact: Vec<Exact> = series.iter().map(|values| Exact::new(values.iter().copied())).collect();
        let spreads: Vec<f64> = exact.iter().map(|exact| exact.moment(2).0.sqrt()).collect();
        let rows = Array::from_shape_fn((variables, len), |(variable, at)| series[variable][at]);
        let columns = Array::from_shape_fn((len, variables), |(at, variable)| series[variable][at]);
        let covariances = [rows.cov(0.0).unwrap(), columns.cov_axis(Axis(0), 0.0).unwrap()];
        let correlations =
            [rows.pearson_correlation().unwrap(), columns.pearson_correlation_axis(Axis(0)).unwrap()];
        for (i, j) in (0..variables).flat_map(|i| (0..variables).map(move |j| (i, j))) {
            let (expected, scale) = (exact[i].covariance(&exact[j]), spreads[i] * spreads[j]);
            for (cov, correlation) in covariances.iter().zip(&correlations) {
                assert_within(cov[[i, j]], expected, 1e-14 * scale, "covariance");
                assert_within(correlation[[i, j]], expected / scale, 1e-14, "correlation");
                assert_eq!((cov[[i, j]], correlation[[i, i]]), (cov[[j, i]], 1.0));
            }
        }
    }
}

#[test]
fn a_fixed_number_of_variables_gives_a_fixed_result() {
    let a = array![[1.0, 3.0, 5.0], [2.0, 4.0, 0.0]];
    let cov: Array<f64, Shape![2, 2]> = a.slice(s![.., 0..3]).cov(1.0).unwrap();
    assert_eq!(cov, array![[4.0, -2.0], [-2.0, 4.0]]);
}

#[test]
fn variables_of_extreme_and_different_scales_correlate() {
    let a = array![[1e200, 3e200, 5e200], [2e-200, 4e-200, 0.0], [-1.0, -3.0, -5.0], [7.0, 7.0, 7.0]];
    let (cov, correlation) = (a.cov(1.0).unwrap(), a.pearson_correlation().unwrap());
    assert_relative(cov[[0, 1]], -2.0, 1e-15, "covariance");
    assert_relative(correlation[[0, 1]], -0.5, 1e-15, "correlation");
    assert_relative(correlation[[2, 0]], -1.0, 1e-15, "correlation");
    assert_eq!((cov[[0, 0]], cov[[3, 0]]), (f64::INFINITY, 0.0));
    assert!(correlation[[3, 0]].is_nan() && correlation[[3, 3]].is_nan());

    // Enough variables for tiles.
    let cov = a.tile((2, 1)).cov(1.0).unwrap();
    assert_relative(cov[[4, 1]], -2.0, 1e-15, "covariance");
    assert_relative(cov[[2, 4]], -4e200, 1e-15, "covariance");
    assert_eq!((cov[[0, 4]], cov[[2, 6]]), (f64::INFINITY, 4.0));
}

#[test]
fn covariance_needs_observations_but_not_variables() {
    let none = Array::from_elem((0, 3), 0.0);
    assert_eq!(none.cov(1.0).unwrap().shape(), [0, 0]);
    assert_eq!(none.cov_axis(Axis(0), 1.0), Err(EmptyInput));
    assert!(array![[1.0_f64], [2.0]].cov(1.0).unwrap().iter().all(|value| value.is_nan()));
}
