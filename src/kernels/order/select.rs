//! Selection in place, in linear time for every input, on memory that need not be contiguous.
#![forbid(unsafe_code)]

use crate::kernels::strided::VECTORS;
use core::ops::Range;

/// Elements that can be read and exchanged by number.
pub(crate) trait Swappable<T> {
    fn len(&self) -> usize;
    fn get(&self, index: usize) -> T;
    fn set(&mut self, index: usize, value: T);
}

impl<T: Copy> Swappable<T> for [T] {
    #[inline(always)]
    fn len(&self) -> usize {
        self.len()
    }

    #[inline(always)]
    fn get(&self, index: usize) -> T {
        self[index]
    }

    #[inline(always)]
    fn set(&mut self, index: usize, value: T) {
        self[index] = value;
    }
}

/// Moves the elements of `range` that satisfy `goes_first` to its front, and returns where they end.
#[inline(always)]
pub(crate) fn partition<T: Copy>(
    slots: &mut (impl Swappable<T> + ?Sized),
    range: Range<usize>,
    goes_first: impl Fn(&T) -> bool,
) -> usize {
    let mut end = range.start;
    // Always exchanging is cheaper than a branch that cannot be predicted.
    for index in range {
        let value = slots.get(index);
        slots.set(index, slots.get(end));
        slots.set(end, value);
        end += usize::from(goes_first(&value));
    }
    end
}

/// Reorders `range` so that nothing before `rank` is greater than the element there, and nothing after
/// it is less. The elements must be totally ordered.
pub(crate) fn select<T: Copy + PartialOrd>(
    slots: &mut (impl Swappable<T> + ?Sized),
    range: Range<usize>,
    rank: usize,
) {
    let budget = range.len().saturating_mul(4);
    select_within(slots, range, rank, budget);
}

/// Sampled pivots may partition `budget` elements in all. After that every pivot is a sure one.
pub(crate) fn select_within<T: Copy + PartialOrd>(
    slots: &mut (impl Swappable<T> + ?Sized),
    mut range: Range<usize>,
    rank: usize,
    mut budget: usize,
) {
    while range.len() > 12 {
        let len = range.len();
        let sure = budget < len;
        budget = if sure { 0 } else { budget - len };
        let pivot = if sure {
            median_of_medians(slots, range.clone())
        } else {
            sampled_pivot(slots, range.clone(), rank)
        };
        let less = partition(slots, range.clone(), |value| *value < pivot);
        if rank < less {
            range.end = less;
        } else if sure || less - range.start < len / 16 + 1 {
            // Little was less than the pivot, perhaps because much is equal to it.
            range.start = partition(slots, less..range.end, |value| *value <= pivot).max(less + 1);
            if rank < range.start {
                return;
            }
        } else {
            range.start = less;
        }
    }
    insertion_sort(slots, range);
}

/// Moves the least element of `range`, which is not empty, to its front.
pub(crate) fn select_least<T: Copy + PartialOrd>(
    slots: &mut (impl Swappable<T> + ?Sized),
    range: Range<usize>,
) {
    let (front, mut least) = (range.start, slots.get(range.start));
    for index in range {
        if slots.get(index) < least {
            least = slots.get(index);
            swap(slots, front, index);
        }
    }
}

/// Selects from a sample, aiming just past `rank` so that the larger side is the one to go.
fn sampled_pivot<T: Copy + PartialOrd>(
    slots: &mut (impl Swappable<T> + ?Sized),
    range: Range<usize>,
    rank: usize,
) -> T {
    let (start, len) = (range.start, range.len());
    if !VECTORS {
        // On a microcontroller, sampling would cost more in code than it saves in time.
        return slots.get(start + len / 2);
    }
    let count = if len < 256 { 3 } else { 1 << (len.ilog2() * 5 / 8) };
    let step = len / count;
    for index in 0..count {
        swap(slots, start + index, start + index * step + step / 2);
    }
    let (aim, margin) = ((rank - start) / step, 1 << (count.ilog2() / 2));
    let aim = if aim < count / 2 {
        (aim + margin).min(count / 2)
    } else {
        (aim - margin).clamp(count / 2, count - 2)
    };
    select(slots, start..start + count, start + aim);
    slots.get(start + aim)
}

/// A pivot with at least three tenths of the elements on each side (Blum, Floyd, Pratt, Rivest and Tarjan).
fn median_of_medians<T: Copy + PartialOrd>(
    slots: &mut (impl Swappable<T> + ?Sized),
    range: Range<usize>,
) -> T {
    let (start, groups) = (range.start, range.len() / 5);
    for group in 0..groups {
        let first = start + 5 * group;
        insertion_sort(slots, first..first + 5);
        swap(slots, start + group, first + 2);
    }
    select_within(slots, start..start + groups, start + groups / 2, 0);
    slots.get(start + groups / 2)
}

fn insertion_sort<T: Copy + PartialOrd>(slots: &mut (impl Swappable<T> + ?Sized), range: Range<usize>) {
    for index in range.start + 1..range.end {
        let (value, mut place) = (slots.get(index), index);
        while place > range.start && value < slots.get(place - 1) {
            slots.set(place, slots.get(place - 1));
            place -= 1;
        }
        slots.set(place, value);
    }
}

#[inline(always)]
fn swap<T: Copy>(slots: &mut (impl Swappable<T> + ?Sized), a: usize, b: usize) {
    let value = slots.get(a);
    slots.set(a, slots.get(b));
    slots.set(b, value);
}
