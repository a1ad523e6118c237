//! Weights and second samples that do not match the array.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

use rankwise::stats::{Bins, Interpolation};

fn weighted_sum(a: Wide, w: Three) {
    a.weighted_sum(&w).unwrap().sqrt();
    //^ cannot weight `Rank<2, Fixed<2>, Fixed<3>>` by `Rank<1, Fixed<3>>`
}

fn weighted_mean(a: Wide, w: Tall) {
    a.weighted_mean(&w);
    //^ cannot weight `Rank<2, Fixed<2>, Fixed<3>>` by `Rank<2, Fixed<3>, Fixed<2>>`
}

fn weighted_var(a: Frame) {
    a.view().weighted_var(a.t(), 0.0);
    //^ cannot weight `Rank<2, Boxed<1080>, Fixed<1920>>` by `Rank<2, Fixed<1920>, Boxed<1080>>`
}

fn weighted_std(a: Three) {
    a.weighted_std(&[1.0, 2.0], 0.0);
    //^ cannot weight `Rank<1, Fixed<3>>` by `Rank<1, Fixed<2>>`
}

fn generic_weights<const N: usize>(a: Array<f64, Shape![N]>, w: Three) {
    a.weighted_mean(&w);
    //^ cannot weight `Rank<1, Fixed<N>>` by `Rank<1, Fixed<3>>`
}

fn two_generic_shapes<S: Shape, W: Shape>(a: Array<f64, S>, w: Array<f64, W>) {
    a.weighted_mean(&w);
    //^ cannot weight `S` by `W`
}

fn weighted_sum_axis(a: Wide, w: Two) {
    a.weighted_sum_axis(Ax::<1>, &w).unwrap().sum();
    //^ cannot weight an axis of length `Fixed<3>` by `Rank<1, Fixed<2>>`
}

fn weighted_mean_axis(a: Array2<f64>, w: Wide) {
    a.weighted_mean_axis(Axis(0), &w);
    //^ cannot weight an axis of length `Dyn` by `Rank<2, Fixed<2>, Fixed<3>>`
}

fn weighted_var_axis(a: Points) {
    a.weighted_var_axis(Ax::<1>, &[1.0, 2.0], 0.0);
    //^ cannot weight an axis of length `Fixed<3>` by `Rank<1, Fixed<2>>`
}

fn weighted_std_axis<const N: usize>(a: Array<f64, Shape![N, 3]>) {
    a.weighted_std_axis(Ax::<0>, a.row(0), 0.0);
    //^ cannot weight an axis of length `Fixed<N>` by `Rank<1, Fixed<3>>`
}

