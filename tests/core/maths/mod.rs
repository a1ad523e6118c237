//! The elementary functions: their accuracy, their special values, and that only the argument decides a result.

mod errors;

use errors::{BINARY, UNARY, double, double_error, platform, single, worst_single};
use rankwise::prelude::*;

const SPECIAL: [f64; 12] =
    [0.0, -0.0, 1.0, -1.0, 2.0, 0.5, -3.0, 1e30, 1e-40, f64::INFINITY, f64::NEG_INFINITY, f64::NAN];

/// Without the kernels, the accuracy is the platform's.
fn has_kernels() -> bool {
    #[cfg(target_arch = "x86_64")]
    return is_x86_feature_detected!("avx2")
        && is_x86_feature_detected!("fma")
        && std::env::var("RANKWISE_ISA").as_deref() != Ok("portable");
    #[cfg(not(target_arch = "x86_64"))]
    cfg!(target_arch = "aarch64")
}

fn cases() -> impl Iterator<Item = (&'static str, f64)> {
    let seconds = || SPECIAL.into_iter().chain([3.0, -1.7, 25.5]);
    let binary = BINARY.iter().flat_map(move |&name| seconds().map(move |y| (name, y)));
    UNARY.iter().map(|&name| (name, 0.0)).chain(binary)
}

fn arguments(count: usize) -> Vec<f64> {
    let mut rng = fastrand::Rng::with_seed(1);
    let mut draw = |kind| match kind % 3 {
        0 => f32::from_bits(rng.u32(..)).into(),
        1 => 3.0 * rng.f64() - 1.5,
        _ => 200.0 * rng.f64() - 100.0,
    };
    SPECIAL.into_iter().chain((0..count).map(&mut draw)).collect()
}

#[test]
fn single_precision_is_within_one_ulp() {
    let xs: Vec<f32> = arguments(3000).into_iter().map(|x| x as f32).collect();
    for (name, y) in cases().filter(|_| has_kernels()) {
        let (error, x) = worst_single(name, &xs, y as f32);
        assert!(error < 1.0, "{name}({x:e}, {y:e}) is {error} ulp off");
    }
}

#[test]
fn double_precision_is_within_one_ulp() {
    for line in include_str!("true_values.txt").lines().filter(|_| has_kernels()) {
        let (_, error) = double_error(line);
        assert!(error < 1.0, "{line}: {error} ulp off");
    }
}

#[test]
fn zeros_infinities_and_nan_are_those_of_the_platform() {
    for (name, y) in cases() {
        for (&x, found) in SPECIAL.iter().zip(double(name, aview1(&SPECIAL), y)) {
            let expected = platform(name)(x, y);
            let agrees = match expected.is_normal() {
                true => (found / expected - 1.0).abs() < 1e-15,
                false => found.to_bits() == expected.to_bits() || found.is_nan() && expected.is_nan(),
            };
            assert!(agrees, "{name}({x:e}, {y:e}) is {found:e}, not {expected:e}");
        }
    }
}

#[test]
fn a_result_depends_only_on_its_argument() {
    let bits = |x: f64| if x.is_nan() { 1 } else { x.to_bits() };
    let xs = Array::from_vec(arguments(290));
    let narrow = xs.mapv(|x| x as f32);
    for (name, y) in cases() {
        let together = double(name, xs.view(), y).mapv(bits);
        assert_eq!(xs.mapv(|x| bits(double(name, aview1(&[x]), y)[0])), together, "{name}, {y}");
        assert_eq!(double(name, xs.slice(s![..;-3]), y).mapv(bits), together.slice(s![..;-3]), "{name}, {y}");
        let of = |xs: ArrayView1<f32>| single(name, xs, y as f32).mapv(|x| bits(x.into()));
        assert_eq!(narrow.mapv(|x| of(aview1(&[x]))[0]), of(narrow.view()), "{name}, {y}");
    }
}

#[test]
fn transposed_broadcast_and_fixed_arrays_give_the_same_bits() {
    let a = Array::from_shape_fn((30, 41), |(i, j)| i as f64 * 0.37 - j as f64 * 0.21);
    assert_eq!(a.t().tanh(), a.tanh().t());
    assert_eq!(a.t().tanh().strides(), [1, 41]);
    assert_eq!(a.row(1).broadcast((2, 41)).unwrap().sin().row(1), a.sin().row(1));
    assert_eq!(array![a[[1, 0]], a[[1, 1]]].cos(), a.cos().slice(s![1, ..2]));
    let rows = a.row(2).broadcast((30, 41)).unwrap().to_owned();
    assert_eq!(a.atan2(a.row(2)), a.atan2(&rows));
    assert_eq!(a.t().atan2(rows.t()), a.atan2(&rows).t());
}

#[test]
fn rounding_and_whole_powers_are_those_of_each_element() {
    let a = Array::from_shape_fn(203, |i| i as f64 * 0.25 - 25.1 + 0.1 * (i % 2) as f64);
    assert_eq!(a.floor(), a.mapv(f64::floor));
    assert_eq!(a.ceil(), a.mapv(f64::ceil));
    assert_eq!(a.round(), a.mapv(f64::round));
    assert_eq!(a.trunc(), a.mapv(f64::trunc));
    assert_eq!(a.fract(), a.mapv(f64::fract));
    let a = Array::from_shape_fn(43, |i| i as f64 * 0.5 - 10.0);
    for exponent in [0_i32, 1, 2, 3, 10, -1, -6] {
        let exact = a.mapv(|x| (0..exponent.abs()).map(|_| x).product::<f64>());
        assert_eq!(a.powi(exponent), if exponent < 0 { exact.recip() } else { exact });
    }
}
