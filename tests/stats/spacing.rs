//! Evenly spaced values and bin edges, against exact arithmetic.

use crate::rational::{Real, exact, is_nearest, units, varied};
use crate::support::vector;
use rankwise::prelude::*;
use rankwise::stats::BinStrategy::{Auto, FreedmanDiaconis, Rice, Scott, Sqrt, Sturges};
use rankwise::stats::Bins;

fn assert_linear_values_are_nearest<T: Real>() {
    let mut rng = fastrand::Rng::with_seed(20);
    for _ in 0..400 {
        let (start, end, gaps): (T, T, _) = (varied(&mut rng), varied(&mut rng), rng.usize(1..34));
        let values = Array::linspace(start, end, gaps + 1).to_vec();
        for (steps, &found) in values.iter().enumerate() {
            let numerator = units(start) * (gaps - steps) + units(end) * steps;
            assert!(
                is_nearest(found, &numerator, gaps),
                "{steps} of {gaps} from {start:?} to {end:?}: {found:?}"
            );
        }
        let Ok(bins) = Bins::equal(gaps, start..=end) else { continue };
        assert_eq!(bins.edges().collect::<Vec<T>>(), values);
        for value in values.iter().flat_map(|&edge| [edge.neighbours()[0], edge, edge.neighbours()[1]]) {
            let expected = values[..gaps].iter().rposition(|&edge| edge <= value).filter(|_| value <= end);
            assert_eq!(bins.index_of(value), expected, "{value:?} in {bins:?}");
        }
    }
}

#[test]
fn linspace_and_bin_edges_are_the_nearest_floats() {
    assert_linear_values_are_nearest::<f32>();
    assert_linear_values_are_nearest::<f64>();
    assert_eq!(Bins::equal(10, 0.0..=1.0).unwrap().index_of(0.3), Some(3));
    let long = Array::linspace(0.0, 1.0, 100_001);
    assert!(long.iter().zip(0..).all(|(&found, steps)| found == f64::from(steps) / 1e5));
    let many = Bins::equal(1_000_000_000, 0.0..=1.0).unwrap();
    assert_eq!(many.index_of(0.123_456_789), Some(123_456_789));
}

/// `found` is nearest to the root if the powers of the points halfway to its neighbours lie to either side.
fn assert_geometric_values_are_nearest<T: Real>() {
    let mut rng = fastrand::Rng::with_seed(21);
    let is_decade = |end: T| format!("{:e}", end.into() as f32).starts_with("1e");
    for _ in 0..150 {
        let (start, end, gaps) = (varied::<T>(&mut rng).abs(), varied::<T>(&mut rng).abs(), rng.u32(1..8));
        let Some(values) = Array1::geomspace(start, end, gaps as usize + 1) else { continue };
        assert_eq!(Array1::geomspace(-start, -end, values.len()), Some(values.mapv(|value| -value)));
        for (&found, steps) in values.iter().zip(0..).filter(|_| !(is_decade(start) && is_decade(end))) {
            let power = (units(start).pow(gaps - steps) * units(end).pow(steps)) << gaps;
            let [below, above] = found.neighbours().map(|other| (units(other) + units(found)).pow(gaps));
            assert!(
                below <= power && power <= above,
                "{steps} of {gaps} from {start:?} to {end:?}: {found:?}"
            );
        }
    }
}

#[test]
fn geomspace_gives_the_nearest_floats() {
    assert_geometric_values_are_nearest::<f32>();
    assert_geometric_values_are_nearest::<f64>();
    assert_eq!(Array1::geomspace(3.0, 243.0, 5), Some(array![3.0, 9.0, 27.0, 81.0, 243.0].loosen()));
    assert_eq!(Array1::geomspace(0.1, 0.1, 3000), Some(Array::from_elem(3000, 0.1)));
    let long = Array1::geomspace(1.0, 1e5, 5001).unwrap();
    assert_eq!(long.slice(s![..;1000]), array![1.0, 1e1, 1e2, 1e3, 1e4, 1e5]);
}

