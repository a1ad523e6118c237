//! The positions that would sort a line of primitive numbers. Each key is packed into one word with its position,
//! so that a sort of plain words is stable and reads nothing else.
#![forbid(unsafe_code)]

use super::place_with_vectors;
use crate::kernels::number::Integer;
use crate::kernels::strided::Line;
use crate::same_type::{is_primitive, return_if_float};
use crate::tuning::{FEWEST_COUNTED, MOST_RANKED};

/// With this bit set and none above it, a word is a normal positive `f64`, and those compare faster than integers.
const MARK: u32 = 61;

/// Whether [`sorted_positions`] takes the type.
#[inline(always)]
pub(crate) fn has_keys<T>() -> bool {
    is_primitive::<T>() && size_of::<T>() <= 8 && usize::BITS == 64
}

/// Writes the positions of the elements in rising order, NaN last, and equal ones in their own order.
#[inline]
pub(crate) fn sorted_positions<T>(line: Line<'_, T>, order: &mut [usize]) {
    order.iter_mut().zip(line.iter()).for_each(|(slot, [value])| *slot = key(value));
    if order.len() <= MOST_RANKED {
        rank_by_counting(order);
    } else if size_of::<T>() == 1 && order.len() >= FEWEST_COUNTED {
        let mut starts = [0; 256];
        order.iter().for_each(|key| starts[key % 256] += 1);
        starts.iter_mut().fold(0, |before, start| before + core::mem::replace(start, before));
        for (position, [value]) in line.iter().enumerate() {
            order[starts[key(value) % 256]] = position;
            starts[key(value) % 256] += 1;
        }
    } else {
        sort_keys(order, &|position| key(line.at(position)));
    }
}

/// A word in the order of the values. Both zeros have one key, and every NaN the greatest.
#[inline(always)]
fn key<T>(value: &T) -> usize {
    return_if_float!(T, |same| {
        let value = same.slice(core::slice::from_ref(value))[0] + 0.0;
        let key = if value.is_sign_negative() { !value.to_bits() } else { (-value).to_bits() };
        (if value.is_nan() { !0 } else { key }) as usize
    });
    Integer::check().map_or(0, |integer| integer.key(value) as usize)
}

/// Turns a few keys into positions, with no branch on them.
#[inline]
fn rank_by_counting(order: &mut [usize]) {
    let mut keys = [0; MOST_RANKED];
    keys.iter_mut().zip(&*order).for_each(|(copy, key)| *copy = *key);
    let keys = &keys[..order.len()];
    for (position, own) in keys.iter().enumerate() {
        let is_before = |&(place, key): &(usize, &usize)| (key < own) | (key == own) & (place < position);
        order[keys.iter().enumerate().filter(is_before).count()] = position;
    }
}

/// Turns keys into positions. `key_at` gives again those that do not fit a word beside their position.
#[inline]
fn sort_keys(words: &mut [usize], key_at: &dyn Fn(usize) -> usize) {
    let (least, most) =
        words.iter().fold((usize::MAX, 0), |(least, most), &key| (least.min(key), most.max(key)));
    let bits = |number: usize| usize::BITS - number.leading_zeros();
    let place_bits = bits(words.len());
    let dropped = (bits(most - least) + place_bits).saturating_sub(MARK);
    for (position, word) in words.iter_mut().enumerate() {
        *word = (1_u64 << MARK) as usize | (*word - least) >> dropped << place_bits | position;
    }
    let all = 0..words.len();
    if !bytemuck::try_cast_slice_mut::<usize, f64>(words).is_ok_and(|floats| place_with_vectors(floats, all))
    {
        words.sort_unstable();
    }
    let position = |word: usize| word & ((1 << place_bits) - 1);
    if dropped > 0 {
        let ties = words.chunk_by_mut(|a, b| a >> place_bits == b >> place_bits).filter(|tie| tie.len() > 1);
        ties.for_each(|tie| tie.sort_unstable_by_key(|&word| (key_at(position(word)), word)));
    }
    words.iter_mut().for_each(|word| *word = position(*word));
}
