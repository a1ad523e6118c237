//! Reductions along an axis on several threads. The shapes are just large enough to be cut.

use crate::rayon::{bits, on_any_pool, with_threads};
use crate::support::{panic_message, scrambled};
use fastrand::Rng;
use rankwise::prelude::*;
use rankwise::stats::EmptyInput;
use std::collections::HashSet;
use std::sync::{Arc, Mutex};

/// Lengths and an axis. The lanes of the first four are cut, and those of the others are not.
const CASES: [(&[usize], usize); 8] = [
    (&[66_001, 4], 0),
    (&[3, 90_001], 1),
    (&[270_001], 0),
    (&[2, 700, 191], 1),
    (&[90_001, 3], 1),
    (&[100, 2701], 0),
    (&[9, 13, 2301], 1),
    (&[30, 31, 3, 97], 0),
];

/// Each case row-major, and in a random layout.
fn for_cases(element: fn(&mut Rng) -> f64, mut check: impl FnMut(&ArrayD<f64>, Axis)) {
    let mut rng = Rng::with_seed(1);
    for (lens, axis) in CASES {
        check(&ArrayD::from_shape_simple_fn(lens, || element(&mut rng)), Axis(axis));
        check(&scrambled(&mut rng, lens, element), Axis(axis));
    }
}

/// The lanes in row-major order, by index arithmetic.
fn lanes_of(a: &ArrayD<f64>, Axis(axis): Axis) -> Vec<Vec<f64>> {
    let (len, after) = (a.shape()[axis], a.shape()[axis + 1..].iter().product::<usize>());
    let mut lanes = vec![Vec::new(); a.len() / len];
    a.iter().enumerate().for_each(|(place, &x)| lanes[place / (len * after) * after + place % after].push(x));
    lanes
}

#[track_caller]
fn assert_each<U: PartialEq>(found: ArrayD<U>, lanes: &[Vec<f64>], expected: impl Fn(&[f64]) -> U) {
    assert!(found.is_standard_layout() && found.into_iter().eq(lanes.iter().map(|lane| expected(lane))));
}

#[test]
fn sums_and_moments_follow_their_definitions() {
    // The offset would ruin a variance that was pooled carelessly.
    const OFFSET: f64 = 1e9;
    for_cases(
        |rng| OFFSET + f64::from(rng.i8(..)),
        |a, axis| {
            let lanes = lanes_of(a, axis);
            assert_each(a.par_sum_axis(axis), &lanes, |lane| lane.iter().sum());
            assert_each(a.par_mean_axis(axis).unwrap(), &lanes, |lane| {
                lane.iter().sum::<f64>() / lane.len() as f64
            });
            let (variances, deviations) =
                (a.par_var_axis(axis, 1.0).unwrap(), a.par_std_axis(axis, 0.0).unwrap());
            assert_eq!(variances.shape(), a.index_axis(axis, 0).shape());
            for ((lane, variance), deviation) in lanes.iter().zip(variances).zip(deviations) {
                let (n, small) = (lane.len() as f64, lane.iter().map(|x| (x - OFFSET) as i64));
                let (sum, squares) = small.fold((0, 0), |(sum, squares), x| (sum + x, squares + x * x));
                let spread = (lane.len() as i64 * squares - sum * sum) as f64 / n;
                assert!((variance - spread / (n - 1.0)).abs() <= 4e-15 * variance);
                assert!((deviation - (spread / n).sqrt()).abs() <= 4e-15 * deviation);
            }
        },
    );
}

#[test]
fn extrema_are_the_first_of_their_equals() {
    for_cases(
        |rng| f64::from(rng.i16(-9999..9999)),
        |a, axis| {
            let lanes = lanes_of(a, axis);
            let least = |lane: &[f64]| lane.iter().copied().fold(f64::MAX, f64::min);
            let greatest = |lane: &[f64]| lane.iter().copied().fold(f64::MIN, f64::max);
            let first = |lane: &[f64], sought: f64| lane.iter().position(|&x| x == sought).unwrap();
            assert_each(a.par_min_axis(axis).unwrap(), &lanes, least);
            assert_each(a.par_max_axis(axis).unwrap(), &lanes, greatest);
            assert_each(a.par_argmin_axis(axis).unwrap(), &lanes, |lane| first(lane, least(lane)));
            assert_each(a.par_argmax_axis(axis).unwrap(), &lanes, |lane| first(lane, greatest(lane)));
        },
    );
}

