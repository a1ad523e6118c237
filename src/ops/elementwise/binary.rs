//! How two arrays meet element by element: broadcasting, and which of them lends its buffer to the result.

use crate::array::{Array, ArrayBase, ArrayView};
use crate::iter::{ElementCursor, Zip};
use crate::kernels::convert::Divisor;
use crate::layout::{common_shape, stretches};
use crate::shape::{OrPanic, Shape, ShapeError, is_inline};
use crate::storage::elementwise::{has_own_loops, shares_loops};
use crate::storage::{Data, DataMut, Owned};

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A new array of what `f` returns for the matching elements of both, broadcast to their common shape.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn combine<U, V, S2: Shape, Out: Shape>(
        &self,
        operation: &'static str,
        other: ArrayView<'_, U, S2>,
        f: impl FnMut(&T, &U) -> V,
    ) -> Result<Array<V, Out>, ShapeError> {
        if const { matches!(S2::RANK, Some(0)) }
            && let Some(value) = other.only_value()
        {
            return Ok(self.view().retyped::<Out>(operation).map(beside(value, f)));
        }
        if const { shares_loops::<V, Out>() } {
            let (left, right) = stretched_together(operation, self.view(), other)?;
            return Ok(ArrayBase::new(Owned::combined(left.data, right.data, f)));
        }
        Ok(self.paired(operation, other)?.map_collect(f))
    }

    /// The elements of both arrays, broadcast to their common shape.
    #[inline(always)]
    #[allow(clippy::type_complexity)]
    fn paired<'a, 'b, U, S2: Shape, Out: Shape>(
        &'a self,
        operation: &'static str,
        other: ArrayView<'b, U, S2>,
    ) -> Result<Zip<(ElementCursor<&'a T>, ElementCursor<&'b U>), Out, 2>, ShapeError> {
        let shape: Out = if const { S::COUNT.is_some() && S2::COUNT.is_some() && Out::COUNT.is_some() } {
            Out::default()
        } else {
            common_shape(operation, self.raw_dim().lens(), other.raw_dim().lens())?
        };
        Zip::from(self.view().stretched(operation, shape)?).and_stretched(operation, other)
    }

    /// Calls `f` with each element, mutably, and the matching one of `other`, broadcast to this shape. `f` is one of
    /// the library's own, since it may get a copy of that one.
    #[inline(always)]
    pub(crate) fn update<U, S2: Shape>(
        &mut self,
        operation: &'static str,
        other: ArrayView<'_, U, S2>,
        f: impl FnMut(&mut T, &U),
    ) -> Result<(), ShapeError>
    where
        D: DataMut,
    {
        if const { !has_own_loops::<S>() } {
            return self.view_mut().data.update::<_, _, true>(operation, other.data, f);
        }
        Zip::from(self).and_stretched(operation, other)?.for_each(f);
        Ok(())
    }

    /// The array as one of shape type `Out` with the same heap buffer, if it has one to itself and an array of
    /// lengths `other` would not stretch it.
    #[inline]
    fn into_result<Out: Shape>(self, other: &[usize]) -> Result<Array<T, Out>, Self> {
        if !stretches(other, self.shape()) {
            return Err(self);
        }
        match self.data.into_heap() {
            Ok(heap) => Ok(ArrayBase::new(Owned::from_heap(heap.retyped()))),
            Err(data) => Err(Self::new(data)),
        }
    }

    /// `mapv`, in the array's own heap buffer if it has one to itself.
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub(crate) fn mapv_reusing(self, f: impl Fn(T) -> T) -> Array<T, S>
    where
        T: Clone,
    {
        if const { !may_lend::<D, S>() } {
            return self.mapv(f);
        }
        match self.into_result::<S>(&[]) {
            Ok(owned) => owned.mapv_into(f),
            Err(other) => other.mapv(f),
        }
    }
}

#[inline]
#[allow(clippy::type_complexity)]
fn stretched_together<'a, 'b, T, U, S: Shape, S2: Shape, Out: Shape>(
    operation: &'static str,
    left: ArrayView<'a, T, S>,
    right: ArrayView<'b, U, S2>,
) -> Result<(ArrayView<'a, T, Out>, ArrayView<'b, U, Out>), ShapeError> {
    let shape: Out = common_shape(operation, left.shape(), right.shape())?;
    Ok((left.stretched(operation, shape)?, right.stretched(operation, shape)?))
}

/// Whether storage `D` may have a buffer to lend to a result of shape `Out`.
const fn may_lend<D: Data, Out: Shape>() -> bool {
    D::MAY_OWN && !is_inline::<D::Shape>() && !is_inline::<Out>()
}

