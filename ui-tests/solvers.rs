//! Matrices that cannot be square, and right sides that cannot fit.
#![allow(unused)]

mod fixtures;
use fixtures::*;
use rankwise::linalg::LinalgError;
use rankwise::prelude::*;

fn main() {}

axis_names! { Sample, Feature }

fn not_square(a: Wide) -> Result<f64, LinalgError> {
    Ok(a.inv()?.dot(&a).sum())
    //^ this method needs a square matrix, and `Rank<2, Fixed<2>, Fixed<3>>` cannot be one
}

fn not_a_matrix(x: Three, stack: Cube) {
    x.det().unwrap().abs();
    //^ this method needs a square matrix, and `Rank<1, Fixed<3>>` cannot be one
    stack.cholesky().unwrap().l();
    //^ this method needs a square matrix, and `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` cannot be one
    let (q, r) = x.qr().unwrap();
    //^ cannot decompose `Rank<1, Fixed<3>>`: it is not a matrix
    stack.pinv();
    //^ cannot decompose `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>`: it is not a matrix
}

fn different_names(table: Array<f64, Shape![dyn Sample, dyn Feature]>) {
    let (values, vectors) = table.eigh().unwrap();
    //^ this method needs a square matrix, and `Rank<2, Tagged<Sample>, Tagged<Feature>>` cannot be one
    table.lstsq(table.row(0));
    //^ cannot fit a matrix of shape `Rank<2, Tagged<Sample>, Tagged<Feature>>` to a right side of shape `Rank<1, Tagged<Feature>>`
}

fn generic<const M: usize, const N: usize>(a: Array<f64, Shape![M, N]>) {
    a.lu();
    //^ this method needs a square matrix, and `Rank<2, Fixed<M>, Fixed<N>>` cannot be one
}

fn right_sides(a: Square, wide: Wide, points: Points, b: Two) -> Result<(), LinalgError> {
    let x = a.solve(&b)?.sum();
    //^ cannot solve a matrix of shape `Rank<2, Fixed<3>, Fixed<3>>` for a right side of shape `Rank<1, Fixed<2>>`
    wide.solve(&b)?;
    //^ cannot solve a matrix of shape `Rank<2, Fixed<2>, Fixed<3>>` for a right side of shape `Rank<1, Fixed<2>>`
    points.solve(&wide)?;
    //^ cannot solve a matrix of shape `Rank<2, Dyn, Fixed<3>>` for a right side of shape `Rank<2, Fixed<2>, Fixed<3>>`
    a.lu()?.solve(&[1.0; 4])?;
    //^ cannot solve a matrix of shape `Rank<2, Fixed<3>, Fixed<3>>` for a right side of shape `Rank<1, Fixed<4>>`
    a.cholesky()?.solve(&wide)?;
    //^ cannot solve a matrix of shape `Rank<2, Fixed<3>, Fixed<3>>` for a right side of shape `Rank<2, Fixed<2>, Fixed<3>>`
    wide.lstsq(&a)?;
    //^ cannot fit a matrix of shape `Rank<2, Fixed<2>, Fixed<3>>` to a right side of shape `Rank<2, Fixed<3>, Fixed<3>>`
    Ok(())
}

fn stacks(cube: Cube, stack: Array<f64, Shape![5, 3, 3]>, b: Wide) {
    cube.inv_each();
    //^ this method needs a stack of square matrices, and `Rank<3, Fixed<2>, Fixed<3>, Fixed<4>>` cannot be one
    stack.solve_each(&b);
    //^ cannot solve a stack of shape `Rank<3, Fixed<5>, Fixed<3>, Fixed<3>>` for right sides of shape `Rank<2, Fixed<2>, Fixed<3>>`
}
