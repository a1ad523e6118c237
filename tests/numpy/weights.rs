use crate::support::{assert_same, for_seeds, scrambled, twin};
use crate::{for_arrays, message, model};
use rankwise::prelude::*;
use rankwise::stats::{Bins, WeightedQuantileError};

#[test]
fn bins_get_the_weights_of_their_elements() {
    for_arrays(|rng, ours, theirs, _| {
        let weights = scrambled(rng, ours.shape(), |rng| rng.i32(-5..50));
        let total = |holds: &dyn Fn(i64) -> bool| -> i32 {
            theirs.iter().zip(twin(&weights)).filter(|pair| holds(*pair.0)).map(|pair| pair.1).sum()
        };
        let (labels, least) = (ours.mapv(|value| (value + 9) as u8), rng.usize(..25));
        let len = theirs.iter().map(|value| (value + 10) as usize).fold(least, usize::max);
        let counts = model(&[len], |bin| theirs.iter().filter(|&value| value + 9 == bin[0] as i64).count());
        assert_same(&labels.bincount(least).unwrap(), &counts);
        let totals = model(&[len], |bin| total(&|value| value + 9 == bin[0] as i64));
        assert_same(&labels.weighted_bincount(&weights, least).unwrap(), &totals);

        let bins = Bins::from_edges(&[-6, 0, 4]).unwrap();
        let expected =
            array![total(&|value| (-6..0).contains(&value)), total(&|value| (0..=4).contains(&value))];
        assert_eq!(ours.weighted_histogram(&weights, &bins).unwrap(), expected);
    });
}

#[test]
fn a_grid_gets_the_weights_of_its_points_however_many_passes_it_takes() {
    for_seeds(20, |rng| {
        let count = rng.usize(..200);
        let points = scrambled(rng, &[count, 2], |rng| rng.usize(..45));
        let weights = scrambled(rng, &[count], |rng| f32::from(rng.i8(..)));
        let mut expected = Array2::zeros((40, 30));
        for (point, &weight) in
            points.rows().zip(&weights).filter(|(point, _)| point[0] <= 40 && point[1] <= 30)
        {
            expected[[point[0].min(39), point[1].min(29)]] += weight;
        }
        let bins = [Bins::equal(40, 0..=40).unwrap(), Bins::equal(30, 0..=30).unwrap()];
        assert_eq!(points.weighted_histogram(&weights, &bins).unwrap(), expected);
        assert_eq!(points.weighted_histogram(&weights, &bins[..]).unwrap(), expected);
        let mut inline = Array::ones(shape![30, 40]);
        points.weighted_histogram_into(&weights, &bins, &mut inline.view_mut().reversed_axes()).unwrap();
        assert_eq!(inline.t(), expected + 1.0);
    });
}

#[test]
fn totals_of_weights_do_not_drift_and_stay_infinite() {
    let (labels, tenths) = (Array1::<u8>::zeros(1 << 17), Array::from_elem(1 << 17, 0.1_f32));
    assert_eq!(labels.weighted_bincount(&tenths, shape![1]).unwrap()[0], 0.1 * 131072.0);
    assert_eq!(array![0, 0, 0].weighted_bincount([f32::MAX, f32::MAX, 1.0], 0).unwrap()[0], f32::INFINITY);
    assert_eq!(array![0, 0].weighted_bincount([200_u8, 55], 0).unwrap()[0], 255);
}

