//! Everyday numerical programs in array style. `build_cost.py` compiles this file once with rankwise and once
//! with ndarray, and compares what they print.
#![allow(clippy::reversed_empty_ranges)]

#[cfg(feature = "rankwise")]
mod library {
    pub use rankwise::prelude::*;
    pub type Points = Array<f64, Shape![_, 3]>;
    pub const FIRST: Ax<0> = Ax;
    pub const SECOND: Ax<1> = Ax;
    pub const THIRD: Ax<2> = Ax;

    pub fn points(table: Array2<f64>) -> Points {
        table.into_dimensionality().unwrap()
    }
    pub fn row_maxima(a: &Array2<f32>) -> Array1<f32> {
        a.max_axis(SECOND).unwrap()
    }
    pub fn deviations(a: &Array2<f64>) -> Array1<f64> {
        a.std_axis(FIRST, 1.0).unwrap()
    }
    pub fn choose(mask: &Array2<bool>, a: &Array2<f64>, b: &Array2<f64>) -> Array2<f64> {
        a.where_(mask, b).unwrap()
    }
    pub fn greater(a: &Array2<f64>, limit: f64) -> Array2<bool> {
        a.greater(limit)
    }
}

#[cfg(not(feature = "rankwise"))]
mod library {
    pub use ndarray::{Zip, prelude::*};
    pub type Points = Array2<f64>;
    pub const FIRST: Axis = Axis(0);
    pub const SECOND: Axis = Axis(1);
    pub const THIRD: Axis = Axis(2);

    pub fn points(table: Array2<f64>) -> Points {
        table
    }
    pub fn row_maxima(a: &Array2<f32>) -> Array1<f32> {
        a.fold_axis(SECOND, f32::MIN, |best, &x| best.max(x))
    }
    pub fn deviations(a: &Array2<f64>) -> Array1<f64> {
        a.std_axis(FIRST, 1.0)
    }
    pub fn choose(mask: &Array2<bool>, a: &Array2<f64>, b: &Array2<f64>) -> Array2<f64> {
        Zip::from(mask).and(a).and(b).map_collect(|&first, &a, &b| if first { a } else { b })
    }
    pub fn greater(a: &Array2<f64>, limit: f64) -> Array2<bool> {
        a.mapv(|x| x > limit)
    }
}

use library::*;

fn table(rows: usize, columns: usize) -> Array2<f64> {
    Array2::from_shape_fn((rows, columns), |(i, j)| ((i * 37 + j * j * 11 + i * j) % 101) as f64 / 101.0)
}

fn jacobi_1d(n: usize) -> f64 {
    let mut a = Array1::<f64>::linspace(0.0, 1.0, n * n).mapv(|x| x * x);
    let mut b = a.clone();
    for _ in 0..20 {
        b.slice_mut(s![1..-1]).assign(&((&a.slice(s![..-2]) + &a.slice(s![1..-1]) + a.slice(s![2..])) / 3.0));
        a.slice_mut(s![1..-1]).assign(&((&b.slice(s![..-2]) + &b.slice(s![1..-1]) + b.slice(s![2..])) / 3.0));
    }
    a.sum()
}

fn jacobi_2d(n: usize) -> f64 {
    let mut a = table(n, n);
    for _ in 0..20 {
        let next = 0.2
            * (&a.slice(s![1..-1, 1..-1])
                + &a.slice(s![1..-1, ..-2])
                + a.slice(s![1..-1, 2..])
                + a.slice(s![2.., 1..-1])
                + a.slice(s![..-2, 1..-1]));
        a.slice_mut(s![1..-1, 1..-1]).assign(&next);
    }
    a.sum()
}

fn heat_3d(n: usize) -> f64 {
    let n = n / 4;
    let mut a = Array3::from_shape_fn((n, n, n), |(i, j, k)| ((i + j * k) % 7) as f64);
    for _ in 0..20 {
        let middle = a.slice(s![1..-1, 1..-1, 1..-1]);
        let next = 0.125
            * (&a.slice(s![2.., 1..-1, 1..-1]) - 2.0 * &middle + a.slice(s![..-2, 1..-1, 1..-1]))
            + 0.125 * (&a.slice(s![1..-1, 2.., 1..-1]) - 2.0 * &middle + a.slice(s![1..-1, ..-2, 1..-1]))
            + 0.125 * (&a.slice(s![1..-1, 1..-1, 2..]) - 2.0 * &middle + a.slice(s![1..-1, 1..-1, ..-2]))
            + middle;
        a.slice_mut(s![1..-1, 1..-1, 1..-1]).assign(&next);
    }
    a.sum()
}

fn electromagnetic_field(n: usize) -> f64 {
    let (mut ex, mut ey, mut hz) = (table(n, n), table(n, n) * 0.5, table(n, n) + 1.0);
    for step in 0..20 {
        ey.row_mut(0).fill(f64::from(step));
        let mut lower = ey.slice_mut(s![1.., ..]);
        lower -= &(0.5 * (&hz.slice(s![1.., ..]) - &hz.slice(s![..-1, ..])));
        let mut right = ex.slice_mut(s![.., 1..]);
        right -= &(0.5 * (&hz.slice(s![.., 1..]) - &hz.slice(s![.., ..-1])));
        let curl = &ex.slice(s![..-1, 1..]) - &ex.slice(s![..-1, ..-1]) + ey.slice(s![1.., ..-1])
            - ey.slice(s![..-1, ..-1]);
        hz.slice_mut(s![..-1, ..-1]).scaled_add(-0.7, &curl);
    }
    hz.mean().unwrap()
}

