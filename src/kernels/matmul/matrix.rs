//! How the kernels see their operands: an address and two strides.
#![forbid(unsafe_code)]

use crate::same_type::Same;

/// Where the elements of a matrix are. It grants no access by itself.
pub(crate) struct RawMatrix<T> {
    pub(crate) origin: *mut T,
    pub(crate) row_stride: isize,
    pub(crate) column_stride: isize,
}

impl<T> Clone for RawMatrix<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for RawMatrix<T> {}

impl<T> RawMatrix<T> {
    #[inline(always)]
    pub(crate) fn at(self, row: usize, column: usize) -> *mut T {
        let down = (row as isize).wrapping_mul(self.row_stride);
        self.origin.wrapping_offset(down).wrapping_offset((column as isize).wrapping_mul(self.column_stride))
    }

    #[inline(always)]
    pub(super) fn starting_at(self, row: usize, column: usize) -> Self {
        Self { origin: self.at(row, column), ..self }
    }

    #[inline(always)]
    pub(crate) fn transposed(self) -> Self {
        Self { origin: self.origin, row_stride: self.column_stride, column_stride: self.row_stride }
    }

    #[inline(always)]
    pub(super) fn cast<U>(self) -> RawMatrix<U> {
        RawMatrix {
            origin: self.origin.cast(),
            row_stride: self.row_stride,
            column_stride: self.column_stride,
        }
    }
}

/// The two sides of a product. They are *readable* when `a` is as `rows × inner`, and `b` as `inner × columns`.
pub(crate) struct Factors<T> {
    pub(crate) rows: usize,
    pub(crate) inner: usize,
    pub(crate) columns: usize,
    pub(crate) a: RawMatrix<T>,
    pub(crate) b: RawMatrix<T>,
}

impl<T> Clone for Factors<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Factors<T> {}

impl<T> Factors<T> {
    /// An empty product may have any number of rows, and a loop over them would not end in time.
    #[inline(always)]
    pub(crate) fn rows_to_visit(&self) -> usize {
        if self.columns == 0 { 0 } else { self.rows }
    }

    #[inline(always)]
    pub(super) fn cast<U>(&self, _: Same<T, U>) -> Factors<U> {
        Factors {
            rows: self.rows,
            inner: self.inner,
            columns: self.columns,
            a: self.a.cast(),
            b: self.b.cast(),
        }
    }

    #[inline(always)]
    pub(super) fn assigned(&self, alpha: T, beta: T, c: RawMatrix<T>) -> Assignment<T> {
        let Self { rows, inner, columns, a, b } = *self;
        Assignment { rows, inner, columns, alpha, a, b, beta, c }
    }

    /// Overwrites row-major memory.
    #[inline(always)]
    pub(super) fn written_to(&self, origin: *mut T) -> Assignment<T>
    where
        T: num_traits::Float,
    {
        self.assigned(
            T::one(),
            T::zero(),
            RawMatrix { origin, row_stride: self.columns as isize, column_stride: 1 },
        )
    }
}

/// The assignment `c = alpha · a · b + beta · c`.
///
/// It is *valid* when its factors are readable, and `c` is writable as `rows × columns` distinct elements
/// that overlap neither. If `beta` is zero, `c` is never read.
#[derive(Clone, Copy)]
pub(super) struct Assignment<F> {
    pub(super) rows: usize,
    pub(super) inner: usize,
    pub(super) columns: usize,
    pub(super) alpha: F,
    pub(super) a: RawMatrix<F>,
    pub(super) b: RawMatrix<F>,
    pub(super) beta: F,
    pub(super) c: RawMatrix<F>,
}

impl<F> Assignment<F> {
    /// The same assignment, as `cᵀ = alpha · bᵀ · aᵀ + beta · cᵀ`.
    #[inline(always)]
    pub(super) fn transposed(self) -> Self {
        let (a, b, c) = (self.b.transposed(), self.a.transposed(), self.c.transposed());
        Self { rows: self.columns, columns: self.rows, a, b, c, ..self }
    }
}
