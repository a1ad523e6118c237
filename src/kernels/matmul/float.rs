//! Runs the chosen kernel for a product of `f32` or `f64`. The entry points are not generic, so they are
//! compiled once, here, and not in each program.

use super::choose::FloatKernel;
use super::dot::{SHORT, dot, in_four_sums};
use super::long::multiply_in_stages;
use super::matrix::{Assignment, Factors};
use super::tiles::multiply as multiply_in_tiles;
use super::vector::{Lane, with_widest_vector};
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
                let kernel = product.kernel(true);
                if kernel == FloatKernel::Stages {
                    // SAFETY: the caller's promise is the same, and is all that this function needs.
                    return unsafe { multiply_in_stages(product, true, Self::multiply_large) };
                }
                #[cfg(feature = "std")]
                if kernel == FloatKernel::Blocks {
                    #[cfg(target_arch = "x86_64")]
                    // SAFETY: the caller's promise is the same.
                    if unsafe { super::blocked::try_multiply(product) } {
                        return;
                    }
                    let Assignment { rows, inner, columns, alpha, a, b, beta, c } = *product;
                    // SAFETY: it asks for what makes a product valid, and does not read `c` if `beta` is zero.
                    return unsafe {
                        matrixmultiply::$gemm(
                            rows, inner, columns,
                            alpha,
                            a.origin, a.row_stride, a.column_stride,
                            b.origin, b.row_stride, b.column_stride,
                            beta,
                            c.origin, c.row_stride, c.column_stride,
                        )
                    };
                }
                // SAFETY: the caller's promise is the same.
                unsafe { Self::multiply(product) }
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
            FloatKernel::Blocks => unreachable!("blocks allocate"),
            FloatKernel::Dots => multiply_by_dots(product),
            FloatKernel::Stages => multiply_in_stages(product, false, F::multiply),
            FloatKernel::Tiles => with_widest_vector!(F, multiply_in_tiles(product)),
            FloatKernel::TransposedTiles => with_widest_vector!(F, multiply_in_tiles(&product.transposed())),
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
