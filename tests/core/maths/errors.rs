//! Measures the errors of the elementary functions. `benches/accuracy` does so too, on far more arguments.

use rankwise::prelude::*;

macro_rules! functions {
    ($($unary:ident)*; $($binary:ident)*) => {
        pub const UNARY: &[&str] = &[$(stringify!($unary)),*];
        pub const BINARY: &[&str] = &[$(stringify!($binary)),*];

        functions!(@for single f32; $($unary)*; $($binary)*);
        functions!(@for double f64; $($unary)*; $($binary)*);

        /// The standard library's function.
        pub fn platform(name: &str) -> fn(f64, f64) -> f64 {
            match name {
                $(stringify!($unary) => |x, _| x.$unary(),)*
                $(stringify!($binary) => f64::$binary,)*
                _ => panic!("there is no function {name}"),
            }
        }
    };
    (@for $function:ident $float:ty; $($unary:ident)*; $($binary:ident)*) => {
        pub fn $function(name: &str, x: ArrayView1<$float>, y: $float) -> Array1<$float> {
            match name {
                $(stringify!($unary) => x.$unary(),)*
                $(stringify!($binary) => x.$binary(y),)*
                _ => panic!("there is no function {name}"),
            }
        }
    };
}
functions! {
    sin cos tan asin acos atan sinh cosh tanh asinh acosh atanh exp exp2 exp_m1 ln ln_1p log2 log10 cbrt;
    powf log hypot atan2
}

/// The largest error in ulp, against the platform's `f64` function, and its argument. A wrong NaN, infinity or sign
/// is an infinite error.
pub fn worst_single(name: &str, xs: &[f32], y: f32) -> (f64, f32) {
    let (reference, found, mut worst) = (platform(name), single(name, aview1(xs), y), (0.0, 0.0));
    for (&x, &found) in xs.iter().zip(found.as_slice().unwrap()) {
        let exact = reference(x.into(), y.into());
        let ulp = f64::from_bits(exact.to_bits() & 0x7ff << 52).max(f32::MIN_POSITIVE.into()) / 8_388_608.0;
        let error = if exact.is_nan() || found.is_nan() {
            if exact.is_nan() == found.is_nan() { 0.0 } else { f64::INFINITY }
        } else if exact.is_sign_negative() != found.is_sign_negative() {
            f64::INFINITY
        } else if found.is_infinite() || exact.is_infinite() {
            if found == exact as f32 { 0.0 } else { f64::INFINITY }
        } else {
            (f64::from(found) - exact).abs() / ulp
        };
        if error > worst.0 {
            worst = (error, x);
        }
    }
    worst
}

/// The function and its error in ulp, for a line that `benches/accuracy/maths.py` printed.
pub fn double_error(line: &str) -> (&str, f64) {
    let (name, numbers) = line.split_once(' ').unwrap();
    let numbers: Vec<f64> = numbers.split(' ').map(|number| number.parse().unwrap()).collect();
    let [x, y, nearest, above] = numbers[..] else { panic!("{line} does not have four numbers") };
    let found = double(name, aview1(&[x]), y)[0];
    let error = ((found - nearest) / (nearest.abs().next_up() - nearest.abs()) - above).abs();
    (name, if error.is_nan() { f64::INFINITY } else { error })
}
