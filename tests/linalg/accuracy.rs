//! Backward errors, in units of ε, against exact arithmetic.

use crate::exact::{determinant, pseudoinverse, residual};
use crate::matrices::*;
use crate::support::for_seeds;
use fastrand::Rng;
use num_traits::Float;
use rankwise::linalg::LinalgErrorKind::{NotPositiveDefinite, Singular};
use rankwise::prelude::*;
use rankwise::{Dyn, Extent, Fixed, Rank};

/// Asserts that an error is at most `most` times ε times `scale`.
#[track_caller]
fn check<T: Float>(what: &str, error: f64, scale: f64, most: f64) {
    let units = error / scale / epsilon::<T>();
    assert!(error == 0.0 || units <= most, "{what}: {units} ε in {}", std::any::type_name::<T>());
}

#[track_caller]
fn check_solution<T: Float>(what: &str, a: &Array2<f64>, x: &Array2<f64>, b: &Array2<f64>, most: f64) {
    check::<T>(what, residual(a, x, b), a.norm() * x.norm_axis(Axis(0)).norm_max(), most);
}

#[track_caller]
fn check_orthonormal<T: Float>(what: &str, q: &Array2<f64>) {
    let error = residual(&q.t().to_owned(), q, &Array::eye(q.ncols()));
    check::<T>(what, error, (q.nrows() as f64).sqrt(), 6.0);
}

fn elimination<T: Float, N: Extent>(rng: &mut Rng, n: usize) {
    let matrix = narrow::<T, Rank<2, N, N>>(&regular::<T>(rng, n, n));
    let sides = narrow::<T, Rank<2, N, Dyn>>(&{
        let count = [1, 2, 5, 20][rng.usize(..4)];
        random(rng, n, count)
    });
    let (a, b, identity) = (wide(&matrix), wide(&sides), Array::eye(n));
    check_solution::<T>("solve", &a, &wide(&matrix.solve(&sides).unwrap()), &b, 2.0);
    let vector = sides.column(0);
    check_solution::<T>("solve a vector", &a, &wide(&matrix.solve(vector).unwrap()), &wide(&vector), 2.0);
    // The formulas for the smallest sides may cancel seven bits.
    let most = if N::LEN.is_some() && n <= 4 { 16.0 } else { 2.0 };
    check_solution::<T>("inv", &a, &wide(&matrix.inv().unwrap()), &identity, most);

    let lu = matrix.lu().unwrap();
    let (l, u) = (wide(&lu.l()), wide(&lu.u()));
    assert!(l.norm_max() == 1.0 && l == l.tril(0) && u == u.triu(0));
    check::<T>("lu", residual(&wide(&lu.p()).dot(&l), &u, &a), a.norm(), 2.0);
    check_solution::<T>("Lu::inv", &a, &wide(&lu.inv().unwrap()), &identity, 2.0);
}

fn determinants<T: Float, N: Extent>(rng: &mut Rng, n: usize) {
    let condition = 1e3_f64.powf(rng.f64());
    let matrix = narrow::<T, Rank<2, N, N>>(&(conditioned(rng, n, n, condition) * units(rng, n, 1, 4)));
    let (exact, found) = (determinant(&wide(&matrix)), matrix.det().unwrap().to_f64().unwrap());
    check::<T>("det", (found - exact).abs(), exact.abs() * (condition * n as f64).max(64.0), 4.0);
    let (sign, ln) = matrix.slogdet().unwrap();
    assert_eq!(sign.to_f64().unwrap(), exact.signum());
    let error = (ln.to_f64().unwrap() - exact.abs().ln()).abs();
    check::<T>("slogdet", error, condition * n as f64 + exact.abs().ln().abs(), 4.0);
}

