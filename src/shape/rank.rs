//! The one struct that spells every shape of known rank.

use super::build_error::AxisLabel;
use super::home::Single;
use super::rules::{MayBe, Never};
use super::{Dyn, DynRank, Extent, Positions, Promises, Sealed, Shape, Unfixed, Unit};
use core::fmt;
use core::marker::PhantomData;
use core::ops::Index;

/// A shape with `R` axes, and an [`Extent`] for each. [`Shape!`](crate::Shape!) writes it for you.
///
/// `Rank<2>` has two run-time lengths, and `Rank<2, Dyn, Fixed<3>>` is `Shape![_, 3]`. The parameters
/// past the rank stay `Dyn`. Values come from [`shape!`](crate::shape!) and from an array's `raw_dim`.
#[derive(Clone, Copy, PartialEq, Eq, Hash)]
#[doc(alias("Dim", "Ix0", "Ix1", "Ix2", "Ix3", "Ix4", "Ix5", "Ix6"))]
#[allow(clippy::type_complexity)]
pub struct Rank<const R: usize, A = Dyn, B = Dyn, C = Dyn, D = Dyn, E = Dyn, F = Dyn, G = Dyn, H = Dyn> {
    lens: [usize; R],
    extents: PhantomData<(A, B, C, D, E, F, G, H)>,
}

impl<const R: usize, A, B, C, D, E, F, G, H> Sealed for Rank<R, A, B, C, D, E, F, G, H> {}

impl<const R: usize, A, B, C, D, E, F, G, H> fmt::Debug for Rank<R, A, B, C, D, E, F, G, H> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.lens.fmt(f)
    }
}

impl<const R: usize, A, B, C, D, E, F, G, H> Index<usize> for Rank<R, A, B, C, D, E, F, G, H> {
    type Output = usize;

    #[inline]
    #[track_caller]
    fn index(&self, axis: usize) -> &usize {
        &self.lens[axis]
    }
}

impl<const R: usize> Unfixed for Rank<R> {
    #[inline]
    fn lens_mut(&mut self) -> &mut [usize] {
        &mut self.lens
    }
}

impl<const R: usize> Positions for Rank<R> {
    #[inline]
    fn with_positions<Out>(&self, read: impl FnOnce(&[usize]) -> Out) -> Out {
        read(&self.lens)
    }
}

#[inline(always)]
const fn known_or(known: Option<usize>, len: usize) -> usize {
    match known {
        Some(known) => known,
        None => len,
    }
}

/// The element count, if every length is known and the lengths are small enough for an array.
const fn known_count(known: &[Option<usize>]) -> Option<usize> {
    let (mut count, mut empty, mut axis) = (1_usize, false, 0);
    while axis < known.len() {
        match known[axis] {
            None => return None,
            Some(0) => empty = true,
            Some(len) => count = count.saturating_mul(len),
        }
        axis += 1;
    }
    match (count <= isize::MAX as usize, empty) {
        (false, _) => None,
        (true, true) => Some(0),
        (true, false) => Some(count),
    }
}

const fn inline_layout<const R: usize>(known: &[Option<usize>]) -> ([usize; R], [isize; R]) {
    let (mut lens, mut strides, mut axis) = ([0; R], [0; R], R);
    // An empty layout has zero strides.
    let mut stride = matches!(known_count(known), Some(1..)) as isize;
    while axis > 0 {
        axis -= 1;
        lens[axis] = known_or(known[axis], 0);
        strides[axis] = stride;
        stride *= lens[axis] as isize;
    }
    (lens, strides)
}

macro_rules! home {
    () => { Single };
    ($first:ident $($rest:ident)*) => { $first::Around<home!($($rest)*)> };
}

macro_rules! index {
    (type $only:ident) => { usize };
    (type $($axis:ident)*) => { ($(index!(type $axis),)*) };
    (value $only:ident) => { $only };
    (value $($axis:ident)*) => { ($($axis,)*) };
}

/// Rank 0 has no axis to replace, which is found at run time, as it is for `Axis(0)`.
macro_rules! replaced {
    (0 $new:ident) => { Rank<0> };
    ($rank:tt $($extent:ident)*) => { Rank<$rank, $($extent),*> };
}

macro_rules! vector {
    (1) => {
        MayBe
    };
    ($rank:tt) => {
        Never
    };
}

macro_rules! longer {
    (9 $($extent:ident)*) => { DynRank };
    ($rank:tt $($extent:ident)*) => { Rank<$rank, $($extent),*> };
}

macro_rules! ranks {
    ($($rank:tt $smaller:tt $larger:tt [$($extent:ident $len:ident)*] [$($reversed:ident)*] [$($leading:ident)*] $last:ident;)*) => {$(
        impl<$($extent: Extent),*> Shape for Rank<$rank, $($extent),*> {
            const RANK: Option<usize> = Some($rank);
            const COUNT: Option<usize> = known_count(Self::KNOWN);
            const KNOWN: &'static [Option<usize>] = &[$($extent::LEN),*];
            const LABELS: &'static [Option<AxisLabel>] = &[$($extent::LABEL),*];
            const INLINE_LAYOUT: &'static ([usize; $rank], [isize; $rank]) = &inline_layout(Self::KNOWN);

            type Index = index!(type $($len)*);
            type Loose = Rank<$rank>;
            type Smaller = Rank<$smaller>;
            type Larger = longer!($larger);
            type Reversed = Rank<$rank, $($reversed),*>;
            type AllBoxed = Rank<$rank, $($extent::AsBoxed),*>;
            type LastExtent = $last;
            type LastRemoved = Rank<$smaller, $($leading),*>;
            type LastReplaced<New: Extent> = replaced!($rank $($leading)* New);
            type LastAdded<New: Extent> = longer!($larger $($extent)* New);
            type Lens = [usize; $rank];
            type Vector = vector!($rank);
            type Home = home!($($extent)*);

            #[inline]
            fn lens(&self) -> &[usize] {
                &self.lens
            }

            #[inline]
            fn from_raw([$($len),*]: [usize; $rank]) -> Self {
                Self { lens: [$(known_or($extent::LEN, $len)),*], extents: PhantomData }
            }

            #[inline]
            fn to_raw(self) -> [usize; $rank] {
                Self::from_raw(self.lens).lens
            }

            #[inline]
            #[allow(clippy::unused_unit)]
            fn index_from([$($len),*]: [usize; $rank]) -> Self::Index {
                index!(value $($len)*)
            }
        }

        impl<$($extent: Extent),*> Promises<Rank<$rank>, replaced!($rank $($leading)* Unit)> for Rank<$rank, $($extent),*> {}

        /// Every run-time length is 0.
        impl<$($extent: Extent),*> Default for Rank<$rank, $($extent),*> {
            #[inline]
            fn default() -> Self {
                Self::from_raw([0; $rank])
            }
        }
    )*};
}

ranks! {
    0 0 1 [] [] [] Dyn;
    1 0 2 [A a] [A] [] A;
    2 1 3 [A a B b] [B A] [A] B;
    3 2 4 [A a B b C c] [C B A] [A B] C;
    4 3 5 [A a B b C c D d] [D C B A] [A B C] D;
    5 4 6 [A a B b C c D d E e] [E D C B A] [A B C D] E;
    6 5 7 [A a B b C c D d E e F f] [F E D C B A] [A B C D E] F;
    7 6 8 [A a B b C c D d E e F f G g] [G F E D C B A] [A B C D E F] G;
    8 7 9 [A a B b C c D d E e F f G g H h] [H G F E D C B A] [A B C D E F G] H;
}
