//! Quantiles.

use crate::support::vector;
use rankwise::prelude::*;
use rankwise::stats::Interpolation::{self, Higher, Linear, Lower, Midpoint, Nearest};
use rankwise::stats::QuantileError;

const METHODS: [Interpolation; 5] = [Linear, Lower, Higher, Nearest, Midpoint];

/// NumPy's definitions, in the `f64` arithmetic that it uses.
fn model(sorted: &[f64], q: f64, method: Interpolation) -> f64 {
    let position = q * (sorted.len() - 1) as f64;
    let (low, high, part) =
        (sorted[position.floor() as usize], sorted[position.ceil() as usize], position.fract());
    match method {
        Lower => low,
        Higher => high,
        Nearest => sorted[position.round_ties_even() as usize],
        Midpoint => (low + high) / 2.0,
        _ if part < 0.5 => low + (high - low) * part,
        _ => high - (high - low) * (1.0 - part),
    }
}

#[test]
fn every_method_gives_what_numpy_printed() {
    let a = array![7.0, 1.0, 32.0, 2.0, 15.0, 4.0];
    let expected = [
        [1.5, 3.0, 5.5, 23.5],
        [1.0, 2.0, 4.0, 15.0],
        [2.0, 4.0, 7.0, 32.0],
        [1.0, 4.0, 4.0, 15.0],
        [1.5, 3.0, 5.5, 23.5],
    ];
    for (method, expected) in METHODS.into_iter().zip(expected) {
        assert_eq!(a.quantiles([0.1, 0.3, 0.5, 0.9], method).unwrap(), vector(&expected), "{method:?}");
    }
}

#[test]
fn quantiles_in_any_order_match_a_full_sort() {
    let mut rng = fastrand::Rng::with_seed(10);
    for round in 0..300 {
        let (len, distinct) = (if round < 100 { round + 1 } else { rng.usize(1..600) }, 1 << rng.u32(0..20));
        let mut sorted: Vec<f64> = (0..len).map(|_| f64::from(rng.i32(-distinct..distinct))).collect();
        let (a, method) = (vector(&sorted), METHODS[round % 5]);
        sorted.sort_by(f64::total_cmp);
        let mut qs: Vec<f64> = (0..rng.usize(0..20))
            .map(|_| if rng.bool() { rng.f64() } else { f64::from(rng.u8(0..=20)) / 20.0 })
            .collect();
        if rng.bool() {
            qs.sort_by(f64::total_cmp);
        }
        let expected: Vec<f64> = qs.iter().map(|&q| model(&sorted, q, method)).collect();
        assert_eq!(
            a.quantiles(&qs[..], method).unwrap(),
            vector(&expected),
            "{len} values, {qs:?}, {method:?}"
        );
        for (&q, &expected) in qs.iter().zip(&expected).take(2) {
            assert_eq!(a.quantile((q, method)), Ok(expected));
        }
    }
}

#[test]
fn in_place_forms_reorder_only_their_own_elements() {
    let mut rng = fastrand::Rng::with_seed(11);
    let original = Array::from_shape_fn((30, 21), |_| if rng.u8(..9) == 0 { f64::NAN } else { rng.f64() });
    let sorted_bits = |view: ArrayView<'_, f64, Shape![_, _]>| {
        let mut bits: Vec<u64> = view.iter().map(|value| value.to_bits()).collect();
        bits.sort_unstable();
        bits
    };
    let (part, qs) = (original.slice(s![..;-1, ..;2]), [0.9, 0.2]);
    let mut a = original.clone();
    assert!(a.slice_mut(s![..;-1, ..;2]).median_mut().unwrap().is_nan());
    assert_eq!(a.slice_mut(s![..;-1, ..;2]).median_skipnan_mut(), part.median_skipnan());
    assert_eq!(a.slice_mut(s![..;-1, ..;2]).quantile_skipnan_mut(0.1), part.quantile_skipnan(0.1));
    assert_eq!(
        a.slice_mut(s![..;-1, ..;2]).quantiles_skipnan_mut(&qs, Linear),
        part.quantiles_skipnan(qs, Linear)
    );
    assert_eq!(sorted_bits(a.slice(s![0.., ..;2])), sorted_bits(part));
    assert!(
        a.slice(s![.., 1..;2])
            .iter()
            .zip(original.slice(s![.., 1..;2]))
            .all(|(a, b)| a.to_bits() == b.to_bits())
    );
    for axis in [Axis(0), Axis(1)] {
        let mut a = original.clone();
        assert_eq!(a.median_axis_skipnan_mut(axis), original.median_axis_skipnan(axis));
        assert_eq!(a.quantile_axis_skipnan_mut(axis, 0.7), original.quantile_axis_skipnan(axis, 0.7));
        assert_eq!(
            a.quantiles_axis_skipnan_mut(axis, qs, Higher),
            original.quantiles_axis_skipnan(axis, qs, Higher)
        );
    }
}

