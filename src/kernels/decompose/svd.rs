//! The thin singular value decomposition. Reflections from both sides make the matrix bidiagonal, and shifted
//! QR sweeps make that diagonal (Golub and Kahan, 1965).
#![forbid(unsafe_code)]

use super::block::BlockMut;
use super::householder::{accumulate, make_reflector, reduce, reflect_across};
use super::range::{Tiny, moderate, restore};
use super::rotation::{MOST_SWEEPS, Rotation, block_start, shift, sort};
use super::vectors::{largest, multiply};
use super::{LinalgErrorKind, Outcome};
use num_traits::Float;

/// Replaces a matrix with `m` rows, and no more columns, by `u`. `vt` is row-major and comes as zeros. `work`
/// holds one row.
pub(crate) fn decompose<T: Float, const HEAP: bool>(
    a: &mut [T],
    m: usize,
    values: &mut [T],
    vt: &mut [T],
    work: &mut [T],
) -> Outcome {
    let (n, steps) = (values.len(), moderate(a, Tiny::Lose)?);
    let is_done: bool = by_faer!(HEAP, svd(a, m, values, vt));
    if !is_done && n > 0 {
        let (u, v) = (BlockMut::new(a, n, m), BlockMut::new(vt, n, n));
        let mut factors = Bidiagonal { u, diagonal: values, links: work, v };
        factors.bidiagonalise();
        factors.diagonalise()?;
        factors.put_in_order();
    }
    restore(values, -steps)
}

/// A matrix as `u · b · vᵀ`, where `b` has a `diagonal` and `links` above it. The rows of `u` and `v` here are
/// their columns.
struct Bidiagonal<'a, T> {
    u: BlockMut<'a, T>,
    diagonal: &'a mut [T],
    links: &'a mut [T],
    v: BlockMut<'a, T>,
}

impl<T: Float> Bidiagonal<'_, T> {
    /// Starts with the matrix in `u`.
    fn bidiagonalise(&mut self) {
        let (n, m) = (self.u.rows(), self.u.columns());
        for k in 0..n {
            self.diagonal[k] = reduce(&mut self.u, k);
            self.links[k] = T::zero();
            if k + 1 < n {
                let reflector = &mut self.v.row(k + 1)[k + 1..];
                reflector
                    .iter_mut()
                    .zip(k + 1..)
                    .for_each(|(element, column)| *element = self.u.row(column)[k]);
                self.links[k] = make_reflector(reflector);
                reflect_across(reflector, self.u.part(0..n, k + 1..m), k + 1, k + 2..n);
            }
        }
        accumulate(self.u.reborrow());
        accumulate(self.v.reborrow());
    }

    fn diagonalise(&mut self) -> Outcome {
        let floor = largest(self.diagonal).max(largest(self.links)) * T::epsilon() * T::epsilon();
        let (mut last, mut sweeps) = (self.diagonal.len() - 1, MOST_SWEEPS * self.diagonal.len());
        while last > 0 {
            let first = block_start(self.diagonal, self.links, last, floor);
            if first == last {
                last -= 1;
                continue;
            }
            sweeps = sweeps.checked_sub(1).ok_or(LinalgErrorKind::NoConvergence)?;
            let size = largest(&self.diagonal[first..=last]).max(largest(&self.links[first..last]));
            // A sweep cannot pass a zero on the diagonal.
            match (first..=last).rfind(|&k| self.diagonal[k].abs() <= size * T::epsilon()) {
                Some(k) if k == last => self.clear_column(first, last),
                Some(k) => self.clear_row(k, last),
                None => self.sweep(first, last, size),
            }
        }
        Ok(())
    }

    /// Drops the diagonal element of `row`, and rotates its link into the rows below.
    fn clear_row(&mut self, row: usize, last: usize) {
        let mut stray = self.links[row];
        (self.diagonal[row], self.links[row]) = (T::zero(), T::zero());
        for k in row + 1..=last {
            let rotation;
            (rotation, self.diagonal[k]) = Rotation::onto_axis(self.diagonal[k], stray);
            (self.links[k], stray) = rotation.of(self.links[k], T::zero());
            rotation.turn(&mut self.u, k, row);
        }
    }

    /// Drops the diagonal element of the column `last`, and rotates its link into the columns before it.
    fn clear_column(&mut self, first: usize, last: usize) {
        let mut stray = self.links[last - 1];
        (self.diagonal[last], self.links[last - 1]) = (T::zero(), T::zero());
        for k in (first..last).rev() {
            let rotation;
            (rotation, self.diagonal[k]) = Rotation::onto_axis(self.diagonal[k], stray);
            if k > first {
                (self.links[k - 1], stray) = rotation.of(self.links[k - 1], T::zero());
            }
            rotation.turn(&mut self.v, k, last);
        }
    }

    /// One QR step on `bᵀ · b`, made on `b` itself. `size` is the block's largest magnitude.
    fn sweep(&mut self, first: usize, last: usize, size: T) {
        let Self { u, diagonal, links, v } = self;
        let above = if last - 1 > first { links[last - 2] / size } else { T::zero() };
        let [before, link, corner] = [diagonal[last - 1], links[last - 1], diagonal[last]].map(|x| x / size);
        let shift = shift(before * before + above * above, before * link, corner * corner + link * link);
        let top = diagonal[first] / size;
        let (mut x, mut bulge) = (top * top - shift, top * (links[first] / size));
        for k in first..last {
            let (right, length) = Rotation::onto_axis(x, bulge);
            if k > first {
                links[k - 1] = length;
            }
            let (own, link) = right.of(diagonal[k], links[k]);
            let (below, next) = right.of(T::zero(), diagonal[k + 1]);
            let left;
            (left, diagonal[k]) = Rotation::onto_axis(own, below);
            (x, diagonal[k + 1]) = left.of(link, next);
            (bulge, links[k + 1]) = left.of(T::zero(), links[k + 1]);
            right.turn(v, k, k + 1);
            left.turn(u, k, k + 1);
        }
        links[last - 1] = x;
    }

    fn put_in_order(&mut self) {
        for (k, value) in self.diagonal.iter_mut().enumerate() {
            if *value < T::zero() {
                multiply(self.v.row(k), -T::one());
            }
            *value = value.abs();
        }
        sort(self.diagonal, T::gt, |first, second| {
            self.u.swap_rows(first, second);
            self.v.swap_rows(first, second);
        });
    }
}
