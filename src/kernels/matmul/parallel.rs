//! Cuts products into smaller ones for several threads.
//!
//! A cut depends on the lengths, the strides and the element type, and never on the threads. Each piece chooses its own
//! kernel, so the numbers here affect the bits.

use super::{Factors, Method, RawMatrix};
use crate::same_type::{Same, return_if_float};
use alloc::vec::Vec;
use core::mem::needs_drop;
use core::ops::{Mul, Range};
use num_traits::Zero;
use rayon::prelude::*;

/// The least cost that repays waking a thread, in float multiplications. (`parallel`, the small rows)
const LEAST_COST: usize = 1 << 22;

/// Fetching or storing an element takes as long as this many multiplications.
const ELEMENT_COST: usize = 16;

/// Up to `2^EAGER_CUTS` pieces are made even if that means copying the factors more often.
const EAGER_CUTS: u32 = 3;

/// Later cuts leave pieces that cost this much, and so still suit the kernel for large products. (`parallel`, tall)
const AMPLE_COST: usize = 1 << 26;

/// No piece is halved more often, since `2^MOST_CUTS` are enough for any machine.
const MOST_CUTS: u32 = 8;

/// The halves of a side this long are large enough to hide the copying. (`parallel`, square)
const LONG_SIDE: usize = 768;

/// A side is cut at a multiple of this, so that tiles and cache lines stay whole.
const ALIGNMENT: usize = 16;

/// An inner length this many times both sides is cut instead of them. (`parallel`, deep)
const DEEP: usize = 8;

/// The most elements of a result whose inner length is cut, since each half needs a result of its own.
const MOST_DUPLICATED: usize = 1 << 18;

/// A stack of this many matrices keeps the threads busy without cutting any.
const ENOUGH_MATRICES: usize = 16;

/// How a product is halved.
enum Cut {
    Rows,
    Columns,
    /// The halves are added.
    Inner,
    /// A matrix times its own transpose, by quarters, of which one is a copy.
    Symmetric,
}

fn is_float<T>() -> bool {
    Same::<T, f32>::check().is_some() || Same::<T, f64>::check().is_some()
}

fn middle(len: usize) -> usize {
    if len >= 4 * ALIGNMENT { (len + ALIGNMENT) / 2 / ALIGNMENT * ALIGNMENT } else { len / 2 }
}

impl<T> Factors<T> {
    fn cost(&self) -> usize {
        let Self { rows, inner, columns, .. } = *self;
        // The other types have no vector kernels, and one that owns memory probably allocates.
        let weight = match () {
            () if is_float::<T>() => 1,
            () if needs_drop::<T>() => 256,
            () => 8,
        };
        let elements = (rows * inner).saturating_add(inner * columns).saturating_add(rows * columns);
        let products = (rows * inner).saturating_mul(columns).saturating_mul(weight);
        products.saturating_add(elements.saturating_mul(ELEMENT_COST))
    }

    /// Whether `count` such products are worth several threads.
    pub(super) fn repays_threads(&self, count: usize) -> bool {
        self.cost().saturating_mul(count) >= 2 * LEAST_COST
    }

    /// The next cut of a piece that `level` cuts have made.
    fn cut(&self, level: u32) -> Option<Cut> {
        let Self { rows, inner, columns, a, b } = *self;
        let (side, is_eager) = (rows.max(columns), level < EAGER_CUTS);
        if level >= MOST_CUTS || self.cost() < 2 * if is_eager { LEAST_COST } else { AMPLE_COST } {
            return None;
        }
        // A thin product takes as long as reading its large factor, which is fastest in whole runs.
        let [along, across] =
            if rows < columns { [b.row_stride, b.column_stride] } else { [a.column_stride, a.row_stride] };
        let (is_thin, inner_is_slow) =
            (rows.min(columns) <= ALIGNMENT, along.unsigned_abs() > across.unsigned_abs());
        let is_deep = match (is_thin, inner_is_slow) {
            (true, true) => inner >= LONG_SIDE / 2,
            _ => inner / DEEP >= side,
        };
        let mirrors = (a.origin, a.row_stride, a.column_stride) == (b.origin, b.column_stride, b.row_stride);
        if is_deep && rows * columns <= MOST_DUPLICATED && (is_eager || inner >= 4 * LONG_SIDE) {
            Some(Cut::Inner)
        } else if side < 2 || !is_eager && side < LONG_SIDE {
            None
        } else if !is_float::<T>() {
            // Their loops write only a packed result.
            Some(if rows > 1 { Cut::Rows } else { Cut::Columns })
        } else if mirrors && rows == columns {
            Some(Cut::Symmetric)
        } else {
            Some(if rows >= columns { Cut::Rows } else { Cut::Columns })
        }
    }
}

/// A product, and where it goes.
///
/// It is *valid* when its factors are readable, and `c` is writable as `rows × columns` distinct elements that nothing
/// else uses. The rows of `c` are contiguous, and unless `T` is a float they follow each other. `T` needs no drop.
struct Piece<T> {
    factors: Factors<T>,
    c: RawMatrix<T>,
}

