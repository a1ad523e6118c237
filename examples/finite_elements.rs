//! Strain, stress and stored energy in a bar of eight-node cubes under tension.
//!
//! The mesh code sees one 3×3 tensor for each element and quadrature point, `[_, 8, 3, 3]`. The material law
//! does not care about elements, so it gets the same memory with the two outer axes merged, `[_, 3, 3]`.

use rankwise::prelude::*;

type Tensor = Array<f64, Shape![3, 3]>;

/// Young's modulus in pascals, and Poisson's ratio, for steel.
const YOUNG: f64 = 200e9;
const POISSON: f64 = 0.3;
/// The side of each cube, in metres.
const SIDE: f64 = 0.01;

/// Coordinate `axis` of a corner of the reference cube: -1 or 1.
fn corner(number: usize, axis: usize) -> f64 {
    if (number >> axis) & 1 == 1 { 1.0 } else { -1.0 }
}

/// The gradient of each node's shape function at each Gauss point: `[point, node, axis]`.
fn shape_gradients() -> Array<f64, Shape![8, 8, 3]> {
    Array::from_shape_fn(shape![8, 8, 3], |(point, node, axis)| {
        let factor = |other| 1.0 + corner(node, other) * corner(point, other) / 3.0_f64.sqrt();
        corner(node, axis) * factor((axis + 1) % 3) * factor((axis + 2) % 3) / (4.0 * SIDE)
    })
}

/// Hooke's law at any number of points.
fn stresses(strains: ArrayView<'_, f64, Shape![_, 3, 3]>) -> Array<f64, Shape![_, 3, 3]> {
    let shear = YOUNG / (2.0 * (1.0 + POISSON));
    let lame = 2.0 * shear * POISSON / (1.0 - 2.0 * POISSON);
    let mut stresses = Array::zeros(strains.raw_dim());
    Zip::from(stresses.outer_iter_mut()).and(strains.outer_iter()).for_each(|mut stress, strain| {
        stress.assign(2.0 * shear * strain + lame * strain.trace() * Tensor::eye(shape![3]));
    });
    stresses
}

fn main() {
    let (elements, stretch) = (50, 1e-3);
    // The bar gets longer along x and thinner across: `[element, node, axis]`.
    let displacements = Array::from_shape_fn(shape![elements, 8, 3], |(element, node, axis)| {
        let position = SIDE * (corner(node, axis) / 2.0 + if axis == 0 { element as f64 } else { 0.0 });
        position * stretch * if axis == 0 { 1.0 } else { -POISSON }
    });

    let gradients = shape_gradients();
    let mut strains = Array::zeros(shape![elements, 8, 3, 3]);
    Zip::from(strains.outer_iter_mut()).and(displacements.outer_iter()).for_each(|mut points, nodes| {
        Zip::from(points.outer_iter_mut()).and(gradients.outer_iter()).for_each(|mut strain, gradient| {
            let derivative: Tensor = nodes.t().dot(gradient);
            strain.assign((derivative + derivative.t()) / 2.0);
        });
    });

    let per_point = strains.reshape::<Shape![_, 3, 3]>();
    assert!(per_point.is_view());
    let stresses = stresses(per_point.view());
    let volume_per_point = SIDE.powi(3) / 8.0;
    let energy = (&stresses * &per_point).sum() / 2.0 * volume_per_point;

    println!("stress at the first of {} points, in MPa:", per_point.len_of(Ax::<0>));
    println!("{:7.1}", &stresses.index_axis(Ax::<0>, 0) / 1e6);
    let exact = YOUNG * stretch * stretch / 2.0 * SIDE.powi(3) * elements as f64;
    println!("stored energy: {energy:.6} J; by the formula for a bar: {exact:.6} J");
    assert!((energy - exact).abs() < 1e-9 * exact);
}
