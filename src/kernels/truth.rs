//! Counting, seeking and visiting the elements that pass a test, without a branch for each.
#![forbid(unsafe_code)]

use crate::dispatch::with_wide_vectors;
use crate::kernels::strided::{Line, Operands, VECTORS};
use crate::tuning::{SOUGHT_BYTES, WIDE_RUN};

/// As many as a word has bits.
const WORD: usize = 64;

impl<'a, T, const I: usize> Operands<'a, T, I> {
    /// How many pass `test`.
    #[inline]
    pub(crate) fn count(self, test: impl Fn([&'a T; I]) -> bool + Copy) -> usize {
        let mut count = 0;
        self.for_each_line(|line| count += line.count(test));
        count
    }

    /// Whether any passes `test`, which may see a few more after that one.
    #[inline]
    pub(crate) fn any(self, test: impl Fn([&'a T; I]) -> bool + Copy) -> bool {
        let mut found = false;
        self.for_each_line(|line| found = found || line.any(test));
        found
    }
}

impl<'a, T, const I: usize> Line<'a, T, I> {
    #[inline]
    fn count(self, test: impl Fn([&'a T; I]) -> bool) -> usize {
        let Some(mut run) = self.rising().as_run().filter(|run| VECTORS && run.len() >= WIDE_RUN) else {
            return self.iter().fold(0, |count, values| count + usize::from(test(values)));
        };
        with_wide_vectors(
            true,
            &mut (),
            #[inline(always)]
            move |()| {
                // Counters as wide as the elements keep every lane busy.
                let mut count = 0;
                while const { size_of::<T>() == 1 } && run.len() >= 256 {
                    let passed = run
                        .take(256)
                        .unit()
                        .iter()
                        .fold(0_u8, |count, values| count.wrapping_add(test(values).into()));
                    // A count of zero is all or nothing.
                    let all = passed == 0 && run.iter().next().is_some_and(&test);
                    (count, run) = (count + if all { 256 } else { usize::from(passed) }, run.skip(256));
                }
                while const { size_of::<T>() < 8 } && run.len() > 0 {
                    let piece = run.take(u16::MAX.into()).unit();
                    count +=
                        piece.iter().fold(0_u32, |count, values| count + u32::from(test(values))) as usize;
                    run = run.skip(piece.len());
                }
                run.unit().iter().fold(count, |count, values| count + usize::from(test(values)))
            },
        )
    }

    #[inline]
    pub(crate) fn any(self, test: impl Fn([&'a T; I]) -> bool) -> bool {
        let in_piece = |piece: Self| piece.iter().fold(false, |found, values| found | test(values));
        let (mut rest, piece) = (
            self,
            const { SOUGHT_BYTES / if size_of::<T>() == 0 { 1 } else { size_of::<T>() } + 1 }
                .next_power_of_two()
                / 2,
        );
        // The answer is often among the first few.
        if VECTORS && self.len() >= WIDE_RUN && in_piece(self.take(8)) {
            return true;
        }
        if VECTORS
            && self.len() >= WIDE_RUN
            && piece >= 8
            && let Some(mut run) = self.rising().as_run()
        {
            return with_wide_vectors(
                true,
                &mut (),
                #[inline(always)]
                move |()| {
                    let mut found = in_piece(run.take(32).unit());
                    while !found && run.len() >= piece {
                        (found, run) = (in_piece(run.take(piece).unit()), run.skip(piece));
                    }
                    found || in_piece(run.unit())
                },
            );
        }
        while VECTORS && rest.len() >= 8 {
            if in_piece(rest.take(8)) {
                return true;
            }
            rest = rest.skip(8);
        }
        rest.iter().any(test)
    }
}

impl<'a, T> Line<'a, T> {
    /// The positions that pass `test`, in order.
    #[inline]
    pub(crate) fn passing(self, test: impl Fn(&'a T) -> bool) -> impl Iterator<Item = usize> {
        let (mut end, mut bits) = (0, 0_u64);
        core::iter::from_fn(
            #[inline(always)]
            move || {
                while bits == 0 {
                    if end >= self.len() {
                        return None;
                    }
                    (bits, end) = (self.skip(end).take(WORD).bits(&test), end + WORD);
                }
                let position = end - WORD + bits.trailing_zeros() as usize;
                bits &= bits - 1;
                Some(position)
            },
        )
    }

    /// A bit for each of up to 64 elements, the first lowest.
    #[inline(always)]
    fn bits(self, test: impl Fn(&'a T) -> bool) -> u64 {
        let Some(word) = self.as_slices().and_then(|[values]| values.first_chunk::<WORD>()) else {
            return self
                .iter()
                .enumerate()
                .fold(0, |bits, (bit, [value])| bits | u64::from(test(value)) << bit);
        };
        let mut truths = [0_u8; WORD];
        truths.iter_mut().zip(word).for_each(|(truth, value)| *truth = test(value).into());
        // The product has the lowest bit of each of eight bytes in its highest byte.
        let packed = |eight: &[u8; 8]| u64::from_le_bytes(*eight).wrapping_mul(0x0102_0408_1020_4080) >> 56;
        truths.as_chunks().0.iter().rev().fold(0, |bits, eight| bits << 8 | packed(eight))
    }
}
