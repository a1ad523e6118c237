//! Sums and moments of a line that has one way, for targets without vectors.
//!
//! The functions that are not inlined take a line as separate numbers. Those that a fixed shape makes
//! constant then reach into them, and the code for other lines is left out of the binary.

use super::central::{
    Centred, Extremes, Moments, first_shift, order_of, settle_from, weighs_estimate, weighted_shift,
};
use crate::kernels::number::float;
use crate::kernels::strided::line::per_operand;
use crate::kernels::strided::{Line, VECTORS};
use crate::kernels::sum::compensated::{Compensated, add_each};
use crate::kernels::sum::float::frame_for_adding;
use crate::kernels::sum::order::{BLOCK, SHORT};
use crate::kernels::sum::terms::{Common, Frame, PlainValues, Terms};
use crate::shape::each_axis;
use num_traits::Float;

impl<'a, T: Float, const I: usize> Line<'a, T, I> {
    /// Whether this module is to sum it. Then it also takes the line of the first operand.
    #[inline(always)]
    pub(crate) fn is_compact(self) -> bool {
        !VECTORS && self.ways == 1 && (self.len() <= SHORT || self.strides()[0].unsigned_abs() != 1)
    }

    /// [`sums`](Self::sums) in one way.
    #[inline(always)]
    pub(crate) fn compact_sums<const K: usize>(self, terms: impl Terms<T, I, K>, frame: Frame<T>) -> [T; K] {
        let (first, last) = self.ends();
        let own = [frame.shift, frame.scale];
        // SAFETY: these are the parts of a line.
        let found = unsafe {
            match terms.as_common() {
                Some(Common::Values) => {
                    common_sums(first, &[T::zero(), frame.scale], first, None, self.len())
                }
                Some(Common::Squares) => common_sums(first, &own, first, Some(&own), self.len()),
                Some(Common::Products(other)) => {
                    let [_, products] =
                        common_sums(first, &own, last, Some(&[other.shift, other.scale]), self.len());
                    [products, T::zero()]
                }
                None => return sums(first, last, self.len(), terms, &frame),
            }
        };
        *found.first_chunk().expect("common terms have one or two sums")
    }

    /// [`moments`](super::central::moments) in one way.
    #[inline(always)]
    pub(super) fn compact_moments<const K: usize>(self, terms: impl Centred<T, I, K>) -> Moments<T, K> {
        let (first, last) = self.ends();
        // SAFETY: these are the parts of a line.
        let (shift, scales, sums) = unsafe { moments(first, last, self.len(), terms) };
        // What follows from the length is worked out here, where it may be a constant.
        let frame =
            Frame { shift, scale: scales[0], weight_scale: if I > 1 { scales[I - 1] } else { T::one() } };
        Moments::new(frame, sums, order_of(terms), self.len())
    }

    /// The first and the last operand.
    #[inline(always)]
    fn ends(self) -> (StartAndStride<T>, StartAndStride<T>) {
        ((self.starts()[0], self.strides()[0]), (self.starts()[I - 1], self.strides()[I - 1]))
    }

    #[inline(always)]
    fn compact_span(self) -> Extremes<T> {
        let (first, last) = self.ends();
        // SAFETY: these are the parts of a line.
        unsafe { span::<T, I>(first, last, self.len()) }
    }

    /// Reads by value. A reference would count as a use of the array's address, and keep the compiler from
    /// building the array in place.
    #[inline(always)]
    fn visit(self, mut step: impl FnMut(usize, [T; I])) {
        for index in 0..self.len() {
            let offset = |k: usize| (index as isize).wrapping_mul(self.strides()[k]);
            // SAFETY: `index < len`.
            step(index, per_operand(|k| unsafe { *self.starts()[k].offset(offset(k)) }));
        }
    }

    /// # Safety
    /// For each `index < len`, `start + index * stride` of both `first` and `last` is readable for `'a`.
    #[inline(always)]
    unsafe fn from_operands(first: StartAndStride<T>, last: StartAndStride<T>, len: usize) -> Self {
        let operand = |k| if k == 0 { first } else { last };
        let (starts, strides) = (per_operand(|k| operand(k).0), per_operand(|k| operand(k).1));
        // SAFETY: the caller's promise.
        unsafe { Self::from_parts(starts, strides, len, 1) }
    }
}

impl<T: Float> Line<'_, T> {
    /// [`float_quotient`](crate::kernels::sum::float::float_quotient) in one way.
    #[inline(always)]
    pub(crate) fn compact_quotient(self, divisor: T) -> T {
        let (mut frame, mut rescaled) = (Frame::origin(), false);
        loop {
            let [sum] = self.compact_sums(PlainValues, frame);
            if rescaled || sum.is_finite() {
                return sum / divisor / frame.scale;
            }
            (frame, rescaled) = (frame_for_adding(self.len()), true);
        }
    }

    /// [`float_mean`](crate::kernels::sum::float::float_mean) in one way.
    #[inline(always)]
    pub(crate) fn compact_mean(self) -> T {
        let mean = self.compact_quotient(float(self.len()));
        self.compact_span().clamp(mean)
    }
}

