//! `rearrange!`. It expands to one call for each stated length and each axis, so that a mistake names the index.
#![allow(missing_docs, clippy::type_complexity)]

use crate::array::{ArrayLike, ArrayView, CowArray};
use crate::shape::list::Unlist;
use crate::shape::pattern::rearrange::{RearrangePattern, assert_fits, solve};
use crate::shape::pattern::{KnownLens, MAX_INDICES};
use crate::shape::rules::Later;
use crate::shape::rules::indices::{
    Agrees, Count, Counted, Extents, Index, MergesInto, SlotIn, SplitsInto, TakesIndices,
};
use crate::shape::{
    Detail, Dyn, ErrorKind, Extent, OrPanic, Rank, Shape, ShapeError, checked_shape, is_inline,
};
use crate::storage::assert_fits_the_stack;
use core::marker::PhantomData;

const OPERATION: &str = "rearrange";

/// Permutes, splits and merges axes in one call. Indices in parentheses share one axis, in row-major order.
///
/// ```
/// use rankwise::prelude::*;
///
/// let (batch, time) = (2, 5);
/// let x = Array::<f32, _>::zeros(shape![batch, time, 768]);
/// let heads: CowArray<f32, Shape![_, 12, _, 64]> =
///     rearrange!(x[b, t, (h, d)] => [b, h, t, d], h = 12, d = 64);
/// let merged: CowArray<f32, Shape![_, _, 768]> =
///     rearrange!(heads[b, h, t, d] => [b, t, (h, d) = 768]);
/// assert!(merged.is_view());
///
/// let row = array![1, 2, 3, 4, 5, 6];
/// assert_eq!(rearrange!(row[(i, j)] => [(j, i)], j = 2), array![1, 3, 5, 2, 4, 6]);
/// ```
///
/// The operand is a name or an expression in parentheses, and is borrowed; a reference or a view lends its own
/// lifetime. The result is a [`CowArray`](crate::CowArray): a view whenever strides can express it, and
/// otherwise a row-major copy. Each index stands once on each side.
///
/// | Index or axis | Length in the result's type |
/// |---|---|
/// | an index that is an axis of the input | as it was |
/// | stated as in [`shape!`](crate::shape!): `h = 12`, `h = const N`, `h = box 540`, `h = dyn Head = n`, `h = n` | as stated |
/// | the one index of a split that may be left out | `_` |
/// | a merged axis | `_`, unless it is stated in the same ways: `(h, d) = 768` |
///
/// Fixed lengths that do not multiply up do not compile.
///
/// # Panics
/// If run-time lengths do not multiply up, or a dynamic rank is not that of the pattern.
/// [`try_rearrange!`](crate::try_rearrange!) returns the error.
#[macro_export]
#[doc(alias = "einops")]
macro_rules! rearrange {
    ($($pattern:tt)*) => { $crate::__rearrange!(finish $($pattern)*) };
}

/// [`rearrange!`] that returns its error.
///
/// ```
/// use rankwise::prelude::*;
///
/// let samples = Array1::<i16>::zeros(7);
/// let error = try_rearrange!(samples[(t, c)] => [c, t], c = 2).unwrap_err();
/// assert_eq!(
///     error.to_string(),
///     "rearrange: the axis `(t, c)` has length 7, which does not fit the stated 2"
/// );
/// ```
#[macro_export]
macro_rules! try_rearrange {
    ($($pattern:tt)*) => { $crate::__rearrange!(try_finish $($pattern)*) };
}

