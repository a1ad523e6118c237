//! Shapes as types and as values, and the rules that relate them. Nothing here touches an element.
#![forbid(unsafe_code)]

mod axis;
mod axis_set;
pub(crate) mod build_error;
pub(crate) mod const_slice;
mod dyn_rank;
mod each_axis;
mod error;
mod extent;
mod home;
mod index;
mod into_shape;
mod known;
mod lens;
pub(crate) mod list;
mod macros;
pub(crate) mod named;
pub(crate) mod pattern;
mod promises;
mod rank;
mod reshape;
pub mod rules;
pub(crate) mod slice;
mod value;

pub use axis::{Ax, Axis, AxisArg, LastAxis};
pub(crate) use axis_set::AxisSet;
pub use dyn_rank::{DynIndex, DynRank};
pub(crate) use each_axis::each_axis;
pub(crate) use error::Detail;
pub use error::{ErrorKind, ShapeError};
pub(crate) use error::{OrPanic, fail};
pub use extent::{Boxed, Dyn, Extent, Fixed, Unit};
pub(crate) use home::{Home, Repeated, Single};
pub use index::ArrayIndex;
pub(crate) use index::Positions;
#[cfg(feature = "alloc")]
pub(crate) use into_shape::Request;
pub use into_shape::{IntoShape, Order};
pub(crate) use lens::{Lens, StridesOf};
pub use macros::{BareName, ranks, shape_value};
pub use named::{AxisName, NamedAxis, Tagged};
pub use rank::Rank;
pub(crate) use reshape::Reshaping;
pub use slice::{NewAxis, Slice, SliceElem, SliceSpec};
pub(crate) use value::Unfixed;
#[cfg(feature = "alloc")]
pub(crate) use value::size;

use crate::apart::apart;
use build_error::AxisLabel;
use core::fmt::Debug;
use core::hash::Hash;
use promises::Promises;
use rules::Appendable;

/// Keeps other crates from implementing a public trait.
pub trait Sealed {}

/// The shape of an array: a [`Rank`], usually written with [`Shape!`](crate::Shape!), or [`DynRank`].
///
/// The type holds what is known at compile time, and a value holds every length. `S: Shape` is the only
/// bound that generic code needs: under every one of the [`rules`], it agrees with itself and with `DynRank`.
/// A shape is also `Copy`, `Eq`, `Hash`, `Debug`, `Default`, `Send` and `Sync`, and `shape[k]` is the length
/// of axis `k`. This trait is sealed.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a shape",
    note = "write a shape type as `Shape![2, _]`, `Rank<2>` or `DynRank`; fixed ranks run from 0 to 8",
    note = "in code that is generic over the rank `R`, add `where Rank<R>: Shape`"
)]
#[doc(alias = "Dimension", alias = "RemoveAxis")]
pub trait Shape: Sealed + Promises<<Self as Shape>::Loose, <Self as Shape>::LastReplaced<Unit>> {
    /// The number of axes, if it is known at compile time.
    const RANK: Option<usize>;

    /// The number of elements, if every length is known at compile time.
    const COUNT: Option<usize>;

    /// The position of one element: `usize` for rank 1, a tuple for other ranks, or [`DynIndex`].
    type Index: ArrayIndex<Self> + IntoShape<Self::Loose> + Copy + Eq + Hash + Debug + Send + Sync + 'static;

    /// The same rank, with every length known only at run time.
    type Loose: Shape<Loose = Self::Loose, Lens = Self::Lens> + Appendable<Self>;

    /// One axis fewer, with run-time lengths.
    type Smaller: Shape<Loose = Self::Smaller> + Unfixed;

    /// One axis more, with run-time lengths.
    type Larger: Shape<Loose = Self::Larger> + Unfixed;

    /// The same axes in the opposite order.
    type Reversed: Shape<Reversed = Self, Lens = Self::Lens>;

    /// The same lengths, with every fixed one [`Boxed`].
    type AllBoxed: Shape<Loose = Self::Loose, Lens = Self::Lens>;

    /// The length of the axis [`Axis::LAST`].
    type LastExtent: Extent;

    /// The shape without [`Axis::LAST`].
    type LastRemoved: Shape;

    /// The shape with [`Axis::LAST`] given the length `E`.
    type LastReplaced<E: Extent>: Shape;

    /// The shape with a new last axis of length `E`.
    type LastAdded<E: Extent>: Shape;

