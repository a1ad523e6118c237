//! The operators. They are eager, broadcast both ways, and reuse an owned operand's heap buffer.

use super::binary::{assigning_scalar, by_value, dividing, operate, scalar_after, with_clone};
use super::examples::example;
use crate::array::{Array, ArrayBase, ArrayLike, ArrayView};
use crate::shape::rules::{Broadcast, BroadcastFrom};
use crate::shape::{OrPanic, Shape, ShapeError};
use crate::storage::elementwise::has_own_loops;
use crate::storage::{Data, DataMut, Storable};
use core::ops::*;

macro_rules! array_operators {
    ($operator:ident $method:ident: $($left:ty, $right:ty, |$l:ident, $r:ident| ($first:expr, $second:expr);)*) => {$(
        /// Panics if lengths that are known only at run time do not broadcast.
        impl<T, D, D2, Out: Shape> $operator<$right> for $left
        where
            T: Clone + $operator<Output = T>,
            D: Data<Elem = T, Shape: Broadcast<D2::Shape, Output = Out>>,
            D2: Data<Elem = T>,
        {
            type Output = Array<T, Out>;

            #[inline]
            #[track_caller]
            fn $method(self, $r: $right) -> Array<T, Out> {
                let () = Storable::<T, Out>::CHECK;
                let $l = self;
                #[cfg(feature = "alloc")]
                if const { crate::array::flat::is_bulky::<Out>() }
                    && let Some((first, second)) = $l.flat_beside(&$r)
                {
                    return Array::shaped($l.shape(), operate::<_, _, _, crate::Rank<1>>(stringify!($method), first, second, T::$method));
                }
                operate(stringify!($method), $first, $second, T::$method)
            }
        }
    )*};
}

/// It takes one operator at a time, because an error quotes the whole call.
macro_rules! operator {
    ($sign:literal $operator:ident $method:ident $try:ident $assign:ident $assign_method:ident $try_assign:ident $($remainder:literal)?) => {
        array_operators! { $operator $method:
            &ArrayBase<T, D>, &ArrayBase<T, D2>, |left, right| (left.view(), right.view());
            ArrayBase<T, D>, &ArrayBase<T, D2>, |left, right| (left, right.view());
            &ArrayBase<T, D>, ArrayBase<T, D2>, |left, right| (left.view(), right);
            ArrayBase<T, D>, ArrayBase<T, D2>, |left, right| (left, right);
        }

        impl<T: Clone + $operator<Output = T>, D: Data<Elem = T>> $operator<T> for &ArrayBase<T, D> {
            type Output = Array<T, D::Shape>;

            #[inline]
            fn $method(self, scalar: T) -> Self::Output {
                let () = Storable::<T, D::Shape>::CHECK;
                $(if const { size_of::<T>() <= 4 && !has_own_loops::<D::Shape>() }
                    && let Some(divide) = dividing::<T, $remainder>(&scalar)
                {
                    return self.mapv(divide);
                })?
                self.mapv(scalar_after(scalar, T::$method))
            }
        }

        impl<T: Clone + $operator<Output = T>, D: Data<Elem = T>> $operator<T> for ArrayBase<T, D> {
            type Output = Array<T, D::Shape>;

            #[inline]
            fn $method(self, scalar: T) -> Self::Output {
                let () = Storable::<T, D::Shape>::CHECK;
                $(if const { size_of::<T>() <= 4 && !has_own_loops::<D::Shape>() }
                    && let Some(divide) = dividing::<T, $remainder>(&scalar)
                {
                    return self.mapv_reusing(divide);
                })?
                self.mapv_reusing(scalar_after(scalar, T::$method))
            }
        }

        /// Panics if the right side does not stretch to the left one.
        impl<T: Clone + $assign, D, D2: Data<Elem = T>> $assign<&ArrayBase<T, D2>> for ArrayBase<T, D>
        where
            D: DataMut<Elem = T, Shape: BroadcastFrom<D2::Shape>>,
        {
            #[inline]
            #[track_caller]
            fn $assign_method(&mut self, right: &ArrayBase<T, D2>) {
                #[cfg(feature = "alloc")]
                if const { crate::array::flat::is_bulky::<D::Shape>() }
                    && let Some((_, source)) = self.flat_beside(right)
                    && let Some(target) = self.as_slice_mut()
                {
                    return crate::ArrayViewMut::from_shape(target.len(), target).or_panic().$try_assign(source).or_panic();
                }
                self.$try_assign(right).or_panic();
            }
        }

        /// Panics if the right side does not stretch to the left one.
        impl<T: Clone + $assign, D, D2: Data<Elem = T>> $assign<ArrayBase<T, D2>> for ArrayBase<T, D>
        where
            D: DataMut<Elem = T, Shape: BroadcastFrom<D2::Shape>>,
        {
            #[inline]
            #[track_caller]
            fn $assign_method(&mut self, right: ArrayBase<T, D2>) {
                self.$try_assign(&right).or_panic();
            }
        }

        impl<T: Clone + $assign, D: DataMut<Elem = T>> $assign<T> for ArrayBase<T, D> {
            #[inline]
            fn $assign_method(&mut self, scalar: T) {
                $(if const { size_of::<T>() <= 4 && !has_own_loops::<D::Shape>() }
                    && let Some(divide) = dividing::<T, $remainder>(&scalar)
                {
                    return self.mapv_inplace(divide);
                })?
                self.map_inplace(assigning_scalar(scalar, T::$assign_method));
            }
        }
    };
}

