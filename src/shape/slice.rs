//! Descriptions of a slice: [`Slice`] for one axis, and [`s!`](crate::s!) for all of them.

use core::ops::{Range, RangeFrom, RangeFull, RangeInclusive, RangeTo, RangeToInclusive};

/// A range with a step, for one axis.
///
/// A negative bound counts from the end of the axis. The range is taken first, and a negative step then
/// walks it from its back: `1..4` with step -1 gives 3, 2, 1.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub struct Slice {
    /// The first position.
    pub start: isize,
    /// The position after the last, or `None` for the end of the axis.
    pub end: Option<isize>,
    /// The distance between the positions taken. It must not be zero.
    pub step: isize,
}

impl Slice {
    /// The slice with these fields.
    ///
    /// ```
    /// use rankwise::{Slice, prelude::*};
    ///
    /// assert_eq!(array![0, 1, 2, 3, 4].slice_axis(Axis(0), Slice::new(1, None, 2)), array![1, 3]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn new(start: isize, end: Option<isize>, step: isize) -> Self {
        Self { start, end, step }
    }

    /// Multiplies the step by `step`.
    ///
    /// ```
    /// use rankwise::{Slice, prelude::*};
    ///
    /// assert_eq!(array![0, 1, 2, 3].slice_axis(Axis(0), Slice::from(1..).step_by(-1)), array![3, 2, 1]);
    /// ```
    #[inline]
    #[must_use]
    pub const fn step_by(self, step: isize) -> Self {
        Self { step: self.step.saturating_mul(step), ..self }
    }
}

/// In [`s!`](crate::s!), inserts an axis of length 1.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[doc(alias = "newaxis")]
pub struct NewAxis;

/// One entry of a slice that is put together at run time. Pass a `&[SliceElem]` to `slice`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
#[doc(alias = "SliceInfoElem")]
pub enum SliceElem {
    /// Keeps part of the axis.
    Slice(Slice),
    /// Takes one position, counted from the end if negative, and drops the axis.
    Index(isize),
    /// Inserts an axis of length 1.
    NewAxis,
}

/// An integer type that can be a position or a step.
#[diagnostic::on_unimplemented(
    message = "cannot slice with `{Self}`",
    note = "an entry of `s![..]` is an index, a range with an optional `;step`, or `NewAxis`",
    note = "its integers are `usize`, `isize` or `i32`"
)]
pub trait Position: Copy {
    /// Saturates, so that a huge position is out of bounds and does not count from the end.
    fn signed(self) -> isize;
}

macro_rules! positions {
    ($($integer:ty)*) => {$(
        #[diagnostic::do_not_recommend]
        impl Position for $integer {
            #[inline]
            fn signed(self) -> isize {
                isize::try_from(self).unwrap_or(if self > 0 { isize::MAX } else { isize::MIN })
            }
        }

        impl From<$integer> for SliceElem {
            #[inline]
            fn from(index: $integer) -> Self {
                Self::Index(index.signed())
            }
        }
    )*};
}
positions!(usize isize i32);

/// The exclusive end after an inclusive one. `..=-1` runs to the end of the axis.
#[inline]
fn after(last: impl Position) -> Option<isize> {
    Some(last.signed().saturating_add(1)).filter(|&end| end != 0)
}

/// Wraps an entry of `s!`. Its inherent methods know the ranges, so an integer literal is left to
/// [`IndexEntry`] and the result's shape is known before the literal's type is.
pub struct Entry<T>(pub T);

/// `..` with no step, which keeps a known length.
#[derive(Clone, Copy, Debug)]
pub struct All;

/// An index, which drops its axis.
#[derive(Clone, Copy, Debug)]
pub struct At(isize);

macro_rules! ranges {
    ($($range:ident, |$value:ident| $start:expr, $end:expr;)*) => {$(
        impl<I: Position> From<$range<I>> for Slice {
            #[inline]
            fn from($value: $range<I>) -> Self {
                Self::new($start, $end, 1)
            }
        }

        impl<I: Position> From<$range<I>> for SliceElem {
            #[inline]
            fn from(range: $range<I>) -> Self {
                Self::Slice(range.into())
            }
        }

        impl<I> Entry<$range<I>> {
            #[doc(hidden)]
            #[inline]
            pub fn entry(self) -> Slice where I: Position {
                self.0.into()
            }
        }
    )*};
}

ranges! {
    Range, |range| range.start.signed(), Some(range.end.signed());
    RangeFrom, |range| range.start.signed(), None;
    RangeTo, |range| 0, Some(range.end.signed());
    RangeInclusive, |range| range.start().signed(), after(*range.end());
    RangeToInclusive, |range| 0, after(range.end);
}

impl From<RangeFull> for Slice {
    #[inline]
    fn from(_: RangeFull) -> Self {
        Self::new(0, None, 1)
    }
}

macro_rules! entries {
    ($($written:ty => $entry:ty, |$value:pat_param| $as_entry:expr, $as_elem:expr;)*) => {$(
        impl Entry<$written> {
            #[doc(hidden)]
            #[inline]
            pub fn entry(self) -> $entry {
                let $value = self.0;
                $as_entry
            }
        }

        impl From<$written> for SliceElem {
            #[inline]
            fn from($value: $written) -> Self {
                $as_elem
            }
        }
    )*};
}

entries! {
    RangeFull => All, |_| All, Self::Slice((..).into());
    Slice => Slice, |slice| slice, Self::Slice(slice);
    NewAxis => NewAxis, |_| NewAxis, Self::NewAxis;
}

