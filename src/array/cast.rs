//! Plain-data elements as another type, through bytemuck.

use super::{Array, ArrayBase, ArrayView, ArrayViewMut};
use crate::shape::rules::{Pack, PushAxis};
use crate::shape::{Fixed, Shape, ShapeError};
use crate::storage::{Castable, Repr};
use bytemuck::{Pod, Zeroable};

// SAFETY: the array is transparent over its representation, which the bound vouches for.
unsafe impl<T: Zeroable, S: Shape> Zeroable for Array<T, S> where Repr<T, S>: Zeroable {}
// SAFETY: as above. Only the nested Rust arrays of an inline array meet the bound.
unsafe impl<T: Pod, S: Shape> Pod for Array<T, S> where Repr<T, S>: Pod {}

/// The last axis of a shape as a Rust array of `T`.
pub trait AsRun<T> {
    type Run: Pod;

    fn pack_owned<S: Shape, Out: Shape>(array: Array<T, S>) -> Array<Self::Run, Out>;
    fn pack_view<'a, S: Shape, Out: Shape>(
        view: ArrayView<'a, T, S>,
    ) -> Result<ArrayView<'a, Self::Run, Out>, ShapeError>;
    fn pack_view_mut<'a, S: Shape, Out: Shape>(
        view: ArrayViewMut<'a, T, S>,
    ) -> Result<ArrayViewMut<'a, Self::Run, Out>, ShapeError>;
}

impl<T: Pod, const N: usize> AsRun<T> for Fixed<N> {
    type Run = [T; N];

    #[inline]
    fn pack_owned<S: Shape, Out: Shape>(array: Array<T, S>) -> Array<[T; N], Out> {
        ArrayBase::new(array.data.pack())
    }

    #[inline]
    fn pack_view<'a, S: Shape, Out: Shape>(
        view: ArrayView<'a, T, S>,
    ) -> Result<ArrayView<'a, [T; N], Out>, ShapeError> {
        view.data.pack().map(ArrayBase::new)
    }

    #[inline]
    fn pack_view_mut<'a, S: Shape, Out: Shape>(
        view: ArrayViewMut<'a, T, S>,
    ) -> Result<ArrayViewMut<'a, [T; N], Out>, ShapeError> {
        view.data.pack().map(ArrayBase::new)
    }
}

/// # Casts
///
/// Sizes that do not match are a build error. A heap array keeps its buffer if the two element types have
/// the same alignment, and is copied otherwise, because memory must be freed as it was allocated.
impl<T: Pod, S: Shape> Array<T, S> {
    /// The bytes of each element as a `U` of the same size. The shape stays.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1.0_f32, -0.0].cast::<u32>(), array![0x3f80_0000, 0x8000_0000]);
    /// ```
    #[inline]
    #[must_use]
    pub fn cast<U: Pod>(self) -> Array<U, S> {
        let () = Castable::<T, U>::SIZE;
        ArrayBase::new(self.data.cast())
    }

    /// Splits each element into `N` of `U`, on a new last axis.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let pixels = array![u32::from_ne_bytes([1, 2, 3, 4])];
    /// let channels = pixels.unpack_as::<u8, 4>();
    /// assert_eq!(channels, array![[1, 2, 3, 4]]);
    /// assert_eq!(channels.pack_as::<u32>(), pixels);
    /// ```
    #[inline]
    #[must_use]
    pub fn unpack_as<U: Pod + SplitFrom<S, N>, const N: usize>(self) -> Array<U, U::Unpacked> {
        let () = Castable::<T, [U; N]>::SIZE;
        ArrayBase::new(self.data.cast::<[U; N]>().unpack())
    }

    /// Joins each run of a fixed last axis into one `U`. That axis goes, and the others stay.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// let pixels: Array<u32, Shape![2]> = array![[0_u8; 4], [255; 4]].pack_as();
    /// assert_eq!(pixels, array![0, u32::MAX]);
    /// ```
    #[inline]
    #[must_use]
    pub fn pack_as<U: Pod + RunOf<T, S>>(self) -> Array<U, U::Packed> {
        let () = Castable::<<U::Last as AsRun<T>>::Run, U>::SIZE;
        U::Last::pack_owned::<S, U::Packed>(self).cast()
    }
}

