//! Empty, tiny, huge and non-finite input, and the messages.

use crate::matrices::{narrow, wide};
use num_traits::Float;
use rankwise::linalg::LinalgError;
use rankwise::linalg::LinalgErrorKind::{self, *};
use rankwise::prelude::*;
use rankwise::{Dyn, Extent, Fixed, Rank};

fn kind<R>(result: Result<R, LinalgError>) -> Option<LinalgErrorKind> {
    result.err().map(|error| error.kind())
}

/// Symmetric and positive definite, with small integers.
fn sample(n: usize) -> Array2<f64> {
    Array::from_shape_fn(
        (n, n),
        |(i, j)| if i == j { 7.0 } else { [0.0, -2.0, 1.0, 0.0][i.abs_diff(j).min(3)] },
    )
}

fn not_finite<N: Extent>(n: usize) {
    let good = narrow::<f64, Rank<2, N, N>>(&sample(n));
    for bad in [f64::NAN, f64::INFINITY, f64::NEG_INFINITY] {
        for (i, j) in (0..n * n).map(|place| (place / n, place % n)) {
            let mut a = good.clone();
            a[[i, j]] = bad;
            let kinds = [
                kind(a.inv()),
                kind(a.det()),
                kind(a.slogdet()),
                kind(a.solve(good.column(0))),
                kind(a.lu()),
                kind(a.cholesky()),
                kind(a.qr()),
                kind(a.svd()),
                kind(a.eigh()),
                kind(a.pinv()),
                kind(a.lstsq(&good)),
                kind(good.solve(a.column(j))),
                kind(good.cholesky().unwrap().solve(a.column(j))),
                kind(good.lstsq(&a)),
            ];
            assert_eq!(kinds, [Some(NotFinite); 14], "{bad} at {i}, {j}");
        }
    }
}

#[test]
fn a_nan_or_an_infinity_anywhere_is_an_error() {
    not_finite::<Fixed<2>>(2);
    not_finite::<Fixed<3>>(3);
    not_finite::<Fixed<4>>(4);
    not_finite::<Dyn>(1);
    not_finite::<Dyn>(9);
}

/// A power of two in the input is the same power in the result.
fn scaled<T: Float, N: Extent>(n: usize, scale: f64) {
    let plain = sample(n);
    let a = narrow::<T, Rank<2, N, N>>(&(&plain * scale));
    let (epsilon, least) = (T::epsilon().to_f64().unwrap(), T::min_positive_value().to_f64().unwrap());
    // A subnormal result has fewer digits.
    let close = |found: Array2<f64>, unit: f64, expected: Array2<f64>| {
        let error = (found.mapv(|x| x / unit) - &expected).norm_max();
        assert!(error <= epsilon * (32.0 * expected.norm_max() + least / unit), "{error} at scale {scale:e}");
    };
    let first = || wide(&Array2::<f64>::eye(n).column(0));
    close(wide(&a.solve(a.column(0)).unwrap()), 1.0, first());
    close(wide(&a.lstsq(a.column(0)).unwrap()), 1.0, first());
    close(wide(&a.cholesky().unwrap().solve(a.column(0)).unwrap()), 1.0, first());
    close(wide(&a.cholesky().unwrap().l()), scale.sqrt(), plain.cholesky().unwrap().l());
    close(wide(&a.lu().unwrap().u()), scale, plain.lu().unwrap().u());
    close(wide(&a.qr().unwrap().0), 1.0, plain.qr().unwrap().0);
    close(wide(&a.qr().unwrap().1), scale, plain.qr().unwrap().1);
    close(wide(&a.svd().unwrap().1), scale, wide(&plain.svd().unwrap().1));
    close(wide(&a.eigh().unwrap().0), scale, wide(&plain.eigh().unwrap().0));
    let ln = plain.det().unwrap().ln() + n as f64 * scale.ln();
    for found in [a.slogdet().unwrap().1, a.cholesky().unwrap().slogdet().1] {
        assert!((found.to_f64().unwrap() - ln).abs() <= 8.0 * epsilon * (ln.abs() + 8.0));
    }
    let det = T::from((0..n).fold(plain.det().unwrap(), |det, _| det * scale)).unwrap_or_else(T::infinity);
    match a.det() {
        Ok(found) => {
            assert!((found - det).abs() <= (det + T::min_positive_value()) * T::from(32.0 * epsilon).unwrap())
        }
        Err(error) => assert!(error.kind() == Overflow && det.is_infinite()),
    }
    for inverse in [a.inv(), a.pinv(), a.cholesky().unwrap().inv()] {
        match inverse {
            Ok(inverse) => close(wide(&inverse), scale.recip(), plain.inv().unwrap()),
            Err(error) => assert!(error.kind() == Overflow && scale < least),
        }
    }
}

