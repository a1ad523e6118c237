//! NumPy's everyday tools as plain loops over slices, with no care for NaN or for rounding errors.

use std::hint::black_box;

use super::{F, elements};
use crate::Library::Baseline;
use crate::{Entry, Op, Tool, pixels, rising};

fn entry<R: Into<f64>>(run: impl Fn() -> Vec<R> + 'static) -> Entry {
    Entry::new(Baseline, (), move |()| black_box(&run)(), |(), result| result)
}

fn pairwise(a: Vec<F>, b: Vec<F>, f: impl Fn(F, F) -> F + 'static) -> Entry {
    entry(move || a.iter().zip(&b).map(|(&x, &y)| f(x, y)).collect())
}

fn column_sums<U: From<u8> + Copy + std::ops::AddAssign>(bytes: &[u8], width: usize) -> Vec<U> {
    let mut sums = vec![U::from(0); width];
    for row in bytes.chunks(width) {
        sums.iter_mut().zip(row).for_each(|(sum, &byte)| *sum += U::from(byte));
    }
    sums
}

fn totals(bins: impl Iterator<Item = usize>, weights: &[F], len: usize) -> Vec<F> {
    let mut totals = vec![0.0; len];
    bins.zip(weights).for_each(|(bin, weight)| totals[bin] += weight);
    totals
}

fn interp(x: F, xp: &[F], fp: &[F]) -> F {
    match xp.partition_point(|&knot| knot <= x) {
        0 => fp[0],
        j if j == xp.len() => fp[j - 1],
        j => (fp[j] - fp[j - 1]) / (xp[j] - xp[j - 1]) * (x - xp[j - 1]) + fp[j - 1],
    }
}

fn gradient_down(a: &[F], width: usize) -> Vec<F> {
    let (rows, mut slopes) = (a.len() / width, Vec::with_capacity(a.len()));
    for row in 0..rows {
        let (before, after) = (row.saturating_sub(1), (row + 1).min(rows - 1));
        let pairs = a[after * width..][..width].iter().zip(&a[before * width..]);
        slopes.extend(pairs.map(|(high, low)| (high - low) / (after - before) as F));
    }
    slopes
}

/// `gaps` has the first gap and the last, and `inner` takes a position and the three values around it.
fn gradient_across(a: &[F], width: usize, gaps: [F; 2], inner: impl Fn(usize, &[F]) -> F) -> Vec<F> {
    let mut slopes = Vec::with_capacity(a.len());
    for row in a.chunks(width) {
        slopes.push((row[1] - row[0]) / gaps[0]);
        slopes.extend(row.windows(3).enumerate().map(|(at, values)| inner(at + 1, values)));
        slopes.push((row[width - 1] - row[width - 2]) / gaps[1]);
    }
    slopes
}

fn top_ten(row: &[F]) -> Vec<F> {
    let mut order: Vec<usize> = (0..row.len()).collect();
    let falling = |&i: &usize, &j: &usize| row[j].total_cmp(&row[i]);
    let k = row.len().min(10);
    order.select_nth_unstable_by(k - 1, falling);
    order[..k].sort_unstable_by(falling);
    order[..k].iter().map(|&at| row[at]).collect()
}

fn weighted_median(a: &[F], weights: &[F]) -> F {
    let mut pairs: Vec<(F, F)> = a.iter().copied().zip(weights.iter().copied()).collect();
    pairs.sort_unstable_by(|x, y| x.0.total_cmp(&y.0));
    let mut left = weights.iter().sum::<F>() / 2.0;
    let reached = pairs.iter().find(|pair| {
        left -= pair.1;
        left <= 0.0
    });
    reached.unwrap().0
}

