//! Fits a parabola to noisy points.
//!
//! ```text
//! cargo run --example least_squares
//! ```

use rankwise::prelude::*;

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let truth = array![1.5, -2.0, 0.5];
    let times = Array::linspace(0.0_f64, 4.0, 200);
    let design = times.mapv(|t| [1.0, t, t * t]).unpack();
    let mut rng = fastrand::Rng::with_seed(1);
    let observed = design.dot(truth).mapv(|exact| exact + 0.1 * (rng.f64() - 0.5));

    let fitted: Array<f64, Shape![3]> = design.lstsq(&observed)?;

    let residuals = &observed - design.dot(fitted);
    println!("true coefficients   {truth:.3}");
    println!("fitted coefficients {fitted:.3}");
    println!("standard deviation of the residuals {:.4}", residuals.std(3.0)?);

    // At the least sum of squares, the residuals are orthogonal to every column.
    assert!(design.t().dot(&residuals).iter().all(|product| product.abs() < 1e-9));
    Ok(())
}
