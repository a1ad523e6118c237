//! A vector of AVX2 full of numbers to order.

use core::arch::x86_64::*;
use core::marker::PhantomData;

/// A primitive number of four or eight bytes. A NaN is less than nothing, and spoils any other result.
///
/// # Safety
/// The type is four or eight bytes long, and every pattern of bits is a value of it.
pub(super) unsafe trait Key: Copy + PartialOrd {
    const GREATEST: Self;

    /// All ones in each lane in which `a < b`.
    ///
    /// # Safety
    /// The machine has AVX2.
    unsafe fn less(a: __m256i, b: __m256i) -> __m256i;

    /// The lesser and the greater of each pair of lanes. If they are equal, both are that of `b`.
    ///
    /// # Safety
    /// The machine has AVX2.
    unsafe fn extremes(a: __m256i, b: __m256i) -> [__m256i; 2];
}

macro_rules! keys {
    ($($key:ty = $greatest:expr, |$a:ident, $b:ident: $vector:ty| $less:expr, $extremes:expr;)*) => {$(
        // SAFETY: it is a primitive number of that size.
        #[allow(clippy::useless_transmute, clippy::missing_transmute_annotations)]
        unsafe impl Key for $key {
            const GREATEST: Self = $greatest;

            #[inline(always)]
            unsafe fn less(a: __m256i, b: __m256i) -> __m256i {
                // SAFETY: the caller vouches for the instructions, and vectors of one size are the same bits.
                unsafe {
                    let [$a, $b]: [$vector; 2] = core::mem::transmute([a, b]);
                    core::mem::transmute($less)
                }
            }

            #[inline(always)]
            unsafe fn extremes(a: __m256i, b: __m256i) -> [__m256i; 2] {
                // SAFETY: as in `less`.
                unsafe {
                    let [$a, $b]: [$vector; 2] = core::mem::transmute([a, b]);
                    core::mem::transmute($extremes)
                }
            }
        }
    )*};
}

keys! {
    f32 = f32::INFINITY, |a, b: __m256| _mm256_cmp_ps::<_CMP_LT_OQ>(a, b), [_mm256_min_ps(a, b), _mm256_max_ps(a, b)];
    f64 = f64::INFINITY, |a, b: __m256d| _mm256_cmp_pd::<_CMP_LT_OQ>(a, b), [_mm256_min_pd(a, b), _mm256_max_pd(a, b)];
    i32 = i32::MAX, |a, b: __m256i| _mm256_cmpgt_epi32(b, a), [_mm256_min_epi32(a, b), _mm256_max_epi32(a, b)];
    i64 = i64::MAX, |a, b: __m256i| _mm256_cmpgt_epi64(b, a), {
        let change = _mm256_and_si256(_mm256_xor_si256(a, b), _mm256_cmpgt_epi64(a, b));
        [_mm256_xor_si256(a, change), _mm256_xor_si256(b, change)]
    };
}

#[repr(align(32))]
struct Orders([[u32; 8]; 256]);

/// For each set of a vector's eight words, the numbers of those in it, and then of the others.
static CHOSEN_FIRST: Orders = {
    let (mut orders, mut entry) = ([[0; 8]; 256], 0);
    while entry < 256 * 8 {
        let (set, word) = (entry / 8_usize, entry % 8);
        let chosen_before = (set & ((1 << word) - 1)).count_ones() as usize;
        let place = if set >> word & 1 == 1 {
            chosen_before
        } else {
            set.count_ones() as usize + word - chosen_before
        };
        orders[set][place] = word as u32;
        entry += 1;
    }
    Orders(orders)
};

/// One exists only on a machine that has AVX2, which is what its safe methods rely on.
#[derive(Clone, Copy)]
pub(super) struct Keys<K>(__m256i, PhantomData<K>);

impl<K: Key> Keys<K> {
    pub(super) const LANES: usize = 32 / size_of::<K>();

    /// The number of 32-bit words in a lane.
    const WORDS: usize = size_of::<K>() / 4;

    /// # Safety
    /// The machine has AVX2, and `source` is readable for `LANES` keys.
    #[inline(always)]
    pub(super) unsafe fn load(source: *const K) -> Self {
        // SAFETY: the caller's promise.
        Self(unsafe { source.cast::<__m256i>().read_unaligned() }, PhantomData)
    }

    /// # Safety
    /// `target` is writable for `LANES` keys.
    #[inline(always)]
    pub(super) unsafe fn store(self, target: *mut K) {
        // SAFETY: the caller's promise.
        unsafe { target.cast::<__m256i>().write_unaligned(self.0) }
    }

