//! Float functions of each element.

use crate::array::{Array, ArrayBase};
use crate::iter::Zip;
use crate::kernels::maths::Function;
use crate::shape::Shape;
use crate::storage::{Data, Owned, Storable};
use num_traits::Float;

/// The check is an argument, since an error in a line of the macro would quote the whole call.
macro_rules! element_wise {
    ($output:ty, $check:expr; $($(#[$attribute:meta])* $name:ident($($argument:ident: $type:ty)?);)*) => {$(
        $(#[$attribute])*
        #[inline]
        #[must_use]
        pub fn $name(&self $(, $argument: $type)?) -> Array<$output, S> {
            let () = $check;
            // Outside the method, the closure is one type for all shapes.
            fn function<T: Float>($($argument: $type)?) -> impl Fn(T) -> $output {
                move |x| x.$name($($argument)?)
            }
            self.mapv(function($($argument)?))
        }
    )*};
}

/// # Element-wise maths
///
/// Each method returns a new array of the same shape. To reuse an array's memory, pass the function to
/// [`mapv_into`](Self::mapv_into). Angles are in radians, and an argument outside the domain gives NaN.
impl<T: Float, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// e to the power of each element.
    ///
    /// Where the machine has a fused multiply-add, `f32` and `f64` use vector instructions. The result is
    /// within 1 ulp of the true value, and may differ in its last bit from that of `f64::exp`. It does not
    /// depend on the shape or the layout.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![0.0, f64::NEG_INFINITY].exp(), array![1.0, 0.0]);
    /// ```
    #[inline]
    #[must_use]
    pub fn exp(&self) -> Array<T, S> {
        let () = Storable::<T, S>::CHECK;
        self.map_vectorized(Function::Exp)
    }

    /// The natural logarithm of each element, as fast and as accurate as [`exp`](Self::exp).
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![1.0, 0.0].ln(), array![0.0, f64::NEG_INFINITY]);
    /// ```
    #[inline]
    #[must_use]
    pub fn ln(&self) -> Array<T, S> {
        let () = Storable::<T, S>::CHECK;
        self.map_vectorized(Function::Ln)
    }

    #[inline(always)]
    fn map_vectorized(&self, function: Function) -> Array<T, S> {
        if const { !cfg!(feature = "std") } || !Function::is_vectorized_for::<T>() {
            return self.mapv(move |x| function.of(x));
        }
        if let Some(elements) = self.as_slice() {
            return ArrayBase::new(Owned::applied(self.raw_dim(), function, elements));
        }
        let mut result = self.to_owned();
        function.apply_in_place(result.as_slice_memory_order_mut().expect("a new array has no gaps"));
        result
    }

    /// The square of each element.
    #[inline]
    #[must_use]
    #[doc(alias = "square")]
    pub fn pow2(&self) -> Array<T, S> {
        let () = Storable::<T, S>::CHECK;
        self.mapv(|x| x * x)
    }

    element_wise! { T, Storable::<T, S>::CHECK;
        /// Each element rounded down to a whole number.
        floor();
        /// Each element rounded up to a whole number.
        ceil();
        /// Each element rounded to the nearest whole number. Halves go away from zero; NumPy's go to even.
        round();
        /// Each element rounded towards zero.
        trunc();
        /// What `trunc` cuts off each element, with the element's sign.
        fract();
        /// The magnitude of each element.
        #[doc(alias = "absolute")]
        abs();
        /// 1 or −1 by the sign bit of each element, zeros included, and NaN for NaN.
        signum();
        /// One over each element.
        #[doc(alias = "reciprocal")]
        recip();
        /// The square root of each element.
        sqrt();
        /// The cube root of each element.
        cbrt();
        /// Each element to a whole power.
        powi(exponent: i32);
        /// Each element to a power.
        #[doc(alias = "power")]
        powf(exponent: T);
        /// 2 to the power of each element.
        exp2();
        /// `exp(x) - 1` of each element, accurate near zero.
        #[doc(alias = "expm1")]
        exp_m1();
        /// `ln(1 + x)` of each element, accurate near zero.
        #[doc(alias = "log1p")]
        ln_1p();
        /// The logarithm of each element to `base`. NumPy's `log` is [`ln`](Self::ln).
        log(base: T);
        /// The logarithm of each element to base 2.
        log2();
        /// The logarithm of each element to base 10.
        log10();
        /// How far each element is above `other`, or zero if it is not.
        #[doc(alias = "fdim")]
        abs_sub(other: T);
        /// `sqrt(x² + other²)` of each element, without overflow on the way.
        hypot(other: T);
        /// The sine of each element.
        sin();
        /// The cosine of each element.
        cos();
        /// The tangent of each element.
        tan();
        /// The inverse sine of each element.
        #[doc(alias = "arcsin")]
        asin();
        /// The inverse cosine of each element.
        #[doc(alias = "arccos")]
        acos();
        /// The inverse tangent of each element.
        #[doc(alias = "arctan")]
        atan();
        /// The hyperbolic sine of each element.
        sinh();
        /// The hyperbolic cosine of each element.
        cosh();
        /// The hyperbolic tangent of each element.
        tanh();
        /// The inverse hyperbolic sine of each element.
        #[doc(alias = "arcsinh")]
        asinh();
        /// The inverse hyperbolic cosine of each element.
        #[doc(alias = "arccosh")]
        acosh();
        /// The inverse hyperbolic tangent of each element.
        #[doc(alias = "arctanh")]
        atanh();
        /// Each element converted from radians to degrees.
        #[doc(alias = "rad2deg")]
        to_degrees();
        /// Each element converted from degrees to radians.
        #[doc(alias = "deg2rad")]
        to_radians();
    }

    element_wise! { bool, Storable::<bool, S>::CHECK;
        /// Which elements are NaN.
        #[doc(alias = "isnan")]
        is_nan();
        /// Which elements are infinite, of either sign.
        #[doc(alias = "isinf")]
        is_infinite();
        /// Which elements are neither infinite nor NaN.
        #[doc(alias = "isfinite")]
        is_finite();
    }

    /// Whether every element is NaN, which holds for an empty array.
    #[inline]
    #[must_use]
    pub fn is_all_nan(&self) -> bool {
        Zip::from(self).all(|x| x.is_nan())
    }

    /// Whether some element is NaN.
    #[inline]
    #[must_use]
    pub fn is_any_nan(&self) -> bool {
        Zip::from(self).any(|x| x.is_nan())
    }

    /// Whether every element is infinite, which holds for an empty array.
    #[inline]
    #[must_use]
    pub fn is_all_infinite(&self) -> bool {
        Zip::from(self).all(|x| x.is_infinite())
    }

    /// Whether some element is infinite.
    #[inline]
    #[must_use]
    pub fn is_any_infinite(&self) -> bool {
        Zip::from(self).any(|x| x.is_infinite())
    }
}

impl<T: PartialOrd + Clone, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    /// Each element limited to the range from `min` to `max`. NaN stays NaN.
    ///
    /// ```
    /// use rankwise::prelude::*;
    ///
    /// assert_eq!(array![-7, 100, 300].clamp(0, 255), array![0, 100, 255]);
    /// ```
    ///
    /// # Panics
    /// If `min` is above `max`, or either is NaN.
    #[inline]
    #[must_use]
    #[track_caller]
    #[doc(alias = "clip")]
    pub fn clamp(&self, min: T, max: T) -> Array<T, S> {
        let () = Storable::<T, S>::CHECK;
        assert!(min <= max, "clamp: `min` must not be above `max`, and neither may be NaN");
        self.mapv(move |x| {
            let x = if x < min { min.clone() } else { x };
            if x > max { max.clone() } else { x }
        })
    }
}
