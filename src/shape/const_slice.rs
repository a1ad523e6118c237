//! The `const` entries of [`s!`](crate::s!): what their types say, and the check that they lie within an axis.
#![allow(missing_docs)]

use super::build_error::{Blank, BuildError};
use super::slice::{All, At, Entries, slice_spec};
use super::{NewAxis, Shape, Slice, SliceElem, SliceSpec};
use core::marker::PhantomData;

/// Stands for a range with no end.
pub const OPEN: isize = isize::MAX;

/// The length follows from the range alone, as in `2..5` and `-3..`. The amount is that length.
pub(super) const STATED: u8 = 0;
/// Every position is kept, as in `..;-1`.
pub(super) const WHOLE: u8 = 1;
/// The axis loses the amount, as in `1..-1`.
pub(super) const TRIMMED: u8 = 2;
/// The amount loses the axis, as in `-3..5`.
pub(super) const CROSSED: u8 = 3;

/// The ends and the step of a range, from which the macro works out the parameters of [`ConstRange`].
#[derive(Clone, Copy)]
pub struct Ends(pub isize, pub isize, pub isize);

/// The end after an inclusive one. `..=-1` runs to the end of the axis.
pub const fn after(last: isize) -> isize {
    if last == -1 { OPEN } else { last.saturating_add(1) }
}

impl Ends {
    /// It is the only one of these that panics, so that a mistake is one error.
    #[track_caller]
    pub const fn checked_kind(self) -> u8 {
        let Self(start, end, step) = self;
        assert!(step != 0, "the step of a `const` range is zero");
        if self.kind() == STATED && end < start {
            BuildError::raise(
                "the `const` range #..# ends before it starts; to walk it backwards, write `#..#;-1`",
                &[Blank::Signed(start), Blank::Signed(end), Blank::Signed(end), Blank::Signed(start)],
            );
        }
        self.kind()
    }

    const fn kind(self) -> u8 {
        let Self(start, end, step) = self;
        match (start < 0, end < 0 || end == OPEN) {
            (false, false) | (true, true) => STATED,
            (false, true) if start == 0 && end == OPEN && step.unsigned_abs() == 1 => WHOLE,
            (false, true) => TRIMMED,
            (true, false) => CROSSED,
        }
    }

    const fn amount(self) -> usize {
        let distance = self.0.abs_diff(if self.1 == OPEN { 0 } else { self.1 });
        if self.kind() == STATED { distance.div_ceil(self.stride()) } else { distance }
    }

    // An amount that goes into arithmetic comes in two parts, which are known lengths even if it is not.

    pub const fn high(self) -> usize {
        if self.kind() == STATED { 0 } else { self.amount() / 2048 }
    }

    pub const fn low(self) -> usize {
        self.amount() - self.high() * 2048
    }

    pub const fn stride(self) -> usize {
        if self.2 == 0 { 1 } else { self.2.unsigned_abs() }
    }
}

/// How the length of a range follows from that of its axis.
#[derive(Clone, Copy, Debug)]
pub struct Length<const KIND: u8, const HIGH: usize, const LOW: usize, const STRIDE: usize>;

/// `const START..END`, with its step.
#[derive(Clone, Copy, Debug)]
pub struct ConstRange<const START: isize, const END: isize, Len>(pub isize, pub Len);

/// `const 0..N`. A generic `N` can be a type's parameter only as it is.
#[derive(Clone, Copy, Debug)]
pub struct ConstFirst<const N: usize>;

/// `const 7`.
#[derive(Clone, Copy, Debug)]
pub struct ConstIndex<const INDEX: isize>;

/// `const K`, which may be generic.
#[derive(Clone, Copy, Debug)]
pub struct ConstAt<const INDEX: usize>;

const fn signed(position: usize) -> isize {
    if position > isize::MAX as usize { isize::MAX } else { position as isize }
}

/// What an entry asks of its axis, as far as the type says.
#[derive(Clone, Copy)]
pub enum SliceExtent {
    NoAxis,
    Unknown,
    Index(isize),
    Range(isize, isize),
}

pub trait Reaches {
    const REACH: SliceExtent;
}

macro_rules! const_entries {
    ($([$($generics:tt)*] $entry:ty => $reach:expr $(, |$value:pat_param| $elem:expr)?;)*) => {$(
        impl<$($generics)*> Reaches for $entry {
            const REACH: SliceExtent = $reach;
        }

        const_entries!([$($generics)*] $entry $(, |$value| $elem)?);
    )*};
    ([] $entry:ty) => {};
    ([$($generics:tt)*] $entry:ty, |$value:pat_param| $elem:expr) => {
        #[doc(hidden)]
        impl<$($generics)*> From<$entry> for SliceElem {
            #[inline]
            fn from($value: $entry) -> Self {
                $elem
            }
        }
    };
}

