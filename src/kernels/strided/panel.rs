//! Lanes that lie side by side.

use super::Line;
use crate::same_type::{Primitive, Same};

/// The number of columns that a kernel holds in registers.
pub(crate) const CHUNK: usize = 16;

/// `width` lines, the columns. The first operand moves by `step` from one to the next, and the other
/// operands (weights) are shared.
pub(crate) struct Panel<'a, T, const I: usize = 1> {
    /// Not a valid line if `width` is 0.
    first: Line<'a, T, I>,
    width: usize,
    step: isize,
}

impl<T, const I: usize> Clone for Panel<'_, T, I> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T, const I: usize> Copy for Panel<'_, T, I> {}

/// Where the results of a panel's columns go.
#[derive(Clone, Copy)]
pub(crate) struct Places {
    pub(crate) first: usize,
    pub(crate) step: usize,
}

impl Places {
    #[inline(always)]
    pub(crate) fn of(self, column: usize) -> usize {
        self.first + column * self.step
    }

    /// Whether they come next after `count` results.
    #[inline]
    pub(crate) fn follow(self, count: usize) -> bool {
        self.first == count && self.step == 1
    }
}

impl<'a, T> Panel<'a, T> {
    /// # Safety
    /// For each `column < width`, the elements of `first` moved by `column * step` are readable for `'a`.
    #[inline(always)]
    pub(crate) unsafe fn new(mut first: Line<'a, T>, width: usize, step: isize) -> Self {
        let narrow = (2..CHUNK).contains(&width) && step == 1 && first.strides()[0] == width as isize;
        first.ways = if narrow && first.len() >= CHUNK * CHUNK { CHUNK } else { 1 };
        Self { first, width, step }
    }

    /// The panel itself if `I` is 1, and otherwise each column beside `shared`.
    #[inline(always)]
    pub(crate) fn paired<const I: usize>(self, shared: Line<'a, T>) -> Panel<'a, T, I> {
        Panel { first: self.first.paired(shared), width: self.width, step: self.step }
    }

    /// The elements, if each column is contiguous and follows the one before.
    #[inline(always)]
    pub(crate) fn as_adjacent_columns(self) -> Option<&'a [T]> {
        let adjacent = self.first.strides() == [1] && self.step == self.first.len() as isize;
        // SAFETY: it is read only if the columns follow each other, and then it is all of them.
        let all = unsafe {
            Line::from_parts(
                self.first.starts(),
                self.first.strides(),
                self.first.len() * self.width,
                self.first.ways,
            )
        };
        if adjacent { all.as_slices().map(|[values]| values) } else { None }
    }
}

impl<'a, T, const I: usize> Panel<'a, T, I> {
    /// The length of each column.
    #[inline(always)]
    pub(crate) fn len(self) -> usize {
        self.first.len()
    }

    #[inline(always)]
    pub(crate) fn width(self) -> usize {
        self.width
    }

    #[inline(always)]
    pub(crate) fn column(self, column: usize) -> Line<'a, T, I> {
        let len = if column < self.width { self.first.len() } else { 0 };
        let first = self.columns(column, 1).first;
        // SAFETY: it is one of the columns, or else `len` is zero.
        unsafe { Line::from_parts(first.starts(), first.strides(), len, first.ways) }
    }

    /// Element `index` of each column of the first operand, or nothing if they are not that long.
    #[inline(always)]
    pub(crate) fn row(self, index: usize) -> Line<'a, T> {
        let len = if index < self.first.len() { self.width } else { 0 };
        // SAFETY: unless `len` is zero, each of the columns has an element at `index`.
        unsafe { Line::from_parts(self.first.first_operand().skip(index).starts(), [self.step], len, 1) }
    }

    /// Up to `count` columns, from `start` on.
    #[inline(always)]
    pub(crate) fn columns(self, start: usize, count: usize) -> Self {
        let mut starts = self.first.starts();
        starts[0] = starts[0].wrapping_offset((start as isize).wrapping_mul(self.step));
        // SAFETY: it is column `start`. If there is none, the width is zero and the line is never read.
        let first =
            unsafe { Line::from_parts(starts, self.first.strides(), self.first.len(), self.first.ways) };
        Self { first, width: self.width.saturating_sub(start).min(count), step: self.step }
    }

    /// Whether rows are contiguous and columns are not, so that it is faster to go row by row.
    #[inline(always)]
    pub(crate) fn lies_in_rows(self) -> bool {
        self.step == 1 && self.width > 1 && self.first.strides()[0].unsigned_abs() != 1
    }

    /// Whether the elements of a row are closer together than those of a column, which are not adjacent.
    #[inline(always)]
    pub(crate) fn runs_across(self) -> bool {
        self.first.strides()[0].unsigned_abs() > self.step.unsigned_abs().max(1)
    }

    /// Up to `count` rows from `start` on, each with its elements of the first column. There are none
    /// unless rows are contiguous.
    #[inline(always)]
    pub(crate) fn rows(self, start: usize, count: usize) -> impl Iterator<Item = (&'a [T], [&'a T; I])> {
        let rows = self.first.skip(start).take(if self.step == 1 && self.width > 0 { count } else { 0 });
        rows.iter().enumerate().map(move |(index, first)| {
            let row = rows.skip(index).starts()[0];
            // SAFETY: element `index` of each of the `width` columns is readable, and they are adjacent.
            (unsafe { core::slice::from_raw_parts(row, self.width) }, first)
        })
    }

    /// A whole narrow contiguous table, read with `CHUNK` rows to a row. The last few rows are left out.
    #[inline(always)]
    pub(crate) fn folded(self) -> Option<Self> {
        let whole = I == 1 && self.is_narrow_table() && self.first.strides()[0] == self.width as isize;
        let first = self.first.take(self.len() / CHUNK * CHUNK).step_by(CHUNK);
        whole.then(|| Self { first, width: self.width * CHUNK, step: 1 })
    }

    /// Whether `new` found a long contiguous table of a few columns, which is summed [`folded`](Self::folded).
    #[inline(always)]
    pub(crate) fn is_narrow_table(self) -> bool {
        self.first.ways > 1
    }

    #[inline(always)]
    pub(crate) fn first_operand(self) -> Panel<'a, T> {
        Panel { first: self.first.first_operand(), width: self.width, step: self.step }
    }

    #[inline(always)]
    pub(crate) fn cast<P: Primitive>(self, same: Same<T, P>) -> Panel<'a, P, I> {
        Panel { first: self.first.cast(same), width: self.width, step: self.step }
    }
}
