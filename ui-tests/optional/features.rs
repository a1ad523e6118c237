//! Mistakes with the methods of the `rayon` and `rand` features.
#![allow(unused)]

#[path = "../fixtures/mod.rs"]
mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

fn par_azip(a: Wide, b: Tall) {
    rankwise::par_azip!((x in &a, y in &b) println!("{x} {y}"));
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn par_map_assign_into(a: Wide, mut b: Tall) {
    Zip::from(&a).par_map_assign_into(&mut b, |x| x + 1.0);
    //^ cannot zip `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn par_summary_axis(a: Wide) {
    a.par_summary_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_dot(a: Wide) {
    a.par_dot(&a);
    //^ cannot take the dot product of `Rank<2, Fixed<2>, Fixed<3>>` and `Rank<2, Fixed<2>, Fixed<3>>`
}

fn try_par_dot(a: Wide) {
    a.try_par_dot(&a);
    //^ cannot take the dot product of `Rank<2, Fixed<2>, Fixed<3>>` and `Rank<2, Fixed<2>, Fixed<3>>`
}

fn par_matmul(a: Wide) {
    a.par_matmul(&a);
    //^ cannot `matmul` `Rank<2, Fixed<2>, Fixed<3>>` by `Rank<2, Fixed<2>, Fixed<3>>`
}

fn try_par_matmul(a: Wide) {
    a.try_par_matmul(&a);
    //^ cannot `matmul` `Rank<2, Fixed<2>, Fixed<3>>` by `Rank<2, Fixed<2>, Fixed<3>>`
}

fn par_sum_axis(a: Wide) {
    a.par_sum_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_product_axis(a: Wide) {
    a.par_product_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_mean_axis(a: Wide) {
    a.par_mean_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_var_axis(a: Wide) {
    a.par_var_axis(Ax::<2>, 1.0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_std_axis(a: Wide) {
    a.par_std_axis(Ax::<2>, 1.0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_min_axis(a: Wide) {
    a.par_min_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_argmin_axis(a: Wide) {
    a.par_argmin_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_max_axis(a: Wide) {
    a.par_max_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_argmax_axis(a: Wide) {
    a.par_argmax_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_median_axis(a: Wide) {
    a.par_median_axis(Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_quantile_axis(a: Wide) {
    a.par_quantile_axis(Ax::<2>, 0.5);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_fold_axis(a: Wide) {
    a.par_fold_axis(Ax::<2>, 0, |count, _| count + 1);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_map_axis(a: Wide) {
    a.par_map_axis(Ax::<2>, |_| 0);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn par_mapv_inplace(a: Wide) {
    a.t().par_mapv_inplace(f64::sqrt);
    //^ cannot change the elements of a read-only view
}

fn random_using(rng: &mut impl rand::Rng) {
    Array2::<f64>::random_using((2, 3, 4), rand::distr::StandardUniform, rng);
    //^ cannot use `({integer}, {integer}, {integer})` as the shape `Rank<2>`
}
