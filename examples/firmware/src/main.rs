//! Statistics and a Kalman filter over a window of accelerometer samples, with no allocator.
#![cfg_attr(target_os = "none", no_std, no_main)]

use firmware::{DRIFT, G_PER_COUNT, IDENTITY, NOISE, SAMPLES, STEP, check, expected};
use rankwise::prelude::*;

firmware::program!(run);

fn run() -> Option<()> {
    let records = ArrayView::from_shape(shape![const SAMPLES], firmware::window().as_chunks::<6>().0).ok()?;
    let counts = records.try_cast::<[i16; 3]>().ok()?.unpack();
    let g: Array<f32, Shape![SAMPLES, 3]> = counts.mapv(|count| f32::from(count) * G_PER_COUNT);

    if !cfg!(feature = "filter-only") {
        statistics(&g)?;
    }

    let mut filter = Kalman { state: array![0.0, 0.0, 0.0, 0.0], error: Array::from(IDENTITY) };
    for sample in 0..SAMPLES {
        filter.predict(&Array::from(STEP), &(Array::from(IDENTITY) * DRIFT));
        for axis in 0..2 {
            filter.update(&Array::from(IDENTITY[axis]), g[[sample, axis]], NOISE[axis]);
        }
    }
    check(c"state", filter.state.as_slice()?, &expected::STATE);
    Some(())
}

fn statistics(g: &Array<f32, Shape![SAMPLES, 3]>) -> Option<()> {
    check(c"mean", g.mean_axis(Ax::<0>).ok()?.as_slice()?, &expected::MEAN);
    check(c"std", g.std_axis(Ax::<0>, 1.0).ok()?.as_slice()?, &expected::STD);
    check(c"min", g.min_axis(Ax::<0>).ok()?.as_slice()?, &expected::MIN);
    check(c"max", g.max_axis(Ax::<0>).ok()?.as_slice()?, &expected::MAX);
    check(c"covariance", g.cov_axis(Ax::<0>, 1.0).ok()?.as_slice()?, &expected::COVARIANCE);
    Some(())
}

type Vector<const N: usize> = Array<f32, Shape![N]>;
type Matrix<const N: usize> = Array<f32, Shape![N, N]>;

struct Kalman<const N: usize> {
    state: Vector<N>,
    error: Matrix<N>,
}

impl<const N: usize> Kalman<N> {
    fn predict(&mut self, step: &Matrix<N>, drift: &Matrix<N>) {
        self.state = step.dot(&self.state);
        self.error = step.dot(&self.error).dot(&step.t()) + drift;
    }

    /// Takes in one measurement of `observe · state`.
    fn update(&mut self, observe: &Vector<N>, measured: f32, variance: f32) {
        let spread = self.error.dot(observe);
        let gain = spread / (observe.dot(&spread) + variance);
        self.state += gain * (measured - observe.dot(&self.state));
        self.error -= gain.outer(&spread);
    }
}
