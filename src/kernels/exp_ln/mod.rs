//! `exp` and `ln` without branches or tables, so that a loop over them vectorises. Both are within
//! 1 ulp. They rely on a fused multiply-add; a machine without one runs the platform's functions.

mod owned;

use core::mem::MaybeUninit;
use core::slice::from_raw_parts_mut;

use num_traits::Float;

use crate::same_type::Same;
use crate::dispatch::vectorized;

/// The constants and bit manipulation of one float format.
trait Format: Float + 'static {
    const HALF: Self;
    const LOG2_E: Self;
    /// The leading bits of ln 2: few enough that multiplying by any exponent is exact.
    const LN_2_HIGH: Self;
    const LN_2_LOW: Self;
    /// Outside this range `exp` is zero or infinite.
    const EXP_RANGE: (Self, Self);
    /// Chebyshev interpolant of (eʳ − 1 − r) / r² for |r| ≤ ½ ln 2, highest power first.
    const EXP_SERIES: &[Self];
    /// Chebyshev interpolant of (2 atanh(s) / s − 2) / s² in s², for |s| ≤ 3 − √8, highest power first.
    const LN_SERIES: &[Self];
    /// Adding this rounds to an integer, and leaves that integer as a biased exponent in the low bits.
    const ROUNDER: Self;

    /// 2ᵏ, given `k + ROUNDER`.
    fn power_of_two(self) -> Self;

    /// Writes a positive finite number as `m · 2ᵏ` with `m` between √½ and √2, and returns `(m, k)`.
    fn split(self, subnormal: bool) -> (Self, Self);
}

macro_rules! bit_manipulation {
    ($float:ident, $bits:ty) => {
        const HALF: Self = 0.5;
        const LOG2_E: Self = core::$float::consts::LOG2_E;
        const ROUNDER: Self =
            (((3 as $bits) << (Self::MANTISSA_DIGITS - 2)) + Self::MAX_EXP as $bits - 1) as Self;

        #[inline(always)]
        fn power_of_two(self) -> Self {
            Self::from_bits(self.to_bits() << (Self::MANTISSA_DIGITS - 1))
        }

        #[inline(always)]
        fn split(self, subnormal: bool) -> (Self, Self) {
            const FRACTION_BITS: u32 = $float::MANTISSA_DIGITS - 1;
            const FRACTION: $bits = (1 << FRACTION_BITS) - 1;
            const ROOT_HALF: $bits = core::$float::consts::FRAC_1_SQRT_2.to_bits();
            // Scales a subnormal into the normal range. Its own last bit is worth 1.
            const LARGE: $float = (FRACTION + 1) as $float;
            const BIAS: $float = LARGE + ($float::MAX_EXP - 1) as $float;

            let normal = self * if subnormal { LARGE } else { 1.0 };
            let bias = if subnormal { BIAS + FRACTION_BITS as Self } else { BIAS };
            // Carries into the exponent exactly when the significand is at least √2.
            let bits = normal.to_bits().wrapping_add($float::to_bits(1.0) - ROOT_HALF);
            let exponent = Self::from_bits(bits >> FRACTION_BITS | LARGE.to_bits()) - bias;
            (Self::from_bits((bits & FRACTION) + ROOT_HALF), exponent)
        }
    };
}

impl Format for f64 {
    const LN_2_HIGH: Self = 762_123_384_786.0 / (1_u64 << 40) as f64;
    const LN_2_LOW: Self = -1.7239444525614835e-13;
    const EXP_RANGE: (Self, Self) = (-746.0, 710.0);
    const EXP_SERIES: &[Self] = &[
        2.0914707069612355e-9,
        2.510524515390137e-8,
        2.7557273594799413e-7,
        2.755725533255441e-6,
        2.480158732558584e-5,
        1.9841269874873975e-4,
        1.3888888888883737e-3,
        8.33333333332612e-3,
        4.166666666666667e-2,
        0.1666666666666667,
        0.5,
    ];
    const LN_SERIES: &[Self] = &[
        0.1461703754879165,
        0.1533167403016786,
        0.18182890556695602,
        0.2222221111514416,
        0.2857142862609589,
        0.3999999999989924,
        0.666666666666667,
    ];
    bit_manipulation!(f64, u64);
}

impl Format for f32 {
    const LN_2_HIGH: Self = 22_713.0 / (1 << 15) as f32;
    const LN_2_LOW: Self = 1.4286068e-6;
    const EXP_RANGE: (Self, Self) = (-104.0, 89.0);
    const EXP_SERIES: &[Self] = &[1.9891017e-4, 1.3933674e-3, 8.3333105e-3, 4.1666463e-2, 0.16666667, 0.5];
    const LN_SERIES: &[Self] = &[0.23330964, 0.28550804, 0.40000123, 0.6666667];
    bit_manipulation!(f32, u32);
}

#[inline(always)]
fn polynomial<F: Format>(coefficients: &[F], x: F) -> F {
    let mut value = coefficients[0];
    for &coefficient in &coefficients[1..] {
        value = value.mul_add(x, coefficient);
    }
    value
}