#[test]
fn products_and_closures_see_each_lane_in_order() {
    for_cases(
        |rng| if rng.bool() { 1.0 } else { -1.0 },
        |a, axis| {
            let lanes = lanes_of(a, axis);
            let step = |hash: &u64, x: &f64| hash.wrapping_mul(31).wrapping_add(u64::from(*x > 0.0));
            let hash = |lane: &[f64]| lane.iter().fold(7, |hash, x| step(&hash, x));
            assert_each(a.par_product_axis(axis), &lanes, |lane| lane.iter().product());
            assert_each(a.par_fold_axis(axis, 7, step), &lanes, hash);
            assert!(
                a.par_map_axis(axis, |lane| hash(&lane.to_vec()))
                    .into_iter()
                    .eq(lanes.iter().map(|x| hash(x)))
            );
        },
    );
}

#[test]
fn quantiles_are_read_from_the_sorted_lanes() {
    let mut rng = Rng::with_seed(2);
    for (lens, axis) in [(&[4001, 5][..], 0), (&[4001, 5], 1), (&[20_001], 0), (&[30, 21, 31], 1)] {
        let (a, axis) = (scrambled(&mut rng, lens, Rng::f64), Axis(axis));
        let mut lanes = lanes_of(&a, axis);
        lanes.iter_mut().for_each(|lane| lane.sort_by(f64::total_cmp));
        assert_each(on_any_pool(bits, || a.par_median_axis(axis).unwrap()), &lanes, |lane| {
            lane[lane.len() / 2]
        });
        assert_each(a.par_quantile_axis(axis, 0.25).unwrap(), &lanes, |lane| lane[lane.len() / 4]);
    }
}

#[test]
fn the_bits_are_the_same_on_any_pool_and_serial_for_whole_lanes() {
    let check = |a: &ArrayD<f64>, axis: Axis| {
        let sums = on_any_pool(bits, || a.par_sum_axis(axis));
        let variances = on_any_pool(bits, || a.par_var_axis(axis, 1.0).unwrap());
        if a.shape()[axis.0] < 512 || sums.len() >= 2048 {
            assert!(sums == a.sum_axis(axis) && variances == a.var_axis(axis, 1.0).unwrap());
            assert!(
                a.par_mean_axis(axis) == a.mean_axis(axis)
                    && a.par_product_axis(axis) == a.product_axis(axis)
            );
        }
    };
    for_cases(|rng| 0.5 + rng.f64(), check);
    let mut rng = Rng::with_seed(3);
    for (lens, axis) in [(&[512, 2048][..], 0), (&[200, 300, 5], 1)] {
        check(&ArrayD::from_shape_simple_fn(lens, || 0.5 + rng.f64()), Axis(axis));
    }
}

#[test]
fn cut_lanes_survive_overflow_and_special_values() {
    const LEN: usize = 1 << 16;
    let sign = |i: usize| if i < LEN / 2 { 1.0 } else { -1.0 };
    let huge = 2.0_f64.powi(1020);
    let a = Array2::from_shape_fn((LEN, 7), |(i, j)| match j {
        0 => sign(i) * huge,
        1 => sign(i) / huge,
        2 => 0.1,
        3 => sign(i),
        4 if i == 40_000 || i == 60_000 => f64::NAN,
        5 if i == 50_000 => f64::INFINITY,
        6 if i == 0 => 0.0,
        _ => 2.0,
    });
    let (sums, means) = (a.par_sum_axis(Ax::<0>), a.par_mean_axis(Ax::<0>).unwrap());
    let deviations = a.par_std_axis(Ax::<0>, 0.0).unwrap();
    assert_eq!([sums[0], sums[1], sums[3], sums[5]], [0.0, 0.0, 0.0, f64::INFINITY]);
    assert_eq!([means[0], means[2], means[5]], [0.0, 0.1, f64::INFINITY]);
    assert_eq!(deviations.as_slice().unwrap()[..4], [huge, 1.0 / huge, 0.0, 1.0]);
    let (least, greatest) = (a.par_min_axis(Ax::<0>).unwrap(), a.par_max_axis(Ax::<0>).unwrap());
    assert!(
        [sums[4], means[4], deviations[4], deviations[5], least[4], greatest[4]].iter().all(|x| x.is_nan())
    );
    assert_eq!(a.par_argmin_axis(Ax::<0>).unwrap(), array![LEN / 2, LEN / 2, 0, LEN / 2, 40_000, 0, 0]);
    assert_eq!(a.par_product_axis(Ax::<0>)[6], 0.0);
}

