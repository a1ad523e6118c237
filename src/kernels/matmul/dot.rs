//! The dot product of two runs of floats.

use super::vector::{Lane, Register, with_widest_vector};

/// A run that would put more terms in one sum is halved, so that rounding errors grow with the logarithm of
/// the length.
const MOST_TERMS: usize = 256;

/// From this many vectors on, it pays to read one side from aligned addresses.
const WORTH_ALIGNING: usize = 16;

/// Up to this length, choosing an instruction set costs more than it saves.
pub(super) const SHORT: usize = 32;

/// # Safety
/// Each of `a` and `b` is a pointer and a stride that reach `len` readable elements.
#[inline(always)]
pub(super) unsafe fn dot<F: Lane>(len: usize, a: (*const F, isize), b: (*const F, isize)) -> F {
    // SAFETY: the caller vouches for the elements; two reversed runs pair the same ones from their far end.
    unsafe {
        let start = match (a.1, b.1) {
            (1, 1) => 0,
            (-1, -1) => 1 - len as isize,
            _ => return strided(len, a, b),
        };
        with_widest_vector!(F, contiguous(len, a.0.wrapping_offset(start), b.0.wrapping_offset(start)))
    }
}

/// # Safety
/// The machine has the instruction set of `V`. `len` elements are readable from each of `a` and `b` on.
#[inline(always)]
unsafe fn contiguous<V: Register>(len: usize, a: *const V::Elem, b: *const V::Elem) -> V::Elem {
    // SAFETY: the caller's promise is the same.
    unsafe {
        if len > MOST_TERMS * 4 * V::LANES {
            return in_halves::<V>(len, a, b);
        }
        V::enable(
            #[inline(always)]
            move || run::<V>(len, a, b),
        )
    }
}

/// # Safety
/// The machine has the instruction set of `V`. `len` elements are readable from each of `a` and `b` on. `len`
/// is more than `MOST_TERMS * 4 * V::LANES`.
#[inline(never)]
unsafe fn in_halves<V: Register>(len: usize, a: *const V::Elem, b: *const V::Elem) -> V::Elem {
    let half = (len / 2).next_multiple_of(MOST_TERMS * 4 * V::LANES);
    // SAFETY: both halves lie within the run.
    unsafe { contiguous::<V>(half, a, b) + contiguous::<V>(len - half, a.add(half), b.add(half)) }
}

/// Element `i` goes to lane `i + skip` of a ring of four vectors. The ring is summed in a way that no
/// rotation changes, so the result does not depend on the address.
///
/// # Safety
/// The machine has the instruction set of `V`. `len` elements are readable from each of `a` and `b` on.
#[inline(always)]
unsafe fn run<V: Register>(len: usize, a: *const V::Elem, b: *const V::Elem) -> V::Elem {
    let lanes = V::LANES;
    // SAFETY: every load is of lanes `at..` with `at` below `len`, and is masked where it would pass an end.
    unsafe {
        let mut sums = [V::splat(num_traits::zero()); 4];
        let mut at = 0;
        let skip = a.addr() / size_of::<V::Elem>() % lanes;
        if len >= WORTH_ALIGNING * lanes && skip != 0 {
            let (a, b) = (a.wrapping_sub(skip), b.wrapping_sub(skip));
            sums[3] = V::load_lanes(a, skip..lanes).mul_add(V::load_lanes(b, skip..lanes), sums[3]);
            at = lanes - skip;
        }
        while at + 4 * lanes <= len {
            for sum in &mut sums {
                *sum = V::load(a.add(at)).mul_add(V::load(b.add(at)), *sum);
                at += lanes;
            }
        }
        for sum in &mut sums {
            if at + lanes <= len {
                *sum = V::load(a.add(at)).mul_add(V::load(b.add(at)), *sum);
            } else if at < len {
                let rest = len - at;
                *sum = V::load_lanes(a.add(at), 0..rest).mul_add(V::load_lanes(b.add(at), 0..rest), *sum);
            }
            at += lanes;
        }
        sums[0].add(sums[2]).add(sums[1].add(sums[3])).total()
    }
}

/// # Safety
/// Each of `a` and `b` is a pointer and a stride that reach `len` readable elements.
#[inline(never)]
unsafe fn strided<F: Lane>(len: usize, a: (*const F, isize), b: (*const F, isize)) -> F {
    // SAFETY: both halves lie within the run.
    unsafe {
        if len <= MOST_TERMS * 4 {
            return in_four_sums(len, a, b);
        }
        let half = len / 2;
        strided(half, a, b) + strided(len - half, advanced(a, half), advanced(b, half))
    }
}

#[inline(always)]
fn advanced<F>((start, stride): (*const F, isize), count: usize) -> (*const F, isize) {
    (start.wrapping_offset(count as isize * stride), stride)
}

/// # Safety
/// Each of `a` and `b` is a pointer and a stride that reach `len` readable elements.
#[inline(always)]
pub(super) unsafe fn in_four_sums<F: Lane>(len: usize, a: (*const F, isize), b: (*const F, isize)) -> F {
    // SAFETY: only elements below `len` are read.
    let term = |at| unsafe { *advanced(a, at).0 * *advanced(b, at).0 };
    let mut sums = [F::zero(); 4];
    for group in 0..len / 4 {
        for (lane, sum) in sums.iter_mut().enumerate() {
            *sum = *sum + term(4 * group + lane);
        }
    }
    (0..len % 4)
        .map(|rest| len / 4 * 4 + rest)
        .fold((sums[0] + sums[2]) + (sums[1] + sums[3]), |sum, at| sum + term(at))
}

#[cfg(test)]
mod tests {
    use super::*;
    use std::vec::Vec;

    #[test]
    fn sixteen_lanes_are_exact_at_every_alignment() {
        let whole: Vec<i32> = (0..17_000).map(|index| index * 7 % 11 - 5).collect();
        let floats: Vec<f32> = whole.iter().map(|&value| value as f32).collect();
        for len in (0..70).chain(250..330).chain([16_384, 16_385, 16_900]) {
            for start in 0..16 {
                let expected: i32 = (0..len).map(|index| whole[start + index] * whole[3 + index]).sum();
                let (a, b) = (&floats[start..][..len], &floats[3..][..len]);
                // SAFETY: an array needs no instruction set, and both slices have `len` elements.
                let found = unsafe { contiguous::<[f32; 16]>(len, a.as_ptr(), b.as_ptr()) };
                assert_eq!(found, expected as f32, "{len} from {start}");
            }
        }
    }
}
