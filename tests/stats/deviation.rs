//! Distances, errors and entropy.

use crate::support::{assert_relative, assert_within, elements_of, for_each_layout, lanes_of};
use rankwise::prelude::*;

#[test]
fn distances_and_divergences_match_naive_loops_on_every_layout() {
    let model = |a: &[f64], b: &[f64]| {
        let sum = |term: fn(f64, f64) -> f64| a.iter().zip(b).map(|(&a, &b)| term(a, b)).sum::<f64>();
        let (n, equal) = (a.len() as f64, sum(|a, b| f64::from(a == b)));
        let (l1, squares) = (sum(|a, b| (a - b).abs()), sum(|a, b| (a - b).powi(2)));
        let linf = a.iter().zip(b).map(|(a, b)| (a - b).abs()).fold(0.0, f64::max);
        let (cross, kl) = (sum(|p, q| -p * q.ln()), sum(|p, q| p * (p / q).ln()));
        let psnr = 10.0 * (4.0 / (squares / n)).log10();
        [
            equal,
            n - equal,
            squares,
            squares.sqrt(),
            l1,
            linf,
            l1 / n,
            squares / n,
            (squares / n).sqrt(),
            psnr,
            cross,
            kl,
        ]
    };
    let check = |found: [f64; 12], a: &[f64], b: &[f64]| {
        for (column, expected) in model(a, b).into_iter().enumerate() {
            assert_within(found[column], expected, 1e-10, &format!("statistic {column}"));
        }
    };
    let (mut rng, mut other) = (fastrand::Rng::with_seed(12), fastrand::Rng::with_seed(13));
    for_each_layout(
        || f64::from(rng.u8(1..8)) / 8.0,
        |a| {
            let b = Array::from_shape_fn(a.raw_dim(), |_| f64::from(other.u8(1..8)) / 8.0);
            let b = b.view();
            let found = [
                a.count_eq(b).map(|count| count as f64),
                a.count_neq(b).map(|count| count as f64),
                a.sq_l2_dist(b),
                a.l2_dist(b),
                a.l1_dist(b),
                a.linf_dist(b),
                a.mean_abs_err(b),
                a.mean_sq_err(b),
                a.root_mean_sq_err(b),
                a.peak_signal_to_noise_ratio(b, 2.0),
                a.cross_entropy(b),
                a.kl_divergence(b),
            ];
            check(found.map(Result::unwrap), &elements_of(a), &elements_of(b));
            let axis = Axis(1);
            let found = [
                a.count_eq_axis(axis, b).map(|counts| counts.map(|&count| count as f64)),
                a.count_neq_axis(axis, b).map(|counts| counts.map(|&count| count as f64)),
                a.sq_l2_dist_axis(axis, b),
                a.l2_dist_axis(axis, b),
                a.l1_dist_axis(axis, b),
                a.linf_dist_axis(axis, b),
                a.mean_abs_err_axis(axis, b),
                a.mean_sq_err_axis(axis, b),
                a.root_mean_sq_err_axis(axis, b),
                a.peak_signal_to_noise_ratio_axis(axis, b, 2.0),
                a.cross_entropy_axis(axis, b),
                a.kl_divergence_axis(axis, b),
            ]
            .map(Result::unwrap);
            for (place, (a, b)) in lanes_of(a, 1).iter().zip(lanes_of(b, 1)).enumerate() {
                check(found.each_ref().map(|found| found.as_slice().unwrap()[place]), a, &b);
            }
        },
    );
}

#[test]
fn errors_of_integers_do_not_overflow() {
    let (a, b) = (array![i8::MIN, i8::MAX], array![i8::MAX, i8::MIN]);
    assert_eq!(
        (a.mean_abs_err(b), a.mean_sq_err(b), a.root_mean_sq_err(b)),
        (Ok(255.0), Ok(65025.0), Ok(255.0))
    );
    assert_eq!(array![u64::MAX].l2_dist([u64::MAX - 3]), Ok(3.0));
    assert_eq!(array![0_u8, 255].peak_signal_to_noise_ratio([255, 0], 255), Ok(0.0));
    assert_eq!(array![1_u8, 9].linf_dist([8, 4]), Ok(7));
}

#[test]
fn distances_survive_squares_that_overflow_or_underflow() {
    for scale in [1e-200, 1e200] {
        let found = array![3.0 * scale, 0.0, 1e300].l2_dist([0.0, 4.0 * scale, 1e300]).unwrap();
        assert_relative(found, 5.0 * scale, 1e-15, "l2");
    }
    assert_eq!(array![f64::MAX, 0.0].mean_abs_err([-f64::MAX, 0.0]), Ok(f64::MAX));
    assert_eq!(array![2_f32.powi(100)].mean_sq_err([0.0]), Ok(2_f64.powi(200)));
    assert_eq!(array![f64::INFINITY, 1.0].l2_dist([0.0, 0.0]), Ok(f64::INFINITY));
    assert!(array![f64::NAN, 1.0].linf_dist([0.0, 5.0]).unwrap().is_nan());
}

#[test]
fn zero_probabilities_follow_the_usual_limits() {
    let (p, q) = (array![0.0, 1.0], array![1.0, 0.0]);
    assert_eq!((p.entropy(), p.kl_divergence(p), p.cross_entropy(p)), (Ok(0.0), Ok(0.0), Ok(0.0)));
    assert_eq!((p.kl_divergence(q), p.cross_entropy(q)), (Ok(f64::INFINITY), Ok(f64::INFINITY)));
    assert!(array![-0.5_f64, 1.5].entropy().unwrap().is_nan());
    assert_relative(
        array![1.0].kl_divergence([1e-320]).unwrap(),
        -f64::ln(1e-320),
        1e-15,
        "a ratio that overflows",
    );
}

#[test]
fn different_run_time_shapes_are_an_error() {
    let (a, b) = (Array::from_elem((2, 3), 1.0), Array::from_elem((3, 2), 1.0));
    assert_eq!(a.l2_dist(&b).unwrap_err().to_string(), "l2_dist: shapes [2, 3] and [3, 2] differ");
    assert!(a.kl_divergence_axis(Axis(0), &b).unwrap_err().is_shape_mismatch());
}
