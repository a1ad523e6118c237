//! Converting between the primitive number types.

use crate::array::{Array, ArrayBase};
use crate::kernels::convert::Truncate;
use crate::shape::Shape;
use crate::storage::{Data, Storable};

/// A primitive number or a `bool`, which [`astype`](ArrayBase::astype) converts to the like type `U`. This
/// trait is sealed.
#[diagnostic::on_unimplemented(
    message = "cannot convert elements of `{Self}` to `{U}` with `astype`",
    note = "`astype` converts between the primitive integers, the floats and `bool`",
    note = "for other types, use `mapv`"
)]
pub trait AsType<U>: Converts<U> {}

#[diagnostic::do_not_recommend]
impl<T: Converts<U>, U> AsType<U> for T {}

pub trait Converts<U>: Copy {
    fn convert(self) -> U;
}

macro_rules! conversions {
    (integers $integers:tt) => {
        conversions!(from $integers to $integers, |value| value as _);
        conversions!(from $integers to [f32 f64], |value| value as _);
        conversions!(from [f32 f64] to [f32 f64], |value| value as _);
        conversions!(from [f32 f64] to $integers, |value| value.truncated());
        conversions!(truth $integers);
        conversions!(truth [f32 f64]);
    };
    (truth [$($number:ty)*]) => {$(
        conversions!($number => bool, |value| value != 0 as $number);
        conversions!(bool => $number, |value| u8::from(value) as $number);
    )*};
    (from [$($from:ty)*] to $all:tt, |$value:ident| $converted:expr) => {
        $(conversions!($from, to $all, |$value| $converted);)*
    };
    ($from:ty, to [$($to:ty)*], |$value:ident| $converted:expr) => { $(conversions!($from => $to, |$value| $converted);)* };
    ($from:ty => $to:ty, |$value:ident| $converted:expr) => {
        impl Converts<$to> for $from {
            #[inline(always)]
            fn convert(self) -> $to {
                let $value = self;
                $converted
            }
        }
    };
}
conversions!(integers [i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize]);
conversions!(bool => bool, |value| value);

impl<T, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// The elements converted to another primitive type, as `as` converts them.
    ///
    /// Integers wrap. A float is rounded towards zero and held within the integer's range, and NaN gives 0.
    /// `true` is 1, and every number but zero is `true`. To keep the bits instead, use `cast`.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![-1.0, 2.7, 300.0].astype::<u8>(), array![0, 2, 255]);
    /// assert_eq!(array![true, false].astype::<f32>(), array![1.0, 0.0]);
    /// ```
    #[inline]
    #[track_caller]
    #[must_use]
    pub fn astype<U>(&self) -> Array<U, S>
    where
        T: AsType<U>,
    {
        let () = Storable::<U, S>::CHECK;
        self.mapv(T::convert)
    }
}
