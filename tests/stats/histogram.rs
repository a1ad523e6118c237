//! Bins and histograms.

use crate::support::{elements_of, for_each_layout, vector};
use rankwise::ErrorKind;
use rankwise::prelude::*;
use rankwise::stats::BinStrategy::{Auto, FreedmanDiaconis, Rice, Scott, Sqrt, Sturges};
use rankwise::stats::{Bins, BinsError};

#[test]
fn a_value_on_or_beside_an_edge_goes_where_the_edges_say() {
    let mut rng = fastrand::Rng::with_seed(15);
    let ranges = (0..200).map(|_| (rng.f64() - 0.7, rng.f64() + 0.3, rng.usize(1..40)));
    for (low, high, count) in
        ranges.chain([(-f64::MAX, f64::MAX, 7), (0.0, 1e-320, 5), (1.0, 1.0 + 4e-16, 9)])
    {
        let bins = Bins::equal(count, low..=high).unwrap();
        let edges: Vec<f64> = bins.edges().collect();
        assert!(edges.is_sorted() && edges[0] == low && edges[count] == high);
        for value in edges.iter().flat_map(|&edge| [edge.next_down(), edge, edge.next_up()]) {
            let expected = edges[..count].iter().rposition(|&edge| edge <= value).filter(|_| value <= high);
            assert_eq!(bins.index_of(value), expected);
            assert!(Bins::from_edges(&edges).ok().is_none_or(|given| given.index_of(value) == expected));
        }
    }
}

#[test]
fn many_values_beside_the_edges_are_counted_as_each_is_alone() {
    let mut rng = fastrand::Rng::with_seed(16);
    macro_rules! check {
        ($($float:ty)*) => {$(for _ in 0..40 {
            let (low, count) = ((rng.f64() * 20.0 - 10.0) as $float, rng.usize(1..300));
            let high = low + (0.01 + rng.f64()) as $float;
            let equal = Bins::equal(count, low..=high).unwrap();
            let edges: Vec<$float> = equal.edges().collect();
            let mut values: Vec<_> = edges.iter().flat_map(|&edge| [edge.next_down(), edge, edge.next_up()]).collect();
            values.extend((0..200).map(|_| low + (high - low) * (1.2 * rng.f64() - 0.1) as $float));
            values.extend([<$float>::NAN, <$float>::INFINITY, <$float>::MIN, <$float>::MAX]);
            rng.shuffle(&mut values);
            let (mut counts, mut totals) = (vec![0; count], vec![0; count]);
            for (weight, &value) in values.iter().enumerate().filter(|pair| (low..=high).contains(pair.1)) {
                let bin = edges[..count].iter().rposition(|&edge| edge <= value).unwrap();
                (counts[bin], totals[bin]) = (counts[bin] + 1, totals[bin] + weight);
            }
            let (values, weights) = (aview1(&values), Array::from_iter(0..values.len()));
            for bins in [equal, Bins::from_edges(&edges).unwrap()] {
                assert_eq!(values.histogram(&bins).unwrap().to_vec(), counts);
                assert_eq!(values.slice(s![..;-1]).histogram(&bins).unwrap().to_vec(), counts);
                assert_eq!(values.weighted_histogram(&weights, &bins).unwrap().to_vec(), totals);
            }
        })*};
    }
    check!(f32 f64);
}

#[test]
fn integer_bins_hold_what_their_exact_intervals_do() {
    for count in [1, 3, 7, 255, 600] {
        let bins = Bins::equal(count, i8::MIN..=i8::MAX).unwrap();
        for (offset, value) in (i8::MIN..=i8::MAX).enumerate() {
            assert_eq!(bins.index_of(value), Some((offset * count / 255).min(count - 1)));
        }
    }
    let wide = Bins::equal(2, 0..=u128::MAX).unwrap();
    assert_eq!([u128::MAX / 2, u128::MAX / 2 + 1].map(|value| wide.index_of(value)), [Some(0), Some(1)]);
}

