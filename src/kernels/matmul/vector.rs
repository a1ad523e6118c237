//! One vector register of floats. Products keep a tile of sums in registers and mask their edges,
//! neither of which the compiler does reliably for plain loops.

use core::ops::Range;

use num_traits::Float;

/// The most lanes that any vector has.
const MAX_LANES: usize = 16;

/// `LANES` floats in a register of some instruction set.
pub(crate) trait Register: Copy {
    type Elem: Float;
    const LANES: usize;
    /// The size of a tile that leaves a register to spare. One that takes them all is made to spill a sum.
    const TILE_ROWS: usize = if size_of::<Self>() == 16 { 4 } else { 6 };
    const TILE_VECTORS: usize = if size_of::<Self>() == 64 { 4 } else { 2 };
    /// The width of a tile of one row, which needs more vectors to keep the adders busy.
    const ROW_VECTORS: usize = if size_of::<Self>() == 16 { 2 } else { 4 };
    /// Whether `load_lanes` is cheap enough for an inner loop.
    const FREE_MASKS: bool = size_of::<Self>() == 64;

    /// Runs `kernel` in a function of its own that is compiled for the instruction set.
    ///
    /// # Safety
    /// The machine has the vector's instruction set.
    unsafe fn enable<R>(kernel: impl FnOnce() -> R) -> R;

    /// # Safety
    /// The machine has the vector's instruction set.
    unsafe fn splat(value: Self::Elem) -> Self;

    /// Touches only `lanes`, and makes the others zero.
    ///
    /// # Safety
    /// The machine has the vector's instruction set. `lanes` lies within `0..LANES`, and `source` is readable
    /// at those offsets.
    unsafe fn load_lanes(source: *const Self::Elem, lanes: Range<usize>) -> Self;

    /// Touches only the first `count` lanes.
    ///
    /// # Safety
    /// The machine has the vector's instruction set. `count` is at most `LANES`, and `target` is writable for
    /// as many elements.
    unsafe fn store_first(self, target: *mut Self::Elem, count: usize);

    /// # Safety
    /// The machine has the vector's instruction set.
    unsafe fn add(self, other: Self) -> Self;

    /// # Safety
    /// The machine has the vector's instruction set.
    unsafe fn sub(self, other: Self) -> Self;

    /// # Safety
    /// The machine has the vector's instruction set.
    unsafe fn mul(self, other: Self) -> Self;

    /// # Safety
    /// The machine has the vector's instruction set.
    unsafe fn mul_add(self, factor: Self, addend: Self) -> Self;

    /// # Safety
    /// The machine has the vector's instruction set, and `source` is readable for `LANES` elements.
    #[inline(always)]
    unsafe fn load(source: *const Self::Elem) -> Self {
        const { assert!(size_of::<Self>() == Self::LANES * size_of::<Self::Elem>()) };
        // SAFETY: a vector is `LANES` elements, which the caller vouches for.
        unsafe { source.cast::<Self>().read_unaligned() }
    }

    /// # Safety
    /// The machine has the vector's instruction set, and `target` is writable for `LANES` elements.
    #[inline(always)]
    unsafe fn store(self, target: *mut Self::Elem) {
        // SAFETY: as in `load`.
        unsafe { target.cast::<Self>().write_unaligned(self) }
    }

    /// Adds the upper half to the lower until one lane is left, so rotating the lanes changes nothing.
    ///
    /// # Safety
    /// The machine has the vector's instruction set.
    #[inline(always)]
    unsafe fn total(self) -> Self::Elem {
        const { assert!(Self::LANES <= MAX_LANES) };
        let mut lanes = [num_traits::zero(); MAX_LANES];
        // SAFETY: the array has room for any vector.
        unsafe { self.store(lanes.as_mut_ptr()) };
        for half in [8, 4, 2, 1] {
            if half < Self::LANES {
                for lane in 0..half {
                    lanes[lane] = lanes[lane] + lanes[lane + half];
                }
            }
        }
        lanes[0]
    }
}

/// The 16-byte vectors that the target always has. In tests, longer ones stand in for AVX-512.
impl<F: Float, const N: usize> Register for [F; N] {
    type Elem = F;
    const LANES: usize = N;

    #[inline(never)]
    unsafe fn enable<R>(kernel: impl FnOnce() -> R) -> R {
        kernel()
    }

    #[inline(always)]
    unsafe fn splat(value: F) -> Self {
        [value; N]
    }

