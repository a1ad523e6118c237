//! Arrays of complex numbers: their parts as views, and operators that mix in scalars.

use super::foreign::view_of;
use crate::array::{Array, ArrayBase, ArrayView, ArrayViewMut};
use crate::shape::{OrPanic, Shape};
use crate::storage::{Data, DataMut, DataView, RawView};
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};
use num_complex::Complex;

/// # Safety
/// `Part` is the same kind of borrow as `D`, with the same lifetime.
unsafe fn split<T, D: DataView<Elem = Complex<T>>, Part: DataView<Elem = T>>(
    whole: D,
) -> Complex<ArrayBase<T, Part>> {
    let RawView { ptr, layout } = whole.into_raw();
    let mut strides = layout.raw_strides();
    // Zero-sized parts all have one address, and their strides may be too long to double.
    let factor = if size_of::<T>() == 0 { 1 } else { 2 };
    strides.as_mut().iter_mut().for_each(|stride| *stride = stride.wrapping_mul(factor));
    let part = |position: usize| {
        let first = ptr.as_ptr().cast::<T>().wrapping_add(position);
        // SAFETY: a `Complex` is `repr(C)`, so this reaches one field of each borrowed element. The borrow
        // was given up, and the two calls take different fields.
        unsafe { view_of("split_complex", first, layout.lens(), strides.as_ref()) }.or_panic()
    };
    Complex { re: part(0), im: part(1) }
}

impl<'a, T, S: Shape> ArrayView<'a, Complex<T>, S> {
    /// Views of the real and the imaginary parts, for any strides. Nothing is copied.
    #[must_use]
    pub fn split_complex(self) -> Complex<ArrayView<'a, T, S>> {
        // SAFETY: both are shared borrows for `'a`.
        unsafe { split(self.data) }
    }
}

impl<'a, T, S: Shape> ArrayViewMut<'a, Complex<T>, S> {
    /// Mutable views of the real and the imaginary parts, for any strides. Nothing is copied.
    ///
    /// ```
    /// use num_complex::Complex;
    /// use rankwise::prelude::*;
    ///
    /// let mut z = array![Complex::new(1, 2), Complex::new(3, 4)];
    /// let Complex { mut re, im } = z.view_mut().split_complex();
    /// re += &im;
    /// assert_eq!(z.real(), array![3, 7]);
    /// ```
    #[must_use]
    pub fn split_complex(self) -> Complex<ArrayViewMut<'a, T, S>> {
        // SAFETY: both are unique borrows for `'a`.
        unsafe { split(self.data) }
    }
}

/// # Complex numbers
impl<T, S: Shape, D: Data<Elem = Complex<T>, Shape = S>> ArrayBase<Complex<T>, D> {
    /// A view of the real parts.
    #[must_use]
    #[doc(alias = "re")]
    pub fn real(&self) -> ArrayView<'_, T, S> {
        self.view().split_complex().re
    }

    /// A view of the imaginary parts.
    #[must_use]
    #[doc(alias = "im")]
    pub fn imag(&self) -> ArrayView<'_, T, S> {
        self.view().split_complex().im
    }

    /// A mutable view of the real parts.
    #[must_use]
    pub fn real_mut(&mut self) -> ArrayViewMut<'_, T, S>
    where
        D: DataMut,
    {
        self.view_mut().split_complex().re
    }

    /// A mutable view of the imaginary parts.
    #[must_use]
    pub fn imag_mut(&mut self) -> ArrayViewMut<'_, T, S>
    where
        D: DataMut,
    {
        self.view_mut().split_complex().im
    }

    /// The complex conjugate of each element.
    #[must_use]
    #[doc(alias = "conjugate")]
    pub fn conj(&self) -> Array<Complex<T>, S>
    where
        T: Clone + Neg<Output = T>,
    {
        self.mapv(|Complex { re, im }| Complex { re, im: -im })
    }
}

/// One operator with a scalar before a complex array, whether that is borrowed or owned.
macro_rules! scalar_on_the_left {
    ($operator:ident $method:ident, $scalar:ty, array of $element:ty) => {
        scalar_on_the_left!($operator $method, $scalar, $element, &ArrayBase<$element, D>, mapv);
        scalar_on_the_left!($operator $method, $scalar, $element, ArrayBase<$element, D>, mapv_reusing);
    };
    ($operator:ident $method:ident, $scalar:ty, $element:ty, $array:ty, $map:ident) => {
        #[doc(hidden)]
        impl<D: Data<Elem = $element>> $operator<$array> for $scalar {
            type Output = Array<$element, D::Shape>;

            #[inline]
            fn $method(self, array: $array) -> Self::Output {
                array.$map(move |element| <$scalar as $operator<$element>>::$method(self, element))
            }
        }
    };
}

macro_rules! real_on_the_right {
    ($operator:ident $method:ident, $real:ty, $array:ty, $map:ident) => {
        #[doc(hidden)]
        impl<D: Data<Elem = Complex<$real>>> $operator<$real> for $array {
            type Output = Array<Complex<$real>, D::Shape>;

            #[inline]
            fn $method(self, scalar: $real) -> Self::Output {
                self.$map(move |element| element.$method(scalar))
            }
        }
    };
}

macro_rules! operators {
    ($($real:ty)*) => {$(
        operators!($real: Add add AddAssign add_assign, Sub sub SubAssign sub_assign);
        operators!($real: Mul mul MulAssign mul_assign, Div div DivAssign div_assign);
    )*};
    ($real:ty: $($operator:ident $method:ident $assign:ident $assign_method:ident),*) => {$(
        scalar_on_the_left!($operator $method, Complex<$real>, array of Complex<$real>);
        scalar_on_the_left!($operator $method, $real, array of Complex<$real>);
        real_on_the_right!($operator $method, $real, &ArrayBase<Complex<$real>, D>, mapv);
        real_on_the_right!($operator $method, $real, ArrayBase<Complex<$real>, D>, mapv_reusing);

        #[doc(hidden)]
        impl<D: DataMut<Elem = Complex<$real>>> $assign<$real> for ArrayBase<Complex<$real>, D> {
            #[inline]
            fn $assign_method(&mut self, scalar: $real) {
                self.map_inplace(move |element| element.$assign_method(scalar));
            }
        }
    )*};
}
operators!(f32 f64);