fn cholesky<T: Float, N: Extent>(rng: &mut Rng, n: usize) {
    let matrix = narrow::<T, Rank<2, N, N>>(&positive_definite::<T>(rng, n));
    let sides = narrow::<T, Rank<2, N, Fixed<5>>>(&random(rng, n, 5));
    let (a, factor) = (wide(&matrix), matrix.cholesky().unwrap());
    let l = wide(&factor.l());
    assert!(l == l.tril(0) && l.diag().iter().all(|&root| root > 0.0));
    check::<T>("cholesky", residual(&l, &l.t().to_owned(), &a), a.norm(), 3.0);
    check_solution::<T>("Cholesky::solve", &a, &wide(&factor.solve(&sides).unwrap()), &wide(&sides), 4.0);
    let vector = sides.column(0);
    check_solution::<T>(
        "Cholesky::solve a vector",
        &a,
        &wide(&factor.solve(vector).unwrap()),
        &wide(&vector),
        4.0,
    );
    let inverse = wide(&factor.inv().unwrap());
    assert_eq!(inverse, inverse.t());
    check_solution::<T>("Cholesky::inv", &a, &inverse, &Array::eye(n), 4.0);
    let ln = 2.0 * l.diag().ln().sum();
    check::<T>("Cholesky::slogdet", (factor.slogdet().1.to_f64().unwrap() - ln).abs(), 40.0 * n as f64, 2.0);
}

fn singular<T: Float, N: Extent>(rng: &mut Rng, n: usize) {
    let rank = if rng.bool() { n - 1 } else { rng.usize(..n) };
    let (a, scales) = (deficient(rng, n, n, rank), units(rng, n, 1, 8));
    let matrix = narrow::<T, Rank<2, N, N>>(&(&a * &scales * units(rng, 1, n, 8)));
    assert_eq!(matrix.inv().err().map(|error| error.kind()), Some(Singular));
    assert_eq!(matrix.solve(matrix.column(0)).err().map(|error| error.kind()), Some(Singular));
    assert!(matrix.det().unwrap().is_zero() && matrix.slogdet().unwrap() == (T::zero(), T::neg_infinity()));
    let root = Array::from_shape_simple_fn((n, rank), || f64::from(rng.i8(-3..=3))) * scales;
    let gram = narrow::<T, Rank<2, N, N>>(&root.dot(root.t()));
    assert_eq!(gram.cholesky().err().map(|error| error.kind()), Some(NotPositiveDefinite));
}

fn square<T: Float, N: Extent>(rng: &mut Rng, n: usize) {
    elimination::<T, N>(rng, n);
    cholesky::<T, N>(rng, n);
    singular::<T, N>(rng, n);
    if n <= 6 {
        determinants::<T, N>(rng, n);
    }
}

fn orthogonal<T: Float>(rng: &mut Rng, m: usize, n: usize) {
    let matrix = narrow::<T, Rank<2>>(&any::<T>(rng, m, n));
    let a = wide(&matrix);
    let (q, r) = matrix.qr().map(|(q, r)| (wide(&q), wide(&r))).unwrap();
    assert!(r == r.triu(0) && r.diag().iter().all(|&element| element >= 0.0));
    check_orthonormal::<T>("q", &q);
    check::<T>("qr", residual(&q, &r, &a), a.norm(), 8.0);

    let (u, s, vt) = matrix.svd().map(|(u, s, vt)| (wide(&u), wide(&s), wide(&vt))).unwrap();
    assert!(s.iter().rev().is_sorted() && s[[n - 1, 0]] >= 0.0);
    check_orthonormal::<T>("u", &u);
    check_orthonormal::<T>("vt", &vt);
    check::<T>("svd", residual(&u, &(s * vt), &a), a.norm(), 16.0);

    let matrix = narrow::<T, Rank<2>>(&symmetric(&any::<T>(rng, n, n)));
    let a = wide(&matrix);
    let (values, vectors) = matrix.eigh().map(|(values, vectors)| (wide(&values), wide(&vectors))).unwrap();
    assert!(values.iter().is_sorted());
    check_orthonormal::<T>("eigenvectors", &vectors);
    check::<T>("eigh", residual(&a, &vectors, &(&vectors * values.t())), a.norm(), 12.0);
}

