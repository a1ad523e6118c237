//! Arrays that are constants.
#![forbid(unsafe_code)]

use super::Array;
use crate::shape::{Extent, Rank, Repeated, Shape, Single};
use crate::storage::{Owned, Storable};
use num_traits::{ConstOne, ConstZero};

/// It is on the array and has no bounds, because only then does rustc show the message of an impl's bound.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be a constant: it lives on the heap",
    label = "`ZEROS`, `ONES` and `EYE` need every length fixed, with no `box`",
    note = "call `zeros`, `ones` or `eye`, with `shape![const N]` for a length that is a constant"
)]
pub trait Constant<Home> {}

#[diagnostic::do_not_recommend]
impl<A> Constant<Single> for A {}

#[diagnostic::do_not_recommend]
impl<A, const N: usize, Inner> Constant<Repeated<N, Inner>> for A {}

/// # Constants
///
/// They are for inline shapes. Code that is generic over `T` bounds it by num-traits' `ConstZero` and `ConstOne`.
impl<T: Copy + ConstZero, S: Shape> Array<T, S>
where
    Self: Constant<S::Home>,
{
    /// An array of zeros.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// static SILENCE: Array<i16, Shape![2, 64]> = Array::ZEROS;
    /// assert_eq!(SILENCE, Array2::<i16>::zeros((2, 64)));
    /// ```
    pub const ZEROS: Self = {
        let () = Storable::<T, S>::CHECK;
        Self::new(Owned::constant(T::ZERO, None))
    };
}

impl<T: Copy + ConstOne, S: Shape> Array<T, S>
where
    Self: Constant<S::Home>,
{
    /// An array of ones.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Array::<u8, Shape![3]>::ONES, array![1, 1, 1]);
    /// ```
    pub const ONES: Self = {
        let () = Storable::<T, S>::CHECK;
        Self::new(Owned::constant(T::ONE, None))
    };
}

impl<T: Copy + ConstZero + ConstOne, M: Extent, N: Extent> Array<T, Rank<2, M, N>>
where
    Self: Constant<<Rank<2, M, N> as Shape>::Home>,
{
    /// A matrix with ones on its diagonal and zeros elsewhere. It need not be square.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// const OBSERVE: Array<f32, Shape![2, 3]> = Array::EYE;
    /// assert_eq!(OBSERVE, array![[1.0, 0.0, 0.0], [0.0, 1.0, 0.0]]);
    /// ```
    pub const EYE: Self = {
        let () = Storable::<T, Rank<2, M, N>>::CHECK;
        Self::new(Owned::constant(T::ZERO, Some(T::ONE)))
    };
}
