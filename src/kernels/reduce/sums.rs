//! Sums of terms worked out from a line, in the order that [`ways`](super::ways) defines.
#![forbid(unsafe_code)]

use super::line::per_operand;
use super::panel::CHUNK;
use super::ways::{BLOCK, Blocks, FEW_WAYS, LONG, MOST_SUMS, SHORT, Spacing, add_line};
use super::{Line, Operands, VECTORS};
use crate::dispatch::{Isa, vectorized};
use crate::shape::each_axis;
use num_traits::Float;

/// The number of rows from which it pays to load whole cache lines.
const WORTH_ALIGNING: usize = 48;

/// The origin and units in which terms are worked out. Scales are powers of two, so they add no error.
#[derive(Clone, Copy)]
pub(crate) struct Frame<T> {
    /// In scaled units.
    pub(crate) shift: T,
    pub(crate) scale: T,
    pub(crate) weight_scale: T,
}

impl<T: Float> Frame<T> {
    #[inline(always)]
    pub(crate) fn at(shift: T) -> Self {
        Self { shift, scale: T::one(), weight_scale: T::one() }
    }

    #[inline(always)]
    pub(crate) fn origin() -> Self {
        Self::at(T::zero())
    }

    #[inline(always)]
    pub(crate) fn scaled(scale: T) -> Self {
        Self { scale, ..Self::origin() }
    }

    #[inline(always)]
    pub(crate) fn is_unscaled(self) -> bool {
        self.scale == T::one() && self.weight_scale == T::one()
    }

    #[inline(always)]
    pub(crate) fn deviation(self, value: T) -> T {
        value * self.scale - self.shift
    }
}

/// The terms of means, variances and covariances.
pub(crate) enum Common<T> {
    /// The scaled value.
    Values,
    /// The deviation and its square.
    Squares,
    /// The product of the deviation and that of the second operand in this frame.
    Products(Frame<T>),
}

/// What one element of each of `I` operands adds to each of `K` sums.
pub(crate) trait Terms<T, const I: usize, const K: usize>: Copy {
    /// Implementations are `#[inline(always)]` and free of branches, so that they vectorise.
    fn of(self, frame: Frame<T>, values: [T; I]) -> [T; K];

    /// Which of the commonest terms these are, if any. A firmware has one loop for all of those.
    #[inline(always)]
    fn as_common(self) -> Option<Common<T>> {
        None
    }
}

/// A running sum with Kahan's compensation.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Compensated<T> {
    pub(crate) sum: T,
    /// By how much `sum` is too large.
    pub(crate) excess: T,
}

impl<T: Float> Compensated<T> {
    #[inline(always)]
    pub(crate) fn new(sum: T) -> Self {
        Self { sum, excess: T::zero() }
    }

    #[inline(always)]
    pub(crate) fn add(&mut self, term: T) {
        add_compensated(&mut self.sum, &mut self.excess, term);
    }
}

#[inline(always)]
fn add_compensated<T: Float>(sum: &mut T, excess: &mut T, term: T) {
    let term = term - *excess;
    let next = *sum + term;
    let error = (next - *sum) - term;
    // An infinite term leaves a NaN here, which must not reach the sum.
    *excess = if error.is_nan() { T::zero() } else { error };
    *sum = next;
}

/// `K` compensated sums for each of `L` ways or columns, laid out for vector registers.
#[derive(Clone, Copy)]
pub(super) struct Lanes<T, const L: usize, const K: usize> {
    pub(super) sums: [[T; L]; K],
    excess: [[T; L]; K],
}

// Indexed loops of constant length are what the compiler turns into whole-register operations.
#[allow(clippy::needless_range_loop)]
impl<T: Float, const L: usize, const K: usize> Lanes<T, L, K> {
    #[inline(always)]
    pub(super) fn new() -> Self {
        Self { sums: [[T::zero(); L]; K], excess: [[T::zero(); L]; K] }
    }

    /// Passing several sums through memory shows the compiler which lanes belong in one register. Left to
    /// guess, it often keeps the loop that fills the block scalar.
    #[inline(always)]
    pub(super) fn add_vectors(&mut self, block: [[T; L]; K]) {
        if K == 1 {
            return self.add(&block);
        }
        core::hint::black_box(self).add(&core::hint::black_box(block));
    }

    #[inline(always)]
    fn add(&mut self, block: &[[T; L]; K]) {
        for k in 0..K {
            for lane in 0..L {
                add_compensated(&mut self.sums[k][lane], &mut self.excess[k][lane], block[k][lane]);
            }
        }
    }
}

impl<T: Float, const I: usize> Operands<'_, T, I> {
    #[inline(always)]
    pub(crate) fn sums<const K: usize>(self, terms: impl Terms<T, I, K>, frame: Frame<T>) -> [T; K] {
        match self.as_line() {
            Some(line) => line.sums(terms, frame),
            None => scattered_sums((self, frame), terms),
        }
    }
}

