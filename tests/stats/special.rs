//! Empty input, NaN, infinity, extreme magnitudes, odd weights and wrong arguments.

use crate::support::{assert_relative, columns_of, vector};
use rankwise::prelude::*;
use rankwise::stats::{Accumulator, EmptyInput, Interpolation, MultiInputError, QuantileError};

const NAN: f64 = f64::NAN;
const INF: f64 = f64::INFINITY;
const MAX: f64 = f64::MAX;

#[test]
fn empty_input_is_an_error_except_for_sums() {
    let a = Array::from_elem((0, 3), 1.0);
    let results =
        [a.mean(), a.var(0.0), a.kurtosis(), a.geometric_mean(), a.harmonic_mean(), a.central_moment(0)];
    assert_eq!(results, [Err(EmptyInput); 6]);
    assert_eq!(
        [a.min(), a.median(), a.entropy(), a.mean_skipnan(), a.var_skipnan(0.0)],
        [Err(EmptyInput); 5]
    );
    assert_eq!((a.argmax(), a.quantile(0.5)), (Err(EmptyInput), Err(QuantileError::EmptyInput)));
    assert_eq!(
        [a.weighted_mean(&a), a.weighted_var(&a, 0.0), a.l1_dist(&a)],
        [Err(MultiInputError::EmptyInput); 3]
    );
    assert_eq!((a.sum(), a.sum_skipnan(), a.weighted_sum(&a)), (0.0, 0.0, Ok(0.0)));
}

#[test]
fn only_an_empty_reduced_axis_is_an_error() {
    let (a, none) = (Array::from_elem((0, 3), 1.0), vector::<f64>(&[]));
    assert_eq!(a.sum_axis(Axis(0)), array![0.0, 0.0, 0.0]);
    assert_eq!(a.weighted_sum_axis(Axis(0), &none).unwrap(), array![0.0, 0.0, 0.0]);
    assert_eq!(a.weighted_mean_axis(Axis(0), &none), Err(MultiInputError::EmptyInput));
    for (axis, expected) in [(Axis(0), Err(EmptyInput)), (Axis(1), Ok(none))] {
        for found in [
            a.mean_axis(axis),
            a.std_axis(axis, 0.0),
            a.max_axis(axis),
            a.median_axis(axis),
            a.geometric_mean_axis(axis),
        ] {
            assert_eq!(found, expected);
        }
    }
    assert_eq!(Array::from_elem((2, 0, 3), 1.0).sum_axis(Axis(2)).shape(), [2, 0]);
    assert_eq!(Array::from_elem((2, 0, 3), 1.0).sum_axis(Axis(1)), Array::from_elem((2, 3), 0.0));
}

#[test]
fn rank_0_has_one_value() {
    let a = Array::from_elem((), 2.5);
    assert_eq!(
        (a.sum(), a.mean(), a.var(0.0), a.median(), a.argmin()),
        (2.5, Ok(2.5), Ok(0.0), Ok(2.5), Ok(()))
    );
}

#[test]
fn nothing_but_nan_is_empty_when_skipped() {
    let a = array![[NAN, 1.0], [NAN, 2.0]];
    let lane = a.column(0);
    assert_eq!(
        [lane.mean_skipnan(), lane.std_skipnan(0.0), lane.max_skipnan(), lane.median_skipnan()],
        [Err(EmptyInput); 4]
    );
    assert_eq!((lane.sum_skipnan(), lane.argmin_skipnan()), (0.0, Err(EmptyInput)));
    assert_eq!(a.argmax_axis_skipnan(Ax::<0>), Err(EmptyInput));
    assert_eq!(a.argmin_axis_skipnan(Ax::<1>), Ok(array![1, 1]));
    assert_eq!((a.t().argmax(), a.t().argmax_skipnan()), (Ok((0, 0)), Ok((1, 1))));
}