#[test]
fn tiny_and_huge_matrices_lose_no_digits() {
    for power in [-1074, -1040, -1020, -600, -350, -257, -170, 0, 170, 255, 350, 600, 1020] {
        let scale = 2_f64.powi(power / 2) * 2_f64.powi(power - power / 2);
        scaled::<f64, Fixed<2>>(2, scale);
        scaled::<f64, Fixed<3>>(3, scale);
        scaled::<f64, Fixed<4>>(4, scale);
        scaled::<f64, Dyn>(10, scale);
    }
    for power in [-149, -135, -124, -70, -45, -33, -21, 21, 31, 45, 70, 124] {
        scaled::<f32, Fixed<3>>(3, 2_f64.powi(power));
        scaled::<f32, Dyn>(10, 2_f64.powi(power));
    }
}

#[test]
fn tiny_and_huge_elements_can_share_a_matrix() {
    let (tiny, huge) = (2_f64.powi(-1000), 2_f64.powi(1000));
    let a = Array::from_diag(&array![huge, huge, tiny, tiny]);
    let inverse = Array::from_diag(&array![tiny, tiny, huge, huge]);
    assert_eq!([a.inv(), a.pinv(), a.cholesky().unwrap().inv()], [Ok(inverse); 3]);
    assert_eq!(a.det(), Ok(1.0));
    assert_eq!(a.solve(a.diag()).unwrap(), Array1::<f64>::ones(4));
    let most = array![[f64::MAX, f64::MAX], [f64::MAX, -f64::MAX]];
    assert_eq!(most.solve(&[f64::MAX, 0.0]), Ok(array![0.5, 0.5]));
    assert_eq!([kind(most.lu()), kind(most.qr()), kind(most.svd()), kind(most.eigh())], [Some(Overflow); 4]);
    assert_eq!(kind(array![[f64::MAX, 0.0], [f64::MAX, tiny]].lstsq(&[1.0, 1.0])), Some(Overflow));
    assert_eq!(kind(array![[tiny]].solve(&[huge])), Some(Overflow));
}

#[test]
fn ill_conditioned_is_not_singular() {
    let hilbert = Array::from_shape_fn((11, 11), |(i, j)| 1.0 / (i + j + 1) as f64);
    assert!(hilbert.inv().is_ok() && hilbert.cholesky().is_ok());
    let gap = 2_f64.powi(-48);
    assert_eq!(array![[1.0, 1.0], [1.0, 1.0 + gap]].det(), Ok(gap));
    assert_eq!(kind(array![[0.1, 0.2, 0.3], [0.4, 0.5, 0.6], [0.7, 0.8, 0.9]].inv()), Some(Singular));
}

#[test]
fn the_rank_does_not_depend_on_the_units_of_the_columns() {
    // A short column that is the difference of two long ones, and a tiny one that is independent.
    let a = Array::from_shape_fn((30, 4), |(i, k)| {
        let (start, span) = ((1_000_000 + i * i) as f64, (i % 7) as f64);
        [start, start + span, span, (i % 3) as f64 * 1e-30][k]
    });
    let x = a.lstsq(a.column(2)).unwrap();
    assert!((x.slice(s![..3]) - array![-1.0, 1.0, 2.0] / 3.0).norm_max() < 1e-8, "{x}");
    let x = a.lstsq(a.column(3)).unwrap();
    assert!((x - array![0.0, 0.0, 0.0, 1.0]).norm_max() < 1e-9);
}

