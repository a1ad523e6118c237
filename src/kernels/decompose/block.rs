//! Rectangles of one matrix that can be borrowed side by side, and their products.

use crate::kernels::matmul::{Factors, Method, RawMatrix};
use core::marker::PhantomData;
use core::ops::Range;
use num_traits::Float;

/// A matrix to read. Every position in it is readable for `'a`.
#[derive(Clone, Copy)]
pub(super) struct Block<'a, T> {
    grid: RawMatrix<T>,
    rows: usize,
    columns: usize,
    borrow: PhantomData<&'a T>,
}

/// A matrix to write. Its positions are distinct elements that nothing else reaches for `'a`.
pub(super) struct BlockMut<'a, T>(Block<'a, T>, PhantomData<&'a mut T>);

impl<'a, T: Float> Block<'a, T> {
    /// The start of `elements`, as row-major.
    #[inline]
    pub(super) fn new(elements: &'a [T], rows: usize, columns: usize) -> Self {
        Self::packed(elements.as_ptr().cast_mut(), elements.len(), rows, columns)
    }

    #[inline]
    fn packed(origin: *mut T, len: usize, rows: usize, columns: usize) -> Self {
        assert!(rows.checked_mul(columns).is_some_and(|count| count <= len));
        let grid = RawMatrix { origin, row_stride: columns as isize, column_stride: 1 };
        Self { grid, rows, columns, borrow: PhantomData }
    }

    #[inline]
    pub(super) fn rows(self) -> usize {
        self.rows
    }

    #[inline]
    pub(super) fn t(self) -> Self {
        Self { grid: self.grid.transposed(), rows: self.columns, columns: self.rows, ..self }
    }

    #[inline]
    pub(super) fn part(self, rows: Range<usize>, columns: Range<usize>) -> Self {
        assert!(rows.start <= rows.end && rows.end <= self.rows);
        assert!(columns.start <= columns.end && columns.end <= self.columns);
        let grid = RawMatrix { origin: self.grid.at(rows.start, columns.start), ..self.grid };
        Self { grid, rows: rows.len(), columns: columns.len(), ..self }
    }

    #[inline]
    pub(super) fn get(self, row: usize, column: usize) -> T {
        assert!(row < self.rows && column < self.columns);
        // SAFETY: the position is in the block.
        unsafe { *self.grid.at(row, column) }
    }
}

impl<'a, T: Float> BlockMut<'a, T> {
    /// The start of `elements`, as row-major.
    #[inline]
    pub(super) fn new(elements: &'a mut [T], rows: usize, columns: usize) -> Self {
        Self(Block::packed(elements.as_mut_ptr(), elements.len(), rows, columns), PhantomData)
    }

    #[inline]
    pub(super) fn rows(&self) -> usize {
        self.0.rows
    }

    #[inline]
    pub(super) fn columns(&self) -> usize {
        self.0.columns
    }

    #[inline]
    pub(super) fn has_contiguous_rows(&self) -> bool {
        self.0.grid.column_stride == 1
    }

    #[inline]
    pub(super) fn has_contiguous_columns(&self) -> bool {
        self.0.grid.row_stride == 1
    }

