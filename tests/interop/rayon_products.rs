//! `par_dot` and `par_matmul`. The shapes are just large enough to be cut.

use crate::rayon::{bits, on_any_pool, with_threads};
use crate::support::{panic_message, scrambled};
use fastrand::Rng;
use rankwise::prelude::*;
use std::num::Wrapping;
use std::ops::{Add, Mul};
use std::sync::Arc;

/// Every cut: of rows, of columns and of the inner axis, with matrices and with vectors.
const DOTS: [(&[usize], &[usize]); 9] = [
    (&[203, 170], &[170, 261]),
    (&[9001, 30], &[30, 9]),
    (&[5, 41], &[41, 10_003]),
    (&[21, 9001], &[9001, 19]),
    (&[1030, 520], &[520]),
    (&[3, 130_001], &[130_001]),
    (&[1030], &[1030, 520]),
    (&[7], &[7, 70_001]),
    (&[300_001], &[300_001]),
];

/// Whole numbers, so that every grouping of the terms gives the same sum.
fn whole(rng: &mut Rng, lens: &[usize]) -> ArrayD<f64> {
    ArrayD::from_shape_simple_fn(lens, || f64::from(rng.i8(-9..=9)))
}

/// The row-major elements of the product of two row-major matrices.
fn by_definition(a: &[f64], b: &[f64], inner: usize) -> Vec<f64> {
    let columns = b.len() / inner;
    let mut product = vec![0.0; a.len() / inner * columns];
    for (row, sums) in a.chunks(inner).zip(product.chunks_mut(columns)) {
        for (factor, terms) in row.iter().zip(b.chunks(columns)) {
            sums.iter_mut().zip(terms).for_each(|(sum, term)| *sum += factor * term);
        }
    }
    product
}

fn flat<'a>(elements: impl IntoIterator<Item = &'a f64>) -> Vec<f64> {
    elements.into_iter().copied().collect()
}

#[test]
fn dot_follows_the_definition_for_every_cut_and_layout() {
    let mut rng = Rng::with_seed(1);
    for (left, right) in DOTS {
        let (a, b) = (whole(&mut rng, left), whole(&mut rng, right));
        let expected = by_definition(&flat(&a), &flat(&b), right[0]);
        let lens = [&left[..left.len() - 1], &right[1..]].concat();
        let by_columns = |x: &ArrayD<f64>| x.t().as_standard_layout().into_owned().reversed_axes();
        let mut anyhow = |x: &ArrayD<f64>| {
            let mut copy = scrambled(&mut rng, x.shape(), |_| 0.0);
            copy.assign(x);
            copy
        };
        for (a, b) in [(anyhow(&a), anyhow(&b)), (by_columns(&a), by_columns(&b)), (a, b)] {
            let product = a.par_dot(&b);
            assert!(
                product.shape() == lens && product.as_slice().unwrap() == expected,
                "{left:?} by {right:?}"
            );
        }
    }
}

#[test]
fn dot_has_the_same_bits_on_any_pool() {
    let mut rng = Rng::with_seed(2);
    for (left, right) in DOTS {
        let [a, b] = [left, right].map(|lens| ArrayD::from_shape_simple_fn(lens, || rng.f64()));
        on_any_pool(bits, || a.par_dot(&b));
    }
}

#[test]
fn other_element_types_are_cut_too() {
    let mut rng = Rng::with_seed(3);
    let cases: [(&[usize], &[usize]); 4] = [
        (&[101, 110], &[110, 103]),
        (&[3, 40], &[40, 9001]),
        (&[9, 9001], &[9001, 10]),
        (&[9], &[9, 50_001]),
    ];
    for (left, right) in cases {
        let (a, b) = (whole(&mut rng, left), whole(&mut rng, right));
        let expected = by_definition(&flat(&a), &flat(&b), right[0]);
        let product = a.mapv(|x| x as i32).par_dot(b.mapv(|x| x as i32));
        assert!(product.iter().map(|&x| f64::from(x)).eq(expected.iter().copied()), "{left:?} by {right:?}");
        let product = a.mapv(|x| Wrapping(x as i64)).par_dot(b.mapv(|x| Wrapping(x as i64)));
        assert!(product.iter().map(|x| x.0 as f64).eq(expected), "{left:?} by {right:?}");
    }
}

#[test]
fn a_matrix_times_its_transpose_is_symmetric() {
    let mut rng = Rng::with_seed(4);
    for (rows, inner) in [(333, 130), (40, 5000)] {
        let a = whole(&mut rng, &[rows, inner]);
        assert!(flat(&a.par_dot(a.t())) == by_definition(&flat(&a), &flat(a.t()), inner));
        let a = Array2::from_shape_simple_fn((inner, rows), || rng.f32());
        let gram = on_any_pool(|x: &f32| x.to_bits(), || a.t().par_dot(&a).into_dyn());
        assert!(gram == gram.t());
    }
}

#[test]
fn a_long_inner_axis_does_not_drift() {
    let tenths = Array1::from_elem(1 << 20, 0.1_f32);
    let sum: f32 = tenths.par_dot(Array1::<f32>::ones(1 << 20));
    assert!((f64::from(sum) / (f64::from(0.1_f32) * f64::from(1 << 20)) - 1.0).abs() < 1e-5);
}

