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

fn par_mapv_inplace(a: Wide) {
    a.t().par_mapv_inplace(f64::sqrt);
    //^ cannot change the elements of a read-only view
}

fn random_using(rng: &mut impl rand::Rng) {
    Array2::<f64>::random_using((2, 3, 4), rand::distr::StandardUniform, rng);
    //^ cannot use `({integer}, {integer}, {integer})` as the shape `Rank<2>`
}
