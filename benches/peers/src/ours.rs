//! rankwise's entries, written as a user would write them.

use contenders::Library::{Baseline, Rankwise};
use contenders::{Entry, Op, value};
use rankwise::prelude::*;
use rankwise::{DynRank, IntoShape};

use super::F;

mod patterns;
mod tools;

fn input<S: Shape>(input: u64, shape: impl IntoShape<S>) -> Array<F, S> {
    let mut indices = 0..;
    Array::from_shape_simple_fn(shape, || F::from(value(input, indices.next().unwrap())))
}

fn pair<S: Shape>(shape: impl IntoShape<S> + Copy) -> (Array<F, S>, Array<F, S>) {
    (input(0, shape), input(1, shape))
}

fn read<S: Shape>(array: &Array<F, S>) -> Vec<F> {
    array.iter().copied().collect()
}

fn array<T: 'static, S: Shape>(state: T, run: impl Fn(&T) -> Array<F, S> + 'static) -> Entry {
    Entry::new(Rankwise, state, move |state| run(state), |_, result| read(&result))
}

fn in_place<S: Shape>(
    shape: impl IntoShape<S> + Copy,
    run: impl Fn(&mut Array<F, S>, &Array<F, S>, &Array<F, S>) + 'static,
) -> Entry {
    Entry::new(
        Rankwise,
        (input(2, shape), pair(shape)),
        move |(c, (a, b))| run(c, a, b),
        |(c, _), ()| read(c),
    )
}

fn add<S: Shape>(mut c: ArrayViewMut<F, S>, a: ArrayView<F, S>, b: ArrayView<F, S>) {
    Zip::from(&mut c).and(&a).and(&b).for_each(|c, &a, &b| *c = a + b);
}

fn baseline(entry: Entry) -> Entry {
    Entry { library: Baseline, ..entry }
}

/// rankwise's entry, and after it any baseline that is rankwise in another form.
pub fn entries(op: Op, lengths: &[usize]) -> Vec<Entry> {
    if let Some(entries) = patterns::entries(op, lengths) {
        return entries;
    }
    let entry = match (op, lengths) {
        (Op::Sum, &[n]) => Entry::scalar(Rankwise, input(0, n), |a| a.sum()),
        (Op::SumStepped(step), &[n]) => {
            Entry::scalar(Rankwise, input(0, n), move |a| a.slice(s![1..;step]).sum())
        }
        (Op::SumTransposed, &[m, n]) => Entry::scalar(Rankwise, input(0, (m, n)), |a| a.t().sum()),
        (Op::SumAxis(axis), &[m, n]) => array(input(0, (m, n)), move |a| a.sum_axis(Axis(axis))),
        (Op::SumAxisOfTriples(0), &[m, 3]) => array(input(0, shape![m, 3]), |a| a.sum_axis(Ax::<0>)),
        (Op::SumAxisOfTriples(1), &[m, 3]) => array(input(0, shape![m, 3]), |a| a.sum_axis(Ax::<1>)),
        (Op::Variance, &[n]) => Entry::scalar(Rankwise, input(0, n), |a| a.var(1.0).unwrap()),
        (Op::VarianceAxis(axis), &[m, n]) => {
            array(input(0, (m, n)), move |a| a.var_axis(Axis(axis), 1.0).unwrap())
        }
        (Op::Skewness, &[n]) => Entry::scalar(Rankwise, input(0, n), |a| a.skewness().unwrap()),
        (Op::Kurtosis, &[n]) => Entry::scalar(Rankwise, input(0, n), |a| a.kurtosis().unwrap()),
        (Op::CentralMoments, &[n]) => {
            Entry::new(Rankwise, input(0, n), |a| a.central_moments(8).unwrap(), |_, all| all.to_vec())
        }
        (Op::WeightedVar, &[n]) => Entry::scalar(Rankwise, pair(n), |(a, b)| a.weighted_var(b, 0.0).unwrap()),
        (Op::WeightedVarAxis(axis), &[m, n]) => {
            array((input(0, (m, n)), input(1, lengths[axis])), move |(a, b)| {
                a.weighted_var_axis(Axis(axis), b, 0.0).unwrap()
            })
        }
        (Op::GeometricMean, &[n]) => Entry::scalar(Rankwise, input(0, n), |a| a.geometric_mean().unwrap()),
        (Op::Norm, &[n]) => Entry::scalar(Rankwise, input(0, n), |a| a.norm()),
        (Op::Linalg(solver), &[n]) => super::solvers::on_the_heap(solver, n),
        (Op::InlineLinalg(solver), &[n, _]) => super::solvers::inline(solver, n),
        (Op::Max, &[n]) => Entry::scalar(Rankwise, input(0, n), |a| a.max().unwrap()),
        (Op::Argmax, &[n]) => Entry::scalar(Rankwise, input(0, n), |a| a.argmax().unwrap() as f64),
        (Op::Median, &[n]) => Entry::scalar(Rankwise, input(0, n), |a| a.median().unwrap()),
        (Op::Exp, &[n]) => array(input(0, n), |a| a.exp()),
        (Op::Ln, &[n]) => array(input(0, n), |a| a.ln()),
        (Op::Add, &[n]) => array(pair(n), |(a, b)| a + b),
        (Op::AddInto, &[n]) => in_place(n, |c, a, b| add(c.view_mut(), a.view(), b.view())),
        (Op::AddIntoUnaligned, &[n]) => {
            in_place(n, |c, a, b| add(c.slice_mut(s![1..]), a.slice(s![1..]), b.slice(s![1..])))
        }
        (Op::AddIntoDynRank, &[m, n, k]) => {
            return vec![
                in_place::<DynRank>(lengths, |c, a, b| add(c.view_mut(), a.view(), b.view())),
                baseline(in_place((m, n, k), |c, a, b| add(c.view_mut(), a.view(), b.view()))),
            ];
        }
        (Op::AddTransposed, &[m, n]) => array((input(0, (m, n)), input(1, (n, m))), |(a, b)| a + b.t()),
        (Op::AddRow, &[m, n]) => array((input(0, (m, n)), input(1, n)), |(a, b)| a + b),
        (Op::TransposedCopy, &[m, n]) => array(input(0, (m, n)), |a| a.t().as_standard_layout().into_owned()),
        (Op::AddAssignTransposed, &[m, n]) => Entry::new(
            Rankwise,
            (input(0, (m, n)), input(1, (n, m))),
            |(c, b)| *c += b.t(),
            |(c, _), ()| read(c),
        ),
        (Op::SelectColumns, &[m, n]) => array(input(0, (m, n)), move |a| a.select(Axis(1), &[n - 1, 0][..])),
        (Op::StackColumns, &[n]) => array(pair(n), |(a, b)| rankwise::stack![Axis(1), a, b]),
        (Op::ConcatenateTransposed, &[m, n]) => {
            array(pair((m, n)), |(a, b)| rankwise::concatenate![Axis(0), a.t(), b.t()])
        }
        (Op::ZipInterior, &[m, n, k]) => in_place((m, n, k), |c, a, b| {
            let part = s![1..-1, 1..-1, ..];
            add(c.slice_mut(part), a.slice(part), b.slice(part));
        }),
        (Op::ZipInteriorDynRank, _) => in_place::<DynRank>(lengths, |c, a, b| {
            let part = s![1..-1, 1..-1, ..];
            add(c.slice_mut(part).into_dyn(), a.slice(part).into_dyn(), b.slice(part).into_dyn());
        }),
        (Op::ZipChannels, &[m, n, k]) => in_place((m, n, k), |c, a, b| {
            let part = s![.., .., ..-1];
            add(c.slice_mut(part), a.slice(part), b.slice(part));
        }),
        (Op::PushRow, &[m, n]) => array(input(0, n), move |row| {
            let mut grown = Array::zeros((0, n));
            (0..m).for_each(|_| grown.push_row(row).unwrap());
            grown
        }),
        (Op::PushColumn, &[m, n]) => array(input(0, m), move |column| {
            let mut grown = Array::zeros((m, 0));
            (0..n).for_each(|_| grown.push_column(column).unwrap());
            grown
        }),
        (Op::Tool(tool), _) => tools::entry(tool, lengths),
        (Op::Dot, &[n]) => Entry::scalar(Rankwise, pair(n), |(a, b)| a.dot(b)),
        (Op::DotUnaligned, &[n]) => {
            Entry::scalar(Rankwise, pair(n), |(a, b)| a.slice(s![1..]).dot(b.slice(s![..-1])))
        }
        (Op::MatVec, &[m, n]) => array((input(0, (m, n)), input(1, n)), |(a, b)| a.dot(b)),
        (Op::VecMat, &[m, n]) => array((input(0, m), input(1, (m, n))), |(a, b)| a.dot(b)),
        (Op::MatMul, &[m, k, n]) => array((input(0, (m, k)), input(1, (k, n))), |(a, b)| a.dot(b)),
        (Op::MatMulTransposed, &[m, n]) => array(pair((m, n)), |(a, b)| a.dot(b.t())),
        (Op::InlineProduct50, &[m, n]) => {
            return vec![
                array(pair(shape![50, 50]), |(a, b)| a.dot(b)),
                baseline(array(pair((m, n)), |(a, b)| a.dot(b))),
            ];
        }
        _ => fixed_shape(op),
    };
    vec![entry]
}

