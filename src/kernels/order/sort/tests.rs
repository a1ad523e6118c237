//! The kernels against the standard library's stable sort, on every instruction set.

use super::{nan_last, place_rank, sort};
use crate::dispatch::for_each_isa;
use alloc::vec::Vec;
use core::fmt::Debug;
use fastrand::Rng;

/// Runs of every short length and some long ones: random, with few values, sorted, reversed and like a tent.
fn runs<T: PartialOrd + Clone>(make: impl Fn(&mut Rng) -> T) -> impl Iterator<Item = Vec<T>> {
    let mut rng = Rng::with_seed(18);
    (0..300).chain([1000, 1001, 4500, 4501, 4502, 4503, 4504]).map(move |len| {
        let values: Vec<T> = (0..if len % 5 == 1 { 3 } else { len }).map(|_| make(&mut rng)).collect();
        let mut run: Vec<T> = (0..len).map(|_| values[rng.usize(..values.len())].clone()).collect();
        if len % 5 > 1 {
            run.sort_by(nan_last);
            run[len * (len % 5 - 2) / 2..].reverse();
        }
        run
    })
}

fn assert_sorts<T: PartialOrd + Clone + Debug>(make: impl Fn(&mut Rng) -> T, bits: impl Fn(&T) -> u64) {
    let census = |run: &[T]| {
        let mut all: Vec<u64> = run.iter().map(&bits).collect();
        all.sort_unstable();
        all
    };
    for run in runs(make) {
        let mut order: Vec<usize> = (0..run.len()).collect();
        order.sort_by(|&a, &b| nan_last(&run[a], &run[b]));
        let mut first = None;
        for_each_isa(|isa| {
            let (mut sorted, mut parted, rank) = (run.clone(), run.clone(), run.len() / 3);
            sort(&mut sorted);
            assert!(
                sorted.iter().zip(&order).all(|(value, &at)| nan_last(value, &run[at]).is_eq()),
                "{isa:?} {run:?}"
            );
            let sorted_bits: Vec<u64> = sorted.iter().map(&bits).collect();
            assert_eq!(*first.get_or_insert(sorted_bits.clone()), sorted_bits);
            place_rank(&mut parted, rank);
            let is_on_its_side = |(at, value): (usize, &T)| {
                let side = nan_last(value, &sorted[rank]);
                side.is_eq() || side == at.cmp(&rank)
            };
            assert!(parted.iter().enumerate().all(is_on_its_side), "{isa:?} {run:?}");
            assert_eq!((census(&sorted), census(&parted)), (census(&run), census(&run)));
            #[cfg(feature = "std")]
            if super::positions::has_keys::<T>() {
                let mut found = alloc::vec![0; run.len()];
                super::positions::sorted_positions(crate::kernels::strided::Line::new(&run), &mut found);
                assert_eq!(found, order, "{isa:?} {run:?}");
            }
        });
    }
}

fn float(rng: &mut Rng) -> f64 {
    const SPECIAL: [f64; 7] =
        [0.0, -0.0, f64::NAN, f64::INFINITY, f64::NEG_INFINITY, 1.0, 1.0 + f64::EPSILON];
    SPECIAL.get(rng.usize(..30)).copied().unwrap_or(rng.f64() - 0.5)
}

#[test]
fn floats_sort_with_every_zero_and_nan_kept() {
    assert_sorts(float, |value| value.to_bits());
    assert_sorts(|rng| float(rng) as f32, |value| value.to_bits().into());
}

#[test]
fn integers_sort_over_their_whole_range() {
    assert_sorts(|rng| rng.i32(..).saturating_mul(rng.i32(1..3)), |&value| value as u64);
    assert_sorts(|rng| rng.u32(..), |&value| value.into());
    assert_sorts(|rng| rng.i64(..) >> rng.u32(..64), |&value| value as u64);
    assert_sorts(|rng| rng.u64(..).saturating_mul(rng.u64(1..3)), |&value| value);
    assert_sorts(|rng| rng.i8(..), |&value| value as u64);
}
