//! Eigenvalues and eigenvectors of a symmetric matrix. Reflections make it tridiagonal, and shifted QR sweeps
//! make that diagonal.
#![forbid(unsafe_code)]

use super::block::{BlockMut, dot};
use super::householder::{accumulate, make_reflector};
use super::range::{Tiny, moderate, restore};
use super::rotation::{MOST_SWEEPS, Rotation, block_start, shift, sort};
use super::vectors::{largest, multiply, subtract_multiple};
use super::{LinalgErrorKind, Outcome};
use num_traits::Float;

/// Replaces a matrix, given by its lower triangle, by its eigenvectors. `work` holds one column.
pub(crate) fn decompose<T: Float, const HEAP: bool>(
    a: &mut [T],
    values: &mut [T],
    work: &mut [T],
) -> Outcome {
    let n = values.len();
    // What is above the diagonal must be finite, but must not decide the scale.
    restore(a, 0).map_err(|_| LinalgErrorKind::NotFinite)?;
    (0..n).for_each(|column| a[column * n..][..column].fill(T::zero()));
    let steps = moderate(a, Tiny::Lose)?;
    let is_done: bool = by_faer!(HEAP, eigen(a, values));
    if !is_done && n > 0 {
        let mut vectors = BlockMut::new(a, n, n);
        tridiagonalise(vectors.reborrow(), values, work);
        diagonalise(values, work, &mut vectors)?;
        sort(values, T::lt, |first, second| vectors.swap_rows(first, second));
    }
    restore(values, -steps)
}

/// Leaves in `columns` the basis in which the matrix has this `diagonal`, and these `links` beside it.
fn tridiagonalise<T: Float>(mut columns: BlockMut<'_, T>, diagonal: &mut [T], links: &mut [T]) {
    let n = diagonal.len();
    for k in 0..n - 1 {
        let (mut done, rest) = columns.reborrow().split_rows(k + 1);
        diagonal[k] = done.row(k)[k];
        let reflector = &mut done.row(k)[k + 1..];
        links[k] = make_reflector(reflector);
        reflect_both_sides(reflector, rest.split_columns(k + 1).1, &mut diagonal[k + 1..]);
    }
    (diagonal[n - 1], links[n - 1]) = (columns.row(n - 1)[n - 1], T::zero());
    // Each reflector moves to the column whose diagonal it starts at, and the first reflects nothing.
    for k in (1..n).rev() {
        let (source, target) = columns.two_rows(k - 1, k);
        target[k..].copy_from_slice(&source[k..]);
    }
    columns.row(0).fill(T::zero());
    accumulate(columns);
}

/// Replaces the lower triangle of `a` by that of `h · a · h`, which is `a − v · wᵀ − w · vᵀ`.
fn reflect_both_sides<T: Float>(reflector: &mut [T], mut a: BlockMut<'_, T>, w: &mut [T]) {
    let tau = core::mem::replace(&mut reflector[0], T::one());
    let v = &*reflector;
    w.fill(T::zero());
    for k in 0..v.len() {
        let column = a.row(k);
        w[k] = w[k] + dot(&column[k..], &v[k..]);
        subtract_multiple(&mut w[k + 1..], -v[k], &column[k + 1..]);
    }
    multiply(w, tau);
    subtract_multiple(w, tau * dot(w, v) / (T::one() + T::one()), v);
    for k in 0..v.len() {
        let column = &mut a.row(k)[k..];
        subtract_multiple(column, w[k], &v[k..]);
        subtract_multiple(column, v[k], &w[k..]);
    }
    reflector[0] = tau;
}

fn diagonalise<T: Float>(diagonal: &mut [T], links: &mut [T], vectors: &mut BlockMut<'_, T>) -> Outcome {
    // Smaller links could underflow in a sweep, which would then never reach the end of its block.
    let floor = largest(diagonal).max(largest(links)) * T::epsilon() * T::epsilon();
    let (mut last, mut sweeps) = (diagonal.len() - 1, MOST_SWEEPS * diagonal.len());
    while last > 0 {
        let first = block_start(diagonal, links, last, floor);
        if first == last {
            last -= 1;
            continue;
        }
        sweeps = sweeps.checked_sub(1).ok_or(LinalgErrorKind::NoConvergence)?;
        let mut x = diagonal[first] - shift(diagonal[last - 1], links[last - 1], diagonal[last]);
        let mut bulge = links[first];
        for k in first..last {
            let (rotation @ Rotation { cos, sin }, length) = Rotation::onto_axis(x, bulge);
            if k > first {
                links[k - 1] = length;
            }
            let change = sin * (diagonal[k + 1] - diagonal[k]) + (cos + cos) * links[k];
            diagonal[k] = diagonal[k] + sin * change;
            diagonal[k + 1] = diagonal[k + 1] - sin * change;
            x = cos * change - links[k];
            (bulge, links[k + 1]) = rotation.of(T::zero(), links[k + 1]);
            rotation.turn(vectors, k, k + 1);
        }
        links[last - 1] = x;
    }
    Ok(())
}
