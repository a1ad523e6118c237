//! Matrix products on several threads.
#![forbid(unsafe_code)]

use crate::array::{Array, ArrayBase, ArrayLike};
use crate::kernels::matmul::views::Multiplication;
use crate::ops::linalg::DotShape;
use crate::shape::rules::{Dot, MatMul};
use crate::shape::{OrPanic, Shape, ShapeError};
use crate::storage::{Data, Storable};
use core::ops::Mul;
use num_traits::Zero;

/// # Products on several threads
///
/// A result has the same bits for any number of threads. Those of floats can differ from the serial method's by
/// [rounding](crate::parallel#rounding). A small product runs on the calling thread.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// [`dot`](Self::dot) on several threads.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = Array2::from_elem((200, 300), 2.0);
    /// assert_eq!(a.par_dot(a.t()), Array2::from_elem((200, 200), 1200.0));
    /// assert_eq!(a.row(0).par_dot(a.row(1)), 1200.0);
    /// ```
    ///
    /// # Panics
    /// If the inner lengths differ, or a dynamic rank is not 1 or 2.
    #[track_caller]
    #[must_use]
    pub fn par_dot<S2: Shape, Out: DotShape>(&self, other: impl ArrayLike<T, Shape = S2>) -> Out::Value<T>
    where
        T: Clone + Zero + Mul<Output = T> + Send + Sync,
        S: Dot<S2, Output = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        let product = Multiplication::dot(self.view().data, other.borrow_elements()).or_panic();
        Out::value(ArrayBase::new(product.par_evaluate()))
    }

    /// [`par_dot`](Self::par_dot) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// assert_eq!(a.try_par_dot(a.t())?, array![[14, 32], [32, 77]]);
    /// assert!(a.try_par_dot(&a).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the inner lengths differ, or a dynamic rank is not 1 or 2.
    #[track_caller]
    pub fn try_par_dot<S2: Shape, Out: DotShape>(
        &self,
        other: impl ArrayLike<T, Shape = S2>,
    ) -> Result<Out::Value<T>, ShapeError>
    where
        T: Clone + Zero + Mul<Output = T> + Send + Sync,
        S: Dot<S2, Output = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        let product = Multiplication::dot(self.view().data, other.borrow_elements())?;
        Ok(Out::value(ArrayBase::new(product.par_evaluate())))
    }

    /// [`matmul`](Self::matmul) on several threads. They share out the matrices, and parts of them if there are few.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let stack = Array3::from_elem((1000, 8, 4), 2.0);
    /// let weights = Array2::from_elem((4, 3), 0.5);
    /// assert_eq!(stack.par_matmul(&weights), Array3::from_elem((1000, 8, 3), 4.0));
    /// ```
    ///
    /// # Panics
    /// If the inner lengths differ, the other axes do not broadcast, or a dynamic rank is 0.
    #[track_caller]
    #[must_use]
    pub fn par_matmul<S2: Shape, Out: Shape>(&self, other: impl ArrayLike<T, Shape = S2>) -> Array<T, Out>
    where
        T: Clone + Zero + Mul<Output = T> + Send + Sync,
        S: MatMul<S2, Output = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        ArrayBase::new(
            Multiplication::matmul(self.view().data, other.borrow_elements()).or_panic().par_evaluate(),
        )
    }

    /// [`par_matmul`](Self::par_matmul) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// assert_eq!(a.try_par_matmul(a.t())?, array![[14, 32], [32, 77]]);
    /// assert!(a.try_par_matmul(&a).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the inner lengths differ, the other axes do not broadcast, or a dynamic rank is 0.
    #[track_caller]
    pub fn try_par_matmul<S2: Shape, Out: Shape>(
        &self,
        other: impl ArrayLike<T, Shape = S2>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone + Zero + Mul<Output = T> + Send + Sync,
        S: MatMul<S2, Output = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        Ok(ArrayBase::new(Multiplication::matmul(self.view().data, other.borrow_elements())?.par_evaluate()))
    }
}
