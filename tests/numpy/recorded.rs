//! What NumPy itself gave for NaN, infinities, both zeros, ties and empty input. `tests/data/tools.py` wrote it.

use rankwise::{Side, prelude::*, stats::Bins};

type Vector = Array1<f64>;

/// Runs `case` on the vectors of each line for `name`.
fn for_records<const N: usize>(name: &str, case: impl Fn([Vector; N])) {
    let lines = include_str!("../data/tools.txt").lines();
    let records: Vec<&str> = lines.filter_map(|line| line.strip_prefix(name)?.strip_prefix('|')).collect();
    assert!(!records.is_empty());
    for record in records {
        println!("{record}");
        let vector =
            |text: &str| text.split_whitespace().map(|number| number.parse::<f64>().unwrap()).collect();
        case(record.split('|').map(vector).collect::<Vec<Vector>>().try_into().unwrap());
    }
}

#[track_caller]
fn assert_within(ours: Vector, theirs: &Vector, tolerance: f64) {
    let agree = |(&a, &b): (&f64, &f64)| a == b || (a.is_nan() && b.is_nan()) || (a - b).abs() <= tolerance;
    assert!(ours.len() == theirs.len() && ours.iter().zip(theirs).all(agree), "{ours} is not {theirs}");
}

#[test]
fn functions_of_two_elements() {
    for_records("pairs", |[a, b, greater, lesser, angles]| {
        // The text tells the zeros apart.
        assert_eq!(a.maximum(&b).to_string(), greater.to_string());
        assert_eq!(a.minimum(&b).to_string(), lesser.to_string());
        assert_within(a.atan2(&b), &angles, 1e-15);
    });
}

#[test]
fn distinct_values() {
    for_records("unique", |[a, distinct, values, counts]| {
        assert_within(a.unique(), &distinct, 0.0);
        assert_within(a.unique_counts().0, &values, 0.0);
        assert_eq!(a.unique_counts().1, counts.astype::<usize>());
    });
}

#[test]
fn searches() {
    for_records("searchsorted", |[sorted, x, left, right]| {
        assert_eq!(sorted.searchsorted(&x, Side::Left), left.astype::<usize>());
        assert_eq!(sorted.searchsorted(&x, Side::Right), right.astype::<usize>());
    });
}

#[test]
fn counts_and_weights_by_bin() {
    for_records("bincount", |[labels, weights, least, counts, totals]| {
        let (labels, least) = (labels.astype::<i16>(), least[0] as usize);
        assert_eq!(labels.bincount(least).unwrap(), counts.astype::<usize>());
        assert_within(labels.weighted_bincount(&weights, least).unwrap(), &totals, 0.0);
    });
    for_records("histogram", |[a, weights, totals]| {
        assert_eq!(a.weighted_histogram(&weights, &Bins::equal(4, -1.0..=1.0).unwrap()).unwrap(), totals);
    });
}

#[test]
fn weighted_quantiles() {
    for_records("quantile", |[a, weights, qs, expected]| {
        assert_within(a.weighted_quantiles(&weights, &qs).unwrap(), &expected, 0.0);
    });
}

#[test]
fn interpolation_and_spacing() {
    for_records("interp", |[x, xp, fp, held, replaced]| {
        assert_within(x.interp(&xp, &fp).unwrap(), &held, 0.0);
        assert_within(x.interp_or(&xp, &fp, -7.0, 7.0).unwrap(), &replaced, 0.0);
    });
    for_records("linspace", |[ends, expected]| {
        assert_within(Array::linspace_exclusive(ends[0], ends[1], ends[2] as usize), &expected, 5e-16);
    });
}

#[test]
fn gradients() {
    for_records("gradient", |[a, spacing, order, expected]| {
        let ours = match spacing.len() {
            1 => a.gradient_with_edge_order(spacing[0], Axis(0), order[0] as usize),
            _ => a.gradient_with_edge_order(&spacing, Axis(0), order[0] as usize),
        };
        assert_within(ours.unwrap(), &expected, 1e-13);
    });
}
