//! Sorting a run of elements. Primitive numbers have kernels of their own.

#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod network;
#[cfg(feature = "std")]
pub(crate) mod positions;
#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod quick;
#[cfg(test)]
mod tests;

use crate::kernels::number::Integer;
use crate::kernels::strided::VECTORS;
use crate::same_type::{is_primitive, return_if_float};
use crate::tuning::{FEWEST_COUNTED, MOST_EXCHANGED};
use core::cmp::Ordering;

/// Sorts in rising order with NaN last, and returns how many are not NaN. A float's −0 comes before its 0.
#[inline]
pub(crate) fn sort<T: PartialOrd + Clone>(run: &mut [T]) -> usize {
    let numbers = numbers_of(run);
    if VECTORS && is_primitive::<T>() && numbers.len() <= MOST_EXCHANGED {
        exchange_neighbours(numbers);
    } else if let Some(integer) = Integer::<T>::check()
        && const { VECTORS && size_of::<T>() == 1 }
        && numbers.len() >= FEWEST_COUNTED
    {
        count_bytes(numbers, &integer);
    } else if !place_with_vectors(numbers, 0..numbers.len()) {
        numbers.sort_unstable_by(by_less);
    }
    return_if_float!(T, |same| {
        let numbers = same.slice_mut(numbers);
        let (len, first) = (numbers.len(), numbers.partition_point(|&number| number < 0.0));
        let zeros = numbers[first..].iter().take_while(|&&number| number == 0.0);
        let (count, negative) = zeros
            .fold((0, 0), |(all, signed), zero| (all + 1, signed + usize::from(zero.is_sign_negative())));
        (0..count).for_each(|index| numbers[first + index] = if index < negative { -0.0 } else { 0.0 });
        len
    });
    numbers.len()
}

/// Puts the element of this rank in its place, with nothing greater before it and nothing less after it.
#[inline]
pub(crate) fn place_rank<T: PartialOrd + Clone>(run: &mut [T], rank: usize) {
    let numbers = numbers_of(run);
    if rank < numbers.len() && !place_with_vectors(numbers, rank..rank + 1) {
        numbers.select_nth_unstable_by(rank, by_less);
    }
}

/// Does nothing and returns `false` unless the machine and the type suit it. None of `numbers` is NaN.
#[inline]
pub(crate) fn place_with_vectors<T>(numbers: &mut [T], ranks: core::ops::Range<usize>) -> bool {
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    if const { cfg!(test) || !cfg!(debug_assertions) } && crate::dispatch::has_avx2() {
        return_if_float!(T, |same| {
            quick::place(same.slice_mut(numbers), ranks);
            true
        });
        macro_rules! integers {
            ($($integer:ty as $key:ty),*) => {$(
                if const { size_of::<T>() == size_of::<$key>() }
                    && let Some(same) = crate::same_type::Same::<T, $integer>::check()
                {
                    // Changing the top bit gives unsigned numbers the order of signed ones.
                    let offset = <$key>::MIN ^ <$integer>::MIN as $key;
                    let shift = |keys: &mut [$key]| if offset != 0 { keys.iter_mut().for_each(|key| *key ^= offset) };
                    let keys: &mut [$key] = bytemuck::cast_slice_mut(same.slice_mut(numbers));
                    shift(keys);
                    quick::place(keys, ranks);
                    shift(keys);
                    return true;
                }
            )*};
        }
        integers!(i32 as i32, u32 as i32, i64 as i64, u64 as i64, isize as i64, usize as i64);
    }
    let _ = (numbers, ranks);
    false
}

/// A bubble sort with no branch on the values.
#[inline(always)]
fn exchange_neighbours<T: PartialOrd + Clone>(numbers: &mut [T]) {
    for end in (1..numbers.len().min(MOST_EXCHANGED)).rev() {
        for index in 0..end {
            let (a, b) = (numbers[index].clone(), numbers[index + 1].clone());
            numbers[index] = if b < a { b.clone() } else { a.clone() };
            numbers[index + 1] = if a > b { a } else { b };
        }
    }
}

fn count_bytes<T: Clone>(mut numbers: &mut [T], integer: &Integer<T>) {
    let mut counts = [0_usize; 256];
    numbers.iter().for_each(|number| counts[integer.key(number) as usize] += 1);
    for (key, count) in counts.into_iter().enumerate() {
        // Writing too many, which the next keys overwrite, takes one store and no branch.
        match numbers.first_chunk_mut::<16>() {
            Some(first) if count <= 16 => first.fill(integer.value(key as u128)),
            _ => numbers[..count].fill(integer.value(key as u128)),
        }
        numbers = &mut numbers[count..];
    }
}

/// Whether `value` is not comparable with itself.
#[inline]
fn is_unordered<T: PartialOrd>(value: &T) -> bool {
    value.partial_cmp(value).is_none()
}

#[inline]
pub(crate) fn nan_last<T: PartialOrd>(a: &T, b: &T) -> Ordering {
    a.partial_cmp(b).unwrap_or_else(|| is_unordered(a).cmp(&is_unordered(b)))
}

/// An order for values that are not NaN, which compiles to one comparison in a sort.
#[inline(always)]
pub(crate) fn by_less<T: PartialOrd>(a: &T, b: &T) -> Ordering {
    if a < b {
        Ordering::Less
    } else if b < a {
        Ordering::Greater
    } else {
        Ordering::Equal
    }
}

/// Moves NaN to the end of `run`, and returns what is before.
#[inline]
fn numbers_of<T: PartialOrd>(run: &mut [T]) -> &mut [T] {
    let mut end = run.len();
    // Looking without stopping vectorises.
    if run.iter().fold(false, |found, value| found | is_unordered(value)) {
        for position in (0..run.len()).rev() {
            if is_unordered(&run[position]) {
                end -= 1;
                run.swap(position, end);
            }
        }
    }
    &mut run[..end]
}