    /// The length of each axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(shape![2, 3].lens(), [2, 3]);
    /// ```
    fn lens(&self) -> &[usize];

    /// The number of axes.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// fn is_matrix(shape: impl Shape) -> bool {
    ///     shape.ndim() == 2
    /// }
    ///
    /// assert!(is_matrix(shape![2, 3]));
    /// ```
    #[inline]
    fn ndim(&self) -> usize {
        self.lens().len()
    }

    /// The number of elements, or `None` if it overflows `usize`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let huge = usize::MAX;
    /// assert_eq!(Shape::size_checked(&shape![huge, 2]), None);
    /// ```
    #[inline]
    fn size_checked(&self) -> Option<usize> {
        if self.lens().contains(&0) {
            return Some(0);
        }
        self.lens().iter().try_fold(1_usize, |count, &len| count.checked_mul(len))
    }

    /// The shape with these lengths.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(<Shape![_, 3]>::from_lens(&[5, 3])?[0], 5);
    /// assert!(<Shape![_, 3]>::from_lens(&[5, 4]).is_err());
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// If the rank or a length differs from what the type says.
    #[inline]
    fn from_lens(lens: &[usize]) -> Result<Self, ShapeError> {
        checked_shape("from_lens", lens)
    }

    #[doc(hidden)]
    type Lens: Lens;

    #[doc(hidden)]
    type Home: Home;

    /// `MayBe` unless the rank is known not to be 1.
    #[doc(hidden)]
    type Vector;

    /// What the type says of each length. Empty for `DynRank`.
    #[doc(hidden)]
    const KNOWN: &'static [Option<usize>];

    /// The name of each axis that has one. Empty for `DynRank`.
    #[doc(hidden)]
    const LABELS: &'static [Option<AxisLabel>];

    /// The lengths and row-major strides of an inline array. Meaningless for other shapes.
    #[doc(hidden)]
    const INLINE_LAYOUT: &'static (Self::Lens, StridesOf<Self>);

    /// Takes the run-time lengths from `lens`, and the others from the type.
    #[doc(hidden)]
    fn from_raw(lens: Self::Lens) -> Self;

    /// The lengths, with those in the type as constants that the optimiser can see.
    #[doc(hidden)]
    fn to_raw(self) -> Self::Lens;

    #[doc(hidden)]
    fn index_from(positions: Self::Lens) -> Self::Index;
}

/// Whether an owned array of shape `S` holds its elements directly.
#[inline]
pub(crate) const fn is_inline<S: Shape>() -> bool {
    <S::Home as Home>::INLINE
}

/// The shape with these lengths, or an error on behalf of `operation`.
#[inline(always)]
pub(crate) fn checked_shape<S: Shape>(operation: &'static str, lens: &[usize]) -> Result<S, ShapeError> {
    if let Some(raw) = S::Lens::from_slice(lens) {
        let shape = S::from_raw(raw);
        if same_lens::<S>(shape.lens(), lens) {
            return Ok(shape);
        }
    }
    Err(apart!(misfit(operation, lens, S::RANK.map(|_| S::KNOWN))))
}

/// `a == b`, where `a` has the rank of `S`. For a fixed rank it is neither a `memcmp` nor a loop, which fold
/// too late, or at opt-level "s" never, for a fixed shape's layout to stay constant.
#[inline(always)]
pub(crate) fn same_lens<S: Shape>(a: &[usize], b: &[usize]) -> bool {
    macro_rules! on_axes {
        ($($axis:literal)*) => { $((const { $axis >= S::KNOWN.len() } || a[$axis] == b[$axis]))&&* };
    }
    if const { S::RANK.is_none() } { a == b } else { a.len() == b.len() && on_axes!(0 1 2 3 4 5 6 7) }
}

#[cold]
fn misfit(operation: &'static str, lens: &[usize], known: Option<&[Option<usize>]>) -> ShapeError {
    match known {
        Some(known) => ShapeError::new(
            ErrorKind::IncompatibleShape,
            operation,
            "shape {} does not fit the type's {}",
            &[Detail::Shape(lens), Detail::Pattern(known)],
        ),
        None => apart!(too_many_axes(operation, lens.len())),
    }
}

#[cold]
pub(crate) fn too_many_axes(operation: &'static str, rank: usize) -> ShapeError {
    let details = [Detail::Count(rank), Detail::Count(DynRank::MAX_RANK)];
    ShapeError::new(ErrorKind::TooManyAxes, operation, "{} axes are more than the limit of {}", &details)
}
