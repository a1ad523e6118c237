//! Arrays of complex numbers: their parts as views, and complex scalars on the left of an operator.

use super::foreign::view_of;
use crate::array::{Array, ArrayBase, ArrayView, ArrayViewMut};
use crate::shape::{OrPanic, Shape};
use crate::storage::{Data, DataMut, DataView, RawView, Storable};
use core::ops::Neg;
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
        let () = Storable::<Complex<T>, S>::CHECK;
        self.mapv(|Complex { re, im }| Complex { re, im: -im })
    }
}

// Real scalars are left out. With them, turning this feature on would stop `zeros(..) + 1.0` from inferring
// its element type.
crate::ops::scalar_on_the_left!([Add add Sub sub Mul mul Div div] for Complex<f32> Complex<f64>);
