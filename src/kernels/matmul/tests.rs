//! Small integers keep float arithmetic exact, so every kernel must equal the definition. The gaps between
//! elements hold NaN, which shows any read or write that strays.

use std::vec::Vec;

use fastrand::Rng;

use super::float::Kernels;
use super::{Factors, Method, RawMatrix};
use crate::dispatch::for_each_isa;

struct Matrix<F> {
    memory: Vec<F>,
    start: usize,
    strides: [isize; 2],
}

impl<F: Kernels> Matrix<F> {
    fn random(rng: &mut Rng, lens: [usize; 2]) -> Self {
        let (fast, step) = (rng.usize(..2), if rng.u8(..5) == 0 { 2 } else { 1 });
        let mut strides = [lens[fast] * step + [0, 0, 1, 70][rng.usize(..4)]; 2];
        strides[fast] = step;
        let mut start = rng.usize(..16);
        let memory = std::vec![F::nan(); start + lens[0] * strides[0] + lens[1] * strides[1] + 16];
        let strides = [0, 1].map(|axis| {
            let reversed = rng.u8(..8) == 0 && lens[axis] > 0;
            start += if reversed { (lens[axis] - 1) * strides[axis] } else { 0 };
            strides[axis] as isize * if reversed { -1 } else { 1 }
        });
        let mut matrix = Self { memory, start, strides };
        for (row, column) in positions(lens[0], lens[1]) {
            *matrix.at(row, column) = F::from(rng.i8(-4..=4)).unwrap();
        }
        matrix
    }

    fn at(&mut self, row: usize, column: usize) -> &mut F {
        let offset = row as isize * self.strides[0] + column as isize * self.strides[1];
        &mut self.memory[self.start.wrapping_add_signed(offset)]
    }

    fn grid(&mut self) -> RawMatrix<F> {
        let [row_stride, column_stride] = self.strides;
        RawMatrix { origin: self.memory.as_mut_ptr().wrapping_add(self.start), row_stride, column_stride }
    }
}

fn positions(rows: usize, columns: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..rows).flat_map(move |row| (0..columns).map(move |column| (row, column)))
}

fn assert_product_is_exact<F: Kernels>(rng: &mut Rng, lens: [usize; 3], method: Method) {
    // SAFETY: `assert_update_is_exact` passes a valid product.
    assert_update_is_exact::<F>(rng, lens, |factors, alpha, beta, c| unsafe {
        factors.update(alpha, beta, c, method)
    });
}

/// `update` gets three matrices that have these lengths, and memory of their own.
fn assert_update_is_exact<F: Kernels>(
    rng: &mut Rng,
    [rows, inner, columns]: [usize; 3],
    update: impl Fn(Factors<F>, F, F, RawMatrix<F>),
) {
    let [mut a, mut b, mut c] =
        [[rows, inner], [inner, columns], [rows, columns]].map(|lens| Matrix::<F>::random(rng, lens));
    let [alpha, beta] = [rng.i8(1..3), rng.i8(-1..2)].map(|factor| F::from(factor).unwrap());
    let mut expected = Matrix { memory: c.memory.clone(), ..c };
    for (row, column) in positions(rows, columns) {
        let sum = (0..inner).fold(F::zero(), |sum, step| sum + *a.at(row, step) * *b.at(step, column));
        *expected.at(row, column) = alpha * sum + beta * *c.at(row, column);
        if beta.is_zero() {
            *c.at(row, column) = F::nan();
        }
    }
    let before = c.memory.clone();
    for_each_isa(|isa| {
        c.memory.copy_from_slice(&before);
        let factors = Factors { rows, inner, columns, a: a.grid(), b: b.grid() };
        update(factors, alpha, beta, c.grid());
        let agree = c.memory.iter().zip(&expected.memory).all(|(x, y)| x == y || x.is_nan() && y.is_nan());
        assert!(
            agree,
            "{rows}x{inner}x{columns}, strides {:?} on {isa:?}",
            [a.strides, b.strides, c.strides]
        );
    });
}

fn assert_products_are_exact<F: Kernels>() {
    let mut rng = Rng::with_seed(3);
    for columns in 0..=70 {
        for rows in 0..=14 {
            let inner = rng.usize(..12);
            assert_product_is_exact::<F>(&mut rng, [rows, inner, columns], Method::WithoutAllocating);
        }
    }
    for lens in
        [[18, 200, 67], [1, 100, 300], [300, 100, 1], [3, 500, 3], [1, 40_000, 1], [520, 2, 520], [9, 97, 33]]
    {
        for method in [Method::WithoutAllocating, Method::Fastest].repeat(3) {
            assert_product_is_exact::<F>(&mut rng, lens, method);
        }
    }
}

