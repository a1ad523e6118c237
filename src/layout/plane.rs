//! The two innermost axes of a plan, and the one place that chooses how an element-wise loop runs over them.

use crate::tuning::{FEWEST_STAGED, LONGEST_REPEATED_ROW, STRIP};

/// Takes a plane, and returns whether to go on.
pub(crate) type Visitor<'v, const N: usize> = &'v mut dyn FnMut(&Plane<N>) -> bool;

/// One axis of every operand, or several that have been merged.
#[derive(Clone, Copy)]
pub(crate) struct Dimension<const N: usize> {
    pub(crate) len: usize,
    pub(crate) steps: [isize; N],
}

/// `rows` times `columns` positions of `N` operands.
#[derive(Clone, Copy)]
pub(crate) struct Plane<const N: usize> {
    pub(crate) start: [isize; N],
    pub(crate) rows: Dimension<N>,
    pub(crate) columns: Dimension<N>,
    pub(crate) strategy: Strategy,
    /// The most rows and columns to visit together, if some operand lies across the others.
    pub(crate) tile: Option<[usize; 2]>,
}

/// The loop that runs along each row.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Strategy {
    /// Every operand is contiguous.
    Runs,
    /// So is every operand but this one, which has one value for the whole row.
    RepeatedValue(usize),
    /// The rows are too short for vectors.
    Strips,
    /// Any other steps.
    Strided,
}

/// A copy of some inputs that would turn a strided plane into runs. The first operand is the output.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Staging {
    /// Short rows follow each other, except in inputs that repeat one row. Many copies of it make a long run.
    RepeatedRow,
    /// Some inputs are contiguous down the columns, and can be transposed a tile at a time.
    Transposed,
}

impl<const N: usize> Plane<N> {
    #[inline]
    pub(crate) fn new(start: [isize; N], rows: Dimension<N>, columns: Dimension<N>) -> Self {
        let mut strategy = if columns.len > STRIP { Strategy::Runs } else { Strategy::Strips };
        for operand in 0..N {
            strategy = match (columns.steps[operand], strategy) {
                (1, _) | (_, Strategy::Strips) => strategy,
                (0, Strategy::Runs) => Strategy::RepeatedValue(operand),
                _ => Strategy::Strided,
            };
        }
        Self { start, rows, columns, strategy, tile: None }
    }

    /// `len` positions in one line.
    #[inline]
    pub(crate) fn line(start: [isize; N], len: usize, steps: [isize; N]) -> Self {
        Self::new(start, Dimension { len: 1, steps: [0; N] }, Dimension { len, steps })
    }

    /// A vector, or a matrix of fewer than `most` elements, in row-major order. It is not empty.
    #[inline]
    pub(crate) fn unplanned(rank: usize, axis: impl Fn(usize) -> Dimension<N>, most: usize) -> Option<Self> {
        let (rows, columns) = match rank {
            1 => (Dimension { len: 1, steps: [0; N] }, axis(0)),
            2 => (axis(0), axis(1)),
            _ => return None,
        };
        let count = rows.len * columns.len;
        (count > 0 && (count < most || rank == 1)).then(|| Self::new([0; N], rows, columns))
    }

    /// The same positions, in one line if every operand continues from row to row.
    pub(crate) fn merged(&self) -> Self {
        let Self { start, rows, columns, .. } = *self;
        let continues = stepped([0; N], columns.steps, columns.len) == rows.steps;
        if continues {
            Self::line(start, rows.len * columns.len, columns.steps)
        } else {
            Self::new(start, rows, columns)
        }
    }

    /// The same positions, with the first operand contiguous along the rows if it can be.
    pub(crate) fn along_the_output(&self) -> Self {
        let crosses = self.columns.steps[0] != 1 && self.rows.steps[0] == 1;
        if crosses { Self::new(self.start, self.columns, self.rows) } else { *self }
    }

    /// Up to `size` rows and columns, from `corner` on.
    pub(crate) fn part(&self, corner: [usize; 2], size: [usize; 2]) -> Self {
        let start = stepped(stepped(self.start, self.rows.steps, corner[0]), self.columns.steps, corner[1]);
        let rows = Dimension { len: size[0].min(self.rows.len - corner[0]), ..self.rows };
        Self::new(start, rows, Dimension { len: size[1].min(self.columns.len - corner[1]), ..self.columns })
    }

    /// Covers the plane with its tiles, until `visitor` returns `false`.
    pub(crate) fn for_each_tile(&self, visitor: Visitor<'_, N>) -> bool {
        let Some(size) = self.tile else { return visitor(self) };
        let mut corner = [0, 0];
        while corner[0] < self.rows.len {
            let tile = self.part(corner, size);
            if !visitor(&tile) {
                return false;
            }
            corner[1] += tile.columns.len;
            if corner[1] == self.columns.len {
                corner = [corner[0] + tile.rows.len, 0];
            }
        }
        true
    }

    /// The staging that would pay, and which operands it copies.
    pub(crate) fn staging(&self) -> Option<(Staging, [bool; N])> {
        let Self { rows, columns, .. } = *self;
        if rows.len * columns.len < FEWEST_STAGED || rows.len == 1 {
            return None;
        }
        let (mut repeated, mut transposed) = ([false; N], [false; N]);
        let (mut packed, mut runs) = (columns.len <= LONGEST_REPEATED_ROW, true);
        for operand in 0..N {
            let (down, across) = (rows.steps[operand], columns.steps[operand]);
            repeated[operand] = operand > 0 && down == 0;
            transposed[operand] = operand > 0 && down == 1 && across.unsigned_abs() > 1;
            packed &= repeated[operand] || across == 1 && down == columns.len as isize;
            runs &= transposed[operand] || across == 1 || across == 0;
        }
        if packed {
            Some((Staging::RepeatedRow, repeated))
        } else {
            (runs && transposed.contains(&true)).then_some((Staging::Transposed, transposed))
        }
    }
}

/// `offsets`, moved `count` times by `steps`. It wraps, since a loop steps once past its last position.
#[cfg_attr(not(debug_assertions), inline(always))]
pub(crate) fn stepped<const N: usize>(
    mut offsets: [isize; N],
    steps: [isize; N],
    count: usize,
) -> [isize; N] {
    crate::shape::each_axis!(for operand in 0..N {
        offsets[operand] = offsets[operand].wrapping_add(steps[operand].wrapping_mul(count as isize));
    });
    offsets
}