#[test]
fn symmetric_methods_use_the_lower_triangle() {
    let (whole, lower) = (sample(5), sample(5).tril(0));
    assert_eq!(lower.cholesky().unwrap().l(), whole.cholesky().unwrap().l());
    assert_eq!(lower.eigh(), whole.eigh());
    assert_eq!(array![[4.0, 99.0], [2.0, 5.0]].cholesky().unwrap().l(), array![[2.0, 0.0], [1.0, 2.0]]);
}

#[test]
fn empty_input_has_empty_results() {
    let none = Array2::<f64>::zeros((0, 0));
    assert_eq!((none.det(), none.slogdet()), (Ok(1.0), Ok((1.0, 0.0))));
    let (lu, cholesky) = (none.lu().unwrap(), none.cholesky().unwrap());
    for matrix in [none.inv().unwrap(), lu.l(), lu.u(), lu.p(), cholesky.l(), cholesky.inv().unwrap()] {
        assert_eq!(matrix, none);
    }
    assert_eq!(none.eigh().unwrap().1, none);
    assert_eq!(Array::<f32, Shape![0, 0]>::default().det(), Ok(1.0));
    assert_eq!(sample(9).solve(Array2::zeros((9, 0))).unwrap().shape(), [9, 0]);
    assert_eq!(array![[2.0]].solve(Array2::zeros((1, 0))).unwrap().shape(), [1, 0]);
    assert_eq!(sample(9).lstsq(Array2::zeros((9, 0))).unwrap().shape(), [9, 0]);
    assert_eq!(Array2::zeros((0, 2)).lstsq(&[0.0; 0]).unwrap(), array![0.0, 0.0]);

    let long = usize::MAX / 64;
    let thin = Array2::<f64>::zeros((long, 0));
    assert_eq!(none.solve(thin.t()).unwrap().shape(), [0, long]);
    assert_eq!(thin.qr().unwrap().0.shape(), [long, 0]);
    assert_eq!(thin.svd().unwrap().0.shape(), [long, 0]);
    assert_eq!(thin.pinv().unwrap().shape(), [0, long]);
    assert_eq!(kind(thin.t().lstsq(thin.t())), Some(IncompatibleShape));
    assert_eq!(Array3::<f64>::zeros((long, 0, 0)).inv_each().unwrap().shape(), [long, 0, 0]);
    assert_eq!(Array3::<f64>::zeros((2, 0, 0)).det_each().unwrap(), array![1.0, 1.0]);
}

#[test]
fn errors_name_the_method_and_the_cause() {
    fn text<R>(result: Result<R, LinalgError>) -> String {
        result.err().unwrap().to_string()
    }
    let (wide, stack) = (Array2::<f64>::ones((2, 3)), Array3::<f64>::ones((4, 2, 2)));
    let cases = [
        (text(wide.inv()), "inv: shape [2, 3] is not that of a square matrix"),
        (text(stack.view().into_dyn().qr()), "qr: shape [4, 2, 2] is not that of a matrix"),
        (text(wide.svd()), "svd: shape [2, 3] has more columns than rows"),
        (text(sample(2).solve(wide.row(0))), "solve: shape [2, 2] cannot have a right side of shape [3]"),
        (text(wide.lstsq(wide.t())), "lstsq: shape [2, 3] cannot have a right side of shape [3, 2]"),
        (text(wide.det_each()), "det_each: shape [2, 3] is not that of a stack of square matrices"),
        (
            text(stack.solve_each(&wide)),
            "solve_each: a stack of shape [4, 2, 2] cannot have right sides of shape [2, 3]",
        ),
        (
            text(stack.inv_each()),
            "inv_each: the matrix is singular to working precision (matrix 0 of the stack)",
        ),
        (text((-sample(2)).cholesky()), "cholesky: the matrix is not positive definite"),
        (text((sample(2) * f64::NAN).eigh()), "eigh: an element of the input is not finite"),
        (text((sample(2) * 1e200).det()), "det: the determinant overflows the element type; `slogdet`"),
    ];
    for (found, start) in cases {
        assert!(found.starts_with(start), "{found}");
    }
}
