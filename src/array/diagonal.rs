//! Diagonals, and the matrices that are built from one.
#![forbid(unsafe_code)]

use super::{ArrayBase, ArrayLike, ArrayView, ArrayViewMut};
use crate::shape::rules::{DiagonalOf, SizeOf, SquareDiagonal};
use crate::shape::{Extent, IntoShape, OrPanic, Order, Rank, Shape, ShapeError, checked_shape};
use crate::storage::{Data, DataMut, DataOwned, Storable, StorableAs, rearrange};
use num_traits::{One, Zero};

/// # Diagonal matrices
///
/// A side of `shape![3]` gives an inline `Shape![3, 3]`, and a side of `3` gives `Shape![_, _]`.
impl<T, S: Shape, D: DataOwned<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A matrix with ones on its diagonal and zeros elsewhere. `size` is one side, or a shape of rank 2.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(Array2::<i32>::eye(2), array![[1, 0], [0, 1]]);
    /// assert_eq!(Array2::<i32>::eye((2, 3)), array![[1, 0, 0], [0, 1, 0]]);
    ///
    /// // Inline, so it needs no allocator.
    /// fn identity<const N: usize>() -> Array<f32, Shape![N, N]> {
    ///     Array::eye(shape![const N])
    /// }
    /// assert_eq!(identity::<1>(), array![[1.0]]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    #[doc(alias = "identity")]
    pub fn eye<Size: Shape + SizeOf<S>>(size: impl IntoShape<Size>) -> Self
    where
        T: Clone + Zero + One,
    {
        let () = Storable::<T, S>::CHECK;
        Self::with_diagonal("eye", size, core::iter::repeat(T::one()))
    }

    /// A matrix with `element` on its diagonal and zeros elsewhere. `size` is as for [`eye`](Self::eye).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let noise: Array<i32, Shape![2, 2]> = Array::from_diag_elem(shape![2], 5);
    /// assert_eq!(noise, array![[5, 0], [0, 5]]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn from_diag_elem<Size: Shape + SizeOf<S>>(size: impl IntoShape<Size>, element: T) -> Self
    where
        T: Clone + Zero,
    {
        let () = Storable::<T, S>::CHECK;
        Self::with_diagonal("from_diag_elem", size, core::iter::repeat(element))
    }

    /// A square matrix with the vector `diagonal` on its diagonal and zeros elsewhere.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let scale: Array<i32, Shape![2, 2]> = Array::from_diag(&[2, 3]);
    /// assert_eq!(scale, array![[2, 0], [0, 3]]);
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn from_diag<Side: Shape + DiagonalOf<S>>(diagonal: impl ArrayLike<T, Shape = Side>) -> Self
    where
        T: Clone + Zero,
    {
        let () = Storable::<T, S>::CHECK;
        let diagonal = ArrayView::of(&diagonal);
        Self::with_diagonal("from_diag", diagonal.raw_dim(), diagonal.iter().cloned())
    }

    #[inline]
    #[track_caller]
    fn with_diagonal<Size: Shape>(
        operation: &'static str,
        size: impl IntoShape<Size>,
        elements: impl Iterator<Item = T>,
    ) -> Self
    where
        T: Clone + Zero,
    {
        let (size, order) = Order::with_shape(operation, size).or_panic();
        let shape: S = checked_shape(operation, &[size[0], size[size.ndim() - 1]]).or_panic();
        let mut matrix = super::Array::<T, S>::zeros((shape, order));
        matrix.diag_mut().into_iter().zip(elements).for_each(|(slot, element)| *slot = element);
        Self::owning(matrix.data)
    }
}

/// # Diagonals
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// A view of the elements whose index is the same on every axis. It is as long as the shortest axis. Its
    /// shape is `Shape![_]`; [`square_diag`](Self::square_diag) keeps a fixed length.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1, 2, 3], [4, 5, 6]].diag(), array![1, 5]);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "diagonal")]
    pub fn diag(&self) -> ArrayView<'_, T, Rank<1>> {
        self.view().into_diag()
    }

    /// A mutable view of the [diagonal](Self::diag).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2, 3], [4, 5, 6]];
    /// a.diag_mut().fill(0);
    /// assert_eq!(a, array![[0, 2, 3], [4, 0, 6]]);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "fill_diagonal")]
    pub fn diag_mut(&mut self) -> ArrayViewMut<'_, T, Rank<1>>
    where
        D: DataMut,
    {
        self.view_mut().into_diag()
    }

    /// The [diagonal](Self::diag), in the same kind of array. A heap array keeps its buffer.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let diagonal: Array1<i32> = arr2(&[[1, 2, 3], [4, 5, 6]]).into_diag();
    /// assert_eq!(diagonal, array![1, 5]);
    /// ```
    #[inline]
    #[must_use]
    pub fn into_diag(self) -> ArrayBase<T, D::With<Rank<1>>> {
        let () = StorableAs::<D, Rank<1>>::CHECK;
        ArrayBase::new(rearrange("diag", self.data, |region| Ok(region.diagonal())))
    }

    /// A view of the diagonal of a square matrix, with the matrix's length in its type.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let covariance = array![[4.0, 1.0], [1.0, 9.0]];
    /// let deviations: Array<f64, Shape![2]> = covariance.square_diag().mapv(f64::sqrt);
    /// assert_eq!(deviations, array![2.0, 3.0]);
    /// ```
    ///
    /// # Panics
    /// If a run-time length makes the matrix other than square.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn square_diag<N: Extent>(&self) -> ArrayView<'_, T, Rank<1, N>>
    where
        S: SquareDiagonal<Len = N>,
    {
        check_square("square_diag", self.shape()).or_panic();
        self.diag().retyped("square_diag")
    }

    /// [`square_diag`](Self::square_diag), mutably.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let mut a = array![[1, 2], [3, 4]];
    /// a.square_diag_mut().assign(&[7, 8]);
    /// assert_eq!(a, array![[7, 2], [3, 8]]);
    /// ```
    ///
    /// # Panics
    /// If a run-time length makes the matrix other than square.
    #[inline]
    #[must_use]
    #[track_caller]
    pub fn square_diag_mut<N: Extent>(&mut self) -> ArrayViewMut<'_, T, Rank<1, N>>
    where
        S: SquareDiagonal<Len = N>,
        D: DataMut,
    {
        check_square("square_diag_mut", self.shape()).or_panic();
        self.diag_mut().retyped("square_diag_mut")
    }
}

#[inline]
fn check_square(operation: &'static str, lens: &[usize]) -> Result<(), ShapeError> {
    if lens[0] == lens[1] {
        Ok(())
    } else {
        Err(ShapeError::shapes(operation, "shape {} is not square", lens, &[]))
    }
}
