//! Entropy, and its kin between two distributions.

use super::deviation::paired_statistic;
use super::input::{Input, nonempty};
use super::{EmptyInput, MultiInputError};
use crate::kernels::moments::logarithm::ln;
use crate::kernels::moments::means::{InOnePass, OnePass};
use crate::kernels::strided::Operands;
use crate::kernels::sum::integers::Undefined;
use crate::kernels::sum::terms::{Frame, Terms};
use crate::kernels::sum::total::pairwise;
use crate::shape::rules::{AxisOf, Compare};
use crate::storage::Storable;
use crate::{Array, ArrayBase, ArrayLike, Data, Shape};
use num_traits::Float;

/// Measures of information, in nats, for an array of probabilities p. This trait is sealed.
///
/// The probabilities are used as they are, and not normalised. A term whose p is 0 counts as 0, unless its
/// q is NaN. Otherwise the logarithm of a negative number makes the result NaN, as does a negative p in a divergence.
///
/// An `_axis` form gives an array without that axis. With `Ax::<K>` or a name, the other lengths stay in its
/// type.
///
/// ```
/// use rankwise::prelude::*;
///
/// let p = array![0.5, 0.5, 0.0];
/// assert_eq!(p.entropy()?, core::f64::consts::LN_2);
/// assert_eq!(p.kl_divergence(&[0.25, 0.25, 0.5])?, core::f64::consts::LN_2);
/// # Ok::<(), rankwise::stats::MultiInputError>(())
/// ```
///
/// # Errors
/// `ShapeMismatch` if the shapes differ. `EmptyInput` if the array, or the axis of an `_axis` form, is empty.
///
/// # Panics
/// The `_axis` forms panic if the axis is out of range.
pub trait EntropyExt<T, S: Shape>: Input<T, S> {
    /// Shannon's entropy, −Σ p ln p.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![0.5, 0.5, 0.0].entropy()?, std::f64::consts::LN_2);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the array is empty.
    #[inline]
    fn entropy(&self) -> Result<T, EmptyInput>
    where
        T: Float,
    {
        self.input().statistic(InOnePass(Surprise))
    }

    /// [`entropy`](Self::entropy) of each lane along `axis`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let p = array![[0.5, 0.5, 0.0], [0.0, 1.0, 0.0]];
    /// assert_eq!(p.entropy_axis(Ax::<1>)?, array![std::f64::consts::LN_2, 0.0]);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If `axis` has length 0.
    ///
    /// # Panics
    /// If `axis` is out of range.
    #[inline]
    #[track_caller]
    fn entropy_axis<A: AxisOf<S, Removed = Out>, Out: Shape>(
        &self,
        axis: A,
    ) -> Result<Array<T, Out>, EmptyInput>
    where
        T: Float,
    {
        let () = Storable::<T, Out>::CHECK;
        self.input().statistic_axis("entropy_axis", axis, InOnePass(Surprise))
    }

    paired_statistic! {
        /// The cross entropy, −Σ p ln q, where q is `other`. It is infinite if a q is 0 where p is not.
        fn cross_entropy, cross_entropy_axis() -> T where [Float] = cross_entropy;
        Storable::<T, Out>::CHECK;
    }

    paired_statistic! {
        /// The Kullback–Leibler divergence from q = `other`, Σ p ln(p / q): infinite if a q is 0 where p is not.
        #[doc(alias = "rel_entr")]
        fn kl_divergence, kl_divergence_axis() -> T where [Float] = divergence; Storable::<T, Out>::CHECK;
    }
}

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> EntropyExt<T, S> for ArrayBase<T, D> {}

/// p times a `logarithm` that was taken from `q`.
#[inline]
fn weighted<T: Float>(p: T, q: T, logarithm: T) -> T {
    if p.is_zero() & !q.is_nan() { T::zero() } else { p * logarithm }
}

/// −p ln q, where p is the first operand and q is the last.
#[derive(Clone, Copy)]
struct Surprise;

impl<T: Float, const I: usize> Terms<T, I, 1> for Surprise {
    #[inline]
    fn of(self, _: Frame<T>, values: [T; I]) -> [T; 1] {
        [weighted(values[0], values[I - 1], -ln(values[I - 1]))]
    }
}

impl<T: Float, const I: usize> OnePass<T, I, 1> for Surprise {
    #[inline]
    fn finish(self, _: Operands<'_, T, I>, [sum]: [T; 1]) -> T {
        sum
    }
}

fn cross_entropy<T: Float>(pairs: Operands<'_, T, 2>) -> Result<T, Undefined> {
    Ok(Surprise.of_all(pairs))
}

#[derive(Clone, Copy)]
struct Divergence;

impl<T: Float> Terms<T, 2, 1> for Divergence {
    #[inline]
    fn of(self, _: Frame<T>, [p, q]: [T; 2]) -> [T; 1] {
        // Two negative numbers must not make a positive ratio.
        [weighted(p, q, ln(if p < T::zero() { p } else { p / q }))]
    }
}

fn divergence<T: Float>(pairs: Operands<'_, T, 2>) -> Result<T, Undefined> {
    let [sum] = pairs.sums(Divergence, Frame::origin());
    // A ratio may have overflowed or underflowed, which a difference of logarithms cannot.
    Ok(if sum.is_finite() { sum } else { pairwise(pairs, &|[&p, &q]| weighted(p, q, ln(p) - ln(q))) })
}
