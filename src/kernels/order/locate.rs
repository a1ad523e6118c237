//! The bins of a batch of values, without a branch for each.
#![forbid(unsafe_code)]

use crate::dispatch::with_wide_vectors;
use core::hint::select_unpredictable;

/// The number of values in a batch.
pub(crate) const BATCH: usize = 64;

/// Stands for a value that is outside the bins, or too near an edge to tell.
pub(crate) const UNSURE: u32 = u32::MAX;

/// Bins with these `edges`, of which there are from 2 to `UNSURE`. The searches go in step, so that they overlap.
#[inline]
pub(crate) fn between_edges<T: PartialOrd>(edges: &[T], values: &[T; BATCH]) -> [u32; BATCH] {
    let (last, mut bins) = (edges.len() - 1, [0; BATCH]);
    let mut len = last as u32;
    while len > 1 {
        let half = len / 2;
        for (bin, value) in bins.iter_mut().zip(values) {
            *bin = select_unpredictable(edges[(*bin + half) as usize] <= *value, *bin + half, *bin);
        }
        len -= half;
    }
    for (bin, value) in bins.iter_mut().zip(values) {
        *bin = select_unpredictable((*value >= edges[0]) & (*value <= edges[last]), *bin, UNSURE);
    }
    bins
}

/// A float that can be measured against equal bins.
pub(crate) trait Measured: Sized {
    /// Bins of which `density` fit in a unit, from `low` on. A value's place is off by less than `doubt` bins, which is
    /// below a half and at least eight roundings of `count`.
    fn in_equal_bins(values: &[Self; BATCH], low: Self, ruler: [Self; 2], count: u32) -> [u32; BATCH];
}

macro_rules! measured {
    ($($float:ty)*) => {$(
        impl Measured for $float {
            #[inline]
            fn in_equal_bins(values: &[Self; BATCH], low: Self, [density, doubt]: [Self; 2], count: u32) -> [u32; BATCH] {
                // Adding it rounds to a whole number, which then stands in the lowest bits.
                const ROUNDER: $float = 1.5 / <$float>::EPSILON;
                let (mut bins, reach, count) = ([0; BATCH], 0.5 - 2.0 * doubt, count as Self);
                with_wide_vectors(true, &mut bins, #[inline(always)] move |bins| {
                    for (bin, value) in bins.iter_mut().zip(values) {
                        let place = (value - low) * density;
                        let rounded = place - 0.5 + ROUNDER;
                        let is_sure = (place > 0.0) & (place < count) & ((place - 0.5 - (rounded - ROUNDER)).abs() < reach);
                        *bin = if is_sure { rounded.to_bits().wrapping_sub(ROUNDER.to_bits()) as u32 } else { UNSURE };
                    }
                });
                bins
            }
        }
    )*};
}
measured!(f32 f64);
