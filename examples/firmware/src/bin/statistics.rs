//! Prints the bits of each statistic of the window, which must be the same on every machine. The `f32`
//! results link no `f64` routine; the `double` feature works in `f64`.
#![cfg_attr(target_os = "none", no_std, no_main)]

use core::fmt::Write;
use firmware::{Console, SAMPLES};
use rankwise::prelude::*;
use rankwise::stats::{Accumulator, Interpolation};

firmware::program!(run);

#[cfg(not(feature = "double"))]
type Float = f32;
#[cfg(feature = "double")]
type Float = f64;

/// Long enough for the host to sum the columns with vectors.
const ROWS: usize = 4 * SAMPLES + 3;

fn run() -> Option<()> {
    let counts: &[i16; 3 * SAMPLES] = bytemuck::try_cast_ref(firmware::window()).ok()?;
    let mut memory: [Float; 3 * ROWS] = [0.0; _];
    for (place, value) in memory.iter_mut().enumerate() {
        // Division fills every bit, so that the order of the additions matters.
        *value = Float::from(counts[place % counts.len()]).abs() / (4001 + place) as Float;
    }
    let table = ArrayView::from_shape(shape![ROWS, 3], &memory).ok()?;
    let layouts = [s![0.., ..], s![..5, ..], s![..40, ..], s![..;-1, ..]].map(|rows| table.slice(rows));
    for view in layouts {
        whole(view.loosen())?;
        by_column(view)?;
    }
    by_column(ArrayView::from_shape((shape![ROWS, 3], Order::F), &memory).ok()?)?;
    whole(table.t().loosen())?;
    whole(table.slice(s![..;2, 1..]))?;
    for factor in [Float::MAX / 2.0, Float::MIN_POSITIVE * 64.0] {
        // Sums that overflow and squares that underflow are taken again in other units.
        let extreme = table.block((0, 0), shape![40, 3]).mapv(|value| value * factor);
        print("extreme", extreme.mean_axis(Ax::<0>).ok()?)?;
        print("extreme", extreme.std_axis(Ax::<0>, 1.0).ok()?)?;
        print("extreme", extreme.pearson_correlation_axis(Ax::<0>).ok()?)?;
    }
    rounded_once(table)?;
    in_order(ArrayViewMut::from_shape(shape![ROWS, 3], &mut memory).ok()?)
}

fn print(name: &str, values: impl IntoIterator<Item = Float>) -> Option<()> {
    Console.write_str(name).ok()?;
    values.into_iter().try_for_each(|value| write!(Console, " {:x}", value.to_bits())).ok()?;
    Console.write_str("\n").ok()
}

#[inline(never)]
fn whole(a: ArrayView2<'_, Float>) -> Option<()> {
    let other = a.flip(Axis(0));
    print("sum", [a.sum(), a.sum_skipnan()])?;
    print("mean", [a.mean().ok()?, a.harmonic_mean().ok()?, a.geometric_mean().ok()?])?;
    print("spread", [a.var(1.0).ok()?, a.std(0.0).ok()?, a.var_skipnan(0.0).ok()?])?;
    print("shape", [a.skewness().ok()?, a.kurtosis().ok()?])?;
    print("moments", a.central_moments_array::<7>().ok()?)?;
    print("weighted", [a.weighted_sum(a).ok()?, a.weighted_mean(other).ok()?, a.weighted_var(a, 0.0).ok()?])?;
    print("extrema", [a.min().ok()?, a.max().ok()?])?;
    print("distance", [a.l1_dist(other).ok()?, a.sq_l2_dist(other).ok()?, a.linf_dist(other).ok()?])?;
    print("entropy", [a.entropy().ok()?, a.cross_entropy(other).ok()?, a.kl_divergence(other).ok()?])?;
    let mut stream = Accumulator::from_array(a);
    stream.extend(a.row(0).iter().copied());
    print("stream", [stream.mean().ok()?, stream.std(1.0).ok()?, stream.kurtosis().ok()?])
}

#[inline(never)]
fn by_column(a: ArrayView<'_, Float, Shape![_, 3]>) -> Option<()> {
    print("min_axis", a.min_axis(Ax::<0>).ok()?)?;
    print("sum_axis", a.sum_axis(Ax::<0>))?;
    print("mean_axis", a.mean_axis(Ax::<0>).ok()?)?;
    print("harmonic_mean_axis", a.harmonic_mean_axis(Ax::<0>).ok()?)?;
    print("geometric_mean_axis", a.geometric_mean_axis(Ax::<0>).ok()?)?;
    print("std_axis", a.std_axis(Ax::<0>, 1.0).ok()?)?;
    print("skewness_axis", a.skewness_axis(Ax::<0>).ok()?)?;
    print("kurtosis_axis", a.kurtosis_axis(Ax::<0>).ok()?)?;
    print("central_moment_axis", a.central_moment_axis(Ax::<0>, 5).ok()?)?;
    print("weighted_mean_axis", a.weighted_mean_axis(Ax::<0>, a.column(2)).ok()?)?;
    print("weighted_std_axis", a.weighted_std_axis(Ax::<0>, a.column(2), 1.0).ok()?)?;
    print("cov_axis", a.cov_axis(Ax::<0>, 1.0).ok()?)?;
    print("pearson_correlation_axis", a.pearson_correlation_axis(Ax::<0>).ok()?)
}

/// The host reaches these by shortcuts that a board does not take.
#[inline(never)]
fn rounded_once(table: ArrayView<'_, Float, Shape![_, 3]>) -> Option<()> {
    let row = table.row(1);
    let equal = row.broadcast(shape![7, 3]).ok()?;
    print("equal", equal.mean_axis(Ax::<0>).ok()?)?;
    print("equal", equal.weighted_mean_axis(Ax::<0>, table.slice(s![..7, 0])).ok()?)?;
    print("cumsum", table.block((0, 0), shape![70, 3]).cumsum(Ax::<0>).row(69).iter().copied())?;
    print("linspace", Array::linspace(-row[0], row[1], shape![12]))
}

#[inline(never)]
fn in_order(mut a: ArrayViewMut<'_, Float, Shape![_, 3]>) -> Option<()> {
    print("quantile_axis", a.quantile_axis_mut(Ax::<0>, 0.3).ok()?)?;
    print("median", [a.median_mut().ok()?])?;
    print("quantiles", a.quantiles_mut(&[0.01, 0.7, 0.33], Interpolation::Linear).ok()?)
}
