use ndarray::prelude::*;
use ndarray::{IntoDimension, Zip};
use ndarray_stats::interpolate::Linear;
use ndarray_stats::{Quantile1dExt, QuantileExt, SummaryStatisticsExt};
use noisy_float::NoisyFloat;
use noisy_float::checkers::NumChecker;
use noisy_float::types::n64;

use super::{F, elements};
use crate::Library::{Ndarray, NdarrayStats};
use crate::{Entry, Op};

fn input<D: Dimension>(input: u64, shape: impl IntoDimension<Dim = D>) -> Array<F, D> {
    let shape = shape.into_dimension();
    Array::from_shape_vec(shape.clone(), elements(input, shape.size())).unwrap()
}

fn pair<D: Dimension>(shape: impl IntoDimension<Dim = D> + Copy) -> (Array<F, D>, Array<F, D>) {
    (input(0, shape), input(1, shape))
}

fn array<S: 'static, D: Dimension>(state: S, run: impl Fn(&S) -> Array<F, D> + 'static) -> Entry {
    Entry::new(Ndarray, state, move |state| run(state), |_, result| result.iter().copied().collect())
}

fn in_place<D: Dimension + 'static>(
    shape: impl IntoDimension<Dim = D> + Copy,
    run: impl Fn(&mut Array<F, D>, &Array<F, D>, &Array<F, D>) + 'static,
) -> Entry {
    let state = (input(2, shape), pair(shape));
    Entry::new(Ndarray, state, move |(c, (a, b))| run(c, a, b), |(c, _), ()| c.iter().copied().collect())
}

fn add<D: Dimension>(c: &mut ArrayRef<F, D>, a: &ArrayRef<F, D>, b: &ArrayRef<F, D>) {
    Zip::from(c).and(a).and(b).for_each(|c, &a, &b| *c = a + b);
}

