//! What each kind of generic shape can do with no further bound.

use rankwise::prelude::*;
use rankwise::{Dyn, DynRank, Extent, Fixed, Rank};

const A: Array<f64, Shape![2, 3]> = array![[1.0, 2.0, 3.0], [4.0, 5.0, 6.0]];

/// Calls a generic function with `A` under every kind of shape type.
macro_rules! for_each_shape {
    ($function:ident) => {
        $function(A.view());
        $function(A.view().loosen::<Shape![_, 3]>());
        $function(A.view().loosen::<Shape![box 2, 3]>());
        $function(A.view().into_dyn());
    };
}

#[test]
fn any_shape_does_arithmetic_with_itself_and_with_scalars() {
    fn check<S: Shape>(a: ArrayView<'_, f64, S>) {
        let mut b: Array<f64, S> = (a + a) * 2.0 - a + 1.0 / (a / a);
        b -= &a;
        b *= 0.5;
        b += array![0.5].sum_axis(Ax::<0>);
        assert_eq!(-&b, -1.0 - a);
        b.assign(a);
        assert_eq!(b, a);
    }
    for_each_shape!(check);
}

#[test]
fn any_shape_maps_and_zips() {
    fn check<S: Shape>(a: ArrayView<'_, f64, S>) {
        let squares: Array<f64, S> = a.mapv(|x| x * x);
        let mut sums = Array::zeros(a.raw_dim());
        azip!((sum in &mut sums, &x in a, &square in &squares) *sum = x + square);
        assert_eq!(Zip::from(&sums).and(a).map_collect(|sum, x| sum - x), squares);
        assert_eq!(Zip::indexed(a).fold(0.0, |total, index, _| total + sums[index]), 112.0);
    }
    for_each_shape!(check);
}

#[test]
fn any_shape_reduces_an_axis_and_broadcasts_the_result_back() {
    fn check<S: Shape>(a: ArrayView<'_, f64, S>) {
        let sums = a.sum_axis(Axis(1)).insert_axis(Axis(1));
        let rest: Array<f64, S> = sums.broadcast(a.raw_dim()).unwrap() - a;
        assert_eq!(rest.to_vec(), [5.0, 4.0, 3.0, 11.0, 10.0, 9.0]);
        assert_eq!(a.sum_axis(Axis(0)).sum_axis(Axis(0)).to_vec(), [21.0]);
    }
    for_each_shape!(check);
}

#[test]
fn any_shape_takes_a_part_of_its_own_rank_on_the_right() {
    fn check<S: Shape>(a: ArrayView<'_, f64, S>) {
        let mut b = a.to_owned();
        b -= a.slice_axis(Axis(1), ..1);
        assert_eq!(b.to_vec(), [0.0, 1.0, 2.0, 0.0, 1.0, 2.0]);
        b *= a.over(Axis(0)).keepdims().sum();
        assert_eq!(b.to_vec(), [0.0, 7.0, 18.0, 0.0, 7.0, 18.0]);
    }
    for_each_shape!(check);
}

#[test]
fn any_shape_meets_dyn_rank() {
    fn check<S: Shape>(a: ArrayView<'_, f64, S>) {
        let other = A.into_dyn();
        assert_eq!(a, other);
        assert!(Zip::from(a).and(&other).all(|x, y| x == y));
        assert_eq!((a - &other).sum(), 0.0);
        let back: Array<f64, S> = other.into_shape(a.raw_dim()).unwrap();
        assert_eq!(back, a);
    }
    for_each_shape!(check);
}

#[test]
fn any_shape_has_the_statistics() {
    fn check<S: Shape>(a: ArrayView<'_, f64, S>) {
        assert_eq!((a.mean(), a.var(1.0), a.median(), a.max()), (Ok(3.5), Ok(3.5), Ok(3.5), Ok(6.0)));
        assert_eq!(a[a.argmin().unwrap()], 1.0);
        assert_eq!((a.weighted_sum(a).unwrap(), a.l1_dist(a * 2.0).unwrap()), (91.0, 21.0));
        assert_eq!(a.weighted_mean_axis(Axis(0), [2.0, 1.0]).unwrap().to_vec(), [2.0, 3.0, 4.0]);
        assert_eq!(a.quantile_axis(Axis(1), 0.5).unwrap().to_vec(), [2.0, 5.0]);
    }
    for_each_shape!(check);
}