/// It reads the axes of the result and then the stated lengths into two lists. An entry has its indices, and
/// for a length, the tokens for `shape!` and the literal if it is one.
#[doc(hidden)]
#[macro_export]
macro_rules! __rearrange {
    ($finish:ident $operand:tt [$($axis:tt),* $(,)?] => [$($result:tt)*] $(, $($stated:tt)*)?) => {
        $crate::__rearrange!(@read [@result $finish $operand [$($axis)*] [$($($stated)*)?]] [] $($result)*)
    };

    (@read [$($then:tt)*] $done:tt) => { $crate::__rearrange!($($then)* $done) };
    (@read $then:tt [$($done:tt)*] $axis:tt $(, $($rest:tt)*)?) => {
        $crate::__rearrange!(@read $then [$($done)* [$axis]] $($($rest)*)?)
    };
    (@read $then:tt [$($done:tt)*] $axis:tt = $(box $boxed:literal)? $($len:literal)? $(, $($rest:tt)*)?) => {
        $crate::__rearrange!(@read $then [$($done)* [$axis [$(box $boxed)? $($len)?] $($boxed)? $($len)?]] $($($rest)*)?)
    };
    (@read $then:tt $done:tt $axis:tt = $($rest:tt)+) => { $crate::__rearrange!(@length $then $done $axis [] $($rest)+) };
    (@length $then:tt [$($done:tt)*] $axis:tt [] dyn $name:ty = $len:expr $(, $($rest:tt)*)?) => {
        $crate::__rearrange!(@read $then [$($done)* [$axis [dyn $name = $len]]] $($($rest)*)?)
    };
    (@length $then:tt $done:tt $axis:tt [] const $($rest:tt)+) => { $crate::__rearrange!(@length $then $done $axis [const] $($rest)+) };
    (@length $then:tt $done:tt $axis:tt [] box $($rest:tt)+) => { $crate::__rearrange!(@length $then $done $axis [box] $($rest)+) };
    (@length $then:tt [$($done:tt)*] $axis:tt [$($kind:tt)?] $len:tt $(, $($rest:tt)*)?) => {
        $crate::__rearrange!(@read $then [$($done)* [$axis [$($kind)? $len]]] $($($rest)*)?)
    };
    (@length $then:tt [$($done:tt)*] $axis:tt [$($kind:tt)?] $len:expr $(, $($rest:tt)*)?) => {
        $crate::__rearrange!(@read $then [$($done)* [$axis [$($kind)? { $len }]]] $($($rest)*)?)
    };

    (@result $finish:ident $operand:tt $input:tt [$($stated:tt)*] $result:tt) => {
        $crate::__rearrange!(@read [@expand $finish $operand $input $result] [] $($stated)*)
    };
    (@expand $finish:ident $operand:tt [$($axis:tt)*] [$([$new:tt $($length:tt)*])*] [$([$index:ident [$($len:tt)*] $($literal:expr)?])*]) => {
        // A `match` keeps a temporary operand alive for as long as a method call would.
        match &$operand {
            operand => {
                const __TEXT: &$crate::__private::RearrangeText = &$crate::__private::RearrangeText::new(
                    &[$($crate::__rearrange!(@names $axis)),*],
                    &[$($crate::__rearrange!(@names $new)),*],
                    &[$(::core::stringify!($index)),*],
                    &[$($crate::__rearrange!(@literal $($literal)?)),*],
                );
                struct __Pattern;
                impl $crate::__private::RearrangePattern for __Pattern {
                    const INPUT: &'static [$crate::__private::Group] =
                        &[$($crate::__rearrange!(@group $axis "` has length {}, which does not fit the stated {}")),*];
                    const RESULT: &'static [$crate::__private::Group] =
                        &[$($crate::__rearrange!(@group $new "` would have length {}, not the stated {}")),*];
                }
                use $crate::__private::Lend as _;
                let rank = $crate::__private::Count::<{ __TEXT.input_rank() }>;
                let chain = $crate::__private::Rearranging::new(__Pattern, rank, operand.__lend());
                $(let chain = chain.state($crate::__index!($index), $crate::shape![$($len)*]);)*
                $(let chain = $crate::__rearrange!(@take chain $axis);)*
                $(let chain = $crate::__rearrange!(@give chain $new $($length)*);)*
                chain.$finish($crate::__private::Count::<{ __TEXT.checked_count() }>)
            }
        }
    };

    (@names $index:ident) => { &[::core::stringify!($index)] };
    (@names ($($index:ident),+ $(,)?)) => { &[$(::core::stringify!($index)),+] };
    (@literal) => { ::core::option::Option::None };
    (@literal $len:expr) => { ::core::option::Option::Some($len) };
    (@slots $index:ident) => { $crate::__rearrange!(@slots ($index)) };
    (@slots ($($index:ident),+ $(,)?)) => { &[$(__TEXT.slots.of(::core::stringify!($index))),+] };
    (@group $axis:tt $problem:literal) => {
        $crate::__private::Group {
            slots: $crate::__rearrange!(@slots $axis),
            misfit: ::core::concat!("the axis `", ::core::stringify!($axis), $problem),
        }
    };
    // The index of a faulty group may stand twice, so each is declared in a block of its own.
    (@names_as_type $($index:ident)+) => {
        $crate::__private::type_of(($({
            #[allow(non_camel_case_types)]
            struct $index {}
            $index {}
        },)+))
    };
    (@indices) => { () };
    (@indices $first:ident $($later:ident)*) => { ($crate::__index!($first), $crate::__rearrange!(@indices $($later)*)) };

    (@take $chain:ident $index:ident) => { $chain.take($crate::__index!($index)) };
    (@take $chain:ident ($($index:ident),+ $(,)?)) => {
        $chain.split(
            $crate::__rearrange!(@names_as_type $($index)+),
            $crate::__private::Literals::<
                { __TEXT.literal_product(&[$(::core::stringify!($index)),+]) },
                { __TEXT.literal_product(&[$(::core::stringify!($index)),+]) != usize::MAX },
            >,
        )
    };

    (@give $chain:ident $index:ident) => { $chain.keep($crate::__index!($index)) };
    (@give $chain:ident ($($index:ident),+ $(,)?)) => { $chain.merge() };
    (@give $chain:ident $index:ident $($length:tt)+) => { $crate::__rearrange!(@give $chain ($index) $($length)+) };
    (@give $chain:ident ($($index:ident),+ $(,)?) [$($len:tt)*] $($literal:expr)?) => {
        $chain.merge_as(
            $crate::__private::Literals::<0, { false $(|| $crate::__one!($literal) == 1)? }>,
            $crate::__rearrange!(@indices $($index)+),
            $crate::__rearrange!(@names_as_type $($index)+),
            $crate::shape![$($len)*],
        )
    };

    ($($other:tt)*) => {
        ::core::compile_error!(
            "write `rearrange!(x[t, (h, d)] => [h, t, d], h = 12)`; an operand that is not a plain name goes in parentheses"
        )
    };
}

