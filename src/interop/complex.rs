//! Arrays of complex numbers: their parts as views, their polar form, and complex scalars on the left of an operator.

use super::foreign::view_of;
use crate::array::{Array, ArrayBase, ArrayView, ArrayViewMut};
use crate::kernels::number::is_in_range;
use crate::shape::{OrPanic, Shape};
use crate::stats::Input;
use crate::storage::{Data, DataMut, DataView, RawView, Storable};
use core::ops::Neg;
use num_complex::Complex;
use num_traits::Float;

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
    ///
    /// ```
    /// use num_complex::Complex;
    /// use rankwise::prelude::*;
    ///
    /// let z = array![Complex::new(1, 2), Complex::new(3, 4)];
    /// let Complex { re, im } = z.view().split_complex();
    /// assert_eq!(re * im, array![2, 12]);
    /// ```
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
///
/// These need the feature `num-complex`. Each result has the shape type of the array.
impl<T, S: Shape, D: Data<Elem = Complex<T>, Shape = S>> ArrayBase<Complex<T>, D> {
    /// A view of the real parts.
    ///
    /// ```
    /// use num_complex::Complex;
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![Complex::new(1, 2), Complex::new(3, 4)].real(), array![1, 3]);
    /// ```
    #[must_use]
    #[doc(alias = "re")]
    pub fn real(&self) -> ArrayView<'_, T, S> {
        self.view().split_complex().re
    }

    /// A view of the imaginary parts.
    ///
    /// ```
    /// use num_complex::Complex;
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![Complex::new(1, 2), Complex::new(3, 4)].imag(), array![2, 4]);
    /// ```
    #[must_use]
    #[doc(alias = "im")]
    pub fn imag(&self) -> ArrayView<'_, T, S> {
        self.view().split_complex().im
    }

    /// A mutable view of the real parts.
    ///
    /// ```
    /// use num_complex::Complex;
    /// use rankwise::prelude::*;
    ///
    /// let mut z = array![Complex::new(1, 2), Complex::new(3, 4)];
    /// z.real_mut().fill(0);
    /// assert_eq!(z[1], Complex::new(0, 4));
    /// ```
    #[must_use]
    pub fn real_mut(&mut self) -> ArrayViewMut<'_, T, S>
    where
        D: DataMut,
    {
        self.view_mut().split_complex().re
    }

    /// A mutable view of the imaginary parts.
    ///
    /// ```
    /// use num_complex::Complex;
    /// use rankwise::prelude::*;
    ///
    /// let mut z = array![Complex::new(1, 2), Complex::new(3, 4)];
    /// z.imag_mut().fill(0);
    /// assert_eq!(z[1], Complex::new(3, 0));
    /// ```
    #[must_use]
    pub fn imag_mut(&mut self) -> ArrayViewMut<'_, T, S>
    where
        D: DataMut,
    {
        self.view_mut().split_complex().im
    }

    /// The complex conjugate of each element.
    ///
    /// ```
    /// use num_complex::Complex;
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![Complex::new(1, 2), Complex::new(3, 4)].conj().imag(), array![-2, -4]);
    /// ```
    #[must_use]
    #[doc(alias = "conjugate")]
    pub fn conj(&self) -> Array<Complex<T>, S>
    where
        T: Clone + Neg<Output = T>,
    {
        let () = Storable::<Complex<T>, S>::CHECK;
        self.mapv(|Complex { re, im }| Complex { re, im: -im })
    }

    /// The angle of each element from the positive real axis, from −π to π. Its magnitude is
    /// [`ComplexExt::abs`].
    ///
    /// ```
    /// use num_complex::Complex;
    /// use rankwise::prelude::*;
    ///
    /// let z = array![Complex::new(0.0_f64, 2.0), Complex::new(-1.0, 0.0)];
    /// assert_eq!(z.arg().to_degrees(), array![90.0, 180.0]);
    /// ```
    #[must_use]
    #[doc(alias = "angle", alias = "phase")]
    pub fn arg(&self) -> Array<T, S>
    where
        T: Float,
    {
        let () = Storable::<T, S>::CHECK;
        self.mapv(Complex::arg)
    }
}

/// Gives arrays of complex numbers an `abs`. This trait is sealed.
///
/// It needs an import because Rust does not allow a second inherent `abs` beside that of float arrays.
pub trait ComplexExt<T, S: Shape>: Input<Complex<T>, S> {
    /// The magnitude of each element, without overflow or underflow on the way. It is infinite if either part
    /// is, even beside a NaN.
    ///
    /// ```
    /// use num_complex::Complex;
    /// use rankwise::{ComplexExt, prelude::*};
    ///
    /// assert_eq!(
    ///     array![Complex::new(3.0, -4.0), Complex::new(0.0, 1e300)].abs(),
    ///     array![5.0, 1e300]
    /// );
    /// ```
    #[must_use]
    #[doc(alias = "absolute", alias = "magnitude", alias = "modulus")]
    fn abs(&self) -> Array<T, S>
    where
        T: Float,
    {
        let () = Storable::<T, S>::CHECK;
        self.input().mapv(|z| match z.norm_sqr() {
            square if is_in_range(square) => square.sqrt(),
            _ => z.re.hypot(z.im),
        })
    }
}

impl<T, S: Shape, D: Data<Elem = Complex<T>, Shape = S>> ComplexExt<T, S> for ArrayBase<Complex<T>, D> {}

// Real scalars are left out. With them, turning this feature on would stop `zeros(..) + 1.0` from inferring
// its element type.
crate::ops::scalar_on_the_left!([Add add Sub sub Mul mul Div div] for Complex<f32> Complex<f64>);
