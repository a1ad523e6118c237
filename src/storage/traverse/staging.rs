//! Copies an awkward input to a buffer, a piece at a time, so that a kernel sees only contiguous runs.
//!
//! It is for the library's own closures. A user's could keep a reference or look at an address.

use super::kernel::{Kernel, Stageable};
use crate::layout::{Dimension, Plane, Staging, Strategy, stepped};
#[cfg(all(feature = "std", target_arch = "x86_64"))]
use crate::storage::transpose::{can_transpose, copy_transposed};
use crate::tuning::{CACHED_BYTES, FEWEST_BYTES_MOVED, FEWEST_TRANSPOSED};
use core::mem::MaybeUninit;

/// The room for the copies of one repeated row.
const ROW_BYTES: usize = 4 << 10;

/// The room for the tiles of all transposed inputs: on the stack, and on the heap beside a large new array.
const TILE_BYTES: [usize; 2] = [32 << 10, 512 << 10];

/// A tile is this many columns wide if it can be, so that the other operands are read in long runs.
const TILE_WIDTH: usize = 1024;

#[repr(align(64))]
struct Aligned<const BYTES: usize>(MaybeUninit<[u8; BYTES]>);

/// Runs `kernel` on all of `plane` and returns `true`, or does nothing if staging would not pay.
///
/// # Safety
/// From its start, each operand has an element of the kernel's type for it at each position of `plane`. Those of the
/// first are distinct and writable, and are not elements of the others. The kernel's [`Stageable`] is true of them.
pub(super) unsafe fn run_staged<const N: usize>(
    plane: &Plane<N>,
    &starts: &[*mut u8; N],
    kernel: &mut dyn Kernel<N>,
    may_allocate: bool,
) -> bool {
    let count = plane.rows.len * plane.columns.len;
    if count < FEWEST_TRANSPOSED || plane.rows.len == 1 {
        return false;
    }
    let (plane, Stageable { sizes: plain, is_copy }) = (&plane.along_the_output(), kernel.stageable());
    if is_copy
        && plane.columns.steps[0] == 1
        && plane.rows.steps[N - 1] == 1
        && let Some(size) = plain[N - 1]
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
    if is_copy
        && plane.strategy == Strategy::Runs
        && let Some(size) = plain[N - 1]
        && plane.columns.len * size >= FEWEST_BYTES_MOVED
    {
        for row in 0..plane.rows.len {
            let offsets = stepped(plane.start, plane.rows.steps, row);
            // SAFETY: both are rows of the plane, which do not overlap, and a clone is a copy of the bits.
            unsafe {
                let [to, from] =
                    [0, N - 1].map(|operand| starts[operand].offset(offsets[operand] * size as isize));
                to.copy_from_nonoverlapping(from, plane.columns.len * size);
            }
        }
        return true;
    }
    #[cfg(not(feature = "std"))]
    let _ = may_allocate;
    let Some((staging, copied)) = plane.staging() else { return false };
    let mut sizes = [0; N];
    for operand in (0..N).filter(|&operand| copied[operand]) {
        let Some(size) = plain[operand] else { return false };
        if staging == Staging::Transposed && !can_transpose(size, [plane.rows.len, plane.columns.len]) {
            return false;
        }
        sizes[operand] = size;
    }
    if staging == Staging::Transposed && 64 * tile_side(sizes) * sizes.iter().sum::<usize>() > TILE_BYTES[0] {
        return false;
    }
    // SAFETY: the caller's promise. The operands with a size are plain, and lie as the staging says.
    unsafe {
        match staging {
            Staging::RepeatedRow => repeat_rows(plane, starts, sizes, kernel),
            #[cfg(feature = "std")]
            Staging::Transposed if may_allocate && count * sizes.iter().sum::<usize>() > CACHED_BYTES => {
                let mut room = alloc::boxed::Box::<Aligned<{ TILE_BYTES[1] }>>::new_uninit();
                transpose_tiles(plane, starts, sizes, kernel, (room.as_mut_ptr().cast(), TILE_BYTES[1]));
            }
            Staging::Transposed => {
                on_the_stack(&mut |room| transpose_tiles(plane, starts, sizes, kernel, room))
            }
        }
    }
    true
}

