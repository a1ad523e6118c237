//! Hands views to the product kernels, once their lengths are known to agree.

use super::{Data, DataView, Owned, RawView, View, ViewMut, traverse};
use crate::kernels::product::{Factors, Grid, Method};
use crate::layout::{check_count, count};
use crate::shape::{Detail, ErrorKind, Lens, Shape, ShapeError, checked_shape, is_inline};
use core::convert::Infallible;
use core::mem::needs_drop;
use core::ops::{ControlFlow, Mul, Sub};
use num_traits::Zero;

/// Two stacks of matrices that can be multiplied. A vector is a row on the left and a column on the right.
pub(crate) struct Product<'a, T, A: Shape, B: Shape, Out> {
    left: View<'a, T, A>,
    right: View<'a, T, B>,
    /// The broadcast stack axes, then the rows and the columns, except those that a vector stands in for.
    shape: Out,
}

impl<'a, T: Clone + Zero + Mul<Output = T>, A: Shape, B: Shape, Out: Shape> Product<'a, T, A, B, Out> {
    const METHOD: Method = Method::choose(known_lengths(A::KNOWN, B::KNOWN), !is_inline::<Out>());

    #[inline(always)]
    pub(crate) fn new(
        operation: &'static str,
        left: View<'a, T, A>,
        right: View<'a, T, B>,
    ) -> Result<Self, ShapeError> {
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
        let first = first_pair(left, right);
        if count(shape.as_ref()) == 0 {
            return;
        }
        if const { matches!((A::RANK, B::RANK), (Some(..=2), Some(..=2))) } {
            return visit(first);
        }
        // The stack axes go last, so that the traversal's inner loop is one of them.
        let (mut lens, mut strides) = (shape, [shape.zero_strides(); 2]);
        lens.as_mut().fill(1);
        let operands =
            [(left.layout.lens(), left.layout.strides()), (right.layout.lens(), right.layout.strides())];
        for ((own_lens, own_strides), strides) in operands.into_iter().zip(&mut strides) {
            let axes = stack(own_lens).iter().zip(own_strides).rev();
            for ((&len, &stride), common) in axes.zip(lens.as_mut().iter_mut().zip(strides.as_mut()).rev()) {
                if len != 1 {
                    (*common.0, *common.1) = (len, stride);
                }
            }
        }
        let _ = traverse::try_fold_indexed(
            lens,
            strides,
            (),
            #[inline(always)]
            |(), [to_left, to_right], _| {
                // Taken afresh, so that lengths in the types stay constants.
                let mut pair = first_pair(left, right);
                pair.a.origin = pair.a.origin.wrapping_offset(to_left);
                pair.b.origin = pair.b.origin.wrapping_offset(to_right);
                visit(pair);
                ControlFlow::<Infallible>::Continue(())
            },
        );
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
    let mut axis = 0;
    while axis < stacked {
        let len = |lens: &[usize]| (axis + lens.len()).checked_sub(stacked).map_or(1, |own| lens[own]);
        lens.as_mut()[axis] = match (len(left), len(right)) {
            (1, len) | (len, 1) => len,
            (len, other) if len == other => len,
            _ => return Err(STACKS),
        };
        axis += 1;
    }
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
fn last_matrix<T, L: Lens>(raw: RawView<T, L>) -> (Grid<T>, usize, usize) {
    let (rows, columns, row_stride, column_stride) = match (raw.layout.lens(), raw.layout.strides()) {
        (&[.., rows, columns], &[.., row_stride, column_stride]) => {
            (rows, columns, row_stride, column_stride)
        }
        (&[len], &[stride]) => (len, 1, stride, 0),
        _ => (1, 1, 0, 0),
    };
    (Grid { origin: raw.ptr.as_ptr(), row_stride, column_stride }, rows, columns)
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

/// The cross products along the last axis of two views of one shape, whose last length must be 3.
#[inline(always)]
#[track_caller]
pub(crate) fn cross<T, S: Shape>(left: View<'_, T, S>, right: View<'_, T, S>) -> Owned<T, S>
where
    T: Clone + Sub<Output = T> + Mul<Output = T>,
{
    let (shape, a, b) = (left.shape(), left.raw(), right.raw());
    let own = shape.to_raw();
    let last = own.as_ref().len() - 1;
    assert!(own.as_ref()[last] == 3 && b.layout.rank() == last + 1 && b.layout.lens()[last] == 3);
    // The other axes move back by one, so that the traversal's inner loop is one of them.
    let (mut lens, mut strides) = (own, [own.zero_strides(); 2]);
    lens.as_mut()[0] = 1;
    for axis in 0..last {
        assert!(own.as_ref()[axis] == b.layout.lens()[axis]);
        lens.as_mut()[axis + 1] = own.as_ref()[axis];
        strides[0].as_mut()[axis + 1] = a.layout.strides()[axis];
        strides[1].as_mut()[axis + 1] = b.layout.strides()[axis];
    }
    Owned::build(
        shape,
        #[inline(always)]
        |filler| {
            let _ = traverse::try_fold_indexed(
                lens,
                strides,
                (),
                #[inline(always)]
                |(), [to_a, to_b], _| {
                    // SAFETY: the offsets are those of a vector's start, and each has three elements.
                    let [x, y, z] = unsafe { triple(a, to_a, last) };
                    // SAFETY: as above.
                    let [u, v, w] = unsafe { triple(b, to_b, last) };
                    let [first, second, third] = [
                        y.clone() * w.clone() - z.clone() * v.clone(),
                        z * u.clone() - x.clone() * w,
                        x * v - y * u,
                    ];
                    filler.push(first);
                    filler.push(second);
                    filler.push(third);
                    ControlFlow::<Infallible>::Continue(())
                },
            );
        },
    )
}

/// # Safety
/// `raw` is readable, and has three elements along `axis` from `offset` on.
#[inline(always)]
unsafe fn triple<T: Clone, L: Lens>(raw: RawView<T, L>, offset: isize, axis: usize) -> [T; 3] {
    let stride = raw.layout.strides()[axis];
    // SAFETY: the caller's promise.
    unsafe {
        let start = raw.ptr.offset(offset);
        [
            start.as_ref().clone(),
            start.offset(stride).as_ref().clone(),
            start.offset(2 * stride).as_ref().clone(),
        ]
    }
}
