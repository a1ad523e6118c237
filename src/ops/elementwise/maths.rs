//! Float functions of each element.

use crate::array::{Array, ArrayBase};
use crate::kernels::maths::exponential::{Exp2, ExpM1};
use crate::kernels::maths::hyperbolic::{Hyperbolic, Tanh};
use crate::kernels::maths::inverse_trigonometric::{Atan, InverseWave};
use crate::kernels::maths::logarithm::{Acosh, Asinh, Atanh, Ln1p, LnOfOnePlus, Log};
use crate::kernels::maths::power::{Powf, Powi};
use crate::kernels::maths::roots::{Cbrt, Hypot};
use crate::kernels::maths::rounding::{Ceil, Floor, Fract, Round, Trunc};
use crate::kernels::maths::trigonometric::{Tan, Wave};
use crate::kernels::maths::{Kernel, Precompiled, Vectorized, apply_in_place};
use crate::layout::is_contiguous;
use crate::shape::{Order, Shape, is_inline};
use crate::storage::elementwise::has_own_loops;
use crate::storage::{Data, Owned, Storable};
use core::hint::select_unpredictable;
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

/// The same for functions that have a kernel, which is not used where `$plain` holds.
macro_rules! vectorized {
    ($plain:expr, $check:expr; $($(#[$attribute:meta])* $name:ident($($argument:ident: $type:ty)?) = $kernel:expr;)*) => {$(
        $(#[$attribute])*
        #[inline]
        #[must_use]
        pub fn $name(&self $(, $argument: $type)?) -> Array<T, S> {
            let () = $check;
            fn function<T: Float>($($argument: $type)?) -> impl Fn(T) -> T {
                move |x| x.$name($($argument)?)
            }
            if const { !cfg!(feature = "std") || $plain } {
                return self.mapv(function($($argument)?));
            }
            self.map_vectorized(&Vectorized($kernel, of_first(function($($argument)?))))
        }
    )*};
}

#[inline(always)]
fn of_first<T>(function: impl Fn(T) -> T) -> impl Fn(T, T) -> T {
    move |x, _| function(x)
}

/// It is exact for the types that have kernels.
#[inline(always)]
fn wide<T: Float>(value: T) -> f64 {
    value.to_f64().unwrap_or(f64::NAN)
}

/// # Element-wise maths
///
/// Each method returns a new array of the same shape. To reuse an array's memory, pass the function to
/// [`mapv_into`](Self::mapv_into). Angles are in radians, and an argument outside the domain gives NaN.
///
/// With `std`, on a machine that has a fused multiply-add, the exponentials, the logarithms, the trigonometric and
/// hyperbolic functions and their inverses, `powf`, `cbrt` and `hypot` of `f32` and `f64` use vector instructions. A
/// result is within 1 ulp of the true value, and may differ in its last bits from that of the element's own method. It
/// does not depend on the shape, the layout or the other elements. Elsewhere the element's own method is called.
impl<T: Float, S: Shape, D: Data<Elem = T, Shape = S>> ArrayBase<T, D> {
    #[cfg_attr(not(debug_assertions), inline(always))]
    fn map_vectorized(&self, kernel: &dyn Kernel<T>) -> Array<T, S> {
        match self.as_slice() {
            Some(xs) => ArrayBase::new(Owned::applied(self.raw_dim(), Order::RowMajor, kernel, xs, xs)),
            None => self.map_rearranged(kernel),
        }
    }

    #[inline(never)]
    fn map_rearranged(&self, kernel: &dyn Kernel<T>) -> Array<T, S> {
        if const { !is_inline::<S>() }
            && is_contiguous(self.shape(), self.strides(), Order::ColumnMajor)
            && let Some(xs) = self.as_slice_memory_order()
        {
            return ArrayBase::new(Owned::applied(self.raw_dim(), Order::ColumnMajor, kernel, xs, xs));
        }
        let mut result = self.to_owned();
        apply_in_place(kernel, result.fresh_elements(), None);
        result
    }

    /// The square of each element.
    ///
    /// ```
    /// # use rankwise::prelude::*;
    /// assert_eq!(array![-3.0, 0.5].pow2(), array![9.0, 0.25]);
    /// ```
    #[inline]
    #[must_use]
    #[doc(alias = "square")]
    pub fn pow2(&self) -> Array<T, S> {
        let () = Storable::<T, S>::CHECK;
        self.mapv(|x| x * x)
    }

    vectorized! { false, Storable::<T, S>::CHECK;
        /// e to the power of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![0.0, f64::NEG_INFINITY].exp(), array![1.0, 0.0]);
        /// ```
        exp() = Precompiled::Exp;
        /// 2 to the power of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![10.0, -1.0].exp2(), array![1024.0, 0.5]);
        /// ```
        exp2() = Exp2;
        /// `exp(x) - 1` of each element, accurate near zero.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![1e-20, -100.0].exp_m1(), array![1e-20, -1.0]);
        /// ```
        #[doc(alias = "expm1")]
        exp_m1() = ExpM1;
        /// The natural logarithm of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![1.0, 0.0].ln(), array![0.0, f64::NEG_INFINITY]);
        /// ```
        ln() = Precompiled::Ln;
        /// `ln(1 + x)` of each element, accurate near zero.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![1e-20, -1.0].ln_1p(), array![1e-20, f64::NEG_INFINITY]);
        /// ```
        #[doc(alias = "log1p")]
        ln_1p() = LnOfOnePlus(Ln1p);
        /// The logarithm of each element to `base`. NumPy's `log` is [`ln`](Self::ln).
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![16.0, 0.25].log(4.0), array![2.0, -1.0]);
        /// ```
        log(base: T) = Log::to_base(wide(base));
        /// The logarithm of each element to base 2.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![1024.0, 0.5].log2(), array![10.0, -1.0]);
        /// ```
        log2() = Log::BINARY;
        /// The logarithm of each element to base 10.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![1000.0, 1.0].log10(), array![3.0, 0.0]);
        /// ```
        log10() = Log::DECIMAL;
        /// Each element to a power.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![4.0, 9.0].powf(1.5), array![8.0, 27.0]);
        /// ```
        #[doc(alias = "power")]
        powf(exponent: T) = Powf(wide(exponent));
        /// The cube root of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![27.0, -8.0].cbrt(), array![3.0, -2.0]);
        /// ```
        cbrt() = Cbrt;
        /// `sqrt(x² + other²)` of each element, without overflow on the way.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![4.0, 1e300].hypot(3.0), array![5.0, 1e300]);
        /// ```
        hypot(other: T) = Hypot(wide(other));
        /// The sine of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![0.5, 3.0].sin() - array![0.479, 0.141]).abs().less(1e-3).all());
        /// ```
        sin() = Wave::<true>;
        /// The cosine of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![0.5, 3.0].cos() - array![0.878, -0.990]).abs().less(1e-3).all());
        /// ```
        cos() = Wave::<false>;
        /// The tangent of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![0.5, 1.5].tan() - array![0.546, 14.101]).abs().less(1e-3).all());
        /// ```
        tan() = Tan;
        /// The inverse sine of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![0.5, -1.0].asin() - array![0.524, -1.571]).abs().less(1e-3).all());
        /// ```
        #[doc(alias = "arcsin")]
        asin() = InverseWave::<true>;
        /// The inverse cosine of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![0.5, -1.0].acos() - array![1.047, 3.142]).abs().less(1e-3).all());
        /// ```
        #[doc(alias = "arccos")]
        acos() = InverseWave::<false>;
        /// The inverse tangent of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![1.0, -100.0].atan() - array![0.785, -1.561]).abs().less(1e-3).all());
        /// ```
        #[doc(alias = "arctan")]
        atan() = Atan::<false>;
        /// The hyperbolic sine of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![1.0, -2.0].sinh() - array![1.175, -3.627]).abs().less(1e-3).all());
        /// ```
        sinh() = Hyperbolic::<true>;
        /// The hyperbolic cosine of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![1.0, -2.0].cosh() - array![1.543, 3.762]).abs().less(1e-3).all());
        /// ```
        cosh() = Hyperbolic::<false>;
        /// The hyperbolic tangent of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![0.5, -20.0].tanh() - array![0.462, -1.000]).abs().less(1e-3).all());
        /// ```
        tanh() = Tanh;
        /// The inverse hyperbolic sine of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![1.0, -10.0].asinh() - array![0.881, -2.998]).abs().less(1e-3).all());
        /// ```
        #[doc(alias = "arcsinh")]
        asinh() = LnOfOnePlus(Asinh);
        /// The inverse hyperbolic cosine of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![1.0, 10.0].acosh() - array![0.000, 2.993]).abs().less(1e-3).all());
        /// ```
        #[doc(alias = "arccosh")]
        acosh() = LnOfOnePlus(Acosh);
        /// The inverse hyperbolic tangent of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![0.5, -0.9].atanh() - array![0.549, -1.472]).abs().less(1e-3).all());
        /// ```
        #[doc(alias = "arctanh")]
        atanh() = LnOfOnePlus(Atanh);
    }

    // The kernels give the bits of the plain loop, which is faster for a small fixed shape.
    vectorized! { has_own_loops::<S>(), Storable::<T, S>::CHECK;
        /// Each element rounded down to a whole number.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![-1.5, 2.7].floor(), array![-2.0, 2.0]);
        /// ```
        floor() = Floor;
        /// Each element rounded up to a whole number.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![-1.5, 2.2].ceil(), array![-1.0, 3.0]);
        /// ```
        ceil() = Ceil;
        /// Each element rounded to the nearest whole number. Halves go away from zero; NumPy's go to even.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![-0.5, 2.5].round(), array![-1.0, 3.0]);
        /// ```
        round() = Round;
        /// Each element rounded towards zero.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![-1.5, 2.7].trunc(), array![-1.0, 2.0]);
        /// ```
        trunc() = Trunc;
        /// What `trunc` cuts off each element, with the element's sign.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![-1.5, 2.25].fract(), array![-0.5, 0.25]);
        /// ```
        fract() = Fract;
        /// Each element to a whole power.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![2.0, -4.0].powi(-2), array![0.25, 0.0625]);
        /// ```
        powi(exponent: i32) = Powi(exponent);
    }

    element_wise! { T, Storable::<T, S>::CHECK;
        /// The magnitude of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![-1.5, 2.0].abs(), array![1.5, 2.0]);
        /// ```
        #[doc(alias = "absolute")]
        abs();
        /// 1 or −1 by the sign bit of each element, zeros included, and NaN for NaN.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![-3.0, 0.0].signum(), array![-1.0, 1.0]);
        /// ```
        signum();
        /// One over each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![4.0, -0.5].recip(), array![0.25, -2.0]);
        /// ```
        #[doc(alias = "reciprocal")]
        recip();
        /// The square root of each element.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![9.0, 0.25].sqrt(), array![3.0, 0.5]);
        /// ```
        sqrt();
        /// Each element converted from radians to degrees.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![1.0, -0.5].to_degrees() - array![57.296, -28.648]).abs().less(1e-3).all());
        /// ```
        #[doc(alias = "rad2deg")]
        to_degrees();
        /// Each element converted from degrees to radians.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert!((array![90.0, -45.0].to_radians() - array![1.571, -0.785]).abs().less(1e-3).all());
        /// ```
        #[doc(alias = "deg2rad")]
        to_radians();
    }

    /// How far each element is above `other`, or zero if it is not.
    ///
    /// ```
    /// # use rankwise::prelude::*;
    /// assert_eq!(array![1.0, 5.0].abs_sub(3.0), array![0.0, 2.0]);
    /// ```
    #[doc(alias = "fdim")]
    #[inline]
    #[must_use]
    pub fn abs_sub(&self, other: T) -> Array<T, S> {
        let () = Storable::<T, S>::CHECK;
        // The standard library's is a call to C.
        fn function<T: Float>(other: T) -> impl Fn(T) -> T {
            move |x| if x <= other { T::zero() } else { x - other }
        }
        self.mapv(function(other))
    }

    element_wise! { bool, Storable::<bool, S>::CHECK;
        /// Which elements are NaN.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![1.0, f64::NAN].is_nan(), array![false, true]);
        /// ```
        #[doc(alias = "isnan")]
        is_nan();
        /// Which elements are infinite, of either sign.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![f64::NAN, f64::INFINITY].is_infinite(), array![false, true]);
        /// ```
        #[doc(alias = "isinf")]
        is_infinite();
        /// Which elements are neither infinite nor NaN.
        ///
        /// ```
        /// # use rankwise::prelude::*;
        /// assert_eq!(array![1.0, f64::NAN].is_finite(), array![true, false]);
        /// ```
        #[doc(alias = "isfinite")]
        is_finite();
    }

    /// Whether every element is NaN, which holds for an empty array.
    ///
    /// ```
    /// # use rankwise::prelude::*;
    /// assert!(!array![1.0, f64::NAN].is_all_nan());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_all_nan(&self) -> bool {
        !self.operands().any(|[x]| !x.is_nan())
    }

    /// Whether some element is NaN.
    ///
    /// ```
    /// # use rankwise::prelude::*;
    /// assert!(array![1.0, f64::NAN].is_any_nan());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_any_nan(&self) -> bool {
        self.operands().any(|[x]| x.is_nan())
    }

    /// Whether every element is infinite, which holds for an empty array.
    ///
    /// ```
    /// # use rankwise::prelude::*;
    /// assert!(array![f64::INFINITY, f64::NEG_INFINITY].is_all_infinite());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_all_infinite(&self) -> bool {
        !self.operands().any(|[x]| !x.is_infinite())
    }

    /// Whether some element is infinite.
    ///
    /// ```
    /// # use rankwise::prelude::*;
    /// assert!(array![1.0, f64::INFINITY].is_any_infinite());
    /// ```
    #[inline]
    #[must_use]
    pub fn is_any_infinite(&self) -> bool {
        self.operands().any(|[x]| x.is_infinite())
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
            if crate::same_type::is_primitive::<T>() {
                let x = select_unpredictable(x < min, min.clone(), x);
                return select_unpredictable(x > max, max.clone(), x);
            }
            let x = if x < min { min.clone() } else { x };
            if x > max { max.clone() } else { x }
        })
    }
}
