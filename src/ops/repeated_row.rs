//! Arithmetic between a long array and a short row that is broadcast over it, such as points and an offset.
//!
//! Rows of three do not vectorise. Many copies of the row side by side do, against long runs of the array.

use crate::array::{Array, ArrayBase, ArrayView};
use crate::shape::Shape;
use crate::storage::Owned;
use core::mem::needs_drop;

const CAPACITY: usize = 128;
const LONGEST_ROW: usize = 32;
/// Below this many elements, making the copies costs more than it saves.
const SHORTEST_ARRAY: usize = 1024;

pub(super) struct RepeatedRow<T> {
    copies: [T; CAPACITY],
    /// How many of them are a whole number of rows.
    len: usize,
}

/// Whether this is worth compiling for elements `T`, a long array of shape `Long` and a row of shape `Row`.
pub(super) const fn may_repeat<T, Long: Shape, Row: Shape>() -> bool {
    let plain = !needs_drop::<T>() && size_of::<T>() <= 16 && size_of::<T>() > 0;
    let row_like = match (Long::RANK, Row::RANK) {
        (Some(long), Some(row)) => row < long || matches!(Row::KNOWN, [Some(1), ..]),
        _ => true,
    };
    plain && row_like && !matches!(Long::COUNT, Some(..SHORTEST_ARRAY)) && cfg!(feature = "std")
}

impl<T: Clone> RepeatedRow<T> {
    /// The copies of `row`, if it broadcasts to `lens` by being repeated whole.
    #[inline(always)]
    pub(super) fn new<S: Shape>(row: ArrayView<'_, T, S>, lens: &[usize]) -> Option<Self> {
        if !(1..=LONGEST_ROW).contains(&row.len()) || crate::layout::count(lens) < SHORTEST_ARRAY {
            return None;
        }
        let units = row.shape().iter().take_while(|&&len| len == 1).count();
        let repeats = row.ndim() <= lens.len() && lens.ends_with(&row.shape()[units..]);
        row.to_slice().filter(|_| repeats).map(Self::from_slice)
    }

    fn from_slice(row: &[T]) -> Self {
        let mut cycle = row.iter().cycle();
        let copies = core::array::from_fn(|_| cycle.next().unwrap_or(&row[0]).clone());
        // A multiple of four rows leaves the vector loop no remainder.
        Self { copies, len: CAPACITY - CAPACITY % (4 * row.len()) }
    }

    /// A new array of what `f` makes of each of `elements` and its place in the row.
    #[inline]
    pub(super) fn combine<Out: Shape>(
        &self,
        shape: Out,
        elements: &[T],
        f: impl Fn(T, T) -> T,
    ) -> Array<T, Out> {
        ArrayBase::new(Owned::build(shape, |filler| {
            for run in elements.chunks(self.len) {
                let copies = &self.copies[..run.len()];
                filler.extend_with(run.len(), |at| f(run[at].clone(), copies[at].clone()));
            }
        }))
    }

    #[inline]
    pub(super) fn update(&self, elements: &mut [T], f: impl Fn(&mut T, &T)) {
        for run in elements.chunks_mut(self.len) {
            run.iter_mut().zip(&self.copies).for_each(|(element, copy)| f(element, copy));
        }
    }
}
