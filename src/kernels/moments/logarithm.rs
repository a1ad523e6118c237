//! Logarithms and the geometric mean in plain arithmetic, so that they vectorise, give the same bits on
//! every target, and keep `f32` work out of `f64`.
#![forbid(unsafe_code)]

use crate::dispatch::vectorized;
use crate::kernels::number::float;
use crate::kernels::strided::Operands;
use crate::kernels::sum::bounds::among_ratios;
use crate::kernels::sum::total::pairwise;
use crate::same_type::return_if_float;
use num_traits::{Float, FloatConst};

const LANES: usize = 16;

/// A binary floating-point format.
trait Binary: Float + FloatConst {
    const DIGITS: i32;
    /// So many mantissas from 1 to 2 have a finite product.
    const ROWS: usize;
    /// The number of terms of each series that reach the last digit.
    const TERMS: usize;
    /// 1/3, 1/5, 1/7 and so on.
    const ODD_RECIPROCALS: [Self; 10];
    /// 1/0!, 1/1!, 1/2! and so on.
    const FACTORIAL_RECIPROCALS: [Self; 22];

    /// For a positive normal number, the mantissa from √½ to √2 and the power of two.
    fn split(self) -> (Self, i32);
    /// For an exponent in the normal range.
    fn two_to(exponent: i32) -> Self;
    fn from_exponent(exponent: i32) -> Self;
    /// The product of each lane's mantissas and the sum of all exponents, if every value is positive and
    /// normal. There may be up to `ROWS` rows.
    fn multiply_rows(rows: &[[Self; LANES]]) -> Option<([Self; LANES], i32)>;
}

macro_rules! binary {
    ($($float:ident $bits:ident $signed:ident $terms:literal;)*) => {$(
        impl Binary for $float {
            const DIGITS: i32 = $float::MANTISSA_DIGITS as i32;
            const ROWS: usize = $float::MAX_EXP as usize - 2;
            const TERMS: usize = $terms;
            const ODD_RECIPROCALS: [Self; 10] = {
                let (mut reciprocals, mut k) = ([0.0; 10], 0);
                while k < 10 {
                    reciprocals[k] = 1.0 / (2 * k + 3) as $float;
                    k += 1;
                }
                reciprocals
            };
            const FACTORIAL_RECIPROCALS: [Self; 22] = {
                let (mut reciprocals, mut factorial, mut k) = ([1.0; 22], 1_u128, 1);
                while k < 22 {
                    factorial *= k as u128;
                    reciprocals[k] = 1.0 / factorial as $float;
                    k += 1;
                }
                reciprocals
            };

            #[inline(always)]
            fn split(self) -> (Self, i32) {
                let places = $float::MANTISSA_DIGITS - 1;
                let above = self.to_bits().wrapping_sub(core::$float::consts::FRAC_1_SQRT_2.to_bits());
                let mantissa = self.to_bits().wrapping_sub(above >> places << places);
                ($float::from_bits(mantissa), (above as $signed >> places) as i32)
            }

            #[inline(always)]
            fn two_to(exponent: i32) -> Self {
                $float::from_bits(((exponent + $float::MAX_EXP - 1) as $bits) << ($float::MANTISSA_DIGITS - 1))
            }

            #[inline(always)]
            fn from_exponent(exponent: i32) -> Self {
                exponent as $float
            }

            #[inline(always)]
            fn multiply_rows(rows: &[[Self; LANES]]) -> Option<([Self; LANES], i32)> {
                let (places, one) = ($float::MANTISSA_DIGITS - 1, (1.0 as $float).to_bits());
                let least = $float::MIN_POSITIVE.to_bits();
                let (mut mantissas, mut exponents, mut flags) = ([1.0; LANES], [0; LANES], [0; LANES]);
                for row in rows {
                    for lane in 0..LANES {
                        let bits = row[lane].to_bits();
                        mantissas[lane] *= $float::from_bits(bits & (least - 1) | one);
                        exponents[lane] += bits >> places;
                        // One of these has its sign bit set unless the value is positive and normal.
                        flags[lane] |= bits.wrapping_sub(least) | bits.wrapping_add(least);
                    }
                }
                // As in the sums, going through memory keeps the loop in vector registers.
                let (mantissas, exponents, flags) = core::hint::black_box((mantissas, exponents, flags));
                let bias = (rows.len() * LANES) as i32 * ($float::MAX_EXP - 1);
                let normal = flags.iter().fold(0, |all, flag| all | flag) as $signed >= 0;
                normal.then(|| (mantissas, exponents.iter().sum::<$bits>() as i32 - bias))
            }
        }
    )*};
}
binary!(f32 u32 i32 4; f64 u64 i64 10;);

/// [`Binary::split`] for subnormal numbers too.
#[inline(always)]
fn split_any<T: Binary>(value: T) -> (T, i32) {
    let subnormal = value < T::min_positive_value();
    let (mantissa, exponent) = if subnormal { value * T::two_to(T::DIGITS) } else { value }.split();
    (mantissa, if subnormal { exponent - T::DIGITS } else { exponent })
}