#[inline]
pub fn type_of<T>(_: T) -> PhantomData<T> {
    PhantomData
}

/// Looks through a borrow of a reference or of a view, so that a result can outlive the variable that held it.
/// A borrow of anything else gets a second `&` from the method call, and so stays as it is.
pub trait Lend {
    type Output;

    fn __lend(self) -> Self::Output;
}

impl<'a, A: ?Sized> Lend for &&'a A {
    type Output = &'a A;

    #[inline]
    fn __lend(self) -> &'a A {
        self
    }
}

impl<'a, T, S: Shape> Lend for &ArrayView<'a, T, S> {
    type Output = ArrayView<'a, T, S>;

    #[inline]
    fn __lend(self) -> ArrayView<'a, T, S> {
        *self
    }
}

pub trait Lent<'a, T> {
    type Shape: Shape;

    fn into_view(self) -> ArrayView<'a, T, Self::Shape>;
}

impl<'a, T, A: ArrayLike<T> + ?Sized> Lent<'a, T> for &'a A {
    type Shape = A::Shape;

    #[inline]
    fn into_view(self) -> ArrayView<'a, T, A::Shape> {
        ArrayView::of(self)
    }
}

impl<'a, T, S: Shape> Lent<'a, T> for ArrayView<'a, T, S> {
    type Shape = S;

    #[inline]
    fn into_view(self) -> Self {
        self
    }
}

/// Whether literals state the length of an axis, and for a split their product.
pub struct Literals<const PRODUCT: usize, const STATED: bool>;

/// What `rearrange!` has so far. `Lens` is what is known of each slot, `Axes` the extents of the input that
/// are still to be taken, and `Result` those of the result, last one first.
pub struct Rearranging<'a, P, T, S: Shape, Lens, Axes, Result> {
    view: ArrayView<'a, T, S>,
    stated: Stated,
    types: PhantomData<(P, Lens, Axes, Result)>,
}

struct Stated {
    by_slot: KnownLens,
    result: [Option<usize>; 8],
    result_rank: usize,
}

