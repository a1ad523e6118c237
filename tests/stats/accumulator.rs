//! The streaming accumulator.

use crate::exact::Exact;
use crate::support::{assert_relative, assert_within, hard_inputs};
use rankwise::stats::{Accumulator, EmptyInput};

#[test]
fn any_way_of_feeding_and_merging_matches_exact_arithmetic() {
    let mut rng = fastrand::Rng::with_seed(14);
    for (name, values) in [2, 13, 1000].into_iter().flat_map(hard_inputs) {
        let exact = Exact::new(values.iter().copied());
        let (variance, (third, third_scale), fourth) =
            (exact.moment(2).0, exact.moment(3), exact.moment(4).0);
        let mut parts: Vec<Accumulator<f64>> = values.chunks(7).map(Accumulator::from_array).collect();
        let in_order = parts.iter().copied().sum();
        parts.push(Accumulator::new());
        while parts.len() > 1 {
            let (part, other) = (parts.swap_remove(rng.usize(..parts.len())), rng.usize(..parts.len()));
            parts[other].merge(&part);
        }
        let mut mixed = Accumulator::default();
        mixed.extend(values[..1].iter().copied());
        mixed.push_array(&values[1..]);
        for found in [values.iter().copied().collect(), in_order, parts[0], mixed] {
            assert_eq!(found.count(), values.len() as u64);
            assert_eq!(found.min().ok(), values.iter().copied().reduce(f64::min));
            assert_eq!(found.max().ok(), values.iter().copied().reduce(f64::max));
            assert_within(
                found.mean().unwrap(),
                exact.mean(),
                1e-15 * exact.magnitude() / values.len() as f64,
                name,
            );
            assert_relative(found.var(0.0).unwrap(), variance, 1e-14, name);
            let cube = variance.powf(1.5);
            assert_within(found.skewness().unwrap(), third / cube, 1e-14 * third_scale / cube, name);
            assert_relative(found.kurtosis().unwrap(), fourth / variance / variance, 1e-14, name);
        }
    }
}

#[test]
fn an_empty_accumulator_has_only_a_count() {
    let empty = Accumulator::<f32>::from_array([0.0; 0]);
    assert_eq!((empty, empty.count()), (Accumulator::new(), 0));
    assert_eq!(
        [empty.mean(), empty.std(0.0), empty.skewness(), empty.kurtosis(), empty.min(), empty.max()],
        [Err(EmptyInput); 6]
    );
}

#[test]
fn nan_propagates_through_later_values() {
    let found = Accumulator::from_iter([1.0, f64::NAN, 2.0, f64::INFINITY]);
    assert!(
        [found.mean(), found.var(0.0), found.min(), found.max()].iter().all(|value| value.unwrap().is_nan())
    );
    assert_eq!(found.count(), 4);
}

#[test]
fn parts_restore_the_exact_state() {
    for original in [Accumulator::new(), Accumulator::from_iter([0.1_f64, 1e9, 7.0, -3e-5])] {
        let (count, mut parts) = original.to_parts();
        assert!(parts.iter().all(|part| part.is_finite()));
        assert_eq!(Accumulator::from_parts(count, parts), Some(original));
        parts[2] = 0.0;
        assert_eq!(Accumulator::from_parts(count, parts), None);
    }
}
