//! Residuals, determinants and pseudoinverses in exact arithmetic.

use num_bigint::BigInt;
use num_rational::BigRational;
use num_traits::{Float, One, ToPrimitive, Zero};
use rankwise::prelude::*;

/// The sum of the products, rounded once.
fn exact_dot(pairs: impl Iterator<Item = (f64, f64)>) -> f64 {
    let terms: Vec<(i128, i32)> = pairs
        .map(|(a, b)| {
            assert!(a.is_finite() && b.is_finite());
            let ((a, a_power, a_sign), (b, b_power, b_sign)) = (a.integer_decode(), b.integer_decode());
            let product = i128::from(a) * i128::from(b) * i128::from(a_sign * b_sign);
            (product, i32::from(a_power) + i32::from(b_power))
        })
        .filter(|term| term.0 != 0)
        .collect();
    let lowest = terms.iter().map(|term| term.1).min().unwrap_or(0);
    let sum: BigInt = terms.iter().map(|&(product, power)| BigInt::from(product) << (power - lowest)).sum();
    let dropped = sum.bits().saturating_sub(100) as i32;
    let half = (lowest + dropped) / 2;
    (sum >> dropped).to_f64().unwrap() * 2_f64.powi(half) * 2_f64.powi(lowest + dropped - half)
}

/// The largest magnitude in `a · b − c`. Of a large product, it takes twelve rows and columns.
pub fn residual(a: &Array2<f64>, b: &Array2<f64>, c: &Array2<f64>) -> f64 {
    assert_eq!([a.nrows(), a.ncols(), b.ncols()], [c.nrows(), b.nrows(), c.ncols()]);
    let sample = |len: usize| (0..len.min(12)).map(move |k| if len > 12 { k * (len - 1) / 11 } else { k });
    let mut most = 0.0_f64;
    for i in sample(c.nrows()) {
        for j in sample(c.ncols()) {
            let pairs = a.row(i).into_iter().copied().zip(b.column(j).into_iter().copied());
            most = most.max(exact_dot(pairs.chain([(c[[i, j]], -1.0)])).abs());
        }
    }
    most
}

type Rationals = Array2<BigRational>;

fn rationals(a: &Array2<f64>) -> Rationals {
    a.mapv(|x| BigRational::from_float(x).unwrap())
}

/// The reduced row echelon form, its pivots' columns, and the product of the pivots with its sign.
fn echelon(mut a: Rationals) -> (Rationals, Vec<usize>, BigRational) {
    let (mut pivots, mut product) = (vec![], BigRational::one());
    for column in 0..a.ncols() {
        let top = pivots.len();
        let Some(row) = (top..a.nrows()).find(|&row| !a[[row, column]].is_zero()) else { continue };
        (0..a.ncols()).for_each(|j| a.swap([top, j], [row, j]));
        let pivot = a[[top, column]].clone();
        product *= if row == top { pivot.clone() } else { -&pivot };
        let unit = a.row(top).map(|x| x / &pivot);
        for (i, mut row) in a.outer_iter_mut().enumerate() {
            let factor = row[column].clone();
            row.zip_mut_with(&unit, |x, u| *x = if i == top { u.clone() } else { &*x - &factor * u });
        }
        pivots.push(column);
    }
    (a, pivots, product)
}

pub fn determinant(a: &Array2<f64>) -> f64 {
    let (_, pivots, product) = echelon(rationals(a));
    if pivots.len() == a.nrows() { product.to_f64().unwrap() } else { 0.0 }
}

/// With `a = c · f` of full ranks, it is `fᵀ · (cᵀ · a · fᵀ)⁻¹ · cᵀ`.
pub fn pseudoinverse(a: &Array2<f64>) -> Array2<f64> {
    let a = rationals(a);
    let (reduced, pivots, _) = echelon(a.clone());
    let (c, f) = (a.select(Axis(1), &pivots), reduced.slice(s![..pivots.len(), ..]));
    let core = c.t().dot(&a).dot(f.t());
    let (solved, ..) = echelon(rankwise::concatenate(Axis(1), &[core.view(), c.t()]).unwrap());
    f.t().dot(solved.slice(s![.., pivots.len()..])).map(|x| x.to_f64().unwrap())
}

#[test]
fn the_references_give_known_values() {
    let (a, b) = (array![[1e20, 1.0, -1e20]].loosen(), Array2::ones((3, 1)));
    assert_eq!(residual(&a, &b, &array![[0.25]].loosen()), 0.75);
    assert_eq!(determinant(&array![[0.0, 2.0], [3.0, 1.0]].loosen()), -6.0);
    assert_eq!(pseudoinverse(&array![[1.0, 1.0], [1.0, 1.0]].loosen()), array![[0.25, 0.25], [0.25, 0.25]]);
}
