//! The firmware written with nalgebra, for the size table. Its matrices are column-major, so each sample is
//! a column.
#![cfg_attr(target_os = "none", no_std, no_main)]

use firmware::{DRIFT, G_PER_COUNT, IDENTITY, NOISE, SAMPLES, STEP, check, expected};
use nalgebra::{ArrayStorage, SMatrix, SMatrixView, SVector};

firmware::program!(run);

fn run() -> Option<()> {
    let counts: &[i16; 3 * SAMPLES] = bytemuck::try_cast_ref(firmware::window()).ok()?;
    let g = SMatrixView::<i16, 3, SAMPLES>::from_slice(counts).map(|count| f32::from(count) * G_PER_COUNT);

    if !cfg!(feature = "filter-only") {
        statistics(&g);
    }

    let identity = Matrix::from_data(ArrayStorage(IDENTITY));
    let mut filter = Kalman { state: Vector::zeros(), error: identity };
    for sample in 0..SAMPLES {
        filter.predict(&Matrix::from_data(ArrayStorage(STEP)).transpose(), &(identity * DRIFT));
        for axis in 0..2 {
            filter.update(&Vector::from(IDENTITY[axis]), g[(axis, sample)], NOISE[axis]);
        }
    }
    check(c"state", filter.state.as_slice(), &expected::STATE);
    Some(())
}

fn statistics(g: &SMatrix<f32, 3, SAMPLES>) {
    let (mean, freedom) = (g.column_mean(), (SAMPLES - 1) as f32);
    check(c"mean", mean.as_slice(), &expected::MEAN);
    let std = (g.column_variance() * (SAMPLES as f32 / freedom)).map(libm::sqrtf);
    check(c"std", std.as_slice(), &expected::STD);
    check(c"min", Vector::<3>::from_fn(|axis, _| g.row(axis).min()).as_slice(), &expected::MIN);
    check(c"max", Vector::<3>::from_fn(|axis, _| g.row(axis).max()).as_slice(), &expected::MAX);
    let centred = g.map_with_location(|axis, _, value| value - mean[axis]);
    let covariance = centred * centred.transpose() / freedom;
    check(c"covariance", covariance.as_slice(), &expected::COVARIANCE);
}

type Vector<const N: usize> = SVector<f32, N>;
type Matrix<const N: usize> = SMatrix<f32, N, N>;

struct Kalman<const N: usize> {
    state: Vector<N>,
    error: Matrix<N>,
}

impl<const N: usize> Kalman<N> {
    fn predict(&mut self, step: &Matrix<N>, drift: &Matrix<N>) {
        self.state = step * self.state;
        self.error = step * self.error * step.transpose() + drift;
    }

    fn update(&mut self, observe: &Vector<N>, measured: f32, variance: f32) {
        let spread = self.error * observe;
        let gain = spread / (observe.dot(&spread) + variance);
        self.state += gain * (measured - observe.dot(&self.state));
        self.error -= gain * spread.transpose();
    }
}
