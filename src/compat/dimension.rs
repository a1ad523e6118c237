//! Shapes with run-time lengths, under ndarray's names.
#![allow(non_snake_case)]

use super::IntoDimension;
use crate::layout::Layout;
use crate::shape::rules::{Broadcast, EndAxes};
use crate::shape::{AxisArg, Dyn, Lens, OrPanic, Unfixed, checked_shape, too_many_axes};
use crate::{ArrayIndex, ArrayView1, Axis, DynRank, IntoShape, Order, Rank, Shape};
use core::fmt::Debug;
use core::hash::Hash;

/// A length or a position.
pub type Ix = usize;
/// A stride, or a position that may count from the end.
pub type Ixs = isize;

/// The shape that has these lengths: `Dim<[usize; 2]>` is [`Ix2`](type@Ix2).
pub type Dim<Lengths> = <Lengths as IntoDimension>::Dim;

/// The shape, or the index, that has these numbers.
///
/// ```
/// use rankwise::compat::prelude::*;
///
/// let a = array![[1, 2, 3], [4, 5, 6]];
/// assert_eq!((a.raw_dim(), a[Dim([1, 0])]), (Ix2(2, 3), 4));
/// ```
///
/// # Panics
/// If there are more than 32 numbers.
#[inline]
#[must_use]
#[track_caller]
pub fn Dim<Lengths: IntoDimension>(lengths: Lengths) -> Lengths::Dim {
    lengths.into_dimension()
}

macro_rules! ranks {
    ($($name:ident $rank:literal [$($len:ident)*])*) => {$(
        #[doc = concat!("The shape of rank ", $rank, " with run-time lengths.")]
        pub type $name = Rank<$rank>;

        #[doc = concat!("A shape or an index of rank ", $rank, ". [`Dim`](fn@Dim) has an example.")]
        #[inline]
        #[must_use]
        pub fn $name($($len: usize),*) -> $name {
            Rank::from_raw([$($len),*])
        }
    )*};
}

ranks! { Ix0 0 [] Ix1 1 [a] Ix2 2 [a b] Ix3 3 [a b c] Ix4 4 [a b c d] Ix5 5 [a b c d e] Ix6 6 [a b c d e f] }

/// The shape whose rank is known only at run time.
pub type IxDyn = DynRank;

/// A shape or an index of dynamic rank.
///
/// ```
/// use rankwise::compat::prelude::*;
///
/// assert_eq!(Array::<u8, _>::zeros(IxDyn(&[2, 3]))[IxDyn(&[1, 2])], 0);
/// ```
///
/// # Panics
/// If there are more than 32 numbers.
#[inline]
#[must_use]
#[track_caller]
pub fn IxDyn(lengths: &[usize]) -> IxDyn {
    checked_shape("IxDyn", lengths).or_panic()
}

/// A [`Shape`](trait@Shape) whose lengths are all known only at run time. Its values are indices too. This trait
/// is sealed.
///
/// Where an operation forgets fixed lengths, such a shape stays what it is.
///
/// ```
/// use rankwise::compat::prelude::*;
///
/// fn last<D: Dimension>(a: &Array<i32, D>) -> i32 {
///     let mut index = a.raw_dim();
///     index.slice_mut().iter_mut().for_each(|position| *position -= 1);
///     a[index]
/// }
///
/// assert_eq!(last(&array![[1, 2], [3, 4]]), 4);
/// ```
///
/// `+`, `-` and `*` work axis by axis, and `*` also takes a `usize`. They panic if dynamic ranks differ, or a result
/// does not fit `usize`.
///
/// ```
/// use rankwise::compat::prelude::*;
///
/// assert_eq!(Ix2(4, 6) + Ix2(1, 0) * 2, Ix2(6, 6));
/// ```
///
/// Fixed ranks that differ do not compile:
///
/// ```compile_fail,E0308
/// use rankwise::compat::prelude::*;
///
/// let _ = Ix2(4, 6) + Ix3(1, 1, 1);
/// ```
pub trait Dimension: Shape<Loose = Self, Index = <Self as Dimension>::Pattern> + Unfixed {
    /// The number of axes, unless it is known only at run time.
    const NDIM: Option<usize> = Self::RANK;

    /// What `dim` and `indexed_iter` give.
    type Pattern: ArrayIndex<Self> + IntoShape<Self> + Copy + Eq + Hash + Debug + Send + Sync + 'static;

    /// A shape or an index of `ndim` zeros.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(IxDyn::zeros(2), IxDyn(&[0, 0]));
    /// ```
    ///
    /// # Panics
    /// If the type cannot have that rank.
    #[must_use]
    #[track_caller]
    fn zeros(ndim: usize) -> Self {
        let zeros = <DynRank as Shape>::Lens::zeros(ndim).ok_or_else(|| too_many_axes("zeros", ndim));
        checked_shape("zeros", zeros.or_panic().as_ref()).or_panic()
    }

    /// The number of elements.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// fn count<D: Dimension>(shape: D) -> usize {
    ///     shape.size()
    /// }
    ///
    /// assert_eq!(count(Ix2(2, 3)), 6);
    /// ```
    ///
    /// # Panics
    /// If it overflows `usize`.
    #[must_use]
    #[track_caller]
    fn size(&self) -> usize {
        crate::shape::size(self)
    }

