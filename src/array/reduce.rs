//! Hands an array to the reduction kernels, and makes the array that holds their results.
#![forbid(unsafe_code)]

use super::{Array, ArrayBase};
use crate::kernels::reduction::axis::{Reduction, reduce_lanes};
use crate::kernels::strided::{Line, Operands, VECTORS};
use crate::shape::{Lens, Order, Shape, each_axis, is_inline};
use crate::storage::elementwise::has_own_loops;
use crate::storage::{Data, Filler, Owned, Strided};

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    #[inline]
    pub(crate) fn strided(&self) -> Strided<'_, T> {
        Strided::of(&self.data)
    }

    #[inline(always)]
    pub(crate) fn operands(&self) -> Operands<'_, T> {
        match self.as_slice() {
            Some(elements) => Line::new(elements).into(),
            None => Operands::new([self.strided()]),
        }
    }

    /// The `reduction` of all elements.
    #[inline(always)]
    pub(crate) fn reduce_all<R: Reduction<T>>(&self, reduction: R) -> R::Output {
        if const { has_own_loops::<S>() } {
            reduction.reduce(self.operands())
        } else {
            shared_reduce(reduction, self.operands())
        }
    }

    /// The `reduction` of each lane along `axis`.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn reduce_axis<R: Reduction<T>, Out: Shape>(
        &self,
        axis: usize,
        reduction: R,
    ) -> Array<R::Output, Out> {
        self.reduce_weighted_axis((axis, Line::new(&[])), reduction)
    }

    /// The same, with each lane beside `weights` if the reduction has two operands.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn reduce_weighted_axis<R: Reduction<T, I>, Out: Shape, const I: usize>(
        &self,
        (axis, weights): (usize, Line<'_, T>),
        reduction: R,
    ) -> Array<R::Output, Out> {
        let lanes = (self.strided(), axis, weights);
        Array::owning(Owned::build(
            self.shape_of_lanes::<Out>(axis),
            #[inline(always)]
            |results| {
                // Without vectors, a known rank and known lengths keep most of the driver out of a firmware.
                if const { !VECTORS || has_own_loops::<S>() } {
                    reduce_lanes(lanes, reduction, results);
                } else {
                    shared_reduce_lanes(lanes, reduction, results);
                }
            },
        ))
    }

    /// An array with one element for each lane along `axis`, made from the lane's row-major place.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn reduce_places<B, Out: Shape>(
        &self,
        axis: usize,
        mut reduce: impl FnMut(usize) -> B,
    ) -> Array<B, Out> {
        let mut next = 0;
        Array::from_shape_simple_fn(self.shape_of_lanes::<Out>(axis), || {
            next += 1;
            reduce(next - 1)
        })
    }

    /// [`reduce_places`](Self::reduce_places) that stops at the first error.
    #[inline]
    #[track_caller]
    pub(crate) fn try_reduce_places<B, E, Out: Shape>(
        &self,
        axis: usize,
        mut reduce: impl FnMut(usize) -> Result<B, E>,
    ) -> Result<Array<B, Out>, E> {
        let results = Owned::try_build(self.shape_of_lanes::<Out>(axis), |filler| {
            (0..filler.remaining()).try_for_each(|place| reduce(place).map(|value| filler.push(value)))
        });
        results.map(Array::owning)
    }

    /// Fills `results` with the `reduction` of each lane along `axis`, in row-major order.
    #[cfg(feature = "rayon")]
    pub(crate) fn push_reduced<R: Reduction<T>>(
        &self,
        axis: usize,
        reduction: R,
        results: &mut Filler<'_, R::Output>,
    ) {
        shared_reduce_lanes((self.strided(), axis, Line::new(&[])), reduction, results);
    }

    #[inline(always)]
    pub(crate) fn shape_of_lanes<Out: Shape>(&self, axis: usize) -> Out {
        let lens = self.shape();
        let rank = lens.len() - 1;
        let mut kept = Out::Lens::zeros(rank).expect("`AxisOf` removes exactly one axis");
        each_axis!(for position in 0..rank {
            kept.as_mut()[position] = lens[position + usize::from(position >= axis)];
        });
        Out::from_raw(kept)
    }
}

// These two know no shape, so all shapes share one copy for each reduction.

#[inline]
fn shared_reduce<T, R: Reduction<T>>(reduction: R, operands: Operands<'_, T>) -> R::Output {
    reduction.reduce(operands)
}

fn shared_reduce_lanes<T, R: Reduction<T, I>, const I: usize>(
    lanes: (Strided<'_, T>, usize, Line<'_, T>),
    reduction: R,
    results: &mut Filler<'_, R::Output>,
) {
    reduce_lanes(lanes, reduction, results);
}

impl<T, S: Shape> Array<T, S> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn filled(shape: S, element: T) -> Self
    where
        T: Clone,
    {
        Self::owning(Owned::repeated(shape, Order::RowMajor, element))
    }

    /// The elements of an array that has just been made, in memory order.
    #[inline(always)]
    pub(crate) fn fresh_elements(&mut self) -> &mut [T] {
        let elements = if const { is_inline::<S>() } {
            self.data.inline_elements()
        } else if self.as_slice().is_some() {
            self.as_slice_mut()
        } else {
            self.as_slice_memory_order_mut()
        };
        elements.expect("a new array has no gaps")
    }
}
