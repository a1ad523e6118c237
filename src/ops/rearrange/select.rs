//! Copying chosen positions along an axis.

use super::assemble::Piece;
use crate::array::{Array, ArrayBase, ArrayLike, ArrayView};
use crate::iter::{Subviews, Zip};
use crate::layout::{check_count, common_shape};
use crate::ops::order::sort::past_the_axis;
use crate::shape::rules::{AxisOf, Compress, HasItems, IndexList, Items, MayBe, TakeAlong};
use crate::shape::{Detail, Dyn, ErrorKind, Extent, OrPanic, Rank, Shape, ShapeError, checked_shape};
use crate::storage::{Data, Owned, Storable};

/// The indices of `select`: any [`ArrayLike`] of `usize`, and `&[]`. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "cannot select by `{Self}`: it is not a list of `usize`",
    note = "pass a reference to a vector, a slice or a Rust array of positions along the axis",
    note = "to change the element type, use `mapv` or `astype`"
)]
pub trait IndexArg: ArrayLike<usize, Shape = <Self as IndexArg>::List> {
    /// The shape of the indices.
    type List: Shape;
}

#[diagnostic::do_not_recommend]
impl<A: ArrayLike<usize>> IndexArg for A
where
    <A as HasItems<usize, A::Shape>>::Itself: Items<usize, MayBe, A::Shape, Checked = A::Shape>,
{
    type List = <<A as HasItems<usize, A::Shape>>::Itself as Items<usize, MayBe, A::Shape>>::Checked;
}