#[test]
fn integers_keep_their_rules_and_results_their_types() {
    let rows = 100_000;
    let a = Array::<u8, Shape![_, 3]>::from_shape_fn(shape![rows, 3], |(i, j)| 255 - (i % 2 * j) as u8);
    let means: Array<u8, Shape![3]> = a.par_mean_axis(Ax::<0>).unwrap();
    assert_eq!(means, array![255, 254, 254]);
    assert_eq!(a.mapv(u32::from).par_sum_axis(Ax::<0>), array![25_500_000, 25_450_000, 25_400_000]);
    assert_eq!(a.mapv(Some).par_argmin_axis(Ax::<0>).unwrap(), array![0, 1, 1]);
    assert_eq!(a.mapv(Some).par_min_axis(Ax::<0>).unwrap(), array![Some(255), Some(254), Some(253)]);
}

#[test]
fn repeated_elements_count_each_time() {
    let row = array![1.0, 2.0, 3.0];
    let table = row.broadcast((100_000, 3)).unwrap();
    assert_eq!(table.par_sum_axis(Ax::<0>), array![1e5, 2e5, 3e5]);
    assert!(table.par_var_axis(Ax::<1>, 1.0).unwrap() == Array1::<f64>::ones(100_000));
}

#[test]
fn empty_axes_and_mistakes_are_treated_as_by_the_serial_forms() {
    let empty = Array2::<f64>::zeros((0, 300_000));
    assert!(empty.par_sum_axis(Ax::<0>) == Array1::<f64>::zeros(300_000));
    assert!(empty.par_product_axis(Ax::<0>) == Array1::<f64>::ones(300_000));
    assert!(empty.par_fold_axis(Ax::<0>, 7, |_, _| 0) == Array1::from_elem(300_000, 7));
    assert_eq!(empty.par_mean_axis(Ax::<0>), Err(EmptyInput));
    assert_eq!(empty.par_var_axis(Ax::<0>, 0.0), Err(EmptyInput));
    assert_eq!(empty.par_max_axis(Ax::<0>), Err(EmptyInput));
    assert_eq!(empty.par_argmax_axis(Ax::<0>), Err(EmptyInput));
    assert_eq!(empty.par_median_axis(Ax::<0>), Err(EmptyInput));
    assert_eq!(empty.par_min_axis(Ax::<1>).unwrap().shape(), [0]);

    let a = Array2::<f64>::zeros((600, 600));
    assert_eq!(a.par_quantile_axis(Ax::<0>, 1.5).unwrap_err(), a.quantile_axis(Ax::<0>, 1.5).unwrap_err());
    assert_eq!(panic_message(|| a.par_sum_axis(Axis(2))), panic_message(|| a.sum_axis(Axis(2))));
    assert_eq!(
        panic_message(|| a.par_map_axis(Axis(2), |_| 0)),
        panic_message(|| a.map_axis(Axis(2), |_| 0))
    );
    assert!(a.par_var_axis(Ax::<0>, 600.0).unwrap().iter().all(|x| x.is_nan()));
}

#[test]
fn only_large_arrays_leave_the_calling_thread() {
    let threads_for = |len| {
        let seen = Mutex::new(HashSet::new());
        let note = |_: &bool, _: &u8| seen.lock().unwrap().insert(std::thread::current().id());
        let _ = Array2::zeros((len, len)).par_fold_axis(Ax::<1>, false, note);
        seen.into_inner().unwrap()
    };
    let caller = std::thread::current().id();
    assert_eq!(threads_for(100), HashSet::from([caller]));
    assert!(!threads_for(400).contains(&caller));
}

#[test]
fn results_that_own_something_are_dropped_even_after_a_panic() {
    let token = Arc::new(());
    // Column-major, so that a block is not one run of the result.
    let mut a = Array3::from_shape_fn((40, 50, 40), |(i, _, k)| 40 * k + i).reversed_axes();
    let last = |a: &Array3<usize>| {
        a.par_fold_axis(Ax::<1>, (0, Arc::clone(&token)), |(_, token), &x| {
            assert!(x != usize::MAX, "too large");
            (x, Arc::clone(token))
        })
    };
    assert!(with_threads(3, || last(&a)).into_iter().map(|x| x.0).eq(0..1600));
    a[(30, 30, 30)] = usize::MAX;
    assert_eq!(panic_message(|| with_threads(3, || last(&a))), "too large");
    assert_eq!(Arc::strong_count(&token), 1);
}
