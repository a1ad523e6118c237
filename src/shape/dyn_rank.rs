//! The shape, and the index, of an array whose rank is known only at run time.

use super::build_error::AxisLabel;
use super::home::HeapHome;
use super::lens::PerAxis;
use super::rules::MayBe;
use super::{Dyn, Extent, Positions, Sealed, Shape, Unfixed};
use core::fmt;
use core::ops::{Deref, DerefMut, Index};

/// A shape whose rank is known only at run time.
///
/// It holds up to [`MAX_RANK`](Self::MAX_RANK) lengths in place and never allocates. Pass a `&[usize]`
/// or a `Vec<usize>` where a shape is expected to get one, or call [`Shape::from_lens`].
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[doc(alias = "IxDyn")]
pub struct DynRank(PerAxis<usize>);

impl DynRank {
    /// The most axes that an array can have.
    pub const MAX_RANK: usize = 32;
}

impl Sealed for DynRank {}

impl Shape for DynRank {
    const RANK: Option<usize> = None;
    const COUNT: Option<usize> = None;
    const KNOWN: &'static [Option<usize>] = &[];
    const LABELS: &'static [Option<AxisLabel>] = &[];
    const INLINE_LAYOUT: &'static (PerAxis<usize>, PerAxis<isize>) =
        &(PerAxis::filled(0, 0), PerAxis::filled(0, 0));

    type Index = DynIndex;
    type Loose = Self;
    type Smaller = Self;
    type Larger = Self;
    type Reversed = Self;
    type AllBoxed = Self;
    type LastExtent = Dyn;
    type LastRemoved = Self;
    type LastReplaced<E: Extent> = Self;
    type LastAdded<E: Extent> = Self;
    type Lens = PerAxis<usize>;
    type Vector = MayBe;
    type Home = HeapHome;

    #[inline]
    fn lens(&self) -> &[usize] {
        self.0.as_ref()
    }

    #[inline]
    fn from_raw(lens: PerAxis<usize>) -> Self {
        Self(lens)
    }

    #[inline]
    fn to_raw(self) -> PerAxis<usize> {
        self.0
    }

    #[inline]
    fn index_from(positions: PerAxis<usize>) -> DynIndex {
        DynIndex(positions)
    }
}

impl Unfixed for DynRank {
    #[inline]
    fn lens_mut(&mut self) -> &mut [usize] {
        self.0.as_mut()
    }
}

impl Positions for DynRank {
    #[inline]
    fn with_positions<Out>(&self, read: impl FnOnce(&[usize]) -> Out) -> Out {
        read(self.lens())
    }
}

/// One axis of length 0.
impl Default for DynRank {
    fn default() -> Self {
        Self(PerAxis::filled(1, 0))
    }
}

impl Index<usize> for DynRank {
    type Output = usize;

    #[track_caller]
    fn index(&self, axis: usize) -> &usize {
        &self.lens()[axis]
    }
}

impl fmt::Debug for DynRank {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}

/// The position of an element in an array of [`DynRank`]. It dereferences to `[usize]`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
pub struct DynIndex(PerAxis<usize>);

impl Deref for DynIndex {
    type Target = [usize];

    #[inline]
    fn deref(&self) -> &[usize] {
        self.0.as_ref()
    }
}

impl DerefMut for DynIndex {
    #[inline]
    fn deref_mut(&mut self) -> &mut [usize] {
        self.0.as_mut()
    }
}

impl<const R: usize> PartialEq<[usize; R]> for DynIndex {
    fn eq(&self, other: &[usize; R]) -> bool {
        **self == *other
    }
}

impl fmt::Debug for DynIndex {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