const_entries! {
    [] NewAxis => SliceExtent::NoAxis;
    [] All => SliceExtent::Unknown;
    [] At => SliceExtent::Unknown;
    [] Slice => SliceExtent::Unknown;
    [const START: isize, const END: isize, Len] ConstRange<START, END, Len> => SliceExtent::Range(START, END),
        |range| Self::Slice(Slice::new(START, if END == OPEN { None } else { Some(END) }, range.0));
    [const N: usize] ConstFirst<N> => SliceExtent::Range(0, signed(N)), |_| Self::Slice((..N).into());
    [const INDEX: isize] ConstIndex<INDEX> => SliceExtent::Index(INDEX), |_| Self::Index(INDEX);
    [const INDEX: usize] ConstAt<INDEX> => SliceExtent::Index(signed(INDEX)), |_| INDEX.into();
}

/// An entry that lies outside its axis.
#[derive(Clone, Copy)]
pub struct Outside {
    reach: SliceExtent,
    axis: usize,
    len: usize,
}

/// The entries of `s!`, last entry first, beside the shape `S`.
pub trait EntriesOver<S> {
    const AXES: usize;
    const FIRST_OUTSIDE: Option<Outside>;
}

impl<S> EntriesOver<S> for () {
    const AXES: usize = 0;
    const FIRST_OUTSIDE: Option<Outside> = None;
}

impl<S: Shape, Last: Reaches, Rest: EntriesOver<S>> EntriesOver<S> for (Last, Rest) {
    const AXES: usize = Rest::AXES + !matches!(Last::REACH, SliceExtent::NoAxis) as usize;
    const FIRST_OUTSIDE: Option<Outside> =
        first_of(&[Rest::FIRST_OUTSIDE, outside(Last::REACH, Rest::AXES, S::KNOWN)]);
}

pub(crate) const fn first_of(found: &[Option<Outside>]) -> Option<Outside> {
    match found {
        [] => None,
        [Some(first), ..] => Some(*first),
        [None, rest @ ..] => first_of(rest),
    }
}

const fn outside(reach: SliceExtent, axis: usize, known: &[Option<usize>]) -> Option<Outside> {
    let Some(len) = (if axis < known.len() { known[axis] } else { None }) else { return None };
    let within = match reach {
        SliceExtent::NoAxis | SliceExtent::Unknown => true,
        SliceExtent::Index(index) => index.unsigned_abs() < len.saturating_add((index < 0) as usize),
        SliceExtent::Range(start, end) => {
            start.unsigned_abs() <= len && (end == OPEN || end.unsigned_abs() <= len)
        }
    };
    if within { None } else { Some(Outside { reach, axis, len }) }
}

/// What `s!` makes if it has a `const` entry.
#[derive(Clone, Copy, Debug)]
pub struct ConstSliceSpec<Kinds, const N: usize>(SliceSpec<Kinds, N>);

impl<Kinds, const N: usize> AsRef<[SliceElem]> for ConstSliceSpec<Kinds, N> {
    #[inline]
    fn as_ref(&self) -> &[SliceElem] {
        self.0.as_ref()
    }
}

#[inline]
pub fn const_slice_spec<Kinds: Entries, const N: usize>(entries: Kinds) -> ConstSliceSpec<Kinds, N> {
    ConstSliceSpec(slice_spec(entries))
}

/// The argument of a method that slices the shape `S`.
pub trait Slices<S> {
    #[doc(hidden)]
    const FIRST_OUTSIDE: Option<Outside> = None;
}

/// Write `Within::<_, S>::CHECK.of(&entries)` in each public method that slices, so that the error shows the
/// user's line. A bound could check only known lengths, and would shut out code generic over `const N`.
pub(crate) struct Within<Arg, S>(PhantomData<(Arg, S)>);

impl<Arg: Slices<S>, S> Within<Arg, S> {
    pub(crate) const CHECK: Self = {
        assert_within(Arg::FIRST_OUTSIDE);
        Self(PhantomData)
    };

    /// Tells the constant the argument's type, which has no name.
    #[inline]
    pub(crate) fn of(self, _: &Arg) {}
}

