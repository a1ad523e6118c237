//! Parts whose size is in their type and whose position is not.
#![forbid(unsafe_code)]

use super::{ArrayBase, ArrayView, ArrayViewMut};
use crate::shape::build_error::BuildError;
use crate::shape::rules::CutFrom;
use crate::shape::{ArrayIndex, IntoShape, OrPanic, Order, Shape, ShapeError};
use crate::storage::{Data, DataMut, try_rearrange};

/// # Blocks
///
/// A range in [`s!`](crate::s!) gives a run-time length. A block keeps the lengths of its `size`.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A view of the box of the given size whose first element is at index `origin`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let pose = array![[0.0, -1.0, 5.0], [1.0, 0.0, 7.0], [0.0, 0.0, 1.0]];
    /// let rotation: ArrayView<f64, Shape![2, 2]> = pose.block((0, 0), shape![2, 2]);
    /// assert_eq!(rotation, array![[0.0, -1.0], [1.0, 0.0]]);
    /// ```
    ///
    /// # Panics
    /// If the block reaches past the array. A fixed size above a fixed length is a build error.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    #[doc(alias = "fixed_view", alias = "submatrix")]
    pub fn block<W: Shape + CutFrom<S, Output = Out>, Out: Shape>(
        &self,
        origin: impl ArrayIndex<S>,
        size: impl IntoShape<W>,
    ) -> ArrayView<'_, T, Out> {
        const { assert_could_fit(W::KNOWN, S::KNOWN) };
        self.try_block(origin, size).or_panic()
    }

    /// [`block`](Self::block), mutably.
    ///
    /// # Panics
    /// If the block reaches past the array. A fixed size above a fixed length is a build error.
    #[inline(always)]
    #[must_use]
    #[track_caller]
    pub fn block_mut<W: Shape + CutFrom<S, Output = Out>, Out: Shape>(
        &mut self,
        origin: impl ArrayIndex<S>,
        size: impl IntoShape<W>,
    ) -> ArrayViewMut<'_, T, Out>
    where
        D: DataMut,
    {
        const { assert_could_fit(W::KNOWN, S::KNOWN) };
        self.try_block_mut(origin, size).or_panic()
    }

    /// [`block`](Self::block) that returns its error.
    #[inline(always)]
    pub fn try_block<W: Shape + CutFrom<S, Output = Out>, Out: Shape>(
        &self,
        origin: impl ArrayIndex<S>,
        size: impl IntoShape<W>,
    ) -> Result<ArrayView<'_, T, Out>, ShapeError> {
        self.view().cut_block(origin, size)
    }

    /// [`block_mut`](Self::block_mut) that returns its error.
    #[inline(always)]
    pub fn try_block_mut<W: Shape + CutFrom<S, Output = Out>, Out: Shape>(
        &mut self,
        origin: impl ArrayIndex<S>,
        size: impl IntoShape<W>,
    ) -> Result<ArrayViewMut<'_, T, Out>, ShapeError>
    where
        D: DataMut,
    {
        self.view_mut().cut_block(origin, size)
    }

    #[inline(always)]
    fn cut_block<W: Shape, Out: Shape>(
        self,
        origin: impl ArrayIndex<S>,
        size: impl IntoShape<W>,
    ) -> Result<ArrayBase<T, D::With<Out>>, ShapeError> {
        let size = Order::with_shape("block", size)?.0.to_raw();
        let block = try_rearrange(
            "block",
            self.data,
            #[inline(always)]
            |region| {
                origin.with_positions(
                    #[inline(always)]
                    |origin| region.block("block", origin, size.as_ref()),
                )
            },
        );
        block.map(ArrayBase::new)
    }
}

/// A trait bound could check this only for literal lengths, and would shut out code generic over `const N`.
#[track_caller]
const fn assert_could_fit(block: &[Option<usize>], array: &[Option<usize>]) {
    let mut axis = 0;
    while axis < block.len() && axis < array.len() {
        if let (Some(size), Some(len)) = (block[axis], array[axis])
            && size > len
        {
            BuildError::raise(
                "a block of length # can never fit axis #, which has length #; \
                 make it smaller, or use `try_block` for an error value",
                &[size, axis, len],
            );
        }
        axis += 1;
    }
}
