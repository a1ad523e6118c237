use super::*;

harness::rows! {
    "maths", Inputs { a, b, keys, v, .. },
    floats EACH {
        a.exp(), "np.exp(a)";
        a.ln(), "np.log(a)";
        a.sin(), "np.sin(a)";
        a.tanh(), "np.tanh(a)";
        a.sqrt(), "np.sqrt(a)";
        a.abs(), "np.abs(a)";
        a.floor(), "np.floor(a)";
        a.powf(1.7), "a ** T(1.7)";
        a.atan2(b), "np.arctan2(a, b)", Zip::from(a).and(b).map_collect(|y, x| y.atan2(*x));
    }
    floats FLAT {
        v.cos(), "np.cos(v)";
        v.tan(), "np.tan(v)";
        v.asin(), "np.arcsin(v)";
        v.acos(), "np.arccos(v)";
        v.atan(), "np.arctan(v)";
        v.sinh(), "np.sinh(v)";
        v.cosh(), "np.cosh(v)";
        v.asinh(), "np.arcsinh(v)";
        v.atanh(), "np.arctanh(v)";
        v.cbrt(), "np.cbrt(v)";
        v.exp2(), "np.exp2(v)";
        v.exp_m1(), "np.expm1(v)";
        v.ln_1p(), "np.log1p(v)";
        v.log2(), "np.log2(v)";
        v.log10(), "np.log10(v)";
        v.ceil(), "np.ceil(v)";
        v.trunc(), "np.trunc(v)";
        v.signum(), "np.sign(v)";
        v.recip(), "np.reciprocal(v)";
        v.pow2(), "np.square(v)";
        v.to_degrees(), "np.degrees(v)";
        v.to_radians(), "np.radians(v)";
        (&v + 1.0).acosh(), "np.arccosh(v + 1)";
        keys.sin(), "np.sin(keys)";
        keys.round(), "np.trunc(keys + np.copysign(T(0.5), keys))";
        keys.fract(), "keys - np.trunc(keys)";
        v.powi(3), "v * v * v";
        v.log(3.0), "np.log(v) / T(np.log(3))";
        v.hypot(0.5), "np.hypot(v, T(0.5))";
        v.abs_sub(0.5), "np.maximum(v - T(0.5), 0)";
    }
}
