//! The values that users pass where a shape is expected.

use super::{DynRank, Rank, Shape, ShapeError, checked_shape};

/// The order in which elements are counted, or laid out in memory.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Order {
    /// The last axis changes fastest.
    #[default]
    RowMajor,
    /// The first axis changes fastest.
    ColumnMajor,
}

impl Order {
    /// Row-major, as in C.
    pub const C: Self = Self::RowMajor;
    /// Column-major, as in Fortran.
    pub const F: Self = Self::ColumnMajor;

    /// Whether the last axis changes fastest.
    ///
    /// ```
    /// assert!(rankwise::Order::C.is_row_major());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_row_major(self) -> bool {
        matches!(self, Self::RowMajor)
    }

    /// Whether the first axis changes fastest.
    ///
    /// ```
    /// assert!(rankwise::Order::F.is_column_major());
    /// ```
    #[inline]
    #[must_use]
    pub const fn is_column_major(self) -> bool {
        matches!(self, Self::ColumnMajor)
    }
}

mod private {
    /// Only this crate can name it, so only this crate can implement or call `IntoShape`.
    pub struct Request(pub(crate) &'static str);
}
pub(crate) use private::Request;

/// A value that gives a shape of type `S`, and perhaps an [`Order`]. This trait is sealed.
///
/// | Value | `S` |
/// |---|---|
/// | [`shape![n, 3]`](crate::shape!), `array.raw_dim()` | its own type |
/// | `()`, `n`, `(m, n)`, `[m, n]`, … | `Rank<R>` |
/// | `&[usize]`, `Vec<usize>` | [`DynRank`] |
/// | `(shape, order)` | that of `shape` |
#[diagnostic::on_unimplemented(
    message = "cannot use `{Self}` as the shape `{S}`",
    note = "`n`, `(m, n)` and `[m, n]` of `usize` give run-time lengths, and `&[usize]` gives `DynRank`",
    note = "for lengths known at compile time, write `shape![n, 3]` to match `Shape![_, 3]`, and `shape![const N]` for a constant"
)]
#[doc(alias = "ShapeBuilder", alias = "IntoDimension")]
pub trait IntoShape<S> {
    /// Whether the value chooses an order.
    #[doc(hidden)]
    const HAS_ORDER: bool = false;

    /// Whether `shape_and_strides` gives any. A constructor asks first, so that it compiles only one way.
    #[doc(hidden)]
    const HAS_STRIDES: bool = false;

    #[doc(hidden)]
    fn shape_and_order(self, request: Request) -> Result<(S, Order), ShapeError>;

    #[doc(hidden)]
    fn shape_and_strides(&self) -> Option<(S, &[isize])> {
        None
    }
}

impl Order {
    /// Reads a shape argument on behalf of `operation`.
    #[inline]
    pub(crate) fn with_shape<S>(
        operation: &'static str,
        shape: impl IntoShape<S>,
    ) -> Result<(S, Self), ShapeError> {
        shape.shape_and_order(Request(operation))
    }
}

#[diagnostic::do_not_recommend]
impl<const R: usize, A, B, C, D, E, F, G, H> IntoShape<Self> for Rank<R, A, B, C, D, E, F, G, H> {
    #[inline]
    fn shape_and_order(self, _: Request) -> Result<(Self, Order), ShapeError> {
        Ok((self, Order::RowMajor))
    }
}

#[diagnostic::do_not_recommend]
impl IntoShape<Self> for DynRank {
    #[inline]
    fn shape_and_order(self, _: Request) -> Result<(Self, Order), ShapeError> {
        Ok((self, Order::RowMajor))
    }
}

// Outside the macro below, because rustc quotes this impl as a hint.
#[diagnostic::do_not_recommend]
impl IntoShape<Rank<1>> for usize {
    #[inline]
    fn shape_and_order(self, _: Request) -> Result<(Rank<1>, Order), ShapeError> {
        Ok((Rank::from_raw([self]), Order::RowMajor))
    }
}

#[diagnostic::do_not_recommend]
impl<S, Lengths: IntoShape<S>> IntoShape<S> for (Lengths, Order) {
    const HAS_ORDER: bool = true;

    #[inline]
    fn shape_and_order(self, request: Request) -> Result<(S, Order), ShapeError> {
        Ok((self.0.shape_and_order(request)?.0, self.1))
    }
}

macro_rules! from_lens {
    ($([$($generics:tt)*] $value:ty => $shape:ty, |$pattern:pat_param| $lens:expr;)*) => {$(
        #[diagnostic::do_not_recommend]
        impl<$($generics)*> IntoShape<$shape> for $value
        where
            $shape: Shape,
        {
            #[inline]
            fn shape_and_order(self, request: Request) -> Result<($shape, Order), ShapeError> {
                let $pattern = self;
                Ok((checked_shape(request.0, $lens)?, Order::RowMajor))
            }
        }
    )*};
}

from_lens! {
    [] () => Rank<0>, |()| &[];
    [] (usize,) => Rank<1>, |(a,)| &[a];
    [] (usize, usize) => Rank<2>, |lens| &<[usize; 2]>::from(lens);
    [] (usize, usize, usize) => Rank<3>, |lens| &<[usize; 3]>::from(lens);
    [] (usize, usize, usize, usize) => Rank<4>, |lens| &<[usize; 4]>::from(lens);
    [] (usize, usize, usize, usize, usize) => Rank<5>, |lens| &<[usize; 5]>::from(lens);
    [] (usize, usize, usize, usize, usize, usize) => Rank<6>, |lens| &<[usize; 6]>::from(lens);
    [] (usize, usize, usize, usize, usize, usize, usize) => Rank<7>, |lens| &<[usize; 7]>::from(lens);
    [] (usize, usize, usize, usize, usize, usize, usize, usize) => Rank<8>, |lens| &<[usize; 8]>::from(lens);
    [const R: usize] [usize; R] => Rank<R>, |lens| &lens;
    [] &[usize] => DynRank, |lens| lens;
    [] super::DynIndex => DynRank, |lens| &lens;
}

#[cfg(feature = "alloc")]
from_lens! {
    [] alloc::vec::Vec<usize> => DynRank, |lens| &lens;
    [] &alloc::vec::Vec<usize> => DynRank, |lens| lens;
}