    /// The numbers.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(Ix2(2, 3).slice(), [2, 3]);
    /// ```
    #[must_use]
    fn slice(&self) -> &[usize] {
        self.lens()
    }

    /// The numbers, mutably.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// let mut shape = Ix2(2, 3);
    /// shape.slice_mut().reverse();
    /// assert_eq!(shape, Ix2(3, 2));
    /// ```
    #[must_use]
    fn slice_mut(&mut self) -> &mut [usize] {
        self.lens_mut()
    }

    /// The numbers as a vector.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(Ix2(2, 3).as_array_view().sum(), 5);
    /// ```
    #[must_use]
    fn as_array_view(&self) -> ArrayView1<'_, usize> {
        self.lens().into()
    }

    /// The numbers in a form to destructure.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(Ix2(2, 3).into_pattern(), (2, 3));
    /// ```
    #[must_use]
    fn into_pattern(self) -> Self::Pattern {
        Self::index_from(self.to_raw())
    }

    /// The same numbers with a dynamic rank.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(Ix2(2, 3).into_dyn(), IxDyn(&[2, 3]));
    /// ```
    #[must_use]
    fn into_dyn(self) -> IxDyn {
        IxDyn(self.lens())
    }

    /// The shape with a new axis of length 1 at `position`.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(Ix2(2, 3).insert_axis(Axis(1)), Ix3(2, 1, 3));
    /// ```
    ///
    /// # Panics
    /// If `position` is more than the rank, or the rank is already the highest.
    #[must_use]
    #[track_caller]
    fn insert_axis(&self, position: Axis) -> Self::Larger {
        let mut larger = Self::Larger::zeros(self.ndim() + 1);
        let position = position.within("insert_axis", larger.lens()).or_panic();
        let lens = larger.lens_mut();
        lens[0] = 1;
        lens[1..].copy_from_slice(self.lens());
        lens[..=position].rotate_left(1);
        larger
    }

    /// The strides of a row-major array of this shape.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(Ix3(2, 3, 4).default_strides(), Ix3(12, 4, 1));
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[must_use]
    #[track_caller]
    fn default_strides(&self) -> Self {
        packed_strides("default_strides", *self, Order::RowMajor)
    }

    /// The strides of a column-major array of this shape.
    ///
    /// ```
    /// use rankwise::compat::prelude::*;
    ///
    /// assert_eq!(Ix3(2, 3, 4).fortran_strides(), Ix3(1, 2, 6));
    /// ```
    ///
    /// # Panics
    /// If the size overflows `isize`.
    #[must_use]
    #[track_caller]
    fn fortran_strides(&self) -> Self {
        packed_strides("fortran_strides", *self, Order::ColumnMajor)
    }
}

#[track_caller]
fn packed_strides<D: Dimension>(operation: &'static str, mut shape: D, order: Order) -> D {
    let layout = Layout::contiguous(operation, shape.to_raw(), order).or_panic();
    shape
        .lens_mut()
        .iter_mut()
        .zip(layout.strides())
        .for_each(|(slot, stride)| *slot = stride.unsigned_abs());
    shape
}

#[diagnostic::do_not_recommend]
impl<S: Shape<Loose = S> + Unfixed> Dimension for S {
    type Pattern = S::Index;
}

/// A [`Dimension`] that is not of rank 0, and so has rows, columns and an outer axis. This trait is sealed.
pub trait RemoveAxis:
    Dimension
    + EndAxes<
        First = Dyn,
        Last = Dyn,
        WithoutFirst = <Self as Shape>::Smaller,
        WithoutLast = <Self as Shape>::Smaller,
    >
{
    /// The shape without `axis`.
    ///
    /// ```
    /// use rankwise::compat::{Axis, Ix2, Ix3, RemoveAxis};
    ///
    /// assert_eq!(Ix3(2, 3, 4).remove_axis(Axis(1)), Ix2(2, 4));
    /// ```
    ///
    /// # Panics
    /// If the axis is out of range.
    #[must_use]
    #[track_caller]
    fn remove_axis(&self, axis: Axis) -> Self::Smaller {
        let (axis, mut shape) = (axis.within("remove_axis", self.lens()).or_panic(), *self);
        shape.lens_mut()[axis..].rotate_left(1);
        checked_shape("remove_axis", &shape.lens()[..self.ndim() - 1]).or_panic()
    }
}

#[diagnostic::do_not_recommend]
impl<D> RemoveAxis for D where
    D: Dimension + EndAxes<First = Dyn, Last = Dyn, WithoutFirst = D::Smaller, WithoutLast = D::Smaller>
{
}

/// Arrays of this shape and of `Other` can meet in an operator.
pub trait DimMax<Other>: Broadcast<Other, Output = <Self as DimMax<Other>>::Output> {
    /// The shape of the result.
    type Output: Dimension;
}

#[diagnostic::do_not_recommend]
impl<D: Broadcast<Other, Output: Dimension>, Other> DimMax<Other> for D {
    type Output = <D as Broadcast<Other>>::Output;
}
