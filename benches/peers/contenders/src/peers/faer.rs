use faer::stats::{NanHandling, col_mean, row_mean, row_varm};
use faer::{Col, Mat, Row, RowRef, unzip, zip};

use super::{F, element};
use crate::Library::Faer;
use crate::{Entry, Op};

fn vector(input: u64, len: usize) -> Col<F> {
    Col::from_fn(len, |index| element(input, index))
}

/// The transpose of the row's `rows × columns` input.
fn matrix(input: u64, rows: usize, columns: usize) -> Mat<F> {
    Mat::from_fn(columns, rows, |column, row| element(input, row * columns + column))
}

fn to_vector<T: 'static>(state: T, run: impl Fn(&T) -> Col<F> + 'static) -> Entry {
    Entry::new(Faer, state, move |state| run(state), |_, result| result.iter().copied().collect())
}

fn to_matrix<T: 'static>(state: T, run: impl Fn(&T) -> Mat<F> + 'static) -> Entry {
    let read = |_: &T, result: Mat<F>| result.col_iter().flat_map(|column| column.iter().copied()).collect();
    Entry::new(Faer, state, move |state| run(state), read)
}

fn variance(a: &Col<F>) -> F {
    let (mean, mut variance) = (a.sum() / a.nrows() as F, 0.0);
    row_varm(
        faer::RowMut::from_mut(&mut variance),
        a.as_mat(),
        RowRef::from_ref(&mean),
        NanHandling::Propagate,
    );
    variance
}

/// It has means along an axis, and no sums.
fn sum_axis(a: &Mat<F>, axis: usize) -> Col<F> {
    let (mut means, count);
    if axis == 0 {
        (means, count) = (Col::zeros(a.nrows()), a.ncols());
        col_mean(means.as_mut(), a.as_ref(), NanHandling::Propagate);
    } else {
        let mut row = Row::zeros(a.ncols());
        row_mean(row.as_mut(), a.as_ref(), NanHandling::Propagate);
        (means, count) = (row.into_transpose(), a.nrows());
    }
    zip!(&mut means).for_each(|unzip!(mean)| *mean *= count as F);
    means
}

pub fn entries(op: Op, lengths: &[usize]) -> Vec<Entry> {
    let pair = |n| (vector(0, n), vector(1, n));
    let entry = match (op, lengths) {
        (Op::Sum, &[n]) => Entry::scalar(Faer, vector(0, n), |a| a.sum()),
        (Op::SumStepped(1), &[n]) => Entry::scalar(Faer, vector(0, n), |a| a.get(1..).sum()),
        (Op::SumStepped(-1), &[n]) => Entry::scalar(Faer, vector(0, n), |a| a.get(1..).reverse_rows().sum()),
        (Op::SumTransposed, &[m, n]) => Entry::scalar(Faer, matrix(0, m, n), |a| a.transpose().sum()),
        (Op::SumAxis(axis), &[m, n]) => to_vector(matrix(0, m, n), move |a| sum_axis(a, axis)),
        (Op::Variance, &[n]) => Entry::scalar(Faer, vector(0, n), variance),
        (Op::Norm, &[n]) => Entry::scalar(Faer, vector(0, n), |a| a.norm_l2()),
        (Op::Max, &[n]) => Entry::scalar(Faer, vector(0, n), |a| a.max().unwrap()),
        (Op::Exp, &[n]) => to_vector(vector(0, n), |a| zip!(a).map(|unzip!(x)| x.exp())),
        (Op::Ln, &[n]) => to_vector(vector(0, n), |a| zip!(a).map(|unzip!(x)| x.ln())),
        (Op::Add, &[n]) => to_vector(pair(n), |(a, b)| a + b),
        (Op::AddInto, &[n]) => Entry::new(
            Faer,
            (vector(2, n), pair(n)),
            |(c, (a, b))| zip!(c, &*a, &*b).for_each(|unzip!(c, a, b)| *c = a + b),
            |(c, _), ()| c.iter().copied().collect(),
        ),
        (Op::AddTransposed, &[m, n]) => {
            to_matrix((matrix(0, m, n), matrix(1, n, m)), |(a, b)| a + b.transpose())
        }
        (Op::TransposedCopy, &[m, n]) => to_matrix(matrix(0, m, n), |a| a.transpose().to_owned()),
        (Op::Dot, &[n]) => Entry::scalar(Faer, pair(n), |(a, b)| a.transpose() * b),
        (Op::DotUnaligned, &[n]) => {
            Entry::scalar(Faer, pair(n), move |(a, b)| a.get(1..).transpose() * b.get(..n - 1))
        }
        (Op::MatVec, &[m, n]) => to_vector((matrix(0, m, n), vector(1, n)), |(a, b)| a.transpose() * b),
        (Op::VecMat, &[m, n]) => to_vector((vector(0, m), matrix(1, m, n)), |(a, b)| b * a),
        (Op::MatMul, &[m, k, n]) => to_matrix((matrix(0, m, k), matrix(1, k, n)), |(a, b)| b * a),
        (Op::MatMulTransposed, &[m, n]) => {
            to_matrix((matrix(0, m, n), matrix(1, m, n)), |(a, b)| b.transpose() * a)
        }
        _ => return vec![],
    };
    vec![entry]
}
