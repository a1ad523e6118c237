//! `einsum!`. It expands to a chain of calls with one for each index, so that a mistake names the index.
#![allow(missing_docs, clippy::type_complexity)]

use crate::array::{Array, ArrayBase, ArrayLike};
use crate::kernels::matmul::contraction::{Contraction, Nest};
use crate::shape::pattern::einsum::EinsumPattern;
use crate::shape::rules::Later;
use crate::shape::rules::indices::{Agrees, Count, Extents, Index, Leading, SlotIn, TakesIndices};
use crate::shape::{Extent, OrPanic, Rank, Shape, ShapeError};
use crate::storage::{Storable, View};
use core::marker::PhantomData;
use core::ops::Mul;
use num_traits::Zero;

/// Multiplies arrays index by index, and sums over every index that the result lacks.
///
/// ```
/// use rankwise::prelude::*;
///
/// let (a, b, v) = (array![[1, 2], [3, 4]], array![[0, 1, 2], [1, 0, 1]], array![1, 10]);
/// let product: Array<i32, Shape![2, 3]> = einsum!(a[i, k], b[k, j] => [i, j]);
/// assert_eq!(product, a.dot(&b));
/// assert_eq!(einsum!(a[i, i] => [i]), array![1, 4]);
/// assert_eq!(einsum!(v[i], (a.t())[i, j], v[j] => []), 451);
/// ```
///
/// There are one to eight operands, which are borrowed. Each is a name or an expression in parentheses, with
/// one index for each axis. An index is any identifier, and has nothing to do with a variable of that name.
/// Each axis of the result has all that the operands know of its index: a fixed length, `box`, or a name.
/// With no index, the result is the element itself. Nothing is broadcast.
///
/// The operands are multiplied two at a time, in the order with the fewest multiplications, on the kernels of
/// [`dot`](crate::ArrayBase::dot) and with its [rounding](crate::linalg#rounding-of-products). No operand is copied. With
/// three or more, a later one may be multiplied before an earlier one, unless they form a chain.
///
/// With fixed lengths, intermediates of up to 128 KiB are on the stack and nothing allocates. Without the
/// `alloc` feature, a contraction whose intermediates would need the heap runs as one nest of plain loops.
///
/// # Panics
/// If the run-time lengths of an index differ, a dynamic rank is not the number of indices, or the size of the
/// result overflows. [`try_einsum!`](crate::try_einsum!) returns the error.
#[macro_export]
#[doc(alias = "tensordot", alias = "contract")]
macro_rules! einsum {
    ($($pattern:tt)*) => { $crate::__einsum!(finish $($pattern)*) };
}