/// `ln(m) = 2 atanh((m − 1) / (m + 1))`, arranged so that the leading term `m − 1` is exact.
#[inline(always)]
fn ln_mantissa<T: Binary>(mantissa: T) -> T {
    let excess = mantissa - T::one();
    let ratio = excess / (mantissa + T::one());
    let square = ratio * ratio;
    let mut series = T::zero();
    for k in 0..T::TERMS {
        series = (series + T::ODD_RECIPROCALS[T::TERMS - 1 - k]) * square;
    }
    excess - ratio * (excess - (series + series))
}

#[inline(always)]
fn binary_ln<T: Binary>(value: T) -> T {
    let (mantissa, exponent) = split_any(value);
    let ordinary = T::from_exponent(exponent) * T::LN_2() + ln_mantissa(mantissa);
    let positive = if value < T::infinity() { ordinary } else { value };
    let other = if value == T::zero() { T::neg_infinity() } else { T::nan() };
    if value > T::zero() { positive } else { other }
}

/// The natural logarithm, within 2 ulp.
#[inline(always)]
pub(crate) fn ln<T: Float>(value: T) -> T {
    return_if_float!(T, |same| same.back(binary_ln(same.value(value))));
    value.ln()
}

/// The geometric mean of at least one element.
#[inline]
pub(crate) fn geometric_mean<T: Float>(operands: Operands<'_, T>) -> T {
    return_if_float!(T, |same| same.back(binary_geometric_mean(operands.cast(same))));
    (pairwise(operands, &|[value]| value.ln()) / float(operands.len())).exp()
}

/// Taylor's series, with its odd and its even terms in chains that do not wait for each other.
#[inline(always)]
fn exp_near_zero<T: Binary>(value: T) -> T {
    let (square, mut even, mut odd) = (value * value, T::zero(), T::zero());
    for k in (1..=T::TERMS).rev() {
        even = (even + T::FACTORIAL_RECIPROCALS[2 * k]) * square;
        odd = (odd + T::FACTORIAL_RECIPROCALS[2 * k + 1]) * square;
    }
    T::one() + (value + (even + value * odd))
}

/// A product whose exponent is an integer of its own, so that it cannot overflow.
struct SplitProduct<T> {
    mantissa: T,
    exponent: i128,
    /// The product of the factors that are zero, infinite or (for negative ones too) NaN.
    special: T,
}

impl<T: Binary> SplitProduct<T> {
    #[inline]
    fn multiply(&mut self, factor: T) {
        if factor > T::zero() && factor < T::infinity() {
            let (mantissa, exponent) = split_any(factor);
            let (mantissa, carry) = (self.mantissa * mantissa).split();
            self.mantissa = mantissa;
            self.exponent += i128::from(exponent + carry);
        } else {
            self.special = self.special * if factor < T::zero() { T::nan() } else { factor.abs() };
        }
    }

    fn multiply_rows(&mut self, rows: &[[T; LANES]]) {
        let Some((mantissas, mut exponent)) = vectorized(
            #[inline(always)]
            |_| T::multiply_rows(rows),
        ) else {
            return rows.as_flattened().iter().for_each(|&value| self.multiply(value));
        };
        let mut product = T::one();
        for (mantissa, carry) in mantissas.map(T::split) {
            (product, exponent) = (product * mantissa, exponent + carry);
        }
        self.exponent += i128::from(exponent);
        self.multiply(product);
    }
}

/// The n-th root divides the product's n rounding errors by n, so the result is good to a few ulp.
fn binary_geometric_mean<T: Binary>(operands: Operands<'_, T>) -> T {
    let mut product = SplitProduct { mantissa: T::one(), exponent: 0, special: T::one() };
    operands.for_each_line(|mut line| {
        if let Some([values]) = line.rising().as_slices() {
            let (rows, rest) = values.as_chunks::<LANES>();
            rows.chunks(T::ROWS).for_each(|rows| product.multiply_rows(rows));
            line = crate::kernels::strided::Line::new(rest);
        }
        line.iter().for_each(|[&value]| product.multiply(value));
    });
    if product.special != T::one() {
        return product.special;
    }
    let count = operands.len().max(1);
    let rounded = product.exponent + (count / 2) as i128;
    // A wide division is a library call, and is needed only for a broadcast array of astronomical length.
    let whole = match i64::try_from(rounded) {
        Ok(rounded) => rounded.div_euclid(count as i64) as i32,
        Err(_) => rounded.div_euclid(count as i128) as i32,
    };
    let left =
        T::from((product.exponent - i128::from(whole) * count as i128) as isize).unwrap_or_else(T::nan);
    let root = exp_near_zero((left * T::LN_2() + ln_mantissa(product.mantissa)) / float(count));
    among_ratios(operands, root * T::two_to(whole / 2) * T::two_to(whole - whole / 2))
}
