//! The fixed-shape rows as loops over Rust arrays.

use std::array::from_fn;

use super::F;
use crate::Library::Baseline;
use crate::{Entry, Op};

fn flat<const N: usize>(values: &[F]) -> [F; N] {
    from_fn(|i| values[i])
}

fn square<const N: usize>(values: &[F]) -> [[F; N]; N] {
    from_fn(|row| flat(&values[row * N..]))
}

fn dot(a: &[F; 3], b: &[F; 3]) -> F {
    a[0] * b[0] + a[1] * b[1] + a[2] * b[2]
}

fn cross(a: &[F; 3], b: &[F; 3]) -> [F; 3] {
    [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

fn mean(a: &[F; 16]) -> F {
    a.iter().sum::<F>() / 16.0
}

fn variance(a: &[F; 16]) -> F {
    let mean = mean(a);
    a.iter().map(|x| (x - mean) * (x - mean)).sum::<F>() / 16.0
}

fn product<const N: usize>() -> Entry {
    let multiply = |a: &[[F; N]; N], b: &[[F; N]; N]| -> [[F; N]; N] {
        from_fn(|i| from_fn(|j| (0..N).map(|k| a[i][k] * b[k][j]).sum()))
    };
    Entry::batch(Baseline, (square, square), multiply, |c| c.concat())
}

fn pairwise<const N: usize>(combine: impl Fn(F, F) -> F + 'static) -> Entry {
    let run = move |a: &[F; N], b: &[F; N]| -> [F; N] { from_fn(|i| combine(a[i], b[i])) };
    Entry::batch(Baseline, (flat, flat), run, |c| c.to_vec())
}

pub fn entries(op: Op, _: &[usize]) -> Vec<Entry> {
    let entry = match op {
        Op::InlineProduct3 | Op::InlineEinsum3 => product::<3>(),
        Op::InlineProduct4 => product::<4>(),
        Op::InlineMatVec3 => Entry::batch(
            Baseline,
            (square::<3>, flat),
            |a, b| [0, 1, 2].map(|i| dot(&a[i], b)),
            |c| c.to_vec(),
        ),
        Op::InlineDot3 => Entry::batch(Baseline, (flat, flat), dot, |&x| vec![x]),
        Op::InlineCross => Entry::batch(Baseline, (flat, flat), cross, |c| c.to_vec()),
        Op::InlineArithmetic3 => pairwise::<3>(|x, y| x + y * 2.0),
        Op::InlineArithmetic4 => pairwise::<16>(|x, y| x + y * 2.0),
        Op::InlineMap => pairwise::<9>(|x, _| x * x + 1.0),
        Op::InlineZip => pairwise::<9>(|x, y| x * y + x),
        Op::InlineMean => Entry::batch(Baseline, (flat, flat::<16>), |a, _| mean(a), |&x| vec![x]),
        Op::InlineVariance => Entry::batch(Baseline, (flat, flat::<16>), |a, _| variance(a), |&x| vec![x]),
        _ => return vec![],
    };
    vec![entry]
}