/// # Safety
/// From its start, each operand has an element of the kernel's type for it at each position of `plane`. Those of the
/// first are distinct and writable, are not elements of the others, and have no size in `sizes`.
///
/// Each operand with a size has plain elements of that size, at most
/// 16 bytes, and the same in every row. The others are contiguous over the plane. A row has at most 32 elements.
#[inline(never)]
unsafe fn repeat_rows<const N: usize>(
    plane: &Plane<N>,
    mut starts: [*mut u8; N],
    sizes: [usize; N],
    kernel: &mut dyn Kernel<N>,
) {
    let mut rooms = [const { Aligned::<ROW_BYTES>(MaybeUninit::uninit()) }; N];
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
        kernel.run(&starts, &long);
        kernel.run(&starts, &Plane::line(stepped(start, steps, whole), rest * width, [1; N]));
    }
}

/// # Safety
/// From its start, each operand has an element of the kernel's type for it at each position of `plane`. Those of the
/// first are distinct and writable, are not elements of the others, and have no size in `sizes`.
///
/// Each operand with a size has plain elements of that size and is
/// contiguous down the columns, and `can_transpose` holds for that size and the plane. A tile of 64 by `tile_side` fits 32 KiB.
/// `room` is writable for `capacity` bytes, at least 32 KiB, and aligned to 64.
unsafe fn transpose_tiles<const N: usize>(
    plane: &Plane<N>,
    starts: [*mut u8; N],
    sizes: [usize; N],
    kernel: &mut dyn Kernel<N>,
    (room, capacity): (*mut u8, usize),
) {
    let (height, width, bytes) = (plane.rows.len, plane.columns.len, sizes.into_iter().sum::<usize>());
    let side = tile_side(sizes);
    let wide = (capacity / bytes / (2 * side) / 64 * 64).clamp(64, TILE_WIDTH).min(width);
    let tall = capacity / bytes / wide / side * side;
    let cached = height * width * bytes <= CACHED_BYTES;
    for top in (0..height).step_by(tall) {
        for left in (0..width).step_by(wide) {
            let (mut tile, mut from, mut free) = (plane.part([top, left], [tall, wide]), starts, room);
            // At an edge the copy reaches back, so that it is never too narrow.
            let corner = [top.min(height - side), left.min(width - side)];
            let copied = plane.part(corner, [tall, wide]);
            let lens = [copied.rows.len, copied.columns.len];
            for operand in (0..N).filter(|&operand| sizes[operand] > 0) {
                let (size, pitch) = (sizes[operand], lens[1] as isize);
                let source = starts[operand].wrapping_offset(copied.start[operand] * size as isize);
                // SAFETY: the copied part is in the plane, and those of all operands together fit the room. `tall` is
                // a multiple of 8, which keeps each of them aligned.
                unsafe {
                    copy_transposed(size, (free, pitch), (source, plane.columns.steps[operand]), lens, cached)
                };
                tile.start[operand] = ((top - corner[0]) * lens[1] + left - corner[1]) as isize;
                (tile.rows.steps[operand], tile.columns.steps[operand]) = (pitch, 1);
                (from[operand], free) = (free, free.wrapping_add(tall * wide * size));
            }
            // SAFETY: the tiles cover the plane once, and the copies have the values of their positions.
            unsafe { kernel.run(&from, &tile.merged()) };
        }
    }
}

/// The transposing kernel needs a cache line of the smallest element each way.
fn tile_side<const N: usize>(sizes: [usize; N]) -> usize {
    64 / sizes.into_iter().filter(|&size| size > 0).fold(8, usize::min)
}

#[inline(never)]
fn on_the_stack(work: &mut dyn FnMut((*mut u8, usize))) {
    let mut room = MaybeUninit::<Aligned<{ TILE_BYTES[0] }>>::uninit();
    work((room.as_mut_ptr().cast(), TILE_BYTES[0]));
}

#[cfg(not(all(feature = "std", target_arch = "x86_64")))]
fn can_transpose(_: usize, _: [usize; 2]) -> bool {
    false
}

/// # Safety
/// `can_transpose` holds, which on this target it never does.
#[cfg(not(all(feature = "std", target_arch = "x86_64")))]
unsafe fn copy_transposed(_: usize, _: (*mut u8, isize), _: (*mut u8, isize), _: [usize; 2], _: bool) {}
