//! Builds an array on several threads, a block at a time.

use super::{Filler, Owned};
use crate::layout::count;
use crate::shape::Shape;
use alloc::{vec, vec::Vec};
use core::mem::needs_drop;
use core::ptr::NonNull;
use rayon::prelude::*;

/// A range on each axis of an array.
#[derive(Clone)]
pub(crate) struct Block {
    pub(crate) start: Vec<usize>,
    pub(crate) lens: Vec<usize>,
}

/// Given a block's lengths and the number of cuts that made it, the axis and the index of the next cut, if any.
pub(crate) type Cutter<'a> = &'a dyn Fn(&[usize], u32) -> Option<(usize, usize)>;

impl Block {
    /// Adds blocks that cover this one once.
    fn divide(mut self, cut: Cutter<'_>, level: u32, blocks: &mut Vec<Self>) {
        let Some((axis, index)) = cut(&self.lens, level) else { return blocks.push(self) };
        assert!((1..self.lens[axis]).contains(&index), "a cut leaves something on each side");
        let mut tail = self.clone();
        self.lens[axis] = index;
        tail.start[axis] += index;
        tail.lens[axis] -= index;
        self.divide(cut, level + 1, blocks);
        tail.divide(cut, level + 1, blocks);
    }

    /// How many of its elements are adjacent in a row-major array with the lengths `whole`.
    fn run(&self, whole: &[usize]) -> usize {
        let last_cut = self.lens.iter().zip(whole).rposition(|(len, all)| len != all);
        count(&self.lens[last_cut.unwrap_or(0)..])
    }

    /// The row-major place in that array of the element that has this one in the block.
    fn place(&self, whole: &[usize], mut own: usize) -> usize {
        let (mut place, mut stride) = (0, 1);
        for axis in (0..whole.len()).rev() {
            place += (self.start[axis] + own % self.lens[axis]) * stride;
            (own, stride) = (own / self.lens[axis], stride * whole[axis]);
        }
        place
    }
}

/// Memory of which each thread writes a part.
struct Target<T>(NonNull<T>);

// SAFETY: a thread only moves elements into it, and sharing the address grants no access by itself.
unsafe impl<T: Send> Sync for Target<T> {}

impl<T> Target<T> {
    /// # Safety
    /// The memory is writable as a row-major array with the lengths `whole`. `block` lies within that and is not
    /// empty, and nothing else uses its elements. `elements` has one for each.
    unsafe fn receive(&self, whole: &[usize], block: &Block, mut elements: Vec<T>) {
        let run = block.run(whole);
        // SAFETY: each run is within the block and within `elements`, which then forgets them.
        unsafe {
            for first in (0..elements.len()).step_by(run) {
                let place = self.0.add(block.place(whole, first));
                place.as_ptr().copy_from_nonoverlapping(elements.as_ptr().add(first), run);
            }
            elements.set_len(0);
        }
    }
}

/// The `len` elements that `fill` pushes.
pub(crate) fn filled_vec<T>(len: usize, fill: impl FnOnce(&mut Filler<'_, T>)) -> Vec<T> {
    let mut elements = Vec::with_capacity(len);
    // SAFETY: there is room for `len`, and a filler that returns has written all of them.
    unsafe {
        Filler::run(NonNull::from(elements.spare_capacity_mut()).cast(), len, fill);
        elements.set_len(len);
    }
    elements
}

impl<T: Send, S: Shape> Owned<T, S> {
    /// A row-major array. `fill` pushes the elements of each block, in the block's own row-major order.
    #[track_caller]
    pub(crate) fn par_build(
        shape: S,
        cut: Cutter<'_>,
        fill: &(dyn Fn(&Block, &mut Filler<'_, T>) + Sync),
    ) -> Self {
        // SAFETY: the memory is new and has this shape, and `write_blocks` writes all or leaves none to drop.
        unsafe { Self::write(shape, |start| write_blocks(&Target(start), shape.lens(), cut, fill)) }
    }
}

/// Writes every element, or panics and leaves none to drop.
///
/// # Safety
/// `target` is writable as a row-major array with the lengths `whole`, and nothing else uses it.
unsafe fn write_blocks<T: Send>(
    target: &Target<T>,
    whole: &[usize],
    cut: Cutter<'_>,
    fill: &(dyn Fn(&Block, &mut Filler<'_, T>) + Sync),
) {
    let mut blocks = Vec::new();
    if count(whole) > 0 {
        Block { start: vec![0; whole.len()], lens: whole.to_vec() }.divide(cut, 0, &mut blocks);
    }
    let made_aside = |block: &Block| filled_vec(count(&block.lens), |filler| fill(block, filler));
    let each = blocks.par_iter().with_max_len(1);
    if const { needs_drop::<T>() } {
        // Nothing moves in until nothing can panic.
        let parts: Vec<Vec<T>> = each.map(made_aside).collect();
        for (block, part) in blocks.iter().zip(parts) {
            // SAFETY: the blocks cover the array once, and each part is as large as its block.
            unsafe { target.receive(whole, block, part) };
        }
        return;
    }
    each.for_each(|block| {
        let len = count(&block.lens);
        // SAFETY: the blocks cover the array once, so no other thread has these elements. A block that is one run
        // has `len` of them from its first on.
        unsafe {
            if block.run(whole) == len {
                Filler::run(target.0.add(block.place(whole, 0)), len, |filler| fill(block, filler));
            } else {
                target.receive(whole, block, made_aside(block));
            }
        }
    });
}