#[test]
fn powers_of_ten_are_their_literals() {
    let decades = |first: i32, last: i32| (first..=last).map(|exponent| format!("1e{exponent}"));
    let mut rng = fastrand::Rng::with_seed(22);
    for (first, last) in (0..40).map(|_| (rng.i32(-37..0), rng.i32(0..39))).chain([(0, 3), (-307, 308)]) {
        let doubles: Array1<f64> = decades(first, last).map(|text| text.parse().unwrap()).collect();
        let len = doubles.len();
        assert_eq!(Array::logspace(10.0, first.into(), last.into(), len), doubles);
        assert_eq!(Array::geomspace(doubles[0], doubles[len - 1], len), Some(doubles));
        let singles: Array1<f32> = decades(first, last).map(|text| text.parse().unwrap()).collect();
        assert_eq!(Array::logspace(10.0, first as f32, last as f32, len), singles);
        if last < 39 {
            assert_eq!(Array::geomspace(singles[0], singles[len - 1], len), Some(singles));
        }
    }
}

#[test]
fn logspace_does_not_round_its_exponents() {
    assert_eq!(Array::logspace(1000.0, 0.0, 2.0, 7), array![1.0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6]);
    assert_eq!(Array::logspace(-27.0_f32, 1.0, 0.0, 4), array![-27.0, -9.0, -3.0, -1.0]);
    assert_eq!(Array::logspace(10.0, -400.0, 400.0, 3), array![0.0, 1.0, f64::INFINITY]);
    assert_eq!(Array::logspace(2.0, -1e300, 1e300, 3), array![0.0, 1.0, f64::INFINITY]);
    assert_eq!(Array::logspace(0.0, 0.0, 2.0, 3), array![1.0, 0.0, 0.0]);
}

#[test]
fn one_element_is_the_start() {
    assert_eq!(Array::linspace(3.0, 9.0, 1), array![3.0]);
    assert_eq!(Array::logspace(10.0, 3.0, 9.0, 1), array![1000.0]);
    assert_eq!(Array1::geomspace(3.0, 9.0, 1).unwrap(), array![3.0]);
    assert!(Array::linspace(3.0, 9.0, 0).is_empty() && Array1::geomspace(3.0, 9.0, 0).unwrap().is_empty());
}

#[test]
fn range_stays_within_its_ends_and_near_its_exact_values() {
    let mut rng = fastrand::Rng::with_seed(23);
    for _ in 0..300 {
        let [start, end, step] = [-99..0, 0..99, 1..9].map(|tenths| f64::from(rng.i32(tenths)) / 10.0);
        let values = Array::range(start, end, step);
        assert!(values.iter().is_sorted() && values.iter().all(|value| (start..=end).contains(value)));
        let error =
            exact(values[values.len() - 1]) - exact(start) - exact(step) * exact(values.len() as f64 - 1.0);
        assert!(num_traits::abs(error) <= exact((end - start) * f64::EPSILON));
    }
    let large = 2_f64.powi(1023);
    assert_eq!(Array::range(-large, f64::MAX, large), array![-large, 0.0, large]);
}

#[test]
fn automatic_bins_of_integers_hold_equally_many_whole_numbers() {
    let mut rng = fastrand::Rng::with_seed(24);
    let every_byte: Array1<i8> = (i8::MIN..=i8::MAX).collect();
    for strategy in [Auto, FreedmanDiaconis, Rice, Scott, Sqrt, Sturges] {
        let bits = vector(&[0_u8, 1].repeat(500));
        assert_eq!(bits.histogram(&Bins::automatic(&bits, strategy).unwrap()).unwrap(), array![500, 500]);
        for round in 0..60 {
            let low = if round % 3 == 0 { i8::MIN } else { rng.i8(..) };
            let high = if round % 2 == 0 { i8::MAX } else { rng.i8(low..) };
            let values = Array::from_shape_fn(rng.usize(1..300), |_| rng.i8(low..=high));
            let bins = Bins::automatic(&values, strategy).unwrap();
            assert_eq!(values.histogram(&bins).unwrap().sum(), values.len());
            let widths = every_byte.histogram(&bins).unwrap();
            assert!(widths.iter().all(|&width| width == widths[0]), "{widths} from {bins:?}");
        }
        let widest = array![0, 1, u128::MAX - 1, u128::MAX];
        assert_eq!(widest.histogram(&Bins::automatic(widest, strategy).unwrap()).unwrap().sum(), 4);
    }
}
