//! Arrays that cannot be stacked, concatenated or padded.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::prelude::*;

fn main() {}

use rankwise::PadMode;

fn stack_macro(a: Wide, b: Tall) {
    stack![Ax::<0>, a, b].sum();
    //^ cannot stack `Rank<2, Fixed<2>, Fixed<3>>` with `Rank<2, Fixed<3>, Fixed<2>>`
}

fn stack_macro_with_a_later_misfit(a: Array1<f64>, b: Three, c: Two) {
    stack![Axis(0), a, b.view(), &c];
    //^ cannot stack `Rank<1, Fixed<3>>` with `Rank<1, Fixed<2>>`
}

fn stack_macro_at_a_missing_position(a: Wide) {
    stack![Ax::<3>, a, a];
    //^ cannot insert an axis at `rankwise::Ax<3>` into `Rank<2, Fixed<2>, Fixed<3>>`
}

fn stack_generic_lengths<const N: usize>(a: Array<f64, Shape![N]>, b: Three) {
    stack![Ax::<0>, a, b];
    //^ cannot stack `Rank<1, Fixed<N>>` with `Rank<1, Fixed<3>>`
}

fn stack_function(a: Wide) {
    stack(Ax::<3>, &[a, a]).unwrap().sum();
    //^ cannot insert an axis at `rankwise::Ax<3>` into `Rank<2, Fixed<2>, Fixed<3>>`
}

fn stack_one_array(a: Wide) {
    stack(Axis(0), &a);
    //^ `&ArrayBase<f64, rankwise::data::Owned<f64, Rank<2, Fixed<2>, Fixed<3>>>>` is not a list of arrays
}

fn concatenate_macro(a: Wide, b: Tall) {
    concatenate![Ax::<0>, a, b].sum();
    //^ cannot concatenate `Rank<2, Fixed<2>, Fixed<3>>` and `Rank<2, Fixed<3>, Fixed<2>>` along `rankwise::Ax<0>`
}

fn concatenate_macro_of_two_ranks(a: Frame, b: Three) {
    concatenate![Axis(0), a, b];
    //^ cannot concatenate `Rank<2>` and `Rank<1, Fixed<3>>` along `rankwise::Axis`
}

fn concatenate_macro_along_a_missing_axis(a: Wide) {
    concatenate![Ax::<2>, a, a];
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn concatenate_macro_into_another_sum(a: Two, b: Three) {
    concatenate![Ax::<0>, a, b => 6].sum();
    //^ cannot concatenate the lengths `(Fixed<2>, Fixed<3>)` into `Fixed<6>`
}

fn concatenate_function(a: Wide) {
    concatenate(Ax::<2>, &[a.view(), a.view()]);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn pad(a: Wide) {
    a.pad([(1, 1)], PadMode::Edge);
    //^ cannot pad `Rank<2, Fixed<2>, Fixed<3>>` by `[(usize, usize); 1]`
}

fn pad_by_signed_widths(a: Wide, width: i32) {
    a.pad(width, PadMode::Edge);
    //^ cannot pad `Rank<2, Fixed<2>, Fixed<3>>` by `i32`
}

fn pad_axis(a: Wide) {
    a.pad_axis(Ax::<2>, (1, 1), PadMode::Edge);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}

fn tile_a_generic_shape<S: Shape>(a: Array<f64, S>) {
    a.tile((2, 2)).sum();
    //^ cannot tile `S` by repetitions of shape `Rank<2>`
}

fn repeat_by_too_few_counts(a: Wide) {
    a.repeat(&[1, 2], Ax::<1>);
    //^ cannot broadcast `Rank<1, Fixed<2>>` to `Rank<1, Fixed<3>>`
}

fn repeat_a_missing_axis(a: Wide) {
    a.repeat(2, Ax::<2>);
    //^ `Rank<2, Fixed<2>, Fixed<3>>` has no axis `rankwise::Ax<2>`
}
