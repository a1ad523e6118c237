//! The programs in rankwise.
// The slices count from the end, and each operand is borrowed as in the other library.
#![allow(clippy::reversed_empty_ranges, clippy::op_ref)]

use rankwise::prelude::*;
use rankwise::stats::Bins;
use std::ops::{AddAssign, SubAssign};
use twins::entries;

entries! {
    jacobi_1d(20000);
    jacobi_2d((250, 250));
    heat_3d((40, 40, 40));
    fdtd_2d((200, 220), (200, 220), (200, 220));
    hdiff((68, 68, 40), (64, 64, 40));
    softmax((64, 128, 128));
    mlp((64, 512), (512, 1024), 1024, (1024, 256), 256);
    conv2d((8, 24, 24, 3), (3, 3, 3, 16));
    nbody((150, 3), 150);
    covariance((600, 200));
    correlation((600, 200));
    azimuthal_histogram(200000, 200000);
    azimuthal_masks(100000, 100000);
    mandelbrot(200, (200, 1));
    floyd_warshall((200, 200));
    arc_distance(100000, 100000, 100000, 100000);
    gemver((700, 700), 700, 700);
    atax((900, 1100), 1100);
    go_fast((700, 700));
    clip((700, 700), (700, 700));
    gelu((256, 1024));
}

fn jacobi_1d(a: &Array1<f64>) -> Array1<f64> {
    let (mut a, mut b) = (a.clone(), a.clone());
    for _ in 0..50 {
        b.slice_mut(s![1..-1])
            .assign(&(0.33333 * (&a.slice(s![..-2]) + &a.slice(s![1..-1]) + &a.slice(s![2..]))));
        a.slice_mut(s![1..-1])
            .assign(&(0.33333 * (&b.slice(s![..-2]) + &b.slice(s![1..-1]) + &b.slice(s![2..]))));
    }
    a
}

fn jacobi_2d(a: &Array2<f64>) -> Array2<f64> {
    let (mut a, mut b) = (a.clone(), a.clone());
    for _ in 0..20 {
        let sum = &a.slice(s![1..-1, 1..-1]) + &a.slice(s![1..-1, ..-2]) + &a.slice(s![1..-1, 2..]);
        let sum = sum + &a.slice(s![2.., 1..-1]) + &a.slice(s![..-2, 1..-1]);
        b.slice_mut(s![1..-1, 1..-1]).assign(&(0.2 * sum));
        std::mem::swap(&mut a, &mut b);
    }
    a
}

fn heat_3d(a: &Array3<f64>) -> Array3<f64> {
    let (mut a, mut b) = (a.clone(), a.clone());
    for _ in 0..10 {
        let c = a.slice(s![1..-1, 1..-1, 1..-1]);
        let x = &a.slice(s![2.., 1..-1, 1..-1]) - 2.0 * &c + &a.slice(s![..-2, 1..-1, 1..-1]);
        let y = &a.slice(s![1..-1, 2.., 1..-1]) - 2.0 * &c + &a.slice(s![1..-1, ..-2, 1..-1]);
        let z = &a.slice(s![1..-1, 1..-1, 2..]) - 2.0 * &c + &a.slice(s![1..-1, 1..-1, ..-2]);
        b.slice_mut(s![1..-1, 1..-1, 1..-1]).assign(&(0.125 * (x + y + z) + &c));
        std::mem::swap(&mut a, &mut b);
    }
    a
}

fn fdtd_2d(ex: &Array2<f64>, ey: &Array2<f64>, hz: &Array2<f64>) -> Array2<f64> {
    let (mut ex, mut ey, mut hz) = (ex.clone(), ey.clone(), hz.clone());
    for t in 0..20 {
        ey.row_mut(0).fill(t.into());
        ey.slice_mut(s![1.., ..]).sub_assign(&(0.5 * (&hz.slice(s![1.., ..]) - &hz.slice(s![..-1, ..]))));
        ex.slice_mut(s![.., 1..]).sub_assign(&(0.5 * (&hz.slice(s![.., 1..]) - &hz.slice(s![.., ..-1]))));
        let curl = &ex.slice(s![..-1, 1..]) - &ex.slice(s![..-1, ..-1]) + &ey.slice(s![1.., ..-1])
            - &ey.slice(s![..-1, ..-1]);
        hz.slice_mut(s![..-1, ..-1]).sub_assign(&(0.7 * curl));
    }
    hz
}

fn hdiff(a: &Array3<f64>, c: &Array3<f64>) -> Array3<f64> {
    let around = &a.slice(s![2.., 1..-1, ..])
        + &a.slice(s![..-2, 1..-1, ..])
        + &a.slice(s![1..-1, 2.., ..])
        + &a.slice(s![1..-1, ..-2, ..]);
    let lap = 4.0 * &a.slice(s![1..-1, 1..-1, ..]) - around;
    let mut fx = &lap.slice(s![1.., 1..-1, ..]) - &lap.slice(s![..-1, 1..-1, ..]);
    let slope = &fx * (&a.slice(s![2..-1, 2..-2, ..]) - &a.slice(s![1..-2, 2..-2, ..]));
    fx.putmask(&slope.greater(0.0), 0.0).unwrap();
    let mut fy = &lap.slice(s![1..-1, 1.., ..]) - &lap.slice(s![1..-1, ..-1, ..]);
    let slope = &fy * (&a.slice(s![2..-2, 2..-1, ..]) - &a.slice(s![2..-2, 1..-2, ..]));
    fy.putmask(&slope.greater(0.0), 0.0).unwrap();
    let outflow = &fx.slice(s![1.., .., ..]) - &fx.slice(s![..-1, .., ..]) + &fy.slice(s![.., 1.., ..])
        - &fy.slice(s![.., ..-1, ..]);
    &a.slice(s![2..-2, 2..-2, ..]) - c * outflow
}

