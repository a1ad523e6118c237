//! Hands views to the product kernels, once their lengths are known to agree.

use super::{Factors, Method, RawMatrix};
use crate::layout::{check_count, count};
use crate::shape::rules::{Dot, MatMul};
use crate::shape::{Detail, ErrorKind, Lens, Shape, ShapeError, checked_shape, each_axis, is_inline};
use crate::storage::{Data, DataView, Owned, RawView, View, ViewMut, traverse};
use core::convert::Infallible;
use core::mem::needs_drop;
use core::ops::{ControlFlow, Mul};
use num_traits::Zero;

/// Two stacks of matrices that can be multiplied. A vector is a row on the left and a column on the right.
pub(crate) struct Multiplication<'a, T, A: Shape, B: Shape, Out> {
    left: View<'a, T, A>,
    right: View<'a, T, B>,
    /// The broadcast stack axes, then the rows and the columns, except those that a vector stands in for.
    shape: Out,
}

impl<'a, T: Clone + Zero + Mul<Output = T>, A: Shape, B: Shape, Out: Shape> Multiplication<'a, T, A, B, Out> {
    const METHOD: Method = Method::choose(known_lengths(A::KNOWN, B::KNOWN), !is_inline::<Out>());

    #[inline(always)]
    pub(crate) fn dot(left: View<'a, T, A>, right: View<'a, T, B>) -> Result<Self, ShapeError>
    where
        A: Dot<B, Output = Out>,
    {
        let (a, b) = (left.parts().1, right.parts().1);
        if a.len() > 2 || b.len() > 2 {
            let template = "cannot multiply shape {} by {}: for more than two axes, use `matmul`";
            return Err(ShapeError::shapes("dot", template, a, b));
        }
        Self::new("dot", left, right)
    }

    #[inline(always)]
    pub(crate) fn matmul(left: View<'a, T, A>, right: View<'a, T, B>) -> Result<Self, ShapeError>
    where
        A: MatMul<B, Output = Out>,
    {
        Self::new("matmul", left, right)
    }

    /// The shapes must satisfy one of the two rules, which leave nothing to check if all lengths are known.
    #[inline(always)]
    fn new(operation: &'static str, left: View<'a, T, A>, right: View<'a, T, B>) -> Result<Self, ShapeError> {
        if const { A::COUNT.is_some() && B::COUNT.is_some() && Out::COUNT.is_some() } {
            return Ok(Self { left, right, shape: Out::default() });
        }
        let (a, b) = (left.raw().layout, right.raw().layout);
        match product_lens::<Out::Lens>(a.lens(), b.lens()) {
            Ok(lens) => {
                if const { !is_inline::<Out>() } {
                    check_count(operation, lens.as_ref(), size_of::<T>())?;
                }
                Ok(Self { left, right, shape: checked_shape(operation, lens.as_ref())? })
            }
            Err(template) => Err(ShapeError::shapes(operation, template, a.lens(), b.lens())),
        }
    }

    #[inline(always)]
    #[track_caller]
    pub(crate) fn evaluate(self) -> Owned<T, Out> {
        // A panic must not leak elements that own something, so those go through a filler.
        if const { needs_drop::<T>() } {
            return Owned::build(self.shape, |filler| {
                self.for_each_pair(|factors| {
                    for row in 0..factors.rows {
                        // SAFETY: the factors are borrowed views, and the position is in range.
                        (0..factors.columns)
                            .for_each(|column| filler.push(unsafe { factors.element(row, column) }));
                    }
                });
            });
        }
        // SAFETY: the factors are borrowed views. The result is new memory for one row-major matrix per
        // pair, in the order in which the pairs come, and its elements need no dropping after a panic.
        unsafe {
            Owned::<T, Out>::write(
                self.shape,
                #[inline(always)]
                |start| {
                    let mut target = start.as_ptr();
                    self.for_each_pair(
                        #[inline(always)]
                        |factors| {
                            if const { matches!((A::RANK, B::RANK), (Some(1), Some(1))) } {
                                target.write(factors.dot(Self::METHOD));
                            } else {
                                factors.write(target, Self::METHOD);
                            }
                            target = target.add(factors.rows * factors.columns);
                        },
                    );
                },
            )
        }
    }

    /// Visits the pairs of matrices in row-major order, unless the result is empty.
    #[inline(always)]
    fn for_each_pair(&self, mut visit: impl FnMut(Factors<T>)) {
        let (left, right, shape) = (self.left.raw(), self.right.raw(), self.shape.to_raw());
        if size(self.shape) == 0 {
            return;
        }
        if const { matches!((A::RANK, B::RANK), (Some(..=2), Some(..=2))) } {
            return visit(first_pair(left, right));
        }
        // SAFETY: `new` or the rule has checked that the stacks broadcast to the first axes of `shape`.
        unsafe {
            for_each_in_stacks(
                shape,
                (left, right),
                2,
                #[inline(always)]
                |left, right| visit(first_pair(left, right)),
            );
        }
    }
}