operator!("+" Add add try_add AddAssign add_assign try_add_assign);
operator!("-" Sub sub try_sub SubAssign sub_assign try_sub_assign);
operator!("*" Mul mul try_mul MulAssign mul_assign try_mul_assign);
operator!("/" Div div try_div DivAssign div_assign try_div_assign false);
operator!("%" Rem rem try_rem RemAssign rem_assign try_rem_assign true);
operator!("&" BitAnd bitand try_bitand BitAndAssign bitand_assign try_bitand_assign);
operator!("|" BitOr bitor try_bitor BitOrAssign bitor_assign try_bitor_assign);
operator!("^" BitXor bitxor try_bitxor BitXorAssign bitxor_assign try_bitxor_assign);
operator!("<<" Shl shl try_shl ShlAssign shl_assign try_shl_assign);
operator!(">>" Shr shr try_shr ShrAssign shr_assign try_shr_assign);

/// It takes one operator at a time, for the same reason.
macro_rules! checked {
    ($sign:literal $operator:ident $method:ident $try:ident $assign:ident $assign_method:ident $try_assign:ident) => {
        #[doc = concat!("`&self ", $sign, " other`, or an error if run-time lengths do not broadcast.")]
        #[doc = example!(of $try)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        pub fn $try<S2: Shape, Out: Shape>(&self, other: impl ArrayLike<T, Shape = S2>) -> Result<Array<T, Out>, ShapeError>
        where
            T: $operator<Output = T>,
            S: Broadcast<S2, Output = Out>,
        {
            let () = Storable::<T, Out>::CHECK;
            self.combine(stringify!($method), ArrayView::of(&other), by_value(T::$method))
        }

        #[doc = concat!("`self ", $sign, "= other`, or an error and no change if run-time lengths do not stretch.")]
        #[doc = example!(of $try_assign)]
        #[inline]
        pub fn $try_assign<S2: Shape>(&mut self, other: impl ArrayLike<T, Shape = S2>) -> Result<(), ShapeError>
        where
            T: $assign,
            S: BroadcastFrom<S2>,
            D: DataMut,
        {
            self.update(stringify!($assign_method), ArrayView::of(&other), with_clone(T::$assign_method))
        }
    };
}