impl Rearranging<'_, (), (), Rank<0>, (), (), ()> {
    #[inline]
    pub fn new<'a, P, T, S: Shape + TakesIndices<R, Axes = Axes>, Axes, const R: usize>(
        _: P,
        _: Count<R>,
        operand: impl Lent<'a, T, Shape = S>,
    ) -> Rearranging<'a, P, T, S, (), Axes, ()> {
        let stated = Stated { by_slot: [None; MAX_INDICES], result: [None; 8], result_rank: 0 };
        Rearranging { view: operand.into_view(), stated, types: PhantomData }
    }
}

impl<'a, P, T, S: Shape, Lens, Axes, Result> Rearranging<'a, P, T, S, Lens, Axes, Result> {
    #[inline]
    fn knowing<Lens2, Axes2, Result2>(self) -> Rearranging<'a, P, T, S, Lens2, Axes2, Result2> {
        Rearranging { view: self.view, stated: self.stated, types: PhantomData }
    }

    #[inline(always)]
    fn with_axis<E>(mut self, len: Option<usize>) -> Rearranging<'a, P, T, S, Lens, Axes, (E, Result)> {
        self.stated.result[self.stated.result_rank] = len;
        self.stated.result_rank += 1;
        self.knowing()
    }

    #[inline]
    pub fn state<const SLOT: usize, Name, E: Extent, Next>(
        mut self,
        _: Index<SLOT, Name>,
        len: Rank<1, E>,
    ) -> Rearranging<'a, P, T, S, Next, Axes, Result>
    where
        Count<SLOT>: SlotIn<Lens, With<E> = Next>,
    {
        self.stated.by_slot[SLOT] = Some(len[0]);
        self.knowing()
    }

    #[inline]
    pub fn keep<const SLOT: usize, Name, E>(
        self,
        _: Index<SLOT, Name>,
    ) -> Rearranging<'a, P, T, S, Lens, Axes, (E, Result)>
    where
        Count<SLOT>: SlotIn<Lens, Extent = E>,
    {
        self.with_axis(None)
    }

    #[inline]
    pub fn merge(self) -> Rearranging<'a, P, T, S, Lens, Axes, (Dyn, Result)> {
        self.with_axis(None)
    }

    #[inline]
    pub fn merge_as<Group, Names, E: Extent, const LITERAL: bool>(
        self,
        _: Literals<0, LITERAL>,
        _: Group,
        _: PhantomData<Names>,
        len: Rank<1, E>,
    ) -> Rearranging<'a, P, T, S, Lens, Axes, (E, Result)>
    where
        Lens: MergesInto<Group, Names, E, LITERAL>,
    {
        self.with_axis(Some(len[0]))
    }
}

impl<'a, P, T, S: Shape, Lens, New, Rest, Result> Rearranging<'a, P, T, S, Lens, (New, Rest), Result> {
    #[inline]
    pub fn take<const SLOT: usize, Name, Old: Agrees<New, Name, Output = Both>, Both, Updated, Next>(
        self,
        _: Index<SLOT, Name>,
    ) -> Rearranging<'a, P, T, S, Next, Rest, Result>
    where
        Count<SLOT>: SlotIn<Lens, Extent = Old, With<Both> = Updated>,
        // After a mismatch the lengths stay unknown, so that a transposed operand is one error.
        Both: Later<Updated, Same = Next>,
    {
        self.knowing()
    }

    #[inline]
    pub fn split<Names, const PRODUCT: usize, const STATED: bool>(
        self,
        _: PhantomData<Names>,
        _: Literals<PRODUCT, STATED>,
    ) -> Rearranging<'a, P, T, S, Lens, Rest, Result>
    where
        New: SplitsInto<Names, PRODUCT, STATED>,
    {
        self.knowing()
    }
}

