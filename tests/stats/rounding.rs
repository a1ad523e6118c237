//! What rounding must not do to a statistic of floats: leave the range of the data, reverse an order, drift, or
//! become a divisor.

use crate::rational::{Real, exact, units, varied};
use crate::support::{columns_of, for_each_layout, lanes_of, vector};
use num_bigint::BigInt;
use num_traits::Signed;
use rankwise::prelude::*;
use rankwise::stats::{Accumulator, Interpolation};

/// Every form of a mean of `values`, which have one sign.
fn means<T: Real>(values: &[T], weights: &[T], width: usize) -> Vec<T> {
    let (a, table, last) = (vector(values), columns_of(values, width), width - 1);
    let rows = table.t().as_standard_layout().into_owned();
    let gappy = vector(&[&[T::nan()], values, &[T::nan()]].concat());
    let (sign, magnitudes) = (values[0].signum(), a.mapv(T::abs));
    let mut found = vec![
        a.mean().unwrap(),
        a.flip(Axis(0)).mean().unwrap(),
        table.slice(s![.., ..last.max(1)]).mean().unwrap(),
        gappy.mean_skipnan().unwrap(),
        a.harmonic_mean().unwrap(),
        magnitudes.geometric_mean().unwrap() * sign,
        a.weighted_mean(weights).unwrap(),
        table.over((Axis(0), Axis(1))).mean().unwrap()[()],
        Accumulator::from_array(&a).merged(values.iter().copied().collect()).mean().unwrap(),
        T::of(a.mean_abs_err(a.mapv(|_| T::zero())).unwrap()) * sign,
        T::of(a.root_mean_sq_err(a.mapv(|_| T::zero())).unwrap()) * sign,
    ];
    for (table, axis) in [(table, Axis(0)), (rows, Axis(1))] {
        found.extend([
            table.mean_axis(axis).unwrap()[last],
            table.mean_axis_skipnan(axis).unwrap()[last],
            table.harmonic_mean_axis(axis).unwrap()[last],
            table.weighted_mean_axis(axis, weights).unwrap()[last],
        ]);
    }
    found
}

fn assert_means_stay_among_the_values<T: Real>() {
    let mut rng = fastrand::Rng::with_seed(40);
    for round in 0..400 {
        let len = if round % 8 == 0 { rng.usize(17..700) } else { rng.usize(1..17) };
        let common = if round == 1 { T::max_value() } else { varied::<T>(&mut rng) };
        let mut values = vec![common; len];
        if round % 3 == 0 && common.is_normal() {
            values[rng.usize(..len)] = common * (T::one() - T::epsilon() * T::of(rng.f64() * len as f64));
        }
        let mut weights: Vec<T> = (0..len).map(|_| T::of(rng.f64() * f64::from(rng.u8(..3)))).collect();
        weights[len / 2] = T::of(0.3);
        let (least, most) = (vector(&values).min().unwrap(), vector(&values).max().unwrap());
        for (form, found) in means(&values, &weights, [1, 3, 5, 70][rng.usize(..4)]).into_iter().enumerate() {
            assert!(
                least <= found && found <= most,
                "form {form} of {len}: {found:?}, {least:?} to {most:?}"
            );
        }
    }
}

#[test]
fn a_mean_lies_among_its_values() {
    assert_means_stay_among_the_values::<f32>();
    assert_means_stay_among_the_values::<f64>();
    assert_eq!(array![0.1, 0.1, 0.1].mean(), Ok(0.1));
    assert_eq!(array![9.0, 0.1, 0.1, 0.1].weighted_mean([0.0, 1.0, 1.0, 1.0]), Ok(0.1));
    assert_eq!(array![0.1, 0.1, 0.1].weighted_mean([70.0, -69.0, 0.3]), Ok(0.1));
    assert_eq!(Array::from_elem(3, 0.3).mean_sq_err([0.0; 3]), Ok(0.3 * 0.3));
}

#[test]
fn both_signs_may_take_a_weighted_or_harmonic_mean_outside() {
    assert_eq!(array![1.0, 2_f64.powi(30)].weighted_mean([1.0, -2_f64.powi(-80)]), Ok(1.0 - 2_f64.powi(-50)));
    assert_eq!(array![0.0, 1.0].weighted_mean([0.0, 1.0]), Ok(1.0));
    assert_eq!(array![1.0, -2.0].harmonic_mean(), Ok(4.0));
}