/// At the least squares, the residual is orthogonal to the columns.
fn normal_equations<T: Float>(rng: &mut Rng, m: usize, n: usize) {
    let (matrix, sides) =
        (narrow::<T, Rank<2>>(&any::<T>(rng, m, n)), narrow::<T, Rank<2>>(&random(rng, m, 2)));
    let (a, b, x) = (wide(&matrix), wide(&sides), wide(&matrix.lstsq(&sides).unwrap()));
    let error = residual(&a.t().to_owned(), &(a.dot(&x) - &b), &Array::zeros((n, 2)));
    // A column may be moved by the limit of the rank.
    check::<T>("lstsq", error, a.norm() * (a.norm() * x.norm() + b.norm()), 8.0 * (n as f64).sqrt());
}

fn least_norm<T: Float>(rng: &mut Rng) {
    let (m, n) = (rng.usize(1..8), rng.usize(1..8));
    let rank = rng.usize(..=m.min(n));
    let a = deficient(rng, m, n, rank) * units(rng, 1, n, 3);
    let (matrix, exact) = (narrow::<T, Rank<2>>(&a), pseudoinverse(&a));
    let scale = a.norm() * exact.norm() * exact.norm();
    check::<T>("pinv", (wide(&matrix.pinv().unwrap()) - &exact).norm_max(), scale, 4.0);
    let sides = narrow::<T, Rank<2>>(&random(rng, m, 3));
    let error = residual(&exact, &wide(&sides), &wide(&matrix.lstsq(&sides).unwrap()));
    check::<T>("lstsq", error, scale * wide(&sides).norm(), 4.0);
}

/// `RANKWISE_SEED_FACTOR` multiplies the numbers of seeds, for a longer run.
fn seeds(count: u64, case: impl FnMut(&mut Rng)) {
    for_seeds(
        count * std::env::var("RANKWISE_SEED_FACTOR").map_or(1, |factor| factor.parse().unwrap()),
        case,
    );
}

#[test]
fn elimination_on_fixed_shapes() {
    seeds(25, |rng| {
        square::<f64, Fixed<1>>(rng, 1);
        square::<f64, Fixed<2>>(rng, 2);
        square::<f64, Fixed<3>>(rng, 3);
        square::<f64, Fixed<4>>(rng, 4);
        square::<f64, Fixed<8>>(rng, 8);
        square::<f32, Fixed<3>>(rng, 3);
        square::<f32, Fixed<5>>(rng, 5);
        square::<f32, Fixed<9>>(rng, 9);
    });
}

#[test]
fn elimination_on_run_time_shapes() {
    seeds(50, |rng| {
        let n = rng.usize(1..20);
        square::<f64, Dyn>(rng, n);
        square::<f32, Dyn>(rng, n);
    });
}

#[test]
fn orthogonal_decompositions() {
    seeds(60, |rng| {
        let n = rng.usize(1..12);
        let m = n + [0, 1, 20][rng.usize(..3)];
        orthogonal::<f64>(rng, m, n);
        orthogonal::<f32>(rng, m, n);
    });
}

#[test]
fn least_squares() {
    seeds(100, |rng| {
        let (m, n) = (rng.usize(1..16), rng.usize(1..16));
        normal_equations::<f64>(rng, m, n);
        normal_equations::<f32>(rng, m, n);
        least_norm::<f64>(rng);
        least_norm::<f32>(rng);
    });
}

/// Large enough for products, strips and faer.
#[test]
fn large_matrices() {
    seeds(1, |rng| {
        let n = rng.usize(144..160);
        square::<f64, Dyn>(rng, n);
        square::<f32, Dyn>(rng, n);
        let (m, n) = (rng.usize(100..140), rng.usize(96..100));
        orthogonal::<f64>(rng, m, n);
        orthogonal::<f32>(rng, m, n);
        normal_equations::<f64>(rng, m, n);
        normal_equations::<f32>(rng, n, m);
        let (a, x) = (conditioned(rng, 260, 128, 1e4), random(rng, 128, 2));
        check::<f64>(
            "lstsq of a tall matrix",
            (a.lstsq(a.dot(&x)).unwrap() - &x).norm(),
            1e4 * x.norm(),
            1.0,
        );
        let a = deficient(rng, 140, 20, 15);
        check::<f64>("pinv", residual(&a.dot(a.pinv().unwrap()), &a, &a), a.norm(), 4.0);
    });
}
