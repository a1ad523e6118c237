//! Seeded matrices that are hard in different ways.

use fastrand::Rng;
use num_traits::Float;
use rankwise::prelude::*;
use rankwise::{ArrayBase, Data};

pub fn random(rng: &mut Rng, m: usize, n: usize) -> Array2<f64> {
    Array::from_shape_simple_fn((m, n), || 2.0 * rng.f64() - 1.0)
}

/// Singular values from 1 down to `1 / condition`: evenly spaced in their logarithms, all but one small, or all
/// but one large.
pub fn conditioned(rng: &mut Rng, m: usize, n: usize, condition: f64) -> Array2<f64> {
    let (last, kind) = (m.min(n).max(2) - 1, rng.u8(..3));
    let power =
        |k: usize| [k as f64 / last as f64, f64::from(k > 0), f64::from(k == last)][usize::from(kind)];
    let mut a = Array::from_shape_fn((m, n), |(i, j)| if i == j { condition.powf(-power(i)) } else { 0.0 });
    for _ in 0..2 * m.max(n).min(4) {
        let v = random(rng, a.nrows(), 1);
        a = (&a - v.dot(v.t().dot(&a)) * (2.0 / (&v * &v).sum())).reversed_axes();
    }
    a
}

/// Powers of two, up to `2^±most`.
pub fn units(rng: &mut Rng, m: usize, n: usize, most: i32) -> Array2<f64> {
    Array::from_shape_simple_fn((m, n), || 2_f64.powi(rng.i32(-most..=most)))
}

/// Small integers, often zero, of at most this rank.
pub fn deficient(rng: &mut Rng, m: usize, n: usize, rank: usize) -> Array2<f64> {
    let most = [1, 3, 9][rng.usize(..3)];
    let mut factor =
        |shape: (usize, usize)| Array::from_shape_simple_fn(shape, || f64::from(rng.i8(-most..=most)));
    factor((m, rank)).dot(factor((rank, n)))
}

/// The condition that leaves a type three digits.
pub fn worst_condition<T: Float>() -> f64 {
    1e-3 / epsilon::<T>()
}

/// Of full rank: plain, ill-conditioned, or with graded rows or columns.
pub fn regular<T: Float>(rng: &mut Rng, m: usize, n: usize) -> Array2<f64> {
    let grade = size_of::<T>() as i32 * 3;
    match rng.u8(..4) {
        0 => conditioned(rng, m, n, 10.0),
        1 => {
            let condition = worst_condition::<T>().powf(rng.f64().sqrt());
            conditioned(rng, m, n, condition)
        }
        2 => conditioned(rng, m, n, 10.0) * units(rng, m, 1, grade),
        _ => conditioned(rng, m, n, 10.0) * units(rng, 1, n, grade),
    }
}

/// Regular, of lower rank, or constant.
pub fn any<T: Float>(rng: &mut Rng, m: usize, n: usize) -> Array2<f64> {
    let rank = rng.usize(..m.min(n));
    match rng.u8(..8) {
        0 | 1 => deficient(rng, m, n, rank),
        2 => Array::from_elem((m, n), rng.f64()),
        3 => random(rng, m, n) * units(rng, m, n, size_of::<T>() as i32 * 10),
        _ => regular::<T>(rng, m, n),
    }
}

pub fn positive_definite<T: Float>(rng: &mut Rng, n: usize) -> Array2<f64> {
    let condition = worst_condition::<T>().powf(rng.f64() / 2.0);
    let root = conditioned(rng, n, n, condition) * units(rng, n, 1, 6);
    symmetric(&root.dot(root.t()))
}

pub fn symmetric(a: &Array2<f64>) -> Array2<f64> {
    Array::from_shape_fn(a.raw_dim(), |(i, j)| a[[i.max(j), i.min(j)]])
}

pub fn epsilon<T: Float>() -> f64 {
    T::epsilon().to_f64().unwrap()
}

/// `a` rounded to `T`, with the shape type `S`.
pub fn narrow<T: Float, S: Shape>(a: &Array2<f64>) -> Array<T, S> {
    let mut elements = a.iter();
    Array::from_shape_simple_fn(S::from_lens(a.shape()).unwrap(), || {
        T::from(*elements.next().unwrap()).unwrap()
    })
}

/// A matrix, or a vector as a column, in `f64`.
pub fn wide<T: Float, D: Data<Elem = T>>(a: &ArrayBase<T, D>) -> Array2<f64> {
    let lens = (a.shape()[0], a.shape().get(1).copied().unwrap_or(1));
    Array::from_shape_vec(lens, a.iter().map(|x| x.to_f64().unwrap()).collect()).unwrap()
}
