//! Parts whose size is in their type and whose position is not.
#![forbid(unsafe_code)]

use super::{ArrayBase, ArrayView, ArrayViewMut};
use crate::shape::build_error::{Blank, BuildError};
use crate::shape::rules::{AxisOf, CutFrom};
use crate::shape::{ArrayIndex, AxisArg, Extent, IntoShape, OrPanic, Order, Rank, Shape, ShapeError};
use crate::storage::{Data, DataMut, try_rearrange};

/// # Blocks
///
/// A block has the lengths of its `size` in its type, and a position that is chosen at run time. For a
/// position that is a constant too, there are the `const` ranges of [`s!`](crate::s!).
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
    #[inline]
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
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.block_mut((0, 1), shape![2, 2]).fill(0);
    /// assert_eq!(a, array![[1, 0, 0], [4, 0, 0]]);
    /// ```
    ///
    /// # Panics
    /// If the block reaches past the array. A fixed size above a fixed length is a build error.
    #[inline]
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
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.try_block((0, 1), shape![2, 2])?, array![[2, 3], [5, 6]]);
    /// assert!(a.try_block((0, 2), shape![2, 2]).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the block reaches past the array.
    #[inline]
    pub fn try_block<W: Shape + CutFrom<S, Output = Out>, Out: Shape>(
        &self,
        origin: impl ArrayIndex<S>,
        size: impl IntoShape<W>,
    ) -> Result<ArrayView<'_, T, Out>, ShapeError> {
        self.view().cut_block(origin, size)
    }

    /// [`block_mut`](Self::block_mut) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.try_block_mut((0, 0), shape![2, 2])?.fill(0);
    /// assert_eq!(a, array![[0, 0, 3], [0, 0, 6]]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the block reaches past the array.
    #[inline]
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

    /// A view of `size` positions of one axis, from `start` on. The other axes stay as they are.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let (signal, start) = (array![[1, 2, 3, 4], [5, 6, 7, 8]], 1);
    /// let frame: ArrayView<i32, Shape![2, 2]> = signal.block_axis(Ax::<1>, start, shape![2]);
    /// assert_eq!(frame, array![[2, 3], [6, 7]]);
    /// ```
    ///
    /// # Panics
    /// If the block reaches past the axis. A fixed size above a fixed length is a build error. Also if `axis`
    /// is out of range.
    #[inline]
    #[must_use]
    #[track_caller]
    #[doc(alias = "narrow")]
    pub fn block_axis<Old: Extent, E: Extent, Out: Shape>(
        &self,
        axis: impl AxisOf<S, Extent = Old, Replaced<E> = Out>,
        start: usize,
        size: impl IntoShape<Rank<1, E>>,
    ) -> ArrayView<'_, T, Out> {
        const { assert_could_fit_axis(E::LEN, Old::LEN) };
        self.view().cut_block_axis(axis, start, size).or_panic()
    }

    /// [`block_axis`](Self::block_axis), mutably.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut signal = array![0, 0, 0, 0];
    /// signal.block_axis_mut(Ax::<0>, 1, shape![2]).assign(&[7, 8]);
    /// assert_eq!(signal, array![0, 7, 8, 0]);
    /// ```
    ///
    /// # Panics
    /// If the block reaches past the axis. A fixed size above a fixed length is a build error. Also if `axis`
    /// is out of range.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn block_axis_mut<Old: Extent, E: Extent, Out: Shape>(
        &mut self,
        axis: impl AxisOf<S, Extent = Old, Replaced<E> = Out>,
        start: usize,
        size: impl IntoShape<Rank<1, E>>,
    ) -> ArrayViewMut<'_, T, Out>
    where
        D: DataMut,
    {
        const { assert_could_fit_axis(E::LEN, Old::LEN) };
        self.view_mut().cut_block_axis(axis, start, size).or_panic()
    }

    /// [`block_axis`](Self::block_axis) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(array![1, 2, 3].try_block_axis(Ax::<0>, 2, shape![2]).is_err());
    /// ```
    ///
    /// # Errors
    /// If `axis` is out of range, or the block reaches past it.
    #[inline]
    pub fn try_block_axis<E: Extent, Out: Shape>(
        &self,
        axis: impl AxisOf<S, Replaced<E> = Out>,
        start: usize,
        size: impl IntoShape<Rank<1, E>>,
    ) -> Result<ArrayView<'_, T, Out>, ShapeError> {
        self.view().cut_block_axis(axis, start, size)
    }

    /// [`block_axis_mut`](Self::block_axis_mut) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(array![1, 2, 3].try_block_axis_mut(Ax::<0>, 1, shape![2]).is_ok());
    /// ```
    ///
    /// # Errors
    /// If `axis` is out of range, or the block reaches past it.
    #[inline]
    pub fn try_block_axis_mut<E: Extent, Out: Shape>(
        &mut self,
        axis: impl AxisOf<S, Replaced<E> = Out>,
        start: usize,
        size: impl IntoShape<Rank<1, E>>,
    ) -> Result<ArrayViewMut<'_, T, Out>, ShapeError>
    where
        D: DataMut,
    {
        self.view_mut().cut_block_axis(axis, start, size)
    }

    #[inline(always)]
    fn cut_block_axis<E: Extent, Out: Shape>(
        self,
        axis: impl AxisArg,
        start: usize,
        size: impl IntoShape<Rank<1, E>>,
    ) -> Result<ArrayBase<T, D::With<Out>>, ShapeError> {
        const OPERATION: &str = "block_axis";
        let axis = axis.within(OPERATION, self.shape())?;
        let [len] = Order::with_shape(OPERATION, size)?.0.to_raw();
        let block = try_rearrange(
            OPERATION,
            self.data,
            #[inline(always)]
            |region| region.narrow_axis(OPERATION, axis, start, len)?.retyped(OPERATION),
        );
        block.map(ArrayBase::new)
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
                &[Blank::Count(size), Blank::Count(axis), Blank::Count(len)],
            );
        }
        axis += 1;
    }
}

#[track_caller]
const fn assert_could_fit_axis(block: Option<usize>, axis: Option<usize>) {
    if let (Some(size), Some(len)) = (block, axis)
        && size > len
    {
        BuildError::raise(
            "a block of length # can never fit an axis of length #; \
             make it smaller, or use `try_block_axis` for an error value",
            &[Blank::Count(size), Blank::Count(len)],
        );
    }
}
