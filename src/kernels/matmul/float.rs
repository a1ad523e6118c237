//! Runs the chosen kernel for a product of `f32` or `f64`. The entry points are not generic, so they are
//! compiled once, here, and not in each program.

use super::choose::FloatKernel;
use super::dot::{SHORT, dot, in_four_sums};
use super::long::multiply_in_stages;
use super::matrix::{Assignment, Factors};
use super::tiles::multiply as multiply_in_tiles;
use super::vector::Lane;
use crate::same_type::Primitive;

/// A float type that has kernels of its own.
pub(super) trait Kernels: Lane + Primitive {
    /// # Safety
    /// Each of `a` and `b` is a pointer and a stride that reach `len` readable elements.
    unsafe fn dot(len: usize, a: (*const Self, isize), b: (*const Self, isize)) -> Self;

    /// Never allocates.
    ///
    /// # Safety
    /// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `c` is writable as `rows × columns`
    /// distinct elements that overlap neither, and is initialised unless `beta` is zero.
    unsafe fn multiply(product: &Assignment<Self>);

    /// `multiply` into row-major memory. With the target as an argument of its own, the compiler can build
    /// an inline result in place, and not copy it there.
    ///
    /// # Safety
    /// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `target` is writable as `rows ×
    /// columns` elements that overlap neither.
    unsafe fn write(factors: &Factors<Self>, target: *mut Self);

    /// May allocate working space.
    ///
    /// # Safety
    /// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `c` is writable as `rows × columns`
    /// distinct elements that overlap neither, and is initialised unless `beta` is zero.
    unsafe fn multiply_large(product: &Assignment<Self>);
}

macro_rules! kernels {
    ($($float:ty: $gemm:ident),*) => {$(
        impl Kernels for $float {
            unsafe fn dot(len: usize, a: (*const Self, isize), b: (*const Self, isize)) -> Self {
                // SAFETY: the caller's promise is the same.
                unsafe { dot(len, a, b) }
            }

            unsafe fn multiply(product: &Assignment<Self>) {
                // SAFETY: the caller's promise is the same.
                unsafe { multiply(product) }
            }

            #[inline(never)]
            unsafe fn write(factors: &Factors<Self>, target: *mut Self) {
                // SAFETY: the caller's promise is the same.
                unsafe { Self::multiply(&factors.written_to(target)) }
            }

            unsafe fn multiply_large(product: &Assignment<Self>) {
                // SAFETY: the caller's promise is the same, and is all that `multiply_large` needs. A kernel is chosen only
                // for a product that suits it.
                unsafe {
                    match product.kernel(true) {
                        FloatKernel::Symmetric => multiply_by_halves(product, Self::multiply_large),
                        FloatKernel::Stages => multiply_in_stages(product, true, Self::multiply_large),
                        #[cfg(all(feature = "std", target_arch = "x86_64"))]
                        FloatKernel::Blocks => {
                            use super::blocked::multiply as multiply_in_blocks;
                            use super::vector::with_widest_vector;
                            let product = if product.c.column_stride == 1 { *product } else { product.transposed() };
                            with_widest_vector!($float, multiply_in_blocks(&product));
                        }
                        // It asks for what makes a product valid, and does not read `c` if `beta` is zero.
                        #[cfg(all(feature = "std", not(target_arch = "x86_64")))]
                        FloatKernel::Blocks => {
                            let Assignment { rows, inner, columns, alpha, a, b, beta, c } = *product;
                            matrixmultiply::$gemm(
                                rows, inner, columns,
                                alpha,
                                a.origin, a.row_stride, a.column_stride,
                                b.origin, b.row_stride, b.column_stride,
                                beta,
                                c.origin, c.row_stride, c.column_stride,
                            );
                        }
                        _ => Self::multiply(product),
                    }
                }
            }
        }
    )*};
}
kernels!(f32: sgemm, f64: dgemm);