#[track_caller]
const fn assert_within(found: Option<Outside>) {
    let Some(Outside { reach, axis, len }) = found else { return };
    let (axis, len) = (Blank::Count(axis), Blank::Count(len));
    match reach {
        SliceExtent::Index(index) => BuildError::raise(
            "the `const` index # lies outside axis #, which has length #",
            &[Blank::Signed(index), axis, len],
        ),
        SliceExtent::Range(start, end) => BuildError::raise(
            "the `const` range #..# lies outside axis #, which has length #",
            &[
                Blank::Signed(start),
                if end == OPEN { Blank::Text("") } else { Blank::Signed(end) },
                axis,
                len,
            ],
        ),
        SliceExtent::NoAxis | SliceExtent::Unknown => {}
    }
}

/// Reads one `const` entry up to its comma, a token at a time, and hands the rest back to `__slice_entries!`.
#[doc(hidden)]
#[macro_export]
macro_rules! __const_entry {
    (@start $so_far:tt [] { $name:ident } $($rest:tt)*) => { $crate::__const_entry!(@start $so_far [$name] $($rest)*) };
    (@start $so_far:tt $start:tt .. $($rest:tt)*) => { $crate::__const_entry!(@end $so_far $start [] [] $($rest)*) };
    (@start $so_far:tt $start:tt ..= $($rest:tt)*) => { $crate::__const_entry!(@end $so_far $start [=] [] $($rest)*) };
    (@start $so_far:tt [$name:ident] $(, $($rest:tt)*)?) => {
        $crate::__const_entry!(@done $so_far [$crate::__private::ConstAt::<$name>] $($($rest)*)?)
    };
    (@start $so_far:tt [$($index:tt)+] $(, $($rest:tt)*)?) => {
        $crate::__const_entry!(@done $so_far [$crate::__private::ConstIndex::<{ ($($index)+) as isize }>] $($($rest)*)?)
    };
    (@start $so_far:tt [$($start:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__const_entry!(@start $so_far [$($start)* $next] $($rest)*)
    };

    (@end $so_far:tt $start:tt $sign:tt [] { $name:ident } $($rest:tt)*) => {
        $crate::__const_entry!(@end $so_far $start $sign [$name] $($rest)*)
    };
    (@end $so_far:tt [$(0)?] [] [$name:ident] $(, $($rest:tt)*)?) => {
        $crate::__const_entry!(@done $so_far [$crate::__private::ConstFirst::<$name>] $($($rest)*)?)
    };
    (@end $so_far:tt $start:tt $sign:tt $end:tt $(, $($rest:tt)*)?) => {
        $crate::__const_entry!(@range $so_far $start $sign $end 1, $($($rest)*)?)
    };
    (@end $so_far:tt $start:tt $sign:tt $end:tt ; $step:expr $(, $($rest:tt)*)?) => {
        $crate::__const_entry!(@range $so_far $start $sign $end $step, $($($rest)*)?)
    };
    (@end $so_far:tt $start:tt $sign:tt [$($end:tt)*] $next:tt $($rest:tt)*) => {
        $crate::__const_entry!(@end $so_far $start $sign [$($end)* $next] $($rest)*)
    };

    (@range $so_far:tt $start:tt $sign:tt $end:tt $step:expr, $($rest:tt)*) => {
        $crate::__const_entry!(@typed $so_far
            $crate::__private::Ends($crate::__const_entry!(@first $start), $crate::__const_entry!(@after $sign $end), $step as isize),
            $($rest)*
        )
    };
    (@first []) => { 0 };
    (@first [$($start:tt)+]) => { ($($start)+) as isize };
    (@after [] []) => { $crate::__private::OPEN };
    (@after [] [$($end:tt)+]) => { ($($end)+) as isize };
    (@after [=] [$($last:tt)+]) => { $crate::__private::after(($($last)+) as isize) };
    (@typed $so_far:tt $ends:expr, $($rest:tt)*) => {
        $crate::__const_entry!(@done $so_far [$crate::__private::ConstRange::<{ $ends.0 }, { $ends.1 }, _>(
            $ends.2,
            $crate::__private::Length::<{ $ends.checked_kind() }, { $ends.high() }, { $ends.low() }, { $ends.stride() }>,
        )] $($rest)*)
    };

    (@done [$done:expr, $($count:tt)*] [$entry:expr] $($rest:tt)*) => {
        $crate::__slice_entries!(const_slice_spec [$crate::__private::then($done, $entry)] [$($count)* + 1] $($rest)*)
    };
}
