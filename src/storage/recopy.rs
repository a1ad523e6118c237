//! The copy that a reshape falls back on, and what takes its place when there is no heap for it.
#![forbid(unsafe_code)]

use super::limits::assert_fits_the_stack;
use super::{Data, Owned, View};
use crate::shape::{IntoShape, Order, Shape, is_inline};
use core::marker::PhantomData;

/// Reshaping borrowed elements of `D` as `Out`. The public methods name a check, as with `Storable`.
pub(crate) struct Recopy<D, Out>(PhantomData<(D, Out)>);

impl<D: Data, Out: Shape> Recopy<D, Out> {
    const POSSIBLE: bool = cfg!(feature = "alloc") || is_inline::<Out>();

    /// Strides can express every reshape of a single axis.
    const ONE_AXIS: bool = matches!(<D::Shape as Shape>::RANK, Some(..=1));

    pub(crate) const CHECK: () = {
        assert_fits_the_stack::<D::Elem, Out>();
        assert_reshapable(Self::POSSIBLE || Self::ONE_AXIS || D::ROW_MAJOR);
    };

    /// The elements under `shape`, which came from a `Request`, and which strides cannot express.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[cfg_attr(feature = "alloc", allow(clippy::extra_unused_type_parameters))]
    pub(crate) fn copy<Request: IntoShape<Out>>(
        view: View<'_, D::Elem, D::Shape>,
        shape: Out,
        order: Order,
    ) -> Owned<D::Elem, Out>
    where
        D::Elem: Clone,
    {
        #[cfg(feature = "alloc")]
        let copy = const {
            let () = Self::CHECK;
            copied as fn(View<'_, D::Elem, D::Shape>, Out, Order) -> Owned<D::Elem, Out>
        };
        // Naming `copied` in a branch that is never taken would still raise its build error. Here it is
        // instantiated only if the constant picks it.
        #[cfg(not(feature = "alloc"))]
        let copy = const {
            let () = Self::CHECK;
            assert!(
                Self::POSSIBLE || Self::ONE_AXIS || !Request::HAS_ORDER,
                "reshaping to run-time lengths in a chosen order may copy to the heap, and the `alloc` feature \
                 is off; use `view().into_shape(..)`, which returns an error where it would have to copy"
            );
            if Self::POSSIBLE { copied } else { never_needed }
        };
        copy(view, shape, order)
    }
}

#[cfg_attr(not(debug_assertions), inline(always))]
fn copied<T: Clone, S: Shape, Out: Shape>(view: View<'_, T, S>, shape: Out, order: Order) -> Owned<T, Out> {
    Owned::cloned_as(view, shape, order).laid_out(order)
}

#[cfg(not(feature = "alloc"))]
fn never_needed<T, S: Shape, Out: Shape>(_: View<'_, T, S>, _: Out, _: Order) -> Owned<T, Out> {
    unreachable!("the checks let through only what strides can express")
}

/// A function, so that the error does not quote the message a second time.
#[track_caller]
const fn assert_reshapable(possible: bool) {
    assert!(
        possible,
        "reshaping a view to run-time lengths may copy it to the heap, and the `alloc` feature is off; \
         use `view().into_shape(..)`, which returns an error where it would have to copy, or a fixed shape"
    );
}
