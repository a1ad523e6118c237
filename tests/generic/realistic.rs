//! Five functions that a downstream crate might have.

use approx::assert_abs_diff_eq;
use num_traits::Float;
use rankwise::prelude::*;
use rankwise::stats::EmptyInput;
use rankwise::{Extent, Rank};

fn standardise<T: Float, S: Shape>(a: ArrayView<'_, T, S>) -> Result<Array<T, S>, EmptyInput> {
    Ok((a - a.mean()?) / a.std(T::zero())?)
}

#[test]
fn standardise_takes_any_float_and_shape() {
    assert_eq!(standardise(array![[2.0_f32, 8.0], [8.0, 2.0]].view()), Ok(array![[-1.0, 1.0], [1.0, -1.0]]));
    assert_eq!(standardise(ArrayD::<f64>::zeros(vec![0, 2]).view()), Err(EmptyInput));
}

fn softmax<T: Float, S: Shape>(a: ArrayView<'_, T, S>, axis: Axis) -> Array<T, S> {
    let greatest = a.max_axis(axis).unwrap().insert_axis(axis);
    let powers = (a - greatest.broadcast(a.raw_dim()).unwrap()).exp();
    let sums = powers.sum_axis(axis).insert_axis(axis);
    powers / sums.broadcast(a.raw_dim()).unwrap()
}

#[test]
fn softmax_runs_along_any_axis() {
    let a = array![[1.0, 3.0], [1.0, 1.0]].ln() + 1000.0;
    assert_abs_diff_eq!(softmax(a.view(), Axis(1)), array![[0.25, 0.75], [0.5, 0.5]], epsilon = 1e-12);
    assert_abs_diff_eq!(softmax(a.view(), Axis(0)), array![[0.5, 0.75], [0.5, 0.25]], epsilon = 1e-12);
}

fn gram<M: Extent, N: Extent>(a: ArrayView<'_, f64, Rank<2, M, N>>) -> Array<f64, Rank<2, N, N>> {
    a.t().dot(a)
}

#[test]
fn gram_matrix_is_inline_when_the_columns_are_fixed() {
    let rows = vec![[1.0, 2.0], [3.0, 4.0], [5.0, 6.0]];
    let gram = gram(ArrayView::of(&rows));
    assert_eq!((gram, size_of_val(&gram)), (array![[35.0, 44.0], [44.0, 56.0]], 32));
}

type Vector<const N: usize> = Array<f64, Shape![N]>;
type Matrix<const N: usize> = Array<f64, Shape![N, N]>;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
struct Kalman<const N: usize> {
    state: Vector<N>,
    covariance: Matrix<N>,
}

impl<const N: usize> Kalman<N> {
    /// Predicts, then takes each of `M` independent measurements in turn.
    fn step<const M: usize>(
        &mut self,
        motion: &Matrix<N>,
        sensors: &Array<f64, Shape![M, N]>,
        measured: &Vector<M>,
        noise: f64,
    ) {
        self.state = motion.dot(self.state);
        self.covariance = motion.dot(self.covariance).dot(motion.t());
        azip!((sensor in sensors.rows(), &value in measured) {
            let spread = self.covariance.dot(sensor);
            let gain = spread / (sensor.dot(spread) + noise);
            self.state += gain * (value - sensor.dot(self.state));
            self.covariance = (Matrix::eye(shape![const N]) - gain.outer(sensor)).dot(self.covariance);
        });
    }
}

#[test]
fn kalman_step_is_generic_over_both_sizes() {
    let mut filter = Kalman { state: array![0.0, 1.0], covariance: Array::eye(shape![2]) };
    filter.step(&array![[1.0, 1.0], [0.0, 1.0]], &array![[1.0, 0.0]], &array![5.0], 2.0);
    assert_eq!(filter, Kalman { state: array![3.0, 2.0], covariance: array![[1.0, 0.5], [0.5, 0.75]] });
}

struct Dense<const IN: usize, const OUT: usize> {
    weights: Array<f32, Shape![box IN, OUT]>,
    bias: Array<f32, Shape![OUT]>,
}

impl<const IN: usize, const OUT: usize> Dense<IN, OUT> {
    fn forward(&self, batch: impl AsView<f32, Shape![_, IN]>) -> Array<f32, Shape![_, OUT]> {
        (batch.as_view().dot(&self.weights) + self.bias).mapv_into(|x| x.max(0.0))
    }
}

#[test]
fn dense_layers_chain_on_a_batch_of_any_size() {
    let hidden = Dense::<2, 3> {
        weights: array![[1.0, 0.0, -1.0], [0.0, 1.0, 1.0]].loosen(),
        bias: array![0.0, 1.0, 0.0],
    };
    let last = Dense::<3, 1> { weights: array![[1.0], [1.0], [10.0]].loosen(), bias: array![0.5] };
    let batch = vec![[1.0, 2.0], [3.0, 1.0]];
    assert_eq!(last.forward(hidden.forward(&batch)), array![[14.5], [5.5]]);
}
