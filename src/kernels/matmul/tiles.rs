//! The float matrix product for everything too small or too thin to repay copying into blocks, and for
//! every size where allocating is not allowed.
//!
//! The result is cut into panels a few vectors wide, and each panel into tiles a few rows high whose sums
//! stay in registers. The left factor is read in place, whatever its strides. The right one is too when
//! its rows are contiguous and small; otherwise one panel at a time is copied to the stack.

use core::mem::MaybeUninit;

use num_traits::{One, Zero};

use super::matrix::{Assignment, RawMatrix};
use super::vector::{Lane, Register, with_widest_vector};

/// The size of the buffer for a panel of the right factor. A panel's depth times its width in vectors must
/// not be more.
const PANEL_VECTORS: usize = 384;

/// A result with no more rows than this reuses little of the right factor.
const THIN: usize = 16;

/// The least depth of a panel for such a result. Memory is then best read nearly in order.
const STREAMING_DEPTH: usize = 8;

/// A right factor that spans more bytes than this does not stay in the first-level cache.
const CACHED_BYTES: usize = 32 << 10;

/// One beyond this is likely to come from main memory.
const DISTANT_BYTES: usize = 4 << 20;

/// The bytes that the right factor spans.
fn span<F>(product: &Assignment<F>) -> usize {
    product.b.row_stride.unsigned_abs().saturating_mul(size_of::<F>()).saturating_mul(product.inner)
}

/// Whether the right factor is reused so little that it is best read a few long rows at a time.
fn streams<V: Register>(product: &Assignment<V::Elem>) -> bool {
    let Assignment { rows, columns, b, .. } = *product;
    let little_reuse = rows <= THIN && span(product) > if rows == 1 { CACHED_BYTES } else { DISTANT_BYTES };
    little_reuse && b.column_stride == 1 && columns > 16 * V::LANES
}

/// # Safety
/// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `c` is writable as `rows × columns`
/// distinct elements that overlap neither, and is initialised unless `beta` is zero. No length is zero, and the
/// rows of `c` are contiguous.
pub(super) unsafe fn multiply<F: Lane>(product: &Assignment<F>) {
    // SAFETY: the caller's promise, and each vector is one that the machine was found to have.
    unsafe {
        // One row waits for memory alone. There 512 bits gain little, and for `f64` can take twice as long.
        #[cfg(all(feature = "std", target_arch = "x86_64"))]
        if product.rows == 1 && streams::<F::Avx512>(product) && crate::dispatch::has_avx2() {
            return multiply_in::<F::Avx2>(product);
        }
        with_widest_vector!(F, multiply_in(product));
    }
}

