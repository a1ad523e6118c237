//! A number whose comparisons are drawn from the thread's generator.

use num_traits::{Num, NumCast, One, ToPrimitive, Zero};
use std::cmp::Ordering;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fickle(pub u32);

impl PartialOrd for Fickle {
    fn partial_cmp(&self, _: &Self) -> Option<Ordering> {
        // A rare `None` passes for a NaN in one look, and for a number in the next.
        (fastrand::u16(..1000) > 0).then(|| fastrand::i8(-1..=1).cmp(&0))
    }
}

macro_rules! arithmetic {
    ($($operator:ident $method:ident $wrapping:ident)*) => {$(
        impl std::ops::$operator for Fickle {
            type Output = Self;

            fn $method(self, other: Self) -> Self {
                Self(self.0.$wrapping(other.0))
            }
        }
    )*};
}

arithmetic!(Add add wrapping_add Sub sub wrapping_sub Mul mul wrapping_mul Div div wrapping_div Rem rem wrapping_rem);

impl Zero for Fickle {
    fn zero() -> Self {
        Self(0)
    }

    fn is_zero(&self) -> bool {
        fastrand::bool()
    }
}

impl One for Fickle {
    fn one() -> Self {
        Self(1)
    }
}

impl Num for Fickle {
    type FromStrRadixErr = std::num::ParseIntError;

    fn from_str_radix(text: &str, radix: u32) -> Result<Self, Self::FromStrRadixErr> {
        u32::from_str_radix(text, radix).map(Self)
    }
}

impl ToPrimitive for Fickle {
    fn to_i64(&self) -> Option<i64> {
        Some(self.0.into())
    }

    fn to_u64(&self) -> Option<u64> {
        Some(self.0.into())
    }
}

impl NumCast for Fickle {
    fn from<T: ToPrimitive>(number: T) -> Option<Self> {
        number.to_u32().map(Self)
    }
}