/// # Safety
/// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `c` is writable as `rows × columns`
/// distinct elements that overlap neither, and is initialised unless `beta` is zero.
#[inline(always)]
unsafe fn multiply<F: Kernels>(product: &Assignment<F>) {
    // SAFETY: the product is valid and so is its transpose; tiles get no empty length, and contiguous rows.
    unsafe {
        match product.kernel(false) {
            FloatKernel::Nothing => {}
            FloatKernel::Blocks | FloatKernel::Symmetric => unreachable!("they are for large products"),
            FloatKernel::Dots => multiply_by_dots(product),
            FloatKernel::Stages => multiply_in_stages(product, false, F::multiply),
            FloatKernel::Tiles => multiply_in_tiles(product),
            FloatKernel::TransposedTiles => multiply_in_tiles(&product.transposed()),
        }
    }
}

/// # Safety
/// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `c` is writable as `rows × columns`
/// distinct elements that overlap neither, and is initialised unless `beta` is zero.
#[inline(never)]
unsafe fn multiply_by_dots<F: Kernels>(product: &Assignment<F>) {
    let product = if product.columns == 1 { product.transposed() } else { *product };
    let Assignment { inner, a, b, .. } = product;
    // SAFETY: `fill` passes only a row of `a` and a column of `b`, which have `inner` elements each.
    unsafe {
        let short = |len, row, column| {
            let term = |step| *a.at(row, step) * *b.at(step, column);
            (1..len).fold(term(0), |sum, step| sum + term(step))
        };
        match inner {
            // Points in space are common enough to deserve unrolled loops.
            2 => fill(&product, |row, column| short(2, row, column)),
            3 => fill(&product, |row, column| short(3, row, column)),
            4 => fill(&product, |row, column| short(4, row, column)),
            1..8 => fill(&product, |row, column| short(inner, row, column)),
            8..=SHORT if (a.column_stride, b.row_stride) == (1, 1) => {
                fill(&product, |row, column| in_four_sums(inner, (a.at(row, 0), 1), (b.at(0, column), 1)));
            }
            // The kernel aligns its first operand, and `b` is the matrix when there is one.
            _ => fill(&product, |row, column| {
                F::dot(inner, (b.at(0, column), b.row_stride), (a.at(row, 0), a.column_stride))
            }),
        }
    }
}

/// Multiplies a matrix by its own transpose, and copies the lower left quarter from the upper right.
///
/// # Safety
/// `a` is readable as `rows × inner`, and `b` is its transpose. `c` is writable as `rows × rows` distinct elements
/// that overlap neither, and `beta` is zero. `rows` is at least 32. Given a valid product, `kernel` is safe to call.
unsafe fn multiply_by_halves<F: Copy>(product: &Assignment<F>, kernel: unsafe fn(&Assignment<F>)) {
    let Assignment { rows: len, a, b, c, .. } = *product;
    let half = len / 2 / 16 * 16;
    // SAFETY: each quarter is a block of the product, and the one that is read has just been written.
    unsafe {
        for (top, left) in [(0, 0), (0, half), (half, half)] {
            let [rows, columns] = [top, left].map(|start| if start == 0 { half } else { len - half });
            let (a, b, c) = (a.starting_at(top, 0), b.starting_at(0, left), c.starting_at(top, left));
            kernel(&Assignment { rows, columns, a, b, c, ..*product });
        }
        // A strip of 16 keeps both sides of the copy in the cache.
        for strip in (0..half).step_by(16) {
            for row in half..len {
                (strip..strip + 16).for_each(|column| c.at(row, column).write(*c.at(column, row)));
            }
        }
    }
}

/// `sum` gives the elements of `a · b`.
///
/// # Safety
/// `c` is writable as `rows × columns`, and is initialised unless `beta` is zero.
#[inline(always)]
unsafe fn fill<F: Kernels>(product: &Assignment<F>, sum: impl Fn(usize, usize) -> F) {
    let Assignment { rows, columns, alpha, beta, c, .. } = *product;
    for row in 0..rows {
        for column in 0..columns {
            let (target, value) = (c.at(row, column), alpha * sum(row, column));
            // SAFETY: the element is in range, and is read only if `beta` is not zero.
            unsafe { target.write(if beta.is_zero() { value } else { value + beta * *target }) };
        }
    }
}