pub fn entries(op: Op, lengths: &[usize]) -> Vec<Entry> {
    let entry = match (op, lengths) {
        (Op::Sum, &[n]) => Entry::scalar(Ndarray, input(0, n), |a| a.sum()),
        (Op::SumStepped(step), &[n]) => {
            Entry::scalar(Ndarray, input(0, n), move |a| a.slice(s![1..;step]).sum())
        }
        (Op::SumTransposed, &[m, n]) => Entry::scalar(Ndarray, input(0, (m, n)), |a| a.t().sum()),
        (Op::SumAxis(axis) | Op::SumAxisOfTriples(axis), &[m, n]) => {
            array(input(0, (m, n)), move |a| a.sum_axis(Axis(axis)))
        }
        (Op::Variance, &[n]) => Entry::scalar(Ndarray, input(0, n), |a| a.var(1.0)),
        (Op::VarianceAxis(axis), &[m, n]) => array(input(0, (m, n)), move |a| a.var_axis(Axis(axis), 1.0)),
        (Op::Exp, &[n]) => array(input(0, n), |a| a.exp()),
        (Op::Ln, &[n]) => array(input(0, n), |a| a.ln()),
        (Op::Add, &[n]) => array(pair(n), |(a, b)| a + b),
        (Op::AddInto, &[n]) => in_place(n, |c, a, b| add(c, a, b)),
        (Op::AddIntoUnaligned, &[n]) => {
            in_place(n, |c, a, b| add(&mut c.slice_mut(s![1..]), &a.slice(s![1..]), &b.slice(s![1..])))
        }
        (Op::AddIntoDynRank, _) => in_place(lengths, |c, a, b| add(c, a, b)),
        (Op::AddTransposed, &[m, n]) => array((input(0, (m, n)), input(1, (n, m))), |(a, b)| a + &b.t()),
        (Op::AddRow, &[m, n]) => array((input(0, (m, n)), input(1, n)), |(a, b)| a + b),
        (Op::TransposedCopy, &[m, n]) => {
            let assigned = array(input(0, (m, n)), |a| {
                let mut copy = Array::zeros(a.t().raw_dim());
                copy.assign(&a.t());
                copy
            });
            return vec![assigned, array(input(0, (m, n)), |a| a.t().as_standard_layout().into_owned())];
        }
        (Op::AddAssignTransposed, &[m, n]) => {
            let state = (input(0, (m, n)), input(1, (n, m)));
            Entry::new(Ndarray, state, |(c, b)| *c += &b.t(), |(c, _), ()| c.iter().copied().collect())
        }
        (Op::SelectColumns, &[m, n]) => array(input(0, (m, n)), move |a| a.select(Axis(1), &[n - 1, 0])),
        (Op::StackColumns, &[n]) => array(pair(n), |(a, b)| ndarray::stack![Axis(1), *a, *b]),
        (Op::ConcatenateTransposed, &[m, n]) => {
            array(pair((m, n)), |(a, b)| ndarray::concatenate![Axis(0), a.t(), b.t()])
        }
        (Op::MergeHeads, &[b, h, t, d]) => array(input(0, (b, h, t, d)), move |x| {
            x.view().permuted_axes([0, 2, 1, 3]).to_shape((b, t, h * d)).unwrap().into_owned()
        }),
        (Op::FromBlocks, &[m, n]) => array(pair((m, n)), move |(a, b)| {
            let mut whole = Array::zeros((2 * m, 2 * n));
            whole
                .exact_chunks_mut((m, n))
                .into_iter()
                .zip([a, b, b, a])
                .for_each(|(mut to, block)| to.assign(block));
            whole
        }),
        (Op::FromRows, &[m, n]) => array(input(0, (m, n)), move |a| {
            let mut grown = Array::zeros((0, n));
            a.rows().into_iter().for_each(|row| grown.push_row(row).unwrap());
            grown
        }),
        (Op::SumOfArrays, &[m, n]) => {
            array(input(0, (m, n)), move |a| a.rows().into_iter().fold(Array::zeros(n), |sum, row| sum + row))
        }
        (Op::ZipInterior | Op::ZipChannels, &[m, n, k]) => {
            let part = if op == Op::ZipInterior { s![1..-1, 1..-1, ..] } else { s![.., .., ..-1] };
            in_place((m, n, k), move |c, a, b| add(&mut c.slice_mut(part), &a.slice(part), &b.slice(part)))
        }
        (Op::ZipInteriorDynRank, _) => in_place(lengths, |c, a, b| {
            let part = s![1..-1, 1..-1, ..];
            add(&mut c.slice_mut(part).into_dyn(), &a.slice(part).into_dyn(), &b.slice(part).into_dyn());
        }),
        (Op::PushRow, &[m, n]) => array(input(0, n), move |row| {
            let mut grown = Array::zeros((0, n));
            (0..m).for_each(|_| grown.push_row(row.view()).unwrap());
            grown
        }),
        (Op::PushColumn, &[m, n]) => array(input(0, m), move |column| {
            let mut grown = Array::zeros((m, 0));
            (0..n).for_each(|_| grown.push_column(column.view()).unwrap());
            grown
        }),
        (Op::Dot, &[n]) => Entry::scalar(Ndarray, pair(n), |(a, b)| a.dot(b)),
        (Op::DotUnaligned, &[n]) => {
            Entry::scalar(Ndarray, pair(n), |(a, b)| a.slice(s![1..]).dot(&b.slice(s![..-1])))
        }
        (Op::MatVec, &[m, n]) => array((input(0, (m, n)), input(1, n)), |(a, b)| a.dot(b)),
        (Op::VecMat, &[m, n]) => array((input(0, m), input(1, (m, n))), |(a, b)| a.dot(b)),
        (Op::MatMul, &[m, k, n]) => array((input(0, (m, k)), input(1, (k, n))), |(a, b)| a.dot(b)),
        (Op::MatMulTransposed, &[m, n]) => array(pair((m, n)), |(a, b)| a.dot(&b.t())),
        (Op::InlineProduct50, &[m, n]) => array(pair((m, n)), |(a, b)| a.dot(b)),
        _ => return vec![],
    };
    vec![entry]
}

pub fn statistics(op: Op, lengths: &[usize]) -> Vec<Entry> {
    let library = NdarrayStats;
    let entry = match (op, lengths) {
        (Op::Skewness, &[n]) => Entry::scalar(library, input(0, n), |a| a.skewness().unwrap()),
        (Op::Kurtosis, &[n]) => Entry::scalar(library, input(0, n), |a| a.kurtosis().unwrap()),
        (Op::CentralMoments, &[n]) => {
            Entry::new(library, input(0, n), |a| a.central_moments(8).unwrap(), |_, all| all)
        }
        (Op::WeightedVar, &[n]) => Entry::scalar(library, pair(n), |(a, b)| a.weighted_var(b, 0.0).unwrap()),
        (Op::WeightedVarAxis(axis), &[m, n]) => Entry::new(
            library,
            (input(0, (m, n)), input(1, lengths[axis])),
            move |(a, b)| a.weighted_var_axis(Axis(axis), b, 0.0).unwrap(),
            |_, result| result.to_vec(),
        ),
        (Op::GeometricMean, &[n]) => Entry::scalar(library, input(0, n), |a| a.geometric_mean().unwrap()),
        (Op::Max, &[n]) => Entry::scalar(library, input(0, n), |a| *a.max().unwrap()),
        (Op::Argmax, &[n]) => Entry::scalar(library, input(0, n), |a| a.argmax().unwrap() as f64),
        // It reorders its input, so it works on a copy, as the others do.
        (Op::Median, &[n]) => {
            Entry::scalar(library, input(0, n).mapv(NoisyFloat::<F, NumChecker>::new), |a| {
                a.clone().quantile_mut(n64(0.5), &Linear).unwrap().raw()
            })
        }
        _ => return vec![],
    };
    vec![entry]
}