#[test]
fn infinities_add_as_ieee_754_says() {
    for len in [3, 40, 2000] {
        let mut a = Array::from_elem(len, 1.0);
        a[1] = INF;
        assert_eq!((a.sum(), a.mean(), a.geometric_mean(), a.max()), (INF, Ok(INF), Ok(INF), Ok(INF)));
        assert_eq!(
            (a.sum_skipnan(), a.weighted_sum(&a), Accumulator::from_array(&a).mean()),
            (INF, Ok(INF), Ok(INF))
        );
        assert_eq!(a.harmonic_mean(), Ok(len as f64 / (len - 1) as f64));
        assert!(a.var(0.0).unwrap().is_nan() && Accumulator::from_array(&a).var(0.0).unwrap().is_nan());
        a[len - 1] = -INF;
        assert!(
            a.sum().is_nan() && a.mean_skipnan().unwrap().is_nan() && a.geometric_mean().unwrap().is_nan()
        );
    }
    assert_eq!(array![-MAX, -MAX, INF].sum(), INF);
    assert_eq!(array![MAX, MAX].sum(), INF);
    assert!(
        array![0.0, INF].geometric_mean().unwrap().is_nan()
            && array![0.0, NAN].harmonic_mean().unwrap().is_nan()
    );
}

#[test]
fn overflow_of_a_partial_sum_does_not_spoil_the_total() {
    let large = 2_f64.powi(1023);
    for half in [2, 40, 700] {
        let values = [vec![large; half + 1], vec![-large; half]].concat();
        assert_eq!((vector(&values).sum(), vector(&values).sum_skipnan()), (large, large));
        assert_eq!(vector(&values).weighted_sum(Array::from_elem(values.len(), 1.5)), Ok(1.5 * large));
        for width in [3, 70] {
            assert!(columns_of(&values, width).sum_axis(Axis(0)).iter().all(|&sum| sum == large));
        }
        assert_eq!(Array::from_elem(half, large).mean(), Ok(large));
    }
    assert_eq!(array![MAX, MAX].mean(), Ok(MAX));
}

#[test]
fn statistics_scale_with_the_data_to_the_ends_of_the_range() {
    for copies in [1, 40] {
        let base = [2.0, 4.0, 4.0, 4.0, 5.0, 5.0, 7.0, 9.0].repeat(copies);
        let (harmonic, geometric) = (8.0 / (1.65 + 1.0 / 7.0 + 1.0 / 9.0), 201_600_f64.powf(0.125));
        for scale in [-1022, -600, -300, 300, 600, 1020].map(|exponent| 2_f64.powi(exponent)) {
            let values: Vec<f64> = base.iter().map(|value| value * scale).collect();
            let (a, stream) = (vector(&values), values.iter().copied().collect::<Accumulator<f64>>());
            let (bulk, weights) =
                (Accumulator::from_array(&a).merged(stream), Array::from_elem(a.len(), scale));
            let rows = [
                (a.std(0.0).unwrap(), 2.0 * scale),
                (a.var(0.0).unwrap(), 4.0 * scale * scale),
                (a.std_skipnan(0.0).unwrap(), 2.0 * scale),
                (columns_of(&values, 70).std_axis(Axis(0), 0.0).unwrap()[69], 2.0 * scale),
                (a.skewness().unwrap(), 0.65625),
                (a.kurtosis().unwrap(), 2.78125),
                (a.central_moments(10).unwrap()[3], 5.25 * scale * scale * scale),
                (a.harmonic_mean().unwrap(), harmonic * scale),
                (a.geometric_mean().unwrap(), geometric * scale),
                (a.weighted_mean(&weights).unwrap(), 5.0 * scale),
                (a.weighted_std(&weights, 0.0).unwrap(), 2.0 * scale),
                (vector(&base).weighted_var(&weights, 0.0).unwrap(), 4.0),
                (stream.mean().unwrap(), 5.0 * scale),
                (stream.std(0.0).unwrap(), 2.0 * scale),
                (bulk.kurtosis().unwrap(), 2.78125),
            ];
            for (row, (found, expected)) in rows.into_iter().enumerate() {
                assert_relative(found, expected, 1e-14, &format!("row {row} at {scale:e}"));
            }
        }
    }
}

