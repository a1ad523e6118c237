//! The products that sum over no axis, and the trace. For fixed shapes they contain no check and no panic.

use super::RawMatrix;
use super::views::{for_each_in_stacks, last_matrix, size};
use crate::layout::{check_count, common_shape};
use crate::shape::rules::Cross;
use crate::shape::{Lens, Shape, ShapeError, is_inline};
use crate::storage::{Data, Owned, RawView, View};
use core::ops::{Mul, Sub};
use num_traits::Zero;

/// The cross products along the last axes, with the other axes broadcast.
#[inline(always)]
#[track_caller]
pub(crate) fn cross<T, A: Shape + Cross<B, Output = Out>, B: Shape, Out: Shape>(
    left: View<'_, T, A>,
    right: View<'_, T, B>,
) -> Result<Owned<T, Out>, ShapeError>
where
    T: Clone + Sub<Output = T> + Mul<Output = T>,
{
    let shape = if const { A::COUNT.is_some() && B::COUNT.is_some() && Out::COUNT.is_some() } {
        Out::default()
    } else {
        cross_shape::<T, Out>(left.parts().1, right.parts().1)?
    };
    Ok(Owned::build(
        shape,
        #[inline(always)]
        |filler| {
            // SAFETY: by the rule or the check, the stacks broadcast, both last axes have length 3, and `shape`
            // has three elements for each position of the stacks. Every position is visited.
            unsafe {
                for_each_in_stacks(
                    shape.to_raw(),
                    (left.raw(), right.raw()),
                    1,
                    #[inline(always)]
                    |left, right| {
                        let ([x, y, z], [u, v, w]) = (triple(left), triple(right));
                        filler.push_unchecked(y.clone() * w.clone() - z.clone() * v.clone());
                        filler.push_unchecked(z * u.clone() - x.clone() * w);
                        filler.push_unchecked(x * v - y * u);
                    },
                );
                core::hint::assert_unchecked(filler.remaining() == 0);
            }
        },
    ))
}

#[inline(always)]
fn cross_shape<T, Out: Shape>(left: &[usize], right: &[usize]) -> Result<Out, ShapeError> {
    let ([.., 3], [.., 3]) = (left, right) else {
        let template = "cannot cross shape {} with {}: both last axes must have length 3";
        return Err(ShapeError::shapes("cross", template, left, right));
    };
    let shape: Out = common_shape("cross", left, right)?;
    if const { !is_inline::<Out>() } {
        check_count("cross", shape.lens(), size_of::<T>())?;
    }
    Ok(shape)
}

/// # Safety
/// `raw` is readable, and has three elements along its last axis.
#[inline(always)]
unsafe fn triple<T: Clone, L: Lens>(raw: RawView<T, L>) -> [T; 3] {
    let stride = if let [.., stride] = *raw.layout.strides() { stride } else { 0 };
    // SAFETY: the caller's promise.
    unsafe {
        [
            raw.ptr.as_ref().clone(),
            raw.ptr.offset(stride).as_ref().clone(),
            raw.ptr.offset(2 * stride).as_ref().clone(),
        ]
    }
}

/// The Kronecker product, which must have as many elements as `shape`. A vector is a column on the left
/// and a row on the right, so two vectors give their outer product.
#[inline(always)]
#[track_caller]
pub(crate) fn kron<T: Clone + Mul<Output = T>, A: Shape, B: Shape, Out: Shape>(
    shape: Out,
    left: View<'_, T, A>,
    right: View<'_, T, B>,
) -> Owned<T, Out> {
    let ((a, block_rows, block_columns), (mut b, mut rows, mut columns)) = (matrix(left), matrix(right));
    if const { matches!(B::RANK, Some(1)) } {
        (b, rows, columns) = (b.transposed(), columns, rows);
    }
    let total = size(shape);
    Owned::build(
        shape,
        #[inline(always)]
        |filler| {
            assert!((block_rows * block_columns).checked_mul(rows * columns) == Some(total));
            // An empty result may have any number of rows, and a loop over them would not end in time.
            for block_row in 0..if total == 0 { 0 } else { block_rows } {
                for row in 0..rows {
                    for block_column in 0..block_columns {
                        for column in 0..columns {
                            // SAFETY: the indices are in range, and the loops run `total` times.
                            unsafe {
                                let (x, y) = (&*a.at(block_row, block_column), &*b.at(row, column));
                                filler.push_unchecked(x.clone() * y.clone());
                            }
                        }
                    }
                }
            }
            // SAFETY: the loops ran `total` times.
            unsafe { core::hint::assert_unchecked(filler.remaining() == 0) };
        },
    )
}

/// The sum of the main diagonal of a matrix.
#[inline(always)]
pub(crate) fn trace<T: Clone + Zero, S: Shape>(view: View<'_, T, S>) -> T {
    let (grid, rows, columns) = matrix(view);
    let mut sum = T::zero();
    for i in 0..if rows < columns { rows } else { columns } {
        // SAFETY: `i` is below both lengths.
        sum = sum + unsafe { &*grid.at(i, i) }.clone();
    }
    sum
}

/// A vector or a matrix, with its rows and columns.
#[inline(always)]
fn matrix<T, S: Shape>(view: View<'_, T, S>) -> (RawMatrix<T>, usize, usize) {
    assert!(matches!(S::RANK, Some(1 | 2)));
    last_matrix(view.raw())
}
