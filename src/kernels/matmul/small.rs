//! Small fixed products of floats, in the 16-byte vectors that every x86-64 has.
//!
//! Plain loops are as fast for one product. In a loop over many, the compiler vectorises them from one product
//! to the next, and spends its time on shuffles. Both give the same bits.

use super::Factors;
use core::arch::x86_64::*;

macro_rules! small_products {
    ($($float:ty: $splat:ident $load:ident $store:ident $add:ident $mul:ident;)*) => {$(
        impl Factors<$float> {
            /// # Safety
            /// `a` is readable as `rows × inner`, and `b` as `inner × columns`. `target` is writable as `rows
            /// × columns` elements that overlap neither. `inner` is not zero, and each row of `b` is
            /// contiguous and a whole number of vectors.
            #[cfg_attr(not(debug_assertions), inline(always))]
            pub(super) unsafe fn write_small(self, target: *mut $float) {
                const LANES: usize = 16 / size_of::<$float>();
                let Self { rows, inner, columns, a, b } = self;
                for row in 0..rows {
                    // SAFETY: SSE2 is enabled, and each vector lies within a row of `b` and of the result.
                    unsafe {
                        for vector in 0..columns / LANES {
                            let column = vector * LANES;
                            let term = |step| $mul($splat(*a.at(row, step)), $load(b.at(step, column)));
                            let sum = (1..inner).fold(term(0), |sum, step| $add(sum, term(step)));
                            $store(target.add(row * columns + column), sum);
                        }
                    }
                }
            }
        }
    )*};
}

small_products! {
    f32: _mm_set1_ps _mm_loadu_ps _mm_storeu_ps _mm_add_ps _mm_mul_ps;
    f64: _mm_set1_pd _mm_loadu_pd _mm_storeu_pd _mm_add_pd _mm_mul_pd;
}