fn softmax(x: &Array2<f32>) -> Array2<f32> {
    let raised = (x - &row_maxima(x).insert_axis(SECOND)).exp();
    &raised / &raised.sum_axis(SECOND).insert_axis(SECOND)
}

fn network(n: usize) -> f64 {
    let narrow = |a: Array2<f64>| a.mapv(|x| x as f32 - 0.5);
    let (input, first, second) = (narrow(table(n, 64)), narrow(table(64, 128)), narrow(table(128, 10)));
    let bias = Array1::<f32>::linspace(-1.0, 1.0, 128);
    let hidden = (input.dot(&first) + &bias).mapv(|x| x.max(0.0));
    let output = softmax(&hidden.dot(&second));
    let error = (&output - 0.1).dot(&second.t()) * hidden.mapv(|x| f32::from(u8::from(x > 0.0)));
    let improved = &first - &(input.t().dot(&error) * 0.01);
    f64::from(improved.mapv(f32::abs).sum())
}

fn convolution(n: usize) -> f64 {
    let image = Array4::from_shape_fn((2, n / 4, n / 4, 3), |(b, y, x, c)| ((b + y * x + c) % 5) as f32);
    let kernel = Array3::from_shape_fn((3, 3, 3), |(y, x, c)| (y + 2 * x + c) as f32 / 50.0);
    let side = n / 4 - 2;
    let mut output = Array4::<f32>::zeros((2, side, side, 3));
    for y in 0..3 {
        for x in 0..3 {
            output += &(&image.slice(s![.., y..y + side, x..x + side, ..]) * &kernel.slice(s![y, x, ..]));
        }
    }
    f64::from(output.sum_axis(Axis(3)).mean().unwrap())
}

fn n_body(n: usize) -> f64 {
    let mut positions = points(table(n, 3));
    let mut velocities = &positions * 0.1;
    let masses = Array1::<f64>::linspace(1.0, 2.0, n);
    for _ in 0..5 {
        let apart = &positions.view().insert_axis(FIRST) - &positions.view().insert_axis(SECOND);
        let pull = ((&apart * &apart).sum_axis(THIRD) + 0.01).mapv(|r2| 1.0 / (r2 * r2.sqrt())) * &masses;
        velocities += &((apart * pull.insert_axis(THIRD)).sum_axis(SECOND) * 1e-4);
        positions += &(&velocities * 0.01);
    }
    (&positions - &positions.mean_axis(FIRST).unwrap()).mapv(f64::abs).sum()
}

fn correlation(n: usize) -> f64 {
    let data = table(4 * n, 40);
    let scaled = (&data - &data.mean_axis(FIRST).unwrap()) / deviations(&data);
    (scaled.t().dot(&scaled) / (4 * n - 1) as f64).sum()
}

fn rank_two_update(n: usize) -> f64 {
    let (mut a, u, v) = (table(n, n), Array1::linspace(0.0, 1.0, n), Array1::linspace(1.0, 2.0, n));
    a += &(&u.view().insert_axis(SECOND) * &v + &v.view().insert_axis(SECOND) * &u);
    let x = 1.2 * v.dot(&a) + &u;
    (a.dot(&x) * 1e-6).dot(&u) + (&a - &a.t()).mapv(f64::abs).sum()
}

fn shortest_paths(n: usize) -> f64 {
    let mut distance = table(n, n).mapv(|x| (x * 100.0) as i32 + 1);
    for k in 0..n {
        let through = &distance.column(k).insert_axis(SECOND) + &distance.row(k);
        Zip::from(&mut distance).and(&through).for_each(|best, &other| *best = other.min(*best));
    }
    f64::from(distance.sum())
}

fn mandelbrot(n: usize) -> f64 {
    let (cx, cy) = (table(n, n) * 3.0 - 2.0, table(n, n).reversed_axes() * 2.0 - 1.0);
    let (mut x, mut y, mut escaped) = (cx.clone(), cy.clone(), Array2::<u32>::zeros((n, n)));
    for _ in 0..20 {
        let outside = greater(&(&x * &x + &y * &y), 4.0);
        escaped += &outside.mapv(u32::from);
        (x, y) =
            (choose(&outside, &x, &(&x * &x - &y * &y + &cx)), choose(&outside, &y, &(2.0 * &x * &y + &cy)));
    }
    f64::from(escaped.sum())
}

fn gram_schmidt(n: usize) -> f64 {
    let mut a = table(n, 20) + Array2::<f64>::eye(n).slice(s![.., ..20]);
    for k in 0..20 {
        let unit = &a.column(k) / a.column(k).dot(&a.column(k)).sqrt();
        a.column_mut(k).assign(&unit);
        for j in k + 1..20 {
            let along = unit.dot(&a.column(j));
            let mut column = a.column_mut(j);
            column -= &(&unit * along);
        }
    }
    a.sum()
}

fn main() {
    let programs: [(&str, fn(usize) -> f64); 12] = [
        ("jacobi_1d", jacobi_1d),
        ("jacobi_2d", jacobi_2d),
        ("heat_3d", heat_3d),
        ("electromagnetic_field", electromagnetic_field),
        ("network", network),
        ("convolution", convolution),
        ("n_body", n_body),
        ("correlation", correlation),
        ("rank_two_update", rank_two_update),
        ("shortest_paths", shortest_paths),
        ("mandelbrot", mandelbrot),
        ("gram_schmidt", gram_schmidt),
    ];
    let size = std::env::args().nth(1).map_or(40, |size| size.parse().unwrap());
    for (name, program) in programs {
        let start = std::time::Instant::now();
        println!("{name} {} {}", program(size), start.elapsed().as_secs_f64());
    }
}