#[test]
fn the_largest_and_smallest_floats_have_statistics() {
    assert_eq!(array![MAX, -MAX].std(0.0), Ok(MAX));
    assert_eq!(Accumulator::from_iter([MAX, -MAX]).std(0.0), Ok(MAX));
    assert_eq!(array![f32::MAX, -f32::MAX].std(0.0), Ok(f32::MAX));
    assert_eq!(array![0.0, 1e-323].std(0.0), Ok(5e-324));
    assert_eq!(
        (array![1e-320, 1e-320].harmonic_mean(), array![1e-320, 1e-320].geometric_mean()),
        (Ok(1e-320), Ok(1e-320))
    );
    assert_relative(array![MAX, MAX].geometric_mean().unwrap(), MAX, 4e-16, "geometric mean");
    assert_eq!(
        array![-2_f64.powi(102), 2_f64.powi(102)].broadcast((8, 2)).unwrap().central_moment(10),
        Ok(2_f64.powi(1020))
    );
}

#[test]
fn too_few_values_for_ddof_give_nan() {
    assert!(array![1.0_f64].var(1.0).unwrap().is_nan() && array![1.0_f64, 2.0].std(3.0).unwrap().is_nan());
    assert!(
        array![3.0_f64, 3.0].skewness().unwrap().is_nan()
            && array![3.0_f64, 3.0].kurtosis().unwrap().is_nan()
    );
}

#[test]
fn zero_and_negative_weights_follow_the_formula() {
    let a = array![1.0_f64, 2.0, 4.0];
    assert!(
        a.weighted_mean([1.0, -1.0, 0.0]).unwrap().is_nan()
            && a.weighted_var([0.0; 3], 0.0).unwrap().is_nan()
    );
    assert_eq!(a.weighted_mean([2.0, 0.0, -1.0]), Ok(-2.0));
    assert_relative(a.weighted_var([2.0, 0.0, -1.0], 0.0).unwrap(), -18.0, 1e-14, "negative weight");
    assert_eq!(array![1, 2].weighted_mean([0, 0]), Err(MultiInputError::EmptyInput));
    let mut rng = fastrand::Rng::with_seed(9);
    for common in [0.0, 0.1, 1e9].repeat(100) {
        let (values, weights) =
            ([common, common, common, rng.f64() * 1e3], [rng.f64(), rng.f64(), rng.f64(), 0.0]);
        assert_eq!(vector(&values).weighted_std(weights, 0.0), Ok(0.0), "{values:?} {weights:?}");
    }
}

#[test]
fn mismatched_weights_name_both_shapes() {
    let (a, w) = (Array::from_elem((2, 3), 1.0), Array::from_elem((3, 2), 1.0));
    assert_eq!(
        a.weighted_mean(&w).unwrap_err().to_string(),
        "weighted_mean: shapes [2, 3] and [3, 2] differ"
    );
    let error = a.weighted_var_axis(Axis(1), w.row(0), 0.0).unwrap_err();
    assert_eq!(error.to_string(), "weighted_var_axis: the axis takes weights of shape [3], not [2]");
    assert!(a.weighted_sum_axis(Axis(1), w.view().into_dyn()).unwrap_err().is_shape_mismatch());
}

#[test]
#[should_panic(expected = "weighted_std: `ddof` must be from 0 to 1")]
fn weighted_ddof_above_1_panics() {
    let _ = array![1.0, 2.0].weighted_std([1.0, 1.0], 1.5);
}

#[test]
#[should_panic(expected = "mean_axis: axis 2 is out of range for shape [1, 2]")]
fn missing_axis_panics_with_its_number() {
    let _ = array![[1.0, 2.0]].mean_axis(Axis(2));
}

#[test]
fn a_variable_that_is_not_finite_has_no_covariance() {
    let mut rng = fastrand::Rng::with_seed(17);
    for (len, width) in [(3, 2), (9, 3), (40, 20), (300, 5)].repeat(6) {
        let mut table = Array::from_shape_fn((len, width), |_| rng.f64());
        let spoilt = rng.usize(..width);
        table[[rng.usize(..len), spoilt]] = [INF, -INF, NAN][rng.usize(..3)];
        let rows = table.t().as_standard_layout().into_owned();
        for found in [table.cov_axis(Ax::<0>, 1.0), rows.cov(0.0), rows.pearson_correlation()] {
            for ((x, y), value) in found.unwrap().indexed_iter() {
                assert_eq!(value.is_nan(), x == spoilt || y == spoilt, "{len} × {width}: {value}");
            }
        }
        let (lane, weights) = (table.column(spoilt), table.column((spoilt + 1) % width));
        assert!(lane.central_moments(10).unwrap()[1..].iter().all(|moment| moment.is_nan()));
        assert!(lane.weighted_var(weights, 0.0).unwrap().is_nan() && lane.skewness().unwrap().is_nan());
        assert!(
            weights.weighted_var(lane, 0.0).unwrap().is_nan()
                && weights.weighted_mean(lane).unwrap().is_nan()
        );
    }
    assert!(array![[1.0, 2.0, 4.0], [0.0, 1.0, INF]].cov(1.0).unwrap()[[0, 1]].is_nan());
}

