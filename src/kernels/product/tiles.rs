//! The float matrix product for everything too small or too thin to repay copying into blocks, and for
//! every size where allocating is not allowed.
//!
//! The result is cut into panels a few vectors wide, and each panel into tiles a few rows high whose sums
//! stay in registers. The left factor is read in place, whatever its strides. The right one is too when
//! its rows are contiguous and small; otherwise one panel at a time is copied to the stack.

use core::mem::MaybeUninit;

use num_traits::{One, Zero};

use super::matrix::{Grid, Product};
use super::vector::Vector;

/// The most vectors that a panel of the right factor holds.
pub(super) const PANEL_VECTORS: usize = 384;

/// A result with no more rows than this reuses little of the right factor.
const THIN: usize = 16;

/// The least depth of a panel for such a result. Memory is then best read nearly in order.
const STREAMING_DEPTH: usize = 8;

/// A right factor that spans more bytes than this does not stay in the first-level cache.
const CACHED_BYTES: usize = 32 << 10;

/// One beyond this is likely to come from main memory.
const DISTANT_BYTES: usize = 4 << 20;

/// Needs the instruction set of `V`, a valid product with no length zero, and contiguous rows in `c`.
pub(super) unsafe fn multiply<V: Vector>(product: &Product<V::Elem>) {
    let Product { rows, inner, columns, a, b, c, .. } = *product;
    let span = b.row_stride.unsigned_abs().saturating_mul(size_of::<V::Elem>()).saturating_mul(inner);
    let cached = span <= CACHED_BYTES;
    let vectors = if rows == 1 { V::ROW_VECTORS } else { V::TILE_VECTORS };
    let in_place = b.column_stride == 1 && (cached || rows <= THIN || columns <= vectors * V::LANES);
    let little_reuse = if rows == 1 { !cached } else { rows <= THIN && span > DISTANT_BYTES };
    let streams = little_reuse && b.column_stride == 1 && columns > 16 * V::LANES;
    let depth = if streams { rows.max(STREAMING_DEPTH) } else { PANEL_VECTORS / vectors };

    let mut panel = *product;
    let mut step = 0;
    while step < inner {
        panel.inner = depth.min(inner - step);
        panel.a = a.starting_at(0, step);
        let mut column = 0;
        while column < columns {
            panel.columns = (vectors * V::LANES).min(columns - column);
            panel.b = b.starting_at(step, column);
            panel.c = c.starting_at(0, column);
            // SAFETY: the panel is a block of the product, and is copied unless it can be read as vectors.
            unsafe {
                if in_place && (V::FREE_MASKS || panel.columns % V::LANES == 0) {
                    multiply_panel::<V>(&panel);
                } else {
                    multiply_copied_panel::<V>(&panel);
                }
            }
            column += panel.columns;
        }
        panel.beta = One::one();
        step += depth;
    }
}

/// Needs what `multiply` needs, of one of its panels.
#[inline(never)]
unsafe fn multiply_copied_panel<V: Vector>(panel: &Product<V::Elem>) {
    let mut buffer = MaybeUninit::uninit();
    // SAFETY: the caller's promise, and the copy has whole vectors in its rows.
    unsafe { multiply_panel::<V>(&Product { b: copy_panel::<V>(panel, buffer.as_mut_ptr()), ..*panel }) }
}

/// Copies the right factor to `buffer`, which must be writable. Needs what `multiply_copied_panel` needs.
#[inline(always)]
pub(super) unsafe fn copy_panel<V: Vector>(
    panel: &Product<V::Elem>,
    buffer: *mut [V; PANEL_VECTORS],
) -> Grid<V::Elem> {
    let Product { inner, columns, b, .. } = *panel;
    let vectors = columns.div_ceil(V::LANES);
    let last = columns - (vectors - 1) * V::LANES;
    // SAFETY: the buffer has room for a panel. Whole vectors are written to
    // it, the last of each row padded with zeros, and only the panel's elements are read from `b`.
    unsafe {
        V::enable(
            #[inline(always)]
            move || {
                let row_stride = (vectors * V::LANES) as isize;
                let copy = Grid { origin: buffer.cast(), row_stride, column_stride: 1 };
                for row in 0..inner {
                    let target = |vector| copy.at(row, vector * V::LANES);
                    if b.column_stride == 1 {
                        for vector in 0..V::ROW_VECTORS {
                            let source = b.at(row, vector * V::LANES);
                            if vector + 1 < vectors {
                                V::load(source).store(target(vector));
                            } else if vector + 1 == vectors {
                                V::load_lanes(source, 0..last).store(target(vector));
                            }
                        }
                    } else {
                        V::splat(Zero::zero()).store(target(vectors - 1));
                        for column in 0..columns {
                            copy.at(row, column).write(*b.at(row, column));
                        }
                    }
                }
                copy
            },
        )
    }
}

