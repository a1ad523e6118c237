//! Large float products in tiles, after copying both factors into blocks that fit the caches. With AVX2 this
//! is about a tenth faster than `matrixmultiply`.

use alloc::vec::Vec;
use core::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};

use num_traits::One;

use super::matrix::{Assignment, RawMatrix};
use super::tiles::{PANEL_VECTORS, copy_panel, multiply_panel};
use super::vector::{Lane, Register};
use crate::dispatch::Isa;

/// Rows in a block of the left factor, which stays in the second-level cache.
const ROWS: usize = 48;

/// Panels in a block of the right factor.
const PANELS: usize = 128;

/// With a shorter inner length, the time goes to writing the result.
const SHALLOWEST: usize = 32;

/// Does nothing and returns `false` unless the machine and the product suit it.
///
/// # Safety
/// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `c` is writable as `rows × columns`
/// distinct elements that overlap neither, and is initialised unless `beta` is zero.
pub(super) unsafe fn try_multiply<F: Lane>(product: &Assignment<F>) -> bool {
    let product = if product.c.column_stride == 1 { *product } else { product.transposed() };
    let suits =
        Isa::selected().vector_bytes() == 32 && product.c.column_stride == 1 && product.inner >= SHALLOWEST;
    if suits {
        // SAFETY: the machine has AVX2, the transpose of a valid product is valid, and the rest was just checked.
        unsafe { multiply::<F::Avx2>(&product) };
    }
    suits
}

/// # Safety
/// The machine has the instruction set of `V`. `a` is readable as `rows × inner`, and `b` as `inner ×
/// columns`. `c` is writable as `rows × columns` distinct elements that overlap neither, and is initialised
/// unless `beta` is zero. `inner` is not zero, and the rows of `c` are contiguous.
unsafe fn multiply<V: Register>(product: &Assignment<V::Elem>) {
    let Assignment { rows, inner, columns, a, b, c, .. } = *product;
    let (depth, width) = (PANEL_VECTORS / V::TILE_VECTORS, V::TILE_VECTORS * V::LANES);
    let mut left = Vec::<V::Elem>::with_capacity(ROWS * depth);
    let mut right = Vec::<[V; PANEL_VECTORS]>::with_capacity(PANELS.min(columns.div_ceil(width)));
    let left = RawMatrix { origin: left.as_mut_ptr(), row_stride: depth as isize, column_stride: 1 };
    let mut copies = [b; PANELS];

    let mut panel = *product;
    for step in (0..inner).step_by(depth) {
        panel.inner = depth.min(inner - step);
        for first in (0..columns).step_by(PANELS * width) {
            for top in (0..rows).step_by(ROWS) {
                (panel.rows, panel.a) = (ROWS.min(rows - top), left);
                // SAFETY: the block lies within `a`, and `left` has room for `ROWS` rows of `depth`.
                unsafe { copy_block(a.starting_at(top, step), left, panel.rows, panel.inner) };
                for (index, column) in (first..columns).step_by(width).take(PANELS).enumerate() {
                    (panel.columns, panel.c) = (width.min(columns - column), c.starting_at(top, column));
                    // SAFETY: the panel is a block of the product, and `depth` rows of `width` fill one entry of
                    // `right`. The first block of rows makes the copy that the others read.
                    unsafe {
                        if top == 0 {
                            panel.b = b.starting_at(step, column);
                            copies[index] = copy_panel::<V>(&panel, right.as_mut_ptr().add(index));
                        }
                        panel.b = copies[index];
                        // Rows of the result are too far apart for the processor to foresee. Any address is harmless.
                        for row in 0..panel.rows {
                            _mm_prefetch::<_MM_HINT_T1>(panel.c.at(row, 2 * width - 1).cast());
                        }
                        multiply_panel::<V>(&panel);
                    }
                }
            }
        }
        panel.beta = One::one();
    }
}

/// # Safety
/// `from` is readable and `to` writable as `rows × columns`. They do not overlap, and the rows of `to` are
/// contiguous.
#[inline(always)]
unsafe fn copy_block<F: Copy>(from: RawMatrix<F>, to: RawMatrix<F>, rows: usize, columns: usize) {
    // SAFETY: the caller's promise.
    unsafe {
        if from.column_stride == 1 {
            (0..rows).for_each(|row| to.at(row, 0).copy_from_nonoverlapping(from.at(row, 0), columns));
        } else {
            for column in 0..columns {
                (0..rows).for_each(|row| to.at(row, column).write(*from.at(row, column)));
            }
        }
    }
}