/// # Arithmetic
///
/// The operators `+ - * / % & | ^ << >>` work element by element, between two arrays or with one value on the
/// right. A primitive number may also stand on the left, and there are unary `-` and `!`. An operand may be borrowed
/// or owned, and a result reuses the heap buffer of an owned one if it can.
///
/// Shapes are broadcast as in NumPy: axes are matched from the last one back, and a length of 1 stretches. The
/// result keeps fixed lengths, except that one beside a `_` becomes `_`. In `+=` and its kin, only the right side
/// stretches.
///
/// ```
/// use rankwise::prelude::*;
///
/// let a = array![[1, 2, 3], [4, 5, 6]];
/// let mut b: Array<i32, Shape![2, 3]> = &a * 10 + &array![1, 2, 3];
/// assert_eq!(b, array![[11, 22, 33], [41, 52, 63]]);
/// b -= &a;
/// assert_eq!(b, array![[10, 20, 30], [37, 47, 57]]);
/// ```
///
/// An operator panics if lengths that are known only at run time do not fit, and these methods return that error.
/// Integers overflow, or panic at a division by zero, as they do by themselves.
impl<T: Clone, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    checked!("+" Add add try_add AddAssign add_assign try_add_assign);
    checked!("-" Sub sub try_sub SubAssign sub_assign try_sub_assign);
    checked!("*" Mul mul try_mul MulAssign mul_assign try_mul_assign);
    checked!("/" Div div try_div DivAssign div_assign try_div_assign);
    checked!("%" Rem rem try_rem RemAssign rem_assign try_rem_assign);
    checked!("&" BitAnd bitand try_bitand BitAndAssign bitand_assign try_bitand_assign);
    checked!("|" BitOr bitor try_bitor BitOrAssign bitor_assign try_bitor_assign);
    checked!("^" BitXor bitxor try_bitxor BitXorAssign bitxor_assign try_bitxor_assign);
    checked!("<<" Shl shl try_shl ShlAssign shl_assign try_shl_assign);
    checked!(">>" Shr shr try_shr ShrAssign shr_assign try_shr_assign);
}

/// Coherence allows a scalar on the left only type by type. These hundreds of impls call as `apart!` does.
macro_rules! scalar_on_the_left {
    ($operators:tt for $($scalar:ty)*) => { $($crate::ops::scalar_on_the_left!($scalar: $operators);)* };
    ($scalar:ty: [$($operator:ident $method:ident)*]) => {$(
        #[doc(hidden)]
        impl<D: Data<Elem = $scalar>> core::ops::$operator<&ArrayBase<$scalar, D>> for $scalar {
            type Output = Array<$scalar, D::Shape>;

            #[inline]
            fn $method(self, array: &ArrayBase<$scalar, D>) -> Self::Output {
                let () = Storable::<$scalar, D::Shape>::CHECK;
                ($crate::ops::elementwise::binary::scalar_with_view as fn(_, _, _) -> _)(self, array, <$scalar as core::ops::$operator>::$method)
            }
        }

        #[doc(hidden)]
        impl<D: Data<Elem = $scalar>> core::ops::$operator<ArrayBase<$scalar, D>> for $scalar {
            type Output = Array<$scalar, D::Shape>;

            #[inline]
            fn $method(self, array: ArrayBase<$scalar, D>) -> Self::Output {
                let () = Storable::<$scalar, D::Shape>::CHECK;
                ($crate::ops::elementwise::binary::scalar_with_array as fn(_, _, _) -> _)(self, array, <$scalar as core::ops::$operator>::$method)
            }
        }
    )*};
}
pub(crate) use scalar_on_the_left;

scalar_on_the_left!([Add add Sub sub Mul mul Div div Rem rem] for f32 f64 i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
scalar_on_the_left!([BitAnd bitand BitOr bitor BitXor bitxor] for bool i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);
scalar_on_the_left!([Shl shl Shr shr] for i8 i16 i32 i64 i128 isize u8 u16 u32 u64 u128 usize);

macro_rules! unary_operators {
    ($($operator:ident $method:ident)*) => {$(
        impl<T: Clone + $operator<Output = T>, D: Data<Elem = T>> $operator for &ArrayBase<T, D> {
            type Output = Array<T, D::Shape>;

            #[inline]
            fn $method(self) -> Self::Output {
                let () = Storable::<T, D::Shape>::CHECK;
                self.mapv(T::$method)
            }
        }

        impl<T: Clone + $operator<Output = T>, D: Data<Elem = T>> $operator for ArrayBase<T, D> {
            type Output = Array<T, D::Shape>;

            #[inline]
            fn $method(self) -> Self::Output {
                let () = Storable::<T, D::Shape>::CHECK;
                self.mapv_reusing(T::$method)
            }
        }
    )*};
}
unary_operators!(Neg neg Not not);