fn assert_quantiles_rise<T: Real>() {
    let mut rng = fastrand::Rng::with_seed(41);
    let steps = [0.0, 1e-16, 2e-16, 1e-8, 3e-8, 1e-7];
    for _ in 0..1500 {
        let a = Array::from_shape_fn(rng.usize(2..5), |_| varied::<T>(&mut rng));
        let centre = rng.usize(..2 * a.len() - 1) as f64 / (2 * a.len() - 2) as f64;
        let offsets = steps.iter().rev().map(|step| -step).chain(steps);
        let qs: Vec<f64> = offsets.map(|offset| (centre + offset).clamp(0.0, 1.0)).collect();
        let found = a.quantiles(&qs[..], Interpolation::Linear).unwrap();
        assert!(found.iter().is_sorted(), "{found:?} around {centre} of {a:?}");
        assert!(a.min().unwrap() <= found[0] && found[qs.len() - 1] <= a.max().unwrap(), "{a:?}");
    }
}

#[test]
fn quantiles_never_fall_as_q_rises() {
    assert_quantiles_rise::<f32>();
    assert_quantiles_rise::<f64>();
    let a = array![0.1_f32, 0.3];
    assert!(a.quantile(0.499_999_99).unwrap() <= a.quantile(0.5).unwrap());
}

fn assert_running_sums_are_exact_to_a_rounding<T: Real>() {
    let mut rng = fastrand::Rng::with_seed(42);
    let value = || T::of(rng.f64() * 10_f64.powi(rng.i32(-20..3)) * f64::from(rng.u8(..4)));
    for_each_layout(value, |view| {
        for axis in 0..3 {
            let found = view.cumsum(Axis(axis));
            for (terms, sums) in lanes_of(view, axis).iter().zip(lanes_of(found.view(), axis)).step_by(5) {
                assert_eq!(vector(terms).cumsum(Axis(0)).to_vec(), sums);
                assert!(sums.is_sorted());
                let mut total = BigInt::ZERO;
                for (&term, sum) in terms.iter().zip(sums) {
                    total += units(term);
                    assert!((units(sum) - &total).abs() <= units(sum * T::epsilon() * T::of(0.51)));
                }
            }
        }
    });
}

#[test]
fn running_sums_do_not_drift_or_fall() {
    assert_running_sums_are_exact_to_a_rounding::<f32>();
    assert_running_sums_are_exact_to_a_rounding::<f64>();
    for (len, width) in [(1_000_000, 1), (100_000, 3), (20_000, 9), (130, 600)] {
        let sums = Array::from_elem((len, width), 0.0005_f32).cumsum(Axis(0));
        assert_eq!(sums[[len - 1, width - 1]], (f64::from(0.0005_f32) * len as f64) as f32);
        assert!(sums.column(0).iter().is_sorted());
    }
}

#[test]
fn running_sums_keep_infinities_and_the_sign_of_zero() {
    for width in [1, 3, 20] {
        let last_column = |terms: &[f64]| columns_of(terms, width).cumsum(Axis(0)).column(width - 1).to_vec();
        let sums = last_column(&[&[0.1, f64::INFINITY][..], &[0.1; 200], &[f64::NEG_INFINITY]].concat());
        assert!(sums[0] == 0.1 && sums[1..202] == [f64::INFINITY; 201] && sums[202].is_nan());
        assert_eq!(last_column(&[f64::MAX; 200])[1..], [f64::INFINITY; 199]);
        assert!(last_column(&[-0.0; 200]).iter().all(|sum| sum.is_sign_negative()));
        assert_eq!(last_column(&[1e30, 1.0, -1e30]), [1e30, 1e30, 1.0]);
    }
    assert_eq!(Array2::<f64>::zeros((0, 3)).cumsum(Axis(1)).shape(), [0, 3]);
}