fn softmax(x: &Array3<f32>) -> Array3<f32> {
    let top = x.max_axis(Axis(2)).unwrap();
    let e = (x - &top.insert_axis(Axis(2))).exp();
    &e / &e.sum_axis(Axis(2)).insert_axis(Axis(2))
}

fn mlp(
    x: &Array2<f32>,
    w1: &Array2<f32>,
    b1: &Array1<f32>,
    w2: &Array2<f32>,
    b2: &Array1<f32>,
) -> Array2<f32> {
    let hidden = ((x - 0.5).dot(w1) + b1).maximum(0.0);
    (hidden.dot(w2) + b2).maximum(0.0)
}

fn conv2d(x: &Array4<f32>, w: &Array4<f32>) -> Array4<f32> {
    let mut out = Array4::zeros((8, 22, 22, 16));
    for i in 0..22 {
        for j in 0..22 {
            let terms = &x.slice(s![.., i..i + 3, j..j + 3, .., NewAxis]) * w;
            out.slice_mut(s![.., i, j, ..])
                .assign(&terms.sum_axis(Axis(1)).sum_axis(Axis(1)).sum_axis(Axis(1)));
        }
    }
    out
}

fn nbody(start: &Array2<f64>, mass: &Array1<f64>) -> Array2<f64> {
    let (mut position, mut velocity) = (start.clone(), Array2::<f64>::zeros((150, 3)));
    for _ in 0..10 {
        let [dx, dy, dz] = [0, 1, 2].map(|k| &position.column(k) - &position.column(k).insert_axis(Axis(1)));
        let weight = (dx.pow2() + dy.pow2() + dz.pow2() + 0.01).powf(-1.5);
        for (k, d) in [dx, dy, dz].iter().enumerate() {
            velocity.column_mut(k).add_assign(&(0.001 * (d * &weight).dot(mass)));
        }
        position += &(0.001 * &velocity);
    }
    position
}

fn covariance(a: &Array2<f64>) -> Array2<f64> {
    a.t().cov(1.0).unwrap()
}

fn correlation(a: &Array2<f64>) -> Array2<f64> {
    let z = (a - &a.mean_axis(Axis(0)).unwrap()) / (a.std_axis(Axis(0), 0.0).unwrap() * 600_f64.sqrt());
    let mut out = Array2::eye(200);
    for i in 0..199 {
        let row = z.column(i).dot(&z.slice(s![.., i + 1..]));
        out.slice_mut(s![i, i + 1..]).assign(&row);
        out.slice_mut(s![i + 1.., i]).assign(&row);
    }
    out
}

fn azimuthal_histogram(radius: &Array1<f64>, data: &Array1<f64>) -> Array1<f64> {
    let bins = Bins::equal(256, 0.0..=1.0).unwrap();
    let counts = radius.histogram(&bins).unwrap();
    radius.weighted_histogram(data, &bins).unwrap() / counts.astype::<f64>()
}

fn azimuthal_masks(radius: &Array1<f64>, data: &Array1<f64>) -> Array1<f64> {
    Array1::from_shape_fn(40, |i| {
        let (low, high) = (i as f64 / 40.0, (i + 1) as f64 / 40.0);
        let ring = radius.greater_equal(low) & radius.less(high);
        data.extract(&ring).unwrap().mean().unwrap()
    })
}

fn mandelbrot(u: &Array1<f64>, v: &Array2<f64>) -> Array2<f64> {
    let (cx, cy) = (3.0 * u - 2.0, 2.0 * v - 1.0);
    let [mut x, mut y, mut steps] = [(); 3].map(|()| Array2::<f64>::zeros((200, 200)));
    for n in 0..30 {
        let inside = (&x * &x + &y * &y).less(4.0);
        steps.putmask(&inside, f64::from(n)).unwrap();
        let (next_x, next_y) = (&x * &x - &y * &y + &cx, 2.0 * &x * &y + &cy);
        (x, y) = (next_x.where_(&inside, &x).unwrap(), next_y.where_(&inside, &y).unwrap());
    }
    steps
}

fn floyd_warshall(a: &Array2<f64>) -> Array2<i32> {
    let mut path = (a * 1000.0).astype::<i32>();
    for k in 0..200 {
        let via = &path.column(k).insert_axis(Axis(1)) + &path.row(k);
        path = path.minimum(&via);
    }
    path
}

fn arc_distance(t1: &Array1<f64>, p1: &Array1<f64>, t2: &Array1<f64>, p2: &Array1<f64>) -> Array1<f64> {
    let h = ((t2 - t1) / 2.0).sin().pow2() + t1.cos() * t2.cos() * ((p2 - p1) / 2.0).sin().pow2();
    2.0 * h.sqrt().atan2((1.0 - &h).sqrt())
}

fn gemver(a: &Array2<f64>, u: &Array1<f64>, v: &Array1<f64>) -> Array1<f64> {
    let b = a + u.outer(v) + v.outer(u);
    1.5 * b.dot(&(1.2 * u.dot(&b) + v))
}

fn atax(a: &Array2<f64>, x: &Array1<f64>) -> Array1<f64> {
    a.dot(x).dot(a)
}

fn go_fast(a: &Array2<f64>) -> Array2<f64> {
    a + a.diag().tanh().sum()
}

fn clip(a: &Array2<f64>, b: &Array2<f64>) -> Array2<f64> {
    a.clamp(0.2, 0.8) * 4.0 + b * 3.0 + 9.0
}

fn gelu(x: &Array2<f32>) -> Array2<f32> {
    0.5 * x * (1.0 + (0.797_884_6_f32 * (x + 0.044_715 * x * x * x)).tanh())
}