#[test]
fn any_shape_reshapes_at_run_time() {
    fn check<S: Shape>(a: ArrayView<'_, f64, S>) {
        let tall = a.to_shape(shape![3, 2]).unwrap();
        assert_eq!(tall, array![[1.0, 2.0], [3.0, 4.0], [5.0, 6.0]]);
        assert_eq!(tall.to_shape(a.raw_dim()).unwrap(), a);
        assert_eq!(a.t().t(), a);
    }
    for_each_shape!(check);
}

#[test]
fn const_lengths_need_no_bounds() {
    fn check<const M: usize, const N: usize>(a: Array<f64, Shape![M, N]>) -> Array<f64, Shape![N, N]> {
        let means: Array<f64, Shape![N]> = a.mean_axis(Ax::<0>).unwrap();
        let spans: Array<f64, Shape![M]> = a.max_axis(Ax::<1>).unwrap() - a.column(0);
        let scaled = (a - means) * spans.insert_axis(Ax::<1>);
        assert!(Zip::from(scaled.rows()).and(&spans).all(|row, _| row.len() == N));
        assert_eq!(a.slice(s![0, ..]), a.row(0));
        scaled.t().dot(&scaled) + Array::eye(shape![const N])
    }
    assert_eq!(check(A), array![[19.0, 18.0, 18.0], [18.0, 19.0, 18.0], [18.0, 18.0, 19.0]]);
}

#[test]
fn extents_need_no_bounds() {
    fn check<M: Extent, N: Extent>(a: ArrayView<'_, f64, Rank<2, M, N>>) -> Array<f64, Rank<1, M>> {
        let centred = a - a.mean_axis(Ax::<0>).unwrap();
        let scaled = a.sum_axis(Ax::<1>).insert_axis(Ax::<1>) * &centred;
        assert_eq!(a.weighted_sum_axis(Ax::<1>, a.row(0)).unwrap(), a.dot(a.row(0)));
        assert!(Zip::from(a.t()).and(scaled.t()).all(|x, y| x != y));
        scaled.dot(a.t()).dot(a.column(0))
    }
    assert_eq!(check(A.view()), array![-594.0, 1485.0]);
    assert_eq!(check::<Dyn, Fixed<3>>(A.view().loosen()), array![-594.0, 1485.0]);
}

#[test]
fn a_const_rank_needs_only_to_be_a_shape() {
    fn check<const R: usize>(lens: [usize; R]) -> f64
    where
        Rank<R>: Shape,
    {
        let mut a = Array::<f64, Rank<R>>::ones(lens);
        a[[0; R]] = 3.0;
        let b: Array<f64, Rank<R>> = &a * &a + &a;
        assert!(Zip::from(&a).and(&b).all(|x, y| x < y));
        b.sum_axis(Axis(0)).sum()
    }
    assert_eq!((check([4]), check([2, 3, 1])), (18.0, 22.0));
}

#[test]
fn a_rule_relates_two_generic_shapes() {
    use rankwise::rules::Broadcast;

    fn sum<S: Shape + Broadcast<S2, Output = Out>, S2: Shape, Out: Shape>(
        a: ArrayView<'_, f64, S>,
        b: ArrayView<'_, f64, S2>,
    ) -> Array<f64, Out> {
        a + b
    }
    assert_eq!(sum(A.view(), A.row(0)), array![[2.0, 4.0, 6.0], [5.0, 7.0, 9.0]]);
    let any: Array<f64, DynRank> = sum(A.row(0), A.row(1).into_dyn());
    assert_eq!(any, array![5.0, 7.0, 9.0]);
}
