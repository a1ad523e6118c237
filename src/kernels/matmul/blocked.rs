//! Large float products in tiles, after copying both factors into blocks that fit the caches.

use alloc::vec::Vec;
use core::arch::x86_64::{_MM_HINT_T1, _mm_prefetch};

use num_traits::One;

use super::matrix::{Assignment, RawMatrix};
use super::tiles::{copy_panel, multiply_panel};
use super::vector::Register;

/// Rows in a block of the left factor, which stays in the second-level cache.
const ROWS: usize = 48;

/// The most panels in a block of the right factor.
const MOST_PANELS: usize = 128;

/// How a product is cut for the caches.
struct Blocking {
    depth: usize,
    panels: usize,
    /// The rows of the result that are fetched, and then computed, together.
    strip: usize,
}

impl Blocking {
    const fn of<V>() -> Self {
        if size_of::<V>() == 64 {
            // A panel deep enough to hide the writing of the result outgrows the first-level cache. So the whole block
            // takes half of the second, which has 1 MiB or more wherever there is AVX-512.
            Self { depth: 256, panels: 8, strip: 6 }
        } else {
            // A panel stays in the first-level cache.
            Self { depth: 192, panels: MOST_PANELS, strip: ROWS }
        }
    }
}

/// # Safety
/// The machine has the instruction set of `V`. `a` is readable as `rows × inner`, and `b` as `inner ×
/// columns`. `c` is writable as `rows × columns` distinct elements that overlap neither, and is initialised
/// unless `beta` is zero. `inner` is not zero, and the rows of `c` are contiguous.
pub(super) unsafe fn multiply<V: Register>(product: &Assignment<V::Elem>) {
    let Assignment { rows, inner, columns, a, b, c, .. } = *product;
    let Blocking { depth, panels, strip } = const { Blocking::of::<V>() };
    let (depth, width) = (depth.min(inner), V::TILE_VECTORS * V::LANES);
    // With little to add up, the time goes to writing the result, which is best done in long rows.
    let height = if inner < 32 { 6 } else { ROWS };
    // Rows that lie a large power of two apart would evict each other from the cache while a transpose is copied.
    let row_stride = (depth.div_ceil(V::LANES) | 1) * V::LANES;
    let mut left = Vec::<V::Elem>::with_capacity(ROWS * row_stride);
    let mut right = Vec::<V>::with_capacity(panels.min(columns.div_ceil(width)) * depth * V::TILE_VECTORS);
    let left = RawMatrix { origin: left.as_mut_ptr(), row_stride: row_stride as isize, column_stride: 1 };
    let mut copies = [b; MOST_PANELS];

    let mut panel = *product;
    for step in (0..inner).step_by(depth) {
        panel.inner = depth.min(inner - step);
        for first in (0..columns).step_by(panels * width) {
            for top in (0..rows).step_by(height) {
                let height = height.min(rows - top);
                // SAFETY: the block lies within `a`, and `left` has room for `ROWS` rows of at least `depth`.
                unsafe { copy_block(a.starting_at(top, step), left, height, panel.inner) };
                for (index, column) in (first..columns).step_by(width).take(panels).enumerate() {
                    panel.columns = width.min(columns - column);
                    if top == 0 {
                        panel.b = b.starting_at(step, column);
                        let room = right.as_mut_ptr().wrapping_add(index * depth * V::TILE_VECTORS);
                        // SAFETY: the panel is a block of `b`, and `right` has `depth` rows of `width` for each.
                        copies[index] = unsafe { copy_panel::<V>(&panel, room) };
                    }
                    panel.b = copies[index];
                    for row in (0..height).step_by(strip) {
                        panel.rows = strip.min(height - row);
                        (panel.a, panel.c) = (left.starting_at(row, 0), c.starting_at(top + row, column));
                        // SAFETY: the strip is a block of the product, whose factors have been copied. Any address
                        // may be prefetched.
                        unsafe {
                            // Rows of the result are too far apart for the processor to foresee.
                            for row in 0..panel.rows {
                                for end in (width..2 * width).rev().step_by(64 / size_of::<V::Elem>()) {
                                    _mm_prefetch::<_MM_HINT_T1>(panel.c.at(row, end).cast());
                                }
                            }
                            multiply_panel::<V>(&panel);
                        }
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