    #[inline(always)]
    unsafe fn load_lanes(source: *const F, lanes: Range<usize>) -> Self {
        let mut vector = [F::zero(); N];
        for (lane, value) in vector.iter_mut().enumerate() {
            if lanes.contains(&lane) {
                // SAFETY: the caller vouches for this lane.
                *value = unsafe { *source.wrapping_add(lane) };
            }
        }
        vector
    }

    #[inline(always)]
    unsafe fn store_first(self, target: *mut F, count: usize) {
        for (lane, &value) in self.iter().enumerate() {
            if lane < count {
                // SAFETY: the caller vouches for this lane.
                unsafe { target.add(lane).write(value) };
            }
        }
    }

    #[inline(always)]
    unsafe fn add(mut self, other: Self) -> Self {
        for lane in 0..N {
            self[lane] = self[lane] + other[lane];
        }
        self
    }

    #[inline(always)]
    unsafe fn sub(mut self, other: Self) -> Self {
        for lane in 0..N {
            self[lane] = self[lane] - other[lane];
        }
        self
    }

    #[inline(always)]
    unsafe fn mul(mut self, other: Self) -> Self {
        for lane in 0..N {
            self[lane] = self[lane] * other[lane];
        }
        self
    }

    #[inline(always)]
    unsafe fn mul_add(mut self, factor: Self, addend: Self) -> Self {
        let fused = crate::dispatch::Isa::PORTABLE.has_fma();
        for lane in 0..N {
            let (a, b, c) = (self[lane], factor[lane], addend[lane]);
            self[lane] = if fused { a.mul_add(b, c) } else { a * b + c };
        }
        self
    }
}

/// A float type, and its vector for each instruction set.
pub(crate) trait Lane: Float {
    type Portable: Register<Elem = Self>;
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    type Avx2: Register<Elem = Self>;
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    type Avx512: Register<Elem = Self>;
}

impl Lane for f32 {
    type Portable = [f32; 4];
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    type Avx2 = core::arch::x86_64::__m256;
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    type Avx512 = core::arch::x86_64::__m512;
}

impl Lane for f64 {
    type Portable = [f64; 2];
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    type Avx2 = core::arch::x86_64::__m256d;
    #[cfg(all(feature = "std", target_arch = "x86_64"))]
    type Avx512 = core::arch::x86_64::__m512d;
}

/// Calls an unsafe function that is generic over the vector, with the widest one that the machine has.
macro_rules! with_widest_vector {
    ($float:ty, $function:ident($($argument:expr),*)) => {
        match $crate::dispatch::Isa::selected().vector_bytes() {
            #[cfg(all(feature = "std", target_arch = "x86_64"))]
            64 => $function::<<$float as Lane>::Avx512>($($argument),*),
            #[cfg(all(feature = "std", target_arch = "x86_64"))]
            32 => $function::<<$float as Lane>::Avx2>($($argument),*),
            _ => $function::<<$float as Lane>::Portable>($($argument),*),
        }
    };
}
pub(crate) use with_widest_vector;

#[cfg(all(feature = "std", target_arch = "x86_64"))]
mod x86 {
    use core::arch::x86_64::*;
    use core::ops::Range;

    use super::Register;

    macro_rules! arithmetic {
        ($features:literal, $elem:ty, $splat:ident, $add:ident, $sub:ident, $mul:ident, $mul_add:ident) => {
            type Elem = $elem;
            const LANES: usize = size_of::<Self>() / size_of::<$elem>();

            #[target_feature(enable = $features)]
            #[inline(never)]
            unsafe fn enable<R>(kernel: impl FnOnce() -> R) -> R {
                kernel()
            }

            #[inline(always)]
            unsafe fn splat(value: $elem) -> Self {
                // SAFETY: the caller vouches for the instruction set.
                unsafe { $splat(value) }
            }

            #[inline(always)]
            unsafe fn add(self, other: Self) -> Self {
                // SAFETY: as in `splat`.
                unsafe { $add(self, other) }
            }

            #[inline(always)]
            unsafe fn sub(self, other: Self) -> Self {
                // SAFETY: as in `splat`.
                unsafe { $sub(self, other) }
            }

            #[inline(always)]
            unsafe fn mul(self, other: Self) -> Self {
                // SAFETY: as in `splat`.
                unsafe { $mul(self, other) }
            }

            #[inline(always)]
            unsafe fn mul_add(self, factor: Self, addend: Self) -> Self {
                // SAFETY: as in `splat`.
                unsafe { $mul_add(self, factor, addend) }
            }
        };
    }

