//! `stack!` and `concatenate!`, whose operands may all have different types.
//!
//! Each expands to a chain of calls with one for each operand, so that a mistake names two shapes.
#![allow(missing_docs)]

use super::join::{Parts, cannot_concatenate, cannot_stack, concatenate_views, stack_views};
use crate::array::{Array, ArrayLike, ArrayView};
use crate::shape::rules::{AddsUpTo, AxisOf, Concatenate, InsertAxis, Stack};
use crate::shape::{AxisArg, Dyn, Extent, Fixed, NamedAxis, OrPanic, Shape, ShapeError};
use crate::storage::Storable;
use core::marker::PhantomData;

/// Joins arrays of one shape along a new axis: `stack![position, a, b, ..]`.
///
/// The operands are borrowed, and may be of any kind. With an `Ax::<K>`, the result has every length that
/// any of them knows, and a fixed new axis. If all its lengths are fixed, it needs no allocator.
///
/// ```
/// use rankwise::prelude::*;
///
/// let (x, y) = (array![1, 2, 3], Array::from_vec(vec![4, 5, 6]));
/// let rows: Array<i32, Shape![2, 3]> = stack![Ax::<0>, x, y];
/// assert_eq!(rows, array![[1, 2, 3], [4, 5, 6]]);
/// ```
///
/// # Panics
/// Where the function [`stack`](crate::stack()) returns an error.
#[macro_export]
macro_rules! stack {
    ($position:expr, $first:expr $(, $next:expr)* $(,)?) => {
        $crate::__private::Stacking::of(&$first)
            $(.and(&$next))*
            .along($position, $crate::Fixed::<{ [stringify!($first) $(, stringify!($next))*].len() }>)
    };
}

/// Joins arrays end to end along an axis: `concatenate![axis, a, b, ..]`.
///
/// The operands are borrowed, and may be of any kind. With an `Ax::<K>`, the result has every length of
/// the other axes that any of them knows. The joined axis gets a run-time length, unless `=> 5` or
/// `=> box 5` states it. The compiler checks that sum, and a result that is all fixed needs no allocator.
///
/// ```
/// use rankwise::prelude::*;
///
/// let (a, b) = (array![1, 2], array![3, 4, 5]);
/// let on_heap: Array1<i32> = concatenate![Axis(0), a, b];
/// let inline: Array<i32, Shape![5]> = concatenate![Ax::<0>, a, b => 5];
/// assert_eq!(inline, array![1, 2, 3, 4, 5]);
/// assert_eq!(inline, on_heap);
/// ```
///
/// ```compile_fail,E0277
/// # use rankwise::prelude::*;
/// // error: cannot concatenate the lengths `(Fixed<2>, Fixed<3>)` into `Fixed<6>`
/// concatenate![Ax::<0>, array![1, 2], array![3, 4, 5] => 6];
/// ```
///
/// # Panics
/// Where the function [`concatenate`](crate::concatenate()) returns an error.
#[macro_export]
macro_rules! concatenate {
    ($axis:expr, $first:expr $(, $next:expr)* $(,)?) => {
        $crate::__concatenating!($axis, $first)$(.and(&$next))*.finish()
    };
    ($axis:expr, $first:expr $(, $next:expr)* => box $len:expr) => {
        $crate::__concatenating!($axis, $first)$(.and(&$next))*.finish_as::<$crate::Boxed<{ $len }>, _>()
    };
    ($axis:expr, $first:expr $(, $next:expr)* => $len:expr) => {
        $crate::__concatenating!($axis, $first)$(.and(&$next))*.finish_as::<$crate::Fixed<{ $len }>, _>()
    };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __concatenating {
    ($axis:expr, $first:expr) => {
        match $crate::__private::Concatenating::of($axis, &$first) {
            start => {
                #[allow(unused_imports)]
                use $crate::__private::ByPosition as _;
                start.by_position()
            }
        }
    };
}

impl<'a, T, L: Shape> Parts<'a, T, L> for ArrayView<'a, T, L> {
    #[inline]
    fn first(&self) -> Option<Self> {
        Some(*self)
    }

    #[inline]
    fn pass_along<F: FnMut(Self)>(&self, mut visit: F) -> F {
        visit(*self);
        visit
    }
}

/// The operands so far, and one more. All are views of shape `L`, which has the rank of the first.
type With<'a, T, L, Views> = (Views, ArrayView<'a, T, L>);

impl<'a, T, L: Shape, Views: Parts<'a, T, L>> Parts<'a, T, L> for With<'a, T, L, Views> {
    #[inline]
    fn first(&self) -> Option<ArrayView<'a, T, L>> {
        self.0.first()
    }

    #[inline]
    fn pass_along<F: FnMut(ArrayView<'a, T, L>)>(&self, visit: F) -> F {
        self.1.pass_along(self.0.pass_along(visit))
    }
}

struct Joined<L, Views> {
    first: L,
    views: Views,
}

impl<'a, T, L: Shape> Joined<L, ArrayView<'a, T, L>> {
    #[inline]
    fn of(first: ArrayView<'a, T, impl Shape<Loose = L>>) -> Self {
        let first = first.retyped::<L>("join");
        Self { first: first.raw_dim(), views: first }
    }
}

