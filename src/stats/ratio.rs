//! The fraction that a `q` stands for, which quantiles of integers need.
//!
//! The float 0.6 is a little less than 3/5, so rounding down would take a whole result one too low. Here `q`
//! is read as a simple fraction that rounds to it, if there is one. Two floats never stand for the same
//! fraction or for fractions in the other order, so quantiles still rise with `q`.

use crate::kernels::sum::integers::full_product;

/// A `q` fits a denominator up to this by chance once in thousands of times.
const SIMPLE: u128 = 1 << 20;

/// The denominator of twelve decimal places.
const DECIMAL: u128 = 1_000_000_000_000;

/// A `q` from 0 to 1, as `mantissa / 2^places`. The mantissa of a normal number has all 53 bits.
#[derive(Clone, Copy)]
pub(super) struct Ratio {
    pub(super) mantissa: u64,
    pub(super) places: u32,
}

impl Ratio {
    /// `gap · (q · last − below)`, rounded down, and kept from 0 to `gap`.
    pub(super) fn part_of(self, gap: u128, last: u64, below: u64) -> u128 {
        let (last, below) = (u128::from(last), u128::from(below));
        if let Some((numerator, denominator)) = self.simplified(gap.saturating_mul(last)) {
            let part = (numerator * last).saturating_sub(below * denominator).min(denominator);
            return gap / denominator * part + gap % denominator * part / denominator;
        }
        let part = (u128::from(self.mantissa) * last).saturating_sub(below.unbounded_shl(self.places));
        if part.unbounded_shr(self.places) > 0 {
            return gap;
        }
        let [high, low] = full_product(gap, part);
        match self.places.checked_sub(u128::BITS) {
            Some(further) => high.unbounded_shr(further),
            None => high << (u128::BITS - self.places) | low >> self.places,
        }
    }

    /// A numerator and a denominator. `whole` is the denominator of those that give a whole result.
    fn simplified(self, whole: u128) -> Option<(u128, u128)> {
        // A power of two is simple as it is, and the float below it is nearer than `over` allows for.
        if self.mantissa.is_power_of_two() || self.places > 100 {
            None
        } else if whole <= SIMPLE * SIMPLE / 256 {
            // No other fraction of so small a denominator is near enough to matter.
            self.over(whole)
        } else {
            let last_resorts = [whole, DECIMAL].into_iter().filter(|&denominator| denominator <= DECIMAL);
            self.convergents().chain(last_resorts).find_map(|denominator| self.over(denominator))
        }
    }

    /// The fraction with this denominator that rounds to `q`, if there is one.
    fn over(self, denominator: u128) -> Option<(u128, u128)> {
        let scaled = u128::from(self.mantissa) * denominator;
        let numerator = (scaled + (1 << (self.places - 1))) >> self.places;
        (2 * scaled.abs_diff(numerator << self.places) < denominator).then_some((numerator, denominator))
    }

    /// The simple denominators of the continued fraction of `q`, which are those of its best approximations.
    fn convergents(self) -> impl Iterator<Item = u128> {
        let (mut large, mut small, mut before, mut latest) =
            (1 << self.places, u128::from(self.mantissa), 0, 1);
        core::iter::from_fn(move || {
            let quotient = u128::checked_div(large, small)?;
            (large, small) = (small, large - quotient * small);
            (before, latest) = (latest, quotient * latest + before);
            (latest <= SIMPLE).then_some(latest)
        })
    }
}