#[test]
fn every_layout_is_counted_once_and_outsiders_are_left_out() {
    let mut rng = fastrand::Rng::with_seed(16);
    let bins = Bins::from_edges(&[0, 2, 7]).unwrap();
    for_each_layout(
        || rng.i32(-2..10),
        |view| {
            let count = |range: std::ops::Range<i32>| {
                elements_of(view).iter().filter(|value| range.contains(value)).count()
            };
            assert_eq!(view.histogram(&bins).unwrap(), array![count(0..2), count(2..8)]);
        },
    );
    let open = Bins::from_edges(&[f64::NEG_INFINITY, 0.0, f64::INFINITY]).unwrap();
    assert_eq!(vector(&[f64::NAN, -1.0, f64::INFINITY]).histogram(&open).unwrap(), array![1, 1]);
    assert_eq!(vector(&[]).histogram(&open).unwrap(), array![0, 0]);
}

#[test]
fn points_are_counted_in_a_grid() {
    let points = array![[0, 0, 9], [1, 5, 9], [1, 6, 0], [1, 5, 8], [2, 0, 0]];
    let grid =
        [Bins::equal(2, 0..=1).unwrap(), Bins::equal(1, 0..=6).unwrap(), Bins::equal(3, 0..=9).unwrap()];
    let expected = array![[[0, 0, 1]], [[1, 0, 2]]];
    assert_eq!(points.histogram(&grid).unwrap(), expected);
    assert_eq!(points.histogram(&grid[..]).unwrap(), expected);
    let mut counts = expected;
    points.histogram_into(&grid, &mut counts).unwrap();
    assert_eq!(counts, array![[[0, 0, 2]], [[2, 0, 4]]]);

    let message = points.t().into_dyn().histogram(&grid).unwrap_err().to_string();
    assert_eq!(message, "histogram: these bins take points of shape [_, 3], not [3, 5]");
    let message = points.histogram_into(&grid[0], &mut array![0, 0, 0]).unwrap_err().to_string();
    assert_eq!(message, "histogram_into: these bins take counts of shape [2], not [3]");
    let huge = [Bins::equal(usize::MAX / 2, 0..=1).unwrap(); 3];
    assert_eq!(points.histogram(&huge).unwrap_err().kind(), ErrorKind::Overflow);
}

#[test]
fn strategies_choose_as_many_bins_as_numpy() {
    let strategies = [Auto, FreedmanDiaconis, Rice, Scott, Sqrt, Sturges];
    for (len, expected) in
        [(10, [5, 5, 5, 3, 4, 5]), (150, [11, 11, 11, 7, 13, 9]), (2000, [26, 26, 26, 15, 45, 12])]
    {
        let values = Array::from_shape_fn(len, |index| ((index * 37 % 101) as f64 - 30.0).powi(3));
        assert_eq!(strategies.map(|strategy| Bins::automatic(&values, strategy).unwrap().len()), expected);
    }
    for strategy in strategies {
        assert_eq!(
            vector(&[4.0; 9]).histogram(&Bins::automatic([4.0; 9], strategy).unwrap()).unwrap(),
            array![9]
        );
        assert_eq!(Bins::automatic(&[0_u8, 1].repeat(500)[..], strategy).unwrap().len(), 2);
        let extremes = vector(&[-f64::MAX, 0.0, 1.0, f64::MAX]);
        assert_eq!(extremes.histogram(&Bins::automatic(&extremes, strategy).unwrap()).unwrap().sum(), 4);
    }
}

#[test]
fn bad_bins_say_what_is_wrong() {
    assert_eq!(Bins::from_edges(&[1.0]), Err(BinsError::NoBins));
    assert_eq!(Bins::from_edges(&[1.0, 2.0, 2.0]), Err(BinsError::UnsortedEdge(2)));
    assert_eq!(Bins::from_edges(&[f64::NAN, 2.0]), Err(BinsError::UnsortedEdge(0)));
    assert_eq!(Bins::equal(0, 0.0..=1.0), Err(BinsError::NoBins));
    assert_eq!(Bins::equal(2, 1.0..=0.0), Err(BinsError::ReversedRange));
    assert_eq!(Bins::equal(2, 0.0..=f64::INFINITY), Err(BinsError::NotFinite));
    assert_eq!(Bins::automatic([1.0, f64::NAN], Auto), Err(BinsError::NotFinite));
    assert_eq!(Bins::automatic(vector::<f64>(&[]), Auto), Err(BinsError::EmptyInput));
}