impl<T: Float, const I: usize> Line<'_, T, I> {
    #[inline(always)]
    pub(crate) fn sums<const K: usize>(self, terms: impl Terms<T, I, K>, frame: Frame<T>) -> [T; K] {
        if VECTORS && self.len <= BLOCK {
            match self.as_slices() {
                Some(slices) if self.len > SHORT => {
                    add_few_ways([T::zero(); K], slices[0], slices[I - 1], terms, frame)
                }
                _ => block_sums(self, terms, frame),
            }
        } else if self.is_compact() {
            self.compact_sums(terms, frame)
        } else {
            long_sums((self, frame), terms)
        }
    }
}

#[inline(never)]
fn scattered_sums<T: Float, const I: usize, const K: usize>(
    (operands, frame): (Operands<'_, T, I>, Frame<T>),
    terms: impl Terms<T, I, K>,
) -> [T; K] {
    let mut totals = Lanes::<T, K, 1>::new();
    operands.for_each_line(|line| totals.add(&[long_sums((line, frame), terms)]));
    totals.sums[0]
}

#[inline(always)]
pub(super) fn add_each<T: Float, const K: usize>(mut left: [T; K], right: [T; K]) -> [T; K] {
    each_axis!(for k in 0..K {
        left[k] = left[k] + right[k];
    });
    left
}

#[inline(always)]
pub(super) fn block_sums<T: Float, const I: usize, const K: usize>(
    line: Line<'_, T, I>,
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [T; K] {
    let mut sums = [T::zero(); K];
    for values in line.iter() {
        sums = add_each(sums, terms.of(frame, per_operand(|k| *values[k])));
    }
    sums
}

#[inline(never)]
fn long_sums<T: Float, const I: usize, const K: usize>(
    (line, frame): (Line<'_, T, I>, Frame<T>),
    terms: impl Terms<T, I, K>,
) -> [T; K] {
    let reversed = line.len > BLOCK && line.has_stride(-1);
    let line = if reversed { line.rising() } else { line };
    match line.as_slices() {
        Some(slices) if VECTORS && frame.is_unscaled() && line.len > SHORT => {
            if const { K == 1 } {
                contiguous_sums::<T, I, K, { 2 * CHUNK }>(slices, terms, frame.shift)
            } else {
                contiguous_sums::<T, I, K, CHUNK>(slices, terms, frame.shift)
            }
        }
        _ if VECTORS && line.ways == 1 && (line.len <= SHORT || !line.has_stride(1)) => {
            one_way_sums(line, terms, frame)
        }
        _ => defined_sums(line, terms, frame),
    }
}

#[inline(always)]
pub(super) fn defined_sums<T: Float, const I: usize, const K: usize>(
    line: Line<'_, T, I>,
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [T; K] {
    let spacing = if line.has_stride(1) { Spacing::Contiguous } else { Spacing::Strided(line.ways) };
    let mut totals = [T::zero(); K];
    add_line(line.len, spacing, &LineTerms { line, terms, frame }, &mut totals);
    totals
}

struct LineTerms<'a, T, F, const I: usize, const K: usize> {
    line: Line<'a, T, I>,
    terms: F,
    frame: Frame<T>,
}

impl<T: Float, F: Terms<T, I, K>, const I: usize, const K: usize> Blocks<T> for LineTerms<'_, T, F, I, K> {
    fn sum(&self, [first, step, count]: [usize; 3], sums: &mut [T; MOST_SUMS]) {
        let block = self.line.skip(first).step_by(step).take(count);
        sums[..K].copy_from_slice(&block_sums(block, self.terms, self.frame));
    }
}

/// [`defined_sums`] of a line that has one way.
#[inline(always)]
fn one_way_sums<T: Float, const I: usize, const K: usize>(
    mut line: Line<'_, T, I>,
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [T; K] {
    let mut totals = Lanes::<T, K, 1>::new();
    while line.len > 0 {
        totals.add(&[block_sums(line.take(BLOCK), terms, frame)]);
        line = line.skip(BLOCK);
    }
    totals.sums[0]
}

/// The tree of ways, from the leaves up.
#[inline(always)]
pub(super) fn add_ways<T: Float, const L: usize>(mut ways: [T; L]) -> T {
    #[inline(always)]
    fn halve<T: Float>(ways: &mut [T], half: usize) {
        for way in 0..half {
            ways[way] = ways[way] + ways[way + half];
        }
    }
    // Written out, so that each step has a constant length.
    const { assert!(L <= 32) };
    halve(&mut ways, L / 2);
    halve(&mut ways, L / 4);
    halve(&mut ways, L / 8);
    halve(&mut ways, L / 16);
    halve(&mut ways, L / 32);
    ways[0]
}

/// [`defined_sums`] of slices that are not `SHORT`, where a long one has `L` ways.
#[inline(always)]
fn contiguous_sums<T: Float, const I: usize, const K: usize, const L: usize>(
    slices: [&[T]; I],
    terms: impl Terms<T, I, K>,
    shift: T,
) -> [T; K] {
    let (mut first, mut last) = (slices[0], slices[I - 1]);
    let mut total = [T::zero(); K];
    if first.len() >= LONG {
        let (first_rows, last_rows);
        ((first_rows, first), (last_rows, last)) = (first.as_chunks::<L>(), last.as_chunks::<L>());
        let ways = vectorized(
            #[inline(always)]
            move |isa| {
                let straddles = isa != Isa::PORTABLE && first_rows.as_ptr().addr() % isa.vector_bytes() != 0;
                if const { I == 1 && K == 1 } && straddles && first_rows.len() >= WORTH_ALIGNING {
                    return aligned_sums(first_rows, terms, shift);
                }
                let mut totals = Lanes::<T, L, K>::new();
                for (first, last) in first_rows.chunks(BLOCK).zip(last_rows.chunks(BLOCK)) {
                    totals.add_vectors(row_sums([[T::zero(); L]; K], first, last, terms, Frame::at(shift)));
                }
                totals.sums
            },
        );
        total = core::array::from_fn(|k| add_ways(ways[k]));
    }
    add_few_ways(total, first, last, terms, Frame::at(shift))
}

/// Adds the sums of slices that are not `LONG`. No way has more than a block, so none needs compensation.
#[inline(always)]
fn add_few_ways<T: Float, const I: usize, const K: usize>(
    total: [T; K],
    first: &[T],
    last: &[T],
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [T; K] {
    let ((first_rows, first), (last_rows, last)) =
        (first.as_chunks::<FEW_WAYS>(), last.as_chunks::<FEW_WAYS>());
    let few = row_sums([[T::zero(); FEW_WAYS]; K], first_rows, last_rows, terms, frame);
    let one = row_sums([[T::zero(); 1]; K], first.as_chunks().0, last.as_chunks().0, terms, frame);
    core::array::from_fn(|k| total[k] + add_ways(few[k]) + one[k][0])
}

/// The sums of the ways of `rows`, rotated, with loads that do not straddle cache lines.
///
/// An aligned row has the late ways of one row and then the early ways of the next, so the one at the end
/// of a block is split between two blocks. Rotating the ways does not change [`add_ways`].
#[inline(always)]
#[allow(clippy::needless_range_loop)]
fn aligned_sums<T: Float, const I: usize, const K: usize, const L: usize>(
    rows: &[[T; L]],
    terms: impl Terms<T, I, K>,
    shift: T,
) -> [[T; L]; K] {
    let values = rows.as_flattened();
    let early = values.as_ptr().align_offset(64) % L;
    let (whole, tail) = values[early..].as_chunks::<L>();
    let mut ends = [T::zero(); L];
    ends[..tail.len()].copy_from_slice(tail);
    ends[L - early..].copy_from_slice(&values[..early]);
    let split = |row: &[T; L], before: &mut [[T; L]; K]| {
        let mut after = [[T::zero(); L]; K];
        for lane in 0..L {
            let terms = terms.of(Frame::at(shift), [row[lane]; I]);
            for k in 0..K {
                before[k][lane] = before[k][lane] + if lane < L - early { terms[k] } else { T::zero() };
                after[k][lane] = if lane < L - early { T::zero() } else { terms[k] };
            }
        }
        after
    };
    let mut totals = Lanes::<T, L, K>::new();
    let mut carried = split(&ends, &mut [[T::zero(); L]; K]);
    for top in (0..rows.len()).step_by(BLOCK) {
        let last = rows.len().min(top + BLOCK) - 1;
        let mut block = row_sums(carried, &whole[top..last], &whole[top..last], terms, Frame::at(shift));
        carried = split(whole.get(last).unwrap_or(&ends), &mut block);
        totals.add_vectors(block);
    }
    totals.sums
}

/// Adds the rows of the first and the last operand to the plain sums of `L` ways.
#[inline(always)]
#[allow(clippy::needless_range_loop)]
fn row_sums<T: Float, const I: usize, const K: usize, const L: usize>(
    mut sums: [[T; L]; K],
    first: &[[T; L]],
    last: &[[T; L]],
    terms: impl Terms<T, I, K>,
    frame: Frame<T>,
) -> [[T; L]; K] {
    for (first, last) in first.iter().zip(last) {
        for lane in 0..L {
            let mut values = [last[lane]; I];
            values[0] = first[lane];
            let terms = terms.of(frame, values);
            for k in 0..K {
                sums[k][lane] = sums[k][lane] + terms[k];
            }
        }
    }
    sums
}