/// # Picking along an axis
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A copy of the subviews at `indices` along `axis`, in that order. An index may come more than once.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// let picked: Array<i32, Shape![2, 2]> = a.select(Ax::<1>, &[2, 0]);
    /// assert_eq!(picked, array![[3, 1], [6, 4]]);
    /// ```
    ///
    /// # Panics
    /// If an index is out of bounds.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "take", alias = "index_select")]
    pub fn select<List: Shape + IndexList<Len = E>, E: Extent, Out: Shape>(
        &self,
        axis: impl AxisOf<S, Replaced<E> = Out>,
        indices: impl IndexArg<List = List>,
    ) -> Array<T, Out>
    where
        T: Clone,
    {
        let () = Storable::<T, Out>::CHECK;
        self.try_select::<List, E, Out>(axis, indices).or_panic()
    }

    /// [`select`](Self::select) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert!(array![10, 20].try_select(Axis(0), &[1, 2]).is_err());
    /// ```
    ///
    /// # Errors
    /// If the axis or an index is out of range, or indices of dynamic rank are not a vector.
    #[inline]
    pub fn try_select<List: Shape + IndexList<Len = E>, E: Extent, Out: Shape>(
        &self,
        axis: impl AxisOf<S, Replaced<E> = Out>,
        indices: impl IndexArg<List = List>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone,
    {
        let () = Storable::<T, Out>::CHECK;
        const OPERATION: &str = "select";
        let axis = axis.within(OPERATION, self.shape())?;
        let indices = ArrayView::of(&indices).try_retyped::<Rank<1>>(OPERATION)?;
        self.check_positions(OPERATION, axis, indices)?;
        match indices.to_slice() {
            Some(list) => self.gathered(OPERATION, axis, list),
            None => self
                .view()
                .reassembled(OPERATION, axis, indices.len(), || indices.iter().copied().map(Piece::at)),
        }
    }

    /// A copy of the subviews along `axis` at which `mask` is true: NumPy's `a[mask]` for a vector mask.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let points = array![[1.0, 2.0], [-3.0, 4.0], [5.0, 6.0]];
    /// let right: Array<f64, Shape![_, 2]> = points.compress(points.column(0).greater(0.0), Ax::<0>)?;
    /// assert_eq!(right, array![[1.0, 2.0], [5.0, 6.0]]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If the axis is out of range, or the mask is not a vector of its length.
    pub fn compress<Mask: Shape, E: Compress<Mask>, Out: Shape>(
        &self,
        mask: impl ArrayLike<bool, Shape = Mask>,
        axis: impl AxisOf<S, Extent = E, Replaced<Dyn> = Out>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone,
    {
        let () = Storable::<T, Out>::CHECK;
        const OPERATION: &str = "compress";
        let (axis, mask) = (axis.within(OPERATION, self.shape())?, ArrayView::of(&mask));
        if *mask.shape() != [self.shape()[axis]] {
            let template = "axis {} of shape {} does not take a mask of shape {}";
            return Err(self.misfit_along(OPERATION, template, axis, mask.shape()));
        }
        let (truths, count) = (mask.strided().lane(0, 0), mask.count_nonzero());
        let kept = || truths.passing(|&keep| keep);
        // Reading the mask again for each of many rows would cost more than copying them.
        if let Some(list) = [0; 256].get_mut(..count) {
            list.iter_mut().zip(kept()).for_each(|(slot, at)| *slot = at);
            return self.gathered(OPERATION, axis, list);
        }
        #[cfg(feature = "alloc")]
        if self.len() >= 8 * truths.len() {
            return self.gathered(OPERATION, axis, &kept().collect::<alloc::vec::Vec<_>>());
        }
        self.view().reassembled(OPERATION, axis, count, || kept().map(Piece::at))
    }

    /// From each lane along `axis`, the elements at the positions in the matching lane of `indices`. The
    /// two have the same rank, and their other axes are broadcast.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let (scores, names) = (array![[3, 1, 2], [5, 9, 7]], array![['a', 'b', 'c']]);
    /// let ranked = names.take_along_axis(scores.argsort_axis(Ax::<1>), Ax::<1>)?;
    /// assert_eq!(ranked, array![['b', 'c', 'a'], ['a', 'c', 'b']]);
    /// # Ok::<(), rankwise::ShapeError>(())
    /// ```
    ///
    /// # Errors
    /// If the axis or an index is out of range, the ranks differ, or the other axes do not broadcast.
    #[doc(alias = "gather")]
    pub fn take_along_axis<S2: Shape, Out: Shape>(
        &self,
        indices: impl ArrayLike<usize, Shape = S2>,
        axis: impl TakeAlong<S, S2, Output = Out>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone,
    {
        let () = Storable::<T, Out>::CHECK;
        const OPERATION: &str = "take_along_axis";
        let (axis, indices) = (axis.within(OPERATION, self.shape())?, ArrayView::of(&indices));
        let lanes: Subviews<ArrayView<'_, T, Rank<1>>, S::Loose> =
            Subviews::cut(OPERATION, self.view(), |layout| Ok(layout.lanes_keeping_axis(axis)));
        let mut of_lanes = self.raw_dim().to_raw();
        of_lanes.as_mut()[axis] = 1;
        let shape = common_shape::<Out>(OPERATION, of_lanes.as_ref(), indices.shape());
        let Some(shape) = shape.ok().filter(|_| indices.ndim() == self.ndim()) else {
            let template = "axis {} of shape {} does not take indices of shape {}";
            return Err(self.misfit_along(OPERATION, template, axis, indices.shape()));
        };
        self.check_positions(OPERATION, axis, indices)?;
        let zip = Zip::from(indices.stretched(OPERATION, shape)?).and_stretched(OPERATION, lanes)?;
        Ok(zip.map_collect(|&at, lane| lane[at].clone()))
    }

    #[inline]
    fn gathered<Out: Shape>(
        &self,
        operation: &'static str,
        axis: usize,
        list: &[usize],
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone,
    {
        if axis + 1 == self.ndim()
            && !self.is_empty()
            && !list.is_empty()
            && (self.is_standard_layout() || !self.t().is_standard_layout())
        {
            return self.select_in_rows(operation, list);
        }
        self.view().reassembled(operation, axis, list.len(), || list.iter().copied().map(Piece::at))
    }

    /// `select` along the last axis of an array that is not empty. The result is row-major.
    #[inline]
    fn select_in_rows<Out: Shape>(
        &self,
        operation: &'static str,
        list: &[usize],
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone,
    {
        let mut lens = self.raw_dim().to_raw();
        let width = core::mem::replace(&mut lens.as_mut()[self.ndim() - 1], list.len());
        check_count(operation, lens.as_ref(), size_of::<T>())?;
        Ok(ArrayBase::new(Owned::build(checked_shape(operation, lens.as_ref())?, |filler| {
            if let Some(elements) = self.as_slice() {
                for row in elements.chunks_exact(width) {
                    filler.extend_with(list.len(), |place| row[list[place]].clone());
                }
                return;
            }
            for row in (0..self.len() / width).map(|row| self.strided().lane(self.ndim() - 1, row)) {
                filler.extend_with(list.len(), |place| row.at(list[place]).clone());
            }
        })))
    }

    #[inline]
    fn check_positions<S2: Shape>(
        &self,
        operation: &'static str,
        axis: usize,
        indices: ArrayView<'_, usize, S2>,
    ) -> Result<(), ShapeError> {
        let highest = indices.fold(0, |highest, &at| at.max(highest));
        if highest >= self.shape()[axis] && !indices.is_empty() {
            return Err(past_the_axis(operation, highest, axis, self.shape()));
        }
        Ok(())
    }

    /// `template` names the axis, this shape and the `other` one.
    #[cold]
    pub(super) fn misfit_along(
        &self,
        operation: &'static str,
        template: &'static str,
        axis: usize,
        other: &[usize],
    ) -> ShapeError {
        let details = [Detail::Count(axis), Detail::Shape(self.shape()), Detail::Shape(other)];
        ShapeError::new(ErrorKind::IncompatibleShape, operation, template, &details)
    }
}
