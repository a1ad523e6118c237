//! `einsum!`, `rearrange!` and the other ways to assemble an array.

use contenders::Library::Rankwise;
use contenders::{Entry, Op};
use rankwise::prelude::*;

use super::{F, array, baseline, fixed, input, pair, read};

pub fn entries(op: Op, lengths: &[usize]) -> Option<Vec<Entry>> {
    let entry = match (op, lengths) {
        (Op::EinsumProduct, &[m, k, n]) => {
            let factors = || (input(0, (m, k)), input(1, (k, n)));
            return Some(vec![
                array(factors(), |(a, b)| einsum!(a[i, k], b[k, j] => [i, j])),
                baseline(array(factors(), |(a, b)| a.dot(b))),
            ]);
        }
        (Op::EinsumScores, &[b, h, t, d]) => {
            array(pair((b, h, t, d)), |(q, k)| einsum!(q[b, h, i, d], k[b, h, j, d] => [b, h, i, j]))
        }
        (Op::EinsumChain, &[m, k, l, n]) => {
            let factors = (input(0, (m, k)), input(1, (k, l)), input(2, (l, n)));
            array(factors, |(a, b, c)| einsum!(a[i, k], b[k, l], c[l, j] => [i, j]))
        }
        (Op::EinsumBilinear, &[m, n]) => {
            let factors = (input(0, m), input(1, (m, n)), input(2, n));
            Entry::scalar(Rankwise, factors, |(x, a, y)| einsum!(x[i], a[i, j], y[j] => []))
        }
        (Op::EinsumBatched, &[b, m, _]) => {
            array(pair((b, m, m)), |(a, b)| einsum!(a[n, i, k], b[n, k, j] => [n, i, j]))
        }
        (Op::InlineEinsum3, _) => {
            let three = fixed::<Shape![3, 3]>;
            Entry::batch(Rankwise, (three, three), |a, b| einsum!(a[i, k], b[k, j] => [i, j]), read)
        }
        (Op::MergeHeads, &[b, h, t, d]) => {
            array(input(0, (b, h, t, d)), |x| rearrange!(x[b, h, t, d] => [b, t, (h, d)]).into_owned())
        }
        (Op::FromBlocks, &[m, n]) => array(pair((m, n)), |(a, b)| from_blocks![[a, b], [b, a]]),
        (Op::FromRows, &[m, n]) => array(input(0, (m, n)), |a| Array2::from_rows(a.rows()).unwrap()),
        (Op::SumOfArrays, &[m, 3]) => {
            let points: Vec<Array<F, Shape![3]>> =
                input(0, shape![m, 3]).rows().map(|row| row.to_owned()).collect();
            array(points, |points| points.iter().sum::<Array<F, Shape![3]>>())
        }
        _ => return None,
    };
    Some(vec![entry])
}
