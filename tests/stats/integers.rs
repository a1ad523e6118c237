//! Statistics of every integer type, against exact arithmetic.

use crate::support::{columns_of, vector};
use num_bigint::BigInt;
use num_traits::{PrimInt, Signed};
use rankwise::prelude::*;
use rankwise::stats::{Interpolation, MultiInputError};
use std::fmt::Debug;

trait Int: PrimInt + Debug + Into<BigInt> + TryFrom<BigInt> {}
impl<T: PrimInt + Debug + Into<BigInt> + TryFrom<BigInt>> Int for T {}

macro_rules! for_each_integer {
    ($test:ident) => {
        for_each_integer!($test: i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize)
    };
    ($test:ident: $($int:ty)*) => {{ $($test::<$int>();)* }};
}

/// Values of up to `bits` bits, and now and then the ends of the type.
fn random<T: Int>(rng: &mut fastrand::Rng, bits: u32) -> T {
    let value = BigInt::from(rng.u128(..) >> (128 - bits)) * if rng.bool() { 1 } else { -1 };
    match rng.u8(..24) {
        0 => T::min_value(),
        1 => T::max_value(),
        _ => T::try_from(value).unwrap_or(T::one()),
    }
}

fn assert_results_are_exact_or_overflow<T: Int>() {
    let mut rng = fastrand::Rng::with_seed(30);
    for _ in 0..300 {
        let (len, bits) = (rng.usize(1..6), rng.u32(1..=T::zero().count_zeros()));
        let [a, b] = [(); 2].map(|()| (0..len).map(|_| random(&mut rng, bits)).collect::<Vec<T>>());
        let pairs = || a.iter().zip(&b).map(|(&a, &b)| -> (BigInt, BigInt) { (a.into(), b.into()) });
        let gaps = || pairs().map(|(a, b)| (a - b).abs());
        let products: BigInt = pairs().map(|(x, w)| x * w).sum();
        let weights: BigInt = pairs().map(|(_, w)| w).sum();
        let (x, y, xs, ys) = (vector(&a), vector(&b), columns_of(&a, 2), columns_of(&b, 2));
        let rows = [
            (Some(gaps().sum()), x.l1_dist(&y), xs.l1_dist_axis(Axis(0), &ys)),
            (Some(gaps().map(|gap| gap.pow(2)).sum()), x.sq_l2_dist(&y), xs.sq_l2_dist_axis(Axis(0), &ys)),
            (gaps().max(), x.linf_dist(&y), xs.linf_dist_axis(Axis(0), &ys)),
            (Some(products.clone()), x.weighted_sum(&y), xs.weighted_sum_axis(Axis(0), &y)),
            (products.checked_div(&weights), x.weighted_mean(&y), xs.weighted_mean_axis(Axis(0), &y)),
        ];
        for (row, (exact, whole, along)) in rows.into_iter().enumerate() {
            let expected = exact.ok_or(false).and_then(|exact| T::try_from(exact).map_err(|_| true));
            for found in [whole, along.map(|lanes| lanes[1])] {
                assert_eq!(found.map_err(|error| error.is_overflow()), expected, "row {row}: {a:?}, {b:?}");
            }
        }
        let mean = pairs().map(|(x, _)| x).sum::<BigInt>() / len;
        assert_eq!(x.mean().map(Into::into), Ok(mean));
    }
}

#[test]
fn a_result_is_exact_or_an_overflow_error() {
    for_each_integer!(assert_results_are_exact_or_overflow);
    assert_eq!(array![i128::MAX, i128::MAX, 3].weighted_sum([i128::MAX, -i128::MAX, 2]), Ok(6));
    assert_eq!(array![u128::MAX, u128::MAX].weighted_mean([u128::MAX, 7]), Ok(u128::MAX));
    assert_eq!(array![i128::MAX, 0].weighted_mean([i128::MAX, -i128::MAX]), Err(MultiInputError::EmptyInput));
}

#[test]
fn an_overflow_names_the_method_and_the_type() {
    assert_eq!(
        array![0_u8].sq_l2_dist([16]).unwrap_err().to_string(),
        "sq_l2_dist: overflow: the result does not fit `u8`; convert to a wider type first"
    );
    let error = array![[-100_i8]].linf_dist_axis(Ax::<0>, array![[100]]).unwrap_err();
    assert!(matches!(error, MultiInputError::Overflow { operation: "linf_dist_axis", element: "i8", .. }));
}

fn assert_quantiles_are_exact<T: Int>() {
    let mut rng = fastrand::Rng::with_seed(31);
    for _ in 0..150 {
        let (len, bits) = (rng.usize(2..40), rng.u32(1..=T::zero().count_zeros()));
        let denominator = [3, 7, 10, 100, 1000, 1 << 20, 1_000_000, len - 1][rng.usize(..8)];
        // Multiples of the denominator make whole results.
        let multiple = T::from(denominator).filter(|_| rng.bool()).unwrap_or(T::one());
        let mut sorted: Vec<T> =
            (0..len).map(|_| random::<T>(&mut rng, bits) / multiple * multiple).collect();
        let a = vector(&sorted);
        sorted.sort();
        let numerator = rng.usize(..denominator);
        let (below, part) = (numerator * (len - 1) / denominator, numerator * (len - 1) % denominator);
        let (low, high): (BigInt, BigInt) = (sorted[below].into(), sorted[below + 1].into());
        let expected = (high - &low) * part / denominator + low;
        let q = numerator as f64 / denominator as f64;
        assert_eq!(a.quantile(q).map(Into::into), Ok(expected), "{q} of {sorted:?}");
        let qs = [q.next_down().next_down(), q.next_down(), q, q.next_up()].map(|q| q.max(0.0));
        let around = a.quantiles(qs, Interpolation::Linear).unwrap();
        assert!(around.iter().is_sorted() && Ok(around[2]) == a.quantile(q), "{q} of {sorted:?}");
    }
}

#[test]
fn a_linear_quantile_is_the_exact_one_rounded_down() {
    for_each_integer!(assert_quantiles_are_exact);
    assert_eq!(array![10, 20, 30, 40, 50].quantile(0.6), Ok(34));
    assert_eq!(array![0, 10_u64.pow(19)].quantile(0.123_456_789), Ok(1_234_567_890_000_000_000));
    for len in (2..21).chain([101, 3001]) {
        let table = Array::from_shape_fn((len, 2), |(row, _)| 100 * row);
        for percent in 0..=100 {
            let (q, expected) = (percent as f64 / 100.0, percent * (len - 1));
            assert_eq!(table.column(0).to_owned().quantile(q), Ok(expected));
            assert_eq!(table.quantile_axis_skipnan(Axis(0), q).unwrap()[1], expected);
        }
    }
    assert_eq!(array![0, 3].quantile(0.333_333_333), Ok(0));
}
