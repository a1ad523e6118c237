//! What `exp` and `ln` need to know about `f32` and `f64`.
#![forbid(unsafe_code)]

use num_traits::{Float, PrimInt};

/// The constants and bit manipulation of one float format.
pub(super) trait Format: Float + 'static {
    /// The signed integer of the same size.
    type Flag: PrimInt;

    const HALF: Self;
    const LOG2_E: Self;
    /// The leading bits of ln 2: few enough that multiplying by any exponent is exact.
    const LN_2_HIGH: Self;
    const LN_2_LOW: Self;
    /// Outside this range `exp` is zero or infinite.
    const EXP_RANGE: (Self, Self);
    /// Up to this magnitude `exp` is a normal number.
    const EXP_ORDINARY: Self;
    /// Chebyshev interpolant of (eʳ − 1 − r) / r² for |r| ≤ ½ ln 2, highest power first.
    const EXP_SERIES: &[Self];
    /// Chebyshev interpolant of (2 atanh(s) / s − 2) / s² in s², for |s| ≤ 3 − √8, highest power first.
    const LN_SERIES: &[Self];
    /// Adding this rounds to an integer, and leaves that integer as a biased exponent in the low bits.
    const ROUNDER: Self;

    /// Negative unless `self` is from `low` to `high`, neither of which is negative. Flags combine by `|`,
    /// which vectorises better than `bool` does.
    fn flag_outside(self, low: Self, high: Self) -> Self::Flag;

    /// 2ᵏ, given `k + ROUNDER`.
    fn power_of_two(self) -> Self;

    /// Writes a positive finite number as `m · 2ᵏ` with `m` between √½ and √2, and returns `(m, k)`.
    fn split(self, subnormal: bool) -> (Self, Self);
}

macro_rules! bit_manipulation {
    ($float:ident, $bits:ty, $signed:ty) => {
        type Flag = $signed;

        const HALF: Self = 0.5;
        const LOG2_E: Self = core::$float::consts::LOG2_E;
        const ROUNDER: Self =
            (((3 as $bits) << (Self::MANTISSA_DIGITS - 2)) + Self::MAX_EXP as $bits - 1) as Self;

        #[inline(always)]
        fn flag_outside(self, low: Self, high: Self) -> $signed {
            (self.to_bits().wrapping_sub(low.to_bits()) | high.to_bits().wrapping_sub(self.to_bits()))
                as $signed
        }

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
    const EXP_ORDINARY: Self = 708.0;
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
    bit_manipulation!(f64, u64, i64);
}

impl Format for f32 {
    const LN_2_HIGH: Self = 22_713.0 / (1 << 15) as f32;
    const LN_2_LOW: Self = 1.4286068e-6;
    const EXP_RANGE: (Self, Self) = (-104.0, 89.0);
    const EXP_ORDINARY: Self = 87.0;
    const EXP_SERIES: &[Self] = &[1.9891017e-4, 1.3933674e-3, 8.3333105e-3, 4.1666463e-2, 0.16666667, 0.5];
    const LN_SERIES: &[Self] = &[0.23330964, 0.28550804, 0.40000123, 0.6666667];
    bit_manipulation!(f32, u32, i32);
}
