//! Copies an awkward input to the stack a piece at a time, so that a kernel sees only contiguous runs.
//!
//! It is for closures that cannot keep a reference. One that can, as in `Zip`, must see the elements themselves.

use super::kernel::{Kernel, Untyped};
use crate::layout::{Dimension, Plane, Staging};
#[cfg(all(feature = "std", target_arch = "x86_64"))]
use crate::storage::transpose::{can_transpose, copy_transposed};
use crate::tuning::{CACHED_BYTES, FEWEST_TRANSPOSED};
use core::mem::MaybeUninit;

/// The room for the copies of one repeated row.
const ROW_BYTES: usize = 4 << 10;

/// The room for the tiles of all transposed inputs.
const TILE_BYTES: usize = 64 << 10;

/// How much of each column a tile reads.
const COLUMN_BYTES: usize = 256;

#[repr(align(64))]
struct Room<const BYTES: usize>(MaybeUninit<[u8; BYTES]>);

/// Runs `kernel` on all of `plane` and returns `true`, or does nothing if staging would not pay.
///
/// # Safety
/// `starts` are those of `operands`. From its start, each has an element of the kernel's type for it at each
/// position of `plane`. Those of the first are distinct and writable, and are not elements of the others.
pub(super) unsafe fn run_staged<const N: usize>(
    plane: &Plane<N>,
    operands: &[Untyped<'_>; N],
    starts: [*mut u8; N],
    kernel: &mut dyn Kernel<N>,
) -> bool {
    let count = plane.rows.len * plane.columns.len;
    if const { N == 1 } || count < FEWEST_TRANSPOSED {
        return false;
    }
    let plane = &plane.along_the_output();
    if kernel.is_copy()
        && plane.columns.steps[0] == 1
        && plane.rows.steps[N - 1] == 1
        && let Some(size) = (operands[N - 1].plain_size)()
        && can_transpose(size, [plane.rows.len, plane.columns.len])
    {
        let to = (starts[0].wrapping_offset(plane.start[0] * size as isize), plane.rows.steps[0]);
        let from =
            (starts[N - 1].wrapping_offset(plane.start[N - 1] * size as isize), plane.columns.steps[N - 1]);
        // SAFETY: these are the positions of the plane, and a clone of a plain element is a copy of its bits.
        unsafe {
            copy_transposed(size, to, from, [plane.rows.len, plane.columns.len], count * size <= CACHED_BYTES)
        };
        return true;
    }
    let Some((staging, copied)) = plane.staging() else { return false };
    let mut sizes = [0; N];
    for operand in (0..N).filter(|&operand| copied[operand]) {
        let Some(size) = (operands[operand].plain_size)() else { return false };
        if staging == Staging::Transposed && !can_transpose(size, [plane.rows.len, plane.columns.len]) {
            return false;
        }
        sizes[operand] = size;
    }
    if staging == Staging::Transposed && sizes.iter().sum::<usize>() > 16 {
        return false;
    }
    // SAFETY: the caller's promise. The operands with a size are plain, and lie as the staging says.
    unsafe {
        match staging {
            Staging::RepeatedRow => repeat_rows(plane, starts, sizes, kernel),
            Staging::Transposed => transpose_tiles(plane, starts, sizes, kernel),
        }
    }
    true
}

/// # Safety
/// `kernel` may run on `starts` and `plane`. Each operand with a size has plain elements of that size, at most
/// 16 bytes, and the same in every row. The others are contiguous over the plane. A row has at most 32 elements.
#[inline(never)]
unsafe fn repeat_rows<const N: usize>(
    plane: &Plane<N>,
    mut starts: [*mut u8; N],
    sizes: [usize; N],
    kernel: &mut dyn Kernel<N>,
) {
    let mut rooms = [const { Room::<ROW_BYTES>(MaybeUninit::uninit()) }; N];
    let (width, widest) = (plane.columns.len, sizes.into_iter().fold(1, usize::max));
    // A power of two leaves the vector loop no remainder.
    let copies = 1 << (ROW_BYTES / widest / width).min(plane.rows.len).ilog2();
    let (mut start, mut steps) = (plane.start, [(copies * width) as isize; N]);
    for (operand, room) in rooms.iter_mut().enumerate().filter(|&(operand, _)| sizes[operand] > 0) {
        let (size, room) = (sizes[operand], room.0.as_mut_ptr().cast::<u8>());
        // SAFETY: the first loop reads one row of the operand, and `copies` rows fit the room.
        unsafe {
            for column in 0..width {
                let offset = start[operand] + column as isize * plane.columns.steps[operand];
                starts[operand]
                    .offset(offset * size as isize)
                    .copy_to_nonoverlapping(room.add(column * size), size);
            }
            for doubled in 0..copies.ilog2() {
                room.copy_to_nonoverlapping(room.add((width * size) << doubled), (width * size) << doubled);
            }
        }
        (starts[operand], start[operand], steps[operand]) = (room, 0, 0);
    }
    let (whole, rest) = (plane.rows.len / copies, plane.rows.len % copies);
    let long =
        Plane::new(start, Dimension { len: whole, steps }, Dimension { len: copies * width, steps: [1; N] });
    // SAFETY: together they are the positions of the plane, and the copies have the values of those positions.
    unsafe {
        kernel.run(starts, &long);
        kernel.run(starts, &Plane::line(crate::layout::stepped(start, steps, whole), rest * width, [1; N]));
    }
}

/// # Safety
/// `kernel` may run on `starts` and `plane`. Each operand with a size has plain elements of that size and is
/// contiguous down the columns, and `can_transpose` holds for that size and the plane. The sizes add up to at most 16.
#[inline(never)]
unsafe fn transpose_tiles<const N: usize>(
    plane: &Plane<N>,
    starts: [*mut u8; N],
    sizes: [usize; N],
    kernel: &mut dyn Kernel<N>,
) {
    let mut room = Room::<TILE_BYTES>(MaybeUninit::uninit());
    let (height, width, bytes) = (plane.rows.len, plane.columns.len, sizes.into_iter().sum::<usize>());
    // Both sides are at least a cache line of the smallest element, or else the plane's own.
    let smallest = sizes.into_iter().filter(|&size| size > 0).fold(8, usize::min);
    let tall = (COLUMN_BYTES / bytes.next_power_of_two()).max(64 / smallest);
    let (tall, wide, pitch) = (tall.min(height), (TILE_BYTES / bytes / tall / 64 * 64).min(width), tall);
    let cached = height * width * bytes <= CACHED_BYTES;
    for top in (0..height).step_by(tall) {
        for left in (0..width).step_by(wide) {
            let (mut tile, mut from, mut free) =
                (plane.part([top, left], [tall, wide]), starts, room.0.as_mut_ptr().cast::<u8>());
            // At an edge the copy reaches back, so that it is never narrower than the transposing kernel needs.
            let corner = [top.min(height - tall), left.min(width - wide)];
            let whole = plane.part(corner, [tall, wide]);
            for operand in (0..N).filter(|&operand| sizes[operand] > 0) {
                let size = sizes[operand];
                let source = starts[operand].wrapping_offset(whole.start[operand] * size as isize);
                // SAFETY: the tile is part of the plane, and the tiles of all operands together fit the room.
                unsafe {
                    copy_transposed(
                        size,
                        (free, wide as isize),
                        (source, plane.columns.steps[operand]),
                        [tall, wide],
                        cached,
                    )
                };
                tile.start[operand] = ((top - corner[0]) * wide + left - corner[1]) as isize;
                (tile.rows.steps[operand], tile.columns.steps[operand]) = (wide as isize, 1);
                (from[operand], free) = (free, free.wrapping_add(pitch * wide * size));
            }
            // SAFETY: the tiles cover the plane once, and the copies have the values of their positions.
            unsafe { kernel.run(from, &Plane::new(tile.start, tile.rows, tile.columns)) };
        }
    }
}

#[cfg(not(all(feature = "std", target_arch = "x86_64")))]
fn can_transpose(_: usize, _: [usize; 2]) -> bool {
    false
}

/// # Safety
/// `can_transpose` holds, which on this target it never does.
#[cfg(not(all(feature = "std", target_arch = "x86_64")))]
unsafe fn copy_transposed(_: usize, _: (*mut u8, isize), _: (*mut u8, isize), _: [usize; 2], _: bool) {}
