//! The reference is the Taylor series, summed in pairs of `f64` that carry about 100 bits.

use core::ops::{Add, Div, Mul};
use std::vec::Vec;

use super::{Format, Precompiled as Function, Vectorized, apply_in_place};
use crate::dispatch::for_each_isa;

/// The unevaluated sum of two floats.
#[derive(Clone, Copy)]
struct Wide(f64, f64);

const LN_2: Wide = Wide(core::f64::consts::LN_2, 2.3190468138462996e-17);

fn wide(x: f64) -> Wide {
    Wide(x, 0.0)
}

fn exact_sum(a: f64, b: f64) -> Wide {
    let sum = a + b;
    let from_b = sum - a;
    Wide(sum, (a - (sum - from_b)) + (b - from_b))
}

impl Add for Wide {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        let Wide(high, low) = exact_sum(self.0, other.0);
        exact_sum(high, low + self.1 + other.1)
    }
}

impl Mul for Wide {
    type Output = Self;
    fn mul(self, other: Self) -> Self {
        let high = self.0 * other.0;
        exact_sum(high, self.0.mul_add(other.0, -high) + self.0 * other.1 + self.1 * other.0)
    }
}

impl Div for Wide {
    type Output = Self;
    fn div(self, other: Self) -> Self {
        let guess = self.0 / other.0;
        exact_sum(guess, (self + other * wide(-guess)).0 / other.0)
    }
}

fn times_power_of_two(x: f64, power: i32) -> f64 {
    x * 2_f64.powi(power / 2) * 2_f64.powi(power - power / 2)
}

/// The true value, as a number of moderate size and the power of two that scales it.
fn reference(function: Function, x: f64) -> (Wide, i32) {
    match function {
        Function::Exp => {
            let k = (x / LN_2.0).round();
            let r = wide(x) + LN_2 * wide(-k);
            ((1..20).rev().fold(wide(1.0), |sum, n| wide(1.0) + sum * r / wide(n.into())), k as i32)
        }
        Function::Ln => {
            let k = x.log2().round();
            let m = times_power_of_two(x, -k as i32);
            let s = exact_sum(m, -1.0) / exact_sum(m, 1.0);
            let term = |n: i32| wide(2.0) / wide((2 * n + 1).into());
            (s * (0..16).rev().fold(wide(0.0), |sum, n| term(n) + sum * s * s) + LN_2 * wide(k), 0)
        }
    }
}

fn apply<F: Format>(function: Function, input: &[F]) -> Vec<F> {
    let mut values = input.to_vec();
    let platform = |x: F, _| if matches!(function, Function::Exp) { x.exp() } else { x.ln() };
    apply_in_place(&Vectorized(function, platform), &mut values, None);
    values
}

fn assert_within_one_ulp<F: Format + Into<f64>>(function: Function, input: &[F]) {
    let exponent = |x: f64| (x.to_bits() >> 52 & 0x7ff) as i32 - 1023;
    let (precision, lowest) = (exponent(F::epsilon().into()), exponent(F::min_positive_value().into()));
    let expected: Vec<_> = input.iter().map(|&x| reference(function, x.into())).collect();
    for_each_isa(|isa| {
        for ((&x, y), &(value, scale)) in input.iter().zip(apply(function, input)).zip(&expected) {
            let (x, y): (f64, f64) = (x.into(), y.into());
            let error = (value + wide(-times_power_of_two(y, -scale))).0.abs();
            let ulps = times_power_of_two(error, -(exponent(value.0).max(lowest - scale) + precision));
            assert!(ulps < 1.0, "{function:?}({x:e}) = {y:e} on {isa:?}, which is {ulps} ulp off");
        }
    });
}

const SAMPLES: usize = 10_001;

fn uniform(ranges: &[(f64, f64)]) -> Vec<f64> {
    let mut rng = fastrand::Rng::with_seed(1);
    let ranges = ranges.iter().flat_map(|range| core::iter::repeat_n(range, SAMPLES));
    ranges.map(|(low, high)| low + (high - low) * rng.f64()).collect()
}

fn narrowed(values: Vec<f64>) -> Vec<f32> {
    values.into_iter().map(|x| x as f32).collect()
}

#[test]
fn reference_agrees_with_known_digits() {
    // e and ln 10, to 32 digits.
    let (half_e, scale) = reference(Function::Exp, 1.0);
    assert_eq!((half_e.0 * 2.0, scale), (core::f64::consts::E, 1));
    assert!((half_e.1 * 2.0 - 1.4456468917292502e-16).abs() < 1e-26);
    let (ln_10, _) = reference(Function::Ln, 10.0);
    assert_eq!(ln_10.0, core::f64::consts::LN_10);
    assert!((ln_10.1 + 2.1707562233822494e-16).abs() < 1e-26);
}