#[test]
fn matmul_broadcasts_few_large_or_many_small_matrices() {
    let mut rng = Rng::with_seed(5);
    // The stack axes of each side, then the rows, the inner length and the columns.
    let cases = [
        ([1, 1, 2], [1, 1, 1], [200, 180, 210]),
        ([1, 3, 1], [1, 1, 2], [110, 100, 120]),
        ([31, 1, 23], [1, 17, 23], [3, 5, 4]),
        ([1, 1, 1], [41, 50, 2], [9, 8, 7]),
    ];
    for (left, right, [rows, inner, columns]) in cases {
        let mut stack = |axes: [usize; 3], matrix: [usize; 2]| {
            scrambled(&mut rng, &[&axes[..], &matrix].concat(), |rng| f64::from(rng.i8(-9..=9)))
        };
        let (a, b) = (stack(left, [rows, inner]), stack(right, [inner, columns]));
        let axes = [0, 1, 2].map(|axis| left[axis].max(right[axis]));
        let matrices =
            |x: &ArrayD<f64>, matrix: [usize; 2]| flat(x.broadcast([&axes[..], &matrix].concat()).unwrap());
        let (lefts, rights) = (matrices(&a, [rows, inner]), matrices(&b, [inner, columns]));
        let pairs = lefts.chunks(rows * inner).zip(rights.chunks(inner * columns));
        let expected: Vec<f64> = pairs.flat_map(|(a, b)| by_definition(a, b, inner)).collect();
        let product = on_any_pool(bits, || a.par_matmul(&b));
        assert_eq!(product.shape(), [&axes[..], &[rows, columns]].concat());
        assert!(flat(&product) == expected, "{left:?} by {right:?}");
    }
}

#[test]
fn a_stack_of_many_has_the_serial_bits_and_types() {
    let mut rng = Rng::with_seed(6);
    let count = 30_001;
    let turns = Array::<f32, Shape![_, 4, 4]>::from_shape_simple_fn(shape![count, 4, 4], || rng.f32());
    let squares: Array<f32, Shape![_, 4, 4]> = turns.par_matmul(&turns);
    assert!(squares == turns.matmul(&turns));
    let point = array![0.1, 0.2, 0.3, 0.4];
    let moved: Array<f32, Shape![_, 4]> = turns.par_matmul(&point);
    assert!(moved == turns.matmul(&point) && point.par_matmul(&turns) == point.matmul(&turns));
    let large = Array3::from_shape_simple_fn((16, 70, 70), || rng.f32());
    assert!(large.par_matmul(&large) == large.matmul(&large));
}

#[test]
fn empty_and_small_products() {
    assert_eq!(array![[1, 2], [3, 4]].par_dot(&[1, -1]), array![-1, -1]);
    let zeros = |rows, columns| Array2::<f64>::zeros((rows, columns));
    assert!(zeros(800, 0).par_dot(zeros(0, 900)) == zeros(800, 900));
    assert_eq!(zeros(0, 800).par_dot(zeros(800, 900)).shape(), [0, 900]);
    assert_eq!(Array3::<f64>::zeros((0, 800, 800)).par_matmul(zeros(800, 800)).shape(), [0, 800, 800]);
    assert!(
        Array3::<i32>::zeros((900, 30, 0)).par_matmul(Array2::zeros((0, 30)))
            == Array3::<i32>::zeros((900, 30, 30))
    );
}

#[test]
fn mistakes_are_reported_as_by_the_serial_forms() {
    let (a, stack) = (ArrayD::<f64>::zeros(vec![600, 700]), ArrayD::<f64>::zeros(vec![2, 3, 3]));
    for x in [&a, &stack] {
        assert_eq!(x.try_par_dot(x).unwrap_err(), x.try_dot(x).unwrap_err());
        assert_eq!(panic_message(|| x.par_dot(x)), panic_message(|| x.dot(x)));
    }
    assert_eq!(a.try_par_matmul(&stack).unwrap_err(), a.try_matmul(&stack).unwrap_err());
    assert_eq!(panic_message(|| a.par_matmul(&stack)), panic_message(|| a.matmul(&stack)));
}

/// A number that owns something, and refuses to multiply by a negative one.
#[derive(Clone)]
struct Owning(f64, Option<Arc<()>>);

impl Add for Owning {
    type Output = Self;

    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0, self.1.or(other.1))
    }
}

impl Mul for Owning {
    type Output = Self;

    fn mul(self, other: Self) -> Self {
        assert!(self.0 >= 0.0, "negative");
        Self(self.0 * other.0, self.1)
    }
}

impl num_traits::Zero for Owning {
    fn zero() -> Self {
        Self(0.0, None)
    }

    fn is_zero(&self) -> bool {
        self.0 == 0.0
    }
}

#[test]
fn elements_that_own_something_are_dropped_even_after_a_panic() {
    let (mut rng, token) = (Rng::with_seed(7), Arc::new(()));
    let (a, b) = (whole(&mut rng, &[3, 30, 20]).mapv(f64::abs), whole(&mut rng, &[20, 25]));
    let [mut left, right] = [&a, &b].map(|x| x.mapv(|x| Owning(x, Some(Arc::clone(&token)))));
    let product = with_threads(3, || left.par_matmul(&right));
    assert!(product.into_iter().map(|x| x.0).eq(by_definition(&flat(&a), &flat(&b), 20)));
    left[[2, 7, 7]].0 = -1.0;
    assert_eq!(panic_message(|| with_threads(3, || left.par_matmul(&right))), "negative");
    assert_eq!(Arc::strong_count(&token), 1 + left.len() + right.len());
}
