use crate::support::{assert_same, panic_message, scrambled, twin};
use crate::{for_arrays, message, model};
use rankwise::prelude::*;

#[test]
fn maximum_minimum_and_atan2_broadcast_both_ways() {
    for_arrays(|rng, ours, theirs, axis| {
        let lens: Vec<usize> =
            ours.shape()[axis..].iter().map(|&len| if rng.bool() { len } else { 1 }).collect();
        let other = scrambled(rng, &lens, |rng| rng.i64(-9..=9));
        let stretched = twin(&other).broadcast(theirs.shape()).unwrap().to_owned();
        let pairs = || ndarray::Zip::from(theirs).and(&stretched);
        assert_same(&ours.maximum(&other), &pairs().map_collect(|a, b| *a.max(b)));
        assert_same(&other.minimum(ours), &pairs().map_collect(|a, b| *a.min(b)));
        assert_same(&ours.maximum(2), &theirs.mapv(|a| a.max(2)));
        // `tests/core/maths` holds one pair to 1 ulp of the true angle.
        let angles = pairs().map_collect(|&x, &y| array![y as f32].atan2(x as f32)[0]);
        assert_same(&other.astype::<f32>().atan2(ours.astype::<f32>()), &angles);
    });
    let error = message(array![1, 2, 3].try_minimum(&[1, 2][..]));
    assert_eq!(error, "minimum: cannot broadcast shape [3] with [2]");
    assert_eq!(panic_message(|| array![1, 2, 3].minimum(&[1, 2][..])), error);
}

#[test]
fn sums_in_another_type_match_the_model() {
    for_arrays(|_, ours, theirs, axis| {
        let along = ndarray::Axis(axis);
        let mut running = theirs.clone();
        running.accumulate_axis_inplace(along, |before, sum| *sum += before);
        assert_eq!((ours.sum_as::<i32>(), ours.sum_as::<f32>()), (theirs.sum() as i32, theirs.sum() as f32));
        assert_same(&ours.sum_axis_as::<i16, _>(Axis(axis)), &theirs.sum_axis(along).mapv(|x| x as i16));
        assert_same(&ours.sum_axis_as::<f64, _>(Axis(axis)), &theirs.sum_axis(along).mapv(|x| x as f64));
        assert_same(&ours.cumsum_as::<i16>(Axis(axis)), &running.mapv(|x| x as i16));
        assert_same(&ours.cumsum_as::<f32>(Axis(axis)), &running.mapv(|x| x as f32));
        if axis > 0 {
            let expected = theirs.sum_axis(along).sum_axis(ndarray::Axis(0)).mapv(|x| x as i32);
            assert_same(&ours.over((Axis(0), Axis(axis))).sum_as::<i32>(), &expected);
        }
    });
}

#[test]
fn large_images_add_up_in_every_layout() {
    crate::support::for_seeds(12, |rng| {
        let lens = [rng.usize(17..90), rng.usize(250..600)];
        let image = scrambled(rng, &lens, |rng| rng.u8(..));
        let wide = twin(&image).mapv(u32::from);
        assert_eq!((image.sum_as::<u32>(), image.sum_as::<f64>()), (wide.sum(), wide.sum().into()));
        for axis in 0..2 {
            let expected = wide.sum_axis(ndarray::Axis(axis));
            assert_same(&image.sum_axis_as::<u32, _>(Axis(axis)), &expected);
            assert_same(&image.sum_axis_as::<f32, _>(Axis(axis)), &expected.mapv(|x| x as f32));
        }
    });
}

#[test]
fn converted_float_sums_neither_drift_nor_overflow_on_the_way() {
    let tenths = Array::from_elem((1 << 17, 2), 0.1_f64);
    let is_close = |sum: f32, count: usize| {
        (f64::from(sum) / (f64::from(0.1_f32) * count as f64) - 1.0).abs() <= 2.0 * f64::from(f32::EPSILON)
    };
    assert!(is_close(tenths.sum_as(), 1 << 18) && is_close(tenths.column(0).sum_as(), 1 << 17));
    assert!(is_close(tenths.sum_axis_as(Ax::<0>)[1], 1 << 17));
    assert!(is_close(tenths.column(1).cumsum_as(Ax::<0>)[(1 << 17) - 1], 1 << 17));

    let huge = array![[3e38, 1.0], [3e38, f64::INFINITY], [-3e38, 1.0]];
    assert_eq!(huge.column(0).sum_as::<f32>(), 3e38);
    assert_eq!(huge.sum_axis_as::<f32, _>(Ax::<0>), array![3e38, f32::INFINITY]);
    assert!(array![1.0, f32::NAN].sum_as::<f64>().is_nan());
}