/// An operator on two arrays, in the buffer of the first that has one to itself and the result's lengths.
#[cfg_attr(not(debug_assertions), inline(always))]
#[track_caller]
pub(crate) fn operate<T: Clone, D: Data<Elem = T>, D2: Data<Elem = T>, Out: Shape>(
    operation: &'static str,
    left: ArrayBase<T, D>,
    right: ArrayBase<T, D2>,
    f: impl Fn(T, T) -> T,
) -> Array<T, Out> {
    if const { may_lend::<D, Out>() || may_lend::<D2, Out>() } {
        return operate_in_place(operation, left, right, f);
    } else if const { !has_own_loops::<Out>() } {
        return operate_on_views(operation, left.view(), right.view(), f);
    }
    // An inline result must not pass through a `Result`, which would copy it.
    left.paired(operation, right.view()).or_panic().map_collect(by_value(f))
}

#[inline(never)]
#[track_caller]
fn operate_in_place<T: Clone, D: Data<Elem = T>, D2: Data<Elem = T>, Out: Shape>(
    operation: &'static str,
    mut left: ArrayBase<T, D>,
    mut right: ArrayBase<T, D2>,
    f: impl Fn(T, T) -> T,
) -> Array<T, Out> {
    if const { may_lend::<D, Out>() } {
        left = match left.into_result::<Out>(right.shape()) {
            Ok(mut result) => {
                result.update(operation, right.view(), into_left(f)).or_panic();
                return result;
            }
            Err(left) => left,
        };
    }
    if const { may_lend::<D2, Out>() } {
        right = match right.into_result::<Out>(left.shape()) {
            Ok(mut result) => {
                result.update(operation, left.view(), into_right(f)).or_panic();
                return result;
            }
            Err(right) => right,
        };
    }
    operate_on_views(operation, left.view(), right.view(), f)
}

#[inline(never)]
#[track_caller]
fn operate_on_views<T: Clone, S: Shape, S2: Shape, Out: Shape>(
    operation: &'static str,
    left: ArrayView<'_, T, S>,
    right: ArrayView<'_, T, S2>,
    f: impl Fn(T, T) -> T,
) -> Array<T, Out> {
    if const { shares_loops::<T, Out>() } {
        let (left, right) = stretched_together(operation, left, right).or_panic();
        return ArrayBase::new(Owned::combined(left.data, right.data, by_value(f)));
    }
    left.paired(operation, right).or_panic().map_collect(by_value(f))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn scalar_with_view<T: Clone, D: Data<Elem = T>>(
    scalar: T,
    array: &ArrayBase<T, D>,
    f: impl Fn(T, T) -> T,
) -> Array<T, D::Shape> {
    array.mapv(scalar_before(scalar, f))
}

#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn scalar_with_array<T: Clone, D: Data<Elem = T>>(
    scalar: T,
    array: ArrayBase<T, D>,
    f: impl Fn(T, T) -> T,
) -> Array<T, D::Shape> {
    array.mapv_reusing(scalar_before(scalar, f))
}

// The types of these closures know nothing of the shapes, so all shapes share one loop for each.

#[inline(always)]
pub(crate) fn by_value<T: Clone, V>(f: impl Fn(T, T) -> V) -> impl Fn(&T, &T) -> V {
    #[inline(always)]
    move |left, right| f(left.clone(), right.clone())
}

#[inline(always)]
pub(super) fn with_clone<T: Clone>(f: impl Fn(&mut T, T)) -> impl Fn(&mut T, &T) {
    #[inline(always)]
    move |left, right| f(left, right.clone())
}

fn into_left<T: Clone>(f: impl Fn(T, T) -> T) -> impl Fn(&mut T, &T) {
    #[inline(always)]
    move |left, right| *left = f(left.clone(), right.clone())
}

fn into_right<T: Clone>(f: impl Fn(T, T) -> T) -> impl Fn(&mut T, &T) {
    #[inline(always)]
    move |right, left| *right = f(left.clone(), right.clone())
}

#[inline(always)]
fn beside<T, U, V>(right: &U, mut f: impl FnMut(&T, &U) -> V) -> impl FnMut(&T) -> V {
    #[inline(always)]
    move |left| f(left, right)
}

#[inline(always)]
pub(super) fn scalar_after<T: Clone>(scalar: T, f: impl Fn(T, T) -> T) -> impl Fn(T) -> T {
    #[inline(always)]
    move |element| f(element, scalar.clone())
}

#[inline(always)]
pub(super) fn assigning_scalar<T: Clone>(scalar: T, f: impl Fn(&mut T, T)) -> impl Fn(&mut T) {
    #[inline(always)]
    move |element| f(element, scalar.clone())
}

#[inline(always)]
fn scalar_before<T: Clone>(scalar: T, f: impl Fn(T, T) -> T) -> impl Fn(T) -> T {
    #[inline(always)]
    move |element| f(scalar.clone(), element)
}

/// `/`, or with `REMAINDER` `%`, by an integer that allows a faster way.
#[inline]
pub(super) fn dividing<T: Clone, const REMAINDER: bool>(
    scalar: &T,
) -> Option<impl Fn(T) -> T + use<T, REMAINDER>> {
    let divisor = Divisor::new(scalar)?;
    Some(
        #[inline(always)]
        move |element| divisor.divide::<REMAINDER>(element),
    )
}
