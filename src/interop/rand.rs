//! Arrays of random numbers.
#![forbid(unsafe_code)]

use crate::array::ArrayBase;
use crate::shape::{IntoShape, Shape};
use crate::storage::{DataOwned, Storable};
use rand::Rng;
use rand::distr::Distribution;

/// # Random arrays
///
/// This needs the feature `rand`. The shape type is that of the `shape` argument.
impl<T, S: Shape, D: DataOwned<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// An array of samples from `distribution`, one for each element, counted in the shape's order.
    ///
    /// ```
    /// use rand::{SeedableRng, distr::Uniform, rngs::SmallRng};
    /// use rankwise::prelude::*;
    ///
    /// let mut rng = SmallRng::seed_from_u64(7);
    /// let dice = Array::random_using((100, 2), Uniform::new_inclusive(1, 6)?, &mut rng);
    /// assert!(dice.iter().all(|pips| (1..=6).contains(pips)));
    /// # Ok::<(), rand::distr::uniform::Error>(())
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "random", alias = "rand")]
    pub fn random_using(
        shape: impl IntoShape<S>,
        distribution: impl Distribution<T>,
        rng: &mut (impl Rng + ?Sized),
    ) -> Self {
        let () = Storable::<T, S>::CHECK;
        Self::from_shape_simple_fn(shape, || distribution.sample(rng))
    }
}
