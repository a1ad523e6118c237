use crate::support::{assert_same, for_seeds, panic_message, random_lens, scrambled, twin};
use rankwise::prelude::*;

const SPECIAL: [f64; 8] = [0.0, -0.0, 0.5, -2.5, 1e-310, f64::INFINITY, f64::NEG_INFINITY, f64::NAN];

fn bits(x: f64) -> u64 {
    if x.is_nan() { u64::MAX } else { x.to_bits() }
}

fn sample(rng: &mut fastrand::Rng) -> ArrayD<f64> {
    let lens = random_lens(rng, 3);
    scrambled(
        rng,
        &lens,
        |rng| if rng.u8(..6) == 0 { SPECIAL[rng.usize(..8)] } else { 6.0 * rng.f64() - 2.0 },
    )
}

#[test]
fn each_exact_function_matches_ndarray_on_any_layout() {
    type Pair =
        (&'static str, fn(&ArrayD<f64>) -> ArrayD<f64>, fn(&ndarray::ArrayD<f64>) -> ndarray::ArrayD<f64>);
    macro_rules! pairs {
        ($($name:ident $arguments:tt)*) => { [$((stringify!($name), |a| a.$name $arguments, |a| a.$name $arguments)),*] };
    }
    let pairs: &[Pair] = &pairs! {
        floor() ceil() round() trunc() fract() abs() signum() recip() sqrt() pow2() powi(3) abs_sub(0.75)
        to_degrees() to_radians() clamp(-0.25, 1.0)
    };
    for_seeds(20, |rng| {
        let a = sample(rng);
        let theirs = twin(&a);
        for (name, our_function, their_function) in pairs {
            assert_eq!(twin(&our_function(&a)).mapv(bits), their_function(&theirs).mapv(bits), "{name}");
        }
        assert_same(&a.is_nan(), &theirs.is_nan());
        assert_same(&a.is_infinite(), &theirs.is_infinite());
        assert_same(&a.is_finite(), &theirs.mapv(f64::is_finite));
    });
}

/// These have kernels of their own, which `tests/core/maths` holds to 1 ulp of the true values.
#[test]
fn each_elementary_function_gives_every_layout_the_bits_of_one_element() {
    macro_rules! check {
        ($a:ident: $($name:ident $arguments:tt)*) => {$(
            let alone = twin(&$a).mapv(|x| bits(array![x].$name $arguments[0]));
            assert_eq!(twin(&$a.$name $arguments).mapv(bits), alone, stringify!($name));
        )*};
    }
    for_seeds(20, |rng| {
        let a = sample(rng);
        check! {
            a: cbrt() powf(1.5) exp2() exp_m1() ln_1p() log(3.0) log2() log10() hypot(2.0) sin() cos() tan() asin()
            acos() atan() sinh() cosh() tanh() asinh() acosh() atanh()
        }
    });
}

#[test]
fn exp_and_ln_are_next_to_the_standard_ones_on_any_layout() {
    for_seeds(100, |rng| {
        let a = sample(rng);
        for (ours, theirs) in [(a.exp(), twin(&a).exp()), (a.ln(), twin(&a).ln())] {
            assert_eq!(ours.shape(), theirs.shape());
            assert!(
                ours.iter().zip(&theirs).all(|(&x, &y)| bits(x).abs_diff(bits(y)) <= 1),
                "{ours:?} {theirs:?}"
            );
        }
    });
}

#[test]
fn exp_and_ln_give_the_same_bits_for_any_shape_and_layout() {
    let a = Array2::from_shape_fn((37, 41), |(i, j)| (i * 41 + j) as f32 / 97.0);
    let (exp, ln) = (a.exp(), a.ln());
    assert_eq!(a.t().exp(), exp.t());
    assert_eq!(a.slice(s![..;-1, ..;2]).ln(), ln.slice(s![..;-1, ..;2]));
    assert_eq!(a.row(5).broadcast((3, 41)).unwrap().exp().row(2), exp.row(5));
    for (index, &x) in a.indexed_iter() {
        assert_eq!((array![x].exp()[0], array![x].ln()[0]), (exp[index], ln[index]));
    }
}

#[test]
fn all_and_any_look_at_every_element() {
    let (nan, infinity) = (f64::NAN, f64::INFINITY);
    for (values, expected) in [
        (vec![], [true, false, true, false]),
        (vec![1.0, 2.0], [false; 4]),
        (vec![nan, nan], [true, true, false, false]),
        (vec![infinity, -infinity], [false, false, true, true]),
        (vec![infinity, nan], [false, true, false, true]),
    ] {
        let a = Array::from_vec(values);
        assert_eq!(
            [a.is_all_nan(), a.is_any_nan(), a.is_all_infinite(), a.is_any_infinite()],
            expected,
            "{a:?}"
        );
    }
}

#[test]
fn clamp_refuses_bounds_that_are_not_in_order() {
    for (min, max) in [(2.0, 1.0), (f64::NAN, 1.0), (0.0, f64::NAN)] {
        assert!(
            panic_message(|| array![0.5].clamp(min, max)).starts_with("clamp: `min` must not be above `max`")
        );
    }
}