// SAFETY: a thread reads the factors through shared references, and moves elements into the result.
unsafe impl<T: Send + Sync> Send for Piece<T> {}

impl<T: Clone + Zero + Mul<Output = T> + Send + Sync> Piece<T> {
    fn packed(factors: Factors<T>, origin: *mut T) -> Self {
        Self { factors, c: RawMatrix { origin, row_stride: factors.columns as isize, column_stride: 1 } }
    }

    fn block(&self, rows: Range<usize>, columns: Range<usize>) -> Self {
        let Factors { inner, a, b, .. } = self.factors;
        let (a, b) = (a.starting_at(rows.start, 0), b.starting_at(0, columns.start));
        let factors = Factors { rows: rows.len(), inner, columns: columns.len(), a, b };
        Self { factors, c: self.c.starting_at(rows.start, columns.start) }
    }

    /// # Safety
    /// Both pieces are valid, and their results do not overlap.
    unsafe fn write_beside(self, other: Self, level: u32) {
        // SAFETY: the caller's promise. `join` waits for both, even if one panics.
        rayon::join(move || unsafe { self.write(level) }, move || unsafe { other.write(level) });
    }

    /// # Safety
    /// The piece is valid.
    unsafe fn write(self, level: u32) {
        let Factors { rows, columns, .. } = self.factors;
        // SAFETY: the blocks of a valid piece are valid, and those of one cut do not overlap. Only floats, and single
        // rows, are cut between columns. Each of the last two cuts is chosen only for a product that suits it.
        unsafe {
            match self.factors.cut(level) {
                None => self.write_whole(),
                Some(Cut::Rows) => {
                    let half = middle(rows);
                    self.block(0..half, 0..columns)
                        .write_beside(self.block(half..rows, 0..columns), level + 1);
                }
                Some(Cut::Columns) => {
                    let half = middle(columns);
                    self.block(0..rows, 0..half).write_beside(self.block(0..rows, half..columns), level + 1);
                }
                Some(Cut::Inner) => self.write_in_two_sums(level),
                Some(Cut::Symmetric) => self.write_by_quarters(level),
            }
        }
    }

    /// # Safety
    /// The piece is valid.
    unsafe fn write_whole(self) {
        let Self { factors, c } = self;
        // SAFETY: floats do not read `c` if `beta` is zero, and the result of any other type is packed.
        unsafe {
            return_if_float!(T, |same| factors.cast(same).update_floats(1.0, 0.0, c.cast(), Method::Fastest));
            factors.write(c.origin, Method::Fastest);
        }
    }

    /// # Safety
    /// The piece is valid.
    unsafe fn write_in_two_sums(self, level: u32) {
        let Self { factors: whole @ Factors { rows, inner, columns, a, b }, c } = self;
        let (half, mut room) = (middle(inner), Vec::<T>::with_capacity(rows * columns));
        let later =
            Factors { inner: inner - half, a: a.starting_at(0, half), b: b.starting_at(half, 0), ..whole };
        let later = Self::packed(later, room.as_mut_ptr());
        let terms = later.c;
        // SAFETY: the halves read blocks of the factors. One initialises `c`, and the other all of `room`.
        unsafe {
            Self { factors: Factors { inner: half, ..whole }, c }.write_beside(later, level + 1);
            for row in 0..rows {
                let (sums, terms) = (c.at(row, 0), terms.at(row, 0));
                for column in 0..columns {
                    sums.add(column).write(sums.add(column).read() + terms.add(column).read());
                }
            }
        }
    }

    /// # Safety
    /// The piece is valid and square, and `T` is a float.
    unsafe fn write_by_quarters(self, level: u32) {
        let len = self.factors.rows;
        let (head, tail) = (0..middle(len), middle(len)..len);
        let (first, last) = (self.block(head.clone(), head.clone()), self.block(tail.clone(), tail.clone()));
        let (upper, lower) = (self.block(head.clone(), tail.clone()), self.block(tail, head));
        // SAFETY: the quarters are valid and do not overlap, and each of these two has the other's lengths, swapped.
        let off_diagonal = move || unsafe { upper.write_and_mirror(lower, level + 1) };
        // SAFETY: as above. Each costs half of `upper`.
        rayon::join(off_diagonal, move || unsafe { first.write_beside(last, level + 2) });
    }

    /// # Safety
    /// Both pieces are valid, and their results do not overlap. `mirror` is `columns × rows`.
    unsafe fn write_and_mirror(self, mirror: Self, level: u32) {
        let Self { factors: Factors { rows, columns, .. }, c } = self;
        // SAFETY: the caller's promise, and the elements that are read have just been written.
        unsafe {
            self.write(level);
            // A strip keeps both sides of the copy in the cache.
            for top in (0..rows).step_by(ALIGNMENT) {
                for column in 0..columns {
                    for row in top..rows.min(top + ALIGNMENT) {
                        mirror.c.at(column, row).write((*c.at(row, column)).clone());
                    }
                }
            }
        }
    }
}