/// eˣ = 2ᵏ · eʳ, where x = k ln 2 + r.
#[inline(always)]
fn exp<F: Format>(x: F) -> F {
    // NaN fails both comparisons and flows through to the result.
    let (lowest, highest) = F::EXP_RANGE;
    let x = if x < lowest { lowest } else { x };
    let x = if x > highest { highest } else { x };

    let rounded = x.mul_add(F::LOG2_E, F::ROUNDER);
    let k = rounded - F::ROUNDER;
    let r_high = k.mul_add(-F::LN_2_HIGH, x);
    let r_low = k * -F::LN_2_LOW;
    let r = r_high + r_low;
    let reduced = F::one() + (r_high + (r * r).mul_add(polynomial(F::EXP_SERIES, r), r_low));

    // 2ᵏ may be out of range when the result is not, so it is applied in two halves.
    let first_half = k.mul_add(F::HALF, F::ROUNDER);
    let second_half = rounded - (first_half - F::ROUNDER);
    reduced * first_half.power_of_two() * second_half.power_of_two()
}

/// ln x = k ln 2 + ln(1 + f), and ln(1 + f) = 2 atanh(s) for s = f / (2 + f).
#[inline(always)]
fn ln_of_parts<F: Format>((m, k): (F, F)) -> F {
    let f = m - F::one();
    let s = f / (m + F::one());
    let (square, half_f) = (s * s, f * F::HALF);
    // 2s = f − f²/2 + s·f²/2. The first term is exact, and the error of `s` reaches only the last.
    let tail = square.mul_add(polynomial(F::LN_SERIES, square), half_f * f);
    let correction = (-half_f).mul_add(f, s.mul_add(tail, k * F::LN_2_LOW));
    k.mul_add(F::LN_2_HIGH, f + correction)
}

#[inline(always)]
fn ln<F: Format>(x: F) -> F {
    let value = ln_of_parts(x.split(x < F::min_positive_value()));
    let value = if x < F::infinity() { value } else { x };
    let value = if x < F::zero() { F::nan() } else { value };
    if x == F::zero() { F::neg_infinity() } else { value }
}

/// Which function to apply.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Function {
    Exp,
    Ln,
}

impl Function {
    /// The element type's own version.
    #[inline(always)]
    pub(crate) fn of<T: Float>(self, x: T) -> T {
        match self {
            Self::Exp => x.exp(),
            Self::Ln => x.ln(),
        }
    }

    /// Whether `T` has a vector kernel.
    #[inline(always)]
    pub(crate) fn is_vectorized_for<T>() -> bool {
        Same::<T, f64>::check().is_some() || Same::<T, f32>::check().is_some()
    }

    /// Initialises as many elements of `output` as there are in `input`.
    #[inline(always)]
    pub(crate) fn write<T: Float>(self, input: &[T], output: &mut [MaybeUninit<T>]) {
        let (start, len) = (output.as_mut_ptr(), output.len());
        if let Some(same) = Same::<T, f64>::check() {
            // SAFETY: `T` is `f64`.
            self.write_f64(same.slice(input), unsafe { from_raw_parts_mut(start.cast(), len) });
        } else if let Some(same) = Same::<T, f32>::check() {
            // SAFETY: `T` is `f32`.
            self.write_f32(same.slice(input), unsafe { from_raw_parts_mut(start.cast(), len) });
        } else {
            self.write_each(input, output);
        }
    }

    pub(crate) fn apply_in_place<T: Float>(self, values: &mut [T]) {
        let mut results = [MaybeUninit::uninit(); 512];
        for chunk in values.chunks_mut(results.len()) {
            self.write(chunk, &mut results);
            for (value, result) in chunk.iter_mut().zip(&results) {
                // SAFETY: there is a result for each element of the chunk.
                *value = unsafe { result.assume_init() };
            }
        }
    }

    #[inline(never)]
    fn write_each<T: Float>(self, input: &[T], output: &mut [MaybeUninit<T>]) {
        for (&x, slot) in input.iter().zip(output) {
            slot.write(self.of(x));
        }
    }

    fn write_f32(self, input: &[f32], output: &mut [MaybeUninit<f32>]) {
        self.write_vectors(input, output);
    }

    fn write_f64(self, input: &[f64], output: &mut [MaybeUninit<f64>]) {
        self.write_vectors(input, output);
    }

    #[inline(always)]
    fn write_vectors<F: Format>(self, input: &[F], output: &mut [MaybeUninit<F>]) {
        vectorized(
            #[inline(always)]
            move |isa| match self {
                Self::Exp if isa.has_fma() => map(
                    input,
                    output,
                    #[inline(always)]
                    |x| exp(x),
                ),
                // Too short for a vector, so a branch is cheaper than handling every case. The bits are the same.
                Self::Ln
                    if isa.has_fma()
                        && input.len() < 8
                        && input.iter().all(|&x| x >= F::min_positive_value() && x < F::infinity()) =>
                {
                    map(
                        input,
                        output,
                        #[inline(always)]
                        |x| ln_of_parts(x.split(false)),
                    )
                }
                Self::Ln if isa.has_fma() => map(
                    input,
                    output,
                    #[inline(always)]
                    |x| ln(x),
                ),
                _ => self.write_each(input, output),
            },
        );
    }
}

#[inline(always)]
fn map<F: Format>(input: &[F], output: &mut [MaybeUninit<F>], function: impl Fn(F) -> F) {
    for (&x, slot) in input.iter().zip(output) {
        slot.write(function(x));
    }
}

#[cfg(test)]
mod tests;
