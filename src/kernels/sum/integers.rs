//! Distances and weighted sums of primitive integers. They are exact, so they fail only if the result itself
//! does not fit the type.
#![forbid(unsafe_code)]

use crate::kernels::number::Integer;
use crate::kernels::strided::Operands;
use num_traits::Zero;

/// Why a statistic of integers has no value.
#[derive(Clone, Copy)]
pub(crate) enum Undefined {
    /// The weights add up to zero.
    NoWeight,
    Overflow,
}

/// Whether a number is negative, and its magnitude.
type Signed = (bool, u128);

impl<T: Zero> Integer<T> {
    #[inline(always)]
    fn signed(&self, value: &T) -> Signed {
        let (key, zero) = (self.key(value), self.key(&T::zero()));
        (key < zero, key.abs_diff(zero))
    }

    /// For a type of up to 64 bits.
    #[inline(always)]
    fn widened(&self, value: &T) -> i128 {
        self.key(value) as i128 - self.key(&T::zero()) as i128
    }

    #[inline(always)]
    fn narrowed(&self, (negative, magnitude): Signed) -> Result<T, Undefined> {
        let zero = self.key(&T::zero());
        let key = if negative { zero.checked_sub(magnitude) } else { zero.checked_add(magnitude) };
        let fits = |&key: &u128| self.key(&self.value(key)) == key;
        key.filter(fits).map(|key| self.value(key)).ok_or(Undefined::Overflow)
    }

    #[inline(always)]
    fn gap(&self, [a, b]: [&T; 2]) -> u128 {
        self.key(a).abs_diff(self.key(b))
    }

    /// The greatest |a − b|.
    #[inline]
    pub(crate) fn greatest_gap(&self, pairs: Operands<'_, T, 2>) -> Result<T, Undefined> {
        let greatest = if size_of::<T>() <= 4 {
            pairs.fold(0, |greatest: u32, pair| greatest.max(self.gap(pair) as u32)).into()
        } else {
            pairs.fold(0, |greatest, pair| self.gap(pair).max(greatest))
        };
        self.narrowed((false, greatest))
    }

    /// Σ|a − b|, or Σ(a − b)².
    #[inline]
    pub(crate) fn total_gap<const SQUARED: bool>(&self, pairs: Operands<'_, T, 2>) -> Result<T, Undefined> {
        let factor = |gap: u128| if SQUARED { gap } else { 1 };
        let term = |pair| self.gap(pair) * factor(self.gap(pair));
        let total = if size_of::<T>() <= (if SQUARED { 2 } else { 4 }) && u32::try_from(pairs.len()).is_ok() {
            pairs.fold(0, |total, pair| total + term(pair) as u64).into()
        } else if size_of::<T>() <= 8 {
            pairs.fold(0, |total: u128, pair| total.saturating_add(term(pair)))
        } else {
            let step = |total: Option<u128>, pair| {
                total?.checked_add(self.gap(pair).checked_mul(factor(self.gap(pair)))?)
            };
            pairs.fold(Some(0), step).ok_or(Undefined::Overflow)?
        };
        self.narrowed((false, total))
    }

    /// Σwx.
    #[inline]
    pub(crate) fn weighted_sum(&self, pairs: Operands<'_, T, 2>) -> Result<T, Undefined> {
        self.narrowed(match self.plain_sums(pairs) {
            Some([products, _]) => (products < 0, products.unsigned_abs()),
            None => self.wide_sums(pairs)[0].signed()?,
        })
    }

    /// Σwx / Σw, truncated.
    #[inline]
    pub(crate) fn weighted_mean(&self, pairs: Operands<'_, T, 2>) -> Result<T, Undefined> {
        self.narrowed(match self.plain_sums(pairs) {
            Some([products, weights]) => {
                let quotient = products.unsigned_abs().checked_div(weights.unsigned_abs());
                ((products < 0) != (weights < 0), quotient.ok_or(Undefined::NoWeight)?)
            }
            None => {
                let [products, weights] = self.wide_sums(pairs);
                products.over(weights)?.signed()?
            }
        })
    }