#[cfg(feature = "rayon")]
impl<T, A: Shape, B: Shape, Out: Shape> Multiplication<'_, T, A, B, Out>
where
    T: Clone + Zero + Mul<Output = T> + Send + Sync,
{
    /// [`evaluate`](Self::evaluate) on several threads, if it is large.
    #[track_caller]
    pub(crate) fn par_evaluate(self) -> Owned<T, Out> {
        let (left, right) = (self.left.raw(), self.right.raw());
        let first = first_pair(left, right);
        if size(self.shape) == 0 || !first.repays_threads(size(self.shape) / (first.rows * first.columns)) {
            return self.evaluate();
        }
        let axes = (3..=left.layout.rank().max(right.layout.rank())).map(|nth| {
            let (a, b) = (axis_from_end(left, nth), axis_from_end(right, nth));
            (a.0.max(b.0), [a.1, b.1])
        });
        let stack = super::parallel::Stack::new(first, axes);
        if const { needs_drop::<T>() } {
            return Owned::build(self.shape, |filler| {
                // SAFETY: the stack is that of two borrowed views, whose lengths agree.
                unsafe { stack.elements() }.into_iter().for_each(|next| filler.push(next));
            });
        }
        // SAFETY: the stack is that of two borrowed views, whose lengths agree. The result is new memory for one
        // row-major matrix per pair. A length that a type knows is the one that its view has.
        unsafe {
            Owned::<T, Out>::write(self.shape, |start| {
                stack.write(
                    start.as_ptr(),
                    #[inline(always)]
                    |pair, target| {
                        // As constants again, small lengths unroll.
                        let [rows, inner, columns] = const { known_lengths(A::KNOWN, B::KNOWN) };
                        let (rows, inner, columns) = (
                            rows.unwrap_or(pair.rows),
                            inner.unwrap_or(pair.inner),
                            columns.unwrap_or(pair.columns),
                        );
                        Factors { rows, inner, columns, ..pair }.write(target, Self::METHOD);
                    },
                );
            })
        }
    }
}

/// Broadcasts all but the last `own_axes` axes of the operands, and visits them in row-major order with
/// their pointers moved to each position.
///
/// # Safety
/// Both operands are those of live views. Their other axes broadcast together, and `result` has at least as
/// many axes as that gives.
#[inline(always)]
pub(super) unsafe fn for_each_in_stacks<T, A: Lens, B: Lens, L: Lens>(
    result: L,
    (left, right): (RawView<T, A>, RawView<T, B>),
    own_axes: usize,
    mut visit: impl FnMut(RawView<T, A>, RawView<T, B>),
) {
    // The stack axes go last, so that the traversal's inner loop is one of them.
    let (mut lens, mut strides, rank) = (result, [result.zero_strides(); 2], result.as_ref().len());
    each_axis!(for axis in 0..rank {
        let (first, second) =
            (axis_from_end(left, own_axes + rank - axis), axis_from_end(right, own_axes + rank - axis));
        lens.as_mut()[axis] = if first.0 == 1 { second.0 } else { first.0 };
        (strides[0].as_mut()[axis], strides[1].as_mut()[axis]) = (first.1, second.1);
    });
    let _ = traverse::try_fold_indexed(
        lens,
        strides,
        (),
        #[inline(always)]
        |(), [to_left, to_right], _| {
            // SAFETY: an offset is that of an index along the operand's stack axes, or zero if it is empty.
            let (first, second) = unsafe { (left.ptr.offset(to_left), right.ptr.offset(to_right)) };
            visit(RawView { ptr: first, ..left }, RawView { ptr: second, ..right });
            ControlFlow::<Infallible>::Continue(())
        },
    );
}

/// The length and stride of the `nth` axis from the end, counted from 1, as broadcasting sees them.
#[inline(always)]
fn axis_from_end<T, L: Lens>(raw: RawView<T, L>, nth: usize) -> (usize, isize) {
    let axis = raw.layout.rank().wrapping_sub(nth);
    match (raw.layout.lens().get(axis), raw.layout.strides().get(axis)) {
        (Some(&len), Some(&stride)) if len != 1 => (len, stride),
        _ => (1, 0),
    }
}