#[test]
fn f64_products_equal_the_definition_on_every_instruction_set() {
    assert_products_are_exact::<f64>();
}

#[test]
fn f32_products_equal_the_definition_on_every_instruction_set() {
    assert_products_are_exact::<f32>();
}

/// On a machine without AVX-512, arrays of its width still run its tiles and its blocks.
#[cfg(all(feature = "std", target_arch = "x86_64"))]
#[test]
fn blocks_and_wide_tiles_equal_the_definition() {
    use super::vector::{Lane, Register, with_widest_vector};
    use super::{blocked::multiply as in_blocks, tiles::multiply_in as in_tiles};

    fn assert_exact<F: Kernels, Wide: Register<Elem = F>>(rng: &mut Rng, lens: [usize; 3]) {
        let kernel = rng.u8(..3);
        assert_update_is_exact::<F>(rng, lens, |factors, alpha, beta, c| {
            let product = factors.assigned(alpha, beta, c);
            let product = if c.column_stride == 1 { product } else { product.transposed() };
            // SAFETY: the product is valid and not empty, and only the first arm gets rows with gaps. Arrays need
            // no instruction set.
            unsafe {
                match kernel {
                    _ if product.c.column_stride != 1 => F::multiply_large(&product),
                    0 => in_tiles::<Wide>(&product),
                    1 => in_blocks::<Wide>(&product),
                    _ => with_widest_vector!(F, in_blocks(&product)),
                }
            }
        });
    }
    let mut rng = Rng::with_seed(5);
    for lens in
        [[53, 200, 9], [101, 32, 35], [2, 33, 2067], [2067, 9, 2], [7, 385, 17], [13, 5, 530]].repeat(5)
    {
        assert_exact::<f64, [f64; 8]>(&mut rng, lens);
        assert_exact::<f32, [f32; 16]>(&mut rng, lens);
    }
}

#[test]
fn a_matrix_times_its_own_transpose_equals_the_definition() {
    let (mut rng, len, inner) = (Rng::with_seed(6), 101, 64);
    for _ in 0..3 {
        let [mut a, mut c] = [[len, inner], [len, len]].map(|lens| Matrix::<f32>::random(&mut rng, lens));
        let factors = Factors { rows: len, inner, columns: len, a: a.grid(), b: a.grid().transposed() };
        // SAFETY: the matrices have these lengths, and memory of their own.
        unsafe { factors.update(2.0, 0.0, c.grid(), Method::Fastest) };
        for (row, column) in positions(len, len) {
            let sum = (0..inner).fold(0.0, |sum, step| sum + *a.at(row, step) * *a.at(column, step));
            assert_eq!(*c.at(row, column), 2.0 * sum);
        }
    }
}

fn dot<F: Kernels>(a: &[F], b: &[F]) -> F {
    // SAFETY: both slices are at least this long.
    unsafe { F::dot(a.len().min(b.len()), (a.as_ptr(), 1), (b.as_ptr(), 1)) }
}

#[test]
fn dot_is_exact_at_every_length_and_alignment() {
    let values: Vec<f32> = (0..400).map(|i| (i * 7 % 23) as f32).collect();
    for_each_isa(|isa| {
        for (start, len) in positions(17, 340) {
            let (a, b) = (&values[start..][..len], &values[3..][..len]);
            let expected: f32 = a.iter().zip(b).map(|(a, b)| a * b).sum();
            assert_eq!(dot(a, b), expected, "{len} from {start} on {isa:?}");
        }
    });
}

#[test]
fn dot_does_not_depend_on_the_address() {
    let mut rng = Rng::with_seed(4);
    for len in [300, 1001, 20_003] {
        let values: Vec<f64> = (0..len).map(|_| rng.f64() - 0.5).collect();
        let other: Vec<f64> = values.iter().rev().copied().collect();
        let mut memory = std::vec![0.0; len + 8];
        for_each_isa(|isa| {
            for start in 0..8 {
                memory[start..][..len].copy_from_slice(&values);
                assert_eq!(
                    dot(&memory[start..], &other),
                    dot(&values, &other),
                    "{len} from {start} on {isa:?}"
                );
            }
        });
    }
}

#[test]
fn error_of_a_long_dot_stays_small() {
    let len = 1 << 20;
    let (tenths, ones) = (std::vec![0.1_f32; len], std::vec![1.0; len]);
    // A single running sum is off by one percent here.
    for_each_isa(|_| assert!((dot(&tenths, &ones) / len as f32 / 0.1 - 1.0).abs() < 1e-5));
}
