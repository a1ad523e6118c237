//! The products that are methods.

use crate::array::{Array, ArrayBase, ArrayLike};
use crate::kernels::matmul::outer;
use crate::kernels::matmul::views::Multiplication;
use crate::shape::rules::{Cross, Dot, KronAs, MatMul, Outer, Trace};
use crate::shape::{DynRank, Extent, OrPanic, Rank, Shape, ShapeError};
use crate::storage::{Data, Storable};
use core::ops::{Mul, Sub};
use num_traits::Zero;

/// A shape that [`dot`](ArrayBase::dot) can give. This trait is sealed.
pub trait DotShape: Shape {
    /// `T` for rank 0, and otherwise `Array<T, Self>`.
    type Value<T>;

    #[doc(hidden)]
    fn value<T>(product: Array<T, Self>) -> Self::Value<T>;
}

impl DotShape for Rank<0> {
    type Value<T> = T;

    #[inline]
    fn value<T>(product: Array<T, Self>) -> T {
        product.into_scalar()
    }
}

macro_rules! array_valued {
    ($([$($extent:ident)*] $shape:ty;)*) => {$(
        impl<$($extent: Extent),*> DotShape for $shape {
            type Value<T> = Array<T, Self>;

            #[inline]
            fn value<T>(product: Array<T, Self>) -> Array<T, Self> {
                product
            }
        }
    )*};
}

array_valued! {
    [N] Rank<1, N>;
    [M N] Rank<2, M, N>;
    [] DynRank;
}