/// Pairs of matrices with the same lengths. It is *readable* when each pair is.
pub(super) struct Stack<T> {
    first: Factors<T>,
    /// The length of each axis and its stride in each factor, from the last axis to the first.
    axes: Vec<(usize, [isize; 2])>,
}

// SAFETY: the factors are only read, through shared references.
unsafe impl<T: Sync> Sync for Stack<T> {}

/// Where the products of a stack go.
struct Results<T>(*mut T);

// SAFETY: a thread only moves elements into it, and sharing the address grants no access by itself.
unsafe impl<T: Send> Sync for Results<T> {}

impl<T> Results<T> {
    fn at(&self, place: usize) -> *mut T {
        self.0.wrapping_add(place)
    }
}

impl<T: Clone + Zero + Mul<Output = T> + Send + Sync> Stack<T> {
    /// Merges the axes that both factors step through as one.
    pub(super) fn new(first: Factors<T>, given: impl Iterator<Item = (usize, [isize; 2])>) -> Self {
        let mut axes: Vec<(usize, [isize; 2])> = Vec::new();
        for (len, strides) in given.filter(|axis| axis.0 > 1) {
            match axes.last_mut() {
                Some((inner, steps))
                    if steps.map(|step| step.checked_mul(*inner as isize)) == strides.map(Some) =>
                {
                    *inner *= len
                }
                _ => axes.push((len, strides)),
            }
        }
        Self { first, axes }
    }

    fn count(&self) -> usize {
        self.axes.iter().map(|axis| axis.0).product()
    }

    fn moved(&self, [left, right]: [isize; 2]) -> Factors<T> {
        let mut pair = self.first;
        pair.a.origin = pair.a.origin.wrapping_offset(left);
        pair.b.origin = pair.b.origin.wrapping_offset(right);
        pair
    }

    /// The offsets of the pair that has this row-major place.
    fn offsets(&self, mut place: usize) -> [isize; 2] {
        self.axes.iter().fold([0; 2], |offsets, &(len, strides)| {
            let index = (place % len) as isize;
            place /= len;
            [0, 1].map(|side| offsets[side] + index * strides[side])
        })
    }

    /// Visits the pairs at `places` in order. It divides only once for each pass along the last axis.
    #[inline(always)]
    fn for_each(&self, mut places: Range<usize>, mut visit: impl FnMut(usize, Factors<T>)) {
        let (len, strides) = self.axes.first().copied().unwrap_or((1, [0; 2]));
        while !places.is_empty() {
            let (offsets, run) = (self.offsets(places.start), places.len().min(len - places.start % len));
            for index in 0..run {
                let offsets = [0, 1].map(|side| offsets[side] + index as isize * strides[side]);
                visit(places.start + index, self.moved(offsets));
            }
            places.start += run;
        }
    }

    /// The elements of the products, in row-major order. A panic drops those that were made.
    ///
    /// # Safety
    /// The stack is readable.
    pub(super) unsafe fn elements(&self) -> Vec<T> {
        let Factors { rows, columns, .. } = self.first;
        let element = |place: usize| {
            let pair = self.moved(self.offsets(place / (rows * columns)));
            // SAFETY: the pair is one of the stack's, and the remainders are in range.
            unsafe { pair.element(place / columns % rows, place % columns) }
        };
        (0..self.count() * rows * columns).into_par_iter().map(element).collect()
    }

    /// Writes the products in row-major order. `whole` gets each pair that is not cut, and the place of its product.
    ///
    /// # Safety
    /// The stack is readable, and `T` needs no drop. `target` is writable for all the products, and nothing else uses
    /// it. `whole` initialises the product that it is given.
    pub(super) unsafe fn write(&self, target: *mut T, whole: impl Fn(Factors<T>, *mut T) + Sync) {
        let (count, size, results) = (self.count(), self.first.rows * self.first.columns, Results(target));
        if count < ENOUGH_MATRICES && self.first.repays_threads(1) {
            return (0..count).into_par_iter().with_max_len(1).for_each(|place| {
                let piece = Piece::packed(self.moved(self.offsets(place)), results.at(place * size));
                // SAFETY: each pair has its own part of `target`.
                unsafe { piece.write(count.ilog2()) }
            });
        }
        let together = (LEAST_COST / self.first.cost().max(1)).max(count >> MOST_CUTS).max(1);
        let groups = (count / together).next_multiple_of(2).min(count);
        let start = |group: usize| group * (count / groups) + group.min(count % groups);
        (0..groups).into_par_iter().with_max_len(1).for_each(|group| {
            self.for_each(
                start(group)..start(group + 1),
                #[inline(always)]
                |place, pair| whole(pair, results.at(place * size)),
            );
        });
    }
}
