//! Shapes that do not suit NumPy's everyday tools.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::{Side, prelude::*, stats::Bins};

fn main() {}

fn pairs(a: Wide, b: Tall, c: Two) {
    a.maximum(&b).sum();
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
    a.minimum(c).sum();
    //^ cannot broadcast `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<1, Fixed<2>>`
    c.atan2(&a).sum();
    //^ cannot broadcast `Rank<1, Fixed<2>>` with `Rank<2, Fixed<2>, Fixed<3>>`
    a.maximum(0_i32);
    //^ `i32` is neither one `f64` nor an array of them
}

fn sums(a: Wide) {
    a.sum_axis_as::<f32, _>(Ax::<2>).sum();
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
    a.cumsum_as::<f32>(Ax::<3>).sum();
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<3>`
}

fn searches(a: Wide, b: Three) {
    a.searchsorted(&b, Side::Left).sum();
    //^ cannot search an array of shape `Rank<2, Fixed<2>, Fixed<3>>`: it is not a vector
    b.searchsorted(1_u8, Side::Left);
    //^ `u8` is neither one `f64` nor an array of them
}

fn tables(a: Wide, two: Two, three: Three) {
    a.interp(&two, &three);
    //^ cannot interpolate between places of shape `Rank<1, Fixed<2>>` and values of shape `Rank<1, Fixed<3>>`
    two.interp_or(&a, &a, 0.0, 0.0);
    //^ cannot interpolate between places of shape `Rank<2, Fixed<2>, Fixed<3>>` and values of shape `Rank<2, Fixed<2>, Fixed<3>>`
}

fn gradients(a: Wide, two: Two) {
    a.gradient(&two, Ax::<1>);
    //^ cannot space an axis of length `Fixed<3>` by an array of shape `Rank<1, Fixed<2>>`
    a.gradient_with_edge_order(&a, Axis(0), 2);
    //^ cannot space an axis of length `Dyn` by an array of shape `Rank<2, Fixed<2>, Fixed<3>>`
    a.gradient(1.0, Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
    a.gradient(1_i32, Ax::<0>);
    //^ `i32` is neither one `f64` nor an array of them
}

fn largest(a: Wide) {
    a.top_k(shape![2], Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn spacing() {
    Array2::<f64>::linspace_exclusive(0.0, 1.0, 4);
    //^ cannot build an array of shape `Rank<2>` from a sequence of shape `Rank<1>`
}

fn windows(a: Wide) {
    a.sliding_window_view(shape![4], Ax::<1>).sum();
    //^ cannot slide a window of shape `Rank<1, Fixed<4>>` along `rankwise::Ax<1>` of `Rank<2, Fixed<2>, Fixed<3>>`
    a.sliding_window_view(2, Ax::<2>).sum();
    //^ cannot slide a window of shape `Rank<1>` along `rankwise::Ax<2>` of `Rank<2, Fixed<2>, Fixed<3>>`
    a.sliding_window_view(shape![2, 2], Ax::<0>).sum();
    //^ cannot slide a window of shape `Rank<2, Fixed<2>, Fixed<2>>` along `rankwise::Ax<0>` of `Rank<2, Fixed<2>, Fixed<3>>`
    a.sliding_window_view(shape![3, 2], (Ax::<0>, Ax::<1>)).sum();
    //^ cannot slide a window of shape `Rank<2, Fixed<3>, Fixed<2>>` along `(rankwise::Ax<0>, rankwise::Ax<1>)` of `Rank<2, Fixed<2>, Fixed<3>>`
}

fn generic_windows<const N: usize>(a: Array<f64, Shape![N]>, b: Array<f64, Shape![4099]>) {
    a.sliding_window_view(shape![2], Ax::<0>).sum();
    //^ cannot slide a window of shape `Rank<1, Fixed<2>>` along `rankwise::Ax<0>` of `Rank<1, Fixed<N>>`
    b.sliding_window_view(shape![2], Ax::<0>).sum();
    //^ cannot slide a window of shape `Rank<1, Fixed<2>>` along `rankwise::Ax<0>` of `Rank<1, Fixed<4099>>`
}

fn generic_window<const K: usize>(a: Three) {
    a.sliding_window_view(shape![const K], Ax::<0>).sum();
    //^ cannot slide a window of shape `Rank<1, Fixed<K>>` along `rankwise::Ax<0>` of `Rank<1, Fixed<3>>`
}

fn weights(a: Wide, two: Two, three: Three, bins: Bins<f64>) {
    array![0, 1, 1].weighted_bincount(&two, 0);
    //^ cannot weight `Rank<1, Fixed<3>>` by `Rank<1, Fixed<2>>`
    a.weighted_histogram(&two, &bins);
    //^ cannot count `Rank<2, Fixed<2>, Fixed<3>>` with weights of shape `Rank<1, Fixed<2>>` in a histogram of `Bins<'_, f64>`
    a.weighted_histogram(&three, &[bins; 3]);
    //^ cannot count `Rank<2, Fixed<2>, Fixed<3>>` with weights of shape `Rank<1, Fixed<3>>` in a histogram of `[Bins<'_, f64>; 3]`
    two.weighted_histogram_into(&two, &bins, &mut Wide::default());
    //^ cannot count a histogram of shape `Rank<1>` into `Rank<2, Fixed<2>, Fixed<3>>`
    a.weighted_quantile(&three, 0.5);
    //^ cannot weight `Rank<2, Fixed<2>, Fixed<3>>` by `Rank<1, Fixed<3>>`
    two.weighted_quantiles(&two, &a);
    //^ cannot take quantiles at an array of shape `Rank<2, Fixed<2>, Fixed<3>>`
    a.weighted_quantile_axis(Ax::<0>, &three, 0.5);
    //^ cannot weight an axis of length `Fixed<2>` by `Rank<1, Fixed<3>>`
    a.weighted_quantiles_axis(Ax::<1>, &two, [0.5]);
    //^ cannot weight an axis of length `Fixed<3>` by `Rank<1, Fixed<2>>`
}

fn copies(mut a: Wide) {
    a.copy_within(s![0, ..], s![.., 0]);
    //^ cannot broadcast `Rank<1, Fixed<3>>` to `Rank<1, Fixed<2>>`
    a.copy_within(s![0], s![1, ..]);
    //^ cannot slice `Rank<2, Fixed<2>, Fixed<3>>` with these entries
}