fn fixed<S: Shape>(values: &[F]) -> Array<F, S> {
    let mut values = values.iter();
    Array::from_shape_simple_fn(S::default(), || *values.next().unwrap())
}

fn fixed_shape(op: Op) -> Entry {
    let (vector, three, four) = (fixed::<Shape![3]>, fixed::<Shape![3, 3]>, fixed::<Shape![4, 4]>);
    match op {
        Op::InlineProduct3 => Entry::batch(Rankwise, (three, three), |a, b| a.dot(b), read),
        Op::InlineProduct4 => Entry::batch(Rankwise, (four, four), |a, b| a.dot(b), read),
        Op::InlineMatVec3 => Entry::batch(Rankwise, (three, vector), |a, b| a.dot(b), read),
        Op::InlineDot3 => Entry::batch(Rankwise, (vector, vector), |a, b| a.dot(b), |&x| vec![x]),
        Op::InlineCross => Entry::batch(Rankwise, (vector, vector), |a, b| a.cross(b), read),
        Op::InlineArithmetic3 => Entry::batch(Rankwise, (vector, vector), |a, b| a + b * 2.0, read),
        Op::InlineArithmetic4 => Entry::batch(Rankwise, (four, four), |a, b| a + b * 2.0, read),
        Op::InlineMap => Entry::batch(Rankwise, (three, three), |a, _| a.mapv(|x| x * x + 1.0), read),
        Op::InlineZip => Entry::batch(
            Rankwise,
            (three, three),
            |a, b| Zip::from(a).and(b).map_collect(|x, y| x * y + x),
            read,
        ),
        Op::InlineMean => Entry::batch(Rankwise, (four, four), |a, _| a.mean().unwrap(), |&x| vec![x]),
        Op::InlineVariance => Entry::batch(Rankwise, (four, four), |a, _| a.var(0.0).unwrap(), |&x| vec![x]),
        _ => panic!("{op:?} has the wrong number of lengths"),
    }
}
