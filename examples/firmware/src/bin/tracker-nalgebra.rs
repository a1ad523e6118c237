//! The tracker written with nalgebra, for the size table.
#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;
use firmware::{DRIFT, check, expected};
use nalgebra::{ArrayStorage, SMatrix, SVector};

firmware::program!(run);

type Vector<const N: usize> = SVector<f32, N>;
type Matrix<const M: usize, const N: usize> = SMatrix<f32, M, N>;

struct Filter<const N: usize> {
    state: Vector<N>,
    error: Matrix<N, N>,
}

type Linearised<const M: usize, const N: usize> = (Vector<M>, Matrix<M, N>);

impl<const N: usize> Filter<N> {
    fn predict(&mut self, motion: impl Fn(&Vector<N>) -> Linearised<N, N>, drift: &Matrix<N, N>) {
        let (state, slope) = motion(&self.state);
        *self = Self { state, error: slope * self.error * slope.transpose() + drift };
    }

    fn update<const M: usize>(
        &mut self,
        sensor: impl Fn(&Vector<N>) -> Linearised<M, N>,
        measured: &Vector<M>,
        noise: &Matrix<M, M>,
    ) -> Option<()> {
        let (predicted, slope) = sensor(&self.state);
        let spread = slope * self.error;
        let gain = (spread * slope.transpose() + noise).cholesky()?.solve(&spread).transpose();
        self.state += gain * (measured - predicted);
        self.error -= gain * spread;
        Some(())
    }
}

const fn by_columns<const M: usize, const N: usize>(columns: [[f32; M]; N]) -> Matrix<M, N> {
    Matrix::from_array_storage(ArrayStorage(columns))
}

fn steady(state: &Vector<4>) -> Linearised<4, 4> {
    let step =
        by_columns([[1.0, 0.0, 0.0, 0.0], [0.0, 1.0, 0.0, 0.0], [1.0, 0.0, 1.0, 0.0], [0.0, 1.0, 0.0, 1.0]]);
    (step * state, step)
}

fn radar(state: &Vector<4>) -> Linearised<3, 4> {
    let r = libm::sqrtf(state[0] * state[0] + state[1] * state[1]);
    let (c, s) = (state[0] / r, state[1] / r);
    (
        [r, c, s].into(),
        by_columns([[c, s * s / r, -c * s / r], [s, -c * s / r, c * c / r], [0.0; 3], [0.0; 3]]),
    )
}

fn speedometer(state: &Vector<4>) -> Linearised<1, 4> {
    let speed = libm::sqrtf(state[2] * state[2] + state[3] * state[3]);
    ([speed].into(), by_columns([[0.0], [0.0], [state[2] / speed], [state[3] / speed]]))
}

fn run() -> Option<()> {
    let mut filter = Filter { state: [9.0, 6.0, 0.0, 0.0].into(), error: Matrix::identity() };
    let noise = by_columns([[1e-2, 0.0, 0.0], [0.0, 1e-4, 0.0], [0.0, 0.0, 1e-4]]);
    for &echo in black_box(&expected::ECHOES).as_chunks::<3>().0 {
        filter.predict(steady, &(Matrix::identity() * DRIFT));
        filter.update(radar, &echo.into(), &noise)?;
    }
    filter.update(speedometer, &[1.0].into(), &by_columns([[1e-2]]))?;
    check(c"track", filter.state.as_slice(), &expected::TRACK);
    Some(())
}