fn count_eq(a: Wide, b: Tall) {
    a.count_eq(&b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn count_eq_axis(a: Wide, b: Three) {
    a.count_eq_axis(Ax::<0>, &b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<1, Fixed<3>>`
}

fn count_neq(a: Wide, b: Tall) {
    a.count_neq(&b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn count_neq_axis(a: Wide, b: Three) {
    a.count_neq_axis(Ax::<0>, &b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<1, Fixed<3>>`
}

fn sq_l2_dist(a: Wide, b: Tall) {
    a.sq_l2_dist(&b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn sq_l2_dist_axis(a: Wide, b: Three) {
    a.sq_l2_dist_axis(Ax::<0>, &b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<1, Fixed<3>>`
}

fn l2_dist(a: Wide, b: Tall) {
    a.l2_dist(&b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn l2_dist_axis(a: Wide, b: Three) {
    a.l2_dist_axis(Ax::<0>, &b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<1, Fixed<3>>`
}

fn l1_dist(a: Wide, b: Tall) {
    a.l1_dist(&b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn l1_dist_axis(a: Wide, b: Three) {
    a.l1_dist_axis(Ax::<0>, &b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<1, Fixed<3>>`
}

fn linf_dist(a: Wide, b: Tall) {
    a.linf_dist(&b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn linf_dist_axis(a: Wide, b: Three) {
    a.linf_dist_axis(Ax::<0>, &b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<1, Fixed<3>>`
}

fn mean_abs_err(a: Wide, b: Tall) {
    a.mean_abs_err(&b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn mean_abs_err_axis(a: Wide, b: Three) {
    a.mean_abs_err_axis(Ax::<0>, &b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<1, Fixed<3>>`
}

fn mean_sq_err(a: Wide, b: Tall) {
    a.mean_sq_err(&b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn mean_sq_err_axis(a: Wide, b: Three) {
    a.mean_sq_err_axis(Ax::<0>, &b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<1, Fixed<3>>`
}

fn root_mean_sq_err(a: Wide, b: Tall) {
    a.root_mean_sq_err(&b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn root_mean_sq_err_axis(a: Wide, b: Three) {
    a.root_mean_sq_err_axis(Ax::<0>, &b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<1, Fixed<3>>`
}

fn peak_signal_to_noise_ratio(a: Wide, b: Tall) {
    a.peak_signal_to_noise_ratio(&b, 1.0);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn peak_signal_to_noise_ratio_axis(a: Wide, b: Three) {
    a.peak_signal_to_noise_ratio_axis(Ax::<0>, &b, 1.0);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<1, Fixed<3>>`
}

fn cross_entropy(a: Wide, b: Tall) {
    a.cross_entropy(&b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn cross_entropy_axis(a: Wide, b: Three) {
    a.cross_entropy_axis(Ax::<0>, &b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<1, Fixed<3>>`
}

fn kl_divergence(a: Wide, b: Tall) {
    a.kl_divergence(&b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<2, Fixed<3>, Fixed<2>>`
}

fn kl_divergence_axis(a: Wide, b: Three) {
    a.kl_divergence_axis(Ax::<0>, &b);
    //^ cannot pair the elements of `Rank<2, Fixed<2>, Fixed<3>>` with those of `Rank<1, Fixed<3>>`
}

fn cov(a: Three) {
    a.cov(1.0).unwrap().t();
    //^ this method needs a matrix, and `Rank<1, Fixed<3>>` is not one
}

fn cov_axis(a: Cube) {
    a.cov_axis(Axis(0), 1.0);
    //^ cannot take the covariance or correlation of `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>`: it is not a matrix
}

fn pearson_correlation(a: ArrayD<f64>) {
    a.pearson_correlation();
    //^ this method needs a matrix, and `DynRank` is not one
}

fn pearson_correlation_axis(a: Three) {
    a.pearson_correlation_axis(Ax::<0>);
    //^ cannot take the covariance or correlation of `Rank<1, Fixed<3>>`: it is not a matrix
}

fn quantiles(a: Three, qs: Wide) {
    a.quantiles(&qs, Interpolation::Linear).unwrap().sum();
    //^ cannot take quantiles at an array of shape `Rank<2, Fixed<2>, Fixed<3>>`
}

fn quantiles_axis(a: Wide) {
    a.quantiles_axis(Ax::<0>, &a, Interpolation::Linear).unwrap().sum();
    //^ cannot take quantiles at an array of shape `Rank<2, Fixed<2>, Fixed<3>>`
}

fn histogram_into(a: Three, bins: Bins<f64>, mut counts: Array2<usize>) {
    a.histogram_into(&bins, &mut counts);
    //^ cannot count a histogram of shape `Rank<1>` into `Rank<2>`
}

fn histogram_of_other_points(a: Points, bins: [Bins<f64>; 2]) {
    a.histogram(&bins);
    //^ cannot count `Rank<2, Dyn, Fixed<3>>` in a histogram of `[Bins<'_, f64>; 2]`
}

fn median_mut_of_a_view(mut a: ArrayView1<f64>) {
    a.median_mut();
    //^ cannot change the elements of a read-only view
}