/// [`einsum!`] that returns its error.
///
/// ```
/// use rankwise::prelude::*;
///
/// let (a, v) = (Array2::<f64>::ones((2, 3)), Array1::ones(4));
/// let error = try_einsum!(a[row, k], v[k] => [row]).unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "einsum: the index `k` has length 3 in operand 1, and 4 in operand 2"
/// );
/// ```
#[macro_export]
macro_rules! try_einsum {
    ($($pattern:tt)*) => { $crate::__einsum!(try_finish $($pattern)*) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __einsum {
    ($finish:ident $($operand:tt [$($index:ident),* $(,)?]),+ => [$($kept:ident),* $(,)?] $(,)?) => {{
        const __TEXT: &$crate::__private::EinsumText = &$crate::__private::EinsumText::new(
            &[$(&[$(::core::stringify!($index)),*]),+],
            &[$(::core::stringify!($kept)),*],
        );
        struct __Pattern;
        impl $crate::__private::EinsumPattern for __Pattern {
            const OPERANDS: &'static [&'static [$crate::__private::Occurrence]] = &[$(&[$(
                $crate::__private::Occurrence {
                    slot: __TEXT.slots.of(::core::stringify!($index)),
                    clash: ::core::concat!(
                        "the index `", ::core::stringify!($index), "` has length {} in operand {}, and {} in operand {}"
                    ),
                }
            ),*]),+];
        }
        $crate::__private::Einsum::new(__Pattern)
            $(
                .operand($crate::__private::Count::<{ 0 $(+ $crate::__one!($index))* }>, &$operand)
                $(.index($crate::__index!($index)))*
            )+
            .$finish($crate::__private::Sizes::<{ __TEXT.checked_rank() }, { __TEXT.operand_count() }, { __TEXT.slots.count() }>)
    }};
    ($($other:tt)*) => {
        ::core::compile_error!(
            "write `einsum!(a[i, k], b[k, j] => [i, j])`; an operand that is not a plain name goes in parentheses"
        )
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __one {
    ($anything:tt) => {
        1
    };
}

/// An index of the pattern `__TEXT`, which the calling macro declares.
#[doc(hidden)]
#[macro_export]
macro_rules! __index {
    ($index:ident) => {{
        #[allow(non_camel_case_types, dead_code)]
        struct $index {}
        $crate::__private::Index::<{ __TEXT.slots.of(::core::stringify!($index)) }, $index>(
            ::core::marker::PhantomData,
        )
    }};
}

/// The rank of the result, and the numbers of operands and of indices.
pub struct Sizes<const R: usize, const N: usize, const K: usize>;

/// What `einsum!` has so far. `Lens` is what is known of each slot, and `Axes` the extents of the last operand
/// that no index has taken yet.
pub struct Einsum<P, T, Views, Lens, Axes>(Views, PhantomData<(P, fn() -> T, Lens, Axes)>);

impl<P, T> Einsum<P, T, (), (), ()> {
    #[inline]
    pub fn new(_: P) -> Self {
        Self((), PhantomData)
    }
}

impl<P, T, Views, Lens, Axes> Einsum<P, T, Views, Lens, Axes> {
    #[inline]
    pub fn operand<A: ArrayLike<T, Shape = S> + ?Sized, S, All, const R: usize>(
        self,
        _: Count<R>,
        operand: &A,
    ) -> Einsum<P, T, (Views, View<'_, T, S>), Lens, All>
    where
        S: Shape + TakesIndices<R, Axes = All>,
    {
        Einsum((self.0, operand.borrow_elements()), PhantomData)
    }
}

impl<P, T, Views, Lens, New, Rest> Einsum<P, T, Views, Lens, (New, Rest)> {
    #[inline]
    pub fn index<const SLOT: usize, Name, Old: Agrees<New, Name, Output = Both>, Both, Updated, Next>(
        self,
        _: Index<SLOT, Name>,
    ) -> Einsum<P, T, Views, Next, Rest>
    where
        Count<SLOT>: SlotIn<Lens, Extent = Old, With<Both> = Updated>,
        // After a mismatch the lengths stay unknown, so that a transposed operand is one error.
        Both: Later<Updated, Same = Next>,
    {
        Einsum(self.0, PhantomData)
    }
}

impl<P: EinsumPattern, T, Views, Lens, Axes> Einsum<P, T, Views, Lens, Axes> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    #[must_use]
    pub fn finish<'a, Out: ResultShape, const R: usize, const N: usize, const K: usize>(
        self,
        sizes: Sizes<R, N, K>,
    ) -> Out::Value<T>
    where
        T: Clone + Zero + Mul<Output = T> + 'a,
        Views: ViewList<'a, T>,
        Lens: Extents + Leading<R, Shape = Out, Kept: Nest, Summed: Nest>,
    {
        let () = Storable::<T, Out>::CHECK;
        self.try_finish(sizes).or_panic()
    }

    #[cfg_attr(not(debug_assertions), inline(always))]
    #[track_caller]
    pub fn try_finish<'a, Out: ResultShape, const R: usize, const N: usize, const K: usize>(
        self,
        _: Sizes<R, N, K>,
    ) -> Result<Out::Value<T>, ShapeError>
    where
        T: Clone + Zero + Mul<Output = T> + 'a,
        Views: ViewList<'a, T>,
        Lens: Extents + Leading<R, Shape = Out, Kept: Nest, Summed: Nest>,
    {
        let () = Storable::<T, Out>::CHECK;
        let result = self.0.gather::<P, N, K>()?.evaluate::<P, Lens, R>()?;
        Ok(Out::value(ArrayBase::new(result)))
    }
}

/// Views in nested pairs, the last one outermost.
pub trait ViewList<'a, T> {
    const COUNT: usize;

    fn gather<P: EinsumPattern, const N: usize, const K: usize>(
        self,
    ) -> Result<Contraction<'a, T, N, K>, ShapeError>;
}

impl<'a, T> ViewList<'a, T> for () {
    const COUNT: usize = 0;

    #[inline]
    fn gather<P: EinsumPattern, const N: usize, const K: usize>(
        self,
    ) -> Result<Contraction<'a, T, N, K>, ShapeError> {
        Ok(Contraction::new())
    }
}

impl<'a, T, S: Shape, Earlier: ViewList<'a, T>> ViewList<'a, T> for (Earlier, View<'a, T, S>) {
    const COUNT: usize = Earlier::COUNT + 1;

    #[cfg_attr(not(debug_assertions), inline(always))]
    fn gather<P: EinsumPattern, const N: usize, const K: usize>(
        self,
    ) -> Result<Contraction<'a, T, N, K>, ShapeError> {
        self.0.gather::<P, N, K>()?.with(self.1, const { P::OPERANDS[Earlier::COUNT] })
    }
}

/// A shape that `einsum!` can give.
pub trait ResultShape: Shape {
    /// `T` for rank 0, and otherwise `Array<T, Self>`.
    type Value<T>;

    fn value<T>(result: Array<T, Self>) -> Self::Value<T>;
}

impl ResultShape for Rank<0> {
    type Value<T> = T;

    #[inline]
    fn value<T>(result: Array<T, Self>) -> T {
        result.into_scalar()
    }
}

macro_rules! array_valued {
    ($($rank:literal [$($extent:ident)*])*) => {$(
        impl<$($extent: Extent),*> ResultShape for Rank<$rank, $($extent),*> {
            type Value<T> = Array<T, Self>;

            #[cfg_attr(not(debug_assertions), inline(always))]
            fn value<T>(result: Array<T, Self>) -> Array<T, Self> {
                result
            }
        }
    )*};
}

array_valued! {
    1 [A] 2 [A B] 3 [A B C] 4 [A B C D] 5 [A B C D E] 6 [A B C D E F] 7 [A B C D E F G] 8 [A B C D E F G H]
}
