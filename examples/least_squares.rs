//! Fits a parabola to noisy points. rankwise holds the data, and faer solves for it through views.
//!
//! ```text
//! cargo run --features faer --example least_squares
//! ```

use faer::linalg::solvers::SolveLstsq;
use faer::{ColRef, MatRef};
use rankwise::prelude::*;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let truth = array![1.5, -2.0, 0.5];
    let times = Array::linspace(0.0_f64, 4.0, 200);
    let design = times.mapv(|t| [1.0, t, t * t]).unpack();
    let mut rng = fastrand::Rng::with_seed(1);
    let observed = design.dot(truth).mapv(|exact| exact + 0.1 * (rng.f64() - 0.5));

    let solution = MatRef::from(design.view()).qr().solve_lstsq(ColRef::from(observed.view()));
    let fitted = ArrayView1::from(&solution).into_dimensionality::<Shape![3]>()?;

    let residuals = &observed - design.dot(fitted);
    println!("true coefficients   {truth:.3}");
    println!("fitted coefficients {fitted:.3}");
    println!("standard deviation of the residuals {:.4}", residuals.std(3.0)?);

    // At the least sum of squares, the residuals are orthogonal to every column.
    assert!(design.t().dot(&residuals).iter().all(|product| product.abs() < 1e-9));
    Ok(())
}