    /// # Safety
    /// The machine has AVX2.
    #[inline(always)]
    pub(super) unsafe fn splat(key: K) -> Self {
        // SAFETY: the caller's promise, and no vector has more than eight keys.
        unsafe { Self::load([key; 8].as_ptr()) }
    }

    /// The first lanes from `keys`, and the others from `self`.
    #[inline(always)]
    pub(super) fn overwritten(self, keys: &[K]) -> Self {
        // SAFETY: `self` proves the instructions. The masked load touches only the words of `keys`.
        unsafe {
            let words = _mm256_set1_epi32((keys.len().min(8) * Self::WORDS) as i32);
            let mask = _mm256_cmpgt_epi32(words, Self::word_numbers());
            Self(
                _mm256_blendv_epi8(self.0, _mm256_maskload_epi32(keys.as_ptr().cast(), mask), mask),
                PhantomData,
            )
        }
    }

    /// The lesser and the greater of each pair of lanes. Equal ones, such as two zeros, both survive.
    #[inline(always)]
    pub(super) fn ordered(self, other: Self) -> [Self; 2] {
        // SAFETY: `self` proves the instructions.
        unsafe {
            [
                Self(K::extremes(self.0, other.0)[0], PhantomData),
                Self(K::extremes(other.0, self.0)[1], PhantomData),
            ]
        }
    }

    /// Compares lane `i` with lane `i ^ flip` of `other`, and keeps the lesser if its own number is the lower.
    #[inline(always)]
    pub(super) fn exchanged(self, other: Self, flip: usize) -> Self {
        let flip = (flip * Self::WORDS) as i32;
        // SAFETY: `self` proves the instructions.
        unsafe {
            let numbers = Self::word_numbers();
            let partners = _mm256_xor_si256(numbers, _mm256_set1_epi32(flip));
            let [lesser, greater] = K::extremes(self.0, _mm256_permutevar8x32_epi32(other.0, partners));
            let is_upper = _mm256_castsi256_ps(_mm256_cmpgt_epi32(numbers, partners));
            let blend = _mm256_blendv_ps(_mm256_castsi256_ps(lesser), _mm256_castsi256_ps(greater), is_upper);
            Self(_mm256_castps_si256(blend), PhantomData)
        }
    }

    /// The greater of each pair of lanes if `MAX`, or else the lesser.
    #[inline(always)]
    pub(super) fn further<const MAX: bool>(self, other: Self) -> Self {
        // SAFETY: `self` proves the instructions.
        Self(unsafe { K::extremes(self.0, other.0)[usize::from(MAX)] }, PhantomData)
    }

    /// In lane `i`, lane `i ^ flip`.
    #[inline(always)]
    pub(super) fn flipped(self, flip: usize) -> Self {
        // SAFETY: `self` proves the instructions.
        unsafe {
            let partners =
                _mm256_xor_si256(Self::word_numbers(), _mm256_set1_epi32((flip * Self::WORDS) as i32));
            Self(_mm256_permutevar8x32_epi32(self.0, partners), PhantomData)
        }
    }

    /// A bit for each of the eight words, set where the key is below that of `other`.
    #[inline(always)]
    pub(super) fn below(self, other: Self) -> u8 {
        // SAFETY: `self` proves the instructions.
        unsafe { _mm256_movemask_ps(_mm256_castsi256_ps(K::less(self.0, other.0))) as u8 }
    }

    /// Moves the keys that are below `pivot`, or with `OR_EQUAL` not above it, to the front, and counts them.
    #[inline(always)]
    pub(super) fn parted<const OR_EQUAL: bool>(self, pivot: Self) -> (Self, usize) {
        // SAFETY: `self` proves the instructions, and an entry of the table is one vector.
        unsafe {
            let holds = if OR_EQUAL { K::less(pivot.0, self.0) } else { K::less(self.0, pivot.0) };
            let words =
                _mm256_movemask_ps(_mm256_castsi256_ps(holds)) as u8 ^ if OR_EQUAL { u8::MAX } else { 0 };
            let order = _mm256_loadu_si256(CHOSEN_FIRST.0[usize::from(words)].as_ptr().cast());
            (
                Self(_mm256_permutevar8x32_epi32(self.0, order), PhantomData),
                words.count_ones() as usize / Self::WORDS,
            )
        }
    }

    /// # Safety
    /// The machine has AVX2.
    #[inline(always)]
    unsafe fn word_numbers() -> __m256i {
        // SAFETY: the caller's promise.
        unsafe { _mm256_setr_epi32(0, 1, 2, 3, 4, 5, 6, 7) }
    }
}