#[test]
fn several_quantiles_take_the_place_of_the_axis() {
    let mut a = array![[[1, 50], [3, 10], [2, 30]], [[9, 0], [7, 0], [8, 6]]];
    let expected = array![[[3, 50], [1, 10]], [[9, 6], [7, 0]]];
    assert_eq!(a.quantiles_axis(Ax::<1>, [1.0, 0.0], Linear), Ok(expected));
    assert_eq!(a.quantiles_axis_mut(Ax::<1>, [1.0, 0.0], Linear), Ok(expected));
    assert_eq!(a.median_axis_mut(Ax::<1>), Ok(array![[2, 30], [8, 0]]));
    assert_eq!(a.quantile_axis_mut(Ax::<1>, (0.6, Higher)), Ok(array![[3, 50], [9, 6]]));
}

#[test]
fn integers_are_interpolated_without_overflow_and_rounded_down() {
    assert_eq!(array![i8::MIN, i8::MAX].median(), Ok(-1));
    assert_eq!(array![i8::MIN, i8::MAX].quantile(0.75), Ok(63));
    assert_eq!(array![0, 10].quantile(0.3), Ok(3));
    assert_eq!(array![u64::MAX, u64::MAX - 2].median(), Ok(u64::MAX - 1));
    assert_eq!(array![0, u64::MAX].quantile(0.25), Ok(u64::MAX / 4));
    assert_eq!(array![i128::MIN, i128::MAX].median(), Ok(-1));
    assert_eq!(array![0, u128::MAX].quantile(2_f64.powi(-100)), Ok((1 << 28) - 1));
}

#[test]
fn floats_are_interpolated_to_the_ends_of_the_range() {
    let (max, inf) = (f64::MAX, f64::INFINITY);
    assert_eq!((array![-max, max].median(), array![-max, max].quantile(0.75)), (Ok(0.0), Ok(max / 2.0)));
    assert_eq!(array![f32::MAX, f32::MAX / 2.0].median(), Ok(f32::MAX * 0.75));
    assert_eq!((array![1.0, inf].median(), array![-inf, 1.0].quantile(0.9)), (Ok(inf), Ok(-inf)));
    assert_eq!((array![1.0, inf, 0.0].median(), array![inf, inf].median()), (Ok(1.0), Ok(inf)));
    assert_eq!((array![0.0, 1.0].quantile(5e-324), array![0.0, 1.0].quantile(-0.0)), (Ok(5e-324), Ok(0.0)));
}

#[test]
fn q_outside_0_to_1_is_an_error_and_changes_nothing() {
    let mut a = array![3.0, 1.0, 2.0];
    for q in [-1e-300, 1.0 + f64::EPSILON, 50.0, f64::INFINITY] {
        assert_eq!(a.quantile_mut(q), Err(QuantileError::InvalidQuantile(q)));
        assert_eq!(a.quantiles_mut([0.5, q], Linear), Err(QuantileError::InvalidQuantile(q)));
    }
    assert_eq!(a.quantile(f64::NAN).unwrap_err().to_string(), "quantile NaN is not from 0 to 1");
    assert_eq!(a, array![3.0, 1.0, 2.0]);
}

#[test]
fn quantile_of_a_long_vector_is_right_whatever_its_sample_shows() {
    let mut rng = fastrand::Rng::with_seed(8);
    for len in [2048, 5001] {
        // The sample takes every 17th or 33rd value.
        let misleading = |place: usize| {
            if place.is_multiple_of(17) || place.is_multiple_of(33) { -1.0 } else { place as f64 }
        };
        let inputs: [Vec<f64>; 5] = [
            (0..len).map(|_| rng.f64()).collect(),
            (0..len).map(|_| f64::from(rng.u8(..3))).collect(),
            (0..len).map(|place| -(place as f64)).collect(),
            (0..len).map(misleading).collect(),
            vec![2.5; len],
        ];
        for values in inputs {
            let (mut a, mut sorted) = (vector(&values), values);
            sorted.sort_by(f64::total_cmp);
            for q in [0.0, 0.001, 0.25, 0.5, 0.75, 0.999, 1.0] {
                for method in [Lower, Higher, Midpoint] {
                    assert_eq!(a.quantile((q, method)), Ok(model(&sorted, q, method)), "{q} of {len}");
                }
            }
            assert_eq!(a.median(), Ok(model(&sorted, 0.5, Midpoint)));
            for place in [1, 0] {
                a[place] = f64::NAN;
                assert!(a.median().unwrap().is_nan());
            }
        }
    }
}
