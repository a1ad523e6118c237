//! Where values belong in a sorted vector.

use crate::array::{Array, ArrayBase, ArrayView};
use crate::kernels::number::is_nan;
use crate::ops::elementwise::operand::{ManyValues, OneValue, Values};
use crate::shape::rules::Searchable;
use crate::shape::{OrPanic, Rank, Shape};
use crate::storage::{Data, Storable};

/// Where [`searchsorted`](ArrayBase::searchsorted) puts a value among the elements that equal it.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Side {
    /// Before them: the position is the number of elements that are less.
    #[default]
    Left,
    /// After them: the position is the number of elements that are less or equal.
    Right,
}

/// What [`searchsorted`](ArrayBase::searchsorted) looks for: a `T`, or an array of them. This trait is sealed.
///
/// It is implemented for the same types as [`Operand`](crate::ops::Operand).
#[diagnostic::on_unimplemented(
    message = "`{Self}` is neither one `{T}` nor an array of them",
    label = "the elements are `{T}`",
    note = "pass one value, a view, or a reference to an array with the same element type",
    note = "to change the element type, use `astype`; for nested Rust arrays or a `Vec`, `ArrayView::of`"
)]
pub trait Sought<T>: Values<T> {
    /// A `usize` for one value, and for an array an array of them with the same shape.
    type Positions;

    #[doc(hidden)]
    fn positions(&self, find: impl FnMut(&T) -> usize) -> Self::Positions;
}

impl<T, V: Values<T, Kind: Answered<V::Shape>>> Sought<T> for V {
    type Positions = <V::Kind as Answered<V::Shape>>::Positions;

    #[inline]
    fn positions(&self, find: impl FnMut(&T) -> usize) -> Self::Positions {
        V::Kind::answer(self.values().map(find))
    }
}

pub trait Answered<S: Shape> {
    type Positions;

    fn answer(positions: Array<usize, S>) -> Self::Positions;
}

impl Answered<Rank<0>> for OneValue {
    type Positions = usize;

    #[inline]
    fn answer(positions: Array<usize, Rank<0>>) -> usize {
        positions[()]
    }
}

impl<S: Shape> Answered<S> for ManyValues<S> {
    type Positions = Array<usize, S>;

    #[inline]
    fn answer(positions: Array<usize, S>) -> Array<usize, S> {
        positions
    }
}

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The position at which a value would keep this sorted vector in order, by binary search. One value
    /// gives a `usize`, and an array of any shape gives an array of that shape.
    ///
    /// The order is that of [`sort_axis`](Self::sort_axis): rising, with NaN last. It is not checked, and in
    /// a vector that is not sorted the result is some position from 0 to the length.
    ///
    /// ```
    /// use rankwise::{Side, prelude::*};
    ///
    /// let sorted = array![10, 20, 20, 30];
    /// assert_eq!(sorted.searchsorted(20, Side::Left), 1);
    /// assert_eq!(
    ///     sorted.searchsorted(&array![[5, 20], [25, 99]], Side::Right),
    ///     array![[0, 3], [3, 4]]
    /// );
    /// ```
    ///
    /// # Panics
    /// If the rank is known only at run time, and is not 1.
    #[inline]
    #[must_use]
    #[track_caller]
    #[doc(alias = "digitize", alias = "bisect", alias = "binary_search")]
    pub fn searchsorted<S2: Shape, Positions>(
        &self,
        values: impl Sought<T, Shape = S2, Positions = Positions>,
        side: Side,
    ) -> Positions
    where
        T: PartialOrd,
        S: Searchable,
    {
        let () = Storable::<usize, S2>::CHECK;
        let sorted = self.view().try_retyped::<Rank<1>>("searchsorted").or_panic();
        values.positions(move |value| position_of(sorted, value, side))
    }
}

#[inline]
fn position_of<T: PartialOrd>(sorted: ArrayView<'_, T, Rank<1>>, value: &T, side: Side) -> usize {
    match (side, is_nan(value)) {
        (Side::Left, false) => count_leading(sorted, |element| element < value),
        (Side::Right, false) => count_leading(sorted, |element| element <= value),
        (Side::Left, true) => count_leading(sorted, |element| !is_nan(element)),
        (Side::Right, true) => sorted.len(),
    }
}

/// The number of elements for which `holds` is true, given that they all come first.
#[inline]
pub(crate) fn count_leading<T>(list: ArrayView<'_, T, Rank<1>>, holds: impl Fn(&T) -> bool) -> usize {
    if let Some(elements) = list.as_slice() {
        return elements.partition_point(holds);
    }
    let (mut low, mut high) = (0, list.len());
    while low < high {
        let middle = low.midpoint(high);
        (low, high) = if holds(&list[middle]) { (middle + 1, high) } else { (low, middle) };
    }
    low
}
