//! One number per axis. Code that is generic over this, and not over the shape, compiles once per rank.

use super::{DynRank, Shape};
use core::fmt::{self, Debug};
use core::hash::{Hash, Hasher};

/// The strides that go with a shape.
pub(crate) type StridesOf<S> = <<S as Shape>::Lens as Lens>::Strides;

/// A length or a position for each axis.
pub trait Lens: Copy + Eq + Debug + Send + Sync + Unpin + AsRef<[usize]> + AsMut<[usize]> + 'static {
    type Strides: Copy + Debug + Send + Sync + Unpin + AsRef<[isize]> + AsMut<[isize]> + 'static;

    /// Fills an array before its entries are written. Repeating a constant needs no loop.
    const BLANK_STRIDES: Self::Strides;

    /// `None` if this type cannot have that rank.
    fn zeros(rank: usize) -> Option<Self>;

    fn zero_strides(&self) -> Self::Strides;

    fn from_slice(lens: &[usize]) -> Option<Self>;

    /// Zeros of the same rank.
    fn origin(&self) -> Self;
}

impl<const R: usize> Lens for [usize; R] {
    type Strides = [isize; R];
    const BLANK_STRIDES: [isize; R] = [0; R];

    #[inline(always)]
    fn zeros(rank: usize) -> Option<Self> {
        if rank == R { Some([0; R]) } else { None }
    }

    #[inline(always)]
    fn zero_strides(&self) -> [isize; R] {
        [0; R]
    }

    #[inline(always)]
    fn from_slice(lens: &[usize]) -> Option<Self> {
        lens.try_into().ok()
    }

    #[inline(always)]
    fn origin(&self) -> Self {
        [0; R]
    }
}

/// Room for the highest dynamic rank. It never allocates, which lets every shared view be `Copy`.
#[derive(Clone, Copy)]
pub struct PerAxis<T> {
    rank: usize,
    values: [T; DynRank::MAX_RANK],
}

impl<T: Copy> PerAxis<T> {
    pub(super) const fn filled(rank: usize, value: T) -> Self {
        Self { rank, values: [value; DynRank::MAX_RANK] }
    }
}

impl Lens for PerAxis<usize> {
    type Strides = PerAxis<isize>;
    const BLANK_STRIDES: PerAxis<isize> = PerAxis::filled(0, 0);

    #[inline]
    fn zeros(rank: usize) -> Option<Self> {
        (rank <= DynRank::MAX_RANK).then(|| Self::filled(rank, 0))
    }

    #[inline]
    fn zero_strides(&self) -> PerAxis<isize> {
        PerAxis::filled(self.rank, 0)
    }

    #[inline]
    fn from_slice(lens: &[usize]) -> Option<Self> {
        let mut copy = Self::zeros(lens.len())?;
        copy.as_mut().copy_from_slice(lens);
        Some(copy)
    }

    #[inline]
    fn origin(&self) -> Self {
        Self::filled(self.rank, 0)
    }
}

impl<T> AsRef<[T]> for PerAxis<T> {
    #[inline(always)]
    fn as_ref(&self) -> &[T] {
        &self.values[..self.rank]
    }
}

impl<T> AsMut<[T]> for PerAxis<T> {
    #[inline(always)]
    fn as_mut(&mut self) -> &mut [T] {
        &mut self.values[..self.rank]
    }
}

impl<T: PartialEq> PartialEq for PerAxis<T> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.as_ref() == other.as_ref()
    }
}

impl<T: Eq> Eq for PerAxis<T> {}

impl<T: Hash> Hash for PerAxis<T> {
    fn hash<H: Hasher>(&self, state: &mut H) {
        self.as_ref().hash(state);
    }
}

impl<T: Debug> Debug for PerAxis<T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.as_ref().fmt(f)
    }
}
