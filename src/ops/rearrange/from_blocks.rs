//! `from_blocks!`. It expands to a chain of calls with one for each block, so that a mistake names two lengths.
#![allow(missing_docs, clippy::type_complexity)]

use super::join::Parts;
use crate::array::{Array, ArrayBase, ArrayLike, ArrayView};
use crate::layout::check_count;
use crate::shape::build_error::{Blank, BuildError};
use crate::shape::rules::{BlockHeights, BlockWidths, Later, Matrix, SumOf, Summed};
use crate::shape::{Detail, ErrorKind, Extent, OrPanic, Rank, Shape, ShapeError, checked_shape, fail};
use crate::storage::{Filler, Owned, Storable};
use core::marker::PhantomData;

const OPERATION: &str = "from_blocks";

/// Assembles a matrix from rows of blocks, as NumPy's `block` does: `from_blocks![[a, b], [c, d]]`.
///
/// The blocks are matrices of any kind, and are borrowed. Those in one row have the same height, and each row
/// has the same total width. Fixed lengths add up to a fixed one, up to 2,048, so that small blocks give an
/// inline result and need no allocator. Any other sum is `_`.
///
/// ```
/// use rankwise::{Matrix, prelude::*};
///
/// let (rotation, shift) = (array![[0, -1], [1, 0]], array![[5], [7]]);
/// let pose: Matrix<i32, 3, 3> = from_blocks![[rotation, shift], [array![[0, 0, 1]]]];
/// assert_eq!(pose, array![[0, -1, 5], [1, 0, 7], [0, 0, 1]]);
/// ```
///
/// # Panics
/// If run-time heights differ within a row, or run-time widths between rows.
#[macro_export]
#[doc(alias = "block", alias = "bmat")]
macro_rules! from_blocks {
    ([$($first:tt)+] $(, [$($next:tt)+])* $(,)?) => {
        $crate::__private::BlockRows::of($crate::__block_row!($($first)+))
            $(.and($crate::__block_row!($($next)+)))*
            .finish()
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __block_row {
    ($first:expr $(, $next:expr)* $(,)?) => { $crate::__private::BlockRow::of(&$first)$(.and(&$next))* };
}

type BlockView<'a, T> = ArrayView<'a, T, Rank<2>>;

/// One row of blocks so far. `Widths` has the extent of each.
pub struct BlockRow<'a, T, Height, Widths, Blocks> {
    blocks: Blocks,
    height: usize,
    width: usize,
    types: PhantomData<(&'a T, Height, Widths)>,
}

impl BlockRow<'_, (), (), (), ()> {
    #[inline]
    pub fn of<T, S: Shape + Matrix<Rows = M, Columns = N>, M, N>(
        first: &(impl ArrayLike<T, Shape = S> + ?Sized),
    ) -> BlockRow<'_, T, M, ((), N), BlockView<'_, T>> {
        let first: BlockView<'_, T> = ArrayView::of(first).retyped(OPERATION);
        BlockRow { blocks: first, height: first.nrows(), width: first.ncols(), types: PhantomData }
    }
}

impl<'a, T, Height, Widths, Blocks> BlockRow<'a, T, Height, Widths, Blocks> {
    #[inline(always)]
    #[track_caller]
    pub fn and<S: Shape + Matrix<Rows = M, Columns = N>, M, N, Both, More>(
        self,
        next: &'a (impl ArrayLike<T, Shape = S> + ?Sized),
    ) -> BlockRow<'a, T, Both, More, (Blocks, BlockView<'a, T>)>
    where
        Height: BlockHeights<M, Output = Both>,
        // After a mismatch the other lengths stay unknown, so that a transposed block is one error.
        Both: Later<(Widths, N), Same = More>,
    {
        let next: BlockView<'a, T> = ArrayView::of(next).retyped(OPERATION);
        if next.nrows() != self.height {
            misfit("cannot put a block of height {} beside one of height {}", next.nrows(), self.height);
        }
        let width = self.width.saturating_add(next.ncols());
        BlockRow { blocks: (self.blocks, next), height: self.height, width, types: PhantomData }
    }
}