/// # Products
///
/// They work for any type that can be added and multiplied, and never conjugate. A result keeps the lengths
/// that the operands' types know, and fixed inner lengths that differ do not compile. See
/// [`linalg`](crate::linalg) for products that write into an existing array, and for cost and rounding.
impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The product of two vectors, two matrices, or one of each.
    ///
    /// | Left | Right | Result |
    /// |---|---|---|
    /// | `[k]` | `[k]` | a `T` |
    /// | `[m, k]` | `[k]` | `[m]` |
    /// | `[k]` | `[k, n]` | `[n]` |
    /// | `[m, k]` | `[k, n]` | `[m, n]` |
    ///
    /// If either side has dynamic rank the result has too, and is an array even for two vectors.
    /// The result is row-major, whatever the layouts of the operands.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = array![[1, 2, 3], [4, 5, 6]];
    /// assert_eq!(a.dot(&a.t()), array![[14, 32], [32, 77]]);
    /// assert_eq!(a.dot(&[1, 0, -1]), array![-2, -2]);
    /// assert_eq!(a.row(0).dot(&a.row(1)), 32);
    /// ```
    ///
    /// # Panics
    /// If the inner lengths differ, or a dynamic rank is not 1 or 2.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    #[doc(alias = "inner")]
    pub fn dot<S2: Shape, Out: DotShape>(&self, other: impl ArrayLike<T, Shape = S2>) -> Out::Value<T>
    where
        T: Clone + Zero + Mul<Output = T>,
        S: Dot<S2, Output = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        Out::value(ArrayBase::new(
            Multiplication::dot(self.view().data, other.borrow_elements()).or_panic().evaluate(),
        ))
    }

    /// [`dot`](Self::dot) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// assert_eq!(a.try_dot(a.t())?, array![[14, 32], [32, 77]]);
    /// assert!(a.try_dot(&a).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the inner lengths differ, or a dynamic rank is not 1 or 2.
    #[inline(always)]
    #[track_caller]
    pub fn try_dot<S2: Shape, Out: DotShape>(
        &self,
        other: impl ArrayLike<T, Shape = S2>,
    ) -> Result<Out::Value<T>, ShapeError>
    where
        T: Clone + Zero + Mul<Output = T>,
        S: Dot<S2, Output = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        Ok(Out::value(ArrayBase::new(
            Multiplication::dot(self.view().data, other.borrow_elements())?.evaluate(),
        )))
    }

    /// Multiplies the matrices on the last two axes, and broadcasts the axes before them.
    ///
    /// A vector is one row on the left or one column on the right, and the result lacks that axis. Two
    /// vectors give an array of rank 0. The result is row-major.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let turns = array![[[1, 0], [0, 1]], [[0, -1], [1, 0]]];
    /// assert_eq!(turns.matmul(&turns), array![[[1, 0], [0, 1]], [[-1, 0], [0, -1]]]);
    /// assert_eq!(turns.matmul(&[3, 4]), array![[3, 4], [-4, 3]]);
    /// ```
    ///
    /// # Panics
    /// If the inner lengths differ, the other axes do not broadcast, or a dynamic rank is 0.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    #[doc(alias = "bmm")]
    pub fn matmul<S2: Shape, Out: Shape>(&self, other: impl ArrayLike<T, Shape = S2>) -> Array<T, Out>
    where
        T: Clone + Zero + Mul<Output = T>,
        S: MatMul<S2, Output = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        ArrayBase::new(
            Multiplication::matmul(self.view().data, other.borrow_elements()).or_panic().evaluate(),
        )
    }

    /// [`matmul`](Self::matmul) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let a = arr2(&[[1, 2, 3], [4, 5, 6]]);
    /// assert_eq!(a.try_matmul(a.t())?, array![[14, 32], [32, 77]]);
    /// assert!(a.try_matmul(&a).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the inner lengths differ, the other axes do not broadcast, or a dynamic rank is 0.
    #[inline]
    #[track_caller]
    pub fn try_matmul<S2: Shape, Out: Shape>(
        &self,
        other: impl ArrayLike<T, Shape = S2>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone + Zero + Mul<Output = T>,
        S: MatMul<S2, Output = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        Ok(ArrayBase::new(Multiplication::matmul(self.view().data, other.borrow_elements())?.evaluate()))
    }

    /// The matrix of `self[i] * other[j]`, for two vectors. The shapes `[M]` and `[N]` give `[M, N]`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1, 2].outer(&[1, 10, 100]), array![[1, 10, 100], [2, 20, 200]]);
    /// ```
    ///
    /// # Panics
    /// If the size of the result overflows `isize`.
    #[inline(always)]
    #[track_caller]
    #[must_use]
    pub fn outer<S2: Shape, Out: Shape>(&self, other: impl ArrayLike<T, Shape = S2>) -> Array<T, Out>
    where
        T: Clone + Mul<Output = T>,
        S: Outer<S2, Output = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        let (left, right) = (self.view().data, other.borrow_elements());
        let mut lens = Out::default().to_raw();
        if let ([rows, columns], &[m], &[n]) = (lens.as_mut(), left.parts().1, right.parts().1) {
            (*rows, *columns) = (m, n);
        }
        ArrayBase::new(outer::kron(Out::from_raw(lens), left, right))
    }

    /// The cross products of the 3-vectors on the last axis. The axes before it are broadcast.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let up = array![0, 0, 1];
    /// assert_eq!(array![1, 0, 0].cross(&[0, 1, 0]), up);
    /// assert_eq!(up.cross(&[[1, 0, 0], [0, 1, 0]]), array![[0, 1, 0], [-1, 0, 0]]);
    /// ```
    ///
    /// # Panics
    /// If a last axis does not have length 3, or the other axes do not broadcast.
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn cross<S2: Shape, Out: Shape>(&self, other: impl ArrayLike<T, Shape = S2>) -> Array<T, Out>
    where
        T: Clone + Sub<Output = T> + Mul<Output = T>,
        S: Cross<S2, Output = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        self.try_cross(other).or_panic()
    }

    /// [`cross`](Self::cross) that returns its error.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(arr1(&[1, 0, 0]).try_cross(&[0, 1, 0])?, array![0, 0, 1]);
    /// assert!(arr1(&[1, 0]).try_cross(&[0, 1, 0]).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If a last axis does not have length 3, or the other axes do not broadcast.
    #[inline]
    #[track_caller]
    pub fn try_cross<S2: Shape, Out: Shape>(
        &self,
        other: impl ArrayLike<T, Shape = S2>,
    ) -> Result<Array<T, Out>, ShapeError>
    where
        T: Clone + Sub<Output = T> + Mul<Output = T>,
        S: Cross<S2, Output = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        outer::cross(self.view().data, other.borrow_elements()).map(ArrayBase::new)
    }

    /// The sum of the main diagonal of a matrix, which need not be square.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![[1, 2], [3, 4]].trace(), 5);
    /// ```
    #[inline(always)]
    #[must_use]
    pub fn trace(&self) -> T
    where
        T: Clone + Zero,
        S: Trace,
    {
        // A long diagonal would drift if it were added in order.
        if const { !matches!(S::COUNT, Some(..=256)) } && self.len() > 256 {
            return self.diag().sum();
        }
        outer::trace(self.view().data)
    }

    /// The Kronecker product of two matrices of fixed shape, as an array of the fixed shape `To`.
    ///
    /// Unlike [`linalg::kron`](crate::linalg::kron) it keeps the lengths in the type, and needs no heap.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let blocks = array![[1, 10]].kron_as::<Shape![2, 4]>(&[[1, 2], [3, 4]]);
    /// assert_eq!(blocks, array![[1, 2, 10, 20], [3, 4, 30, 40]]);
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn kron_as<To: Shape>(&self, other: impl ArrayLike<T, Shape: KronAs<S, To>>) -> Array<T, To>
    where
        T: Clone + Mul<Output = T>,
    {
        let () = Storable::<T, To>::CHECK;
        ArrayBase::new(outer::kron(To::default(), self.view().data, other.borrow_elements()))
    }
}
