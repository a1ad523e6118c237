//! The distinct values of an array.

use crate::array::{Array1, ArrayBase};
use crate::kernels::order::sort::sort;
use crate::shape::Shape;
use crate::storage::Data;
use alloc::vec::Vec;

/// # Distinct values
///
/// Both take the elements of an array of any shape, sort a copy of them, and give vectors. NaN, which is any
/// value that is not comparable with itself, goes last. 0 and −0 are one value, which may be either.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The distinct values in rising order, with at most one NaN.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[3, 1], [3, 2]].unique(), array![1, 2, 3]);
    /// assert_eq!(array![f64::NAN, 1.0, f64::NAN].unique().len(), 2);
    /// ```
    #[must_use]
    #[doc(alias = "unique_values", alias = "distinct", alias = "dedup")]
    pub fn unique(&self) -> Array1<T>
    where
        T: Clone + PartialOrd,
    {
        let mut values = self.to_vec();
        let numbers = sort(&mut values);
        values.truncate(numbers.saturating_add(1));
        distinct(values)
    }

    /// The distinct values in rising order, and how often each occurs. As in NumPy's `unique_counts`, and
    /// unlike in [`unique`](Self::unique), each NaN is a value of its own.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let (labels, counts) = array!["b", "a", "b"].unique_counts();
    /// assert_eq!(labels, array!["a", "b"]);
    /// assert_eq!(counts, array![1, 2]);
    /// ```
    #[must_use]
    #[doc(alias = "value_counts")]
    pub fn unique_counts(&self) -> (Array1<T>, Array1<usize>)
    where
        T: Clone + PartialOrd,
    {
        let mut values = self.to_vec();
        sort(&mut values);
        let counts = values.chunk_by(T::eq).map(<[T]>::len).collect();
        (distinct(values), counts)
    }
}

fn distinct<T: PartialEq>(mut sorted: Vec<T>) -> Array1<T> {
    sorted.dedup();
    sorted.shrink_to_fit();
    Array1::from_vec(sorted)
}