#[test]
fn interpolation_matches_a_scan_of_the_table() {
    for_arrays(|rng, ours, theirs, _| {
        let len = rng.usize(1..6);
        let mut xp = scrambled(rng, &[len], |rng| f64::from(rng.i8(-8..8)));
        xp.sort_axis(Axis(0));
        let fp = scrambled(rng, &[len], |rng| f64::from(rng.i8(..)));
        let (places, values) = (xp.to_vec(), fp.to_vec());
        let expected = theirs.mapv(|x| match places.iter().rposition(|&place| place <= x as f64) {
            None => values[0],
            Some(j) if j == len - 1 => values[j],
            Some(j) => {
                values[j] + (values[j + 1] - values[j]) * (x as f64 - places[j]) / (places[j + 1] - places[j])
            }
        });
        let errors = twin(&ours.astype::<f64>().interp(&xp, &fp).unwrap()) - expected;
        assert!(errors.iter().all(|error| error.abs() < 1e-13));
    });
}

#[test]
fn interpolation_survives_extreme_tables_and_refuses_bad_ones() {
    const MAX: f64 = f64::MAX;
    assert_eq!(array![0.0, MAX / 2.0].interp([-MAX, MAX], [0.0, 4.0]).unwrap(), array![2.0, 3.0]);
    assert_eq!(array![0.0, 1.0].interp([0.0, 2.0], [-MAX, MAX]).unwrap(), array![-MAX, 0.0]);
    assert_eq!(array![1e300].interp([0.0, 2e300], [0.0, 2e-300]).unwrap(), array![1e-300]);
    assert_eq!(array![1e-300].interp([0.0, 2e-300], [0.0, 2e300]).unwrap(), array![1e300]);
    let endless = [f64::NEG_INFINITY, 0.0, f64::INFINITY];
    assert_eq!(array![-5.0, 5.0].interp(endless, [1.0, 2.0, 3.0]).unwrap(), array![2.0, 2.0]);
    assert!(array![f32::NAN].interp([0.0], [1.0]).unwrap()[0].is_nan());

    let refusal = |xp: &[f64], fp: &[f64]| message(array![0.0].interp(xp, fp));
    assert_eq!(refusal(&[], &[]), "interp: `xp` is empty");
    assert!(refusal(&[1.0], &[1.0, 2.0]).ends_with("have the shapes [1] and [2]"));
    assert!(refusal(&[1.0, 2.0, 1.5], &[0.0; 3]).contains("element 2 is NaN or less"));
    assert!(refusal(&[f64::NAN], &[0.0]).contains("element 0 is NaN or less"));
}

#[test]
fn the_gradient_of_parabolas_is_their_derivative() {
    for_arrays(|rng, ours, theirs, axis| {
        let len = ours.shape()[axis];
        let uneven = rng.bool();
        let x = Array::from_shape_fn(len, |k| if uneven { (k * k + k) as f64 } else { k as f64 * 0.5 });
        // Each lane has its own curvature, which is its first element.
        let curvature = |index: &mut [usize]| {
            let position = std::mem::take(&mut index[axis]);
            (position, theirs[&*index] as f64)
        };
        let heights = model(theirs.shape(), |index| {
            let (k, a) = curvature(index);
            a * x[k] * x[k] + 3.0 * x[k]
        });
        let mut array = scrambled(rng, ours.shape(), |_| 0.0);
        array.assign(&ArrayD::from_shape_vec(ours.shape(), heights.iter().copied().collect()).unwrap());
        for order in [1, 2] {
            let slopes = array.gradient_with_edge_order(&x, Axis(axis), order);
            assert_eq!(slopes.is_ok(), len > order);
            let Ok(slopes) = slopes else { continue };
            let expected = model(theirs.shape(), |index| match curvature(index) {
                (0, a) if order == 1 => a * (x[0] + x[1]) + 3.0,
                (k, a) if order == 1 && k == len - 1 => a * (x[k - 1] + x[k]) + 3.0,
                (k, a) => 2.0 * a * x[k] + 3.0,
            });
            assert!((twin(&slopes) - expected).iter().all(|error| error.abs() < 1e-12));
        }
    });
}

#[test]
fn a_gradient_names_what_is_wrong() {
    let a = Array2::<f32>::zeros((1, 3));
    assert_eq!(
        message(a.gradient(1.0, Axis(0))),
        "gradient: it takes at least 2 positions on axis 0, and the shape is [1, 3]"
    );
    assert_eq!(
        message(a.gradient([1.0, 2.0], Axis(1))),
        "gradient: the axis takes coordinates of shape [3], not [2]"
    );
    assert_eq!(message(a.gradient(1.0, Axis(2))), "gradient: axis 2 is out of range for shape [1, 3]");
    assert_eq!(
        message(a.gradient_with_edge_order(1.0, Axis(1), 3)),
        "gradient: the edge order must be 1 or 2, not 3"
    );
}

#[test]
fn an_exclusive_linspace_is_a_longer_one_without_its_end() {
    for (start, end) in [(0.0, 1.0), (0.1, -7.3), (-f64::MAX, f64::MAX), (2.0, 2.0), (0.0, f64::INFINITY)] {
        for len in [0, 1, 2, 10, 37] {
            assert_eq!(
                Array::linspace_exclusive(start, end, len),
                Array::linspace(start, end, len + 1).slice(s![..-1])
            );
        }
    }
    assert_eq!(Array::linspace_exclusive(0.0_f32, 1.0, shape![10])[3], 0.3);
}
