//! `s!` whose new axes have run-time lengths, and slices that are put together at run time.

use super::Dimension;
use crate::shape::const_slice::{Outside, Slices};
use crate::shape::rules::{Convert, SliceArg, SliceElems};
use crate::shape::{Detail, ErrorKind, too_many_axes};
use crate::{DynRank, Shape, ShapeError, Slice, SliceElem};
use alloc::vec::Vec;
use core::fmt::{self, Debug};
use core::marker::PhantomData;

/// Describes a slice, as the crate's own [`s!`](crate::s!) does. The result has only run-time lengths.
///
/// ```
/// use rankwise::compat::prelude::*;
///
/// let v = array![1, 2, 3];
/// let column: ArrayView2<i32> = v.slice(s![..;-1, NewAxis]);
/// assert_eq!(column, array![[3], [2], [1]]);
/// ```
#[doc(hidden)]
#[macro_export]
macro_rules! __compat_s {
    ($($entries:tt)*) => { $crate::__private::Loosened($crate::s![$($entries)*]) };
}

/// What `s!` makes.
#[derive(Clone, Copy, Debug)]
pub struct Loosened<Spec>(pub Spec);

impl<Spec: SliceElems> SliceElems for Loosened<Spec> {
    #[inline]
    fn elems(&self) -> &[SliceElem] {
        self.0.elems()
    }
}

impl<Spec: SliceElems> AsRef<[SliceElem]> for Loosened<Spec> {
    fn as_ref(&self) -> &[SliceElem] {
        self.elems()
    }
}

impl<S, Spec: Slices<S>> Slices<S> for Loosened<Spec> {
    const FIRST_OUTSIDE: Option<Outside> = Spec::FIRST_OUTSIDE;
}

#[diagnostic::do_not_recommend]
impl<S, Spec: SliceArg<S, Output: Shape>> SliceArg<S> for Loosened<Spec> {
    type Output = <Spec::Output as Shape>::Loose;
}

/// One entry of a [`SliceInfo`]. It is exhaustive, because programs written for ndarray match on it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum SliceInfoElem {
    /// Keeps part of the axis, as a [`Slice`] does.
    Slice {
        /// The first position.
        start: isize,
        /// The position after the last, or `None` for the end of the axis.
        end: Option<isize>,
        /// The distance between the positions taken.
        step: isize,
    },
    /// Takes one position, and drops the axis.
    Index(isize),
    /// Inserts an axis of length 1.
    NewAxis,
}

impl<Entry: Into<SliceElem>> From<Entry> for SliceInfoElem {
    fn from(entry: Entry) -> Self {
        match entry.into() {
            SliceElem::Slice(Slice { start, end, step }) => Self::Slice { start, end, step },
            SliceElem::Index(index) => Self::Index(index),
            SliceElem::NewAxis => Self::NewAxis,
        }
    }
}

/// A slice that is put together at run time, from an array of shape `In` to one of shape `Out`.
///
/// `try_from` makes it from a list of [`SliceInfoElem`], and fails if they do not lead from the one rank to the
/// other. It is `Copy` if the list is.
///
/// ```
/// use rankwise::compat::{SliceInfo, SliceInfoElem, prelude::*};
///
/// let entries = vec![SliceInfoElem::from(..), SliceInfoElem::Index(-1)];
/// let last_column = SliceInfo::<_, Ix2, Ix1>::try_from(entries)?;
/// assert_eq!(array![[1, 2], [3, 4]].slice(&last_column), array![2, 4]);
/// # Ok::<(), rankwise::ShapeError>(())
/// ```
#[derive(Clone, Copy)]
pub struct SliceInfo<List, In, Out> {
    // Each entry stands for an axis of the source or of the result.
    elems: [SliceElem; 2 * DynRank::MAX_RANK],
    len: usize,
    types: PhantomData<(List, In, Out)>,
}

impl<List, In, Out> Debug for SliceInfo<List, In, Out> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_tuple("SliceInfo").field(&self.elems()).finish()
    }
}

impl<List, In: Dimension, Out: Dimension> SliceInfo<List, In, Out> {
    fn of(entries: &[SliceInfoElem]) -> Result<Self, ShapeError> {
        let taken = entries.iter().filter(|entry| !matches!(entry, SliceInfoElem::NewAxis)).count();
        let left = entries.iter().filter(|entry| !matches!(entry, SliceInfoElem::Index(_))).count();
        if In::RANK.is_some_and(|rank| rank != taken) || Out::RANK.is_some_and(|rank| rank != left) {
            let template = "the entries lead from rank {} to rank {}, which is not what the type says";
            let details = [Detail::Count(taken), Detail::Count(left)];
            return Err(ShapeError::new(ErrorKind::IncompatibleShape, "SliceInfo", template, &details));
        }
        if taken.max(left) > DynRank::MAX_RANK {
            return Err(too_many_axes("SliceInfo", taken.max(left)));
        }
        let mut elems = [SliceElem::NewAxis; _];
        for (slot, &entry) in elems.iter_mut().zip(entries) {
            *slot = match entry {
                SliceInfoElem::Slice { start, end, step } => SliceElem::Slice(Slice { start, end, step }),
                SliceInfoElem::Index(index) => SliceElem::Index(index),
                SliceInfoElem::NewAxis => SliceElem::NewAxis,
            };
        }
        Ok(Self { elems, len: entries.len(), types: PhantomData })
    }
}

macro_rules! lists {
    ($([$($generics:tt)*] $list:ty;)*) => {$(
        impl<$($generics)* In: Dimension, Out: Dimension> TryFrom<$list> for SliceInfo<$list, In, Out> {
            type Error = ShapeError;

            fn try_from(entries: $list) -> Result<Self, ShapeError> {
                Self::of(&entries[..])
            }
        }
    )*};
}
lists! { [] Vec<SliceInfoElem>; ['a,] &'a [SliceInfoElem]; [const N: usize,] [SliceInfoElem; N]; }

impl<List, In, Out> SliceElems for SliceInfo<List, In, Out> {
    fn elems(&self) -> &[SliceElem] {
        &self.elems[..self.len]
    }
}

impl<List, In, Out> AsRef<[SliceElem]> for SliceInfo<List, In, Out> {
    fn as_ref(&self) -> &[SliceElem] {
        self.elems()
    }
}

impl<S, List, In, Out> Slices<S> for SliceInfo<List, In, Out> {}

#[diagnostic::do_not_recommend]
impl<S: Shape<Loose: Convert<In>>, List, In, Out> SliceArg<S> for SliceInfo<List, In, Out> {
    type Output = Out;
}
