//! The firmware written with plain Rust arrays and loops, for the size table.
#![cfg_attr(target_os = "none", no_std, no_main)]
#![allow(clippy::needless_range_loop)]

use firmware::{DRIFT, G_PER_COUNT, IDENTITY, NOISE, SAMPLES, STEP, check, expected};

firmware::program!(run);

fn run() -> Option<()> {
    let counts: &[[i16; 3]; SAMPLES] = bytemuck::try_cast_ref(firmware::window()).ok()?;
    let mut g = [[0.0; 3]; SAMPLES];
    for sample in 0..SAMPLES {
        for axis in 0..3 {
            g[sample][axis] = f32::from(counts[sample][axis]) * G_PER_COUNT;
        }
    }

    if !cfg!(feature = "filter-only") {
        statistics(&g);
    }

    let mut filter = Kalman { state: [0.0; 4], error: IDENTITY };
    for sample in 0..SAMPLES {
        let mut drift = IDENTITY;
        for entry in drift.as_flattened_mut() {
            *entry *= DRIFT;
        }
        filter.predict(&STEP, &drift);
        for axis in 0..2 {
            filter.update(&IDENTITY[axis], g[sample][axis], NOISE[axis]);
        }
    }
    check(c"state", &filter.state, &expected::STATE);
    Some(())
}

fn statistics(g: &Table) {
    check(c"mean", &mean(g), &expected::MEAN);
    check(c"std", &std(g), &expected::STD);
    check(c"min", &extreme(g, f32::min), &expected::MIN);
    check(c"max", &extreme(g, f32::max), &expected::MAX);
    check(c"covariance", covariance(g).as_flattened(), &expected::COVARIANCE);
}

type Table = [[f32; 3]; SAMPLES];

fn mean(table: &Table) -> [f32; 3] {
    let mut means = [0.0; 3];
    for axis in 0..3 {
        for row in table {
            means[axis] += row[axis];
        }
        means[axis] /= SAMPLES as f32;
    }
    means
}

fn std(table: &Table) -> [f32; 3] {
    let (means, mut result) = (mean(table), [0.0; 3]);
    for axis in 0..3 {
        let mut squares = 0.0;
        for row in table {
            squares += (row[axis] - means[axis]) * (row[axis] - means[axis]);
        }
        result[axis] = libm::sqrtf(squares / (SAMPLES - 1) as f32);
    }
    result
}

fn extreme(table: &Table, pick: impl Fn(f32, f32) -> f32) -> [f32; 3] {
    let mut best = table[0];
    for row in table {
        for axis in 0..3 {
            best[axis] = pick(best[axis], row[axis]);
        }
    }
    best
}

fn covariance(table: &Table) -> Matrix<3> {
    let (means, mut result) = (mean(table), [[0.0; 3]; 3]);
    for i in 0..3 {
        for j in 0..3 {
            for row in table {
                result[i][j] += (row[i] - means[i]) * (row[j] - means[j]);
            }
            result[i][j] /= (SAMPLES - 1) as f32;
        }
    }
    result
}

type Vector<const N: usize> = [f32; N];
type Matrix<const N: usize> = [[f32; N]; N];

struct Kalman<const N: usize> {
    state: Vector<N>,
    error: Matrix<N>,
}

impl<const N: usize> Kalman<N> {
    fn predict(&mut self, step: &Matrix<N>, drift: &Matrix<N>) {
        self.state = apply(step, &self.state);
        let mut stepped = [[0.0; N]; N];
        for i in 0..N {
            for j in 0..N {
                for k in 0..N {
                    stepped[i][j] += step[i][k] * self.error[k][j];
                }
            }
        }
        for i in 0..N {
            for j in 0..N {
                self.error[i][j] = dot(&stepped[i], &step[j]) + drift[i][j];
            }
        }
    }

    fn update(&mut self, observe: &Vector<N>, measured: f32, variance: f32) {
        let spread = apply(&self.error, observe);
        let (total, surprise) = (dot(observe, &spread) + variance, measured - dot(observe, &self.state));
        for i in 0..N {
            let gain = spread[i] / total;
            self.state[i] += gain * surprise;
            for j in 0..N {
                self.error[i][j] -= gain * spread[j];
            }
        }
    }
}

fn dot<const N: usize>(left: &Vector<N>, right: &Vector<N>) -> f32 {
    let mut sum = 0.0;
    for i in 0..N {
        sum += left[i] * right[i];
    }
    sum
}

fn apply<const N: usize>(matrix: &Matrix<N>, vector: &Vector<N>) -> Vector<N> {
    let mut result = [0.0; N];
    for i in 0..N {
        result[i] = dot(&matrix[i], vector);
    }
    result
}
