use nalgebra::{DMatrix, DVector, Dim, Matrix, Matrix3xX, RawStorage, SMatrix};

use super::{F, elements};
use crate::Library::Nalgebra;
use crate::{Entry, Op};

fn vector(input: u64, len: usize) -> DVector<F> {
    DVector::from_vec(elements(input, len))
}

/// The transpose of the row's `rows × columns` input.
fn matrix(input: u64, rows: usize, columns: usize) -> DMatrix<F> {
    DMatrix::from_vec(columns, rows, elements(input, rows * columns))
}

fn fixed<const R: usize, const C: usize>(values: &[F]) -> SMatrix<F, R, C> {
    SMatrix::from_column_slice(&values[..R * C])
}

fn read<R: Dim, C: Dim, S: RawStorage<F, R, C>>(matrix: &Matrix<F, R, C, S>) -> Vec<F> {
    matrix.iter().copied().collect()
}

fn array<T: 'static, R: Dim, C: Dim, S: RawStorage<F, R, C>>(
    state: T,
    run: impl Fn(&T) -> Matrix<F, R, C, S> + 'static,
) -> Entry {
    Entry::new(Nalgebra, state, move |state| run(state), |_, result| read(&result))
}

fn grow(len: usize, times: usize) -> impl Fn(&mut DVector<F>) -> DMatrix<F> {
    move |column| {
        let mut grown = DMatrix::zeros(len, 0);
        (0..times).for_each(|_| grown.extend(column.as_slice().iter().copied()));
        grown
    }
}

pub fn entries(op: Op, lengths: &[usize]) -> Vec<Entry> {
    let pair = |n| (vector(0, n), vector(1, n));
    let triples = |n| Matrix3xX::from_vec(elements(0, 3 * n));
    let (vectors, threes, fours) =
        ((fixed::<3, 1>, fixed::<3, 1>), (fixed::<3, 3>, fixed::<3, 3>), (fixed::<4, 4>, fixed::<4, 4>));
    let entry = match (op, lengths) {
        (Op::Sum, &[n]) => Entry::scalar(Nalgebra, vector(0, n), |a| a.sum()),
        (Op::SumAxis(0), &[m, n]) => array(matrix(0, m, n), |a| a.column_sum()),
        (Op::SumAxis(1), &[m, n]) => array(matrix(0, m, n), |a| a.row_sum_tr()),
        (Op::SumAxisOfTriples(0), &[m, 3]) => array(triples(m), |a| a.column_sum()),
        (Op::SumAxisOfTriples(1), &[m, 3]) => array(triples(m), |a| a.row_sum_tr()),
        (Op::Variance, &[n]) => {
            Entry::scalar(Nalgebra, vector(0, n), move |a| a.variance() * n as F / (n - 1) as F)
        }
        (Op::Norm, &[n]) => Entry::scalar(Nalgebra, vector(0, n), |a| a.norm()),
        (Op::Max, &[n]) => Entry::scalar(Nalgebra, vector(0, n), |a| a.max()),
        (Op::Argmax, &[n]) => Entry::scalar(Nalgebra, vector(0, n), |a| a.argmax().0 as f64),
        (Op::Exp, &[n]) => array(vector(0, n), |a| a.map(F::exp)),
        (Op::Ln, &[n]) => array(vector(0, n), |a| a.map(F::ln)),
        (Op::Add, &[n]) => array(pair(n), |(a, b)| a + b),
        (Op::AddInto, &[n]) => {
            Entry::new(Nalgebra, (vector(2, n), pair(n)), |(c, (a, b))| a.add_to(b, c), |(c, _), ()| read(c))
        }
        (Op::AddTransposed, &[m, n]) => array((matrix(0, m, n), matrix(1, n, m)), |(a, b)| b.transpose() + a),
        (Op::AddRow, &[m, n]) => array((matrix(0, m, n), vector(1, n)), |(a, b)| {
            let mut sum = a.clone();
            sum.column_iter_mut().for_each(|mut column| column += b);
            sum
        }),
        (Op::TransposedCopy, &[m, n]) => array(matrix(0, m, n), |a| a.transpose()),
        (Op::PushRow, &[m, n]) => Entry::new(Nalgebra, vector(0, n), grow(n, m), |_, grown| read(&grown)),
        (Op::PushColumn, &[m, n]) => {
            Entry::new(Nalgebra, vector(0, m), grow(m, n), |_, grown| read(&grown.transpose()))
        }
        (Op::Dot, &[n]) => Entry::scalar(Nalgebra, pair(n), |(a, b)| a.dot(b)),
        (Op::DotUnaligned, &[n]) => {
            Entry::scalar(Nalgebra, pair(n), move |(a, b)| a.rows(1, n - 1).dot(&b.rows(0, n - 1)))
        }
        (Op::MatVec, &[m, n]) => array((matrix(0, m, n), vector(1, n)), |(a, b)| a.tr_mul(b)),
        (Op::VecMat, &[m, n]) => array((vector(0, m), matrix(1, m, n)), |(a, b)| b * a),
        (Op::MatMul, &[m, k, n]) => array((matrix(0, m, k), matrix(1, k, n)), |(a, b)| b * a),
        (Op::MatMulTransposed, &[m, n]) => {
            let pair = || (matrix(0, m, n), matrix(1, m, n));
            return vec![array(pair(), |(a, b)| b.tr_mul(a)), array(pair(), |(a, b)| b.transpose() * a)];
        }
        (Op::InlineProduct50, _) => {
            array([0, 1].map(|input| fixed::<50, 50>(&elements(input, 2500))), |[a, b]| b * a)
        }
        (Op::InlineProduct3, _) => Entry::batch(Nalgebra, threes, |a, b| b * a, read),
        (Op::InlineProduct4, _) => Entry::batch(Nalgebra, fours, |a, b| b * a, read),
        (Op::InlineMatVec3, _) => {
            let upright = |values: &[F]| fixed::<3, 3>(values).transpose();
            Entry::batch(Nalgebra, (upright, fixed::<3, 1>), |a, b| a * b, read)
        }
        (Op::InlineDot3, _) => Entry::batch(Nalgebra, vectors, |a, b| a.dot(b), |&x| vec![x]),
        (Op::InlineCross, _) => Entry::batch(Nalgebra, vectors, |a, b| a.cross(b), read),
        (Op::InlineArithmetic3, _) => Entry::batch(Nalgebra, vectors, |a, b| a + b * 2.0, read),
        (Op::InlineArithmetic4, _) => Entry::batch(Nalgebra, fours, |a, b| a + b * 2.0, read),
        (Op::InlineMap, _) => Entry::batch(Nalgebra, threes, |a, _| a.map(|x| x * x + 1.0), read),
        (Op::InlineZip, _) => Entry::batch(Nalgebra, threes, |a, b| a.zip_map(b, |x, y| x * y + x), read),
        (Op::InlineMean, _) => Entry::batch(Nalgebra, fours, |a, _| a.mean(), |&x| vec![x]),
        (Op::InlineVariance, _) => Entry::batch(Nalgebra, fours, |a, _| a.variance(), |&x| vec![x]),
        _ => return vec![],
    };
    vec![entry]
}