impl<L: Shape, Views> Joined<L, Views> {
    #[inline]
    #[track_caller]
    fn and<'a, T>(
        self,
        next: ArrayView<'a, T, impl Shape>,
        misfit: impl FnOnce(&[usize], &[usize]) -> ShapeError,
    ) -> Joined<L, With<'a, T, L, Views>> {
        let same_rank = next.try_retyped::<L>("join").map_err(|_| misfit(self.first.lens(), next.shape()));
        Joined { first: self.first, views: (self.views, same_rank.or_panic()) }
    }
}

/// What `stack!` has so far. `S` is all that the operands' types know.
pub struct Stacking<'a, T, S, L, Views>(Joined<L, Views>, PhantomData<(&'a T, S)>);

impl Stacking<'_, (), (), (), ()> {
    #[inline]
    #[allow(clippy::type_complexity)]
    pub fn of<T, S: Shape<Loose = L>, L: Shape>(
        first: &(impl ArrayLike<T, Shape = S> + ?Sized),
    ) -> Stacking<'_, T, S, L, ArrayView<'_, T, L>> {
        Stacking(Joined::of(ArrayView::of(first)), PhantomData)
    }
}

impl<'a, T: 'a, S, L: Shape, Views: Parts<'a, T, L>> Stacking<'a, T, S, L, Views> {
    #[inline]
    #[track_caller]
    pub fn and<S2: Shape, Both>(
        self,
        next: &'a (impl ArrayLike<T, Shape = S2> + ?Sized),
    ) -> Stacking<'a, T, Both, L, With<'a, T, L, Views>>
    where
        S: Stack<S2, Output = Both>,
    {
        Stacking(self.0.and(ArrayView::of(next), cannot_stack), PhantomData)
    }

    #[inline]
    #[track_caller]
    #[must_use]
    pub fn along<const N: usize, Out: Shape>(
        self,
        position: impl InsertAxis<S, Inserted<Fixed<N>> = Out>,
        _count: Fixed<N>,
    ) -> Array<T, Out>
    where
        T: Clone,
    {
        let () = Storable::<T, Out>::CHECK;
        stack_views(position, &self.0.views).or_panic()
    }
}

/// What `concatenate!` has so far. `S` is all that the operands' types know, and `Lens` their extents
/// along the axis.
pub struct Concatenating<'a, T, A, S, Lens, L, Views>(A, Joined<L, Views>, PhantomData<(&'a T, S, Lens)>);

impl Concatenating<'_, (), (), (), (), (), ()> {
    #[inline]
    #[allow(clippy::type_complexity)]
    pub fn of<A, T, S: Shape<Loose = L>, L: Shape, E: Extent, Known>(
        axis: A,
        first: &(impl ArrayLike<T, Shape = S> + ?Sized),
    ) -> Concatenating<'_, T, A, Known, E, L, ArrayView<'_, T, L>>
    where
        A: AxisOf<S, Extent = E, Replaced<E> = Known>,
    {
        Concatenating(axis, Joined::of(ArrayView::of(first)), PhantomData)
    }
}

/// The joined axis loses its name, so from the first operand on it goes by its position.
impl<'a, T, Name, At: Default, S, Lens, L, Views>
    Concatenating<'a, T, NamedAxis<Name, At>, S, Lens, L, Views>
{
    #[inline]
    pub fn by_position(self) -> Concatenating<'a, T, At, S, Lens, L, Views> {
        Concatenating(At::default(), self.1, PhantomData)
    }
}

/// Any other axis has a position already. Being a trait's method, this is chosen second, and in generic code.
pub trait ByPosition: Sized {
    #[inline]
    fn by_position(self) -> Self {
        self
    }
}

impl<T, A, S, Lens, L, Views> ByPosition for Concatenating<'_, T, A, S, Lens, L, Views> {}

impl<'a, A: AxisArg, T: 'a, S, Lens, L: Shape, Views> Concatenating<'a, T, A, S, Lens, L, Views>
where
    Views: Parts<'a, T, L>,
{
    #[inline(always)]
    #[track_caller]
    #[allow(clippy::type_complexity)]
    pub fn and<S2: Shape, E, Both>(
        self,
        next: &'a (impl ArrayLike<T, Shape = S2> + ?Sized),
    ) -> Concatenating<'a, T, A, Both, (Lens, E), L, With<'a, T, L, Views>>
    where
        S: Concatenate<S2, A, Added = E, Output = Both>,
    {
        let Self(axis, operands, _) = self;
        let misfit =
            |first: &[usize], next: &[usize]| cannot_concatenate(first, next, axis.index_in(first.len()));
        Concatenating(axis, operands.and(ArrayView::of(next), misfit), PhantomData)
    }

    #[inline]
    #[track_caller]
    #[must_use]
    pub fn finish<Out: Shape>(self) -> Array<T, Out>
    where
        T: Clone,
        A: AxisOf<S, Replaced<Dyn> = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        concatenate_views(self.0, &self.1.views).or_panic()
    }

    #[inline]
    #[track_caller]
    #[must_use]
    pub fn finish_as<E: Extent, Out: Shape>(self) -> Array<T, Out>
    where
        T: Clone,
        Lens: AddsUpTo<E>,
        A: AxisOf<S, Replaced<E> = Out>,
    {
        let () = Storable::<T, Out>::CHECK;
        concatenate_views(self.0, &self.1.views).or_panic()
    }
}
