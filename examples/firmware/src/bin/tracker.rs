//! An extended Kalman filter for any number of states and measurements. Here it tracks a position and a velocity
//! in the plane, from a radar's range and direction and from one reading of the speed.
#![cfg_attr(target_os = "none", no_std, no_main)]

use core::hint::black_box;
use firmware::{DRIFT, check, expected};
use rankwise::prelude::*;

firmware::program!(run);

type Vector<const N: usize> = rankwise::Vector<f32, N>;
type Matrix<const M: usize, const N: usize> = rankwise::Matrix<f32, M, N>;

struct Filter<const N: usize> {
    state: Vector<N>,
    error: Matrix<N, N>,
}

/// A function's value at the state, and its Jacobian there.
type Linearised<const M: usize, const N: usize> = (Vector<M>, Matrix<M, N>);

impl<const N: usize> Filter<N> {
    fn predict(&mut self, motion: impl Fn(&Vector<N>) -> Linearised<N, N>, drift: &Matrix<N, N>) {
        let (state, slope) = motion(&self.state);
        *self = Self { state, error: slope.dot(self.error).dot(slope.t()) + drift };
    }

    fn update<const M: usize>(
        &mut self,
        sensor: impl Fn(&Vector<N>) -> Linearised<M, N>,
        measured: &Vector<M>,
        noise: &Matrix<M, M>,
    ) -> Option<()> {
        let (predicted, slope) = sensor(&self.state);
        let spread = slope.dot(self.error);
        let weights = (spread.dot(slope.t()) + noise).cholesky().ok()?.solve(spread).ok()?;
        self.state += (measured - predicted).dot(weights);
        self.error -= weights.t().dot(spread);
        Some(())
    }
}

fn steady(state: &Vector<4>) -> Linearised<4, 4> {
    let step = array![[1.0, 0.0, 1.0, 0.0], [0.0, 1.0, 0.0, 1.0], [0.0, 0.0, 1.0, 0.0], [0.0, 0.0, 0.0, 1.0]];
    (step.dot(state), step)
}

fn radar(state: &Vector<4>) -> Linearised<3, 4> {
    let r = libm::sqrtf(state[0] * state[0] + state[1] * state[1]);
    let (c, s) = (state[0] / r, state[1] / r);
    (
        array![r, c, s],
        array![[c, s, 0.0, 0.0], [s * s / r, -c * s / r, 0.0, 0.0], [-c * s / r, c * c / r, 0.0, 0.0]],
    )
}

fn speedometer(state: &Vector<4>) -> Linearised<1, 4> {
    let speed = libm::sqrtf(state[2] * state[2] + state[3] * state[3]);
    (array![speed], array![[0.0, 0.0, state[2] / speed, state[3] / speed]])
}

fn run() -> Option<()> {
    let mut filter = Filter { state: array![9.0, 6.0, 0.0, 0.0], error: Matrix::EYE };
    let noise = array![[1e-2, 0.0, 0.0], [0.0, 1e-4, 0.0], [0.0, 0.0, 1e-4]];
    for &[r, c, s] in black_box(&expected::ECHOES).as_chunks().0 {
        filter.predict(steady, &(Matrix::<4, 4>::EYE * DRIFT));
        filter.update(radar, &array![r, c, s], &noise)?;
    }
    filter.update(speedometer, &array![1.0], &array![[1e-2]])?;
    check(c"track", filter.state.as_slice()?, &expected::TRACK);
    Some(())
}
