//! rankwise's solvers and decompositions.

use contenders::Library::Rankwise;
use contenders::{Entry, Solver};
use rankwise::prelude::*;

use super::F;

pub fn on_the_heap(solver: Solver, n: usize) -> Entry {
    let a = Array::from_shape_fn((solver.rows(n), n), |(i, j)| F::from(solver.element(0, n, i, j)));
    let b = Array1::ones(solver.rows(n));
    match solver {
        Solver::Inv => Entry::new(Rankwise, a, |a| a.inv().unwrap(), |_, x| x.to_vec()),
        Solver::Solve => Entry::new(Rankwise, a, move |a| a.solve(&b).unwrap(), |_, x| x.to_vec()),
        Solver::Det => Entry::scalar(Rankwise, a, |a| a.det().unwrap()),
        Solver::Cholesky => Entry::new(Rankwise, a, |a| a.cholesky().unwrap(), |_, c| c.l().diag().to_vec()),
        Solver::Qr => Entry::new(Rankwise, a, |a| a.qr().unwrap(), |_, (_, r)| r.diag().to_vec()),
        Solver::Svd => Entry::new(Rankwise, a, |a| a.svd().unwrap(), |_, (_, s, _)| s.to_vec()),
        Solver::Eigh => Entry::new(Rankwise, a, |a| a.eigh().unwrap(), |_, (values, _)| values.to_vec()),
        Solver::Lstsq => Entry::new(Rankwise, a, move |a| a.lstsq(&b).unwrap(), |_, x| x.to_vec()),
    }
}

pub fn inline(solver: Solver, n: usize) -> Entry {
    [of_side::<2>, of_side::<3>, of_side::<4>, of_side::<5>, of_side::<6>, of_side::<7>, of_side::<8>][n - 2](
        solver,
    )
}

fn of_side<const N: usize>(solver: Solver) -> Entry {
    let make = |item| {
        Array::from_shape_fn(shape![const N, const N], |(i, j)| F::from(solver.element(item, N, i, j)))
    };
    let b = std::hint::black_box(Array::ones(shape![const N]));
    match solver {
        Solver::Inv => Entry::each(Rankwise, make, |a| a.inv().unwrap(), |x| x.to_vec()),
        Solver::Solve => Entry::each(Rankwise, make, move |a| a.solve(b).unwrap(), |x| x.to_vec()),
        Solver::Det => Entry::each(Rankwise, make, |a| a.det().unwrap(), |&x| vec![x]),
        _ => Entry::each(Rankwise, make, |a| a.cholesky().unwrap().l(), |l| l.to_vec()),
    }
}