#[test]
fn counting_names_what_is_wrong() {
    axis_names! { Class }
    assert_eq!(message(array![2, -3].bincount(0)), "bincount: cannot count the negative value -3");
    let beyond = "bincount: cannot count the value 4 in a result of length 4";
    assert_eq!(message(array![4].bincount(shape![4])), beyond);
    assert_eq!(message(array![4].bincount(shape![dyn Class = 4])), beyond);
    assert_eq!(array![u128::MAX].bincount(0).unwrap_err().kind(), rankwise::ErrorKind::Overflow);
    assert_eq!(
        message(array![1].weighted_bincount(vec![1.0; 2], 0)),
        "weighted_bincount: shapes [1] and [2] differ"
    );

    let (points, bins) = (Array2::<f64>::zeros((3, 1)), [Bins::equal(2, 0.0..=1.0).unwrap()]);
    let error = message(points.weighted_histogram(vec![1; 2], &bins));
    assert_eq!(error, "weighted_histogram: the axis takes weights of shape [3], not [2]");
    let error = message(points.weighted_histogram_into([1; 3], &bins, &mut Array1::zeros(3)));
    assert_eq!(error, "weighted_histogram_into: these bins take counts of shape [2], not [3]");
}

/// The quantile at `eighths / 8` of the values, each repeated as often as its weight says.
fn of_copies(pairs: impl Iterator<Item = (i64, u8)>, eighths: usize) -> Option<i64> {
    let mut copies: Vec<i64> = pairs.flat_map(|(value, weight)| vec![value; weight.into()]).collect();
    copies.sort();
    copies.get((copies.len() * eighths).div_ceil(8).saturating_sub(1)).copied()
}

#[test]
fn a_whole_weight_counts_like_that_many_copies() {
    for_arrays(|rng, ours, theirs, axis| {
        let eighths = [rng.usize(..=8), rng.usize(..=8)];
        let qs = eighths.map(|eighths| eighths as f64 / 8.0);
        let weights = scrambled(rng, ours.shape(), |rng| rng.u8(..4));
        let expected = of_copies(theirs.iter().copied().zip(twin(&weights)), eighths[0]);
        assert_eq!(ours.weighted_quantile(&weights, qs[0]).ok(), expected);

        let weights = scrambled(rng, &[ours.shape()[axis]], |rng| rng.u8(..4));
        let several = ours.weighted_quantiles_axis(Axis(axis), &weights, qs);
        assert_eq!(several.is_ok(), weights.any());
        let Ok(several) = several else { return };
        let mut lens = ours.shape().to_vec();
        lens[axis] = 2;
        let expected = model(&lens, |index| {
            let which = index[axis];
            let lane = weights.iter().enumerate().map(|(at, &weight)| {
                index[axis] = at;
                (theirs[&*index], weight)
            });
            of_copies(lane, eighths[which]).unwrap()
        });
        assert_same(&several, &expected);
        let single = ours.weighted_quantile_axis(Axis(axis), &weights, qs[1]).unwrap();
        assert_same(&single, &expected.index_axis(ndarray::Axis(axis), 1));
    });
}

#[test]
fn a_weighted_quantile_names_what_is_wrong() {
    use WeightedQuantileError::*;
    let median = |weights: &[f64]| array![1.0, 2.0, 3.0].weighted_quantile(weights, 0.5);
    assert_eq!(median(&[f64::MAX; 3]), Ok(2.0));
    assert_eq!(median(&[5e-324; 3]), Ok(2.0));
    assert_eq!(median(&[0.0, -0.0, 0.0]), Err(NoWeight));
    assert_eq!(median(&[1.0, -1.0, 1.0]), Err(InvalidWeight(-1.0)));
    assert_eq!(median(&[1.0, f64::INFINITY, 1.0]), Err(InvalidWeight(f64::INFINITY)));
    assert_eq!(
        median(&[f64::NAN; 3]).unwrap_err().to_string(),
        "the weight NaN is negative, infinite or NaN"
    );
    assert_eq!(median(&[1.0]).unwrap_err().to_string(), "weighted_quantile: shapes [3] and [1] differ");
    assert_eq!(array![1].weighted_quantile([1], 1.5), Err(InvalidQuantile(1.5)));
    assert_eq!(Array1::<f32>::zeros(0).weighted_quantile([1; 0], 0.5), Err(EmptyInput));
    // The array fits the stack, and its copy with the weights does not.
    let large = Array::<u8, _>::ones(shape![20000]);
    assert_eq!(large.weighted_quantile(large.view(), 0.5), Ok(1));
}
