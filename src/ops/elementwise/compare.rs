//! Element-wise comparisons.

use super::examples::example;
use super::operand::Operand;
use crate::array::{Array, ArrayBase};
use crate::shape::{OrPanic, Shape, ShapeError};
use crate::storage::{Data, Storable};

/// It takes one comparison at a time, because an error quotes the whole call.
macro_rules! comparison {
    ($sign:literal $method:ident $try:ident $bound:ident $test:ident) => {
        #[doc = concat!("Where `element ", $sign, " other`.")]
        #[doc = example!(of $method)]
        ///
        /// # Panics
        /// If the shapes do not broadcast.
        #[inline]
        #[track_caller]
        #[must_use]
        pub fn $method<Out: Shape>(&self, other: impl Operand<T, S, Output = Out>) -> Array<bool, Out>
        where
            T: $bound,
        {
            let () = Storable::<bool, Out>::CHECK;
            self.$try(other).or_panic()
        }

        #[doc = concat!("[`", stringify!($method), "`](Self::", stringify!($method), ") that returns its error.")]
        #[doc = example!(of $try)]
        ///
        /// # Errors
        /// If the shapes do not broadcast.
        #[inline]
        pub fn $try<Out: Shape>(
            &self,
            other: impl Operand<T, S, Output = Out>,
        ) -> Result<Array<bool, Out>, ShapeError>
        where
            T: $bound,
        {
            let () = Storable::<bool, Out>::CHECK;
            self.combine(stringify!($method), other.values(), T::$test)
        }
    };
}

/// # Comparing element by element
///
/// Each compares with one value, or with an array that is broadcast as for `+`, and gives a mask.
/// Masks combine with `&`, `|`, `^` and `!`. NaN is `not_equal` to everything, and nothing else.
///
/// ```
/// use rankwise::prelude::*;
///
/// let a = array![[1, 5], [7, 2]];
/// assert_eq!(a.greater(4), array![[false, true], [true, false]]);
/// assert_eq!(a.greater(1) & a.less(&array![9, 5]), array![[false, false], [true, true]]);
/// ```
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    comparison!("==" equal try_equal PartialEq eq);
    comparison!("!=" not_equal try_not_equal PartialEq ne);
    comparison!("<" less try_less PartialOrd lt);
    comparison!("<=" less_equal try_less_equal PartialOrd le);
    comparison!(">" greater try_greater PartialOrd gt);
    comparison!(">=" greater_equal try_greater_equal PartialOrd ge);
}
