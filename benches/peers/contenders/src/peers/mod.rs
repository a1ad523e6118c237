//! Each library owns its inputs. The column-major ones get the same elements in the same memory order,
//! which to them is the transpose, and solve the transposed problem.

mod by_hand;
mod faer;
mod mdarray;
mod nalgebra;
mod ndarray;
mod solvers;
mod tools;

use super::F;
use crate::{Entry, Row, value};

pub fn entries(row: &Row) -> Vec<Entry> {
    let libraries = [
        ndarray::entries,
        ndarray::statistics,
        mdarray::entries,
        nalgebra::entries,
        faer::entries,
        tools::entries,
        by_hand::entries,
        solvers::entries,
    ];
    libraries.iter().flat_map(|entries| entries(row.op, &row.lengths)).collect()
}

fn element(input: u64, index: usize) -> F {
    F::from(value(input, index))
}

fn elements(input: u64, len: usize) -> Vec<F> {
    (0..len).map(|index| element(input, index)).collect()
}
