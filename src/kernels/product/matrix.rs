//! How the kernels see their operands: an address and two strides.

/// Where the elements of a matrix are. It grants no access by itself.
pub(crate) struct Grid<T> {
    pub(crate) origin: *mut T,
    pub(crate) row_stride: isize,
    pub(crate) column_stride: isize,
}

impl<T> Clone for Grid<T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<T> Copy for Grid<T> {}

impl<T> Grid<T> {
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
    pub(super) fn cast<U>(self) -> Grid<U> {
        Grid { origin: self.origin.cast(), row_stride: self.row_stride, column_stride: self.column_stride }
    }
}

/// The assignment `c = alpha · a · b + beta · c`.
///
/// It is *valid* when `a` is readable as `rows × inner` and `b` as `inner × columns`, and `c` is writable as
/// `rows × columns` distinct elements that overlap neither. If `beta` is zero, `c` is never read.
#[derive(Clone, Copy)]
pub(super) struct Product<F> {
    pub(super) rows: usize,
    pub(super) inner: usize,
    pub(super) columns: usize,
    pub(super) alpha: F,
    pub(super) a: Grid<F>,
    pub(super) b: Grid<F>,
    pub(super) beta: F,
    pub(super) c: Grid<F>,
}

impl<F> Product<F> {
    /// The same assignment, as `cᵀ = alpha · bᵀ · aᵀ + beta · cᵀ`.
    #[inline(always)]
    pub(super) fn transposed(self) -> Self {
        let (a, b, c) = (self.b.transposed(), self.a.transposed(), self.c.transposed());
        Self { rows: self.columns, columns: self.rows, a, b, c, ..self }
    }
}