/// Rows of blocks in nested pairs, which write themselves out in row-major order.
pub trait Rows<T> {
    /// The width of the first row whose blocks all have a fixed one.
    const WIDTH: Option<usize>;

    fn push_to(&self, filler: &mut Filler<'_, T>);
}

impl<'a, T: Clone, Height, Widths: Summed, Blocks: Parts<'a, T, Rank<2>>> Rows<T>
    for BlockRow<'a, T, Height, Widths, Blocks>
{
    const WIDTH: Option<usize> = Widths::LEN;

    #[inline(always)]
    fn push_to(&self, filler: &mut Filler<'_, T>) {
        for row in 0..self.height {
            self.blocks.each(
                #[inline(always)]
                |block| {
                    let run = block.row(row);
                    match run.to_slice() {
                        Some(run) => filler.push_clones(run),
                        None => filler.extend_with(run.len(), |column| run[column].clone()),
                    }
                },
            );
        }
    }
}

impl<T, Above: Rows<T>, Below: Rows<T>> Rows<T> for (Above, Below) {
    const WIDTH: Option<usize> = if Above::WIDTH.is_some() { Above::WIDTH } else { Below::WIDTH };

    #[inline]
    fn push_to(&self, filler: &mut Filler<'_, T>) {
        self.0.push_to(filler);
        self.1.push_to(filler);
    }
}

/// The rows so far. `Heights` has the extent of each.
pub struct BlockRows<T, Heights, Width, All> {
    rows: All,
    lens: [usize; 2],
    types: PhantomData<(T, Heights, Width)>,
}

impl BlockRows<(), (), (), ()> {
    #[inline]
    pub fn of<T, Height, Widths: SumOf<Output = Width>, Width, Blocks>(
        first: BlockRow<'_, T, Height, Widths, Blocks>,
    ) -> BlockRows<T, ((), Height), Width, BlockRow<'_, T, Height, Widths, Blocks>> {
        BlockRows { lens: [first.height, first.width], rows: first, types: PhantomData }
    }
}

impl<T: Clone, Heights, Width, All: Rows<T>> BlockRows<T, Heights, Width, All> {
    #[inline(always)]
    #[track_caller]
    pub fn and<'a, Height, Widths: Summed + SumOf<Output = Next>, Next, Both, More, Blocks>(
        self,
        next: BlockRow<'a, T, Height, Widths, Blocks>,
    ) -> BlockRows<T, More, Both, (All, BlockRow<'a, T, Height, Widths, Blocks>)>
    where
        Width: BlockWidths<Next, Output = Both>,
        Both: Later<(Heights, Height), Same = More>,
    {
        const { assert_equal_widths(Widths::LEN, All::WIDTH) };
        let [height, width] = self.lens;
        if next.width != width {
            misfit("cannot put a row of blocks of width {} under one of width {}", next.width, width);
        }
        BlockRows {
            lens: [height.saturating_add(next.height), width],
            rows: (self.rows, next),
            types: PhantomData,
        }
    }

    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub fn finish<Height: Extent>(self) -> Array<T, Rank<2, Height, Width>>
    where
        Heights: SumOf<Output = Height>,
        Width: Extent,
    {
        let () = Storable::<T, Rank<2, Height, Width>>::CHECK;
        check_count(OPERATION, &self.lens, size_of::<T>()).or_panic();
        let shape = checked_shape(OPERATION, &self.lens).or_panic();
        ArrayBase::new(Owned::build(shape, |filler| {
            // Very many rows of no elements would take very long.
            if self.lens[1] > 0 {
                self.rows.push_to(filler);
            }
        }))
    }
}

/// Catches the sums that are too large to be in a type.
#[track_caller]
const fn assert_equal_widths(below: Option<usize>, above: Option<usize>) {
    if let (Some(below), Some(above)) = (below, above)
        && below != above
    {
        let template = "cannot put a row of blocks of width # under one of width #";
        BuildError::raise(template, &[Blank::Count(below), Blank::Count(above)]);
    }
}

#[cold]
#[track_caller]
fn misfit(template: &'static str, found: usize, wanted: usize) -> ! {
    let details = [Detail::Count(found), Detail::Count(wanted)];
    fail(&ShapeError::new(ErrorKind::IncompatibleShape, OPERATION, template, &details))
}
