//! The solvers and decompositions that are measured, and their inputs.

use crate::{BATCH, Entry, Library, value};

/// The decompositions compute all their factors, and are compared by what has no arbitrary sign.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Solver {
    Inv,
    /// For a right side of ones.
    Solve,
    Det,
    /// Compared by the diagonal of the factor.
    Cholesky,
    /// Compared by the magnitudes on the diagonal of `r`.
    Qr,
    Svd,
    Eigh,
    /// For a right side of ones, with four times as many rows as columns.
    Lstsq,
}

impl Solver {
    pub const ALL: [Self; 8] =
        [Self::Inv, Self::Solve, Self::Det, Self::Cholesky, Self::Qr, Self::Svd, Self::Eigh, Self::Lstsq];

    pub fn rows(self, n: usize) -> usize {
        if self == Self::Lstsq { 4 * n } else { n }
    }

    /// An element of matrix number `item`, of `n` columns. It is well conditioned, so that all results agree:
    /// noise around the identity if it must be symmetric, and otherwise around a rotation of the identity's rows,
    /// so that rows must be swapped.
    pub fn element(self, item: usize, n: usize, row: usize, column: usize) -> f32 {
        let (i, j, turn) = match self {
            Self::Cholesky | Self::Eigh => (row.max(column), row.min(column), 0),
            _ => (row, column, item + n / 3),
        };
        let noise = (value(item as u64, i * n + j) - 1.0) / (self.rows(n) as f32).sqrt();
        noise + f32::from((i + turn) % self.rows(n) == j)
    }
}

impl Entry {
    /// Applies `run` to `BATCH` small matrices, which `make` builds from their numbers.
    pub fn each<A: 'static, R: 'static, F: Into<f64>>(
        library: Library,
        make: impl Fn(usize) -> A,
        run: impl Fn(&A) -> R + 'static,
        read: impl Fn(&R) -> Vec<F>,
    ) -> Self {
        let inputs: Vec<A> = (0..BATCH).map(make).collect();
        let results: Vec<R> = inputs.iter().map(&run).collect();
        let run_all = move |(inputs, results): &mut (Vec<A>, Vec<R>)| {
            inputs.iter().zip(results).for_each(|(input, result)| *result = run(input));
        };
        Self::new(library, (inputs, results), run_all, |state, ()| state.1.iter().flat_map(read).collect())
    }
}