macro_rules! views {
    ($($view:ident $pack:ident)*) => {$(
        impl<'a, T: Pod, S: Shape> $view<'a, T, S> {
            /// The bytes of each element as a `U`. Another size, or a stricter alignment, is a build error.
            ///
            /// ```
            /// use rankwise::prelude::*;
            ///
            /// assert_eq!(array![1, -1].view().cast::<u32>(), array![1, u32::MAX]);
            /// ```
            #[inline]
            #[must_use]
            pub fn cast<U: Pod>(self) -> $view<'a, U, S> {
                let ((), ()) = (Castable::<T, U>::SIZE, Castable::<T, U>::ALIGNMENT);
                ArrayBase::new(self.data.cast())
            }

            /// The bytes of each element as a `U` of the same size, which may need a stricter alignment.
            ///
            /// ```
            /// use rankwise::prelude::*;
            ///
            /// let words = array![1_u32, 2];
            /// let bytes = words.view().cast::<[u8; 4]>();
            /// assert_eq!(bytes.try_cast::<u32>()?, words);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// If the elements are not aligned for `U`.
            #[inline]
            pub fn try_cast<U: Pod>(self) -> Result<$view<'a, U, S>, ShapeError> {
                let () = Castable::<T, U>::SIZE;
                self.data.try_cast("try_cast").map(ArrayBase::new)
            }

            /// Splits each element into `N` of `U`, on a new last axis. Sizes that do not match, or a
            /// stricter alignment, are a build error.
            ///
            /// ```
            /// use rankwise::prelude::*;
            ///
            /// let pixels = array![0, u32::MAX];
            /// assert_eq!(pixels.view().unpack_as::<u8, 4>(), array![[0; 4], [255; 4]]);
            /// ```
            #[inline]
            #[must_use]
            pub fn unpack_as<U: Pod + SplitFrom<S, N>, const N: usize>(self) -> $view<'a, U, U::Unpacked> {
                let ((), ()) = (Castable::<T, [U; N]>::SIZE, Castable::<T, [U; N]>::ALIGNMENT);
                ArrayBase::new(self.data.cast::<[U; N]>().unpack())
            }

            /// Joins each run of a fixed last axis into one `U`. Sizes that do not match are a build error.
            ///
            /// ```
            /// use rankwise::prelude::*;
            ///
            /// let pixels = array![0, u32::MAX];
            /// let channels = pixels.view().unpack_as::<u8, 4>();
            /// assert_eq!(channels.pack_as::<u32>()?, pixels);
            /// # Ok::<(), Box<dyn std::error::Error>>(())
            /// ```
            ///
            /// # Errors
            /// If `pack` would fail, or the elements are not aligned for `U`.
            #[inline]
            pub fn pack_as<U: Pod + RunOf<T, S>>(self) -> Result<$view<'a, U, U::Packed>, ShapeError> {
                let () = Castable::<<U::Last as AsRun<T>>::Run, U>::SIZE;
                let runs = U::Last::$pack::<S, U::Packed>(self).map_err(|error| error.during("pack_as"))?;
                runs.data.try_cast("pack_as").map(ArrayBase::new)
            }
        }
    )*};
}
views!(ArrayView pack_view ArrayViewMut pack_view_mut);

// The user names the type parameters of `unpack_as` and `pack_as`, so their results cannot be fresh
// parameters. These two fold all their bounds into one, which keeps a mistake to one error. They are on
// the new element type, which method lookup does not know yet, so that it finds the method.

#[diagnostic::on_unimplemented(
    message = "cannot add a last axis of length {N} to `{S}`",
    note = "the shape must be spelled out, and fixed ranks end at 8",
    note = "call `into_dyn` first"
)]
pub trait SplitFrom<S, const N: usize> {
    type Unpacked: Shape;
}

#[diagnostic::do_not_recommend]
impl<U, S: PushAxis<Fixed<N>, Output: Shape>, const N: usize> SplitFrom<S, N> for U {
    type Unpacked = <S as PushAxis<Fixed<N>>>::Output;
}

#[diagnostic::on_unimplemented(
    message = "cannot pack `{S}`: it has no last axis of fixed length",
    note = "`pack_as` turns each run of a last axis `Fixed<N>` into one element",
    note = "fix that length first, as in `slice(s![.., const 0..3])` or `into_dimensionality::<Shape![_, 3]>()`"
)]
pub trait RunOf<T, S> {
    type Last: AsRun<T>;
    type Packed: Shape;
}

#[diagnostic::do_not_recommend]
impl<T, U, S: Pack<Last: AsRun<T>, Output: Shape>> RunOf<T, S> for U {
    type Last = S::Last;
    type Packed = <S as Pack>::Output;
}