pub fn entries(op: Op, lengths: &[usize]) -> Vec<Entry> {
    let Op::Tool(tool) = op else { return vec![] };
    let (len, width) = (lengths.iter().product(), lengths[lengths.len() - 1]);
    let (a, b, bytes, table) = (elements(0, len), elements(1, len), pixels(len), rising::<F>());
    vec![match tool {
        Tool::Maximum => pairwise(a, b, F::max),
        Tool::Atan2 => pairwise(a, b, F::atan2),
        Tool::ComplexAbs => pairwise(a, b, F::hypot),
        Tool::ComplexArg => pairwise(b, a, F::atan2),
        Tool::SumAs => entry(move || vec![bytes.iter().map(|&x| u64::from(x)).sum::<u64>() as f64]),
        Tool::SumAsFloat => entry(move || vec![bytes.iter().map(|&x| F::from(x)).sum::<F>()]),
        Tool::SumColumnsAs => entry(move || column_sums::<u32>(&bytes, width)),
        Tool::SumColumnsAsFloat => entry(move || column_sums::<F>(&bytes, width)),
        Tool::CumsumAs => entry(move || {
            let mut sum = 0;
            let add = |&byte| {
                sum += u32::from(byte);
                sum
            };
            bytes.iter().map(add).collect()
        }),
        Tool::Unique => entry(move || {
            let mut values = a.clone();
            values.sort_unstable_by(F::total_cmp);
            values.dedup();
            values
        }),
        Tool::UniqueCounts => entry(move || {
            let mut values = bytes.clone();
            values.sort_unstable();
            values.chunk_by(u8::eq).map(|run| run.len() as u32).collect()
        }),
        Tool::Searchsorted => {
            entry(move || a.iter().map(|x| table.partition_point(|knot| knot < x) as u32).collect())
        }
        Tool::Bincount => entry(move || {
            let mut counts = vec![0_u32; 256];
            bytes.iter().for_each(|&byte| counts[usize::from(byte)] += 1);
            counts
        }),
        Tool::WeightedBincount => entry(move || totals(bytes.iter().map(|&byte| byte.into()), &b, 256)),
        Tool::Interp => {
            let squares: Vec<F> = table.iter().map(|x| x * x).collect();
            entry(move || a.iter().map(|&x| interp(x, &table, &squares)).collect())
        }
        Tool::GradientDown => entry(move || gradient_down(&a, width)),
        Tool::GradientAcross => {
            entry(move || gradient_across(&a, width, [1.0; 2], |_, f| (f[2] - f[0]) / 2.0))
        }
        Tool::GradientUneven => entry(move || {
            gradient_across(&a, width, [3.0, (2 * width - 1) as F], |at, f| {
                let (before, after) = ((2 * at + 1) as F, (2 * at + 3) as F);
                ((f[1] - f[0]) / before * after + (f[2] - f[1]) / after * before) / (before + after)
            })
        }),
        Tool::TopTen => entry(move || a.chunks(width).flat_map(top_ten).collect()),
        Tool::LinspaceExclusive => {
            entry(move || (0..len).map(|at| 0.1 + at as F * (0.6 / len as F)).collect())
        }
        Tool::RollingMean => {
            let size = len.min(16);
            entry(move || a.windows(size).map(|window| window.iter().sum::<F>() / size as F).collect())
        }
        Tool::Convolution => entry(move || {
            let mut sums = vec![0.0; (len / width - 2) * (width - 2)];
            for (row, sums) in sums.chunks_mut(width - 2).enumerate() {
                for (tap, weight) in b[..9].iter().enumerate() {
                    let values = &a[(row + tap / 3) * width + tap % 3..];
                    sums.iter_mut().zip(values).for_each(|(sum, value)| *sum += weight * value);
                }
            }
            sums
        }),
        Tool::WeightedHistogram => {
            entry(move || totals(a.iter().map(|x| ((x - 0.5) * 64.0) as usize), &b, 64))
        }
        Tool::WeightedMedian => entry(move || vec![weighted_median(&a, &b)]),
        Tool::Shift => Entry::new(
            Baseline,
            a,
            move |a| a.chunks_mut(width).for_each(|row| row.copy_within(..width - 1, 1)),
            |a, ()| a.clone(),
        ),
    }]
}
