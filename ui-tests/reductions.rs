//! Reducing over an axis that the array does not have.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

use rankwise::stats::Interpolation;

fn in_the_middle_of_a_chain(a: Wide) {
    let b = a
        .sum_axis(Ax::<0>)
        .mean_axis(Ax::<1>)
    //^ `Rank<1, Fixed<3>>` has no axis `rankwise::Ax<1>`
        .unwrap()
        .exp();
    println!("{}", &a - &b);
}

fn bare_integer(a: Wide) {
    a.sum_axis(0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `{integer}`
}

fn generic_shape<S: Shape>(a: Array<f64, S>) {
    a.sum_axis(Ax::<0>).sum();
    //^ `S` has no axis `rankwise::Ax<0>`
}

fn sum_axis(a: Wide) {
    a.sum_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn cov_axis(a: Wide) {
    a.cov_axis(Ax::<2>, 0.0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn pearson_correlation_axis(a: Wide) {
    a.pearson_correlation_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn entropy_axis(a: Wide) {
    a.entropy_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn min_axis(a: Wide) {
    a.min_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn argmin_axis(a: Wide) {
    a.argmin_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn min_axis_skipnan(a: Wide) {
    a.min_axis_skipnan(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn argmin_axis_skipnan(a: Wide) {
    a.argmin_axis_skipnan(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn max_axis(a: Wide) {
    a.max_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn argmax_axis(a: Wide) {
    a.argmax_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn max_axis_skipnan(a: Wide) {
    a.max_axis_skipnan(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn argmax_axis_skipnan(a: Wide) {
    a.argmax_axis_skipnan(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn median_axis(a: Wide) {
    a.median_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn median_axis_mut(mut a: Wide) {
    a.median_axis_mut(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn median_axis_skipnan(a: Wide) {
    a.median_axis_skipnan(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn median_axis_skipnan_mut(mut a: Wide) {
    a.median_axis_skipnan_mut(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn quantile_axis(a: Wide) {
    a.quantile_axis(Ax::<2>, 0.5);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn quantile_axis_mut(mut a: Wide) {
    a.quantile_axis_mut(Ax::<2>, 0.5);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn quantile_axis_skipnan(a: Wide) {
    a.quantile_axis_skipnan(Ax::<2>, 0.5);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn quantile_axis_skipnan_mut(mut a: Wide) {
    a.quantile_axis_skipnan_mut(Ax::<2>, 0.5);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn quantiles_axis(a: Wide) {
    a.quantiles_axis(Ax::<2>, &[0.5], Interpolation::Linear);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn quantiles_axis_mut(mut a: Wide) {
    a.quantiles_axis_mut(Ax::<2>, &[0.5], Interpolation::Linear);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn quantiles_axis_skipnan(a: Wide) {
    a.quantiles_axis_skipnan(Ax::<2>, &[0.5], Interpolation::Linear);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn quantiles_axis_skipnan_mut(mut a: Wide) {
    a.quantiles_axis_skipnan_mut(Ax::<2>, &[0.5], Interpolation::Linear);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn sum_axis_skipnan(a: Wide) {
    a.sum_axis_skipnan(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn mean_axis_skipnan(a: Wide) {
    a.mean_axis_skipnan(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn var_axis_skipnan(a: Wide) {
    a.var_axis_skipnan(Ax::<2>, 0.0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn std_axis_skipnan(a: Wide) {
    a.std_axis_skipnan(Ax::<2>, 0.0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn mean_axis(a: Wide) {
    a.mean_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn var_axis(a: Wide) {
    a.var_axis(Ax::<2>, 0.0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn std_axis(a: Wide) {
    a.std_axis(Ax::<2>, 0.0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn skewness_axis(a: Wide) {
    a.skewness_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn kurtosis_axis(a: Wide) {
    a.kurtosis_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn harmonic_mean_axis(a: Wide) {
    a.harmonic_mean_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn geometric_mean_axis(a: Wide) {
    a.geometric_mean_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn central_moment_axis(a: Wide) {
    a.central_moment_axis(Ax::<2>, 2);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn central_moments_axis(a: Wide) {
    a.central_moments_axis(Ax::<2>, 2);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn central_moments_array_axis(a: Wide) {
    a.central_moments_array_axis::<3, _>(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn weighted_sum_axis(a: Wide) {
    a.weighted_sum_axis(Ax::<2>, &[1.0]);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn weighted_mean_axis(a: Wide) {
    a.weighted_mean_axis(Ax::<2>, &[1.0]);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn weighted_var_axis(a: Wide) {
    a.weighted_var_axis(Ax::<2>, &[1.0], 0.0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn weighted_std_axis(a: Wide) {
    a.weighted_std_axis(Ax::<2>, &[1.0], 0.0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn l2_dist_axis(a: Wide) {
    a.l2_dist_axis(Ax::<2>, &a);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn map_axis(a: Wide) {
    a.map_axis(Ax::<2>, |lane| lane.sum()).sum();
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn map_axis_mut(mut a: Wide) {
    a.map_axis_mut(Ax::<2>, |lane| lane[0]);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn fold_axis(a: Wide) {
    a.fold_axis(Ax::<2>, 0.0, |sum, x| sum + x);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn accumulate_axis_inplace(mut a: Wide) {
    a.accumulate_axis_inplace(Ax::<2>, |last, x| *x += last);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn diff(a: Wide) {
    a.diff(1, Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn product_axis(a: Wide) {
    a.product_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn cumsum(a: Wide) {
    a.cumsum(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn cumprod(a: Wide) {
    a.cumprod(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn any_axis(a: Wide) {
    a.any_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn all_axis(a: Wide) {
    a.all_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn count_nonzero_axis(a: Wide) {
    a.count_nonzero_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn over_a_missing_axis(a: Wide) {
    a.over(Ax::<2>).keepdims().sum();
    //^ cannot reduce `Rank<2, Fixed<2>, Fixed<3>>` over `rankwise::Ax<2>`
}

fn over_one_axis_twice(a: Cube) {
    a.over((Ax::<1>, Ax::<1>)).mean();
    //^ cannot reduce `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` over `(rankwise::Ax<1>, rankwise::Ax<1>)`
}

fn over_too_many_axes(a: Wide) {
    a.over((Ax::<0>, Ax::<1>, Ax::<2>)).max();
    //^ cannot reduce `Rank<2, Fixed<2>, Fixed<3>>` over `(rankwise::Ax<0>, rankwise::Ax<1>, rankwise::Ax<2>)`
}
