//! Products with a long inner length. Adding their terms, or even their panels, one after another would drift.

use core::ops::{Mul, Range};

use num_traits::{Float, Zero};

use super::matrix::{Assignment, Factors};
use crate::kernels::number::Integer;
use crate::kernels::sum::running::Running;

/// The inner length of one stage of a float product. No kernel makes more than 384 additions in a row within it.
pub(super) const STAGE: usize = 2048;

/// The most elements of a block of the result whose totals are kept on the stack.
const ON_STACK: usize = 512;

/// The same on the heap: enough that copying the factors for each block costs little.
#[cfg(feature = "std")]
const ON_HEAP: usize = 1 << 18;

/// The most terms that plain loops add in order, unless they are integers.
const IN_ORDER: usize = 256;

/// The number of neighbouring sums that plain loops make together, to read whole cache lines.
const TOGETHER: usize = 8;

/// Multiplies in stages, and adds those up with compensation. It allocates only if `may_allocate`.
///
/// # Safety
/// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `c` is writable as `rows × columns`
/// distinct elements that overlap neither, and is initialised unless `beta` is zero. Given a product of which
/// all that holds, `kernel` is safe to call.
#[inline(never)]
pub(super) unsafe fn multiply_in_stages<F: Float>(
    product: &Assignment<F>,
    may_allocate: bool,
    kernel: unsafe fn(&Assignment<F>),
) {
    let product = if product.c.column_stride == 1 { *product } else { product.transposed() };
    let count = product.rows * product.columns;
    if may_allocate && count > ON_STACK {
        #[cfg(feature = "std")]
        {
            let count = count.min(ON_HEAP);
            let (mut stage, mut totals) = (alloc::vec![F::zero(); count], alloc::vec![Running::new(); count]);
            // SAFETY: the caller's promise holds for the transpose too.
            return unsafe { multiply_blocks(&product, &mut stage, &mut totals, kernel) };
        }
    }
    // SAFETY: as above.
    unsafe { multiply_blocks(&product, &mut [F::zero(); ON_STACK], &mut [Running::new(); ON_STACK], kernel) }
}

/// Cuts the result into blocks that fit `stage` and `totals`, which are equally long and not empty.
///
/// # Safety
/// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `c` is writable as `rows × columns`
/// distinct elements that overlap neither, and is initialised unless `beta` is zero. Given a product of which
/// all that holds, `kernel` is safe to call.
unsafe fn multiply_blocks<F: Float>(
    product: &Assignment<F>,
    stage: &mut [F],
    totals: &mut [Running<F>],
    kernel: unsafe fn(&Assignment<F>),
) {
    let Assignment { rows, inner, columns, alpha, a, b, beta, c } = *product;
    if rows == 0 || columns == 0 {
        return;
    }
    let width = columns.min((stage.len() / rows).max(stage.len().isqrt().next_power_of_two()));
    let height = stage.len() / width;
    for top in (0..rows).step_by(height) {
        for left in (0..columns).step_by(width) {
            let (rows, columns) = (height.min(rows - top), width.min(columns - left));
            let (stage, totals) = (&mut stage[..rows * columns], &mut totals[..rows * columns]);
            totals.fill(Running::new());
            for step in (0..inner).step_by(STAGE) {
                let (a, b) = (a.starting_at(top, step), b.starting_at(step, left));
                let factors = Factors { rows, inner: STAGE.min(inner - step), columns, a, b };
                // SAFETY: the factors are blocks of the product's, and `stage` is `rows × columns` elements.
                unsafe { kernel(&factors.written_to(stage.as_mut_ptr())) };
                for (total, &sum) in totals.iter_mut().zip(&*stage) {
                    total.add(sum);
                    total.settle();
                }
            }
            let block = c.starting_at(top, left);
            for (row, totals) in totals.chunks(columns).enumerate() {
                for (column, total) in totals.iter().enumerate() {
                    let (target, value) = (block.at(row, column), alpha * total.value());
                    // SAFETY: the element is in range, and is read only if `beta` is not zero.
                    unsafe { target.write(if beta.is_zero() { value } else { value + beta * *target }) };
                }
            }
        }
    }
}

impl<T: Clone + Zero + Mul<Output = T>> Factors<T> {
    /// Whether plain loops are to add the terms as a tree, which keeps their order but not their grouping.
    #[inline(always)]
    pub(super) fn is_long(&self) -> bool {
        self.inner > IN_ORDER && Integer::<T>::check().is_none()
    }

    /// The sums over `steps` of `N` neighbouring elements of the product, from `column` on.
    ///
    /// # Safety
    /// `a` is readable in `row` at each of `steps`, and `b` at each of `steps` in those `N` columns.
    pub(super) unsafe fn tree<const N: usize>(
        self,
        row: usize,
        steps: Range<usize>,
        column: usize,
    ) -> [T; N] {
        let add = |sum: &mut T, term: T| *sum = core::mem::replace(sum, T::zero()) + term;
        // SAFETY: the caller's promise covers both halves of the steps.
        unsafe {
            if steps.len() > IN_ORDER {
                let middle = steps.start + steps.len() / 2;
                let mut sums = self.tree(row, steps.start..middle, column);
                let later = self.tree::<N>(row, middle..steps.end, column);
                sums.iter_mut().zip(later).for_each(|(sum, term)| add(sum, term));
                return sums;
            }
            let mut sums: [T; N] = core::array::from_fn(|_| T::zero());
            for step in steps {
                for (offset, sum) in sums.iter_mut().enumerate() {
                    add(sum, self.term(row, step, column + offset));
                }
            }
            sums
        }
    }

    /// Writes the product in row-major order. A panic leaks what was written.
    ///
    /// # Safety
    /// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `target` is writable as `rows ×
    /// columns` elements that overlap neither.
    pub(super) unsafe fn write_trees(self, target: *mut T) {
        let grouped = self.columns / TOGETHER * TOGETHER;
        // SAFETY: every position is within the product.
        unsafe {
            for column in (0..grouped).step_by(TOGETHER) {
                for row in 0..self.rows {
                    let sums = self.tree::<TOGETHER>(row, 0..self.inner, column);
                    target.add(row * self.columns + column).cast::<[T; TOGETHER]>().write(sums);
                }
            }
            for column in grouped..self.columns {
                for row in 0..self.rows {
                    target.add(row * self.columns + column).write(self.element(row, column));
                }
            }
        }
    }
}
