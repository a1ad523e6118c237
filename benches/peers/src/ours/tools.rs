//! rankwise's entries for NumPy's everyday tools.

use contenders::Library::Rankwise;
use contenders::{Entry, Tool, pixels, rising};
use num_complex::Complex;
use rankwise::prelude::*;
use rankwise::{ComplexExt, Side, args::AsType, stats::Bins};

use super::{F, input, pair};

fn array<T: 'static, U: AsType<f64>, S: Shape>(state: T, run: impl Fn(&T) -> Array<U, S> + 'static) -> Entry {
    Entry::new(Rankwise, state, move |state| run(state), |_, result| result.astype::<f64>().to_vec())
}

pub fn entry(tool: Tool, lengths: &[usize]) -> Entry {
    let (m, n) = (lengths[0], lengths[lengths.len() - 1]);
    let bytes = || Array1::from(pixels(n));
    let image = || Array2::from_shape_vec((m, n), pixels(m * n)).unwrap();
    let complex = || Zip::from(&input(0, n)).and(&input(1, n)).map_collect(|&re, &im| Complex::new(re, im));
    let table = Array1::from(rising::<F>());
    match tool {
        Tool::Maximum => array(pair(n), |(a, b)| a.maximum(b)),
        Tool::Atan2 => array(pair(n), |(a, b)| a.atan2(b)),
        Tool::ComplexAbs => array(complex(), |z| z.abs()),
        Tool::ComplexArg => array(complex(), |z| z.arg()),
        Tool::SumAs => Entry::scalar(Rankwise, bytes(), |a| a.sum_as::<u64>() as f64),
        Tool::SumAsFloat => Entry::scalar(Rankwise, bytes(), |a| a.sum_as::<F>()),
        Tool::SumColumnsAs => array(image(), |a| a.sum_axis_as::<u32, _>(Axis(0))),
        Tool::SumColumnsAsFloat => array(image(), |a| a.sum_axis_as::<F, _>(Axis(0))),
        Tool::CumsumAs => array(bytes(), |a| a.cumsum_as::<u32>(Axis(0))),
        Tool::Unique => array(input(0, n), |a| a.unique()),
        Tool::UniqueCounts => array(bytes(), |a| a.unique_counts().1),
        Tool::Searchsorted => array(input(0, n), move |a| table.searchsorted(a, Side::Left)),
        Tool::Bincount => array(bytes(), |a| a.bincount(256).unwrap()),
        Tool::WeightedBincount => {
            array((bytes(), input(1, n)), |(a, b)| a.weighted_bincount(b, 256).unwrap())
        }
        Tool::Interp => array((input(0, n), table.pow2()), move |(a, fp)| a.interp(&table, fp).unwrap()),
        Tool::GradientDown => array(input(0, (m, n)), |a| a.gradient(1.0, Axis(0)).unwrap()),
        Tool::GradientAcross => array(input(0, (m, n)), |a| a.gradient(1.0, Axis(1)).unwrap()),
        Tool::GradientUneven => {
            let places = Array::linspace(1.0, n as F, n).pow2();
            array(input(0, (m, n)), move |a| a.gradient(&places, Axis(1)).unwrap())
        }
        Tool::TopTen => array(input(0, (m, n)), move |a| a.top_k(n.min(10), Axis(1)).unwrap().0),
        Tool::LinspaceExclusive => array(n, |&n| Array1::<F>::linspace_exclusive(0.1, 0.7, n)),
        Tool::RollingMean => {
            array(input(0, n), move |a| a.sliding_window_view(n.min(16), Ax::<0>).mean_axis(Ax::<1>).unwrap())
        }
        Tool::Convolution => array((input(0, (m, n)), input(1, shape![3, 3])), |(a, kernel)| {
            let windows = a.sliding_window_view(shape![3, 3], (Ax::<0>, Ax::<1>));
            einsum!(windows[y, x, i, j], kernel[i, j] => [y, x])
        }),
        Tool::WeightedHistogram => {
            array(pair(n), |(a, b)| a.weighted_histogram(b, &Bins::equal(64, 0.5..=1.5).unwrap()).unwrap())
        }
        Tool::WeightedMedian => {
            Entry::scalar(Rankwise, pair(n), |(a, b)| a.weighted_quantile(b, 0.5).unwrap())
        }
        Tool::Shift => Entry::new(
            Rankwise,
            input(0, (m, n)),
            |a| a.copy_within(s![.., ..-1], s![.., 1..]),
            |a, ()| a.to_vec(),
        ),
    }
}