    macro_rules! masked {
        ($mask:ident, |$source:ident, $to_load:ident| $load:expr, |$target:ident, $count:ident, $vector:ident| $store:expr) => {
            #[inline(always)]
            unsafe fn load_lanes($source: *const Self::Elem, lanes: Range<usize>) -> Self {
                // SAFETY: lanes outside the mask are not accessed, and the caller vouches for the rest.
                unsafe {
                    let $to_load = $mask::<Self>(lanes);
                    $load
                }
            }

            #[inline(always)]
            unsafe fn store_first(self, $target: *mut Self::Elem, $count: usize) {
                let $vector = self;
                // SAFETY: as in `load_lanes`. A partial store would delay a load that follows.
                unsafe { if $count == Self::LANES { self.store($target) } else { $store } }
            }
        };
    }

    /// All ones in `lanes`.
    ///
    /// # Safety
    /// The machine has AVX2.
    #[inline(always)]
    unsafe fn lane_mask<V: Register>(lanes: Range<usize>) -> __m256i {
        let words = 8 / V::LANES;
        // SAFETY: the caller vouches for the instruction set.
        unsafe {
            let index = _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7);
            let before = _mm256_cmpgt_epi32(_mm256_set1_epi32((lanes.start * words) as i32), index);
            _mm256_andnot_si256(
                before,
                _mm256_cmpgt_epi32(_mm256_set1_epi32((lanes.end * words) as i32), index),
            )
        }
    }

    /// Stores the first `count` lanes in pieces: AMD's masked store of 256 bits is very slow.
    ///
    /// # Safety
    /// The machine has AVX2. `count` is below 8, and `target` is writable for as many elements.
    #[inline(always)]
    unsafe fn store_words(mut target: *mut f32, count: usize, vector: __m256) {
        // SAFETY: the pieces follow each other, and their lengths are the bits of `count`.
        unsafe {
            let mut rest = _mm256_castps256_ps128(vector);
            if count & 4 != 0 {
                _mm_storeu_ps(target, rest);
                (target, rest) = (target.add(4), _mm256_extractf128_ps::<1>(vector));
            }
            if count & 2 != 0 {
                _mm_storeu_si64(target.cast(), _mm_castps_si128(rest));
                (target, rest) = (target.add(2), _mm_movehl_ps(rest, rest));
            }
            if count & 1 != 0 {
                _mm_store_ss(target, rest);
            }
        }
    }

    #[inline(always)]
    fn sixteen_bits<V: Register>(lanes: Range<usize>) -> u16 {
        debug_assert!(lanes.end <= V::LANES);
        ((1_u32 << lanes.end) - (1 << lanes.start)) as u16
    }

    #[inline(always)]
    fn eight_bits<V: Register>(lanes: Range<usize>) -> u8 {
        sixteen_bits::<V>(lanes) as u8
    }

    impl Register for __m256 {
        arithmetic!(
            "avx2,fma",
            f32,
            _mm256_set1_ps,
            _mm256_add_ps,
            _mm256_sub_ps,
            _mm256_mul_ps,
            _mm256_fmadd_ps
        );
        masked!(lane_mask, |source, mask| _mm256_maskload_ps(source, mask), |target, count, vector| {
            store_words(target, count, vector)
        });
    }

    impl Register for __m256d {
        arithmetic!(
            "avx2,fma",
            f64,
            _mm256_set1_pd,
            _mm256_add_pd,
            _mm256_sub_pd,
            _mm256_mul_pd,
            _mm256_fmadd_pd
        );
        masked!(lane_mask, |source, mask| _mm256_maskload_pd(source, mask), |target, count, vector| {
            store_words(target.cast(), 2 * count, _mm256_castpd_ps(vector))
        });
    }

    impl Register for __m512 {
        arithmetic!(
            "avx512f,avx512vl,avx512dq",
            f32,
            _mm512_set1_ps,
            _mm512_add_ps,
            _mm512_sub_ps,
            _mm512_mul_ps,
            _mm512_fmadd_ps
        );
        masked!(sixteen_bits, |source, mask| _mm512_maskz_loadu_ps(mask, source), |target, count, vector| {
            _mm512_mask_storeu_ps(target, sixteen_bits::<Self>(0..count), vector)
        });
    }

    impl Register for __m512d {
        arithmetic!(
            "avx512f,avx512vl,avx512dq",
            f64,
            _mm512_set1_pd,
            _mm512_add_pd,
            _mm512_sub_pd,
            _mm512_mul_pd,
            _mm512_fmadd_pd
        );
        masked!(eight_bits, |source, mask| _mm512_maskz_loadu_pd(mask, source), |target, count, vector| {
            _mm512_mask_storeu_pd(target, eight_bits::<Self>(0..count), vector)
        });
    }
}