#[test]
fn exp_is_within_one_ulp_from_subnormal_to_largest_results() {
    let common = [(-1.1, 1.1), (0.3, 0.4), (-0.4, -0.3), (-1e-9, 1e-9)];
    let mut input = uniform(&common);
    input.extend(uniform(&[(-746.0, 709.78), (-746.0, -707.0), (709.0, 709.78)]));
    input.push(709.782712893384);
    assert_within_one_ulp(Function::Exp, &input);

    let mut input = uniform(&common);
    input.extend(uniform(&[(-105.0, 88.72), (-105.0, -86.0), (88.0, 88.72283)]));
    assert_within_one_ulp(Function::Exp, &narrowed(input));
}

#[test]
fn ln_is_within_one_ulp_from_subnormal_to_largest_arguments() {
    let near_one = uniform(&[(0.25, 4.0), (0.68, 0.73), (1.38, 1.45), (1.0 - 1e-6, 1.0 + 1e-6)]);
    let mut rng = fastrand::Rng::with_seed(2);

    let mut input = near_one.clone();
    input.extend((0..SAMPLES).map(|_| f64::from_bits(rng.u64(1..=f64::MAX.to_bits()))));
    input.extend((0..SAMPLES).map(|i| f64::from_bits(rng.u64(1..2 << (i % 53)))));
    input.extend([f64::MAX, f64::MIN_POSITIVE, 1_f64.next_up(), 1_f64.next_down()]);
    assert_within_one_ulp(Function::Ln, &input);

    let mut input = narrowed(near_one);
    input.extend((0..SAMPLES).map(|_| f32::from_bits(rng.u32(1..=f32::MAX.to_bits()))));
    input.extend((0..SAMPLES).map(|i| f32::from_bits(rng.u32(1..2 << (i % 24)))));
    input.extend([f32::MAX, f32::MIN_POSITIVE, 1_f32.next_up(), 1_f32.next_down()]);
    assert_within_one_ulp(Function::Ln, &input);
}

fn assert_bits_ignore_neighbours<F: Format + core::fmt::Debug>(input: &[F]) {
    let beside_nan: Vec<F> = input.iter().flat_map(|&x| [x, F::nan()]).collect();
    for_each_isa(|isa| {
        for function in [Function::Exp, Function::Ln] {
            let (together, apart) = (apply(function, input), apply(function, &beside_nan));
            for (index, &x) in input.iter().enumerate() {
                let found = [together[index], apart[2 * index], apply(function, &[x])[0]];
                let same = found.iter().all(|&y| y == found[0]) || found.iter().all(|y| y.is_nan());
                assert!(same, "{function:?}({x:?}) is {found:?} on {isa:?}");
            }
        }
    });
}

#[test]
fn a_result_does_not_depend_on_the_elements_around_it() {
    let sample = |ranges| uniform(ranges).into_iter().step_by(10).collect::<Vec<_>>();
    assert_bits_ignore_neighbours(&sample(&[(0.0, 708.0), (-708.0, -700.0), (-709.0, -707.0)]));
    assert_bits_ignore_neighbours(&narrowed(sample(&[(0.0, 87.0), (-87.0, -80.0), (-88.0, -86.0)])));
}

fn assert_special_values<F: Format + core::fmt::Debug>(first_to_overflow: F) {
    let (zero, one, nan, infinity) = (F::zero(), F::one(), F::nan(), F::infinity());
    let subnormal = F::min_positive_value() * F::epsilon();
    let (exp, ln) = (Function::Exp, Function::Ln);
    let cases = [
        (exp, [zero, -zero, subnormal, -subnormal], one),
        (exp, [infinity, F::max_value(), first_to_overflow, F::ROUNDER], infinity),
        (exp, [-infinity, F::min_value(), first_to_overflow * -(one + one), -F::ROUNDER], zero),
        (exp, [nan, -nan, nan, -nan], nan),
        (ln, [zero, -zero, zero, -zero], -infinity),
        (ln, [one; 4], zero),
        (ln, [infinity; 4], infinity),
        (ln, [nan, -nan, nan, -nan], nan),
        (ln, [-subnormal, -one, F::min_value(), -infinity], nan),
    ];
    for_each_isa(|isa| {
        for (function, arguments, expected) in cases {
            // Long enough to pass through the vector loop and its remainder.
            let input = &arguments.repeat(35)[1..];
            for (x, y) in input.iter().zip(apply(function, input)) {
                let same_bits = y.integer_decode() == expected.integer_decode();
                assert!(
                    same_bits || y.is_nan() && expected.is_nan(),
                    "{function:?}({x:?}) = {y:?} on {isa:?}"
                );
            }
        }
    });
}

#[test]
fn special_values_follow_ieee_754() {
    assert_special_values(709.782712893384_f64.next_up());
    assert_special_values(88.72284_f32);
}
