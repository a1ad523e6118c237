//! Products with a long inner length neither drift nor lose a term.

use crate::support::{for_seeds, scrambled};
use num_complex::Complex;
use rankwise::linalg::{general_mat_mul, general_mat_vec_mul};
use rankwise::prelude::*;

/// Adding in order is off by 10⁻³ or more at these lengths, and adding panel by panel by 10⁻⁵ or more.
#[track_caller]
fn assert_tenths(sums: impl IntoIterator<Item = f32>, inner: usize) {
    let expected = f64::from(0.1_f32) * inner as f64;
    for sum in sums {
        assert!((f64::from(sum) / expected - 1.0).abs() < 4e-6, "{sum} for {expected}");
    }
}

#[test]
fn every_path_of_a_float_product_holds_a_long_sum() {
    const INNER: usize = 1 << 19;
    let (ones, tenths) = (Array1::<f32>::ones(INNER), Array::from_elem((INNER, 2), 0.1_f32));
    assert_tenths([ones.dot(tenths.column(0)), ones.dot(&ones * 0.1)], INNER);
    assert_tenths(ones.dot(&tenths), INNER);
    assert_tenths(tenths.t().dot(&ones), INNER);
    assert_tenths(ones.broadcast((1, 2, INNER)).unwrap().matmul(&tenths), INNER);
    let fixed = ones.broadcast(shape![2, INNER]).unwrap().dot(tenths.broadcast(shape![INNER, 2]).unwrap());
    assert_tenths(fixed, INNER);
    let (mut c, mut y) = (Array2::<f32>::zeros((2, 2)), Array1::<f32>::zeros(5));
    general_mat_mul(1.0, tenths.t(), ones.broadcast((2, INNER)).unwrap().t(), 1.0, &mut c);
    general_mat_vec_mul(1.0, Array::from_elem((INNER, 5), 0.1).t(), &ones, 0.0, &mut y);
    assert_tenths(c.into_iter().chain(y), INNER);
    assert_tenths([array![0.1_f32].broadcast((1 << 15, 1 << 15)).unwrap().trace()], 1 << 15);
    // Wide enough to stream the right factor, a few rows at a time.
    let wide = Array::from_elem((1 << 14, 260), 0.1_f32);
    assert_tenths(ones.slice(s![..1 << 14]).dot(&wide), 1 << 14);
}

#[test]
fn a_long_product_of_another_type_is_a_tree() {
    let inner = 1 << 15;
    let (ones, tenths) =
        (Array1::<Complex<f32>>::ones(inner), Array::from_elem((inner, 9), Complex::from(0.1)));
    assert_tenths(ones.dot(&tenths).mapv(|sum| sum.re), inner);
    assert_tenths([ones.dot(tenths.column(0)).re], inner);
}

#[test]
fn long_products_match_the_integer_ones_on_any_layout() {
    let mut sizes = [(1, 600), (530, 1), (19, 35), (3, 9), (6, 6), (2, 2)].into_iter().cycle();
    for_seeds(9, |rng| {
        let ((rows, columns), inner) = (sizes.next().unwrap(), rng.usize(2049..2100));
        let mut matrix = |lens: [usize; 2]| -> Array2<f64> {
            scrambled(rng, &lens, |rng| f64::from(rng.i8(-9..=9))).into_dimensionality().unwrap()
        };
        let (a, b, mut c) = (matrix([rows, inner]), matrix([inner, columns]), matrix([rows, columns]));
        let exact = a.mapv(|x| x as i32).dot(b.mapv(|x| x as i32)).mapv(f64::from);
        let expected = &exact * 2.0 - &c;
        general_mat_mul(2.0, &a, &b, -1.0, &mut c);
        assert!(a.dot(&b) == exact && c == expected, "{rows} × {inner} × {columns}");
    });
}

#[test]
fn a_long_product_with_a_fixed_result_is_cut_into_blocks() {
    let inner = 2050;
    let a = Array::from_shape_fn(shape![18, inner], |(row, _)| (row + 1) as f64);
    let b = Array::from_shape_fn(shape![inner, 35], |(step, column)| (step % 2 * column) as f64);
    let product: Array<f64, Shape![18, 35]> = a.dot(&b);
    assert!(product == Array::from_shape_fn((18, 35), |(row, column)| ((row + 1) * 1025 * column) as f64));
}