/// A start and a stride.
type StartAndStride<T> = (*const T, isize);

/// # Safety
/// For each `index < len`, `start + index * stride` of both `first` and `last` is readable.
#[inline(never)]
unsafe fn sums<T: Float, const I: usize, const K: usize>(
    first: StartAndStride<T>,
    last: StartAndStride<T>,
    len: usize,
    terms: impl Terms<T, I, K>,
    frame: &Frame<T>,
) -> [T; K] {
    // SAFETY: the caller's promise.
    let line = unsafe { Line::<T, I>::from_operands(first, last, len) };
    add_up(
        line,
        #[inline(always)]
        |block, values| add_each(block, terms.of(*frame, values)),
    )
}

/// The sum of the first operand's deviations and, given an `other`, of their products with those of the last.
/// A frame is a shift and a scale.
///
/// # Safety
/// For each `index < len`, `start + index * stride` of both `first` and `last` is readable.
#[inline(never)]
unsafe fn common_sums<T: Float>(
    first: StartAndStride<T>,
    own: &[T; 2],
    last: StartAndStride<T>,
    other: Option<&[T; 2]>,
    len: usize,
) -> [T; 2] {
    // SAFETY: the caller's promise.
    let line = unsafe { Line::<T, 2>::from_operands(first, last, len) };
    add_up(
        line,
        #[inline(always)]
        |[sum, products], [x, y]| {
            let deviation = x * own[1] - own[0];
            [
                sum + deviation,
                other.map_or(products, |other| products + deviation * (y * other[1] - other[0])),
            ]
        },
    )
}

/// # Safety
/// For each `index < len`, `start + index * stride` of both `first` and `last` is readable.
#[inline(never)]
unsafe fn span<T: Float, const I: usize>(
    first: StartAndStride<T>,
    last: StartAndStride<T>,
    len: usize,
) -> Extremes<T> {
    // SAFETY: the caller's promise.
    let line = unsafe { Line::<T, I>::from_operands(first, last, len) };
    let mut span = Extremes::new();
    line.visit(|_, values| span = span.with(values));
    span
}

/// `add` adds the terms of one place to the plain sums of its block.
#[inline(always)]
fn add_up<T: Float, const I: usize, const K: usize>(
    line: Line<'_, T, I>,
    add: impl Fn([T; K], [T; I]) -> [T; K],
) -> [T; K] {
    let (mut totals, mut block) = ([Compensated::new(T::zero()); K], [T::zero(); K]);
    line.visit(
        #[inline(always)]
        |index, values| {
            block = add(block, values);
            if (index + 1) % BLOCK == 0 || index + 1 == line.len() {
                // Written out, the sums stay in an FPU's registers. Without one, the loop is smaller.
                if cfg!(target_abi = "eabihf") {
                    each_axis!(for k in 0..K {
                        totals[k].add(block[k]);
                    });
                } else {
                    totals.iter_mut().zip(&block).for_each(|(total, &sum)| total.add(sum));
                }
                block = [T::zero(); K];
            }
        },
    );
    each_axis!(for k in 0..K {
        block[k] = totals[k].sum;
    });
    block
}

/// The shift and the scale of each operand that were settled on, and the sums in that frame.
///
/// # Safety
/// For each `index < len`, `start + index * stride` of both `first` and `last` is readable.
#[inline(never)]
unsafe fn moments<T: Float, const I: usize, const K: usize>(
    first: StartAndStride<T>,
    last: StartAndStride<T>,
    len: usize,
    terms: impl Centred<T, I, K>,
) -> (T, [T; I], [T; K]) {
    // SAFETY: the caller's promise.
    let line = unsafe { Line::<T, I>::from_operands(first, last, len) };
    let estimate = if weighs_estimate::<I>(len) {
        weighted_shift(line.compact_sums(terms, Frame::origin()))
    } else {
        let [sum] = line.first_operand().compact_sums(PlainValues, Frame::origin());
        // If this sum is not finite, nor are plain squares about any shift, and the next pass changes units.
        if terms.as_common().is_some() { sum / float(len) } else { first_shift(sum, len) }
    };
    let Moments { frame, sums, .. } = settle_from(
        (estimate, len),
        terms,
        #[inline(always)]
        |frame| line.compact_sums(terms, frame),
        #[inline(always)]
        || line.compact_span().frame::<I>(),
    );
    (frame.shift, per_operand(|k| if k == 0 { frame.scale } else { frame.weight_scale }), sums)
}
