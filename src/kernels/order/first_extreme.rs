//! The position of the extreme of a short run, where setting up the general vector loop would take most of the time.

use super::keys::{Key, Keys};
use crate::dispatch::{has_avx2, in_avx2};
use crate::same_type::{Same, return_if_float};

/// The first position of the greatest if `MAX`, or else of the least. `None` unless the machine, the type and the length
/// suit it, and all values are below the type's greatest, which rules out NaN.
#[inline]
pub(super) fn first_extreme<T, const MAX: bool>(values: &[T]) -> Option<usize> {
    if const { cfg!(test) || !cfg!(debug_assertions) } && values.len() >= 8 {
        return_if_float!(T, |same| of_keys::<_, MAX>(same.slice(values)));
        if const { size_of::<T>() == 4 } {
            return of_keys::<i32, MAX>(Same::check()?.slice(values));
        } else if const { size_of::<T>() == 8 } {
            return of_keys::<i64, MAX>(Same::check()?.slice(values));
        }
    }
    None
}

#[inline]
fn of_keys<K: Key, const MAX: bool>(keys: &[K]) -> Option<usize> {
    let lanes = Keys::<K>::LANES;
    let last = keys.len().checked_sub(lanes).filter(|_| has_avx2())?;
    // SAFETY: the instructions were just checked. No vector starts after `last`, so the last ones reach back.
    unsafe {
        in_avx2(
            #[inline(always)]
            move || {
                macro_rules! vector {
                    ($start:expr) => {
                        Keys::load(keys.as_ptr().add(last.min($start)))
                    };
                }
                let (greatest, mut ordinary) = (Keys::splat(K::GREATEST), u8::MAX);
                let (mut bests, mut start) = ([vector!(0); 2], 0);
                while start < keys.len() {
                    let pair = [vector!(start), vector!(start + lanes)];
                    ordinary &= pair[0].below(greatest) & pair[1].below(greatest);
                    bests = [bests[0].further::<MAX>(pair[0]), bests[1].further::<MAX>(pair[1])];
                    start += 2 * lanes;
                }
                let mut best = bests[0].further::<MAX>(bests[1]);
                for flip in [4, 2, 1] {
                    if flip < lanes {
                        best = best.further::<MAX>(best.flipped(flip));
                    }
                }
                start = 0;
                while ordinary == u8::MAX && start < keys.len() {
                    let worse = if MAX { vector!(start).below(best) } else { best.below(vector!(start)) };
                    if worse != u8::MAX {
                        return Some(last.min(start) + worse.trailing_ones() as usize * lanes / 8);
                    }
                    start += lanes;
                }
                None
            },
        )
    }
}

#[cfg(test)]
mod tests {
    use crate::dispatch::for_each_isa;
    use crate::kernels::order::extrema::{MAX, MIN};
    use crate::kernels::strided::Line;
    use std::vec::Vec;

    fn assert_finds_the_first<T: PartialOrd + Copy + From<i8>>(rare: [T; 2]) {
        let mut rng = fastrand::Rng::with_seed(3);
        for len in (1..140).chain([1023, 1024, 1025]) {
            let mut values: Vec<T> = (0..len).map(|_| rng.i8(-20..20).into()).collect();
            if let Some(&rare) = rare.get(len % 5) {
                values[rng.usize(..len)] = rare;
            }
            let nan = values.iter().position(|value| value.partial_cmp(value).is_none());
            let first = |is_best: fn(&T, &T) -> bool| {
                nan.or_else(|| values.iter().position(|best| values.iter().all(|other| is_best(best, other))))
            };
            for_each_isa(|_| {
                assert_eq!(MAX.locate(Line::new(&values)).map(|found| found.0), first(T::ge));
                assert_eq!(MIN.locate(Line::new(&values)).map(|found| found.0), first(T::le));
            });
        }
    }

    #[test]
    fn it_finds_the_first_extreme_or_nan() {
        assert_finds_the_first([f32::NAN, f32::INFINITY]);
        assert_finds_the_first([f64::NAN, f64::NEG_INFINITY]);
        assert_finds_the_first([i32::MIN, i32::MAX]);
        assert_finds_the_first([i64::MIN, i64::MAX]);
    }
}
