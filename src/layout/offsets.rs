//! The offsets of a layout in row-major order, one at a time.

use super::{Layout, offset_of, unravel};
use crate::shape::Lens;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Offsets<L: Lens> {
    layout: Layout<L>,
    /// The index and the offset of position `front`.
    index: L,
    offset: isize,
    /// The row-major positions that are left.
    front: usize,
    back: usize,
}

impl<L: Lens> Offsets<L> {
    #[inline(always)]
    pub(crate) fn new(layout: Layout<L>) -> Self {
        Self { layout, index: layout.lens.origin(), offset: 0, front: 0, back: layout.count() }
    }

    /// The index of the offset that `next` gives.
    #[inline(always)]
    pub(crate) fn front_index(&self) -> L {
        self.index
    }

    /// The index of the offset that `next_back` gives, if there is one.
    #[inline]
    pub(crate) fn back_index(&self) -> Option<L> {
        (self.front < self.back).then(|| self.locate(self.back - 1).0)
    }

    /// The offsets that are left as a first offset and a layout, if a layout can describe them.
    #[inline(always)]
    pub(crate) fn remainder(&self) -> Option<(isize, Layout<L>)> {
        let mut layout = self.layout;
        if self.len() == layout.count() {
            return Some((0, layout));
        }
        let [len] = layout.lens.as_mut() else { return None };
        *len = self.len();
        Some((if layout.is_empty() { 0 } else { self.offset }, layout.settled()))
    }

    /// The first `count` offsets and the rest.
    #[inline]
    pub(crate) fn split_at(self, count: usize) -> (Self, Self) {
        let mut rest = self;
        rest.skip_front(count);
        (Self { back: rest.front, ..self }, rest)
    }

    #[inline]
    fn skip_front(&mut self, count: usize) {
        self.front += count.min(self.len());
        if self.front < self.back {
            (self.index, self.offset) = self.locate(self.front);
        }
    }

    /// The index and the offset of a row-major position that is in range.
    #[inline]
    fn locate(&self, position: usize) -> (L, isize) {
        let mut index = self.index;
        unravel(self.layout.lens(), position, index.as_mut());
        (index, offset_of(self.layout.lens(), self.layout.strides(), index.as_ref()).unwrap_or(0))
    }

    /// Passes over what is left of the current run along the last axis, and returns it as its first
    /// offset, its length and its stride. There must be an offset left.
    #[inline(always)]
    pub(crate) fn finish_run(&mut self) -> (isize, usize, isize) {
        let (first, mut run, mut stride) = (self.offset, 1, 0);
        if let Some(at) = self.index.as_mut().last_mut() {
            let last = self.layout.rank() - 1;
            (run, stride) =
                ((self.layout.lens()[last] - *at).min(self.back - self.front), self.layout.strides()[last]);
            *at += run - 1;
        }
        self.front += run - 1;
        self.offset += (run - 1) as isize * stride;
        self.advance();
        (first, run, stride)
    }

    #[inline(always)]
    fn advance(&mut self) {
        self.front += 1;
        let (lens, strides, index) =
            (self.layout.lens.as_ref(), self.layout.strides.as_ref(), self.index.as_mut());
        let mut axis = lens.len();
        while axis > 0 {
            axis -= 1;
            index[axis] += 1;
            self.offset = self.offset.wrapping_add(strides[axis]);
            if axis == 0 || index[axis] < lens[axis] {
                break;
            }
            index[axis] = 0;
            self.offset = self.offset.wrapping_sub(strides[axis].wrapping_mul(lens[axis] as isize));
        }
    }
}

impl<L: Lens> Iterator for Offsets<L> {
    type Item = isize;

    #[inline(always)]
    fn next(&mut self) -> Option<isize> {
        if self.front == self.back {
            return None;
        }
        let offset = self.offset;
        self.advance();
        Some(offset)
    }

    #[inline(always)]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.back - self.front, Some(self.back - self.front))
    }

    #[inline]
    fn nth(&mut self, count: usize) -> Option<isize> {
        if count > 0 {
            self.skip_front(count);
        }
        self.next()
    }

    /// Runs along the last axis in a counted loop.
    #[inline]
    fn fold<Acc, F: FnMut(Acc, isize) -> Acc>(mut self, mut acc: Acc, mut visit: F) -> Acc {
        while self.front < self.back {
            let (first, run, stride) = self.finish_run();
            for step in 0..run {
                acc = visit(acc, first + step as isize * stride);
            }
        }
        acc
    }
}

impl<L: Lens> DoubleEndedIterator for Offsets<L> {
    #[inline]
    fn next_back(&mut self) -> Option<isize> {
        if self.front == self.back {
            return None;
        }
        self.back -= 1;
        Some(self.locate(self.back).1)
    }

    #[inline]
    fn nth_back(&mut self, count: usize) -> Option<isize> {
        self.back -= count.min(self.len());
        self.next_back()
    }
}

impl<L: Lens> ExactSizeIterator for Offsets<L> {
    #[inline(always)]
    fn len(&self) -> usize {
        self.back - self.front
    }
}