/// Needs what `multiply_copied_panel` needs, and contiguous rows in `b`. Unless masks are free, those rows
/// must be readable up to a whole number of vectors.
#[inline(always)]
pub(super) unsafe fn multiply_panel<V: Vector>(panel: &Product<V::Elem>) {
    // SAFETY: each arm has as many vectors as the panel needs.
    unsafe {
        match panel.columns.div_ceil(V::LANES) {
            4 if const { V::ROW_VECTORS >= 4 } => multiply_tiles::<V, 4>(panel),
            3 if const { V::ROW_VECTORS >= 3 } => multiply_tiles::<V, 3>(panel),
            2 => multiply_tiles::<V, 2>(panel),
            _ => multiply_tiles::<V, 1>(panel),
        }
    }
}

/// Needs what `multiply_panel` needs, of a panel that ends within its last vector. One that is wider than
/// `TILE_VECTORS` must have a single row.
#[inline(always)]
unsafe fn multiply_tiles<V: Vector, const VECTORS: usize>(panel: &Product<V::Elem>) {
    debug_assert!(VECTORS <= V::TILE_VECTORS || panel.rows == 1);
    // SAFETY: each tile starts at a row of the panel.
    unsafe {
        V::enable(
            #[inline(always)]
            move || {
                let mut row = 0;
                // Eight rows are two low tiles, with none wasted.
                while const { V::TILE_ROWS == 6 && VECTORS <= V::TILE_VECTORS }
                    && !matches!(panel.rows.saturating_sub(row), 0..=4 | 8)
                {
                    multiply_tile::<V, 6, VECTORS>(panel, row);
                    row += 6;
                }
                while const { VECTORS <= V::TILE_VECTORS } && row + 1 < panel.rows {
                    multiply_tile::<V, 4, VECTORS>(panel, row);
                    row += 4;
                }
                if row < panel.rows {
                    multiply_tile::<V, 1, VECTORS>(panel, row);
                }
            },
        );
    }
}

/// Needs what `multiply_tiles` needs, and `top` to be a row of the panel.
#[inline(always)]
#[allow(clippy::needless_range_loop, reason = "indices unroll at every optimisation level")]
unsafe fn multiply_tile<V: Vector, const ROWS: usize, const VECTORS: usize>(
    panel: &Product<V::Elem>,
    top: usize,
) {
    let Product { rows, inner, columns, alpha, a, b, beta, c } = *panel;
    let last = columns - (VECTORS - 1) * V::LANES;
    // A tile that hangs over the bottom repeats the last row, and does not store the repeats.
    let mut left = [a; ROWS];
    for row in 0..ROWS {
        left[row] = a.starting_at((top + row).min(rows - 1), 0);
    }
    // SAFETY: rows stay below `rows` and steps below `inner`. The last vector of a row is masked in `c`,
    // and in `b` unless the caller has padded it. `c` is read only if `beta` is not zero.
    unsafe {
        let zero = V::splat(Zero::zero());
        let mut sums = [[zero; VECTORS]; ROWS];
        for step in 0..inner {
            let mut right = [zero; VECTORS];
            for vector in 0..VECTORS {
                let source = b.at(step, 0).add(vector * V::LANES);
                let masked = V::FREE_MASKS && vector + 1 == VECTORS;
                right[vector] = if masked { V::load_lanes(source, 0..last) } else { V::load(source) };
            }
            for row in 0..ROWS {
                let factor = V::splat(*left[row].at(0, step));
                for vector in 0..VECTORS {
                    sums[row][vector] = factor.mul_add(right[vector], sums[row][vector]);
                }
            }
        }
        for row in 0..ROWS {
            if top + row < rows {
                for vector in 0..VECTORS {
                    let target = c.at(top + row, 0).add(vector * V::LANES);
                    let count = if vector + 1 == VECTORS { last } else { V::LANES };
                    let mut value = sums[row][vector].mul(V::splat(alpha));
                    if !beta.is_zero() {
                        let old =
                            if count == V::LANES { V::load(target) } else { V::load_lanes(target, 0..count) };
                        value = old.mul_add(V::splat(beta), value);
                    }
                    value.store_first(target, count);
                }
            }
        }
    }
}
