//! Hands an array to the reduction kernels, and makes the array that holds their results.
#![forbid(unsafe_code)]

use super::{Array, ArrayBase};
use crate::kernels::reduce::lane_totals::{Total, push_totals};
use crate::kernels::reduce::{Line, Operands, Panel, Places, VECTORS};
use crate::shape::{Lens, Order, Shape, each_axis, is_inline};
use crate::storage::{Data, Owned, Strided};
use num_traits::Zero;

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    #[inline(always)]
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

    /// An array with one element for each lane along `axis`. They start as `fill`, and `reduce` writes
    /// those of a panel.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn reduce_panels<B: Clone, Out: Shape>(
        &self,
        axis: usize,
        fill: B,
        mut reduce: impl FnMut(Panel<'_, T>, Places, &mut [B]),
    ) -> Array<B, Out> {
        let mut result = Array::filled(self.shape_of_lanes::<Out>(axis), fill);
        let out = result.fresh_elements();
        self.strided().for_each_panel(
            axis,
            #[inline(always)]
            |panel, places| reduce(panel, places, out),
        );
        result
    }

    /// [`reduce_panels`](Self::reduce_panels) for sums and means. It does not fill a result that it can
    /// write in order.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn total_panels<Out: Shape>(
        &self,
        axis: usize,
        total: Total,
        mut reduce: impl FnMut(Panel<'_, T>, Places, &mut [T]),
    ) -> Array<T, Out>
    where
        T: Clone + Zero,
    {
        if const { !VECTORS || matches!(Out::COUNT, Some(..64)) } {
            return self.reduce_panels(axis, T::zero(), reduce);
        }
        Array::owning(Owned::build(
            self.shape_of_lanes::<Out>(axis),
            #[inline(always)]
            |filler| {
                self.strided().for_each_panel(
                    axis,
                    #[inline(always)]
                    |panel, places| {
                        if !push_totals(panel, places, total, filler) {
                            filler.extend_with(filler.remaining(), |_| T::zero());
                            reduce(panel, places, filler.written());
                        }
                    },
                );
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

    #[inline(always)]
    fn shape_of_lanes<Out: Shape>(&self, axis: usize) -> Out {
        let lens = self.shape();
        let rank = lens.len() - 1;
        let mut kept = Out::Lens::zeros(rank).expect("`AxisOf` removes exactly one axis");
        each_axis!(for position in 0..rank {
            kept.as_mut()[position] = lens[position + usize::from(position >= axis)];
        });
        Out::from_raw(kept)
    }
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