/// # Safety
/// The machine has the instruction set of `V`. `a` is readable as `rows × inner`, and `b` as `inner ×
/// columns`. `c` is writable as `rows × columns` distinct elements that overlap neither, and is initialised
/// unless `beta` is zero. No length is zero, and the rows of `c` are contiguous.
pub(super) unsafe fn multiply_in<V: Register>(product: &Assignment<V::Elem>) {
    let Assignment { rows, inner, columns, a, b, c, .. } = *product;
    let cached = span(product) <= CACHED_BYTES;
    let vectors = if rows == 1 { V::ROW_VECTORS } else { V::TILE_VECTORS };
    let in_place = b.column_stride == 1 && (cached || rows <= THIN || columns <= vectors * V::LANES);
    // Either depth, times `vectors`, fits the buffer of a copied panel. Only a thin result streams.
    const {
        assert!(V::TILE_VECTORS <= V::ROW_VECTORS && STREAMING_DEPTH <= THIN);
        assert!(THIN * V::ROW_VECTORS <= PANEL_VECTORS);
    }
    let depth = if streams::<V>(product) { rows.max(STREAMING_DEPTH) } else { PANEL_VECTORS / vectors };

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
            // It is at most `depth` deep and `vectors` wide.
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

/// # Safety
/// The machine has the instruction set of `V`. `a` is readable as `rows × inner`, and `b` as `inner ×
/// columns`. `c` is writable as `rows × columns` distinct elements that overlap neither, and is initialised
/// unless `beta` is zero. No length is zero, and the rows of `c` are contiguous. The panel is at most
/// `V::TILE_VECTORS` vectors wide, or `V::ROW_VECTORS` if it has one row. `inner` times its width in vectors
/// is at most [`PANEL_VECTORS`].
#[inline(never)]
unsafe fn multiply_copied_panel<V: Register>(panel: &Assignment<V::Elem>) {
    debug_assert!(
        panel.inner * panel.columns.div_ceil(V::LANES) <= PANEL_VECTORS,
        "the panel overflows its buffer"
    );
    let mut buffer = MaybeUninit::<[V; PANEL_VECTORS]>::uninit();
    // SAFETY: the caller's promise, and the copy has whole vectors in its rows.
    unsafe {
        multiply_panel::<V>(&Assignment { b: copy_panel::<V>(panel, buffer.as_mut_ptr().cast()), ..*panel })
    }
}

/// Copies the right factor to `buffer`, with each row padded to whole vectors.
///
/// # Safety
/// The machine has the instruction set of `V`. `b` is readable as `inner × columns`. The panel is from 1 to
/// `V::ROW_VECTORS` vectors wide. `buffer` is writable for `inner` times that many, and does not overlap `b`.
#[inline(always)]
pub(super) unsafe fn copy_panel<V: Register>(
    panel: &Assignment<V::Elem>,
    buffer: *mut V,
) -> RawMatrix<V::Elem> {
    let Assignment { inner, columns, b, .. } = *panel;
    let vectors = columns.div_ceil(V::LANES);
    let last = columns - (vectors - 1) * V::LANES;
    debug_assert!(vectors <= V::ROW_VECTORS);
    // SAFETY: `inner * vectors` whole vectors are written, for which the buffer has room. The last of each row
    // is padded with zeros, and only the panel's elements are read from `b`.
    unsafe {
        V::enable(
            #[inline(always)]
            move || {
                let row_stride = (vectors * V::LANES) as isize;
                let copy = RawMatrix { origin: buffer.cast(), row_stride, column_stride: 1 };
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

/// # Safety
/// The machine has the instruction set of `V`. `a` is readable as `rows × inner`, and `b` as `inner ×
/// columns`. `c` is writable as `rows × columns` distinct elements that overlap neither, and is initialised
/// unless `beta` is zero. No length is zero, and the rows of `c` are contiguous. So are those of `b`, and
/// unless `V::FREE_MASKS` they are readable up to a whole number of vectors. The panel is at most
/// `V::TILE_VECTORS` vectors wide, or `V::ROW_VECTORS` if it has one row.
#[inline(always)]
pub(super) unsafe fn multiply_panel<V: Register>(panel: &Assignment<V::Elem>) {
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

/// # Safety
/// The machine has the instruction set of `V`. `a` is readable as `rows × inner`, and `b` as `inner ×
/// columns`. `c` is writable as `rows × columns` distinct elements that overlap neither, and is initialised
/// unless `beta` is zero. No length is zero, and the rows of `c` are contiguous. So are those of `b`, and
/// unless `V::FREE_MASKS` they are readable up to a whole number of vectors. `columns` ends within vector
/// number `VECTORS`. If that is more than `V::TILE_VECTORS`, there is one row.
#[inline(always)]
unsafe fn multiply_tiles<V: Register, const VECTORS: usize>(panel: &Assignment<V::Elem>) {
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

/// # Safety
/// The machine has the instruction set of `V`. `a` is readable as `rows × inner`, and `b` as `inner ×
/// columns`. `c` is writable as `rows × columns` distinct elements that overlap neither, and is initialised
/// unless `beta` is zero. No length is zero, and the rows of `c` are contiguous. So are those of `b`, and
/// unless `V::FREE_MASKS` they are readable up to a whole number of vectors. `columns` ends within vector
/// number `VECTORS`, and `top` is below `rows`.
#[inline(always)]
#[allow(clippy::needless_range_loop, reason = "indices unroll at every optimisation level")]
unsafe fn multiply_tile<V: Register, const ROWS: usize, const VECTORS: usize>(
    panel: &Assignment<V::Elem>,
    top: usize,
) {
    let Assignment { rows, inner, columns, alpha, a, b, beta, c } = *panel;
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