    #[inline]
    pub(super) fn shared(&self) -> Block<'_, T> {
        self.0
    }

    #[inline]
    pub(super) fn reborrow(&mut self) -> BlockMut<'_, T> {
        BlockMut(self.0, PhantomData)
    }

    #[inline]
    pub(super) fn t(self) -> Self {
        Self(self.0.t(), PhantomData)
    }

    #[inline]
    pub(super) fn part(&mut self, rows: Range<usize>, columns: Range<usize>) -> BlockMut<'_, T> {
        BlockMut(self.0.part(rows, columns), PhantomData)
    }

    /// The rows before `row`, and the others.
    #[inline]
    pub(super) fn split_rows(self, row: usize) -> (Self, Self) {
        let part = |rows| Self(self.0.part(rows, 0..self.0.columns), PhantomData);
        (part(0..row), part(row..self.0.rows))
    }

    /// The columns before `column`, and the others.
    #[inline]
    pub(super) fn split_columns(self, column: usize) -> (Self, Self) {
        let (left, right) = self.t().split_rows(column);
        (left.t(), right.t())
    }

    /// Panics unless the rows are contiguous.
    #[inline]
    pub(super) fn row(&mut self, row: usize) -> &mut [T] {
        // SAFETY: the row is in the block, which stays borrowed.
        unsafe { &mut *self.raw_row(row) }
    }

    /// Panics unless the rows are contiguous, and these two differ.
    #[inline]
    pub(super) fn two_rows(&mut self, first: usize, second: usize) -> (&mut [T], &mut [T]) {
        assert!(first != second);
        // SAFETY: the rows are in the block, which stays borrowed, and share no element.
        unsafe { (&mut *self.raw_row(first), &mut *self.raw_row(second)) }
    }

    #[inline]
    fn raw_row(&self, row: usize) -> *mut [T] {
        assert!(row < self.0.rows && self.has_contiguous_rows());
        core::ptr::slice_from_raw_parts_mut(self.0.grid.at(row, 0), self.0.columns)
    }

    #[inline]
    pub(super) fn swap_rows(&mut self, first: usize, second: usize) {
        if first != second {
            let (first, second) = self.two_rows(first, second);
            first.swap_with_slice(second);
        }
    }

    /// `self -= a · b`.
    pub(super) fn subtract_product<const HEAP: bool>(&mut self, a: Block<'_, T>, b: Block<'_, T>) {
        let Block { grid, rows, columns, .. } = self.0;
        assert!(a.rows == rows && a.columns == b.rows && b.columns == columns);
        let is_done: bool = by_faer!(HEAP, subtract_product(self, a, b));
        if is_done {
            return;
        }
        let factors = Factors { rows, inner: a.columns, columns, a: a.grid, b: b.grid };
        let method = if HEAP { Method::Fastest } else { Method::WithoutAllocating };
        // SAFETY: the blocks have these lengths, and no shared block overlaps a mutable one.
        unsafe { factors.update(-T::one(), T::one(), grid, method) }
    }
}

#[cfg(all(feature = "faer", feature = "std"))]
mod conversions {
    use super::{Block, BlockMut};
    use crate::same_type::Same;
    use faer::{MatMut, MatRef};

    impl<'a, T> Block<'a, T> {
        pub(in super::super) fn into_faer<F>(self, _: Same<T, F>) -> MatRef<'a, F> {
            let Self { grid, rows, columns, .. } = self;
            // SAFETY: `T` is `F`, and every position is readable for `'a`.
            unsafe {
                MatRef::from_raw_parts(grid.origin.cast(), rows, columns, grid.row_stride, grid.column_stride)
            }
        }
    }

    impl<'a, T> BlockMut<'a, T> {
        pub(in super::super) fn into_faer<F>(self, _: Same<T, F>) -> MatMut<'a, F> {
            let Block { grid, rows, columns, .. } = self.0;
            // SAFETY: `T` is `F`, and the positions are distinct elements whose borrow moves on.
            unsafe {
                MatMut::from_raw_parts_mut(
                    grid.origin.cast(),
                    rows,
                    columns,
                    grid.row_stride,
                    grid.column_stride,
                )
            }
        }
    }
}

/// The sum of the products, whose error does not grow with their number.
#[inline]
pub(super) fn dot<T: Float>(a: &[T], b: &[T]) -> T {
    let inner = a.len();
    let (a, b) = (Block::new(a, 1, inner).grid, Block::new(b, inner, 1).grid);
    // SAFETY: the blocks are one row and one column of `inner` elements.
    unsafe { Factors { rows: 1, inner, columns: 1, a, b }.dot(Method::WithoutAllocating) }
}