impl From<All> for SliceElem {
    #[inline]
    fn from(_: All) -> Self {
        (..).into()
    }
}

impl From<At> for SliceElem {
    #[inline]
    fn from(at: At) -> Self {
        Self::Index(at.0)
    }
}

#[doc(hidden)]
pub trait IndexEntry<I>: Sized {
    fn entry(self) -> At
    where
        I: Position;
}

impl<I> IndexEntry<I> for Entry<I> {
    #[inline]
    fn entry(self) -> At
    where
        I: Position,
    {
        At(self.0.signed())
    }
}

#[doc(hidden)]
#[inline]
pub fn stepped(range: impl Into<Slice>, step: impl Position) -> Slice {
    range.into().step_by(step.signed())
}

/// What [`s!`](crate::s!) makes. Its type records which of its `N` entries keep, cut, drop or add an axis.
#[derive(Clone, Copy, Debug)]
#[doc(alias = "SliceInfo")]
pub struct SliceSpec<Kinds, const N: usize> {
    elems: [SliceElem; N],
    kinds: core::marker::PhantomData<Kinds>,
}

impl<Kinds, const N: usize> AsRef<[SliceElem]> for SliceSpec<Kinds, N> {
    #[inline]
    fn as_ref(&self) -> &[SliceElem] {
        &self.elems
    }
}

/// The entries of `s!` as nested pairs, last entry first.
pub trait Entries {
    fn write(self, elems: &mut [SliceElem]);
}

impl Entries for () {
    #[inline]
    fn write(self, _: &mut [SliceElem]) {}
}

impl<Last: Into<SliceElem>, Rest: Entries> Entries for (Last, Rest) {
    #[inline(always)]
    fn write(self, elems: &mut [SliceElem]) {
        if let [rest @ .., last] = elems {
            *last = self.0.into();
            self.1.write(rest);
        }
    }
}

#[doc(hidden)]
#[inline(always)]
pub fn slice_spec<Kinds: Entries, const N: usize>(entries: Kinds) -> SliceSpec<Kinds, N> {
    let mut elems = [SliceElem::NewAxis; N];
    entries.write(&mut elems);
    SliceSpec { elems, kinds: core::marker::PhantomData }
}

/// Takes the earlier entries first, so that they are evaluated from left to right.
#[inline]
pub fn then<Rest, Last>(rest: Rest, last: Last) -> (Last, Rest) {
    (last, rest)
}

/// Describes a slice, with one entry for each axis.
///
/// | Entry | Effect | Length in the result's type |
/// |---|---|---|
/// | `..` | keeps the axis | as it was |
/// | `1..4`, `..-1`, `..;2`, `..;-1`, a [`Slice`] | keeps part of it | `_` |
/// | `2`, `-1`, `const 2` | takes one position | none |
/// | [`NewAxis`] | inserts an axis | `unit` |
/// | `const 0..3`, `const 2..=5`, `const 0..8;2`, `const -3..` | keeps a stated number of positions | fixed, on any axis |
/// | `const 1..-1`, `const 2..`, `const ..;2` | keeps what depends on the axis | fixed up to 2,048, and `box` if the axis is; else `_` |
/// | `const ..;-1` | reverses the axis | as it was |
///
/// ```
/// use rankwise::prelude::*;
///
/// let a = array![[1, 2, 3], [4, 5, 6]];
/// let last_row: ArrayView<i32, Shape![3]> = a.slice(s![-1, ..]);
/// assert_eq!(last_row, array![4, 5, 6]);
/// assert_eq!(a.slice(s![.., ..;-2]), array![[3, 1], [6, 4]]);
///
/// let steps: Array<i32, Shape![2, 2]> = a.slice(s![.., const 1..]) - a.slice(s![.., const ..-1]);
/// assert_eq!(steps, array![[1, 1], [1, 1]]);
/// ```
///
/// The numbers of a `const` entry are literals, constants or `{ expressions }`. In `const K`, `const ..N` and
/// `const 0..N`, the name is a `usize` and may be a generic parameter; put a signed constant in parentheses
/// there. A `const` entry that lies outside a fixed axis does not compile, and neither does a stated range
/// that ends before it starts.
#[macro_export]
macro_rules! s {
    ($($entries:tt)*) => { $crate::__slice_entries!(slice_spec [()] [0] $($entries)*) };
}

#[doc(hidden)]
#[macro_export]
macro_rules! __slice_entries {
    ($make:ident [$done:expr] [$($count:tt)*] $(,)?) => {{
        #[allow(unused_imports)]
        use $crate::__private::IndexEntry as _;
        // `1..-1` is not empty here.
        #[allow(clippy::reversed_empty_ranges, unused_braces, unused_parens)]
        let spec = $crate::__private::$make::<_, { $($count)* }>($done);
        spec
    }};
    ($make:ident [$done:expr] [$($count:tt)*] const $($rest:tt)+) => {
        $crate::__const_entry!(@start [$done, $($count)*] [] $($rest)+)
    };
    ($make:ident [$done:expr] [$($count:tt)*] $range:expr; $step:expr $(, $($rest:tt)*)?) => {
        $crate::__slice_entries!(
            $make [$crate::__private::then($done, $crate::__private::stepped($range, $step))] [$($count)* + 1] $($($rest)*)?
        )
    };
    ($make:ident [$done:expr] [$($count:tt)*] $entry:expr $(, $($rest:tt)*)?) => {
        $crate::__slice_entries!(
            $make [$crate::__private::then($done, $crate::__private::Entry($entry).entry())] [$($count)* + 1] $($($rest)*)?
        )
    };
}
