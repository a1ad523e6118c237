//! nalgebra's and faer's solvers. Each gets the row's matrix itself, in its own layout.

use faer::linalg::solvers::{DenseSolveCore, Solve, SolveLstsq};
use faer::{Col, Mat, Side};
use nalgebra::{DMatrix, DVector, SMatrix, SVector};

use super::F;
use crate::Library::{Faer, Nalgebra};
use crate::{Entry, Op, Solver};

pub fn entries(op: Op, lengths: &[usize]) -> Vec<Entry> {
    match (op, lengths) {
        (Op::Linalg(solver), &[n]) => vec![by_nalgebra(solver, n), by_faer(solver, n)],
        (Op::InlineLinalg(solver), &[n, _]) => vec![inline(solver, n)],
        _ => vec![],
    }
}

fn list<'a>(values: impl IntoIterator<Item = &'a F>) -> Vec<F> {
    values.into_iter().copied().collect()
}

fn by_nalgebra(solver: Solver, n: usize) -> Entry {
    let a = DMatrix::from_fn(solver.rows(n), n, |i, j| F::from(solver.element(0, n, i, j)));
    let b = DVector::repeat(solver.rows(n), 1.0);
    match solver {
        Solver::Inv => {
            Entry::new(Nalgebra, a, |a| a.clone().try_inverse().unwrap(), |_, x| list(&x.transpose()))
        }
        Solver::Solve => Entry::new(Nalgebra, a, move |a| a.clone().lu().solve(&b).unwrap(), |_, x| list(&x)),
        Solver::Det => Entry::scalar(Nalgebra, a, |a| a.determinant()),
        Solver::Cholesky => {
            Entry::new(Nalgebra, a, |a| a.clone().cholesky().unwrap(), |_, c| list(&c.l().diagonal()))
        }
        Solver::Qr => {
            Entry::new(Nalgebra, a, |a| a.clone().qr().unpack(), |_, (_, r)| list(&r.diagonal().abs()))
        }
        Solver::Svd => {
            Entry::new(Nalgebra, a, |a| a.clone().svd(true, true), |_, svd| list(&svd.singular_values))
        }
        Solver::Eigh => Entry::new(
            Nalgebra,
            a,
            |a| a.clone().symmetric_eigen(),
            |_, mut eigen| {
                eigen.eigenvalues.as_mut_slice().sort_by(F::total_cmp);
                list(&eigen.eigenvalues)
            },
        ),
        // Plain QR, which does not look for the rank.
        Solver::Lstsq => {
            let run = move |a: &mut DMatrix<F>| {
                let (qr, mut b) = (a.clone().qr(), b.clone());
                qr.q_tr_mul(&mut b);
                qr.r().solve_upper_triangular(&b.rows(0, n)).unwrap()
            };
            Entry::new(Nalgebra, a, run, |_, x| list(&x))
        }
    }
}

fn by_faer(solver: Solver, n: usize) -> Entry {
    let a = Mat::from_fn(solver.rows(n), n, |i, j| F::from(solver.element(0, n, i, j)));
    let b = Col::<F>::ones(solver.rows(n));
    let diagonal = |a: faer::MatRef<F>| (0..n).map(|k| a[(k, k)].abs()).collect();
    match solver {
        Solver::Inv => {
            let read = |_: &_, x: Mat<F>| x.row_iter().flat_map(|row| list(row.iter())).collect();
            Entry::new(Faer, a, |a| a.partial_piv_lu().inverse(), read)
        }
        Solver::Solve => Entry::new(Faer, a, move |a| a.partial_piv_lu().solve(&b), |_, x| list(x.iter())),
        Solver::Det => Entry::scalar(Faer, a, |a| a.determinant()),
        Solver::Cholesky => Entry::new(Faer, a, |a| a.llt(Side::Lower).unwrap(), |_, c| diagonal(c.L())),
        Solver::Qr => {
            let run = |a: &mut Mat<F>| {
                let qr = a.qr();
                (qr.compute_thin_Q(), qr)
            };
            Entry::new(Faer, a, run, |_, (_, qr)| diagonal(qr.thin_R()))
        }
        Solver::Svd => {
            Entry::new(Faer, a, |a| a.thin_svd().unwrap(), |_, svd| list(svd.S().column_vector().iter()))
        }
        Solver::Eigh => {
            let run = |a: &mut Mat<F>| a.self_adjoint_eigen(Side::Lower).unwrap();
            Entry::new(Faer, a, run, |_, eigen| list(eigen.S().column_vector().iter()))
        }
        // With column swaps, as rankwise.
        Solver::Lstsq => Entry::new(Faer, a, move |a| a.col_piv_qr().solve_lstsq(&b), |_, x| list(x.iter())),
    }
}

fn inline(solver: Solver, n: usize) -> Entry {
    macro_rules! sides {
        ($($n:literal)*) => {
            match n {
                $($n => {
                    let make = |item| SMatrix::<F, $n, $n>::from_fn(|i, j| solver.element(item, n, i, j).into());
                    let b = std::hint::black_box(SVector::<F, $n>::repeat(1.0));
                    let rows = |x: &SMatrix<F, $n, $n>| list(&x.transpose());
                    match solver {
                        Solver::Inv => Entry::each(Nalgebra, make, |a| a.try_inverse().unwrap(), rows),
                        Solver::Solve => Entry::each(Nalgebra, make, move |a| a.lu().solve(&b).unwrap(), |x| list(x)),
                        Solver::Det => Entry::each(Nalgebra, make, |a| a.determinant(), |&x| vec![x]),
                        _ => Entry::each(Nalgebra, make, |a| a.cholesky().unwrap().unpack(), rows),
                    }
                })*
                _ => panic!("there is no inline row of side {n}"),
            }
        };
    }
    sides!(2 3 4 5 6 7 8)
}
