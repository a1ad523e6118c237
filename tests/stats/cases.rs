//! Inputs that other libraries have got wrong, and NIST's certified data.

use crate::support::{assert_relative, assert_within, vector};
use rankwise::prelude::*;
use rankwise::stats::{Accumulator, BinStrategy, Bins};

#[test]
fn textbook_moments_are_exact() {
    let a = array![2.0, 4.0, 4.0, 4.0, 5.0, 5.0, 7.0, 9.0];
    assert_eq!(a.central_moments(4).unwrap(), [1.0, 0.0, 4.0, 5.25, 44.5]);
    assert_eq!(a.central_moments_array().unwrap(), [1.0, 0.0, 4.0, 5.25, 44.5]);
    assert_eq!((a.skewness(), a.kurtosis()), (Ok(0.65625), Ok(2.78125)));
}

#[test]
fn mean_of_2_to_the_25_tenths_is_a_tenth() {
    let table = Array::from_elem((1 << 24, 2), 0.1_f32);
    let columns = table.mean_axis(Axis(0)).unwrap();
    for mean in [table.mean().unwrap(), columns[0], columns[1]] {
        assert!(mean.to_bits().abs_diff(0.1_f32.to_bits()) <= 4, "{mean}");
    }
}

#[test]
fn variance_of_equal_values_is_exactly_zero() {
    let value = 100_000_000.815_068_51;
    assert_eq!(Array::from_elem(10_000, value).var(0.0), Ok(0.0));
    assert_eq!(Array::from_elem((10_000, 3), value).var_axis(Axis(0), 1.0).unwrap(), array![0.0, 0.0, 0.0]);
    assert_eq!(std::iter::repeat_n(value, 10_000).collect::<Accumulator<f64>>().var(1.0), Ok(0.0));
}

#[test]
fn mean_of_large_integers_does_not_overflow() {
    assert_eq!(Array::from_elem(999, 132_542_363_533_234_561_u64).mean(), Ok(132_542_363_533_234_561));
}

#[test]
fn leading_zero_weight_does_no_harm() {
    let (values, weights) = (array![1.0, 1.0, 1.0], array![0.0, 0.5, 1.0]);
    assert_eq!((values.weighted_mean(weights), values.weighted_var(weights, 0.0)), (Ok(1.0), Ok(0.0)));
}

#[test]
fn geometric_mean_survives_a_product_that_overflows() {
    assert_eq!(array![1e300, 1e300, 1e-300, 1e-300].geometric_mean(), Ok(1.0));
}

#[test]
fn geometric_and_harmonic_means_with_a_zero_are_zero() {
    assert_eq!((array![0.0, 2.0].geometric_mean(), array![0.0, 2.0].harmonic_mean()), (Ok(0.0), Ok(0.0)));
}

#[test]
fn deviation_survives_a_variance_that_overflows() {
    assert_eq!(array![1e200, -1e200].std(0.0), Ok(1e200));
}

#[test]
fn minimum_is_nan_unless_nan_is_skipped() {
    let a = array![-3.0, f64::NAN, -2.0];
    assert!(a.min().unwrap().is_nan());
    assert_eq!(a.min_skipnan(), Ok(-3.0));
}

#[test]
fn median_of_many_equal_values_fits_a_small_stack() {
    let medians = || {
        let two_values = Array::from_shape_fn(1 << 18, |index| if index % 3 == 0 { 1.0 } else { 2.0 });
        (Array::from_elem(100_000, 1.0).median(), two_values.median())
    };
    let thread = std::thread::Builder::new().stack_size(2 << 20).spawn(medians).unwrap();
    assert_eq!(thread.join().unwrap(), (Ok(1.0), Ok(2.0)));
}

#[test]
fn median_of_bytes_does_not_overflow() {
    assert_eq!(array![129_u8, 130, 130, 131].median(), Ok(130));
}

