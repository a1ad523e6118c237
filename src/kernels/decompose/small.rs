//! Straight-line code for a matrix whose side `N` is a small constant.
//!
//! Each function is an attempt. It gives up unless all is plainly well: no NaN, nothing tiny or huge, and no
//! pivot that could be rounding error. The general kernels then start again, and find the result or the cause.
#![forbid(unsafe_code)]

use super::noise::is_suspect;
use super::range::is_moderate;
use crate::kernels::strided::VECTORS;
use crate::shape::Extent;
use num_traits::Float;

const LARGEST: usize = 8;

/// The side, or 0 if these functions are not for it. A firmware has only the general loops, to save flash.
pub(crate) const fn side<N: Extent>() -> usize {
    match N::LEN {
        Some(n @ ..=LARGEST) if VECTORS => n,
        _ => 0,
    }
}

/// A loop over the side that is written out, so that the loops inside it have constant bounds.
macro_rules! unrolled {
    (for $k:ident in $N:ident $body:block) => { unrolled!($k $N $body 0 1 2 3 4 5 6 7) };
    (for $k:ident down $N:ident $body:block) => { unrolled!($k $N $body 7 6 5 4 3 2 1 0) };
    ($k:ident $N:ident $body:block $($index:literal)*) => {$(
        if const { $index < side::<$N>() } {
            let $k: usize = $index;
            $body
        }
    )*};
}

/// As `lu::factor`, for a matrix that needs no scaling and is not singular.
#[inline(always)]
pub(crate) fn lu<T: Float, N: Extent>(a: &mut [T], swaps: &mut [usize]) -> bool {
    let n = side::<N>();
    let (a, mut is_plain) = (&mut a[..n * n], true);
    unrolled!(for k in N {
        // One column at a time fits the registers.
        unrolled!(for earlier in N {
            if earlier < k {
                for row in earlier + 1..n {
                    a[k * n + row] = a[k * n + row] - a[k * n + earlier] * a[earlier * n + row];
                }
            }
        });
        let (mut best, mut most) = (k, a[k * n + k].abs());
        for row in k + 1..n {
            if a[k * n + row].abs() > most {
                (best, most) = (row, a[k * n + row].abs());
            }
        }
        swaps[k] = best;
        // With a constant index in each branch, the elements can stay in registers.
        for row in k + 1..n {
            if row == best {
                (0..n).for_each(|column| a.swap(column * n + k, column * n + row));
            }
        }
        // A NaN or an infinity anywhere reaches some pivot.
        let above = (0..k).fold(T::zero(), |sum, row| sum + a[k * n + row].abs());
        is_plain &= is_moderate(most) & (k == 0 || !is_suspect(most, above));
        for row in k + 1..n {
            a[k * n + row] = a[k * n + row] / a[k * n + k];
        }
    });
    is_plain
}

/// As `cholesky::factor`, for a matrix that needs no scaling.
#[inline(always)]
pub(crate) fn cholesky<T: Float, N: Extent>(a: &mut [T]) -> bool {
    let n = side::<N>();
    let (a, mut is_plain, mut unread) = (&mut a[..n * n], true, T::zero());
    // The fraction that is left of each diagonal element.
    let mut left = [T::one(); LARGEST];
    unrolled!(for k in N {
        let diagonal = a[k * n + k];
        for earlier in 0..k {
            unread = unread + a[k * n + earlier];
            for row in k..n {
                a[k * n + row] = a[k * n + row] - a[earlier * n + k] * a[earlier * n + row];
            }
        }
        let pivot = a[k * n + k];
        is_plain &= is_moderate(pivot);
        if k > 0 {
            left[k] = pivot / diagonal;
            let least =
                left[1..k].iter().fold(T::one(), |least, &left| if left < least { left } else { least });
            is_plain &= !is_suspect(pivot * least, diagonal);
        }
        a[k * n + k] = pivot.sqrt();
        for row in k + 1..n {
            a[k * n + row] = a[k * n + row] / a[k * n + k];
        }
    });
    is_plain & unread.is_finite()
}

/// Replaces right sides by solutions, with the factors of an LU.
#[inline(always)]
pub(crate) fn solve_lu<T: Float, N: Extent>(factors: &[T], swaps: &[usize], x: &mut [T]) -> bool {
    let n = side::<N>();
    let sides = x.len() / n;
    unrolled!(for k in N {
        for row in k + 1..n {
            if row == swaps[k] {
                (0..sides).for_each(|side| x.swap(k * sides + side, row * sides + side));
            }
        }
    });
    substitute::<T, N>(|row, column| factors[column * n + row], true, x)
}

/// Writes the inverse over zeros, with the factors of an LU.
#[inline(always)]
pub(crate) fn invert_lu<T: Float, N: Extent>(factors: &[T], swaps: &[usize], x: &mut [T]) -> bool {
    let (n, mut rows) = (side::<N>(), [0, 1, 2, 3, 4, 5, 6, 7]);
    unrolled!(for k in N {
        rows.swap(k, swaps[k]);
        x[k * n + rows[k]] = T::one();
    });
    substitute::<T, N>(|row, column| factors[column * n + row], true, &mut x[..n * n])
}

/// Replaces right sides by solutions, with a Cholesky factor.
#[inline(always)]
pub(crate) fn solve_cholesky<T: Float, N: Extent>(l: &[T], x: &mut [T]) -> bool {
    substitute::<T, N>(|row, column| l[row.min(column) * side::<N>() + row.max(column)], false, x)
}

/// Solves with the lower triangle of `factors`, and then with the upper one.
#[inline(always)]
fn substitute<T: Float, N: Extent>(
    factors: impl Fn(usize, usize) -> T,
    unit_lower: bool,
    x: &mut [T],
) -> bool {
    let n = side::<N>();
    let sides = x.len() / n;
    unrolled!(for k in N {
        for side in 0..sides {
            let rest = (0..k).fold(x[k * sides + side], |rest, j| rest - factors(k, j) * x[j * sides + side]);
            x[k * sides + side] = if unit_lower { rest } else { rest / factors(k, k) };
        }
    });
    unrolled!(for k down N {
        for side in 0..sides {
            let later = (k + 1..n).rev();
            let rest = later.fold(x[k * sides + side], |rest, j| rest - factors(k, j) * x[j * sides + side]);
            x[k * sides + side] = rest / factors(k, k);
        }
    });
    let size = |side: usize| (1..n).fold(x[side].abs(), |sum, row| sum + x[row * sides + side].abs());
    is_moderate((1..sides).fold(if sides > 0 { size(0) } else { T::zero() }, |sum, side| sum + size(side)))
}
