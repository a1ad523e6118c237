//! The transposing kernel. It moves squares that are whole cache lines on both sides, and asks early for
//! the lines that come next. The compiler finds neither the shuffles nor the prefetches by itself.

use crate::dispatch::Isa;
use crate::tuning::CROWDED_STEP;
use core::arch::x86_64::*;

const LINE_BYTES: usize = 64;

/// The columns that are finished before the next ones start, so that their lines stay in the cache.
const BAND: usize = 256;

/// Whether this machine has a kernel for a matrix of these lengths, with elements of `size` bytes.
pub(super) fn can_transpose(size: usize, [height, width]: [usize; 2]) -> bool {
    matches!(size, 1 | 2 | 4 | 8)
        && height.min(width) >= LINE_BYTES / size
        && Isa::selected() != Isa::PORTABLE
}

/// Copies a matrix whose columns are contiguous to one whose rows are. Each is a start and the step in elements
/// between those. Unless they are `cached`, it prefetches.
///
/// # Safety
/// `can_transpose` holds for `size` and `lens`. `from` is readable as that many elements without padding, and
/// `to` is writable as that many distinct ones, apart from them.
pub(super) unsafe fn copy_transposed(
    size: usize,
    to: (*mut u8, isize),
    from: (*mut u8, isize),
    lens: [usize; 2],
    cached: bool,
) {
    let kernel = match size {
        1 => transpose::<1, 16>,
        2 => transpose::<2, 8>,
        4 => transpose::<4, 4>,
        _ => transpose::<8, 2>,
    };
    let rows = |(origin, step): (*mut u8, isize)| ByteRows { origin, step: step * size as isize };
    // SAFETY: every instruction set above the portable one has AVX2, and both lengths are at least a line.
    unsafe { kernel(rows(to), rows(from), lens, cached) };
}

/// Runs of bytes that start `step` bytes apart.
#[derive(Clone, Copy)]
struct ByteRows {
    origin: *mut u8,
    step: isize,
}

impl ByteRows {
    #[inline]
    fn starting_at(self, row: usize, byte: usize) -> Self {
        let origin = self.origin.wrapping_offset((row as isize).wrapping_mul(self.step)).wrapping_add(byte);
        Self { origin, ..self }
    }

    /// How many bytes into a cache line the rows start, if that is the same for all and worth allowing for.
    fn lead(self, cached: bool) -> usize {
        let step = self.step.unsigned_abs();
        let matters = step.is_multiple_of(LINE_BYTES) && (!cached || (step / 8).is_multiple_of(CROWDED_STEP));
        if matters { self.origin.addr() % LINE_BYTES } else { 0 }
    }
}

/// `K` elements of `SIZE` bytes are half a register.
///
/// # Safety
/// The machine has AVX2. `to` is writable as `height` rows of `width`, and `from` is readable as its
/// transpose. They do not overlap, and both lengths are at least a cache line.
#[target_feature(enable = "avx2")]
unsafe fn transpose<const SIZE: usize, const K: usize>(
    to: ByteRows,
    from: ByteRows,
    [height, width]: [usize; 2],
    cached: bool,
) {
    let side = LINE_BYTES / SIZE;
    // The grid is shifted onto the cache lines. A square that hangs over an edge is pushed back inside.
    let (above, before) = (from.lead(cached) / SIZE, to.lead(cached) / SIZE);
    let place = |shifted: usize, lead: usize, len: usize| shifted.saturating_sub(lead).min(len - side);
    for left in (0..width + before).step_by(BAND) {
        for row in (0..height + above).step_by(side) {
            let row = place(row, above, height);
            for column in (left..(width + before).min(left + BAND)).step_by(side) {
                let column = place(column, before, width);
                let (to, from) = (to.starting_at(row, column * SIZE), from.starting_at(column, row * SIZE));
                if !cached {
                    prefetch(to.starting_at(0, 3 * LINE_BYTES), side);
                    prefetch(from.starting_at(0, 2 * LINE_BYTES - 1), side);
                }
                // SAFETY: `place` leaves room for a square.
                unsafe { transpose_square::<SIZE, K>(to, from) };
            }
        }
    }
}

/// Asks for the first line of `count` rows. Any address is harmless.
///
/// # Safety
/// The machine has AVX2.
#[inline]
#[target_feature(enable = "avx2")]
fn prefetch(rows: ByteRows, count: usize) {
    for row in 0..count {
        // SAFETY: a prefetch accesses no memory.
        #[allow(unused_unsafe, reason = "the intrinsic is unsafe in Rust 1.89")]
        unsafe {
            _mm_prefetch::<_MM_HINT_T1>(rows.starting_at(row, 0).origin.cast())
        };
    }
}

/// # Safety
/// The machine has AVX2. `to` is writable and `from` readable as a square of elements whose rows are one
/// cache line long. They do not overlap.
#[inline]
#[target_feature(enable = "avx2")]
#[allow(clippy::needless_range_loop, reason = "indices unroll at every optimisation level")]
unsafe fn transpose_square<const SIZE: usize, const K: usize>(to: ByteRows, from: ByteRows) {
    for quarter in 0..4 {
        for half in 0..2 {
            // Each half of the registers holds a square of `K`, and they are transposed side by side.
            let (to, from) =
                (to.starting_at(quarter * K, half * 32), from.starting_at(half * 2 * K, quarter * 16));
            let mut registers = [_mm256_setzero_si256(); K];
            for k in 0..K {
                let (low, high) = (from.starting_at(k, 0).origin, from.starting_at(k + K, 0).origin);
                // SAFETY: both are 16 bytes of a row of the square.
                registers[k] = unsafe { _mm256_loadu2_m128i(high.cast(), low.cast()) };
            }
            for _ in 0..K.ilog2() {
                let before = registers;
                for k in 0..K / 2 {
                    [registers[2 * k], registers[2 * k + 1]] =
                        interleave::<SIZE>(before[k], before[k + K / 2]);
                }
            }
            for k in 0..K {
                // SAFETY: this is 32 bytes of a row of the square.
                unsafe { _mm256_storeu_si256(to.starting_at(k, 0).origin.cast(), registers[k]) };
            }
        }
    }
}

/// # Safety
/// The machine has AVX2.
#[inline]
#[target_feature(enable = "avx2")]
fn interleave<const SIZE: usize>(a: __m256i, b: __m256i) -> [__m256i; 2] {
    match SIZE {
        1 => [_mm256_unpacklo_epi8(a, b), _mm256_unpackhi_epi8(a, b)],
        2 => [_mm256_unpacklo_epi16(a, b), _mm256_unpackhi_epi16(a, b)],
        4 => [_mm256_unpacklo_epi32(a, b), _mm256_unpackhi_epi32(a, b)],
        _ => [_mm256_unpacklo_epi64(a, b), _mm256_unpackhi_epi64(a, b)],
    }
}