fn assert_noise_is_no_divisor<T: Real>() {
    let mut rng = fastrand::Rng::with_seed(43);
    for round in 0..300 {
        let len = rng.usize(3..if round % 10 == 0 { 500 } else { 20 });
        let values: Vec<T> = (0..len).map(|_| T::of(rng.f64())).collect();
        let raw = Array::from_shape_fn(len, |_| T::of(if round % 4 == 0 { 1.0 } else { rng.f64() }));
        let (a, table, shares) = (vector(&values), columns_of(&values, 20), &raw / raw.sum());
        let mut cancelling = &shares * T::of(3.0);
        cancelling[len - 1] = T::zero();
        cancelling[len - 1] = -cancelling.sum();
        for (weights, ddof) in [(&shares, T::one()), (&cancelling, T::zero())] {
            let found = [
                a.weighted_var(weights, ddof).unwrap(),
                a.weighted_std(weights, ddof).unwrap(),
                table.weighted_var_axis(Axis(0), weights, ddof).unwrap()[19],
                table.weighted_std_axis(Axis(0), weights, ddof).unwrap()[19],
            ];
            assert!(found.iter().all(|value| value.is_nan()), "{found:?} with {weights:?}");
        }
        assert!(a.weighted_mean(&cancelling).unwrap().is_nan());
        assert!(table.weighted_mean_axis(Axis(0), &cancelling).unwrap()[19].is_nan());
        assert!(cancelling.mapv(T::recip).harmonic_mean().unwrap().is_nan());
        assert!(a.weighted_var(&shares * T::of(1.0001), T::one()).unwrap() > T::zero());
    }
}

#[test]
fn a_difference_of_rounding_errors_is_no_divisor() {
    assert_noise_is_no_divisor::<f32>();
    assert_noise_is_no_divisor::<f64>();
    assert!(array![1.0_f64, 2.0, 3.0].weighted_var([0.33, 0.56, 0.11], 1.0).unwrap().is_nan());
    assert_eq!(array![1.0, 3.0].weighted_var([f64::MAX; 2], 1.0), Ok(1.0));
}

#[test]
fn decibels_are_rounded_once() {
    assert_eq!(array![0, 1, 4, 2].peak_signal_to_noise_ratio([1, 1, 2, 4], 4), Ok(8.519_374_645_445_623));
    let (a, b) = (array![[0.0_f32, 1.0, 4.0, 2.0]], array![[1.0, 1.0, 2.0, 4.0]]);
    assert_eq!(a.peak_signal_to_noise_ratio_axis(Ax::<1>, b, 4.0), Ok(array![8.519_374_645_445_623]));
    for decades in 0..23 {
        for scale in [2_f64.powi(-900), 1.0, 2_f64.powi(900)] {
            let peak = format!("1e{decades}").parse::<f64>().unwrap() * scale;
            assert_eq!(array![scale].peak_signal_to_noise_ratio([0.0], peak), Ok(f64::from(20 * decades)));
        }
    }
    // 10 log₁₀(peak² / gap²), to 25 digits by Python's `decimal`.
    for (peak, gap, expected) in [
        (255, 1, "48.13080360867910341242918"),
        (255, 254, "0.03412927628034222321465118"),
        (255, 181, "2.977232111295413206634304"),
        (1023, 7, "43.29555187395806653999432"),
        (65535, 300, "46.78704098091174540978652"),
        (3, 17, "-15.06655333317222982490284"),
    ] {
        assert_eq!(array![0_u16].peak_signal_to_noise_ratio([gap], peak).ok(), expected.parse().ok());
    }
}

#[test]
fn exactly_linear_data_has_a_correlation_of_exactly_one() {
    for slope in 2..40 {
        let table = Array::from_shape_fn((2, 5), |(row, x)| (x * [1, slope][row]) as f64);
        assert_eq!(table.pearson_correlation().unwrap(), Array::from_elem((2, 2), 1.0));
    }
}

#[test]
fn a_stream_of_subnormal_numbers_is_off_by_half_of_the_least_for_each_value() {
    let (mut rng, least) = (fastrand::Rng::with_seed(44), f64::from_bits(1));
    for len in 2..60 {
        let counts = Array::from_shape_fn(len, |_| f64::from(rng.i32(-500..500)));
        let (a, bound) = (&counts * least, exact(len as f64 / 2.0));
        let stream: Accumulator<f64> = a.iter().copied().collect();
        let rows = [(counts.mean(), a.mean(), stream.mean()), (counts.std(0.0), a.std(0.0), stream.std(0.0))];
        for (expected, of_array, streamed) in rows {
            assert_eq!(of_array.unwrap(), expected.unwrap() * least);
            assert!((exact(streamed.unwrap() / least) - exact(expected.unwrap())).abs() <= bound);
        }
    }
}
