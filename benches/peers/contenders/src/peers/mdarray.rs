use mdarray::expr::{self, Expression};
use mdarray::{Array, Const, DArray, IntoShape, Shape};

use super::{F, elements};
use crate::Library::Mdarray;
use crate::{Entry, Op};

fn input<S: Shape>(input: u64, shape: impl IntoShape<IntoShape = S>) -> Array<F, S> {
    let shape = shape.into_shape();
    DArray::<F, 1>::from(elements(input, shape.len())).into_shape(shape)
}

fn array<T: 'static, S: Shape>(state: T, run: impl Fn(&T) -> Array<F, S> + 'static) -> Entry {
    Entry::new(Mdarray, state, move |state| run(state), |_, result| result.to_vec())
}

fn in_place<S: Shape + 'static>(
    shape: impl IntoShape<IntoShape = S> + Copy,
    run: impl Fn(&mut Array<F, S>, &Array<F, S>, &Array<F, S>) + 'static,
) -> Entry {
    let state = (input(2, shape), input(0, shape), input(1, shape));
    Entry::new(Mdarray, state, move |(c, a, b)| run(c, a, b), |(c, ..), ()| c.to_vec())
}

fn total<'a>(values: impl Expression<Item = &'a F>) -> F {
    values.fold(0.0, |sum, x| sum + x)
}

fn sum_axis<N: mdarray::Dim + 'static>(a: Array<F, (usize, N)>, axis: usize) -> Entry {
    if axis == 1 {
        return array(a, |a| a.rows().map(total).eval());
    }
    array(a, |a| {
        let mut sums = Array::from_elem((a.shape().1,), 0.0);
        a.rows().for_each(|row| sums += row);
        sums
    })
}

pub fn entries(op: Op, lengths: &[usize]) -> Vec<Entry> {
    let entry = match (op, lengths) {
        (Op::Sum, &[n]) => Entry::scalar(Mdarray, input(0, [n]), |a| total(a.expr())),
        (Op::SumAxis(0), &[m, n]) => {
            return vec![
                sum_axis(input(0, [m, n]), 0),
                array(input(0, [m, n]), |a| a.cols().map(total).eval()),
            ];
        }
        (Op::SumAxis(axis), &[m, n]) => sum_axis(input(0, [m, n]), axis),
        (Op::SumAxisOfTriples(axis), &[m, 3]) => sum_axis(input(0, (m, Const::<3>)), axis),
        (Op::Exp, &[n]) => array(input(0, [n]), |a| a.expr().map(|x| x.exp()).eval()),
        (Op::Ln, &[n]) => array(input(0, [n]), |a| a.expr().map(|x| x.ln()).eval()),
        (Op::Add, &[n]) => array((input(0, [n]), input(1, [n])), |(a, b)| (a + b).eval()),
        (Op::AddInto, &[n]) => in_place([n], |c, a, b| c.assign(a + b)),
        (Op::AddIntoUnaligned, &[n]) => {
            in_place([n], |c, a, b| c.view_mut(1..).assign(&a.view(1..) + &b.view(1..)))
        }
        (Op::AddTransposed, &[m, n]) => {
            array((input(0, [m, n]), input(1, [n, m])), |(a, b)| (a + &b.transpose()).eval())
        }
        (Op::AddRow, &[m, n]) => array((input(0, [m, n]), input(1, [n])), |(a, b)| (a + b).eval()),
        (Op::TransposedCopy, &[m, n]) => array(input(0, [m, n]), |a| a.transpose().to_array()),
        (Op::ZipInterior, &[m, n, k]) => in_place([m, n, k], move |c, a, b| {
            let (a, b) = (a.view(1..m - 1, 1..n - 1, ..), b.view(1..m - 1, 1..n - 1, ..));
            c.view_mut(1..m - 1, 1..n - 1, ..).assign(&a + &b);
        }),
        (Op::ZipChannels, &[m, n, k]) => in_place([m, n, k], move |c, a, b| {
            c.view_mut(.., .., ..k - 1).assign(&a.view(.., .., ..k - 1) + &b.view(.., .., ..k - 1));
        }),
        (Op::PushRow, &[m, n]) => array(input(0, [1, n]), move |row| {
            let mut grown = DArray::<F, 2>::zeros([0, n]);
            (0..m).for_each(|_| grown.expand(row));
            grown
        }),
        (Op::Dot, &[n]) => Entry::scalar(Mdarray, (input(0, [n]), input(1, [n])), |(a, b)| {
            expr::zip(a, b).fold(0.0, |sum, (a, b)| sum + a * b)
        }),
        _ => return vec![],
    };
    vec![entry]
}
