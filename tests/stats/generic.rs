//! Statistics of integers, of other number types, and in generic code.

use num_bigint::BigInt;
use num_complex::Complex;
use num_rational::BigRational;
use num_traits::Float;
use rankwise::prelude::*;
use rankwise::stats::{Accumulator, Bins};

#[test]
fn integer_means_are_truncated_and_never_overflow() {
    assert_eq!(Array::from_elem(300, i8::MIN).mean(), Ok(i8::MIN));
    assert_eq!(
        [array![-3_i16, -4].mean(), array![3, 4].mean(), array![-1, 0].mean()],
        [Ok(-3), Ok(3), Ok(0)]
    );
    assert_eq!(array![i64::MIN, i64::MIN + 1].mean(), Ok(i64::MIN + 1));
    assert_eq!(array![u128::MAX, u128::MAX, u128::MAX - 1].mean(), Ok(u128::MAX - 1));
    assert_eq!(array![i128::MIN, i128::MAX, -8].mean(), Ok(-3));
    assert_eq!(array![[255_u8, 1], [253, 2]].mean_axis(Ax::<0>), Ok(array![254, 1]));
    assert_eq!(array![200_u8, 100].weighted_mean([200, 100]), Ok(166));
    assert_eq!(array![-7_i32, 2].weighted_mean([1, 1]), Ok(-2));
    assert_eq!(array![u64::MAX, u64::MAX].weighted_mean([3, 4]), Ok(u64::MAX));
    assert_eq!(array![1, 2, 3].weighted_sum([4, 5, 6]), Ok(32));
}

#[test]
fn a_type_that_is_not_copy_has_sums_means_and_extrema() {
    let ratio =
        |numerator: usize, denominator: usize| BigRational::new(BigInt::from(numerator), denominator.into());
    let a = Array::from_shape_fn((20, 4), |(row, column)| ratio(row * column, 3));
    assert_eq!((a.sum(), a.slice(s![.., 1..]).sum()), (ratio(380, 1), ratio(380, 1)));
    assert_eq!((a.mean(), a.max()), (Ok(ratio(19, 4)), Ok(ratio(19, 1))));
    assert_eq!(a.mean_axis(Axis(0)).unwrap()[1], ratio(19, 6));
    assert_eq!(a.row(1).weighted_mean(a.row(3)), Ok(ratio(7, 9)));
    assert_eq!(a.row(1).sq_l2_dist(a.row(0)), Ok(ratio(14, 9)));
    assert_eq!(array![["b", "a"], ["c", "d"]].min_axis(Ax::<1>), Ok(array!["a", "c"]));
}

#[test]
fn complex_means_are_pairwise() {
    let a = Array::from_elem((1 << 16, 3), Complex::new(0.1_f32, -0.1));
    for mean in [a.mean().unwrap(), a.slice(s![.., ..2]).mean().unwrap(), a.mean_axis(Axis(0)).unwrap()[2]] {
        assert!((mean.re - 0.1).abs() < 3e-8 && (mean.im + 0.1).abs() < 3e-8, "{mean}");
    }
}

fn describe<T: Float, S: Shape>(a: ArrayView<'_, T, S>) -> Option<[T; 9]> {
    let weights = Array::from_elem(a.shape()[0], T::one());
    let bins = Bins::equal(2, a.min().ok()?..=a.max().ok()?).ok()?;
    Some([
        a.mean().ok()? + a.sum_axis(Axis(0)).sum(),
        a.var_axis(Axis(0), T::one()).ok()?.max().ok()?,
        a.weighted_mean(a).ok()?,
        a.weighted_mean_axis(Axis(0), &weights).ok()?.sum_skipnan(),
        a.quantile(0.25).ok()?,
        a[a.argmax().ok()?],
        a.l1_dist(a).ok()? + a.kl_divergence(a).ok()?,
        T::from(a.histogram(&bins).ok()?[0])?,
        Accumulator::from_array(a).mean().ok()?,
    ])
}

#[test]
fn generic_code_needs_only_float_and_shape() {
    let expected = [12.5, 2.0, 3.0, 5.0, 1.75, 4.0, 0.0, 2.0, 2.5];
    let a = array![[1.0_f32, 2.0], [3.0, 4.0]];
    assert_eq!(describe(a.view()), Some(expected));
    assert_eq!(describe(a.view().into_dyn()), Some(expected));
}

#[test]
fn a_compile_time_axis_keeps_the_other_lengths() {
    let a = array![[1.0, 2.0, 3.0], [3.0, 6.0, 9.0]];
    let fixed: Array<f64, Shape![3]> = a.mean_axis(Ax::<0>).unwrap();
    let mixed: Array<f64, Shape![3]> = a.slice(s![0..2, ..]).median_axis(Ax::<0>).unwrap();
    let rows: Array<f64, Shape![2]> = a.weighted_sum_axis(Ax::<1>, [1.0, 0.0, 1.0]).unwrap();
    assert_eq!((fixed, mixed, rows), (array![2.0, 4.0, 6.0], array![2.0, 4.0, 6.0], array![4.0, 12.0]));
}