// `Later` leaves the result of a faulty pattern without a type, so that rustc reports nothing else.
impl<'a, P: RearrangePattern, T: Clone, S: Shape, Lens, Axes, Made>
    Rearranging<'a, P, T, S, Lens, Axes, Made>
{
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn finish<Out: Shape, const K: usize>(self, count: Count<K>) -> CowArray<'a, T, Out>
    where
        Lens: Extents,
        Count<K>: Counted<Shape: Later<Made, Same: Unlist<Shape = Out>>>,
    {
        let () = Possible::<P, T, S, Lens, Out>::CHECK;
        self.try_finish(count).or_panic()
    }

    #[inline]
    pub fn try_finish<Out: Shape, const K: usize>(
        self,
        _: Count<K>,
    ) -> Result<CowArray<'a, T, Out>, ShapeError>
    where
        Lens: Extents,
        Count<K>: Counted<Shape: Later<Made, Same: Unlist<Shape = Out>>>,
    {
        let () = Possible::<P, T, S, Lens, Out>::CHECK;
        let (split, shape) = self.stated.solved::<P, <Count<K> as Counted>::Shape, Out>(self.view.shape())?;
        let mut order = split.to_raw();
        order
            .as_mut()
            .iter_mut()
            .zip(P::RESULT.iter().flat_map(|axis| axis.slots))
            .for_each(|(to, &slot)| *to = slot);
        let permuted = self.view.into_shape(split)?.permuted_axes(order.as_ref());
        // Only the function that the constant picks is instantiated, so that a view needs no heap.
        let merge = const {
            let () = Possible::<P, T, S, Lens, Out>::CHECK;
            if merges::<P>() { ArrayView::into_view_or_copy } else { only_view }
        };
        merge(permuted, OPERATION, shape)
    }
}

#[inline]
fn only_view<'a, T, S: Shape, Out: Shape>(
    view: ArrayView<'a, T, S>,
    operation: &'static str,
    _: Out,
) -> Result<CowArray<'a, T, Out>, ShapeError> {
    view.try_retyped(operation).map(CowArray::from)
}

impl Stated {
    /// The lengths by slot, and those of the result.
    #[inline]
    fn solved<P: RearrangePattern, Split: Shape, Out: Shape>(
        mut self,
        lens: &[usize],
    ) -> Result<(Split, Out), ShapeError> {
        if lens.len() != P::INPUT.len() {
            let details = [Detail::Shape(lens), Detail::Count(P::INPUT.len())];
            let template = "the array has shape {}, but the pattern gives it {} axes";
            return Err(ShapeError::new(ErrorKind::IncompatibleShape, OPERATION, template, &details));
        }
        let input: KnownLens = core::array::from_fn(|axis| lens.get(axis).copied());
        solve::<P>(&input, &mut self.by_slot, &mut self.result).map_err(|misfit| misfit.error())?;
        let count = P::INPUT.iter().map(|axis| axis.slots.len()).sum();
        let (by_slot, result) =
            (self.by_slot.map(Option::unwrap_or_default), self.result.map(Option::unwrap_or_default));
        crate::layout::check_count(OPERATION, &by_slot[..count], 1)?;
        Ok((
            checked_shape(OPERATION, &by_slot[..count])?,
            checked_shape(OPERATION, &result[..P::RESULT.len()])?,
        ))
    }
}

const fn merges<P: RearrangePattern>() -> bool {
    let mut axis = 0;
    while axis < P::RESULT.len() && P::RESULT[axis].slots.len() == 1 {
        axis += 1;
    }
    axis < P::RESULT.len()
}

/// The mistakes that only a build finds. The methods that the macro calls name it, as they do `Storable`.
struct Possible<P, T, S, Lens, Out>(PhantomData<(P, T, S, Lens, Out)>);

impl<P: RearrangePattern, T, S: Shape, Lens: Extents, Out: Shape> Possible<P, T, S, Lens, Out> {
    const CHECK: () = assert_possible::<P, T, S, Lens, Out>();
}

#[track_caller]
const fn assert_possible<P: RearrangePattern, T, S: Shape, Lens: Extents, Out: Shape>() {
    assert_fits::<P>(S::KNOWN, Lens::KNOWN, Out::KNOWN);
    assert_fits_the_stack::<T, Out>();
    let needs_the_heap = merges::<P>() && !is_inline::<Out>();
    assert!(
        cfg!(feature = "alloc") || !needs_the_heap,
        "merging axes into run-time lengths may copy them to the heap, and the `alloc` feature is off; \
         state every length, as in `(h, d) = 768`, or use `permuted` and `into_shape`"
    );
}