    /// Σwx and Σw, if 128 bits plainly hold them.
    #[inline(always)]
    fn plain_sums(&self, pairs: Operands<'_, T, 2>) -> Option<[i128; 2]> {
        let terms = |[x, w]: [&T; 2]| (self.widened(x), self.widened(w));
        match size_of::<T>() {
            1 | 2 if i32::try_from(pairs.len()).is_ok() => {
                let step = |[products, weights]: [i64; 2], pair| {
                    let (x, w) = terms(pair);
                    [products + x as i64 * w as i64, weights + w as i64]
                };
                Some(pairs.fold([0; 2], step).map(i128::from))
            }
            1 | 2 | 4 => Some(pairs.fold([0; 2], |[products, weights], pair| {
                let (x, w) = terms(pair);
                [products + x * w, weights + w]
            })),
            8 => {
                let step = |([products, weights], overflowed): ([i128; 2], bool), pair| {
                    let (x, w) = terms(pair);
                    let (product, too_large) = x.overflowing_mul(w);
                    let (products, too_many) = products.overflowing_add(product);
                    ([products, weights + w], overflowed | too_large | too_many)
                };
                let (sums, overflowed) = pairs.fold(([0; 2], false), step);
                (!overflowed).then_some(sums)
            }
            _ => pairs.fold(Some([0; 2]), |sums: Option<[i128; 2]>, [x, w]| {
                let ([products, weights], (x, w)) = (sums?, (self.signed(x), self.signed(w)));
                let add = |sum: i128, negative: bool, term: u128| {
                    if negative { sum.checked_sub_unsigned(term) } else { sum.checked_add_unsigned(term) }
                };
                Some([add(products, x.0 != w.0, x.1.checked_mul(w.1)?)?, add(weights, w.0, w.1)?])
            }),
        }
    }

    #[cold]
    fn wide_sums(&self, pairs: Operands<'_, T, 2>) -> [Wide; 2] {
        pairs.fold([Wide::ZERO; 2], |[products, weights], [x, w]| {
            let (x, w) = (self.signed(x), self.signed(w));
            [products.plus(Wide::product(x, w)), weights.plus(Wide::product((false, 1), w))]
        })
    }
}

/// The upper and the lower half of a product.
#[inline]
pub(crate) fn full_product(a: u128, b: u128) -> [u128; 2] {
    let ([a1, a0], [b1, b0]) = ([a >> 64, a as u64 as u128], [b >> 64, b as u64 as u128]);
    let first = a1 * b0 + ((a0 * b0) >> 64);
    let second = a0 * b1 + first as u64 as u128;
    [a1 * b1 + (first >> 64) + (second >> 64), a.wrapping_mul(b)]
}

/// A 384-bit integer in two's complement, highest part first. It holds any sum of products.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
struct Wide([u128; 3]);

impl Wide {
    const ZERO: Self = Self([0; 3]);

    fn product(a: Signed, b: Signed) -> Self {
        let [high, low] = full_product(a.1, b.1);
        Self([0, high, low]).negated_if(a.0 != b.0)
    }

    fn plus(mut self, other: Self) -> Self {
        let mut carry = false;
        for (part, term) in self.0.iter_mut().zip(other.0).rev() {
            let (sum, first) = part.overflowing_add(term);
            let (sum, second) = sum.overflowing_add(carry.into());
            (*part, carry) = (sum, first || second);
        }
        self
    }

    fn is_negative(self) -> bool {
        (self.0[0] as i128) < 0
    }

    fn negated_if(self, negate: bool) -> Self {
        if negate { Self(self.0.map(|part| !part)).plus(Self([0, 0, 1])) } else { self }
    }

    fn magnitude(self) -> Self {
        self.negated_if(self.is_negative())
    }

    fn signed(self) -> Result<Signed, Undefined> {
        match self.magnitude().0 {
            [0, 0, magnitude] => Ok((self.is_negative(), magnitude)),
            _ => Err(Undefined::Overflow),
        }
    }

    /// Long division, which shifts the dividend out as it shifts the quotient in.
    fn over(self, other: Self) -> Result<Self, Undefined> {
        let (mut bits, mut rest, divisor) = (self.magnitude(), Self::ZERO, other.magnitude());
        if divisor == Self::ZERO {
            return Err(Undefined::NoWeight);
        }
        for _ in 0..3 * u128::BITS {
            rest = rest.plus(rest).plus(Self([0, 0, bits.is_negative().into()]));
            bits = bits.plus(bits);
            if rest >= divisor {
                (rest, bits) = (rest.plus(divisor.negated_if(true)), bits.plus(Self([0, 0, 1])));
            }
        }
        Ok(bits.negated_if(self.is_negative() != other.is_negative()))
    }
}