#[test]
fn greatest_value_falls_in_the_last_bin() {
    let counts = vector(&[0.0, 0.0, 0.0, 1.0, 2.0, 3.0, 3.0, 4.0, 5.0])
        .histogram(&Bins::equal(30, -0.5..=5.0).unwrap())
        .unwrap();
    assert_eq!((counts[29], counts.sum()), (1, 9));
}

#[test]
fn quartiles_that_differ_by_rounding_give_few_bins() {
    let values = vector(&[[0.0].as_slice(), &[0.3; 50], &[0.1 + 0.2; 50], &[1.0]].concat());
    assert_eq!(Bins::automatic(&values, BinStrategy::Auto).unwrap().len(), 21);
    assert_eq!(Bins::automatic(&values, BinStrategy::FreedmanDiaconis).unwrap().len(), values.len());
}

/// Checks the mean to 15 digits and the sample deviation to 14.
fn assert_certified(name: &str, values: &[f64], mean: f64, deviation: f64) {
    let (array, stream) = (vector(values), values.iter().copied().collect::<Accumulator<f64>>());
    let last_digit = 10_f64.powf(mean.abs().log10().floor() - 14.0);
    for (found_mean, found_deviation) in [(array.mean(), array.std(1.0)), (stream.mean(), stream.std(1.0))] {
        assert_within(found_mean.unwrap(), mean, last_digit / 2.0, name);
        assert_relative(found_deviation.unwrap(), deviation, 1e-14, name);
    }
}

/// NIST's NumAcc sets follow a rule. The deviations are exact for the values as rounded to `f64`.
#[test]
fn numerical_accuracy_sets_give_the_certified_values() {
    let set = |centre: f64, pair: [f64; 2]| [vec![centre], pair.repeat(500)].concat();
    assert_certified("NumAcc1", &[10_000_001.0, 10_000_003.0, 10_000_002.0], 10_000_002.0, 1.0);
    assert_certified("NumAcc2", &set(1.2, [1.1, 1.3]), 1.2, 0.099_999_999_999_999_98);
    assert_certified(
        "NumAcc3",
        &set(1_000_000.2, [1_000_000.1, 1_000_000.3]),
        1_000_000.2,
        0.100_000_000_034_924_6,
    );
}

/// Each file has one value to a line, under `# label: value` lines.
#[test]
fn nist_files_give_the_certified_values() {
    let Some(directory) = std::env::var_os("RANKWISE_NIST_DIR") else {
        assert_ne!(std::env::var("CI").as_deref(), Ok("true"), "CI must set RANKWISE_NIST_DIR");
        return eprintln!("RANKWISE_NIST_DIR is not set, so NIST's files were not checked");
    };
    for name in ["Lew", "Lottery", "Michelso", "NumAcc1", "NumAcc2", "NumAcc3"] {
        let path = std::path::Path::new(&directory).join(name).with_extension("txt");
        let text =
            std::fs::read_to_string(&path).unwrap_or_else(|error| panic!("{}: {error}", path.display()));
        let (header, data): (Vec<_>, Vec<_>) = text.lines().partition(|line| line.starts_with('#'));
        let number = |text: &str| text.trim().parse::<f64>().unwrap();
        let stated = |label| {
            number(header.iter().find(|line| line.contains(label)).unwrap().rsplit(':').next().unwrap())
        };
        let values: Vec<f64> = data.into_iter().map(number).collect();
        assert_certified(name, &values, stated("certified mean"), stated("exact sample standard deviation"));
        if name == "Michelso" {
            let runs = Array::from_shape_vec((5, 20), values).unwrap();
            for (&found, mean) in
                runs.mean_axis(Axis(1)).unwrap().iter().zip([299.909, 299.856, 299.845, 299.8205, 299.8315])
            {
                assert_relative(found, mean, 1e-15, "an experiment's mean");
            }
            assert_within(runs.skewness().unwrap(), -0.018_259_614_0, 5e-11, "skewness");
            assert_within(runs.kurtosis().unwrap(), 3.263_530_532_3, 5e-11, "kurtosis");
        }
    }
}