#[test]
fn measures_of_two_arrays_follow_their_terms_on_special_values() {
    let specials = [0.0, -0.0, 0.5, -0.5, INF, -INF, NAN];
    for (p, q, len) in specials.into_iter().flat_map(|p| specials.map(|q| [(p, q, 2), (p, q, 70)])).flatten()
    {
        for place in [0, len - 1] {
            let (mut a, mut b) = (Array::from_elem(len, 1.0), Array::from_elem(len, 1.0));
            (a[place], b[place]) = (p, q);
            let (gap, count) = ((p - q).abs(), len as f64);
            let term = |logarithm: f64| if p == 0.0 && !q.is_nan() { 0.0 } else { p * logarithm };
            let rows = [
                (a.l1_dist(&b), gap),
                (a.sq_l2_dist(&b), gap * gap),
                (a.l2_dist(&b), gap),
                (a.linf_dist(&b), gap),
                (a.mean_abs_err(&b), gap / count),
                (a.mean_sq_err(&b), gap * gap / count),
                (a.root_mean_sq_err(&b), gap / count.sqrt()),
                (a.peak_signal_to_noise_ratio(&b, 1.0), 10.0 * (count / gap / gap).log10()),
                (a.cross_entropy(&b), term(-q.ln())),
                (a.kl_divergence(&b), term(p.ln() - q.ln())),
                (a.kl_divergence_axis(Axis(0), &b).map(|lanes| lanes[()]), term(p.ln() - q.ln())),
            ];
            for (row, (found, expected)) in rows.into_iter().enumerate() {
                assert_relative(found.unwrap(), expected, 1e-15, &format!("row {row} of {p} and {q}"));
            }
        }
    }
}

#[test]
fn a_harmonic_mean_of_infinities_has_their_sign() {
    assert_eq!((array![INF, INF].harmonic_mean(), array![-INF, -INF].harmonic_mean()), (Ok(INF), Ok(-INF)));
    assert!(array![INF, -INF].harmonic_mean().unwrap().is_nan());
}

#[test]
fn a_quantile_between_opposite_infinities_is_nan() {
    let a = array![-INF, INF];
    assert!(a.median().unwrap().is_nan() && a.quantile_skipnan(0.1).unwrap().is_nan());
    assert_eq!((a.quantile(0.0), a.quantile((0.9, Interpolation::Lower))), (Ok(-INF), Ok(-INF)));
}

#[test]
fn a_negative_ddof_adds_to_the_divisor() {
    let a = array![[1.0, 3.0]];
    let found = [a.var(-2.0), a.var_skipnan(-2.0), Accumulator::from_array(a).var(-2.0)];
    assert_eq!((found, a.std(-6.0)), ([Ok(0.5); 3], Ok(0.5)));
    assert_eq!((a.var_axis(Ax::<1>, -2.0), a.cov(-2.0)), (Ok(array![0.5]), Ok(array![[0.5]])));
}

#[test]
#[should_panic(expected = "weighted_var: `ddof` must be from 0 to 1")]
fn a_negative_weighted_ddof_panics() {
    let _ = array![1.0, 2.0].weighted_var([1.0, 1.0], -1.0);
}

#[test]
fn none_is_not_skipped_as_nan() {
    let a = array![Some(2.0), None, Some(NAN), Some(1.0)];
    assert_eq!((a.min_skipnan(), a.argmin_skipnan(), a.max_skipnan()), (Ok(None), Ok(1), Ok(Some(2.0))));
    assert_eq!(a.mapv(|value| value.unwrap_or(NAN)).mean_skipnan(), Ok(1.5));
}