impl<T: Clone + Zero + Mul<Output = T>, C: Shape> ViewMut<'_, T, C> {
    /// Becomes `alpha · left · right + beta · self`, where `left` is a matrix and the others are both
    /// matrices or both vectors.
    #[inline(always)]
    pub(crate) fn add_product<A: Shape, B: Shape>(
        self,
        operation: &'static str,
        (alpha, left, right): (T, View<'_, T, A>, View<'_, T, B>),
        beta: T,
    ) -> Result<(), ShapeError> {
        let (left, right, target) = (left.raw(), right.raw(), self.into_raw());
        let lens = (left.layout.lens(), right.layout.lens(), target.layout.lens());
        let agree = match lens {
            ([m, k], [k2, n], [m2, n2]) => m == m2 && k == k2 && n == n2,
            ([m, k], [k2], [m2]) => m == m2 && k == k2,
            _ => false,
        };
        if !agree {
            let details = [Detail::Shape(lens.0), Detail::Shape(lens.1), Detail::Shape(lens.2)];
            let template = "cannot multiply shape {} by {} into {}";
            return Err(ShapeError::new(ErrorKind::IncompatibleShape, operation, template, &details));
        }
        let method = const { Method::choose(known_lengths(A::KNOWN, B::KNOWN), !is_inline::<C>()) };
        // SAFETY: the lengths agree, and a mutable view has distinct elements that no other view reaches.
        unsafe { first_pair(left, right).update(alpha, beta, last_matrix(target).0, method) };
        Ok(())
    }
}

/// The number of elements, as a constant where it can be even if loops are not unrolled.
#[inline(always)]
pub(super) fn size<S: Shape>(shape: S) -> usize {
    if let Some(known) = S::COUNT { known } else { count(shape.lens()) }
}

/// The axes in front of the matrices.
#[inline(always)]
fn stack(lens: &[usize]) -> &[usize] {
    if let [stack @ .., _, _] = lens { stack } else { &[] }
}

/// The lengths of the product, or the message that says why there is none.
#[inline(always)]
fn product_lens<L: Lens>(left: &[usize], right: &[usize]) -> Result<L, &'static str> {
    const NO_AXIS: &str = "cannot multiply shape {} by {}: each side needs at least one axis";
    const INNER: &str = "cannot multiply shape {} by {}: the inner lengths differ";
    const STACKS: &str = "cannot multiply shape {} by {}: the axes before the matrices do not broadcast";
    let (rows, inner) = match *left {
        [.., rows, inner] => (Some(rows), inner),
        [inner] => (None, inner),
        [] => return Err(NO_AXIS),
    };
    let columns = match *right {
        [.., len, columns] if len == inner => Some(columns),
        [len] if len == inner => None,
        [] => return Err(NO_AXIS),
        _ => return Err(INNER),
    };
    let (left, right) = (stack(left), stack(right));
    let stacked = if left.len() > right.len() { left.len() } else { right.len() };
    let rank = stacked + rows.is_some() as usize + columns.is_some() as usize;
    let Some(mut lens) = L::zeros(rank) else { return Err(STACKS) };
    each_axis!(for axis in 0..stacked {
        let len = |lens: &[usize]| (axis + lens.len()).checked_sub(stacked).map_or(1, |own| lens[own]);
        lens.as_mut()[axis] = match (len(left), len(right)) {
            (1, len) | (len, 1) => len,
            (len, other) if len == other => len,
            _ => return Err(STACKS),
        };
    });
    if let Some(rows) = rows {
        lens.as_mut()[stacked] = rows;
    }
    if let Some(columns) = columns {
        lens.as_mut()[rank - 1] = columns;
    }
    Ok(lens)
}

/// The first matrix on the last two axes, with its rows and columns. A vector is a column.
#[inline(always)]
pub(super) fn last_matrix<T, L: Lens>(raw: RawView<T, L>) -> (RawMatrix<T>, usize, usize) {
    let (rows, columns, row_stride, column_stride) = match (raw.layout.lens(), raw.layout.strides()) {
        (&[.., rows, columns], &[.., row_stride, column_stride]) => {
            (rows, columns, row_stride, column_stride)
        }
        (&[len], &[stride]) => (len, 1, stride, 0),
        _ => (1, 1, 0, 0),
    };
    (RawMatrix { origin: raw.ptr.as_ptr(), row_stride, column_stride }, rows, columns)
}

#[inline(always)]
fn first_pair<T, A: Lens, B: Lens>(left: RawView<T, A>, right: RawView<T, B>) -> Factors<T> {
    let ((a, rows, _), (b, inner, columns)) = (last_matrix(left), last_matrix(right));
    let (a, rows) = if left.layout.rank() == 1 { (a.transposed(), 1) } else { (a, rows) };
    Factors { rows, inner, columns, a, b }
}

/// The rows, inner length and columns, as far as the types know them.
const fn known_lengths(left: &[Option<usize>], right: &[Option<usize>]) -> [Option<usize>; 3] {
    let (rows, inner) = match *left {
        [.., rows, inner] => (rows, inner),
        [inner] => (Some(1), inner),
        [] => (None, None),
    };
    let (other, columns) = match *right {
        [.., inner, columns] => (inner, columns),
        [inner] => (inner, Some(1)),
        [] => (None, None),
    };
    [rows, if inner.is_some() { inner } else { other }, columns]
}
